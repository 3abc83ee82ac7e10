using System.Numerics;
using FftFlat;

namespace Offshore.Dynamics.Spectral;

/// <summary>One-sided spectra from evenly sampled records, with the mean taken out.</summary>
public static class SpectrumEstimate
{
    /// <summary>Welch's method: the average periodogram of half-overlapping segments under a Hann window.</summary>
    /// <param name="samples">The samples of the signal, in any unit. There must be at least 16.</param>
    /// <param name="timeStep">The time between samples, in s.</param>
    /// <param name="segmentLength">
    /// A power of two, no more than the samples; by default the longest that gives about fifteen segments.
    /// </param>
    /// <exception cref="InputException">A sample is not finite, or a size is out of its range.</exception>
    public static ResponseSpectrum Welch(IEnumerable<double> samples, double timeStep, int? segmentLength = null)
    {
        (double[] x, double mean) = Centred(samples, timeStep);
        int length = segmentLength ?? Math.Max(16, 1 << BitOperations.Log2((uint)x.Length / 8));
        if (!BitOperations.IsPow2(Require.Between(length, 16, x.Length, "the segment length")))
            throw new InputException($"the segment length must be a power of two, not {length}");

        double[] window = [.. Enumerable.Range(0, length).Select(i => Math.Pow(double.SinPi((i + 0.5) / length), 2))];
        double[] density = new double[length / 2 + 1];
        var segment = new Complex[length];
        var fft = new FastFourierTransform(length);

        // The segments are spread so that the last one ends with the record.
        int segments = (2 * x.Length - 1) / length;
        double scale = timeStep / (Math.PI * segments * window.Sum(w => w * w));
        for (int index = 0; index < segments; index++)
        {
            int start = segments == 1 ? 0 : (int)((long)index * (x.Length - length) / (segments - 1));
            for (int i = 0; i < length; i++)
                segment[i] = window[i] * x[start + i];
            fft.Forward(segment);
            for (int k = 0; k < density.Length; k++)
                density[k] += scale * (segment[k] * Complex.Conjugate(segment[k])).Real;
        }
        return UpToNyquist("Welch estimate", density, timeStep, mean);
    }

    /// <summary>
    /// Burg's maximum-entropy method: the spectrum of a fitted autoregression, which resolves peaks in short records.
    /// </summary>
    /// <param name="samples">The samples of the signal, in any unit. There must be at least 16.</param>
    /// <param name="timeStep">The time between samples, in s.</param>
    /// <param name="order">
    /// The order of the autoregression, up to half the samples, and 1000; by default the best by Akaike's criterion, up
    /// to 100.
    /// </param>
    /// <exception cref="InputException">A sample is not finite, or a size is out of its range.</exception>
    public static ResponseSpectrum Burg(IEnumerable<double> samples, double timeStep, int? order = null)
    {
        (double[] forward, double mean) = Centred(samples, timeStep);
        int n = forward.Length;
        int highest = Require.Between(order ?? Math.Min(n / 4, 100), 1, Math.Min(n / 2, 1000), "the order");
        double[] backward = [.. forward];
        double[] filter = [1];
        double[] chosen = filter;
        double variance = forward.Sum(value => value * value) / n;
        double noise = variance;
        double best = n * Math.Log(noise);

        // Past this the record is predicted to rounding, and further terms fit nothing but that.
        for (int m = 1; m <= highest && noise > 1e-12 * variance; m++)
        {
            double cross = 0;
            double power = 0;
            for (int i = m; i < n; i++)
            {
                cross = cross + forward[i] * backward[i - 1];
                power = power + forward[i] * forward[i] + backward[i - 1] * backward[i - 1];
            }
            double reflection = power > 0 ? -2 * cross / power : 0;
            for (int i = n - 1; i >= m; i--)
                (forward[i], backward[i]) = (
                    forward[i] + reflection * backward[i - 1],
                    backward[i - 1] + reflection * forward[i]
                );
            double[] padded = [.. filter, 0];
            filter = [.. padded.Select((value, i) => value + reflection * padded[^(i + 1)])];
            noise *= 1 - reflection * reflection;
            if (n * Math.Log(noise) + 2 * m is var criterion && (order is not null || criterion < best))
            {
                best = criterion;
                chosen = filter;
            }
        }

        var response = new Complex[Math.Min(BitOperations.RoundUpToPowerOf2((uint)Math.Max(8192, 4 * n)), 1 << 18)];
        for (int i = 0; i < chosen.Length; i++)
            response[i] = chosen[i];
        new FastFourierTransform(response.Length).Forward(response);
        double[] shape =
        [
            .. response
                .Take(response.Length / 2 + 1)
                .Select(value => 1 / Math.Max(value.Magnitude * value.Magnitude, 1e-30)),
        ];

        // The model's variance is the record's; scaling to it also keeps the area of a peak that is sharper than the
        // grid.
        double scale = variance / UpToNyquist("", shape, timeStep, 0).Moment(0);
        return UpToNyquist("Burg estimate", [.. shape.Select(value => scale * value)], timeStep, mean);
    }

    private static (double[] Values, double Mean) Centred(IEnumerable<double> samples, double timeStep)
    {
        Require.Positive(timeStep, "the time step");
        double[] x =
        [
            .. Require
                .Given(samples, "the record")
                .Take(Limits.Samples + 1)
                .Select(value => Require.Finite(value, "a sample")),
        ];
        Require.Between(x.Length, 16, Limits.Samples, "the number of samples");
        double mean = x.Average();
        return (Array.ConvertAll(x, value => value - mean), mean);
    }

    private static ResponseSpectrum UpToNyquist(string name, double[] density, double timeStep, double mean)
    {
        double step = Math.PI / (timeStep * (density.Length - 1));
        double[] weights = [.. density.Select((_, k) => k == 0 || k == density.Length - 1 ? step / 2 : step)];
        return new ResponseSpectrum(name, "", [.. density.Select((_, k) => k * step)], weights, density, mean);
    }
}
