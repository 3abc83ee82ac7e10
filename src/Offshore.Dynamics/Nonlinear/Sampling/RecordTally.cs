using System.Collections.Immutable;
using System.Numerics;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>
/// Statistics over a series of records. <see cref="Run"/> gives each record's sums and <see cref="Add"/> folds them in;
/// folded in record order, they give the same numbers wherever each was run.
/// </summary>
internal sealed class RecordTally
{
    // Of more quantities than this, an even selection guides the conditioning.
    private const int MostGuides = 64;

    private readonly QuantityList quantities;
    private readonly RecordSeries series;
    private readonly RecordSums sums;
    private readonly ImmutableArray<ResponseSpectrum> linear;
    private readonly double[] scales;
    private readonly MomentTally[] tallies;

    // By quantity and band, the linear response's expected variance in the sums' units; zero without controls.
    private readonly double[][] expected;

    // The quantities that can guide the conditioning, and by direction their linear responses to unit waves.
    private readonly int[] guiding;
    private readonly List<Complex[][]> unitResponses = [];

    /// <param name="modes">Of a wet model.</param>
    /// <param name="sea">The waves and the current.</param>
    /// <param name="quantities">What to tally.</param>
    /// <param name="options">All but the number of records.</param>
    /// <param name="run">Threads and cancellation.</param>
    /// <param name="controlled">Whether to take short records, with the linear response as a control variate.</param>
    /// <param name="stored">To add sums that were made earlier, and run none: their layout.</param>
    public RecordTally(
        Modes modes,
        SeaState sea,
        IEnumerable<Quantity> quantities,
        SimulationOptions options,
        RunOptions run,
        bool controlled = false,
        SumsLayout? stored = null
    )
    {
        this.quantities = new QuantityList(quantities);
        var model = new RecordLinearisation(modes, sea, options.TimeDomain, run);
        LinearForm[] forms = RecordModel.FormsOf(model, this.quantities.All);
        series = new RecordSeries(model, forms, options, run, shortest: controlled);
        if (controlled && DrivenModes.Of(series, run) is { } driven)
            series = new RecordSeries(driven, forms, options, run, shortest: true);
        if (stored is null)
            series.TabulateLoads();
        linear = model.Response.Of(this.quantities.All, run.Quiet);
        scales = stored?.Scales
            ?? [.. linear.Select(response => response.StandardDeviation > 1e-30 ? response.StandardDeviation : 1)];
        double[] centres = stored?.Centres ?? [.. linear.Select(response => response.Mean)];
        sums = new RecordSums(series.Model, centres, scales, controlled, stored?.Edges);
        Layout = stored
            ?? new SumsLayout(
                centres,
                scales,
                sums.Edges,
                series.Model.Spacing,
                series.Model.Duration,
                series.Model.TimeStep
            );
        guiding = controlled
            ? [.. Enumerable.Range(0, linear.Length).Where(row => row % (linear.Length / MostGuides + 1) == 0)]
            : [];
        tallies = [.. linear.Select(_ => new MomentTally(sums.Stride))];
        expected = [.. linear.Select(_ => new double[sums.Bands])];
        series.Run(
            0,
            controlled ? series.Lattice.Directions + (series.Model.Forcing?.Sources ?? 0) : 0,
            source =>
                source < series.Lattice.Directions
                    ? series.Lattice.Expected(source)
                    : series.Lattice.ExpectedLoad(source - series.Lattice.Directions),
            solver => (Bands: sums.BandVariances(solver), Transfers: UnitResponses(solver)),
            (source, found) =>
            {
                for (int row = 0; row < found.Bands.Length; row++)
                    Numerics.Spans.Add(expected[row], 1, found.Bands[row]);
                if (source < series.Lattice.Directions)
                    unitResponses.Add(found.Transfers);
            }
        );
    }

    /// <summary>The peaks that have been counted; null if they are not.</summary>
    public PeakCounter? Peaks { get; private set; }

    public SumsLayout Layout { get; }

    /// <summary>Those that are known before any record is run.</summary>
    public AnalysisWarning[] Warnings => series.Warnings;

    /// <summary>How many records have been added.</summary>
    public int Count => tallies[0].Count;

    /// <summary>
    /// A measure of what a record costs: its sites times its samples, and three times that with stretching.
    /// </summary>
    public double WorkOfRecord =>
        (series.Model.Flow.MovingSurface ? 3.0 : 1) * series.Model.Samples * series.Model.Sites.Work.Rows / 2;

    /// <summary>How many numbers a record's sums hold.</summary>
    public int SumsLength => sums.Length;

    /// <summary>Solves a range of records, and hands over each one's number and sums in order.</summary>
    public void Run(int first, int count, Action<int, double[]> receive) =>
        series.Run(first, count, sums.Reduce, receive);

    /// <summary>Counts the peaks of every record from now on. Without waves there is nothing to condition on.</summary>
    public void StartCountingPeaks()
    {
        if (series.Model.Linear.Sea.IsCalm || series.Lattice.Variance == 0)
            return;

        // A response that symmetry cancels holds only rounding, and would waste records.
        double[] rounding = RoundingLevel.Of(
            [.. guiding.Select(row => quantities.All[row])],
            series.Model.Linear.Response
        );
        IEnumerable<Complex[][]> responses = Enumerable
            .Range(0, guiding.Length)
            .Where(i => linear[guiding[i]].StandardDeviation > rounding[i])
            .Select(i => unitResponses.Select(all => all[i]).ToArray());
        Peaks = new PeakCounter(series, new GuideSignals(series.Model, series.Lattice, responses));
    }

    /// <summary>Solves and folds in records until there are so many.</summary>
    /// <param name="goal">How many plain records there are to be.</param>
    /// <param name="paired">
    /// Whether each has a conditioned record as its pair, which steadies the higher moments. It needs the
    /// peaks to be counted.
    /// </param>
    /// <param name="solved">Is told the count after each.</param>
    public void RunUpTo(int goal, bool paired, Action<int> solved)
    {
        int each = paired ? 2 : 1;
        int firstPlain = Count;
        int firstConditioned = Peaks?.ConditionedRecords ?? 0;
        double[] plain = [];
        series.Run(0, each * (goal - Count), Draw, Reduce, (number, record) =>
        {
            bool conditioned = number % each == 1;
            Peaks?.Add(record.Peaks, conditioned);
            if (conditioned)
                sums.AddTail(record.Sums, plain);
            else
                plain = record.Sums;
            if (paired && !conditioned)
                return;
            Add(plain);
            solved(Count);
        });

        SeaRealisation Draw(int number) =>
            number % each == 0 ? series.Drawer(firstPlain + number / each) : Peaks!.Draw(firstConditioned + number / 2);

        (double[] Sums, List<ClusterPeak>[] Peaks) Reduce(PeriodicSolver solver)
        {
            if (Peaks is null)
                return (sums.Reduce(solver), []);
            SampleWeights weights = Peaks.WeightsOf(solver.Waves.Linear);
            return (sums.Reduce(solver, paired ? weights.InPair(Layout.Duration) : []), Peaks.PeaksOf(solver, weights));
        }
    }

    /// <summary>Folds in the next record's sums.</summary>
    public void Add(ReadOnlySpan<double> record)
    {
        if (record.Length != SumsLength)
            throw new InputException(
                $"a record has {record.Length} sums where this simulation has {SumsLength}: it is from another case"
            );
        for (int row = 0; row < tallies.Length; row++)
            tallies[row].Add(record.Slice(row * sums.Stride, sums.Stride));
    }

    /// <summary>
    /// The statistics of the records so far: at least two, and with controls several more than there are controls.
    /// </summary>
    public NonlinearResponse ToResponse(params IEnumerable<AnalysisWarning> warnings)
    {
        ImmutableArray<ResponseStatistics> statistics = [.. tallies.Select((_, row) => Statistics(row))];
        IEnumerable<AnalysisWarning> found = ResponseWarnings.Find(series.Model, quantities, statistics);
        return new(
            quantities,
            statistics,
            series,
            Count,
            [.. series.Warnings.Concat(warnings).Concat(found).Distinct()]
        )
        {
            RecordDuration = TimeSpan.FromSeconds(Layout.Duration),
            TimeStep = Layout.TimeStep,
            ConditionedRecords = Peaks?.ConditionedRecords ?? 0,
        };
    }

    // From a solution for one direction's waves at their root-mean-square amplitudes.
    private Complex[][] UnitResponses(PeriodicSolver solver) =>
        solver.Waves.Linear.Amplitudes is [var waves]
            ? Array.ConvertAll(guiding, row =>
                waves.Select((wave, k) => wave.Real > 1e-100 ? solver.Harmonic(row, k) / wave.Real : 0).ToArray()
            )
            : [];

    private ResponseStatistics Statistics(int row)
    {
        RecordLinearisation model = series.Model.Linear;
        MomentTally tally = tallies[row];
        ResponseSpectrum reference = linear[row];

        // Turning every wave upside down turns the response so too, unless a current or a term of second order
        // breaks the symmetry.
        bool symmetric = sums.Controlled && model.Sea.Current is null && series.Model.Flow.HasLinearInertia;
        double control = expected[row].Sum();
        double scale = scales[row];
        (FourMoments values, FourMoments errors) = tally.Estimate(control, symmetric);

        // The records' even spacing misses a little of the linear variance, which is known exactly.
        double variance = values.Deviation * values.Deviation;
        if (control > 0 && !model.Independent.Contains(true))
            variance = Math.Max(variance + Math.Pow(reference.StandardDeviation / scale, 2) - control, variance / 2);

        double[] bands = [.. Enumerable.Range(0, sums.Bands).Select(band => BandVariance(row, band))];
        double spacing = Layout.Spacing;
        double gain = bands.Sum() is > 0 and var total ? scale * scale * variance / total : 0;
        double[] widths = [.. sums.Edges.Zip(sums.Edges.Skip(1), (from, to) => (to - from) * spacing)];
        var spectrum = new ResponseSpectrum(
            reference.Name,
            reference.Unit,
            [.. sums.Edges.Zip(sums.Edges.Skip(1), (from, to) => (from + to - 1) * spacing / 2)],
            widths,
            [.. bands.Zip(widths, (band, width) => gain * band / width)],
            Layout.Centres[row] + scale * values.Mean
        );
        return new ResponseStatistics(
            spectrum,
            reference,
            values,
            new StandardErrors(errors with { Mean = scale * errors.Mean, Deviation = scale * errors.Deviation }),
            tally.Maxima,
            tally.Minima,
            Peaks is { ConditionedRecords: > 0 } ? (Peaks.RatesOf(row, 1), Peaks.RatesOf(row, -1)) : null
        );
    }

    // The part of the response that follows the linear one takes that one's exact variance; only the rest is sampled.
    private double BandVariance(int row, int band)
    {
        ReadOnlySpan<double> means = tallies[row].Means.AsSpan(RecordSums.FirstBand + band);
        if (!sums.Controlled || means[sums.Bands] <= 0)
            return means[0];
        double sampled = means[sums.Bands];
        double slope = means[2 * sums.Bands] / sampled;
        return Math.Max(means[0] + slope * (slope * (expected[row][band] - sampled)), 0);
    }
}
