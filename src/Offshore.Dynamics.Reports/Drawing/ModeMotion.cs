using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Reports.Drawing;

/// <summary>A mode's displacement anywhere on the structure, by the elements' own shape functions.</summary>
internal sealed class ModeMotion(Modes modes, int index)
{
    private readonly Mesh mesh = modes.Model.Mesh;

    /// <summary>
    /// A pile that only twists has no displacement but rounding, which must not be magnified into a shape.
    /// </summary>
    public bool OnlyTwists(double largestDisplacement)
    {
        double largestRotation = Enumerable.Range(0, mesh.NodeCount).Max(node => At(6 * node + 3).Length);
        return largestDisplacement <= 1e-5 * largestRotation * mesh.Frame.Size;
    }

    public Vector3D OfJoint(string name) => OfPoint(new JointPoint(mesh.Frame.JointIndex(name)));

    public Vector3D OfPoint(JointPoint point)
    {
        Attachment joint = mesh.At(point);
        return At(6 * joint.Node) + At(6 * joint.Node + 3).Cross(joint.Arm);
    }

    public Vector3D OfMember(int member, double fraction)
    {
        (Element located, double along) = mesh.Locate(member, fraction);
        var element = new MeshElement(mesh, located);
        Span<double> shape = stackalloc double[12];
        Span<double> local = stackalloc double[3];
        for (int axis = 0; axis < 3; axis++)
        {
            element.Beam.Shape(axis, along, shape);
            element.ToNodes(shape);
            for (int freedom = 0; freedom < 12; freedom++)
                local[axis] += shape[freedom] * modes.Shapes[element.Freedom(freedom), index];
        }
        return local[0] * element.Line.X + local[1] * element.Line.Y + local[2] * element.Line.Z;
    }

    private Vector3D At(int freedom) =>
        new(modes.Shapes[freedom, index], modes.Shapes[freedom + 1, index], modes.Shapes[freedom + 2, index]);
}
