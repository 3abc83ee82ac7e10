using static System.FormattableString;

namespace Offshore.Dynamics.Waves;

/// <summary>
/// A design wave to put inside a record of a random sea, so that it meets a structure that is already moving. See
/// <see cref="SeaRealisation.With"/>.
/// </summary>
/// <remarks>A value that is missing or out of its range throws <see cref="InputException"/>.</remarks>
public sealed record EmbeddedWave
{
    private const double Highest = 100;

    // A regular wave is whole within the first of these numbers of periods from its crest, and gone beyond the second.
    private const double WholePeriods = 0.5;
    private const double FadedPeriods = 0.75;

    private EmbeddedWave() { }

    /// <summary>A NewWave's crest elevation in m, if it was given by that.</summary>
    public double? CrestElevation { get; private init; }

    /// <summary>A NewWave's height in m, if it was given by that.</summary>
    public double? Height { get; private init; }

    /// <summary>The regular wave, or null for a NewWave.</summary>
    public RegularWave? Wave { get; private init; }

    /// <summary>
    /// The time at which the crest passes, in seconds from the record's start. By default it is at the middle.
    /// </summary>
    public double? Time
    {
        get;
        init => field = value is { } time ? Require.NotNegative(time, "the time of the embedded wave's crest") : null;
    }

    /// <summary>The x coordinate that the crest passes at that time, in m.</summary>
    public double X
    {
        get;
        init => field = Require.Finite(value, "the x coordinate of the embedded wave's crest");
    }

    /// <summary>The y coordinate that the crest passes at that time, in m.</summary>
    public double Y
    {
        get;
        init => field = Require.Finite(value, "the y coordinate of the embedded wave's crest");
    }

    internal Vector3D Place => new(X, Y, 0);

    /// <summary>A level that the crest of linear waves, or of the regular wave, does not pass, in m.</summary>
    internal double HighestCrest => Wave?.CrestElevation ?? CrestElevation ?? 0.7 * Height!.Value;

    /// <summary>Creates a constrained NewWave: the random sea, given that it has a crest of this elevation.</summary>
    /// <param name="crestElevation">
    /// The crest elevation of the linear waves, in m. Second-order waves add to it.
    /// </param>
    public static EmbeddedWave NewWave(double crestElevation) =>
        new() { CrestElevation = Checked(crestElevation, "the NewWave's crest elevation (m)") };

    /// <summary>Creates a constrained NewWave whose crest is raised until the wave has this height.</summary>
    /// <param name="height">
    /// The wave height, from the crest of the linear waves to their lowest trough within a peak period on either side,
    /// in m.
    /// </param>
    public static EmbeddedWave NewWaveOfHeight(double height) =>
        new() { Height = Checked(height, "the NewWave's height (m)") };

    /// <summary>
    /// Creates a regular wave that replaces the random sea for one period, and fades into it over a quarter of a period
    /// on each side. Its own current, if it has one, replaces the sea's likewise.
    /// </summary>
    public static EmbeddedWave Regular(RegularWave wave) => new() { Wave = Require.Given(wave, "the regular wave") };

    /// <summary>Gives the kind of wave and its size.</summary>
    public override string ToString() =>
        Wave is { } wave ? Invariant($"a regular wave of {wave.Height:G4} m and {wave.Period:G4} s")
        : Height is { } height ? Invariant($"a NewWave {height:G4} m high")
        : Invariant($"a NewWave with a crest of {CrestElevation:G4} m");

    internal double TimeIn(double duration) => Time ?? duration / 2;

    internal void RequireFits(double duration, Water water)
    {
        if (TimeIn(duration) > duration)
        {
            throw new InputException(
                Invariant($"the embedded wave's crest, at {Time:G6} s, is after the end of a record of {duration:G6} s")
            );
        }
        if (Wave is null)
            return;
        if (duration < 2 * FadedPeriods * Wave.Period)
            throw new InputException(Invariant($"a record of {duration:G6} s is too short to hold {this}"));
        if (Wave.Water with { KinematicViscosity = water.KinematicViscosity } != water)
            throw new InputException("the embedded wave is in other water than the record: use the model's");
    }

    /// <summary>Gives the time since the crest, in s, in a record that repeats.</summary>
    internal double SinceCrest(double time, double duration) => Math.IEEERemainder(time - TimeIn(duration), duration);

    /// <summary>Gives the regular wave's share of the flow, from 0 to 1.</summary>
    internal double ShareAt(double sinceCrest)
    {
        if (Wave is null)
            return 0;
        double fade = (Math.Abs(sinceCrest) / Wave.Period - WholePeriods) / (FadedPeriods - WholePeriods);
        return (1 + double.CosPi(Math.Clamp(fade, 0, 1))) / 2;
    }

    private static double Checked(double metres, string what) =>
        Require.Between(Require.Positive(metres, what), 0, Highest, what);
}
