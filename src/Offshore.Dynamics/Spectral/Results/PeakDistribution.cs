using MathNet.Numerics.Distributions;

namespace Offshore.Dynamics.Spectral;

/// <summary>
/// The local maxima of a Gaussian process (Rice; Cartwright and Longuet-Higgins), at x standard deviations above the
/// mean.
/// </summary>
internal static class PeakDistribution
{
    public static double Exceedance(double x, double bandwidth)
    {
        (double width, double regularity) = Shape(bandwidth);
        return Normal.CDF(0, 1, -x / width)
            + regularity * Math.Exp(-x * x / 2) * Normal.CDF(0, 1, x * regularity / width);
    }

    public static double Density(double x, double bandwidth)
    {
        (double width, double regularity) = Shape(bandwidth);
        return width * Normal.PDF(0, 1, x / width)
            + regularity * x * Math.Exp(-x * x / 2) * Normal.CDF(0, 1, x * regularity / width);
    }

    private static (double Width, double Regularity) Shape(double bandwidth) =>
        (Math.Max(bandwidth, 1e-100), Math.Sqrt(1 - bandwidth * bandwidth));
}
