using System.Runtime.CompilerServices;
using static Offshore.Dynamics.Numerics.BlockMatrix;

namespace Offshore.Dynamics.Numerics;

/// <summary>
/// Factorises a - shift b = Uᵀ S U, where S is a diagonal of signs. It is right-looking and does not pivot. A diagonal
/// block of the factor holds 1 / sqrt |pivot| on its diagonal and the negated multipliers above; the other blocks hold
/// -S U. If <c>isNegative</c> is given, the rows whose sign is negative are marked in it.
/// </summary>
internal sealed unsafe class Factorisation(
    Elimination plan,
    BlockMatrix a,
    double shift,
    BlockMatrix b,
    MatrixView factor,
    bool[]? isNegative = null
)
{
    private const double Rounding = 1.1e-16;

    /// <summary>Fills the factor, which has one row for each block of the plan.</summary>
    public Pivots Run(RunOptions run)
    {
        if (a.Pattern != plan.Pattern || b.Pattern != plan.Pattern)
            throw new InvalidOperationException("the matrices must share the pattern that was ordered");
        using var scratch = new Scratch(plan.CornerStart[^1], Area);
        MatrixView corners = scratch.MatrixView;
        var groups = new Pivots[plan.Groups.Length];
        Workers.FromBothEnds(groups.Length, run, group =>
            groups[group] = Subtrees(plan.Groups[group].First, plan.Groups[group].End, corners, run)
        );

        Pivots pivots = new();
        foreach (Pivots group in groups)
            pivots.Append(group);
        Assemble(plan.Top, plan.Steps);
        AddCorners(corners);
        Eliminate(plan.Top, plan.Steps, null, 0, ref pivots, run);
        return pivots;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Pivots Subtrees(int first, int end, MatrixView corners, RunOptions run)
    {
        Pivots pivots = new();
        for (int s = first; s < end; s++)
        {
            fixed (double* corner = &corners[plan.CornerStart[s], 0])
            {
                new Span<double>(corner, Area * (plan.CornerStart[s + 1] - plan.CornerStart[s])).Clear();
                Assemble(plan.SubtreeStart[s], plan.SubtreeStart[s + 1]);
                Eliminate(plan.SubtreeStart[s], plan.SubtreeStart[s + 1], corner, plan.SlotStart[s], ref pivots, run);
            }
        }
        return pivots;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Assemble(int first, int end)
    {
        fixed (
            double* values = &factor[0, 0],
                a0 = a.Values,
                b0 = b.Values
        )
        {
            for (int j = first; j < end; j++)
            {
                for (int at = plan.Start[j], row = plan.Node[at]; at < plan.Start[j + 1]; at++)
                {
                    nint source = (nint)Area * plan.Pattern.IndexOf(row, plan.Node[at]);
                    if (source < 0)
                        Unsafe.InitBlockUnaligned(values + (nint)Area * at, 0, Area * sizeof(double));
                    else
                        SmallBlock.Sum(a0 + source, -shift, b0 + source, values + (nint)Area * at);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Eliminate(int first, int end, double* corner, int firstSlot, ref Pivots pivots, RunOptions run)
    {
        double* signs = stackalloc double[Side];
        double* scaled = stackalloc double[Area];
        fixed (
            double* values = &factor[0, 0],
                a0 = a.Values
        )
        fixed (
            int* start = plan.Start,
                step = plan.Step,
                slot = plan.Slot
        )
        {
            for (int j = first; j < end; j++)
            {
                run.CancellationToken.ThrowIfCancellationRequested();
                int node = plan.Node[start[j]];
                double* diagonal = values + (nint)Area * start[j];
                double* original = a0 + (nint)Area * plan.Pattern.IndexOf(node, node);
                for (int k = 0; k < Side; k++)
                {
                    double pivot = diagonal[(Side + 1) * k];
                    double size = Math.Abs(original[(Side + 1) * k]);
                    if (!(pivot > pivots.SmallestRatio * size) && pivots.SmallestRatio >= Pivots.Singular)
                    {
                        pivots.SmallestRatio = pivot / size;
                        pivots.SmallestIndex = Side * node + k;
                    }
                    if (pivot == 0)
                        pivot = Rounding * size;
                    pivots.Negative += pivot < 0 ? 1 : 0;
                    signs[k] = pivot < 0 ? 1 : -1;
                    if (pivot < 0 && isNegative is not null)
                        isNegative[Side * node + k] = true;
                    SmallBlock.Pivot(diagonal, k, pivot);
                }

                for (nint p = start[j] + 1; p < start[j + 1]; p++)
                    SmallBlock.Reduce(diagonal, values + Area * p);
                for (nint p = start[j] + 1; p < start[j + 1]; p++)
                {
                    SmallBlock.ScaleRows(signs, values + Area * p, scaled);
                    for (nint q = p, at = start[step[p]]; q < start[j + 1]; q++)
                    {
                        while (slot[p] < 0 && step[at] != step[q])
                            at++;
                        nint row = slot[p] - firstSlot;
                        nint column = slot[q] - firstSlot;
                        double* target =
                            slot[p] < 0 ? values + Area * at : corner + Area * (column * (column + 1) / 2 + row);
                        SmallBlock.AddProduct(scaled, values + Area * q, target);
                    }
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddCorners(MatrixView corners)
    {
        fixed (
            double* values = &factor[0, 0],
                corner = &corners[0, 0]
        )
        {
            for (int s = 0; s + 1 < plan.SubtreeStart.Length; s++)
            {
                ReadOnlySpan<int> border = plan.Step.AsSpan(plan.Border(s), plan.SlotStart[s + 1] - plan.SlotStart[s]);
                for (int row = 0; row < border.Length; row++)
                {
                    for (int column = row, at = plan.Start[border[row]]; column < border.Length; column++)
                    {
                        while (plan.Step[at] != border[column])
                            at++;
                        double* target = values + (nint)Area * at;
                        SmallBlock.Sum(
                            target,
                            1,
                            corner + (nint)Area * (plan.CornerStart[s] + column * (column + 1) / 2 + row),
                            target
                        );
                    }
                }
            }
        }
    }
}
