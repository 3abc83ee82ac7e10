namespace Offshore.Dynamics.Soils;

/// <summary>
/// Stiff clay around a monopile, with PISA's four reactions for Cowden till (Byrne and others, 2020).
/// </summary>
/// <remarks>Setting a value that is missing or out of its range throws <see cref="InputException"/>.</remarks>
public sealed record PisaClayLayer : ClayLayer
{
    /// <summary>A layer from its thickness in m, and its undrained strength and shear modulus in Pa.</summary>
    /// <exception cref="InputException">A value is out of its range.</exception>
    public PisaClayLayer(double thickness, LayerValue undrainedStrength, LayerValue shearModulus)
        : base(thickness, undrainedStrength) => ShearModulus = shearModulus;

    /// <summary>The shear modulus at small strain, G0, in Pa.</summary>
    public LayerValue ShearModulus { get; init; }

    internal override bool NeedsStress => ResidualFriction is not null;

    private protected override LayerValue? Residual => ResidualFriction;

    internal override ReactionCurve? Lateral(in SoilPlace place) => Scales(place).Lateral(Pisa.ClayLateral(place));

    internal override MomentCurve? Moment(in SoilPlace place) => Scales(place).Moment(Pisa.ClayMoment(place));

    internal override ReactionCurve? ToeShear(in SoilPlace place) => Scales(place).ToeShear(Pisa.ClayToeShear(place));

    internal override ReactionCurve? ToeMoment(in SoilPlace place) =>
        Scales(place).ToeMoment(Pisa.ClayToeMoment(place));

    private PisaScales Scales(in SoilPlace place) =>
        new(UndrainedStrength.At(place.Fraction), ShearModulus.At(place.Fraction), place);
}
