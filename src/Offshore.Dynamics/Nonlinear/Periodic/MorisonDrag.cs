using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>The loads from the full drag, and from what stretching adds to the inertia, over a whole record for a given motion.</summary>
internal sealed class MorisonDrag(RecordModel model, RunOptions run, int budget)
{
    // Points whose motion and force stay in the first cache.
    private const int Tile = 32;
    private const int Chunk = FlowTable.Chunk;

    private readonly FlowTable flow = new(model, allPoints: false, run, budget);
    private readonly WorkspacePool<(MatrixView Velocities, MatrixView Forces, MatrixView Loads)> crew = new(run, () =>
        (
            MatrixView.Create(model.Modes, Chunk),
            MatrixView.Create(2 * Tile, Chunk),
            MatrixView.Create(model.Modes + model.Quantities, Chunk)
        )
    );

    public void Start(SeaRealisation sea) => flow.Start(sea);

    /// <param name="velocities">The modes', a row each.</param>
    /// <param name="loads">Added to: the modes' rows, and the quantities' if it has them.</param>
    public void AddLoads(MatrixView velocities, MatrixView loads)
    {
        for (int first = 0, count = model.Drag.Points.Count; first < count; first += flow.Points)
        {
            flow.Fill(first, 0);
            int held = Math.Min(flow.Points, count - first);
            crew.For(flow.Chunks, (chunk, own) =>
            {
                MatrixView sum = own.Loads.SliceRows(0, loads.Rows);
                MatrixView target = loads.SliceColumns(chunk * Chunk, Chunk);
                velocities.SliceColumns(chunk * Chunk, Chunk).CopyTo(own.Velocities);
                target.CopyTo(sum);
                for (int slot = 0; slot < held; slot += Tile)
                {
                    int row = 2 * (first + slot);
                    int rows = 2 * Math.Min(Tile, held - slot);
                    MatrixView shapes = model.Drag.Basis.AtPoints.SliceRows(row, rows);
                    MatrixView forces = own.Forces.SliceRows(0, rows);
                    Gemm.Multiply(shapes, own.Velocities, forces);
                    for (int i = 0; i < rows / 2; i++)
                        ToForce(first + slot + i, flow.At(slot + i, chunk), forces.Row(2 * i), forces.Row(2 * i + 1));
                    Gemm.MultiplyTransposeA(shapes, forces, sum.SliceRows(0, model.Modes), add: true);
                    if (loads.Rows > model.Modes)
                        Gemm.Multiply(
                            model.OnDrag.SliceColumns(row, rows),
                            forces,
                            sum.SliceRows(model.Modes, model.Quantities),
                            add: true
                        );
                }
                sum.CopyTo(target);
            });
        }
    }

    // Replaces a point's velocity by the force on it.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ToForce(int point, Span<float> water, Span<double> alongY, Span<double> alongZ)
    {
        DragPoints points = model.Drag;
        double drag = points.Loads.Drag[point];
        double own = points.MotionDrag[point];
        double inertia = points.Loads.Inertia[point];
        bool independent = points.Independent[point];
        bool stretched = points.Stretched;
        Cylinder cylinder = points.Points.All[point].Cylinder;
        Span<Vector512<double>> y = Spans.Vectors(alongY);
        Span<Vector512<double>> z = Spans.Vectors(alongZ);
        Span<Vector256<float>> channels = MemoryMarshal.Cast<float, Vector256<float>>(water);
        for (int i = 0; i < y.Length; i++)
        {
            ComplexLanes v = new(Read(channels, 0, i), Read(channels, 1, i));
            ComplexLanes u = new(y[i], z[i]);
            ComplexLanes force = independent
                ? drag * Morison.Quadratic(v) - own * Morison.Quadratic(u)
                : drag * Morison.Quadratic(v - u);
            force = Morison.ByAxis(cylinder.DragShares, force);
            if (stretched)
            {
                ComplexLanes acceleration = new(
                    Read(channels, FlowTable.Acceleration, i),
                    Read(channels, FlowTable.Acceleration + 1, i)
                );
                force =
                    Read(channels, FlowTable.Wet, i) * force
                    + Morison.ByAxis(cylinder.InertiaShares, inertia * acceleration);
            }
            y[i] = force.Real;
            z[i] = force.Imaginary;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<double> Read(Span<Vector256<float>> channels, int channel, int i) =>
        Vector512.WidenLower(channels[channel * (Chunk / ComplexLanes.Count) + i].ToVector512Unsafe());
}
