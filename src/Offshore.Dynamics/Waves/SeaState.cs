using System.Collections.Immutable;
using MathNet.Numerics.RootFinding;
using static System.FormattableString;

namespace Offshore.Dynamics.Waves;

/// <summary>A stationary random sea: one or more wave systems, and a current.</summary>
/// <remarks>Setting a value that is missing or out of its range throws <see cref="InputException"/>.</remarks>
public sealed record SeaState
{
    private const int MostSystems = 1000;

    /// <summary>A sea of one wave system.</summary>
    /// <exception cref="InputException">The spectrum is missing.</exception>
    public SeaState(WaveSpectrum spectrum, Heading heading)
        : this([new WaveSystem(spectrum, heading)]) { }

    /// <summary>
    /// A sea of uncorrelated systems, such as a wind sea and a swell from another heading. With none it is calm.
    /// </summary>
    /// <exception cref="InputException">A system is missing, or there are more than 1000.</exception>
    public SeaState(params IEnumerable<WaveSystem> systems)
    {
        Systems = Require.Copy(systems, "the list of wave systems");
        Require.Between(Systems.Length, 0, MostSystems, "the number of wave systems");
        FrequencyRange = null;
    }

    /// <summary>
    /// A calm sea, with no waves and no current. For current alone, write <c>SeaState.Calm with { Current = … }</c>.
    /// </summary>
    public static SeaState Calm { get; } = new();

    /// <summary>The wave systems.</summary>
    public ImmutableArray<WaveSystem> Systems { get; private init; }

    /// <summary>
    /// The spreading of every system. Setting it replaces theirs; it reads as null if they are long-crested or differ.
    /// </summary>
    public Spreading? Spreading
    {
        get => Systems.Select(system => system.Spreading).Distinct().ToArray() is [var shared] ? shared : null;
        init => Systems = [.. Systems.Select(system => system with { Spreading = value })];
    }

    /// <summary>The current, if any. It enters the drag; the waves are not Doppler-shifted.</summary>
    public Current? Current { get; init; }

    /// <summary>
    /// The sea has no energy outside this band, and is not rescaled. By default a table keeps its own range,
    /// and a formula runs to ten times its peak frequency or to 2π rad/s, whichever is higher.
    /// </summary>
    public FrequencyRange? FrequencyRange
    {
        get;
        init
        {
            field = value;
            double lowest = value?.Lowest ?? 0;
            double highest = value?.Highest ?? double.PositiveInfinity;
            SpectrumShape[] within = [.. Shapes.Where(shape => shape.Start < highest && shape.End > lowest)];
            if (within.Length > 0)
                Band = (
                    Math.Max(lowest, within.Min(shape => shape.Start)),
                    Math.Min(highest, within.Max(shape => value is null ? shape.UsualEnd : shape.End))
                );
            Variance = within.Sum(shape => shape.Moment(0, Band.Lowest, Band.Highest));
            if (IsCalm)
                Band = value is null ? (0.2, Math.Tau) : (Math.Max(lowest, 1e-3 * highest), highest);
        }
    }

    /// <summary>The significant wave height, 4 √m0 within the sea's band, m.</summary>
    public double SignificantHeight => 4 * Math.Sqrt(Variance);

    /// <summary>The period at the greatest density, s; zero in a calm sea.</summary>
    public double PeakPeriod => IsCalm ? 0 : Math.Tau / SpectrumShape.PeakOf([.. Shapes], Band.Lowest, Band.Highest);

    /// <summary>The zero-crossing period, 2π √(m0 / m2) within the sea's band, s; zero in a calm sea.</summary>
    public double ZeroCrossingPeriod => IsCalm ? 0 : Math.Tau * Math.Sqrt(Variance / Moment(2));

    /// <summary>
    /// Where the energy is, rad/s, ends included. The lower end is positive; a calm sea has some valid band.
    /// </summary>
    internal (double Lowest, double Highest) Band { get; private init; }

    /// <summary>Whether there are no waves. There may be a current.</summary>
    internal bool IsCalm => Variance == 0;

    /// <summary>
    /// Rising frequencies, from one end of the band to the other, where the density has a peak, a kink or a jump.
    /// </summary>
    internal double[] Knots =>
        [
            .. Shapes
                .SelectMany(shape => shape.Knots.Append(shape.Start).Append(shape.End))
                .Concat(
                    Systems
                        .Select(system => system.Spreading?.Description)
                        .OfType<SpreadingDescription.Tabulated>()
                        .SelectMany(table => table.AngularFrequencies)
                )
                .Where(knot => knot > Band.Lowest && knot < Band.Highest)
                .Append(Band.Lowest)
                .Append(Band.Highest)
                .Distinct()
                .Order(),
        ];

    private double Variance { get; init; }

    private IEnumerable<SpectrumShape> Shapes => Systems.SelectMany(system => system.Spectrum.Shapes);

    /// <summary>The density summed over systems and directions, m² s/rad; zero outside the sea's band.</summary>
    /// <param name="angularFrequency">The angular frequency ω, in rad/s.</param>
    /// <exception cref="InputException">The frequency is negative or not finite.</exception>
    public double Density(double angularFrequency)
    {
        if (
            Require.NotNegative(angularFrequency, "the angular frequency") < Band.Lowest
            || angularFrequency > Band.Highest
            || IsCalm
        )
            return 0;
        double sum = 0;
        foreach (var system in Systems)
            sum += system.Spectrum.Density(angularFrequency);
        return sum;
    }

    /// <summary>The integral of ω^order S(ω) over the sea's band, m² (rad/s)^order.</summary>
    /// <param name="order">The order of the spectral moment, from -2 to 8.</param>
    /// <exception cref="InputException">The order is out of its range.</exception>
    public double Moment(int order) =>
        Systems.Sum(system => system.Spectrum.Moment(order, Band.Lowest, IsCalm ? Band.Lowest : Band.Highest));

    /// <summary>
    /// The whole sea, current included, turned so that its first system travels toward <paramref name="heading"/>.
    /// With no system, the current does.
    /// </summary>
    public SeaState TurnedTo(Heading heading)
    {
        double from = Systems.IsEmpty ? Current?.Heading.Degrees ?? 0 : Systems[0].Heading.Degrees;
        Heading Turned(Heading old) => heading.TurnedByDegrees(old.Degrees - from);
        return this with
        {
            Systems = [.. Systems.Select(system => system with { Heading = Turned(system.Heading) })],
            Current = Current is null ? null : Current with { Heading = Turned(Current.Heading) },
        };
    }

    /// <summary>
    /// Whether the two have the same systems, current and range. Spectra and spreadings compare by reference.
    /// </summary>
    public bool Equals(SeaState? other) =>
        other is not null
        && Systems.SequenceEqual(other.Systems)
        && Current == other.Current
        && FrequencyRange == other.FrequencyRange;

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Systems.FirstOrDefault(), Current, FrequencyRange);

    /// <summary>The significant height, the peak period and the headings.</summary>
    public override string ToString() =>
        IsCalm
            ? "calm"
            : Invariant(
                $"Hs {SignificantHeight:G3} m, Tp {PeakPeriod:G3} s, toward {string.Join(" and ", Systems.Select(system => system.Heading))}"
            );

    /// <summary>The frequency, rad/s, below which lies the given fraction of the variance.</summary>
    internal double FrequencyBelow(double fractionOfVariance)
    {
        if (IsCalm || fractionOfVariance <= 0)
            return Band.Lowest;
        double Excess(double frequency) =>
            Shapes.Sum(shape => shape.Moment(0, Band.Lowest, frequency)) / Variance - fractionOfVariance;
        return Excess(Band.Highest) <= 1e-12
            ? Band.Highest
            : Bisection.FindRoot(Excess, Band.Lowest, Band.Highest, 1e-7, 200);
    }

    /// <summary>
    /// The sea as long-crested parts, enough of them to integrate cos mθ to 2e-3 for every m up to
    /// <paramref name="harmonics"/>. Every system gives at least one, even if it is calm; a sea of no systems gives
    /// none.
    /// </summary>
    internal WaveDirection[] Directions(double harmonics) =>
        [
            .. from system in Systems
            from node in system.Spreading?.Directions(harmonics) ?? [new DirectionShare(0, _ => 1)]
            select new WaveDirection(system, node, IsCalm ? (1, 0) : Band),
        ];

    internal ImmutableArray<AnalysisWarning> Warnings(Water water) => [.. SeaWarnings.Find(this, water).Distinct()];
}
