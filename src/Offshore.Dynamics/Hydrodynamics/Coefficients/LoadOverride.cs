namespace Offshore.Dynamics.Hydrodynamics;

/// <summary>
/// Changes how the water meets one member, or every member of a group. Whatever is left null stays as the rest of the
/// <see cref="LoadModel"/> has it. A member's own value is taken before its group's. The stiffness never changes.
/// </summary>
/// <remarks>Setting a value that is out of its range throws <see cref="InputException"/>.</remarks>
public sealed record LoadOverride
{
    private const double LargestCoefficient = 100;
    private const double LargestDiameter = 1000;

    private LoadOverride() { }

    /// <summary>The name of the member that it applies to, or null if it applies to a group.</summary>
    public string? Member { get; private init; }

    /// <summary>The name of the group that it applies to, or null if it applies to one member.</summary>
    public string? Group { get; private init; }

    /// <summary>
    /// Whether the sea loads the member. False hides the member from the sea, so that it has no drag, inertia load,
    /// added mass or growth. It keeps its buoyancy and flood water. True loads it even where it lies inside another
    /// member.
    /// </summary>
    public bool? TakesLoad { get; init; }

    /// <summary>
    /// Whether the member has marine growth. False keeps the member clean: no band of growth gives it thickness, mass
    /// or coefficients.
    /// </summary>
    public bool? HasGrowth { get; init; }

    /// <summary>
    /// The diameter for drag, inertia and added mass, in m, in place of the section's. Growth adds to it. For each axis
    /// it is the width that a flow along that axis meets. Buoyancy does not follow it.
    /// </summary>
    public AxisPair? Diameter
    {
        get;
        init => field = AtMost(value, LargestDiameter, "the load diameter, in m,");
    }

    /// <summary>The drag coefficient Cd, in place of any other.</summary>
    public AxisPair? Drag
    {
        get;
        init => field = AtMost(value, LargestCoefficient, "the drag coefficient");
    }

    /// <summary>The inertia coefficient Cm, in place of any other.</summary>
    public AxisPair? Inertia
    {
        get;
        init => field = AtMost(value, LargestCoefficient, "the inertia coefficient");
    }

    /// <summary>The added mass coefficient Ca, in place of Cm - 1 or <see cref="LoadModel.AddedMass"/>.</summary>
    public AxisPair? AddedMass
    {
        get;
        init => field = AtMost(value, LargestCoefficient, "the added mass coefficient");
    }

    /// <summary>A factor on whichever Cd applies, as for anodes or the shielding of conductors.</summary>
    public AxisPair? DragFactor
    {
        get;
        init => field = AtMost(value, LargestCoefficient, "the factor on the drag");
    }

    /// <summary>A factor on whichever Cm applies. It changes the waves' load, and not the added mass.</summary>
    public AxisPair? InertiaFactor
    {
        get;
        init => field = AtMost(value, LargestCoefficient, "the factor on the inertia load");
    }

    /// <summary>
    /// The coefficient of the drag along the member, in place of <see cref="LoadModel.TangentialDrag"/>.
    /// </summary>
    public double? TangentialDrag
    {
        get;
        init =>
            field = value is { } given
                ? Require.Between(given, 0, LargestCoefficient, "the tangential drag coefficient")
                : null;
    }

    /// <summary>The area that gives buoyancy, in m², in place of the section's outline. Growth adds to it.</summary>
    public double? DisplacedArea
    {
        get;
        init => field = value is { } given ? Require.Between(given, 0, 1e6, "the displaced area, in m²,") : null;
    }

    /// <summary>Whether any of its values differs between the two axes.</summary>
    internal bool DiffersByAxis =>
        new[] { Diameter, Drag, Inertia, AddedMass, DragFactor, InertiaFactor }.Any(pair => pair?.Y != pair?.Z);

    /// <summary>Starts an override for the named member. Add its values with a <c>with</c> expression.</summary>
    /// <exception cref="InputException">The name is empty.</exception>
    public static LoadOverride ForMember(string member) => new() { Member = Require.Name(member, "the member's name") };

    /// <summary>
    /// Starts an override for every member of the named group. Add its values with a <c>with</c> expression.
    /// </summary>
    /// <exception cref="InputException">The name is empty.</exception>
    public static LoadOverride ForGroup(string group) => new() { Group = Require.Name(group, "the group's name") };

    /// <summary>Gives these values, with the group's wherever these have none.</summary>
    internal LoadOverride Over(LoadOverride group) =>
        this with
        {
            TakesLoad = TakesLoad ?? group.TakesLoad,
            HasGrowth = HasGrowth ?? group.HasGrowth,
            Diameter = Diameter ?? group.Diameter,
            Drag = Drag ?? group.Drag,
            Inertia = Inertia ?? group.Inertia,
            AddedMass = AddedMass ?? group.AddedMass,
            DragFactor = DragFactor ?? group.DragFactor,
            InertiaFactor = InertiaFactor ?? group.InertiaFactor,
            TangentialDrag = TangentialDrag ?? group.TangentialDrag,
            DisplacedArea = DisplacedArea ?? group.DisplacedArea,
        };

    private static AxisPair? AtMost(AxisPair? pair, double highest, string what)
    {
        if (pair is not null)
            Require.Between(Math.Max(pair.Y, pair.Z), 0, highest, what);
        return pair;
    }
}
