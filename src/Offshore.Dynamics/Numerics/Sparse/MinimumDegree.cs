using System.Runtime.CompilerServices;

namespace Offshore.Dynamics.Numerics;

/// <summary>
/// Orders the nodes by minimum degree, on the explicit elimination graph. Merging two lists of neighbours costs a few
/// integer operations for each 6 x 6 product that the factor will need, so a quotient graph would gain nothing.
/// </summary>
internal sealed class MinimumDegree
{
    private readonly int[] first;
    private readonly int[] degree;
    private readonly int[] room;

    // One ring of nodes for each degree; entry n + d is the head of ring d.
    private readonly int[] next;
    private readonly int[] previous;
    private int[] lists;
    private int used;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public MinimumDegree(BlockPattern pattern)
    {
        int n = pattern.NodeCount;
        first = new int[n];
        degree = new int[n];
        room = new int[n];
        Order = new int[n];
        next = new int[2 * n];
        previous = new int[2 * n];
        lists = new int[pattern.Column.Length];
        for (int head = n; head < 2 * n; head++)
            next[head] = previous[head] = head;
        for (int node = n - 1; node >= 0; node--)
        {
            first[node] = used;
            for (int at = pattern.RowStart[node]; at < pattern.RowStart[node + 1]; at++)
            {
                if (pattern.Column[at] != node)
                    lists[used++] = pattern.Column[at];
            }
            room[node] = degree[node] = used - first[node];
            Enqueue(node);
        }

        int[] merged = new int[n];
        for (int step = 0, lowest = 0; step < n; step++, lowest = Math.Max(lowest - 1, 0))
        {
            while (next[n + lowest] >= n)
                lowest++;
            int node = Order[step] = next[n + lowest];
            Dequeue(node);
            Blocks += 1 + degree[node];
            // The nodes that are left have at least this degree, which bounds their fill from below.
            if ((Blocks + (long)lowest * lowest / 2) * BlockMatrix.Area > Limits.DenseEntries)
                throw new InputException(
                    $"the model is too densely connected: its factor needs over {Limits.DenseEntries} numbers"
                );
            for (int k = degree[node] - 1; k >= 0; k--)
                Absorb(lists[first[node] + k], node, merged);
        }
    }

    /// <summary>The nodes in the order of their elimination.</summary>
    public int[] Order { get; }

    /// <summary>The blocks in the factor, with those on the diagonal.</summary>
    public int Blocks { get; }

    /// <summary>Gives the nodes that were joined to this one when it was eliminated.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> Neighbours(int node) => lists.AsSpan(first[node], degree[node]);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Absorb(int node, int eliminated, int[] merged)
    {
        ReadOnlySpan<int> own = Neighbours(node);
        ReadOnlySpan<int> gained = Neighbours(eliminated);
        int count = 0;
        for (int i = 0, j = 0; i < own.Length || j < gained.Length; )
        {
            int a = i < own.Length ? own[i] : int.MaxValue;
            int b = j < gained.Length ? gained[j] : int.MaxValue;
            int least = Math.Min(a, b);
            i += a == least ? 1 : 0;
            j += b == least ? 1 : 0;
            if (least != node && least != eliminated)
                merged[count++] = least;
        }
        if (count > room[node])
        {
            first[node] = used;
            room[node] = 2 * count;
            used += 2 * count;
            if (used > lists.Length)
                Array.Resize(ref lists, used + used / 2);
        }
        for (int k = 0, at = first[node]; k < count; k++)
            lists[at + k] = merged[k];
        degree[node] = count;
        Dequeue(node);
        Enqueue(node);
    }

    // Nodes along a member go newest first, which walks the member in memory order. Joints go oldest first,
    // which works inward from both ends of a tower and so gives the tree two branches.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Enqueue(int node)
    {
        int head = Order.Length + degree[node];
        int before = degree[node] <= 2 ? head : previous[head];
        int after = next[before];
        previous[node] = before;
        next[node] = after;
        next[before] = node;
        previous[after] = node;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Dequeue(int node) => (next[previous[node]], previous[next[node]]) = (next[node], previous[node]);
}
