using System.Text;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.Reports.Drawing;
using static System.FormattableString;
using static Offshore.Dynamics.Reports.Drawing.Markup;

namespace Offshore.Dynamics.Reports.Pages;

/// <summary>Writes the parts of a page. Every text passes through <see cref="Markup.Escape"/> here.</summary>
internal static class Html
{
    public const int PageRows = 500;
    public const int CellRows = 20;

    /// <summary>The warnings, results and plots, to stand inside another page.</summary>
    public static string Part(Report report, int rows) =>
        $"<div class=\"od\"><style>\n{Styles.Part.ReplaceLineEndings("\n")}</style>\n"
        + Warnings(report.Warnings)
        + Tables(report.Tables, rows)
        + Figures(report.Figures)
        + Paragraph(report.Omitted)
        + "</div>\n";

    public static string Lines(string text) => string.Join("<br/>", text.Split('\n').Select(Escape));

    public static string Paragraph(string? text) => string.IsNullOrWhiteSpace(text) ? "" : $"<p>{Lines(text)}</p>\n";

    private static string Around(string open, IEnumerable<string> items, string close) =>
        string.Join('\n', items) is { Length: > 0 } inside ? $"{open}\n{inside}\n{close}\n" : "";

    public static string List(IEnumerable<string> items) =>
        Around("<ul>", items.Select(text => $"<li>{Escape(text)}</li>"), "</ul>");

    public static string Warnings(IEnumerable<AnalysisWarning> warnings) =>
        Around(
            "<ul class=\"warnings\">",
            warnings.Select(warning => $"<li>{Escape(warning.Message)} <small>[{Escape(warning.Code)}]</small></li>"),
            "</ul>"
        );

    public static string Figures(IEnumerable<Plot> plots) =>
        Around(
            "<div class=\"figures\">",
            plots.Select(plot =>
                Invariant($"<figure style=\"width:{100.0 * plot.Width / Figure.Page:0.##}%\">{plot.ToSvg()}</figure>")
            ),
            "</div>"
        );

    public static string Tables(IEnumerable<ResultTable> tables, int rows) =>
        string.Concat(tables.Select(table => Table(table.ForPeople(), rows)));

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
                    row.Select((cell, at) => $"<td{classes[at]}>{Lines(cell.Display(table.Columns[at]))}</td>")
                )
                .Append("</tr>\n");
        }
        return html.Append("</table>")
            .Append(table.Rows.Length > most ? Invariant($"<p>The first {most} of {table.Rows.Length} rows.</p>") : "")
            .Append("</div>\n")
            .ToString();
    }
}
