namespace Offshore.Dynamics.Soils;

/// <summary>A layer of clay. Its axial capacity follows API RP 2GEO (2011), from its undrained strength.</summary>
/// <remarks>Setting a value that is missing or out of its range throws <see cref="InputException"/>.</remarks>
public abstract record ClayLayer : SoilLayer
{
    private protected ClayLayer(double thickness, LayerValue undrainedStrength)
        : base(thickness) => UndrainedStrength = undrainedStrength;

    /// <summary>The undrained shear strength su, Pa.</summary>
    public LayerValue UndrainedStrength { get; init; }

    /// <summary>
    /// The share of the wall's friction that is left past its peak: 0.7 to 0.9 in the standard. Left out, it is 0.7 in
    /// an <see cref="ApiClayLayer"/>, and a <see cref="PisaClayLayer"/> has no axial curves.
    /// </summary>
    public LayerValue? ResidualFriction
    {
        get;
        init => field = value?.Between(0.1, 1, "the residual friction, as a fraction of the peak,");
    }

    /// <summary>The residual friction that is used; null if the layer has no axial curves.</summary>
    private protected abstract LayerValue? Residual { get; }

    internal override ReactionCurve? Friction(in SoilPlace place)
    {
        if (Residual is not { } residual)
            return null;
        double friction = ApiAxial.ClayFrictionLimit(UndrainedStrength.At(place.Fraction), place.Stress);
        return ApiAxial.ClayFriction(friction, place.Diameter, residual.At(place.Fraction));
    }

    internal override double? Bearing(in SoilPlace place) =>
        Residual is null ? null : ApiAxial.ClayBearingFactor * UndrainedStrength.At(place.Fraction);
}
