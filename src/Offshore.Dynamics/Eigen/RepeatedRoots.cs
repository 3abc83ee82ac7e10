using System.Runtime.CompilerServices;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Eigen;

/// <summary>
/// Any mix of a repeated root's shapes is a mode. This picks the mix that an engineer expects: one sways along x, the
/// next along y.
/// </summary>
internal static class RepeatedRoots
{
    private const double Equal = 1e-8;

    public static void Align(double[] values, MatrixView shapes, int jointNodes, RunOptions run)
    {
        // The joints' summed motion along x and y, and how large a sum rounding could not make.
        MatrixView sway = MatrixView.Create(2, values.Length);
        double[] floor = new double[values.Length];
        for (int row = 0; row < 2 * jointNodes; row++)
        {
            Span<double> motion = shapes.Row(6 * (row / 2) + row % 2);
            Span<double> sum = sway.Row(row % 2);
            for (int mode = 0; mode < motion.Length; mode++)
            {
                sum[mode] = sum[mode] + motion[mode];
                floor[mode] = floor[mode] + 1e-4 * Math.Abs(motion[mode]);
            }
        }

        var turns = new List<Turn>();
        for (int first = 0, end; first < values.Length; first = end)
        {
            end = Array.FindIndex(values, first, value => value > values[first] * (1 + Equal)) is >= 0 and var next
                ? next
                : values.Length;
            for (int axis = 0; axis < 2; axis++)
            {
                for (int keep = first + axis, other = keep + 1; other < end; other++)
                {
                    double length = double.Hypot(sway[axis, keep], sway[axis, other]);
                    if (length <= floor[keep] + floor[other])
                        continue;
                    turns.Add(new Turn(keep, other, sway[axis, keep] / length, sway[axis, other] / length));
                    Apply([turns[^1]], sway);
                }
            }
        }

        const int RowsAtOnce = 8192;
        Turn[] all = [.. turns];
        Workers.For(all.Length > 0 ? (shapes.Rows + RowsAtOnce - 1) / RowsAtOnce : 0, run, part =>
            Apply(all, shapes.SliceRows(part * RowsAtOnce, Math.Min(RowsAtOnce, shapes.Rows - part * RowsAtOnce)))
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Apply(Turn[] turns, MatrixView matrix)
    {
        for (int row = 0; row < matrix.Rows; row++)
        {
            Span<double> x = matrix.Row(row);
            foreach ((int a, int b, double cos, double sin) in turns)
            {
                double turned = cos * x[a] + sin * x[b];
                x[b] = cos * x[b] - sin * x[a];
                x[a] = turned;
            }
        }
    }

    /// <summary>A Givens rotation of two shapes.</summary>
    private readonly record struct Turn(int First, int Second, double Cos, double Sin);
}
