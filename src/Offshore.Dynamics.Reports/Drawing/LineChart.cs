using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace Offshore.Dynamics.Reports.Drawing;

/// <summary>One line of a chart, with x rising. Its points may be walked more than once.</summary>
internal sealed record Curve(string Label, IEnumerable<DataPoint> Points)
{
    /// <summary>Whether each point is a dot, with no line between them.</summary>
    public bool Dots { get; init; }

    public static Curve Of(string label, IEnumerable<double> x, IEnumerable<double> y, double factor = 1) =>
        new(label, x.Zip(y, (at, value) => new DataPoint(at, factor * value)));
}

/// <summary>Up to four curves on shared axes. The first is solid, and the rest are dashed over it.</summary>
internal sealed record LineChart(string XTitle, string YTitle, IReadOnlyList<Curve> Curves)
{
    /// <summary>How far under its top a logarithmic axis reaches.</summary>
    public const double LogarithmicDepth = 1e-4;

    private static readonly double[]?[] Dashes = [null, [4, 2.5], [1, 2], [6, 2, 1, 2]];

    /// <summary>By default all of the points.</summary>
    public (double From, double To)? Range { get; init; }

    public double XStep { get; init; } = double.NaN;

    public bool Logarithmic { get; init; }

    public int Width { get; init; } = Figure.Half;

    public int Height { get; init; } = 300;

    /// <summary>In degrees, on a strip under the curves.</summary>
    public Curve? Phase { get; init; }

    /// <summary>Points to mark with a dot.</summary>
    public IReadOnlyList<DataPoint> Marks { get; init; } = [];

    public Plot Draw(string title, string note) => Figure.Draw(title, note, Width, Height, canvas =>
        {
            bool legend = Curves.Count > 1;
            canvas.Draw(ToModel(), new(0, Figure.Head, Width, Height - Figure.Head - (legend ? Figure.Foot : 0)));
            double x = 10;
            double y = Height - Figure.Foot / 2.0;
            for (int at = 0; legend && at < Curves.Count; at++)
            {
                canvas.Line([new(x, y), new(x + 22, y)], Palette.Lines[at], 1.6, Dashes[at]);
                canvas.Text(x + 27, y, Curves[at].Label, Palette.Ink, size: 11);
                x += 39 + SvgCanvas.WidthOf(Curves[at].Label, 11);
            }
        });

    internal PlotModel ToModel()
    {
        IEnumerable<double> across = Curves.SelectMany(curve => curve.Points).Select(point => point.X).DefaultIfEmpty();
        (double from, double to) = Range ?? (across.Min(), across.Max());
        to = to > from ? to : from + 1;
        List<DataPoint>[] lines = [.. Curves.Select(curve => Thinning.Envelope(curve.Points, from, to, Width))];
        double[] seen =
        [
            .. lines
                .SelectMany(line => line)
                .Where(point => point.X >= from && point.X <= to)
                .Select(point => point.Y)
                .DefaultIfEmpty(),
        ];
        double low = seen.Min();
        double high = seen.Max();
        bool logarithmic = Logarithmic && high > 1e-100;

        // Zero is shown unless that would flatten the curve.
        double span = high - low;
        double size = Math.Max(high, -low);
        (low, high) = span > 0.2 * size || span <= 1e-6 * size ? (Math.Min(low, 0), Math.Max(high, 0)) : (low, high);
        double margin = 0.06 * (high - low);
        (low, high) =
            logarithmic ? (LogarithmicDepth * high, 2 * high)
            : size > 1e-100 ? (low == 0 ? 0 : low - margin, high + margin)
            : (0, 1);

        PlotModel model = Figure.Model();
        Axis x = Figure.Axis(AxisPosition.Bottom, XTitle, from, to);
        Axis y = Figure.Axis(AxisPosition.Left, YTitle, low, high, logarithmic);
        x.MajorStep = XStep;
        model.Axes.Add(x);
        model.Axes.Add(y);
        foreach ((int at, List<DataPoint> line) in lines.Index())
        {
            // A zero has no logarithm: the line leaves through the floor.
            IEnumerable<DataPoint> points = line.Where((_, i) => i == 0 || line[i - 1].X <= to)
                .Select(point => logarithmic ? new DataPoint(point.X, Math.Max(point.Y, low / 10)) : point);
            LineSeries series = Curves[at].Dots
                ? Dots(points, Palette.Lines[at], line.Count > 100 ? 1.2 : 3)
                : Line(points, Palette.Lines[at]);
            series.Dashes = Dashes[at];
            series.StrokeThickness =
                Curves[at].Dots ? 0
                : Width == Figure.Page ? 0.9
                : 1.6;
            model.Series.Add(series);
        }
        model.Series.Add(Dots(Marks, Palette.Ink, 3));
        if (Phase is not null)
        {
            Axis strip = Figure.Axis(AxisPosition.Left, "Phase (deg)", -200, 200);
            y.StartPosition = 0.33;
            strip.EndPosition = 0.26;
            strip.MajorStep = 180;
            strip.Key = nameof(Phase);
            model.Axes.Add(strip);
            LineSeries phase = Line(Unjoined(Phase.Points), Palette.Muted);
            phase.YAxisKey = strip.Key;
            phase.StrokeThickness = 1;
            model.Series.Add(phase);
        }
        return model;
    }

    private static LineSeries Line(IEnumerable<DataPoint> points, OxyColor colour)
    {
        var series = new LineSeries { Color = colour, MinimumSegmentLength = 0 };
        series.Points.AddRange(points);
        return series;
    }

    private static LineSeries Dots(IEnumerable<DataPoint> points, OxyColor colour, double radius)
    {
        LineSeries series = Line(points, colour);
        series.LineStyle = LineStyle.None;
        series.MarkerType = MarkerType.Circle;
        series.MarkerSize = radius;
        series.MarkerFill = colour;
        return series;
    }

    /// <summary>Breaks the line where the phase wraps.</summary>
    private static IEnumerable<DataPoint> Unjoined(IEnumerable<DataPoint> phases)
    {
        double last = 0;
        foreach (DataPoint point in phases)
        {
            if (Math.Abs(point.Y - last) > 180)
                yield return DataPoint.Undefined;
            yield return point;
            last = point.Y;
        }
    }
}
