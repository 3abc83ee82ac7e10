using System.Collections.Immutable;
using System.Globalization;
using static System.FormattableString;

namespace Offshore.Dynamics.Waves;

/// <summary>
/// Checks whether a series can stand for a structure's life, and its records against what a sea can do.
/// </summary>
internal static class SeriesWarnings
{
    private const double DaysInYear = 365.25;
    private const double EnoughYears = 5;
    private const int MostNamed = 3;

    public static IEnumerable<AnalysisWarning> Find(SeaSeries series) =>
        new[]
        {
            Length(series),
            Gaps(series),
            Seasons(series),
            Steepness(series),
            Spikes(series.Records),
            FlatStretch(series.Records),
            AgainstTheWind(series.Records),
        }.OfType<AnalysisWarning>();

    public static string InWords(TimeSpan span) =>
        span.TotalDays >= 2 * DaysInYear ? Invariant($"{span.TotalDays / DaysInYear:F1} years")
        : span.TotalDays >= 2 ? Invariant($"{span.TotalDays:0.#} days")
        : Invariant($"{span.TotalHours:0.##} h");

    private static string When(DateTimeOffset? time) => Invariant($"{time?.UtcDateTime:yyyy-MM-dd HH:mm}");

    private static AnalysisWarning? Length(SeaSeries series)
    {
        const string Risk =
            "damage differs between years by tens of percent, either way, and rare storms are missing. "
            + "Use ten years or more";
        if (series.Duration is not { } covered)
        {
            return new(
                "short-series",
                Invariant($"the series has no span of dates, so its {series.Records.Length} records count alike; ")
                    + $"if they cover only a few years or seasons, {Risk}"
            );
        }
        return covered.TotalDays < 0.99 * EnoughYears * DaysInYear
            ? new("short-series", $"the series covers {InWords(covered)}, too little to stand for a life: {Risk}")
            : null;
    }

    private static AnalysisWarning? Gaps(SeaSeries series)
    {
        if (series.Gaps.IsEmpty || series.Duration is not { } covered)
            return null;
        TimeSpan? span = series.Records[^1].Time - series.Records[0].Time + series.TimeStep;
        double lost = 1 - (covered / span ?? 1);
        (DateTimeOffset from, DateTimeOffset to) = series.Gaps.MaxBy(gap => gap.To - gap.From);
        return lost > 0.05
            ? new(
                "series-gaps",
                Invariant($"{100 * lost:F0} % of the series' span lies in {series.Gaps.Length} gaps, the longest of ")
                    + $"{InWords(to - from)} from {When(from)}. They are taken to be like the rest; if the instrument "
                    + "failed in storms, the damage is too low"
            )
            : null;
    }

    // Compares the mean of Hs³ with what it would be if each calendar month had its due share of the time.
    private static AnalysisWarning? Seasons(SeaSeries series)
    {
        if (series.Duration is null)
            return null;
        double[] time = new double[12];
        double[] cubes = new double[12];
        for (int i = 0; i < series.Records.Length; i++)
        {
            SeaRecord record = series.Records[i];
            int month = record.Time!.Value.Month - 1;
            time[month] += series.Timing.Shares[i];
            cubes[month] += series.Timing.Shares[i] * Math.Pow(record.SignificantHeight, 3);
        }
        string[] names = CultureInfo.InvariantCulture.DateTimeFormat.AbbreviatedMonthNames;
        string[] absent = [.. names.Take(12).Where((_, month) => time[month] == 0)];
        if (absent.Length > 0)
        {
            return new(
                "seasonal-series",
                $"the series has no records in {string.Join(", ", absent)}. The stormy season can do ten times the "
                    + "damage of the calm one, so a life may be far too long or too short: use whole years"
            );
        }
        double even = Enumerable
            .Range(0, 12)
            .Sum(month => cubes[month] / time[month] * DateTime.DaysInMonth(2001, month + 1) / 365);
        double bias = cubes.Sum() / even - 1;
        return Math.Abs(bias) > 0.03
            ? new(
                "seasonal-series",
                Invariant(
                    $"the series covers the months unevenly, which makes the damage about {100 * Math.Abs(bias):F0} % "
                ) + $"too {(bias > 0 ? "high" : "low")}, going by Hs³: use whole years"
            )
            : null;
    }

    private static AnalysisWarning? Steepness(SeaSeries series)
    {
        SeaRecord[] steep =
        [
            .. series.Records.Where(one => SeaSteepness.CannotExist(one.SignificantHeight, one.Period)),
        ];
        if (steep.MaxBy(record => record.SignificantHeight) is not { } worst)
            return null;
        return new(
            "implausible-seas",
            Invariant($"{steep.Length} records are too steep to exist, such as Hs {worst.SignificantHeight:G3} m with ")
                + Invariant($"a period of {worst.Period:G3} s{(worst.Time is null ? "" : " at " + When(worst.Time))}. ")
                + "They are kept, and add damage: check the columns and their units, or remove those rows"
        );
    }

    // No sea doubles, by over 2 m, and falls back again within a few hours.
    private static AnalysisWarning? Spikes(ImmutableArray<SeaRecord> records)
    {
        List<SeaRecord> spikes = [];
        for (int i = 1; i + 1 < records.Length; i++)
        {
            double beside = Math.Max(records[i - 1].SignificantHeight, records[i + 1].SignificantHeight);
            bool close = (records[i + 1].Time - records[i - 1].Time)?.TotalHours <= 6;
            if (close && records[i].SignificantHeight > Math.Max(2 * beside, beside + 2))
                spikes.Add(records[i]);
        }
        IEnumerable<string> named = spikes
            .OrderByDescending(record => record.SignificantHeight)
            .Take(MostNamed)
            .Select(record => Invariant($"{record.SignificantHeight:G3} m at {When(record.Time)}"));
        return spikes.Count > 0
            ? new(
                "implausible-seas",
                Invariant(
                    $"in {spikes.Count} records Hs is over twice that before and after: {string.Join(", ", named)}. "
                ) + "They are kept, and raise the damage and the extremes: remove them if they are faults"
            )
            : null;
    }

    private static AnalysisWarning? FlatStretch(ImmutableArray<SeaRecord> records)
    {
        const int FewestRecords = 12;
        TimeSpan longest = TimeSpan.FromDays(2);
        SeaRecord? start = null;
        int first = 0;
        for (int i = 1; i < records.Length; i++)
        {
            if (
                records[i].SignificantHeight != records[first].SignificantHeight
                || records[i].Period != records[first].Period
            )
                first = i;
            if (i - first >= FewestRecords && records[i].Time - records[first].Time is { } span && span > longest)
            {
                longest = span;
                start = records[first];
            }
        }
        return start is null
            ? null
            : new(
                "implausible-seas",
                Invariant(
                    $"Hs stays at {start.SignificantHeight:G3} m, with the same period, for {InWords(longest)} from "
                )
                    + $"{When(start.Time)}. Those records are kept: unless the sea was frozen, they fill "
                    + "a gap, so remove them"
            );
    }

    // A strong wind raises waves that run with it, so a large angle between them shows a wrong convention.
    private static AnalysisWarning? AgainstTheWind(ImmutableArray<SeaRecord> records)
    {
        const double StrongWind = 10;
        double[] cosines =
        [
            .. records
                .Where(record => record is { WindSpeed: > StrongWind, WindHeading: not null, Heading: not null })
                .Select(record => Math.Cos(record.WindHeading!.Value.Radians - record.Heading!.Value.Radians)),
        ];
        return cosines.Length >= 20 && cosines.Average() < 0
            ? new(
                "implausible-seas",
                "in winds over 10 m/s the waves mostly run against the wind, so one direction is probably 'toward' "
                    + "where 'coming from' was taken, or is measured from +x: give the convention"
            )
            : null;
    }
}
