namespace Offshore.Dynamics.Waves;

/// <summary>
/// Linear wave theory (Airy, 1845). Under the surface η = cos θ, with θ = ωt - kx, in water of depth d, the velocity is
/// <code>
/// u =  ω cosh k(z + d) / sinh kd · cos θ
/// w = -ω sinh k(z + d) / sinh kd · sin θ
/// </code>
/// Since kd reaches thousands, each hyperbolic function is written as two decaying exponentials: one that falls from
/// the surface, and its image in the sea bed. <see cref="Water.WaveNumber"/> solves the dispersion relation.
/// </summary>
internal static class Airy
{
    /// <summary>Gives ω / (1 - exp(-2kd)), which multiplies both exponentials, in m/s per m of amplitude.</summary>
    /// <remarks>This form keeps its digits in shallow water.</remarks>
    public static double VelocityScale(double omega, double k, double depth) =>
        omega > 0 ? omega / 2 * (1 + 1 / Math.Tanh(k * depth)) : 0;

    /// <summary>Gives the height of a point's mirror image in the sea bed, in m.</summary>
    public static double ImageHeight(double z, double depth) => -z - 2 * depth;

    /// <summary>Gives ω cosh k(z + d) / sinh kd, the amplitude of the horizontal velocity, in m/s per m.</summary>
    public static double HorizontalVelocity(double omega, double k, double depth, double z) =>
        VelocityScale(omega, k, depth) * (Math.Exp(k * z) + Math.Exp(k * ImageHeight(z, depth)));

    /// <summary>
    /// Gives ω sinh k(z + d) / sinh kd, the amplitude of the vertical velocity, in m/s per m. It leads the elevation by
    /// a quarter of a period.
    /// </summary>
    public static double VerticalVelocity(double omega, double k, double depth, double z) =>
        HorizontalVelocity(omega, k, depth, z) * Math.Tanh(k * (z + depth));

    /// <summary>Gives cosh k(z + d) / cosh kd, the dynamic pressure over ρ g η.</summary>
    public static double PressureFactor(double k, double depth, double z) =>
        (Math.Exp(k * z) + Math.Exp(k * ImageHeight(z, depth))) / (1 + Math.Exp(-2 * k * depth));
}
