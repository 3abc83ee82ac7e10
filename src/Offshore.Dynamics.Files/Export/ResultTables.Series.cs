using Offshore.Dynamics.Waves;
using static System.FormattableString;

namespace Offshore.Dynamics.Files;

public static partial class ResultTables
{
    /// <summary>What each column of a file was taken for; no table if it has no named columns.</summary>
    internal static ResultTable[] ColumnUses(IReadOnlyList<ColumnUse> columns) =>
        columns.Count == 0
            ? []
            :
            [
                new(
                    "columns",
                    "The file's columns",
                    [
                        new("column", "Column") { Format = "0" },
                        new("name", "Name"),
                        new("role", "Read as"),
                        new("remark", "Remark"),
                    ],
                    columns.Select(use =>
                        (Cell[])
                            [
                                use.Number,
                                use.Name,
                                use.Role == ColumnRole.Ignore ? "passed over" : Keywords.Of(use.Role),
                                use.Remark,
                            ]
                    )
                ),
            ];

    /// <summary>The span, the gaps and the heights of a series.</summary>
    internal static ResultTable SeriesSummary(SeaSeries series, int missingRecords) =>
        new(
            "series",
            "The series",
            [new("item", "Item"), new("value", "Value")],
            SeriesFacts(series, missingRecords).Select(fact => (Cell[])[fact.Name, fact.Value])
        );

    internal static List<(string Name, string Value)> SeriesFacts(SeaSeries series, int missingRecords)
    {
        List<(string Name, string Value)> facts =
        [
            ("Records", Invariant($"{series.Records.Length}, and {missingRecords} rows left out")),
        ];
        if (series.Records[0].Time is { } first && series.Records[^1].Time is { } last)
            facts.Add(("Span", $"{InWords(first)} to {InWords(last)}"));
        if (series is { TimeStep: { } step, Duration: { } covered })
        {
            facts.Add(
                ("Time covered", $"{SeriesWarnings.InWords(covered)}, at steps of {SeriesWarnings.InWords(step)}")
            );
            (DateTimeOffset from, DateTimeOffset to) = series.Gaps.DefaultIfEmpty().MaxBy(gap => gap.To - gap.From);
            string longest = $", the longest of {SeriesWarnings.InWords(to - from)} from {InWords(from)}";
            facts.Add(("Gaps", series.Gaps.IsEmpty ? "none" : Invariant($"{series.Gaps.Length}{longest}")));
        }
        SeaRecord highest = series.Records.MaxBy(record => record.SignificantHeight)!;
        double mean = series.Records.Select((record, i) => series.Timing.Shares[i] * record.SignificantHeight).Sum();
        string when = highest.Time is { } time ? $" at {InWords(time)}" : "";
        facts.Add(("Mean Hs", Invariant($"{mean:F2} m")));
        facts.Add(
            (
                "Highest Hs",
                Invariant(
                    $"{highest.SignificantHeight:F2} m, with {Symbol(series.PeriodKind)} {highest.Period:F1} s{when}"
                )
            )
        );
        return facts;
    }

    /// <summary>
    /// A series in the even classes of a printed diagram. They are for reading; a climate's are finer.
    /// </summary>
    internal static ScatterDiagram Printable(SeaSeries series)
    {
        double step = series.Records.Max(record => record.SignificantHeight) > 12 ? 1 : 0.5;
        static double Centre(double value, double width) => width * (Math.Floor(value / width) + 0.5);
        IEnumerable<ScatterCell> cells = series
            .Records.Select((record, i) => (Record: record, Share: series.Timing.Shares[i]))
            .GroupBy(one => (Height: Centre(one.Record.SignificantHeight, step), Period: Centre(one.Record.Period, 1)))
            .Select(alike => new ScatterCell(alike.Key.Height, alike.Key.Period, alike.Sum(one => one.Share)));
        return new(series.PeriodKind, cells);
    }
}
