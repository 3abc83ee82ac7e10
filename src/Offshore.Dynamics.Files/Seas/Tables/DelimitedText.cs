using System.Globalization;
using System.Text.RegularExpressions;
using CsvHelper;
using CsvHelper.Configuration;

namespace Offshore.Dynamics.Files;

/// <summary>Reads a table whose cells are parted by tabs, semicolons, commas, bars or spaces.</summary>
internal static partial class DelimitedText
{
    private const int SampledRows = 200;

    public static Sheet Read(string text, string path)
    {
        if (text.Length > Sheet.MostBytes)
            throw Sheet.TooLarge(path);

        string delimiter = Delimiter(text, path);
        List<SheetRow> rows = [];
        int cells = 0;
        foreach (var row in Rows(text, path, delimiter))
            rows.Add((cells += row.Cells.Length) <= Sheet.MostCells ? row : throw Sheet.TooLarge(path));
        return new(path, "", DecimalMarks.ToPoints(rows, pointIsUsual: delimiter != ";"))
        {
            LosesBlanks = delimiter == " ",
        };
    }

    // A tab or a semicolon that parts most rows is the delimiter. Commas and spaces also occur within cells, so they
    // compete on how many numbers they leave.
    private static string Delimiter(string text, string path)
    {
        static bool IsNumeric(string cell) =>
            !cell.EndsWith(',')
            && cell.TrimEnd('%').Replace(',', '.') is var bare
            && (ClassLabel.Parse(bare) is not null || TextFile.TryParseNumber(bare, out _));
        string[] delimiters = ["\t", ";", ",", "|", " "];
        var tried = delimiters
            .Select(mark =>
                (
                    Mark: mark,
                    Counts: Rows(text, path, mark)
                        .Take(SampledRows)
                        .Select(row => row.Cells.Count(IsNumeric))
                        .Where(count => count > 1)
                        .ToList()
                )
            )
            .ToList();
        int mostRows = tried.Max(candidate => candidate.Counts.Count);

        // With no two numbers side by side the table will be refused, and the message should name the right cell.
        if (mostRows == 0)
            return Array.Find(delimiters, mark => text.Contains(mark, StringComparison.Ordinal)) ?? "\t";
        return tried.Take(2).FirstOrDefault(candidate => candidate.Counts.Count > 0.7 * mostRows).Mark
            ?? tried.MaxBy(candidate => candidate.Counts.Sum()).Mark;
    }

    private static IEnumerable<SheetRow> Rows(string text, string path, string delimiter)
    {
        bool spaced = delimiter == " ";
        var settings = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = delimiter,
            BadDataFound = null,
            WhiteSpaceChars = spaced ? [] : [' '],
            TrimOptions = TrimOptions.Trim,
        };
        using var parser = new CsvParser(new StringReader(spaced ? Gap().Replace(text, " ") : text), settings);
        while (parser.Read())
        {
            var cells = (parser.Record ?? []).Select(cell => cell.Trim().TrimStart('\''));
            var row = new SheetRow(path, parser.RawRow, [.. spaced ? cells.Where(cell => cell.Length > 0) : cells]);
            if (row.Cells.Any(cell => cell.Length > 0))
                yield return row;
        }
    }

    [GeneratedRegex(@"[\t\u00A0]")]
    private static partial Regex Gap();
}
