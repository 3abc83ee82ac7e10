using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Fatigue;

/// <summary>The spectral moments 0, 1, 2 and 4 of the six products of each connection's three forces: all that any hot spot needs.</summary>
internal sealed class ForceMoments(int connections)
{
    private const int Products = 6, Orders = 4;

    private readonly Panel sums = Panel.Create(Products * connections, Orders), products = Panel.Create(Products * connections, Lanes.Width);
    private readonly Panel weights = Panel.Create(Lanes.Width, Orders);

    public void Clear() => sums.Clear();

    /// <param name="waves">The frequencies.</param>
    /// <param name="variance">By lane, the share of the sea's variance that each wave stands for.</param>
    /// <param name="forces">Under unit waves, three rows a connection.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(WaveBlock waves, double[] variance, Panel forces)
    {
        for (int lane = 0; lane < Lanes.Width; lane++)
        {
            double w = waves.Omega[lane], share = variance[lane];
            (weights[lane, 0], weights[lane, 1], weights[lane, 2], weights[lane, 3]) = (share, share * w, share * w * w, share * w * w * w * w);
        }
        for (int connection = 0; connection < connections; connection++)
        {
            for (int lane = 0, row = Products * connection; lane < Lanes.Width; lane += Lanes.Count)
            {
                Lanes x = Lanes.Load(forces, 3 * connection, lane), y = Lanes.Load(forces, 3 * connection + 1, lane);
                Lanes z = Lanes.Load(forces, 3 * connection + 2, lane);
                x.SquaredMagnitude.CopyTo(products.Row(row)[lane..]);
                y.SquaredMagnitude.CopyTo(products.Row(row + 1)[lane..]);
                z.SquaredMagnitude.CopyTo(products.Row(row + 2)[lane..]);
                Lanes.Dot(x, y).CopyTo(products.Row(row + 3)[lane..]);
                Lanes.Dot(x, z).CopyTo(products.Row(row + 4)[lane..]);
                Lanes.Dot(y, z).CopyTo(products.Row(row + 5)[lane..]);
            }
        }
        Gemm.Multiply(products, weights, sums, add: true);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public StressMoments Of(in WeldPoint point)
    {
        (double x, double y, double z) = point.Weights;
        ReadOnlySpan<double> factors = [x * x, y * y, z * z, 2 * x * y, 2 * x * z, 2 * y * z];
        Vector256<double> sum = default;
        for (int product = 0; product < Products; product++)
            sum += factors[product] * Vector256.Create<double>(sums.Row(Products * point.Connection + product));
        return new StressMoments(sum[0], sum[1], sum[2], sum[3]);
    }
}
