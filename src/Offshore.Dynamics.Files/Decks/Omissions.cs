using static System.FormattableString;

namespace Offshore.Dynamics.Files;

/// <summary>What a reader leaves out. Like entries are told once, at the first of them, with their number.</summary>
internal sealed class Omissions
{
    private const int MostNames = 12;
    private const int MostKinds = 200;

    private readonly List<(DeckEntry First, string What)> order = [];
    private readonly Dictionary<(string Keyword, string What), HashSet<DeckEntry>> entries = [];
    private readonly List<DeckEntry> harmless = [];

    /// <summary>Some names for a message, cut short if there are many.</summary>
    public static string List(IEnumerable<string> names)
    {
        string[] all = [.. names.Distinct()];
        string shown = string.Join(", ", all.Take(MostNames));
        return all.Length > MostNames ? Invariant($"{shown} and {all.Length - MostNames} more") : shown;
    }

    /// <summary>Notes something that is left out or approximated, with what that can do to the result.</summary>
    public void Add(DeckEntry entry, string what)
    {
        if (!entries.TryGetValue((entry.Keyword, what), out HashSet<DeckEntry>? alike))
        {
            if (order.Count == MostKinds)
                throw entry.Error(Invariant($"over {MostKinds} kinds of line cannot be read: is the file damaged?"));
            alike = [];
            entries[(entry.Keyword, what)] = alike;
            order.Add((entry, what));
        }
        alike.Add(entry);
    }

    /// <summary>Notes an entry that no result depends on, such as a request for a report.</summary>
    public void AddHarmless(DeckEntry entry) => harmless.Add(entry);

    public IEnumerable<AnalysisWarning> ToWarnings()
    {
        foreach ((DeckEntry first, string what) in order)
        {
            int count = entries[(first.Keyword, what)].Count;
            string more = count > 1 ? Invariant($" (and {count - 1} more)") : "";
            yield return new("not-modelled", $"{first.Place}: {first.Keyword}{more}: {what}");
        }
        foreach (IGrouping<string, DeckEntry> file in harmless.GroupBy(entry => entry.Path))
        {
            string keywords = string.Join(", ", file.Select(entry => entry.Keyword).Distinct());
            yield return new("unused-input", $"{file.First().Place} on: these change no result here: {keywords}");
        }
    }
}
