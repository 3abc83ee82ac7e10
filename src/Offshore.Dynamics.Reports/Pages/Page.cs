using System.Reflection;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.Reports.Viewing;
using static Offshore.Dynamics.Reports.Drawing.Markup;

namespace Offshore.Dynamics.Reports.Pages;

/// <summary>
/// Lays out a report: the answer with its warnings and one picture, then the results, then what they rest on.
/// </summary>
internal static class Page
{
    /// <summary>The library's version, with the start of its commit's hash if the build knew it.</summary>
    public static string Version =>
        string.Join(
            '+',
            typeof(Report)
                .Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!
                .InformationalVersion.Split('+')
                .Select((part, at) => at > 0 && part.Length > 8 ? part[..8] : part)
        );

    public static string Of(Report report)
    {
        Basis basis = report.Background();
        Answer[] answers = Answer.Of(report.Tables);
        Plot? picture = OpeningPicture(report, basis);
        StructureView? view = basis.View(Viewer.MostModes);

        // The command prints some inputs among its results, and the page has a place of its own for them.
        HashSet<string> inputs = report.Command is null ? [] : [.. basis.Inputs.Select(table => table.Key)];
        IEnumerable<ResultTable> results = report
            .Tables.Where(table => !inputs.Contains(table.Key))
            .OrderBy(table => !answers.Any(answer => answer.Source == table));
        string plots = Html.Figures(report.Figures.Where(plot => plot != picture)) + Html.Paragraph(report.Omitted);
        string given =
            Html.Paragraph(report.Description)
            + Html.Figures(basis.Figures.Where(plot => plot != picture))
            + Html.Tables(basis.Inputs, Html.PageRows);
        string method =
            Html.List(basis.Assumptions.Prepend(Methods.Conventions)) + Html.Tables(basis.Settings, Html.PageRows);
        return Head(report, scripted: view is not null)
            + Lead(answers, report.Warnings, picture, view is not null)
            + Section("Results", Html.Tables(results, Html.PageRows))
            + Section("Plots", plots)
            + Section("Inputs", given)
            + Section("Method", method)
            + Appendix(basis.Defaults)
            + (view is null ? "" : Viewer.Scripts(view))
            + "</body>\n</html>\n";
    }

    private static Plot? OpeningPicture(Report report, Basis basis) =>
        report.Figures.Count > 0 && (report.OpensWithFirstFigure || basis.Figures.IsEmpty)
            ? report.Figures[0]
            : basis.Figures.FirstOrDefault();

    private static string Head(Report report, bool scripted)
    {
        string made = $"Offshore.Dynamics {Version}{(report.Command is null ? "" : $"\n{report.Command}")}";
        string policy =
            "default-src 'none'; style-src 'unsafe-inline'" + (scripted ? $"; script-src '{Viewer.Hash}'" : "");
        return $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8"/>
            <meta name="viewport" content="width=device-width,initial-scale=1"/>
            <meta http-equiv="Content-Security-Policy" content="{policy}"/>
            <title>{Escape(report.Title)}</title>
            <style>
            {Styles.Part}{Styles.Page}</style>
            </head>
            <body class="od">
            <h1>{Escape(report.Title)}</h1>
            <p class="made">{Html.Lines(made)}</p>

            """.ReplaceLineEndings("\n");
    }

    private static string Lead(Answer[] answers, IReadOnlyList<AnalysisWarning> warnings, Plot? picture, bool turns)
    {
        string doubts = warnings.Count > 0 ? "<h3>Warnings</h3>\n" + Html.Warnings(warnings) : "<p>No warnings.</p>\n";
        string text = $"<div>\n{string.Concat(answers.Select(KeyFigures))}{doubts}</div>\n";
        string figure = picture is null ? "" : $"<figure>{picture.ToSvg()}{(turns ? Viewer.Controls : "")}</figure>\n";

        // A chart is too wide to stand beside the text.
        return picture?.Width > Drawing.Figure.Half ? text + figure : $"<div class=\"lead\">\n{text}{figure}</div>\n";
    }

    private static string KeyFigures(Answer answer) =>
        $"<h3>{Escape(answer.Heading)}</h3>\n<dl class=\"key\">\n"
        + string.Concat(
            answer.Figures.Select(figure =>
                $"<dt>{Escape(figure.Label)}</dt><dd><b>{Escape(figure.Value)}</b><small>{Escape(figure.Note)}</small></dd>\n"
            )
        )
        + "</dl>\n";

    private static string Appendix(IEnumerable<ResultTable> defaults) =>
        Html.Tables(defaults, Html.PageRows) is { Length: > 0 } tables
            ? $"<details>\n<summary>Appendix: settings left at their defaults</summary>\n{tables}</details>\n"
            : "";

    private static string Section(string heading, string content) =>
        content == "" ? "" : $"<h2>{heading}</h2>\n{content}";
}
