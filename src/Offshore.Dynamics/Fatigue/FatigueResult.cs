using System.Collections.Immutable;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Waves;
using static System.FormattableString;

namespace Offshore.Dynamics.Fatigue;

/// <summary>The fatigue of a structure in a climate.</summary>
public sealed class FatigueResult
{
    internal FatigueResult(
        WetModel model,
        WaveClimate climate,
        FatigueOptions options,
        ConnectionFatigue[] connections,
        ImmutableArray<(string, MemberEnd)> notAssessed,
        LongTermResponse? longTerm,
        ImmutableArray<AnalysisWarning> warnings
    )
    {
        Model = model;
        Climate = climate;
        Options = options;
        NotAssessed = notAssessed;
        LongTerm = longTerm;
        Warnings = warnings;
        Welds = [.. connections];
        Joints =
        [
            .. connections
                .OrderBy(end => end.LifeYears)
                .GroupBy(end => end.Connection.Site)
                .Select(ends => new JointFatigue([.. ends])),
        ];
    }

    /// <summary>The structure in its water.</summary>
    public WetModel Model { get; }

    /// <summary>The climate that it was solved for.</summary>
    public WaveClimate Climate { get; }

    /// <summary>The options that it was solved with.</summary>
    public FatigueOptions Options { get; }

    /// <summary>
    /// Every welded joint, the shortest life first. There is at least one. Joints of the model that lie within one
    /// welded joint are listed once, and a weld along a member goes with the nearer joint.
    /// </summary>
    public ImmutableArray<JointFatigue> Joints { get; }

    /// <summary>Every weld of <see cref="Joints"/>, member by member.</summary>
    public ImmutableArray<ConnectionFatigue> Welds { get; }

    /// <summary>
    /// The ends that were skipped, are not at the chosen joints, or are not of tubes and have no factors.
    /// </summary>
    public ImmutableArray<(string Member, MemberEnd End)> NotAssessed { get; }

    /// <summary>
    /// The long-term distributions of <see cref="FatigueOptions.LongTermQuantities"/>; null if there are none.
    /// </summary>
    public LongTermResponse? LongTerm { get; }

    /// <summary>The warnings of the model, the climate, the sea states (one of each kind) and the joints.</summary>
    public ImmutableArray<AnalysisWarning> Warnings { get; }

    /// <summary>The joint of that name.</summary>
    /// <exception cref="InputException">No such joint was assessed.</exception>
    public JointFatigue Joint(string name) =>
        Joints.FirstOrDefault(joint => joint.Connections.Any(weld => IsAt(weld.Connection, name)))
        ?? throw Require.Unknown(
            "assessed joint",
            Require.Name(name, "the joint's name"),
            Joints.Select(joint => joint.Name)
        );

    /// <summary>Gives the fatigue result of the weld at one end of the member of that name.</summary>
    /// <exception cref="InputException">No such end was assessed.</exception>
    public ConnectionFatigue Connection(string member, MemberEnd end) =>
        Welds.FirstOrDefault(weld => weld.Connection.IsAt(member, end))
        ?? throw Require.Unknown(
            "assessed end of member",
            Require.Name(member, "the member's name"),
            Welds.Select(weld => weld.Connection).Where(weld => weld.IsAt(weld.Member, end)).Select(weld => weld.Member)
        );

    /// <summary>The joint with the shortest life.</summary>
    public override string ToString() => $"shortest life at {Joints[0]}";

    private bool IsAt(Connection weld, string joint) =>
        weld.Joint == joint
        || weld.Site == joint
        || weld.Absorbed.Any(end =>
            WeldPlace.AtEnd(Model.Frame, Model.Frame.FindMember(end.Member), end.End).Joint == joint
        );
}

/// <summary>The fatigue of the welds at one joint.</summary>
public sealed class JointFatigue
{
    internal JointFatigue(ImmutableArray<ConnectionFatigue> connections) => Connections = connections;

    /// <summary>The name of the model's joint at the weld with the shortest life.</summary>
    public string Name => Worst.Connection.Joint;

    /// <summary>The position of that joint, or of that weld if it lies along a member, m.</summary>
    public Vector3D Position => Worst.Connection.Position;

    /// <summary>The welds here, the shortest life first.</summary>
    public ImmutableArray<ConnectionFatigue> Connections { get; }

    /// <summary>The weld with the shortest life.</summary>
    public ConnectionFatigue Worst => Connections[0];

    /// <inheritdoc cref="ConnectionFatigue.LifeYears"/>
    public double LifeYears => Worst.LifeYears;

    /// <summary>The name and the life.</summary>
    public override string ToString() => Invariant($"joint '{Name}': {LifeYears:G3} years");
}
