using System.Text.Json.Nodes;
using Offshore.Dynamics.Testing;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Cli.Tests;

/// <summary>On a pile 1.2 m wide and 50 mm thick, from 30 m below still water to 6 m above.</summary>
public class WaveVerbTests
{
    private const string Name = "slender-pile-current";
    private const double Area = Math.PI * 0.36;
    private const double Gravity = 9.80665;

    // Inertia alone, up to still water: ρ Cm A g (H / 2) tanh(k d), a quarter period before the crest.
    private static readonly double Inertia =
        1025 * 1.8 * Area * Gravity * 2 * Math.Tanh(30 * new Water(30).WaveNumber(Math.Tau / 10));

    [Test]
    public void The_static_peaks_are_those_of_the_closed_form()
    {
        using var scratch = new ScratchFolder();
        string path = WithoutDrag(scratch);
        JsonNode wave = ToolRun.Json("design-wave", path, "--static", "--members");
        JsonNode loads = ToolRun.Json("loads", path, "--member", "column");
        foreach (
            JsonNode peak in new[]
            {
                wave["totals"]["baseShear"],
                wave["responses"]["shear"],
                loads["waveLoads"]["x"],
                loads["waveLoads"]["column.x"],
            }
        )
        {
            Assert.That((double)peak["maximum"], Is.EqualTo(Inertia).Within(0.01).Percent);
            Assert.That((double)peak["maximumPhaseDegrees"], Is.EqualTo(270).Within(0.01));
        }
        JsonArray members = wave["tables"]["memberForces"]["rows"].AsArray();
        Assert.That(members, Has.Count.EqualTo(12));
        Assert.That(
            (double)members.Single(row => $"{row[1]} {row[2]}" == "from shearZ")[4],
            Is.EqualTo(Inertia).Within(0.01).Percent
        );
        Assert.That(
            loads["waveLoads"]["y"].AsObject().Select(field => field.Key),
            Is.EqualTo("unit maximum minimum".Split())
        );
    }

    // The top's sway is all but that of the first mode, magnified by 1 / (1 - (ω / ω₁)²).
    [Test]
    public void The_dynamic_response_stands_beside_the_static()
    {
        using var scratch = new ScratchFolder();
        JsonNode got = ToolRun.Json("design-wave", WithoutDrag(scratch), "--csv", scratch["out"]);
        double magnified = 1 / (1 - Math.Pow(Math.Tau / 10 / (double)got["naturalFrequencies"][0], 2));
        Assert.That((double)got["responses"]["topX"]["amplification"], Is.EqualTo(magnified).Within(1).Percent);
        Assert.That((double)got["staticTotals"]["baseShear"]["maximum"], Is.EqualTo(Inertia).Within(0.01).Percent);
        Assert.That(
            File.ReadLines(scratch["out/cycles.csv"]).First(),
            Does.StartWith("Phase (deg),totals.baseShear (N),")
        );
        Assert.That(File.ReadLines(scratch["out/staticMemberForces.csv"]).Count(), Is.EqualTo(13));
    }

    [Test]
    public void Weight_is_that_of_the_steel_and_the_deck_less_buoyancy()
    {
        using var scratch = new ScratchFolder();
        JsonNode got = ToolRun.Json(
            "design-wave",
            WithoutDrag(scratch, root => root.Remove("outputs")),
            "--static",
            "--weight"
        );
        double mass = 140_000 + 7850 * Math.PI * 1.15 * 0.05 * 36 - 1025 * Area * 30;
        Assert.That(
            (double)got["responses"]["baseForceZ"]["minimum"],
            Is.EqualTo(-Gravity * mass).Within(0.01).Percent
        );
    }

    [Test]
    public void Turning_the_wave_turns_its_current_and_leaves_a_round_piles_shear_alone()
    {
        using var scratch = new ScratchFolder();
        string path = scratch.Case(Name, root =>
            root["designWave"] = JsonNode.Parse("""{"height": 6, "period": 10, "current": {"speed": 1}}""")
        );
        double Shear(params string[] more) =>
            (double)ToolRun.Json(["design-wave", path, "--static", .. more])["totals"]["baseShear"]["maximum"];
        Assert.That(Shear("--heading", "130"), Is.EqualTo(Shear()).Within(1e-6).Percent);
        Assert.That(Shear("--theory", "stokes5"), Is.EqualTo(Shear()).Within(1).Percent.And.Not.EqualTo(Shear()));
    }

    // A pile too stiff to move puts the whole load on its base, so the response solvers are a second method.
    [Test]
    public void The_loads_in_the_sea_are_the_base_loads_of_a_rigid_pile()
    {
        using var scratch = new ScratchFolder();
        JsonNode loads = ToolRun.Json(
            "loads",
            Repository.Case(Name),
            "--harmonics",
            "--details",
            "--cross",
            "x",
            "column.x"
        );
        JsonNode rigid = ToolRun.Json(
            "nonlinear",
            scratch.Case(Name, root => root["structure"]["materials"]["main"]["youngsModulus"] = 2e15)
        );
        JsonNode shear = rigid["responses"]["shear"];
        Assert.That(
            (double)loads["linearSeaLoads"]["x"]["standardDeviation"],
            Is.EqualTo((double)shear["linear"]["standardDeviation"]).Within(0.2).Percent
        );
        Assert.That(
            (double)loads["seaLoads"]["x"]["standardDeviation"],
            Is.EqualTo((double)shear["standardDeviation"]).Within(1).Percent
        );
        Assert.That((string)loads["tables"]["crossSpectrum"]["title"], Does.EndWith("1.0000"));
    }

    private static string WithoutDrag(ScratchFolder scratch, Action<JsonObject>? change = null) =>
        scratch.Case(Name, root =>
        {
            root.Remove("sea");
            root["hydrodynamics"]["dragCoefficient"] = 0;
            root["designWave"] = JsonNode.Parse(
                """{"height": 4, "period": 10, "theory": "airy", "wettedExtent": "still-water"}"""
            );
            change?.Invoke(root);
        });
}
