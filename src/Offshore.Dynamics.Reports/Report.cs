using Offshore.Dynamics.Files;
using Offshore.Dynamics.Reports.Pages;

namespace Offshore.Dynamics.Reports;

/// <summary>
/// One self-contained page for a design note: warnings, inputs, assumptions, results and plots. Make it with <c>Of</c>, which throws
/// <see cref="InputException"/> if an argument is missing, and change it with <c>with</c>.
/// </summary>
public sealed partial record Report
{
    /// <summary>An empty page, to fill with tables and plots.</summary>
    /// <exception cref="InputException">The title is empty.</exception>
    public Report(string title) => Title = title;

    /// <summary>The heading.</summary>
    public string Title { get; init => field = Require.Name(value, "a report's title"); }

    /// <summary>Plain text that opens the inputs. Line breaks are kept.</summary>
    public string? Description { get; init; }

    /// <summary>They come first on the page.</summary>
    public IReadOnlyList<AnalysisWarning> Warnings { get; init => field = Require.Copy(value, "the list of warnings"); } = [];

    /// <summary>The results. A page shows the first 500 rows of each, and says so.</summary>
    public IReadOnlyList<ResultTable> Tables { get; init => field = Require.Copy(value, "the list of tables"); } = [];

    /// <summary>The plots of the results.</summary>
    public IReadOnlyList<Plot> Figures { get; init => field = Require.Copy(value, "the list of figures"); } = [];

    /// <summary>Made only for a whole page: a notebook's cell does without it.</summary>
    internal Func<Basis> Background { get; init; } = () => new();

    /// <summary>The command line that made it.</summary>
    internal string? Command { get; init; }

    /// <summary>Says which plots were left out.</summary>
    internal string? Omitted { get; init; }

    /// <summary>The page. It loads nothing and has no script, and the same report gives the same text in any culture.</summary>
    public string ToHtml() => Html.Page(this);

    /// <summary>Saves <see cref="ToHtml"/>, replacing any file there. The file appears whole or not at all.</summary>
    /// <exception cref="InputException">The file cannot be written.</exception>
    public void WriteHtml(string path) => AtomicFile.Write(path, ToHtml());

    /// <summary>The title.</summary>
    public override string ToString() => Title;
}
