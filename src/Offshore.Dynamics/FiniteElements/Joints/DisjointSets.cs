namespace Offshore.Dynamics.FiniteElements;

/// <summary>Indices that are gathered into sets, each known by its lowest index.</summary>
internal sealed class DisjointSets(int count)
{
    private readonly int[] parent = [.. Enumerable.Range(0, count)];

    public int Root(int index)
    {
        while (parent[index] != index)
        {
            parent[index] = parent[parent[index]];
            index = parent[index];
        }
        return index;
    }

    public void Join(int first, int second)
    {
        int a = Root(first);
        int b = Root(second);
        parent[Math.Max(a, b)] = Math.Min(a, b);
    }
}
