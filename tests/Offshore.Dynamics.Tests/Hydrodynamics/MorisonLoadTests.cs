using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Tests.Hydrodynamics;

public class MorisonLoadTests
{
    private const double Depth = 30;
    private const double Rho = 1025;
    private const double Diameter = 1.2;
    private const double Area = Math.PI / 4 * Diameter * Diameter;
    private const double Amplitude = 3;
    private const double Omega = Math.Tau / 9;
    private const double Inertia = Rho * 1.8 * Area;
    private const double Drag = Rho * 1.2 * Diameter / 2;
    private static readonly double K = Samples.Water.WaveNumber(Omega);
    private static readonly MorisonOptions ToStillWater = new() { WettedExtent = WettedExtent.StillWater };
    private static readonly RegularWave Airy = RegularWave.Create(
        Samples.Water,
        2 * Amplitude,
        9,
        default,
        new() { Theory = WaveTheory.Airy }
    );
    private static readonly LoadModel NoNormalLoad = new(new MorisonCoefficients(0, 0));

    // Amplitudes of the Airy wave's velocity.
    private static double U(double z) => Amplitude * Omega * Math.Cosh(K * (z + Depth)) / Math.Sinh(K * Depth);

    private static double W(double z) => Amplitude * Omega * Math.Sinh(K * (z + Depth)) / Math.Sinh(K * Depth);

    private static double Pressure(double z) => Rho * Omega / K * U(z);

    private static WetModel Bar(Vector3D from, Vector3D to, LoadModel loads = null) =>
        Samples.Cantilever(from, to, 3).InWater(loads);

    private static RegularWave Steady(double speed) =>
        RegularWave.Create(Samples.Water, 0, 9, default, new() { Current = Current.Uniform(default, speed) });

    [Test]
    public void Pile_to_still_water_has_the_textbook_peak()
    {
        double inertia = Inertia * Omega * W(0) / K;
        double drag = Drag * Math.Pow(U(-Depth), 2) * (Depth / 2 + Math.Sinh(2 * K * Depth) / (4 * K));
        WaveCycle shear = MorisonAnalysis.Solve(Samples.Pile().InWater(), Airy, ToStillWater).Of(WaveLoad.Total(Dof.X));

        Assert.That(shear.Maximum.Value, Is.EqualTo(drag + inertia * inertia / (4 * drag)).Within(1e-4).Percent);
        Assert.That(
            shear.Maximum.PhaseDegrees,
            Is.EqualTo(360 - double.RadiansToDegrees(Math.Asin(inertia / (2 * drag)))).Within(0.02)
        );
        Assert.That(shear.Minimum.Value, Is.EqualTo(-shear.Maximum.Value).Within(1e-8).Percent);
        Assert.That(shear.At(-90), Is.EqualTo(inertia).Within(1e-7).Percent);
    }

    [TestCase(20)]
    [TestCase(155)]
    [TestCase(301)]
    public void Pile_is_loaded_to_the_moving_surface(double phase)
    {
        (double sin, double cos) = double.SinCosPi(phase / 180);
        double surface = Amplitude * cos;
        double wet = Depth + Math.Min(surface, 0);
        double above = Math.Max(surface, 0);
        double inertia = Inertia * Omega * (W(wet - Depth) / K + above * U(0));
        double drag =
            Drag * (Math.Pow(U(-Depth), 2) * (wet / 2 + Math.Sinh(2 * K * wet) / (4 * K)) + above * U(0) * U(0));

        Assert.That(
            MorisonAnalysis.Solve(Samples.Pile().InWater(), Airy).At(phase).Force.X,
            Is.EqualTo(drag * cos * Math.Abs(cos) - inertia * sin).Within(1e-7).Percent
        );
    }

    [TestCase(5)]
    [TestCase(80)]
    [TestCase(230)]
    public void Skew_member_through_several_crests_agrees_with_a_fine_sum(double phase)
    {
        Vector3D from = new(-90, -20, -3);
        Vector3D to = new(140, 30, 2.5);
        Vector3D axis = (to - from) / (to - from).Length;
        Vector3D force = default;
        Vector3D moment = default;
        var current = new Current(Heading.FromDegrees(70), [(0, 1), (-30, 0.2)]);
        RegularWave wave = RegularWave.Create(
            Samples.Water,
            8,
            8,
            Heading.FromDegrees(25),
            new() { Current = current }
        );
        const int count = 100_000;
        for (int i = 0; i < count; i++)
        {
            Vector3D at = from + (i + 0.5) / count * (to - from);
            WaterMotion water = wave.MotionAt(at, wave.TimeAtPhaseDegrees(phase));
            Vector3D v = axis.Cross(water.Velocity.Cross(axis));
            Vector3D a = axis.Cross(water.Acceleration.Cross(axis));
            Vector3D load = (to - from).Length / count * (Inertia * a + Drag * v.Length * v);
            force = force + load;
            moment = moment + (at - new Vector3D(0, 0, -Depth)).Cross(load);
        }

        Resultant sum = MorisonAnalysis.Solve(Bar(from, to), wave, new() { Steps = 12 }).At(phase);
        Assert.That((sum.Force - force).Length, Is.LessThan(2e-4 * force.Length));
        Assert.That((sum.Moment - moment).Length, Is.LessThan(2e-4 * moment.Length));
    }

    [Test]
    public void Level_member_peaks_just_as_it_goes_under()
    {
        var inertiaOnly = new LoadModel(new MorisonCoefficients(0, 1.8));
        MorisonLoads loads = MorisonAnalysis.Solve(Bar(new(0, -5, 2), new(0, 5, 2), inertiaOnly), Airy);
        double angle = Math.Acos(2 / Amplitude);

        CyclePeak peak = loads.Of(WaveLoad.Total(Dof.X)).Maximum;
        Assert.That(peak.Value, Is.EqualTo(10 * Inertia * Omega * U(0) * Math.Sin(angle)).Within(1e-4).Percent);
        Assert.That(peak.PhaseDegrees, Is.EqualTo(360 - double.RadiansToDegrees(angle)).Within(1e-3));
        Assert.That(
            loads.Warnings.Select(warning => warning.Code),
            Does.Contain("slamming").And.Contain("crest-above-structure")
        );
    }

    [Test]
    public void Members_add_up_to_the_total()
    {
        WetModel model = Samples.Tripod().InWater();
        MorisonLoads loads = MorisonAnalysis.Solve(model, Airy);
        foreach (Dof component in Enum.GetValues<Dof>())
        {
            double sum = model.Structure.Members.Sum(member =>
                loads.Of(WaveLoad.OnMember(member.Name, component)).At(40)
            );
            Assert.That(sum, Is.EqualTo(loads.At(40)[component]).Within(1e-8).Percent);
        }
    }

    [Test]
    public void Tangential_drag_acts_along_the_member()
    {
        WetModel model = Bar(new(0, 0, -20), new(6, 0, -12), NoNormalLoad with { TangentialDrag = 0.1 });
        Vector3D expected = Rho * 0.1 * Diameter / 2 * 10 * Math.Pow(2 * 0.6, 2) * new Vector3D(0.6, 0, 0.8);
        Assert.That((MorisonAnalysis.Solve(model, Steady(2)).At(0).Force - expected).Length, Is.LessThan(1e-9));
    }

    [Test]
    public void Hanging_column_feels_pressure_added_mass_and_drag_on_its_foot()
    {
        WetModel model = Bar(new(0, 0, -8), new(0, 0, 6), NoNormalLoad with { EndEffects = new(2, 0.7, 0.9) });
        MorisonLoads loads = MorisonAnalysis.Solve(model, Airy);
        double hemisphere = 2 * Math.PI / 3 * Math.Pow(Diameter / 2, 3);

        Assert.That(
            loads.At(0).Force.Z,
            Is.EqualTo(0.9 * Area * Pressure(-8) - 0.7 * Rho * hemisphere * Omega * W(-8)).Within(1e-8).Percent
        );
        Assert.That(loads.At(270).Force.Z, Is.EqualTo(Rho * 2 * Area / 4 * W(-8) * W(-8)).Within(1e-8).Percent);
        Assert.That(loads.At(0, "beam").Force.Z, Is.Zero);
    }

    [Test]
    public void Joint_coefficients_replace_the_general_ones()
    {
        LoadModel loads = NoNormalLoad with
        {
            EndEffects = new(0, 0, 1),
            EndEffectsByJoint = [new("top", new(0, 0, 0.25))],
        };
        Assert.That(
            MorisonAnalysis.Solve(Bar(new(0, 0, -8), new(0, 0, -5), loads), Airy).At(0).Force.Z,
            Is.EqualTo(Area * (Pressure(-8) - 0.25 * Pressure(-5))).Within(1e-8).Percent
        );
        Assert.That(
            () => Bar(new(0, 0, -8), new(0, 0, -5), loads with { EndEffectsByJoint = [new("tip", new(0, 0, 1))] }),
            Throws.TypeOf<InputException>().With.Message.Contains("'tip'")
        );
    }

    // Gauss's theorem: the pressure on a closed body is the mass that it displaces times the water's acceleration.
    [Test]
    public void Pressure_on_ends_taper_and_growth_is_the_Froude_Krylov_force()
    {
        WetModel model = Samples
            .Cantilever(new(0, 0, -25), new(0, 0, -5), 2)
            .WithMembers(member => member with { EndSection = new TubeSection(3, 0.05) })
            .InWater(NoNormalLoad with { EndEffects = new(0, 0, 1), MarineGrowth = [new(-10, -18, 0.2)] });
        double expected = Enumerable
            .Range(0, 20_000)
            .Select(i => -25 + (i + 0.5) / 1000)
            .Sum(z =>
                -Rho
                * Omega
                * W(z)
                * Math.PI
                / 4
                * Math.Pow(1.2 + 0.09 * (z + 25) + (z is > -18 and < -10 ? 0.4 : 0), 2)
                / 1000
            );

        Assert.That(MorisonAnalysis.Solve(model, Airy).At(0).Force.Z, Is.EqualTo(expected).Within(1e-5).Percent);
    }

    // Archimedes: a very long wave is a tide, and lifts a cone by the water that it gains or loses.
    [TestCase(0, 0.5)]
    [TestCase(180, 0.5)]
    [TestCase(180, 3)]
    public void Cone_in_a_tide_gains_and_loses_buoyancy(double phase, double draught)
    {
        WetModel model = Samples
            .Cantilever(new(0, 0, -draught), new(0, 0, 6 - draught), 2)
            .WithMembers(member => member with { EndSection = new TubeSection(4.2, 0.05) })
            .InWater(NoNormalLoad with { EndEffects = new(0, 0, 1) });
        RegularWave tide = RegularWave.Create(Samples.Water, 2, 1000, default, Airy.Options);
        double Volume(double level) => Math.PI / 6 * Math.Pow(1.2 + 0.5 * Math.Max(level + draught, 0), 3);

        Assert.That(
            MorisonAnalysis.Solve(model, tide).At(phase).Force.Z,
            Is.EqualTo(Rho * 9.80665 * (Volume(double.CosPi(phase / 180)) - Volume(0))).Within(0.01).Percent
        );
    }

    [Test]
    public void Cone_has_the_axial_drag_of_its_two_projections()
    {
        WetModel model = Samples
            .Cantilever(new(0, 0, -10), new(9, 0, -10), 2)
            .WithMembers(member => member with { EndSection = new TubeSection(3, 0.05) })
            .InWater(NoNormalLoad with { EndEffects = new(1.1, 0, 0) });
        Assert.That(
            MorisonAnalysis.Solve(model, Steady(2)).At(0).Force.X,
            Is.EqualTo(Rho * 1.1 / 2 * Math.PI / 4 * 9 * 4).Within(1e-6).Percent
        );
    }

    [Test]
    public void Coefficients_follow_the_local_Keulegan_Carpenter_number()
    {
        WetModel model = Bar(
            new(0, -1, -4),
            new(0, 1, -4),
            new(Samples.Coefficients) { FlowCoefficients = FlowCoefficients.PostCritical }
        );
        MorisonCoefficients local = FlowCoefficients.PostCritical.At(1e6, U(-4) * 9 / Diameter, 0);
        Assert.That(
            MorisonAnalysis.Solve(model, Airy).At(0).Force.X,
            Is.EqualTo(Rho * local.Drag * Diameter * U(-4) * U(-4)).Within(1e-8).Percent
        );
    }

    [Test]
    public void What_an_analysis_leaves_out_draws_a_warning()
    {
        var loads = new LoadModel(Samples.Coefficients)
        {
            TangentialDrag = 0.02,
            EndEffects = new(0, 1, 1),
            Diffraction = Diffraction.MacCamyFuchs,
        };
        WetModel model = Samples.Pile().InWater(loads);
        Assert.That(
            SpectralAnalysis
                .Solve(ModalAnalysis.Solve(model, 4), Samples.Storm())
                .Warnings.Select(warning => warning.Message),
            Has.One.Contains("tangential drag").And.One.Contains("end effects")
        );
        Assert.That(
            MorisonAnalysis
                .Solve(model, RegularWave.Create(Samples.Water, 0.1, 1.8, default))
                .Warnings.Select(warning => warning.Code),
            Is.EquivalentTo(new[] { "unused-input", "diffraction" })
        );
    }

    [Test]
    public void Wave_in_other_water_is_refused() =>
        Assert.That(
            () => MorisonAnalysis.Solve(Samples.Pile().InWater(), RegularWave.Create(new Water(40), 2, 9, default)),
            Throws.TypeOf<InputException>().With.Message.Contains("40 m deep")
        );
}
