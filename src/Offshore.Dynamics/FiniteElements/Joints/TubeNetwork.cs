namespace Offshore.Dynamics.FiniteElements;

/// <summary>Which ends meet at each node, and which of them continue each other into runs.</summary>
internal sealed class TubeNetwork
{
    private readonly TubeEnd[] all;
    private readonly int[] nodes;
    private readonly ILookup<int, TubeEnd> byNode;
    private readonly TubeEnd?[] continuations;
    private readonly TubeRun[] runs;

    /// <param name="all">Two ends for each of the frame's lines.</param>
    /// <param name="nodes">The node of each end.</param>
    /// <param name="present">The ends that count, both of a line or neither.</param>
    /// <param name="tubesOnly">Whether a run stops at a line that is not a tube.</param>
    public TubeNetwork(TubeEnd[] all, int[] nodes, IEnumerable<TubeEnd> present, bool tubesOnly)
    {
        this.all = all;
        this.nodes = nodes;
        Ends = [.. present];
        byNode = Ends.ToLookup(NodeOf);
        continuations = new TubeEnd?[all.Length];
        foreach (IEnumerable<TubeEnd> node in byNode)
            Pair([.. node.Where(end => !tubesOnly || end.Tube is not null)]);

        // Runs are traced from their tips. What then remains is closed rings.
        runs = new TubeRun[all.Length];
        foreach (TubeEnd end in Ends.OrderBy(end => Continuation(end) is not null))
        {
            if (runs[end.Index] is null)
                Trace(end);
        }
    }

    public TubeEnd[] Ends { get; }

    public int NodeOf(TubeEnd end) => nodes[end.Index];

    /// <summary>The ends at the node of an end.</summary>
    public IEnumerable<TubeEnd> At(TubeEnd end) => byNode[NodeOf(end)];

    /// <summary>The other ends at the same node.</summary>
    public IEnumerable<TubeEnd> Beside(TubeEnd end) => At(end).Where(other => other != end);

    /// <summary>The ends at the same node that are not in line with an end.</summary>
    public IEnumerable<TubeEnd> Across(TubeEnd end) => At(end).Where(other => !other.IsAlong(end));

    /// <summary>The other end of the same line.</summary>
    public TubeEnd Far(TubeEnd end) => all[end.Index ^ 1];

    /// <summary>The line that carries on straight beyond the node, if any.</summary>
    public TubeEnd? Continuation(TubeEnd end) => continuations[end.Index];

    public TubeRun RunOf(TubeEnd end) => runs[end.Index];

    // Where several could continue each other, as a leg and the pile in it, the most alike are paired first.
    private void Pair(TubeEnd[] ends)
    {
        var pairs =
            from a in ends
            from b in ends
            where a.Index < b.Index && a.Continues(b) && a.Line != b.Line
            orderby a.JointIndex != b.JointIndex, Math.Abs(a.Diameter - b.Diameter), a.Outward.Dot(b.Outward)
            select (a, b);
        foreach ((TubeEnd a, TubeEnd b) in pairs)
        {
            if (Continuation(a) is not null || Continuation(b) is not null)
                continue;
            continuations[a.Index] = b;
            continuations[b.Index] = a;
        }
    }

    private void Trace(TubeEnd first)
    {
        List<TubeEnd> ends = [first, Far(first)];
        while (Continuation(ends[^1]) is { } next && next != first)
            ends.AddRange([next, Far(next)]);
        var run = new TubeRun(ends);
        foreach (TubeEnd end in ends)
            runs[end.Index] = run;
    }
}
