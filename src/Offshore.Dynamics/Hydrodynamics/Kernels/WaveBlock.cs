using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Hydrodynamics;

/// <summary>
/// Unit waves at sixteen frequencies, one to a lane, as the load points feel them. It knows nothing of the spectrum,
/// so sea states and threads can share it. Spare lanes repeat the last frequency.
/// </summary>
internal sealed class WaveBlock
{
    public WaveBlock(LoadPoints points, ReadOnlySpan<double> frequencies, int first)
    {
        Points = points;
        First = first;
        Count = Math.Min(ComplexLanes.Width, frequencies.Length - first);
        Water water = points.Model.Water;
        Omega = new double[ComplexLanes.Width];
        WaveNumber = new double[ComplexLanes.Width];
        VelocityScale = new double[ComplexLanes.Width];
        for (int lane = 0; lane < ComplexLanes.Width; lane++)
        {
            double omega = Omega[lane] = frequencies[first + Math.Min(lane, Count - 1)];
            double k = WaveNumber[lane] = water.WaveNumber(omega);
            VelocityScale[lane] = Airy.VelocityScale(omega, k, water.Depth);
        }
        Reached = points.Reached(WaveNumber.Min());
        Scattering = points.Model.LoadModel.Diffraction == Diffraction.None ? null : new Scattering(this);
    }

    public LoadPoints Points { get; }

    /// <summary>The place of its first frequency among all.</summary>
    public int First { get; }

    /// <summary>The number of lanes that are in use.</summary>
    public int Count { get; }

    public double[] Omega { get; }

    public double[] WaveNumber { get; }

    /// <summary>Each wave's <see cref="Airy.VelocityScale"/>.</summary>
    public double[] VelocityScale { get; }

    /// <summary>How many points, from the top, these waves reach.</summary>
    public int Reached { get; }

    public Scattering? Scattering { get; }

    public static WaveBlock[] Split(LoadPoints points, double[] frequencies) =>
        [
            .. Enumerable
                .Range(0, (frequencies.Length + ComplexLanes.Width - 1) / ComplexLanes.Width)
                .Select(i => new WaveBlock(points, frequencies, i * ComplexLanes.Width)),
        ];

    /// <summary>Writes the elevation at a place into one row.</summary>
    public void Elevation(Heading heading, Vector3D place, MatrixView row)
    {
        for (int lane = 0; lane < ComplexLanes.Width; lane += ComplexLanes.Count)
            AiryKernel.Travel(ComplexLanes.Load(WaveNumber, lane), place.Dot(heading.Direction)).Store(row, 0, lane);
    }

    /// <summary>The water's velocity normal to the members, at the points that are reached.</summary>
    /// <param name="heading">Where the waves travel.</param>
    /// <param name="velocity">Receives the velocities, in two rows for each point.</param>
    /// <param name="inPhase">Whether every point feels the phase at the origin, as in a stick model.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Velocity(Heading heading, MatrixView velocity, bool inPhase = false)
    {
        Vector3D direction = heading.Direction;
        double depth = Points.Model.Water.Depth;
        double smallest = WaveNumber.Min();
        for (int point = 0; point < Reached; point++)
        {
            Vector3D position = Points.All[point].Position;
            (Vector3D y, Vector3D z) = Points.WaveAxes(point);
            double distance = inPhase ? 0 : position.Dot(direction);
            bool feelsBed = AiryKernel.FeelsBed(smallest, depth, position.Z);
            for (int lane = 0; lane < ComplexLanes.Width; lane += ComplexLanes.Count)
            {
                Vector512<double> k = ComplexLanes.Load(WaveNumber, lane);
                Vector512<double> scale = ComplexLanes.Load(VelocityScale, lane);
                var amplitude = AiryKernel.Velocity(scale, k, depth, position.Z, feelsBed);
                ComplexLanes wave = AiryKernel.Travel(k, distance);
                ComplexLanes horizontal = amplitude.Horizontal * wave;
                ComplexLanes vertical = wave.TimeDerivative(amplitude.Vertical);
                (y.Dot(direction) * horizontal + y.Z * vertical).Store(velocity, 2 * point, lane);
                (z.Dot(direction) * horizontal + z.Z * vertical).Store(velocity, 2 * point + 1, lane);
            }
        }
    }
}
