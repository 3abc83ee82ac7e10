using System.Runtime.CompilerServices;

namespace Offshore.Dynamics.Numerics;

/// <summary>
/// Says which 6 x 6 blocks of a symmetric matrix are stored. The rows are compressed, and hold both triangles and every
/// diagonal block.
/// </summary>
internal sealed class BlockPattern
{
    private BlockPattern(int[] rowStart, int[] column)
    {
        RowStart = rowStart;
        Column = column;
    }

    public int NodeCount => RowStart.Length - 1;

    public int[] RowStart { get; }

    /// <summary>Each block's column, rising within a row.</summary>
    public int[] Column { get; }

    /// <summary>Creates the pattern of a graph. Repeated edges and loops are allowed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static BlockPattern FromEdges(int nodeCount, ReadOnlySpan<(int A, int B)> edges)
    {
        int[] start = new int[nodeCount + 1];
        foreach ((int a, int b) in edges)
        {
            start[a + 1]++;
            start[b + 1]++;
        }
        for (int node = 0; node < nodeCount; node++)
            start[node + 1] += start[node] + 1;

        int[] column = new int[start[nodeCount]];
        int[] filled = start[..nodeCount];
        for (int node = 0; node < nodeCount; node++)
            column[filled[node]++] = node;
        foreach ((int a, int b) in edges)
        {
            column[filled[a]++] = b;
            column[filled[b]++] = a;
        }

        int kept = 0;
        for (int node = 0; node < nodeCount; node++)
        {
            Span<int> row = column.AsSpan(start[node]..filled[node]);
            row.Sort();
            start[node] = kept;
            foreach (int neighbour in row)
            {
                if (kept == start[node] || column[kept - 1] != neighbour)
                    column[kept++] = neighbour;
            }
        }
        start[nodeCount] = kept;
        return new BlockPattern(start, column[..kept]);
    }

    /// <summary>Gives the place of a stored block among all blocks, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining | MethodImplOptions.AggressiveOptimization)]
    public int IndexOf(int row, int column)
    {
        for (int at = RowStart[row], end = RowStart[row + 1]; at < end; at++)
        {
            if (Column[at] == column)
                return at;
        }
        return -1;
    }
}
