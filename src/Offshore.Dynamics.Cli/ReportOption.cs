using System.CommandLine;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.Reports;

namespace Offshore.Dynamics.Cli;

/// <summary><c>--report</c> and <c>--vtk</c>, which every verb has.</summary>
internal sealed class ReportOption
{
    public Option<string> Html { get; } =
        new("--report")
        {
            Description = "Also write one HTML page: the answer, warnings, a 3-D view, results and inputs.",
            HelpName = "file.html",
        };

    public Option<string> Vtk { get; } =
        new("--vtk")
        {
            Description = "Also write the structure for ParaView, with its mode shapes and lives.",
            HelpName = "file.vtu",
        };

    /// <summary>
    /// Before any work. Only the right extension is taken, so that a slip cannot replace a case or a deck.
    /// </summary>
    public void Check(ParseResult arguments)
    {
        CheckName(arguments, Html, ".html", ".htm");
        CheckName(arguments, Vtk, ".vtu");
    }

    public void Write(Invocation call, ResultSet results, Func<Report> page)
    {
        var report = new Lazy<Report>(page);
        if (call.Arguments.GetValue(Vtk) is { } grid)
            report.Value.WriteVtk(grid);
        if (call.Arguments.GetValue(Html) is { } path)
            WritePage(call, results, report.Value, path);
    }

    private static void CheckName(ParseResult arguments, Option<string> option, params string[] extensions)
    {
        if (
            arguments.GetValue(option) is { } path
            && !extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase)
        )
        {
            throw new InputException(
                $"{option.Name} must name a file that ends in {extensions[0]}, not {TextFile.Quote(path)}"
            );
        }
    }

    /// <summary>
    /// The page holds the verb's own title, warnings and tables, so that it says what the terminal says.
    /// </summary>
    private static void WritePage(Invocation call, ResultSet results, Report page, string path)
    {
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
            page with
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
