namespace Offshore.Dynamics.Soils;

/// <summary>
/// One layer of the sea bed: an <see cref="ApiSandLayer"/>, <see cref="ApiClayLayer"/>, <see cref="PisaSandLayer"/>,
/// <see cref="PisaClayLayer"/> or <see cref="TabulatedLayer"/>. Curves of your own replace those of its model.
/// </summary>
/// <remarks>Setting a value that is missing or out of its range throws <see cref="InputException"/>.</remarks>
public abstract record SoilLayer
{
    private protected SoilLayer(double thickness) => Thickness = thickness;

    /// <summary>The layer's thickness, m.</summary>
    public double Thickness
    {
        get;
        init => field = Require.Positive(value, "a soil layer's thickness");
    }

    /// <summary>
    /// The submerged unit weight, N/m³. A layer needs it if its curves, or those of a layer below it, depend on the
    /// effective stress.
    /// </summary>
    public LayerValue? EffectiveUnitWeight
    {
        get;
        init => field = value?.Positive("the effective unit weight");
    }

    /// <summary>Your own p-y curves, by depth: force per length of pile in N/m, against deflection.</summary>
    public IReadOnlyList<SoilCurve> LateralCurves
    {
        get;
        init => field = SoilCurve.InOrder(value, "the list of p-y curves");
    } = ValueList<SoilCurve>.Empty;

    /// <summary>Your own t-z curves, by depth: friction on the pile's outer wall in Pa, against its slip.</summary>
    public IReadOnlyList<SoilCurve> FrictionCurves
    {
        get;
        init => field = SoilCurve.InOrder(value, "the list of t-z curves");
    } = ValueList<SoilCurve>.Empty;

    /// <summary>Your own Q-z curves, by depth: the whole force on a toe there in N, against its settlement.</summary>
    public IReadOnlyList<SoilCurve> BearingCurves
    {
        get;
        init => field = SoilCurve.InOrder(value, "the list of Q-z curves");
    } = ValueList<SoilCurve>.Empty;

    /// <summary>Whether the curves of its model depend on the vertical effective stress.</summary>
    internal abstract bool NeedsStress { get; }

    /// <summary>Refuses properties that do not fit together.</summary>
    internal virtual void Check() { }

    /// <summary>The p-y curve, N/m against m; null where the soil gives nothing.</summary>
    internal abstract ReactionCurve? Lateral(in SoilPlace place);

    /// <summary>The distributed moment against the section's rotation; null but in PISA's layers.</summary>
    internal virtual MomentCurve? Moment(in SoilPlace place) => null;

    /// <summary>The shear on a toe here, N against m; null but in PISA's layers.</summary>
    internal virtual ReactionCurve? ToeShear(in SoilPlace place) => null;

    /// <summary>The moment on a toe here, N m against rad; null but in PISA's layers.</summary>
    internal virtual ReactionCurve? ToeMoment(in SoilPlace place) => null;

    /// <summary>The t-z curve, Pa against m; null if the layer has no data for it.</summary>
    internal abstract ReactionCurve? Friction(in SoilPlace place);

    /// <summary>The greatest pressure under a toe here, Pa; null if the layer has no data for it.</summary>
    internal abstract double? Bearing(in SoilPlace place);
}
