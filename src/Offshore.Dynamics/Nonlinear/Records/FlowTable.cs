using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>
/// The water's motion at a run of points over a run of times, as much as fits a fixed budget; the rest is made again when it is needed.
/// A point's channels are its velocity along y and z, current included, and with stretching the acceleration that it adds and the
/// wet share.
/// </summary>
internal sealed class FlowTable
{
    /// <summary>Samples that are stored together.</summary>
    public const int Chunk = 64;
    public const int Acceleration = 2;
    public const int Wet = 4;
    public const int StretchedChannels = 5;

    /// <summary>160 MB. Single precision is ample for the water's velocity.</summary>
    public const int DefaultBudget = 40_000_000;

    private readonly RecordModel model;
    private readonly WorkspacePool<(WaveColumn Column, WheelerFlow? Stretched)> crew;
    private readonly float[] values;
    private HarmonicTable amplitudes = new(0, 0);
    private Vector3D[] directions = [];
    private (int FirstPoint, int FirstChunk)? filled;

    /// <param name="model">The points and the times.</param>
    /// <param name="allPoints">Whether to hold every point for some of the time, or some points for all of it.</param>
    /// <param name="run">Threads and cancellation.</param>
    /// <param name="budget">How many numbers to hold. It changes the loads only by rounding.</param>
    public FlowTable(RecordModel model, bool allPoints, RunOptions run, int budget = DefaultBudget)
    {
        this.model = model;
        Channels = model.Drag.Stretched ? StretchedChannels : 2;
        int points = Math.Max(model.Drag.Points.Count, 1);
        int chunks = model.Samples / Chunk;
        int room = budget / (Channels * Chunk);
        (Points, Chunks) = allPoints
            ? (points, Math.Clamp(room / points, 1, chunks))
            : (Math.Clamp(room / chunks, 1, points), chunks);
        values = GC.AllocateUninitializedArray<float>(Points * Chunks * Channels * Chunk);
        crew = new(run, () =>
            new WaveColumn(model) is var column && model.Drag.Stretched
                ? (column, new WheelerFlow(model, column))
                : (column, null)
        );
    }

    public int Channels { get; }

    /// <summary>How many it holds at once.</summary>
    public int Points { get; }

    /// <summary>How many it holds at once.</summary>
    public int Chunks { get; }

    public void Start(SeaRealisation sea)
    {
        if (directions.Length != sea.Headings.Length || amplitudes.Blocks == 0)
            amplitudes = new HarmonicTable(sea.Headings.Length, model.Waves.Length);
        directions = Array.ConvertAll(sea.Headings, heading => heading.Direction);
        filled = null;
        for (int direction = 0; direction < directions.Length; direction++)
        {
            Complex[] waves = sea.Amplitudes[direction];
            for (int k = 0; k < waves.Length; k++)
                ComplexLanes.Set(amplitudes.Block(k / ComplexLanes.Width), direction, k % ComplexLanes.Width, waves[k]);
        }
    }

    /// <summary>Makes it hold the points and the chunks from these on.</summary>
    public void Fill(int firstPoint, int firstChunk)
    {
        if (filled == (firstPoint, firstChunk))
            return;
        filled = (firstPoint, firstChunk);
        LoadPoints points = model.Drag.Points;
        crew.For(Math.Min(Points, points.Count - firstPoint), (slot, own) =>
        {
            int point = firstPoint + slot;
            Vector3D place = points.All[point].Position;
            own.Column.MoveTo(
                place,
                directions,
                amplitudes,
                own.Stretched is null ? points.All[0].Position.Z - place.Z : 0
            );
            if (own.Stretched is { } stretched)
            {
                stretched.Fill(point);
                for (int channel = 0; channel < Channels; channel++)
                    Store(slot, channel, stretched.Channels.Row(channel)[(firstChunk * Chunk)..], 0);
                return;
            }
            (Vector3D y, Vector3D z) = points.WaveAxes(point);
            own.Column.SetLevel(place.Z, y, z);
            for (int axis = 0; axis < 2; axis++)
                Store(
                    slot,
                    axis,
                    own.Column.Along(axis)[(firstChunk * Chunk)..],
                    model.Drag.Loads.Steady[2 * point + axis]
                );
        });
    }

    /// <summary>A point's channels over a chunk, one after the other. Both are counted from the first that is held.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<float> At(int slot, int chunk) =>
        values.AsSpan((chunk * Points + slot) * Channels * Chunk, Channels * Chunk);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Store(int slot, int channel, Span<double> samples, double steady)
    {
        Vector512<double> offset = Vector512.Create(steady);
        for (int chunk = 0; chunk < Math.Min(Chunks, samples.Length / Chunk); chunk++)
        {
            Span<Vector512<double>> source = Spans.Vectors(samples.Slice(chunk * Chunk, Chunk));
            Span<Vector512<float>> target = MemoryMarshal.Cast<float, Vector512<float>>(
                At(slot, chunk).Slice(channel * Chunk, Chunk)
            );
            for (int i = 0; i < target.Length; i++)
                target[i] = Vector512.Narrow(source[2 * i] + offset, source[2 * i + 1] + offset);
        }
    }
}
