using System.Globalization;
using System.Text;

namespace Offshore.Dynamics.Files;

/// <summary>Lays out a table for a fixed-width font.</summary>
internal static class TextTable
{
    private const int HeaderLines = 3;

    public static string Of(ResultTable table)
    {
        string[][] heads = [.. table.Columns.Select(Head)];
        List<string[]> lines =
        [
            .. Enumerable
                .Range(0, HeaderLines)
                .Select(line => Array.ConvertAll(heads, head => ResultTable.Printable(head[line])))
                .Where(line => line.Any(word => word != "")),
        ];
        int rule = lines.Count;
        foreach (var row in table.Rows.Take(table.ShownRows))
            lines.Add([.. row.Select((cell, at) => ResultTable.Printable(cell.Display(table.Columns[at])))]);
        int[] widths = [.. table.Columns.Select((_, at) => lines.Max(line => line[at].Length))];
        bool[] isText = [.. table.Columns.Select((_, at) => table.Rows.All(row => row[at].Number is null))];
        lines.Insert(rule, Array.ConvertAll(widths, width => new string('-', width)));

        StringBuilder text = new StringBuilder(ResultTable.Printable(table.Title)).Append('\n');
        foreach (string[] line in lines)
            text.Append(string.Join("  ", line.Select(Pad)).TrimEnd()).Append('\n');
        if (table.RowCount > table.ShownRows)
            text.Append(CultureInfo.InvariantCulture, $"and {table.RowCount - table.ShownRows} more\n");
        return text.ToString();

        string Pad(string word, int at) => isText[at] ? word.PadRight(widths[at]) : word.PadLeft(widths[at]);
    }

    /// <summary>A name of several words takes two lines, to keep the table narrow. The unit takes the third.</summary>
    private static string[] Head(Column column) =>
        SpaceNearMiddle(column.Name) is > 0 and var at
            ? [column.Name[..at], column.Name[(at + 1)..], column.Unit ?? ""]
            : ["", column.Name, column.Unit ?? ""];

    private static int SpaceNearMiddle(string name) =>
        Enumerable
            .Range(0, name.Length)
            .Where(at => name[at] == ' ')
            .DefaultIfEmpty()
            .MinBy(at => Math.Abs(2 * at + 1 - name.Length));
}
