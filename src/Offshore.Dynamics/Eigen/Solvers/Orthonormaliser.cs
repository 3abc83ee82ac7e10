using System.Runtime.CompilerServices;
using Offshore.Dynamics.Numerics;
using static Offshore.Dynamics.Numerics.TallMatrix;

namespace Offshore.Dynamics.Eigen;

/// <summary>
/// Makes a block orthonormal to itself and to the blocks before it: block Gram-Schmidt and Cholesky QR from one set of
/// inner products, repeated until a round loses no digits. A column that adds nothing becomes zero.
/// </summary>
internal static class Orthonormaliser
{
    private const int Rounds = 12;

    /// <summary>Keeps the Cholesky factor in being when columns are dependent.</summary>
    private const double Shift = 1e-12;

    /// <summary>Under this share of the largest column, what is left of a direction is rounding.</summary>
    private const double Negligible = 1e-14;

    /// <summary>
    /// Orthonormalises one block, and returns its former columns as combinations of the blocks up to and with itself.
    /// </summary>
    /// <param name="basis">The vectors, which are orthonormal before the block.</param>
    /// <param name="block">The block to change.</param>
    /// <param name="near">The blocks before this one hold little of it, and the first round skips them.</param>
    /// <param name="scale">The length of the longest column so far.</param>
    public static MatrixView Run(TallMatrix basis, int block, int near, ref double scale)
    {
        MatrixView total = MatrixView.Create(Width * (block + 1), Width);
        MatrixView own = total.SliceRows(Width * block, Width);
        for (int i = 0; i < Width; i++)
            own[i, i] = 1;
        for (int round = 0, first = near; round < Rounds; round++, first = 0)
        {
            int height = Width * (block - first);
            MatrixView products = basis.Project(first, block);
            MatrixView along = products.SliceRows(0, height);
            MatrixView gram = products.SliceRows(height, Width);
            double[] squares = Lengths(gram, own, ref scale);
            Gemm.MultiplyTransposeA(along, along, gram, -1, add: true);
            MatrixView triangle = MatrixView.Create(Width, Width);
            MatrixView weights = MatrixView.Create(height + Width, Width);
            bool clean = Cholesky(gram, squares, 0, triangle) >= 0.25;
            if (!clean)
                Cholesky(gram, squares, Shift, triangle);

            // block = (block - basis along) triangle^-1
            MatrixView inverse = weights.SliceRows(height, Width);
            Invert(triangle, inverse);
            Gemm.Multiply(along, inverse, weights.SliceRows(0, height), -1);
            basis.Combine(first, weights, block);

            Gemm.Multiply(along, own, total.SliceRows(Width * first, height), add: true);
            Gemm.Multiply(triangle, own.Clone(), own);
            if (clean && first == 0)
                return total;
        }
        throw new ConvergenceException("the trial vectors for the modes could not be made orthogonal");
    }

    public static InputException OutOfRange() =>
        new("the masses and stiffnesses are too far apart in size for the modes to be computed; check their units");

    /// <summary>
    /// Gives the columns' squared lengths, with zero for each that carries nothing of the original block.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double[] Lengths(MatrixView gram, MatrixView own, ref double scale)
    {
        double[] squares = new double[Width];
        double[] carried = new double[Width];
        for (int i = 0; i < Width; i++)
        {
            if (!double.IsFinite(gram[i, i]))
                throw OutOfRange();
            foreach (double share in own.Row(i))
                carried[i] = Math.Max(carried[i], Math.Abs(share) * Math.Sqrt(gram[i, i]));
            scale = Math.Max(scale, carried[i]);
        }
        for (int i = 0; i < Width; i++)
            squares[i] = carried[i] > Negligible * scale ? gram[i, i] : 0;
        return squares;
    }

    /// <summary>
    /// Factorises gram + shift diag(squares) as triangleᵀ triangle, and returns the least share of a column's square
    /// that was its own.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Cholesky(MatrixView gram, double[] squares, double shift, MatrixView triangle)
    {
        double least = 1;
        for (int i = 0; i < Width; i++)
        {
            for (int j = i; j < Width && squares[i] > 0; j++)
            {
                double sum = squares[j] > 0 ? gram[i, j] : 0;
                for (int k = 0; k < i; k++)
                    sum -= triangle[k, i] * triangle[k, j];
                if (j == i)
                    least = Math.Min(least, sum / squares[i]);
                triangle[i, j] = j == i ? Math.Sqrt(Math.Max(sum, 0) + shift * squares[i]) : sum / triangle[i, i];
            }
        }
        return least;
    }

    /// <summary>Inverts an upper triangle, leaving zero the rows and columns that are zero in it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Invert(MatrixView triangle, MatrixView inverse)
    {
        for (int i = 0; i < Width; i++)
        {
            for (int j = i; j < Width && triangle[i, i] > 0; j++)
            {
                double sum = i == j ? 1 : 0;
                for (int k = i; k < j; k++)
                    sum -= inverse[i, k] * triangle[k, j];
                inverse[i, j] = triangle[j, j] > 0 ? sum / triangle[j, j] : 0;
            }
        }
    }
}
