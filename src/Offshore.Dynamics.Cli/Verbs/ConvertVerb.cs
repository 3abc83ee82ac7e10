using System.CommandLine;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Reports;

namespace Offshore.Dynamics.Cli.Verbs;

internal sealed class ConvertVerb : Verb
{
    private readonly Argument<string> file;
    private readonly Option<string> hydroDyn;
    private readonly Option<string> seaState;
    private readonly Option<string> output;
    private readonly Option<double?> depth;
    private readonly Option<double?> density;
    private readonly Option<double?> level;
    private readonly Option<bool> tie;
    private readonly Option<string> dynamics;
    private readonly Option<string> piles;
    private readonly Option<string> massFrom;
    private readonly Option<string> loadCase;
    private readonly Option<SesamUnits?> units;

    public ConvertVerb()
        : base(
            "convert",
            "Turn OpenFAST, SACS or Sesam files into a case, and list what is not modelled.",
            "SubDyn.dat --hydrodyn HydroDyn.dat --output jacket.json"
        )
    {
        file = AddArgument<string>(
            "file",
            "A .fst file, a SubDyn deck, a SACS model file, or a Sesam .FEM or .SIF file."
        );
        hydroDyn = AddOption<string>(
            "--hydrodyn",
            "Coefficients, growth and flooding; before OpenFAST 4, the water and the sea too.",
            "file"
        );
        seaState = AddOption<string>(
            "--seastate",
            "The water and the sea, from OpenFAST 4 on; or a SACS sea-state file.",
            "file"
        );
        output = AddOption<string>("--output", "Where to write the case; standard output by default.", "file");
        depth = AddNumber("--water-depth", "Where a deck gives WtrDpth as \"default\".", "m");
        density = AddNumber("--water-density", "Where a deck gives WtrDens as \"default\".", "kg/m3");
        level = AddNumber(
            "--still-water-level",
            "Above mean sea level, where a deck gives MSL2SWL as \"default\".",
            "m"
        );
        tie = AddOption<bool>("--tie-interface", "Join the interface joints by rigid links.");
        dynamics = AddOption<string>("--dynamics", "A SACS dynamic file.", "file");
        piles = AddOption<string>("--piles", "A SACS file of piles and soil.", "file");
        massFrom = AddOption<string>(
            "--mass-from",
            "The SACS load cases that become mass, each with any factor, in place of the deck's own choice.",
            "A,B:0.75"
        );
        loadCase = AddOption<string>("--load-case", "The SACS load case that gives the wave and the current.", "name");
        units = AddChoice<SesamUnits>("--units", "Of a Sesam file that does not say its own.");
    }

    protected override ResultSet Execute(Invocation call)
    {
        ParseResult given = call.Arguments;
        string path = given.GetRequiredValue(file);
        string? target = given.GetValue(output);
        DeckKind kind = DeckKinds.Of(path);
        RefuseOptionsOfOthers(kind, path, given);
        Converted converted = kind switch
        {
            DeckKind.Sacs => FromSacs(path, given),
            DeckKind.Sesam => new Converted(SesamDeck.Read(path, given.GetValue(units)), [path]),
            _ => FromOpenFast(path, given),
        };
        if (target is not null && converted.Decks.Any(deck => IsSameFile(deck, target)))
            throw new InputException($"{target}: the case would replace a deck that it is made from");

        AnalysisCase read = converted.Case;
        StructuralModel model = TextFile.At(path, () => read.CreateModel());
        call.Cancellation.ThrowIfCancellationRequested();
        if (target is not null)
            CaseFile.Write(read, target);
        Page = () => Report.Of(model, read.Sea);
        return new ResultSet(target is null ? $"Converted {path}" : $"Wrote {target}")
        {
            Document = target is null ? CaseFile.ToJson(read) : null,
            Warnings = [.. read.Warnings, .. model.Warnings],
            Tables = [.. Tables(converted, model)],
            Headline = CaseVerb.Headline(model, ("output", target)),
        };
    }

    private static IEnumerable<ResultTable> Tables(Converted converted, StructuralModel model)
    {
        yield return ResultTables.Model(model);
        if (converted.Case.Sea is { } sea)
            yield return ResultTables.Sea(sea);
        yield return ResultTables.Counts(model.Structure);
        yield return ResultTables.Weights(model, converted.IsEnglish);
        if (model.Structure.LoadCases.Count > 0)
            yield return ResultTables.LoadCases(model, converted.IsEnglish);
    }

    private void RefuseOptionsOfOthers(DeckKind kind, string path, ParseResult given)
    {
        Option[] sacs = [dynamics, piles, massFrom, loadCase];
        Option[] openFast = [hydroDyn, depth, density, level, tie];
        (Option[] others, string name) = kind switch
        {
            DeckKind.Sacs => ([.. openFast, units], "a SACS file"),
            DeckKind.Sesam => ([.. openFast, .. sacs, seaState], "a Sesam file"),
            _ => ((Option[])[.. sacs, units], "not a SACS or a Sesam file"),
        };
        if (
            File.Exists(path)
            && Array.Find(others, option => given.GetResult(option) is { Implicit: false }) is { } stray
        )
            throw new InputException($"{path}: {stray.Name} does not apply, since this is {name}");
    }

    private Converted FromSacs(string path, ParseResult given)
    {
        var options = new SacsOptions
        {
            SeaStatePath = given.GetValue(seaState),
            DynamicsPath = given.GetValue(dynamics),
            PilesPath = given.GetValue(piles),
            MassFrom = [.. given.GetValue(massFrom)?.Split(',').Select(Factored) ?? []],
            WaveLoadCase = given.GetValue(loadCase),
        };
        (AnalysisCase read, bool isEnglish) = SacsDeck.ReadWithUnits(path, options);
        string?[] decks = [path, options.SeaStatePath, options.DynamicsPath, options.PilesPath];
        return new Converted(read, [.. decks.OfType<string>()]) { IsEnglish = isEnglish };

        static FactoredCase Factored(string item) =>
            item.Split(':', 2, StringSplitOptions.TrimEntries) is [var name, var factor]
                ? new FactoredCase(name, TextFile.ParseNumber(factor, "--mass-from"))
                : new FactoredCase(item.Trim());
    }

    private Converted FromOpenFast(string path, ParseResult given)
    {
        string? loads = given.GetValue(hydroDyn);
        string? sea = given.GetValue(seaState);
        var options = new OpenFastOptions
        {
            WaterDepth = given.GetValue(depth),
            WaterDensity = given.GetValue(density),
            StillWaterLevel = given.GetValue(level),
            TieInterface = given.GetValue(tie),
        };
        MainFile? main = OpenFastDeck.IsMainFile(path) ? new MainFile(path) : null;
        if (main is not null && (loads ?? sea) is not null)
            throw new InputException($"{path}: a .fst file names its own decks: leave out --hydrodyn and --seastate");
        AnalysisCase read = main is null
            ? OpenFastDeck.Read(path, loads, sea, options)
            : OpenFastDeck.ReadTurbine(main, options);
        string[] decks = [.. main?.Paths ?? new[] { path, loads, sea }.OfType<string>()];

        // Whoever opens the case later needs the list as much as whoever converts it, but not this machine's folders.
        IEnumerable<string> notes = read.Warnings.Select(warning =>
            AnalysisCase.WithoutFolders(warning.Message, decks)
        );
        return new Converted(read with { Description = string.Join('\n', notes.Prepend(read.Description)) }, decks);
    }

    private static bool IsSameFile(string deck, string target) =>
        File.Exists(target)
        && string.Equals(AtomicFile.Resolve(deck), AtomicFile.Resolve(target), StringComparison.OrdinalIgnoreCase);

    /// <summary>A case, and the files that it was made from.</summary>
    private sealed record Converted(AnalysisCase Case, string[] Decks)
    {
        /// <summary>Whether the listing that its totals are checked against is in kips and feet.</summary>
        public bool IsEnglish { get; init; }
    }
}
