using System.Collections.Immutable;
using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Fatigue;

/// <summary>
/// The rows of the table of section forces that one weld, or the welds in one plane of a joint, depend on.
/// </summary>
/// <param name="Rows">In rising order.</param>
/// <param name="FirstProduct">
/// Where its products start among all groups'. That of its rows i and j ≤ i follows at i (i + 1) / 2 + j.
/// </param>
internal sealed record ForceGroup(int[] Rows, int FirstProduct)
{
    public int ProductCount => Rows.Length * (Rows.Length + 1) / 2;
}

/// <summary>
/// A hot spot. Its stress, thickness correction included, is <c>Weights</c> times its group's forces.
/// </summary>
/// <param name="Connection">The index of its weld.</param>
/// <param name="Group">The forces that it depends on.</param>
/// <param name="Weights">One for each of the group's rows.</param>
/// <param name="Law">Its S-N curve.</param>
/// <param name="WithoutChord">The weights without the chord's own stress; null if that has no part in it.</param>
internal readonly record struct WeldPoint(
    int Connection,
    ForceGroup Group,
    double[] Weights,
    DamageLaw Law,
    double[]? WithoutChord = null
);

/// <summary>Every hot spot, by weld, toe and angle, as a fixed linear combination of a few section forces.</summary>
internal sealed class HotSpotTable
{
    private static readonly ForceComponent[] Components =
    [
        ForceComponent.Axial,
        ForceComponent.MomentY,
        ForceComponent.MomentZ,
    ];

    private readonly Dictionary<MemberSection, int> sections = [];
    private readonly int[] starts;

    public HotSpotTable(ImmutableArray<Connection> connections)
    {
        Connections = connections;
        starts = new int[connections.Length + 1];
        var laws = new Dictionary<SnCurve, DamageLaw>();
        var groups = new Dictionary<string, ForceGroup>();
        var points = new List<WeldPoint>();
        for (int index = 0; index < connections.Length; index++)
        {
            HotSpotStress[] stresses = [.. connections[index].HotSpotStresses()];
            int[] rows = RowsOf(stresses);
            string key = string.Join(' ', rows);
            if (!groups.TryGetValue(key, out ForceGroup? group))
            {
                group = new ForceGroup(rows, ProductCount);
                groups.Add(key, group);
                ProductCount += group.ProductCount;
            }
            foreach (HotSpotStress stress in stresses)
            {
                if (!laws.TryGetValue(stress.Curve, out DamageLaw? law))
                    laws.Add(stress.Curve, law = new DamageLaw(stress.Curve));
                double[] weights = WeightsOf([.. stress.FromMembers, .. stress.FromChord], group);
                double[]? withoutChord = stress.FromChord.Length > 0 ? WeightsOf(stress.FromMembers, group) : null;
                points.Add(new WeldPoint(index, group, weights, law, withoutChord));
            }
            starts[index + 1] = points.Count;
        }
        Points = [.. points];
        Groups = [.. groups.Values.OrderBy(group => group.FirstProduct)];
        Sections = [.. sections.OrderBy(section => section.Value).Select(section => section.Key)];
    }

    public ImmutableArray<Connection> Connections { get; }

    public WeldPoint[] Points { get; }

    public ForceGroup[] Groups { get; }

    /// <summary>
    /// Section s has rows 3 s to 3 s + 2 of the table of forces: the axial force, and the moments about y and z.
    /// </summary>
    public MemberSection[] Sections { get; }

    public int ForceCount => 3 * Sections.Length;

    /// <summary>How many products of two forces all the groups have.</summary>
    public int ProductCount { get; }

    /// <summary>The rows of the table of forces.</summary>
    public LinearForm[] Forms(Assembly assembly) =>
        [.. Sections.SelectMany(_ => Components, (section, component) => section.Force(component, assembly))];

    /// <summary>The indices of a connection's points.</summary>
    public IEnumerable<int> PointsOf(int connection) =>
        Enumerable.Range(starts[connection], starts[connection + 1] - starts[connection]);

    /// <summary>The table of some of the connections alone, with only the sections that they need.</summary>
    public HotSpotTable Only(IEnumerable<int> connections) => new([.. connections.Select(index => Connections[index])]);

    /// <summary>A sum of nominal stresses as weights on the rows of a group that holds their sections.</summary>
    public double[] WeightsOf(IEnumerable<StressTerm> terms, ForceGroup group)
    {
        double[] weights = new double[group.Rows.Length];
        foreach (NominalStress term in terms.Select(term => term.Scaled))
        {
            int at = Array.BinarySearch(group.Rows, 3 * sections[term.Section]);
            weights[at] += term.Weights.X;
            weights[at + 1] += term.Weights.Y;
            weights[at + 2] += term.Weights.Z;
        }
        return weights;
    }

    private int[] RowsOf(HotSpotStress[] stresses)
    {
        var used = new SortedSet<int>();
        foreach (StressTerm term in stresses.SelectMany(stress => stress.FromMembers.Concat(stress.FromChord)))
        {
            sections.TryAdd(term.Stress.Section, sections.Count);
            used.Add(sections[term.Stress.Section]);
        }
        return [.. used.SelectMany(section => Enumerable.Range(3 * section, 3))];
    }
}
