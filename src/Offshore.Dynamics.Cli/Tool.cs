using System.CommandLine;
using System.CommandLine.Invocation;
using System.Text.Json;
using Offshore.Dynamics.Cli.Verbs;
using Offshore.Dynamics.Files;

namespace Offshore.Dynamics.Cli;

/// <summary>The command: picks the verb, and turns what goes wrong into a message and an exit code.</summary>
internal static class Tool
{
    public const string Name = "offshore-dynamics";
    public const int Success = 0;
    public const int Failure = 1;
    public const int BadInput = 2;
    public const int NotConverged = 3;
    public const int Interrupted = 130;

    public static Verb[] CreateVerbs() =>
        [
            new NewVerb(),
            new ModesVerb(),
            new SpectralVerb(),
            new NonlinearVerb(),
            new SimulateVerb(),
            new DesignWaveVerb(),
            new LoadsVerb(),
            new StaticVerb(),
            new ReceptanceVerb(),
            new EarthquakeVerb(),
            new TurbineVerb(),
            new FatigueVerb(),
            new MergeVerb(),
            new SeaVerb(),
            new ScatterVerb(),
            new ConvertVerb(),
            new SuperelementVerb(),
        ];

    public static int Run(
        string[] arguments,
        TextWriter output,
        TextWriter error,
        bool showProgress = false,
        CancellationToken cancellation = default
    )
    {
        Verb[] verbs = CreateVerbs();
        var root = new Command(Name, "Motions, loads and fatigue of fixed offshore platforms in a random sea.");
        root.Options.Add(new System.CommandLine.Help.HelpOption());
        root.Options.Add(new VersionOption());
        foreach (Verb verb in verbs)
            root.Subcommands.Add(verb.Command);

        ParseResult parsed = root.Parse(
            arguments is [] ? ["--help"] : arguments,
            new ParserConfiguration { ResponseFileTokenReplacer = null }
        );
        Verb? chosen = Array.Find(verbs, verb => verb.Command == parsed.CommandResult.Command);
        if (parsed.Action is ParseErrorAction)
        {
            string cause =
                chosen is null && arguments is [[not '-', ..] word, ..]
                    ? Require.Unknown("verb", word, verbs.Select(verb => verb.Command.Name)).Message
                    : Explain(parsed, arguments);
            return Fail(BadInput, $"{cause} (see '{Name} {(chosen is null ? "" : chosen.Command.Name + " ")}--help')");
        }
        if (parsed.Action is not null || chosen is null)
        {
            parsed.Invoke(new InvocationConfiguration { Output = output, Error = error });
            if (parsed.Action is System.CommandLine.Help.HelpAction)
                output.Write($"Example:\n  {Name} {(chosen ?? verbs[0]).Example}\n");
            return arguments is [] ? BadInput : Success;
        }

        try
        {
            using var progress = new ProgressLine(showProgress ? error : TextWriter.Null);
            chosen.Run(new Invocation(parsed, output, error, progress, cancellation));
            return Success;
        }
        catch (Exception fault) when (Outcome(fault) is (var code, { } message))
        {
            return Fail(code, message);
        }

        int Fail(int code, string message)
        {
            error.WriteLine($"error: {ResultTable.Printable(message)}");
            return code;
        }
    }

    /// <summary>No message for a fault of our own, whose stack trace is wanted.</summary>
    internal static (int Code, string? Message) Outcome(Exception fault) =>
        fault switch
        {
            InputException when MissingOption.OptionOf(fault) is { } option => (
                BadInput,
                $"{fault.Message} (--{JsonNamingPolicy.KebabCaseLower.ConvertName(option)})"
            ),
            InputException => (BadInput, fault.Message),
            ConvergenceException => (NotConverged, fault.Message),
            OperationCanceledException => (Interrupted, "interrupted"),
            OutOfMemoryException => (Failure, "there is not enough memory: use fewer modes or a coarser mesh"),
            IOException => (Failure, fault.Message),
            AggregateException { InnerException: { } inner } => Outcome(inner),
            _ => (Failure, null),
        };

    private static string Explain(ParseResult parsed, string[] arguments)
    {
        string[] options = [.. parsed.CommandResult.Command.Options.Select(option => option.Name), "--help"];
        IEnumerable<string> given = arguments
            .Where(word => word is ['-', '-', _, ..])
            .Select(word => word.Split('=', ':')[0]);
        return given.Except(options).FirstOrDefault() is { } stray
            ? Require.Unknown("option", stray, options).Message
            : string.Join(" ", parsed.Errors.Select(fault => fault.Message));
    }
}
