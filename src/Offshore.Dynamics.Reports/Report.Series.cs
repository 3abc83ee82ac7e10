using Offshore.Dynamics.Files;
using Offshore.Dynamics.Reports.Drawing;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Reports;

public sealed partial record Report
{
    /// <summary>
    /// Creates a report of a scatter diagram or a series as it was read: its columns, its span and gaps, and its
    /// heights and periods.
    /// </summary>
    /// <exception cref="InputException">The source is missing.</exception>
    public static Report Of(ScatterSource source)
    {
        ResultTable[] columns = ResultTables.ColumnUses(Require.Given(source, "the source").Columns);
        if (source.Series is not { } series)
            return Of(source.Diagram) with { Warnings = source.Warnings, Tables = columns };
        return new("Series of sea states")
        {
            Warnings = source.Warnings,
            Tables = [ResultTables.SeriesSummary(series, source.MissingRecords), .. columns],
            Figures =
            [
                Plots.Scatter(ResultTables.Printable(series)),
                .. series.TimeStep is null ? Array.Empty<Plot>() : [Heights(series)],
            ],
        };
    }

    // A dot for the highest record of each stretch, so that storms, spikes and gaps all show.
    private static Plot Heights(SeaSeries series)
    {
        const int MostDots = 1500;
        DateTimeOffset start = series.Records[0].Time!.Value;
        double days = (series.Records[^1].Time!.Value - start).TotalDays;
        OxyPlot.DataPoint[] points =
        [
            .. series
                .Records.Select(record => new OxyPlot.DataPoint(
                    (record.Time!.Value - start).TotalDays,
                    record.SignificantHeight
                ))
                .GroupBy(point => (int)(MostDots * point.X / days))
                .Select(stretch => stretch.MaxBy(point => point.Y)),
        ];
        return new LineChart($"Days from {ResultTables.InWords(start)}", "Hs (m)", [new("", points) { Dots = true }])
        {
            Range = (-0.01 * days, 1.01 * days),
            Width = Figure.Page,
            Height = 260,
        }.Draw(
            "Significant height",
            points.Length < series.Records.Length ? "The highest of neighbouring records" : "Each record"
        );
    }
}
