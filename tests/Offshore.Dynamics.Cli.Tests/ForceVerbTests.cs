using System.Text.Json.Nodes;
using Offshore.Dynamics.Testing;

namespace Offshore.Dynamics.Cli.Tests;

public class ForceVerbTests
{
    private static string Case(string topic) =>
        Repository.File($"tests/Offshore.Dynamics.Files.Tests/Cases/version-1.1-{topic}.json");

    private static IEnumerable<string> Messages(JsonNode result, string code) =>
        result["warnings"]
            .AsArray()
            .Where(warning => (string)warning["code"] == code)
            .Select(warning => (string)warning["message"]);

    [Test]
    public void Receptance_at_rest_is_the_lever_arm()
    {
        JsonNode moment = ToolRun.Json(
            "receptance",
            Case("turbine"),
            "--joint",
            "deck",
            "--component",
            "x",
            "--frequencies",
            "0,1:2:3"
        )["receptances"]["baseMomentY"];
        Assert.That((string)moment["unit"], Is.EqualTo("N m/N"));
        Assert.That((double)moment["amplitudes"][0], Is.EqualTo(23).Within(1e-8));
        Assert.That(moment["phasesDegrees"].AsArray().Select(phase => (double)phase).Skip(1), Has.Exactly(3).Negative);
    }

    [TestCase("dek", "1", "did you mean 'deck'")]
    [TestCase("deck", "1,fast", "--frequencies")]
    [TestCase("deck", "0:1:1", "first:last:count")]
    [TestCase("deck", "1,-2", "a frequency")]
    public void Bad_receptance_is_refused(string joint, string frequencies, string cause)
    {
        ToolRun run = ToolRun.Of(
            "receptance",
            Case("turbine"),
            "--joint",
            joint,
            "--component",
            "x",
            "--frequencies",
            frequencies
        );
        Assert.That(run.Code, Is.EqualTo(2));
        Assert.That(run.Error, Does.Contain(cause));
    }

    [Test]
    public void Rotor_damps_a_receptance_only_when_asked()
    {
        double Peak(params string[] more) =>
            (double)
                ToolRun.Json([
                    "receptance",
                    Case("turbine"),
                    "--joint",
                    "top",
                    "--component",
                    "x",
                    "--frequencies",
                    "3.252",
                    .. more,
                ])["receptances"]["topX"]["amplitudes"][0];
        Assert.That(Peak("--with-sea"), Is.LessThan(0.55 * Peak()));
    }

    [Test]
    public void Turbine_reports_margins_a_plot_and_equivalent_loads()
    {
        using var folder = new ScratchFolder();
        JsonNode result = ToolRun.Json("turbine", Case("turbine"), "--details", "--report", folder["turbine.html"]);
        double first = (double)result["naturalFrequencies"][0] / Math.Tau;
        Assert.That(
            (double)result["tables"]["margins"]["rows"][0][2],
            Is.EqualTo(100 * (first * 60 / 26 - 1)).Within(1e-9)
        );
        double sum = result["tables"]
            ["equivalentLoadsByState"]["rows"]
            .AsArray()
            .Sum(row => (double)row[1] * Math.Pow((double)row[7], 5));
        Assert.That(
            (double)result["equivalentLoads"]["topX"]["range"],
            Is.EqualTo(Math.Pow(sum, 0.2)).Within(1e-9).Percent
        );
        Assert.That(File.ReadAllText(folder["turbine.html"]), Does.Contain("Wind speed at the hub"));
    }

    [Test]
    public void Fatigue_shares_its_damage_among_the_winds()
    {
        JsonArray rows = ToolRun.Json("fatigue", Case("turbine"))["tables"]["damagingWinds"]["rows"].AsArray();
        Assert.That(rows.Sum(row => (double)row[4]), Is.EqualTo(100).Within(1e-9));
        JsonNode running = rows.Single(row => (double)row[0] == 8 && (string)row[2] == "running");
        Assert.That(((double)running[1], (double)running[3]), Is.EqualTo((30, 54)).Within(1e-9));
    }

    [Test]
    public void Earthquake_takes_its_spectrum_or_its_histories()
    {
        JsonNode peaks = ToolRun.Json("earthquake", Case("earthquake"))["responses"];
        Assert.That(
            (double)peaks["baseForceY"]["peak"],
            Is.EqualTo(0.67 * (double)peaks["baseForceX"]["peak"]).Within(1e-6).Percent
        );
        JsonNode history = ToolRun.Json("earthquake", Case("earthquake"), "--method", "history", "--details");
        Assert.That(history["tables"]["histories"]["rows"].AsArray(), Has.Count.GreaterThan(40));
        Assert.That(ToolRun.Of("earthquake", Case("earthquake"), "--with-sea").Error, Does.Contain("does not apply"));
    }

    [Test]
    public void Mean_wind_is_the_same_in_statics_in_spectra_and_beside_a_design_wave()
    {
        double mean = (double)ToolRun.Json("spectral", Case("forces"))["responses"]["baseForceX"]["mean"];
        JsonNode still = ToolRun.Json("static", Case("forces"), "--mean-loads");
        JsonNode wave = ToolRun.Json("design-wave", Case("forces"), "--static", "--height", "0.0001", "--period", "9");
        Assert.That((double)still["responses"]["baseForceX"]["value"], Is.EqualTo(mean).Within(0.3).Percent);
        Assert.That((double)wave["responses"]["baseForceX"]["maximum"], Is.EqualTo(mean).Within(0.3).Percent);
    }

    [Test]
    public void Wind_alone_needs_no_sea_and_an_analysis_that_leaves_it_out_says_so()
    {
        Assert.That(
            (double)ToolRun.Json("spectral", Case("forces"))["responses"]["baseForceX"]["mean"],
            Is.GreaterThan(5e4)
        );
        JsonNode orders = ToolRun.Json("nonlinear", Case("forces"), "--method", "perturbation");
        Assert.That(Messages(orders, "unused-input"), Has.One.Contains("wind, forces"));
    }
}
