namespace Offshore.Dynamics.Soils;

/// <summary>Soft clay with the p-y curves of API RP 2GEO (2011), after Matlock (1970).</summary>
/// <remarks>Setting a value that is missing or out of its range throws <see cref="InputException"/>.</remarks>
public sealed record ApiClayLayer : ClayLayer
{
    internal const double UsualJ = 0.5;

    // The low end of the standard's range, which is the safe one.
    private const double UsualResidual = 0.7;

    /// <summary>A layer from its properties.</summary>
    /// <param name="thickness">The layer's thickness, m.</param>
    /// <param name="effectiveUnitWeight">The submerged unit weight, N/m³.</param>
    /// <param name="undrainedStrength">The undrained shear strength, Pa.</param>
    /// <param name="strain50">The strain at half the peak stress, as a fraction.</param>
    /// <exception cref="InputException">A value is out of its range.</exception>
    public ApiClayLayer(
        double thickness,
        LayerValue effectiveUnitWeight,
        LayerValue undrainedStrength,
        LayerValue strain50
    )
        : base(thickness, undrainedStrength)
    {
        EffectiveUnitWeight = effectiveUnitWeight;
        Strain50 = strain50;
    }

    /// <summary>The strain ε50 at half the peak stress of an undrained test: 0.005 to 0.02 is usual.</summary>
    public LayerValue Strain50
    {
        get;
        init => field = value.Between(1e-4, 0.1, "the strain at half the peak stress (0.01 is 1 %)");
    }

    /// <summary>Matlock's J, from 0.25 to 0.5 in the standard; 0.5 by default.</summary>
    public LayerValue J
    {
        get;
        init => field = value.Between(0, 3, "Matlock's J");
    } = UsualJ;

    internal override bool NeedsStress => true;

    private protected override LayerValue? Residual => ResidualFriction ?? UsualResidual;

    internal override ReactionCurve? Lateral(in SoilPlace place) =>
        ApiLateral.SoftClay(
            UndrainedStrength.At(place.Fraction),
            Strain50.At(place.Fraction),
            J.At(place.Fraction),
            place
        );
}
