using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>A record's waves on one vertical line, summed over direction, and their histories at any level. One to a thread.</summary>
internal sealed class WaveColumn(RecordModel model)
{
    // A wave is not felt where k times the depth below the highest point passes this.
    private const double Decay = 14;
    private const int East = 0;
    private const int North = 1;
    private const int Up = 2;

    private readonly Fft fft = new(model.Samples);
    private readonly HarmonicTable sums = new(3, model.Waves.Length);
    private readonly HarmonicTable level = new(2, model.Waves.Length);
    private readonly double depth = model.Linear.Points.Model.Water.Depth;

    private int blocks;

    /// <param name="place">Its height does not count.</param>
    /// <param name="directions">Where the waves travel.</param>
    /// <param name="amplitudes">A row for each direction.</param>
    /// <param name="submergence">Waves too short to be felt this far down, in m, are left out.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void MoveTo(Vector3D place, Vector3D[] directions, HarmonicTable amplitudes, double submergence)
    {
        for (
            blocks = 0;
            blocks < model.Waves.Length && (blocks == 0 || model.Waves[blocks].WaveNumber[0] * submergence <= Decay);
            blocks++
        )
        {
            MatrixView waves = amplitudes.Block(blocks);
            MatrixView sum = sums.Block(blocks);
            for (int lane = 0; lane < ComplexLanes.Width; lane += ComplexLanes.Count)
            {
                Vector512<double> k = ComplexLanes.Load(model.Waves[blocks].WaveNumber, lane);
                ComplexLanes east = default;
                ComplexLanes north = default;
                ComplexLanes up = default;
                for (int i = 0; i < directions.Length; i++)
                {
                    ComplexLanes wave =
                        ComplexLanes.Load(waves, i, lane) * AiryKernel.Travel(k, place.Dot(directions[i]));
                    east += directions[i].X * wave;
                    north += directions[i].Y * wave;
                    up += wave;
                }
                east.Store(sum, East, lane);
                north.Store(sum, North, lane);
                up.Store(sum, Up, lane);
            }
        }
    }

    /// <summary>m; valid until the next call.</summary>
    public Span<double> Elevation() => sums.Synthesise(Up, fft, blocks);

    /// <summary>Finds the harmonics of the velocity along two axes, at a level at or below still water.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SetLevel(double z, Vector3D first, Vector3D second)
    {
        for (int block = 0; block < blocks; block++)
        {
            MatrixView sum = sums.Block(block);
            MatrixView velocity = level.Block(block);
            for (int lane = 0; lane < ComplexLanes.Width; lane += ComplexLanes.Count)
            {
                Vector512<double> k = ComplexLanes.Load(model.Waves[block].WaveNumber, lane);
                Vector512<double> scale = ComplexLanes.Load(model.Waves[block].VelocityScale, lane);
                var amplitude = AiryKernel.Velocity(scale, k, depth, z);
                ComplexLanes east = amplitude.Horizontal * ComplexLanes.Load(sum, East, lane);
                ComplexLanes north = amplitude.Horizontal * ComplexLanes.Load(sum, North, lane);
                ComplexLanes up = ComplexLanes.Load(sum, Up, lane).TimeDerivative(amplitude.Vertical);
                (first.X * east + first.Y * north + first.Z * up).Store(velocity, 0, lane);
                (second.X * east + second.Y * north + second.Z * up).Store(velocity, 1, lane);
            }
        }
    }

    /// <summary>Turns the level's velocities into accelerations.</summary>
    public void Differentiate()
    {
        for (int block = 0; block < blocks; block++)
            Harmonics.Differentiate(model.Omega[block], level.Block(block), level.Block(block));
    }

    /// <summary>The level's history along axis 0 or 1; valid until the next call.</summary>
    public Span<double> Along(int axis) => level.Synthesise(axis, fft, blocks);
}
