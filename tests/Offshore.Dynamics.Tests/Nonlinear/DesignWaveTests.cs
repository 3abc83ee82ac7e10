using System.Numerics;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Tests.Nonlinear;

public class DesignWaveTests
{
    private const double Depth = 30;
    private const double Rho = 1025;
    private const double Area = Math.PI / 4 * 1.2 * 1.2;
    private static readonly DesignWaveOptions ToStillWater = new()
    {
        Loads = new() { WettedExtent = WettedExtent.StillWater, Steps = 72 },
    };
    private static readonly Quantity Sway = Quantity.Displacement("top", Dof.X);
    private static readonly Quantity Shear = Quantity.BaseLoad(Dof.X);
    private static readonly Material Weightless = Material.Steel with { Density = 1e-3 };

    private static RegularWave Airy(double height, double period, double headingDegrees = 0) =>
        RegularWave.Create(
            Samples.Water,
            height,
            period,
            Heading.FromDegrees(headingDegrees),
            new() { Theory = WaveTheory.Airy }
        );

    // A top mass on a weightless pile, with no added mass: one mode in each direction.
    private static WetModel Oscillator(double mass, double drag, double ratio) =>
        (Samples.Pile(2) with { Masses = [new PointMass("top", mass)], Damping = Damping.Modal(ratio) })
            .WithMembers(member => member with { Material = Weightless })
            .InWater(new LoadModel(new MorisonCoefficients(drag, 1)));

    // A pile with an arm along x, whose middle is 1 m above still water.
    private static Modes ArmAwash(double rise)
    {
        Structure pile = Samples.Cantilever(new Vector3D(0, 0, -30), new Vector3D(0, 0, 1 - rise / 2), 3);
        return ModalAnalysis.Solve(
            (
                pile with
                {
                    Joints = [.. pile.Joints, new Joint("tip", 9, 0, 1 + rise / 2)],
                    Members =
                    [
                        .. pile.Members,
                        new Member("arm", "top", "tip", new TubeSection(0.5, 0.02), Material.Steel) { Divisions = 2 },
                    ],
                    Damping = Damping.Modal(0.01),
                }
            ).InWater(),
            6
        );
    }

    // The arm goes under broadside, and its own modes are past what 180 steps hold. Expected: the most steps allowed.
    [Test]
    public void Default_steps_follow_the_ringing_of_a_level_member_in_the_splash_zone()
    {
        Modes modes = ArmAwash(0);
        RegularWave wave = Airy(8, 16, 90);
        Quantity[] quantities =
        [
            Quantity.Acceleration("tip", Dof.Y),
            Quantity.Acceleration("tip", Dof.Z),
            Quantity.Acceleration("top", Dof.Y),
            Quantity.MemberForce("arm", MemberEnd.From, ForceComponent.ShearZ),
        ];
        DesignWaveResponse Solve(MorisonOptions loads) =>
            DesignWaveAnalysis.SolveDynamic(modes, wave, new() { Loads = loads });
        double[] Peaks(DesignWaveResponse response) =>
            [.. response.Of(quantities).Select(cycle => Math.Abs(cycle.Peak.Value))];

        DesignWaveResponse chosen = Solve(new());
        DesignWaveResponse coarse = Solve(new() { Steps = 90 });
        using (Assert.EnterMultipleScope())
        {
            Assert.That(Peaks(chosen), Is.EqualTo(Peaks(Solve(new() { Steps = 1440 }))).Within(1).Percent);
            Assert.That(chosen.Options.Loads.Steps, Is.InRange(181, 1200));
            Assert.That(
                chosen.Warnings.Select(warning => warning.Code),
                Has.Member("sudden-load").And.No.Member("too-few-steps")
            );
            Assert.That(coarse.Warnings.Select(warning => warning.Code), Has.Member("too-few-steps"));
        }
    }

    // The load turns sharply as the tip goes under; 180 steps miss a quarter to a half of the ringing. Expected: the most steps allowed.
    [TestCase(2)]
    [TestCase(4)]
    public void Default_steps_follow_the_ringing_of_a_sloping_member_in_the_splash_zone(double rise)
    {
        Modes modes = ArmAwash(rise);
        RegularWave wave = Airy(8, 16, 90);
        DesignWaveResponse Solve(int? steps) =>
            DesignWaveAnalysis.SolveDynamic(modes, wave, new() { Loads = new() { Steps = steps } });
        double Peak(int? steps) => Math.Abs(Solve(steps).Of(Quantity.Acceleration("tip", Dof.Z)).Peak.Value);

        Assert.That(Peak(null), Is.EqualTo(Peak(1440)).Within(3).Percent);
        Assert.That(Solve(180).Warnings.Select(warning => warning.Code), Has.Member("too-few-steps"));
    }

    [Test]
    public void Pile_in_Airy_waves_has_the_textbook_shear_and_moment()
    {
        double omega = Math.Tau / 9;
        double k = Samples.Water.WaveNumber(omega);
        double kd = k * Depth;
        double u = 3 * omega / Math.Sinh(kd);
        double inertia = Rho * 1.8 * Area * omega * u;
        double drag = Rho * 1.2 * 0.6 * u * u;
        static double Peak(double inertia, double drag) => drag + inertia * inertia / (4 * drag);
        double shear = Peak(inertia * Math.Sinh(kd) / k, drag * (2 * kd + Math.Sinh(2 * kd)) / (4 * k));
        double moment = Peak(
            inertia * (kd * Math.Sinh(kd) - Math.Cosh(kd) + 1) / (k * k),
            drag * (2 * kd * kd + 2 * kd * Math.Sinh(2 * kd) - Math.Cosh(2 * kd) + 1) / (8 * k * k)
        );

        DesignWaveResponse response = DesignWaveAnalysis.SolveStatic(
            Samples.Pile(1).InWater(),
            Airy(6, 9, 35),
            ToStillWater
        );
        Assert.That(response.BaseShear.Maximum.Value, Is.EqualTo(shear).Within(1e-3).Percent);
        Assert.That(response.OverturningMoment.Maximum.Value, Is.EqualTo(moment).Within(1e-3).Percent);
        Assert.That(
            response.Of(Quantity.MemberForce("beam", MemberEnd.From, ForceComponent.MomentY)).Minimum.Value,
            Is.EqualTo(-moment * double.CosPi(35.0 / 180)).Within(1e-3).Percent
        );
        Assert.That(response.Amplification(Shear), Is.EqualTo(1));
    }

    [Test]
    public void Supports_take_all_of_the_waves_load()
    {
        WetModel model = Samples
            .Tripod()
            .InWater(new(Samples.Coefficients) { EndEffects = new(1, 1, 1), TangentialDrag = 0.05 });
        RegularWave wave = RegularWave.Create(
            Samples.Water,
            9,
            10,
            Heading.FromDegrees(20),
            new() { Current = Current.Uniform(default, 1) }
        );
        DesignWaveResponse response = DesignWaveAnalysis.SolveStatic(model, wave);
        MorisonLoads loads = MorisonAnalysis.Solve(model, wave);
        foreach (Dof component in Enum.GetValues<Dof>())
        {
            CyclePeak peak = response.Of(Quantity.BaseLoad(component)).Peak;
            Assert.That(peak.Value, Is.EqualTo(loads.At(peak.PhaseDegrees)[component]).Within(1e-3).Percent);
        }
    }

    [Test]
    public void Weight_less_buoyancy_is_carried_as_an_axial_force()
    {
        double weight = 9.80665 * (140e3 + Material.Steel.Density * Samples.Tube.Area * 36 - Rho * Area * Depth);
        DesignWaveResponse response = DesignWaveAnalysis.SolveStatic(
            Samples.Pile(3).InWater(),
            Airy(4, 9),
            new() { Weight = true }
        );
        Assert.That(
            response.Of(Quantity.MemberForce("beam", MemberEnd.From, ForceComponent.Axial)).Values,
            Is.All.EqualTo(-weight).Within(1e-8).Percent
        );
    }

    [TestCase(9, 0.05)]
    [TestCase(3.5, 0.01)]
    [TestCase(2.5, 0.2)]
    public void One_mode_is_amplified_as_an_oscillator(double period, double ratio)
    {
        double stiffness = 3 * Material.Steel.YoungsModulus * Samples.Tube.SecondMoment / Math.Pow(36, 3);
        double r = Math.Tau / period / Math.Sqrt(stiffness / 140e3);
        Complex gain = 1 / new Complex(1 - r * r, 2 * ratio * r);

        DesignWaveResponse response = DesignWaveAnalysis.SolveDynamic(
            ModalAnalysis.Solve(Oscillator(140e3, 0, ratio), 3),
            Airy(0.2, period),
            ToStillWater
        );
        Assert.That(response.Amplification(Sway), Is.EqualTo(gain.Magnitude).Within(1e-3).Percent);
        Assert.That(
            response.Of(Sway).Maximum.PhaseDegrees,
            Is.EqualTo((270 - double.RadiansToDegrees(gain.Phase)) % 360).Within(0.01)
        );
        Assert.That(response.Amplification(Quantity.Velocity("top", Dof.X)), Is.Null);
    }

    [Test]
    public void Without_drag_it_is_the_linear_transfer_function([Range(0, 2)] int kind)
    {
        Structure tripod = Samples.Tripod(2) with
        {
            Damping = new[] { Damping.Modal(0.03), Damping.Hysteretic(0.04), Damping.Rayleigh(0.05, 0.02) }[kind],
            Foundations =
            [
                new Foundation("top", FoundationMatrix.Diagonal(1e5, 1e5, 0, 0, 0, 0))
                {
                    Damping = FoundationMatrix.Diagonal(9e4, 4e4, 0, 0, 0, 0),
                },
            ],
        };
        Modes modes = ModalAnalysis.Solve(tripod.InWater(new(new MorisonCoefficients(0, 1.8))), 4);
        SpectralResponse linear = SpectralAnalysis.Solve(modes, Samples.Storm(headingDegrees: 30));
        DesignWaveResponse response = DesignWaveAnalysis.SolveDynamic(modes, Airy(2, 5, 30), ToStillWater);
        foreach (
            Quantity quantity in new[]
            {
                Sway,
                Shear,
                Quantity.Acceleration("knee", Dof.Y),
                Quantity.Velocity("top", Dof.X),
                Quantity.NormalStress("b-top", MemberEnd.To, 40),
            }
        )
        {
            Complex expected = linear.TransferFunction(quantity, angularFrequencies: [Math.Tau / 5]).Values[0];
            WaveCycle cycle = response.Of(quantity);
            Assert.That(
                (new Complex(cycle.At(0), cycle.At(270)) - expected).Magnitude,
                Is.LessThan(1e-4 * expected.Magnitude),
                quantity.ToString()
            );
        }
    }

    // The same oscillator, stepped by Runge and Kutta until its start has died away; the third harmonic is near resonance.
    [TestCase(140e3, 1.2, 0.01)]
    [TestCase(20e3, 8, 0)]
    public void Relative_drag_agrees_with_time_stepping(double mass, double drag, double ratio)
    {
        RegularWave wave = Airy(8, 10.5);
        double stiffness = 3 * Material.Steel.YoungsModulus * Samples.Tube.SecondMoment / Math.Pow(36, 3);
        double dt = wave.Period / 300;
        Complex Rate(Complex state, double time)
        {
            double wet = Depth + wave.ElevationAt(0, 0, time);
            double force = 0;
            for (int i = 0; i < 100; i++)
            {
                double height = (i + 0.5) / 100 * wet;
                double shape = Math.Pow(height / 36, 2) * (3 - height / 36) / 2;
                WaterMotion water = wave.MotionAt(new(0, 0, height - Depth), time);
                double relative = water.Velocity.X - shape * state.Imaginary;
                force +=
                    shape
                    * wet
                    / 100
                    * Rho
                    * (Area * water.Acceleration.X + drag * 0.6 * relative * Math.Abs(relative));
            }
            return new(
                state.Imaginary,
                (force - stiffness * state.Real - 2 * ratio * Math.Sqrt(stiffness * mass) * state.Imaginary) / mass
            );
        }

        Complex x = 0;
        var record = new List<double>();
        for (int step = 0; step < 24 * 300; step++)
        {
            record.Add(x.Real);
            Complex a = Rate(x, step * dt);
            Complex b = Rate(x + dt / 2 * a, (step + 0.5) * dt);
            Complex c = Rate(x + dt / 2 * b, (step + 0.5) * dt);
            x += dt / 6 * (a + 2 * b + 2 * c + Rate(x + dt * c, (step + 1) * dt));
        }

        WaveCycle sway = DesignWaveAnalysis
            .SolveDynamic(ModalAnalysis.Solve(Oscillator(mass, drag, ratio), 3), wave)
            .Of(Sway);
        Assert.That(
            Enumerable.Range(0, 300).Select(i => sway.At(1.2 * i)),
            Is.EqualTo(record.TakeLast(300)).Within(1e-3 * record.Max())
        );
    }

    // A mass on a spring, hanging in the water: the end's added mass lowers its frequency.
    [Test]
    public void End_added_mass_moves_with_the_structure()
    {
        Structure column = Samples.Cantilever(new(0, 0, 6), new(0, 0, -8), 1) with
        {
            Masses = [new PointMass("top", 5e3)],
        };
        WetModel model = column
            .WithMembers(member => member with { Material = Weightless with { YoungsModulus = 1e6 } })
            .InWater(new LoadModel(new MorisonCoefficients(0, 0)) { EndEffects = new(0, 5, 1) });
        double mass = 5e3 + 5 * Rho * Area * 0.4;
        double stiffness = 1e6 * Samples.Tube.Area / 14;

        DesignWaveResponse response = DesignWaveAnalysis.SolveDynamic(
            ModalAnalysis.Solve(model, 3),
            Airy(0.1, 6),
            ToStillWater
        );
        Assert.That(
            response.Amplification(Quantity.Displacement("top", Dof.Z)),
            Is.EqualTo(1 / (1 - Math.Pow(Math.Tau / 6, 2) * mass / stiffness)).Within(1e-3).Percent
        );
    }

    // A pulse, as on a level member that goes under, against its Fourier series; its edges fall on steps and between them.
    [TestCase(31.3, 117.9)]
    [TestCase(0, 90)]
    public void Harmonics_of_a_jump_are_exact(double on, double off)
    {
        var steps = new PhaseSteps(36, [on, off, off + 360 + 1e-9]);
        MatrixView pulse = MatrixView.Create(1, steps.Degrees.Length);
        steps.Degrees.Select(phase => phase >= on && phase < off ? 1.0 : 0).ToArray().CopyTo(pulse.Row(0));
        MatrixView series = new WaveHarmonics(steps, 1).Analyse(pulse);
        Complex Exact(int n) =>
            n == 0
                ? (off - on) / 360
                : (
                    Complex.Exp(new(0, -n * double.DegreesToRadians(on)))
                    - Complex.Exp(new(0, -n * double.DegreesToRadians(off)))
                ) / new Complex(0, n * Math.PI);

        Assert.That(
            Enumerable.Range(0, 18).Select(n => (WaveHarmonics.Get(series, 0, n) - Exact(n)).Magnitude),
            Is.All.LessThan(1e-6)
        );
    }

    [Test]
    public void Current_alone_is_not_amplified()
    {
        RegularWave current = RegularWave.Create(
            Samples.Water,
            0,
            9,
            default,
            new() { Current = Current.Uniform(default, 1.5) }
        );
        WaveCycle shear = DesignWaveAnalysis
            .SolveDynamic(ModalAnalysis.Solve(Samples.Pile(4).InWater(), 4), current)
            .BaseShear;
        Assert.That(shear.Values, Is.All.EqualTo(Rho * 1.2 * 0.6 * 1.5 * 1.5 * Depth).Within(1e-6).Percent);
    }

    [Test]
    public void Defaults_are_converged_and_do_not_depend_on_threads()
    {
        var current = new Current(default, [(0, 1.4), (-5, 0.9), (-25, 0.7), (-30, 0)]);
        RegularWave wave = RegularWave.Create(
            Samples.Water,
            13,
            11,
            Heading.FromDegrees(40),
            new() { Current = current }
        );
        Modes modes = ModalAnalysis.Solve(Samples.Tripod(3).InWater(), 8);
        DesignWaveResponse usual = DesignWaveAnalysis.SolveDynamic(modes, wave);
        DesignWaveResponse fine = DesignWaveAnalysis.SolveDynamic(
            modes,
            wave,
            new()
            {
                Loads = new() { Steps = 400, Refinement = 3 },
            }
        );

        foreach (
            Quantity quantity in new[]
            {
                Sway,
                Shear,
                Quantity.MemberForce("b-top", MemberEnd.To, ForceComponent.MomentZ),
            }
        )
            Assert.That(usual.Of(quantity).Peak.Value, Is.EqualTo(fine.Of(quantity).Peak.Value).Within(0.1).Percent);
        Assert.That(
            DesignWaveAnalysis.SolveDynamic(modes, wave, run: new() { MaxThreads = 1 }).BaseShear.Values,
            Is.EqualTo(usual.BaseShear.Values)
        );
        Assert.That(usual.Warnings.Select(warning => warning.Code), Does.Contain("crest-above-structure"));
    }

    [Test]
    public void Too_few_modes_or_steps_draw_a_warning() =>
        Assert.That(
            DesignWaveAnalysis
                .SolveDynamic(
                    ModalAnalysis.Solve(Samples.Pile(4).InWater(), 2),
                    Airy(1, 9),
                    new() { Loads = new() { Steps = 12 } }
                )
                .Warnings.Select(warning => warning.Code),
            Is.EquivalentTo(new[] { "too-few-modes", "too-few-steps" })
        );

    // Expected: the same coefficients given as fixed ones, so that the modes hold all of the added mass.
    [Test]
    public void Coefficients_that_follow_the_flow_replace_the_fixed_added_mass_up_to_still_water()
    {
        // A modal ratio would itself depend on the mass in the modes.
        Structure pile = Samples.Pile(9) with { Damping = Damping.Hysteretic(0.01) };
        double[] Peaks(LoadModel loads) =>
            [
                .. DesignWaveAnalysis
                    .SolveDynamic(ModalAnalysis.Solve(pile.InWater(loads), 8), Airy(9, 8))
                    .Of([Sway, Shear, Quantity.Acceleration("top", Dof.X)])
                    .Select(cycle => cycle.Peak.Value),
            ];
        var table = FlowCoefficients.FromTable([new(1e6, 10, 0, Samples.Coefficients)]);
        Assert.That(
            Peaks(new(new(0.5, 1)) { FlowCoefficients = table }),
            Is.EqualTo(Peaks(new(Samples.Coefficients))).Within(0.1).Percent
        );
    }
}
