using System.CommandLine;
using System.Text.Json.Nodes;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Cli.Verbs;

/// <summary>A verb that analyses a case.</summary>
internal abstract class CaseVerb : Verb
{
    private readonly Argument<string> file;
    private readonly Option<int?> threads;
    private readonly Option<int?> repeat;
    private readonly Option<int?>? count;

    protected CaseVerb(
        string name,
        string description,
        string example,
        string fileDescription = "A case file.",
        bool usesModes = true
    )
        : base(name, description, example)
    {
        file = AddArgument<string>("file", fileDescription);
        count = usesModes
            ? AddCount("--count", "How many modes, in place of the case's analysis.modes.", highest: Limits.Modes)
            : null;
        threads = AddCount(
            "--threads",
            "The most threads to use; every core by default. The numbers do not depend on it."
        );
        repeat = AddCount("--repeat", "Run the whole analysis this many times, and report the last run's seconds.");
    }

    protected sealed override ResultSet Execute(Invocation call)
    {
        string path = call.Arguments.GetRequiredValue(file);
        AnalysisCase input = Read(path);
        if (count is not null && call.Arguments.GetValue(count) is { } modes)
            input = input with { ModalOptions = input.ModalOptions with { Count = modes } };
        var run = new RunOptions
        {
            MaxThreads = call.Arguments.GetValue(threads) ?? Environment.ProcessorCount,
            CancellationToken = call.Cancellation,
            Progress = call.Progress,
        };
        try
        {
            for (int left = call.Arguments.GetValue(repeat) ?? 1; left > 1; left--)
                Analyse(input, call.Arguments, new Stages(call.Progress, run));
            var stages = new Stages(call.Progress, run);
            ResultSet results = Analyse(input, call.Arguments, stages);
            var page = Page;
            Page = () => page() with { Description = input.Description };
            return results with
            {
                Title =
                    $"{results.Title}: {(string.IsNullOrWhiteSpace(input.Name) ? Path.GetFileName(path) : input.Name)}",
                Warnings = [.. input.Warnings.Union(results.Warnings)],
                Seconds = stages.Seconds,
            };
        }
        catch (InputException fault)
        {
            throw new InputException($"{path}: {fault.Message}", fault);
        }
    }

    protected virtual AnalysisCase Read(string path)
    {
        try
        {
            return CaseFile.Read(path);
        }
        catch (InputException)
            when (OpenFastDeck.IsSubDyn(path) || (File.Exists(path) && OpenFastDeck.IsMainFile(path)))
        {
            throw new InputException(
                $"{path}: this is an OpenFAST deck: make a case of it first, with '{Tool.Name} convert'"
            );
        }
        catch (InputException) when (DeckKinds.IsSacsOrSesam(path))
        {
            throw new InputException($"{path}: this is not a case: make one of it first, with '{Tool.Name} convert'");
        }
    }

    protected abstract ResultSet Analyse(AnalysisCase input, ParseResult arguments, Stages stages);

    /// <summary>What tells this case from any other, for a campaign.</summary>
    protected string Identify(ParseResult arguments) => CaseFile.Identify(arguments.GetRequiredValue(file));

    /// <summary>Whether a path that is to be written is the case's own.</summary>
    protected bool IsTheCase(ParseResult arguments, string path) =>
        File.Exists(path)
        && string.Equals(
            AtomicFile.Resolve(path),
            AtomicFile.Resolve(arguments.GetRequiredValue(file)),
            StringComparison.OrdinalIgnoreCase
        );

    protected static Modes SolveModes(Func<RunOptions, StructuralModel> assemble, AnalysisCase input, Stages stages)
    {
        StructuralModel model = stages.Time("assembly", assemble);
        return stages.Time("modes", () => ModalAnalysis.Solve(model, input.ModalOptions, stages.Run));
    }

    /// <summary>The tables that come before a response.</summary>
    public static ResultTable[] Background(Modes modes, SeaState sea) =>
        [.. ResultTables.ModelAndPiles(modes.Model), ResultTables.Sea(sea), ResultTables.Modes(modes).Showing(6)];

    /// <summary>The top of the JSON: the model's size and mass, and then <paramref name="results"/>.</summary>
    public static JsonObject Headline(
        StructuralModel model,
        params IEnumerable<(string Key, JsonNode? Value)> results
    ) =>
        new([
            new("degreesOfFreedom", model.DegreesOfFreedom),
            new("dryMass", model.DryMass),
            .. results.Select(result => KeyValuePair.Create(result.Key, result.Value)),
        ]);

    /// <summary>
    /// The same, of an analysis by modes. <paramref name="responses"/> has a row for each output, with its name first.
    /// </summary>
    public static JsonObject Headline(Modes modes, ResultTable? responses = null) =>
        Headline(
            modes.Model,
            ("naturalFrequencies", Json.Numbers(modes.AngularFrequencies)),
            ("responses", responses?.ToNamedRecords() ?? [])
        );
}
