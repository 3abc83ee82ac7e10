using System.Runtime.CompilerServices;
using Offshore.Dynamics.Numerics;
using Floats = System.Runtime.Intrinsics.Vector512<float>;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>
/// What the drag needs of one tile's flow, over a run of samples: the water's velocity and the wet shares.
/// </summary>
internal sealed class HeldFlow(int samples)
{
    private const int Block = TileWork.Block;

    // A record's flow is far larger than the caches, so it is fetched this many samples before it is needed.
    private const int Lookahead = 6 * Block;

    private LaneArray<ComplexFloats>? velocity;
    private LaneArray<Floats>? wet;
    private bool alwaysWet;

    /// <summary>Whether the surface never reaches the tile, so that it takes no force.</summary>
    public bool IsDry { get; private set; }

    /// <summary>By block of samples, whether the surface reaches the tile. The other blocks hold nothing.</summary>
    public bool[] Reached { get; } = new bool[samples / Block];

    public void SetDry() => IsDry = true;

    /// <summary>
    /// Keeps a run of a record's samples from the start of a block. It may pass the end, and go on from the start.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Set(SiteTile tile, TileFlow flow, Span<Floats> shares, bool isAlwaysWet, int first)
    {
        IsDry = false;
        alwaysWet = isAlwaysWet;
        Span<ComplexFloats> water = flow.Velocity;
        Span<ComplexFloats> keptWater = (velocity ??= new(samples)).Span;
        Span<Floats> keptShares = alwaysWet ? [] : (wet ??= new(samples)).Span;

        // A site that is loaded along its y axis alone feels nothing of the flow across that.
        ComplexFloats felt = ComplexFloats.All(1, tile.IsAxial ? 0 : 1);
        for (int i = 0; i < keptWater.Length; i++)
        {
            int sample = (first + i) & (water.Length - 1);
            Reached[i / Block] = flow.Reached[sample / Block];
            if (!Reached[i / Block])
                continue;
            keptWater[i] = water[sample].ByAxis(felt);
            if (!alwaysWet)
                keptShares[i] = shares[sample];
        }
    }

    /// <summary>Adds the loads of the drag over a run of samples.</summary>
    /// <param name="tile">The sites.</param>
    /// <param name="work">Their motion and their loads.</param>
    /// <param name="run">The samples, in whole blocks.</param>
    /// <param name="modal">The modes' velocities.</param>
    /// <param name="loads">The table to add to.</param>
    /// <param name="vectors">How many vectors of each of its rows are wanted.</param>
    /// <param name="forces">Room for one block.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddDrag(
        SiteTile tile,
        TileWork work,
        (int First, int Count) run,
        SampleTable modal,
        SampleTable loads,
        int vectors,
        Span<ComplexFloats> forces
    )
    {
        if (IsDry)
            return;
        Span<ComplexFloats> water = velocity!.Span;
        Span<Floats> shares = alwaysWet ? [] : wet!.Span;
        for (int start = run.First; start < run.First + run.Count; start += Block)
        {
            int ahead = Math.Min(start + Lookahead, water.Length - Block);
            if (Reached[ahead / Block])
            {
                velocity.Prefetch(ahead, Block);
                if (!alwaysWet)
                    wet!.Prefetch(ahead, Block);
            }
            if (!Reached[start / Block])
                continue;
            work.Move(modal.Numbers(start, Block), forces);
            for (int i = 0; i < Block; i++)
                forces[i] = tile.Drag(water[start + i], forces[i], shares.IsEmpty ? Floats.One : shares[start + i]);
            work.AddLoads(forces, loads.Rows(start, Block), vectors);
        }
    }

    /// <summary>Writes one sample's velocities, and its wet shares as the real parts, into a row of 32 each.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Read(int sample, MatrixView water, MatrixView shares)
    {
        bool dry = IsDry || !Reached[sample / Block];
        (dry ? default : velocity!.Span[sample]).Store(water, 0);
        Floats share =
            dry ? Floats.Zero
            : alwaysWet ? Floats.One
            : wet!.Span[sample];
        new ComplexFloats(share, Floats.Zero).Store(shares, 0);
    }
}
