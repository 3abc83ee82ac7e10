using System.Collections.Immutable;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;

namespace Offshore.Dynamics.Reports.Drawing;

/// <summary>A sea state in a scatter diagram, with its fraction of all time and the fraction that colours it.</summary>
internal readonly record struct ScatterPoint(double Height, double Period, double Time, double Shade);

/// <summary>Classes of height and period as coloured boxes, each holding its percent of the time.</summary>
internal static class ScatterChart
{
    private const int MostClasses = 30;
    private static readonly double[] Bounds = [0.1, 0.3, 1, 3, 10];

    public static Plot Draw(string title, string note, string period, IEnumerable<ScatterPoint> entries, string shade, ImmutableArray<OxyColor> colours)
    {
        ScatterPoint[] all = [.. entries];
        Func<double, (double Low, double High)> row = Classes(all.Select(entry => entry.Height)), column = Classes(all.Select(entry => entry.Period));
        var boxes = all.Where(entry => entry.Time > 0).GroupBy(entry => (Y: row(entry.Height), X: column(entry.Period)))
            .Select(box => (box.Key.X, box.Key.Y, Time: 100 * box.Sum(entry => entry.Time), Shade: 100 * box.Sum(entry => entry.Shade))).ToArray();
        (double left, double right) = (boxes.Min(box => box.X.Low), boxes.Max(box => box.X.High));
        (double bottom, double top) = (boxes.Min(box => box.Y.Low), boxes.Max(box => box.Y.High));
        double columns = (right - left) / boxes.Min(box => box.X.High - box.X.Low), rows = (top - bottom) / boxes.Min(box => box.Y.High - box.Y.Low);
        int width = columns > 14 ? Figure.Page : Figure.Half, height = (int)Math.Clamp(130 + 15 * rows, 340, 600);

        PlotModel model = Figure.Model();
        model.Axes.Add(Figure.Axis(AxisPosition.Bottom, $"{period} (s)", left, right));
        model.Axes.Add(Figure.Axis(AxisPosition.Left, "Significant height (m)", bottom, top));
        foreach (var box in boxes)
        {
            int level = Bounds.Count(bound => box.Shade >= bound);
            bool fits = (box.X.High - box.X.Low) / (right - left) * (width - 80) > 26 && (box.Y.High - box.Y.Low) / (top - bottom) * (height - 120) > 11;
            model.Annotations.Add(new RectangleAnnotation
            {
                MinimumX = box.X.Low,
                MaximumX = box.X.High,
                MinimumY = box.Y.Low,
                MaximumY = box.Y.High,
                Fill = colours[level],
                Stroke = OxyColors.White,
                StrokeThickness = 1,
                Text = !fits ? null : box.Time < 0.01 ? "<.01" : Markup.Number(Math.Round(box.Time, 2), box.Time < 99 ? 2 : 3),
                TextColor = level < 3 ? Palette.Ink : OxyColors.White,
                FontSize = 10,
            });
        }
        return Figure.Draw(title, note, width, height, canvas =>
        {
            canvas.Draw(model, new(0, Figure.Head, width, height - Figure.Head - Figure.Foot));
            Figure.Legend(canvas, shade, colours.Zip(Figure.Classes(Bounds)));
        });
    }

    /// <summary>Each value's class: about itself if the values are a table's few centres, or else of a round width.</summary>
    private static Func<double, (double, double)> Classes(IEnumerable<double> values)
    {
        double[] centres = [.. values.Distinct().Order()];
        double[] gaps = [.. centres.Zip(centres.Skip(1), (low, high) => high - low).DefaultIfEmpty(1)];
        double span = centres[^1] - centres[0];
        if (centres.Length <= MostClasses && gaps.Min() > Math.Max(span / (2 * MostClasses), 1e-3))
        {
            return value => Array.BinarySearch(centres, value) is var at
                && Math.Min(gaps[Math.Max(at - 1, 0)], gaps[Math.Min(at, gaps.Length - 1)]) / 2 is var half ? (Math.Max(value - half, 0), value + half) : default;
        }
        double step = Math.Pow(2, Math.Ceiling(Math.Log2(Math.Max(span / 20, 0.25))));
        return value => (step * Math.Floor(value / step), step * Math.Floor(value / step) + step);
    }
}
