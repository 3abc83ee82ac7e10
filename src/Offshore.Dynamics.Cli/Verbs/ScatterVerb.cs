using System.CommandLine;
using System.Text.Json.Nodes;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.Reports;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Cli.Verbs;

internal sealed class ScatterVerb : Verb
{
    private readonly Argument<string> file;
    private readonly Option<PeriodKind?> period;
    private readonly Option<ScatterRows?> rows;
    private readonly Option<ScatterValues?> values;
    private readonly Option<DirectionConvention?> directions;
    private readonly Option<string> sheet;
    private readonly ColumnOptions columns;
    private readonly Option<double?> heightStep;
    private readonly Option<double?> periodStep;
    private readonly Option<int?> sectors;

    public ScatterVerb()
        : base(
            "scatter",
            "Show a scatter diagram as it is read, or make one from a hindcast or buoy series.",
            "site.xlsx --period-kind peak"
        )
    {
        file = AddArgument<string>("file", "A matrix, a list or a series, as delimited text or an Excel workbook.");
        period = AddChoice<PeriodKind>("--period-kind", "Which period it tabulates.");
        rows = AddChoice<ScatterRows>("--rows", "What runs down the side of a matrix.");
        values = AddChoice<ScatterValues>("--values", "What its numbers are.");
        directions = AddChoice<DirectionConvention>("--directions", "What the waves' directions mean.");
        sheet = AddOption<string>("--sheet", "The worksheet, if several hold a table.", "name");
        columns = new(Command, ColumnRole.SignificantHeight, "period=Tm02");
        heightStep = AddNumber("--height-step", "The width of a series' classes of height.", "m");
        periodStep = AddNumber("--period-step", "The width of a series' classes of period.", "s");
        sectors = AddCount("--sectors", "How many sectors a series' directions are gathered into.", 4, 360);
        AddDetailsOption("Print the cells as a list too.");
    }

    protected override ResultSet Execute(Invocation call)
    {
        ParseResult given = call.Arguments;
        string path = given.GetRequiredValue(file);
        ScatterSource source = ScatterFile.ReadSource(
            path,
            new ScatterFileOptions
            {
                PeriodKind = given.GetValue(period),
                Rows = given.GetValue(rows),
                Values = given.GetValue(values),
                Directions = given.GetValue(directions),
                Sheet = given.GetValue(sheet),
                Columns = columns.Choices(given),
                Classes = new()
                {
                    HeightStep = given.GetValue(heightStep),
                    PeriodStep = given.GetValue(periodStep),
                    Sectors = given.GetValue(sectors),
                },
            }
        );
        ScatterDiagram diagram = source.Diagram;
        ResultTable cells = ResultTables.ScatterCells(diagram);
        ScatterDiagram printed = source.Series is null ? diagram : ResultTables.Printable(source.Series);
        ResultTable[] summary = source.Series is null
            ? []
            : [ResultTables.SeriesSummary(source.Series, source.MissingRecords)];

        // A list of measurements has as many periods as rows, and makes no matrix.
        bool isGrid = printed.Cells.DistinctBy(cell => cell.Period).Count() <= 40;
        JsonObject headline = new()
        {
            ["periodKind"] = Keywords.Of(diagram.PeriodKind),
            ["totalProbability"] = diagram.TotalProbability,
        };
        if (source.Series is { } series)
        {
            headline["records"] = series.Records.Length;
            headline["missingRecords"] = source.MissingRecords;
            headline["gaps"] = series.Gaps.Length;
            headline["start"] = series.Records[0].Time is { } start ? ResultTables.InWords(start) : null;
            headline["end"] = series.Records[^1].Time is { } end ? ResultTables.InWords(end) : null;
        }
        headline[cells.Key] = cells.ToRecords();
        Page = () => Report.Of(source);
        return new ResultSet($"Scatter diagram: {Path.GetFileName(path)}")
        {
            Warnings = source.Warnings,
            Tables =
            [
                isGrid ? ResultTables.ScatterMatrix(printed) : cells,
                .. summary,
                .. ResultTables.ColumnUses(source.Columns),
            ],
            Series = () => isGrid ? [cells] : [],
            Headline = headline,
        };
    }
}
