using System.Runtime.CompilerServices;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>All of the water's load but the linear inertia load, over a whole record, for a given motion.</summary>
internal sealed class RecordLoads(RecordModel model, RunOptions run, int budget)
{
    private const int Chunk = FlowTable.Chunk;

    private readonly FlowTable flow = new(model, allSites: false, run, budget);
    private readonly MatrixView bySample = MatrixView.Create(model.Samples, model.Sites.Work.Columns);
    private readonly WorkspacePool<MatrixView> workspaces = new(run, () =>
        MatrixView.Create(Chunk, FlowTable.Batch * LoadSites.TileRows + ComplexLanes.Count)
    );

    /// <inheritdoc cref="FlowTable.Start"/>
    public void Start(IncidentWaves incident, FixedStructureLoads linear) => flow.Start(incident, linear);

    /// <param name="velocities">The modes' velocities, a row each.</param>
    /// <param name="loads">The table to add to: the modes' rows, and the quantities' if it has them.</param>
    public void AddLoads(MatrixView velocities, MatrixView loads)
    {
        MatrixView sums = bySample.SliceColumns(0, LoadSites.Padded(loads.Rows));
        sums.Clear();
        for (int batch = 0; batch < flow.Batches; batch++)
        {
            ArraySegment<HeldFlow> flows = flow.Hold(batch);
            if (flows.All(held => held.IsDry))
                continue;
            int firstTile = batch * FlowTable.Batch;
            workspaces.For(model.Samples / Chunk, (chunk, table) =>
                AddDrag(firstTile, flows, chunk * Chunk, velocities, table, sums)
            );
        }
        workspaces.For(model.Samples / Chunk, (chunk, _) =>
        {
            AddTransposed(sums, chunk * Chunk, loads);
            if (flow.Loads.Rows > 0)
                AddTransposed(flow.Loads, chunk * Chunk, loads);
        });
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddTransposed(MatrixView bySample, int first, MatrixView byRow)
    {
        for (int row = 0; row < byRow.Rows; row++)
        {
            Span<double> target = byRow.Row(row).Slice(first, Chunk);
            for (int i = 0; i < target.Length; i++)
                target[i] += bySample[first + i, row];
        }
    }

    private void AddDrag(
        int firstTile,
        ArraySegment<HeldFlow> flows,
        int firstSample,
        MatrixView velocities,
        MatrixView table,
        MatrixView sums
    )
    {
        LoadSites sites = model.Sites;
        int firstRow = firstTile * LoadSites.TileRows;
        MatrixView forces = table.SliceColumns(0, flows.Count * LoadSites.TileRows);
        MatrixView modal = velocities.SliceColumns(firstSample, Chunk);
        for (int slot = 0; slot < flows.Count; slot++)
        {
            MatrixView own = forces.SliceColumns(slot * LoadSites.TileRows, LoadSites.TileRows);
            Gemm.MultiplyTransposeA(modal, sites.MotionOf(firstTile + slot), own);
            flows[slot].ToDrag(sites.Tiles[firstTile + slot], firstSample, own);
        }
        MatrixView work = sites.Work.SliceRows(firstRow, forces.Columns).SliceColumns(0, sums.Columns);
        Gemm.Multiply(forces, work, sums.SliceRows(firstSample, Chunk), add: true);
    }
}
