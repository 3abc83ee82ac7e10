using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>What a force on one line adds to a quantity, apart from what it adds by moving the kept nodes.</summary>
/// <param name="sites">The sites, with their elements.</param>
/// <param name="line">A line that is loaded.</param>
/// <param name="form">The quantity.</param>
/// <param name="onInnerLoads">Its factors on the loads at the line's inner degrees of freedom, if it has any.</param>
internal sealed class LineInfluence(CycleSites sites, int line, LinearForm form, double[]? onInnerLoads)
{
    // By element, the factors on its twelve end loads in its own axes.
    private readonly double[]?[] onEndLoads = new double[sites.Mesh.Divisions[line]][];

    /// <summary>Gives the factors on the global components of the force at one of the line's sites.</summary>
    public Vector3D At(MorisonStrip site)
    {
        (Element which, double along) = sites.Mesh.Locate(line, site.Fraction);
        ref readonly MeshElement element = ref sites.ElementAt(which);
        double[] factors = onEndLoads[which.Division] ??= OnEndLoads(element);
        Span<double> load = stackalloc double[12];
        Span<double> local = stackalloc double[3];
        for (int axis = 0; axis < 3; axis++)
        {
            element.UnitLoad(axis, along, load);
            local[axis] = Spans.Dot(factors, load);
            if (form.Cut is { } cut && cut.Line == line)
                local[axis] += cut.OnForce(axis, site.Fraction, site.Quadrature);
        }
        return local[0] * element.Line.X + local[1] * element.Line.Y + local[2] * element.Line.Z;
    }

    private double[] OnEndLoads(in MeshElement element)
    {
        double[] factors = new double[12];
        if (form.OnElementLoad is var (loaded, own) && loaded == element.Element)
            own.CopyTo(factors, 0);
        if (onInnerLoads is null)
            return factors;

        // The element's first node is the line's inner node number Division - 1, unless it is the line's start.
        Span<double> onNodes = stackalloc double[12];
        for (int i = 0; i < 12; i++)
        {
            int inner = 6 * (element.Element.Division - 1) + i;
            onNodes[i] = inner >= 0 && inner < onInnerLoads.Length ? onInnerLoads[inner] : 0;
        }
        Span<double> load = stackalloc double[12];
        for (int i = 0; i < 12; i++)
        {
            load.Clear();
            load[i] = 1;
            element.ToNodes(load);
            factors[i] += Spans.Dot(onNodes, load);
        }
        return factors;
    }
}
