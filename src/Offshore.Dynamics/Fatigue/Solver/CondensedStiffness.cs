using MathNet.Numerics.LinearAlgebra;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Fatigue;

/// <summary>
/// The stiffness with the nodes along the members condensed out, which is exact for static loads. With i for those
/// nodes and k for the kept ones, and the static shapes Ψ = -Kᵢᵢ⁻¹ Kᵢₖ, a quantity aᵀ K⁻¹ f is
/// <code>(aₖ + Ψᵀ aᵢ)ᵀ (Kₖₖ + Kₖᵢ Ψ)⁻¹ (fₖ + Ψᵀ fᵢ) + aᵢᵀ Kᵢᵢ⁻¹ fᵢ</code>
/// The last term is the response of the member with its ends clamped.
/// </summary>
internal sealed class CondensedStiffness
{
    // A chain's flexibility is dense, so a long member keeps a node at least this often.
    private const int LongestChain = 8;

    private readonly Assembly assembly;
    private readonly BlockLdl factor;

    // By node: its chain, or null if it is kept; and its place in the chain, or among the kept nodes.
    private readonly Chain?[] chains;
    private readonly int[] places;

    public CondensedStiffness(Assembly assembly, RunOptions run)
    {
        this.assembly = assembly;
        BlockPattern pattern = assembly.Stiffness.Pattern;
        chains = new Chain?[pattern.NodeCount];
        places = new int[pattern.NodeCount];
        List<Chain> found = FindChains(pattern);
        int[] kept = [.. Enumerable.Range(0, pattern.NodeCount).Where(node => chains[node] is null)];
        for (int place = 0; place < kept.Length; place++)
            places[kept[place]] = place;
        Size = 6 * kept.Length;
        Workers.ForEach(found.Count, run, index => found[index].Condense(assembly.Stiffness));
        factor = BlockLdl.Factor(Assemble(kept, found), run);
    }

    /// <summary>How many degrees of freedom are kept.</summary>
    public int Size { get; }

    /// <summary>Replaces loads on the kept degrees of freedom by their displacements.</summary>
    public void Solve(MatrixView loads, RunOptions run) => factor.Solve(loads, run);

    /// <summary>
    /// Turns a load, or a quantity's coefficients, into those on the kept degrees of freedom: fₖ + Ψᵀ fᵢ.
    /// </summary>
    public IEnumerable<Term> OnKept(IEnumerable<Term> terms)
    {
        var sums = new SortedDictionary<int, double>();
        void Add(int freedom, double value) => sums[freedom] = sums.GetValueOrDefault(freedom) + value;
        Term[] free = [.. terms.Where(IsFree)];
        foreach (Term term in free.Where(term => chains[term.Freedom / 6] is null))
            Add(Place(term.Freedom), term.Factor);
        foreach ((Chain chain, double[] inside) in Inside(free))
        {
            for (int column = 0; column < chain.Shapes.Columns; column++)
            {
                double sum = 0;
                for (int row = 0; row < inside.Length; row++)
                    sum += inside[row] * chain.Shapes[row, column];
                Add(6 * places[chain.Ends[column / 6]] + column % 6, sum);
            }
        }
        return sums.Select(sum => new Term(sum.Key, sum.Value));
    }

    /// <summary>Gives aᵢᵀ Kᵢᵢ⁻¹ fᵢ for each quantity and each load that share a chain.</summary>
    /// <returns>The quantity's index, and a term with the load's.</returns>
    public IEnumerable<(int Row, Term Term)> Clamped(IEnumerable<List<Term>> quantities, IEnumerable<List<Term>> loads)
    {
        ILookup<Chain, (int Index, double[] Force)> byChain = loads
            .SelectMany((load, index) => Inside(load).Select(part => (part.Chain, index, part.Values)))
            .ToLookup(part => part.Chain, part => (part.index, part.Values));
        foreach ((int row, List<Term> quantity) in quantities.Index())
        {
            foreach ((Chain chain, double[] inside) in Inside(quantity).Where(part => byChain.Contains(part.Chain)))
            {
                double[] influence = new double[inside.Length];
                Gemm.Multiply(chain.Flexibility, MatrixView.Column(inside), MatrixView.Column(influence));
                foreach ((int index, double[] force) in byChain[chain])
                    yield return (row, new Term(index, Spans.Dot(influence, force)));
            }
        }
    }

    private static ReadOnlySpan<int> Neighbours(BlockPattern pattern, int node) =>
        pattern.Column.AsSpan(pattern.RowStart[node]..pattern.RowStart[node + 1]);

    private bool IsFree(Term term) => term.Factor != 0 && !assembly.Mesh.Held[term.Freedom];

    private int Place(int freedom) => 6 * places[freedom / 6] + freedom % 6;

    private List<(Chain Chain, double[] Values)> Inside(IEnumerable<Term> terms)
    {
        List<(Chain Chain, double[] Values)> parts = [];
        foreach (Term term in terms)
        {
            if (chains[term.Freedom / 6] is not { } chain || !IsFree(term))
                continue;
            int part = parts.FindIndex(one => one.Chain == chain);
            if (part < 0)
            {
                part = parts.Count;
                parts.Add((chain, new double[6 * chain.Nodes.Count]));
            }
            parts[part].Values[Place(term.Freedom)] += term.Factor;
        }
        return parts;
    }

    // The mesh numbers the nodes along a member one after another, after the joints.
    private List<Chain> FindChains(BlockPattern pattern)
    {
        List<Chain> found = [];
        for (int node = assembly.Mesh.JointNodeCount; node < pattern.NodeCount; node++)
        {
            int[] others = [.. Neighbours(pattern, node).ToArray().Where(other => other != node)];
            Chain[] touching = [.. others.Select(other => chains[other]).OfType<Chain>()];
            if (others.Length > 2 || touching.Length > 1 || touching is [{ Nodes.Count: LongestChain }])
                continue;
            if (touching.Length == 0)
                found.Add(new Chain());
            Chain chain = chains[node] = touching.Length == 0 ? found[^1] : touching[0];
            places[node] = chain.Nodes.Count;
            chain.Nodes.Add(node);
        }
        foreach (Chain chain in found)
            chain.Ends = [.. chain.Nodes.SelectMany(node => Neighbours(pattern, node).ToArray()).Except(chain.Nodes)];
        return found;
    }

    private BlockMatrix Assemble(int[] kept, List<Chain> found)
    {
        BlockMatrix whole = assembly.Stiffness;
        (int A, int B)[] direct =
        [
            .. from node in kept
            from other in Neighbours(whole.Pattern, node).ToArray()
            where chains[other] is null
            select (node, other),
        ];
        (int, int)[] edges =
        [
            .. direct
                .Concat(found.SelectMany(chain => chain.Ends.SelectMany(_ => chain.Ends, (a, b) => (A: a, B: b))))
                .Select(edge => (places[edge.A], places[edge.B])),
        ];
        var condensed = new BlockMatrix(BlockPattern.FromEdges(kept.Length, edges));
        foreach ((int a, int b) in direct)
            condensed.Add(places[a], places[b], whole.Block(a, b));
        foreach (Chain chain in found)
        {
            MatrixView relief = chain.Relief;
            for (int a = 0; a < chain.Ends.Length; a++)
            {
                for (int b = 0; b < chain.Ends.Length; b++)
                {
                    Span<double> block = relief.Data.AsSpan(relief.Offset + 6 * (a * relief.Stride + b));
                    condensed.Add(places[chain.Ends[a]], places[chain.Ends[b]], block, relief.Stride);
                }
            }
        }
        return condensed;
    }

    // Nodes in a row that are condensed together, and the kept nodes at their ends.
    private sealed class Chain
    {
        public List<int> Nodes { get; } = [];

        public int[] Ends { get; set; } = [];

        /// <summary>Kᵢᵢ⁻¹.</summary>
        public MatrixView Flexibility { get; private set; }

        /// <summary>Ψ.</summary>
        public MatrixView Shapes { get; private set; }

        /// <summary>Kₖᵢ Ψ.</summary>
        public MatrixView Relief { get; private set; }

        public void Condense(BlockMatrix stiffness)
        {
            int size = 6 * Nodes.Count;
            MatrixView inner = Part(stiffness, Nodes);
            MatrixView coupling = Part(stiffness, Ends);
            var factor = Matrix<double>.Build.Dense(size, size, (row, column) => inner[row, column]).Cholesky();
            Flexibility = ViewOf(factor.Solve(Matrix<double>.Build.DenseIdentity(size)));
            Shapes = ViewOf(
                factor.Solve(Matrix<double>.Build.Dense(size, coupling.Columns, (i, j) => -coupling[i, j]))
            );
            Relief = MatrixView.Create(coupling.Columns, coupling.Columns);
            Gemm.MultiplyTransposeA(coupling, Shapes, Relief);
        }

        private static MatrixView ViewOf(Matrix<double> matrix) =>
            new(matrix.ToRowMajorArray(), 0, matrix.RowCount, matrix.ColumnCount, matrix.ColumnCount);

        private MatrixView Part(BlockMatrix stiffness, IReadOnlyList<int> columns)
        {
            MatrixView part = MatrixView.Create(6 * Nodes.Count, 6 * columns.Count);
            for (int a = 0; a < Nodes.Count; a++)
            {
                for (int b = 0; b < columns.Count; b++)
                {
                    if (stiffness.Pattern.IndexOf(Nodes[a], columns[b]) < 0)
                        continue;
                    Span<double> block = stiffness.Block(Nodes[a], columns[b]);
                    for (int row = 0; row < 6; row++)
                        block.Slice(6 * row, 6).CopyTo(part.Row(6 * a + row)[(6 * b)..]);
                }
            }
            return part;
        }
    }
}
