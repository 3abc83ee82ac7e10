using System.CommandLine;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.Files.Campaigns;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Reports;
using Offshore.Dynamics.Waves;
using static System.FormattableString;

namespace Offshore.Dynamics.Cli.Verbs;

internal sealed class SimulateVerb : CaseVerb
{
    private readonly Option<int?> records;
    private readonly Option<int?> seed;
    private readonly Option<int?> record;
    private readonly Option<double?> duration;
    private readonly Option<Method?> method;
    private readonly ElevationOptions elevation;
    private readonly PartOption part;

    public SimulateVerb()
        : base(
            "simulate",
            "Time histories with the full drag: many random records, or one.",
            "jacket.json --records 200 --seed 1"
        )
    {
        records = AddCount(
            "--records",
            "How many records, in place of the case's simulation.records.",
            2,
            SimulationOptions.MostRecords
        );
        seed = AddCount("--seed", "Names the series of records, in place of the case's simulation.seed.", lowest: 0);
        duration = AddNumber("--record-duration", "In place of the case's simulation.recordDuration.", "s");
        record = AddCount(
            "--record",
            "Solve only this record of the series, from 1, for its histories.",
            1,
            SimulationOptions.MostRecords
        );
        elevation = new(
            AddOption<string>("--elevation", "Solve a measured record: a table of time and elevation.", "file"),
            new ColumnOptions(Command, ColumnRole.Elevation, "elevation=Wave2"),
            AddNumber("--start-time", "The first time of the measured record to read.", "s"),
            AddNumber("--end-time", "The last time of the measured record to read.", "s"),
            AddNumber("--time-step", "The time between the rows of a measured record that has no times.", "s"),
            AddNumber("--longest-filled-gap", "Bridge gaps in the measured record up to this long.", "s"),
            AddChoice<SpikeTreatment>("--spikes", "What to do with the measured record's spikes; repair by default.")
        );
        method = AddChoice<Method>(
            "--method",
            "The steady response to records that repeat, by default; or one stepped from rest."
        );
        part = new PartOption(Command);
        AddDetailsOption("Print the spectra, or one record's histories, too.");
    }

    private enum Method
    {
        Periodic,
        Transient,
    }

    /// <summary>The results of many records, however they were run.</summary>
    public static ResultSet Results(NonlinearResponse response, AnalysisCase input) =>
        SampledResults.Of("Simulation", response, input, recordExtremes: true);

    protected override ResultSet Analyse(AnalysisCase input, ParseResult arguments, Stages stages)
    {
        SimulationOptions options = input.SimulationOptions with
        {
            Records = arguments.GetValue(records) ?? input.SimulationOptions.Records,
            Seed = arguments.GetValue(seed) ?? input.SimulationOptions.Seed,
            RecordDuration = arguments.GetValue(duration) is { } seconds
                ? NonlinearSections.Span(seconds)
                : input.SimulationOptions.RecordDuration,
        };
        input = input with { SimulationOptions = options, Elevation = Measured(input, arguments) };
        if (
            input.Elevation is not null
            || arguments.GetValue(record) is not null
            || arguments.GetValue(method) == Method.Transient
        )
            return part.IsGiven(arguments)
                ? throw new InputException("--part does not apply to one record")
                : OneRecord(input, arguments, stages);
        if (part.IsGiven(arguments))
            return OnePart(input, arguments, stages);

        SeaState sea = input.RequireSea();
        Modes modes = SolveModes(input.CreateWetModel, input, stages);
        NonlinearResponse response = stages.Time("response", () =>
            SimulationAnalysis.Solve(modes, sea, Quantities(input), options, stages.Run)
        );
        Page = () => Report.Of(response, input.OutputsOrDefault(), input.Duration);
        return stages.Time("response", () => Results(response, input));
    }

    private static Quantity[] Quantities(AnalysisCase input) =>
        [.. input.OutputsOrDefault().Select(output => output.Quantity)];

    private ElevationRecord? Measured(AnalysisCase input, ParseResult arguments) =>
        elevation.Read(arguments) is not { } measured
            ? input.Elevation
            : measured with
            {
                Heading = input.Elevation?.Heading ?? input.Sea?.Systems.FirstOrDefault()?.Heading ?? default,
                FrequencyRange = input.Elevation?.FrequencyRange,
                HoldsBoundWaves = input.Elevation?.HoldsBoundWaves ?? true,
            };

    private ResultSet OnePart(AnalysisCase input, ParseResult arguments, Stages stages)
    {
        Campaign Describe(int parts) => CampaignParts.OfSimulation(input, Identify(arguments), parts);
        return part.Run(arguments, Describe, (campaign, number) =>
        {
            Modes modes = SolveModes(input.CreateWetModel, input, stages);
            return stages.Time("response", () => SimulationParts.Run(input, modes, campaign, number, stages.Run));
        });
    }

    private ResultSet OneRecord(AnalysisCase input, ParseResult arguments, Stages stages)
    {
        Option[] strays = input.Elevation is null ? [records] : [records, seed, duration, record];
        if (Array.Find(strays, option => arguments.GetResult(option) is not null) is { } stray)
            throw new InputException(
                $"{stray.Name} does not apply to one {(input.Elevation is null ? "" : "measured ")}record"
            );
        bool steps = arguments.GetValue(method) == Method.Transient;
        int number = arguments.GetValue(record) ?? 1;

        // A free vibration needs no sea.
        SeaState sea = input.Elevation is null && !steps ? input.RequireSea() : input.Sea ?? SeaState.Calm;
        SimulationOptions options = input.SimulationOptions;
        Quantity[] quantities = Quantities(input);
        Modes modes = SolveModes(input.CreateWetModel, input, stages);
        TimeResponse response = stages.Time("response", () =>
        {
            SeaRealisation waves = input.Elevation?.ToRealisation(sea.Current) ?? Draw();
            if (input.Elevation is not null && options.EmbeddedWave is { } embedded)
                waves = waves.With(embedded, input.Water!);
            return steps
                ? TransientAnalysis.Solve(modes, waves, quantities, input.TransientOptions, stages.Run)
                : PeriodicAnalysis.Solve(modes, waves, quantities, options.TimeDomain, stages.Run);
        });

        string[] names = [.. input.OutputsOrDefault().Select(output => output.Name)];
        ResultTable statistics = ResultTables.HistoryStatistics(response.Histories, names);
        string which = input.Elevation is not null
            ? "Measured record"
            : Invariant($"Record {number} of seed {options.Seed}");
        Page = () => Report.Of(response, input.OutputsOrDefault());
        return new ResultSet(
            Invariant(
                $"{which}, {response.Elevation.Duration.TotalSeconds:G6} s, {(steps ? "with its start" : "repeating")}"
            )
        )
        {
            Warnings = input.WarningsFor(response),
            Tables =
            [
                .. Background(response.Modes, response.Waves.Sea),
                .. ResultTables.ColumnUses(input.Elevation?.Columns ?? []),
                statistics,
            ],
            Series = () =>
                [ResultTables.Histories([response.Elevation, .. response.Histories], ["waveElevation", .. names])],
            Headline = Headline(response.Modes, statistics),
        };

        // The very waves that a run of many records has under this number.
        SeaRealisation Draw()
        {
            var model = new RecordLinearisation(modes, sea, options.TimeDomain, stages.Run);
            return new RecordSeries(model, RecordModel.FormsOf(model, [.. quantities]), options, stages.Run).Drawer(
                number - 1
            );
        }
    }
}
