using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Offshore.Dynamics.Numerics;

/// <summary>A symmetric sparse matrix of row-major 6 x 6 blocks, with both triangles stored.</summary>
internal sealed class BlockMatrix(BlockPattern pattern, RunOptions? run = null)
{
    public const int Side = 6;
    public const int Area = Side * Side;

    public BlockPattern Pattern { get; } = pattern;

    public double[] Values { get; } = Zeros(Area * pattern.Column.Length, run ?? RunOptions.Default.Serial);

    public int Size => Side * Pattern.NodeCount;

    public Span<double> Block(int row, int column) => Values.AsSpan(Area * Pattern.IndexOf(row, column), Area);

    /// <summary>Adds to a stored block six rows of entries that lie <paramref name="stride"/> apart.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(int row, int column, ReadOnlySpan<double> entries, int stride = Side)
    {
        Span<double> block = Block(row, column);
        for (int i = 0; i < Side; i++)
        {
            Span<double> sum = block.Slice(Side * i, Side);
            ReadOnlySpan<double> part = entries.Slice(stride * i, Side);
            (Vector256.Create<double>(sum) + Vector256.Create(part)).CopyTo(sum);
            (Vector128.Create<double>(sum[4..]) + Vector128.Create(part[4..])).CopyTo(sum[4..]);
        }
    }

    /// <summary>Sets y to this matrix times x. The two must not overlap.</summary>
    public void Multiply(MatrixView x, MatrixView y, RunOptions run)
    {
        if (x.Rows != Size || y.Rows != Size || x.Columns != y.Columns)
            throw new ArgumentException($"({Size} x {Size})({x.Rows} x {x.Columns}) is not {y.Rows} x {y.Columns}");
        int nodes = Pattern.NodeCount;
        int share = Math.Max(nodes / 32 + 1, 2048 / Math.Max(x.Columns, 8) + 1);
        Workers.FromBothEnds((nodes + share - 1) / share, run, task =>
        {
            for (int left = 0, width; left < x.Columns; left += width)
            {
                BlockKernel kernel = BlockKernel.Widest(x.Columns - left, out width);
                int first = task * share;
                kernel.Multiply(
                    this,
                    first,
                    Math.Min(first + share, nodes),
                    x.SliceColumns(left, width),
                    y.SliceColumns(left, width)
                );
            }
        });
    }

    // A fresh page that is read before it is written faults twice.
    private static double[] Zeros(int length, RunOptions run)
    {
        const int Share = 1 << 16;
        double[] values = HugePages.Advise(GC.AllocateUninitializedArray<double>(length));
        Workers.FromBothEnds((length + Share - 1) / Share, run, task =>
            Array.Clear(values, task * Share, Math.Min(Share, length - task * Share))
        );
        return values;
    }
}
