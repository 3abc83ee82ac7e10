using System.Collections.Immutable;

namespace Offshore.Dynamics.Waves;

/// <summary>How long each record of a series stands for, and where records are missing.</summary>
internal sealed class SeriesTiming
{
    // The rate is judged over this many records, so that a lost record does not lengthen its neighbour.
    private const int Block = 48;

    // A step must differ from another by this factor to be a gap, or a change of rate.
    private const double Distinct = 1.5;

    /// <param name="records">In order of time.</param>
    public SeriesTiming(ImmutableArray<SeaRecord> records)
    {
        double[] steps = new double[records.Length - 1];
        for (int i = 0; i < steps.Length; i++)
            steps[i] = (records[i + 1].Time - records[i].Time)?.TotalSeconds ?? 0;
        double usual = MedianStep(steps);
        double[] seconds = new double[records.Length];
        Array.Fill(seconds, usual > 0 ? usual : 1);
        if (usual > 0)
        {
            FollowChangesOfRate(steps, seconds, usual);
            Step = TimeSpan.FromSeconds(usual);
            Covered = TimeSpan.FromSeconds(Math.Min(seconds.Sum(), steps.Sum() + seconds[^1]));
            Gaps =
            [
                .. Enumerable
                    .Range(0, steps.Length)
                    .Where(i => steps[i] > Distinct * Math.Max(seconds[i], seconds[i + 1]))
                    .Select(i => (records[i].Time!.Value, records[i + 1].Time!.Value)),
            ];
        }
        double total = seconds.Sum();
        Shares = Array.ConvertAll(seconds, duration => duration / total);
    }

    public TimeSpan? Step { get; }

    public TimeSpan? Covered { get; }

    public ImmutableArray<(DateTimeOffset From, DateTimeOffset To)> Gaps { get; } = [];

    /// <summary>Each record's fraction of the time.</summary>
    public double[] Shares { get; }

    // Zero if no step is positive.
    private static double MedianStep(double[] steps)
    {
        double[] positive = Array.FindAll(steps, step => step > 0);
        Array.Sort(positive);
        return positive.Length == 0 ? 0 : positive[(positive.Length - 1) / 2];
    }

    // Many buoys went from three-hourly to hourly to half-hourly records; counted alike, the late years would prevail.
    private static void FollowChangesOfRate(double[] steps, double[] seconds, double usual)
    {
        for (int first = 0; first + Block <= steps.Length; first += Block)
        {
            double[] near = steps[first..(first + Block)];
            double local = MedianStep(near);
            bool isRate = 2 * near.Count(step => Math.Abs(step - local) <= 0.1 * local) > Block && local > 0;
            int count = first + 2 * Block > steps.Length ? seconds.Length - first : Block;
            if (isRate && Math.Max(local / usual, usual / local) > Distinct)
                Array.Fill(seconds, local, first, count);
        }
    }
}
