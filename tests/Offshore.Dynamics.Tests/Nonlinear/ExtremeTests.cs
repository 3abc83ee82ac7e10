using System.Text.RegularExpressions;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;
using static Offshore.Dynamics.Tests.Nonlinear.Records;

namespace Offshore.Dynamics.Tests.Nonlinear;

public class ExtremeTests
{
    private static readonly TimeSpan Storm = TimeSpan.FromHours(3);

    // Peaks with the rate exp(-x) / 10 s above x have a Gumbel maximum, with its mode at ln(T / 10 s).
    [Test]
    public void AnExponentialTailGivesGumbelsDistribution()
    {
        var rates = new PeakRates(
            Enumerable.Range(0, 30_000).Select(i => ((i + 0.5) / 1e3, 1e-4 * Math.Exp(-(i + 0.5) / 1e3)))
        );
        Assert.That(rates.MostProbable(1e5), Is.EqualTo(Math.Log(1e4)).Within(1e-3));
        Assert.That(rates.Expected(1e5).Mean, Is.EqualTo(Math.Log(1e4) + 0.5772).Within(1e-3));

        // The largest of ten exponential peaks has the tenth harmonic number as its mean.
        Assert.That(rates.Expected(100).Mean, Is.EqualTo(7381.0 / 2520).Within(1e-3));
    }

    // Rice's rate of up-crossings is exact so far out that a plain simulation of the same length would see nothing.
    [Test]
    public void TheWeightsGiveBackAGaussianSeasTail()
    {
        Quantity surface = Quantity.SurfaceElevation(5, 5);
        Modes modes = ModesOf(Rigid(), count: 2);
        ResponseStatistics found = NonlinearAnalysis
            .Solve(modes, CrossSea(), [surface], new() { ExtremeError = 0.004 })
            .Of(surface);
        foreach (TimeSpan duration in new[] { Storm, TimeSpan.FromDays(10) })
        {
            Assert.That(
                found.ExpectedMaximum(duration),
                Is.EqualTo(found.Linear.ExpectedMaximum(duration)).Within(1.5).Percent
            );
            Assert.That(
                found.MostProbableMinimum(duration),
                Is.EqualTo(found.Linear.MostProbableMinimum(duration)).Within(1.5).Percent
            );
        }
    }

    // The reference is the mean of the extremes of 200 plain records, whose standard error is about 1 %.
    [Test]
    public void AResonantPileInACurrentHasTheExtremesOfLongSimulations()
    {
        Modes modes = ModesOf(Samples.Pile(), count: 3);
        var stretched = new TimeDomainOptions { Stretching = Stretching.Wheeler };
        var hour = new SimulationOptions
        {
            Records = 200,
            Seed = 7,
            RecordDuration = TimeSpan.FromSeconds(1900),
            TimeDomain = stretched,
        };
        NonlinearResponse simulated = SimulationAnalysis.Solve(modes, PileSea(0.8), [Top, Shear], hour);
        NonlinearResponse counted = NonlinearAnalysis.Solve(
            modes,
            PileSea(0.8),
            [Top, Shear],
            new() { TimeDomain = stretched }
        );
        Assert.That(counted.ConditionedRecords, Is.InRange(48, 4 * counted.Records + 8));
        foreach ((ResponseStatistics found, ResponseStatistics truth) in counted.Statistics.Zip(simulated.Statistics))
        {
            TimeSpan duration = simulated.RecordDuration;
            Assert.That(found.Extremes, Is.EqualTo(ExtremeMethod.PeakCounting));
            Assert.That(found.ExpectedMaximum(duration), Is.EqualTo(truth.RecordMaxima.Mean).Within(5).Percent);
            Assert.That(found.ExpectedMinimum(duration), Is.EqualTo(truth.RecordMinima.Mean).Within(5).Percent);
        }
    }

    [Test]
    public void TheErrorBarIsTheScatterBetweenSeeds()
    {
        Modes modes = ModesOf(Rigid(), count: 2);
        var loose = new NonlinearOptions
        {
            DeviationError = 1,
            KurtosisError = 1,
            ExtremeError = 1,
        };
        ResponseStatistics[] runs =
        [
            .. Enumerable
                .Range(1, 16)
                .Select(seed =>
                    NonlinearAnalysis.Solve(modes, PileSea(0.5), [Shear], loose with { Seed = seed }).Of(Shear)
                ),
        ];
        double mean = runs.Average(run => run.ExpectedMaximum(Storm));
        double scatter = Math.Sqrt(runs.Sum(run => Math.Pow(run.ExpectedMaximum(Storm) - mean, 2)) / 15);
        Assert.That(scatter / runs.Average(run => run.ExpectedMaximumError(Storm).Value), Is.InRange(0.5, 1.5));
    }

    [Test]
    public void HermiteStaysAsAChoiceAndTheMomentsAgree()
    {
        var loose = new NonlinearOptions { KurtosisError = 1, DeviationError = 1 };
        ResponseStatistics counted = NonlinearAnalysis.Solve(Pile, PileSea(), [Shear], loose).Of(Shear);
        NonlinearResponse response = NonlinearAnalysis.Solve(
            Pile,
            PileSea(),
            [Shear],
            loose with
            {
                Extremes = ExtremeMethod.Hermite,
            }
        );
        ResponseStatistics own = response.Of(Shear);
        HermiteModel model = HermiteModel.FromMoments(own.Mean, own.StandardDeviation, own.Skewness, own.Kurtosis);
        Assert.That(own.ExpectedMaximum(Storm), Is.EqualTo(model.ExpectedMaximum(10_800 / own.ZeroCrossingPeriod)));
        Assert.That(own.ExpectedMaximumError(Storm), Is.Null);
        Assert.That(response.ConditionedRecords, Is.Zero);
        Assert.That(
            counted.StandardDeviation,
            Is.EqualTo(own.StandardDeviation).Within(3 * own.StandardErrors.StandardDeviation)
        );
        Assert.That(counted.Kurtosis, Is.EqualTo(own.Kurtosis).Within(3 * own.StandardErrors.Kurtosis));

        // From a minute to a thousand years, inside and outside what was counted, a longer storm has a larger extreme.
        double[] maxima =
        [
            .. Enumerable.Range(0, 30).Select(i => counted.ExpectedMaximum(TimeSpan.FromMinutes(1 << i))),
        ];
        Assert.That(maxima.Zip(maxima.Skip(1), (a, b) => b / a), Is.All.InRange(1.01, 1.6));
    }

    [Test]
    public void ModesThatTheSeaDoesNotDriveRespondStatically()
    {
        Modes modes = ModesOf(Samples.Tripod(), count: 40);
        var linear = new RecordLinearisation(modes, CrossSea(), new(), RunOptions.Default);
        LinearForm[] forms = RecordModel.FormsOf(linear, OfTripod);
        var records = new SimulationOptions { RecordDuration = TimeSpan.FromSeconds(200) };
        var all = new RecordSeries(linear, forms, records, RunOptions.Default);
        RecordLinearisation driven = DrivenModes.Of(all, RunOptions.Default);
        Assert.That(driven.Basis.Count, Is.LessThan(30));

        Assert.That(
            SecondRecord(all, driven, OfTripod).Zip(SecondRecord(all, linear, OfTripod), Mismatch),
            Is.All.LessThan(0.006)
        );
    }

    // A dashpot this stiff locks its joint, which takes many modes acting together.
    [Test]
    public void EveryModeStaysWhereTheDrivenOnesAloneWouldErr([Values(1e4, 1e9)] double dashpot)
    {
        FoundationMatrix Diagonal(double along, double about) =>
            FoundationMatrix.Diagonal(along, along, along, about, about, about);
        Structure pile = Samples.Pile() with
        {
            Supports = [],
            Foundations = [new Foundation("foot", Diagonal(2e7, 2e9)) { Damping = Diagonal(dashpot, 0) }],
        };
        var linear = new RecordLinearisation(ModesOf(pile, count: 20), PileSea(0.5), new(), RunOptions.Default);
        var records = new SimulationOptions { RecordDuration = TimeSpan.FromSeconds(200) };
        var all = new RecordSeries(linear, RecordModel.FormsOf(linear, [Top]), records, RunOptions.Default);
        RecordLinearisation chosen = DrivenModes.Of(all, RunOptions.Default) ?? linear;
        TestContext.Out.WriteLine($"{chosen.Basis.Count} of {linear.Basis.Count}");
        Assert.That(
            Mismatch(SecondRecord(all, chosen, [Top])[0], SecondRecord(all, linear, [Top])[0]),
            Is.LessThan(0.01)
        );
    }

    // The warnings' estimates are held against the analyses that they stand in for.
    [Test]
    public void TheWarningsSayAboutHowLowTheExtremesAre()
    {
        Modes modes = ModesOf(Rigid(), count: 2);
        SeaState sea = PileSea(0.5);
        var loose = new NonlinearOptions { KurtosisError = 1 };
        NonlinearResponse still = NonlinearAnalysis.Solve(modes, sea, [Overturning], loose);
        NonlinearResponse moving = NonlinearAnalysis.Solve(
            modes,
            sea,
            [Overturning],
            loose with
            {
                TimeDomain = new() { Stretching = Stretching.Wheeler },
            }
        );
        double truth = moving.Of(Overturning).ExpectedMaximum(Storm);
        double Shortfall(double maximum) => 100 * (1 - maximum / truth);
        double Said(IEnumerable<AnalysisWarning> warnings, string code) =>
            double.Parse(
                Regex.Match(warnings.Single(warning => warning.Code == code).Message, @"about (\d+) %").Groups[1].Value,
                null
            );

        double linear = still.Of(Overturning).Linear.ExpectedMaximum(Storm);
        Assert.That(Said(still.Linear.Warnings, "linear-extremes"), Is.EqualTo(Shortfall(linear)).Within(7));
        Assert.That(
            Said(still.Warnings, "still-water-extremes"),
            Is.EqualTo(Shortfall(still.Of(Overturning).ExpectedMaximum(Storm))).Within(7)
        );
        Assert.That(still.Warnings.Select(warning => warning.Code), Has.None.EqualTo("linear-extremes"));
        Assert.That(moving.Warnings.Select(warning => warning.Code), Has.None.EndsWith("-extremes"));
    }

    [Test]
    public void AnInertiaDominatedLegInAMildSeaStaysQuiet()
    {
        Structure leg = Rigid().WithMembers(member => member with { Section = new TubeSection(6, 0.06) });
        Modes modes = ModesOf(leg, new LoadModel(new MorisonCoefficients(0.7, 2)), 2);
        IEnumerable<AnalysisWarning> warnings =
        [
            .. SpectralAnalysis.Solve(modes, Samples.Storm(3)).Warnings,
            .. PeriodicAnalysis.Solve(modes, Draw(Samples.Storm(3)), [Shear]).Warnings,
        ];
        Assert.That(warnings.Select(warning => warning.Code), Has.None.EndsWith("-extremes"));
    }

    // The modes are chosen on the first record, and tried on this one.
    private static TimeHistory[] SecondRecord(RecordSeries series, RecordLinearisation linear, Quantity[] quantities)
    {
        RecordModel model = RecordModel.For(
            linear,
            quantities,
            series.Drawer(1),
            series.Model.Samples,
            RunOptions.Default
        );
        var solver = new PeriodicSolver(new ReceptanceSet(model), RunOptions.Default);
        solver.SolveLinear(series.Drawer(1));
        solver.SolveNonlinear();
        return [.. quantities.Select((_, row) => new TimeHistory("", "", 1, solver.Histories().Row(row)))];
    }
}
