using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Hydrodynamics;

/// <content>Applies the linear loads to sixteen frequencies at once.</content>
internal sealed partial class LinearLoads
{
    /// <summary>Finds the force of unit waves on the structure held still, at the points that they reach.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void WaveForce(WaveBlock waves, Heading heading, MatrixView velocity, MatrixView force)
    {
        for (int point = 0; point < waves.Reached; point++)
        {
            (double yy, double yz, double zz) = Damping[point];
            ref readonly LoadPoint at = ref Points.All[point];
            double skew = at.Cylinder.DragShares.Skew;
            double zy = yz / skew;
            yz *= skew;
            double inertiaY = at.Cylinder.InertiaShares.Y * Inertia[point];
            double inertiaZ = at.Cylinder.InertiaShares.Z * Inertia[point];
            for (int lane = 0; lane < ComplexLanes.Width; lane += ComplexLanes.Count)
            {
                Vector512<double> omega = ComplexLanes.Load(waves.Omega, lane);
                ComplexLanes y = ComplexLanes.Load(velocity, 2 * point, lane);
                ComplexLanes z = ComplexLanes.Load(velocity, 2 * point + 1, lane);
                (y.TimeDerivative(inertiaY * omega) + yy * y + yz * z).Store(force, 2 * point, lane);
                (z.TimeDerivative(inertiaZ * omega) + zy * y + zz * z).Store(force, 2 * point + 1, lane);
            }
        }
        waves.Scattering?.AddForce(Inertia, heading, velocity, force);
    }

    /// <summary>Turns the force on the still structure into that on the moving one, at every point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddMotion(WaveBlock waves, MatrixView displacement, MatrixView force)
    {
        force.SliceRows(2 * waves.Reached, force.Rows - 2 * waves.Reached).Clear();
        for (int point = 0; point < Points.Count; point++)
        {
            (double yy, double yz, double zz) = Damping[point];
            for (int lane = 0; lane < ComplexLanes.Width; lane += ComplexLanes.Count)
            {
                Vector512<double> omega = ComplexLanes.Load(waves.Omega, lane);
                Vector512<double> mass = ExtraMass[point] * omega;
                ComplexLanes y = ComplexLanes.Load(displacement, 2 * point, lane).TimeDerivative(omega);
                ComplexLanes z = ComplexLanes.Load(displacement, 2 * point + 1, lane).TimeDerivative(omega);
                (ComplexLanes.Load(force, 2 * point, lane) - (y.TimeDerivative(mass) + yy * y + yz * z)).Store(
                    force,
                    2 * point,
                    lane
                );
                (ComplexLanes.Load(force, 2 * point + 1, lane) - (z.TimeDerivative(mass) + yz * y + zz * z)).Store(
                    force,
                    2 * point + 1,
                    lane
                );
            }
        }
    }
}
