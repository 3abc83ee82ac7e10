using MathNet.Numerics;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Tests.Waves;

public class SeaStateTests
{
    private static readonly WaveSpectrum Storm = WaveSpectrum.PiersonMoskowitz(8, 12);

    // The fraction of a Pierson-Moskowitz spectrum below ω.
    private static double Below(double omega) => Math.Exp(-1.25 * Math.Pow(Math.Tau / 12 / omega, 4));

    [Test]
    public void The_default_band_holds_the_energy()
    {
        var sea = new SeaState(Storm, default);
        Assert.That(Below(sea.Band.Lowest), Is.InRange(3e-8, 3e-7));
        Assert.That(sea.Knots, Is.EqualTo([sea.Band.Lowest, Math.Tau / 12, Math.Tau]));
        Assert.That(Below(sea.FrequencyBelow(0.9)) / Below(Math.Tau), Is.EqualTo(0.9).Within(1e-6));
    }

    [Test]
    public void A_range_cuts_the_sea_and_does_not_rescale_it()
    {
        var sea = new SeaState(Storm, default) with { FrequencyRange = new(0.5, 0.9) };
        Assert.That(sea.SignificantHeight, Is.EqualTo(8 * Math.Sqrt(Below(0.9) - Below(0.5))).Within(1e-8));
        Assert.That(
            new[] { sea.Density(0.49), sea.Density(0.7), sea.Density(0.91) },
            Is.EqualTo([0, Storm.Density(0.7), 0])
        );
        Assert.That((sea with { FrequencyRange = new(0.8, 0.9) }).PeakPeriod, Is.EqualTo(Math.Tau / 0.8).Within(1e-9));
        Assert.That((sea with { FrequencyRange = new(0.01, 0.1) }).IsCalm);
    }

    [Test]
    public void Systems_add_their_energy_and_turn_together_with_the_current()
    {
        var windSea = new WaveSystem(WaveSpectrum.Jonswap(6, 8), Heading.FromDegrees(100))
        {
            Spreading = Spreading.Cos2s(6),
        };
        var sea = new SeaState(new WaveSystem(Storm, Heading.FromDegrees(10)), windSea)
        {
            Current = Current.Uniform(default, 1),
        };
        var turned = sea.TurnedTo(Heading.FromDegrees(40));
        Assert.That(sea.SignificantHeight, Is.EqualTo(10).Within(1e-3));
        Assert.That(
            turned.Systems.Select(system => system.Heading.Degrees).Append(turned.Current.Heading.Degrees),
            Is.EqualTo([40, 130, 30])
        );
        Assert.That(
            turned.Directions(9).Sum(direction => direction.Density(0.8)),
            Is.EqualTo(sea.Density(0.8)).Within(1e-12)
        );
    }

    [Test]
    public void Directions_integrate_every_harmonic_asked_for(
        [Values] bool halfAngle,
        [Values(0, 0.5, 2, 7.3, 80, 5000)] double exponent,
        [Values(2, 7, 25, 120)] int harmonics
    )
    {
        var spreading = halfAngle ? Spreading.Cos2s(exponent) : Spreading.CosPower(exponent);
        var directions = (new SeaState(Storm, Heading.FromDegrees(25)) { Spreading = spreading }).Directions(harmonics);

        // The reference is the midpoint rule on a fine grid.
        var grid = Enumerable
            .Range(0, 4000)
            .Select(i => (i + 0.5) * Math.PI / 4000)
            .Select(angle => (angle, weight: spreading.Density(angle, 1)))
            .ToArray();
        for (int m = 0; m <= harmonics; m++)
        {
            double sum = directions.Sum(part =>
                part.Density(1) * Math.Cos(m * double.DegreesToRadians(part.Heading.Degrees - 25))
            );
            double exact = grid.Sum(point => point.weight * Math.Cos(m * point.angle)) * Math.Tau / 4000;
            Assert.That(sum / Storm.Density(1), Is.EqualTo(exact).Within(2.02e-3));
        }
        Assert.That(directions, Has.Length.AtMost(harmonics < 32 || exponent >= 2 ? harmonics + 1 : 4 * harmonics));
    }

    [Test]
    public void A_narrow_spreading_needs_few_directions() =>
        Assert.That(Spreading.CosPower(5000).Directions(20), Has.Length.EqualTo(2));

    [Test]
    public void A_tabulated_spreading_follows_frequency_and_stays_in_its_sector([Values(2, 60)] int harmonics)
    {
        var spreading = Spreading.Tabulated(
            [0.5, 1, 1.5],
            [10, 0, -10, -20],
            [
                [0.0, 0, 1, 1],
                [3.0, 3, 0, 0],
                [0.0, 0, 0, 0],
            ]
        );
        var sea = new SeaState(Storm, Heading.FromDegrees(90)) { Spreading = spreading };
        double Mean(double omega) =>
            sea.Directions(harmonics).Sum(part => part.Heading.Degrees * part.Density(omega)) / sea.Density(omega);
        Assert.That(new[] { Mean(0.4), Mean(0.75), Mean(1.2), Mean(2) }, Is.EqualTo([75, 90, 95, 90]).Within(1e-9));
        Assert.That(AroundTheCompass(spreading), Is.EqualTo(1).Within(1e-9));
    }

    [TestCase(8, 12, 100, "none")]
    [TestCase(8, 7, 100, "steep-sea")]
    [TestCase(8, 12, 12, "depth-limited-sea")]
    [TestCase(13, 15, 100, "spectrum-out-of-range")]
    public void A_doubtful_sea_warns(double height, double period, double depth, string code) =>
        Assert.That(
            new SeaState(WaveSpectrum.Torsethaugen(height, period), default)
                .Warnings(new Water(depth))
                .SingleOrDefault()
                ?.Code
                ?? "none",
            Is.EqualTo(code)
        );

    [Test]
    public void A_range_given_in_Hz_by_mistake_warns() =>
        Assert.That(
            (new SeaState(Storm, default) { FrequencyRange = new(0.03, 0.5) }).Warnings(new Water(99)).Single().Code,
            Is.EqualTo("energy-outside-range")
        );

    private static double AroundTheCompass(Spreading spreading) =>
        Generate.LinearRange(0, 359).Sum(degrees => spreading.Density(double.DegreesToRadians(degrees), 0.8))
        * Math.Tau
        / 360;
}
