using OxyPlot;
using OxyPlot.Axes;

namespace Offshore.Dynamics.Reports.Drawing;

/// <summary>What all plots share: the heading, the legend and the look of an axis.</summary>
internal static class Figure
{
    /// <summary>A page's width, px. A plot takes all, a half or a third of it.</summary>
    public const int Page = 960;
    public const int Half = Page / 2;
    public const int Third = Page / 3;

    /// <summary>The room for the title and the line under it, and for a legend, px.</summary>
    public const int Head = 42;
    public const int Foot = 22;

    public static Plot Draw(string title, string note, int width, int height, Action<SvgCanvas> draw)
    {
        var canvas = new SvgCanvas(width, height);

        // A long title shrinks before it is cut, since the user's name comes last in it. Bold type is wider.
        double room = (width - 16) / 1.06;
        double size = Math.Clamp(Math.Floor(room / SvgCanvas.WidthOf(title, 1)), 9, 13);
        canvas.Text(10, 14, SvgCanvas.Fit(Markup.Clean(title), room, size), Palette.Ink, size: size, bold: true);
        canvas.Text(10, 31, SvgCanvas.Fit(Markup.Clean(note), width - 14, 11), Palette.Muted, size: 11);
        draw(canvas);
        return new Plot(title, width, canvas.ToSvg(title));
    }

    public static PlotModel Model() =>
        new()
        {
            Culture = System.Globalization.CultureInfo.InvariantCulture,
            DefaultFontSize = SvgCanvas.FontSize,
            TextColor = Palette.Ink,
            PlotAreaBorderColor = Palette.Muted,
            PlotAreaBorderThickness = new(1, 0, 0, 1),
            Padding = new(8, 6, 18, 4),
        };

    public static Axis Axis(AxisPosition position, string title, double from, double to, bool logarithmic = false)
    {
        Axis axis = logarithmic ? new LogarithmicAxis { PowerPadding = false } : new LinearAxis();
        axis.Position = position;
        axis.Title = SvgCanvas.Literal(title);
        axis.Minimum = from;
        axis.Maximum = to;
        axis.ClipTitle = false;
        axis.TicklineColor = Palette.Muted;
        axis.MajorTickSize = 4;
        axis.MinorTickSize = 0;
        axis.AxisTitleDistance = 10;
        axis.MajorGridlineStyle = LineStyle.Solid;
        axis.MajorGridlineColor = Palette.Grid;
        axis.IntervalLength = position == AxisPosition.Bottom ? 44 : 24;
        axis.LabelFormatter = value =>
            Markup.Number(logarithmic || Math.Abs(value) > 1e-9 * (to - from) ? value : 0, 9);
        return axis;
    }

    /// <summary>A row of classes along the foot of the picture.</summary>
    public static void Legend(SvgCanvas canvas, string caption, IEnumerable<(OxyColor Colour, string Label)> classes)
    {
        const double Size = 11;
        double x = 10;
        double y = canvas.Height - Foot / 2.0;
        canvas.Text(x, y, caption, Palette.Muted, size: Size);
        x += SvgCanvas.WidthOf(caption, Size) + 16;
        foreach ((OxyColor colour, string label) in classes)
        {
            canvas.DrawRectangle(new(x, y - 5, 10, 10), colour, Palette.Muted, 0.5, EdgeRenderingMode.Automatic);
            canvas.Text(x + 13, y, label, Palette.Ink, size: Size);
            x += 21 + SvgCanvas.WidthOf(label, Size);
        }
    }

    /// <summary>The names of the classes that rising bounds make.</summary>
    public static IEnumerable<string> Classes(IReadOnlyList<double> bounds)
    {
        string[] words =
        [
            .. bounds.Select(bound =>
                bound switch
                {
                    >= 1e6 => Markup.Number(bound / 1e6) + "M",
                    >= 1e3 => Markup.Number(bound / 1e3) + "k",
                    _ => Markup.Number(bound),
                }
            ),
        ];
        return [$"< {words[0]}", .. words.Zip(words.Skip(1), (low, high) => $"{low}–{high}"), $"≥ {words[^1]}"];
    }
}
