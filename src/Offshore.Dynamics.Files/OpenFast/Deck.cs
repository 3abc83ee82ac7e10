using static System.FormattableString;

namespace Offshore.Dynamics.Files;

/// <summary>
/// An OpenFAST input file. Values and tables are found by keyword, since each release moves the lines.
/// </summary>
internal sealed class Deck
{
    private const int MostBytes = 32 << 20;
    private const int MostLines = 500_000;

    // For each keyword, the lines that give it a value, and the keyword's column.
    private readonly ILookup<string, (int Line, int Column)> keywords;

    private Deck(string path, string text)
    {
        if (text.AsSpan().Count('\n') > MostLines)
            throw new InputException(Invariant($"{path}: the deck is longer than the limit of {MostLines:N0} lines"));
        Path = path;
        Lines = [.. text.Split('\n').Select((line, index) => new DeckLine(path, index + 1, line))];

        // The free title follows the first rule.
        int[] opening =
        [
            .. Enumerable
                .Range(0, Lines.Length)
                .Where(line => Lines[line].IsRule || Lines[line].Cells.Length > 0)
                .Take(2),
        ];
        int title = opening is [var rule, var next] && Lines[rule].IsRule ? next : -1;
        keywords = Lines
            .Select((line, index) => (Line: index, Column: KeywordColumn(line)))
            .Where(at => at.Column > 0 && at.Line != title)
            .ToLookup(at => Lines[at.Line].Cells[at.Column], StringComparer.OrdinalIgnoreCase);
    }

    public string Path { get; }

    public DeckLine[] Lines { get; }

    public static Deck Read(string path) => new(path, TextFile.Read(path, MostBytes));

    public int Count(string keyword) => keywords[keyword].Count();

    public bool Has(string keyword) => keywords.Contains(keyword);

    /// <summary>The values before a keyword. "1,5" could be one or two, so it is refused.</summary>
    public DeckLine Values(string keyword)
    {
        (int line, int column) = Only(keyword);
        return column > 1 && Lines[line].HasDecimalComma
            ? throw Lines[line].DecimalCommaError()
            : Lines[line].First(column);
    }

    /// <summary>The one value before a keyword.</summary>
    public DeckLine Value(string keyword) =>
        Values(keyword) is var line && line.Cells.Length == 1
            ? line
            : throw line.Error(Invariant($"{keyword} takes one value, not {line.Cells.Length}"));

    public DeckLine? Optional(string keyword) => Has(keyword) ? Value(keyword) : null;

    /// <summary>The value of the first keyword that the deck has, where releases differ in their spelling.</summary>
    public DeckLine AnyOf(params string[] spellings) => Value(Array.Find(spellings, Has) ?? spellings[0]);

    /// <summary>The value for one blade, whose keyword is written like PreCone(1) or like BldFile1.</summary>
    public DeckLine Indexed(string keyword, int index) =>
        AnyOf(Invariant($"{keyword}({index})"), Invariant($"{keyword}{index}"), Invariant($"{keyword}_{index}"));

    /// <summary>The number before a keyword, which must be in a range.</summary>
    public double Between(string keyword, double lowest, double highest) =>
        Value(keyword).Make(() => Require.Between(Value(keyword).Number(), lowest, highest, keyword));

    /// <summary>The whole number before a keyword, which must be in a range.</summary>
    public int Whole(string keyword, int lowest, int highest) =>
        Value(keyword).Make(() => Require.Between(Value(keyword).Integer(), lowest, highest, keyword));

    /// <summary>The path of a file that this deck names, which is relative to the deck's own folder.</summary>
    public string Beside(string file) =>
        System.IO.Path.Combine(System.IO.Path.GetDirectoryName(Path) ?? "", file.Replace('\\', '/'));

    /// <summary>The rows of the table whose length a keyword gives.</summary>
    public DeckLine[] Table(string keyword) => Table(keyword, Only(keyword).Line);

    public DeckLine[] Table(string keyword, int occurrence, int mostOccurrences) =>
        Count(keyword) > mostOccurrences
            ? throw Lines[keywords[keyword].Last().Line].Error($"{keyword} is given once too often")
            : Table(keyword, (Has(keyword) ? keywords[keyword].ElementAt(occurrence) : throw Missing(keyword)).Line);

    /// <summary>The rows of a table that has no count, found by the name of its first column.</summary>
    public DeckLine[] TableHeaded(string firstColumn) =>
        Array.FindIndex(Lines, line => line.Is(0, firstColumn)) is var header and >= 0
            ? RowsFrom(header)
            : throw Missing(firstColumn);

    /// <summary>From a keyword's line to the end of its section.</summary>
    public IEnumerable<DeckLine> SectionFrom(string keyword) =>
        Lines.Skip(Only(keyword).Line).TakeWhile(line => !line.IsRule);

    /// <summary>Rows by the number in their first column.</summary>
    public static Dictionary<int, DeckLine> ById(IEnumerable<DeckLine> rows, string kind)
    {
        var byId = new Dictionary<int, DeckLine>();
        foreach (DeckLine row in rows)
        {
            if (!byId.TryAdd(row.Integer(), row))
                throw row.Error(Invariant($"{kind} {row.Integer()} is given twice"));
        }
        return byId;
    }

    // The first cell may be anything, so that a bad value is reported as such and not as a missing keyword.
    private static int KeywordColumn(DeckLine line) =>
        line.Cells.Length < 2 ? -1 : Array.FindIndex(line.Cells, 1, cell => char.IsAsciiLetter(cell[0]));

    private static bool IsCount(DeckLine line) => line.Cells is [_, ['N' or 'n', _, _, _, _, ..], ..];

    private (int Line, int Column) Only(string keyword) =>
        keywords[keyword].ToArray() switch
        {
            [] => throw Missing(keyword),
            [var only] => only,
            [_, var second, ..] => throw Lines[second.Line].Error($"{keyword} is given twice"),
        };

    private InputException Missing(string keyword) => Lines[^1].Error($"the deck ends without giving {keyword}");

    private DeckLine[] Table(string keyword, int countLine)
    {
        DeckLine count = Lines[countLine];
        DeckLine[] rows = RowsFrom(countLine + 1);
        return rows.Length == count.Integer()
            ? rows
            : throw count.Error(Invariant($"{keyword} is {count.Integer()}, but its table has {rows.Length} rows"));
    }

    private DeckLine[] RowsFrom(int start)
    {
        int end = Array.FindIndex(Lines, start, line => line.IsRule || IsCount(line));
        if (end < 0)
            throw Lines[^1].Error("the deck ends in the middle of a table");
        DeckLine[] rows =
        [
            .. Lines[start..end]
                .Where(line => line.Cells.Length > 0)
                .SkipWhile(line => !line.Cells.Any(DeckLine.IsNumber)),
        ];
        return rows.FirstOrDefault(row => row.HasDecimalComma) is { } row ? throw row.DecimalCommaError() : rows;
    }
}
