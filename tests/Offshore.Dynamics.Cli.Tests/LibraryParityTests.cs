using System.Text.Json.Nodes;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Fatigue;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Reports;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Testing;

namespace Offshore.Dynamics.Cli.Tests;

/// <summary>What the command does or warns of, a caller of the libraries gets too.</summary>
public class LibraryParityTests
{
    private static readonly string Case = CampaignTests.Case;

    [Test]
    public void Fatigue_parts_of_the_library_and_of_the_command_merge_into_one_run()
    {
        using var folder = new ScratchFolder();
        FinishedPart first = CampaignParts.RunFatigue(Case, 1, 2, folder["parts"]);
        ToolRun.Json("fatigue", Case, "--part", "2/2", "--folder", folder["parts"]);
        FatigueResult merged = CampaignParts.MergeFatigue(Case, [folder["parts"]]);
        Assert.That(
            merged.Joints[0].LifeYears,
            Is.EqualTo((double)ToolRun.Json("fatigue", Case)["joints"][0]["lifeYears"])
        );
        Assert.That((first.WasAlreadyFinished, Path.GetFileName(first.Path)), Is.EqualTo((false, "1-of-2.part")));
        Assert.That(CampaignParts.RunFatigue(Case, 2, 2, folder["parts"]).WasAlreadyFinished, Is.True);
        Assert.That(
            () => CampaignParts.MergeSimulation(Case, [folder["parts"]]),
            Throws.TypeOf<InputException>().With.Message.Contains("parts of a fatigue campaign")
        );
    }

    [Test]
    public void Simulation_parts_of_the_library_merge_into_one_run()
    {
        using var folder = new ScratchFolder();
        CampaignParts.RunSimulation(Case, 1, 2, folder["parts"]);
        CampaignParts.RunSimulation(Case, 2, 2, folder["parts"]);
        NonlinearResponse merged = CampaignParts.MergeSimulation(Case, [folder["parts"]]);
        JsonNode whole = ToolRun.Json("simulate", Case)["responses"].AsObject().First().Value;
        Assert.That(merged.Statistics[0].StandardDeviation, Is.EqualTo((double)whole["standardDeviation"]));
    }

    [TestCase("fatigue")]
    [TestCase("simulate")]
    public void Parts_of_release_1_0_are_warned_of_when_merged_and_when_kept(string verb)
    {
        string parts = Path.Combine(CampaignTests.Saved, verb);
        Assert.That(Messages(ToolRun.Json("merge", Case, parts)), Has.One.Contains("release 1.0"));
        Assert.That(
            Messages(ToolRun.Json(verb, Case, "--part", "1/2", "--folder", parts)),
            Has.One.Contains("release 1.0")
        );
    }

    [Test]
    public void A_static_output_that_symmetry_cancels_is_zero()
    {
        JsonNode printed = ToolRun.Json("static", Repository.File("docs/examples/oc4-jacket.json"))["responses"];
        Assert.That((double)printed["deckSway"]["value"], Is.Zero);
        Assert.That((double)printed["legAxialForce"]["value"], Is.LessThan(-1e6));
    }

    [TestCase(0, 2, "the part's number")]
    [TestCase(3, 2, "the part's number")]
    [TestCase(1, -3, "the number of parts")]
    public void A_part_that_does_not_exist_is_refused(int part, int parts, string cause) =>
        Assert.That(
            () => CampaignParts.RunFatigue(Case, part, parts, "parts"),
            Throws.TypeOf<InputException>().With.Message.Contains(cause)
        );

    [Test]
    public void A_campaign_without_its_case_folder_or_parts_is_refused()
    {
        Assert.That(() => CampaignParts.RunSimulation(null, 1, 2, "parts"), Throws.TypeOf<InputException>());
        Assert.That(() => CampaignParts.RunFatigue(Case, 1, 2, null), Throws.TypeOf<InputException>());
        Assert.That(() => CampaignParts.MergeFatigue(Case, null), Throws.TypeOf<InputException>());
        Assert.That(() => CampaignParts.MergeSimulation(null, ["parts"]), Throws.TypeOf<InputException>());
    }

    [Test]
    public void A_long_term_response_warns_of_missing_storms_without_the_command()
    {
        AnalysisCase input = CaseFile.Read(Case);
        Modes modes = ModalAnalysis.Solve(input.CreateWetModel(), input.ModalOptions);
        LongTermResponse alone = LongTermAnalysis.Solve(modes, input.Climate, [Quantity.BaseLoad(Dof.X)]);
        FatigueResult fatigue = FatigueAnalysis.Solve(modes, input.Climate, input.FatigueOptions);
        Assert.That(alone.Warnings.Select(warning => warning.Code), Has.One.EqualTo("no-rare-storms"));
        Assert.That(fatigue.Warnings.Select(warning => warning.Code), Has.One.EqualTo("no-rare-storms"));
        Assert.That(Messages(input.WarningsFor(fatigue)), Is.EqualTo(Messages(ToolRun.Json("fatigue", Case))));
    }

    [Test]
    public void Unused_input_draws_the_commands_warning()
    {
        using var folder = new ScratchFolder();
        string path = folder.Case("single-leg", root =>
            root["timeDomain"] = new JsonObject { ["stretching"] = "wheeler" }
        );
        AnalysisCase input = CaseFile.Read(path);
        string[] messages = Messages(input.WarningsFor(Solve(input)));
        Assert.That(messages, Has.One.Contains("does not use timeDomain.stretching"));
        Assert.That(messages, Is.EqualTo(Messages(ToolRun.Json("spectral", path))));
    }

    // The jacket is symmetric about the plane in which its waves run, so it has no sway across them.
    [Test]
    public void An_output_that_symmetry_cancels_is_zero_in_tables_and_reports()
    {
        SpectralResponse response = Solve(CaseFile.Read(Repository.File("docs/examples/oc4-jacket.json")));
        CaseOutput[] outputs = [new("along", Quantity.BaseLoad(Dof.X)), new("across", Quantity.BaseLoad(Dof.Y))];
        Assert.That(response.Of(outputs[1].Quantity).StandardDeviation, Is.Not.Zero, "rounding");
        ResultTable statistics = ResultTables.OutputStatistics(response, outputs, TimeSpan.FromHours(3));
        foreach (ResultTable table in new[] { statistics, Report.Of(response, outputs).Tables[0] })
        {
            Assert.That(
                table.Number(0, "standardDeviation"),
                Is.EqualTo(response.Of(outputs[0].Quantity).StandardDeviation)
            );
            Assert.That(table.Number(1, "standardDeviation"), Is.Zero);
        }
    }

    [Test]
    public void In_a_spread_sea_the_scale_of_rounding_is_rough_and_the_outputs_are_exact()
    {
        AnalysisCase input = CaseFile.Read(Repository.Case("braced-jacket-full"));
        SpectralResponse response = Solve(input);
        Quantity shear = Quantity.BaseLoad(Dof.X);
        double exact = response.Of(shear).StandardDeviation;
        Assert.That(response.HasManyDirections, Is.True);
        Assert.That(
            response.Roughly([shear], RunOptions.Default)[0].StandardDeviation,
            Is.InRange(exact / 2, 2 * exact)
        );
        ResultTable table = ResultTables.OutputStatistics(response, [new("shear", shear)], input.Duration);
        Assert.That(table.Number(0, "standardDeviation"), Is.EqualTo(exact));
    }

    [Test]
    public void A_table_shows_its_rows()
    {
        Modes modes = ModalAnalysis.Solve(CaseFile.Read(Repository.Case("single-leg")).CreateModel());
        ResultTable table = ResultTables.ModeShapes(modes);
        Assert.That(table.RowCount, Is.EqualTo(modes.Count * modes.Model.Structure.Joints.Count));
        Assert.That(table.ColumnKeys, Is.EqualTo(new[] { "mode", "joint", "x", "y", "z", "rx", "ry", "rz" }));
        Assert.That(
            (table.Text(1, "joint"), table.Number(1, "joint")),
            Is.EqualTo((modes.Model.Structure.Joints[1].Name, (double?)null))
        );
        Assert.That(() => table.Number(0, "jiont"), Throws.TypeOf<InputException>().With.Message.Contains("joint"));
    }

    private static SpectralResponse Solve(AnalysisCase input) =>
        SpectralAnalysis.Solve(
            ModalAnalysis.Solve(input.CreateWetModel(), input.ModalOptions),
            input.Sea,
            input.SpectralOptions
        );

    private static string[] Messages(IEnumerable<AnalysisWarning> warnings) => [.. warnings.Select(one => one.Message)];

    private static string[] Messages(JsonNode printed) =>
        [.. printed["warnings"].AsArray().Select(one => (string)one["message"])];
}
