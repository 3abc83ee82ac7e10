using System.Numerics;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Forces;

/// <summary>
/// Histories of one step and length, taken as samples of stationary signals: their cross-periodograms.
/// </summary>
internal sealed class RecordedSignals : RandomSignals
{
    // The share of a history over which each end fades, in Tukey's window.
    private const double Fade = 0.05;

    private readonly Complex[][] harmonics;
    private readonly double spacing;

    public RecordedSignals(IReadOnlyList<SampledSignal> histories)
    {
        harmonics = [.. histories.Select(HarmonicsOf)];
        spacing = Math.Tau / (histories[0].Values.Length * histories[0].TimeStep);
        Knots = FineKnots(spacing / 2, spacing, (Math.Max(harmonics[0].Length, 2) - 0.5) * spacing);
    }

    public override int Count => harmonics.Length;

    public override double[] Knots { get; }

    public override Complex[,] Covariance(FrequencyCell cell)
    {
        var covariance = new Complex[Count, Count];
        double from = cell.From / spacing;
        double to = Math.Min(cell.To / spacing, harmonics[0].Length - 0.5);
        for (int k = (int)Math.Clamp(from + 0.5, 1, harmonics[0].Length); k - 0.5 < to; k++)
        {
            double overlap = Math.Max(Math.Min(k + 0.5, to) - Math.Max(k - 0.5, from), 0);
            for (int i = 0; i < Count; i++)
            {
                for (int j = 0; j < Count; j++)
                    covariance[i, j] += overlap / 2 * harmonics[i][k] * Complex.Conjugate(harmonics[j][k]);
            }
        }
        return covariance;
    }

    // The jump from the last sample to the first would load every resonance, so the ends fade. The variance is kept.
    private static Complex[] HarmonicsOf(SampledSignal history)
    {
        int count = history.Values.Length;
        double mean = history.Mean;
        double[] faded = new double[count];
        double variance = 0;
        for (int i = 0; i < count; i++)
        {
            double excess = history.Values[i] - mean;
            double fromEnd = Math.Min(i + 0.5, count - i - 0.5) / (Fade * count);
            faded[i] = history.IsSeamless || fromEnd >= 1 ? excess : excess * (1 - double.CosPi(fromEnd)) / 2;
            variance += excess * excess / count;
        }
        Complex[] harmonics = Fft.HarmonicsOf(faded);
        harmonics[0] = 0;
        double kept = harmonics.Sum(Power) / 2;
        double scale = kept > 1e-6 * variance ? Math.Sqrt(variance / kept) : 0;
        return Array.ConvertAll(harmonics, harmonic => scale * harmonic);
    }

    private static double Power(Complex harmonic) => Math.Pow(harmonic.Magnitude, 2);
}
