using MathNet.Numerics.LinearAlgebra;

namespace Offshore.Dynamics.Numerics;

/// <summary>
/// Accelerates the iteration x = g(x) by Anderson's (1965) method: the next x is the blend of the last few g whose
/// residuals cancel best.
/// </summary>
/// <param name="weights">The weight of each row in the norm.</param>
/// <param name="columns">The number of columns in x.</param>
internal sealed class AndersonMixing(double[] weights, int columns)
{
    private const int Depth = 4;
    private readonly List<(MatrixView Image, MatrixView Residual)> kept = [];
    private readonly double[,] products = new double[Depth, Depth];
    private int steps;

    public void Restart() => steps = 0;

    /// <summary>Writes the next x, given g(x) and g(x) - x.</summary>
    public void Advance(MatrixView image, MatrixView residual, MatrixView next)
    {
        int slot = steps++ % Depth;
        int count = Math.Min(steps, Depth);
        if (slot == kept.Count)
            kept.Add((MatrixView.Create(weights.Length, columns), MatrixView.Create(weights.Length, columns)));
        image.CopyTo(kept[slot].Image);
        residual.CopyTo(kept[slot].Residual);
        for (int other = 0; other < count; other++)
        {
            double product = 0;
            for (int row = 0; row < weights.Length; row++)
                product += weights[row] * Spans.Dot(residual.Row(row), kept[other].Residual.Row(row));
            products[slot, other] = products[other, slot] = product;
        }

        // Least squares with shares that sum to one. The ridge keeps nearly parallel residuals apart.
        double[] shares = Matrix<double>
            .Build.Dense(count, count, (i, j) => products[i, j] / products[slot, slot] * (i == j ? 1 + 1e-9 : 1))
            .LU()
            .Solve(Vector<double>.Build.Dense(count, 1))
            .ToArray();
        double total = shares.Sum();
        next.Clear();
        for (int row = 0; row < weights.Length; row++)
        {
            for (int other = 0; other < count; other++)
                Spans.Add(next.Row(row), shares[other] / total, kept[other].Image.Row(row));
        }
    }
}
