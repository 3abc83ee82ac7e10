using System.Runtime.CompilerServices;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>The highest peak of a cluster.</summary>
/// <param name="Value">Its value, with the sign turned for a minimum.</param>
/// <param name="Worth">The worth of its sample.</param>
internal readonly record struct ClusterPeak(double Value, double Worth);

/// <summary>How much each sample of a plain or a conditioned record counts.</summary>
/// <param name="Counts">By sample, whether it counts. In a conditioned record only those near an added peak do.</param>
/// <param name="Worth">
/// By sample, how many seconds of plain records are as likely to hold the waves around it as one conditioned record is.
/// </param>
internal sealed record SampleWeights(bool[] Counts, double[] Worth)
{
    /// <summary>
    /// Gives each sample's weight in a mean over one plain and one conditioned record of a duration in s.
    /// </summary>
    public double[] InPair(double duration)
    {
        double[] weights = new double[Worth.Length];
        for (int sample = 0; sample < weights.Length; sample++)
            weights[sample] = Counts[sample] ? duration / (duration + Worth[sample]) : 0;
        return weights;
    }
}

/// <summary>
/// Counts clusters of peaks in plain and conditioned records together, by multiple importance sampling (Veach and
/// Guibas, 1995). Each counts for one over the time that all the records are worth to it, so conditioning only adds
/// information.
/// </summary>
internal sealed class PeakCounter(RecordSeries series, GuideSignals guides)
{
    // By quantity, its maxima and then its minima.
    private readonly List<ClusterPeak>[] peaks =
    [
        .. Enumerable.Range(0, 2 * series.Model.Quantities).Select(_ => new List<ClusterPeak>()),
    ];

    private int plainRecords;

    /// <summary>The number of conditioned records that have been counted.</summary>
    public int ConditionedRecords { get; private set; }

    /// <summary>Rounds a number of records up, so that each guiding signal has as many.</summary>
    public int WholeCycles(int records) => (records + guides.Count - 1) / guides.Count * guides.Count;

    /// <summary>Draws a conditioned record. They take the negative numbers of the series.</summary>
    public SeaRealisation Draw(int record)
    {
        SeaRealisation plain = series.Model.WavesOf(series.Drawer(-1 - record), RunOptions.Default.Serial).Linear;
        return guides.Condition(plain, record % guides.Count);
    }

    /// <summary>Weighs the samples of a record. Any thread can call it.</summary>
    public SampleWeights WeightsOf(SeaRealisation record)
    {
        int samples = series.Model.Samples;
        bool[] counts = new bool[samples];
        Array.Fill(counts, !record.IsConditioned);
        foreach (int slot in record.IsConditioned ? guides.SlotsOf(record) : [])
        {
            for (int offset = -guides.Reach; offset <= guides.Reach; offset++)
                counts[(slot + offset) & (samples - 1)] = true;
        }

        // A running sum over the reach on both sides.
        double[] likelihoods = guides.Likelihoods(record);
        double[] worth = new double[samples];
        double sum = 0;
        for (int sample = -2 * guides.Reach; sample < samples; sample++)
        {
            sum += likelihoods[(sample + guides.Reach) & (samples - 1)];
            if (sample < 0)
                continue;
            worth[sample] = Math.Max(sum, 0);
            sum -= likelihoods[(sample - guides.Reach) & (samples - 1)];
        }
        return new SampleWeights(counts, worth);
    }

    /// <summary>Finds the peaks of the record that a solver has solved. Any thread can call it.</summary>
    public List<ClusterPeak>[] PeaksOf(PeriodicSolver solver, SampleWeights weights)
    {
        MatrixView histories = solver.Histories();
        var found = new List<ClusterPeak>[peaks.Length];
        for (int i = 0; i < found.Length; i++)
            found[i] = Clusters(histories.Row(i / 2), i % 2 == 0 ? 1 : -1, weights);
        return found;
    }

    /// <summary>Counts the peaks of the next record of one kind.</summary>
    public void Add(List<ClusterPeak>[] found, bool conditioned)
    {
        if (conditioned)
            ConditionedRecords++;
        else
            plainRecords++;
        for (int i = 0; i < peaks.Length; i++)
            peaks[i].AddRange(found[i]);
    }

    /// <summary>
    /// Solves and counts conditioned records until there are so many, and tells the count after each.
    /// </summary>
    public void ConditionUpTo(int goal, Action<int> solved) =>
        series.Run(ConditionedRecords, goal - ConditionedRecords, Draw, SolveForPeaks, (_, found) =>
        {
            Add(found, conditioned: true);
            solved(ConditionedRecords);
        });

    /// <summary>Gives what has been counted of a quantity's maxima, or with a sign of -1 of its minima.</summary>
    public PeakRates RatesOf(int quantity, int sign)
    {
        double plain = plainRecords * series.Model.Duration;
        List<ClusterPeak> own = peaks[2 * quantity + (sign > 0 ? 0 : 1)];
        return new PeakRates(own.Select(peak => (peak.Value, 1 / (plain + ConditionedRecords * peak.Worth))));
    }

    private List<ClusterPeak>[] SolveForPeaks(PeriodicSolver solver)
    {
        solver.SolveNonlinear();
        return PeaksOf(solver, WeightsOf(solver.Waves.Linear));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private List<ClusterPeak> Clusters(ReadOnlySpan<double> history, int sign, SampleWeights weights)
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
            if (reach > guides.Reach && weights.Counts[at])
                found.Add(new ClusterPeak(sign * RecordSums.Vertex(history, at), weights.Worth[at]));
        }
        return found;
    }
}
