using System.Collections.Immutable;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.Reports.Pages;
using Offshore.Dynamics.Reports.Viewing;

namespace Offshore.Dynamics.Reports;

/// <summary>
/// One self-contained page for a design note. It opens with the governing numbers, the warnings and one picture, and
/// goes on to the results, the inputs and the method. Make it with <c>Of</c>, which throws
/// <see cref="InputException"/> if an argument is missing, and change it with <c>with</c>.
/// </summary>
public sealed partial record Report
{
    private const int MostDrawn = 24;

    /// <summary>Creates an empty report, to fill with tables and plots.</summary>
    /// <exception cref="InputException">The title is empty.</exception>
    public Report(string title) => Title = title;

    /// <summary>The report's title, which heads the page.</summary>
    public string Title
    {
        get;
        init => field = Require.Name(value, "a report's title");
    }

    /// <summary>The plain text that opens the section on the inputs. Line breaks are kept.</summary>
    public string? Description { get; init; }

    /// <summary>The warnings, which stand at the top of the page beside the governing numbers.</summary>
    public IReadOnlyList<AnalysisWarning> Warnings
    {
        get;
        init => field = Require.List(value, "the list of warnings");
    } = ValueList<AnalysisWarning>.Empty;

    /// <summary>The tables of results. A page shows at most 500 rows of each, and says if there are more.</summary>
    public IReadOnlyList<ResultTable> Tables
    {
        get;
        init => field = Require.List(value, "the list of tables");
    } = ValueList<ResultTable>.Empty;

    /// <summary>The plots of the results.</summary>
    public IReadOnlyList<Plot> Figures
    {
        get;
        init => field = Require.List(value, "the list of figures");
    } = ValueList<Plot>.Empty;

    /// <summary>Made only for a whole page: a notebook's cell does without it.</summary>
    internal Func<Basis> Background { get; init; } = () => new();

    /// <summary>Whether the picture at the top of the page is the first plot, and not the plain structure.</summary>
    internal bool OpensWithFirstFigure { get; init; }

    /// <summary>The command line that made it.</summary>
    internal string? Command { get; init; }

    /// <summary>Says which plots were left out.</summary>
    internal string? Omitted { get; init; }

    /// <summary>
    /// Returns the report as an HTML page. It loads nothing, its only script is the 3-D view, and the same report gives
    /// the same text in any culture.
    /// </summary>
    public string ToHtml() => Page.Of(this);

    /// <summary>Saves <see cref="ToHtml"/>, replacing any file there. The file appears whole or not at all.</summary>
    /// <exception cref="InputException">The file cannot be written.</exception>
    public void WriteHtml(string path) => AtomicFile.Write(path, ToHtml());

    /// <summary>
    /// Saves the structure for ParaView as a VTK unstructured grid (.vtu), with the mode shapes and the fatigue lives
    /// that this report has. It replaces any file there, and appears whole or not at all.
    /// </summary>
    /// <exception cref="InputException">The report is not of a structure, or the file cannot be written.</exception>
    public void WriteVtk(string path) =>
        AtomicFile.Write(
            path,
            VtkFile.Of(
                Background().View(VtkFile.MostModes)
                    ?? throw new InputException("there is no structure to write as VTK")
            )
        );

    /// <summary>Returns the report's title.</summary>
    public override string ToString() => Title;

    /// <summary>The same, resting on more.</summary>
    internal Report Resting(Func<Basis, Basis> more) => this with { Background = () => more(Background()) };

    private static string? OwnName(CaseOutput output) => output.Name == output.Quantity.ToString() ? null : output.Name;

    private Report WithPlots(
        ImmutableArray<CaseOutput> outputs,
        Func<int, double> size,
        Func<int, PlotOptions, Plot[]> draw
    ) =>
        WithPlots(
            outputs.Select(
                (output, at) => new Subject(OwnName(output), output.Quantity.Unit, size(at), titled => draw(at, titled))
            )
        );

    /// <summary>
    /// Adds the first subjects' plots. What cancels by symmetry is rounding alone, which a plot would magnify.
    /// </summary>
    private Report WithPlots(IEnumerable<Subject> subjects)
    {
        Subject[] all = [.. subjects];
        var largest = all.GroupBy(one => one.Unit)
            .ToDictionary(alike => alike.Key, alike => alike.Max(one => one.Size));
        Subject[] varying = Array.FindAll(all, one => one.Size > 1e-6 * largest[one.Unit]);
        string?[] notes =
        [
            Omitted,
            varying.Length < all.Length
                ? "An output is not drawn if it is steady, or under a millionth of another in its unit."
                : null,
            varying.Length > MostDrawn
                ? FormattableString.Invariant($"The first {MostDrawn} of {varying.Length} outputs are drawn.")
                : null,
        ];
        return this with
        {
            Figures = [.. Figures, .. varying.Take(MostDrawn).SelectMany(one => one.Draw(new() { Title = one.Name }))],
            Omitted = string.Join('\n', notes.Where(note => !string.IsNullOrEmpty(note)).Distinct()),
        };
    }

    /// <summary>Something to draw: the user's name for it, if any, and how much it varies.</summary>
    private sealed record Subject(string? Name, string Unit, double Size, Func<PlotOptions, Plot[]> Draw);
}
