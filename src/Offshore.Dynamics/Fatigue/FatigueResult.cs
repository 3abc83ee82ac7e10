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
        Joints =
        [
            .. connections
                .OrderBy(end => end.LifeYears)
                .GroupBy(end => end.Connection.Joint)
                .Select(ends => new JointFatigue([.. ends])),
        ];
    }

    /// <summary>The structure in its water.</summary>
    public WetModel Model { get; }

    /// <summary>The climate that it was solved for.</summary>
    public WaveClimate Climate { get; }

    /// <summary>The options that it was solved with.</summary>
    public FatigueOptions Options { get; }

    /// <summary>Every joint with an assessed weld, the shortest life first. There is at least one.</summary>
    public ImmutableArray<JointFatigue> Joints { get; }

    /// <summary>The ends that were skipped, or are not of tubes and were given no factors.</summary>
    public ImmutableArray<(string Member, MemberEnd End)> NotAssessed { get; }

    /// <summary>Of <see cref="FatigueOptions.LongTermQuantities"/>; null if there are none.</summary>
    public LongTermResponse? LongTerm { get; }

    /// <summary>Those of the model, the climate, the sea states (one of each kind) and the joints.</summary>
    public ImmutableArray<AnalysisWarning> Warnings { get; }

    /// <summary>The joint of that name.</summary>
    /// <exception cref="InputException">No such joint was assessed.</exception>
    public JointFatigue Joint(string name) =>
        Joints.FirstOrDefault(joint => joint.Name == name)
        ?? throw Require.Unknown(
            "assessed joint",
            Require.Name(name, "the joint's name"),
            Joints.Select(joint => joint.Name)
        );

    /// <summary>One end of the member of that name.</summary>
    /// <exception cref="InputException">No such end was assessed.</exception>
    public ConnectionFatigue Connection(string member, MemberEnd end)
    {
        ConnectionFatigue[] ends =
        [
            .. Joints.SelectMany(joint => joint.Connections).Where(weld => weld.Connection.End == end),
        ];
        return ends.FirstOrDefault(weld => weld.Connection.Member == member)
            ?? throw Require.Unknown(
                "assessed end of member",
                Require.Name(member, "the member's name"),
                ends.Select(one => one.Connection.Member)
            );
    }

    /// <summary>The joint with the shortest life.</summary>
    public override string ToString() => $"shortest life at {Joints[0]}";
}

/// <summary>The fatigue of the welds at one joint.</summary>
public sealed class JointFatigue
{
    internal JointFatigue(ImmutableArray<ConnectionFatigue> connections) => Connections = connections;

    /// <summary>The joint's name.</summary>
    public string Name => Worst.Connection.Joint;

    /// <summary>m.</summary>
    public Vector3D Position => Worst.Connection.Position;

    /// <summary>The members' ends here, the shortest life first.</summary>
    public ImmutableArray<ConnectionFatigue> Connections { get; }

    /// <summary>The end with the shortest life.</summary>
    public ConnectionFatigue Worst => Connections[0];

    /// <inheritdoc cref="ConnectionFatigue.LifeYears"/>
    public double LifeYears => Worst.LifeYears;

    /// <summary>The name and the life.</summary>
    public override string ToString() => Invariant($"joint '{Name}': {LifeYears:G3} years");
}
