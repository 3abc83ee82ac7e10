using System.Collections.Immutable;
using Offshore.Dynamics.Waves;
using static System.FormattableString;

namespace Offshore.Dynamics.Fatigue;

/// <summary>The fatigue of the weld at one member's end.</summary>
public sealed class ConnectionFatigue
{
    private readonly WaveClimate climate;

    internal ConnectionFatigue(
        Connection connection,
        WaveClimate climate,
        ImmutableArray<HotSpot> hotSpots,
        HotSpot worst,
        ImmutableArray<double> byState
    )
    {
        Connection = connection;
        this.climate = climate;
        HotSpots = hotSpots;
        WorstHotSpot = worst;
        DamagePerYearByState = byState;
    }

    /// <summary>The weld's classification, with its stress concentration factors and S-N curves.</summary>
    public Connection Connection { get; }

    /// <summary>The weld's hot spots: eight on each side of a brace's weld; 24 around any other.</summary>
    public ImmutableArray<HotSpot> HotSpots { get; }

    /// <summary>The one with the most damage.</summary>
    public HotSpot WorstHotSpot { get; }

    /// <summary>
    /// The years to a Miner's sum of 1 at the worst hot spot, over the design fatigue factor; infinite where there is
    /// no damage.
    /// </summary>
    public double LifeYears => 1 / (Connection.DesignFatigueFactor * WorstHotSpot.DamagePerYear);

    /// <summary>
    /// The worst hot spot's damage in a year from each of the climate's states, in their order.
    /// The simulated methods scale the spectral damage of all states alike.
    /// </summary>
    public ImmutableArray<double> DamagePerYearByState { get; }

    /// <summary>
    /// The sea states that damage the worst hot spot, the most damaging first, each with its fraction of the damage.
    /// </summary>
    public ImmutableArray<(ClimateState State, double Fraction)> DamagingStates() =>
        [.. Fractions().OrderByDescending(share => share.Fraction)];

    /// <summary>
    /// Gives the fractions of the damage summed by the heading of each sea state's first wave system, from 0 to 360
    /// degrees.
    /// </summary>
    public ImmutableArray<(Heading Heading, double Fraction)> DamagingHeadings() =>
        [
            .. Fractions()
                .GroupBy(share => Heading.WithinOneTurn(share.State.Heading?.Degrees ?? 0))
                .Select(sector =>
                    (Heading: Heading.FromDegrees(sector.Key), Fraction: sector.Sum(share => share.Fraction))
                )
                .OrderByDescending(sector => sector.Fraction),
        ];

    /// <summary>The end and its life.</summary>
    public override string ToString() => Invariant($"{Connection}: {LifeYears:G3} years");

    private IEnumerable<(ClimateState State, double Fraction)> Fractions() =>
        climate
            .States.Zip(DamagePerYearByState)
            .Where(pair => pair.Second > 0)
            .Select(pair => (pair.First, pair.Second / WorstHotSpot.DamagePerYear));
}

/// <summary>A point at the toe of a weld.</summary>
public sealed class HotSpot
{
    internal HotSpot(WeldSide side, double angleDegrees, double damage, double error, double spectral)
    {
        Side = side;
        AngleDegrees = angleDegrees;
        DamagePerYear = damage;
        StandardError = error;
        SpectralDamagePerYear = spectral;
    }

    /// <summary>The side of the weld, which says in whose wall the hot spot lies.</summary>
    public WeldSide Side { get; }

    /// <summary>
    /// The hot spot's angle around the weld, in degrees onward from <see cref="Connection.CrownDegrees"/>. On a brace,
    /// 0 is the crown toe, 180 the heel, 90 and 270 the saddles.
    /// </summary>
    public double AngleDegrees { get; }

    /// <summary>
    /// The fatigue damage, as Miner's sum for a year of 365.25 days, without the design fatigue factor.
    /// </summary>
    public double DamagePerYear { get; }

    /// <summary>
    /// The standard error of <see cref="DamagePerYear"/>, from the scatter of the simulated records; zero for the
    /// spectral method.
    /// </summary>
    public double StandardError { get; }

    /// <summary>The damage per year by the spectral method, for comparison with a simulated damage.</summary>
    public double SpectralDamagePerYear { get; }

    /// <summary>The place and the damage.</summary>
    public override string ToString() => Invariant($"{Side} side at {AngleDegrees}°: {DamagePerYear:G3} a year");
}
