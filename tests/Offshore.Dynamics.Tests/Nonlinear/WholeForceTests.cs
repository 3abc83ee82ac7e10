using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Waves;
using static Offshore.Dynamics.Tests.Nonlinear.Records;

namespace Offshore.Dynamics.Tests.Nonlinear;

public class WholeForceTests
{
    private const double Area = Math.PI * 0.36;
    private const double Weight = 1025 * 9.80665;
    private static readonly Vector3D Foot = new(-6, 3, -30);
    private static readonly Vector3D Head = new(5, -4, 15);
    private static readonly Quantity[] Forces = [Shear, Quantity.BaseLoad(Dof.Y), Quantity.BaseLoad(Dof.Z)];

    private static readonly LoadModel WithAxialLoads = new(Samples.Coefficients)
    {
        TangentialDrag = 0.3,
        EndEffects = new AxialCoefficients(2, 1.5, 1),
    };

    // The reference is Morison's and Rainey's force on a leaning leg, by the midpoint rule, in waves from two headings.
    // With little drag, the inertia terms that are tested are a large share of the load.
    [TestCase(2, Stretching.None, InertiaTerms.Local)]
    [TestCase(1, Stretching.None, InertiaTerms.Convective)]
    [TestCase(1, Stretching.Vertical, InertiaTerms.Local)]
    [TestCase(2, Stretching.Wheeler, InertiaTerms.Convective)]
    [TestCase(2, Stretching.Extrapolation, InertiaTerms.Rainey)]
    public void ALeaningLegCarriesTheTextbookForce(int order, Stretching stretching, InertiaTerms terms)
    {
        var current = new Current(Heading.FromDegrees(120), [(-30, 0.1), (-12, 0.3), (0, 0.9)]);
        Modes modes = ModesOf(Stiff(Samples.Cantilever(Foot, Head, 4)), new LoadModel(new(0.3, 1.8)), 4);
        var options = new TimeDomainOptions
        {
            WaveOrder = order,
            Stretching = stretching,
            InertiaTerms = terms,
        };
        Quantity crest = Quantity.SurfaceElevation(7, -11);
        TimeResponse response = PeriodicAnalysis.Solve(modes, TextbookSea.Record(current), [.. Forces, crest], options);

        var sea = new TextbookSea(order, stretching);
        Vector3D axis = (Head - Foot).Unit;
        Vector3D Normal(Vector3D vector) => vector - vector.Dot(axis) * axis;
        int samples = response.Elevation.Values.Length;
        for (int sample = 0; sample < samples; sample += samples / 11)
        {
            double time = sample * response.Elevation.TimeStep;
            Vector3D Flow(Vector3D at) => sea.Velocity(at, time) + current.VelocityAt(sea.StretchedLevel(at, time));
            double wet = 30 / axis.Z;
            for (int round = 0; round < 20 && stretching != Stretching.None; round++)
                wet = (30 + sea.Elevation(Foot + wet * axis, time)) / axis.Z;

            Vector3D force = default;
            for (double share = 0.005; share < 1; share += 0.01)
            {
                Vector3D at = Foot + share * wet * axis;
                Vector3D v = Normal(Flow(at));
                Vector3D a = sea.Acceleration(at, time);
                if (terms != InertiaTerms.Local)
                    a += sea.Change(at, time, sea.Velocity(at, time));
                double divergence = terms == InertiaTerms.Rainey ? sea.Change(at, time, axis).Dot(axis) : 0;
                force +=
                    10.25 * wet * (0.3 * 0.6 * v.Length * v + 1.8 * Area * Normal(a) + 0.8 * Area * divergence * v);
            }
            if (terms == InertiaTerms.Rainey)
            {
                Vector3D v = Normal(Flow(Foot + wet * axis));
                force -= 1025 * 0.8 * Area / 2 * sea.Rise(Foot + wet * axis, time, v) * v;
            }
            for (int component = 0; component < 3; component++)
            {
                TimeHistory found = response.Histories[component];
                Assert.That(found.Values[sample], Is.EqualTo(force[component]).Within(0.01 * found.StandardDeviation));
            }
            Assert.That(
                response.Of(crest).Values[sample],
                Is.EqualTo(sea.Elevation(new(7, -11, 0), time)).Within(1e-5)
            );
        }
    }

    // A level tube along the crests, 1 m above still water, under a wave of 3 m amplitude.
    [Test]
    public void BuoyancyFollowsTheCircularSegmentAndASlamCarriesTheAddedMassesMomentum()
    {
        Modes modes = ModesOf(Stiff(Samples.Cantilever(new Vector3D(0, -2, 1), new Vector3D(0, 2, 1), 2)), count: 4);
        var plain = new TimeDomainOptions { Stretching = Stretching.Wheeler, TimeStep = 0.02 };
        double[] Lift(TimeDomainOptions options) =>
            [.. PeriodicAnalysis.Solve(modes, Regular(3), [Forces[2]], options).Histories[0].Values];
        double[] without = Lift(plain);
        double[] Added(TimeDomainOptions options) => [.. Lift(options).Zip(without, (a, b) => a - b)];
        double step = 100.0 / without.Length;

        double[] buoyancy = Added(plain with { VaryingBuoyancy = true });
        for (int sample = 0; sample < 820; sample += 7)
        {
            double angle = 2 * Math.Acos(Math.Clamp((1 - 3 * double.CosPi(sample * step / 5)) / 0.6, -1, 1));
            double segment = 0.36 * (angle - Math.Sin(angle)) / 2;
            Assert.That(buoyancy[sample], Is.EqualTo(4 * Weight * segment).Within(0.002 * 4 * Weight * Area));
        }

        // The surface rises at ω √(a² - η²). It meets the tube at 0.4 m, and Cs = π holds until 1 m.
        double Rise(double elevation) => Math.Tau / 10 * Math.Sqrt(9 - elevation * elevation);
        double[] slam = Added(plain with { Slamming = true });
        Assert.That(slam.Max(), Is.EqualTo(4 * 1025 * Math.PI * 0.6 * Math.Pow(Rise(0.4), 2)).Within(2).Percent);
        Assert.That(slam.Sum() * step / 10, Is.EqualTo(4 * 1025 * Area * Rise(0.7)).Within(1).Percent);
        double[] coarse = Lift(plain with { Slamming = true, TimeStep = 0.2 });
        double impulse = 10 * (coarse.Average() - Lift(plain with { TimeStep = 0.2 }).Average());
        Assert.That(impulse, Is.EqualTo(4 * 1025 * Area * Rise(0.7)).Within(2).Percent);
    }

    // Under the surface η, a leaning leg's wet length grows by η / sin β, and its buoyancy's normal part is cos β of
    // it.
    [Test]
    public void ALeaningLegGainsBuoyancyNormalToItsAxis()
    {
        Modes modes = ModesOf(
            Stiff(Samples.Cantilever(new Vector3D(0, -30, -30), new Vector3D(0, 15, 15), 4)),
            count: 4
        );
        var plain = new TimeDomainOptions { Stretching = Stretching.Wheeler };
        TimeResponse without = PeriodicAnalysis.Solve(modes, Regular(3), Forces, plain);
        TimeResponse with = PeriodicAnalysis.Solve(modes, Regular(3), Forces, plain with { VaryingBuoyancy = true });
        IEnumerable<double> Gain(int row) =>
            with.Histories[row].Values.Zip(without.Histories[row].Values, (a, b) => a - b);
        double[] lift = [.. with.Elevation.Values.Select(eta => Weight * Area * eta * Math.Sqrt(0.5))];
        Assert.That(Gain(2), Is.EqualTo(lift).Within(0.002 * lift.Max()));
        Assert.That(Gain(1), Is.EqualTo(lift.Select(value => -value)).Within(0.002 * lift.Max()));
    }

    // The design wave's solver shares no code with these but the strips' coefficients.
    [TestCase(Stretching.None)]
    [TestCase(Stretching.Wheeler)]
    public void EndEffectsAndTangentialDragAreThoseOfTheDesignWave(Stretching stretching)
    {
        Structure frame = Samples.Tripod();
        frame = frame with
        {
            Joints = [.. frame.Joints, new Joint("stub", 7, 3, -1.5)],
            Members =
            [
                .. frame.Members,
                new Member("stub", "knee", "stub", new TubeSection(1.5, 0.03), Material.Steel)
                {
                    EndSection = new TubeSection(2.5, 0.03),
                },
            ],
        };
        Modes modes = ModesOf(frame, WithAxialLoads, 16);
        Quantity[] quantities = [Forces[2], Quantity.MemberForceAt("stub", 3, ForceComponent.Axial), Top];
        var options = new TimeDomainOptions { Stretching = stretching, TimeStep = 100.0 / 2048 };
        TimeResponse response = PeriodicAnalysis.Solve(modes, Regular(1.2), quantities, options);
        TimeResponse without = PeriodicAnalysis.Solve(
            modes,
            Regular(1.2),
            quantities,
            options with
            {
                AxialLoads = false,
            }
        );

        bool moving = stretching == Stretching.Wheeler;
        var airy = new RegularWaveOptions { Theory = WaveTheory.Airy, WheelerStretching = moving };
        var extent = new MorisonOptions
        {
            WettedExtent = moving ? WettedExtent.MovingSurface : WettedExtent.StillWater,
        };
        RegularWave wave = RegularWave.Create(Samples.Water, 2.4, 10, default, airy);
        DesignWaveResponse expected = DesignWaveAnalysis.SolveDynamic(modes, wave, new() { Loads = extent });
        foreach (Quantity quantity in quantities)
        {
            WaveCycle cycle = expected.Of(quantity);
            double range = cycle.Maximum.Value - cycle.Minimum.Value;
            Assert.That(
                response.Of(quantity).Maximum,
                Is.EqualTo(cycle.Maximum.Value).Within(0.003 * range),
                $"{quantity}"
            );
            Assert.That(
                response.Of(quantity).Minimum,
                Is.EqualTo(cycle.Minimum.Value).Within(0.003 * range),
                $"{quantity}"
            );
        }
        Assert.That(Mismatch(without.Histories[0], response.Histories[0]), Is.GreaterThan(0.2));
        Assert.That(response.Warnings.Select(warning => warning.Code), Has.None.EqualTo("unused-input"));
        Assert.That(without.Warnings.Select(warning => warning.Code), Has.Some.EqualTo("unused-input"));
    }

    [Test]
    public void SteppingThroughTimeTakesTheSameFlowAndForce()
    {
        Modes modes = ModesOf(Samples.Tripod() with { Damping = Damping.Modal(0.05) }, WithAxialLoads, 4);
        var options = new TimeDomainOptions
        {
            WaveOrder = 2,
            Stretching = Stretching.Extrapolation,
            InertiaTerms = InertiaTerms.Rainey,
            Slamming = true,
            VaryingBuoyancy = true,
            TimeStep = 0.1,
        };
        RegularWave wave = RegularWave.Create(Samples.Water, 8, 9, Heading.FromDegrees(25));
        SeaRealisation waves = Draw(CrossSea(), 50).With(EmbeddedWave.Regular(wave), Samples.Water);
        Quantity[] quantities = [Top, Forces[2], Quantity.SurfaceElevation(3, 4)];
        TimeResponse periodic = PeriodicAnalysis.Solve(modes, waves, quantities, options);
        var twice = new TransientOptions { Duration = 2 * waves.Duration, TimeDomain = options };
        TimeResponse stepped = TransientAnalysis.Solve(modes, waves, quantities, twice);
        Assert.That(quantities.Select(one => Mismatch(stepped.Of(one), periodic.Of(one))), Is.All.LessThan(0.01));
    }

    // Kriebel (1998) measured 1.14 times linear diffraction's 57.0 N on a cylinder of 0.325 m in 0.45 m of water.
    [Test]
    public void ASteepWaveGivesKriebelsMeasuredForce()
    {
        Structure column = Stiff(Samples.Cantilever(new Vector3D(0, 0, -0.45), new Vector3D(0, 0, 0.3), 2))
            .WithMembers(member => member with { Section = new TubeSection(0.325, 0.01) });
        var loads = new LoadModel(new MorisonCoefficients(0, 2)) { Diffraction = Diffraction.MacCamyFuchs };
        Modes modes = ModalAnalysis.Solve(WetModel.Create(column, new Water(0.45) { Density = 1000 }, loads), 2);
        SeaRealisation wave = SeaRealisation
            .FromElevation(Enumerable.Range(0, 320).Select(i => 0.0535 * double.CosPi(i / 16.0)), 1.95 / 32, default)
            .AsLinearPart();
        double Peak(TimeDomainOptions options) =>
            PeriodicAnalysis.Solve(modes, wave, [Shear], options with { TimeStep = 0.02 }).Of(Shear).Maximum;

        double whole = Peak(
            new()
            {
                WaveOrder = 2,
                Stretching = Stretching.Extrapolation,
                InertiaTerms = InertiaTerms.Rainey,
            }
        );
        TestContext.Out.WriteLine($"Over linear diffraction: {whole / 57.0:F3}");
        Assert.That(Peak(new()), Is.EqualTo(57.0).Within(1).Percent);
        Assert.That(whole, Is.EqualTo(1.14 * 57.0).Within(10).Percent);
    }

    [Test]
    public void WhatNeedsTheMovingSurfaceIsRefusedWithoutIt()
    {
        foreach (
            TimeDomainOptions options in new TimeDomainOptions[]
            {
                new() { Slamming = true },
                new() { VaryingBuoyancy = true },
            }
        )
        {
            Assert.That(
                () => PeriodicAnalysis.Solve(Pile, Regular(1), [Top], options),
                Throws.TypeOf<InputException>().With.Message.Contains("choose a stretching")
            );
        }
    }

    internal static Structure Stiff(Structure structure) =>
        structure.WithMembers(member => member with { Material = new Material(2e17, 0.3, 7850) }) with
        {
            Damping = Damping.Modal(0.02),
        };
}
