using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.FiniteElements;

/// <summary>A 6 x 6 matrix on one node.</summary>
internal sealed record NodeMatrix(int Node, double[] Entries);

/// <summary>
/// The global matrices. A held degree of freedom has a unit diagonal in the stiffness and nothing in the mass.
/// </summary>
internal sealed class Assembly
{
    /// <summary>Under this size the work takes less time than waking a thread.</summary>
    private const int ThreadedSize = 1000;

    private readonly Vector3D basePoint;
    private readonly NodeMatrix[] arms;
    private StableFactor? stable;
    private PileGroup? piles;

    /// <param name="mesh">The nodes.</param>
    /// <param name="elements">The elements' own matrices.</param>
    /// <param name="basePoint">About which base moments are taken.</param>
    /// <param name="armStiffness">The geometric stiffness of loaded rigid arms.</param>
    /// <param name="run">Threads and cancellation.</param>
    public Assembly(
        Mesh mesh,
        ElementMatrices elements,
        Vector3D basePoint,
        IEnumerable<NodeMatrix> armStiffness,
        RunOptions run
    )
    {
        Mesh = mesh;
        Elements = elements;
        this.basePoint = basePoint;
        arms = [.. armStiffness];
        BlockPattern pattern = mesh.Pattern();
        run = mesh.Size < ThreadedSize ? run.Serial : run;
        Stiffness = new BlockMatrix(pattern, run);
        Mass = new BlockMatrix(pattern, run);
        foreach (List<int> apart in mesh.MembersApart())
            Workers.For(apart.Count, run, index => AddMember(apart[index]));
        for (int member = 0; member < mesh.Divisions.Length; member++)
        {
            if (
                mesh.Frame.Lines[member].Member.Soil is not null
                || elements.Springs?.PileOf(mesh.Frame.Lines[member]) >= 0
            )
                AddSoilToBase(member);
        }
        AddJointParts();
        foreach ((int node, double[] springs) in elements.Springs?.UnderToes() ?? [])
            AddSprings(node, springs);
        foreach (Coupling coupling in mesh.Frame.Couplings)
            AddCoupling(coupling);
        foreach (NodeMatrix arm in arms)
            Stiffness.Add(arm.Node, arm.Node, arm.Entries);
        for (int freedom = 0; freedom < mesh.Size; freedom++)
        {
            if (mesh.Held[freedom])
                Hold(freedom);
        }
    }

    public Mesh Mesh { get; }

    public ElementMatrices Elements { get; }

    public BlockMatrix Stiffness { get; }

    public BlockMatrix Mass { get; }

    public List<NodeMatrix> Dashpots { get; } = [];

    /// <summary>Those of <see cref="Dashpots"/> that are the soil's around a pile.</summary>
    public Dictionary<PlacedMember, NodeMatrix> PileDashpots { get; } = [];

    /// <summary>The point about which base moments are taken.</summary>
    public Vector3D BasePoint => basePoint;

    /// <summary>What is put on the support of each held degree of freedom of a joint.</summary>
    public Dictionary<int, LinearForm> HeldLoads { get; } = [];

    /// <summary>By <see cref="Dof"/>.</summary>
    public LinearForm[] BaseLoads { get; } = [.. Enumerable.Range(0, 6).Select(_ => new LinearForm { IsForce = true })];

    /// <summary>The stiffness factorised, on first use.</summary>
    public BlockLdl Factor(RunOptions run) => Stable(run).Factor;

    public Conditioning Rounding(RunOptions run) => Stable(run).Rounding;

    /// <summary>The model as its piles feel it, found on first use. It must have piles.</summary>
    public PileGroup PileGroup(RunOptions run) =>
        LazyInitializer.EnsureInitialized(ref piles, () => new PileGroup(this, Elements.Springs!, run));

    /// <summary>The same structure on other springs of its piles' soil, without that soil's dashpots.</summary>
    public Assembly WithSprings(PileSprings springs, RunOptions run) =>
        new(Mesh, Elements.WithSprings(springs), basePoint, arms, run);

    /// <summary>The same structure with some more nodes held, without the dashpots of its piles' soil.</summary>
    public Assembly Holding(Func<int, bool> isHeldNode, RunOptions run) =>
        new(Mesh.Holding(isHeldNode), Elements, basePoint, arms, run);

    /// <summary>Adds dashpots between a node and the ground, before the assembly is shared.</summary>
    public NodeMatrix AddDashpots(int node, double[] dashpots)
    {
        for (int entry = 0; entry < 36; entry++)
        {
            if (Mesh.Held[6 * node + entry / 6] || Mesh.Held[6 * node + entry % 6])
                dashpots[entry] = 0;
        }
        Dashpots.Add(new NodeMatrix(node, dashpots));
        AddToBase(dashpots, [.. Enumerable.Range(6 * node, 6)], form => form.OnVelocity);
        return Dashpots[^1];
    }

    /// <summary>Replaces each column of loads by its static displacements.</summary>
    public void Solve(MatrixView loads, RunOptions run)
    {
        ClearHeld(loads);
        Factor(run).Solve(loads, run);
    }

    public void ClearHeld(MatrixView vectors)
    {
        for (int freedom = 0; freedom < Mesh.Size; freedom++)
        {
            if (Mesh.Held[freedom])
                vectors.Row(freedom).Clear();
        }
    }

    /// <summary>How much of a unit load on a degree of freedom counts toward a component of the base load.</summary>
    public double Lever(int freedom, int component)
    {
        Span<double> load = stackalloc double[6];
        load[freedom % 6] = 1;
        RigidGroups.MoveLoad(load, Mesh.Position(freedom / 6) - basePoint);
        return load[component];
    }

    /// <summary>Writes <see cref="Lever"/> for a node's six degrees of freedom, a row each.</summary>
    public void Levers(int node, MatrixView levers)
    {
        Vector3D arm = Mesh.Position(node) - basePoint;
        levers.Clear();
        for (int i = 0; i < 6; i++)
        {
            levers[i, i] = 1;
            RigidGroups.MoveLoad(levers.Row(i), arm);
        }
    }

    private static void Scatter(BlockMatrix global, ReadOnlySpan<double> matrix, int a, int b)
    {
        global.Add(a, a, matrix, 12);
        global.Add(a, b, matrix[6..], 12);
        global.Add(b, a, matrix[72..], 12);
        global.Add(b, b, matrix[78..], 12);
    }

    private StableFactor Stable(RunOptions run) =>
        LazyInitializer.EnsureInitialized(ref stable, () => Stability.Factor(this, run));

    private void AddMember(int member)
    {
        Span<double> k = stackalloc double[144];
        Span<double> m = stackalloc double[144];
        bool previousIsPlain = false;
        for (int division = 0; division < Mesh.Divisions[member]; division++)
        {
            var element = new MeshElement(Mesh, new Element(member, division));
            if (!(previousIsPlain && element.IsPlain && Elements.RepeatsPrevious(element)))
            {
                Elements.Stiffness(element, k);
                Elements.Mass(element, m);
                element.MatrixToNodes(k);
                element.MatrixToNodes(m);
                if (!double.IsFinite(k[0] + k[143] + m[0] + m[143]))
                    throw new InputException(
                        $"the stiffness or mass of {element.Line.Owner.Description} overflows: check its units"
                    );
            }
            previousIsPlain = element.IsPlain;
            Scatter(Stiffness, k, element.A.Node, element.B.Node);
            Scatter(Mass, m, element.A.Node, element.B.Node);
        }
    }

    private void AddSoilToBase(int member)
    {
        Span<double> soil = stackalloc double[144];
        for (int division = 0; division < Mesh.Divisions[member]; division++)
        {
            var element = new MeshElement(Mesh, new Element(member, division));
            soil.Clear();
            ElementMatrices.AddSoil(element, soil);
            Elements.Springs?.AddAlong(element, soil);
            element.MatrixToNodes(soil);
            AddToBase(soil, [.. Enumerable.Range(0, 12).Select(element.Freedom)], form => form.OnDisplacement);
        }
    }

    private void AddCoupling(Coupling coupling)
    {
        double[] matrix = coupling.OnNodes(Mesh);
        int[] nodes = Array.ConvertAll(coupling.Points, point => Mesh.At(point).Node);
        int size = 6 * nodes.Length;
        for (int a = 0; a < nodes.Length; a++)
        {
            for (int b = 0; b < nodes.Length; b++)
                Stiffness.Add(nodes[a], nodes[b], matrix.AsSpan(6 * (size * a + b)), size);
        }
    }

    private void AddJointParts()
    {
        Frame frame = Mesh.Frame;
        foreach (PointMass body in frame.Masses)
        {
            (int node, Vector3D arm) = Mesh.Joints[frame.JointIndex(body.Joint, "a point mass")];
            Mass.Add(node, node, RigidGroups.MoveMatrix(body.Matrix(), arm + body.Offset));
        }
        foreach (Foundation foundation in frame.Structure.Foundations)
        {
            (int node, Vector3D arm) = Mesh.Joints[frame.JointIndex(foundation.Joint, "a foundation")];
            AddSprings(node, RigidGroups.MoveMatrix(foundation.Stiffness.Entries, arm));
            if (foundation.Damping is not null)
                AddDashpots(node, RigidGroups.MoveMatrix(foundation.Damping.Entries, arm));
        }
    }

    private void AddSprings(int node, double[] springs)
    {
        Stiffness.Add(node, node, springs);
        AddToBase(springs, [.. Enumerable.Range(6 * node, 6)], form => form.OnDisplacement);
    }

    // What springs or dashpots to the ground carry.
    private void AddToBase(ReadOnlySpan<double> matrix, int[] freedoms, Func<LinearForm, List<Term>> terms)
    {
        for (int component = 0; component < 6; component++)
        {
            double[] levers = [.. freedoms.Select(freedom => Lever(freedom, component))];
            double[] row = new double[freedoms.Length];
            SmallMatrix.Multiply(matrix, levers, row);
            terms(BaseLoads[component]).AddRange(freedoms.Zip(row, (freedom, value) => new Term(freedom, value)));
        }
    }

    // Moves a held freedom's row out of the matrices and into the base loads: the support takes F - K u - M u''.
    private void Hold(int freedom)
    {
        (int node, int i) = Math.DivRem(freedom, 6);
        Span<double> levers = stackalloc double[6];
        for (int component = 0; component < 6; component++)
        {
            if ((levers[component] = Lever(freedom, component)) != 0)
                BaseLoads[component].OnHeldLoad.Add(new Term(freedom, levers[component]));
        }

        LinearForm? own = null;
        if (node < Mesh.JointNodeCount)
            HeldLoads[freedom] = own = new LinearForm { IsForce = true, OnHeldLoad = { new Term(freedom, 1) } };

        BlockPattern pattern = Stiffness.Pattern;
        foreach (int other in pattern.Column.AsSpan(pattern.RowStart[node]..pattern.RowStart[node + 1]))
        {
            Span<double> k = Stiffness.Block(node, other);
            Span<double> m = Mass.Block(node, other);
            for (int j = 0; j < 6; j++)
            {
                for (int component = 0; component < 6; component++)
                {
                    if (levers[component] == 0 || Mesh.Held[6 * other + j])
                        continue;
                    BaseLoads[component].OnDisplacement.Add(new Term(6 * other + j, -levers[component] * k[6 * i + j]));
                    BaseLoads[component].OnAcceleration.Add(new Term(6 * other + j, -levers[component] * m[6 * i + j]));
                }
                if (!Mesh.Held[6 * other + j])
                {
                    own?.OnDisplacement.Add(new Term(6 * other + j, -k[6 * i + j]));
                    own?.OnAcceleration.Add(new Term(6 * other + j, -m[6 * i + j]));
                }
                k[6 * i + j] =
                    m[6 * i + j] =
                    Stiffness.Block(other, node)[6 * j + i] =
                    Mass.Block(other, node)[6 * j + i] =
                        0;
            }
        }
        Stiffness.Block(node, node)[7 * i] = 1;
    }
}
