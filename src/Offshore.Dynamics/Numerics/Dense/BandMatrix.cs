namespace Offshore.Dynamics.Numerics;

/// <summary>A symmetric positive definite matrix whose entries lie within a reach of the diagonal.</summary>
internal sealed class BandMatrix(int size, int reach)
{
    private readonly double[] lower = new double[size * (reach + 1)];

    /// <summary>An entry on the diagonal, or within the reach below it.</summary>
    public ref double this[int row, int column] => ref lower[(row + 1) * reach + column];

    /// <summary>Replaces the matrix by its Cholesky factor L.</summary>
    public void Factor()
    {
        for (int row = 0; row < size; row++)
        {
            int first = Math.Max(row - reach, 0);
            for (int column = first; column <= row; column++)
            {
                double sum = this[row, column];
                for (int k = first; k < column; k++)
                    sum -= this[row, k] * this[column, k];
                this[row, column] = column < row ? sum / this[column, column] : Math.Sqrt(sum);
            }
        }
    }

    /// <summary>Replaces b by the x of L Lᵀ x = b, after <see cref="Factor"/>.</summary>
    public void Solve(Span<double> x)
    {
        for (int row = 0; row < size; row++)
        {
            for (int k = Math.Max(row - reach, 0); k < row; k++)
                x[row] -= this[row, k] * x[k];
            x[row] /= this[row, row];
        }
        for (int row = size - 1; row >= 0; row--)
        {
            x[row] /= this[row, row];
            for (int k = Math.Max(row - reach, 0); k < row; k++)
                x[k] -= this[row, k] * x[row];
        }
    }
}
