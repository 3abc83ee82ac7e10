namespace Offshore.Dynamics.Soils;

/// <summary>Sand with the p-y curves of API RP 2GEO (2011), after O'Neill and Murchison (1983).</summary>
/// <remarks>Setting a value that is missing or out of its range throws <see cref="InputException"/>.</remarks>
public sealed record ApiSandLayer : SandLayer
{
    /// <summary>A layer from its thickness in m, its submerged unit weight in N/m³ and its friction angle.</summary>
    /// <exception cref="InputException">A value is out of its range.</exception>
    public ApiSandLayer(double thickness, LayerValue effectiveUnitWeight, LayerValue frictionAngleDegrees)
        : base(thickness, effectiveUnitWeight) => FrictionAngleDegrees = frictionAngleDegrees;

    /// <summary>The angle of internal friction φ', from 10° to 55°.</summary>
    public LayerValue FrictionAngleDegrees
    {
        get;
        init => field = value.Between(10, 55, "the friction angle in degrees");
    }

    /// <summary>
    /// The modulus of subgrade reaction k, by which the first slope of the p-y curve grows with depth, N/m³. Left out,
    /// it is the standard's for the friction angle.
    /// </summary>
    public LayerValue? SubgradeModulus
    {
        get;
        init => field = value?.Positive("the subgrade modulus");
    }

    internal override ReactionCurve? Lateral(in SoilPlace place)
    {
        double angle = FrictionAngleDegrees.At(place.Fraction);
        double modulus = SubgradeModulus?.At(place.Fraction) ?? ApiLateral.SubgradeModulus(angle);
        return ApiLateral.Sand(angle, modulus, place);
    }
}
