namespace Offshore.Dynamics.FiniteElements;

/// <summary>
/// A run of elements, condensed from its toe up onto its top node. Vectors hold six entries to a node.
/// </summary>
internal sealed class PileChain
{
    // For each element: the Cholesky factor of all that holds its lower node, and how that node follows the upper.
    private readonly double[] factors;
    private readonly double[] transfers;
    private readonly int count;

    /// <param name="matrices">The elements' 12 x 12 matrices, one after another from the top down.</param>
    public PileChain(ReadOnlySpan<double> matrices)
    {
        count = matrices.Length / 144;
        factors = new double[36 * count];
        transfers = new double[36 * count];
        for (int element = count - 1; element >= 0; element--)
            Eliminate(element, matrices.Slice(144 * element, 144));
    }

    /// <summary>The 6 x 6 stiffness at the top node.</summary>
    public double[] Top { get; } = new double[36];

    /// <summary>Whether it stands when its top is held.</summary>
    public bool IsStable { get; private set; } = true;

    /// <summary>The 6 x 6 block of an element's matrix at its first end (0) or its second (1).</summary>
    public static double[] Block(ReadOnlySpan<double> matrix, int end)
    {
        double[] block = new double[36];
        for (int row = 0; row < 6; row++)
            matrix.Slice(78 * end + 12 * row, 6).CopyTo(block.AsSpan(6 * row));
        return block;
    }

    /// <summary>
    /// Overwrites the lower triangle of a symmetric 6 x 6 matrix with its Cholesky factor. A direction that has no
    /// positive stiffness or variance gets a column of zeros, and the result is then false.
    /// </summary>
    public static bool Cholesky(Span<double> matrix)
    {
        bool isDefinite = true;
        for (int column = 0; column < 6; column++)
        {
            double pivot = matrix[7 * column];
            for (int k = 0; k < column; k++)
                pivot -= matrix[6 * column + k] * matrix[6 * column + k];
            bool isPositive = pivot > 1e-13 * Math.Abs(matrix[7 * column]);
            isDefinite &= isPositive;
            double scale = isPositive ? 1 / Math.Sqrt(pivot) : 0;
            matrix[7 * column] = pivot * scale;
            for (int row = column + 1; row < 6; row++)
            {
                double entry = matrix[6 * row + column];
                for (int k = 0; k < column; k++)
                    entry -= matrix[6 * row + k] * matrix[6 * column + k];
                matrix[6 * row + column] = entry * scale;
            }
        }
        return isDefinite;
    }

    /// <summary>
    /// Carries loads up to the top node, in place. The other nodes keep what <see cref="Expand"/> needs.
    /// </summary>
    public void Condense(Span<double> loads)
    {
        for (int element = count - 1; element >= 0; element--)
        {
            Span<double> lower = loads.Slice(6 * element + 6, 6);
            for (int upper = 0; upper < 6; upper++)
                loads[6 * element + upper] -= Dot(transfers.AsSpan(36 * element + 6 * upper, 6), lower);
            Solve(factors.AsSpan(36 * element, 36), lower);
        }
    }

    /// <summary>
    /// Completes a motion in place, from the top node's and what <see cref="Condense"/> left at the others. Zeros there
    /// give the shape of the unloaded chain.
    /// </summary>
    public void Expand(Span<double> motion)
    {
        for (int element = 0; element < count; element++)
        {
            for (int upper = 0; upper < 6; upper++)
            {
                for (int lower = 0; lower < 6; lower++)
                    motion[6 * element + 6 + lower] -=
                        transfers[36 * element + 6 * upper + lower] * motion[6 * element + upper];
            }
        }
    }

    /// <summary>The motion of the unloaded chain when its top node moves.</summary>
    public double[] Following(ReadOnlySpan<double> top)
    {
        double[] motion = new double[6 * count + 6];
        top.CopyTo(motion);
        Expand(motion);
        return motion;
    }

    private static double Dot(ReadOnlySpan<double> left, ReadOnlySpan<double> right)
    {
        double sum = 0;
        for (int i = 0; i < left.Length; i++)
            sum += left[i] * right[i];
        return sum;
    }

    private static void Solve(ReadOnlySpan<double> factor, Span<double> x)
    {
        for (int row = 0; row < 6; row++)
            x[row] = (x[row] - Dot(factor.Slice(6 * row, row), x)) / factor[7 * row];
        for (int row = 5; row >= 0; row--)
        {
            x[row] /= factor[7 * row];
            for (int above = 0; above < row; above++)
                x[above] -= factor[6 * row + above] * x[row];
        }
    }

    // Top holds the stiffness of all that is below the element, and then of the element too.
    private void Eliminate(int element, ReadOnlySpan<double> matrix)
    {
        Span<double> factor = factors.AsSpan(36 * element, 36);
        for (int entry = 0; entry < 36; entry++)
            factor[entry] = Top[entry] + matrix[78 + 12 * (entry / 6) + entry % 6];
        IsStable &= Cholesky(factor);
        for (int upper = 0; upper < 6; upper++)
        {
            Span<double> transfer = transfers.AsSpan(36 * element + 6 * upper, 6);
            matrix.Slice(12 * upper + 6, 6).CopyTo(transfer);
            Solve(factor, transfer);
            for (int other = 0; other <= upper; other++)
            {
                double stiffness = matrix[12 * upper + other] - Dot(matrix.Slice(12 * other + 6, 6), transfer);
                Top[6 * upper + other] = stiffness;
                Top[6 * other + upper] = stiffness;
            }
        }
    }
}
