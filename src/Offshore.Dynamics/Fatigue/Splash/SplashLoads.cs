using MathNet.Numerics.Distributions;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Fatigue;

/// <summary>
/// The part of the moving surface's load that is linear in the waves, beyond the loads up to still water. A point at
/// height z, under a Gaussian surface of standard deviation σ, is wet for the share P = Φ(-z / σ) of the time. By
/// statistical linearisation it takes P times Morison's force (after Tung, 1975), and a buoyancy of ρ g A η φ(z / σ) /
/// σ. <see cref="SplashPulses"/> holds the rest of the load.
/// </summary>
internal sealed class SplashLoads
{
    /// <summary>Waves above this frequency, rad/s, ride on the longer ones and keep their still-water loads.</summary>
    public const double FadedFrequency = 2;

    private const double WholeFrequency = 1.2;

    private readonly bool spatialPhase;

    public SplashLoads(ModalBasis splash, SeaState sea, SpectralOptions options, RunOptions run)
    {
        LoadPoints points = splash.Shapes.Points;
        Sea = sea;
        spatialPhase = options.SpatialPhase;
        Waves = SampledSea.ForWater(sea, points, options.Refinement);
        VelocityMoments[] moments = new FlowSweep(run).Water(splash, Waves, inPhase: false);
        AlwaysWet = new LinearLoads(points, sea.Current, moments, options.Linearisation);
        ExtraWetness = new double[points.Count];
        Buoyancy = new double[points.Count];
        double deviation = sea.SignificantHeight / 4;
        for (int point = 0; point < points.Count; point++)
        {
            LoadPoint at = points.All[point];
            double z = SplashPoints.Height(points, point);
            double spread = Math.Sqrt(deviation * deviation + HeightVariance(at, points.Line(point)));
            ExtraWetness[point] = Normal.CDF(0, spread, -z) - (z < 0 ? 1 : 0);
            Buoyancy[point] = SplashPoints.Buoyancy(points, point) * Normal.PDF(0, spread, z);
        }
    }

    public SeaState Sea { get; }

    /// <summary>The sea on a grid that resolves its spectrum alone.</summary>
    public SampledSea Waves { get; }

    /// <summary>Morison's equation at each point, as if it never left the water.</summary>
    public LinearLoads AlwaysWet { get; }

    /// <summary>By point, the share of the time that it is wet, less 1 if it is below still water.</summary>
    public double[] ExtraWetness { get; }

    /// <summary>By point, the upward force for a unit rise of the water, N/m.</summary>
    public double[] Buoyancy { get; }

    /// <summary>
    /// Gives the share of this load that a wave keeps: all for a long wave, and none for a short one.
    /// </summary>
    public static double Fade(double omega)
    {
        double along = Math.Clamp((omega - WholeFrequency) / (FadedFrequency - WholeFrequency), 0, 1);
        return (1 + double.CosPi(along)) / 2;
    }

    /// <summary>Sets the force of a block of unit waves on the splash points.</summary>
    /// <param name="waves">The waves at the splash points.</param>
    /// <param name="heading">Where they travel.</param>
    /// <param name="velocity">Workspace of the force's size.</param>
    /// <param name="force">Two rows a point.</param>
    public void WaveForce(WaveBlock waves, Heading heading, MatrixView velocity, MatrixView force)
    {
        waves.Velocity(heading, velocity, inPhase: !spatialPhase);
        AlwaysWet.WaveForce(waves, heading, velocity, force);
        Vector3D direction = spatialPhase ? heading.Direction : default;
        SplashKernel.FollowSurface(
            waves,
            direction,
            Array.ConvertAll(waves.Omega, Fade),
            ExtraWetness,
            Buoyancy,
            force
        );
    }

    // A circle's height has a variance of D² / 16. A point that stands for more than the sea's own zone is smeared too.
    private double HeightVariance(LoadPoint at, MemberLine line)
    {
        double sine = line.X.Z;
        double across = at.Cylinder.Diameter * at.Cylinder.Diameter * (1 - sine * sine) / 16;
        double cell = at.Length * sine / 2;
        return across + Math.Max(cell * cell - Math.Pow(Sea.SignificantHeight / 4, 2), 0);
    }
}
