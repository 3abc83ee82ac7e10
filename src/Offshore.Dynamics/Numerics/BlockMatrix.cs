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

    /// <summary>y = this x.</summary>
    public void Multiply(Panel x, Panel y, RunOptions run) => Workers.For(Pattern.NodeCount, run.Serial, node =>
    {
        y.SliceRows(Side * node, Side).Clear();
        for (int at = Pattern.RowStart[node]; at < Pattern.RowStart[node + 1]; at++)
        {
            for (int entry = 0; entry < Area; entry++)
            {
                for (int column = 0; column < x.Columns; column++)
                    y[Side * node + entry / Side, column] += Values[Area * at + entry] * x[Side * Pattern.Column[at] + entry % Side, column];
            }
        }
    });
}
