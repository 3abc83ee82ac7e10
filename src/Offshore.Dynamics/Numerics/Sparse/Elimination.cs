using System.Runtime.CompilerServices;

namespace Offshore.Dynamics.Numerics;

/// <summary>
/// The symbolic phase of a block factorisation, shared by every matrix of one pattern. Step j eliminates one node, and
/// owns one row of blocks of the upper factor: its diagonal block, then those of its later neighbours.
/// </summary>
/// <remarks>
/// A subtree never writes to the top. It has a slot of its own for each top node that it touches (the later neighbours
/// of its root), and the slots are added to the top in a fixed order, so the numbers do not depend on which thread took
/// which subtree.
/// </remarks>
internal sealed class Elimination
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Elimination(BlockPattern pattern)
    {
        var ordering = new MinimumDegree(pattern);
        var cut = new TreeCut(ordering);
        Pattern = pattern;
        SubtreeStart = cut.SubtreeStart;
        Groups = cut.Groups;
        int n = pattern.NodeCount;
        int[] order = cut.Order;
        int[] position = new int[n];
        int[] place = ordering.Order;
        Start = new int[n + 1];
        Step = new int[ordering.Blocks];
        Node = new int[ordering.Blocks];
        for (int j = 0; j < n; j++)
            position[order[j]] = j;
        for (int j = 0, at = 0; j < n; Start[++j] = at)
        {
            Step[at++] = j;
            foreach (int neighbour in ordering.Neighbours(order[j]))
                Step[at++] = position[neighbour];
            if (at - Start[j] > 3 || (at - Start[j] == 3 && Step[at - 2] > Step[at - 1]))
                Step.AsSpan(Start[j]..at).Sort();
            for (int k = Start[j]; k < at; k++)
                Node[k] = order[Step[k]];
        }

        SlotStart = new int[SubtreeStart.Length];
        CornerStart = new int[SubtreeStart.Length];
        Slot = new int[ordering.Blocks];
        Slot.AsSpan().Fill(-1);
        for (int s = 0; s + 1 < SubtreeStart.Length; s++)
        {
            int end = SubtreeStart[s + 1];
            int border = Start[end - 1] + 1;
            int slots = Start[end] - border;
            SlotStart[s + 1] = SlotStart[s] + slots;
            CornerStart[s + 1] = CornerStart[s] + slots * (slots + 1) / 2;
            for (int k = 0; k < slots; k++)
                place[Step[border + k]] = SlotStart[s] + k;
            for (int at = Start[SubtreeStart[s]]; at < Start[end]; at++)
                Slot[at] = Step[at] < end ? -1 : place[Step[at]];
        }
    }

    public BlockPattern Pattern { get; }

    public int Steps => Start.Length - 1;

    /// <summary>Each step's first block.</summary>
    public int[] Start { get; }

    /// <summary>For each block, the step that eliminates its column; rising within a row.</summary>
    public int[] Step { get; }

    /// <summary>For each block, its column's node.</summary>
    public int[] Node { get; }

    /// <summary>For each block that joins a subtree to the top, its column's slot; otherwise -1.</summary>
    public int[] Slot { get; }

    /// <inheritdoc cref="TreeCut.SubtreeStart"/>
    public int[] SubtreeStart { get; }

    /// <inheritdoc cref="TreeCut.Groups"/>
    public (int First, int End)[] Groups { get; }

    /// <summary>Each subtree's first slot.</summary>
    public int[] SlotStart { get; }

    /// <summary>
    /// Where each subtree's corner starts: the blocks, one for each pair of its slots, that it adds to the top.
    /// </summary>
    public int[] CornerStart { get; }

    /// <summary>The first step of the top.</summary>
    public int Top => SubtreeStart[^1];

    /// <summary>Gives the block whose column is the subtree's first slot; the other slots follow it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Border(int subtree) => Start[SubtreeStart[subtree + 1] - 1] + 1;
}
