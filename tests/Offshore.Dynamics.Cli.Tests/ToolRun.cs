using System.Text.Json.Nodes;

namespace Offshore.Dynamics.Cli.Tests;

/// <summary>One run of the command, in this process.</summary>
internal sealed record ToolRun(int Code, string Output, string Error)
{
    public static ToolRun Of(params string[] arguments) => Of(arguments, CancellationToken.None);

    public static ToolRun Of(string[] arguments, CancellationToken cancellation)
    {
        using StringWriter output = new();
        using StringWriter error = new();
        return new(
            Tool.Run(arguments, output, error, showProgress: false, cancellation),
            output.ToString(),
            error.ToString()
        );
    }

    /// <summary>The output of a run with --json, which must succeed and print one object and nothing else.</summary>
    public static JsonNode Json(params string[] arguments)
    {
        ToolRun run = Of([.. arguments, "--json"]);
        Assert.That((run.Code, run.Error), Is.EqualTo((0, "")));
        return JsonNode.Parse(run.Output);
    }
}
