using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Waves;
using static Offshore.Dynamics.Tests.Nonlinear.Records;

namespace Offshore.Dynamics.Tests.Nonlinear;

public class EmbeddedWaveTests
{
    private static readonly Water Water = Samples.Water;

    [Test]
    public void ANewWaveHasItsCrestWhereAndWhenItIsAsked()
    {
        SeaRealisation random = Draw(CrossSea(), 512);
        SeaRealisation waves = random.With(EmbeddedWave.NewWave(8.5) with { Time = 225, X = 12, Y = -3 }, Water);
        foreach (SeaRealisation record in new[] { waves, waves.WithOneDirectionAtEachHarmonic(Water) })
        {
            double[] surface = [.. record.Elevation(Water, 12, -3, 1.0 / 64).Values];
            Assert.That(surface[225 * 64], Is.EqualTo(8.5).Within(1e-9));
            Assert.That(32 * (surface[225 * 64 + 1] - surface[225 * 64 - 1]), Is.Zero.Within(1e-3));
        }
        Assert.That(
            waves.Elevation(Water).Values.Take(400),
            Is.EqualTo(random.Elevation(Water).Values.Take(400)).Within(0.02)
        );
    }

    // The mean of the constrained records is the crest times the sea's autocorrelation (Tromans and others, 1991).
    [Test]
    public void RaisingTheCrestAddsTheAutocorrelation()
    {
        SeaState sea = Samples.Storm();
        double[] Surface(double crest) =>
            [.. Draw(sea, 512).With(EmbeddedWave.NewWave(crest) with { Time = 0 }, Water).Elevation(Water).Values];
        double[] added = [.. Surface(7).Zip(Surface(6), (a, b) => a - b)];
        foreach (int sample in new[] { 5, 21, 44, 90 })
        {
            double covariance =
                Enumerable.Range(100, 2900).Sum(i => sea.Density(i / 1e3) * Math.Cos(i / 4e3 * sample)) / 1e3;
            Assert.That(added[sample], Is.EqualTo(covariance / sea.Moment(0)).Within(1e-3));
        }
    }

    [Test]
    public void ANewWaveCanBeGivenByItsHeight()
    {
        SeaRealisation waves = Draw(Samples.Storm(), 512).With(EmbeddedWave.NewWaveOfHeight(15), Water);
        double[] surface = [.. waves.Elevation(Water, timeStep: 1.0 / 32).Values];
        Assert.That(surface[256 * 32] - surface[(244 * 32)..(268 * 32)].Min(), Is.EqualTo(15).Within(0.005));
    }

    // On a stiff frame the load at each phase is the static design wave's, whatever the sea around it.
    [TestCase(Stretching.Wheeler, 1, false)]
    [TestCase(Stretching.Extrapolation, 2, true)]
    public void WhereARegularWaveIsWholeItsLoadIsTheDesignWaves(Stretching stretching, int order, bool convective)
    {
        var loads = new LoadModel(Samples.Coefficients)
        {
            TangentialDrag = 0.1,
            KinematicsFactor = 0.9,
            CurrentBlockage = 0.8,
        };
        Structure frame = Samples.Tripod();
        frame = frame with { Joints = [.. frame.Joints.SkipLast(1), new Joint("top", 0.5, 0, 14)] };
        Modes modes = ModesOf(WholeForceTests.Stiff(frame), loads, 4);
        var current = new Current(Heading.FromDegrees(50), [(-30, 0.4), (0, 1.1)]);
        RegularWave wave = RegularWave.Create(Water, 13, 11.25, Heading.FromDegrees(25), new() { Current = current });
        var options = new TimeDomainOptions
        {
            Stretching = stretching,
            WaveOrder = order,
            InertiaTerms = convective ? InertiaTerms.Convective : InertiaTerms.Local,
        };
        Quantity[] quantities =
        [
            Shear,
            Quantity.BaseLoad(Dof.Z),
            Quantity.BaseLoad(Dof.Rx),
            Quantity.SurfaceElevation(4, 2),
        ];
        SeaRealisation waves = Draw(CrossSea(), 128).With(EmbeddedWave.Regular(wave) with { Time = 40 }, Water);
        TimeResponse response = PeriodicAnalysis.Solve(modes, waves, quantities, options);

        // A sample is 4 degrees of phase.
        var phases = new MorisonOptions { ConvectiveAcceleration = convective, Steps = 90 };
        DesignWaveResponse design = DesignWaveAnalysis.SolveStatic(
            (WetModel)modes.Model,
            wave,
            new() { Loads = phases }
        );
        Assert.That(response.Elevation.TimeStep, Is.EqualTo(0.125));
        foreach (Quantity quantity in quantities)
        {
            WaveCycle cycle = design.Of(quantity);
            double[] expected = [.. Enumerable.Range(-45, 91).Select(step => cycle.Values[(step + 90) % 90])];
            double[] found = [.. response.Of(quantity).Values.Skip(320 - 45).Take(91)];
            double peak = Math.Abs(cycle.Peak.Value);
            TestContext.Out.WriteLine($"{quantity}: {found.Zip(expected, (a, b) => Math.Abs(a - b)).Max() / peak:P2}");
            Assert.That(found, Is.EqualTo(expected).Within(0.005 * peak), $"{quantity}");
        }
    }

    [Test]
    public void ARegularWaveWithoutACurrentKeepsTheSeas()
    {
        Modes modes = ModesOf(Rigid(), count: 4);
        var current = new Current(default, [(-30, 0.4), (0, 1.1)]);
        double Peak(RegularWaveOptions own)
        {
            EmbeddedWave wave = EmbeddedWave.Regular(RegularWave.Create(Water, 12, 11, default, own));
            SeaRealisation waves = Draw(SeaState.Calm with { Current = current }, 64).With(wave, Water);
            return PeriodicAnalysis
                .Solve(modes, waves, [Shear], new() { Stretching = Stretching.Wheeler })
                .Of(Shear)
                .Maximum;
        }
        Assert.That(
            Peak(new()),
            Is.EqualTo(Peak(new() { Current = current, DopplerShift = false })).Within(1e-3).Percent
        );
    }

    [Test]
    public void EveryRecordOfASimulationHoldsTheWave()
    {
        Quantity surface = Quantity.SurfaceElevation(0, 0);
        var options = new SimulationOptions
        {
            Records = 6,
            RecordDuration = TimeSpan.FromSeconds(256),
            EmbeddedWave = EmbeddedWave.NewWave(11),
        };
        NonlinearResponse response = SimulationAnalysis.Solve(Pile, PileSea(), [surface], options);
        Assert.That(response.Of(surface).RecordMaxima.Mean, Is.EqualTo(11).Within(1e-3));
        Assert.That(
            response.Warnings.Select(warning => warning.Message),
            Has.One.Contains("every record holds a NewWave")
        );
    }

    [Test]
    public void RefusesAWaveThatDoesNotFit()
    {
        SeaRealisation waves = Draw(PileSea(), 100);
        EmbeddedWave regular = EmbeddedWave.Regular(RegularWave.Create(Water, 8, 10, default));
        void Refused(Action action, string cause) =>
            Assert.That(Assert.Throws<InputException>(() => action()).Message, Does.Contain(cause));
        Refused(() => waves.With(regular with { Time = 101 }, Water), "after the end");
        Refused(() => waves.With(regular, new Water(31)), "other water");
        Refused(() => waves.With(regular, Water).With(regular, Water), "only one");
        Refused(() => Draw(PileSea(), 12).With(regular, Water), "too short");
        Refused(() => Draw(SeaState.Calm, 100).With(EmbeddedWave.NewWave(5), Water), "calm");
        Refused(() => waves.With(EmbeddedWave.NewWaveOfHeight(0.01), Water), "lower than the random waves");
        Refused(() => PeriodicAnalysis.Solve(Pile, waves.With(regular, Water), [Top]), "choose a stretching");
    }
}
