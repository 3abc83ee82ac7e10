using Offshore.Dynamics.Hydrodynamics;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>
/// A place where the water's force is found in time, with what multiplies each of its terms. It is either a short
/// length of a member, loaded along its y and z axes, or a place that is loaded along one axis only, which is then its
/// y.
/// </summary>
internal sealed record LoadSite
{
    public required Vector3D Position { get; init; }

    public required Vector3D X { get; init; }

    public required Vector3D Y { get; init; }

    public required Vector3D Z { get; init; }

    /// <summary>The heights between which its length of member lies, in m. A member's cells tile it.</summary>
    public required (double Bottom, double Top) Cell { get; init; }

    /// <summary>Its place among the drag's points if it is loaded normal to a member, or else -1.</summary>
    public int Point { get; init; } = -1;

    /// <summary>What it stands for if it is loaded along one axis.</summary>
    public MorisonStrip? Axial { get; init; }

    /// <summary>What multiplies |r| r, in kg/m.</summary>
    public double Drag { get; init; }

    /// <summary>Whether r is the water's velocity alone, and the member's own has a drag of its own.</summary>
    public bool Independent { get; init; }

    /// <summary>With independent flow fields, what multiplies |u'| u', in kg/m.</summary>
    public double MotionDrag { get; init; }

    /// <summary>What multiplies the water's acceleration, in kg.</summary>
    public double Inertia { get; init; }

    public AxisShares DragShares { get; init; }

    public AxisShares InertiaShares { get; init; }

    /// <summary>The mass of the water that its length displaces, in kg.</summary>
    public double DisplacedMass { get; init; }

    /// <summary>The added mass that it gains as it enters the water, ρ A times its length, in kg.</summary>
    public double SlammedMass { get; init; }

    /// <summary>The added mass of a unit length, in kg/m.</summary>
    public double AddedMassPerLength { get; init; }

    /// <summary>The length that it stands for, in m.</summary>
    public double Length { get; init; }

    /// <summary>
    /// How far its cross-section reaches above and below its axis, in m. It is zero on a vertical member.
    /// </summary>
    public double HalfHeight { get; init; }
}
