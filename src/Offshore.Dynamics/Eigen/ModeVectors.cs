using System.Numerics;
using System.Runtime.CompilerServices;
using Offshore.Dynamics.Numerics;
using static Offshore.Dynamics.Numerics.TallMatrix;

namespace Offshore.Dynamics.Eigen;

/// <summary>Turns locked displacements of unit stiffness into columns of unit mass, each with its largest entry positive.</summary>
internal static class ModeVectors
{
    private const int Share = 2048;

    public static Panel Collect(Panel[] blocks, Root[] roots, BlockMatrix mass, RunOptions run)
    {
        int rows = mass.Size, tasks = (rows + Share - 1) / Share;
        Panel vectors = Panel.Uninitialised(rows, roots.Length);
        if (roots.Length == 0)
            return vectors;
        Panel highest = Panel.Create(tasks, Width * blocks.Length), lowest = highest.Clone();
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
    private static void Extremes(Panel[] blocks, int top, Span<double> highest, Span<double> lowest)
    {
        for (int column = 0; column < highest.Length; column += Vector<double>.Count)
        {
            Panel block = blocks[column / Width];
            Vector<double> high = default, low = default;
            for (int row = top, end = Math.Min(top + Share, block.Rows); row < end; row++)
            {
                Vector<double> entries = Vector.LoadUnsafe(ref block[row, column % Width]);
                (high, low) = (Vector.MaxNative(high, entries), Vector.MinNative(low, entries));
            }
            high.CopyTo(highest[column..]);
            low.CopyTo(lowest[column..]);
        }
    }

    private static int Sign(Panel highest, Panel lowest, int column)
    {
        double high = 0, low = 0;
        for (int task = 0; task < highest.Rows; task++)
            (high, low) = (Math.Max(high, highest[task, column]), Math.Min(low, lowest[task, column]));
        return high >= -low ? 1 : -1;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Copy(Panel[] blocks, int top, int[] columns, double[] scales, Panel vectors)
    {
        for (int row = top, end = Math.Min(top + Share, vectors.Rows); row < end; row++)
        {
            Span<double> target = vectors.Row(row);
            for (int j = 0; j < target.Length; j++)
                target[j] = scales[j] * blocks[(uint)columns[j] / Width][row, columns[j] & (Width - 1)];
        }
    }

    /// <summary>
    /// Vectors from different passes are orthogonal in mass only to the tolerance. With X^T M X = I + E, multiplying by the inverse
    /// Cholesky factor takes the lower modes out of each higher one and leaves the lowest as they are.
    /// </summary>
    private static Panel Orthonormalise(Panel vectors, BlockMatrix mass, RunOptions run)
    {
        int count = vectors.Columns;
        Panel other = Panel.Uninitialised(vectors.Rows, count), gram = Panel.Create(count, count);
        mass.Multiply(vectors, other, run);
        Gemm.MultiplyTransposeA(vectors, other, gram);

        // E is so small that the first order is exact to rounding.
        for (int i = 0; i < count; i++)
        {
            for (int j = 0; j < count; j++)
                gram[i, j] = j < i ? 0 : j > i ? -gram[i, j] : 1 / Math.Sqrt(gram[i, i]);
        }
        Gemm.Multiply(vectors, gram, other);
        return other;
    }
}
