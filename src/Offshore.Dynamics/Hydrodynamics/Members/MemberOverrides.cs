using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Hydrodynamics;

/// <summary>A load model's overrides, checked against a structure's names.</summary>
internal sealed class MemberOverrides
{
    private readonly Dictionary<string, LoadOverride> byMember = [];
    private readonly Dictionary<string, LoadOverride> byGroup = [];
    private readonly int memberCount;

    public MemberOverrides(Structure structure, LoadModel loads)
    {
        memberCount = structure.Members.Count;
        if (loads.Overrides.Count == 0)
            return;
        HashSet<string> members = [.. structure.Members.Select(member => member.Name)];
        HashSet<string> groups = [.. structure.Members.Select(member => member.Group).OfType<string>()];
        foreach (LoadOverride entry in loads.Overrides)
        {
            if (entry.Member is { } member)
                Add(byMember, "member", member, members, entry);
            else
                Add(byGroup, "group", entry.Group!, groups, entry);
        }
    }

    /// <summary>Gives a member's own values over its group's, or null if it has neither.</summary>
    public LoadOverride? Of(MemberLine line)
    {
        // A pile is named after its joint, and a member may have the same name.
        if (line.Owner.Index >= memberCount)
            return null;
        Member member = line.Member;
        LoadOverride? own = byMember.GetValueOrDefault(member.Name);
        LoadOverride? shared = member.Group is { } group ? byGroup.GetValueOrDefault(group) : null;
        return own is not null && shared is not null ? own.Over(shared) : own ?? shared;
    }

    private static void Add(
        Dictionary<string, LoadOverride> table,
        string kind,
        string name,
        HashSet<string> known,
        LoadOverride entry
    )
    {
        if (!known.Contains(name))
            throw Require.Unknown(kind, name, known, "the overrides of the water's load");
        if (!table.TryAdd(name, entry))
            throw new InputException($"{kind} '{name}' is given two overrides of the water's load: join them into one");
    }
}
