using System.CommandLine;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Reports;
using Offshore.Dynamics.Waves;
using static System.FormattableString;

namespace Offshore.Dynamics.Cli.Verbs;

internal sealed class SuperelementVerb : CaseVerb
{
    // The usual ten minutes of a turbine's load case, and time for its start to die away.
    private static readonly TimeSpan UsualRecord = TimeSpan.FromSeconds(800);

    private readonly Option<string> joint;
    private readonly Option<string> output;
    private readonly Option<ExtPtfmLayout?> layout;
    private readonly Option<int?> internalModes;
    private readonly Option<int?> seed;
    private readonly Option<double?> duration;

    public SuperelementVerb()
        : base(
            "superelement",
            "Craig-Bampton matrices and wave loads, as a file for OpenFAST's ExtPtfm.",
            "monopile.json --joint 19 --output monopile_SE.dat"
        )
    {
        joint = AddOption<string>("--joint", "The interface. The tower above it is left out.", "name");
        joint.Required = true;
        output = AddOption<string>("--output", "Where to write it. Left out, it is only described.", "file");
        layout = AddChoice<ExtPtfmLayout>("--layout", "That of OpenFAST 5, by default; or of OpenFAST 4 and earlier.");
        internalModes = AddCount(
            "--internal-modes",
            "How many to keep; by default, enough to hold the whole model's frequencies to 0.5 %.",
            lowest: 0,
            highest: Limits.Modes
        );
        seed = AddCount("--seed", "Names the record of the sea, in place of the case's simulation.seed.", lowest: 0);
        duration = AddNumber("--record-duration", "In place of the case's simulation.recordDuration, or 800 s.", "s");
        AddDetailsOption("Print the loads' histories too.");
    }

    protected override ResultSet Analyse(AnalysisCase input, ParseResult arguments, Stages stages)
    {
        string? target = arguments.GetValue(output);
        if (
            target is not null
            && (IsTheCase(arguments, target) || IsTheCase(arguments, ExtPtfmFile.ForcingPath(target)))
        )
            throw new InputException("the superelement would replace the case that it is made from");
        SeaRealisation? waves = Record(input, arguments);
        Modes modes = SolveModes(input.CreateModel, input, stages);
        modes = stages.Time("modes", () => input.InItsSea(modes, stages.Run));
        Superelement reduced = stages.Time("response", () =>
        {
            var bare = Superelement.Reduce(
                modes,
                arguments.GetRequiredValue(joint),
                arguments.GetValue(internalModes),
                stages.Run
            );
            return waves is null ? bare : bare.WithLoads(waves, input.SimulationOptions.TimeDomain, stages.Run);
        });
        string[] written = target is null
            ? []
            : [.. ExtPtfmFile.Write(reduced, target, arguments.GetValue(layout) ?? default)];

        List<ResultTable> tables = [.. ResultTables.ModelAndPiles(modes.Model), ResultTables.Interface(reduced)];
        tables.Add(ResultTables.Frequencies(reduced));
        if (waves is not null)
            tables.AddRange([ResultTables.Sea(waves.Sea), ResultTables.InterfaceLoads(reduced)]);
        Page = () => Report.Of(modes);
        string where = written.Length == 0 ? "" : $", written to {string.Join(" and ", written)}";
        return new ResultSet(
            Invariant($"Superelement of {reduced.InternalAngularFrequencies.Length} internal modes, ")
                + Invariant($"without {reduced.MembersLeftOut.Length} members above it{where}")
        )
        {
            Warnings = input.WarningsFor(reduced),
            Tables = tables,
            Series = () => waves is null ? [] : [ResultTables.Histories(reduced.Loads)],
            Headline = Headline(
                modes.Model,
                ("naturalFrequencies", Json.Numbers(modes.AngularFrequencies)),
                ("reducedFrequencies", Json.Numbers(reduced.CoupledAngularFrequencies)),
                ("internalFrequencies", Json.Numbers(reduced.InternalAngularFrequencies)),
                ("files", Json.List(written, path => path))
            ),
        };
    }

    private SeaRealisation? Record(AnalysisCase input, ParseResult arguments)
    {
        bool isRandom = input.Elevation is null && input.Sea is not null;
        if (
            !isRandom
            && Array.Find<Option>([seed, duration], option => arguments.GetResult(option) is not null) is { } stray
        )
            throw new InputException($"{stray.Name} applies only to a case whose waves are those of a 'sea'");
        SimulationOptions options = input.SimulationOptions;
        TimeSpan length = arguments.GetValue(duration) is { } seconds
            ? NonlinearSections.Span(seconds)
            : options.RecordDuration ?? UsualRecord;
        SeaRealisation? waves = isRandom
            ? SeaRealisation.FromSeed(
                input.Sea!,
                length,
                arguments.GetValue(seed) ?? options.Seed,
                0,
                options.Amplitudes
            )
            : input.Elevation?.ToRealisation(input.Sea?.Current);
        return options.EmbeddedWave is { } embedded && input.Water is { } water ? waves?.With(embedded, water) : waves;
    }
}
