using System.Runtime.CompilerServices;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>
/// A record's flow as the solvers use it. It holds the water's velocity at the sites, as much as fits a fixed budget,
/// and makes the rest again when it is needed. Every force that does not depend on the motion is summed into
/// <see cref="Loads"/> once. Tiles are made a batch at a time, whatever the number of threads.
/// </summary>
internal sealed class FlowTable
{
    /// <summary>The number of tiles in a batch.</summary>
    public const int Batch = 8;

    /// <summary>The numbers that are held by default, which take 256 MB.</summary>
    public const int DefaultBudget = 64_000_000;

    private const int ShortestWindow = 64;

    private readonly RecordModel model;
    private readonly RunOptions run;
    private readonly WorkspacePool<TileSolver> solvers;
    private readonly HeldFlow[] held;
    private readonly LaneArray<ComplexFloats>?[] excitation = new LaneArray<ComplexFloats>?[Batch];
    private readonly bool[][] excitedBlocks;
    private readonly float[] randomShare;

    // The last place for a batch serves every batch that has none of its own.
    private readonly (int Batch, int FirstSample)?[] places;
    private RecordWaves waves = null!;
    private int excited;

    /// <param name="model">The sites and the times.</param>
    /// <param name="allSites">Whether to hold every site for some of the time, or some sites for all of it.</param>
    /// <param name="run">Threads and cancellation.</param>
    /// <param name="budget">How many numbers to hold. It does not change the loads.</param>
    public FlowTable(RecordModel model, bool allSites, RunOptions run, int budget = DefaultBudget)
    {
        this.model = model;
        this.run = run;
        Batches = (Tiles.Length + Batch - 1) / Batch;
        int room = budget / (ComplexFloats.Count * (model.Flow.MovingSurface ? 3 : 2));
        Window = allSites
            ? Math.Clamp((room / Math.Max(Tiles.Length, 1)) & -ShortestWindow, ShortestWindow, model.Samples)
            : model.Samples;
        places = new (int, int)?[allSites ? Batches : Math.Min(Math.Max(room / Window / Batch, 1), Batches)];
        held = [.. Enumerable.Range(0, Batch * places.Length).Select(_ => new HeldFlow(Window))];
        solvers = new(run, () => new TileSolver(model, everySample: allSites));
        int signals = model.Modes + model.Quantities;
        Chunk = Math.Min(signals > 128 ? 64 : 256, model.Samples);
        excitedBlocks = [.. excitation.Select(_ => new bool[model.Samples / TileWork.Block])];
        randomShare = new float[model.Samples];
        bool hasLoads = !model.Flow.HasLinearInertia || model.Sites.HasAxialSites;
        Loads = hasLoads ? new SampleTable(model.Samples, signals) : null;
    }

    public int Batches { get; }

    /// <summary>The number of samples whose loads are summed as one task, and stay in the cache meanwhile.</summary>
    public int Chunk { get; }

    /// <summary>The number of samples that are held at once.</summary>
    public int Window { get; }

    /// <summary>
    /// By sample, the loads on the modes and the quantities beyond the drag and the linear inertia load. It is whole
    /// once each batch has been held, and null if there are no such loads.
    /// </summary>
    public SampleTable? Loads { get; }

    private SiteTile[] Tiles => model.Sites.Tiles;

    /// <summary>Takes up a record.</summary>
    /// <param name="incident">Its waves.</param>
    /// <param name="linear">Its linear loads.</param>
    public void Start(IncidentWaves incident, FixedStructureLoads linear)
    {
        waves = new RecordWaves(incident, model);
        Array.Clear(places);
        excited = 0;
        Loads?.Clear();
        for (int sample = 0; sample < model.Samples; sample++)
            randomShare[sample] = (float)(1 - incident.RegularShare(sample * model.TimeStep));
        if (incident.Regular is not null)
            FadeLinearLoads(linear);
        if (incident.Regular is not null || incident.Bound is not null)
            CompleteSurfaces(incident, linear);
    }

    /// <summary>
    /// Gives the flow of a batch's tiles from one sample on. A record's batches must first come in order.
    /// </summary>
    public ArraySegment<HeldFlow> Hold(int batch, int firstSample = 0)
    {
        int place = Math.Min(batch, places.Length - 1);
        var flows = new ArraySegment<HeldFlow>(held, place * Batch, Math.Min(Batch, Tiles.Length - batch * Batch));
        if (places[place] == (batch, firstSample))
            return flows;
        places[place] = (batch, firstSample);
        bool excites = batch == excited && Loads is not null;
        solvers.For(flows.Count, (slot, solver) =>
        {
            SiteTile tile = Tiles[batch * Batch + slot];
            solver.Solve(tile, waves, flows[slot], firstSample);
            if (excites && IsExcited(tile, flows[slot]))
                solver.Excite(tile, randomShare, (excitation[slot] ??= new(model.Samples)).Span, excitedBlocks[slot]);
        });
        if (excites && flows.Where((flow, slot) => IsExcited(Tiles[batch * Batch + slot], flow)).Any())
            Workers.For(model.Samples / Chunk, run, chunk => AddExcitation(batch, flows, chunk * Chunk));
        excited = Math.Max(excited, batch + 1);
        return flows;
    }

    private bool IsExcited(SiteTile tile, HeldFlow flow) =>
        !flow.IsDry && (tile.IsAxial || !model.Flow.HasLinearInertia);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddExcitation(int batch, ArraySegment<HeldFlow> flows, int first)
    {
        for (int slot = 0; slot < flows.Count; slot++)
        {
            int tile = batch * Batch + slot;
            if (!IsExcited(Tiles[tile], flows[slot]))
                continue;
            Span<ComplexFloats> forces = excitation[slot]!.Span;
            for (int start = first; start < first + Chunk; start += TileWork.Block)
            {
                if (excitedBlocks[slot][start / TileWork.Block])
                    model
                        .Sites.TileWork[tile]
                        .AddLoads(forces[start..], Loads!.Rows(start, TileWork.Block), Loads.Vectors);
            }
        }
    }

    // The random waves' inertia load, and its diffraction, give way to the regular wave.
    private void FadeLinearLoads(FixedStructureLoads linear)
    {
        var fft = new Fft(model.Samples);
        for (int row = 0; row < model.Modes + model.Quantities; row++)
        {
            Span<double> history = linear.Inertia.Synthesise(row, fft);
            for (int sample = 0; sample < history.Length; sample++)
                Loads!.Numbers(sample, 1)[row] = (float)((randomShare[sample] - 1) * history[sample]);
        }
    }

    // The linear part of a surface elevation is among the linear loads.
    private void CompleteSurfaces(IncidentWaves incident, FixedStructureLoads linear)
    {
        foreach ((int row, Vector3D place) in model.Surfaces)
        {
            Span<double> first = linear.Inertia.Synthesise(row, new Fft(model.Samples));
            TimeHistory whole = incident.Elevation(place, model.Samples);
            for (int sample = 0; sample < first.Length; sample++)
                Loads!.Numbers(sample, 1)[row] = (float)(whole.Values[sample] - first[sample]);
        }
    }
}
