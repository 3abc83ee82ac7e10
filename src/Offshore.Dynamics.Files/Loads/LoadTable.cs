using System.Collections.Immutable;
using System.Text.RegularExpressions;
using static System.FormattableString;

namespace Offshore.Dynamics.Files;

/// <summary>
/// A table of loads from a file: a first column of times or frequencies, and named columns beside it. It reads
/// delimited text, such as CSV and OpenFAST's text output, and accelerograms in PEER's AT2 format.
/// </summary>
public sealed partial class LoadTable
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    // Of a step. Times are rounded when they are written; a lost sample is half a step or more off.
    private const double Rounding = 0.15;

    private readonly string source;
    private readonly string[] units;
    private readonly double[][] columns;

    private LoadTable(string source, string[] names, string[] units, double[][] columns)
    {
        this.source = source;
        ColumnNames = [.. names];
        this.units = units;
        this.columns = columns;
    }

    /// <summary>The columns' headings. In a table without any, they are the columns' numbers from "1".</summary>
    public ImmutableArray<string> ColumnNames { get; }

    /// <summary>The values of the first column: times or frequencies, as the file has them.</summary>
    public ImmutableArray<double> Abscissas => [.. columns[0]];

    /// <summary>Reads a table of loads from a file.</summary>
    /// <exception cref="InputException">
    /// The file is unreadable, or is not a table of numbers with two columns or more.
    /// </exception>
    public static LoadTable Read(string path)
    {
        string text = TextFile.Read(path);
        return PeerHeader().Match(text[..Math.Min(text.Length, 1000)]) is { Success: true } header
            ? ReadPeer(text, header, path)
            : ReadRows(DelimitedText.Read(text, path));
    }

    /// <summary>Gets the time step, s, taking the first column as times in seconds.</summary>
    /// <exception cref="InputException">
    /// The times do not rise in even steps, or their heading has another unit.
    /// </exception>
    public double TimeStep()
    {
        double[] times = columns[0];
        if (OtherTimeUnit().IsMatch($"{ColumnNames[0]} {units[0]}"))
            throw new InputException($"{source}: the first column must be the time in seconds");
        double step = (times[^1] - times[0]) / (times.Length - 1);
        for (int row = 1; row < times.Length; row++)
        {
            if (step > 0 && Math.Abs(times[row] - times[0] - row * step) <= Rounding * step)
                continue;
            throw new InputException(
                Invariant(
                    $"{source}: the first column must be times that rise in even steps, but are off at {times[row]}"
                )
            );
        }
        return step;
    }

    /// <summary>Gets the values of a column.</summary>
    /// <param name="name">The column's heading, in any letter case; null for the second of only two columns.</param>
    /// <param name="scale">
    /// The factor on the values, such as 1000 for kN. It must be given if the heading's unit is not SI.
    /// </param>
    /// <exception cref="InputException">There is no such column, or its unit needs a scale.</exception>
    public ImmutableArray<double> Column(string? name = null, double? scale = null)
    {
        int index = IndexOf(name);
        if (scale is null && OtherUnit().Match($"{ColumnNames[index]} {units[index]}") is { Success: true } unit)
        {
            throw new InputException(
                $"{source}: column {TextFile.Quote(ColumnNames[index])} is in {unit.Value}: "
                    + "give the scale that makes it SI"
            );
        }
        double factor = Require.Finite(scale ?? 1, "the scale");
        return [.. columns[index].Select(value => factor * value)];
    }

    private static LoadTable ReadRows(Sheet sheet)
    {
        int first = sheet.Rows.TakeWhile(row => !TextFile.TryParseNumber(row[0], out _)).Count();
        SheetRow[] body = [.. sheet.Rows.Skip(first).Where(row => !row.IsComment)];
        if (body.Length < 2)
            throw new InputException(
                $"{sheet.Source}: this is not a table of numbers, with two columns and two rows or more"
            );
        int width = Math.Max(body.Max(Width), 2);
        if (Array.Find(body, row => Width(row) != width) is { } ragged)
            throw new InputException(Invariant($"{ragged.Place}: every row must have {width} numbers"));

        // The headings are just above the numbers, or above a row of units in brackets.
        List<string[]> above = [.. sheet.Rows.Take(first).TakeLast(2).Select(Headings)];
        string[] units = [.. Enumerable.Repeat("", width)];
        if (above.Count == 2 && above[1].Length == width && above[1].All(cell => cell is ['(' or '[', ..] or "" or "-"))
        {
            units = above[1];
            above.RemoveAt(1);
        }
        string[] names = [.. Enumerable.Range(1, width).Select(number => Invariant($"{number}"))];
        if (above.Count > 0 && above[^1].Length == width)
            names = above[^1];
        else if (above.Count > 0)
            units = [.. units.Select((unit, column) => column == 0 ? unit : string.Join(' ', above[^1]))];
        double[] Values(int column) =>
            Array.ConvertAll(body, row => TextFile.ParseNumber(row[column], row.PlaceOf(column)));
        return new LoadTable(sheet.Source, names, units, [.. Enumerable.Range(0, width).Select(Values)]);
    }

    private static int Width(SheetRow row) => Array.FindLastIndex(row.Cells, cell => cell.Length > 0) + 1;

    private static string[] Headings(SheetRow row) =>
        [
            .. row
                .Cells.Take(Width(row))
                .Select(cell => cell.TrimStart('#', '!', ' '))
                .SkipWhile(cell => cell.Length == 0),
        ];

    private static LoadTable ReadPeer(string text, Match header, string path)
    {
        if (!text[..header.Index].Contains("ACCELERATION", StringComparison.OrdinalIgnoreCase))
            throw new InputException($"{path}: this PEER record is not of acceleration: give the AT2 file");
        double count = TextFile.ParseNumber(header.Groups[1].Value, path);
        double step = TextFile.ParseNumber(header.Groups[2].Value, path);
        int start = text.IndexOf('\n', header.Index);
        string[] words = text[Math.Max(start, 0)..].Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        if (start < 0 || words.Length != count || count < 2)
            throw new InputException(
                Invariant($"{path}: the header promises {count} accelerations, but {words.Length} follow")
            );

        // The format is always in g.
        double[] values = Array.ConvertAll(words, word => 9.80665 * TextFile.ParseNumber(word, path));
        return new LoadTable(
            path,
            ["time", "acceleration"],
            ["", ""],
            [
                [.. values.Select((_, i) => i * step)],
                values,
            ]
        );
    }

    private int IndexOf(string? name)
    {
        if (name is null)
        {
            return ColumnNames.Length == 2
                ? 1
                : throw new InputException(
                    $"{source}: name the column, one of {string.Join(", ", ColumnNames.Skip(1).Take(30))}"
                );
        }
        int[] found =
        [
            .. Enumerable
                .Range(0, ColumnNames.Length)
                .Where(i => ColumnNames[i].Equals(name, StringComparison.OrdinalIgnoreCase)),
        ];
        return found switch
        {
            [var index] => index,
            [] => throw Require.Unknown("column", name, ColumnNames, source),
            _ => throw new InputException($"{source}: two columns are named {TextFile.Quote(name)}"),
        };
    }

    [GeneratedRegex(@"NPTS\s*=\s*(\d+)\s*,\s*DT\s*=\s*([-+.\dE]+)", AnyCase)]
    private static partial Regex PeerHeader();

    [GeneratedRegex(
        @"(?<![a-z])([kM]N(m|-m|·m)?|kips?|lbf?|gal|cm/s\w*|mm/s\w*|ft/s\w*)(?![a-z])|(?<=[\[(_])g(?![a-z])",
        AnyCase
    )]
    private static partial Regex OtherUnit();

    [GeneratedRegex(@"(?<![a-z])(ms|min(ute)?s?|hours?|hrs?|days?|hz)(?![a-z])", AnyCase)]
    private static partial Regex OtherTimeUnit();
}
