using System.Runtime.CompilerServices;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>How much of a short length of a round member lies under a level surface.</summary>
/// <param name="Bottom">The height of its axis at the lower end, in m.</param>
/// <param name="Top">The height of its axis at the upper end, in m.</param>
/// <param name="HalfHeight">How far its cross-section reaches above and below the axis, in m.</param>
internal readonly record struct Immersion(double Bottom, double Top, double HalfHeight)
{
    /// <summary>Gives the share of its volume under a surface at some level in m.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ShareUnder(double surface) =>
        surface <= Bottom - HalfHeight ? 0
        : surface >= Top + HalfHeight ? 1
        : PartShare((surface - Bottom) / HalfHeight, (surface - Top) / HalfHeight);

    // The mean of the circular segment between two covers, which are in half-heights above the axis.
    private static double PartShare(double most, double least) =>
        most - least < 1e-4 ? Segment((most + least) / 2) : (Integral(most) - Integral(least)) / (most - least);

    private static double Segment(double cover)
    {
        double x = Math.Clamp(cover, -1, 1);
        return 0.5 + (x * Math.Sqrt(1 - x * x) + Math.Asin(x)) / Math.PI;
    }

    private static double Integral(double x) =>
        Math.Abs(x) >= 1
            ? Math.Max(x, 0)
            : x / 2 + (x * Math.Asin(x) + Math.Sqrt(1 - x * x) * (2 + x * x) / 3) / Math.PI;
}
