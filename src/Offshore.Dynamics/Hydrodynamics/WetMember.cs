using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Hydrodynamics;

/// <summary>The cylinder that the water meets at one place on a member: its diameter with growth, and its roughness, in m.</summary>
internal readonly record struct Cylinder(double Diameter, MorisonCoefficients Coefficients, double Roughness)
{
    public double Area => Math.PI / 4 * Diameter * Diameter;
}

/// <summary>A member as the water sees it.</summary>
internal sealed class WetMember(MemberLine line, Water water, LoadModel loads, MemberCoefficients? own)
{
    public MemberLine Line { get; } = line;

    /// <summary>Whether coefficients that follow the flow apply to it.</summary>
    public bool FollowsFlow => own is null && loads.FlowCoefficients is not null;

    /// <summary>Whether it lies level in the water on the edge of a band of growth, and so is clean.</summary>
    public bool SkirtsGrowth =>
        Line.Start.Z is var z
        && z == Line.End.Z
        && z < 0
        && z > -water.Depth
        && GrowthAt(z) is null
        && loads.MarineGrowth.Any(band => band.Top == z || band.Bottom == z);

    /// <summary>Its stretches between the sea bed and <paramref name="top"/>, cut wherever a property jumps and at the given heights.</summary>
    public List<(double From, double To)> Stretches(double top = 0, IEnumerable<double>? heights = null) =>
        Line.Cut(0, 1, [top, .. Breaks(), .. heights ?? []])
            .FindAll(stretch =>
                Line.HeightAt((stretch.From + stretch.To) / 2) is var z
                && z < top
                && z > -water.Depth
                && At((stretch.From + stretch.To) / 2).Diameter > 0
            );

    public Cylinder At(double fraction) => At(fraction, GrowthAt(Line.HeightAt(fraction)));

    /// <summary>Growth, flood water, added mass and buoyancy.</summary>
    public AttachedMass[] Masses()
    {
        var masses = new List<AttachedMass>();
        bool uniform = Line.Member.EndSection is null && own?.EndCoefficients is null && loads.ByDepth.Count < 2;
        foreach ((double from, double to) in Line.Cut(0, 1, Breaks()))
        {
            double z = Line.HeightAt((from + to) / 2);
            MarineGrowth? growth = GrowthAt(z);
            if (z < 0 || growth is not null)
                masses.Add(new AttachedMass(from, to, uniform, fraction => MassAt(fraction, growth, z)));
        }
        return [.. masses];
    }

    private IEnumerable<double> Breaks() =>
        [
            0,
            -water.Depth,
            .. loads.MarineGrowth.SelectMany(band => new[] { band.Top, band.Bottom }),
            .. loads.ByDepth.Select(level => level.Z),
        ];

    // A level member on the edge of a band is taken to be outside it, unless the next band starts there.
    private MarineGrowth? GrowthAt(double z)
    {
        IReadOnlyList<MarineGrowth> bands = loads.MarineGrowth;
        for (int i = 0; i < bands.Count && z > -water.Depth; i++)
        {
            if (z > bands[i].Bottom && (z < bands[i].Top || (z == bands[i].Top && i > 0 && bands[i - 1].Bottom == z)))
                return bands[i];
        }
        return null;
    }

    private Cylinder At(double fraction, MarineGrowth? growth)
    {
        double bare = Line.Member.SectionAt(fraction).Diameter;
        MorisonCoefficients coefficients = own is not null
            ? MorisonCoefficients.Lerp(
                own.Coefficients,
                own.EndCoefficients ?? own.Coefficients,
                Line.FractionOfMember(fraction)
            )
            : growth?.Coefficients ?? AtHeight(Line.HeightAt(fraction));
        return new Cylinder(
            bare > 0 ? bare + 2 * (growth?.Thickness ?? 0) : 0,
            coefficients,
            growth?.Roughness ?? loads.Roughness
        );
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

    private LineMass MassAt(double fraction, MarineGrowth? growth, double z)
    {
        SectionProperties section = Line.Member.SectionAt(fraction);
        Cylinder cylinder = At(fraction, growth);
        double grown = (growth?.Density ?? 0) * (cylinder.Area - Math.PI / 4 * section.Diameter * section.Diameter);
        if (z >= 0)
            return new LineMass(grown, 0, 0);

        // Below the sea bed a pile is still full and buoyant, but has no water around it to move.
        double displaced = water.Density * cylinder.Area;
        double flood = Line.Member.Flooded ? water.Density * section.BoreArea : 0;
        return new LineMass(
            grown + flood,
            z > -water.Depth ? Morison.InertiaFactor(water, cylinder.Coefficients.AddedMass, cylinder.Area) : 0,
            displaced
        );
    }
}
