using System.Runtime.CompilerServices;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>The highest peak of a cluster.</summary>
/// <param name="Value">Its value, with the sign turned for a minimum.</param>
/// <param name="Worth">How many seconds of plain records are as likely to hold it as one cycle of conditioned ones, in s.</param>
internal readonly record struct ClusterPeak(double Value, double Worth);

/// <summary>
/// Counts clusters of peaks in plain and conditioned records together, by multiple importance sampling (Veach and Guibas,
/// 1995). Each counts for one over the time that all the records are worth to it, so conditioning only adds information.
/// </summary>
internal sealed class PeakCounter(RecordSeries series, GuideSignals guides)
{
    // By quantity, its maxima and then its minima.
    private readonly List<ClusterPeak>[] peaks =
    [
        .. Enumerable.Range(0, 2 * series.Model.Quantities).Select(_ => new List<ClusterPeak>()),
    ];

    private int plainRecords;

    /// <summary>The number of conditioned records that have been counted, which is a whole number of cycles.</summary>
    public int ConditionedRecords { get; private set; }

    /// <summary>Finds the peaks of the plain record that a solver has solved. Any thread can call it.</summary>
    public List<ClusterPeak>[] PeaksOf(PeriodicSolver solver) => Find(solver, conditioned: false);

    /// <summary>Counts the peaks of the next plain record.</summary>
    public void Add(List<ClusterPeak>[] found)
    {
        plainRecords++;
        Keep(found);
    }

    /// <summary>Solves and counts whole cycles of conditioned records, until there are at least so many.</summary>
    public void ConditionUpTo(int records, Action<int> solved)
    {
        int goal = (records + guides.Count - 1) / guides.Count * guides.Count;
        series.Run(
            ConditionedRecords,
            goal - ConditionedRecords,
            Draw,
            solver =>
            {
                solver.SolveNonlinear();
                return Find(solver, conditioned: true);
            },
            (record, found) =>
            {
                Keep(found);
                solved(record + 1);
            }
        );
        ConditionedRecords = goal;
    }

    /// <summary>Gives what has been counted of a quantity's maxima, or with a sign of -1 of its minima.</summary>
    public PeakRates RatesOf(int quantity, int sign)
    {
        double plain = plainRecords * series.Model.Duration;
        int cycles = ConditionedRecords / guides.Count;
        return new PeakRates(
            peaks[2 * quantity + (sign > 0 ? 0 : 1)].Select(peak => (peak.Value, 1 / (plain + cycles * peak.Worth)))
        );
    }

    // Conditioned records take the negative numbers of the series.
    private SeaRealisation Draw(int record)
    {
        SeaRealisation plain = series.Model.WavesOf(series.Drawer(-1 - record), RunOptions.Default.Serial).Linear;
        return guides.Condition(plain, record % guides.Count);
    }

    private void Keep(List<ClusterPeak>[] found)
    {
        for (int i = 0; i < peaks.Length; i++)
            peaks[i].AddRange(found[i]);
    }

    // In a conditioned record only the peaks within reach of an added one count.
    private List<ClusterPeak>[] Find(PeriodicSolver solver, bool conditioned)
    {
        SeaRealisation record = solver.Waves.Linear;
        int samples = series.Model.Samples;
        bool[] counts = new bool[samples];
        Array.Fill(counts, !conditioned);
        foreach (int slot in conditioned ? guides.SlotsOf(record) : [])
        {
            for (int offset = -guides.Reach; offset <= guides.Reach; offset++)
                counts[(slot + offset) & (samples - 1)] = true;
        }
        double[] likelihoods = guides.Likelihoods(record);
        MatrixView histories = solver.Histories();
        var found = new List<ClusterPeak>[peaks.Length];
        for (int i = 0; i < found.Length; i++)
            found[i] = Clusters(histories.Row(i / 2), i % 2 == 0 ? 1 : -1, counts, likelihoods);
        return found;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private List<ClusterPeak> Clusters(ReadOnlySpan<double> history, int sign, bool[] counts, double[] likelihoods)
    {
        var found = new List<ClusterPeak>();
        int wrap = history.Length - 1;
        for (int at = 0; at < history.Length; at++)
        {
            double value = sign * history[at];
            int reach = 1;
            while (
                reach <= guides.Reach
                && value > sign * history[(at - reach) & wrap]
                && value >= sign * history[(at + reach) & wrap]
            )
                reach++;
            if (reach <= guides.Reach || !counts[at])
                continue;
            double worth = 0;
            for (int offset = -guides.Reach; offset <= guides.Reach; offset++)
                worth += likelihoods[(at + offset) & wrap];
            found.Add(new ClusterPeak(sign * RecordSums.Vertex(history, at), worth));
        }
        return found;
    }
}
