using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Fatigue;

/// <summary>Decides what a result lists, of all the places that were assessed.</summary>
internal static class WeldListing
{
    /// <summary>
    /// Every real weld; and of a member's stations the worst, if its life is shorter than that of all those welds.
    /// </summary>
    public static ConnectionFatigue[] Listed(ConnectionFatigue[] assessed)
    {
        var byMember = (
            from weld in assessed
            from member in weld.Connection.Absorbed.Select(end => end.Member).Prepend(weld.Connection.Member)
            group weld by member
        );
        HashSet<ConnectionFatigue> governing =
        [
            .. byMember.Select(welds => welds.MinBy(weld => (weld.LifeYears, weld.Connection.IsStation))!),
        ];
        return [.. assessed.Where(weld => !weld.Connection.IsStation || governing.Contains(weld))];
    }

    /// <summary>The members' ends that are no part of any of these welds.</summary>
    public static IEnumerable<(string Member, MemberEnd End)> LeftOut(
        Structure structure,
        IEnumerable<Connection> connections
    ) =>
        structure
            .Members.SelectMany(_ => Enum.GetValues<MemberEnd>(), (member, end) => (member.Name, end))
            .Except(
                connections.SelectMany(weld =>
                    weld.Distance is null ? weld.Absorbed.Add((weld.Member, weld.End)) : weld.Absorbed
                )
            );
}
