using Offshore.Dynamics.Waves;
using static System.FormattableString;

namespace Offshore.Dynamics.Files;

/// <summary>
/// Makes records of the rows that hold a height and a period, and fills in their directions and wind.
/// </summary>
internal sealed class SeriesRecords(SeriesRows rows, SeriesColumns columns)
{
    // A buoy may report its direction or its wind some minutes apart from its heights.
    private static readonly TimeSpan SameSea = TimeSpan.FromMinutes(45);
    private readonly double[]? heights = rows[ColumnRole.SignificantHeight];
    private readonly double[]? periods = rows[ColumnRole.Period];

    public List<AnalysisWarning> Warnings { get; } = [];

    /// <summary>The highest Hs of a row that was left out for want of a period, m.</summary>
    public double HighestLeftOut { get; private set; }

    public List<SeaRecord> Make()
    {
        Func<int, SeaPartition?> windSea = Part(
            ColumnRole.WindSeaHeight,
            ColumnRole.WindSeaPeriod,
            ColumnRole.WindSeaDirection
        );
        Func<int, SeaPartition?> swell = Part(
            ColumnRole.SwellHeight,
            ColumnRole.SwellPeriod,
            ColumnRole.SwellDirection
        );
        List<(int Row, double Height, double Period, SeaPartition? WindSea, SeaPartition? Swell)> seas = [];
        double[] leading = new double[rows.Count];
        for (int row = 0; row < rows.Count; row++)
        {
            SeaPartition? first = windSea(row);
            SeaPartition? second = swell(row);
            SeaPartition? main = (first?.SignificantHeight ?? -1) >= (second?.SignificantHeight ?? -1) ? first : second;
            leading[row] = main?.Heading?.Degrees ?? double.NaN;
            double parts = double.Hypot(first?.SignificantHeight ?? 0, second?.SignificantHeight ?? 0);
            double height = heights?[row] ?? (main is null ? double.NaN : parts);
            double period = periods?[row] ?? main?.Period ?? double.NaN;

            // A flat calm has no period.
            if (height == 0 && double.IsNaN(period))
                period = 1;
            if (double.IsNaN(height + period))
            {
                HighestLeftOut = height > HighestLeftOut ? height : HighestLeftOut;
                continue;
            }

            // Parts that leave out much of the energy do not describe the sea.
            bool split = parts > 0.8 * height;
            seas.Add((row, height, period, split ? first : null, split ? second : null));
        }

        int[] kept = [.. seas.Select(sea => sea.Row)];
        bool partsDirected = (columns[ColumnRole.WindSeaDirection] ?? columns[ColumnRole.SwellDirection]) is not null;
        double[]? headings = Filled(
            rows[ColumnRole.Direction] ?? (partsDirected ? leading : null),
            kept,
            "wave direction"
        );
        double[]? speeds = Filled(rows[ColumnRole.WindSpeed], kept, "wind speed");
        double[]? winds = speeds is null ? null : Filled(rows[ColumnRole.WindDirection], kept, "wind direction");
        return
        [
            .. seas.Select(
                (sea, i) =>
                    new SeaRecord(sea.Height, sea.Period)
                    {
                        Time = rows.Times is { } times ? new DateTimeOffset(times[sea.Row]) : null,
                        Heading = headings is null ? null : Heading.FromDegrees(headings[i]),
                        WindSpeed = speeds?[i],
                        WindHeading = winds is null || headings is null ? null : Heading.FromDegrees(winds[i]),
                        WindSea = sea.WindSea,
                        Swell = sea.Swell,
                    }
            ),
        ];
    }

    private Func<int, SeaPartition?> Part(ColumnRole heightRole, ColumnRole periodRole, ColumnRole directionRole)
    {
        if (rows[heightRole] is not { } height || rows[periodRole] is not { } period)
            return _ => null;
        double[]? heading = rows[directionRole];
        PeriodKind kind = columns[periodRole]!.Kind;
        return row =>
            double.IsNaN(height[row] + period[row])
                ? null
                : new(height[row], period[row], kind)
                {
                    Heading = heading is null || double.IsNaN(heading[row]) ? null : Heading.FromDegrees(heading[row]),
                };
    }

    // Each kept row's value, or that of the nearest row which has one. Null if under half of them have their own.
    private double[]? Filled(double[]? values, int[] kept, string what)
    {
        if (values is null)
            return null;
        int[] known = [.. Enumerable.Range(0, values.Length).Where(row => !double.IsNaN(values[row]))];
        if (known.Length == 0)
            return null;
        double[] filled = new double[kept.Length];
        int borrowed = 0;
        int next = 0;
        for (int i = 0; i < kept.Length; i++)
        {
            int row = kept[i];
            while (next < known.Length - 1 && known[next] < row)
                next++;
            int before = known[Math.Max(0, next - 1)];
            int nearest = Distance(before, row) < Distance(known[next], row) ? before : known[next];
            filled[i] = values[nearest];
            bool isOwn = nearest == row || (rows.Times is not null && Distance(nearest, row) <= SameSea.Ticks);
            borrowed += isOwn ? 0 : 1;
        }

        bool usable = 2 * borrowed <= kept.Length;
        if (borrowed > 0.02 * kept.Length)
        {
            Warnings.Add(
                new(
                    what == "wave direction" ? "missing-directions" : "missing-wind",
                    Invariant($"{columns.Finder.Source}: {borrowed} of {kept.Length} records have no {what}, so ")
                        + (usable ? "each takes that of the nearest record which has one" : "none is used")
                )
            );
        }
        return usable ? filled : null;
    }

    private long Distance(int first, int second) =>
        Math.Abs(rows.Times is { } times ? times[first].Ticks - times[second].Ticks : first - second);
}
