using System.Collections.Immutable;
using System.Globalization;
using System.Text.Json.Nodes;
using CsvHelper;

namespace Offshore.Dynamics.Files;

/// <summary>Results in rows and columns, with units, to print or save. <see cref="ResultTables"/> makes them.</summary>
public sealed class ResultTable
{
    internal ResultTable(string key, string title, IEnumerable<Column> columns, IEnumerable<Cell[]> rows)
    {
        Key = key;
        Title = title;
        Columns = [.. columns];
        Rows = [.. rows.Select(row => row.ToImmutableArray())];
    }

    /// <summary>The table's title, which says what it shows.</summary>
    public string Title { get; }

    /// <summary>The number of rows in the table.</summary>
    public int RowCount => Rows.Length;

    /// <summary>The stable name of each column, as in JSON, for <see cref="Number"/> and <see cref="Text"/>.</summary>
    public ImmutableArray<string> ColumnKeys => [.. Columns.Select(column => column.Key)];

    /// <summary>The heading of each column, with its unit if every row has the same, as in CSV.</summary>
    public ImmutableArray<string> ColumnHeaders => [.. Columns.Select(column => column.Header)];

    /// <summary>Its stable name, in JSON and as a file.</summary>
    internal string Key { get; }

    /// <summary>How many rows a terminal shows, of a table that is only background. Files get them all.</summary>
    internal int ShownRows { get; private init; } = int.MaxValue;

    internal ImmutableArray<Column> Columns { get; }

    internal ImmutableArray<ImmutableArray<Cell>> Rows { get; }

    /// <summary>Gets the number in a cell, with every digit, or null if the cell is empty or holds text.</summary>
    /// <param name="row">The row, counted from 0.</param>
    /// <param name="column">One of the <see cref="ColumnKeys"/>.</param>
    /// <exception cref="InputException">There is no such row or column.</exception>
    public double? Number(int row, string column) => CellAt(row, column).Number;

    /// <summary>Gets the text in a cell, or null if the cell is empty or holds a number.</summary>
    /// <inheritdoc cref="Number" path="/*[not(self::summary)]"/>
    public string? Text(int row, string column) => CellAt(row, column).Text;

    /// <summary>
    /// Formats the table as comma-separated values, with every digit and with units in the header. Text that a
    /// spreadsheet would take for a formula gets an apostrophe in front.
    /// </summary>
    public string ToCsv()
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        using (var csv = new CsvWriter(text, CultureInfo.InvariantCulture))
        {
            foreach (IEnumerable<Cell> row in Rows.Prepend([.. Columns.Select(column => (Cell)column.Header)]))
            {
                foreach (Cell cell in row)
                {
                    // Quoted too where a spreadsheet that splits on semicolons or tabs would start a new cell.
                    string field = cell.Number?.ToString("R", CultureInfo.InvariantCulture) ?? AsText(cell.Text ?? "");
                    csv.WriteField(field, shouldQuote: field.Any(",;\t\"\r\n".Contains) || field != field.Trim());
                }
                csv.NextRecord();
            }
        }
        return text.ToString();
    }

    /// <summary>
    /// Formats the table as a JSON object with the <c>title</c>, the <c>columns</c> (<c>key</c>, <c>name</c>,
    /// <c>unit</c>) and the <c>rows</c>.
    /// </summary>
    public string ToJson() => TidyJson.Format(ToJsonObject());

    /// <summary>
    /// Saves <see cref="ToCsv"/> as UTF-8, replacing any file there. The file appears whole or not at all.
    /// </summary>
    /// <exception cref="InputException">The file cannot be written.</exception>
    public void WriteCsv(string path) => AtomicFile.Write(path, ToCsv(), byteOrderMark: true);

    /// <summary>Saves <see cref="ToJson"/>, replacing any file there. The file appears whole or not at all.</summary>
    /// <exception cref="InputException">The file cannot be written.</exception>
    public void WriteJson(string path) => AtomicFile.Write(path, ToJson());

    /// <summary>
    /// Formats the title and the table, aligned for a fixed-width font. Numbers are rounded, and in units that keep
    /// them short, such as MN m and mm.
    /// </summary>
    public override string ToString() => TextTable.Of(this.ForPeople());

    /// <summary>Where the column with that key is, or -1.</summary>
    internal int IndexOf(string key) => ColumnKeys.IndexOf(key);

    internal ResultTable Showing(int rows) =>
        new(Key, Title, Columns, Rows.Select(row => row.ToArray())) { ShownRows = rows };

    /// <summary>Users' text without the characters that would steer a terminal.</summary>
    internal static string Printable(string text) =>
        text.Any(char.IsControl) ? string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c)) : text;

    internal JsonObject ToJsonObject() =>
        new()
        {
            ["title"] = Title,
            ["columns"] = Json.List(Columns, column => new JsonObject
            {
                ["key"] = column.Key,
                ["name"] = column.Name,
                ["unit"] = column.Unit,
            }),
            ["rows"] = Json.List(Rows, row => Json.List(row, cell => cell.ToJson())),
        };

    /// <summary>Each row as an object with the columns' keys.</summary>
    internal JsonArray ToRecords() => Json.List(Rows, row => Record(row, 0));

    /// <summary>Each row as an object, under the text of its first cell.</summary>
    internal JsonObject ToNamedRecords() =>
        Json.Named(Rows, "row", row => row[0].Display(), row => Record(row, 1)) ?? [];

    private static string AsText(string text) =>
        text.TrimStart() is ['=' or '+' or '-' or '@', ..] || text is ['\t' or '\r', ..] ? "'" + text : text;

    private Cell CellAt(int row, string column)
    {
        Require.Between(row, 0, Rows.Length - 1, "the row's number");
        int at = IndexOf(Require.Name(column, "the column's key"));
        return at >= 0 ? Rows[row][at] : throw Require.Unknown("column", column, ColumnKeys);
    }

    private JsonObject Record(ImmutableArray<Cell> row, int first) =>
        new(row.Select((cell, at) => KeyValuePair.Create(Columns[at].Key, cell.ToJson())).Skip(first));
}
