namespace Offshore.Dynamics.Waves;

/// <summary>
/// S = scale x^-tail exp(-tail / (4 x⁴)) γ^exp(-(x - 1)² / (2 σ²)), with x = ω / peak. Every parametric spectrum is one
/// or two of these.
/// </summary>
internal sealed class SpectralPeak(double scale, double peak, double tail, double gamma) : SpectrumShape
{
    private const double PowerLawFrom = 300;
    private readonly double logGamma = Math.Log(gamma);

    public override double Start => WhereExponentIs(9.2);

    public override double End => double.PositiveInfinity;

    public override double PeakFrequency => peak;

    public override IEnumerable<double> Knots => [peak];

    /// <summary>The peak whose 4 √m0 is exactly the given height.</summary>
    public static SpectralPeak OfHeight(double significantHeight, double peak, double tail, double gamma)
    {
        double unit = new SpectralPeak(1, peak, tail, gamma).Moment(0, 0, double.PositiveInfinity);
        return new(significantHeight * significantHeight / 16 / unit, peak, tail, gamma);
    }

    public override double Density(double frequency)
    {
        double x = frequency / peak;
        if (x < 0.01)
            return 0;
        double offset = (x - 1) / (x <= 1 ? 0.07 : 0.09);
        double enhancement = logGamma == 0 || Math.Abs(offset) > 9 ? 0 : logGamma * Math.Exp(-offset * offset / 2);
        return scale * Math.Exp(enhancement - tail * (Math.Log(x) + 0.25 / (x * x * x * x)));
    }

    public override double Moment(int order, double lowest, double highest)
    {
        double ratio = Math.Exp(Math.Min(0.1, 0.6 / Math.Sqrt(tail)));
        double bottom = WhereExponentIs(40);
        double sum = 0;
        double from = peak;
        for (double to = peak; to > bottom; to /= ratio)
            sum += PanelMoment(order, to / ratio, to, lowest, highest);
        while (from < PowerLawFrom * peak)
        {
            double to = from * (from < 1.8 * peak ? ratio : 1.6);
            sum += PanelMoment(order, from, to, lowest, highest);
            from = to;
        }

        from = Math.Max(from, lowest);
        if (highest <= from || Density(from) == 0)
            return sum;
        double power = order + 1 - tail;
        double span = highest / from;
        return sum
            + Density(from)
                * Math.Pow(from, order + 1)
                * (power == 0 ? Math.Log(span) : (Math.Pow(span, power) - 1) / power);
    }

    // tail / (4 x⁴) has a gamma distribution; this is six deviations and a margin beyond its mean.
    private double WhereExponentIs(double margin)
    {
        double mean = (tail - 1) / 4;
        return peak * Math.Pow(tail / 4 / (mean + 6 * Math.Sqrt(mean) + margin), 0.25);
    }
}
