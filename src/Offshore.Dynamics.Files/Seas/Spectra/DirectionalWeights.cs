using System.Numerics;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Files;

/// <summary>A record's energy by frequency and heading. The table is worked out only when it is needed.</summary>
internal sealed class DirectionalWeights
{
    private const int Sectors = 36;
    private const int SamplesPerSector = 10;

    // Nearer to 1, a peak would fall between the samples.
    private const double MostFocused = 0.97;
    private readonly double[] headingDegrees;
    private readonly Func<int, double[]> row;

    private DirectionalWeights(Complex resultant, double[] headingDegrees, Func<int, double[]> row)
    {
        MeanHeading = Heading.FromDegrees(Heading.WithinOneTurn(double.RadiansToDegrees(resultant.Phase)));
        this.headingDegrees = headingDegrees;
        this.row = row;
    }

    public Heading MeanHeading { get; }

    /// <summary>From densities by frequency and heading; null if they hold no energy.</summary>
    public static DirectionalWeights? FromTable(double[] hertz, double[] headingDegrees, double[][] densities)
    {
        Complex[] units =
        [
            .. headingDegrees.Select(degrees => Complex.FromPolarCoordinates(1, double.DegreesToRadians(degrees))),
        ];
        var resultant = Complex.Zero;
        for (int i = 0; i < hertz.Length; i++)
        {
            for (int j = 0; j < units.Length; j++)
                resultant += densities[i][j] * BinnedSpectrum.Width(hertz, i) * units[j];
        }
        return densities.Any(values => values.Max() > 0) ? new(resultant, headingDegrees, i => densities[i]) : null;
    }

    /// <summary>
    /// From the means of exp(iθ) and exp(2iθ) at each frequency, θ being the heading; null if no frequency with energy
    /// has them. With both it is the maximum-entropy distribution, and with the first alone cos-2s.
    /// </summary>
    public static DirectionalWeights? FromMoments(
        double[] hertz,
        double[] densities,
        (Complex? First, Complex? Second)[] moments
    )
    {
        int[] known =
        [
            .. Enumerable.Range(0, hertz.Length).Where(i => densities[i] > 1e-100 && moments[i].First is not null),
        ];
        var resultant = known.Aggregate(Complex.Zero, (sum, i) =>
            sum + densities[i] * BinnedSpectrum.Width(hertz, i) * (moments[i].First ?? 0)
        );
        double[] headings = [.. Enumerable.Range(0, Sectors).Select(j => j * 360.0 / Sectors)];
        return known.Length == 0 ? null : new(resultant, headings, i => moments[i] switch
                {
                    ({ } first, { } second) => BySector(MaximumEntropy(first, second), densities[i]),
                    ({ } first, null) => BySector(Cos2s(first), densities[i]),
                    _ => new double[Sectors],
                });
    }

    public Spreading ToSpreading(double[] hertz) =>
        Spreading.Tabulated(
            [.. hertz.Select(frequency => Math.Tau * frequency)],
            [.. headingDegrees.Select(degrees => degrees - MeanHeading.Degrees)],
            [.. Enumerable.Range(0, hertz.Length).Select(row)]
        );

    // Lygre and Krogstad. Unlike the truncated Fourier series it is never negative, and it keeps all four measured
    // moments.
    private static Func<double, double> MaximumEntropy(Complex first, Complex second)
    {
        static Complex Capped(Complex value) =>
            value.Magnitude > MostFocused ? value * (MostFocused / value.Magnitude) : value;

        // Rounding can leave moments that no distribution has; capping the two reflection coefficients mends that.
        first = Capped(first);
        var phi2 = Capped((second - first * first) / (1 - first.Magnitude * first.Magnitude));
        var phi1 = first - phi2 * Complex.Conjugate(first);
        return angle =>
        {
            var turn = Complex.FromPolarCoordinates(1, -angle);
            return Math.Pow((1 - turn * (phi1 + phi2 * turn)).Magnitude, -2);
        };
    }

    private static Func<double, double> Cos2s(Complex first)
    {
        double focus = Math.Min(first.Magnitude, 0.9999);
        double s = focus / (1 - focus);
        double mean = first.Phase;
        return angle => Math.Pow((1 + Math.Cos(angle - mean)) / 2, s);
    }

    private static double[] BySector(Func<double, double> shape, double density)
    {
        double[] sectors =
        [
            .. Enumerable
                .Range(0, Sectors)
                .Select(j =>
                    Enumerable
                        .Range(0, SamplesPerSector)
                        .Sum(n => shape(Math.Tau / Sectors * (j - 0.5 + (n + 0.5) / SamplesPerSector)))
                ),
        ];
        double total = sectors.Sum();
        return [.. sectors.Select(value => value / total * density)];
    }
}
