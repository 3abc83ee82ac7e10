using System.Text.RegularExpressions;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Files;

/// <summary>A spectrum as a column of frequencies and a column of densities, under any titles.</summary>
internal static partial class TwoColumnReader
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    public static SpectrumFile Read(Sheet sheet, SpectrumFileOptions options)
    {
        (List<SheetRow> rows, ColumnFinder? finder) = NamedColumns(sheet, options.Columns);
        int first = rows.FindIndex(row => Filled(row) is [var a, var b, ..] && IsNumber(a) && IsNumber(b));
        if (first < 0)
            throw NoTable(sheet);

        // A short row with a number, just above, is a damaged point and not a title.
        while (
            first > 0 && rows[first - 1] is { HasNumbers: true, IsComment: false } above && Filled(above).Length <= 2
        )
            first--;
        var titles = rows[..first];
        var body = rows[first..].FindAll(row => row.HasNumbers && !row.IsComment && row[0] is not ['%', ..]);
        string[][] names = [.. titles.Select(Filled).Reverse()];
        bool chosen = options.Columns.Any(choice => choice.Name is not null && choice.Role != ColumnRole.Ignore);
        bool swapped =
            !chosen
            && names.Take(2).FirstOrDefault(row => IsHeader(row) && row.Count(Density().IsMatch) == 1) is [var left, _]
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
        string[] header = names.Take(2).FirstOrDefault(row => row.Length == 2) ?? ["", ""];
        int frequencyAt = swapped ? 1 : 0;
        if (finder is null)
        {
            finder = new(sheet.Source, [new(0, header[0]), new(1, header[1])], options.Columns);
            Take(finder, finder.Columns[frequencyAt], finder.Columns[1 - frequencyAt]);
        }
        finder.Allow("a spectrum's table", ColumnRole.Frequency, ColumnRole.Density);
        (FrequencyUnit Unit, double Scale)? stated = SpectrumUnits.Stated(finder, options.FrequencyUnit);
        if (
            stated is null
            && names.Take(2).FirstOrDefault(IsHeader)?.FirstOrDefault(OtherQuantity().IsMatch) is { } other
        )
            throw Foreign(sheet.Source, other);
        FrequencyUnit? given = options.FrequencyUnit ?? SpectrumUnits.OfFrequency(finder);
        bool hertz =
            (stated?.Unit ?? Unit(sheet.Source, [.. names.Select(row => string.Join(' ', row))], given))
            == FrequencyUnit.Hertz;
        densities = Array.ConvertAll(densities, density => density * (stated?.Scale ?? 1));
        string[] units =
        [
            hertz ? "Hz" : "rad/s",
            finder.ChosenUnit(ColumnRole.Density) ?? (hertz ? "m²/Hz" : "m² s/rad"),
        ];
        var spectrum = TextFile.At(sheet.Source, () =>
            hertz ? WaveSpectrum.TabulatedInHz(frequencies, densities) : WaveSpectrum.Tabulated(frequencies, densities)
        );
        return new(
            sheet.Source,
            hertz ? "table in Hz" : "table in rad/s",
            [new SpectrumRecord(new(spectrum), null, options)],
            options,
            finder.Warnings
        )
        {
            Columns =
            [
                .. finder.Uses.Select(use =>
                    use.Role == ColumnRole.Ignore
                        ? use
                        : use with
                        {
                            Remark = units[use.Role == ColumnRole.Frequency ? 0 : 1],
                        }
                ),
            ],
        };
    }

    private static void Take(ColumnFinder finder, TableColumn frequency, TableColumn density)
    {
        finder.Take(ColumnRole.Frequency, frequency, "");
        finder.Take(ColumnRole.Density, density, "");
    }

    private static InputException NoTable(Sheet sheet)
    {
        foreach (SheetRow row in sheet.Rows.Take(100))
        {
            if (Array.FindIndex(row.Cells, NumberWithUnit().IsMatch) is >= 0 and var column)
                return new(
                    $"{row.PlaceOf(column)}: {TextFile.Quote(row[column])} is not a number; put the unit in the header"
                );
        }
        return new(
            $"{sheet.Source}: this is not an NDBC, SWAN, WAVEWATCH III or Datawell file, or a table of "
                + "frequency and density"
        );
    }

    // Of a wider table, the one column that is named or chosen as frequency and the one as density.
    private static (List<SheetRow> Rows, ColumnFinder? Finder) NamedColumns(
        Sheet sheet,
        IReadOnlyList<ColumnChoice> choices
    )
    {
        IReadOnlyList<SheetRow> rows = sheet.Rows;
        bool chosen = choices.Any(choice => choice.Name is not null);
        for (int i = 0; i + 1 < rows.Count && i < 100; i++)
        {
            SheetRow header = rows[i];
            bool isData = header.HasNumbers && !header.IsComment;
            bool fits = (chosen || (header.Cells.Length > 2 && !header.HasNumbers)) && header[0] != "#";
            TableColumn[] columns =
            [
                .. header.Cells.Select((name, index) => new TableColumn(index, isData ? "" : name)),
            ];
            if (!fits || rows[i + 1].Cells.Length != header.Cells.Length || !ColumnFinder.Has(columns, choices))
                continue;
            var finder = new ColumnFinder(sheet.Source, columns, choices);
            TableColumn[] densities = finder.Candidates(ColumnRole.Density, column => Density().IsMatch(column.Name));
            TableColumn[] frequencies = finder.Candidates(ColumnRole.Frequency, column =>
                !Density().IsMatch(column.Name) && (Frequency().IsMatch(column.Name) || (isData && column.Index == 0))
            );
            if (frequencies is not [var frequency, ..] || densities is not [var density, ..])
                continue;
            if (!rows.Skip(i + 1).Take(2).Any(row => IsNumber(row[frequency.Index]) && IsNumber(row[density.Index])))
                continue;
            Take(finder, finder.Only(ColumnRole.Frequency, frequencies)!, finder.Only(ColumnRole.Density, densities)!);
            foreach (
                TableColumn column in finder
                    .Free.Where(one => SeaName.Of(one.Name).Quantity == SeaQuantity.Direction)
                    .ToArray()
            )
                finder.Doubt(column, "a table's spectrum has one heading, which the case gives");
            IEnumerable<SheetRow> narrowed = rows.Skip(i)
                .Where(row => row == header || !row.IsComment)
                .Select(row => row with { Cells = [row[frequency.Index], row[density.Index]] });
            return ([.. rows.Take(i), .. narrowed], finder);
        }
        return chosen
            ? throw new InputException(
                $"{sheet.Source}: no row of the table names both the chosen columns, of frequency and density"
            )
            : ([.. rows], null);
    }

    private static (double Frequency, double Density) Point(SheetRow row, bool swapped)
    {
        if (
            Filled(row).TakeWhile((cell, i) => i < 2 || cell is not ['#' or '!', ..]).ToArray()
            is not [var first, var second]
        )
            throw new InputException(
                $"{row.Place}: a spectrum's table has two numbers on each row, a frequency and a density, "
                    + "unless its columns are named"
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
                $"{source}: the header {TextFile.Quote(named)} names both Hz and rad/s; both columns must "
                    + "use the same one"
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
        MissingOption.Fault(
            "unit",
            $"{source}: the header has {TextFile.Quote(words)}, but the table must be in Hz and m²/Hz, or "
                + "in rad/s and m² s/rad, "
                + "unless the density's unit is given"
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

    [GeneratedRegex(@"^[-+]?[\d.,]+\s*(hz|rad/s|m\^?[2²]\S*)$", AnyCase)]
    private static partial Regex NumberWithUnit();

    // Such as "peak at 0.6 rad/s", which says nothing of the columns.
    [GeneratedRegex(@"(?<![\w^*./(\[-])\d[\d.]*(\s*(hz|rad/s)|(?=\s|$))", AnyCase)]
    private static partial Regex Quantity();
}
