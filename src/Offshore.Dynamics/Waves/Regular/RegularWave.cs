using System.Collections.Immutable;

namespace Offshore.Dynamics.Waves;

/// <summary>
/// A steady, long-crested wave. Its crest passes the origin at time zero, and its phase is 360° t / T.
/// </summary>
public sealed class RegularWave
{
    private readonly WaveSeries series;
    private readonly Vector3D along;
    private readonly Vector3D currentDirection;
    private readonly double bernoulli;

    private RegularWave(WaveProblem problem, WaveSeries series, RegularWaveOptions options)
    {
        Water = problem.Water;
        Height = problem.Height;
        Period = problem.Period;
        Heading = problem.Heading;
        Options = options;
        this.series = series;
        along = Heading.Direction;
        currentDirection = options.Current?.Heading.Direction ?? default;
        bernoulli = series.BernoulliConstant(Water.Depth);
        Warnings =
        [
            .. RegularWaveWarnings.Find(problem, series, options.Theory),
            .. options.Current?.Warnings(Water) ?? [],
        ];
    }

    /// <summary>The water that the wave is in.</summary>
    public Water Water { get; }

    /// <summary>The height from trough to crest, in m.</summary>
    public double Height { get; }

    /// <summary>The time between crests at a fixed point, in s.</summary>
    public double Period { get; }

    /// <summary>The direction that the wave travels toward.</summary>
    public Heading Heading { get; }

    /// <summary>The theory and the current.</summary>
    public RegularWaveOptions Options { get; }

    /// <summary>The length from crest to crest, in m.</summary>
    public double Length => series.Length;

    /// <summary>The crest's speed past a fixed point, in m/s.</summary>
    public double Celerity => Length / Period;

    /// <summary>The time between crests for someone who drifts with the current, in s.</summary>
    public double IntrinsicPeriod => Length / series.Celerity;

    /// <summary>The crest's level above still water, in m.</summary>
    public double CrestElevation => series.Elevation(1);

    /// <summary>The trough's level, in m; it is negative.</summary>
    public double TroughElevation => series.Elevation(-1);

    /// <summary>The number of harmonics in the solution.</summary>
    public int Order => series.Velocity.Length;

    /// <summary>Says so if the theory is outside its range, or the wave is close to breaking.</summary>
    public ImmutableArray<AnalysisWarning> Warnings { get; }

    /// <summary>
    /// Solves for a wave. Without a current, the mean velocity at any fixed point below the troughs is zero.
    /// </summary>
    /// <param name="water">The water that the wave travels in.</param>
    /// <param name="height">The height from trough to crest, in m. With zero, only the current is left.</param>
    /// <param name="period">
    /// The time between crests as the structure sees it, in s, with or without a current; from 0.1 to 1000.
    /// </param>
    /// <param name="heading">The direction that it travels toward.</param>
    /// <param name="options">The theory and the current; by default the stream function in still water.</param>
    /// <exception cref="InputException">
    /// A value is out of its range, the wave would break, the current blocks it, or it is far too long for Stokes's
    /// theory.
    /// </exception>
    /// <exception cref="ConvergenceException">The stream function finds no solution.</exception>
    public static RegularWave Create(
        Water water,
        double height,
        double period,
        Heading heading,
        RegularWaveOptions? options = null
    )
    {
        options ??= new();
        if (options.WheelerStretching && options.Theory != WaveTheory.Airy)
            throw new InputException(
                "Wheeler stretching is for an Airy wave: the other theories hold up to the moving surface"
            );
        if (options.Order is not null && options.Theory != WaveTheory.StreamFunction)
            throw new InputException("only the stream function takes an order");
        var problem = new WaveProblem(
            Require.Given(water, "the water"),
            Require.NotNegative(height, "the wave height"),
            WaveSpectrum.RequirePeriod(period, "the wave period (s)"),
            heading,
            options.DopplerShift && height > 0 ? options.Current : null
        );

        // Far past the limit no solver need be asked. The highest wave is about 1.2 times as long as a low one.
        double linearLength = Math.Tau / problem.LinearWaveNumber();
        if (height > problem.BreakingHeight(2 * linearLength))
            throw problem.Breaks(problem.BreakingHeight(1.2 * linearLength), "for this period");
        var series = options.Theory switch
        {
            WaveTheory.Stokes2 => StokesWave.Solve(problem, 2),
            WaveTheory.Stokes5 => StokesWave.Solve(problem, 5),
            WaveTheory.StreamFunction when height > 1e-9 * Math.Min(linearLength, water.Depth) =>
                StreamFunctionWave.Solve(problem, options.Order),
            _ => StokesWave.Solve(problem, 1),
        };
        double limit = problem.BreakingHeight(series.Length);
        return height > limit
            ? throw problem.Breaks(limit, "at the length that this theory gives it")
            : new(problem, series, options);
    }

    /// <summary>
    /// Gives the level of the surface, in m, above the point (<paramref name="x"/>, <paramref name="y"/>), in m, at a
    /// time, in s.
    /// </summary>
    /// <exception cref="InputException">A value is not finite.</exception>
    public double ElevationAt(double x, double y, double time) => series.Elevation(Math.Cos(Angle(new(x, y, 0), time)));

    /// <summary>Gives the water at a point, in m, and a time, in s.</summary>
    /// <exception cref="InputException">A value is not finite.</exception>
    public WaterMotion MotionAt(Vector3D point, double time) => Motion(point, time, clip: true);

    /// <summary>
    /// Gives the time, in s, at a phase in degrees: the crest reaches the origin at 0 and the trough at 180.
    /// </summary>
    /// <exception cref="InputException">The phase is not finite.</exception>
    public double TimeAtPhaseDegrees(double degrees) => Require.Finite(degrees, "the phase") / 360 * Period;

    /// <summary>
    /// Gives the water's motion at a point and a time.
    /// </summary>
    /// <param name="point">The point, in m.</param>
    /// <param name="time">The time, in s.</param>
    /// <param name="clip">
    /// False lets the formulas run on past the surface, for a caller who has already cut a member there, or who loads
    /// it up to still water under a trough.
    /// </param>
    /// <param name="kinematicsFactor">The factor on the wave's horizontal velocity and acceleration.</param>
    /// <param name="blockage">The factor on the current.</param>
    internal WaterMotion Motion(
        Vector3D point,
        double time,
        bool clip,
        double kinematicsFactor = 1,
        double blockage = 1
    )
    {
        var (sin, cos) = Math.SinCos(Angle(point, time));
        double depth = Water.Depth;
        double elevation = series.Elevation(cos);
        double rounding = 1e-12 * depth;
        if (clip && (point.Z > elevation + rounding || point.Z < -depth - rounding))
            return default;

        bool linear = Options.Theory == WaveTheory.Airy;
        double stretched = (point.Z - elevation) * depth / (depth + elevation);
        var (u, w, ux, wx) = series.Flow(
            depth,
            Options.WheelerStretching ? stretched
                : linear ? Math.Min(point.Z, 0)
                : point.Z,
            sin,
            cos
        );
        var (convectU, convectW) = linear ? (-series.Celerity, 0) : (u - series.Celerity, w);
        return new()
        {
            IsWet = true,
            Velocity =
                InPlane(kinematicsFactor * u, w)
                + blockage * (Options.Current?.SpeedAt(stretched) ?? 0) * currentDirection,
            Acceleration = -Celerity * InPlane(kinematicsFactor * ux, wx),
            ParticleAcceleration = InPlane(
                kinematicsFactor * (convectU * ux + convectW * wx),
                convectU * wx - convectW * ux
            ),
            DynamicPressure = Water.Density * (series.Celerity * u + (linear ? 0 : bernoulli - (u * u + w * w) / 2)),
        };
    }

    private Vector3D InPlane(double forward, double up) => new(forward * along.X, forward * along.Y, up);

    private double Angle(Vector3D point, double time) =>
        series.WaveNumber * along.Dot(Require.Finite(point, "the point"))
        - Math.Tau * Require.Finite(time, "the time") / Period;
}
