namespace Offshore.Dynamics.FiniteElements;

/// <summary>
/// A space frame, as an engineer describes it. Each part is checked when it is made; how they fit together is checked when
/// a model is created from the structure.
/// </summary>
public sealed record Structure
{
    /// <summary>Where members meet.</summary>
    public required IReadOnlyList<Joint> Joints { get; init => field = Require.Copy(value, "the list of joints"); }

    /// <summary>The beams.</summary>
    public required IReadOnlyList<Member> Members { get; init => field = Require.Copy(value, "the list of members"); }

    /// <summary>Joints held rigidly.</summary>
    public IReadOnlyList<Support> Supports { get; init => field = Require.Copy(value, "the list of supports"); } = [];

    /// <summary>Joints held by springs and dashpots.</summary>
    public IReadOnlyList<Foundation> Foundations { get; init => field = Require.Copy(value, "the list of foundations"); } = [];

    /// <summary>Rigid bodies on joints.</summary>
    public IReadOnlyList<PointMass> Masses { get; init => field = Require.Copy(value, "the list of masses"); } = [];

    /// <summary>Joints that move together.</summary>
    public IReadOnlyList<RigidLink> RigidLinks { get; init => field = Require.Copy(value, "the list of rigid links"); } = [];

    /// <summary>None by default, which draws a warning from any dynamic analysis.</summary>
    public Damping Damping { get; init => field = Require.Given(value, "the damping"); } = Damping.None;

    /// <summary>Timoshenko by default.</summary>
    public BeamTheory BeamTheory { get; init => field = Require.Defined(value, "the beam theory"); }

    /// <summary>How members' mass reaches the nodes; consistent by default.</summary>
    public NodalDistribution MassDistribution { get; init => field = Require.Defined(value, "the mass distribution"); }

    /// <summary>How loads along members reach the nodes; consistent by default.</summary>
    public NodalDistribution LoadDistribution { get; init => field = Require.Defined(value, "the load distribution"); }

    /// <summary>Whether it is a plane frame: every joint has the same y, and only x, z and ry are free.</summary>
    public bool PlaneFrame { get; init; }

    /// <summary>Whether the axial forces from its weight, less buoyancy, change its stiffness (the P-delta effect).</summary>
    public bool GeometricStiffness { get; init; }
}

/// <summary>How members bend.</summary>
public enum BeamTheory
{
    /// <summary>With shear deformation and rotary inertia.</summary>
    Timoshenko,

    /// <summary>With neither.</summary>
    EulerBernoulli,
}

/// <summary>How something spread along an element is shared between its two nodes.</summary>
public enum NodalDistribution
{
    /// <summary>By the element's own shape functions.</summary>
    Consistent,

    /// <summary>By the lever rule, on translations only: the classical lumped-parameter model, which needs a finer mesh.</summary>
    Lumped,
}
