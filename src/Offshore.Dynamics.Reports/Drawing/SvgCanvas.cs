using System.Globalization;
using System.Text;
using OxyPlot;
using static System.FormattableString;

namespace Offshore.Dynamics.Reports.Drawing;

/// <summary>
/// What OxyPlot draws on. Unlike its own exporter this clips with nested viewports, which need no ids and so can share
/// a page, scales with its container, and joins like strokes into one path.
/// </summary>
internal sealed class SvgCanvas(int width, int height) : ClippingRenderContext
{
    public const double FontSize = 12;

    // Stands in for '{' while text passes through OxyPlot, which reads ^{...} and _{...} as markup. Cleaned text never
    // holds it.
    private const char Brace = '\uFFFF';
    private readonly StringBuilder body = new();
    private readonly StringBuilder path = new();
    private string pen = "";

    public int Width => width;

    public int Height => height;

    /// <summary>Text that OxyPlot will draw as it stands.</summary>
    public static string Literal(string text) => Markup.Clean(text).Replace('{', Brace);

    /// <summary>A little over the width in Helvetica, px.</summary>
    public static double WidthOf(string text, double size = FontSize) =>
        size
        * text.Sum(letter =>
            letter switch
            {
                >= '\u2E80' => 1,
                ' ' or '.' or ',' or '\'' or '(' or ')' or '/' or 'f' or 'i' or 'j' or 'l' or 'r' or 't' => 0.31,
                (>= 'A' and <= 'Z') or 'm' or 'w' => 0.76,
                _ => 0.57,
            }
        );

    /// <summary>The text, cut short with an ellipsis if it is wider than the room.</summary>
    public static string Fit(string text, double room, double size = FontSize)
    {
        int length = 0;
        for (double used = 0; length < text.Length && (used += WidthOf(text[length..(length + 1)], size)) <= room; )
            length++;
        return length == text.Length ? text : text[..Math.Max(length - 2, 0)] + "…";
    }

    public void Draw(PlotModel model, OxyRect area)
    {
        ((IPlotModel)model).Update(updateData: true);
        ((IPlotModel)model).Render(this, area);

        // OxyPlot would paint its own failure into the picture.
        if (model.GetLastPlotException() is { } fault)
            throw new InvalidOperationException("the plot could not be drawn", fault);
    }

    public void Text(
        double x,
        double y,
        string text,
        OxyColor colour,
        HorizontalAlignment side = HorizontalAlignment.Left,
        double size = FontSize,
        bool bold = false
    ) =>
        DrawText(
            new(x, y),
            text,
            colour,
            "",
            size,
            bold ? FontWeights.Bold : FontWeights.Normal,
            0,
            side,
            VerticalAlignment.Middle,
            null
        );

    public void Line(IList<ScreenPoint> points, OxyColor colour, double thickness, double[]? dashes = null) =>
        DrawLine(points, colour, thickness, EdgeRenderingMode.Automatic, dashes, LineJoin.Round);

    public string ToSvg(string title)
    {
        Add("");
        return Invariant(
                $"""<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" """
            )
            + Invariant($"""role="img" font-family="Helvetica,Arial,sans-serif" font-size="{FontSize}" """)
            + """stroke-linejoin="round" stroke-linecap="round">"""
            + $"""<title>{Markup.Escape(title)}</title><rect width="100%" height="100%" fill="#fff"/>{'\n'}{body}</svg>{'\n'}""";
    }

    public override void DrawLine(
        IList<ScreenPoint> points,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[]? dashArray,
        LineJoin lineJoin
    )
    {
        if (points.Count < 2 || !stroke.IsVisible() || thickness <= 0)
            return;
        string next =
            Stroke(stroke, thickness)
            + (
                dashArray is null
                    ? ""
                    : $" stroke-dasharray=\"{string.Join(' ', dashArray.Select(dash => Pixels(dash * thickness)))}\""
            );
        if (next != pen)
            Add("");
        pen = next;
        path.Append('M').Append(Points(points));
    }

    public override void DrawPolygon(
        IList<ScreenPoint> points,
        OxyColor fill,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[]? dashArray,
        LineJoin lineJoin
    ) => Add($"<polygon points=\"{Points(points)}\"{Paint("fill", fill)}{Stroke(stroke, thickness)}/>\n");

    public override void DrawEllipse(
        OxyRect rect,
        OxyColor fill,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode
    ) =>
        Add(
            $"<circle cx=\"{Pixels(rect.Center.X)}\" cy=\"{Pixels(rect.Center.Y)}\" r=\"{Pixels(rect.Width / 2)}\""
                + $"{Paint("fill", fill)}{Stroke(stroke, thickness)}/>\n"
        );

    public override void DrawText(
        ScreenPoint p,
        string text,
        OxyColor fill,
        string fontFamily,
        double fontSize,
        double fontWeight,
        double rotation,
        HorizontalAlignment horizontalAlignment,
        VerticalAlignment verticalAlignment,
        OxySize? maxSize
    )
    {
        if (string.IsNullOrEmpty(text))
            return;

        // Word processors ignore dominant-baseline, so the baseline is placed here.
        double baseline =
            p.Y
            + fontSize
                * verticalAlignment switch
                {
                    VerticalAlignment.Top => 0.9,
                    VerticalAlignment.Middle => 0.35,
                    _ => -0.25,
                };
        string attributes =
            Paint("fill", fill)
            + (horizontalAlignment == HorizontalAlignment.Center ? " text-anchor=\"middle\"" : "")
            + (horizontalAlignment == HorizontalAlignment.Right ? " text-anchor=\"end\"" : "")
            + (fontSize == FontSize ? "" : $" font-size=\"{Pixels(fontSize)}\"")
            + (fontWeight > FontWeights.Normal ? " font-weight=\"bold\"" : "")
            + (rotation == 0 ? "" : $" transform=\"rotate({Pixels(rotation)} {Points([p])})\"");
        Add(
            $"<text x=\"{Pixels(p.X)}\" y=\"{Pixels(baseline)}\"{attributes}>{Markup.Escape(text.Replace(Brace, '{'))}</text>\n"
        );
    }

    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
        string.IsNullOrEmpty(text) ? OxySize.Empty : new(WidthOf(text, fontSize), 1.15 * fontSize);

    protected override void SetClip(OxyRect clippingRectangle)
    {
        string[] box =
        [
            .. new[]
            {
                clippingRectangle.Left,
                clippingRectangle.Top,
                clippingRectangle.Width,
                clippingRectangle.Height,
            }.Select(Pixels),
        ];
        Add(
            $"<svg x=\"{box[0]}\" y=\"{box[1]}\" width=\"{box[2]}\" height=\"{box[3]}\" "
                + $"viewBox=\"{string.Join(' ', box)}\" overflow=\"hidden\">\n"
        );
    }

    protected override void ResetClip() => Add("</svg>\n");

    private static string Pixels(double value) => (Math.Round(value, 1) + 0.0).ToString(CultureInfo.InvariantCulture);

    private static string Points(IEnumerable<ScreenPoint> points) =>
        string.Join(' ', points.Select(point => $"{Pixels(point.X)},{Pixels(point.Y)}"));

    private static string Paint(string part, OxyColor colour) =>
        !colour.IsVisible()
            ? $" {part}=\"none\""
            : Invariant($" {part}=\"#{colour.R:x2}{colour.G:x2}{colour.B:x2}\"")
                + (colour.A < 255 ? Invariant($" {part}-opacity=\"{colour.A / 255.0:F2}\"") : "");

    private static string Stroke(OxyColor colour, double thickness) =>
        colour.IsVisible() && thickness > 0 ? $"{Paint("stroke", colour)} stroke-width=\"{Pixels(thickness)}\"" : "";

    private void Add(string element)
    {
        if (path.Length > 0)
            body.Append("<path fill=\"none\"").Append(pen).Append(" d=\"").Append(path).Append("\"/>\n");
        path.Clear();
        body.Append(element);
    }
}
