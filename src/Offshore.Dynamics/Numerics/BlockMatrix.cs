namespace Offshore.Dynamics.Numerics;

/// <summary>A symmetric sparse matrix of row-major 6 x 6 blocks, with both triangles stored.</summary>
internal sealed class BlockMatrix(BlockPattern pattern)
{
    public const int Side = 6;
    public const int Area = Side * Side;

    public BlockPattern Pattern { get; } = pattern;

    public double[] Values { get; } = new double[Area * pattern.Column.Length];

    public int Size => Side * Pattern.NodeCount;

    public Span<double> Block(int row, int column) => Values.AsSpan(Area * Pattern.IndexOf(row, column), Area);

    /// <summary>y = this x. The two must not overlap.</summary>
    public void Multiply(Panel x, Panel y, RunOptions run)
    {
        if (x.Rows != Size || y.Rows != Size || x.Columns != y.Columns)
            throw new ArgumentException($"({Size} x {Size})({x.Rows} x {x.Columns}) is not {y.Rows} x {y.Columns}");
        int nodes = Pattern.NodeCount, share = Math.Max(nodes / 32 + 1, 2048 / Math.Max(x.Columns, 8) + 1);
        Workers.FromBothEnds((nodes + share - 1) / share, run, task =>
        {
            for (int left = 0, width; left < x.Columns; left += width)
            {
                BlockKernel kernel = BlockKernel.Widest(x.Columns - left, out width);
                int first = task * share;
                kernel.Multiply(this, first, Math.Min(first + share, nodes), x.SliceColumns(left, width), y.SliceColumns(left, width));
            }
        });
    }
}
