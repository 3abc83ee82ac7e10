using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Waves;

/// <summary>The formulas of <see cref="Airy"/> for eight waves at once.</summary>
internal static class AiryKernel
{
    // A floor on the exponents keeps later products clear of slow subnormal numbers.
    private const double LeastExponent = -60;

    // Where the two exponents differ by more than this, the image is lost in rounding.
    private const double ImageReach = 36;

    /// <summary>Tells whether the sea bed changes the motion at a height, for waves of at least this number.</summary>
    public static bool FeelsBed(double leastWaveNumber, double depth, double z) =>
        leastWaveNumber * (z - Airy.ImageHeight(z, depth)) < ImageReach;

    /// <summary>Gives the amplitudes of the horizontal and the vertical velocity at a height, in m/s per m.</summary>
    /// <param name="scale">Each wave's <see cref="Airy.VelocityScale"/>.</param>
    /// <param name="k">Each wave's number, in 1/m.</param>
    /// <param name="depth">The depth of the water, in m.</param>
    /// <param name="z">The height above still water, in m.</param>
    /// <param name="feelsBed">False leaves out the image, which saves an exponential.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (Vector512<double> Horizontal, Vector512<double> Vertical) Velocity(
        Vector512<double> scale,
        Vector512<double> k,
        double depth,
        double z,
        bool feelsBed = true
    )
    {
        Vector512<double> surface = scale * Decay(k, z);
        Vector512<double> image = feelsBed ? scale * Decay(k, Airy.ImageHeight(z, depth)) : Vector512<double>.Zero;
        return (surface + image, surface - image);
    }

    /// <summary>Gives exp(-ikx), the waves' phase at a distance in m along their direction of travel.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexLanes Travel(Vector512<double> k, double distance) => LaneMath.Turn(k * -distance);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<double> Decay(Vector512<double> k, double z) =>
        LaneMath.Exp(Vector512.MaxNative(k * z, Vector512.Create(LeastExponent)));
}
