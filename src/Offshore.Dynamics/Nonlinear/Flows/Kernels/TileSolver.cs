using System.Runtime.CompilerServices;
using Offshore.Dynamics.Numerics;
using Floats = System.Runtime.Intrinsics.Vector512<float>;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>Takes a tile through its flow to what the solvers keep of it. One thread uses it at a time.</summary>
internal sealed class TileSolver
{
    private readonly RecordModel model;
    private readonly IFlow flow;
    private readonly TileFlow signals;
    private readonly LaneArray<Floats> wet;

    public TileSolver(RecordModel model)
    {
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
        flow.FindMotion(tile, signals);
        bool alwaysWet = !model.Flow.MovingSurface || lowest > tile.HighestEdge;
        held.Set(tile, signals.Velocity, wet.Span, alwaysWet, firstSample);
    }

    /// <summary>Finds the <see cref="Excitation"/> of the tile that was solved last, which must not be dry.</summary>
    public void Excite(SiteTile tile, float[] randomShare, Span<ComplexFloats> force) =>
        new Excitation(model, tile, signals, wet.Span, force).Find(randomShare);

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
