using System.Text.RegularExpressions;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Files;

/// <summary>A spectrum as a column of frequencies and a column of densities, under any titles.</summary>
internal static partial class TwoColumnReader
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    public static SpectrumFile Read(Sheet sheet, SpectrumFileOptions options)
    {
        var rows = NamedColumns(sheet.Rows);
        int first = rows.FindIndex(row => Filled(row) is [var a, var b, ..] && IsNumber(a) && IsNumber(b));
        if (first < 0)
            throw new InputException(
                $"{sheet.Source}: this is not an NDBC file, a SWAN file, or a table of frequency and density"
            );

        // A short row with a number, just above, is a damaged point and not a title.
        while (
            first > 0 && rows[first - 1] is { HasNumbers: true, IsComment: false } above && Filled(above).Length <= 2
        )
            first--;
        var titles = rows[..first];
        var body = rows[first..].FindAll(row => row.HasNumbers && !row.IsComment && row[0] is not ['%', ..]);
        string[][] names = [.. titles.Select(Filled).Reverse()];
        bool swapped =
            names.Take(2).FirstOrDefault(row => IsHeader(row) && row.Count(Density().IsMatch) == 1) is [var left, _]
            && Density().IsMatch(left);
        var points = body.Select(row => Point(row, swapped)).ToList();

        // With no names to go by, a first column that is out of order may be the densities.
        var steps = points.Zip(points.Skip(1), (from, to) => Math.Sign(to.Frequency - from.Frequency));
        if (
            steps.Distinct().Count() > 1
            && !names.Take(2).Any(row => row.Length == 2 && Density().IsMatch(row[swapped ? 0 : 1]))
        )
            throw new InputException(
                $"{sheet.Source}: the first column must be the frequencies, each once and in order"
            );
        points.Sort();

        double[] frequencies = [.. points.Select(point => point.Frequency)];
        double[] densities = [.. points.Select(point => point.Density)];
        if (names.Take(2).FirstOrDefault(IsHeader)?.FirstOrDefault(OtherQuantity().IsMatch) is { } other)
            throw Foreign(sheet.Source, other);
        bool hertz =
            Unit(sheet.Source, [.. names.Select(row => string.Join(' ', row))], options.FrequencyUnit)
            == FrequencyUnit.Hertz;
        var spectrum = TextFile.At(sheet.Source, () =>
            hertz ? WaveSpectrum.TabulatedInHz(frequencies, densities) : WaveSpectrum.Tabulated(frequencies, densities)
        );
        return new(
            sheet.Source,
            hertz ? "table in Hz" : "table in rad/s",
            [new SpectrumRecord(new(spectrum), null, options)],
            options,
            []
        );
    }

    // Of a wider table, the one column named as frequency and the one named as density.
    private static List<SheetRow> NamedColumns(IReadOnlyList<SheetRow> rows)
    {
        for (int i = 0; i + 1 < rows.Count && i < 100; i++)
        {
            var header = rows[i];
            var all = Enumerable.Range(0, header.Cells.Length);
            if (
                header.Cells.Length > 2
                && !header.HasNumbers
                && rows[i + 1].Cells.Length == header.Cells.Length
                && all.Where(j => Density().IsMatch(header[j])).ToArray() is [var density]
                && all.Where(j => j != density && Frequency().IsMatch(header[j])).ToArray() is [var frequency]
                && rows.Skip(i + 1).Take(2).Any(row => IsNumber(row[frequency]) && IsNumber(row[density]))
                && header[0] != "#"
            )
            {
                var narrowed = rows.Skip(i)
                    .Where(row => row == header || !row.IsComment)
                    .Select(row => row with { Cells = [row[frequency], row[density]] });
                return [.. rows.Take(i), .. narrowed];
            }
        }
        return [.. rows];
    }

    private static (double Frequency, double Density) Point(SheetRow row, bool swapped)
    {
        if (
            Filled(row).TakeWhile((cell, i) => i < 2 || cell is not ['#' or '!', ..]).ToArray()
            is not [var first, var second]
        )
            throw new InputException(
                $"{row.Place}: a spectrum's table has two numbers on each row, a frequency and a density"
            );
        var left = TextFile.ParseNumber(first, row.Place);
        var right = TextFile.ParseNumber(second, row.Place);
        if (left < 0 || right < 0)
            throw new InputException($"{row.Place}: neither a frequency nor a spectral density can be negative");
        return swapped ? (right, left) : (left, right);
    }

    // The titles run from the nearest upward, and the nearest that names a unit decides.
    private static FrequencyUnit Unit(string source, string[] titles, FrequencyUnit? given)
    {
        if (
            titles.Take(2).Select(title => OtherUnit().Match(title)).FirstOrDefault(match => match.Success) is { } other
        )
            throw Foreign(source, other.Value);
        string named = titles
            .Select(title => Quantity().Replace(title, ""))
            .FirstOrDefault(title => Hertz().IsMatch(title) || Radians().IsMatch(title))
            ?? "";
        FrequencyUnit? stated =
            Hertz().IsMatch(named) == Radians().IsMatch(named) ? null
            : Hertz().IsMatch(named) ? FrequencyUnit.Hertz
            : FrequencyUnit.RadiansPerSecond;
        if (stated is null && named.Length > 0)
            throw new InputException(
                $"{source}: the header {TextFile.Quote(named)} names both Hz and rad/s; both columns must use the same one"
            );
        if (stated is not null && given is not null && stated != given)
            throw new InputException(
                $"{source}: the header {TextFile.Quote(named)} contradicts the frequency unit that was given"
            );
        return stated
            ?? given
            ?? throw MissingOption.Fault(
                "frequencyUnit",
                $"{source}: the table does not say whether it is in Hz or rad/s; "
                    + "put 'Hz' or 'rad/s' in a header line, or give the frequency unit"
            );
    }

    private static InputException Foreign(string source, string words) =>
        new(
            $"{source}: the header has {TextFile.Quote(words)}, but the table must be in Hz and m²/Hz, or in rad/s and m² s/rad"
        );

    private static bool IsHeader(string[] row) =>
        row.Length == 2
        && !row.Any(Quantity().IsMatch)
        && row.Any(cell => Density().IsMatch(cell) || Frequency().IsMatch(cell));

    private static string[] Filled(SheetRow row) => [.. row.Cells.Where(cell => cell.Length > 0)];

    private static bool IsNumber(string cell) => TextFile.TryParseNumber(cell, out _);

    [GeneratedRegex(@"(?<![a-z])(hz|hertz)(?![a-z])|(?-i:[a-z](Hz|Hertz))|(?<![a-z])f\s*[\[(]1/s|S\(f\)", AnyCase)]
    private static partial Regex Hertz();

    [GeneratedRegex(
        @"(?<![a-z])(rad(s|ians?|ps)?|omega|angular|ω)(?![a-z])|(?-i:[a-z]Rad|^angular[A-Z])|S\(w\)",
        AnyCase
    )]
    private static partial Regex Radians();

    [GeneratedRegex(@"freq|hz|omega|ω|rad/s|^[fw]$", AnyCase)]
    private static partial Regex Frequency();

    [GeneratedRegex(@"m\^?[2²]|m\*\*2|dens|^S\b|^spec", AnyCase)]
    private static partial Regex Density();

    [GeneratedRegex(
        @"(?<![a-z])((cm|mm|ft)(\^|\*\*)?[2²]|(?-i:mHz)|J/m\S*|dB(?![a-z]))|^[#\s]*(period\b|T\s*[\[(]s[\])])",
        AnyCase
    )]
    private static partial Regex OtherUnit();

    [GeneratedRegex(@"period|^T$|amplitude|normali[sz]ed|/\s*(deg|°)|[\[(]m((\^|\*\*)?[2²])?[\])]", AnyCase)]
    private static partial Regex OtherQuantity();

    // Such as "peak at 0.6 rad/s", which says nothing of the columns.
    [GeneratedRegex(@"(?<![\w^*./(\[-])\d[\d.]*(\s*(hz|rad/s)|(?=\s|$))", AnyCase)]
    private static partial Regex Quantity();
}
