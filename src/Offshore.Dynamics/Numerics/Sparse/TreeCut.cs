using System.Runtime.CompilerServices;

namespace Offshore.Dynamics.Numerics;

/// <summary>
/// Cuts the elimination tree into subtrees, which threads can take in any order, and a top, which one thread takes
/// after them. The cut depends on the pattern alone.
/// </summary>
internal sealed class TreeCut
{
    private const int Tasks = 16;
    private const int SmallestTask = 400;
    private const double TopShare = 0.08;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public TreeCut(MinimumDegree ordering)
    {
        int[] order = ordering.Order;
        int n = order.Length;
        int[] step = new int[n];
        int[] parent = new int[n];
        int[] weight = new int[n + 1];
        for (int j = 0; j < n; j++)
            step[order[j]] = j;
        for (int j = 0; j < n; j++)
        {
            ReadOnlySpan<int> neighbours = ordering.Neighbours(order[j]);
            parent[j] = n;
            foreach (int neighbour in neighbours)
                parent[j] = Math.Min(parent[j], step[neighbour]);
            weight[j] += 1 + neighbours.Length;
            weight[parent[j]] += weight[j];
        }

        // The top is every node with more than `limit` blocks under it. Smaller subtrees are not worth a large top.
        int task = Math.Max(ordering.Blocks / Tasks, SmallestTask);
        int limit = task;
        while (TopWeight(ordering, weight, limit) > TopShare * ordering.Blocks)
            limit += limit / 4;

        int[] subtree = step;
        int count = 0;
        for (int j = 0; j < n; j++)
            subtree[j] = weight[j] <= limit && (parent[j] == n || weight[parent[j]] > limit) ? count++ : -1;
        SubtreeStart = new int[count + 1];
        int[] blocks = new int[count];
        int[] filled = new int[count + 1];
        int[] lean = new int[count + 1];
        for (int j = n - 1; j >= 0; j--)
        {
            if (subtree[j] >= 0)
                blocks[subtree[j]] = weight[j];
            else
                subtree[j] = weight[j] > limit ? count : subtree[parent[j]];
            filled[subtree[j]]++;
            lean[subtree[j]] += 2 * order[j] < n ? -1 : 1;
        }
        for (int s = 0; s < count; s++)
            SubtreeStart[s + 1] = SubtreeStart[s] + filled[s];
        SubtreeStart.CopyTo(filled, 0);
        Order = parent;
        for (int j = 0; j < n; j++)
            Order[filled[subtree[j]]++] = order[j];
        Groups = Group(blocks, lean, task);
    }

    /// <summary>The nodes, subtree by subtree and then the top: an order with the same fill.</summary>
    public int[] Order { get; }

    /// <summary>Where each subtree starts in <see cref="Order"/>; the last entry is where the top does.</summary>
    public int[] SubtreeStart { get; }

    /// <summary>
    /// Runs of subtrees, each one task. They are laid out for <see cref="Workers.FromBothEnds"/>: the heaviest at the
    /// ends, and those whose nodes are mostly among the first half toward the start.
    /// </summary>
    public (int First, int End)[] Groups { get; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int TopWeight(MinimumDegree ordering, int[] weight, int limit)
    {
        int total = 0;
        for (int j = 0; j < ordering.Order.Length; j++)
            total += weight[j] > limit ? 1 + ordering.Neighbours(ordering.Order[j]).Length : 0;
        return total;
    }

    private static (int First, int End)[] Group(int[] blocks, int[] lean, int task)
    {
        List<int> starts = [0];
        List<int> keys = [];
        for (int s = 0, sum = 0, side = 0; s < blocks.Length; s++)
        {
            sum = sum + blocks[s];
            side = side + lean[s];
            if (s + 1 < blocks.Length && sum + blocks[s + 1] <= task)
                continue;
            starts.Add(s + 1);
            keys.Add(side < 0 ? -sum : sum);
            sum = 0;
            side = 0;
        }
        int[] rank = [.. Enumerable.Range(0, keys.Count)];
        Array.Sort(keys.ToArray(), rank);
        var groups = new (int First, int End)[rank.Length];
        for (int g = 0; g < rank.Length; g++)
            groups[g] = (starts[rank[g]], starts[rank[g] + 1]);
        return groups;
    }
}
