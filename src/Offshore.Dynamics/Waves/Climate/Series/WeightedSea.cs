namespace Offshore.Dynamics.Waves;

/// <summary>Sums over the seas of one class, weighted by their time and by Hs⁴, as their damage roughly is.</summary>
internal sealed class WeightedSea
{
    // Keeps the means of a class of flat calms defined.
    private const double LeastWeight = 1e-40;

    // Rounding lets a class of like records stand at exactly their values.
    private const int Digits = 9;
    private double weight;
    private double periodSum;
    private double eastward;
    private double northward;
    private bool hasHeading;

    /// <summary>The class's fraction of all time.</summary>
    public double Time { get; private set; }

    /// <summary>(mean Hs⁴)^¼, m.</summary>
    public double Height => Math.Round(Math.Sqrt(Math.Sqrt(weight / Time)), Digits);

    public double Period => Math.Round(periodSum / weight, Digits);

    public Heading? Heading
    {
        get
        {
            double degrees = Math.Round(double.RadiansToDegrees(Math.Atan2(northward, eastward)), Digits);
            return hasHeading ? Waves.Heading.FromDegrees(Waves.Heading.WithinOneTurn(degrees)) : null;
        }
    }

    public void Add(double height, double period, Heading? heading, double time)
    {
        double own = time * (height * height * height * height + LeastWeight);
        Time += time;
        weight += own;
        periodSum += own * period;
        if (heading is { } toward)
        {
            hasHeading = true;
            eastward += own * Math.Cos(toward.Radians);
            northward += own * Math.Sin(toward.Radians);
        }
    }
}
