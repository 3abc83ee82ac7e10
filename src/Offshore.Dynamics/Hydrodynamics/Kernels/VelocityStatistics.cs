using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Hydrodynamics;

/// <summary>Sums the moments of the relative velocity over unit waves.</summary>
internal static class VelocityStatistics
{
    /// <param name="waves">The block of frequencies.</param>
    /// <param name="variance">The share of the sea's variance that each lane's wave stands for.</param>
    /// <param name="velocity">The water's, at the points that are reached.</param>
    /// <param name="displacement">The structure's, at every point; null if it is held still.</param>
    /// <param name="moments">The moments at each point, which are added to.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Add(
        WaveBlock waves,
        double[] variance,
        MatrixView velocity,
        MatrixView? displacement,
        VelocityMoments[] moments
    )
    {
        MatrixView motion = displacement.GetValueOrDefault();
        bool moves = displacement.HasValue;
        for (int point = 0; point < (moves ? moments.Length : waves.Reached); point++)
        {
            Vector512<double> yy = default;
            Vector512<double> yz = default;
            Vector512<double> zz = default;
            Vector512<double> rate = default;
            for (int lane = 0; lane < ComplexLanes.Width; lane += ComplexLanes.Count)
            {
                Vector512<double> omega = ComplexLanes.Load(waves.Omega, lane);
                Vector512<double> weight = ComplexLanes.Load(variance, lane);
                ComplexLanes y = default;
                ComplexLanes z = default;
                if (point < waves.Reached)
                {
                    y = ComplexLanes.Load(velocity, 2 * point, lane);
                    z = ComplexLanes.Load(velocity, 2 * point + 1, lane);
                }
                if (moves)
                {
                    y -= ComplexLanes.Load(motion, 2 * point, lane).TimeDerivative(omega);
                    z -= ComplexLanes.Load(motion, 2 * point + 1, lane).TimeDerivative(omega);
                }
                Vector512<double> alongY = weight * y.SquaredMagnitude;
                Vector512<double> alongZ = weight * z.SquaredMagnitude;
                yy += alongY;
                zz += alongZ;
                yz += weight * ComplexLanes.Dot(y, z);
                rate += omega * omega * (alongY + alongZ);
            }
            moments[point] += new VelocityMoments(
                new Symmetric2(Vector512.Sum(yy), Vector512.Sum(yz), Vector512.Sum(zz)),
                Vector512.Sum(rate)
            );
        }
    }
}
