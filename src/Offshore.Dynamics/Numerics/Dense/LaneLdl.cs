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
        MatrixView l = lower;
        for (int lane = 0; lane < ComplexLanes.Width; lane += ComplexLanes.Count)
        {
            for (int i = 0; i < size; i++)
            {
                ComplexLanes sum = ComplexLanes.Load(x, i, lane);
                for (int k = 0; k < i; k++)
                    sum -= ComplexLanes.Load(l, Start(i) + k, lane) * ComplexLanes.Load(x, k, lane);
                sum.Store(x, i, lane);
            }
            for (int i = size - 1; i >= 0; i--)
            {
                ComplexLanes sum = ComplexLanes.Load(x, i, lane) * ComplexLanes.Load(l, Start(i) + i, lane);
                for (int k = i + 1; k < size; k++)
                    sum -= ComplexLanes.Load(l, Start(k) + i, lane) * ComplexLanes.Load(x, k, lane);
                sum.Store(x, i, lane);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Start(int row) => (row * (row + 1)) >> 1;
}
