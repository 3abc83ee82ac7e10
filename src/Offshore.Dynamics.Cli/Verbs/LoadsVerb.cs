using System.Collections.Immutable;
using System.CommandLine;
using System.Text.Json.Nodes;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Reports;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Cli.Verbs;

internal sealed class LoadsVerb : WaveVerb
{
    private readonly Option<string[]> member;
    private readonly Option<string[]> cross;
    private readonly Option<bool> members;
    private readonly Option<bool> harmonics;

    public LoadsVerb()
        : base(
            "loads",
            "The water's load on the structure held still, in the sea and in the regular wave.",
            "jacket.json --members",
            usesModes: false
        )
    {
        member = AddOption<string[]>(
            "--member",
            "Report this member's loads beside the totals. It may be given several times.",
            "name"
        );
        members = AddOption<bool>("--members", "Print every member's loads too; in the sea, with linearised drag.");
        harmonics = AddOption<bool>(
            "--harmonics",
            "Add the sea's loads with the drag's harmonics. On a jacket this takes minutes."
        );
        cross = AddOption<string[]>(
            "--cross",
            "Add the cross-spectrum of two linearised loads, such as x and leg.ry.",
            "first second"
        );
        cross.Arity = new ArgumentArity(2, 2);
        cross.AllowMultipleArgumentsPerToken = true;
        AddDetailsOption("Print the spectra, the loads over the phase and every member's loads too.");
    }

    protected override ResultSet Analyse(AnalysisCase input, ParseResult arguments, Stages stages)
    {
        RegularWave? wave = Wave(input, arguments);
        if (wave is null && input.Sea is null)
            throw new InputException($"there is no load: give a 'sea', or {HowToGiveAWave}");
        string[] known = [.. input.Structure.Members.Select(one => one.Name)];
        WaveLoad[] totals = [.. Enum.GetValues<Dof>().Select(WaveLoad.Total)];
        WaveLoad[] all = [.. known.SelectMany(On)];
        WaveLoad[] chosen =
        [
            .. totals,
            .. (arguments.GetValue(member) ?? [])
                .Distinct()
                .SelectMany(name =>
                    known.Contains(name) ? On(name) : throw Require.Unknown("member", name, known, "--member")
                ),
        ];
        WaveLoad[] pair = Array.ConvertAll(arguments.GetValue(cross) ?? [], name =>
            totals.Concat(all).FirstOrDefault(load => ResultTables.NameOf(load) == name)
            ?? throw Require.Unknown("load", name, Names([.. totals, .. all]), "--cross")
        );

        WetModel model = stages.Time("assembly", input.CreateWetModel);
        Part[] parts = stages.Time("response", () =>
            (Part[])
                [
                    .. input.Sea is null && pair is [] && !arguments.GetValue(harmonics)
                        ? []
                        : new[] { InSea(model, input, chosen, pair, arguments.GetValue(harmonics), stages.Run) },
                    .. wave is null ? [] : new[] { InWave(model, input, wave, chosen, stages.Run) },
                ]
        );

        JsonObject headline = Headline(
            model,
            parts.SelectMany(part => part.Loads).Select(table => (table.Key, (JsonNode?)table.ToNamedRecords()))
        );
        bool printMembers = arguments.GetValue(members);
        Page = () => parts.Aggregate(Report.Of(model, sea: null), (page, part) => part.AddTo(page));
        return new ResultSet("Loads on the structure held still")
        {
            Warnings = [.. parts.SelectMany(part => part.Warnings).Distinct()],
            Tables =
            [
                ResultTables.Model(model),
                .. parts.SelectMany(part => part.Loads.Prepend(part.Input).Concat(part.Extras)),
                .. printMembers ? MemberTables() : [],
            ],
            Series = () => [.. printMembers ? [] : MemberTables(), .. parts.SelectMany(part => part.Series())],
            Headline = headline,
        };

        IEnumerable<ResultTable> MemberTables() => parts.Select(part => part.OnMembers(all));
    }

    private static IEnumerable<WaveLoad> On(string member) =>
        Enum.GetValues<Dof>().Select(axis => WaveLoad.OnMember(member, axis));

    private static string[] Names(WaveLoad[] loads) => Array.ConvertAll(loads, ResultTables.NameOf);

    private static Part InSea(
        WetModel model,
        AnalysisCase input,
        WaveLoad[] chosen,
        WaveLoad[] pair,
        bool withHarmonics,
        RunOptions run
    )
    {
        SeaState sea = input.RequireSea();
        var options = new LoadSpectrumOptions
        {
            Refinement = input.SpectralOptions.Refinement,
            Linearisation = input.SpectralOptions.Linearisation,
        };
        LoadSpectra forces = LoadSpectrumAnalysis.Solve(model, sea, options, run with { Progress = null });
        ImmutableArray<ResponseSpectrum> linear = forces.Of(chosen, run);
        PerturbationLoads? harmonics = withHarmonics
            ? PerturbationAnalysis.SolveLoads(model, sea, chosen, input.PerturbationOptions, run)
            : null;
        ResponseSpectrum[][] full = harmonics is null
            ? []
            : [Array.ConvertAll(chosen, load => harmonics.Of(load).Total)];
        return new Part(
            ResultTables.Sea(sea),
            [
                Table(linear, chosen, "linearSeaLoads", "Loads in the sea, with linearised drag"),
                .. full.Select(spectra =>
                    Table(spectra, chosen, "seaLoads", "Loads in the sea, with the drag's harmonics")
                ),
            ],
            pair is [var first, var second] ? [ResultTables.CrossSpectrum(forces, first, second)] : [],
            loads =>
                Table(
                    forces.Of(loads, run),
                    loads,
                    "memberSeaLoads",
                    "Loads on each member in the sea, with linearised drag"
                ),
            () =>
                [
                    ResultTables.WaveSpectrum(sea, forces.AngularFrequencies),
                    ResultTables
                        .Spectra(linear, Names(chosen))
                        .Renamed("linearSpectra", "Load spectra, with linearised drag"),
                    .. full.Select(spectra =>
                        ResultTables.Spectra(spectra, Names(chosen)).Renamed("spectra", "Load spectra, with harmonics")
                    ),
                    ResultTables.TransferFunctions(chosen.Select(load => forces.TransferFunction(load)), Names(chosen)),
                ],
            [.. input.WarningsFor(forces), .. harmonics?.Warnings ?? []],
            page =>
                page.WithLoads(sea, options, linear, harmonics is null ? null : Array.ConvertAll(chosen, harmonics.Of))
        );

        ResultTable Table(IEnumerable<ResponseSpectrum> spectra, WaveLoad[] loads, string key, string title) =>
            CancelledOutputs
                .ZeroingInSixes(ResultTables.Deviations(spectra, Names(loads)), model.Water.Depth)
                .Renamed(key, title);
    }

    private static Part InWave(WetModel model, AnalysisCase input, RegularWave wave, WaveLoad[] chosen, RunOptions run)
    {
        MorisonLoads morison = MorisonAnalysis.Solve(model, wave, input.DesignWaveOptions.Loads, run);
        return new Part(
            ResultTables.Wave(wave),
            [Table(chosen, "waveLoads", "Loads in the regular wave, without weight or buoyancy")],
            [],
            loads => Table(loads, "memberWaveLoads", "Loads on each member in the regular wave"),
            () => [ResultTables.Cycles(chosen.Select(morison.Of), Names(chosen))],
            [.. input.WarningsFor(morison)],
            page => page.WithLoads(wave, input.DesignWaveOptions.Loads, chosen.Select(morison.Of))
        );

        ResultTable Table(WaveLoad[] loads, string key, string title) =>
            CancelledOutputs
                .ZeroingInSixes(ResultTables.Peaks(loads.Select(morison.Of), Names(loads)), model.Water.Depth)
                .Renamed(key, title);
    }

    /// <summary>The results in the sea, or those in the regular wave.</summary>
    private sealed record Part(
        ResultTable Input,
        ResultTable[] Loads,
        ResultTable[] Extras,
        Func<WaveLoad[], ResultTable> OnMembers,
        Func<ResultTable[]> Series,
        AnalysisWarning[] Warnings,
        Func<Report, Report> AddTo
    );
}
