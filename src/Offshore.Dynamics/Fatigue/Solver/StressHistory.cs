using System.Runtime.CompilerServices;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Fatigue;

/// <summary>
/// A hot spot's stress over one periodic record, from the histories of the section forces, three rows to a section.
/// </summary>
internal static class StressHistory
{
    /// <summary>
    /// Miner's sum by rainflow. Each reversal is the vertex of a parabola through three samples, as a peak seldom falls
    /// on one.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Damage(MatrixView forces, WeldPoint point)
    {
        double sum = 0;
        var counter = new RainflowCounter((from, to) => sum += point.Law.OfCycle(Math.Abs(to - from)));
        using Scratch scratch = Stress(forces, point);
        ReadOnlySpan<double> stress = scratch.MatrixView.Row(0);
        double here = stress[^1];
        double rise = here - stress[^2];
        foreach (double next in stress)
        {
            double onward = next - here;
            if (rise > 0 != onward > 0)
                counter.Add(here + (rise + onward) * (rise + onward) / (8 * (rise - onward)));
            here = next;
            rise = onward;
        }
        counter.CloseResidue();
        return sum;
    }

    /// <summary>About the mean, Pa⁴.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double FourthMoment(MatrixView forces, WeldPoint point)
    {
        using Scratch scratch = Stress(forces, point);
        ReadOnlySpan<double> stress = scratch.MatrixView.Row(0);
        double mean = 0;
        double sum = 0;
        foreach (double value in stress)
            mean += value;
        mean /= stress.Length;
        foreach (double value in stress)
            sum += (value - mean) * (value - mean) * ((value - mean) * (value - mean));
        return sum / stress.Length;
    }

    private static Scratch Stress(MatrixView forces, WeldPoint point)
    {
        var scratch = new Scratch(1, forces.Columns);
        for (int at = 0; at < point.Weights.Length; at += 3)
        {
            var weights = new MatrixView(point.Weights, at, 1, 3, 3);
            Gemm.Multiply(weights, forces.SliceRows(point.Group.Rows[at], 3), scratch.MatrixView, add: at > 0);
        }
        return scratch;
    }
}
