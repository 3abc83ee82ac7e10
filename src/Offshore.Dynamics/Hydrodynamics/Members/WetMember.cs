using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Hydrodynamics;

/// <summary>A member as the water sees it.</summary>
/// <param name="line">Where it lies.</param>
/// <param name="water">The water around it.</param>
/// <param name="loads">How the water loads all members.</param>
/// <param name="own">Its own coefficients, if it has any.</param>
/// <param name="changes">Its override, or its group's.</param>
/// <param name="enclosures">Where it runs inside another member, or another runs inside it.</param>
internal sealed class WetMember(
    MemberLine line,
    Water water,
    LoadModel loads,
    MemberCoefficients? own,
    LoadOverride? changes,
    Enclosure[] enclosures
)
{
    public MemberLine Line { get; } = line;

    /// <summary>Whether it takes the same load along both of its axes, as a tube does.</summary>
    public bool IsRound { get; } = changes?.DiffersByAxis != true;

    /// <summary>Whether coefficients that follow the flow apply to it.</summary>
    public bool FollowsFlow =>
        loads.FlowCoefficients is not null && own is null && IsRound && (changes?.Drag ?? changes?.Inertia) is null;

    /// <summary>Whether it is made of flat plates, and yet nothing gives it a drag or a size of its own.</summary>
    public bool IsTakenAsRound =>
        Line.Member.Section is ShapedSection { Given.Diameter: null }
        && own is null
        && (changes?.Drag ?? changes?.DragFactor ?? changes?.Diameter) is null;

    /// <summary>Whether one diameter stands in for its section's, so that the water meets no taper.</summary>
    public bool HasLoadDiameter => changes?.Diameter is not null;

    /// <summary>The coefficient of the drag along its axis.</summary>
    public double TangentialDrag => changes?.TangentialDrag ?? loads.TangentialDrag;

    /// <summary>Whether it lies level in the water on the edge of a band of growth, and so is clean.</summary>
    public bool SkirtsGrowth =>
        Line.Start.Z is var z
        && z == Line.End.Z
        && z < 0
        && z > -water.Depth
        && CanGrow(0.5)
        && GrowthAt(0.5) is null
        && loads.MarineGrowth.Any(band => band.Top == z || band.Bottom == z);

    /// <summary>A member that hides part of this one from the sea, unless an override says that it is hidden.</summary>
    public MemberLine? UnstatedHost =>
        changes?.TakesLoad is not null || Line.Owner.IsWishbone
            ? null
            : enclosures
                .FirstOrDefault(at =>
                    at.Inner == Line
                    && Math.Max(Line.HeightAt(at.OnInner.From), Line.HeightAt(at.OnInner.To)) > -water.Depth
                    && Math.Min(Line.HeightAt(at.OnInner.From), Line.HeightAt(at.OnInner.To)) < 0
                )
                ?.Outer;

    /// <summary>
    /// Gives the stretches that take load between the sea bed and <paramref name="top"/>, cut wherever a property jumps
    /// and at the given heights.
    /// </summary>
    public List<(double From, double To)> Stretches(double top = 0, IEnumerable<double>? heights = null) =>
        Pieces([top, .. heights ?? []])
            .FindAll(stretch =>
                Line.HeightAt((stretch.From + stretch.To) / 2) is var z
                && z < top
                && z > -water.Depth
                && At((stretch.From + stretch.To) / 2).Diameter > 0
            );

    /// <summary>Cuts its whole length wherever a property jumps, and at the given heights.</summary>
    public List<(double From, double To)> Pieces(IEnumerable<double> heights)
    {
        List<(double From, double To)> pieces = Line.Cut(0, 1, [.. heights, .. Breaks()]);
        foreach (Enclosure enclosure in enclosures)
        {
            (double from, double to) = enclosure.Inner == Line ? enclosure.OnInner : enclosure.OnOuter;
            Split(pieces, from);
            Split(pieces, to);
        }
        return pieces;
    }

    /// <summary>Gives the cylinder at a fraction of its length, with the fixed coefficients.</summary>
    public Cylinder At(double fraction) => At(fraction, GrowthAt(fraction), IsHidden(fraction));

    /// <summary>Gives a cylinder of a member that <see cref="FollowsFlow"/> the coefficients of a flow.</summary>
    public Cylinder InFlow(Cylinder cylinder, Flow flow)
    {
        MorisonCoefficients found = loads.FlowCoefficients!.At(flow, cylinder.Roughness / cylinder.Diameter);
        return cylinder with
        {
            Coefficients = changes is null
                ? found
                : MorisonCoefficients.Effective(
                    (changes.DragFactor?.Y ?? 1) * found.Drag,
                    (changes.InertiaFactor?.Y ?? 1) * found.Inertia
                ),
            AddedMass = changes?.AddedMass?.Y ?? loads.AddedMass ?? found.AddedMass,
        };
    }

    /// <summary>Gives its growth, flood water, added mass and buoyancy.</summary>
    public AttachedMass[] Masses()
    {
        var masses = new List<AttachedMass>();
        bool uniform =
            Line.Member.EndSection is null
            && own?.EndCoefficients is null
            && loads.ByDepth.Count < 2
            && enclosures.All(enclosure => enclosure.Inner.Member.EndSection is null);
        foreach ((double from, double to) in Pieces([]))
        {
            double middle = (from + to) / 2;
            MarineGrowth? growth = GrowthAt(middle);
            if (Line.HeightAt(middle) < 0 || growth is not null)
                masses.Add(new AttachedMass(from, to, uniform, fraction => MassAt(fraction, growth, middle)));
        }
        return [.. masses];
    }

    private static void Split(List<(double From, double To)> pieces, double at)
    {
        const double Sliver = 1e-9;
        int index = pieces.FindIndex(piece => piece.From + Sliver < at && at < piece.To - Sliver);
        if (index < 0)
            return;
        pieces.Insert(index + 1, (at, pieces[index].To));
        pieces[index] = (pieces[index].From, at);
    }

    private static double CircleArea(double diameter) => Math.PI / 4 * diameter * diameter;

    private IEnumerable<double> Breaks() =>
        [
            0,
            -water.Depth,
            .. loads.MarineGrowth.SelectMany(band => new[] { band.Top, band.Bottom }),
            .. loads.ByDepth.Select(level => level.Z),
        ];

    // The narrowest member that this one runs inside at a fraction of its length.
    private MemberLine? HostAt(double fraction) =>
        enclosures.Length == 0
            ? null
            : enclosures
                .Where(at => at.Inner == Line && at.OnInner.From <= fraction && fraction <= at.OnInner.To)
                .MinBy(at => at.Outer.Member.SectionAt(0.5).Diameter)
                ?.Outer;

    private bool IsHidden(double fraction) => changes?.TakesLoad == false || HostAt(fraction) is not null;

    private bool CanGrow(double fraction) => changes?.HasGrowth != false && !IsHidden(fraction);

    // A level member on the edge of a band is taken to be outside it, unless the next band starts there.
    private MarineGrowth? GrowthAt(double fraction)
    {
        double z = Line.HeightAt(fraction);
        IReadOnlyList<MarineGrowth> bands = loads.MarineGrowth;
        for (int i = 0; i < bands.Count && z > -water.Depth; i++)
        {
            if (z > bands[i].Bottom && (z < bands[i].Top || (z == bands[i].Top && i > 0 && bands[i - 1].Bottom == z)))
                return CanGrow(fraction) ? bands[i] : null;
        }
        return null;
    }

    private Cylinder At(double fraction, MarineGrowth? growth, bool hidden)
    {
        double bare = hidden ? 0 : Line.Member.SectionAt(fraction).Diameter;
        double thickness = growth?.Thickness ?? 0;
        MorisonCoefficients coefficients = own is not null
            ? MorisonCoefficients.Lerp(
                own.Coefficients,
                own.EndCoefficients ?? own.Coefficients,
                Line.FractionOfMember(fraction)
            )
            : growth?.Coefficients ?? AtHeight(Line.HeightAt(fraction));
        double roughness = growth?.Roughness ?? loads.Roughness;
        var clean = new Cylinder(bare, coefficients, roughness, loads.AddedMass ?? coefficients.AddedMass);
        if (changes is not null && !hidden)
            return Cylinder.Overridden(changes, clean, thickness, loads.AddedMass);
        return bare > 0 ? clean with { Diameter = bare + 2 * thickness } : clean;
    }

    private MorisonCoefficients AtHeight(double z)
    {
        IReadOnlyList<DepthCoefficients> levels = loads.ByDepth;
        for (int i = 0; i < levels.Count; i++)
        {
            if (z < levels[i].Z)
                continue;
            return i == 0
                ? levels[0].Coefficients
                : MorisonCoefficients.Lerp(
                    levels[i].Coefficients,
                    levels[i - 1].Coefficients,
                    (z - levels[i].Z) / (levels[i - 1].Z - levels[i].Z)
                );
        }
        return levels.Count > 0 ? levels[^1].Coefficients : loads.Coefficients;
    }

    /// <summary>Gives the area of water that it displaces when it is under water, growth included, in m².</summary>
    public double DisplacedAreaAt(double fraction)
    {
        SectionProperties section = Line.Member.SectionAt(fraction);
        double ring = GrowthArea(section, At(fraction), GrowthAt(Line.HeightAt(fraction)));
        return (changes?.DisplacedArea ?? section.OutlineArea) + ring;
    }

    // Growth lies on the steel, or on the load diameter of a section that has no size of its own.
    private static double GrowthArea(SectionProperties section, Cylinder cylinder, MarineGrowth? growth)
    {
        double thickness = growth?.Thickness ?? 0;
        double under = section.Diameter > 0 ? section.Diameter : cylinder.Diameter - 2 * thickness;
        return under > 0 ? Math.PI * thickness * (under + thickness) : 0;
    }

    // The middle of the piece decides whatever jumps at the piece's ends.
    private LineMass MassAt(double fraction, MarineGrowth? growth, double middle)
    {
        SectionProperties section = Line.Member.SectionAt(fraction);
        Cylinder cylinder = At(fraction, growth, IsHidden(middle));
        double ring = GrowthArea(section, cylinder, growth);
        double grown = (growth?.Density ?? 0) * ring;
        double z = Line.HeightAt(middle);
        if (z >= 0)
            return new LineMass(grown, 0, 0);

        // Nothing floats inside a dry tube. Below the sea bed a pile is still full and buoyant, but moves no water.
        double outline = HostAt(middle) is { Member.Flooded: false } ? 0 : section.OutlineArea;
        double displaced = (changes?.DisplacedArea ?? outline) + ring;
        double added = z > -water.Depth ? Morison.InertiaFactor(water, cylinder.AddedMass, cylinder.Area) : 0;

        // What lies in a flooded bore takes the place of water. It is buoyed up by as much, so the weight stays.
        double bore = Line.Member.Flooded ? section.BoreArea : 0;
        double filled = Math.Min(AreaWithin(fraction, middle), bore);
        return new LineMass(grown + water.Density * (bore - filled), added, water.Density * (displaced - filled))
        {
            AddedExcess = added * cylinder.AddedMassShares.Excess,
        };
    }

    // The area of the members that run inside this one, in m².
    private double AreaWithin(double fraction, double middle)
    {
        double area = 0;
        foreach (Enclosure at in enclosures)
        {
            if (at.Outer != Line || middle < at.OnOuter.From || middle > at.OnOuter.To)
                continue;
            double along = (Line.At(fraction) - at.Inner.Start).Dot(at.Inner.X) / at.Inner.Length;
            area += CircleArea(at.Inner.Member.SectionAt(Math.Clamp(along, 0, 1)).Diameter);
        }
        return area;
    }
}
