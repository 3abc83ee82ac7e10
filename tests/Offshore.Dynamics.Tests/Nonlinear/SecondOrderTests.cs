using System.Numerics;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;
using static Offshore.Dynamics.Tests.Nonlinear.Records;

namespace Offshore.Dynamics.Tests.Nonlinear;

public class SecondOrderTests
{
    private const double G = 9.80665;
    private static readonly TimeDomainOptions Second = new() { WaveOrder = 2 };
    private static readonly Modes RigidModes = ModesOf(Rigid(), count: 4);

    // Longuet-Higgins's (1963) closed forms for two waves that travel the same way in deep water.
    [Test]
    public void InDeepWaterAPairHasTheClosedForms()
    {
        var water = new Water(5000);
        FreeWave fast = Wave(water, 0.8, 0);
        FreeWave slow = Wave(water, 0.6, 0);
        WavePair sum = WavePair.Of(water, fast, slow, 1);
        WavePair difference = WavePair.Of(water, fast, slow, -1);
        Assert.That(sum.Elevation, Is.EqualTo((0.64 + 0.36) / G / 4).Within(1e-12));
        Assert.That(sum.Potential, Is.Zero.Within(1e-12));
        Assert.That(difference.Elevation, Is.EqualTo(-(0.64 - 0.36) / G / 4).Within(1e-12));
        Assert.That(difference.Potential, Is.EqualTo(-0.4).Within(1e-12));
    }

    // The exact conditions at the moving surface must be met to third order: a tenth of the height, a thousandth of the
    // error.
    [TestCase(20, 0)]
    [TestCase(20, 65)]
    [TestCase(60, 150)]
    public void TwoCrossingWavesMeetTheFreeSurfaceConditions(double depth, double degrees)
    {
        (double kinematic, double dynamic) = SurfaceErrors(new Water(depth), degrees, 0.2);
        (double smallKinematic, double smallDynamic) = SurfaceErrors(new Water(depth), degrees, 0.02);
        Assert.That(kinematic / smallKinematic, Is.InRange(900, 1100));
        Assert.That(dynamic / smallDynamic, Is.InRange(900, 1100));
    }

    [Test]
    public void OneWaveIsStokessOfSecondOrder()
    {
        TimeResponse response = PeriodicAnalysis.Solve(RigidModes, Regular(4).AsLinearPart(), [Shear], Second);
        RegularWave stokes = RegularWave.Create(Samples.Water, 8, 10, default, new() { Theory = WaveTheory.Stokes2 });
        for (int sample = 0; sample < 60; sample += 3)
        {
            double time = sample * response.Elevation.TimeStep;
            double shear = 0;
            for (double z = -29.95; z < 0; z += 0.1)
            {
                WaterMotion water = stokes.Motion(new Vector3D(0, 0, z), time, clip: false);
                double v = water.Velocity.X;
                shear += 102.5 * (1.2 * 0.6 * v * Math.Abs(v) + 1.8 * Math.PI * 0.36 * water.Acceleration.X);
            }
            Assert.That(response.Elevation.Values[sample], Is.EqualTo(stokes.ElevationAt(0, 0, time)).Within(1e-6));
            Assert.That(
                response.Of(Shear).Values[sample],
                Is.EqualTo(shear).Within(1e-3 * response.Of(Shear).StandardDeviation)
            );
        }
    }

    // The stream function solves the exact equations, so it judges the ways of reaching the surface.
    [Test]
    public void ExtrapolationNearsTheStreamFunctionAndWheelerIsWarnedOf()
    {
        RegularWave exact = RegularWave.Create(Samples.Water, 7, 10, default);
        double expected = DesignWaveAnalysis
            .SolveStatic((WetModel)RigidModes.Model, exact)
            .Of(Overturning)
            .Maximum.Value;
        TimeResponse Solve(Stretching stretching) =>
            PeriodicAnalysis.Solve(
                RigidModes,
                Regular(3.5).AsLinearPart(),
                [Overturning],
                Second with
                {
                    Stretching = stretching,
                    TimeStep = 0.1,
                }
            );
        TimeResponse consistent = Solve(Stretching.Extrapolation);
        TimeResponse wheeler = Solve(Stretching.Wheeler);
        TestContext.Out.WriteLine(
            $"{consistent.Histories[0].Maximum / expected:F3}, {wheeler.Histories[0].Maximum / expected:F3}"
        );
        Assert.That(consistent.Histories[0].Maximum, Is.EqualTo(expected).Within(10).Percent);
        Assert.That(wheeler.Histories[0].Maximum, Is.LessThan(0.9 * expected));
        Assert.That(consistent.Warnings.Select(warning => warning.Code), Has.None.EqualTo("wheeler-second-order"));
        Assert.That(wheeler.Warnings.Select(warning => warning.Code), Has.One.EqualTo("wheeler-second-order"));
    }

    [Test]
    public void SurfBeatInAGaugeRecordForcesNoBoundWaves()
    {
        TimeHistory drawn = Draw(Samples.Storm(5), 512).Elevation(Samples.Water);
        double[] gauge = [.. drawn.Values.Select((eta, i) => eta + 0.3 * double.SinPi(i / 512.0))];
        TimeResponse response = PeriodicAnalysis.Solve(
            RigidModes,
            SeaRealisation.FromElevation(gauge, 0.25, default),
            [Shear],
            Second with
            {
                TimeStep = 0.25,
            }
        );
        Assert.That(response.Elevation.Values, Is.EqualTo(gauge).Within(1e-3));
    }

    [TestCase(Stretching.None)]
    [TestCase(Stretching.Extrapolation)]
    public void AGaugeRecordsBoundWavesDoNotCountTwice(Stretching stretching)
    {
        TimeDomainOptions options = Second with
        {
            Stretching = stretching,
            CutOffAngularFrequency = 1.6,
            TimeStep = 0.25,
        };
        TimeResponse Solve(SeaRealisation waves) => PeriodicAnalysis.Solve(RigidModes, waves, [Shear], options);
        TimeResponse truth = Solve(Draw(Samples.Storm(), 256));
        SeaRealisation gauge = SeaRealisation.FromElevation(truth.Elevation.Values, 0.25, default);

        TimeResponse recovered = Solve(gauge);
        Assert.That(recovered.Elevation.Values, Is.EqualTo(truth.Elevation.Values).Within(1e-3));
        Assert.That(Mismatch(recovered.Of(Shear), truth.Of(Shear)), Is.LessThan(2e-3));
        Assert.That(recovered.Warnings.Select(warning => warning.Code), Has.None.EqualTo("linear-part-unsettled"));
        Assert.That(Mismatch(Solve(gauge.AsLinearPart()).Elevation, truth.Elevation), Is.GreaterThan(0.05));
    }

    [Test]
    public void ARecordWithNoLinearPartIsWarnedOf()
    {
        TimeHistory wild = Draw(Samples.Storm(25), 128).Elevation(Samples.Water);
        SeaRealisation gauge = SeaRealisation.FromElevation(wild.Values, wild.TimeStep, default);
        TimeResponse response = PeriodicAnalysis.Solve(
            RigidModes,
            gauge,
            [Shear],
            Second with
            {
                CutOffAngularFrequency = 3,
            }
        );
        Assert.That(response.Warnings.Select(warning => warning.Code), Does.Contain("linear-part-unsettled"));
    }

    [Test]
    public void TheTermsAndRangesSplitTheBoundWaves()
    {
        SeaRealisation waves = Draw(Samples.Storm(), 128);
        double[] linear = [.. PeriodicAnalysis.Solve(RigidModes, waves, [Shear]).Elevation.Values];
        double[] Bound(TimeDomainOptions options) =>
            [
                .. PeriodicAnalysis
                    .Solve(RigidModes, waves, [Shear], options)
                    .Elevation.Values.Zip(linear, (a, b) => a - b),
            ];
        TimeDomainOptions sums = Second with { SecondOrderTerms = SecondOrderTerms.Sum };
        double[][] parts =
        [
            Bound(sums with { SumRange = new FrequencyRange(0, 1.3) }),
            Bound(sums with { SumRange = new FrequencyRange(1.3, 3) }),
            Bound(Second with { SecondOrderTerms = SecondOrderTerms.Difference }),
        ];
        Assert.That(parts.Select(part => part.Max()), Is.All.GreaterThan(0.1));
        Assert.That(linear.Select((_, i) => parts.Sum(part => part[i])), Is.EqualTo(Bound(Second)).Within(1e-9));
    }

    // The spreading cos⁴ puts 5/6 of the energy of the horizontal flow along the heading.
    [Test]
    public void OneDirectionAtEachHarmonicKeepsTheOriginsSurfaceAndTheSpreading()
    {
        SeaRealisation spread = Draw(Samples.Storm() with { Spreading = Spreading.CosPower(4) }, 1800);
        SeaRealisation gathered = spread.WithOneDirectionAtEachHarmonic(Samples.Water);
        double Variance(Func<Vector3D, double> weight) =>
            gathered
                .Headings.Select(
                    (heading, i) => weight(heading.Direction) * gathered.ExpectedAmplitudes[i].Sum(a => a * a) / 2
                )
                .Sum();
        Assert.That(
            gathered.Elevation(Samples.Water).Values,
            Is.EqualTo(spread.Elevation(Samples.Water).Values).Within(1e-9)
        );
        Assert.That(
            Enumerable.Range(0, gathered.Harmonics).Max(k => gathered.Amplitudes.Count(row => row[k] != Complex.Zero)),
            Is.EqualTo(1)
        );
        Assert.That(4 * Math.Sqrt(Variance(_ => 1)), Is.EqualTo(spread.Sea.SignificantHeight).Within(0.3).Percent);
        Assert.That(Variance(toward => toward.X * toward.X) / Variance(_ => 1), Is.EqualTo(5.0 / 6).Within(0.01));
    }

    // Forristall's (2000) fit to second-order simulations: P(crest > c) = exp(-(c / α Hs)^β).
    [TestCase(false, 0.2892, 0.1060, -2.1597, 0.0968)]
    [TestCase(true, 0.2568, 0.0800, -1.7912, 0.284)]
    public void TheHighestCrestIsForristalls(
        bool spread,
        double onSteepness,
        double onUrsell,
        double shape,
        double square
    )
    {
        SeaState sea = Samples.Storm(7) with { Spreading = spread ? Spreading.Cos2s(10) : null };
        Quantity surface = Quantity.SurfaceElevation(0, 0);
        NonlinearResponse response = NonlinearAnalysis.Solve(RigidModes, sea, [surface], new() { TimeDomain = Second });

        double meanPeriod = Math.Tau * sea.Moment(0) / sea.Moment(1);
        double height = sea.SignificantHeight;
        double steepness = Math.Tau * height / (G * meanPeriod * meanPeriod);
        double ursell = height / (Math.Pow(Samples.Water.WaveNumber(Math.Tau / meanPeriod), 2) * Math.Pow(30, 3));
        double alpha = 0.3536 + onSteepness * steepness + onUrsell * ursell;
        double beta = 2 + shape * steepness - (spread ? 0.5302 * ursell : 0) + square * ursell * ursell;
        double expected = alpha * height * Math.Pow(Math.Log(10_800 / sea.ZeroCrossingPeriod), 1 / beta);
        double crest = response.Of(surface).MostProbableMaximum(TimeSpan.FromHours(3));
        TestContext.Out.WriteLine($"Crest {crest:F2} m, Forristall {expected:F2} m");
        Assert.That(crest, Is.EqualTo(expected).Within(4).Percent);
        Assert.That(
            response.Of(surface).Linear.MostProbableMaximum(TimeSpan.FromHours(3)),
            Is.LessThan(0.9 * expected)
        );
        Assert.That(response.Warnings.Select(warning => warning.Code), Has.None.EqualTo("linear-crests"));
    }

    [Test]
    public void EveryAnalysisGivesTheSurfaceOrRefusesIt()
    {
        Quantity surface = Quantity.SurfaceElevation(12, -5);
        SeaState sea = Samples.Storm(8, 30);
        SpectralResponse linear = SpectralAnalysis.Solve(Pile, sea);
        double distance = new Vector3D(12, -5, 0).Dot(Heading.FromDegrees(30).Direction);
        Complex phase = linear.TransferFunction(surface, null, [0.7]).Values[0];
        Assert.That(4 * linear.Of(surface).StandardDeviation, Is.EqualTo(sea.SignificantHeight).Within(0.1).Percent);
        Assert.That(
            (phase - Complex.FromPolarCoordinates(1, -Samples.Water.WaveNumber(0.7) * distance)).Magnitude,
            Is.LessThan(1e-12)
        );

        SeaRealisation waves = Draw(sea, 100);
        TimeResponse record = PeriodicAnalysis.Solve(Pile, waves, [surface]);
        TimeHistory expected = waves.Elevation(Samples.Water, 12, -5, record.Elevation.TimeStep);
        Assert.That(record.Of(surface).Values, Is.EqualTo(expected.Values).Within(1e-9));
        Assert.That(record.Warnings.Select(warning => warning.Code), Does.Contain("linear-crests"));

        RegularWave wave = RegularWave.Create(Samples.Water, 9, 10, Heading.FromDegrees(30));
        WaveCycle cycle = DesignWaveAnalysis.SolveStatic(linear.Model, wave).Of(surface);
        Assert.That(cycle.Maximum.Value, Is.EqualTo(wave.CrestElevation).Within(1e-3));
        Assert.That(cycle.Maximum.PhaseDegrees, Is.EqualTo(360 * distance / wave.Length).Within(0.1));
        Assert.That(
            () => PerturbationAnalysis.Solve(Pile, sea, [surface]),
            Throws.TypeOf<InputException>().With.Message.Contains("surface")
        );
    }

    private static FreeWave Wave(Water water, double omega, double degrees) =>
        new(omega, water.WaveNumber(omega) * Heading.FromDegrees(degrees).Direction);

    // The spread, over time, of η_t + ∇φ·∇η - φ_z and of φ_t + |∇φ|² / 2 + g η at the surface above the origin.
    private static (double Kinematic, double Dynamic) SurfaceErrors(Water water, double degrees, double amplitude)
    {
        FreeWave[] waves = [Wave(water, 0.6, 0), Wave(water, 0.83, degrees)];
        var terms = waves
            .Select(wave => (wave.Omega, K: wave.WaveVector, A: amplitude, B: G * amplitude / wave.Omega))
            .ToList();
        foreach (FreeWave i in waves)
        {
            foreach ((FreeWave j, int sign) in waves.SelectMany(j => j == i ? new[] { (j, 1) } : [(j, 1), (j, -1)]))
            {
                WavePair pair = WavePair.Of(water, i, j, sign);
                double square = amplitude * amplitude;
                terms.Add(
                    (i.Omega + sign * j.Omega, pair.WaveVector, square * pair.Elevation, square * pair.Potential)
                );
            }
        }
        List<double> kinematic = [];
        List<double> dynamic = [];
        for (double time = 0; time < 60; time += 0.7)
        {
            double eta = terms.Sum(term => term.A * Math.Cos(term.Omega * time));
            Vector3D velocity = default;
            Vector3D slope = default;
            double rise = 0;
            double rate = 0;
            foreach ((double omega, Vector3D k, double a, double b) in terms)
            {
                (double sin, double cos) = Math.SinCos(-omega * time);
                double size = b / Math.Cosh(k.Length * water.Depth);
                double cosh = size * Math.Cosh(k.Length * (eta + water.Depth));
                velocity +=
                    cosh * cos * k + size * k.Length * Math.Sinh(k.Length * (eta + water.Depth)) * sin * Vector3D.UnitZ;
                slope -= a * sin * k;
                rise += a * omega * sin;
                rate -= omega * cosh * cos;
            }
            kinematic.Add(rise + velocity.Dot(slope) - velocity.Z);
            dynamic.Add(rate + velocity.Dot(velocity) / 2 + G * eta);
        }
        return (kinematic.Max() - kinematic.Min(), dynamic.Max() - dynamic.Min());
    }
}
