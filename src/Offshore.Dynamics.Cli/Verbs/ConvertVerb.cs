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

    public ConvertVerb()
        : base(
            "convert",
            "Turn OpenFAST decks into a case, and list what is not modelled.",
            "SubDyn.dat --hydrodyn HydroDyn.dat --output jacket.json"
        )
    {
        file = AddArgument<string>("file", "A SubDyn deck.");
        hydroDyn = AddOption<string>(
            "--hydrodyn",
            "Coefficients, growth and flooding; before OpenFAST 4, the water and the sea too.",
            "file"
        );
        seaState = AddOption<string>("--seastate", "The water and the sea, from OpenFAST 4 on.", "file");
        output = AddOption<string>("--output", "Where to write the case; standard output by default.", "file");
        depth = AddNumber("--water-depth", "Where a deck gives WtrDpth as \"default\".", "m");
        density = AddNumber("--water-density", "Where a deck gives WtrDens as \"default\".", "kg/m3");
        level = AddNumber(
            "--still-water-level",
            "Above mean sea level, where a deck gives MSL2SWL as \"default\".",
            "m"
        );
        tie = AddOption<bool>("--tie-interface", "Join the interface joints by rigid links.");
    }

    protected override ResultSet Execute(Invocation call)
    {
        ParseResult given = call.Arguments;
        string path = given.GetRequiredValue(file);
        string? target = given.GetValue(output);
        Converted converted = DeckKinds.Of(path) switch
        {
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
            Tables = read.Sea is null
                ? [ResultTables.Model(model)]
                : [ResultTables.Model(model), ResultTables.Sea(read.Sea)],
            Headline = CaseVerb.Headline(model, ("output", target)),
        };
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
        AnalysisCase read = OpenFastDeck.Read(path, loads, sea, options);
        string[] decks = [.. new[] { path, loads, sea }.OfType<string>()];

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
    private sealed record Converted(AnalysisCase Case, string[] Decks);
}
