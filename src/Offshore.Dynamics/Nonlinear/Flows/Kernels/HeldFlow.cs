using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Offshore.Dynamics.Numerics;
using Floats = System.Runtime.Intrinsics.Vector512<float>;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>What the drag needs of one tile's flow, over a run of samples: the water's velocity and the wet shares.</summary>
internal sealed class HeldFlow(int samples)
{
    private LaneArray<ComplexFloats>? velocity;
    private LaneArray<Floats>? wet;
    private bool alwaysWet;

    /// <summary>Whether the surface never reaches the tile, so that it takes no force.</summary>
    public bool IsDry { get; private set; }

    public void SetDry() => IsDry = true;

    /// <summary>Keeps a run of a record's samples, which may pass its end and go on from its start.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Set(SiteTile tile, Span<ComplexFloats> water, Span<Floats> shares, bool isAlwaysWet, int first)
    {
        IsDry = false;
        alwaysWet = isAlwaysWet;
        Span<ComplexFloats> kept = (velocity ??= new(samples)).Span;
        CopyRound(water, first, kept);
        if (!alwaysWet)
            CopyRound(shares, first, (wet ??= new(samples)).Span);
        for (int i = 0; tile.IsAxial && i < kept.Length; i++)
            kept[i] = new ComplexFloats(kept[i].Real, Floats.Zero);
    }

    /// <summary>Replaces the sites' velocities by the drag on them, for a row of 32 at each sample from the first on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ToDrag(SiteTile tile, int first, MatrixView motion)
    {
        if (IsDry)
        {
            motion.Clear();
            return;
        }
        Span<ComplexFloats> water = velocity!.Span.Slice(first, motion.Rows);
        Span<Floats> shares = alwaysWet ? [] : wet!.Span.Slice(first, motion.Rows);
        ref readonly DragLanes lower = ref tile.DragOf(0);
        ref readonly DragLanes upper = ref tile.DragOf(1);
        for (int i = 0; i < water.Length; i++)
        {
            Floats share = shares.IsEmpty ? Floats.One : shares[i];
            ComplexLanes early = lower.Force(water[i].Lower(), ComplexLanes.Load(motion, i, 0));
            ComplexLanes late = upper.Force(water[i].Upper(), ComplexLanes.Load(motion, i, ComplexLanes.Count));
            (Vector512.WidenLower(share) * early).Store(motion, i, 0);
            (Vector512.WidenUpper(share) * late).Store(motion, i, ComplexLanes.Count);
        }
    }

    /// <summary>Writes one sample's velocities, and its wet shares as the real parts, into a row of 32 each.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Read(int sample, MatrixView water, MatrixView shares)
    {
        Widen(IsDry ? default : velocity!.Span[sample], water, 0);
        Floats share =
            IsDry ? Floats.Zero
            : alwaysWet ? Floats.One
            : wet!.Span[sample];
        Widen(new ComplexFloats(share, Floats.Zero), shares, 0);
    }

    /// <summary>Writes sixteen pairs into a row of 32 in double precision.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Widen(ComplexFloats pairs, in MatrixView table, int row)
    {
        pairs.Lower().Store(table, row, 0);
        pairs.Upper().Store(table, row, ComplexLanes.Count);
    }

    private static void CopyRound<T>(Span<T> record, int first, Span<T> target)
    {
        int before = Math.Min(target.Length, record.Length - first);
        record.Slice(first, before).CopyTo(target);
        record[..(target.Length - before)].CopyTo(target[before..]);
    }
}
