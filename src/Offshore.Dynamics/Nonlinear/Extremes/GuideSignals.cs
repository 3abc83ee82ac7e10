using System.Numerics;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>
/// A few linear signals whose high peaks bring the response's: the surface, and those linear responses that are unlike
/// it and each other. A conditioned record has peaks of one of them added at several times, up and down in turn.
/// </summary>
/// <remarks>
/// Adding a peak of c standard deviations to a Gaussian signal y at the time t makes a record exp(c y(t) - c² / 2)
/// times as likely, which is all that is needed to weigh it back. A poor choice of signals costs accuracy, but adds no
/// bias.
/// </remarks>
internal sealed class GuideSignals
{
    private const int MostSignals = 8;

    // A signal whose correlation with a chosen one reaches this, at any lag, is served by that one.
    private const double Alike = 0.9;

    // The peaks that are added are this many standard deviations under the likeliest largest in a storm.
    private const double Below = 0.2;

    // Peaks are one cluster while the envelope of a signal's correlation is above the first, and independent once it is
    // under the second.
    private const double Clustered = 0.5;
    private const double Independent = 0.05;

    private readonly RecordModel model;
    private readonly WaveLattice lattice;
    private readonly List<(Complex[][] Transfer, double Height)> signals = [];
    private readonly int slots;
    private readonly double jitter;

    /// <param name="model">The records' grid.</param>
    /// <param name="lattice">Their waves.</param>
    /// <param name="responses">By quantity, direction and harmonic, the linear response to a unit wave.</param>
    public GuideSignals(RecordModel model, WaveLattice lattice, IEnumerable<Complex[][]> responses)
    {
        this.model = model;
        this.lattice = lattice;
        var fft = new Fft(model.Samples);
        Choose([Surface(), .. responses], fft);

        double period = model.Linear.Sea.PeakPeriod;
        double[][] envelopes = [.. signals.Select(signal => Envelope(signal.Transfer, signal.Transfer, fft))];
        double cluster = Math.Max(1.5 * period, envelopes.Max(envelope => Memory(envelope, Clustered)));
        double memory = envelopes.Max(envelope => Memory(envelope, Independent));
        jitter = period;
        double spacing = jitter + cluster + Math.Max(memory, cluster + 2 * period);
        slots = Math.Max((int)(model.Duration / spacing), 1);
        Reach = Math.Min((int)(cluster / model.TimeStep), model.Samples / 4);
    }

    /// <summary>The number of signals. The conditioned records take them in turn.</summary>
    public int Count => signals.Count;

    /// <summary>
    /// The number of samples on each side of a peak within which any lower one belongs to its cluster.
    /// </summary>
    public int Reach { get; }

    /// <summary>Gives the samples at which a conditioned record has its added peaks.</summary>
    public int[] SlotsOf(SeaRealisation record) =>
        [
            .. Enumerable
                .Range(0, slots)
                .Select(slot => slot * model.Duration / slots + jitter * record.Draw.Choice(2 + slot))
                .Select(time => (int)(time / model.TimeStep) % model.Samples),
        ];

    /// <summary>Gives a record with the peaks of one signal added, each in the shape of its correlation.</summary>
    public SeaRealisation Condition(SeaRealisation record, int signal)
    {
        (Complex[][] transfer, double height) = signals[signal];
        double deviation = Math.Sqrt(VarianceIn(record, transfer));
        if (deviation == 0)
            return record.Conditioned(record.Amplitudes);
        var peaks = new Complex[record.Harmonics];
        double size = (record.Draw.Choice(1) < 0.5 ? height : -height) / deviation;
        foreach (int sample in SlotsOf(record))
        {
            for (int k = 1; k < peaks.Length; k++)
                peaks[k] += Complex.FromPolarCoordinates(size, -Math.Tau * k * sample / model.Samples);
            size = -size;
        }
        Complex[][] amplitudes = [.. record.Amplitudes.Select(row => (Complex[])[.. row])];
        for (int direction = 0; direction < amplitudes.Length; direction++)
        {
            for (int k = 1; k < peaks.Length; k++)
                amplitudes[direction][k] +=
                    record.ExpectedVariance(direction, k) * Complex.Conjugate(transfer[direction][k]) * peaks[k];
        }
        return record.Conditioned(amplitudes);
    }

    /// <summary>
    /// Gives, by sample, how much likelier a conditioned record is to hold the waves around it than a plain
    /// record is, times the time step. Its sum over a peak's reach is its worth in seconds of plain records.
    /// </summary>
    public double[] Likelihoods(SeaRealisation record)
    {
        double[] sum = new double[model.Samples];
        var fft = new Fft(model.Samples);
        foreach ((Complex[][] transfer, double height) in signals)
        {
            double deviation = Math.Sqrt(VarianceIn(record, transfer));
            fft.Harmonics.Clear();
            for (int direction = 0; direction < transfer.Length && deviation > 0; direction++)
            {
                for (int k = 1; k < record.Harmonics; k++)
                    fft.Harmonics[k] += transfer[direction][k] * record.Amplitudes[direction][k] / deviation;
            }
            Span<double> standard = fft.Synthesise(record.Harmonics);
            double scale = slots * model.TimeStep / Count * (deviation > 0 ? Math.Exp(-height * height / 2) : 1);
            for (int sample = 0; sample < sum.Length; sample++)
                sum[sample] += scale * Math.Cosh(height * standard[sample]);
        }
        return sum;
    }

    private static double VarianceIn(SeaRealisation record, Complex[][] transfer)
    {
        double variance = 0;
        for (int direction = 0; direction < transfer.Length; direction++)
        {
            for (int k = 1; k < record.Harmonics; k++)
            {
                Complex gain = transfer[direction][k];
                variance += record.ExpectedVariance(direction, k) * (gain * Complex.Conjugate(gain)).Real;
            }
        }
        return variance;
    }

    private Complex[][] Surface()
    {
        double[] waveNumbers = [.. model.Waves.SelectMany(block => block.WaveNumber).Take(lattice.Harmonics)];
        return Array.ConvertAll(lattice.Headings, heading =>
            Array.ConvertAll(waveNumbers, k =>
                Complex.FromPolarCoordinates(1, -k * model.Sites.Centre.Dot(heading.Direction))
            )
        );
    }

    // Each next signal is the one that is least like all those before it.
    private void Choose(List<Complex[][]> candidates, Fft fft)
    {
        candidates.RemoveAll(transfer => !(CrossSpectrum(transfer, transfer).Sum(cell => cell.Real) > 0));
        double[] likeness = new double[candidates.Count];
        while (signals.Count < MostSignals && likeness.Min() < Alike)
        {
            Complex[][] next = candidates[Array.IndexOf(likeness, likeness.Min())];
            Complex[] spectrum = CrossSpectrum(next, next);
            double square = spectrum.Select((cell, k) => k * k * cell.Real).Sum() / spectrum.Sum(cell => cell.Real);
            double cycles = NonlinearOptions.Storm.TotalSeconds * Math.Sqrt(square) / model.Duration;
            signals.Add((next, Math.Sqrt(2 * Math.Log(Math.Max(cycles, 2))) - Below));
            for (int i = 0; i < candidates.Count; i++)
                likeness[i] = Math.Max(likeness[i], Envelope(next, candidates[i], fft).Max());
        }
    }

    private Complex[] CrossSpectrum(Complex[][] first, Complex[][] second)
    {
        var spectrum = new Complex[lattice.Harmonics];
        for (int direction = 0; direction < first.Length; direction++)
        {
            double[] sizes = lattice.Amplitudes[direction];
            for (int k = 1; k < spectrum.Length; k++)
                spectrum[k] += sizes[k] * sizes[k] * first[direction][k] * Complex.Conjugate(second[direction][k]);
        }
        return spectrum;
    }

    // By lag, the envelope of the correlation of two signals.
    private double[] Envelope(Complex[][] first, Complex[][] second, Fft fft)
    {
        double Size(Complex[][] signal) => Math.Sqrt(CrossSpectrum(signal, signal).Sum(cell => cell.Real));
        double scale = 1 / (Size(first) * Size(second));
        Complex[] spectrum = CrossSpectrum(first, second);
        return [.. Part(Complex.One).Zip(Part(Complex.ImaginaryOne), (cos, sin) => Math.Sqrt(cos * cos + sin * sin))];

        double[] Part(Complex phase)
        {
            for (int k = 0; k < spectrum.Length; k++)
                fft.Harmonics[k] = scale * phase * spectrum[k];
            return fft.Synthesise(spectrum.Length).ToArray();
        }
    }

    // The last lag at which an envelope is above a level, in s.
    private double Memory(double[] envelope, double level) =>
        model.TimeStep * Array.FindLastIndex(envelope, envelope.Length / 2, value => value > level);
}
