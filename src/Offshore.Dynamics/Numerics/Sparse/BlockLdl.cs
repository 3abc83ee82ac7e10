using static Offshore.Dynamics.Numerics.BlockMatrix;

namespace Offshore.Dynamics.Numerics;

/// <summary>
/// A symmetric block matrix as Uᵀ S U, with U = sqrt |D| Lᵀ and S a diagonal of signs. The signs are all positive
/// unless it is <see cref="Shifted"/>. It holds no workspace, so threads can share it.
/// </summary>
internal sealed class BlockLdl
{
    private const double ClearlyNegative = -1e-6;
    private const int Strip = 32;

    private readonly MatrixView factor;
    private readonly int[] negativeRows = [];

    private BlockLdl(BlockMatrix matrix, Elimination plan, RunOptions run)
    {
        Plan = plan;
        factor = MatrixView.Uninitialised(plan.Step.Length, Area);
        Pivots pivots = new Factorisation(plan, matrix, 0, matrix, factor).Run(run);
        if (!(pivots.SmallestRatio >= Pivots.Singular))
            throw new SingularPivotException(pivots.SmallestIndex, pivots.SmallestRatio < ClearlyNegative);
        SmallestPivotRatio = pivots.SmallestRatio;
    }

    private BlockLdl(BlockMatrix a, BlockMatrix b, double shift, Elimination plan, RunOptions run)
    {
        Plan = plan;
        factor = MatrixView.Uninitialised(plan.Step.Length, Area);
        bool[] isNegative = new bool[Size];
        SmallestPivotRatio = new Factorisation(plan, a, shift, b, factor, isNegative).Run(run).SmallestRatio;
        negativeRows = [.. Enumerable.Range(0, Size).Where(row => isNegative[row])];

        // The sweeps need U itself beside the diagonal, and the factorisation leaves S U there.
        for (int step = 0; step < plan.Steps; step++)
        {
            for (int k = 0; k < Side; k++)
            {
                if (isNegative[Side * plan.Node[plan.Start[step]] + k])
                    NegateRow(step, k);
            }
        }
    }

    public Elimination Plan { get; }

    /// <summary>The number of negative pivots, which is that of the roots under a shift.</summary>
    public int NegativePivots => negativeRows.Length;

    public int Size => Side * Plan.Steps;

    /// <summary>The least ratio of a pivot to its row's diagonal: 1e-k means that about k digits were lost.</summary>
    public double SmallestPivotRatio { get; }

    /// <exception cref="SingularPivotException">The matrix is not positive definite.</exception>
    public static BlockLdl Factor(BlockMatrix matrix, RunOptions run) =>
        new(matrix, new Elimination(matrix.Pattern), run);

    /// <summary>Factorises a - shift b in this factor's ordering. The result may be indefinite.</summary>
    public BlockLdl Shifted(BlockMatrix a, BlockMatrix b, double shift, RunOptions run) => new(a, b, shift, Plan, run);

    /// <summary>Overwrites each column b with the x of matrix x = b.</summary>
    public void Solve(MatrixView rightHandSides, RunOptions run)
    {
        // A column's arithmetic is the same whether the threads share out the strips or the subtrees.
        int strips = (rightHandSides.Columns + Strip - 1) / Strip;
        (RunOptions outer, RunOptions inner) = strips >= 2L * run.MaxThreads ? (run, run.Serial) : (run.Serial, run);
        Workers.For(strips, outer, strip =>
        {
            MatrixView x = rightHandSides.SliceColumns(
                strip * Strip,
                Math.Min(Strip, rightHandSides.Columns - strip * Strip)
            );
            Forward(x, inner);
            foreach (int row in negativeRows)
                Negate(x.Row(row));
            Backward(x, x, inner);
        });
    }

    /// <summary>Replaces x by U⁻ᵀ x.</summary>
    public void Forward(MatrixView x, RunOptions run)
    {
        for (int left = 0, width; left < Checked(x).Columns && Size > 0; left += width)
            Forward(BlockKernel.Widest(x.Columns - left, out width), x.SliceColumns(left, width), run);
    }

    /// <summary>Sets x to U⁻¹ y. The two may be the same.</summary>
    public void Backward(MatrixView y, MatrixView x, RunOptions run)
    {
        for (int left = 0, width; left < Checked(x).Columns && Size > 0; left += width)
        {
            BlockKernel kernel = BlockKernel.Widest(x.Columns - left, out width);
            Backward(kernel, Checked(y).SliceColumns(left, width), x.SliceColumns(left, width), run);
        }
    }

    public void Forward(BlockKernel kernel, MatrixView x, RunOptions run)
    {
        using var scratch = new Scratch(Side * Plan.SlotStart[^1], x.Columns);
        MatrixView slots = scratch.MatrixView;
        Workers.FromBothEnds(Plan.Groups.Length, run, group =>
        {
            (int first, int end) = Plan.Groups[group];
            MatrixView own = slots.SliceRows(
                Side * Plan.SlotStart[first],
                Side * (Plan.SlotStart[end] - Plan.SlotStart[first])
            );
            Array.Clear(own.Data, own.Offset, own.Rows * own.Stride);
            kernel.Forward(Plan, factor, Plan.SubtreeStart[first], Plan.SubtreeStart[end], x, slots);
        });
        kernel.Gather(Plan, slots, x);
        kernel.Forward(Plan, factor, Plan.Top, Plan.Steps, x, slots);
    }

    public void Backward(BlockKernel kernel, MatrixView y, MatrixView x, RunOptions run)
    {
        kernel.Backward(Plan, factor, Plan.Top, Plan.Steps, y, x);
        Workers.FromBothEnds(Plan.Groups.Length, run, group =>
            kernel.Backward(
                Plan,
                factor,
                Plan.SubtreeStart[Plan.Groups[group].First],
                Plan.SubtreeStart[Plan.Groups[group].End],
                y,
                x
            )
        );
    }

    private static void Negate(Span<double> values)
    {
        foreach (ref double value in values)
            value = -value;
    }

    private void NegateRow(int step, int k)
    {
        for (int block = Plan.Start[step] + 1; block < Plan.Start[step + 1]; block++)
            Negate(factor.Row(block).Slice(Side * k, Side));
    }

    private MatrixView Checked(MatrixView x) =>
        x.Rows == Size ? x : throw new ArgumentException($"the matrix has {Size} rows, not {x.Rows}");
}
