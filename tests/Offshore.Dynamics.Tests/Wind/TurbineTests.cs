using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Forces;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Tests.Forces;
using Offshore.Dynamics.Waves;
using Offshore.Dynamics.Wind;

namespace Offshore.Dynamics.Tests.Wind;

public class TurbineTests
{
    private static readonly Turbine Small = new("top", 40)
    {
        OperatingPoints =
        [
            new(3, 8e3, 12) { Damping = 6e3 },
            new(11, 72e3, 20) { Damping = 14e3 },
            new(25, 30e3, 20) { Damping = 7e3 },
        ],
    };

    private static ExternalLoads In(double speed, double degrees = 0, Turbine turbine = null) =>
        new()
        {
            Wind = WindState.Kaimal(speed, 45, Heading.FromDegrees(degrees)),
            Turbine = turbine ?? Small,
            WindDragCoefficient = 0,
        };

    private static SpectralResponse Solve(ExternalLoads loads) =>
        SpectralAnalysis.Solve(OneMass.Modes(0.01), SeaState.Calm, new() { Loads = loads });

    private static IEnumerable<string> Codes(ExternalLoads loads) =>
        Solve(loads).Warnings.Select(warning => warning.Code);

    [Test]
    public void Rotor_damps_along_the_wind_and_not_across_it([Values(0, 35, 90)] double degrees)
    {
        var options = new ReceptanceOptions { Spectral = new() { Loads = In(7, degrees) } };
        Receptance peak = ReceptanceAnalysis
            .Solve(OneMass.Modes(0.01), "top", Dof.X, [OneMass.Natural], options)
            .Of(OneMass.Sway);
        double own = 0.02 * OneMass.Natural * OneMass.Mass;
        double along = Math.Pow(double.CosPi(degrees / 180), 2);
        Assert.That(
            peak.Values[0].Magnitude,
            Is.EqualTo((along / (own + 10e3) + (1 - along) / own) / OneMass.Natural).Within(1e-4).Percent
        );
    }

    [TestCase(7, 40e3, 8e3, 10e3)]
    [TestCase(18, 51e3, -3e3, 10.5e3)]
    public void Thrust_on_one_mass_is_the_integral_of_its_formulas(
        double speed,
        double thrust,
        double steady,
        double frozen
    )
    {
        // Gusts this small stay on one straight piece of the curve.
        ExternalLoads loads = In(speed);
        loads = loads with { Wind = loads.Wind with { TurbulenceIntensity = 0.02 } };
        WindField wind = WindField.Of(loads.Wind);
        double damping = frozen + 0.02 * OneMass.Natural * OneMass.Mass;
        double variance = 0;
        for (double omega = 1e-7; omega < 4 * Math.PI; omega *= 1.001)
        {
            double slope = omega < Math.Tau * 0.03 ? steady : frozen;
            double impedance = double.Hypot(OneMass.Stiffness - omega * omega * OneMass.Mass, omega * damping);
            variance +=
                Math.Pow(slope / impedance, 2)
                * wind.Admittance(omega, 40, 45)
                * wind.Density(omega, 45)
                * omega
                * Math.Log(1.001);
        }
        SpectralResponse response = Solve(loads);
        Assert.That(response.Of(OneMass.Sway).Moment(0), Is.EqualTo(variance).Within(0.2).Percent);
        Assert.That(response.Of(Quantity.BaseLoad(Dof.X)).Mean, Is.EqualTo(thrust).Within(1e-6).Percent);
    }

    [Test]
    public void Slow_gusts_still_move_the_thrust_where_its_curve_turns()
    {
        // With slopes a and -b either side, a half-normal each way gives (a² + b²) / 2 - (a + b)² / 2π.
        double expected = Math.Sqrt((64e6 + 9e6) / 2 - 121e6 / Math.Tau);
        Assert.That(
            new Rotor(Small, TurbineState.Running, 11, 1.225).SteadySlope(1),
            Is.EqualTo(expected).Within(0.1).Percent
        );
    }

    [TestCase(2, TurbineState.Running)]
    [TestCase(30, TurbineState.Running)]
    [TestCase(11, TurbineState.Parked)]
    public void Parked_rotor_has_only_its_drag(double speed, TurbineState state)
    {
        ExternalLoads loads = In(speed, 0, Small with { ParkedDragArea = 20 }) with { TurbineState = state };
        Assert.That(
            Solve(loads).Of(Quantity.BaseLoad(Dof.X)).Mean,
            Is.EqualTo(1.225 * 10 * speed * speed).Within(1e-6).Percent
        );
    }

    [Test]
    public void Imported_loads_replace_the_thrust_and_turn_with_the_wind()
    {
        RotorLoads At(double speed, double force) =>
            new(speed)
            {
                Spectra =
                [
                    new ForceSpectrum("side", "top", Dof.Y, [0, 60], [1e6, 1e6])
                    {
                        Mean = force,
                        Offset = new(-4, 0, 0),
                    },
                ],
            };
        Turbine turbine = Small with { ImportedLoads = [At(6, 1e3), At(8, 5e3)] };
        SpectralResponse response = Solve(In(7.5, 90, turbine));
        Assert.That(response.Of(Quantity.BaseLoad(Dof.X)).Mean, Is.EqualTo(-5e3).Within(1e-6).Percent);
        Assert.That(response.Of(Quantity.BaseLoad(Dof.Rz)).Mean, Is.EqualTo(-20e3).Within(1e-6).Percent);
        Assert.That(response.Of(Quantity.BaseLoad(Dof.Y)).Mean, Is.EqualTo(0).Within(1e-6));

        // Across the wind only the structure damps white noise.
        double variance = Math.PI * 1e6 * OneMass.Natural / (0.04 * OneMass.Stiffness * OneMass.Stiffness);
        Assert.That(response.Of(OneMass.Sway).Moment(0), Is.EqualTo(variance).Within(0.1).Percent);
        Assert.That(Codes(In(14, 0, turbine)), Has.One.EqualTo("distant-rotor-loads"));
    }

    [Test]
    public void Doubtful_turbines_are_warned_of()
    {
        Assert.That(
            Codes(In(7)),
            Has.None.AnyOf("no-wind", "estimated-rotor-damping", "unlikely-thrust", "no-top-mass")
        );
        Assert.That(Codes(In(7) with { Wind = null }), Has.One.EqualTo("no-wind"));
        Assert.That(
            Codes(In(7, 0, Small with { OperatingPoints = [new(3, 8e3, 12), new(11, 72e3, 20)] })),
            Has.One.EqualTo("estimated-rotor-damping")
        );
        Assert.That(
            Codes(In(7, 0, Small with { OperatingPoints = [new(3, 8, 12), new(11, 72, 20)] })),
            Has.One.EqualTo("unlikely-thrust")
        );
        Assert.That(
            Codes(In(7, 0, new Turbine("foot", 30) { OperatingPoints = Small.OperatingPoints })),
            Has.One.EqualTo("no-top-mass")
        );
    }

    [Test]
    public void Model_without_the_turbines_masses_is_refused() =>
        Assert.That(
            () => Solve(In(7, 0, Small with { Masses = [new PointMass("top", 9e3)] })),
            Throws.TypeOf<InputException>().With.Message.Contains("MountOn")
        );

    [Test]
    public void Margins_are_to_the_nearer_end_of_each_band()
    {
        Modes modes = OneMass.Modes(0.01);
        double f = OneMass.Natural / Math.Tau;
        FrequencyMargins inside = FrequencyMargins.Of(modes, Small);
        Assert.That(inside.Modes[0].ToRotor, Is.EqualTo(3 * f - 1).Within(1e-6));
        Assert.That(inside.Modes[0].ToBladePassing, Is.EqualTo(f - 1).Within(1e-6).And.Negative);
        Assert.That(inside.Warnings.Single().Code, Is.EqualTo("rotor-resonance"));

        FrequencyMargins clear = FrequencyMargins.Of(modes, Small with { Blades = 6 });
        Assert.That(clear.Modes[0].ToBladePassing, Is.EqualTo(1 - f / 1.2).Within(1e-6));
        Assert.That(clear.Warnings, Is.Empty);
    }

    [Test]
    public void State_of_a_climate_gives_its_wind_and_keeps_it_askew_when_turned()
    {
        var state = new ClimateState(Samples.Storm(2, 10), 1)
        {
            WindSpeed = 9,
            WindHeight = 10,
            WindHeading = Heading.FromDegrees(40),
        };
        WaveClimate climate = new WaveClimate([state])
            .WithHeadings([(Heading.FromDegrees(100), 1)])
            .WithAvailability(0.9);
        ExternalLoads parked = In(20).In(climate.States[1]);
        Assert.That(parked.Wind, Is.EqualTo(WindState.Kaimal(9 * Math.Pow(4.5, 0.14), 45, Heading.FromDegrees(130))));
        Assert.That(parked.TurbineState, Is.EqualTo(TurbineState.Parked));
        Assert.That(climate.States.Select(own => own.Probability), Is.EqualTo(new[] { 0.9, 0.1 }).Within(1e-12));
        Assert.That(In(20).In(state with { WindHeading = null }).Wind.Heading.Degrees, Is.EqualTo(10));
    }
}
