using MathNet.Numerics.LinearAlgebra;

namespace Offshore.Dynamics.Numerics;

/// <summary>
/// Central differences for signals of a limited band: the rate per step at the sample i is Σ cₙ (xᵢ₊ₙ - xᵢ₋ₙ), from n =
/// 1. The weights are fitted by least squares, and are as few as hold the rate at every frequency to 0.03 %.
/// </summary>
internal static class Differentiator
{
    private const int Bands = 20;
    private const int MostWeights = 24;
    private const int FitPoints = 100;
    private const double Tolerance = 3e-4;

    // No differences hold at half the sampling rate, so the widest band ends at nine tenths of it.
    private static readonly Lazy<float[]>[] ByBand =
    [
        .. Enumerable.Range(1, Bands - 2).Select(band => new Lazy<float[]>(() => Fit(Math.PI * band / Bands))),
    ];

    /// <summary>Gives the weights for the harmonics below a count, in a record of so many samples.</summary>
    public static ReadOnlySpan<float> WeightsFor(int harmonics, int samples) =>
        ByBand[Math.Min((int)(2.0 * Bands * harmonics / samples), ByBand.Length - 1)].Value;

    // A wave that turns by θ in a step has the rate θ, and the differences give it 2 Σ cₙ sin nθ.
    private static float[] Fit(double highest)
    {
        Vector<double> ones = Vector<double>.Build.Dense(FitPoints, 1);
        for (int count = 1; ; count++)
        {
            Matrix<double> gains = Matrix<double>.Build.Dense(FitPoints, count, (point, n) =>
            {
                double turn = highest * (point + 1) / FitPoints;
                return 2 * Math.Sin((n + 1) * turn) / turn;
            });
            Vector<double> weights = gains.QR().Solve(ones);
            if (count == MostWeights || (gains * weights - ones).InfinityNorm() <= Tolerance)
                return [.. weights.Select(weight => (float)weight)];
        }
    }
}
