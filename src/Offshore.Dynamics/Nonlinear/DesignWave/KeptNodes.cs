using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>
/// The nodes whose static displacements are kept at every phase: the joints, and the nodes of piles and of lines with a
/// dashpot. Those inside any other line follow exactly from the line's ends e and its own load, by static condensation:
/// <code>u_i = K_ii⁻¹ (f_i - K_ie u_e)</code>
/// </summary>
internal sealed class KeptNodes
{
    private const int Side = BlockMatrix.Side;

    private readonly Assembly assembly;

    // By node: its place among the kept ones, or the complement of the line that it is inside.
    private readonly int[] place;

    public KeptNodes(Assembly assembly)
    {
        this.assembly = assembly;
        Mesh mesh = assembly.Mesh;
        place = new int[mesh.NodeCount];
        for (int line = 0; line < mesh.Divisions.Length; line++)
            place.AsSpan(FirstInside(line), mesh.Divisions[line] - 1).Fill(~line);

        // These lines take loads that are not the water's.
        HashSet<int> whole = [.. mesh.Frame.Piles.SelectMany(pile => pile.Lines)];
        whole.UnionWith(assembly.Dashpots.Select(dashpots => ~place[dashpots.Node]).Where(line => line >= 0));
        Nodes = [.. Enumerable.Range(0, place.Length).Where(node => place[node] >= 0 || whole.Contains(~place[node]))];
        for (int index = 0; index < Nodes.Length; index++)
            place[Nodes[index]] = index;
    }

    /// <summary>The kept nodes. Each has six rows, in this order, in a table of displacements.</summary>
    public int[] Nodes { get; }

    /// <summary>Rewrites a sum over any displacements as sums over the kept ones and over lines' own loads.</summary>
    /// <returns>
    /// The terms on the rows of the kept degrees of freedom; and by line, the factors on the loads at its inner degrees
    /// of freedom.
    /// </returns>
    public (List<Term> OnKept, Dictionary<int, double[]> OnInnerLoads) Condense(List<Term> terms)
    {
        List<Term> onKept = [];
        Dictionary<int, double[]> onInner = [];
        foreach ((int freedom, double factor) in terms)
        {
            int at = place[freedom / Side];
            if (assembly.Mesh.Held[freedom])
                continue;
            if (at >= 0)
            {
                onKept.Add(new Term(Side * at + freedom % Side, factor));
                continue;
            }
            if (!onInner.TryGetValue(~at, out double[]? factors))
                onInner[~at] = factors = new double[Side * (assembly.Mesh.Divisions[~at] - 1)];
            factors[freedom - Side * FirstInside(~at)] += factor;
        }
        foreach ((int line, double[] factors) in onInner)
            Eliminate(line, factors, onKept);
        return (onKept, onInner);
    }

    // With z = K_ii⁻¹ a, the sum a·u_i is z·f_i - (K_ei z)·u_e.
    private void Eliminate(int line, double[] factors, List<Term> onKept)
    {
        int first = FirstInside(line);
        int count = factors.Length / Side;
        BandMatrix inner = InnerStiffness(first, count);
        inner.Factor();
        inner.Solve(factors);

        int start = assembly.Mesh.Station(line, 0).Node;
        int end = assembly.Mesh.Station(line, count + 1).Node;
        AddEnd(start, first, factors.AsSpan(0, Side), onKept);

        // Where both ends and their one inner node share a block, that block already holds both elements.
        if (end != start || count > 1)
            AddEnd(end, first + count - 1, factors.AsSpan(factors.Length - Side), onKept);
    }

    private BandMatrix InnerStiffness(int first, int count)
    {
        var band = new BandMatrix(Side * count, 2 * Side - 1);
        for (int row = 0; row < count; row++)
        {
            for (int column = Math.Max(row - 1, 0); column <= row; column++)
            {
                Span<double> block = assembly.Stiffness.Block(first + row, first + column);
                for (int i = 0; i < Side; i++)
                {
                    for (int j = 0; j < (column < row ? Side : i + 1); j++)
                        band[Side * row + i, Side * column + j] = block[Side * i + j];
                }
            }
        }
        return band;
    }

    private void AddEnd(int end, int neighbour, Span<double> factors, List<Term> onKept)
    {
        Span<double> block = assembly.Stiffness.Block(end, neighbour);
        for (int i = 0; i < Side; i++)
            onKept.Add(new Term(Side * place[end] + i, -Spans.Dot(block.Slice(Side * i, Side), factors)));
    }

    // A line's inner nodes are numbered in a row.
    private int FirstInside(int line) => assembly.Mesh.Station(line, 1).Node;
}
