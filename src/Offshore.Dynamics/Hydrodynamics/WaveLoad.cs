using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Hydrodynamics;

/// <summary>
/// Names a load to read from a structure held still: a component of the water's force, or of its moment about
/// <see cref="StructuralModel.BasePoint"/>, in global axes.
/// </summary>
public sealed record WaveLoad
{
    private WaveLoad(string? member, Dof component)
    {
        Member = member;
        Component = Require.Defined(component, "the component");
    }

    /// <summary>The unit, which is "N" or "N m".</summary>
    public string Unit => Component <= Dof.Z ? "N" : "N m";

    internal string? Member { get; }

    internal Dof Component { get; }

    /// <summary>Names the load on the whole structure.</summary>
    /// <exception cref="InputException">The component is undefined.</exception>
    public static WaveLoad Total(Dof component) => new(null, component);

    /// <summary>Names the load on one member, without the end effects at its joints.</summary>
    /// <exception cref="InputException">The name is empty or the component is undefined.</exception>
    public static WaveLoad OnMember(string member, Dof component) =>
        new(Require.Name(member, "the member's name"), component);

    /// <summary>Describes the load in words.</summary>
    public override string ToString() =>
        $"wave load {Component.ToString().ToLowerInvariant()} on "
        + (Member is null ? "the structure" : $"member '{Member}'");

    /// <summary>Gives its coefficients on the forces at the load points, two to a point.</summary>
    internal double[] Row(LoadPoints points)
    {
        int? member = Member is null ? null : points.Model.Frame.FindMember(Member).Index;
        double[] row = new double[2 * points.Count];
        for (int point = 0; point < points.Count; point++)
        {
            if (member is not null && points.Line(point).Owner.Index != member)
                continue;
            Vector3D arm = points.All[point].Position - points.Model.BasePoint;
            row[2 * point] = Resultant.Of(points.Line(point).Y, arm)[Component];
            row[2 * point + 1] = Resultant.Of(points.Line(point).Z, arm)[Component];
        }
        return row;
    }
}
