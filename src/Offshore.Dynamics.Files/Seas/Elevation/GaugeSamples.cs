using static System.FormattableString;

namespace Offshore.Dynamics.Files;

/// <summary>A gauge's samples, in s and m, each with its row in the file. A missing elevation is NaN.</summary>
internal sealed class GaugeSamples(Table table, double[] times, double[] elevations, int[] rows)
{
    // Of a step. Times are rounded when they are written, as 0.78125 s is to 0.8; a lost sample is half a step or more
    // off.
    private const double Rounding = 0.15;

    // m. Beyond any wave, and under the usual marks for a missing value.
    private const double FurthestFromMedian = 50;

    public int Count => times.Length;

    public double[] Elevations => elevations;

    public string Source => table.Source;

    public static double Percentile(IEnumerable<double> values, double fraction)
    {
        double[] sorted = [.. values];
        Array.Sort(sorted);
        return sorted.Length == 0 ? 0 : sorted[(int)(fraction * (sorted.Length - 1))];
    }

    public string Where(int sample) => Invariant($"row {rows[sample]} ({times[sample]:0.###} s)");

    public GaugeSamples Between(double? start, double? end)
    {
        if (start is null && end is null)
            return this;
        int[] kept = [.. Enumerable.Range(0, Count).Where(i => !(times[i] < start - 1e-9 || times[i] > end + 1e-9))];
        if (kept.Length == 0)
            throw new InputException(
                Invariant($"{Source}: no row lies in that span; the times run from {times[0]} to {times[^1]} s")
            );
        return new(
            table,
            Array.ConvertAll(kept, i => times[i]),
            Array.ConvertAll(kept, i => elevations[i]),
            Array.ConvertAll(kept, i => rows[i])
        );
    }

    /// <summary>The time between samples, s. Uneven steps are refused.</summary>
    public double EvenStep()
    {
        double[] steps = [.. times.Zip(times.Skip(1), (from, to) => to - from)];
        double usual = Percentile(steps, 0.5);
        double mean = (times[^1] - times[0]) / steps.Length;
        int odd = Array.FindIndex(steps, step => !(step > 0 && Math.Abs(step - usual) <= 2 * Rounding * usual)) + 1;
        if (odd == 0)
            odd = Enumerable
                .Range(0, Count)
                .FirstOrDefault(at => Math.Abs(times[at] - times[0] - at * mean) > Rounding * mean);
        return odd == 0
            ? mean
            : throw MissingOption.Fault(
                "endTime",
                Invariant($"{table.Place(rows[odd])}: the times must rise in even steps, but {times[odd]} follows ")
                    + Invariant($"{times[odd - 1]}; read a span without the break, by its start and end times")
            );
    }

    /// <summary>Bridges the runs of missing values that are short enough, and refuses any other.</summary>
    public List<AnalysisWarning> FillGaps(double step, double longest)
    {
        double median = Percentile(elevations.Where(value => !MissingMarks.IsMark(value)), 0.5);
        bool IsMissing(int i) => i < Count && !(Math.Abs(elevations[i] - median) <= FurthestFromMedian);
        List<(int First, int Last)> gaps = [];
        for (int i = 0; i < Count; i++)
        {
            int first = i;
            while (IsMissing(i))
                i++;
            if (i > first)
                gaps.Add((first, i - 1));
        }
        List<(int First, int Last)> open = gaps.FindAll(gap =>
            (gap.Last - gap.First + 1) * step > longest * (1 + 1e-6) || gap.Last - gap.First + 1 == Count
        );
        if (open.Count > 0)
            throw Gap(open);
        foreach ((int first, int last) in gaps)
            Bridge(first, last);
        return gaps.Count == 0
            ? []
            :
            [
                new(
                    "record-repaired",
                    Invariant(
                        $"{Source}: {gaps.Count} gaps, the first at {Where(gaps[0].First)}, are bridged by straight "
                    ) + "lines, which cut off any crest in them"
                ),
            ];
    }

    /// <summary>
    /// Replaces a run of samples by a line between its neighbours, or by its one neighbour at an end.
    /// </summary>
    public void Bridge(int first, int last)
    {
        double before = elevations[first > 0 ? first - 1 : last + 1];
        double after = last + 1 < Count ? elevations[last + 1] : before;
        for (int i = first; i <= last; i++)
            elevations[i] = double.Lerp(before, after, (i - first + 1.0) / (last - first + 2));
    }

    private InputException Gap(List<(int First, int Last)> gaps)
    {
        (int first, int last) = gaps[0];
        int[] starts = [0, .. gaps.Select(gap => gap.Last + 1)];
        int[] ends = [.. gaps.Select(gap => gap.First - 1), Count - 1];
        (int from, int to) = starts.Zip(ends).MaxBy(span => span.Second - span.First);
        string cause = double.IsNaN(elevations[first])
            ? "the elevation is missing"
            : Invariant($"{elevations[first]} m is no elevation, so its unit is wrong or a value is missing");
        string others = gaps.Count > 1 ? Invariant($", the first of {gaps.Count} gaps") : "";
        string span = to > from ? Invariant($"; the longest whole one is from {times[from]} to {times[to]} s") : "";
        return MissingOption.Fault(
            "startTime",
            Invariant(
                $"{table.Place(rows[first])}: {cause}, from {times[first]} s to {times[last]} s at row {rows[last]}"
            ) + $"{others}. Have short gaps filled, or read a span by its start and end times{span}"
        );
    }
}
