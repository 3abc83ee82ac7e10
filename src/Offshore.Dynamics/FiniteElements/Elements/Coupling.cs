namespace Offshore.Dynamics.FiniteElements;

/// <summary>A point that a joint carries on a rigid arm.</summary>
/// <param name="Joint">The joint's index in <see cref="Frame.Joints"/>.</param>
/// <param name="Offset">The arm, in global axes, m.</param>
internal readonly record struct JointPoint(int Joint, Vector3D Offset = default);

/// <summary>A stiffness between points that is not a beam: a spring or a plate. It has no mass of its own.</summary>
/// <param name="Description">What messages call it.</param>
/// <param name="Points">The points that it joins.</param>
/// <param name="Stiffness">
/// Makes its symmetric matrix in global axes, row by row, six degrees of freedom to a point.
/// </param>
internal sealed record Coupling(string Description, JointPoint[] Points, Func<double[]> Stiffness)
{
    /// <summary>Its stiffness on the degrees of freedom of the nodes that carry its points.</summary>
    public double[] OnNodes(Mesh mesh)
    {
        double[] matrix = Stiffness();
        int size = 6 * Points.Length;
        for (int side = 0; side < 2; side++)
        {
            for (int point = 0; point < Points.Length; point++)
            {
                Vector3D arm = mesh.At(Points[point]).Arm;
                for (int row = 0; row < size; row++)
                    RigidGroups.MoveLoad(matrix.AsSpan(size * row + 6 * point, 6), arm);
            }
            SmallMatrix.Transpose(matrix, size);
        }
        return double.IsFinite(matrix.Sum())
            ? matrix
            : throw new InputException($"the stiffness of {Description} overflows: check its units");
    }
}
