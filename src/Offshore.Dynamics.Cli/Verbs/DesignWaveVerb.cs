using System.CommandLine;
using System.Text.Json.Nodes;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Reports;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Cli.Verbs;

internal sealed class DesignWaveVerb : WaveVerb
{
    private static readonly string[] TotalNames = ["baseShear", "overturningMoment"];

    private readonly Option<bool> atRest;
    private readonly Option<bool> weight;
    private readonly Option<bool> members;

    public DesignWaveVerb()
        : base(
            "design-wave",
            "Peak loads and responses in one regular wave, static and dynamic.",
            "jacket.json --height 16 --period 12",
            usesModes: true
        )
    {
        atRest = AddOption<bool>("--static", "Leave out the structure's motion.");
        weight = AddOption<bool>("--weight", "Add weight and buoyancy.");
        members = AddOption<bool>("--members", "Print the peak forces at both ends of every member too.");
        Command.Validators.Add(result =>
        {
            if (result.GetResult(atRest) is { Implicit: false } && result.GetResult("--count") is not null)
                result.AddError("--count does not apply with --static, which uses no modes");
        });
        AddDetailsOption("Print the values over the phase, and the members' peaks, too.");
    }

    protected override ResultSet Analyse(AnalysisCase input, ParseResult arguments, Stages stages)
    {
        RegularWave wave = Wave(input, arguments)
            ?? throw new InputException($"there is no wave: give {HowToGiveAWave}");
        DesignWaveOptions options = input.DesignWaveOptions with
        {
            Weight = arguments.GetResult(weight) is { Implicit: false }
                ? arguments.GetValue(weight)
                : input.DesignWaveOptions.Weight,
        };
        WetModel model = stages.Time("assembly", input.CreateWetModel);
        Modes? modes = arguments.GetValue(atRest)
            ? null
            : stages.Time("modes", () => ModalAnalysis.Solve(model, input.ModalOptions, stages.Run));
        DesignWaveResponse response = stages.Time("response", () =>
            modes is null
                ? DesignWaveAnalysis.SolveStatic(model, wave, options, stages.Run)
                : DesignWaveAnalysis.SolveDynamic(modes, wave, options, stages.Run)
        );

        modes = response.Modes?.Natural;
        IReadOnlyList<CaseOutput> outputs = input.OutputsOrDefault(steady: modes is null || options.Weight);
        DesignWaveResponse[] both = modes is null ? [response] : [response, response.Static];
        ResultTable[] peaks = stages.Time("response", () =>
            both.SelectMany(one => Keyed(one, Totals(one), ResultTables.OutputPeaks(one, outputs))).ToArray()
        );
        JsonObject headline = modes is null ? Headline(model) : Headline(modes);
        headline["wave"] = ResultTables.Wave(wave).ToRecords()[0]!.DeepClone();
        foreach (ResultTable table in peaks)
            headline[table.Key] = table.ToNamedRecords();

        bool printMembers = arguments.GetValue(members);
        Page = () => Report.Of(response, outputs);
        return new ResultSet(
            $"Design wave, {(modes is null ? "static" : "dynamic")}, {(options.Weight ? "with" : "without")} weight"
        )
        {
            Warnings = input.WarningsFor(response),
            Tables =
            [
                ResultTables.Model(model),
                ResultTables.Wave(wave),
                .. modes is null ? [] : new[] { ResultTables.Modes(modes).Showing(6) },
                .. peaks,
                .. ResultTables.PileSummary(response.Piles),
                .. printMembers ? MemberTables() : [],
            ],
            Series = () =>
                [
                    .. printMembers ? [] : MemberTables(),
                    .. ResultTables.PileDetails(response.Piles),
                    .. both.SelectMany(one => Keyed(one, Cycles(one, outputs))),
                ],
            Headline = headline,
        };

        IEnumerable<ResultTable> MemberTables() => both.SelectMany(one => Keyed(one, ResultTables.MemberPeaks(one)));

        // The static results take the plain keys only when they are all there is.
        IEnumerable<ResultTable> Keyed(DesignWaveResponse one, params ResultTable[] tables) =>
            one == response
                ? tables
                : tables.Select(table => table.Renamed($"static{char.ToUpperInvariant(table.Key[0])}{table.Key[1..]}"));
    }

    private static ResultTable Totals(DesignWaveResponse response) =>
        ResultTables
            .Peaks([response.BaseShear, response.OverturningMoment], TotalNames)
            .Renamed("totals", $"{(response.IsDynamic ? "Dynamic" : "Static")} base loads, along the wave's heading");

    private static ResultTable Cycles(DesignWaveResponse response, IReadOnlyList<CaseOutput> outputs) =>
        ResultTables
            .Cycles(
                [
                    response.BaseShear,
                    response.OverturningMoment,
                    .. response.Of(outputs.Select(output => output.Quantity)),
                ],
                [.. TotalNames.Select(name => $"totals.{name}"), .. outputs.Select(output => output.Name)]
            )
            .Renamed("cycles", $"{(response.IsDynamic ? "Dynamic" : "Static")} response over the wave's period");
}
