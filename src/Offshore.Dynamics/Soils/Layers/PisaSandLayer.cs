namespace Offshore.Dynamics.Soils;

/// <summary>Sand around a monopile, with PISA's four reactions for Dunkirk sand (Burd and others, 2020).</summary>
/// <remarks>Setting a value that is missing or out of its range throws <see cref="InputException"/>.</remarks>
public sealed record PisaSandLayer : SandLayer
{
    /// <summary>A layer from its properties.</summary>
    /// <param name="thickness">The layer's thickness, m.</param>
    /// <param name="effectiveUnitWeight">The submerged unit weight, N/m³.</param>
    /// <param name="relativeDensity">The relative density, as a fraction.</param>
    /// <param name="shearModulus">The shear modulus at small strain, Pa.</param>
    /// <exception cref="InputException">A value is out of its range.</exception>
    public PisaSandLayer(
        double thickness,
        LayerValue effectiveUnitWeight,
        LayerValue relativeDensity,
        LayerValue shearModulus
    )
        : base(thickness, effectiveUnitWeight)
    {
        RelativeDensity = relativeDensity;
        ShearModulus = shearModulus;
    }

    /// <summary>The relative density Dr, as a fraction.</summary>
    public LayerValue RelativeDensity
    {
        get;
        init => field = value.Between(0, 1, "the relative density (0.75 is 75 %)");
    }

    /// <summary>The shear modulus at small strain, G0, in Pa.</summary>
    public LayerValue ShearModulus { get; init; }

    internal override ReactionCurve? Lateral(in SoilPlace place) =>
        Scales(place).Lateral(Pisa.SandLateral(RelativeDensity.At(place.Fraction), place));

    internal override MomentCurve? Moment(in SoilPlace place) =>
        Scales(place).MomentOnLoad(Pisa.SandMoment(RelativeDensity.At(place.Fraction), place));

    internal override ReactionCurve? ToeShear(in SoilPlace place) =>
        Scales(place).ToeShear(Pisa.SandToeShear(RelativeDensity.At(place.Fraction), place));

    internal override ReactionCurve? ToeMoment(in SoilPlace place) =>
        Scales(place).ToeMoment(Pisa.SandToeMoment(RelativeDensity.At(place.Fraction), place));

    private PisaScales Scales(in SoilPlace place) => new(place.Stress, ShearModulus.At(place.Fraction), place);
}
