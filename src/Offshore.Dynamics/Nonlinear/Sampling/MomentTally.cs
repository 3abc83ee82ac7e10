using MathNet.Numerics.LinearAlgebra;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>Four moments, or their standard errors.</summary>
internal readonly record struct FourMoments(double Mean, double Deviation, double Skewness, double Kurtosis);

/// <summary>
/// One quantity's running means and covariances over records (Welford), in memory that does not grow with them.
/// </summary>
internal sealed class MomentTally(int length)
{
    private const int Powers = RecordSums.Powers;
    private const int Controls = RecordSums.Controls;
    private const int Tracked = RecordSums.FirstBand;
    private readonly double[,] products = new double[Tracked, Tracked];
    private double highest = double.NegativeInfinity;
    private double lowest = double.PositiveInfinity;

    public int Count { get; private set; }

    /// <summary>Of each entry in the quantity's run of sums.</summary>
    public double[] Means { get; } = new double[length];

    public RecordExtremes Maxima => Extremes(RecordSums.Maximum, highest);

    public RecordExtremes Minima => Extremes(RecordSums.Minimum, lowest);

    public void Add(ReadOnlySpan<double> run)
    {
        Count++;
        for (int i = 0; i < Tracked; i++)
        {
            for (int j = 0; j < Tracked; j++)
                products[i, j] += (run[i] - Means[i]) * (run[j] - Means[j]) * (Count - 1) / Count;
        }
        for (int i = 0; i < length; i++)
            Means[i] += (run[i] - Means[i]) / Count;
        highest = Math.Max(highest, run[RecordSums.Maximum]);
        lowest = Math.Min(lowest, run[RecordSums.Minimum]);
    }

    /// <summary>
    /// The moments of all records pooled, in the sums' units, with standard errors by the delta method.
    /// </summary>
    /// <param name="linearVariance">
    /// The linear response's exact variance, to use its powers as control variates; or zero.
    /// </param>
    /// <param name="symmetric">Whether the response is known to be as likely below zero as above.</param>
    public (FourMoments Values, FourMoments Errors) Estimate(double linearVariance, bool symmetric)
    {
        Vector<double> raw = Vector<double>.Build.Dense(Means[..Powers]);
        Matrix<double> scatter = Products(0, 0) / (Count * (Count - 1.0));
        if (linearVariance > 0 && Enumerable.Range(Powers, Controls).All(i => products[i, i] > 0))
        {
            // Regression on the controls, whose means are a Gaussian's moments. The ridge only guards against rounding.
            Vector<double> excess =
                Vector<double>.Build.Dense(Means[Powers..(Powers + Controls)])
                - Vector<double>.Build.Dense([
                    linearVariance,
                    0,
                    3 * Math.Pow(linearVariance, 2),
                    15 * Math.Pow(linearVariance, 3),
                ]);
            var controls = Products(Powers, Powers)
                .MapIndexed((i, j, value) => i == j ? value * (1 + 1e-12) : value)
                .LU();
            Matrix<double> slopes = controls.Solve(Products(Powers, 0));
            Vector<double> adjusted = raw - slopes.TransposeThisAndMultiply(excess);

            // With few records and heavy tails, the regression can leave moments that no distribution has.
            if (
                Central(adjusted) is { Deviation: > 0 } fitted
                && fitted.Kurtosis > 1 + fitted.Skewness * fitted.Skewness
            )
            {
                double spread = (1.0 / Count + excess * controls.Solve(excess)) / (Count - 1 - Controls);
                raw = adjusted;
                scatter = spread * (Products(0, 0) - Products(0, Powers) * slopes);
            }
        }
        if (symmetric)
        {
            Matrix<double> even = Matrix<double>.Build.DenseOfDiagonalArray([0, 1, 0, 1]);
            raw = even * raw;
            scatter = even * scatter * even;
        }

        FourMoments values = Central(raw);
        if (values.Deviation == 0)
            return (values, default);
        double m = raw[0];
        double s = values.Deviation;
        double r2 = raw[1];
        double r3 = raw[2];
        Vector<double> Gradient(params double[] entries) => Vector<double>.Build.Dense(entries);
        Vector<double> deviation = Gradient(-2 * m, 1, 0, 0) / (2 * s);
        Vector<double> skewness =
            Gradient(6 * m * m - 3 * r2, -3 * m, 1, 0) / Math.Pow(s, 3) - 3 * values.Skewness / s * deviation;
        Vector<double> kurtosis =
            Gradient(12 * m * (r2 - m * m) - 4 * r3, 6 * m * m, -4 * m, 1) / Math.Pow(s, 4)
            - 4 * values.Kurtosis / s * deviation;
        double Error(Vector<double> gradient) => Math.Sqrt(Math.Max(gradient * (scatter * gradient), 0));
        return (
            values,
            new FourMoments(Error(Gradient(1, 0, 0, 0)), Error(deviation), Error(skewness), Error(kurtosis))
        );
    }

    private static FourMoments Central(Vector<double> raw)
    {
        double m = raw[0];
        double variance = raw[1] - m * m;
        return variance <= 1e-10 * raw[1] || variance * variance == 0
            ? new FourMoments(m, 0, 0, 3)
            : new FourMoments(
                m,
                Math.Sqrt(variance),
                (raw[2] - 3 * m * raw[1] + 2 * m * m * m) / Math.Pow(variance, 1.5),
                (raw[3] - 4 * m * raw[2] + 6 * m * m * raw[1] - 3 * m * m * m * m) / (variance * variance)
            );
    }

    private Matrix<double> Products(int row, int column) =>
        Matrix<double>.Build.Dense(row == 0 ? Powers : Controls, column == 0 ? Powers : Controls, (i, j) =>
            products[row + i, column + j]
        );

    private RecordExtremes Extremes(int entry, double furthest) =>
        new(Means[entry], Math.Sqrt(products[entry, entry] / (Count - 1)), Count, furthest);
}
