using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Eigen;

/// <summary>
/// Parts a model at one joint. The superstructure is whatever lies above that joint and is held through it alone.
/// </summary>
internal sealed class Substructure
{
    // A node less than this far below the interface, in m, is level with it.
    private const double Level = 1e-3;

    private readonly Assembly whole;
    private readonly bool[] isAbove;

    /// <exception cref="InputException">There is no such joint, or it is not free in all six components.</exception>
    public Substructure(StructuralModel model, string joint)
    {
        whole = model.Assembly;
        int index = model.Frame.JointIndex(Require.Name(joint, "the interface joint"), "the superelement");
        Interface = Mesh.Joints[index];
        Position = model.Frame.Joints[index].Position;
        if (Mesh.Held.AsSpan(6 * Interface.Node, 6).Contains(true))
        {
            throw new InputException(
                $"joint '{joint}' is held by a support, or is in a plane frame: "
                    + "a superelement's interface must be free in all six components"
            );
        }
        isAbove = FindSuperstructure();
    }

    public Mesh Mesh => whole.Mesh;

    public Attachment Interface { get; }

    public Vector3D Position { get; }

    /// <summary>Whether a node is in the superstructure.</summary>
    public bool IsAbove(int node) => isAbove[node];

    /// <summary>Whether a line is in the superstructure.</summary>
    public bool IsLineAbove(int line) => isAbove[Mesh.Station(line, 0).Node] || isAbove[Mesh.Station(line, 1).Node];

    /// <summary>The motion of the interface's node, a column for each unit motion of its joint.</summary>
    public MatrixView UnitMotions()
    {
        MatrixView motions = MatrixView.Create(6, 6);
        for (int freedom = 0; freedom < 6; freedom++)
        {
            motions[freedom, freedom] = 1;
            RigidGroups.MoveLoad(motions.Row(freedom), -Interface.Arm);
        }
        return motions;
    }

    /// <summary>
    /// What the superstructure adds to the whole model's matrices on the interface joint's six degrees of freedom.
    /// </summary>
    public (double[] Stiffness, double[] Mass) ShareOfSuperstructure()
    {
        double[] stiffness = new double[36];
        double[] mass = new double[36];
        double[] k = new double[144];
        double[] m = new double[144];
        foreach (int line in Enumerable.Range(0, Mesh.Divisions.Length).Where(IsLineAbove))
        {
            for (int division = 0; division < Mesh.Divisions[line]; division++)
            {
                var element = new MeshElement(Mesh, new Element(line, division));
                whole.Elements.Stiffness(element, k);
                whole.Elements.Mass(element, m);
                element.MatrixToNodes(k);
                element.MatrixToNodes(m);
                AddInterfaceBlocks(k, [element.A.Node, element.B.Node], stiffness);
                AddInterfaceBlocks(m, [element.A.Node, element.B.Node], mass);
            }
        }
        foreach (Coupling coupling in Mesh.Frame.Couplings)
        {
            int[] nodes = Array.ConvertAll(coupling.Points, point => Mesh.At(point).Node);
            if (nodes.Any(IsAbove))
                AddInterfaceBlocks(coupling.OnNodes(Mesh), nodes, stiffness);
        }
        return (RigidGroups.MoveMatrix(stiffness, -Interface.Arm), RigidGroups.MoveMatrix(mass, -Interface.Arm));
    }

    private void AddInterfaceBlocks(double[] matrix, int[] nodes, double[] sum)
    {
        int size = 6 * nodes.Length;
        int[] own = [.. Enumerable.Range(0, size).Where(freedom => nodes[freedom / 6] == Interface.Node)];
        foreach (int row in own)
        {
            foreach (int column in own)
                sum[6 * (row % 6) + column % 6] += matrix[size * row + column];
        }
    }

    // Spreads from each node that is under the interface or on the ground, without passing the interface.
    private bool[] FindSuperstructure()
    {
        BlockPattern pattern = whole.Stiffness.Pattern;
        bool[] above = [.. Enumerable.Range(0, Mesh.NodeCount).Select(node => node != Interface.Node)];
        IEnumerable<int> founded = Mesh.Frame.Structure.Foundations.Select(foundation =>
            Mesh.Joints[Mesh.Frame.JointIndex(foundation.Joint)].Node
        );
        IEnumerable<int> lowOrHeld = Enumerable
            .Range(0, Mesh.NodeCount)
            .Where(node => Mesh.Position(node).Z < Position.Z - Level || Mesh.Held.AsSpan(6 * node, 6).Contains(true));
        var reached = new Stack<int>(founded.Concat(lowOrHeld));
        while (reached.TryPop(out int node))
        {
            if (!above[node])
                continue;
            above[node] = false;
            foreach (int next in pattern.Column.AsSpan(pattern.RowStart[node]..pattern.RowStart[node + 1]))
                reached.Push(next);
        }
        return above;
    }
}
