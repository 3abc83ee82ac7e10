using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Fatigue;

/// <summary>The loads of <see cref="SplashLoads"/> and <see cref="SplashPulses"/> for sixteen unit waves.</summary>
internal static class SplashKernel
{
    /// <summary>Turns Morison's force on points that are always wet into what the moving surface adds.</summary>
    /// <param name="waves">The waves at the splash points.</param>
    /// <param name="direction">Where they travel; zero puts every point in phase with the origin.</param>
    /// <param name="fade">By lane, the share of the load that a wave of that frequency keeps.</param>
    /// <param name="extraWetness">
    /// By point, the share of the time that it is wet, less its share in still water.
    /// </param>
    /// <param name="buoyancy">By point, the upward force for a unit rise of the water, N/m.</param>
    /// <param name="force">Two rows a point.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void FollowSurface(
        WaveBlock waves,
        Vector3D direction,
        double[] fade,
        double[] extraWetness,
        double[] buoyancy,
        MatrixView force
    )
    {
        LoadPoints points = waves.Points;
        double depth = points.Model.Water.Depth;
        force.SliceRows(2 * waves.Reached, force.Rows - 2 * waves.Reached).Clear();

        // The water's rise is its vertical velocity over ω.
        double[] scale = new double[ComplexLanes.Width];
        for (int lane = 0; lane < scale.Length; lane++)
            scale[lane] = waves.VelocityScale[lane] / waves.Omega[lane];

        for (int point = 0; point < waves.Reached; point++)
        {
            Vector3D position = points.All[point].Position;
            MemberLine line = points.Line(point);
            for (int lane = 0; lane < ComplexLanes.Width; lane += ComplexLanes.Count)
            {
                Vector512<double> k = ComplexLanes.Load(waves.WaveNumber, lane);
                Vector512<double> kept = ComplexLanes.Load(fade, lane);
                (_, Vector512<double> rise) = AiryKernel.Velocity(ComplexLanes.Load(scale, lane), k, depth, position.Z);
                ComplexLanes lift = buoyancy[point] * rise * AiryKernel.Travel(k, position.Dot(direction));
                ComplexLanes y = extraWetness[point] * ComplexLanes.Load(force, 2 * point, lane) + line.Y.Z * lift;
                ComplexLanes z = extraWetness[point] * ComplexLanes.Load(force, 2 * point + 1, lane) + line.Z.Z * lift;
                (kept * y).Store(force, 2 * point, lane);
                (kept * z).Store(force, 2 * point + 1, lane);
            }
        }
    }

    /// <summary>Sets the normal part of a load that is a gain times the elevation over each point.</summary>
    /// <param name="waves">The waves at the splash points.</param>
    /// <param name="alongX">By lane, the x component of the wave's direction.</param>
    /// <param name="alongY">By lane, its y component.</param>
    /// <param name="gains">By point, the gains along the wave and upward, N/m.</param>
    /// <param name="force">Two rows a point.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Pulses(
        WaveBlock waves,
        double[] alongX,
        double[] alongY,
        (Complex Forward, Complex Upward)[] gains,
        MatrixView force
    )
    {
        LoadPoints points = waves.Points;
        for (int point = 0; point < points.Count; point++)
        {
            Vector3D position = points.All[point].Position;
            MemberLine line = points.Line(point);
            for (int lane = 0; lane < ComplexLanes.Width; lane += ComplexLanes.Count)
            {
                Vector512<double> x = ComplexLanes.Load(alongX, lane);
                Vector512<double> y = ComplexLanes.Load(alongY, lane);
                Vector512<double> k = ComplexLanes.Load(waves.WaveNumber, lane);
                ComplexLanes elevation = LaneMath.Turn(-k * (position.X * x + position.Y * y));
                ComplexLanes forward = Broadcast(gains[point].Forward) * elevation;
                ComplexLanes upward = Broadcast(gains[point].Upward) * elevation;
                ((line.Y.X * x + line.Y.Y * y) * forward + line.Y.Z * upward).Store(force, 2 * point, lane);
                ((line.Z.X * x + line.Z.Y * y) * forward + line.Z.Z * upward).Store(force, 2 * point + 1, lane);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ComplexLanes Broadcast(Complex value) =>
        new(Vector512.Create(value.Real), Vector512.Create(value.Imaginary));
}
