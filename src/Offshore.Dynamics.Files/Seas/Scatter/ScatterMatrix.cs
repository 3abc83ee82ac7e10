using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Files;

/// <summary>Gives a matrix its meaning: which way round it is, its kind of period and its unit of height.</summary>
internal static class ScatterMatrix
{
    private const string HowToSay =
        "name the rows and then the columns in the corner, as in 'Hs\\Tp', or say what the rows are";

    public static ScatterDiagram Read(Sheet sheet, ScatterGrid grid, ScatterFileOptions options)
    {
        string source = sheet.Source;
        var finder = new ColumnFinder(source, [], options.Columns);
        finder.Allow("a matrix", ColumnRole.SignificantHeight);
        List<ScatterEntry> asWritten = [];
        bool percentSigns = false;
        foreach ((ScatterGrid sector, Heading? heading) in ScatterSectors.Split(sheet, grid, options.Directions))
        {
            asWritten.AddRange(sector.Entries(out bool signs).Select(entry => entry with { Heading = heading }));
            percentSigns |= signs;
        }
        string[] labels = [grid.Corner, grid.SideText, grid.TopText];
        string label = string.Join(' ', labels).Trim();
        string titles = string.Join(' ', grid.Titles);
        double unit = finder.ChosenUnit(ColumnRole.SignificantHeight) is { } named
            ? Units.Length.Named(named, source).Size
            : ScatterWords.HeightUnit(source, label, titles);
        List<ScatterEntry> byHeight = [.. asWritten.Select(entry => entry with { Height = unit * entry.Height })];
        List<ScatterEntry> byPeriod =
        [
            .. asWritten.Select(entry => entry with { Height = unit * entry.Period, Period = entry.Height }),
        ];

        var kind = ScatterTable.Kind(
            source,
            labels.FirstOrDefault(text => ScatterWords.Kinds(text).Length > 0) ?? label,
            titles,
            options.PeriodKind
        );
        var rows = options.Rows
            ?? Rows(
                source,
                Named(grid),
                ScatterTable.ImpossibleShare(byHeight),
                ScatterTable.ImpossibleShare(byPeriod)
            );
        ScatterValues? values = ScatterTable.Given(options.Values, percentSigns);
        return ScatterTable.ToDiagram(
            source,
            rows == ScatterRows.Heights ? byHeight : byPeriod,
            kind,
            $"{label} {titles}",
            values,
            []
        );
    }

    // Real seas are long and low, so the wrong way round most of them would be too steep to exist.
    private static ScatterRows Rows(
        string source,
        ScatterRows? named,
        double impossibleByHeight,
        double impossibleByPeriod
    )
    {
        ScatterRows? possible = (impossibleByHeight, impossibleByPeriod) switch
        {
            (< 0.05, > 0.5) => ScatterRows.Heights,
            (> 0.5, < 0.05) => ScatterRows.Periods,
            _ => null,
        };
        if (named is not null && possible is not null && named != possible)
            throw new InputException(
                $"{source}: by its labels the rows are {named}, but then its seas are too steep to exist; {HowToSay}"
            );
        return named
            ?? possible
            ?? throw MissingOption.Fault(
                "rows",
                $"{source}: the table does not say whether its rows are heights or periods; {HowToSay}"
            );
    }

    private static ScatterRows? Named(ScatterGrid grid)
    {
        static ScatterRows? Names(string text) =>
            (ScatterWords.Height().IsMatch(text), ScatterWords.Period().IsMatch(text)) switch
            {
                (true, false) => ScatterRows.Heights,
                (false, true) => ScatterRows.Periods,
                _ => null,
            };
        if (Names(grid.SideText) is { } side)
            return side;
        if (Names(grid.TopText) is { } top)
            return top == ScatterRows.Heights ? ScatterRows.Periods : ScatterRows.Heights;
        var height = ScatterWords.Height().Match(grid.Corner);
        var period = ScatterWords.Period().Match(grid.Corner);
        return height.Success && period.Success
            ? height.Index < period.Index
                ? ScatterRows.Heights
                : ScatterRows.Periods
            : null;
    }
}
