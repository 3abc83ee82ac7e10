using System.CommandLine;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Reports;

namespace Offshore.Dynamics.Cli.Verbs;

internal sealed class StaticVerb : CaseVerb
{
    private readonly Option<string?> loadCase;
    private readonly Option<bool> meanLoads;

    public StaticVerb()
        : base(
            "static",
            "Response to the case's static loads; without any, to weight and buoyancy.",
            "jacket.json",
            usesModes: false
        )
    {
        loadCase = AddOption<string?>(
            "--load-case",
            "One of the structure's load cases or combinations, in place of the static loads."
        );
        meanLoads = AddOption<bool>("--mean-loads", "Add the means of the case's wind, thrust and forces.");
        AddDetailsOption("Print each pile's stiffness, and its state from head to toe, too.");
    }

    protected override ResultSet Analyse(AnalysisCase input, ParseResult arguments, Stages stages)
    {
        StructuralModel model = stages.Time("assembly", input.CreateModel);
        string? name = arguments.GetValue(loadCase);
        StaticLoads loads = name is null
            ? input.StaticLoads ?? new StaticLoads { Weight = true }
            : new StaticLoads { Cases = [new FactoredCase(name)] };
        if (arguments.GetValue(meanLoads))
            loads = input.Loads.MeanLoads(model, loads);
        string means = input.Loads.IsEmpty
            ? ""
            : $", {(arguments.GetValue(meanLoads) ? "with" : "without")} wind and forces";
        StaticResponse response = stages.Time("response", () => StaticAnalysis.Solve(model, loads, stages.Run));
        ResultTable values = ResultTables.Values(response, input.OutputsOrDefault(steady: true));
        Page = () => Report.Of(response, input.OutputsOrDefault(steady: true));
        string title = name is null ? "Statics" : $"Statics of load case '{name}'";
        return new ResultSet($"{title}, {(response.IncludesWeight ? "with" : "without")} weight{means}")
        {
            Warnings =
            [
                .. response.Warnings.Union(arguments.GetValue(meanLoads) ? input.Loads.WarningsOfMeans(model) : []),
            ],
            Tables =
            [
                ResultTables.Model(model),
                .. ResultTables.Groups(model),
                values,
                .. ResultTables.PileSummary(response.Piles),
            ],
            Series = () => ResultTables.PileDetails(response.Piles),
            Headline = Headline(model, ("responses", values.ToNamedRecords())),
        };
    }
}
