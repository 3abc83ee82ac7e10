using System.Text.RegularExpressions;

namespace Offshore.Dynamics.Files;

/// <summary>
/// Finds where a table's numbers start, and which of the rows above them name the columns and give the units.
/// </summary>
internal sealed partial class TableLayout
{
    public const int SampledRows = 300;
    private const int MostRemarks = 3000;
    private const int MostColumns = 5000;
    private const int MostHeaderRows = 6;
    private readonly List<Row> rows;
    private readonly bool spaced;
    private readonly Func<string, bool> isKnownName;
    private readonly int width;
    private readonly int[] valueColumns;

    private TableLayout(List<Row> rows, bool spaced, Func<string, bool> isKnownName)
    {
        this.rows = rows;
        this.spaced = spaced;
        this.isKnownName = isKnownName;
        Row[] typical = [.. rows.Where(row => !row.IsRemark && row.Cells.Any(CellText.IsValue)).TakeLast(30)];
        width = typical.GroupBy(row => row.Width).MaxBy(alike => (alike.Count(), alike.Key))?.Key ?? 0;
        valueColumns =
        [
            .. Enumerable
                .Range(0, width)
                .Where(column => 2 * typical.Count(row => CellText.IsWord(row[column])) <= typical.Length),
        ];
    }

    public TableColumn[] Columns { get; private set; } = [];

    /// <summary>The text above the names, a string to each row.</summary>
    public string[] Titles { get; private set; } = [];

    /// <summary>The first rows of numbers.</summary>
    public string[][] Sample { get; private set; } = [];

    /// <summary>The number of the first row of numbers.</summary>
    public int FirstRow { get; private set; }

    /// <summary>Null if there are no rows of numbers.</summary>
    /// <param name="cursor">Before the table's first row. It is moved on.</param>
    /// <param name="spaced">Whether white space parts the cells.</param>
    /// <param name="isKnownName">Whether a cell names a column that the reader knows.</param>
    public static TableLayout? Find(RowCursor cursor, bool spaced, Func<string, bool> isKnownName)
    {
        List<Row> rows = [];
        int remarks = 0;
        while (rows.Count - remarks < SampledRows && remarks < MostRemarks && cursor.MoveNext())
        {
            if (cursor.Count > MostColumns)
                return null;
            rows.Add(new(cursor.Number, cursor.ToCells(), (cursor as TextCursor)?.Line.ToString()));
            remarks += rows[^1].IsRemark ? 1 : 0;
        }
        var layout = new TableLayout(FirstTable(rows, isKnownName), spaced, isKnownName);
        int first = layout.FindFirstRow();
        if (first < 0)
            return null;
        layout.FirstRow = rows[first].Number;
        layout.Sample =
        [
            .. rows.Skip(first).Where(row => !row.IsRemark && layout.HasValues(row)).Select(row => row.Cells),
        ];
        layout.ReadHeader(first);
        return layout;
    }

    // Of joined files, the rows up to where the names of the first come again.
    private static List<Row> FirstTable(List<Row> rows, Func<string, bool> isKnownName)
    {
        HashSet<string> names = [];
        bool underNames = false;
        for (int at = 0; at < rows.Count; at++)
        {
            if (rows[at].Cells.Any(CellText.IsValue))
                underNames |= names.Count > 1 && !rows[at].IsRemark && !rows[at].Cells.Any(CellText.IsWord);
            else if (!underNames)
                names.UnionWith(rows[at].Cells.Where(isKnownName));
            else if (rows[at].Cells.Count(names.Contains) > 1)
                return rows[..at];
        }
        return rows;
    }

    private static bool IsUnits(string[] cells) =>
        2 * cells.Count(cell => cell is ['(' or '[', ..] || Units.IsUnit(cell)) > cells.Count(cell => cell.Length > 0);

    private bool HasValues(Row row) => valueColumns.Any(column => CellText.IsValue(row[column]));

    private bool IsData(Row row) =>
        !row.IsRemark
        && HasValues(row)
        && !valueColumns.Any(column => CellText.IsWord(row[column]))
        && (spaced ? row.Width == width : row.Cells.Length >= Math.Min(2, width));

    private int FindFirstRow()
    {
        bool StartsRun(int at) => IsData(rows[at]) && rows.Skip(at).Where(row => !row.IsRemark).Take(2).All(IsData);
        int first = Enumerable.Range(0, rows.Count).FirstOrDefault(StartsRun, rows.FindIndex(IsData));

        // A damaged row near the top belongs to the body, where it is refused by name.
        for (int at = first - 1; at >= 0 && !rows[at].IsRemark && HasValues(rows[at]); at--)
        {
            if (rows[at].Cells.Any(isKnownName))
                break;
            bool underNames = at > 0 && !HasValues(rows[at - 1]) && rows[at - 1].Cells.Count(isKnownName) > 1;
            if (IsData(rows[at]) || (underNames && !rows[at].Cells.Any(Units.IsUnit)))
                first = at;
        }
        return first;
    }

    private void ReadHeader(int first)
    {
        List<(int At, string[] Cells)> fitting = [];
        for (int at = Math.Max(0, first - MostHeaderRows); at < first; at++)
        {
            if (Fit(rows[at]) is { } cells && !cells.All(cell => cell.Trim('-', '=', '_', '+', ':').Length == 0))
                fitting.Add((at, cells));
        }

        // A site's details may stand above as a small table of their own.
        int lastNames = fitting.FindLastIndex(row => row.Cells.Count(isKnownName) > 1 && !IsUnits(row.Cells));
        if (lastNames > 0 && rows[fitting[lastNames].At - 1].Cells.Any(CellText.IsValue))
            fitting.RemoveRange(0, lastNames);
        (int At, string[] Cells) names = fitting
            .OrderBy(row => (!IsUnits(row.Cells), row.Cells.Count(isKnownName), row.At))
            .LastOrDefault((first, []));
        string[][] below = [.. fitting.Where(row => row.At > names.At).Select(row => row.Cells)];
        int count = Math.Max(width, Array.FindLastIndex(names.Cells, cell => cell.Length > 0) + 1);
        Columns =
        [
            .. Enumerable
                .Range(0, count)
                .Select(column => new TableColumn(
                    column,
                    names.Cells.ElementAtOrDefault(column) ?? "",
                    string.Join(' ', below.Select(cells => cells.ElementAtOrDefault(column))).Trim()
                )),
        ];
        Titles =
        [
            .. rows.Take(first)
                .Where((_, at) => at < names.At || !fitting.Exists(row => row.At == at))
                .Select(row => string.Join(' ', row.Cells).Trim()),
        ];
    }

    // The row's cells, one to each column, or null if it cannot be a row of the header.
    private string[]? Fit(Row row)
    {
        if (!spaced)
        {
            string[] cells = [Unmarked(row[0]), .. row.Cells.Skip(1)];
            bool lacksCorner = cells.Length == width - 1 && CountsRows();
            return lacksCorner ? ["", .. cells]
                : cells.Length >= width ? cells
                : null;
        }
        string line = Unmarked(row.Line ?? "");
        string[][] splits =
        [
            [.. NameWithUnit().Matches(line).Select(name => name.Value.Trim('"', ','))],
            [.. Bracketed().Matches(line).Select(name => name.Value.Trim('"', ','))],
            line.Split('\t', StringSplitOptions.TrimEntries),
            WideGap().Split(line),
        ];
        if (Array.Find(splits, cells => cells.Length == width) is { } exact)
            return exact;

        // One name may stand over both a date and a time of day, and none over the rows' numbers.
        int clock = Array.FindIndex(Sample[0], cell => TimeText.TryParseClock(cell, out _));
        if (Array.Find(splits, cells => cells.Length == width - 1) is not { } shorter)
            return null;
        return clock > 0 && clock < width ? [.. shorter[..clock], "", .. shorter[clock..]]
            : CountsRows() ? ["", .. shorter]
            : null;
    }

    private bool CountsRows() => Table.IsCounter(Sample.Select(cells => cells[0]));

    private static string Unmarked(string text) => text.Trim().TrimStart('#', '%', '!', '$').Trim();

    [GeneratedRegex(
        """
            "[^"]*"|[^\s\[(]+(\s*[\[(][^\])]*[\])])*
            """
    )]
    private static partial Regex NameWithUnit();

    [GeneratedRegex(@"[\[(][^\])]*[\])]|\S+")]
    private static partial Regex Bracketed();

    [GeneratedRegex(@"\s{2,}|\t|[,;]\s*")]
    private static partial Regex WideGap();

    private sealed record Row(int Number, string[] Cells, string? Line)
    {
        public bool IsRemark { get; } = CellText.StartsRemark(Array.Find(Cells, cell => cell.Length > 0));

        public int Width { get; } = Array.FindLastIndex(Cells, cell => cell.Length > 0) + 1;

        public string this[int column] => column < Cells.Length ? Cells[column] : "";
    }
}
