using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Tests.Forces;
using Offshore.Dynamics.Waves;
using Offshore.Dynamics.Wind;

namespace Offshore.Dynamics.Tests.Wind;

/// <summary>The check values of the formulas were computed apart, with SciPy, from their published forms.</summary>
public class WindTests
{
    private static double PerHertz(WindState wind, double f, double z) => Math.Tau * wind.Density(Math.Tau * f, z);

    [Test]
    public void Kaimal_matches_its_check_values()
    {
        WindState wind = WindState.Kaimal(10, 150, default);
        Assert.That(PerHertz(wind, 0.01, 150), Is.EqualTo(71.70).Within(0.01));
        Assert.That(PerHertz(wind, 0.1, 150), Is.EqualTo(2.772).Within(0.001));
        Assert.That(wind.SpeedAt(15), Is.EqualTo(7.2444).Within(1e-4));
    }

    [TestCase(0.01, 0.3038)]
    [TestCase(0.05, 0.03123)]
    [TestCase(0.17, 0.0031135)]
    public void Rotor_averages_the_gusts_by_their_mean_coherence(double f, double admittance) =>
        Assert.That(
            WindField.Of(WindState.Kaimal(10, 150, default)).Admittance(Math.Tau * f, 241.94, 150),
            Is.EqualTo(admittance).Within(0.05).Percent
        );

    [Test]
    public void Froya_matches_its_check_values_from_any_height([Values(10, 40)] double height)
    {
        WindState wind = WindState.Froya(height == 10 ? 30 : 35.5887, default) with { Height = height };
        Assert.That(wind.SpeedAt(40), Is.EqualTo(35.589).Within(0.001));
        Assert.That(PerHertz(wind, 0.01, 40), Is.EqualTo(256.04).Within(0.02));
        Assert.That(PerHertz(wind, 0.1, 40), Is.EqualTo(17.822).Within(0.002));
    }

    [Test]
    public void Froya_coherence_decays_along_across_and_up() =>
        Assert.That(
            WindField.Of(WindState.Froya(30, default)).Coherence(Math.Tau * 0.1, new(50, 6, -10), 40),
            Is.EqualTo(0.41026).Within(1e-5)
        );

    [Test]
    public void Small_area_feels_the_whole_turbulence_and_is_damped_by_the_air([Values] bool froya)
    {
        // On a stiff post the base shear is the force: F = ½ ρ Cd A U², with the deviation 2 I F.
        Structure post = OneMass.Structure(0.02) with { Masses = [new PointMass("top", 5)] };
        WindState wind = (froya ? WindState.Froya(1, default) : WindState.Kaimal(1, 45, default)) with
        {
            Speed = 20,
            Height = 45,
            TurbulenceIntensity = 0.1,
        };
        ExternalLoads loads = new()
        {
            Wind = wind,
            WindAreas = [new("top", 1e-6, 1.5)],
            WindDragCoefficient = 0,
        };
        ResponseSpectrum shear = SpectralAnalysis
            .Solve(ModalAnalysis.Solve(post.InWater()), SeaState.Calm, new() { Loads = loads })
            .Of(Quantity.BaseLoad(Dof.X));
        double force = 1.225 / 2 * 1.5e-6 * 400;

        // Kaimal's spectrum has (1 + 6 f L / U)^(-2/3) of its variance above f, here 2 Hz.
        double kept = froya ? 1 : 1 - Math.Pow(1 + 6 * 2 * 8.1 * 0.7 * 45 / 20, -2.0 / 3);
        Assert.That(shear.Mean, Is.EqualTo(force).Within(1e-6).Percent);
        Assert.That(shear.StandardDeviation, Is.EqualTo(0.2 * force * Math.Sqrt(kept)).Within(0.1).Percent);

        loads = loads with { WindAreas = [new("top", 100, 1.5)] };
        Receptance peak = ReceptanceAnalysis
            .Solve(OneMass.Modes(0), "top", Dof.X, [OneMass.Natural], new() { Spectral = new() { Loads = loads } })
            .Of(OneMass.Sway);
        Assert.That(
            peak.Values[0].Magnitude,
            Is.EqualTo(1 / (OneMass.Natural * 1.225 * 150 * 20)).Within(1e-4).Percent
        );
    }

    [Test]
    public void Leaning_member_takes_the_cross_flow_above_the_water_alone()
    {
        // The axis is (0.6, 0, 0.8), and the integral of U² along it is U(20)² 20 / (1.28 × 0.8) by the power law.
        Structure leaning = Samples.Cantilever(new(-22.5, 0, -30), new(15, 0, 20), 7) with
        {
            Damping = Damping.Modal(0.02),
        };
        ExternalLoads loads = new() { Wind = WindState.Kaimal(25, 20, Heading.FromDegrees(40)) };
        Vector3D along = new(double.CosPi(40 / 180.0), double.SinPi(40 / 180.0), 0);
        Vector3D normal = along - 0.6 * along.X * new Vector3D(0.6, 0, 0.8);
        Vector3D expected = 1.225 / 2 * 0.7 * 1.2 * 625 * 20 / (1.28 * 0.8) * normal.Length * normal;
        Modes modes = ModalAnalysis.Solve(leaning.InWater());
        SpectralResponse response = SpectralAnalysis.Solve(modes, SeaState.Calm, new() { Loads = loads });
        StaticResponse still = StaticAnalysis.Solve(modes.Model, loads.MeanLoads(modes.Model));
        for (Dof axis = Dof.X; axis <= Dof.Z; axis++)
        {
            // The profile is held constant in the lowest metre, which adds 0.6 %.
            Assert.That(
                response.Of(Quantity.BaseLoad(axis)).Mean,
                Is.EqualTo(1.006 * expected[(int)axis]).Within(0.2).Percent
            );
            Assert.That(still.Of(Quantity.BaseLoad(axis)), Is.EqualTo(1.006 * expected[(int)axis]).Within(0.2).Percent);
        }
    }

    [Test]
    public void Box_shows_each_side_to_an_oblique_wind()
    {
        WindArea box = new("top", 100, 1) { SideArea = 300, Offset = new(0, 0, 5) };
        ExternalLoads loads = new()
        {
            Wind = WindState.Kaimal(20, 50, Heading.FromDegrees(120)),
            WindAreas = [box],
            WindDragCoefficient = 0,
        };
        StructuralModel model = OneMass.Structure(0.02).InWater();
        double force = 1.225 / 2 * 400 * (100 * 0.5 + 300 * Math.Sqrt(0.75));
        Assert.That(
            StaticAnalysis.Solve(model, loads.MeanLoads(model)).Of(Quantity.BaseLoad(Dof.Ry)),
            Is.EqualTo(-0.5 * force * 80).Within(1e-6).Percent
        );
    }

    [Test]
    public void Records_agree_with_spectra_in_wind_and_waves()
    {
        // Without drag the two routes solve one linear system.
        Modes modes = ModalAnalysis.Solve(Towers.Monopile(drag: 0), 6);
        ExternalLoads loads = new()
        {
            Wind = WindState.Kaimal(14, 90, Heading.FromDegrees(35)),
            Turbine = Towers.Turbine,
        };
        var sea = new SeaState(WaveSpectrum.Jonswap(2, 7), default) { FrequencyRange = new(0.2, 3) };
        Quantity[] outputs =
        [
            Quantity.BaseLoad(Dof.Ry),
            Quantity.BaseLoad(Dof.Rx),
            Quantity.Acceleration("top", Dof.X),
        ];
        var spectra = SpectralAnalysis.Solve(modes, sea, new() { Loads = loads }).Of(outputs);
        var options = new TimeDomainOptions { Loads = loads };
        TimeResponse[] records =
        [
            .. Enumerable
                .Range(0, 6)
                .Select(record =>
                    PeriodicAnalysis.Solve(
                        modes,
                        SeaRealisation.FromSeed(sea, TimeSpan.FromSeconds(1800), 5, record, WaveAmplitudes.Fixed),
                        outputs,
                        options
                    )
                ),
        ];
        for (int i = 0; i < outputs.Length; i++)
        {
            double sampled = Math.Sqrt(records.Average(record => Math.Pow(record.Histories[i].StandardDeviation, 2)));
            TestContext.Out.WriteLine($"{outputs[i]}: {spectra[i].StandardDeviation:G5} {sampled:G5}");
            Assert.That(sampled, Is.EqualTo(spectra[i].StandardDeviation).Within(2).Percent);
            Assert.That(
                records[0].Histories[i].Mean,
                Is.EqualTo(spectra[i].Mean).Within(1e-4 * spectra[i].StandardDeviation)
            );
        }
    }

    [Test]
    public void Stepping_through_time_settles_on_the_periodic_record()
    {
        Modes modes = ModalAnalysis.Solve(Towers.Monopile(drag: 1), 6);
        var options = new TimeDomainOptions
        {
            Loads = new() { Wind = WindState.Kaimal(9, 90, default), Turbine = Towers.Turbine },
        };
        SeaRealisation record = SeaRealisation.FromSeed(Samples.Storm(3), TimeSpan.FromSeconds(200), 3);
        Quantity[] moment = [Quantity.BaseLoad(Dof.Ry)];
        TimeHistory periodic = PeriodicAnalysis.Solve(modes, record, moment, options).Histories[0];
        TimeHistory stepped = TransientAnalysis.Solve(modes, record, moment, new() { TimeDomain = options }).Histories[
            0
        ];
        double worst = periodic
            .Values.Zip(stepped.Values, (a, b) => Math.Abs(a - b))
            .Skip(periodic.Values.Length / 2)
            .Max();
        Assert.That(worst, Is.LessThan(0.02 * periodic.StandardDeviation));
    }
}
