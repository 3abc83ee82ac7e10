using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>
/// The stretched flow at one point: at height z under a surface η it is the linear flow at (z - η) d / (d + η). That level moves,
/// so the flow is interpolated among fixed ones, Chebyshev points in the logarithm of depth, which suits waves of every length.
/// </summary>
internal sealed class WheelerFlow(RecordModel model, WaveColumn column)
{
    private readonly double[] levels = new double[model.Samples];
    private readonly double[] logarithms = new double[model.Samples];
    private readonly double[] weights = new double[model.Samples];
    private readonly double depth = model.Linear.Points.Model.Water.Depth;
    private readonly double shortest = 1 / model.Waves[^1].WaveNumber[^1];

    /// <summary>A row for each of <see cref="FlowTable"/>'s channels.</summary>
    public MatrixView Channels { get; } = MatrixView.Create(FlowTable.StretchedChannels, model.Samples);

    /// <summary>Fills the channels for a point, to which the column has been moved.</summary>
    public void Fill(int point)
    {
        double z = model.Drag.Points.All[point].Position.Z;
        var axes = model.Drag.Points.WaveAxes(point);
        Span<double> wet = Channels.Row(FlowTable.Wet);
        Channels.Clear();
        (double least, double most) = Submerge(z, model.Drag.Cells[point], column.Elevation(), wet);
        if (least <= most)
        {
            int count = (int)Math.Ceiling(3 + 1.6 * model.Linear.Options.Refinement * (most - least));
            double[] nodes =
            [
                .. Enumerable
                    .Range(0, count)
                    .Select(j => (least + most + (most - least + 1e-6) * double.CosPi((j + 0.5) / count)) / 2),
            ];
            for (int node = 0; node < count; node++)
            {
                SetWeights(nodes, node, least, most);
                column.SetLevel(shortest - Math.Exp(nodes[node]), axes.Y, axes.Z);
                AddWeighted(0);
                column.Differentiate();
                AddWeighted(FlowTable.Acceleration);
            }
            AddCurrent(model.Drag.Points.CurrentAxes(point));
        }

        // The inertia load up to still water is among the linear loads: this is what stretching adds to it.
        for (int axis = 0; axis < 2; axis++)
        {
            Span<Vector512<double>> acceleration = Spans.Vectors(Channels.Row(FlowTable.Acceleration + axis));
            Span<Vector512<double>> share = Spans.Vectors(wet);
            for (int i = 0; i < share.Length; i++)
                acceleration[i] *= share[i];
        }
        if (z >= 0)
            return;
        column.SetLevel(z, axes.Y, axes.Z);
        column.Differentiate();
        for (int axis = 0; axis < 2; axis++)
            Spans.Add(Channels.Row(FlowTable.Acceleration + axis), -1, column.Along(axis));
    }

    // Sets the wet share and the level at each time, and gives the range of the levels' logarithms while any of the cell is wet.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (double Least, double Most) Submerge(
        double z,
        (double Bottom, double Top) cell,
        Span<double> elevation,
        Span<double> wet
    )
    {
        double highest = double.NegativeInfinity;
        double lowest = double.PositiveInfinity;
        double height = Math.Max(cell.Top - cell.Bottom, 1e-9);
        for (int i = 0; i < wet.Length; i++)
        {
            wet[i] = Math.Clamp((elevation[i] - cell.Bottom) / height, 0, 1);
            levels[i] = elevation[i] > z ? (z - elevation[i]) * depth / (depth + elevation[i]) : 0;
            if (wet[i] > 0)
            {
                highest = double.MaxNative(highest, levels[i]);
                lowest = double.MinNative(lowest, levels[i]);
            }
        }
        Span<Vector512<double>> level = Spans.Vectors(levels);
        Span<Vector512<double>> logarithm = Spans.Vectors(logarithms);
        for (int i = 0; i < level.Length; i++)
            logarithm[i] = Vector512.Log(Vector512.Create(shortest) - level[i]);
        return lowest <= highest ? (Math.Log(shortest - highest), Math.Log(shortest - lowest)) : (1, 0);
    }

    // Lagrange's polynomial for one node.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SetWeights(double[] nodes, int node, double least, double most)
    {
        double[] others = [.. nodes.Where((_, j) => j != node)];
        Vector512<double> scale = Vector512.Create(
            others.Aggregate(1.0, (product, other) => product / (nodes[node] - other))
        );
        Span<Vector512<double>> logarithm = Spans.Vectors(logarithms);
        Span<Vector512<double>> weight = Spans.Vectors(weights);
        for (int i = 0; i < weight.Length; i++)
        {
            Vector512<double> at = Vector512.ClampNative(logarithm[i], Vector512.Create(least), Vector512.Create(most));
            Vector512<double> product = scale;
            foreach (double other in others)
                product *= at - Vector512.Create(other);
            weight[i] = product;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddWeighted(int channel)
    {
        for (int axis = 0; axis < 2; axis++)
        {
            Span<Vector512<double>> sum = Spans.Vectors(Channels.Row(channel + axis));
            Span<Vector512<double>> weight = Spans.Vectors(weights);
            Span<Vector512<double>> values = Spans.Vectors(column.Along(axis));
            for (int i = 0; i < sum.Length; i++)
                sum[i] += weight[i] * values[i];
        }
    }

    private void AddCurrent((Vector3D Y, Vector3D Z) axes)
    {
        if (model.Linear.Sea.Current is not { } current)
            return;
        for (int i = 0; i < levels.Length; i++)
            weights[i] = current.SpeedAt(levels[i]);
        Spans.Add(Channels.Row(0), axes.Y.Dot(current.Heading.Direction), weights);
        Spans.Add(Channels.Row(1), axes.Z.Dot(current.Heading.Direction), weights);
    }
}
