using System.Runtime.CompilerServices;

namespace Offshore.Dynamics.Numerics;

/// <summary>
/// Sixteen dense complex symmetric systems, factorised side by side as L D Lᵀ. There is no pivoting: the imaginary part
/// of a damped structure's impedance is positive definite, so no pivot vanishes.
/// </summary>
internal sealed class LaneLdl(int size)
{
    private readonly MatrixView lower = MatrixView.Create(size * (size + 1) / 2, ComplexLanes.Columns);
    private readonly MatrixView scaled = MatrixView.Create(size, ComplexLanes.Columns);

    /// <summary>Sets an entry on or below the diagonal, before <see cref="Factor"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int row, int column, int lane, ComplexLanes value) => value.Store(lower, Start(row) + column, lane);

    /// <summary>Leaves L below the diagonal and 1 / D on it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Factor()
    {
        MatrixView l = lower;
        MatrixView row = scaled;
        for (int i = 0; i < size; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                ComplexLanes first = ComplexLanes.Load(l, Start(i) + j, 0);
                ComplexLanes second = ComplexLanes.Load(l, Start(i) + j, ComplexLanes.Count);
                for (int k = 0, at = Start(j); k < j; k++, at++)
                {
                    first -= ComplexLanes.Load(row, k, 0) * ComplexLanes.Load(l, at, 0);
                    second -=
                        ComplexLanes.Load(row, k, ComplexLanes.Count) * ComplexLanes.Load(l, at, ComplexLanes.Count);
                }
                first.Store(row, j, 0);
                second.Store(row, j, ComplexLanes.Count);
                (j < i ? first * ComplexLanes.Load(l, Start(j) + j, 0) : first.Reciprocal()).Store(l, Start(i) + j, 0);
                (j < i ? second * ComplexLanes.Load(l, Start(j) + j, ComplexLanes.Count) : second.Reciprocal()).Store(
                    l,
                    Start(i) + j,
                    ComplexLanes.Count
                );
            }
        }
    }

    /// <summary>Replaces one right-hand side for each system by its solution.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Solve(MatrixView x)
    {
        // Both sweeps read the factor once, row by row, since a large one does not fit in the cache.
        const int Second = ComplexLanes.Count;
        MatrixView l = lower;
        for (int i = 0; i < size; i++)
        {
            ComplexLanes first = ComplexLanes.Load(x, i, 0);
            ComplexLanes second = ComplexLanes.Load(x, i, Second);
            for (int k = 0, at = Start(i); k < i; k++, at++)
            {
                first -= ComplexLanes.Load(l, at, 0) * ComplexLanes.Load(x, k, 0);
                second -= ComplexLanes.Load(l, at, Second) * ComplexLanes.Load(x, k, Second);
            }
            first.Store(x, i, 0);
            second.Store(x, i, Second);
        }
        for (int i = 0; i < size; i++)
        {
            (ComplexLanes.Load(x, i, 0) * ComplexLanes.Load(l, Start(i) + i, 0)).Store(x, i, 0);
            (ComplexLanes.Load(x, i, Second) * ComplexLanes.Load(l, Start(i) + i, Second)).Store(x, i, Second);
        }
        for (int i = size - 1; i > 0; i--)
        {
            ComplexLanes first = ComplexLanes.Load(x, i, 0);
            ComplexLanes second = ComplexLanes.Load(x, i, Second);
            for (int k = i - 1, at = Start(i) + k; k >= 0; k--, at--)
            {
                (ComplexLanes.Load(x, k, 0) - ComplexLanes.Load(l, at, 0) * first).Store(x, k, 0);
                (ComplexLanes.Load(x, k, Second) - ComplexLanes.Load(l, at, Second) * second).Store(x, k, Second);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Start(int row) => (row * (row + 1)) >> 1;
}
