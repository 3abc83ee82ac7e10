namespace Offshore.Dynamics.Files;

/// <summary>The sea-state cards that change members: GRPOV and MEMOV, and those of dummy structures.</summary>
internal sealed class SacsOverrides
{
    private readonly Omissions notes;
    private readonly Dictionary<string, List<SacsCard>> byGroup = [];
    private readonly Dictionary<string, List<SacsCard>> byMember = [];
    private readonly HashSet<List<SacsCard>> matched = [];
    private readonly HashSet<string> deletedGroups;

    public SacsOverrides(SacsFiles files)
    {
        notes = files.Notes;
        foreach (SacsCard card in files.TakeLatest("GRPOV"))
            Add(byGroup, card.Name(16, 18), card);
        foreach (SacsCard card in files.TakeLatest("MEMOV"))
            Add(byMember, KeyOf(card.Name(8, 11), card.Name(12, 15)), card);

        // The model finds the KEEP joints by itself, as those where the dummy members meet the structure.
        files.TakeBoth("DUMMY");
        files.TakeBoth("KEEP");
        DeletedJoints = files.TakeBoth("DELETE").SelectMany(card => card.Names(8, 76)).ToHashSet();
        deletedGroups = [.. files.TakeBoth("DELGRP").SelectMany(card => card.Text(7, 80).Split(' '))];
    }

    public IReadOnlySet<string> DeletedJoints { get; }

    /// <summary>Whether a member takes load and gives no stiffness.</summary>
    public bool IsDummy(string from, string to, string group) =>
        DeletedJoints.Contains(from) || DeletedJoints.Contains(to) || deletedGroups.Contains(group);

    /// <summary>The changes to one segment of a member: its own over its group's.</summary>
    public SacsChanges Of(string from, string to, string group, int segment)
    {
        List<SacsCard> shared = Find(byGroup, group);
        List<SacsCard> own = Find(byMember, KeyOf(from, to));
        SacsCard[] bySegment = [.. shared.Where(card => card.Text(6, 7) != "AL")];
        if (bySegment.Length > 0 && segment >= bySegment.Length)
        {
            notes.Add(
                bySegment[^1],
                "the group has more segments than overrides, and the last is taken for the rest; SACS may leave them "
                    + "unchanged"
            );
        }
        return shared
            .Except(bySegment)
            .Aggregate(SacsChanges.None, (changes, card) => changes.With(card))
            .With(bySegment.Take(segment + 1).LastOrDefault())
            .With(own.Take(segment + 1).LastOrDefault());
    }

    /// <summary>Lists the overrides that name nothing in the model.</summary>
    public void NoteUnmatched()
    {
        foreach (
            List<SacsCard> cards in byGroup.Values.Concat(byMember.Values).Where(cards => !matched.Contains(cards))
        )
            notes.Add(cards[0], "no member has this group or these joints, so it changes nothing: is the name right?");
    }

    private static string KeyOf(string first, string second) =>
        string.CompareOrdinal(first, second) < 0 ? $"{first}\n{second}" : $"{second}\n{first}";

    private List<SacsCard> Find(Dictionary<string, List<SacsCard>> table, string key)
    {
        if (!table.TryGetValue(key, out List<SacsCard>? cards))
            return [];
        matched.Add(cards);
        return cards;
    }

    private void Add(Dictionary<string, List<SacsCard>> table, string key, SacsCard card)
    {
        const int MostCards = 100;
        if (card.LoadCase is not null)
        {
            notes.Add(card, "an override within one load case is left out, so that case's weight or wave load differs");
            return;
        }
        if (card.Given(73, 76) is not null)
            notes.Add(card, SacsLoadModel.TangentialInertiaNote);
        table.TryAdd(key, []);
        table[key].Add(card);
        if (table[key].Count > MostCards)
            throw card.Error("one group or member has far more overrides than it can have segments");
    }
}
