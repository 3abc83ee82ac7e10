using System.CommandLine;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Fatigue;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.Files.Campaigns;
using Offshore.Dynamics.Reports;
using Offshore.Dynamics.Waves;
using static System.FormattableString;

namespace Offshore.Dynamics.Cli.Verbs;

internal sealed class FatigueVerb : CaseVerb
{
    private const int ShownJoints = 20;
    private const int ShownCauses = 6;
    private readonly PartOption part;

    public FatigueVerb()
        : base(
            "fatigue",
            "Each joint's life in a wave climate, and the long-term response.",
            "oc4-fatigue.json --csv results"
        )
    {
        part = new PartOption(Command);
        AddDetailsOption("Print each member end's life, class and factors, and the damage by sea state, too.");
    }

    internal static ResultSet Describe(AnalysisCase input, FatigueResult result, ResultTable connections)
    {
        ResultTable joints = ResultTables.JointLives(result);
        List<ResultTable> tables =
        [
            ResultTables.Model(result.Model),
            joints.Showing(ShownJoints),
            ResultTables.DamagingStates(result).Showing(ShownCauses),
            ResultTables.DamagingHeadings(result).Showing(ShownCauses),
        ];
        ResultTable? longTerm = result.LongTerm is null
            ? null
            : ResultTables.LongTerm(
                result.LongTerm.Distributions,
                input.ReturnPeriodsYears,
                input.OutputsOrDefault().Select(output => output.Name)
            );
        return new ResultSet("Fatigue")
        {
            Warnings =
            [
                .. result.Warnings,
                .. RareStormsLeftOut(result.Climate, input.ReturnPeriodsYears),
                .. UnusedInput.Warn("fatigue", UnusedInput.ForceModel(input)),
                .. UnusedInput.Warn("the spectral method of fatigue", UnusedInput.FatigueRecords(input)),
                .. CurrentLeftOut(input, result.Climate),
            ],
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
            Campaign Cut(int parts) => new(Campaign.Fatigue, Identify(arguments), parts, input.ModalOptions.Count);
            return part.Run(arguments, Cut, (campaign, number) =>
            {
                Modes own = SolveModes(input.CreateWetModel, input, stages);
                return stages.Time("response", () => FatigueParts.Run(input, own, campaign, number, stages.Run));
            });
        }
        Modes modes = SolveModes(input.CreateWetModel, input, stages);
        FatigueResult result = stages.Time("response", () =>
            FatigueAnalysis.Solve(modes, climate, input.FatigueOptions, stages.Run)
        );
        Page = () => Report.Of(result).Resting(basis => basis.With(modes));
        return Describe(
            input,
            result,
            ResultTables.Connections(FatigueAnalysis.Classify(input.Structure, input.FatigueOptions))
        );
    }

    /// <summary>A return period's own storm is met once in it. A highest sea that is met over ten times is no such storm.</summary>
    private static AnalysisWarning[] RareStormsLeftOut(WaveClimate climate, IReadOnlyList<double> returnPeriodsYears)
    {
        const double StormHours = 3;
        const double MostStorms = 10;
        ClimateState[] met = [.. climate.States.Where(state => state.Probability > 0)];
        double highest = met.Max(state => state.Sea.SignificantHeight);
        double hours =
            FatigueAnalysis.Year
            / 3600
            * met.Where(state => state.Sea.SignificantHeight >= 0.99 * highest).Sum(state => state.Probability);
        double[] tooLong = [.. returnPeriodsYears.Where(years => years * hours > MostStorms * StormHours)];
        if (highest == 0 || tooLong.Length == 0)
            return [];
        string found = Invariant($"the climate's highest sea, Hs {highest:0.##} m, lasts {hours:#,0.##} h a year");
        string missing = Invariant($"the rarer storms that set a {tooLong.Min():#,0.###}-year response");
        return [new("no-rare-storms", $"{found}, so {missing} are missing, and it can be far too low: add them")];
    }

    private static AnalysisWarning[] CurrentLeftOut(AnalysisCase input, WaveClimate climate) =>
        input.Sea?.Current is not null && climate.States.All(state => state.Sea.Current is null)
            ?
            [
                new(
                    "unused-input",
                    "the climate has no current, though the sea has one: give it a 'current', if only as zero"
                ),
            ]
            : [];
}
