namespace Offshore.Dynamics.FiniteElements;

/// <summary>A set of static loads that act together.</summary>
/// <remarks>Setting a value that is missing or out of its range throws <see cref="InputException"/>.</remarks>
public sealed record StaticLoads
{
    /// <summary>The forces and moments on joints.</summary>
    public IReadOnlyList<JointLoad> Joints
    {
        get;
        init => field = Require.List(value, "the list of joint loads");
    } = ValueList<JointLoad>.Empty;

    /// <summary>The forces spread along members.</summary>
    public IReadOnlyList<MemberLoad> Members
    {
        get;
        init => field = Require.List(value, "the list of member loads");
    } = ValueList<MemberLoad>.Empty;

    /// <summary>The forces of any shape along members.</summary>
    public IReadOnlyList<PiecewiseLoad> Piecewise
    {
        get;
        init => field = Require.List(value, "the list of piecewise loads");
    } = ValueList<PiecewiseLoad>.Empty;

    /// <summary>The forces at points of members.</summary>
    public IReadOnlyList<MemberPointLoad> MemberPoints
    {
        get;
        init => field = Require.List(value, "the list of point loads on members");
    } = ValueList<MemberPointLoad>.Empty;

    /// <summary>
    /// The load cases among the structure's <see cref="Structure.LoadCases"/> that act too, each with its factor.
    /// </summary>
    public IReadOnlyList<FactoredCase> Cases
    {
        get;
        init => field = Require.List(value, "the list of load cases that act");
    } = ValueList<FactoredCase>.Empty;

    /// <summary>
    /// Whether the structure's weight acts; on a wet model, with growth and flood water, less buoyancy.
    /// </summary>
    public bool Weight { get; init; }

    internal bool LeavePlane =>
        Joints.Any(load => (load.Force.Y, load.Moment.X, load.Moment.Z) != default)
        || Members.Any(load => (load.AtFrom.Y, load.AtTo.Y) != default)
        || MemberPoints.Any(load => load.Force.Y != 0)
        || Piecewise.Any(load => load.Intensities.Any(piece => piece.Y != 0));
}

/// <summary>A force and a moment on a joint, in global axes.</summary>
public sealed record JointLoad
{
    /// <summary>A force in N and a moment in N m on the named joint.</summary>
    /// <exception cref="InputException">The name is empty or a value is not finite.</exception>
    public JointLoad(string joint, Vector3D force, Vector3D moment = default)
    {
        Joint = Require.Name(joint, "a load's joint");
        Force = Require.Finite(force, $"the force on joint '{joint}'");
        Moment = Require.Finite(moment, $"the moment on joint '{joint}'");
    }

    /// <summary>The name of the joint.</summary>
    public string Joint { get; }

    /// <summary>The force on the joint, in N.</summary>
    public Vector3D Force { get; }

    /// <summary>The moment on the joint, in N m.</summary>
    public Vector3D Moment { get; }
}

/// <summary>A force per length on a member, in global axes, linear between its two ends.</summary>
public sealed record MemberLoad
{
    /// <summary>A load in N/m at each end of the named member.</summary>
    /// <exception cref="InputException">The name is empty or a value is not finite.</exception>
    public MemberLoad(string member, Vector3D atFrom, Vector3D atTo)
    {
        Member = Require.Name(member, "a load's member");
        AtFrom = Require.Finite(atFrom, $"the load on member '{member}'");
        AtTo = Require.Finite(atTo, $"the load on member '{member}'");
    }

    /// <summary>The name of the member.</summary>
    public string Member { get; }

    /// <summary>The intensity where it starts, N/m.</summary>
    public Vector3D AtFrom { get; }

    /// <summary>The intensity where it ends, N/m.</summary>
    public Vector3D AtTo { get; }

    /// <summary>The distance from the member's first end to the start of the load, in m.</summary>
    /// <exception cref="InputException">The value is negative or not finite.</exception>
    public double Distance
    {
        get;
        init => field = Require.NotNegative(value, $"the distance of a load along member '{Member}'");
    }

    /// <summary>The length that it covers, m. Left out, it runs to the member's second end.</summary>
    /// <exception cref="InputException">The value is not positive.</exception>
    public double? Length
    {
        get;
        init => field = Require.Positive(value, $"the length of a load along member '{Member}'");
    }
}
