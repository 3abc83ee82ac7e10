using System.CommandLine;
using System.Text.Json.Nodes;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.Reports;

namespace Offshore.Dynamics.Cli.Verbs;

/// <summary>Writes a first case to edit, with the schema beside it.</summary>
internal sealed class NewVerb : Verb
{
    private const string Schema = "case.schema.json";
    private static readonly string[] Kinds = ["monopile", "jacket", "turbine"];

    private readonly Argument<string> kind;
    private readonly Option<string> output;

    public NewVerb()
        : base("new", "Write a commented case that runs, to start your own from.", "jacket --output north.json")
    {
        kind = AddArgument<string>("kind", $"One of {string.Join(", ", Kinds)}.");
        output = AddOption<string>("--output", "Where to write it; by default KIND.json. It replaces no file.", "file");
    }

    protected override ResultSet Execute(Invocation call)
    {
        string chosen = call.Arguments.GetRequiredValue(kind);
        if (!Kinds.Contains(chosen))
            throw Require.Unknown("kind of case", chosen, Kinds);
        string path = Require.Name(call.Arguments.GetValue(output) ?? $"{chosen}.json", "the case's path");
        if (Path.Exists(path) || Path.GetFileName(path) == Schema)
            throw new InputException($"{path} is taken: give another name with --output");

        string name = ResultTable.Printable(Path.GetFileName(path));
        string text = Resource($"{chosen}.json").Replace(" CASE ", $" {name} ", StringComparison.Ordinal);
        AtomicFile.Write(path, text);

        // A schema that is there already may be the user's own, or another release's.
        string schema = Path.Combine(Path.GetDirectoryName(path) ?? "", Schema);
        if (!Path.Exists(schema))
            AtomicFile.Write(schema, Resource(Schema));

        AnalysisCase written = CaseFile.Parse(text);
        Page = () => Report.Of(written.CreateModel(), written.Sea);
        Cell[][] steps =
        [
            [$"{Tool.Name} modes {path}"],
            [$"{Tool.Name} fatigue {path} --report {chosen}.html"],
        ];
        return new ResultSet($"Wrote {path}, with its schema beside it")
        {
            Tables = [new("next", "Put in your own numbers, or run it as it is", [new("command", "")], steps)],
            Headline = new JsonObject { ["output"] = path, ["schema"] = schema },
        };
    }

    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(NewVerb).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
