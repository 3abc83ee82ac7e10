namespace Offshore.Dynamics.Hydrodynamics;

/// <summary>
/// How a term of Morison's equation differs between a member's y and z axes, as factors on its mean over the two. The
/// default value is that of a round member, whose factors are both 1.
/// </summary>
/// <param name="Excess">The share along y, less 1.</param>
internal readonly record struct AxisShares(double Excess)
{
    // No share is quite zero, so that the ratio of the two is finite.
    private const double Greatest = 1 - 1e-12;

    public double Y => 1 + Excess;

    public double Z => 1 - Excess;

    /// <summary>The root of Y / Z, which turns the cross term of <see cref="Weigh"/> into the exact one on y.</summary>
    public double Skew => Excess == 0 ? 1 : Math.Sqrt(Y / Z);

    public static AxisShares Of(double y, double z) =>
        y == z ? default : new AxisShares(Math.Clamp((y - z) / (y + z), -Greatest, Greatest));

    /// <summary>
    /// Puts the shares on a round member's gain. The exact product is not symmetric, so its two cross terms are
    /// replaced by their geometric mean, which keeps a damping matrix symmetric and positive.
    /// </summary>
    public Symmetric2 Weigh(Symmetric2 gain) =>
        Excess == 0 ? gain : new Symmetric2(Y * gain.Yy, Math.Sqrt(Y * Z) * gain.Yz, Z * gain.Zz);
}
