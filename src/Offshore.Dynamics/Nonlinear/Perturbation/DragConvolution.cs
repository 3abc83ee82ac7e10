using System.Numerics;
using FftFlat;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>
/// Gives the covariance, over the lags, of the y and z forces at two points: row 2i + j. It has state: one to a thread.
/// </summary>
internal interface IPairCovariance
{
    /// <summary>Called once for each later point, before its pairs.</summary>
    void Start(int later);

    void Fill(int later, int earlier, MatrixView velocityCorrelation, MatrixView forceCovariance);
}

/// <summary>
/// The cross-spectra of weighted sums of random point forces. A product of correlations over the lags is a convolution
/// of complex cross-spectra. Each pair of points is added to the sums as soon as it is known, so nothing is kept by
/// pair.
/// </summary>
internal sealed class DragConvolution
{
    private const int LaterAtOnce = 8;
    private const int EarlierAtOnce = 8;
    private readonly LagGrid lags;

    // By frequency, then pair of sums.
    private readonly Complex[][] spectra;

    /// <param name="velocities">The water's.</param>
    /// <param name="weights">A column for each sum, two rows for each point.</param>
    /// <param name="createPairs">The forces' covariance.</param>
    /// <param name="run">Progress runs from 0 to 1.</param>
    public DragConvolution(
        VelocityCorrelation velocities,
        MatrixView weights,
        Func<IPairCovariance> createPairs,
        RunOptions run
    )
    {
        lags = velocities.Lags;
        Count = weights.Columns;
        int points = weights.Rows / 2;
        MatrixView total = MatrixView.Create(Count, checked(Count * lags.Count));
        MatrixView partial = MatrixView.Create(2 * LaterAtOnce, total.Columns);
        Row[] rows = [.. Enumerable.Range(0, LaterAtOnce).Select(_ => new Row(velocities, weights, createPairs()))];
        for (int first = 0; first < points; first += LaterAtOnce)
        {
            int batch = Math.Min(LaterAtOnce, points - first);
            Workers.For(batch, run, i => rows[i].Sum(first + i, partial.SliceRows(2 * i, 2)));
            Gemm.MultiplyTransposeA(
                weights.SliceRows(2 * first, 2 * batch),
                partial.SliceRows(0, 2 * batch),
                total,
                add: true
            );
            run.Progress?.Report(Math.Pow((first + batch) / (double)points, 2));
        }
        spectra = Transform(total);
    }

    /// <summary>How many sums.</summary>
    public int Count { get; }

    /// <summary>The one-sided cross-spectral matrix at a frequency, row-major, by Catmull-Rom interpolation.</summary>
    public Complex[] At(double omega)
    {
        int k = (int)(omega / lags.Step);
        double t = omega / lags.Step - k;
        double[] shares =
        [
            t * (t * (2 - t) - 1) / 2,
            (t * t * (3 * t - 5) + 2) / 2,
            t * (t * (4 - 3 * t) + 1) / 2,
            t * t * (t - 1) / 2,
        ];
        var matrix = new Complex[Count * Count];
        for (int tap = 0; tap < 4; tap++)
        {
            Complex[] known = spectra[Math.Abs(k + tap - 1)];
            for (int i = 0; i < matrix.Length; i++)
                matrix[i] += shares[tap] * (k + tap < 1 ? Complex.Conjugate(known[i]) : known[i]);
        }
        return matrix;
    }

    // Only pairs with the earlier point first were summed; the rest are their mirror image, the conjugate transpose.
    private Complex[][] Transform(MatrixView total)
    {
        Complex[][] result = [.. Enumerable.Range(0, lags.KeptCount).Select(_ => new Complex[Count * Count])];
        var fft = new FastFourierTransform(lags.Count);
        var scratch = new Complex[lags.Count];
        for (int pair = 0; pair < Count * Count; pair++)
        {
            (int i, int j) = Math.DivRem(pair, Count);
            for (int lag = 0; lag < lags.Count; lag++)
                scratch[lag] = 2 / (lags.Step * lags.Count) * total[i, j * lags.Count + lag];
            fft.Forward(scratch);
            for (int k = 0; k < result.Length; k++)
            {
                result[k][pair] += scratch[k];
                result[k][j * Count + i] += Complex.Conjugate(scratch[k]);
            }
        }
        return result;
    }

    private sealed class Row(VelocityCorrelation velocities, MatrixView weights, IPairCovariance pairs)
    {
        private readonly int count = velocities.Lags.Count;
        private readonly FastFourierTransform fft = new(velocities.Lags.Count);
        private readonly Complex[] scratch = new Complex[velocities.Lags.Count];
        private readonly MatrixView correlation = MatrixView.Create(4, velocities.Lags.Count);
        private readonly MatrixView covariance = MatrixView.Create(4, velocities.Lags.Count);
        private readonly MatrixView held = MatrixView.Create(4 * EarlierAtOnce, velocities.Lags.Count);

        // The covariance of each of one point's two forces with each sum over the points up to it.
        public void Sum(int later, MatrixView result)
        {
            result.Clear();
            pairs.Start(later);
            for (int first = 0; first <= later; first += EarlierAtOnce)
            {
                int batch = Math.Min(EarlierAtOnce, later + 1 - first);
                for (int i = 0; i < batch; i++)
                {
                    velocities.Between(later, first + i, fft, scratch, correlation);
                    pairs.Fill(later, first + i, correlation, covariance);
                    for (int row = 0; row < 4 && first + i == later; row++)
                    {
                        foreach (ref double value in covariance.Row(row))
                            value /= 2;
                    }
                    for (int axis = 0; axis < 2; axis++)
                        covariance.SliceRows(2 * axis, 2).CopyTo(held.SliceRows(2 * (axis * EarlierAtOnce + i), 2));
                }
                for (int axis = 0; axis < 2; axis++)
                {
                    var sums = new MatrixView(
                        result.Data,
                        result.Offset + axis * result.Stride,
                        weights.Columns,
                        count,
                        count
                    );
                    Gemm.MultiplyTransposeA(
                        weights.SliceRows(2 * first, 2 * batch),
                        held.SliceRows(2 * axis * EarlierAtOnce, 2 * batch),
                        sums,
                        add: true
                    );
                }
            }
        }
    }
}
