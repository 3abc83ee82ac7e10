using Offshore.Dynamics.Fatigue;
using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Cli;

/// <summary>
/// Reads the value of <c>--trace</c>: <c>worst</c>, a joint, or a member with <c>:from</c>, <c>:to</c> or
/// <c>:along</c>.
/// </summary>
internal static class TracedWeld
{
    /// <summary>
    /// The way to pick the weld from a result. A wrong name is refused now, before anything is solved.
    /// </summary>
    public static Func<FatigueResult, ConnectionFatigue> Parse(string text, Structure structure)
    {
        if (structure.Joints.Any(joint => joint.Name == text))
            return result => result.Joint(text).Worst;
        if (text == "worst")
            return result => result.Joints[0].Worst;

        int colon = text.LastIndexOf(':');
        string member = text[..Math.Max(colon, 0)];
        string end = text[(colon + 1)..];
        bool isPile = structure.Piles.Any(pile => pile.Joint == member) && end == "pile";
        if (isPile || (end == "along" && structure.Members.Any(one => one.Name == member)))
            return result => Along(result, isPile ? $"pile '{member}'" : member);
        if (end is "from" or "to" && structure.Members.Any(one => one.Name == member))
            return result => result.Connection(member, end == "from" ? MemberEnd.From : MemberEnd.To);
        throw new InputException(
            "--trace takes 'worst', a joint, MEMBER:from, MEMBER:to, MEMBER:along or JOINT:pile, "
                + $"and '{text}' is none of these in this case"
        );
    }

    private static ConnectionFatigue Along(FatigueResult result, string member) =>
        result
            .Welds.Where(weld => weld.Connection.Member == member && weld.Connection.Distance is not null)
            .MinBy(weld => weld.LifeYears)
        ?? throw new InputException(
            $"no weld along '{member}' has a shorter life than those at its ends: trace one of them"
        );
}
