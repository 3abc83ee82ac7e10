using System.CommandLine;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.Reports;

namespace Offshore.Dynamics.Cli;

/// <summary><c>--report</c>, which every verb has.</summary>
internal sealed class ReportOption
{
    public Option<string> Option { get; } =
        new("--report") { Description = "Also write one HTML page: warnings, inputs, results and plots.", HelpName = "file.html" };

    /// <summary>Before any work. Only a page's name is taken, so that a slip cannot replace a case or a deck.</summary>
    public void Check(ParseResult arguments)
    {
        if (arguments.GetValue(Option) is { } path && Path.GetExtension(path).ToUpperInvariant() is not (".HTML" or ".HTM"))
            throw new InputException($"--report must name a file that ends in .html, not {TextFile.Quote(path)}");
    }

    /// <summary>The page holds the verb's own title, warnings and tables, so that it says what the terminal says.</summary>
    public void Write(Invocation call, ResultSet results, Func<Report> page)
    {
        if (call.Arguments.GetValue(Option) is not { } path)
            return;
        call.Progress.Begin("report");

        // The page is passed on, and its reader has no use for this machine's folders.
        IEnumerable<string> words = call.Arguments.Tokens.Select(token =>
            token.Value == path || Path.Exists(token.Value)
                ? Path.GetFileName(Path.TrimEndingDirectorySeparator(token.Value))
                : token.Value);
        string html = (page() with
        {
            Title = results.Title,
            Warnings = results.Warnings,
            Tables = results.Tables,
            Command = string.Join(' ', words.Prepend(Tool.Name)),
        }).ToHtml();
        call.Cancellation.ThrowIfCancellationRequested();
        AtomicFile.Write(path, html);
    }
}
