using Offshore.Dynamics.Forces;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Files.Tests.Cases;

public class LoadsSectionTests
{
    private static AnalysisCase Read(string topic) =>
        CaseFile.Read(Path.Combine(CaseSamples.Folder, $"version-1.1-{topic}.json"));

    private static LoadTable Table(string text)
    {
        string path = Path.GetTempFileName();
        try
        {
            File.WriteAllText(path, text);
            return LoadTable.Read(path);
        }
        finally
        {
            File.Delete(path);
        }
    }

    [Test]
    public void Loads_reach_every_solver_and_the_turbines_mass_counts_once()
    {
        AnalysisCase read = Read("turbine");
        ExternalLoads[] inOptions =
        [
            read.SpectralOptions.Loads,
            read.FatigueOptions.Spectral.Loads,
            read.NonlinearOptions.TimeDomain.Loads,
            read.SimulationOptions.TimeDomain.Loads,
            read.TransientOptions.TimeDomain.Loads,
        ];
        Assert.That(inOptions, Is.All.EqualTo(read.Loads));
        AnalysisCase again = CaseFile.Parse(CaseFile.ToJson(read));
        Assert.That(again.Loads, Is.EqualTo(read.Loads));
        Assert.That(
            again.CreateModel().DryMass,
            Is.EqualTo(50e3 + 55 * 7850 * Math.PI * 2.37 * 0.03).Within(1e-6).Percent
        );
    }

    [Test]
    public void Loads_given_within_options_are_refused_and_not_lost() =>
        Assert.That(
            () => Read("earthquake") with { SpectralOptions = Read("turbine").SpectralOptions },
            Throws.TypeOf<InputException>().With.Message.Contains("as its Loads")
        );

    [Test]
    public void Availability_parks_a_share_of_each_running_state()
    {
        WaveClimate climate = Read("turbine").Climate;
        Assert.That(
            climate.States.Where(state => state.TurbineState == TurbineState.Parked).Sum(state => state.Probability),
            Is.EqualTo(0.19).Within(1e-12)
        );
        Assert.That(climate.States[2].WindHeading?.Degrees, Is.EqualTo(70));
    }

    [Test]
    public void History_is_a_scaled_column_from_its_start()
    {
        ForceHistory thrust = Read("rotor-loads").Loads.Turbine.ImportedLoads[1].Histories[0];
        Assert.That((thrust.TimeStep, thrust.Values.Count), Is.EqualTo((0.5, 20)));
        Assert.That(thrust.Values[0], Is.EqualTo(43527).Within(1e-6));
    }

    [Test]
    public void Spectrum_in_hertz_and_kilonewtons_keeps_its_variance()
    {
        ForceSpectrum crane = Read("forces").Loads.ForceSpectra[1];
        double width = crane.AngularFrequencies[1] - crane.AngularFrequencies[0];
        Assert.That(width * (crane.Densities[0] + crane.Densities[1]) / 2, Is.EqualTo(0.09 * 3e6).Within(1e-9).Percent);
    }

    [Test]
    public void Coefficients_coherences_and_scales_reach_their_own_places()
    {
        ExternalLoads loads = Read("forces").Loads;
        Assert.That((loads.WindDragCoefficient, loads.WindAreas[0].DragCoefficient), Is.EqualTo((0.65, 1.5)));
        Assert.That(
            Read("rotor-loads").Loads.Turbine.ImportedLoads[1].Coherences[0],
            Is.EqualTo(new ForceCoherence("side", "yaw", 0.8, 180))
        );
        EarthquakeCase earthquake = Read("earthquake").Earthquake;
        Assert.That(earthquake.Spectrum.Accelerations[1], Is.EqualTo(0.6 * 9.80665));
        Assert.That(earthquake.Histories[0].Accelerations[2], Is.EqualTo(0.980665).Within(1e-12));
    }

    [Test]
    public void Peer_record_is_converted_from_g()
    {
        LoadTable table = Table(
            "PEER NGA\nMade up\nACCELERATION TIME SERIES IN UNITS OF G\nNPTS=    3, DT=   .0050 SEC,\n  .1E-01  -.2E+00\n .3E+00\n"
        );
        Assert.That(table.TimeStep(), Is.EqualTo(0.005).Within(1e-15));
        Assert.That(table.Column(), Is.EqualTo(new[] { 0.0980665, -1.96133, 2.941995 }).Within(1e-9));
    }

    [TestCase("Time\tFx\n(s)\t(kN)\n0\t1\n1\t2\n", "is in kN")]
    [TestCase("time,Fx [MN]\n0,1\n1,2\n", "is in MN")]
    [TestCase("time,acc (g)\n0,1\n1,2\n", "is in g")]
    [TestCase("time (ms),Fx\n0,1\n1,2\n", "in seconds")]
    [TestCase("time,Fx\n0,1\n1,2\n3,2\n4,1\n", "even steps")]
    [TestCase("time,Fx\n0,1\n1,\n2,2\n", "every row")]
    [TestCase("time,Fx\n0,\n1,1\n2,2\n", "every row")]
    [TestCase("time,Fx,Fy\n0,1,1\n1,2,2\n", "name the column")]
    public void Table_that_could_be_misread_is_refused(string text, string cause) =>
        Assert.That(
            () =>
            {
                LoadTable table = Table(text);
                return (table.TimeStep(), table.Column());
            },
            Throws.TypeOf<InputException>().With.Message.Contains(cause)
        );
}
