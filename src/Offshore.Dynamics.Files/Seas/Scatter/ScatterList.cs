using System.Text.RegularExpressions;
using Offshore.Dynamics.Waves;
using static System.FormattableString;

namespace Offshore.Dynamics.Files;

/// <summary>A scatter diagram with a row for each class: height, period, perhaps a direction, and a value.</summary>
internal static class ScatterList
{
    /// <summary>The index of the row that names the columns, or -1.</summary>
    public static int FindHeader(Sheet sheet, ScatterFileOptions options)
    {
        for (int i = 0; i + 1 < sheet.Rows.Count; i++)
        {
            if (sheet.Rows[i].HasNumbers || !ColumnFinder.Has(ColumnsOf(sheet.Rows[i]), options.Columns))
                continue;
            if (
                Columns(FinderOf(sheet, i, options)) is ([var height, ..], [var period, ..], _, [_, ..])
                && sheet
                    .Rows.Skip(i + 1)
                    .Take(2)
                    .Any(row => ClassLabel.Parse(row[height]) is not null && ClassLabel.Parse(row[period]) is not null)
            )
                return i;
        }
        return -1;
    }

    public static ScatterSource Read(Sheet sheet, int headerIndex, ScatterFileOptions options)
    {
        var header = sheet.Rows[headerIndex];
        ColumnFinder finder = FinderOf(sheet, headerIndex, options);
        finder.Allow(
            "a list of sea states",
            ColumnRole.SignificantHeight,
            ColumnRole.Period,
            ColumnRole.Direction,
            ColumnRole.Probability
        );
        var (heights, periods, directions, values) = Columns(finder);
        periods = Prefer(periods, column => ScatterWords.Kinds(header[column]).Any(kind => kind == options.PeriodKind));
        values = Prefer(values, column => !ScatterWords.RowNumber().IsMatch(header[column]));
        values = Prefer(values, column => !ScatterWords.Persistence().IsMatch(header[column]));

        // Text with no numbers is a line of units, a repeated header or a footnote.
        var body = sheet.Rows.Skip(headerIndex + 1).ToList();
        SheetRow? units = body[0].HasNumbers ? null : body[0];
        body.RemoveAll(row => !row.HasNumbers && ClassLabel.Parse(row[heights[0]]) is null);
        body.RemoveAll(row => ClassLabel.Parse(row[heights[0]]) is null && IsRemark(row));

        // Rows for all directions together repeat the others.
        bool IsOmnidirectional(SheetRow row) =>
            directions is [var column, ..]
            && (
                ScatterWords.NamesTotal(row[column])
                || row[column].StartsWith("omni", StringComparison.OrdinalIgnoreCase)
            );
        if (!body.TrueForAll(IsOmnidirectional))
            body.RemoveAll(IsOmnidirectional);
        int value = ValueColumn(header, body, values);
        if (
            body.Find(row =>
                row.Cells.Length < header.Cells.Count(cell => cell.Length > 0) && row.Cells.Length <= value
            ) is
            { } cut
        )
            throw new InputException($"{cut.Place}: the row is cut short");
        if (
            body.Find(row => row.Cells.Skip(header.Cells.Length).Any(cell => ClassLabel.Parse(cell) is not null)) is
            { } wide
        )
            throw new InputException($"{wide.Place}: the row has more numbers than the header has names");

        string titles = string.Join(' ', sheet.Rows.Take(headerIndex).SelectMany(row => row.Cells));
        double unit = finder.ChosenUnit(ColumnRole.SignificantHeight) is { } named
            ? Units.Length.Named(named, sheet.Source).Size
            : ScatterWords.HeightUnit(sheet.Source, $"{header[heights[0]]} {units?[heights[0]]}", titles);
        double[] hs = Axis(header, body, heights, "significant height");
        double[] ts = Axis(header, body, periods, "period");
        Heading[]? headings =
            directions.Length == 0 ? null : Headings(header, body, directions, finder, options.Directions);
        List<ScatterEntry> entries =
        [
            .. body.Select(
                (row, i) => new ScatterEntry(unit * hs[i], ts[i], headings?[i], ScatterTable.Value(row, value))
            ),
        ];

        PeriodKind kind = ScatterTable.Kind(
            sheet.Source,
            header[periods[0]],
            titles,
            options.PeriodKind
                ?? (ScatterWords.Kinds(header[periods[0]]).Length == 0 ? SeaName.Of(header[periods[0]]).Kind : null)
        );
        foreach (int column in heights)
            finder.Take(
                ColumnRole.SignificantHeight,
                finder.Columns[column],
                unit == 1 ? "m" : Invariant($"in units of {unit} m")
            );
        foreach (int column in periods)
            finder.Take(ColumnRole.Period, finder.Columns[column], $"s; {Keywords.Of(kind)} period");
        finder.Take(ColumnRole.Probability, finder.Columns[value], "");
        DoubtTheRest(finder, body, entries);

        ScatterValues? given = ScatterTable.Given(options.Values, ScatterTable.HasPercentSigns(sheet, body, [value]));
        string label = $"{header[value]} {units?[value]}";
        return new(ScatterTable.ToDiagram(sheet.Source, entries, kind, label, given, finder.Warnings), finder.Uses);
    }

    private static TableColumn[] ColumnsOf(SheetRow header) =>
        [.. header.Cells.Select((name, index) => new TableColumn(index, name))];

    private static ColumnFinder FinderOf(Sheet sheet, int headerIndex, ScatterFileOptions options) =>
        new(sheet.Source, ColumnsOf(sheet.Rows[headerIndex]), options.Columns);

    // Whatever its name, a column that tells apart rows of the same class describes the sea in some way.
    private static void DoubtTheRest(ColumnFinder finder, List<SheetRow> body, List<ScatterEntry> entries)
    {
        var classes = body.Zip(entries).ToLookup(pair => pair.Second with { Value = 0 }, pair => pair.First);
        foreach (TableColumn column in finder.Free.ToArray())
        {
            SeaName name = SeaName.Of(column.Name);
            bool known =
                name.Part != SeaPart.Whole || name.Quantity is >= SeaQuantity.Direction and <= SeaQuantity.Shape;
            bool tallies =
                ScatterWords.Value().IsMatch(column.Name)
                || ScatterWords.Cumulative().IsMatch(column.Name)
                || Table.IsCounter(body.Select(row => row[column.Index]));
            if (known)
                finder.Doubt(column, "a diagram holds only heights, periods and the waves' headings");
            else if (
                !tallies
                && entries[0].Heading is null
                && Directions.MayBeIn(column, body.Select(row => row[column.Index]))
            )
                finder.Doubt(column, "it may be the waves' direction");
            else if (!tallies && classes.Any(rows => rows.DistinctBy(row => row[column.Index]).Count() > 1))
                finder.Doubt(column, "rows that differ only in it are added together");
        }
    }

    private static int[] Prefer(int[] columns, Predicate<int> test) =>
        Array.FindAll(columns, test) is [_, ..] passed ? passed : columns;

    // Counts may stand beside their percentages, and rounding loses rare seas, so the column with the most seas is
    // taken.
    private static int ValueColumn(SheetRow header, List<SheetRow> body, int[] columns)
    {
        int[] named = Prefer(columns, column => ScatterWords.Occurrence().IsMatch(header[column]));
        double[] Shares(int column)
        {
            double[] values =
            [
                .. body.Select(row =>
                    TextFile.TryParseNumber(row[column].TrimEnd('%'), out double number) ? number : 0
                ),
            ];
            double total = values.Sum() + double.Epsilon;
            return Array.ConvertAll(values, value => value / total);
        }
        Dictionary<int, double[]> shares = columns.ToDictionary(column => column, Shares);
        bool Agrees(int column) =>
            column == named[0] || shares[column].Zip(shares[named[0]], (a, b) => Math.Abs(a - b)).Sum() < 0.05;
        if (named.Where(column => !Agrees(column)).ToArray() is [var other, ..])
        {
            throw new InputException(
                $"{header.Place}: both {TextFile.Quote(header[named[0]])} and {TextFile.Quote(header[other])} "
                    + "could say how often each sea occurs, and they differ; call one 'probability', or keep one"
            );
        }
        return named.Union(columns).Where(Agrees).MaxBy(column => shares[column].Count(share => share > 0));
    }

    private static bool IsRemark(SheetRow row) =>
        row.IsComment || ScatterWords.NamesTotal(row.Cells.First(cell => cell.Length > 0));

    private static (int[] Heights, int[] Periods, int[] Directions, int[] Values) Columns(ColumnFinder finder)
    {
        HashSet<int> taken = [];
        int[] Naming(ColumnRole role, Func<string, SeaName, bool> fits)
        {
            TableColumn[] all = finder.Candidates(role, column =>
                !taken.Contains(column.Index) && fits(column.Name, SeaName.Of(column.Name))
            );
            int[] found = Prefer([.. all.Select(column => column.Index)], index =>
                SeaName.Of(finder.Columns[index].Name).Part == SeaPart.Whole
            );
            taken.UnionWith(all.Select(column => column.Index));
            return found;
        }
        int[] heights = Naming(ColumnRole.SignificantHeight, (text, name) =>
            ScatterWords.Height().IsMatch(text) || name is { Quantity: SeaQuantity.Height, Rank: < 3 }
        );
        int[] periods = Naming(ColumnRole.Period, (text, name) =>
            name.Quantity != SeaQuantity.Direction
            && (ScatterWords.Period().IsMatch(text) || name is { Kind: not null, IsFrequency: false })
        );
        int[] directions = Naming(ColumnRole.Direction, (text, name) =>
            name.Quantity is not (SeaQuantity.WindDirection or SeaQuantity.Current or SeaQuantity.Shape)
            && (name.Quantity == SeaQuantity.Direction || ScatterWords.Direction().IsMatch(text))
        );
        int[] values = Naming(ColumnRole.Probability, (text, _) =>
            ScatterWords.Value().IsMatch(text) && !ScatterWords.Cumulative().IsMatch(text)
        );
        return (heights, periods, directions, values);
    }

    private static double[] Axis(SheetRow header, List<SheetRow> body, int[] columns, string what)
    {
        if (
            columns.Length > 1
            && !(columns is [var low, var high] && ScatterWords.AreBounds(header[low], header[high]))
        )
        {
            throw MissingOption.Fault(
                what == "period" ? "periodKind" : "column",
                $"{header.Place}: both {TextFile.Quote(header[columns[0]])} and {TextFile.Quote(header[columns[1]])} "
                    + $"could be the {what}; name one{(what == "period" ? ", or give the kind of period" : "")}"
            );
        }
        ClassLabel Label(SheetRow row, int column) =>
            ClassLabel.Parse(row[column])
            ?? throw new InputException(
                $"{row.PlaceOf(column)}: {TextFile.Quote(row[column])} is not a {what} or a range of them"
            );
        return ClassLabel.Centres(
            [.. body.Select(row => new ClassLabel(Label(row, columns[0]).Low, Label(row, columns[^1]).High))],
            header.Place
        );
    }

    private static Heading[] Headings(
        SheetRow header,
        List<SheetRow> body,
        int[] columns,
        ColumnFinder finder,
        DirectionConvention? given
    )
    {
        bool bounds = columns is [var low, var high] && ScatterWords.AreBounds(header[low], header[high]);
        TableColumn column = bounds
            ? finder.Columns[columns[0]]
            : finder.Only(ColumnRole.Direction, [.. columns.Select(index => finder.Columns[index])])!;
        DirectionConvention convention = given
            ?? Stated(column.Name)
            ?? throw MissingOption.Fault(
                "directions",
                $"{header.PlaceOf(column.Index)}: {column.Shown} does not say how directions are measured; call it "
                    + "'heading' (toward, anticlockwise from +x) or 'coming from' (clockwise from "
                    + "north), or give the convention"
            );
        if (
            convention == DirectionConvention.Heading
            && body.Find(row => Directions.OfPoint(row[column.Index]) is not null) is { } point
        )
        {
            throw MissingOption.Fault(
                "directions",
                $"{point.PlaceOf(column.Index)}: a point of the compass is no angle from +x; say whether "
                    + "the waves come "
                    + "from it (nautical) or go toward it (oceanographic)"
            );
        }
        double scale = 1;
        foreach (int index in columns)
            scale = finder
                .Take(ColumnRole.Direction, finder.Columns[index], Units.Angle, Directions.InWords(convention))
                .Size;
        return
        [
            .. body.Select(row =>
                Directions.Parse(string.Join(" to ", columns.Select(index => row[index]))) is { } angle
                && Math.Abs(angle) < 1e6
                    ? Directions.ToHeading(scale * angle, convention)
                    : throw new InputException(
                        $"{row.PlaceOf(column.Index)}: {TextFile.Quote(row[column.Index])} is not an "
                            + "angle, a sector or a point of the compass"
                    )
            ),
        ];
    }

    private static DirectionConvention? Stated(string name)
    {
        MatchCollection matches = ScatterWords.Direction().Matches(name);
        return matches.Any(match => match.Groups["Nautical"].Success) ? DirectionConvention.Nautical
            : matches.Any(match => match.Groups["Heading"].Success) && !ScatterWords.Compass().IsMatch(name)
                ? DirectionConvention.Heading
            : null;
    }
}
