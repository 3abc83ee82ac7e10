using System.Runtime.CompilerServices;
using Offshore.Dynamics.Numerics;
using Floats = System.Runtime.Intrinsics.Vector512<float>;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>Takes a tile through its flow to what the solvers keep of it. One thread uses it at a time.</summary>
internal sealed class TileSolver
{
    private readonly RecordModel model;
    private readonly bool everySample;
    private readonly IFlow flow;
    private readonly TileFlow signals;
    private readonly LaneArray<Floats> wet;

    /// <param name="model">The sites and the times.</param>
    /// <param name="everySample">
    /// Whether to find the flow even while a tile is dry, so that it can be interpolated.
    /// </param>
    public TileSolver(RecordModel model, bool everySample)
    {
        this.everySample = everySample;
        this.model = model;
        flow = new RandomSeaFlow(model);
        if (model.Flow.Embedded?.Wave is not null)
            flow = new EmbeddedWaveFlow(model, flow);
        signals = new TileFlow(model.Samples);
        wet = new LaneArray<Floats>(model.Samples);
        wet.Span.Fill(Floats.One);
    }

    /// <summary>Finds the flow at a tile, and keeps what the drag needs of it from one sample on.</summary>
    public void Solve(SiteTile tile, RecordWaves waves, HeldFlow held, int firstSample)
    {
        flow.FindSurface(tile, waves, signals);
        (float lowest, float highest) = model.Flow.MovingSurface ? Submerge(tile) : (0, 0);
        if (tile.LowestEdge > Math.Max(highest, 0))
        {
            held.SetDry();
            return;
        }
        if (model.Flow.MovingSurface && !everySample)
            MarkReached(tile);
        flow.FindMotion(tile, signals);
        bool alwaysWet = !model.Flow.MovingSurface || lowest > tile.HighestEdge;
        held.Set(tile, signals, wet.Span, alwaysWet, firstSample);
    }

    /// <summary>
    /// Finds the <see cref="Excitation"/> of the tile that was solved last, and the blocks in which it has any.
    /// </summary>
    public void Excite(SiteTile tile, float[] randomShare, Span<ComplexFloats> force, bool[] blocks)
    {
        // Under still water a site has a force even while it is dry: it loses its linear load, or its pressure.
        signals.Reached.CopyTo(blocks, 0);
        if (tile.LowestEdge < 0)
            Array.Fill(blocks, true);
        new Excitation(model, tile, signals, wet.Span, force).Find(randomShare, blocks);
    }

    // A slam spreads over a sample more on each side.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MarkReached(SiteTile tile)
    {
        Span<Floats> surface = signals.Surface;
        Floats edge = FloatMath.All((float)tile.LowestEdge);
        int margin = model.Flow.Slamming ? 1 : 0;
        for (int block = 0; block < signals.Reached.Length; block++)
        {
            Floats highest = edge;
            for (int i = -margin; i < TileWork.Block + margin; i++)
                highest = FloatMath.Max(highest, surface[(block * TileWork.Block + i) & (surface.Length - 1)]);
            signals.Reached[block] = highest != edge;
        }
    }

    // Each site carries the wet share of its cell, so a member is loaded exactly up to the surface.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (float Lowest, float Highest) Submerge(SiteTile tile)
    {
        Span<Floats> surface = signals.Surface;
        Span<Floats> share = wet.Span;
        Floats bottom = tile.Bottom;
        Floats perMetre = Floats.One / tile.CellHeight;
        Floats lowest = surface[0];
        Floats highest = surface[0];
        for (int i = 0; i < share.Length; i++)
        {
            share[i] = FloatMath.Clamp(perMetre * (surface[i] - bottom), 0, 1);
            lowest = FloatMath.Min(lowest, surface[i]);
            highest = FloatMath.Max(highest, surface[i]);
        }
        return (-FloatMath.Greatest(-lowest), FloatMath.Greatest(highest));
    }
}
