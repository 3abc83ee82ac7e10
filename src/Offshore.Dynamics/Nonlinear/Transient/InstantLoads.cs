using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>
/// The water's full load at one instant, between a record's samples. Its tables have the points along a row, padded to whole vectors,
/// and a row for each of <see cref="FlowTable"/>'s channels.
/// </summary>
internal sealed class InstantLoads
{
    // A cubic runs through this many samples.
    private const int Taps = 4;
    private const int Water = 0;
    private const int Own = 1;
    private const int Inertia = 2;
    private const int Relative = 3;
    private const int DragExcess = 4;
    private const int InertiaExcess = 5;

    private readonly RecordModel model;
    private readonly FlowTable flow;
    private readonly MatrixView[] samples;
    private readonly MatrixView now;
    private readonly MatrixView coefficients;
    private readonly MatrixView shapes;
    private readonly MatrixView motion;
    private readonly MatrixView forces;
    private readonly MatrixView inertia;
    private readonly double[] inertiaNow;
    private readonly int width;
    private int newest = -2;

    public InstantLoads(RecordModel model, SeaRealisation sea, RunOptions run, int budget)
    {
        this.model = model;
        flow = new FlowTable(model, allPoints: true, run, budget);
        DragPoints points = model.Drag;
        flow.Start(sea);
        int count = points.Points.Count;
        int rows = model.Modes + model.Quantities;
        width = (count / ComplexLanes.Count + 1) * ComplexLanes.Count;
        samples = [.. Enumerable.Range(0, Taps).Select(_ => MatrixView.Create(flow.Channels, width))];
        now = MatrixView.Create(flow.Channels, width);
        coefficients = MatrixView.Create(6, width);
        shapes = MatrixView.Create(rows, 2 * width);
        motion = MatrixView.Create(1, 2 * width);
        forces = MatrixView.Create(1, 2 * width);
        inertia = MatrixView.Create(rows, model.Samples);
        inertiaNow = new double[rows];
        for (int point = 0; point < count; point++)
        {
            coefficients[Water, point] = points.Loads.Drag[point];
            coefficients[Inertia, point] = points.Loads.Inertia[point];
            coefficients[DragExcess, point] = points.Points.All[point].Cylinder.DragShares.Excess;
            coefficients[InertiaExcess, point] = points.Points.All[point].Cylinder.InertiaShares.Excess;
            (coefficients[Own, point], coefficients[Relative, point]) = points.Independent[point]
                ? (points.MotionDrag[point], 0)
                : (0, 1);
            for (int row = 0; row < rows; row++)
            {
                for (int axis = 0, at = 2 * point; axis < 2; axis++, at++)
                    shapes[row, axis * width + point] =
                        row < model.Modes ? points.Basis.AtPoints[at, row] : model.OnDrag[row - model.Modes, at];
            }
        }

        var linear = new FixedStructureLoads(model, run);
        var fft = new Fft(model.Samples);
        linear.Fill(sea);
        for (int row = 0; row < rows; row++)
            linear.Inertia.Synthesise(row, fft).CopyTo(inertia.Row(row));
        model.Forcing?.AddRandom(sea, inertia);
    }

    /// <summary>
    /// Moves on to a fraction of the way from a sample to the next, with the water's motion scaled by <paramref name="share"/>.
    /// </summary>
    public void MoveTo(int sample, double fraction, double share)
    {
        while (newest < sample + 2)
            Read(++newest);
        double a = fraction + 1;
        double b = fraction;
        double c = fraction - 1;
        double d = fraction - 2;
        ReadOnlySpan<double> weights = [-b * c * d / 6, a * c * d / 2, -a * b * d / 2, a * b * c / 6];
        now.Clear();
        Array.Clear(inertiaNow);
        model.Forcing?.AddGiven((sample + fraction) * model.TimeStep, inertiaNow);
        for (int tap = 0; tap < Taps; tap++)
        {
            int at = (sample - 1 + tap) & (model.Samples - 1);
            for (int channel = 0; channel < flow.Channels; channel++)
                Spans.Add(
                    now.Row(channel),
                    weights[tap] * (channel == FlowTable.Wet ? 1 : share),
                    samples[at % Taps].Row(channel)
                );
            for (int row = 0; row < inertiaNow.Length; row++)
                inertiaNow[row] += share * weights[tap] * inertia[row, at];
        }
    }

    /// <summary>The loads for the modes' velocities: on the modes, and on the quantities too if there is room.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Evaluate(double[] velocities, Span<double> loads)
    {
        motion.Clear();
        for (int mode = 0; mode < velocities.Length; mode++)
            Spans.Add(motion.Row(0), velocities[mode], shapes.Row(mode));
        Span<Vector512<double>> u = Spans.Vectors(motion.Row(0));
        Span<Vector512<double>> f = Spans.Vectors(forces.Row(0));
        for (int i = 0, count = width / ComplexLanes.Count; i < count; i++)
        {
            ComplexLanes water = new(At(now, 0, i), At(now, 1, i));
            ComplexLanes own = new(u[i], u[count + i]);
            ComplexLanes force =
                At(coefficients, Water, i) * Morison.Quadratic(water - At(coefficients, Relative, i) * own)
                - At(coefficients, Own, i) * Morison.Quadratic(own);
            force = ByAxis(At(coefficients, DragExcess, i), force);
            if (model.Drag.Stretched)
            {
                ComplexLanes acceleration = new(
                    At(now, FlowTable.Acceleration, i),
                    At(now, FlowTable.Acceleration + 1, i)
                );
                force =
                    Vector512.Max(At(now, FlowTable.Wet, i), default) * force
                    + At(coefficients, Inertia, i) * ByAxis(At(coefficients, InertiaExcess, i), acceleration);
            }
            f[i] = force.Real;
            f[count + i] = force.Imaginary;
        }
        for (int row = 0; row < loads.Length; row++)
            loads[row] = inertiaNow[row] + Spans.Dot(shapes.Row(row), forces.Row(0));
    }

    /// <summary>By point, how the force of the last <see cref="Evaluate"/> falls with the point's velocity, kg/s.</summary>
    public Symmetric2[] Tangents() =>
        [
            .. Enumerable
                .Range(0, model.Drag.Points.Count)
                .Select(point =>
                {
                    double y = motion[0, point];
                    double z = motion[0, width + point];
                    Symmetric2 tangent = model.Drag.Independent[point]
                        ? coefficients[Own, point] * Morison.QuadraticTangent(y, z)
                        : coefficients[Water, point] * Morison.QuadraticTangent(now[0, point] - y, now[1, point] - z);
                    tangent = model.Drag.Points.All[point].Cylinder.DragShares.Weigh(tangent);
                    return (model.Drag.Stretched ? Math.Max(now[FlowTable.Wet, point], 0) : 1) * tangent;
                }),
        ];

    // As Morison.ByAxis, with another point in each lane.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ComplexLanes ByAxis(Vector512<double> excess, ComplexLanes force) =>
        force + excess * new ComplexLanes(force.Real, -force.Imaginary);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<double> At(in MatrixView table, int row, int vector) =>
        Spans.Vectors(table.Row(row))[vector];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Read(int sample)
    {
        int at = sample & (model.Samples - 1);
        int chunk = at / FlowTable.Chunk;
        int held = chunk % flow.Chunks;
        flow.Fill(0, chunk - held);
        MatrixView target = samples[at % Taps];
        for (int point = 0; point < model.Drag.Points.Count; point++)
        {
            Span<float> channels = flow.At(point, held);
            for (int channel = 0; channel < target.Rows; channel++)
                target[channel, point] = channels[channel * FlowTable.Chunk + at % FlowTable.Chunk];
        }
    }
}
