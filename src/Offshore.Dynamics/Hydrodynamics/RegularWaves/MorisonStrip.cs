using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Hydrodynamics;

/// <summary>
/// A short length of a member, or an exposed face, with what multiplies each term of Morison's equation there.
/// </summary>
internal sealed class MorisonStrip
{
    /// <summary>Its member, or -1 at a joint.</summary>
    public int Member { get; init; } = -1;

    public double Fraction { get; init; }

    /// <summary>The rule that it is a point of; none for a face.</summary>
    public Quadrature Quadrature { get; init; }

    /// <summary>Its joint, or -1 on a member.</summary>
    public int Joint { get; init; } = -1;

    public required Vector3D Position { get; init; }

    public required Vector3D Axis { get; init; }

    /// <summary>The member's y axis, which matters only where it is not round.</summary>
    public Vector3D AxisY { get; init; }

    public AxisShares DragShares { get; init; }

    public AxisShares InertiaShares { get; init; }

    /// <summary>The mass ρ Cm V that multiplies the water's normal acceleration, in kg.</summary>
    public double NormalInertia { get; init; }

    /// <summary>
    /// The added mass normal to the axis beyond what the model holds, in kg; like that, it ends at still water.
    /// </summary>
    public double ExtraMass { get; init; }

    /// <summary>The added mass along the axis, none of which the model holds, in kg.</summary>
    public double AxialMass { get; init; }

    public bool HasExtraMass => ExtraMass != 0 || AxialMass != 0;

    /// <summary>The factor on |r| r in the normal drag, in kg/m.</summary>
    public double NormalDrag { get; init; }

    public double AxialDrag { get; init; }

    /// <summary>The force along the axis for a unit dynamic pressure, in m².</summary>
    public double PressureArea { get; init; }

    /// <summary>Gives the part of the force that the structure's motion does not change, in N.</summary>
    /// <param name="acceleration">The water's acceleration, in m/s².</param>
    /// <param name="pressure">The pressure beyond that in still water, in Pa.</param>
    public Vector3D Excitation(Vector3D acceleration, double pressure) =>
        Scale(ByAxis(InertiaShares, acceleration), NormalInertia, AxialMass) + PressureArea * pressure * Axis;

    /// <summary>
    /// Gives the same place out of the water, with only a change of pressure and still water's added mass.
    /// </summary>
    public MorisonStrip Dry() =>
        new()
        {
            Member = Member,
            Fraction = Fraction,
            Quadrature = Quadrature,
            Joint = Joint,
            Position = Position,
            Axis = Axis,
            ExtraMass = ExtraMass,
            PressureArea = PressureArea,
        };

    /// <summary>Gives the drag, in N, from the water's velocity relative to the structure.</summary>
    public Vector3D Drag(Vector3D relative) =>
        NormalDrag * ByAxis(DragShares, Morison.Quadratic(Normal(relative)))
        + AxialDrag * Morison.Quadratic(relative.Dot(Axis)) * Axis;

    /// <summary>Gives the change of <see cref="Drag"/> for a small change of the relative velocity.</summary>
    /// <remarks>It is made symmetric as in <see cref="AxisShares.Weigh"/>.</remarks>
    public Vector3D DragChange(Vector3D relative, Vector3D change) =>
        NormalDrag * ByRoots(Morison.QuadraticChange(Normal(relative), ByRoots(Normal(change))))
        + 2 * AxialDrag * Math.Abs(relative.Dot(Axis)) * change.Dot(Axis) * Axis;

    /// <summary>What resists the structure's acceleration, beyond the model's mass, in N.</summary>
    public Vector3D Reaction(Vector3D acceleration) => Scale(acceleration, ExtraMass, AxialMass);

    /// <summary>Gives the force on the moving structure less that on the structure held still, in N.</summary>
    /// <param name="water">The water's velocity, in m/s.</param>
    /// <param name="velocity">The structure's velocity, in m/s.</param>
    /// <param name="acceleration">The structure's acceleration, in m/s².</param>
    public Vector3D ChangeByMotion(Vector3D water, Vector3D velocity, Vector3D acceleration) =>
        Drag(water - velocity) - Drag(water) - Reaction(acceleration);

    private Vector3D ByAxis(AxisShares shares, Vector3D vector) =>
        shares.Excess == 0 ? vector : Stretch(vector, shares.Y, shares.Z);

    private Vector3D ByRoots(Vector3D vector) =>
        DragShares.Excess == 0 ? vector : Stretch(vector, Math.Sqrt(DragShares.Y), Math.Sqrt(DragShares.Z));

    private Vector3D Stretch(Vector3D vector, double alongY, double alongZ)
    {
        Vector3D axisZ = Axis.Cross(AxisY);
        return vector + (alongY - 1) * vector.Dot(AxisY) * AxisY + (alongZ - 1) * vector.Dot(axisZ) * axisZ;
    }

    private Vector3D Normal(Vector3D vector) => vector - vector.Dot(Axis) * Axis;

    private Vector3D Scale(Vector3D vector, double normal, double axial) =>
        normal * vector + (axial - normal) * vector.Dot(Axis) * Axis;
}

/// <summary>
/// The water at a site at one instant: its velocity, in m/s, and the site's <see cref="MorisonStrip.Excitation"/>.
/// </summary>
internal readonly record struct SiteFlow(MorisonStrip Site, Vector3D Velocity, Vector3D Excitation)
{
    /// <summary>The force on the structure held still, in N.</summary>
    public Vector3D Force => Excitation + Site.Drag(Velocity);
}
