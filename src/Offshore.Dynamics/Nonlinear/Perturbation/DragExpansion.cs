using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using MathNet.Numerics;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>
/// The drag at each load point, or its gradient, as Hermite series along a few fixed directions e of the unit-variance
/// velocity ξ: the sum of w He_n(e.ξ) / √n!. Drag in a plane is an angular average of one-directional drags, and order
/// + 1 directions stand for all of them exactly. Two points' terms then have the covariance w w' (eᵀ R e')ⁿ.
/// </summary>
internal sealed class DragExpansion
{
    private readonly int[] orders;
    private readonly (double Sin, double Cos)[] directions;

    // By point, then order, direction and component.
    private readonly double[][] weights;

    private DragExpansion(LinearLoads loads, FlowAxes[] axes, int lowest, int highest, bool gradient)
    {
        // Without current the drag is odd and its gradient even.
        bool current = loads.Steady.Any(speed => speed != 0);
        orders = [.. Enumerable.Range(lowest, highest - lowest + 1).Where(n => current || n % 2 == (gradient ? 0 : 1))];
        directions = [.. Enumerable.Range(0, highest + 1).Select(a => double.SinCosPi(a / (highest + 1.0)))];
        Components = gradient ? 3 : 2;
        var angles = Gauss.Rule(48);
        weights =
        [
            .. axes.Select(
                (flow, point) =>
                    Expand(
                        flow,
                        loads.Steady[2 * point],
                        loads.Steady[2 * point + 1],
                        loads.Drag[point],
                        loads.Points.All[point].Cylinder.DragShares,
                        angles
                    )
            ),
        ];
    }

    /// <summary>y and z of the force; or yy, yz and zz of its gradient.</summary>
    public int Components { get; }

    /// <summary>What linearisation leaves out of the drag on the still structure.</summary>
    public static DragExpansion OfForce(LinearLoads loads, FlowAxes[] axes, int order) =>
        new(loads, axes, 2, order, gradient: false);

    /// <summary>The fluctuation of the drag's damping about its mean.</summary>
    public static DragExpansion OfDamping(LinearLoads loads, FlowAxes[] axes, int order) =>
        new(loads, axes, 1, order, gradient: true);

    /// <summary>
    /// Row <see cref="Components"/> i + j becomes the covariance of component i at one point with j at the other, over
    /// the lags.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Covariance(int later, int earlier, MatrixView correlation, MatrixView covariance)
    {
        int count = directions.Length;
        int components = Components;
        double[] left = weights[later];
        double[] right = weights[earlier];
        Span<Vector512<double>> rho = stackalloc Vector512<double>[count];
        Span<Vector512<double>> power = stackalloc Vector512<double>[count];
        Span<Vector512<double>> sums = stackalloc Vector512<double>[components * components];
        for (int lag = 0; lag < correlation.Columns; lag += ComplexLanes.Count)
        {
            sums.Clear();
            for (int a = 0; a < count; a++)
            {
                (double sin, double cos) = directions[a];
                Vector512<double> withMajor = cos * At(correlation, 0, lag) + sin * At(correlation, 2, lag);
                Vector512<double> withMinor = cos * At(correlation, 1, lag) + sin * At(correlation, 3, lag);
                for (int b = 0; b < count; b++)
                    power[b] = rho[b] = directions[b].Cos * withMajor + directions[b].Sin * withMinor;
                for (int term = 0, n = 1; term < orders.Length; term++)
                {
                    for (; n < orders[term]; n++)
                    {
                        for (int b = 0; b < count; b++)
                            power[b] *= rho[b];
                    }
                    for (int j = 0, first = term * count * components; j < components; j++)
                    {
                        Vector512<double> inner = default;
                        for (int b = 0; b < count; b++)
                            inner += right[first + b * components + j] * power[b];
                        for (int i = 0; i < components; i++)
                            sums[components * i + j] += left[first + a * components + i] * inner;
                    }
                }
            }
            for (int row = 0; row < sums.Length; row++)
                sums[row].CopyTo(covariance.Row(row)[lag..]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<double> At(in MatrixView panel, int row, int lag) =>
        Vector512.Create(panel.Data, panel.Offset + row * panel.Stride + lag);

    private double[] Expand(
        FlowAxes flow,
        double currentY,
        double currentZ,
        double drag,
        AxisShares shares,
        IEnumerable<(double At, double Weight)> angles
    )
    {
        double[] w = new double[orders.Length * directions.Length * Components];
        foreach ((double at, double weight) in flow.Major > 0 ? angles : [])
        {
            (double sin, double cos) = double.SinCosPi(at - 0.5);
            double y = cos * flow.Cos - sin * flow.Sin;
            double z = cos * flow.Sin + sin * flow.Cos;
            double sigma = double.Hypot(flow.Major * cos, flow.Minor * sin);
            double mean = (currentY * y + currentZ * z) / sigma;
            double whitened = Math.Atan2(flow.Minor * sin, flow.Major * cos);
            Symmetric2 outer = shares.Weigh(Symmetric2.Outer(y, z));
            double[] shape = Components == 2 ? [shares.Y * y, shares.Z * z] : [outer.Yy, outer.Yz, outer.Zz];
            for (int term = 0, entry = 0; term < orders.Length; term++)
            {
                int n = orders[term];
                double coefficient =
                    Components == 2
                        ? sigma * sigma * DragCovariance.HermiteCoefficient(n, mean)
                        : sigma * (n + 1) * DragCovariance.HermiteCoefficient(n + 1, mean);
                coefficient *= 0.75 * Math.PI * weight * drag * Math.Sqrt(SpecialFunctions.Factorial(n));
                for (int a = 0; a < directions.Length; a++)
                {
                    double share = Interpolant(n, whitened - Math.PI * a / directions.Length) / directions.Length;
                    foreach (double component in shape)
                        w[entry++] += coefficient * share * component;
                }
            }
        }
        return w;
    }

    // An nth power of a direction holds only the harmonics n, n - 2, ... of its angle.
    private static double Interpolant(int n, double angle)
    {
        double sum = 0;
        for (int k = -n; k <= n; k += 2)
            sum += Math.Cos(k * angle);
        return sum;
    }
}
