using System.CommandLine;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.Reports;

namespace Offshore.Dynamics.Cli;

/// <summary><c>--report</c>, which every verb has.</summary>
internal sealed class ReportOption
{
    public Option<string> Option { get; } =
        new("--report")
        {
            Description = "Also write one HTML page: warnings, inputs, results and plots.",
            HelpName = "file.html",
        };

    /// <summary>Before any work. Only a page's name is taken, so that a slip cannot replace a case or a deck.</summary>
    public void Check(ParseResult arguments)
    {
        if (
            arguments.GetValue(Option) is { } path
            && Path.GetExtension(path).ToUpperInvariant() is not (".HTML" or ".HTM")
        )
            throw new InputException($"--report must name a file that ends in .html, not {TextFile.Quote(path)}");
    }

    /// <summary>The page holds the verb's own title, warnings and tables, so that it says what the terminal says.</summary>
    public void Write(Invocation call, ResultSet results, Func<Report> page)
    {
        if (call.Arguments.GetValue(Option) is not { } path)
            return;
        call.Progress.Begin("report");

        // The page is passed on, and its reader has no use for this machine's folders.
        string[] words = [.. call.Arguments.Tokens.Select(token => token.Value)];
        string Short(string word) =>
            word == path || Path.Exists(word) ? Path.GetFileName(Path.TrimEndingDirectorySeparator(word)) : word;
        string Local(string text) =>
            words
                .Where(File.Exists)
                .OrderByDescending(file => file.Length)
                .Aggregate(text, (rest, file) => rest.Replace(file, Short(file), StringComparison.Ordinal));
        string html = (
            page() with
            {
                Title = Local(results.Title),
                Warnings =
                [
                    .. results.Warnings.Select(warning => new AnalysisWarning(warning.Code, Local(warning.Message))),
                ],
                Tables = results.Tables,
                Command = string.Join(' ', words.Select(Short).Prepend(Tool.Name)),
            }
        ).ToHtml();
        call.Cancellation.ThrowIfCancellationRequested();
        AtomicFile.Write(path, html);
    }
}
