using System.Text.Json.Nodes;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Fatigue;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Testing;
using static Offshore.Dynamics.FiniteElements.MemberEnd;

namespace Offshore.Dynamics.Cli.Tests;

/// <summary>
/// Models whose lives the first release made too long. Each right value is a damage a year, by Dirlik's formula and with
/// loads that end at still water, from a separate calculation or from the same steel modelled so that it was read rightly.
/// </summary>
public class WeldFaultTests
{
    // These values rest on the first release's load path.
    [TestCase("conductor-as-chord", "c", From, 1.3e-3)]
    [TestCase("can-shorter-than-footprint", "ZA1", To, 3.8e-2)]
    [TestCase("cone", "up", From, 2.1e-6)]
    [TestCase("x-on-two-joints", "XA1cl", To, 0.124)]
    [TestCase("k-on-two-joints", "ZD2", To, 0.060)]
    [TestCase("iea15-clamped", "4", From, 0.072)]
    public void A_joint_is_read_rightly(string name, string member, MemberEnd end, double right) =>
        Assert.That(Damage(Solve(name, LoadPath.Worst), member, end), Is.EqualTo(right).Within(3).Percent);

    [Test]
    public void Out_of_plane_moments_in_an_X_are_not_taken_to_balance() =>
        Assert.That(Damage(Solve("x-equal-tubes"), "XB2cl", To), Is.EqualTo(7.5e-4).Within(3).Percent);

    // The separate calculation gives 5.2e-3. Here the chord's own stress is added as well: a tenth of the stress.
    [Test]
    public void A_neighbours_load_is_carried_over() =>
        Assert.That(Damage(Solve("k-neighbour"), "ZD3", From), Is.InRange(5.2e-3, 1.4 * 5.2e-3));

    // Two separate simulations with stretching gave 0.13 and 0.17, where the first release gave 4e-12.
    [Test]
    public void A_member_above_still_water_is_damaged_and_the_spectral_estimate_says_that_it_is_high()
    {
        AnalysisCase input = CaseFile.Read(Repository.Case("fatigue/horizontal-above-water"));
        Modes modes = input.SolveModes();
        FatigueOptions simulation = input.FatigueOptions with { Method = FatigueMethod.Nonlinear };
        double simulated = Damage(FatigueAnalysis.Solve(modes, input.Climate, simulation), "h", From);
        FatigueResult spectral = FatigueAnalysis.Solve(modes, input.Climate, input.FatigueOptions);
        Assert.That(simulated, Is.InRange(0.13, 1.5 * 0.13));
        Assert.That(Damage(spectral, "h", From), Is.InRange(simulated, 4 * simulated));
        Assert.That(spectral.Warnings.Select(warning => warning.Code), Does.Contain("splash-zone-estimate"));
    }

    [Test]
    public void A_released_weld_is_flagged_and_warned_of()
    {
        FatigueResult result = Solve("pinned-brace");
        Assert.That(result.Connection("ZD2", To).Connection.Grade, Is.EqualTo(FlagGrade.Serious));
        Assert.That(result.Warnings.Single(warning => warning.Code == "released-weld").Message, Does.Contain("'ZD2'"));
    }

    [Test]
    public void The_peak_below_the_sea_bed_is_assessed() =>
        Assert.That(
            Solve("pile-in-soil").Joints[0].Worst.WorstHotSpot.DamagePerYear,
            Is.EqualTo(0.231).Within(3).Percent
        );

    [Test]
    public void A_large_step_is_worse_than_a_plain_butt_weld_and_is_flagged()
    {
        FatigueResult result = Solve("large-wall-step");
        Assert.That(Damage(result, "up", From), Is.GreaterThan(6.2e-3));
        Assert.That(result.Warnings.Select(warning => warning.Code), Does.Contain("scf-out-of-range"));
    }

    // A rainflow count on 58 hours gives 6.3e-10.
    [Test]
    public void Two_peaks_get_no_less_than_their_count() =>
        Assert.That(
            Damage(Solve("two-peaked", formula: new FatigueOptions().Formula), "up", From),
            Is.InRange(6.3e-10, 7e-10)
        );

    [Test]
    public void Steps_written_as_tapers_are_the_same_welds()
    {
        double[] Lives(string name) =>
            [.. Solve(name).Joints.Select(joint => joint.LifeYears).Where(life => life < 1e6)];
        Assert.That(Lives("iea15-clamped"), Is.EqualTo(Lives("iea15-steps-merged")).Within(1).Percent);
    }

    [Test]
    public void Parts_keep_the_welds_along_members_and_the_joints_that_are_one(
        [Values("pile-in-soil", "k-on-two-joints")] string name
    )
    {
        using var scratch = new ScratchFolder();
        string path = Repository.Case($"fatigue/{name}");
        ToolRun.Json("fatigue", path, "--part", "1/2", "--folder", scratch["parts"]);
        ToolRun.Json("fatigue", path, "--part", "2/2", "--folder", scratch["parts"]);
        JsonNode merged = ToolRun.Json("merge", path, scratch["parts"]);
        JsonNode whole = ToolRun.Json("fatigue", path);
        Assert.That(merged["joints"].ToJsonString(), Is.EqualTo(whole["joints"].ToJsonString()));
        Assert.That(merged["warnings"].ToJsonString(), Is.EqualTo(whole["warnings"].ToJsonString()));
    }

    [Test]
    public void A_report_shows_the_welds_of_piles_and_of_flexible_joints([Values] bool piles)
    {
        using var scratch = new ScratchFolder();
        Directory.CreateDirectory(scratch["fatigue"]);
        string path = piles ? scratch.Case("fatigue/cone", root =>
            {
                JsonObject structure = root["structure"].AsObject();
                structure.Remove("supports");
                structure["soilProfiles"] = JsonNode.Parse(
                    """{"site": {"layers": [{"type": "api-sand", "thickness": 50, "effectiveUnitWeight": 1e4, "frictionAngleDegrees": 35}]}}"""
                );
                structure["piles"] = JsonNode.Parse(
                    """{"j0": {"section": "a", "material": "steel", "length": 35, "soilProfile": "site"}}"""
                );
                root["fatigue"]["overrides"] = JsonNode.Parse(
                    """{"pile 'j0'": {"end": "from", "designFatigueFactor": 10}}"""
                );
            }) : Repository.File("tests/Offshore.Dynamics.Files.Tests/Cases/version-1.1-joints.json");
        JsonNode worst = ToolRun.Json(
            "fatigue",
            path,
            "--report",
            scratch["page.html"],
            "--trace",
            piles ? "j0:pile" : "up:from"
        )["joints"][0];
        Assert.That(File.ReadAllText(scratch["page.html"]), Does.Contain("<svg"));
        if (piles)
            Assert.That(
                ((string)worst["member"], (string)worst["end"], (double)worst["designFatigueFactor"]),
                Is.EqualTo(("pile 'j0'", "along", 10.0))
            );
    }

    [TestCase("worst", 0, "Trace of member 'm0' at")]
    [TestCase("m0:along", 0, "Trace of member 'm0' at")]
    [TestCase("m1:from", 0, "Trace of member 'm1' at joint 'j1'")]
    [TestCase("m9:from", 2, "'m9:from' is none of these")]
    public void The_command_traces_the_weld_that_is_named(string weld, int code, string text)
    {
        ToolRun run = ToolRun.Of("fatigue", Repository.Case("fatigue/pile-in-soil"), "--trace", weld);
        Assert.That(run.Code, Is.EqualTo(code));
        Assert.That(run.Output + run.Error, Does.Contain(text));
    }

    private static double Damage(FatigueResult result, string member, MemberEnd end) =>
        result.Connection(member, end).WorstHotSpot.DamagePerYear;

    private static FatigueResult Solve(
        string name,
        LoadPath path = LoadPath.Influence,
        DamageFormula formula = DamageFormula.Dirlik
    )
    {
        AnalysisCase input = CaseFile.Read(Repository.Case($"fatigue/{name}"));
        FatigueOptions options = input.FatigueOptions with
        {
            LoadPath = path,
            Formula = formula,
            WettedExtent = WettedExtent.StillWater,
        };
        return FatigueAnalysis.Solve(
            ModalAnalysis.Solve(input.CreateWetModel(), input.ModalOptions),
            input.Climate,
            options
        );
    }
}
