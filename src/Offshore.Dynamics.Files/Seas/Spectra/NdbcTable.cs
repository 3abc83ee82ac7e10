using System.Text.RegularExpressions;
using static System.FormattableString;

namespace Offshore.Dynamics.Files;

/// <summary>One line of an NDBC file: a value at each frequency, NaN where it is missing.</summary>
internal sealed record NdbcRow(string Place, DateTimeOffset Time, double[] Hertz, double[] Values);

/// <summary>
/// The layouts that NDBC's spectral files share: frequencies in the header, or <c>value (frequency)</c> pairs on each
/// line.
/// </summary>
internal static partial class NdbcTable
{
    private static readonly char[] Separators = [' ', '\t', '\u00A0', ';', '"'];

    public static bool Recognises(string text) => Header().IsMatch(text);

    /// <summary>Whether the header goes on with frequencies, and not with the names of a summary.</summary>
    public static bool HoldsSpectra(string text) =>
        Header().Match(text) is { Success: true } header
        && text[header.Index..].Split('\n')[0] is var line
        && (
            line.Contains("freq_1", StringComparison.OrdinalIgnoreCase)
            || line.Split([.. Separators, ',']).Count(CellText.IsNumber) > 1
        );

    public static List<NdbcRow> Read(string text, string path)
    {
        // A spreadsheet saves commas between the values, or in them.
        bool commaSeparated = Header().Match(text).Value.Contains(',', StringComparison.Ordinal);
        char[] separators = commaSeparated ? [.. Separators, ','] : Separators;
        List<NdbcRow> rows = [];
        double[] hertz = [];
        int dateFields = 0;
        int number = 0;
        bool pairs = false;
        using var lines = new StringReader(text);
        while (lines.ReadLine() is { } line)
        {
            string place = Invariant($"{path}, line {++number}");
            string[] words = line.Replace("(", " (", StringComparison.Ordinal)
                .Split(separators, StringSplitOptions.RemoveEmptyEntries);
            if (Header().IsMatch(line))
            {
                // Files of several years are often joined, and the bins and the date's fields change between years.
                string[] names = [.. words.Where(word => word != "#")];
                dateFields = names.Length > 4 && names[4].ToUpperInvariant() is "MM" or "MN" ? 5 : 4;
                pairs = line.Contains("freq_1", StringComparison.OrdinalIgnoreCase);
                hertz = pairs ? [] : HeaderFrequencies([.. names.Skip(dateFields)], place);
            }
            else if (dateFields > 0 && words is [[not '#', ..], ..])
            {
                var time = Time(words, dateFields, place);
                var row = pairs
                    ? Pairs(words[dateFields..], time, hertz, place)
                    : Columns(words[dateFields..], time, hertz, place);
                hertz = row.Hertz;
                rows.Add(row);
            }
        }
        return rows;
    }

    private static double[] HeaderFrequencies(string[] names, string place)
    {
        if (names.Any(name => name.ToUpperInvariant() is "WVHT" or "H0" or "WSPD" or "SWH"))
        {
            throw new InputException(
                $"{place}: this is NDBC's summary of heights and periods, not a spectrum; "
                    + "read it with 'scatter', or use the station's .data_spec file, or its historical "
                    + "spectral density (swden) file"
            );
        }
        return BinnedSpectrum.RequireFrequencies(
            [
                .. names.Select(name =>
                    TextFile.ParseNumber(name, $"{place}: a frequency in the header", decimalComma: true)
                ),
            ],
            place
        );
    }

    private static NdbcRow Columns(string[] words, DateTimeOffset time, double[] hertz, string place) =>
        words.Length == hertz.Length
            ? new(place, time, hertz, [.. words.Select(word => Value(word, place))])
            : throw new InputException(
                Invariant($"{place}: there are {words.Length} values for the header's {hertz.Length} frequencies")
            );

    private static NdbcRow Pairs(string[] words, DateTimeOffset time, double[] before, string place)
    {
        // The density file alone has a separation frequency before its pairs.
        int first = words.Length > 1 && words[1][0] == '(' ? 0 : 1;
        int count = (words.Length - first) / 2;
        double[] hertz = new double[count];
        double[] values = new double[count];
        for (int i = 0; i < count; i++)
        {
            hertz[i] = words[first + 2 * i + 1] is ['(', .. var inside, ')']
                ? TextFile.ParseNumber(inside, place, decimalComma: true)
                : throw new InputException(
                    $"{place}: expected a frequency in brackets, not {TextFile.Quote(words[first + 2 * i + 1])}"
                );
            values[i] = Value(words[first + 2 * i], place);
        }
        if (
            first + 2 * count != words.Length
            || (count < before.Length && hertz.SequenceEqual(before.AsSpan(0, count)))
        )
            throw new InputException($"{place}: the line is cut short");
        return new(
            place,
            time,
            count > 0 && hertz.SequenceEqual(before) ? before : BinnedSpectrum.RequireFrequencies(hertz, place),
            values
        );
    }

    private static double Value(string word, string place)
    {
        double value = word.ToUpperInvariant() is "MM" or "N/A" or "NAN"
            ? 999
            : TextFile.ParseNumber(word, place, decimalComma: true);
        return value is 999 or 9999 ? double.NaN : value;
    }

    private static DateTimeOffset Time(string[] words, int fields, string place)
    {
        static int Whole(string word) =>
            TextFile.TryParseNumber(word, out double part, true) && double.IsInteger(part) && part is >= 0 and < 9999
                ? (int)part
                : -1;
        int[] parts = [.. words.Take(fields).Select(Whole), 0];

        // The first buoys reported in 1970.
        int year = parts[0] switch
        {
            < 0 => -1,
            < 70 => 2000 + parts[0],
            < 100 => 1900 + parts[0],
            _ => parts[0],
        };
        if (
            words.Length >= fields
            && year >= 1900
            && parts is [_, >= 1 and <= 12 and var month, >= 1 and var day, >= 0 and < 24, >= 0 and < 60, ..]
            && day <= DateTime.DaysInMonth(year, month)
        )
        {
            return new(year, month, day, parts[3], parts[4], 0, TimeSpan.Zero);
        }
        throw new InputException(
            $"{place}: {TextFile.Quote(string.Join(' ', words.Take(fields)))} is not a date and time"
        );
    }

    [GeneratedRegex(
        """^[ \t"#]*(YY|YYYY)[ \t\u00A0,;"]+MM[ \t\u00A0,;"]+DD[ \t\u00A0,;"]+hh\b""",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.Multiline
    )]
    private static partial Regex Header();
}
