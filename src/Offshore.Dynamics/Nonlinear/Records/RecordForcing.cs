using System.Numerics;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Forces;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;
using static System.FormattableString;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>
/// The loads that are not waves, in the records of one duration. Like the waves' they have a row for each mode, and
/// then one for each quantity. Threads can share it.
/// </summary>
internal sealed class RecordForcing
{
    // Harmonics within this share of their frequency have one spectrum.
    private const double BandWidth = 0.01;

    private readonly RecordModel model;
    private readonly Forcing forcing;
    private readonly GivenSignal[] given;
    private readonly MatrixView onShapes;
    private readonly double[] means;
    private readonly List<Band> bands = [];
    private readonly Lazy<Complex[][]> givenHarmonics;

    /// <param name="model">The records' grid and quantities.</param>
    /// <param name="forcing">The loads.</param>
    /// <param name="oneRecord">Whether histories act as they are given. If not, they act as their spectra.</param>
    /// <param name="run">For the static correction.</param>
    public RecordForcing(RecordModel model, Forcing forcing, bool oneRecord, RunOptions run)
    {
        if (forcing.MovesGround && !oneRecord)
            throw Forcing.NotStationary();
        this.model = model;
        this.forcing = forcing;
        given = oneRecord ? [.. forcing.Histories] : [];
        givenHarmonics = new(() => Array.ConvertAll(given, history => HarmonicsOf(history.Signal)));
        means = [.. forcing.Means];
        foreach (GivenSignal history in given)
            means[history.Shape] = 0;

        ForcedModes forced = ForcedModes.InSea(model.Linear.System, forcing, 0, run);
        onShapes = MatrixView.Create(model.Modes + model.Quantities, forcing.Shapes.Count);
        forced.ModalLoads.CopyTo(onShapes.SliceRows(0, model.Modes));
        forced.OnSignals(model.Rows.Forms).CopyTo(onShapes.SliceRows(model.Modes, model.Quantities));
        foreach (SignalGroup group in forcing.Groups.Where(group => !(group.IsRecorded && oneRecord)))
        {
            AddBands(group);
            Sources += group.Signals.Count;
        }
    }

    /// <summary>How many uncorrelated random sources there are.</summary>
    public int Sources { get; }

    /// <summary>Sets a table over all the harmonics to a periodic record's loads.</summary>
    public void Fill(SeaRealisation record, HarmonicTable loads)
    {
        HarmonicTable signals = Draw(record.Draw);
        foreach ((GivenSignal history, Complex[] harmonics) in given.Zip(givenHarmonics.Value))
        {
            for (int k = 0; k < harmonics.Length; k++)
                Add(signals, history.Shape, k, harmonics[k]);
        }
        for (int block = 0; block < loads.Blocks; block++)
            Gemm.Multiply(onShapes, signals.Block(block), loads.Block(block));
    }

    /// <summary>Adds the steady and the random loads to their histories over one period, a row each.</summary>
    public void AddRandom(SeaRealisation record, MatrixView histories)
    {
        HarmonicTable signals = Draw(record.Draw);
        var fft = new Fft(model.Samples);
        for (int shape = 0; shape < forcing.Shapes.Count; shape++)
        {
            Span<double> signal = signals.Synthesise(shape, fft);
            for (int row = 0; row < histories.Rows; row++)
                Spans.Add(histories.Row(row), onShapes[row, shape], signal);
        }
    }

    /// <summary>Adds the loads of the given histories at a time in seconds.</summary>
    public void AddGiven(double time, Span<double> loads)
    {
        foreach (GivenSignal history in given)
        {
            double signal = history.Signal.At(time);
            for (int row = 0; row < loads.Length; row++)
                loads[row] += signal * onShapes[row, history.Shape];
        }
    }

    /// <summary>Makes the accelerations among some histories absolute, by adding the ground's.</summary>
    public void AddGround(IReadOnlyList<Quantity> quantities, MatrixView histories, double timeStep)
    {
        for (int row = 0; row < quantities.Count; row++)
        {
            if (quantities[row].Kind != QuantityKind.Acceleration)
                continue;
            foreach (GivenSignal ground in given.Where(history => history.Ground == (Dof)quantities[row].Component))
            {
                for (int sample = 0; sample < histories.Columns; sample++)
                    histories[row, sample] += ground.Signal.At(sample * timeStep);
            }
        }
    }

    /// <summary>Where a given history does not fit a run of so many seconds.</summary>
    public IEnumerable<AnalysisWarning> Warnings(double seconds, bool periodic) =>
        given
            .Select(history => Misfit(history, seconds, periodic))
            .OfType<string>()
            .Take(1)
            .Select(message => new AnalysisWarning("history-length", message));

    private static string? Misfit(GivenSignal history, double seconds, bool periodic)
    {
        SampledSignal signal = history.Signal;
        string what = Invariant(
            $"{(history.Ground is null ? "a force history" : "a ground motion")} of {signal.Duration:G5} s"
        );
        double periods = seconds / signal.Duration;
        bool fits = Math.Abs(periods - Math.Round(periods)) * signal.Duration < signal.TimeStep / 2;
        if (periodic && !(signal.IsSeamless && fits))
        {
            return Invariant(
                    $"{what} does not join up in a periodic record of {seconds:G5} s, so the response to its end "
                ) + "runs into its start: step through time instead";
        }
        if (!signal.Repeats && signal.Duration > seconds + 2 * signal.TimeStep)
            return Invariant(
                $"{what} is cut off by a run of {seconds:G5} s, so its peak may be missed: lengthen the run"
            );
        bool endsLoaded = Math.Abs(signal.Values[^1]) > 0.1 * signal.Values.Max(Math.Abs);
        return !signal.Repeats && endsLoaded && signal.Duration < 0.99 * seconds
            ? Invariant(
                $"{what} drops to zero within a run of {seconds:G5} s, like a blow: shorten the run, or let it repeat"
            )
            : null;
    }

    private static void Add(HarmonicTable table, int row, int harmonic, Complex value) =>
        ComplexLanes.Set(
            table.Block(harmonic / ComplexLanes.Width),
            row,
            harmonic % ComplexLanes.Width,
            table[row, harmonic] + value
        );

    // The first harmonic also stands for all that is slower than the record, which the structure follows statically.
    private void AddBands(SignalGroup group)
    {
        double highest = group.Signals.Knots[^1];
        for (int first = 1, end; first < model.Samples / 2; first = end)
        {
            end = Math.Min(first + Math.Max((int)(BandWidth * first), 1), model.Samples / 2);
            var cell = new FrequencyCell(first == 1 ? 0 : (first - 0.5) * model.Spacing, (end - 0.5) * model.Spacing);
            if (cell.From < highest)
                bands.Add(new Band(first, end, group.FirstShape, Sources, group.Signals.Components(cell)));
        }
    }

    private HarmonicTable Draw(RecordDraw draw)
    {
        var signals = new HarmonicTable(forcing.Shapes.Count, model.Omega.Length);
        for (int shape = 0; shape < means.Length; shape++)
            Add(signals, shape, 0, means[shape]);
        foreach (Band band in bands)
        {
            double scale = Math.Sqrt(2.0 / (band.End - band.First));
            for (int source = 0; source < band.Components.Count; source++)
            {
                Complex[] component = band.Components[source];
                for (int k = band.First; k < band.End; k++)
                {
                    Complex amplitude = scale * draw.Amplitude(band.FirstSource + source, k);
                    for (int i = 0; i < component.Length; i++)
                        Add(signals, band.FirstShape + i, k, amplitude * component[i]);
                }
            }
        }
        return signals;
    }

    // Sampled at least twice as finely as it is given, so that nothing folds back into the record's harmonics.
    private Complex[] HarmonicsOf(SampledSignal signal)
    {
        double needed = Math.Clamp(
            2 * model.Duration / signal.TimeStep,
            model.Samples,
            Math.Max(Limits.Samples, model.Samples)
        );
        double[] samples = new double[BitOperations.RoundUpToPowerOf2((uint)Math.Ceiling(needed))];
        for (int i = 0; i < samples.Length; i++)
            samples[i] = signal.At(i * model.Duration / samples.Length);
        return new Fft(samples.Length).Analyse(samples)[..(model.Samples / 2)].ToArray();
    }

    /// <summary>
    /// The harmonics from <c>First</c> up to <c>End</c>, and one group's uncorrelated components there.
    /// </summary>
    private sealed record Band(int First, int End, int FirstShape, int FirstSource, List<Complex[]> Components);
}
