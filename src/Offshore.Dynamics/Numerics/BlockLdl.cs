namespace Offshore.Dynamics.Numerics;

/// <summary>L D L^T of a positive definite block matrix.</summary>
internal sealed class BlockLdl
{
    private readonly ComplexBlockLdl factor;

    private BlockLdl(BlockMatrix matrix)
    {
        Plan = new Elimination(matrix.Pattern);
        factor = ComplexBlockLdl.Factor(matrix, new BlockMatrix(matrix.Pattern), Plan);
        for (int i = 0; i < matrix.Size; i++)
        {
            (int node, int k) = (Plan.Node[i / 6], i % 6);
            double ratio = factor.Pivot(i / 6, k).Real / Math.Abs(matrix.Block(node, node)[7 * k]);
            if (!(ratio >= 1e-12))
                throw new SingularPivotException(6 * node + k, ratio < -1e-6);
            if (ratio < SmallestPivotRatio)
                (SmallestPivotRatio, SmallestPivotIndex) = (ratio, 6 * node + k);
        }
    }

    public Elimination Plan { get; }

    public double SmallestPivotRatio { get; } = 1;

    public int SmallestPivotIndex { get; }

    public static BlockLdl Factor(BlockMatrix matrix, RunOptions run) => new(matrix);

    public void Solve(Panel rightHandSides, RunOptions run) =>
        factor.Solve(rightHandSides, Panel.Create(rightHandSides.Rows, rightHandSides.Columns));
}
