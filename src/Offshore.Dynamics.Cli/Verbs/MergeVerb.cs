using System.CommandLine;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Fatigue;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.Files.Campaigns;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Reports;

namespace Offshore.Dynamics.Cli.Verbs;

internal sealed class MergeVerb : CaseVerb
{
    private readonly Argument<string[]> places;

    public MergeVerb()
        : base(
            "merge",
            "Join the parts of a fatigue or simulate campaign into the results of one run.",
            "jacket.json parts --csv results",
            "The case that the parts were run on.",
            usesModes: false
        )
    {
        places = AddArgument<string[]>("parts", "Folders of parts, or their files.");
        places.Arity = ArgumentArity.OneOrMore;
        AddDetailsOption("Print the long tables too.");
    }

    protected override ResultSet Analyse(AnalysisCase input, ParseResult arguments, Stages stages)
    {
        PartSet parts = stages.Time("parts", () =>
            new PartSet(arguments.GetRequiredValue(places), Identify(arguments), stages.Run.CancellationToken)
        );
        if (parts.Campaign.Verb == Campaign.Fatigue)
        {
            (FatigueResult result, ResultTable connections) = stages.Time("response", () =>
                FatigueParts.Merge(input, parts)
            );
            Page = () => Report.Of(result);
            return FatigueVerb.Describe(input, result, connections);
        }
        input = SimulationParts.AsRun(input, parts.Campaign);
        Modes modes = SolveModes(input.CreateWetModel, input, stages);
        NonlinearResponse response = stages.Time("response", () =>
            SimulationParts.Merge(input, modes, parts, stages.Run)
        );
        Page = () => Report.Of(response, input.OutputsOrDefault(), input.Duration);
        return stages.Time("response", () => SimulateVerb.Results(response, input));
    }
}
