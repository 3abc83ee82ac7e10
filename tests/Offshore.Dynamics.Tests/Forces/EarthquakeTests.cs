using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Forces;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Tests.Forces;

public class EarthquakeTests
{
    private static readonly DesignSpectrum Sloping = new([0, 0.1, 4], [2, 5, 1.1]);
    private static readonly EarthquakeOptions AlongX = new() { Factors = new(1, 0, 0) };

    private static TimeResponse Shake(Modes modes, GroundMotion ground, double seconds, params Quantity[] quantities) =>
        TransientAnalysis.Solve(
            modes,
            SeaRealisation.FromSeed(SeaState.Calm, TimeSpan.FromSeconds(seconds), 1),
            quantities,
            new()
            {
                IntegrationStep = 0.002,
                TimeDomain = new() { Loads = new() { GroundMotions = [ground] } },
            }
        );

    [Test]
    public void One_mass_has_the_spectrum_as_its_peak()
    {
        EarthquakeResponse response = EarthquakeAnalysis.Solve(OneMass.Modes(0.05), Sloping, AlongX);
        double peak = 5 - (Math.Tau / OneMass.Natural - 0.1);
        Assert.That(response.Of(Quantity.Acceleration("top", Dof.X)), Is.EqualTo(peak).Within(1e-4).Percent);
        Assert.That(
            response.Of(Quantity.Velocity("top", Dof.X)),
            Is.EqualTo(peak / OneMass.Natural).Within(1e-4).Percent
        );
        Assert.That(
            response.Of(OneMass.Sway),
            Is.EqualTo(peak * OneMass.Mass / OneMass.Stiffness).Within(1e-4).Percent
        );
        Assert.That(response.Of(Quantity.BaseLoad(Dof.X)), Is.EqualTo(peak * OneMass.Mass).Within(1e-4).Percent);
        Assert.That(response.Of(Quantity.Acceleration("foot", Dof.X)), Is.EqualTo(2).Within(2).Percent);
        Assert.That(response.MassFractions.X, Is.EqualTo(1).Within(1e-9));
    }

    [TestCase(DirectionCombination.Srss, 1.118034)]
    [TestCase(DirectionCombination.ThirtyPercent, 1.15)]
    [TestCase(DirectionCombination.FortyPercent, 1.2)]
    public void Directions_combine_by_the_chosen_rule(DirectionCombination rule, double factor)
    {
        Quantity stress = Quantity.NormalStress("beam", MemberEnd.From, 45);
        double alone = EarthquakeAnalysis.Solve(OneMass.Modes(0.05), Sloping, AlongX).Of(stress);
        var options = new EarthquakeOptions { Factors = new(1, 0.5, 0), Combination = rule };
        Assert.That(
            EarthquakeAnalysis.Solve(OneMass.Modes(0.05), Sloping, options).Of(stress),
            Is.EqualTo(factor * alone).Within(1e-3).Percent
        );
    }

    [Test]
    public void Two_close_modes_combine_by_their_correlation()
    {
        // Two oscillators 10 % apart at 5 % damping correlate by 0.5232, from Der Kiureghian's formula by hand.
        Structure one = OneMass.Structure(0.05);
        Structure two = one with
        {
            Joints =
            [
                .. one.Joints,
                new Joint("foot2", 0, 9, OneMass.Foot),
                new Joint("top2", 0, 9, OneMass.Foot + OneMass.Length),
            ],
            Members = [.. one.Members, new Member("beam2", "foot2", "top2", Samples.Tube, one.Members[0].Material)],
            Supports = [.. one.Supports, Support.Fixed("foot2")],
            Masses = [.. one.Masses, new PointMass("top2", 1.21 * OneMass.Mass)],
        };
        EarthquakeResponse response = EarthquakeAnalysis.Solve(
            ModalAnalysis.Solve(DryModel.Create(two)),
            new([0, 9], [3, 3]),
            AlongX
        );
        double expected = 3 * OneMass.Mass * Math.Sqrt(1 + 1.21 * 1.21 + 2 * 0.5232 * 1.21);
        Assert.That(response.Of(Quantity.BaseLoad(Dof.X)), Is.EqualTo(expected).Within(0.01).Percent);
    }

    [Test]
    public void Stiff_pile_in_water_is_all_missing_mass_with_the_water_it_carries()
    {
        // A stub whose first mode is above 33 Hz moves with the ground, so Newton's law gives its base loads.
        Structure stub = Samples.Cantilever(new(0, 0, -30), new(0, 0, -27), 2);
        Modes modes = ModalAnalysis.Solve(stub.InWater(), 2);
        double perLength = Math.PI / 4 * (Material.Steel.Density * (1.44 - 1.21) + Samples.Water.Density * 0.8 * 1.44);
        EarthquakeResponse response = EarthquakeAnalysis.Solve(modes, new([0, 9], [2, 2]), AlongX);
        Assert.That(modes[0].FrequencyHz, Is.GreaterThan(33));
        Assert.That(response.Of(Quantity.BaseLoad(Dof.X)), Is.EqualTo(2 * perLength * 3).Within(1e-6).Percent);
        Assert.That(response.Of(Quantity.BaseLoad(Dof.Ry)), Is.EqualTo(2 * perLength * 4.5).Within(1e-6).Percent);
        Assert.That(
            response.Of(Quantity.MemberForce("beam", MemberEnd.From, ForceComponent.ShearZ)),
            Is.EqualTo(2 * perLength * 3).Within(1e-6).Percent
        );
    }

    // Where the spectrum has come down to the ground's own peak a mode moves with the ground, so Newton's law holds.
    [Test]
    public void Modes_at_the_grounds_own_peak_add_to_the_missing_mass()
    {
        Modes modes = ModalAnalysis.Solve(Samples.Cantilever(new(0, 0, -30), new(0, 0, -24.5), 4).InWater(), 2);
        double perLength = Math.PI / 4 * (Material.Steel.Density * (1.44 - 1.21) + Samples.Water.Density * 0.8 * 1.44);
        var spectrum = new DesignSpectrum([0, 0.05, 0.125, 0.5, 5], [2, 2, 5, 5, 0.5]);
        Assert.That(modes[0].FrequencyHz, Is.InRange(20, 33));
        Assert.That(
            EarthquakeAnalysis.Solve(modes, spectrum, AlongX).Of(Quantity.BaseLoad(Dof.X)),
            Is.EqualTo(2 * perLength * 5.5).Within(1e-6).Percent
        );
    }

    // Gupta's α = ln(f / f1) / ln(f2 / f1), here from 5 Hz to 20 Hz.
    [TestCase(0.3, 0)]
    [TestCase(0.1, 0.5)]
    [TestCase(0.04, 1)]
    public void The_rigid_share_rises_with_the_logarithm_of_the_frequency(double period, double share) =>
        Assert.That(
            new DesignSpectrum([0, 0.05, 0.2, 0.5, 5], [2, 2, 5, 5, 0.5]).RigidShare(period, 1 / 33.0),
            Is.EqualTo(share).Within(1e-12)
        );

    [Test]
    public void Sudden_acceleration_of_the_ground_swings_one_mass_as_the_closed_form()
    {
        TimeResponse response = Shake(
            OneMass.Modes(0),
            new(Dof.X, 0.02, Enumerable.Repeat(1.5, 201)),
            4,
            OneMass.Sway,
            Quantity.Acceleration("top", Dof.X)
        );
        TimeHistory sway = response.Histories[0];
        for (int i = 0; i < sway.Values.Length; i++)
        {
            double absolute = 1.5 * (1 - Math.Cos(OneMass.Natural * i * sway.TimeStep));
            Assert.That(sway.Values[i] * OneMass.Natural * OneMass.Natural, Is.EqualTo(-absolute).Within(3e-3));
            Assert.That(response.Histories[1].Values[i], Is.EqualTo(absolute).Within(3e-3));
        }
    }

    [Test]
    public void Slow_acceleration_of_the_ground_loads_a_pile_with_its_whole_wet_mass()
    {
        Modes modes = ModalAnalysis.Solve(
            (Samples.Pile(6) with { Damping = Damping.Modal(0.5) }).InWater(
                new LoadModel(new MorisonCoefficients(0, 1.8))
            ),
            4
        );
        GroundMotion ground = new(Dof.Y, 1, Enumerable.Range(0, 41).Select(t => Math.Min(t / 10.0, 1)));
        TimeHistory shear = Shake(modes, ground, 40, Quantity.BaseLoad(Dof.Y)).Histories[0];
        double mass = modes.Model.DryMass + Samples.Water.Density * 0.8 * Math.PI / 4 * 1.44 * 30;
        Assert.That(shear.Values[^1], Is.EqualTo(-mass).Within(0.01).Percent);
    }

    [Test]
    public void Ground_motion_is_refused_where_the_load_must_be_stationary()
    {
        ExternalLoads loads = new() { GroundMotions = [new(Dof.X, 0.02, [0, 1, 0, -1])] };
        Assert.That(
            () => SpectralAnalysis.Solve(OneMass.Modes(0.05), SeaState.Calm, new() { Loads = loads }),
            Throws.TypeOf<InputException>().With.Message.Contains("not stationary")
        );
        Assert.That(
            () =>
                NonlinearAnalysis.Solve(
                    OneMass.Modes(0.05),
                    SeaState.Calm,
                    [OneMass.Sway],
                    new() { TimeDomain = new() { Loads = loads } }
                ),
            Throws.TypeOf<InputException>().With.Message.Contains("not stationary")
        );
    }

    [Test]
    public void Spectrum_that_ends_too_soon_is_refused_and_one_of_other_damping_is_warned_of()
    {
        Assert.That(
            () => EarthquakeAnalysis.Solve(OneMass.Modes(0.05), new([0, 0.5], [2, 5])),
            Throws.TypeOf<InputException>().With.Message.Contains("extend")
        );
        Assert.That(
            EarthquakeAnalysis.Solve(OneMass.Modes(0.01), Sloping).Warnings.Select(warning => warning.Code),
            Has.One.EqualTo("spectrum-damping")
        );
    }
}
