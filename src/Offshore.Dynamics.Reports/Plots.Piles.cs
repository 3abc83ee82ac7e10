using Offshore.Dynamics.Files;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Reports.Drawing;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;
using static Offshore.Dynamics.Reports.Drawing.Markup;

namespace Offshore.Dynamics.Reports;

public static partial class Plots
{
    /// <summary>Plots a pile's deflection, moment, shear and soil reaction against depth, side by side.</summary>
    public static Plot Pile(PileResponse pile, PlotOptions? options = null)
    {
        const int Height = 380;
        const double Width = Figure.Page / 4.0;
        string phase = Require.Given(pile, "the pile's response").PhaseDegrees is { } degrees
            ? $", at a phase of {Number(degrees, 3)}°"
            : "";
        string note =
            $"In the plane of its deflection{phase}. The greatest moment is {Scale.Readable(pile.PeakMoment, "N m")}, "
            + $"{Number(Math.Abs(pile.PeakMomentDepth), 2)} m "
            + $"{(pile.PeakMomentDepth < 0 ? "above" : "below")} the sea bed";
        PlotModel[] panels =
        [
            DownPile(pile, "Deflection", "m", station => station.Deflection),
            DownPile(pile, "Moment", "N m", station => station.Moment),
            DownPile(pile, "Shear", "N", station => station.Shear),
            DownPile(pile, "Soil reaction", "N/m", station => station.SoilReaction),
        ];
        return Figure.Draw(options?.Title ?? $"Pile '{pile.Pile.Joint}'", note, Figure.Page, Height, canvas =>
        {
            for (int panel = 0; panel < panels.Length; panel++)
                canvas.Draw(panels[panel], new(panel * Width, Figure.Head, Width, Height - Figure.Head));
        });
    }

    private static PlotModel DownPile(PileResponse pile, string name, string unit, Func<PileStation, double> value)
    {
        var scale = Scale.For(unit, pile.Stations.Max(station => Math.Abs(value(station))), plain: 1);
        var curve = new LineSeries
        {
            Color = Palette.Lines[0],
            StrokeThickness = 1.6,
            MinimumSegmentLength = 0,
        };
        curve.Points.AddRange(
            pile.Stations.Select(station => new DataPoint(scale.Factor * value(station), station.Depth))
        );
        double low = Math.Min(0, curve.Points.Min(point => point.X));
        double high = Math.Max(0, curve.Points.Max(point => point.X));
        double margin = high - low > 1e-100 ? 0.06 * (high - low) : 1;
        double top = pile.Stations[0].Depth;
        double toe = pile.Stations[^1].Depth;

        var axis = new LineSeries { Color = Palette.Muted, StrokeThickness = 0.8 };
        axis.Points.AddRange([new(0, top), new(0, toe)]);
        Axis depth = Figure.Axis(AxisPosition.Left, "Depth below the sea bed (m)", top, toe);
        depth.StartPosition = 1;
        depth.EndPosition = 0;

        PlotModel model = Figure.Model();
        model.Axes.Add(Figure.Axis(AxisPosition.Bottom, $"{name} ({scale.Unit})", low - margin, high + margin));
        model.Axes.Add(depth);
        model.Series.Add(axis);
        model.Series.Add(curve);
        return model;
    }
}
