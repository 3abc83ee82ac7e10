using System.Numerics;
using System.Runtime.CompilerServices;
using FftFlat;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>
/// The principal axes of the water's normal velocity at a point: the main one's direction in the member's y and z,
/// and the standard deviation along each, m/s.
/// </summary>
internal readonly record struct FlowAxes(double Cos, double Sin, double Major, double Minor);

/// <summary>
/// The correlation, over time lags, between the water's velocities at two load points, along their principal axes.
/// </summary>
internal sealed class VelocityCorrelation
{
    private readonly int directionCount;

    // By row, then direction and frequency: each wave's share of the unit-variance velocity.
    private readonly Complex[][] amplitudes;

    public VelocityCorrelation(LoadPoints points, WaveDirection[] directions, LagGrid lags)
    {
        Lags = lags;
        directionCount = directions.Length;
        amplitudes =
        [
            .. Enumerable.Range(0, 2 * points.Count).Select(_ => new Complex[directions.Length * lags.WaveCount]),
        ];
        MatrixView velocity = MatrixView.Create(2 * points.Count, ComplexLanes.Columns);
        foreach (
            WaveBlock waves in WaveBlock.Split(
                points,
                [.. Enumerable.Range(1, lags.WaveCount).Select(k => k * lags.Step)]
            )
        )
        {
            for (int direction = 0; direction < directions.Length; direction++)
            {
                waves.Velocity(directions[direction].Heading, velocity);
                for (int lane = 0; lane < waves.Count; lane++)
                {
                    double deviation = Math.Sqrt(lags.Cell(directions[direction].Density, waves.First + lane + 1));
                    for (int row = 0; row < 2 * waves.Reached; row++)
                        amplitudes[row][direction * lags.WaveCount + waves.First + lane] =
                            deviation * ComplexLanes.Get(velocity, row, lane);
                }
            }
        }
        Axes =
        [
            .. Enumerable
                .Range(0, points.Count)
                .Select(point => Whiten(amplitudes[2 * point], amplitudes[2 * point + 1])),
        ];
    }

    public LagGrid Lags { get; }

    public FlowAxes[] Axes { get; }

    /// <summary>
    /// Row 2i + j becomes the mean of axis i at <paramref name="later"/>, a lag on, times axis j at
    /// <paramref name="earlier"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Between(int later, int earlier, FastFourierTransform fft, Complex[] scratch, MatrixView correlation)
    {
        int waves = Lags.WaveCount;
        int count = Lags.Count;
        Complex[] major = amplitudes[2 * earlier];
        Complex[] minor = amplitudes[2 * earlier + 1];
        for (int axis = 0; axis < 2; axis++)
        {
            Span<double> withMajor = correlation.Row(2 * axis);
            Span<double> withMinor = correlation.Row(2 * axis + 1);
            if (axis == 1 && Axes[later].Minor == 0)
            {
                correlation.SliceRows(2, 2).Clear();
                return;
            }

            // Two real transforms ride in one complex one.
            Array.Clear(scratch);
            Complex[] own = amplitudes[2 * later + axis];
            for (int k = 0; k < waves; k++)
            {
                Complex first = default;
                Complex second = default;
                for (int at = k; at < directionCount * waves; at += waves)
                {
                    first = first + own[at] * Complex.Conjugate(major[at]);
                    second = second + own[at] * Complex.Conjugate(minor[at]);
                }
                scratch[k + 1] = new Complex(first.Real - second.Imaginary, first.Imaginary + second.Real);
                scratch[count - k - 1] = new Complex(first.Real + second.Imaginary, second.Real - first.Imaginary);
            }
            fft.Inverse(scratch);
            for (int lag = 0; lag < count; lag++)
            {
                withMajor[lag] = count / 2 * scratch[lag].Real;
                withMinor[lag] = count / 2 * scratch[lag].Imaginary;
            }
        }
    }

    private static FlowAxes Whiten(Complex[] y, Complex[] z)
    {
        static double Covariance(Complex[] a, Complex[] b) =>
            a.Zip(b, (p, q) => p.Real * q.Real + p.Imaginary * q.Imaginary).Sum();
        (double sin, double cos) = Math.SinCos(
            Math.Atan2(2 * Covariance(y, z), Covariance(y, y) - Covariance(z, z)) / 2
        );
        for (int i = 0; i < y.Length; i++)
            (y[i], z[i]) = (cos * y[i] + sin * z[i], cos * z[i] - sin * y[i]);
        double major = Math.Sqrt(Covariance(y, y));
        double minor = Math.Sqrt(Covariance(z, z));
        minor = minor > 1e-6 * major ? minor : 0;
        for (int i = 0; i < y.Length; i++)
        {
            y[i] = major > 0 ? y[i] / major : 0;
            z[i] = minor > 0 ? z[i] / minor : 0;
        }
        return new FlowAxes(cos, sin, major, minor);
    }
}
