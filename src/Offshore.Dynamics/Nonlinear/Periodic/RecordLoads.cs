using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>All of the water's load but the linear inertia load, over a whole record, for a given motion.</summary>
internal sealed class RecordLoads(RecordModel model, RunOptions run, int budget)
{
    private readonly FlowTable flow = new(model, allSites: false, run, budget);
    private readonly SampleTable modal = new(model.Samples, model.Modes);
    private readonly SampleTable drag = new(model.Samples, model.Modes + model.Quantities);
    private readonly WorkspacePool<LaneArray<ComplexFloats>> workspaces = new(run, () => new(TileWork.Block));

    /// <inheritdoc cref="FlowTable.Start"/>
    public void Start(IncidentWaves incident, FixedStructureLoads linear) => flow.Start(incident, linear);

    /// <param name="velocities">The modes' velocities, a row each.</param>
    /// <param name="loads">The table to add to: the modes' rows, and the quantities' if it has them.</param>
    public void AddLoads(MatrixView velocities, MatrixView loads)
    {
        int length = flow.Chunk;
        int chunks = model.Samples / length;
        int vectors = SampleTable.VectorsFor(loads.Rows);
        Workers.For(chunks, run, chunk =>
        {
            modal.SetFrom(velocities, chunk * length, length);
            drag.Rows(chunk * length, length).Clear();
        });
        for (int batch = 0; batch < flow.Batches; batch++)
        {
            ArraySegment<HeldFlow> flows = flow.Hold(batch);
            int firstTile = batch * FlowTable.Batch;
            workspaces.For(chunks, (chunk, forces) =>
            {
                for (int slot = 0; slot < flows.Count; slot++)
                {
                    SiteTile tile = model.Sites.Tiles[firstTile + slot];
                    TileWork work = model.Sites.TileWork[firstTile + slot];
                    flows[slot].AddDrag(tile, work, (chunk * length, length), modal, drag, vectors, forces.Span);
                }
            });
        }
        Workers.For(chunks, run, chunk =>
        {
            drag.AddTo(loads, chunk * length, length);
            flow.Loads?.AddTo(loads, chunk * length, length);
        });
    }
}
