using static System.FormattableString;

namespace Offshore.Dynamics.Files;

/// <summary>
/// A table of named columns, of any length, in delimited text or a worksheet. Only its first rows are kept; the rest
/// are read as a <see cref="TableBody"/> steps through them. A <see cref="ColumnFinder"/> gives the columns their
/// roles.
/// </summary>
internal sealed class Table
{
    private readonly RowCursor start;
    private readonly TableLayout layout;

    private Table(string source, RowCursor start, TableLayout layout, bool spaced, Func<string, bool> isKnownName)
    {
        Source = source;
        this.start = start;
        this.layout = layout;
        IsSpaced = spaced;
        IsKnownName = isKnownName;
        string[] numbers = [.. layout.Sample.SelectMany(row => row).Where(CellText.IsNumber)];
        AllowsDecimalComma =
            numbers.Any(cell => cell.Contains(',', StringComparison.Ordinal))
            || !numbers.Any(cell => cell.Contains('.', StringComparison.Ordinal));
    }

    /// <summary>The file, and the worksheet if there is one, for messages.</summary>
    public string Source { get; }

    public IReadOnlyList<TableColumn> Columns => layout.Columns;

    /// <summary>The text above the names, a string to each row.</summary>
    public IReadOnlyList<string> Titles => layout.Titles;

    /// <summary>Between spaces a blank cell leaves no trace, so every row must be full.</summary>
    public bool IsSpaced { get; }

    /// <summary>False where the first rows show that the decimal mark is a point.</summary>
    public bool AllowsDecimalComma { get; }

    public Func<string, bool> IsKnownName { get; }

    /// <summary>The table in a text file, or on the first sheet of a workbook that holds one.</summary>
    /// <param name="path">The file, which may be gzipped.</param>
    /// <param name="isKnownName">
    /// Whether a cell names a column that the reader knows; it picks the row of names.
    /// </param>
    public static Table Read(string path, Func<string, bool> isKnownName) =>
        Parse(TextFile.ReadBytes(path), path, isKnownName);

    public static Table Parse(byte[] bytes, string path, Func<string, bool> isKnownName)
    {
        if (!Workbook.IsWorkbook(bytes))
        {
            string text = TextFile.Decode(bytes, path);
            return Of(text, path, isKnownName) ?? throw NoNumbers(path, text);
        }
        foreach (Sheet sheet in Workbook.Read(bytes, path))
        {
            if (Of(sheet, isKnownName) is { } table)
            {
                sheet.RequireValues();
                return table;
            }
        }
        throw NoNumbers(path, "");
    }

    /// <summary>Null if the text has no rows of numbers.</summary>
    public static Table? Of(string text, string path, Func<string, bool> isKnownName)
    {
        char delimiter = Delimiters.Of(text);
        return Of(new TextCursor(text, delimiter), path, delimiter == ' ', isKnownName);
    }

    /// <summary>Null if the sheet has no rows of numbers.</summary>
    public static Table? Of(Sheet sheet, Func<string, bool> isKnownName) =>
        Of(new SheetCursor(sheet), sheet.Source, spaced: false, isKnownName);

    /// <summary>The table that starts at a cursor's next row; null if no rows of numbers follow.</summary>
    public static Table? Of(RowCursor start, string source, bool spaced, Func<string, bool> isKnownName) =>
        TableLayout.Find(start.Copy(), spaced, isKnownName) is { } layout
            ? new(source, start, layout, spaced, isKnownName)
            : null;

    /// <summary>Whether cells are whole numbers that rise by one, as the numbers of rows do.</summary>
    public static bool IsCounter(IEnumerable<string> cells)
    {
        double[] numbers = [.. cells.Select(cell => TextFile.TryParseNumber(cell, out double value) ? value : 0.5)];
        return numbers.Length > 1
            && double.IsInteger(numbers[0])
            && numbers.Select((number, i) => number - i).All(first => first == numbers[0]);
    }

    /// <summary>A column's cells in the first rows, without those that are missing.</summary>
    public string[] Sample(TableColumn column) =>
        [
            .. layout
                .Sample.Select(row => row.ElementAtOrDefault(column.Index) ?? "")
                .Where(cell => !CellText.IsMissing(cell)),
        ];

    /// <summary>A cursor before the first row of numbers.</summary>
    public TableBody Body() => new(this, start.Copy(), layout.FirstRow);

    /// <summary>Whole columns as numbers, with NaN where one is missing, and each row's number in the file.</summary>
    public (double[][] Values, int[] Rows) Numbers(params TableColumn[] columns)
    {
        List<double>[] values = Array.ConvertAll(columns, _ => new List<double>());
        List<int> rows = [];
        TableBody body = Body();
        while (body.MoveNext())
        {
            rows.Add(body.Row);
            for (int i = 0; i < columns.Length; i++)
                values[i].Add(body.Number(columns[i]));
        }
        body.RequireEnd();
        return (Array.ConvertAll(values, column => column.ToArray()), [.. rows]);
    }

    public string Place(int row) => Invariant($"{Source}, row {row}");

    private static InputException NoNumbers(string path, string text)
    {
        KnownFormats.RefuseText(text, path);
        var lines = new TextCursor(text, '\n');
        while (lines.MoveNext())
        {
            if (lines[0] is [>= '0' and <= '9', ..])
                return new(
                    Invariant($"{path}, row {lines.Number}: {TextFile.Quote(lines[0])} is not a row of plain numbers")
                );
        }
        return new($"{path}: there is no table of numbers in this file");
    }
}
