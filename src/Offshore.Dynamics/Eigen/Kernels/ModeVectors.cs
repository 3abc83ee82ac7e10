using System.Numerics;
using System.Runtime.CompilerServices;
using Offshore.Dynamics.Numerics;
using static Offshore.Dynamics.Numerics.TallMatrix;

namespace Offshore.Dynamics.Eigen;

/// <summary>
/// Turns locked displacements of unit stiffness into columns of unit mass, each with its largest entry positive.
/// </summary>
internal static class ModeVectors
{
    private const int Share = 2048;

    public static MatrixView Collect(MatrixView[] blocks, Root[] roots, BlockMatrix mass, RunOptions run)
    {
        int rows = mass.Size;
        int tasks = (rows + Share - 1) / Share;
        MatrixView vectors = MatrixView.Uninitialised(rows, roots.Length);
        if (roots.Length == 0)
            return vectors;
        MatrixView highest = MatrixView.Create(tasks, Width * blocks.Length);
        MatrixView lowest = highest.Clone();
        Workers.FromBothEnds(tasks, run, task => Extremes(blocks, task * Share, highest.Row(task), lowest.Row(task)));

        double[] scales = new double[roots.Length];
        int[] columns = Array.ConvertAll(roots, static root => root.Column);
        bool onePass = true;
        for (int j = 0; j < roots.Length; j++)
        {
            scales[j] = Sign(highest, lowest, columns[j]) * Math.Sqrt(roots[j].Value);
            onePass &= roots[j].Pass == roots[0].Pass;
        }
        Workers.FromBothEnds(tasks, run, task => Copy(blocks, task * Share, columns, scales, vectors));
        return onePass ? vectors : Orthonormalise(vectors, mass, run);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Extremes(MatrixView[] blocks, int top, Span<double> highest, Span<double> lowest)
    {
        for (int column = 0; column < highest.Length; column += Vector<double>.Count)
        {
            MatrixView block = blocks[column / Width];
            Vector<double> high = default;
            Vector<double> low = default;
            for (int row = top, end = Math.Min(top + Share, block.Rows); row < end; row++)
            {
                Vector<double> entries = Vector.LoadUnsafe(ref block[row, column % Width]);
                high = Vector.MaxNative(high, entries);
                low = Vector.MinNative(low, entries);
            }
            high.CopyTo(highest[column..]);
            low.CopyTo(lowest[column..]);
        }
    }

    private static int Sign(MatrixView highest, MatrixView lowest, int column)
    {
        double high = 0;
        double low = 0;
        for (int task = 0; task < highest.Rows; task++)
        {
            high = Math.Max(high, highest[task, column]);
            low = Math.Min(low, lowest[task, column]);
        }
        return high >= -low ? 1 : -1;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Copy(MatrixView[] blocks, int top, int[] columns, double[] scales, MatrixView vectors)
    {
        for (int row = top, end = Math.Min(top + Share, vectors.Rows); row < end; row++)
        {
            Span<double> target = vectors.Row(row);
            for (int j = 0; j < target.Length; j++)
                target[j] = scales[j] * blocks[(uint)columns[j] / Width][row, columns[j] & (Width - 1)];
        }
    }

    /// <summary>
    /// Vectors from different passes are orthogonal in mass only to the tolerance. With X^T M X = I + E, multiplying by
    /// the inverse Cholesky factor takes the lower modes out of each higher one and leaves the lowest as they are.
    /// </summary>
    private static MatrixView Orthonormalise(MatrixView vectors, BlockMatrix mass, RunOptions run)
    {
        int count = vectors.Columns;
        MatrixView other = MatrixView.Uninitialised(vectors.Rows, count);
        MatrixView gram = MatrixView.Create(count, count);
        mass.Multiply(vectors, other, run);
        Gemm.MultiplyTransposeA(vectors, other, gram);

        // E is so small that the first order is exact to rounding.
        for (int i = 0; i < count; i++)
        {
            for (int j = 0; j < count; j++)
                gram[i, j] =
                    j < i ? 0
                    : j > i ? -gram[i, j]
                    : 1 / Math.Sqrt(gram[i, i]);
        }
        Gemm.Multiply(vectors, gram, other);
        return other;
    }
}
