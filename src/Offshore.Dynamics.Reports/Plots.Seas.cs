using Offshore.Dynamics.Fatigue;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.Reports.Drawing;
using Offshore.Dynamics.Waves;
using static Offshore.Dynamics.Reports.Drawing.Markup;

namespace Offshore.Dynamics.Reports;

public static partial class Plots
{
    /// <summary>Plots a sea's one-sided spectrum per rad/s, summed over its systems and directions.</summary>
    public static Plot Spectrum(SeaState sea, PlotOptions? options = null)
    {
        const int Steps = 600;
        double[] frequencies = [];
        if (!Require.Given(sea, "the sea state").IsCalm)
        {
            // Evenly in the logarithm, and at each corner of a table, so that a narrow swell is not stepped over.
            double low = Math.Max(sea.Band.Lowest, 1e-3 * sea.Band.Highest);
            double high = sea.Band.Highest;
            frequencies =
            [
                .. Enumerable
                    .Range(0, Steps)
                    .Select(step => low * Math.Pow(high / low, (double)step / Steps))
                    .Concat(sea.Knots)
                    .Append(Math.Tau / sea.PeakPeriod)
                    .Order(),
            ];
        }
        return Densities(
                [Curve.Of("", frequencies, frequencies.Select(sea.Density))],
                "m² s/rad",
                options?.Logarithmic ?? false
            )
            .Draw(
                options?.Title ?? "Wave spectrum",
                sea.IsCalm
                    ? "No waves"
                    : $"Hs {Number(sea.SignificantHeight)} m, Tp {Number(sea.PeakPeriod)} s, Tz {Number(sea.ZeroCrossingPeriod)} s"
            );
    }

    /// <summary>Plots a wave spectrum, one-sided and per rad/s.</summary>
    public static Plot Spectrum(WaveSpectrum spectrum, PlotOptions? options = null) =>
        Spectrum(new SeaState(spectrum, default), options);

    /// <summary>Plots a scatter diagram in percent of the time, all headings together.</summary>
    public static Plot Scatter(ScatterDiagram diagram, PlotOptions? options = null) =>
        Occurrence(
            Require.Given(diagram, "the diagram").PeriodKind,
            diagram.Cells.Select(cell => new ScatterPoint(
                cell.SignificantHeight,
                cell.Period,
                cell.Probability,
                cell.Probability
            )),
            options
        );

    /// <summary>Plots a climate's sea states, gathered into classes of height and period.</summary>
    public static Plot Scatter(WaveClimate climate, PlotOptions? options = null) =>
        Occurrence(
            Require.Given(climate, "the climate").Diagram?.PeriodKind,
            climate.States.Select(state => Entry(climate, state, state.Probability)),
            options
        );

    /// <summary>
    /// Plots the scatter diagram, coloured by each class's share of the damage at a weld's worst hot spot.
    /// </summary>
    /// <param name="fatigue">The result of a fatigue analysis.</param>
    /// <param name="weld">One of the result's welds; by default the one with the shortest life.</param>
    /// <param name="options">The plot's options, of which the title applies.</param>
    /// <exception cref="InputException">The weld is of another result.</exception>
    public static Plot FatigueDamage(FatigueResult fatigue, ConnectionFatigue? weld = null, PlotOptions? options = null)
    {
        WaveClimate climate = Require.Given(fatigue, "the fatigue result").Climate;
        weld ??= fatigue.Joints[0].Worst;
        if (!fatigue.Joints.Any(joint => joint.Connections.Contains(weld)))
            throw new InputException($"the weld of {weld.Connection} is not of this fatigue result");
        double total = weld.DamagePerYearByState.Sum();
        return ScatterChart.Draw(
            options?.Title ?? $"Damage to '{weld.Connection.Member}' at '{weld.Connection.Joint}'",
            "Colours are shares of the damage; numbers are percent of the time",
            climate.Diagram?.PeriodKind,
            climate.States.Zip(weld.DamagePerYearByState, (state, damage) =>
                Entry(climate, state, total > 0 ? damage / total : 0)
            ),
            "% of damage",
            Palette.Heat
        );
    }

    /// <summary>Each record's significant height, over time if the records have times.</summary>
    internal static Plot Heights(SpectrumFile file)
    {
        DateTimeOffset? start = file.Records.All(record => record.Time is not null)
            ? file.Records.Min(record => record.Time)
            : null;
        OxyPlot.DataPoint[] points =
        [
            .. file
                .Records.Select(
                    (record, at) =>
                        new OxyPlot.DataPoint((record.Time - start)?.TotalDays ?? at + 1, record.SignificantHeight)
                )
                .OrderBy(point => point.X),
        ];
        double margin = 0.01 * (points[^1].X - points[0].X);
        string axis = start is { } first ? $"Days from {Files.ResultTables.InWords(first)}" : "Record";
        return new LineChart(axis, "Hs (m)", [new("", points) { Dots = true }])
        {
            Range = (points[0].X - margin, points[^1].X + margin),
            Width = Figure.Page,
            Height = 260,
        }.Draw("Significant height", Count(points.Length, "record"));
    }

    private static Plot Occurrence(PeriodKind? kind, IEnumerable<ScatterPoint> entries, PlotOptions? options) =>
        ScatterChart.Draw(
            options?.Title ?? "Scatter diagram",
            "Percent of the time, all headings together",
            kind,
            entries,
            "% of time",
            Palette.Blues
        );

    private static ScatterPoint Entry(WaveClimate climate, ClimateState state, double shade) =>
        climate.Diagram is not null && state.Cell is { } cell
            ? new(cell.SignificantHeight, cell.Period, state.Probability, shade)
            : new(state.Sea.SignificantHeight, state.Sea.PeakPeriod, state.Probability, shade);
}
