using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>A load site's translation, in global axes, for a unit motion of each freedom of its one or two nodes.</summary>
internal sealed class SiteShape
{
    private readonly Vector3D[] factors;
    private readonly int first;
    private readonly int second;

    public SiteShape(Mesh mesh, MorisonStrip site)
    {
        Span<double> row = stackalloc double[12];
        factors = new Vector3D[site.Joint >= 0 ? 6 : 12];
        if (site.Joint >= 0)
        {
            (first, Vector3D arm) = mesh.Joints[site.Joint];
            factors[0] = Vector3D.UnitX;
            factors[1] = Vector3D.UnitY;
            factors[2] = Vector3D.UnitZ;
            for (int axis = 0; axis < 3; axis++)
                factors[3 + axis] = factors[axis].Cross(arm);
            return;
        }

        (Element which, double along) = mesh.Locate(site.Member, site.Fraction);
        var element = new MeshElement(mesh, which);
        first = element.A.Node;
        second = element.B.Node;
        for (int axis = 0; axis < 3; axis++)
        {
            element.UnitLoad(axis, along, row);
            element.ToNodes(row);
            for (int i = 0; i < 12; i++)
                factors[i] +=
                    row[i]
                    * (
                        axis == 0 ? element.Line.X
                        : axis == 1 ? element.Line.Y
                        : element.Line.Z
                    );
        }
    }

    /// <summary>Its motion for one column of nodal motions.</summary>
    public Vector3D Motion(MatrixView nodal, int column)
    {
        Vector3D motion = default;
        for (int i = 0; i < factors.Length; i++)
            motion += nodal[Freedom(i), column] * factors[i];
        return motion;
    }

    public void AddLoad(Vector3D force, double[] nodal)
    {
        for (int i = 0; i < factors.Length; i++)
            nodal[Freedom(i)] += factors[i].Dot(force);
    }

    private int Freedom(int index) => index < 6 ? 6 * first + index : 6 * second + index - 6;
}
