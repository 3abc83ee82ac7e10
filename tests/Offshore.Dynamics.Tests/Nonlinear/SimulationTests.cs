using System.Text.Json.Nodes;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Testing;
using Offshore.Dynamics.Waves;
using static Offshore.Dynamics.Tests.Nonlinear.Records;

namespace Offshore.Dynamics.Tests.Nonlinear;

public class SimulationTests
{
    private static readonly Quantity[] Outputs = [Top, Shear, Overturning];
    private static readonly SimulationOptions Few = new() { Records = 12, RecordDuration = TimeSpan.FromSeconds(400) };
    private static readonly Lazy<NonlinearResponse> Still = new(() =>
        NonlinearAnalysis.Solve(Pile, PileSea(), Outputs)
    );
    private static readonly Lazy<NonlinearResponse> Flowing = new(() =>
        NonlinearAnalysis.Solve(Pile, PileSea(0.8), Outputs)
    );

    [TestCase("slender-pile", 0)]
    [TestCase("slender-pile-current", 0.8)]
    public void BothMethodsGiveTheReferenceSimulationsMoments(string name, double current)
    {
        JsonNode reference = JsonNode.Parse(File.ReadAllText(Repository.Case("expected")))[name]["simulated"];
        NonlinearResponse simulated = SimulationAnalysis.Solve(
            Pile,
            PileSea(current),
            Outputs,
            new() { Records = 200 }
        );
        foreach (NonlinearResponse response in new[] { simulated, (current == 0 ? Still : Flowing).Value })
        {
            foreach (
                (string output, ResponseStatistics actual) in "topX shear overturning".Split().Zip(response.Statistics)
            )
            {
                double Expected(string field) => (double)reference[output][field];
                Assert.That(actual.Mean, Is.EqualTo(Expected("mean")).Within(0.005 * actual.StandardDeviation));
                Assert.That(actual.StandardDeviation, Is.EqualTo(Expected("standardDeviation")).Within(2).Percent);
                Assert.That(actual.Skewness, Is.EqualTo(Expected("skewness")).Within(0.04));
                Assert.That(actual.Kurtosis, Is.EqualTo(Expected("kurtosis")).Within(8).Percent);
            }
        }

        // The Hermite model takes peaks as independent and its tail as cubic, and errs high on both counts.
        foreach (ResponseStatistics actual in simulated.Statistics)
        {
            double gaussian = actual.Linear.ExpectedMaximum(simulated.RecordDuration);
            Assert.That(
                actual.ExpectedMaximum(simulated.RecordDuration) / actual.RecordMaxima.Mean,
                Is.InRange(1, 1.15)
            );
            Assert.That(
                actual.ExpectedMinimum(simulated.RecordDuration) / actual.RecordMinima.Mean,
                Is.InRange(1, 1.25)
            );
            Assert.That(gaussian / actual.RecordMaxima.Mean, Is.LessThan(0.7));
        }
    }

    [Test]
    public void TheDefaultMethodMatchesSimulationInAShortCrestedSeaWithACrossCurrent()
    {
        Modes modes = ModesOf(Samples.Tripod());
        NonlinearResponse simulated = SimulationAnalysis.Solve(
            modes,
            CrossSea(),
            OfTripod,
            new() { Records = 100, Seed = 2 }
        );
        foreach (
            (ResponseStatistics actual, ResponseStatistics expected) in NonlinearAnalysis
                .Solve(modes, CrossSea(), OfTripod)
                .Statistics.Zip(simulated.Statistics)
        )
        {
            Assert.That(actual.StandardDeviation, Is.EqualTo(expected.StandardDeviation).Within(3).Percent);
            Assert.That(actual.Kurtosis, Is.EqualTo(expected.Kurtosis).Within(15).Percent);
            Assert.That(actual.Skewness, Is.EqualTo(expected.Skewness).Within(0.06));
            Assert.That(actual.ZeroCrossingPeriod, Is.EqualTo(expected.ZeroCrossingPeriod).Within(2).Percent);
        }
    }

    [Test]
    public void WithoutDragTheResponseIsTheLinearOneAndGaussian()
    {
        Modes modes = ModesOf(Samples.Tripod(), new LoadModel(new MorisonCoefficients(0, 2)));
        NonlinearResponse response = NonlinearAnalysis.Solve(modes, CrossSea(), OfTripod);
        foreach (Quantity quantity in OfTripod)
        {
            ResponseStatistics actual = response.Of(quantity);
            ResponseSpectrum linear = SpectralAnalysis.Solve(modes, CrossSea()).Of(quantity);
            Assert.That(actual.StandardDeviation, Is.EqualTo(linear.StandardDeviation).Within(1e-6).Percent);
            Assert.That(actual.ZeroCrossingPeriod, Is.EqualTo(linear.ZeroCrossingPeriod).Within(0.2).Percent);
            Assert.That(new[] { actual.Skewness, actual.Kurtosis - 3 }, Is.All.EqualTo(0).Within(1e-6));
        }
        foreach (
            ResponseStatistics actual in SimulationAnalysis
                .Solve(modes, CrossSea(), OfTripod, new() { Records = 30 })
                .Statistics
        )
        {
            Assert.That(
                actual.StandardDeviation,
                Is.EqualTo(actual.Linear.StandardDeviation).Within(3.5 * actual.StandardErrors.StandardDeviation)
            );
            Assert.That(actual.Kurtosis, Is.EqualTo(3).Within(3.5 * actual.StandardErrors.Kurtosis));
        }
    }

    [Test]
    public void DragPutsAPeakAtThreeTimesTheWavesFrequencyAndACurrentOneAtTwice()
    {
        // A swell on a rigid column, so that neither a resonance nor the waves' own tail can pass for a harmonic.
        var swell = new SeaState(WaveSpectrum.Jonswap(8, 12, 7), default)
        {
            FrequencyRange = new FrequencyRange(0.4, 0.7),
        };
        const double Peak = Math.Tau / 12;
        (double Frequency, double Density) Greatest(SeaState sea, double from, double to)
        {
            ResponseSpectrum spectrum = NonlinearAnalysis
                .Solve(ModesOf(Rigid(), count: 2), sea, [Shear])
                .Of(Shear)
                .Spectrum;
            return spectrum
                .AngularFrequencies.Zip(spectrum.Density)
                .Where(at => at.First > from * Peak && at.First < to * Peak)
                .MaxBy(at => at.Second);
        }
        SeaState flowing = swell with { Current = Current.Uniform(default, 1) };
        Assert.That(Greatest(swell, 1.8, 6).Frequency / Peak, Is.EqualTo(3).Within(0.15));
        Assert.That(Greatest(flowing, 1.6, 6).Frequency / Peak, Is.EqualTo(2).Within(0.1));
        Assert.That(Greatest(flowing, 1.9, 2.1).Density, Is.GreaterThan(100 * Greatest(swell, 1.9, 2.1).Density));
    }

    [Test]
    public void IndependentFlowFieldsGiveTheLargerResponseAndMoreSoAsTheSeaRises()
    {
        double Deviation(double height, ForceModel model) =>
            SimulationAnalysis
                .Solve(Pile, PileSea(0, height), [Top], Few with { TimeDomain = new() { ForceModel = model } })
                .Of(Top)
                .StandardDeviation;
        double[] heights = [2, 4, 8, 12];
        double[] ratios =
        [
            .. heights.Select(height =>
                Deviation(height, ForceModel.IndependentFlowFields) / Deviation(height, ForceModel.RelativeVelocity)
            ),
        ];
        Assert.That(ratios, Is.Ordered.And.All.GreaterThan(1));
    }

    [Test]
    public void StandardErrorsMatchTheScatterBetweenSeeds()
    {
        var fixedCount = new NonlinearOptions { MaxRecords = 48 };
        foreach (bool controlled in new[] { false, true })
        {
            ResponseStatistics[] runs =
            [
                .. Enumerable
                    .Range(0, 24)
                    .Select(seed =>
                        (
                            controlled
                                ? NonlinearAnalysis.Solve(Pile, PileSea(0.8), [Shear], fixedCount with { Seed = seed })
                                : SimulationAnalysis.Solve(
                                    Pile,
                                    PileSea(0.8),
                                    [Shear],
                                    Few with
                                    {
                                        Records = 48,
                                        Seed = seed,
                                    }
                                )
                        ).Of(Shear)
                    ),
            ];
            double Ratio(Func<ResponseStatistics, double> value, Func<StandardErrors, double> error) =>
                MathNet.Numerics.Statistics.Statistics.StandardDeviation(runs.Select(value))
                / Math.Sqrt(runs.Average(run => Math.Pow(error(run.StandardErrors), 2)));
            double[] ratios =
            [
                Ratio(run => run.Mean, error => error.Mean),
                Ratio(run => run.StandardDeviation, error => error.StandardDeviation),
                Ratio(run => run.Skewness, error => error.Skewness),
                Ratio(run => run.Kurtosis, error => error.Kurtosis),
            ];

            // The deviation of 24 values is itself uncertain by 15 %.
            Assert.That(ratios, Is.All.InRange(0.6, 1.45));
        }
    }

    [Test]
    public void ThePooledMomentsAreThoseOfTheRecordsHistories()
    {
        NonlinearResponse response = SimulationAnalysis.Solve(Pile, PileSea(0.8), [Shear], Few);
        TimeHistory[] records =
        [
            .. Enumerable
                .Range(0, Few.Records)
                .Select(i => PeriodicAnalysis.Solve(Pile, response.Realisation(i), [Shear]).Of(Shear)),
        ];
        var pooled = new TimeHistory("", "", 1, [.. records.SelectMany(record => record.Values)]);
        ResponseStatistics actual = response.Of(Shear);
        Assert.That(
            new[] { actual.Mean, actual.StandardDeviation, actual.Skewness, actual.Kurtosis },
            Is.EqualTo(new[] { pooled.Mean, pooled.StandardDeviation, pooled.Skewness, pooled.Kurtosis })
                .Within(1e-8)
                .Percent
        );
        Assert.That(actual.RecordMaxima.Mean / records.Average(record => record.Maximum), Is.InRange(1, 1.02));
        Assert.That(actual.RecordMinima.MostExtreme / pooled.Minimum, Is.InRange(1, 1.03));
    }

    [Test]
    public void ThreadsAndPartsGiveTheVerySameNumbers()
    {
        static double[] Numbers(NonlinearResponse response) =>
            [
                .. response.Statistics.SelectMany(s =>
                    s.Spectrum.Density.AddRange(s.Mean, s.Kurtosis, s.StandardErrors.Kurtosis, s.RecordMaxima.Mean)
                ),
            ];
        RecordTally Tally(int threads) =>
            new(Pile, PileSea(0.8), Outputs, Few, new RunOptions { MaxThreads = threads });
        var parts = new SortedDictionary<int, double[]>();
        Tally(3).Run(5, 7, parts.Add);
        Tally(2).Run(0, 5, parts.Add);
        RecordTally merged = Tally(1);
        foreach (double[] sums in parts.Values)
            merged.Add(sums);

        Assert.That(
            Numbers(merged.ToResponse()),
            Is.EqualTo(Numbers(SimulationAnalysis.Solve(Pile, PileSea(0.8), Outputs, Few, new() { MaxThreads = 1 })))
        );
        Assert.That(
            Numbers(NonlinearAnalysis.Solve(Pile, PileSea(0.8), Outputs, null, new() { MaxThreads = 3 })),
            Is.EqualTo(Numbers(Flowing.Value))
        );
    }

    [Test]
    public void SamplingMeetsItsTargetsOrWarns()
    {
        Assert.That(
            Still.Value.Statistics.Select(s => s.StandardErrors.Kurtosis / s.Kurtosis),
            Is.All.InRange(1e-4, new NonlinearOptions().KurtosisError)
        );
        Assert.That(Still.Value.Warnings.Select(warning => warning.Code), Does.Not.Contain("sampling-error"));
        NonlinearResponse capped = NonlinearAnalysis.Solve(
            Pile,
            PileSea(),
            [Top],
            new() { DeviationError = 1e-4, MaxRecords = 60 }
        );
        Assert.That(capped.Records, Is.EqualTo(60));
        Assert.That(capped.Warnings.Select(warning => warning.Code), Does.Contain("sampling-error"));
    }

    [Test]
    public void AQuantityThatTheSeaDoesNotDriveStaysAtRest()
    {
        Quantity[] across =
        [
            Top,
            Quantity.Displacement("top", Dof.Y),
            Quantity.Displacement("foot", Dof.X),
            Quantity.BaseLoad(Dof.Rz),
        ];
        NonlinearResponse response = NonlinearAnalysis.Solve(Pile, PileSea(0.8), across);
        Assert.That(response.Statistics.Skip(1).Select(s => s.StandardDeviation), Is.All.LessThan(1e-6));
        Assert.That(
            response.Statistics.Skip(1).Select(s => s.ExpectedMaximum(TimeSpan.FromHours(3))),
            Is.All.LessThan(1e-5)
        );
        Assert.That(response.Records, Is.EqualTo(NonlinearAnalysis.Solve(Pile, PileSea(0.8), [Top]).Records));
    }

    [Test]
    public void ProgressRisesToOneAndCancellationStopsIt()
    {
        var seen = new List<double>();
        NonlinearAnalysis.Solve(Pile, PileSea(0.8), [Shear], null, new() { Progress = new Receiver(seen.Add) });
        Assert.That(seen, Is.Ordered.And.Count.GreaterThan(10));
        Assert.That(seen[^1], Is.EqualTo(1));

        using var source = new CancellationTokenSource();
        var run = new RunOptions { CancellationToken = source.Token, Progress = new Receiver(_ => source.Cancel()) };
        Assert.Throws<OperationCanceledException>(() =>
            SimulationAnalysis.Solve(Pile, PileSea(), [Top], Few with { Records = 1_000_000 }, run)
        );
    }

    private sealed class Receiver(Action<double> receive) : IProgress<double>
    {
        public void Report(double value) => receive(value);
    }
}
