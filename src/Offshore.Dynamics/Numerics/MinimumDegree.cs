namespace Offshore.Dynamics.Numerics;

/// <summary>The symbolic phase: an order of elimination, and the blocks of L below the diagonal by columns.</summary>
internal sealed class Elimination
{
    public Elimination(BlockPattern pattern)
    {
        int n = pattern.NodeCount;
        var graph = new HashSet<int>[n];
        var queue = new PriorityQueue<int, (int, int)>();
        for (int i = 0; i < n; i++)
        {
            graph[i] = [.. pattern.Column[pattern.RowStart[i]..pattern.RowStart[i + 1]]];
            graph[i].Remove(i);
            queue.Enqueue(i, (graph[i].Count, i));
        }
        (Node, Position, Start) = (new int[n], new int[n], new int[n + 1]);
        Array.Fill(Position, -1);
        for (int j = 0; queue.TryDequeue(out int node, out var key);)
        {
            if (Position[node] >= 0 || key.Item1 != graph[node].Count)
                continue;
            (Node[j], Position[node], Start[j + 1]) = (node, j, Start[j] + graph[node].Count);
            j++;
            foreach (int other in graph[node])
            {
                graph[other].UnionWith(graph[node]);
                graph[other].Remove(other);
                graph[other].Remove(node);
                queue.Enqueue(other, (graph[other].Count, other));
            }
        }
        Row = [.. Node.SelectMany(node => graph[node].Select(other => Position[other]).Order())];
    }

    public int[] Node { get; }

    public int[] Position { get; }

    public int[] Start { get; }

    public int[] Row { get; }
}
