namespace Offshore.Dynamics.FiniteElements;

/// <summary>A plate in space. A warped one is laid in its mean plane, on rigid arms from its joints.</summary>
internal sealed class PlacedPlate
{
    // The furthest that a corner may lie from the mean plane, over the square root of the area.
    private const double MostWarp = 0.05;

    private readonly Vector3D[] axes;
    private readonly PlateShape shape;

    /// <exception cref="InputException">
    /// A joint is unknown, or the corners do not make a flat convex figure.
    /// </exception>
    public PlacedPlate(Plate plate, Frame frame)
    {
        Plate = plate;
        int[] joints = [.. plate.Corners.Select(name => frame.JointIndex(name, Description))];
        Vector3D[] atJoints = [.. joints.Select(joint => frame.Structure.Joints[joint].Position)];
        Vector3D[] given = [.. atJoints.Select((position, corner) => position + OffsetAt(corner))];
        Vector3D centre = given.Aggregate((sum, corner) => sum + corner) / given.Length;

        // Half the cross product of the diagonals; a triangle's fourth corner is its first.
        Vector3D area = (given[2] - given[0]).Cross(given[3 % given.Length] - given[1]) / 2;
        Vector3D normal = area.Unit;
        Corners = [.. given.Select(corner => corner - (corner - centre).Dot(normal) * normal)];
        RequireConvex(normal);
        if (Math.Abs((given[0] - centre).Dot(normal)) > MostWarp * Math.Sqrt(area.Length))
            throw new InputException($"{Description} is far from flat: cut it into two triangles");

        Vector3D along = (Corners[1] - Corners[0]).Unit;
        axes = [along, normal.Cross(along), normal];
        shape = new PlateShape(
            [.. Corners.Select(corner => (corner - centre).Dot(axes[0]))],
            [.. Corners.Select(corner => (corner - centre).Dot(axes[1]))]
        );
        Points = [.. joints.Select((joint, corner) => new JointPoint(joint, Corners[corner] - atJoints[corner]))];
    }

    public Plate Plate { get; }

    public string Description => $"plate '{Plate.Name}'";

    /// <summary>The corners of its middle surface.</summary>
    public Vector3D[] Corners { get; }

    /// <summary>The joint and the arm that carry each corner.</summary>
    public JointPoint[] Points { get; }

    public Vector3D Normal => axes[2];

    public Coupling Coupling => new(Description, Points, Stiffness);

    /// <summary>
    /// Its mass, shared between its corners by their shape functions, which keeps its centre of gravity.
    /// </summary>
    public IEnumerable<PointMass> Masses() =>
        shape
            .CornerAreas()
            .Select(
                (area, corner) =>
                    new PointMass(Plate.Corners[corner], area * Plate.Thickness * Plate.Material.Density)
                    {
                        Offset = Points[corner].Offset,
                    }
            );

    private Vector3D OffsetAt(int corner) =>
        Plate.Offsets.Count == 0 ? default : Plate.Offsets[corner % Plate.Offsets.Count];

    private void RequireConvex(Vector3D normal)
    {
        for (int corner = 0; corner < Corners.Length; corner++)
        {
            Vector3D before = Corners[(corner + 1) % Corners.Length] - Corners[corner];
            Vector3D after = Corners[(corner + 2) % Corners.Length] - Corners[(corner + 1) % Corners.Length];
            if (!(before.Unit.Cross(after.Unit).Dot(normal) > 1e-6))
            {
                throw new InputException(
                    $"the corners of {Description} must run in order around a convex figure, with no three in line"
                );
            }
        }
    }

    private double[] Stiffness()
    {
        double[] matrix = new FlatShell(shape, Plate.Thickness, Plate.Material).Stiffness();
        for (int side = 0; side < 2; side++)
        {
            for (int at = 0; at < matrix.Length; at += 3)
            {
                Vector3D global = matrix[at] * axes[0] + matrix[at + 1] * axes[1] + matrix[at + 2] * axes[2];
                for (int axis = 0; axis < 3; axis++)
                    matrix[at + axis] = global[axis];
            }
            SmallMatrix.Transpose(matrix, 6 * Corners.Length);
        }
        return matrix;
    }
}
