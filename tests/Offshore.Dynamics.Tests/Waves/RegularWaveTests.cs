using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Tests.Waves;

public class RegularWaveTests
{
    private static readonly Water Unit = new(1) { Gravity = 1 };

    private static RegularWave Wave(
        WaveTheory theory,
        double depth,
        double height,
        double period,
        Current current = null
    ) => RegularWave.Create(new Water(depth), height, period, default, new() { Theory = theory, Current = current });

    [Test]
    public void Stokes_coefficients_are_those_of_Fentons_table()
    {
        var c = new StokesCoefficients(0.753982);
        double[] actual =
        [
            c.A11,
            c.A22,
            c.A31,
            c.A33,
            c.A42,
            c.A44,
            c.A51,
            c.A53,
            c.A55,
            c.B22,
            c.B31,
            c.B42,
            c.B44,
            c.B53,
            c.B55,
            c.C0,
            c.C2,
            c.C4,
        ];
        double[] table =
        [
            1.208490,
            0.799840,
            -9.105340,
            0.368275,
            -12.196150,
            0.058723,
            108.467921,
            -6.941756,
            -0.074979,
            2.502414,
            -5.731666,
            -32.407508,
            14.033758,
            -103.445042,
            37.200027,
            0.798448,
            1.940215,
            -12.970403,
        ];
        Assert.That(actual, Is.EqualTo(table).Within(1e-3).Percent);
    }

    // Fenton's programs, for L/d = 8. The period is given to five figures.
    [TestCase(WaveTheory.Stokes5, 0.3, 8.5184)]
    [TestCase(WaveTheory.Stokes5, 0.45, 8.2861)]
    [TestCase(WaveTheory.StreamFunction, 0.45, 8.2599)]
    public void Length_is_that_of_Fentons_programs(WaveTheory theory, double height, double period) =>
        Assert.That(
            RegularWave.Create(Unit, height, period, default, new() { Theory = theory }).Length,
            Is.EqualTo(8).Within(1e-3).Percent
        );

    // The test case of the raschii package, which comes from a separate Matlab code.
    [Test]
    public void Stream_function_matches_an_independent_code()
    {
        var wave = RegularWave.Create(new Water(0.5) { Gravity = 9.81 }, 0.2, 2 / 1.799024665756, default);
        double[] actual = [wave.Celerity, wave.CrestElevation, wave.TroughElevation];
        Assert.That(actual, Is.EqualTo([1.799024665756, 0.125633211899, -0.074366788101]).Within(1e-7));
        Assert.That(wave.Warnings, Is.Empty);
    }

    // Between the solver's own points too, from deep water to a near-solitary wave.
    [TestCase(3000, 20, 10, 0)]
    [TestCase(50, 22, 14, 1.5)]
    [TestCase(50, 15, 12, -1.5)]
    [TestCase(20, 12, 14, 0)]
    [TestCase(3, 1.8, 15, 0)]
    [TestCase(3, 1, 40, 0)]
    public void The_surface_is_free_of_pressure_and_moves_with_the_water(
        double depth,
        double height,
        double period,
        double current
    )
    {
        var wave = Wave(WaveTheory.StreamFunction, depth, height, period, Current.Uniform(default, current));
        const double Step = 1e-4;
        for (double time = 0; time < period; time += period / 97)
        {
            double eta = wave.ElevationAt(0, 0, time);
            double rate = (wave.ElevationAt(0, 0, time + Step) - wave.ElevationAt(0, 0, time - Step)) / (2 * Step);
            var motion = wave.MotionAt(new(0, 0, eta), time);
            Assert.That(motion.DynamicPressure / (1025 * 9.80665), Is.EqualTo(eta).Within(2e-4 * height));
            Assert.That(
                motion.Velocity.Z,
                Is.EqualTo(rate * (1 - motion.Velocity.X / wave.Celerity)).Within(2e-3 * Math.Tau * height / period)
            );
        }
        Assert.That(wave.CrestElevation - wave.TroughElevation, Is.EqualTo(height).Within(1e-8));
    }

    [TestCase(WaveTheory.Airy, 1, 30)]
    [TestCase(WaveTheory.Stokes2, 2, 30)]
    [TestCase(WaveTheory.Stokes5, 5, 30)]
    [TestCase(WaveTheory.Stokes5, 5, 3000)]
    public void Each_theory_nears_the_stream_function_at_its_order(WaveTheory theory, int order, double depth)
    {
        double Error(double height)
        {
            RegularWave wave = Wave(theory, depth, height, 10);
            RegularWave exact = Wave(WaveTheory.StreamFunction, depth, height, 10);
            return Enumerable
                .Range(0, 20)
                .Max(i =>
                    Math.Abs(wave.ElevationAt(0, 0, i / 2.0) - exact.ElevationAt(0, 0, i / 2.0))
                    + (
                        wave.MotionAt(new(0, 0, -2), i / 2.0).Velocity - exact.MotionAt(new(0, 0, -2), i / 2.0).Velocity
                    ).Length
                );
        }
        Assert.That(Math.Log2(Error(1) / Error(0.5)), Is.EqualTo(order + 1).Within(0.2));
    }

    [Test]
    public void Accelerations_are_the_rate_of_velocity_and_the_gradient_of_pressure([Values] WaveTheory theory)
    {
        var options = new RegularWaveOptions
        {
            Theory = theory,
            Current = Current.Uniform(Heading.FromDegrees(70), 1.2),
        };
        var wave = RegularWave.Create(new Water(40), 9, 11, Heading.FromDegrees(30), options);
        Vector3D point = new(13, -4, -6);
        const double Time = 2.3;
        const double Step = 1e-4;
        double Pressure(Vector3D at) => wave.MotionAt(at, Time).DynamicPressure;
        double Slope(Vector3D axis) => (Pressure(point + Step * axis) - Pressure(point - Step * axis)) / (2 * Step);
        var rate =
            (wave.MotionAt(point, Time + Step).Velocity - wave.MotionAt(point, Time - Step).Velocity) / (2 * Step);
        var gradient = new Vector3D(Slope(Vector3D.UnitX), Slope(Vector3D.UnitY), Slope(Vector3D.UnitZ));
        Assert.That((wave.MotionAt(point, Time).Acceleration - rate).Length, Is.LessThan(1e-7));
        Assert.That((wave.MotionAt(point, Time).ParticleAcceleration + gradient / 1025).Length, Is.LessThan(1e-7));
    }

    [Test]
    public void An_Airy_wave_is_the_real_part_of_the_complex_kinematics()
    {
        var heading = Heading.FromDegrees(120);
        var wave = RegularWave.Create(new Water(50), 8, 10, heading, new() { Theory = WaveTheory.Airy });
        var unit = WaveKinematics.At(wave.Water, Math.Tau / 10, heading, new(7, 11, -9));
        var turn = System.Numerics.Complex.FromPolarCoordinates(4, Math.PI / 3);
        var motion = wave.MotionAt(new(7, 11, -9), wave.TimeAtPhaseDegrees(60));
        double[] expected =
        [
            (turn * unit.Velocity.Y).Real,
            (turn * unit.Acceleration.Z).Real,
            (turn * unit.DynamicPressure).Real,
        ];
        Assert.That(
            new[] { motion.Velocity.Y, motion.Acceleration.Z, motion.DynamicPressure },
            Is.EqualTo(expected).Within(1e-9).Percent
        );
    }

    [Test]
    public void Above_still_water_an_Airy_wave_is_constant_or_stretched()
    {
        var plain = Wave(WaveTheory.Airy, 3000, 8, 10);
        var wheeler = RegularWave.Create(
            plain.Water,
            8,
            10,
            default,
            new() { Theory = WaveTheory.Airy, WheelerStretching = true }
        );
        double surface = 4 * Math.Tau / 10;
        double k = Math.Tau / plain.Length;
        Assert.That(plain.MotionAt(new(0, 0, 3), 0).Velocity.X, Is.EqualTo(surface).Within(1e-12));
        Assert.That(
            wheeler.MotionAt(new(0, 0, 3), 0).Velocity.X,
            Is.EqualTo(surface * Math.Exp(-k * 3000 / 3004)).Within(1e-12)
        );
        Assert.That(plain.MotionAt(new(0, 0, 4.01), 0), Is.Default);
        Assert.That(plain.MotionAt(new(0, 0, -3), 5).IsWet, Is.False);
    }

    [Test]
    public void On_a_uniform_current_the_wave_is_the_still_water_wave_carried_along([Values] WaveTheory theory)
    {
        var still = Wave(theory, 40, 10, 12);
        var carried = Wave(theory, 40, 10, still.Length / (still.Celerity + 1.5), Current.Uniform(default, 1.5));
        Assert.That(carried.IntrinsicPeriod, Is.EqualTo(12).Within(1e-7));
        Assert.That(
            carried.MotionAt(new(9, 0, -5), 0).Velocity.X,
            Is.EqualTo(still.MotionAt(new(9, 0, -5), 0).Velocity.X + 1.5).Within(1e-6)
        );
    }

    // For U = U0 + sz the weighted mean is U0 - s tanh(kd) / 2k.
    [Test]
    public void A_sheared_current_shifts_the_wave_by_its_weighted_mean_and_reaches_the_crest()
    {
        var current = new Current(Heading.FromDegrees(60), [(0, 2), (-40, 0)]);
        var wave = Wave(WaveTheory.Airy, 40, 6, 9, current);
        double k = Math.Tau / wave.Length;
        double mean = 2 - 0.05 * Math.Tanh(40 * k) / (2 * k);
        Assert.That(wave.Celerity, Is.EqualTo(Math.Sqrt(9.80665 / k * Math.Tanh(40 * k)) + mean / 2).Within(1e-9));
        Assert.That(wave.MotionAt(new(0, 0, -18.5), 0).Velocity.Y, Is.EqualTo(Math.Sqrt(3) / 2).Within(1e-12));
        var unshifted = RegularWave.Create(wave.Water, 6, 9, default, wave.Options with { DopplerShift = false });
        Assert.That(unshifted.IntrinsicPeriod, Is.EqualTo(9).Within(1e-12));
    }

    [Test]
    public void A_wave_of_no_height_leaves_the_current([Values] WaveTheory theory) =>
        Assert.That(
            Wave(theory, 30, 0, 8, Current.Uniform(default, -9)).MotionAt(new(1, 2, -3), 4).Velocity,
            Is.EqualTo(new Vector3D(-9, 0, 0))
        );

    // The highest wave in deep water has H/L = 0.1411 and L = 1.193 g T² / 2π: 26.3 m at 10 s.
    [Test]
    public void The_stream_function_goes_close_to_the_highest_wave()
    {
        Assert.That(
            Wave(WaveTheory.StreamFunction, 1000, 25, 10).Warnings.Select(warning => warning.Code),
            Does.Contain("near-breaking")
        );
        Assert.That(
            () => Wave(WaveTheory.StreamFunction, 1000, 26.6, 10),
            Throws.TypeOf<InputException>().With.Message.Contains("about 26")
        );
    }

    [Test]
    public void A_breaking_wave_is_refused([Values] WaveTheory theory, [Values(27, 40, 1e300)] double height) =>
        Assert.That(
            () => Wave(theory, 60, height, 10),
            Throws.TypeOf<InputException>().With.Message.Contains("breaks")
        );

    [TestCase(WaveTheory.StreamFunction, 10, 8.5, 15, 0, "breaks")]
    [TestCase(WaveTheory.Stokes5, 5, 2, 20, 0, "use the stream function")]
    [TestCase(WaveTheory.Airy, 100, 0.5, 4, -1.6, "blocked")] // Deep water blocks at a quarter of the celerity, 1.56 m/s.
    [TestCase(WaveTheory.Airy, 100, double.NaN, 4, 0, "wave height")]
    [TestCase(WaveTheory.Airy, 100, 1, 0, 0, "wave period")]
    public void An_impossible_wave_is_refused(
        WaveTheory theory,
        double depth,
        double height,
        double period,
        double current,
        string cause
    ) =>
        Assert.That(
            () => Wave(theory, depth, height, period, Current.Uniform(default, current)),
            Throws.TypeOf<InputException>().With.Message.Contains(cause)
        );

    [TestCase(WaveTheory.Airy, 50, 2, false)]
    [TestCase(WaveTheory.Airy, 50, 8, true)]
    [TestCase(WaveTheory.Stokes5, 50, 12, false)]
    [TestCase(WaveTheory.Stokes5, 10, 5, true)]
    public void A_theory_outside_its_range_warns(WaveTheory theory, double depth, double height, bool warns) =>
        Assert.That(
            Wave(theory, depth, height, 10).Warnings.Any(warning => warning.Code == "wave-theory-out-of-range"),
            Is.EqualTo(warns)
        );
}
