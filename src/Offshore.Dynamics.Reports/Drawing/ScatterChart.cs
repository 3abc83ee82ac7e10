using System.Collections.Immutable;
using Offshore.Dynamics.Waves;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;

namespace Offshore.Dynamics.Reports.Drawing;

/// <summary>A sea state in a scatter diagram, with its fraction of all time and the fraction that colours it.</summary>
internal readonly record struct ScatterPoint(double Height, double Period, double Time, double Shade);

/// <summary>Classes of height and period as coloured boxes, each holding its percent of the time.</summary>
internal static class ScatterChart
{
    private const int MostClasses = 50;
    private static readonly double[] Bounds = [0.1, 0.3, 1, 3, 10];

    /// <summary>
    /// Without a <paramref name="kind"/> of period, the entries are not a table's classes, and theirs are peak periods.
    /// </summary>
    public static Plot Draw(
        string title,
        string note,
        PeriodKind? kind,
        IEnumerable<ScatterPoint> entries,
        string shade,
        ImmutableArray<OxyColor> colours
    )
    {
        ScatterPoint[] all = [.. entries];
        Func<double, (double Low, double High)> row = Classes(all.Select(entry => entry.Height), kind is not null);
        Func<double, (double Low, double High)> column = Classes(all.Select(entry => entry.Period), kind is not null);
        var boxes = all.Where(entry => entry.Time > 0)
            .GroupBy(entry => (Y: row(entry.Height), X: column(entry.Period)))
            .Select(box =>
                (
                    box.Key.X,
                    box.Key.Y,
                    Time: 100 * box.Sum(entry => entry.Time),
                    Shade: 100 * box.Sum(entry => entry.Shade)
                )
            )
            .ToArray();
        double left = boxes.Min(box => box.X.Low);
        double right = boxes.Max(box => box.X.High);
        double bottom = boxes.Min(box => box.Y.Low);
        double top = boxes.Max(box => box.Y.High);
        double columns = (right - left) / boxes.Min(box => box.X.High - box.X.Low);
        double rows = (top - bottom) / boxes.Min(box => box.Y.High - box.Y.Low);
        int width = columns > 14 ? Figure.Page : Figure.Half;
        int height = (int)Math.Clamp(130 + 15 * rows, 340, 600);

        string period = kind switch
        {
            PeriodKind.ZeroCrossing => "Zero-crossing period",
            PeriodKind.Energy => "Energy period",
            _ => "Peak period",
        };
        PlotModel model = Figure.Model();
        model.Axes.Add(Figure.Axis(AxisPosition.Bottom, $"{period} (s)", left, right));
        model.Axes.Add(Figure.Axis(AxisPosition.Left, "Significant height (m)", bottom, top));
        foreach (var box in boxes)
        {
            int level = Bounds.Count(bound => box.Shade >= bound);
            bool fits =
                (box.X.High - box.X.Low) / (right - left) * (width - 80) > 26
                && (box.Y.High - box.Y.Low) / (top - bottom) * (height - 120) > 11;
            model.Annotations.Add(
                new RectangleAnnotation
                {
                    MinimumX = box.X.Low,
                    MaximumX = box.X.High,
                    MinimumY = box.Y.Low,
                    MaximumY = box.Y.High,
                    Fill = colours[level],
                    Stroke = OxyColors.White,
                    StrokeThickness = 1,
                    Text =
                        !fits ? null
                        : box.Time < 0.01 ? "<.01"
                        : Markup.Number(Math.Round(box.Time, 2), box.Time < 99 ? 2 : 3),
                    TextColor = level < 3 ? Palette.Ink : OxyColors.White,
                    FontSize = 10,
                }
            );
        }
        return Figure.Draw(title, note, width, height, canvas =>
        {
            canvas.Draw(model, new(0, Figure.Head, width, height - Figure.Head - Figure.Foot));
            Figure.Legend(canvas, shade, colours.Zip(Figure.Classes(Bounds)));
        });
    }

    /// <summary>
    /// Each value's class: about itself if the values are a table's few centres, or else of a round width.
    /// </summary>
    private static Func<double, (double, double)> Classes(IEnumerable<double> values, bool tabulated)
    {
        double[] centres = [.. values.Distinct().Order()];
        double[] gaps = [.. centres.Zip(centres.Skip(1), (low, high) => high - low).DefaultIfEmpty(1)];
        double span = centres[^1] - centres[0];
        double step = Math.Pow(2, Math.Ceiling(Math.Log2(Math.Max(span / 16, 0.5))));
        return tabulated && centres.Length <= MostClasses && gaps.Min() > span / (2 * MostClasses) ? About : Rounded;

        (double, double) Rounded(double value) =>
            (step * Math.Floor(value / step), step * Math.Floor(value / step) + step);

        (double, double) About(double value)
        {
            int at = Array.BinarySearch(centres, value);
            double half = Math.Min(gaps[Math.Max(at - 1, 0)], gaps[Math.Min(at, gaps.Length - 1)]) / 2;
            return (Math.Max(value - half, 0), value + half);
        }
    }
}
