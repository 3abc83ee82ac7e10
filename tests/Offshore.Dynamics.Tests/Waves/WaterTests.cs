using FsCheck;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Tests.Waves;

public class WaterTests
{
    [Property(Replay = "11,13", MaxTest = 500)]
    public bool The_wave_number_solves_the_dispersion_relation_at_any_depth(PositiveInt a, PositiveInt b)
    {
        double depth = Math.Pow(10, a.Get % 60 / 10.0 - 2);
        double omega = Math.Pow(10, b.Get % 70 / 10.0 - 5);
        double k = new Water(depth).WaveNumber(omega);
        return Math.Abs(9.80665 * k * Math.Tanh(k * depth) / (omega * omega) - 1) < 1e-14;
    }

    [Test]
    public void Group_velocity_is_the_slope_of_the_dispersion_relation(
        [Values(3, 50, 3000)] double depth,
        [Values(0.05, 0.6, 9)] double omega
    )
    {
        var water = new Water(depth);
        double slope = 2e-6 / (water.WaveNumber(omega + 1e-6) - water.WaveNumber(omega - 1e-6));
        Assert.That(water.GroupVelocity(omega), Is.EqualTo(slope).Within(1e-5).Percent);
    }

    [Test]
    public void Kinematics_are_the_textbook_hyperbolic_functions()
    {
        double omega = Math.Tau / 10;
        double k = new Water(50).WaveNumber(omega);
        var quarter = WaveKinematics.At(new Water(50), omega, Heading.FromDegrees(90), new(5, Math.PI / 2 / k, -20));
        Assert.That(quarter.Elevation.Imaginary, Is.EqualTo(-1).Within(1e-12));
        Assert.That(
            quarter.Velocity.Y.Imaginary,
            Is.EqualTo(-omega * Math.Cosh(30 * k) / Math.Sinh(50 * k)).Within(1e-12)
        );
        Assert.That(quarter.Velocity.Z.Real, Is.EqualTo(omega * Math.Sinh(30 * k) / Math.Sinh(50 * k)).Within(1e-12));
        Assert.That(quarter.Velocity.X.Magnitude, Is.Zero);
    }

    [Test]
    public void Kinematics_do_not_overflow_in_deep_water() =>
        Assert.That(
            WaveKinematics.At(new Water(3000), 10, default, new(0, 0, -0.1)).Velocity.X.Real,
            Is.EqualTo(10 * Math.Exp(-10 / 9.80665)).Within(1e-12)
        );

    [TestCase(0, 0, -1)]
    [TestCase(90, -1, 0)]
    [TestCase(180, 0, 1)]
    [TestCase(270, 1, 0)]
    public void A_nautical_bearing_is_where_the_waves_come_from(double bearing, double east, double north)
    {
        Assert.That(Heading.FromNauticalDegrees(bearing).Direction, Is.EqualTo(new Vector3D(east, north, 0)));
        Assert.That(Heading.FromNauticalDegrees(bearing).NauticalDegrees, Is.EqualTo(bearing));
    }

    [TestCase(5, 1.5)]
    [TestCase(-10, 1.25)]
    [TestCase(-35, 0.6)]
    [TestCase(-80, 0.2)]
    public void A_current_is_linear_between_its_points_and_constant_beyond(double z, double speed) =>
        Assert.That(
            new Current(Heading.FromDegrees(90), [(0, 1.5), (-50, 0.2), (-20, 1)]).VelocityAt(z).Y,
            Is.EqualTo(speed).Within(1e-12)
        );

    [Test]
    public void Bad_input_is_refused_by_name()
    {
        (Func<object> Make, string Cause)[] cases =
        [
            (() => new Water(0), "depth"),
            (() => new Water(9) with { Density = double.NaN }, "density"),
            (() => Heading.FromRadians(double.PositiveInfinity), "heading"),
            (() => new Current(default, []), "at least one"),
            (() => new Current(default, [(0, 1), (0, 2)]), "twice"),
            (() => new FrequencyRange(2, 1), "must rise"),
            (() => WaveSpectrum.Jonswap(-1, 10), "significant height"),
            (() => WaveSpectrum.Jonswap(9000, 10), "significant height"),
            (() => WaveSpectrum.Jonswap(1, double.NaN), "peak period"),
            (() => WaveSpectrum.Jonswap(1, 10, 0.5), "gamma"),
            (() => WaveSpectrum.Tabulated([1, 1], [1, 1]), "must rise"),
            (() => WaveSpectrum.Tabulated([1, 2], [1]), "2 frequencies but 1"),
            (() => WaveSpectrum.Tabulated([1, 2], [1, -1]), "density"),
            (() => WaveSpectrum.Tabulated([1, 2], [1e308, 1e308]), "units"),
            (() => WaveSpectrum.FromFunction(w => 1 - w, new(0.5, 2)), "density at 1.0"),
            (() => Spreading.CosPower(-1), "exponent"),
            (
                () =>
                    Spreading.Tabulated(
                        [1],
                        [0, 360],
                        [
                            [1.0, 1],
                        ]
                    ),
                "twice"
            ),
            (
                () =>
                    Spreading.Tabulated(
                        [1],
                        [0, 90],
                        [
                            [0.0, 0],
                        ]
                    ),
                "all zero"
            ),
            (() => new SeaState(null, default(Heading)), "spectrum"),
        ];
        foreach (var (make, cause) in cases)
            Assert.That(make, Throws.TypeOf<InputException>().With.Message.Contains(cause));
    }
}
