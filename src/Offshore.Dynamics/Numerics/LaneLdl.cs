using System.Runtime.CompilerServices;

namespace Offshore.Dynamics.Numerics;

/// <summary>
/// Sixteen dense complex symmetric systems, factorised side by side as L D Lᵀ. There is no pivoting: the imaginary part of a
/// damped structure's impedance is positive definite, so no pivot vanishes.
/// </summary>
internal sealed class LaneLdl(int size)
{
    private readonly Panel lower = Panel.Create(size * (size + 1) / 2, Lanes.Columns), scaled = Panel.Create(size, Lanes.Columns);

    /// <summary>Sets an entry on or below the diagonal, before <see cref="Factor"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int row, int column, int lane, Lanes value) => value.Store(lower, Start(row) + column, lane);

    /// <summary>Leaves L below the diagonal and 1 / D on it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Factor()
    {
        Panel l = lower, row = scaled;
        for (int i = 0; i < size; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                Lanes first = Lanes.Load(l, Start(i) + j, 0), second = Lanes.Load(l, Start(i) + j, Lanes.Count);
                for (int k = 0, at = Start(j); k < j; k++, at++)
                {
                    first -= Lanes.Load(row, k, 0) * Lanes.Load(l, at, 0);
                    second -= Lanes.Load(row, k, Lanes.Count) * Lanes.Load(l, at, Lanes.Count);
                }
                first.Store(row, j, 0);
                second.Store(row, j, Lanes.Count);
                (j < i ? first * Lanes.Load(l, Start(j) + j, 0) : first.Reciprocal()).Store(l, Start(i) + j, 0);
                (j < i ? second * Lanes.Load(l, Start(j) + j, Lanes.Count) : second.Reciprocal()).Store(l, Start(i) + j, Lanes.Count);
            }
        }
    }

    /// <summary>Replaces one right-hand side for each system by its solution.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Solve(Panel x)
    {
        Panel l = lower;
        for (int lane = 0; lane < Lanes.Width; lane += Lanes.Count)
        {
            for (int i = 0; i < size; i++)
            {
                Lanes sum = Lanes.Load(x, i, lane);
                for (int k = 0; k < i; k++)
                    sum -= Lanes.Load(l, Start(i) + k, lane) * Lanes.Load(x, k, lane);
                sum.Store(x, i, lane);
            }
            for (int i = size - 1; i >= 0; i--)
            {
                Lanes sum = Lanes.Load(x, i, lane) * Lanes.Load(l, Start(i) + i, lane);
                for (int k = i + 1; k < size; k++)
                    sum -= Lanes.Load(l, Start(k) + i, lane) * Lanes.Load(x, k, lane);
                sum.Store(x, i, lane);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Start(int row) => (row * (row + 1)) >> 1;
}
