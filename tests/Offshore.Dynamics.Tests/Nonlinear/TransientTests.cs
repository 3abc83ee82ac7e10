using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Waves;
using static Offshore.Dynamics.Tests.Nonlinear.Records;

namespace Offshore.Dynamics.Tests.Nonlinear;

public class TransientTests
{
    private static readonly LoadModel NoDrag = new(new MorisonCoefficients(0, 1.8));

    [TestCase(ForceModel.RelativeVelocity, Stretching.None, false)]
    [TestCase(ForceModel.RelativeVelocity, Stretching.Wheeler, false)]
    [TestCase(ForceModel.IndependentFlowFields, Stretching.None, true)]
    public void OnceItsStartHasDiedAwayItMatchesThePeriodicSolution(
        ForceModel model,
        Stretching stretching,
        bool rayleigh
    )
    {
        Structure tripod = rayleigh
            ? Samples.Tripod() with
            {
                Damping = Damping.Rayleigh(0.08, 0.004),
            }
            : Samples.Tripod();
        var options = new TimeDomainOptions
        {
            ForceModel = model,
            Stretching = stretching,
            MotionCoefficients = rayleigh ? new(2, 1.5) : null,
        };
        AssertMatchesPeriodic(ModesOf(tripod), Draw(CrossSea(), 300), OfTripod, options);
    }

    [Test]
    public void ItMatchesOnAResonantPile() =>
        AssertMatchesPeriodic(Pile, Draw(PileSea(0.8)), [Top, Shear, Overturning], new());

    [Test]
    public void ItMatchesWhereDragIsAllTheDampingOfALightRiser()
    {
        Structure riser = Samples
            .Cantilever(new Vector3D(0, 0, -30), new Vector3D(0, 0, 2), 12)
            .WithMembers(member => member with { Section = new TubeSection(0.2, 0.01) }) with
        {
            Supports = [Support.Fixed("foot"), Support.Fixed("top")],
        };
        AssertMatchesPeriodic(
            ModesOf(riser, count: 8),
            Draw(PileSea(0.5), 200),
            [Shear, Overturning],
            new() { TimeStep = 0.1 }
        );
    }

    [Test]
    public void AReleasedModeDecaysAsADampedOscillator()
    {
        Modes modes = ModesOf(Samples.Pile() with { PlaneFrame = true }, NoDrag, 3);
        TimeHistory top = TransientAnalysis
            .Solve(modes, Draw(SeaState.Calm, 20), [Top], new() { InitialModalDisplacements = [50] })
            .Of(Top);
        double natural = modes.AngularFrequencies[0];
        double damped = natural * Math.Sqrt(1 - 1e-4);
        IEnumerable<double> expected = top
            .Values.Select((_, i) => i * top.TimeStep)
            .Select(t =>
                Math.Exp(-0.01 * natural * t) * (Math.Cos(damped * t) + 0.01 * natural / damped * Math.Sin(damped * t))
            );
        Assert.That(top.Values.Select(value => value / top.Values[0]), Is.EqualTo(expected).Within(0.005));
    }

    [TestCase(1, 0.2, 1.0001)]
    [TestCase(0.3, 0, 1e-6)]
    public void AModeFarTooFastForTheStepStaysBoundedAndDiesAsAsked(double radius, double least, double most)
    {
        Modes modes = ModesOf(Rigid() with { PlaneFrame = true, Damping = Damping.None }, NoDrag, 2);
        var options = new TransientOptions
        {
            InitialModalDisplacements = [1],
            SpectralRadius = radius,
            IntegrationStep = 1,
            TimeDomain = new() { TimeStep = 1 },
        };
        TimeHistory top = TransientAnalysis.Solve(modes, Draw(SeaState.Calm, 64), [Top], options).Of(Top);
        Assert.That(top.Values.Skip(32).Max(value => Math.Abs(value / top.Values[0])), Is.InRange(least, most));
    }

    [Test]
    public void TheMemoryBudgetDoesNotChangeTheNumbers()
    {
        IEnumerable<double> Solve(int budget) =>
            TransientAnalysis
                .Solve(
                    Pile,
                    Draw(PileSea(), 100),
                    new QuantityList([Shear]),
                    new() { Duration = TimeSpan.FromSeconds(130) },
                    RunOptions.Default,
                    budget
                )
                .Of(Shear)
                .Values;
        Assert.That(Solve(5000), Is.EqualTo(Solve(FlowTable.DefaultBudget)));
    }

    [Test]
    public void RefusesBadInputAndWarnsOfHystereticDamping()
    {
        SeaRealisation waves = Draw(PileSea(), 30);
        Assert.Throws<InputException>(() =>
            TransientAnalysis.Solve(Pile, waves, [Top], new() { InitialModalVelocities = new double[50] })
        );
        Assert.Throws<InputException>(() =>
            TransientAnalysis.Solve(Pile, waves, [Top], new() { IntegrationStep = 1e-12 })
        );
        Assert.Throws<InputException>(() =>
            TransientAnalysis.Solve(Pile, waves, [Top], new() { Duration = TimeSpan.MaxValue })
        );
        Assert.Throws<InputException>(() => _ = new TransientOptions { InitialModalDisplacements = [double.NaN] });
        TimeResponse response = TransientAnalysis.Solve(
            ModesOf(Samples.Pile() with { Damping = Damping.Hysteretic(0.02) }),
            waves,
            [Top]
        );
        Assert.That(response.Warnings.Select(warning => warning.Code), Does.Contain("approximate-method"));
    }

    private static void AssertMatchesPeriodic(
        Modes modes,
        SeaRealisation waves,
        Quantity[] quantities,
        TimeDomainOptions options
    )
    {
        TimeResponse periodic = PeriodicAnalysis.Solve(modes, waves, quantities, options);
        TimeResponse stepped = TransientAnalysis.Solve(
            modes,
            waves,
            quantities,
            new() { Duration = 2 * waves.Duration, TimeDomain = options }
        );
        Assert.That(
            quantities.Select(quantity => Mismatch(stepped.Of(quantity), periodic.Of(quantity))),
            Is.All.LessThan(0.01)
        );
    }
}
