namespace Offshore.Dynamics.FiniteElements;

/// <summary>The degree of freedom that a row, or a column, of an exported matrix stands for.</summary>
public sealed class MatrixRow
{
    internal MatrixRow(Mesh mesh, int freedom)
    {
        Joint = mesh.JointName(freedom / 6);
        Place = mesh.Describe(freedom / 6);
        Position = mesh.Position(freedom / 6);
        Component = (Dof)(freedom % 6);
    }

    /// <summary>
    /// The name of the joint; null for a node inside a member. Rigidly linked joints share the rows of one of them.
    /// </summary>
    public string? Joint { get; }

    /// <summary>The node in words, such as "joint 'deck'" or "member 'leg'".</summary>
    public string Place { get; }

    /// <summary>The position of the node, in m.</summary>
    public Vector3D Position { get; }

    /// <summary>The node's degree of freedom that the row stands for, in global axes.</summary>
    public Dof Component { get; }

    /// <summary>The degree of freedom in words.</summary>
    public override string ToString() => $"{Component.ToString().ToLowerInvariant()} of {Place} at {Position}";
}
