using System.Runtime.CompilerServices;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>
/// A load site's translation, in global axes, for a unit motion of each degree of freedom of its two nodes. By virtual
/// work the same factors share a force at the site among the nodes.
/// </summary>
internal readonly struct SiteShape
{
    private readonly Factors factors;

    /// <summary>Finds the shape at a joint, whose one node stands for both.</summary>
    public SiteShape(Attachment joint)
    {
        First = joint.Node;
        Second = joint.Node;
        factors[0] = Vector3D.UnitX;
        factors[1] = Vector3D.UnitY;
        factors[2] = Vector3D.UnitZ;
        for (int axis = 0; axis < 3; axis++)
            factors[3 + axis] = factors[axis].Cross(joint.Arm);
    }

    /// <summary>Finds the shape at a fraction of an element.</summary>
    public SiteShape(in MeshElement element, double along)
    {
        First = element.A.Node;
        Second = element.B.Node;
        Span<double> x = stackalloc double[12];
        Span<double> y = stackalloc double[12];
        Span<double> z = stackalloc double[12];
        element.UnitLoad(0, along, x);
        element.UnitLoad(1, along, y);
        element.UnitLoad(2, along, z);
        element.ToNodes(x);
        element.ToNodes(y);
        element.ToNodes(z);
        for (int i = 0; i < 12; i++)
            factors[i] = x[i] * element.Line.X + y[i] * element.Line.Y + z[i] * element.Line.Z;
    }

    public int First { get; }

    public int Second { get; }

    /// <summary>Gives its motion from the six motions of each of its nodes.</summary>
    public Vector3D Motion(ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        Vector3D motion = default;
        for (int i = 0; i < 6; i++)
            motion += first[i] * factors[i] + second[i] * factors[6 + i];
        return motion;
    }

    /// <summary>Adds a force at the site to the six loads on each of its nodes.</summary>
    public void AddLoad(Vector3D force, Span<double> first, Span<double> second)
    {
        for (int i = 0; i < 6; i++)
        {
            first[i] += factors[i].Dot(force);
            second[i] += factors[6 + i].Dot(force);
        }
    }

    /// <summary>Adds a force at the site to one column of loads on the whole mesh.</summary>
    public void AddLoad(Vector3D force, in MatrixView nodal, int column)
    {
        for (int i = 0; i < 12; i++)
            nodal[Freedom(i), column] += factors[i].Dot(force);
    }

    /// <summary>Adds the columns of forces in three rows to those of loads on the whole mesh.</summary>
    public void AddLoads(MatrixView forces, MatrixView nodal)
    {
        for (int i = 0; i < 12; i++)
        {
            for (int axis = 0; axis < 3; axis++)
            {
                if (factors[i][axis] != 0)
                    Spans.Add(nodal.Row(Freedom(i)), factors[i][axis], forces.Row(axis));
            }
        }
    }

    /// <summary>Sets three rows to its motion in each column of motions of the whole mesh.</summary>
    public void Interpolate(MatrixView nodal, MatrixView motions)
    {
        motions.Clear();
        for (int i = 0; i < 12; i++)
        {
            for (int axis = 0; axis < 3; axis++)
            {
                if (factors[i][axis] != 0)
                    Spans.Add(motions.Row(axis), factors[i][axis], nodal.Row(Freedom(i)));
            }
        }
    }

    private int Freedom(int index) => index < 6 ? 6 * First + index : 6 * Second + index - 6;

    [InlineArray(12)]
    private struct Factors
    {
        private Vector3D first;
    }
}
