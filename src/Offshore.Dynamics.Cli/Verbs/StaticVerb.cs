using System.CommandLine;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Reports;

namespace Offshore.Dynamics.Cli.Verbs;

internal sealed class StaticVerb()
    : CaseVerb(
        "static",
        "Response to the case's static loads; without any, to weight and buoyancy.",
        "jacket.json",
        usesModes: false
    )
{
    protected override ResultSet Analyse(AnalysisCase input, ParseResult arguments, Stages stages)
    {
        StructuralModel model = stages.Time("assembly", input.CreateModel);
        StaticLoads loads = input.StaticLoads ?? new StaticLoads { Weight = true };
        StaticResponse response = stages.Time("response", () => StaticAnalysis.Solve(model, loads, stages.Run));
        ResultTable values = ResultTables.Values(response, input.OutputsOrDefault(steady: true));
        Page = () => Report.Of(response, input.OutputsOrDefault(steady: true));
        return new ResultSet(loads.Weight ? "Statics, with weight" : "Statics, without weight")
        {
            Warnings = response.Warnings,
            Tables = [ResultTables.Model(model), values],
            Headline = Headline(model, ("responses", values.ToNamedRecords())),
        };
    }
}
