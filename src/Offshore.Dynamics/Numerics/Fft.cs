using System.Numerics;
using System.Runtime.InteropServices;
using FftFlat;

namespace Offshore.Dynamics.Numerics;

/// <summary>
/// Transforms between the samples of a periodic signal and its harmonics X, where x(t) = Re Σ X_k exp(2πi k t / T) and
/// X_0 is the mean. The harmonic at half the sampling rate is dropped. Results lie in its one buffer until the next
/// call, so each thread needs its own.
/// </summary>
/// <param name="length">The number of samples, a power of two.</param>
internal sealed class Fft(int length)
{
    private readonly RealFourierTransform transform = new(length);
    private readonly double[] buffer = new double[length + 2];

    /// <summary>The harmonics, which are half as many as the samples.</summary>
    public Span<Complex> Harmonics => MemoryMarshal.Cast<double, Complex>(buffer.AsSpan(0, length));

    /// <summary>Gives the harmonics of any number of samples, up to but without half the sampling rate.</summary>
    public static Complex[] HarmonicsOf(IReadOnlyList<double> samples)
    {
        Complex[] values = [.. samples.Select(sample => new Complex(sample, 0))];
        MathNet.Numerics.IntegralTransforms.Fourier.Forward(
            values,
            MathNet.Numerics.IntegralTransforms.FourierOptions.Matlab
        );
        return
        [
            .. values.Take((values.Length + 1) / 2).Select((value, k) => value * (k == 0 ? 1.0 : 2.0) / values.Length),
        ];
    }

    public Span<Complex> Analyse(ReadOnlySpan<double> samples)
    {
        samples.CopyTo(buffer);
        transform.Forward(buffer);
        Spans.Scale(buffer.AsSpan(0, length), 2.0 / length);
        buffer[0] /= 2;
        return Harmonics;
    }

    /// <summary>
    /// Gives the samples of the signal whose first <paramref name="count"/> <see cref="Harmonics"/> have been set.
    /// </summary>
    public Span<double> Synthesise(int count)
    {
        buffer.AsSpan(2 * count).Clear();
        Spans.Scale(buffer.AsSpan(0, 2 * count), length / 2.0);
        buffer[0] = 2 * buffer[0];
        buffer[1] = 0;
        return transform.Inverse(MemoryMarshal.Cast<double, Complex>(buffer.AsSpan()))[..length];
    }
}
