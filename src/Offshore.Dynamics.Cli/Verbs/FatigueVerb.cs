using System.CommandLine;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Fatigue;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.Files.Campaigns;
using Offshore.Dynamics.Reports;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Cli.Verbs;

internal sealed class FatigueVerb : CaseVerb
{
    private const int ShownJoints = 20;
    private const int ShownCauses = 6;
    private readonly PartOption part;
    private readonly Option<string> trace;

    public FatigueVerb()
        : base(
            "fatigue",
            "Each joint's life in a wave climate, and the long-term response.",
            "oc4-fatigue.json --csv results"
        )
    {
        part = new PartOption(Command);
        trace = AddOption<string>(
            "--trace",
            "Show how one weld's life comes about: 'worst', a joint, MEMBER:from, :to or :along, or JOINT:pile.",
            "weld"
        );
        AddDetailsOption("Print each weld's life, class and factors, and the damage by sea state, too.");
    }

    internal static ResultSet Describe(AnalysisCase input, FatigueResult result, ResultTable connections)
    {
        ResultTable joints = ResultTables.JointLives(result);
        List<ResultTable> tables =
        [
            .. ResultTables.ModelAndPilesInClimate(result.Model),
            joints.Showing(ShownJoints),
            ResultTables.DamagingStates(result).Showing(ShownCauses),
            ResultTables.DamagingHeadings(result).Showing(ShownCauses),
        ];
        if (input.Loads.Wind is not null)
            tables.Add(ResultTables.DamagingWinds(result).Showing(ShownCauses));
        ResultTable? longTerm = result.LongTerm is null
            ? null
            : ResultTables.LongTerm(
                result.LongTerm.Distributions,
                input.ReturnPeriodsYears,
                input.OutputsOrDefault().Select(output => output.Name)
            );
        return new ResultSet("Fatigue")
        {
            Warnings = input.WarningsFor(result),
            Tables = longTerm is null ? tables : [.. tables, longTerm],
            Series = () => [ResultTables.ConnectionLives(result), connections, ResultTables.DamageByState(result)],
            Headline = Headline(
                result.Model,
                ("seaStates", result.Climate.States.Length),
                ("joints", joints.ToRecords()),
                ("longTerm", longTerm?.ToRecords())
            ),
        };
    }

    protected override ResultSet Analyse(AnalysisCase input, ParseResult arguments, Stages stages)
    {
        WaveClimate climate = input.RequireClimate();
        if (part.IsGiven(arguments))
        {
            Campaign Cut(int parts) => CampaignParts.OfFatigue(input, Identify(arguments), parts);
            return part.Run(arguments, Cut, (campaign, number) =>
            {
                Modes own = SolveModes(input.CreateWetModel, input, stages);
                return stages.Time("response", () => FatigueParts.Run(input, own, campaign, number, stages.Run));
            });
        }
        var traced = arguments.GetValue(trace) is { } text ? TracedWeld.Parse(text, input.Structure) : null;
        Modes modes = SolveModes(input.CreateWetModel, input, stages);
        FatigueResult result = stages.Time("response", () =>
            FatigueAnalysis.Solve(modes, climate, input.FatigueOptions, stages.Run)
        );
        Page = () => Report.Of(result).Resting(basis => basis.With(modes));
        ResultSet results = Describe(
            input,
            result,
            ResultTables.Connections(result.Welds.Select(weld => weld.Connection))
        );
        if (traced is null)
            return results;
        WeldTrace steps = stages.Time("trace", () => FatigueAnalysis.Trace(modes, result, traced(result), stages.Run));
        ResultTable[] tables = [ResultTables.TraceSteps(steps), ResultTables.TracedStates(steps)];
        return results with { Tables = [.. results.Tables, .. tables] };
    }
}
