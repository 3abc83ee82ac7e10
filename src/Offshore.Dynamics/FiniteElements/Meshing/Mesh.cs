using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.FiniteElements;

/// <summary>One of a line's equal elements. <c>Member</c> is the line's index in <see cref="Frame.Lines"/>.</summary>
internal readonly record struct Element(int Member, int Division);

/// <summary>
/// Where a point's motion is kept: the node whose six degrees of freedom carry it, and the rigid arm from that node.
/// </summary>
internal readonly record struct Attachment(int Node, Vector3D Arm);

/// <summary>
/// The nodes and their degrees of freedom. Rigidly linked joints share one node. Joint nodes come first, then each
/// member's inner nodes. A held degree of freedom keeps its place in every vector.
/// </summary>
internal sealed class Mesh
{
    private readonly int[] firstInner;
    private readonly int[] nodeJoint;

    public Mesh(Frame frame, int[] divisions)
    {
        Frame = frame;
        Divisions = divisions;
        int[] leader = RigidGroups.Leaders(frame);
        nodeJoint = [.. Enumerable.Range(0, leader.Length).Where(joint => leader[joint] == joint)];
        IReadOnlyList<Joint> joints = frame.Joints;
        Joints =
        [
            .. leader.Select(
                (to, joint) =>
                    new Attachment(Array.BinarySearch(nodeJoint, to), joints[joint].Position - joints[to].Position)
            ),
        ];

        long freedoms = 6 * (nodeJoint.Length + divisions.Sum(count => count - 1L));
        if (freedoms > Limits.DegreesOfFreedom)
            throw new InputException(
                $"the mesh has {freedoms} degrees of freedom, past the limit of {Limits.DegreesOfFreedom}: "
                    + "use fewer divisions"
            );
        firstInner = new int[divisions.Length + 1];
        firstInner[0] = nodeJoint.Length;
        for (int member = 0; member < divisions.Length; member++)
            firstInner[member + 1] = firstInner[member] + divisions[member] - 1;

        Held = new bool[freedoms];
        foreach (Support support in frame.Structure.Supports)
        {
            foreach (Dof dof in support.Components)
                Held[6 * Joints[frame.JointIndex(support.Joint)].Node + (int)dof] = true;
        }
        for (int at = 0; frame.Structure.PlaneFrame && at < Held.Length; at += 6)
            Held[at + (int)Dof.Y] = Held[at + (int)Dof.Rx] = Held[at + (int)Dof.Rz] = true;
    }

    public Frame Frame { get; }

    public int[] Divisions { get; }

    public Attachment[] Joints { get; }

    public bool[] Held { get; private set; }

    public int NodeCount => firstInner[^1];

    public int JointNodeCount => nodeJoint.Length;

    /// <summary>The length of a vector of nodal motions or loads.</summary>
    public int Size => Held.Length;

    /// <summary>The same nodes, with some of them held in all six degrees of freedom too.</summary>
    public Mesh Holding(Func<int, bool> isHeldNode)
    {
        var mesh = (Mesh)MemberwiseClone();
        mesh.Held = [.. Held.Select((held, freedom) => held || isHeldNode(freedom / 6))];
        return mesh;
    }

    /// <summary>The node and the whole arm that carry a point.</summary>
    public Attachment At(JointPoint point) => new(Joints[point.Joint].Node, Joints[point.Joint].Arm + point.Offset);

    /// <summary>Station 0 is a line's start, and station <c>Divisions</c> its end.</summary>
    public Attachment Station(int member, int station) =>
        station == 0 ? At(new(Frame.Lines[member].FromJoint, Frame.Lines[member].FromOffset))
        : station == Divisions[member] ? At(new(Frame.Lines[member].ToJoint, Frame.Lines[member].ToOffset))
        : new Attachment(firstInner[member] + station - 1, default);

    /// <summary>The element under a fraction of a member's length, and the fraction of that element.</summary>
    public (Element Element, double Along) Locate(int member, double fraction)
    {
        int division = Math.Clamp((int)(fraction * Divisions[member]), 0, Divisions[member] - 1);
        return (new Element(member, division), fraction * Divisions[member] - division);
    }

    public Element EndElement(int member, MemberEnd end) =>
        new(member, end == MemberEnd.From ? 0 : Divisions[member] - 1);

    public Vector3D Position(int node)
    {
        if (node < nodeJoint.Length)
            return Frame.Joints[nodeJoint[node]].Position;
        int member = Owner(node);
        return Frame.Lines[member].At((node - firstInner[member] + 1.0) / Divisions[member]);
    }

    /// <summary>The name of the user's joint whose degrees of freedom a node holds; null for any other node.</summary>
    public string? JointName(int node) =>
        node < nodeJoint.Length && !Frame.IsInternal(nodeJoint[node]) ? Frame.Joints[nodeJoint[node]].Name : null;

    /// <summary>The node in the user's words.</summary>
    public string Describe(int node) =>
        node < nodeJoint.Length ? Frame.Describe(nodeJoint[node]) : Frame.Lines[Owner(node)].Owner.Description;

    public BlockPattern Pattern()
    {
        (int, int)[] coupled = Frame.Couplings.Count == 0 ? [] : CoupledNodes();
        var edges = new (int, int)[coupled.Length + Divisions.Sum()];
        coupled.CopyTo(edges, 0);
        int at = coupled.Length;
        for (int member = 0; member < Divisions.Length; member++)
        {
            for (int station = 0; station < Divisions[member]; station++)
                edges[at++] = (Station(member, station).Node, Station(member, station + 1).Node);
        }
        return BlockPattern.FromEdges(NodeCount, edges);
    }

    /// <summary>
    /// The members in groups within which no two share a node, so that threads can assemble a group together.
    /// </summary>
    public List<List<int>> MembersApart()
    {
        var groups = new List<List<int>>();
        var groupsAt = new HashSet<(int Node, int Group)>();
        int[] firstFree = new int[JointNodeCount];
        for (int member = 0; member < Divisions.Length; member++)
        {
            int a = Station(member, 0).Node;
            int b = Station(member, Divisions[member]).Node;
            int group = Math.Max(firstFree[a], firstFree[b]);
            while (groupsAt.Contains((a, group)) || groupsAt.Contains((b, group)))
                group++;
            if (group == groups.Count)
                groups.Add([]);
            groups[group].Add(member);
            foreach (int node in (ReadOnlySpan<int>)[a, b])
            {
                groupsAt.Add((node, group));
                while (groupsAt.Contains((node, firstFree[node])))
                    firstFree[node]++;
            }
        }
        return groups;
    }

    private (int, int)[] CoupledNodes() =>
        [
            .. from coupling in Frame.Couplings
            from a in coupling.Points
            from b in coupling.Points
            where a.Joint < b.Joint
            select (At(a).Node, At(b).Node),
        ];

    private int Owner(int innerNode)
    {
        int member = Array.BinarySearch(firstInner, innerNode);
        if (member < 0)
            return ~member - 1;
        while (firstInner[member + 1] == innerNode)
            member++;
        return member;
    }
}
