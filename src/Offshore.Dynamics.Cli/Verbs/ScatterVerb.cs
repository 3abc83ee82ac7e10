using System.CommandLine;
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

    public ScatterVerb()
        : base(
            "scatter",
            "Show a scatter diagram as it is read. Options state what the file does not.",
            "site.xlsx --period-kind peak"
        )
    {
        file = AddArgument<string>("file", "A matrix or a list, as delimited text or an Excel workbook.");
        period = AddChoice<PeriodKind>("--period-kind", "Which period it tabulates.");
        rows = AddChoice<ScatterRows>("--rows", "What runs down the side of a matrix.");
        values = AddChoice<ScatterValues>("--values", "What its numbers are.");
        directions = AddChoice<DirectionConvention>("--directions", "What a list's angles mean.");
        sheet = AddOption<string>("--sheet", "The worksheet, if several hold a table.", "name");
        AddDetailsOption("Print the cells as a list too.");
    }

    protected override ResultSet Execute(Invocation call)
    {
        ParseResult given = call.Arguments;
        string path = given.GetRequiredValue(file);
        ScatterDiagram diagram = ScatterFile.Read(
            path,
            new ScatterFileOptions
            {
                PeriodKind = given.GetValue(period),
                Rows = given.GetValue(rows),
                Values = given.GetValue(values),
                Directions = given.GetValue(directions),
                Sheet = given.GetValue(sheet),
            }
        );
        ResultTable cells = ResultTables.ScatterCells(diagram);

        // A list of measurements has as many periods as rows, and makes no matrix.
        bool isGrid = diagram.Cells.DistinctBy(cell => cell.Period).Count() <= 40;
        Page = () => Report.Of(diagram);
        return new ResultSet($"Scatter diagram: {Path.GetFileName(path)}")
        {
            Warnings = [.. Probabilities.Warnings(diagram.TotalProbability, "the scatter diagram")],
            Tables = [isGrid ? ResultTables.ScatterMatrix(diagram) : cells],
            Series = () => isGrid ? [cells] : [],
            Headline = new()
            {
                ["periodKind"] = Keywords.Of(diagram.PeriodKind),
                ["totalProbability"] = diagram.TotalProbability,
                [cells.Key] = cells.ToRecords(),
            },
        };
    }
}
