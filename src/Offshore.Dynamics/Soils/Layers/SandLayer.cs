namespace Offshore.Dynamics.Soils;

/// <summary>
/// A layer of sand. Its axial capacity follows API RP 2GEO (2011), if the factors and their limits are given.
/// </summary>
/// <remarks>Setting a value that is missing or out of its range throws <see cref="InputException"/>.</remarks>
public abstract record SandLayer : SoilLayer
{
    private protected SandLayer(double thickness, LayerValue effectiveUnitWeight)
        : base(thickness) => EffectiveUnitWeight = effectiveUnitWeight;

    /// <summary>
    /// The shaft friction factor β, the wall's friction over the effective stress: 0.29 to 0.56 in the standard.
    /// </summary>
    public LayerValue? FrictionFactor
    {
        get;
        init => field = value?.Between(0, 5, "the friction factor");
    }

    /// <summary>The most that the friction can be, Pa: 67 to 115 kPa in the standard.</summary>
    public LayerValue? FrictionLimit { get; init; }

    /// <summary>
    /// The end-bearing factor Nq, the pressure under the toe over the effective stress: 12 to 50 in the standard.
    /// </summary>
    public LayerValue? BearingFactor
    {
        get;
        init => field = value?.Between(0, 1000, "the bearing factor");
    }

    /// <summary>The most that the pressure under the toe can be, Pa: 3 to 12 MPa in the standard.</summary>
    public LayerValue? BearingLimit { get; init; }

    internal override bool NeedsStress => true;

    internal override void Check()
    {
        if (FrictionFactor.HasValue != FrictionLimit.HasValue)
            throw new InputException("a sand's friction factor and friction limit must be given together");
        if (BearingFactor.HasValue != BearingLimit.HasValue)
            throw new InputException("a sand's bearing factor and bearing limit must be given together");
    }

    internal override ReactionCurve? Friction(in SoilPlace place) =>
        Limited(FrictionFactor, FrictionLimit, place) is { } friction
            ? ApiAxial.SandFriction(friction, place.Diameter, place.Soil.SandFriction)
            : null;

    internal override double? Bearing(in SoilPlace place) => Limited(BearingFactor, BearingLimit, place);

    private static double? Limited(LayerValue? factor, LayerValue? limit, in SoilPlace place) =>
        factor is { } onStress && limit is { } most
            ? Math.Min(onStress.At(place.Fraction) * place.Stress, most.At(place.Fraction))
            : null;
}
