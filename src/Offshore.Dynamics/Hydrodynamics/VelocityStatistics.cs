using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Hydrodynamics;

/// <summary>Sums the moments of the relative velocity over unit waves.</summary>
internal static class VelocityStatistics
{
    /// <param name="waves">The frequencies.</param>
    /// <param name="variance">By lane, the share of the sea's variance that each wave stands for.</param>
    /// <param name="velocity">The water's, at the points that are reached.</param>
    /// <param name="displacement">The structure's, at every point; null if it is held still.</param>
    /// <param name="moments">Added to, by point.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Add(WaveBlock waves, double[] variance, Panel velocity, Panel? displacement, VelocityMoments[] moments)
    {
        Panel motion = displacement.GetValueOrDefault();
        bool moves = displacement.HasValue;
        for (int point = 0; point < (moves ? moments.Length : waves.Reached); point++)
        {
            Vector512<double> yy = default, yz = default, zz = default, rate = default;
            for (int lane = 0; lane < Lanes.Width; lane += Lanes.Count)
            {
                Vector512<double> omega = Lanes.Load(waves.Omega, lane), weight = Lanes.Load(variance, lane);
                Lanes y = default, z = default;
                if (point < waves.Reached)
                {
                    y = Lanes.Load(velocity, 2 * point, lane);
                    z = Lanes.Load(velocity, 2 * point + 1, lane);
                }
                if (moves)
                {
                    y -= Lanes.Load(motion, 2 * point, lane).Rate(omega);
                    z -= Lanes.Load(motion, 2 * point + 1, lane).Rate(omega);
                }
                Vector512<double> alongY = weight * y.SquaredMagnitude, alongZ = weight * z.SquaredMagnitude;
                yy += alongY;
                zz += alongZ;
                yz += weight * Lanes.Dot(y, z);
                rate += omega * omega * (alongY + alongZ);
            }
            moments[point] += new VelocityMoments(new Symmetric2(Vector512.Sum(yy), Vector512.Sum(yz), Vector512.Sum(zz)), Vector512.Sum(rate));
        }
    }
}
