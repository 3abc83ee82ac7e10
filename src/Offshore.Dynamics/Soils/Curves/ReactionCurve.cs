namespace Offshore.Dynamics.Soils;

/// <summary>
/// The soil's resistance to a displacement or a rotation. It is odd, and the same in every direction.
/// </summary>
internal abstract class ReactionCurve
{
    // The relative step of the difference that gives the tangent.
    private const double Step = 1e-6;

    // Under this many metres or radians, every curve is on its first slope.
    private const double Rest = 1e-14;

    /// <summary>The slope at the origin.</summary>
    public abstract double FirstSlope { get; }

    /// <summary>The greatest resistance.</summary>
    public abstract double Peak { get; }

    public double At(double displacement) => Math.CopySign(Resistance(Math.Abs(displacement)), displacement);

    /// <summary>The resistance over the displacement, for a displacement that is not negative.</summary>
    public double Secant(double displacement) =>
        displacement > Rest ? Resistance(displacement) / displacement : FirstSlope;

    /// <summary>The slope just beyond a displacement that is not negative.</summary>
    public double Tangent(double displacement) =>
        displacement > Rest
            ? (Resistance(displacement * (1 + Step)) - Resistance(displacement)) / (Step * displacement)
            : FirstSlope;

    /// <summary>The curve's positive half.</summary>
    protected abstract double Resistance(double displacement);
}

/// <summary>PISA's distributed moment against the section's rotation in rad.</summary>
/// <param name="Curve">The moment per length in N m/m; or, if it follows the load, its lever in m.</param>
/// <param name="FollowsLoad">Whether the curve multiplies the size of the lateral reaction at that depth.</param>
internal sealed record MomentCurve(ReactionCurve Curve, bool FollowsLoad);

/// <summary>A hyperbolic tangent, from its first slope to its limit.</summary>
internal sealed class TanhCurve(double firstSlope, double limit) : ReactionCurve
{
    public override double FirstSlope => firstSlope;

    public override double Peak => limit;

    protected override double Resistance(double displacement) => limit * Math.Tanh(firstSlope * displacement / limit);
}
