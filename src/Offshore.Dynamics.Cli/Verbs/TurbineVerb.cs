using System.CommandLine;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Fatigue;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Reports;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Wind;

namespace Offshore.Dynamics.Cli.Verbs;

internal sealed class TurbineVerb : CaseVerb
{
    public TurbineVerb()
        : base(
            "turbine",
            "Margins to 1P and 3P, and damage-equivalent loads over the climate or in the sea.",
            "monopile.json --report turbine.html"
        )
    {
        AddDetailsOption("Print each state's equivalent loads too.");
    }

    protected override ResultSet Analyse(AnalysisCase input, ParseResult arguments, Stages stages)
    {
        Turbine turbine = input.Loads.Turbine ?? throw new InputException("the case has no 'turbine'");
        Modes atRest = SolveModes(input.CreateModel, input, stages);

        // The thrust softens the soil of piles, which brings the first frequency nearer to 1P.
        Modes modes = stages.Time("modes", () => input.InItsSea(atRest, stages.Run));
        FrequencyMargins? margins = turbine.OperatingPoints.Count > 0 ? FrequencyMargins.Of(modes, turbine) : null;
        ResultSet loads = stages.Time("response", () => EquivalentLoads(input, atRest, stages.Run));
        List<ResultTable> tables = [.. ResultTables.ModelAndPiles(modes.Model), ResultTables.Modes(modes).Showing(6)];
        if (margins is not null)
            tables.Add(ResultTables.Margins(margins));
        tables.AddRange(loads.Tables);
        if (margins is not null)
            tables.Add(ResultTables.OperatingPoints(modes, turbine));
        Page = () => Report.OfTurbine(modes, margins, input);
        return loads with
        {
            Warnings = [.. modes.Warnings.Union(margins?.Warnings ?? []).Union(loads.Warnings)],
            Tables = tables,
            Headline = Headline(
                modes.Model,
                ("naturalFrequencies", Json.Numbers(modes.AngularFrequencies)),
                ("equivalentLoads", loads.Tables.Count > 0 ? loads.Tables[0].ToNamedRecords() : null)
            ),
        };
    }

    private static ResultSet EquivalentLoads(AnalysisCase input, Modes modes, RunOptions run)
    {
        IReadOnlyList<CaseOutput> outputs = input.OutputsOrDefault();
        Quantity[] quantities = [.. outputs.Select(output => output.Quantity)];
        EquivalentLoadOptions options = input.EquivalentLoadOptions;
        var results = new ResultSet("Turbine");
        if (input.Climate is { } climate)
        {
            ClimateLoads loads = EquivalentLoad.Solve(modes, climate, quantities, input.SpectralOptions, options, run);
            return results with
            {
                Warnings = loads.Warnings,
                Tables = [ResultTables.EquivalentLoads(loads, outputs)],
                Series = () => [ResultTables.EquivalentLoadsByState(loads, outputs)],
            };
        }
        if (input.Water is null || (input.Sea is null && input.Loads.Wind is null))
            return results;
        SpectralResponse response = SpectralAnalysis.Solve(modes, input.RequireSea(), input.SpectralOptions, run);
        double Range(Quantity quantity) => EquivalentLoad.Of(response.Of(quantity), options);
        return results with
        {
            Warnings = input.WarningsFor(response),
            Tables = [ResultTables.EquivalentLoads(outputs, Range, options, "in the sea and the wind")],
        };
    }
}
