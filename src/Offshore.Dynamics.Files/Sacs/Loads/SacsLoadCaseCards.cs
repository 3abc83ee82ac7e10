namespace Offshore.Dynamics.Files;

/// <summary>
/// The LOADCN cards of the model and the sea-state file, and the cards within them. A load case acts only where it is
/// named, so those of both files are kept; FILE settles which has a name that is in both.
/// </summary>
internal sealed class SacsLoadCaseCards
{
    private readonly SacsFiles files;
    private readonly Dictionary<string, SacsCard> byName = [];
    private readonly HashSet<SacsCard> kept;

    public SacsLoadCaseCards(SacsFiles files)
    {
        this.files = files;
        bool modelWins = files.TakeLatest("FILE").FirstOrDefault()?[6] == 'J';
        foreach (SacsCard card in files.TakeBoth("LOADCN"))
        {
            string name = card.Name(7, 10);
            if (byName.TryAdd(name, card))
                continue;
            if (byName[name].Path == card.Path)
                throw card.Error($"load case '{name}' is given twice");
            files.Notes.Add(
                modelWins ? card : byName[name],
                "the other file has a load case of this name, which is used"
            );
            byName[name] = modelWins ? byName[name] : card;
        }
        kept = [.. byName.Values];
        foreach (SacsCard card in files.Loading.SelectMany(file => file.Cards))
            card.IsUsed |= card.LoadCase is not null && !kept.Contains(card.LoadCase);
    }

    public IReadOnlyDictionary<string, SacsCard> ByName => byName;

    /// <summary>The cards of a kind within the load cases, without marking them as used.</summary>
    public IEnumerable<SacsCard> Peek(string keyword) =>
        files
            .Loading.SelectMany(file => file.Peek(keyword))
            .Where(card => card.LoadCase is { } own && kept.Contains(own));

    /// <summary>The cards of a kind within the load cases, which then count as used.</summary>
    public SacsCard[] Take(string keyword)
    {
        SacsCard[] cards = [.. Peek(keyword)];
        foreach (SacsCard card in cards)
            card.IsUsed = true;
        return cards;
    }
}
