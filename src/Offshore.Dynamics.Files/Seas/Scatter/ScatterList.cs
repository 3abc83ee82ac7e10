using System.Text.RegularExpressions;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Files;

/// <summary>A scatter diagram with a row for each class: height, period, perhaps a direction, and a value.</summary>
internal static class ScatterList
{
    /// <summary>The index of the row that names the columns, or -1.</summary>
    public static int FindHeader(Sheet sheet) =>
        Enumerable
            .Range(0, sheet.Rows.Count - 1)
            .FirstOrDefault(
                i =>
                    !sheet.Rows[i].HasNumbers
                    && Columns(sheet.Rows[i]) is ([var height, ..], [var period, ..], _, [_, ..])
                    && sheet
                        .Rows.Skip(i + 1)
                        .Take(2)
                        .Any(row =>
                            ClassLabel.Parse(row[height]) is not null && ClassLabel.Parse(row[period]) is not null
                        ),
                -1
            );

    public static ScatterDiagram Read(Sheet sheet, int headerIndex, ScatterFileOptions options)
    {
        var header = sheet.Rows[headerIndex];
        var (heights, periods, directions, values) = Columns(header);
        periods = Prefer(periods, column => ScatterWords.Kinds(header[column]).Any(kind => kind == options.PeriodKind));
        values = Prefer(values, column => !ScatterWords.RowNumber().IsMatch(header[column]));
        values = Prefer(values, column => !ScatterWords.Persistence().IsMatch(header[column]));

        // Text with no numbers is a line of units, a repeated header or a footnote.
        var body = sheet.Rows.Skip(headerIndex + 1).ToList();
        SheetRow? units = body[0].HasNumbers ? null : body[0];
        body.RemoveAll(row => !row.HasNumbers && ClassLabel.Parse(row[heights[0]]) is null);
        body.RemoveAll(row => ClassLabel.Parse(row[heights[0]]) is null && IsRemark(row));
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
        double unit = ScatterWords.HeightUnit(sheet.Source, $"{header[heights[0]]} {units?[heights[0]]}", titles);
        double[] hs = Axis(header, body, heights, "significant height");
        double[] ts = Axis(header, body, periods, "period");
        var convention =
            directions.Length == 0 ? null : (DirectionConvention?)Convention(header, directions, options.Directions);
        var entries = body.Select(
            (row, i) =>
                new ScatterEntry(
                    unit * hs[i],
                    ts[i],
                    convention is { } known ? Direction(row, directions[0], known) : null,
                    ScatterTable.Value(row, value)
                )
        );

        var kind = ScatterTable.Kind(sheet.Source, header[periods[0]], titles, options.PeriodKind);
        var given = options.Values ?? (body.Any(row => row[value].EndsWith('%')) ? ScatterValues.Percent : null);
        return ScatterTable.ToDiagram(sheet.Source, [.. entries], kind, $"{header[value]} {units?[value]}", given);
    }

    private static int[] Prefer(int[] columns, Predicate<int> test) =>
        Array.FindAll(columns, test) is [_, ..] passed ? passed : columns;

    // Counts may stand beside their percentages, and rounding loses rare seas, so the column with the most seas is taken.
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

    private static (int[] Heights, int[] Periods, int[] Directions, int[] Values) Columns(SheetRow header)
    {
        int[] Naming(Regex words, params int[] taken) =>
            [.. Enumerable.Range(0, header.Cells.Length).Except(taken).Where(i => words.IsMatch(header[i]))];
        int[] heights = Naming(ScatterWords.Height());
        int[] periods = Naming(ScatterWords.Period(), heights);
        int[] directions = Naming(ScatterWords.Direction(), [.. heights, .. periods]);
        int[] values = Naming(ScatterWords.Value(), [.. heights, .. periods, .. directions]);
        return (heights, periods, directions, [.. values.Where(i => !ScatterWords.Cumulative().IsMatch(header[i]))]);
    }

    private static double[] Axis(SheetRow header, List<SheetRow> body, int[] columns, string what)
    {
        if (
            columns.Length > 1
            && !(columns is [var low, var high] && ScatterWords.AreBounds(header[low], header[high]))
        )
        {
            throw MissingOption.Fault(
                what == "period" ? "periodKind" : null,
                $"{header.Place}: both {TextFile.Quote(header[columns[0]])} and {TextFile.Quote(header[columns[1]])} "
                    + $"could be the {what}; keep one{(what == "period" ? ", or give the kind of period" : "")}"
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

    private static DirectionConvention Convention(SheetRow header, int[] columns, DirectionConvention? given)
    {
        if (columns.Length > 1)
            throw new InputException(
                $"{header.Place}: there are several columns of directions; keep one, with the centre of each sector"
            );
        var matches = ScatterWords.Direction().Matches(header[columns[0]]);
        return given
            ?? (
                matches.Any(match => match.Groups["Nautical"].Success) ? DirectionConvention.Nautical
                : matches.Any(match => match.Groups["Heading"].Success)
                && !ScatterWords.Compass().IsMatch(header[columns[0]])
                    ? DirectionConvention.Heading
                : throw MissingOption.Fault(
                    "directions",
                    $"{header.PlaceOf(columns[0])}: {TextFile.Quote(header[columns[0]])} does not say how directions are measured; "
                        + "call it 'heading' (toward, anticlockwise from +x) or 'coming from' (clockwise from north), or give the convention"
                )
            );
    }

    private static Heading Direction(SheetRow row, int column, DirectionConvention convention)
    {
        double degrees = TextFile.ParseNumber(row[column].TrimEnd('°'), row.PlaceOf(column));
        return convention == DirectionConvention.Nautical
            ? Heading.FromNauticalDegrees(degrees)
            : Heading.FromDegrees(Heading.WithinOneTurn(degrees));
    }
}
