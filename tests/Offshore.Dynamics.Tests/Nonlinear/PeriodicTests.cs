using System.Numerics;
using FsCheck;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;
using static Offshore.Dynamics.Tests.Nonlinear.Records;

namespace Offshore.Dynamics.Tests.Nonlinear;

public class PeriodicTests
{
    private static readonly TimeDomainOptions Independent = new() { ForceModel = ForceModel.IndependentFlowFields };
    private static readonly Modes RigidModes = ModesOf(Rigid(), count: 4);

    [TestCase(Stretching.None, 0)]
    [TestCase(Stretching.None, 0.7)]
    [TestCase(Stretching.Wheeler, 0)]
    [TestCase(Stretching.Wheeler, -0.7)]
    public void ARigidColumnCarriesMorisonsForceIntegratedOverItsWetLength(Stretching stretching, double current)
    {
        const double Amplitude = 4;
        const double Omega = Math.Tau / 10;
        const double Depth = 30;
        var options = new TimeDomainOptions { Stretching = stretching, TimeStep = 0.1 };
        var profile = new Current(default, [(-Depth, 0), (0, current)]);
        TimeResponse response = PeriodicAnalysis.Solve(
            RigidModes,
            Regular(Amplitude, profile),
            [Shear, Overturning],
            options
        );

        // Airy's wave by the midpoint rule. Wheeler's profile is the linear one, spread over the depth under the surface.
        double k = Samples.Water.WaveNumber(Omega);
        for (int sample = 0; sample < 103; sample += 3)
        {
            (double sin, double cos) = Math.SinCos(Omega * sample * response.Elevation.TimeStep);
            double wet = Depth + (stretching == Stretching.Wheeler ? Amplitude * cos : 0);
            double shear = 0;
            double moment = 0;
            for (double share = 0.0005; share < 1; share += 0.001)
            {
                double size = Amplitude * Omega * Math.Cosh(k * Depth * share) / Math.Sinh(k * Depth);
                double v = size * cos + current * share;
                double force =
                    1025 * (1.2 * 0.6 * v * Math.Abs(v) - 1.8 * Math.PI * 0.36 * Omega * size * sin) * wet / 1000;
                shear = shear + force;
                moment = moment + force * share * wet;
            }
            Assert.That(response.Elevation.Values[sample], Is.EqualTo(Amplitude * cos).Within(1e-9));
            Assert.That(
                response.Of(Shear).Values[sample],
                Is.EqualTo(shear).Within(0.003 * response.Of(Shear).StandardDeviation)
            );
            Assert.That(
                response.Of(Overturning).Values[sample],
                Is.EqualTo(moment).Within(0.005 * response.Of(Overturning).StandardDeviation)
            );
        }
    }

    [TestCase(Diffraction.None, false)]
    [TestCase(Diffraction.MacCamyFuchs, true)]
    public void WithoutDragEachHarmonicFollowsTheLinearTransferFunction(Diffraction diffraction, bool hysteretic)
    {
        Structure structure = Samples.Pile() with
        {
            Damping = hysteretic ? Damping.Hysteretic(0.03) : Damping.Rayleigh(0.05, 0.01),
        };
        Modes modes = ModesOf(structure, new LoadModel(new MorisonCoefficients(0, 2)) { Diffraction = diffraction });
        SeaRealisation waves = Draw(Samples.Storm(4, 20), 200);
        Quantity[] quantities = [Top, Shear, Quantity.Acceleration("top", Dof.Y)];
        TimeResponse response = PeriodicAnalysis.Solve(modes, waves, quantities);

        SpectralResponse linear = SpectralAnalysis.Solve(modes, waves.Sea);
        Complex[] elevation = Fft.HarmonicsOf(response.Elevation.Values);
        int[] harmonics = [14, 17, 30, 51, 90];
        foreach (Quantity quantity in quantities)
        {
            Complex[] actual = Fft.HarmonicsOf(response.Of(quantity).Values);
            TransferFunction expected = linear.TransferFunction(
                quantity,
                null,
                harmonics.Select(k => k * Math.Tau / 200)
            );
            Assert.That(
                harmonics.Select((k, i) => (actual[k] / elevation[k] / expected.Values[i] - 1).Magnitude),
                Is.All.LessThan(1e-7)
            );
        }
    }

    [Property(MaxTest = 8, Replay = "(11,13)")]
    public void TheForceModelsAgreeOnARigidStructure(int seed, NonNegativeInt heading)
    {
        SeaRealisation waves = Draw(CrossSea().TurnedTo(Heading.FromDegrees(37 * heading.Get)), 100, seed);
        TimeHistory relative = PeriodicAnalysis.Solve(RigidModes, waves, [Shear]).Of(Shear);
        Assert.That(
            Mismatch(PeriodicAnalysis.Solve(RigidModes, waves, [Shear], Independent).Of(Shear), relative),
            Is.LessThan(1e-5)
        );
    }

    [TestCase(ForceModel.RelativeVelocity, 0.7, true)]
    [TestCase(ForceModel.RelativeVelocity, 1.6, false)]
    [TestCase(ForceModel.RelativeVelocity, 6, true)]
    [TestCase(ForceModel.IndependentFlowFields, 0, true)]
    [TestCase(ForceModel.IndependentFlowFields, 4, false)]
    public void TheAnswerDoesNotDependOnTheArtificialDamping(ForceModel model, double share, bool accelerate)
    {
        SeaRealisation waves = Draw(PileSea(0.8));
        var tight = new TimeDomainOptions
        {
            ForceModel = model,
            Tolerance = 1e-7,
            MaxIterations = 300,
        };
        TimeHistory expected = PeriodicAnalysis.Solve(Pile, waves, [Top], tight).Of(Top);
        TimeDomainOptions varied = tight with { ArtificialDamping = share, Accelerate = accelerate };
        Assert.That(Mismatch(PeriodicAnalysis.Solve(Pile, waves, [Top], varied).Of(Top), expected), Is.LessThan(1e-5));
        Assert.That(
            Mismatch(PeriodicAnalysis.Solve(Pile, waves, [Top], varied with { Tolerance = 2e-3 }).Of(Top), expected),
            Is.LessThan(3e-3)
        );
    }

    [Test]
    public void EitherMeasureHoldsTheIterationAndAccelerationShortensIt()
    {
        int Rounds(double rms, double peak, bool accelerate) =>
            PeriodicAnalysis
                .Solve(
                    Pile,
                    Draw(PileSea()),
                    [Top],
                    new()
                    {
                        Tolerance = rms,
                        PeakTolerance = peak,
                        Accelerate = accelerate,
                        ArtificialDamping = 3,
                    }
                )
                .Iterations;
        Assert.That(Rounds(1e-6, 0.1, true), Is.GreaterThan(Rounds(0.1, 0.1, true)));
        Assert.That(Rounds(0.1, 1e-6, true), Is.GreaterThan(Rounds(0.1, 0.1, true)));
        Assert.That(Rounds(1e-6, 1e-6, true), Is.LessThan(Rounds(1e-6, 1e-6, false)));
        Assert.Throws<ConvergenceException>(() =>
            PeriodicAnalysis.Solve(Pile, Draw(PileSea()), [Top], new() { MaxIterations = 1 })
        );
    }

    [Test]
    public void TheForceModelCanBeChosenByMemberOrByRegime()
    {
        Modes modes = ModesOf(Samples.Tripod());
        SeaRealisation waves = Draw(Samples.Storm(), 100);
        IEnumerable<double> Solve(TimeDomainOptions options) =>
            PeriodicAnalysis.Solve(modes, waves, [Top], options).Of(Top).Values;
        FlowRegime[] regimes =
        [
            .. SpectralAnalysis
                .Solve(modes, waves.Sea)
                .FlowRegimes.OrderBy(flow => Math.Min(flow.KeuleganCarpenter, flow.ReducedVelocity)),
        ];
        var byRegime = new TimeDomainOptions
        {
            ForceModel = ForceModel.ByFlowRegime,
            RegimeThreshold = Math.Min(regimes[2].KeuleganCarpenter, regimes[2].ReducedVelocity),
        };
        var byMember = new TimeDomainOptions
        {
            ForceModelByMember = regimes[..2].ToDictionary(flow => flow.Member, _ => ForceModel.IndependentFlowFields),
        };

        Assert.That(
            Solve(byRegime),
            Is.EqualTo(Solve(byMember)).And.Not.EqualTo(Solve(new())).And.Not.EqualTo(Solve(Independent))
        );
        Assert.That(Solve(byRegime with { RegimeThreshold = 1e6 }), Is.EqualTo(Solve(Independent)));
    }

    [Test]
    public void CoefficientsFromTheFlowActAsFixedOnesOfTheSameValue()
    {
        var table = FlowCoefficients.FromTable([new FlowCoefficientRow(1e6, 20, 0, new MorisonCoefficients(0.8, 1.4))]);
        Modes following = ModesOf(Samples.Pile(), new LoadModel(Samples.Coefficients) { FlowCoefficients = table });
        Modes fixedOnes = ModesOf(Samples.Pile(), new LoadModel(new MorisonCoefficients(0.8, 1.4)));

        // The pile's damping follows its modes, which differ a little in their added mass.
        foreach (
            TimeDomainOptions options in new[]
            {
                new(),
                Independent,
                new() { Stretching = Stretching.Wheeler },
            }
        )
        {
            TimeHistory Solve(Modes modes) =>
                PeriodicAnalysis.Solve(modes, Draw(PileSea(0.5)), [Shear], options).Of(Shear);
            Assert.That(Mismatch(Solve(following), Solve(fixedOnes)), Is.LessThan(3e-3));
        }
    }

    [Test]
    public void ThreadsAndTheMemoryBudgetDoNotChangeTheNumbers()
    {
        Modes modes = ModesOf(Samples.Tripod());
        SeaRealisation waves = Draw(CrossSea(), 100);
        var linear = new RecordLinearisation(modes, waves.Sea, new(), RunOptions.Default);
        var receptances = new ReceptanceSet(RecordModel.For(linear, OfTripod, waves, 512, RunOptions.Default));
        double[] Solve(int threads, int budget)
        {
            var solver = new PeriodicSolver(receptances, new RunOptions { MaxThreads = threads }, budget);
            solver.SolveLinear(waves);
            solver.SolveNonlinear();
            return solver.Histories().Row(4).ToArray();
        }
        Assert.That(linear.Points.Count, Is.GreaterThan(32));
        Assert.That(Solve(3, 32 * 1024), Is.EqualTo(Solve(1, FlowTable.DefaultBudget)));
    }

    [TestCase(Stretching.None)]
    [TestCase(Stretching.Wheeler)]
    public void TheDefaultResolutionIsWithinOnePercentOfARefinedOne(Stretching stretching)
    {
        Modes modes = ModesOf(Samples.Tripod());
        SeaRealisation waves = Draw(CrossSea(), 300);
        TimeResponse usual = PeriodicAnalysis.Solve(modes, waves, OfTripod, new() { Stretching = stretching });
        TimeResponse refined = PeriodicAnalysis.Solve(
            modes,
            waves,
            OfTripod,
            new()
            {
                Stretching = stretching,
                Refinement = 3,
                Tolerance = 1e-5,
            }
        );
        foreach (Quantity quantity in OfTripod)
            Assert.That(
                usual.Of(quantity).StandardDeviation,
                Is.EqualTo(refined.Of(quantity).StandardDeviation).Within(1).Percent,
                $"{quantity}"
            );
    }

    [Test]
    public void ACurrentAloneGivesItsSteadyDrag()
    {
        SeaState sea = SeaState.Calm with { Current = Current.Uniform(default, 1.5) };
        const double Expected = 1025 * 1.2 * 0.6 * 1.5 * 1.5 * 30;
        Assert.That(
            PeriodicAnalysis.Solve(Pile, Draw(sea, 20), [Shear]).Of(Shear).Values,
            Is.All.EqualTo(Expected).Within(1e-4).Percent
        );
        ResponseStatistics statistics = NonlinearAnalysis.Solve(Pile, sea, [Shear]).Of(Shear);
        Assert.That(statistics.ExpectedMaximum(TimeSpan.FromHours(3)), Is.EqualTo(Expected).Within(1e-4).Percent);
        Assert.That((statistics.StandardDeviation, statistics.Kurtosis), Is.EqualTo((0.0, 3.0)));
    }

    [Test]
    public void WarnsOfARecordTooShortOrTooCoarseAndOfUnusedCoefficients()
    {
        var careless = new TimeDomainOptions { TimeStep = 1.5, MotionCoefficients = new MorisonCoefficients(1, 2) };
        string[] codes = ["short-record", "coarse-time-step", "unused-input"];
        Assert.That(
            PeriodicAnalysis.Solve(Pile, Draw(PileSea(), 64), [Top], careless).Warnings.Select(w => w.Code),
            Is.SupersetOf(codes)
        );
        Assert.That(
            PeriodicAnalysis.Solve(Pile, Draw(PileSea(), 600), [Top]).Warnings.Select(w => w.Code).Intersect(codes),
            Is.Empty
        );
    }

    [Test]
    public void WarnsWhereTheSurfaceStrikesALevelMember()
    {
        Structure pile = Samples.Cantilever(new Vector3D(0, 0, -30), new Vector3D(0, 0, 1), 10);
        Modes modes = ModesOf(
            pile with
            {
                Joints = [.. pile.Joints, new Joint("tip", 0, 4, 1)],
                Members = [.. pile.Members, new Member("arm", "top", "tip", Samples.Tube, Material.Steel)],
                Damping = Damping.Modal(0.02),
            }
        );
        Quantity[] quantities = [Quantity.Acceleration("tip", Dof.Z)];
        string[] codes = ["slamming", "unresolved-response"];
        var stretched = new TimeDomainOptions { Stretching = Stretching.Wheeler };
        var records = new SimulationOptions
        {
            Records = 4,
            RecordDuration = TimeSpan.FromSeconds(200),
            TimeDomain = stretched,
        };
        Assert.That(
            PeriodicAnalysis.Solve(modes, Draw(PileSea()), quantities, stretched).Warnings.Select(w => w.Code),
            Is.SupersetOf(codes)
        );
        Assert.That(
            SimulationAnalysis.Solve(modes, PileSea(), quantities, records).Warnings.Select(w => w.Code),
            Is.SupersetOf(codes)
        );
        Assert.That(
            PeriodicAnalysis
                .Solve(Pile, Draw(PileSea()), [Top, Shear], stretched)
                .Warnings.Select(w => w.Code)
                .Intersect(codes),
            Is.Empty
        );
    }

    [Test]
    public void RefusesBadInput()
    {
        SeaRealisation waves = Draw(PileSea(), 100);
        var misspelt = new TimeDomainOptions
        {
            ForceModelByMember = new Dictionary<string, ForceModel> { ["bean"] = ForceModel.ByFlowRegime },
        };
        Assert.That(
            () => PeriodicAnalysis.Solve(Pile, waves, [Top], misspelt),
            Throws.TypeOf<InputException>().With.Message.Contains("'beam'")
        );
        Assert.Throws<InputException>(() => PeriodicAnalysis.Solve(Pile, waves, [Top]).Of(Shear));
        Assert.Throws<InputException>(() => PeriodicAnalysis.Solve(Pile, waves, []));
        Assert.Throws<InputException>(() => PeriodicAnalysis.Solve(Pile, null, [Top]));
        Assert.Throws<InputException>(() => PeriodicAnalysis.Solve(Pile, waves, [Top], new() { TimeStep = 1e-9 }));
        Assert.Throws<InputException>(() =>
            PeriodicAnalysis.Solve(ModalAnalysis.Solve(DryModel.Create(Samples.Pile()), 2), waves, [Top])
        );
        Assert.Throws<InputException>(() => _ = new TimeDomainOptions { ArtificialDamping = double.NaN });
    }
}
