using static System.FormattableString;

namespace Offshore.Dynamics.Files;

/// <summary>The cards of one SACS file, up to its first END.</summary>
internal sealed class SacsFile
{
    private const int MostBytes = 128 << 20;
    private const int Width = 80;

    private readonly List<SacsCard> cards = [];
    private readonly ILookup<string, SacsCard> byKeyword;

    /// <param name="path">The file.</param>
    /// <param name="units">Its units if it names none.</param>
    /// <param name="notes">Where to list what is doubtful.</param>
    public SacsFile(string path, SacsUnits units, Omissions notes)
    {
        Path = path;
        string text = TextFile.Read(path, MostBytes);
        if (text.AsSpan().Count('\n') > DeckEntry.MostEntries)
            throw new InputException(
                Invariant($"{path}: the file has more than the limit of {DeckEntry.MostEntries} lines")
            );
        Split(text.Split('\n'), notes);
        byKeyword = cards.ToLookup(card => card.Keyword);
        Units = SacsUnits.NamedBy(First("OPTIONS"), 14)
            ?? SacsUnits.NamedBy(First("LDOPT"), 53)
            ?? SacsUnits.NamedBy(First("DYNOPT"), 10)
            ?? SacsUnits.NamedBy(First("PSIOPT"), 10)
            ?? units;
        SacsCard? loadCase = null;
        foreach (SacsCard card in cards)
        {
            SacsKeywords.Admit(card);
            card.Units = Units;
            loadCase = card.Keyword switch
            {
                "LOADCN" => card,
                "LCOMB" => null,
                _ => loadCase,
            };
            card.LoadCase = loadCase;
        }
        RequireZUp(First("LDOPT"), 15);
        RequireZUp(First("DYNOPT"), 8);
        RequireZUp(First("PSIOPT"), 8);
    }

    public string Path { get; }

    public string? Title { get; private set; }

    public SacsUnits Units { get; }

    public IReadOnlyList<SacsCard> Cards => cards;

    public bool Has(string keyword) => byKeyword.Contains(keyword);

    /// <summary>Every card of a kind, without marking it as used.</summary>
    public IEnumerable<SacsCard> Peek(string keyword) => byKeyword[keyword];

    /// <summary>Every card of a kind, which then counts as used.</summary>
    public IEnumerable<SacsCard> Take(string keyword)
    {
        foreach (SacsCard card in byKeyword[keyword])
            card.IsUsed = true;
        return byKeyword[keyword];
    }

    /// <summary>The first card of a kind, which then counts as used, or null.</summary>
    public SacsCard? First(string keyword)
    {
        SacsCard? card = byKeyword[keyword].FirstOrDefault();
        card?.IsUsed = true;
        return card;
    }

    private static void RequireZUp(SacsCard? card, int column)
    {
        if (card?.Text(column, column + 1) is not (null or "" or "+Z" or "Z"))
            throw card.Error("only a model whose vertical axis is +Z is read");
    }

    private static bool IsSkipped(string line) => string.IsNullOrWhiteSpace(line) || line[0] == '*';

    private static bool IsEnd(string line) => line == "END" || line.StartsWith("END ", StringComparison.Ordinal);

    // A title stands just before OPTIONS, and can start with any word, even a keyword.
    private static int TitleLine(string[] lines)
    {
        int options = Array.FindIndex(lines, line => line.StartsWith("OPTIONS", StringComparison.Ordinal));
        int[] before =
        [
            .. Enumerable
                .Range(0, Math.Max(options, 0))
                .Where(index => !IsSkipped(lines[index]) && SacsKeywords.Of(lines[index]) != "LDOPT"),
        ];
        if (before is [var only] && SacsKeywords.Of(lines[only]) is not ("LCSEL" or "LCFAC" or "FILE"))
            return only;
        int first = Array.FindIndex(lines, line => !IsSkipped(line) && SacsKeywords.Of(line) != "LDOPT");
        return first >= 0 && SacsKeywords.Of(lines[first]) is null && !IsEnd(lines[first]) ? first : -1;
    }

    private void Split(string[] lines, Omissions notes)
    {
        int title = TitleLine(lines);
        for (int index = 0; index < lines.Length; index++)
        {
            string line = lines[index][..Math.Min(lines[index].Length, Width)].TrimEnd();
            if (index == title)
                Title = line.Trim();
            if (index == title || IsSkipped(line))
                continue;
            if (IsEnd(line))
            {
                NoteCardsAfterEnd(lines, index, notes);
                return;
            }
            string keyword = SacsKeywords.Of(line) ?? TextFile.Quote(line.TrimStart().Split(' ')[0]);
            var card = new SacsCard(Path, index + 1, keyword, line) { Previous = cards.LastOrDefault() };
            if (line.Contains('\t', StringComparison.Ordinal))
                throw card.Error("the line holds a tab, so its columns cannot be told: use blanks");
            if (line != keyword || keyword == "LOADCN")
                cards.Add(card);
        }
        if (cards.Count > 0)
            notes.Add(cards[^1], "the file ends without END: if it was cut short, parts or loads are missing");
    }

    // What follows END is as a rule the graphical editor's, and starts with a blank.
    private void NoteCardsAfterEnd(string[] lines, int end, Omissions notes)
    {
        int stray = Array.FindIndex(lines, end + 1, line => SacsKeywords.Of(line) is not null);
        if (stray >= 0)
        {
            notes.Add(
                new SacsCard(Path, stray + 1, SacsKeywords.Of(lines[stray])!, lines[stray]),
                "this and all later cards come after END, and are left out, as they are in SACS"
            );
        }
    }
}
