using System.Globalization;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Files;

public static partial class ResultTables
{
    /// <summary>Each record of a spectrum file, numbered as a case file counts them.</summary>
    internal static ResultTable Records(SpectrumFile file) =>
        Records("records", "Records", Require.Given(file, "the file"), Enumerable.Range(0, file.Records.Length));

    /// <summary>Tabulates the classes of a scatter diagram that occur.</summary>
    public static ResultTable ScatterCells(ScatterDiagram diagram) =>
        new(
            "cells",
            "Classes that occur, at their centres",
            [
                new("significantHeight", "Hs", "m") { Format = "F2" },
                new("period", Symbol(Require.Given(diagram, "the diagram").PeriodKind), "s") { Format = "F2" },
                new("headingDegrees", "Waves toward", "deg") { Format = "F1" },
                new("probability", "Probability") { Format = "F6" },
            ],
            diagram
                .Cells.Where(cell => cell.Probability > 0)
                .Select(cell => (Cell[])[cell.SignificantHeight, cell.Period, cell.Heading?.Degrees, cell.Probability])
        );

    /// <summary>
    /// A scatter diagram as it is usually printed: heights down the side, periods along the top, all headings together.
    /// </summary>
    internal static ResultTable ScatterMatrix(ScatterDiagram diagram)
    {
        ScatterCell[] cells = [.. diagram.Cells.Where(cell => cell.Probability > 0)];
        double[] periods = [.. cells.Select(cell => cell.Period).Distinct().Order()];
        string symbol = Symbol(diagram.PeriodKind);
        return new(
            "scatter",
            FormattableString.Invariant(
                $"Percent of the time, by Hs and {symbol} (s); in all {100 * diagram.TotalProbability:G5}"
            ),
            [
                new("significantHeight", "Hs", "m") { Format = "F2" },
                .. periods
                    .Select(period => period.ToString("G6", CultureInfo.InvariantCulture))
                    .Select(at => new Column(at, at, "%") { Format = "F2" }),
            ],
            cells
                .GroupBy(cell => cell.SignificantHeight)
                .OrderBy(row => row.Key)
                .Select(row =>
                    (Cell[])
                        [
                            row.Key,
                            .. periods
                                .Select(period =>
                                    100 * row.Where(cell => cell.Period == period).Sum(cell => cell.Probability)
                                )
                                .Select(percent => percent > 0 ? percent : default(Cell)),
                        ]
                )
        );
    }

    internal static ResultTable Records(string key, string title, SpectrumFile file, IEnumerable<int> indices) =>
        new(
            key,
            title,
            [
                new("record", "Record") { Format = "0" },
                new("time", "Time", "UTC"),
                new("location", "Location") { Format = "0" },
                new("significantHeight", "Hs", "m") { Format = "F3" },
                new("peakPeriod", "Tp", "s") { Format = "F2" },
                new("headingDegrees", "Waves toward", "deg") { Format = "F1" },
                new("nauticalDegrees", "From bearing", "deg") { Format = "F1" },
            ],
            indices
                .Select(index => (Number: index + 1, Record: file.Records[index]))
                .Select(row =>
                    (Cell[])
                        [
                            row.Number,
                            row.Record.Time is { } time ? InWords(time) : null,
                            row.Record.Location,
                            row.Record.SignificantHeight,
                            row.Record.PeakPeriod,
                            row.Record.MeanHeading?.Degrees,
                            row.Record.MeanHeading?.NauticalDegrees,
                        ]
                )
        );

    internal static string InWords(DateTimeOffset time) =>
        time.UtcDateTime.ToString(
            time.Second == 0 ? "yyyy-MM-dd'T'HH:mm'Z'" : "yyyy-MM-dd'T'HH:mm:ss'Z'",
            CultureInfo.InvariantCulture
        );

    private static string Symbol(PeriodKind kind) =>
        kind switch
        {
            PeriodKind.Peak => "Tp",
            PeriodKind.ZeroCrossing => "Tz",
            _ => "Te",
        };
}
