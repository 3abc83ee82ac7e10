using System.Text.RegularExpressions;

namespace Offshore.Dynamics.Files;

/// <summary>
/// Tells from a whole table whether 1,234 and 1.234 are fractions or thousands, and rewrites its numbers with points.
/// </summary>
internal static partial class DecimalMarks
{
    /// <param name="rows">The table.</param>
    /// <param name="pointIsUsual">Whether 1.234 is a fraction when nothing else in the table shows it.</param>
    public static List<SheetRow> ToPoints(List<SheetRow> rows, bool pointIsUsual)
    {
        var numbers = rows.SelectMany(row => row.Cells).Where(cell => Numeric().IsMatch(cell));
        bool Shows(char mark) =>
            numbers.Any(cell =>
                !Grouped().IsMatch(cell) && cell.Contains(mark, StringComparison.Ordinal) && !IsRange(cell)
            );
        var comma = Shows(',');
        var point = Shows('.');

        string Rewrite(SheetRow row, string cell, int column)
        {
            if (Grouped().Match(cell) is { Success: true } grouped)
            {
                char mark = grouped.Groups["mark"].Value[0];
                bool thousands =
                    mark is not (',' or '.')
                    || grouped.Groups["fraction"].Success
                    || grouped.Groups["more"].Success
                    || (
                        comma != point ? mark == (comma ? '.' : ',')
                        : mark == '.' && pointIsUsual && !comma ? false
                        : throw new InputException(
                            $"{row.PlaceOf(column)}: {TextFile.Quote(cell)} could be a fraction or thousands; "
                                + "save the table with one decimal mark and no digit grouping"
                        )
                    );
                return (thousands ? cell.Replace(mark.ToString(), "", StringComparison.Ordinal) : cell).Replace(
                    ',',
                    '.'
                );
            }
            return IsRange(cell) ? cell : DecimalComma().Replace(cell, ".");
        }
        return
        [
            .. rows.Select(row =>
                row with
                {
                    Cells = [.. row.Cells.Select((cell, column) => Rewrite(row, cell, column))],
                }
            ),
        ];
    }

    // In [2,3) the comma parts the bounds.
    private static bool IsRange(string cell) =>
        cell is ['[' or '(' or ']', .., ']' or ')' or '['] && cell.Count(c => c == ',') == 1;

    [GeneratedRegex(@"^[-+<>≤≥\[(]?[.,]?\d[-+–\d.,eEdD%\])| ]*$")]
    private static partial Regex Numeric();

    [GeneratedRegex(
        @"^[1-9]\d{0,2}(?<mark>[.,'’ \u00A0\u202F])\d{3}(?<more>\k<mark>\d{3})*(?<fraction>(?!\k<mark>)[.,]\d+)?$"
    )]
    private static partial Regex Grouped();

    [GeneratedRegex(@"(?<=\d|^),(?=\d)")]
    private static partial Regex DecimalComma();
}
