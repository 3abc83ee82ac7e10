using System.Reflection;
using System.Text;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.Reports.Drawing;
using static System.FormattableString;
using static Offshore.Dynamics.Reports.Drawing.Markup;

namespace Offshore.Dynamics.Reports.Pages;

/// <summary>Writes pages and their parts. Every text passes through <see cref="Markup.Escape"/> here.</summary>
internal static class Html
{
    public const int PageRows = 500;
    public const int CellRows = 20;

    // Scoped, and without colours for text, so that it sits in a light or a dark notebook too.
    private const string PartStyle = """
        .od .scroll{overflow-x:auto;margin:0 0 1.4em}
        .od table{border-collapse:collapse;font-size:13px;font-variant-numeric:tabular-nums}
        .od caption{caption-side:top;text-align:left;font-weight:600;font-size:14px;padding:0 0 .3em;color:inherit;break-after:avoid}
        .od th,.od td{padding:3px 9px;text-align:right;white-space:nowrap;border-bottom:1px solid #8883;vertical-align:top}
        .od th{white-space:normal;vertical-align:bottom;font-weight:600;border-bottom-color:#888}
        .od th small{display:block;font-weight:400;font-size:12px}
        .od .text{text-align:left}
        .od .long{white-space:normal;overflow-wrap:anywhere;min-width:11em}
        .od .warnings{list-style:none;margin:0 0 1.2em;padding:0}
        .od .warnings li{border-left:4px solid #d55e00;background:#e69f0020;padding:6px 12px;margin:0 0 6px;overflow-wrap:anywhere}
        .od .figures{display:flex;flex-wrap:wrap;align-items:center;max-width:960px}
        .od figure{margin:0 0 1em;min-width:200px}
        .od figure>svg{display:block;width:100%;height:auto}

        """;

    private const string PageStyle = """
        body{font:14px/1.45 Helvetica,Arial,sans-serif;color:#1c2733;background:#fff;max-width:960px;margin:2em auto;padding:0 1.5em}
        h1{font-size:24px;line-height:1.2;margin:0 0 .3em;overflow-wrap:anywhere}
        h2{font-size:18px;margin:1.4em 0 .7em;padding:0 0 .2em;border-bottom:2px solid #0072b2;break-after:avoid}
        p,li{overflow-wrap:anywhere}
        table{min-width:50%}
        .made{color:#5a6673;font-size:13px;margin:0 0 1em}
        .facts{width:100%}
        .facts td:first-child{width:17em;color:#5a6673}
        tr,figure,li,.short{break-inside:avoid}
        @page{margin:16mm}
        @media print{body{margin:0;padding:0;max-width:none;font-size:9.5pt;print-color-adjust:exact}
        .od .scroll{overflow:visible}.od table,.od th small{font-size:7.5pt}.od th,.od td{padding:2px 4px}.od .long{min-width:7em}}

        """;

    /// <summary>With the start of its commit's hash, if the build knew it.</summary>
    public static string Version =>
        string.Join(
            '+',
            typeof(Report)
                .Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!
                .InformationalVersion.Split('+')
                .Select((part, at) => at > 0 && part.Length > 8 ? part[..8] : part)
        );

    public static string Page(Report report)
    {
        Basis basis = report.Background();
        HashSet<string> inputs = [.. basis.Inputs.Select(table => table.Key)];
        string made = $"Offshore.Dynamics {Version}{(report.Command is null ? "" : $"\n{report.Command}")}";
        return $"""
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8"/>
                <meta name="viewport" content="width=device-width,initial-scale=1"/>
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'"/>
                <title>{Escape(report.Title)}</title>
                <style>
                {PartStyle}{PageStyle}</style>
                </head>
                <body class="od">
                <h1>{Escape(report.Title)}</h1>
                <p class="made">{Lines(made)}</p>

                """.ReplaceLineEndings("\n")
            + Section("Warnings", report.Warnings.Count > 0 ? Warnings(report.Warnings) : "<p>None.</p>\n")
            + Section("Inputs", Paragraph(report.Description) + Figures(basis.Figures) + Tables(basis.Inputs, PageRows))
            + Section(
                "Assumptions",
                List(basis.Assumptions.Prepend(Methods.Conventions)) + Tables(basis.Settings, PageRows)
            )
            + Section(
                "Results",
                Tables(
                    report.Tables.Where(table => !(report.Command is not null && inputs.Contains(table.Key))),
                    PageRows
                )
            )
            + Section("Plots", Figures(report.Figures) + Paragraph(report.Omitted))
            + "</body>\n</html>\n";
    }

    /// <summary>The warnings, results and plots, to stand inside another page.</summary>
    public static string Part(Report report, int rows) =>
        $"<div class=\"od\"><style>\n{PartStyle.ReplaceLineEndings("\n")}</style>\n"
        + Warnings(report.Warnings)
        + Tables(report.Tables, rows)
        + Figures(report.Figures)
        + Paragraph(report.Omitted)
        + "</div>\n";

    private static string Section(string heading, string content) =>
        content == "" ? "" : $"<h2>{heading}</h2>\n{content}";

    private static string Lines(string text) => string.Join("<br/>", text.Split('\n').Select(Escape));

    private static string Paragraph(string? text) => string.IsNullOrWhiteSpace(text) ? "" : $"<p>{Lines(text)}</p>\n";

    private static string Around(string open, IEnumerable<string> items, string close) =>
        string.Join('\n', items) is { Length: > 0 } inside ? $"{open}\n{inside}\n{close}\n" : "";

    private static string List(IEnumerable<string> items) =>
        Around("<ul>", items.Select(text => $"<li>{Escape(text)}</li>"), "</ul>");

    private static string Warnings(IEnumerable<AnalysisWarning> warnings) =>
        Around(
            "<ul class=\"warnings\">",
            warnings.Select(warning => $"<li>{Escape(warning.Message)} <small>[{Escape(warning.Code)}]</small></li>"),
            "</ul>"
        );

    private static string Figures(IEnumerable<Plot> plots) =>
        Around(
            "<div class=\"figures\">",
            plots.Select(plot =>
                Invariant($"<figure style=\"width:{100.0 * plot.Width / Figure.Page:0.##}%\">{plot.ToSvg()}</figure>")
            ),
            "</div>"
        );

    private static string Tables(IEnumerable<ResultTable> tables, int rows) =>
        string.Concat(tables.Select(table => Table(table, rows)));

    private static string Table(ResultTable table, int most)
    {
        // Of a table that a terminal cuts short, a page has room for five times as much.
        most = (int)Math.Min(most, 5L * table.ShownRows);
        bool headed = table.Columns.Any(column => column.Name != "");
        string[] classes =
        [
            .. table.Columns.Select(
                (_, at) =>
                    table.Rows.Any(row => row[at].Number is not null) ? ""
                    : table.Rows.Any(row => row[at].Text?.Length > 24) ? " class=\"text long\""
                    : " class=\"text\""
            ),
        ];
        var html = new StringBuilder(
            Math.Min(table.Rows.Length, most) > 25 ? "<div class=\"scroll\">" : "<div class=\"scroll short\">"
        );
        html.Append(headed ? "<table>" : "<table class=\"facts\">")
            .Append("<caption>")
            .Append(Escape(table.Title))
            .Append("</caption>\n");
        if (headed)
        {
            html.Append("<thead><tr>")
                .AppendJoin(
                    "",
                    table.Columns.Select(
                        (column, at) =>
                            $"<th{classes[at]}>{Escape(column.Name)}{(column.Unit is null ? "" : $" <small>{Escape(column.Unit)}</small>")}</th>"
                    )
                )
                .Append("</tr></thead>\n");
        }
        foreach (var row in table.Rows.Take(most))
        {
            html.Append("<tr>")
                .AppendJoin(
                    "",
                    row.Select((cell, at) => $"<td{classes[at]}>{Lines(cell.Display(table.Columns[at].Format))}</td>")
                )
                .Append("</tr>\n");
        }
        return html.Append("</table>")
            .Append(table.Rows.Length > most ? Invariant($"<p>The first {most} of {table.Rows.Length} rows.</p>") : "")
            .Append("</div>\n")
            .ToString();
    }
}
