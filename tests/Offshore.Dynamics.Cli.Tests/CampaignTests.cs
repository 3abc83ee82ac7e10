using System.Text.Json;
using System.Text.Json.Nodes;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Fatigue;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.Files.Campaigns;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Testing;

namespace Offshore.Dynamics.Cli.Tests;

public class CampaignTests
{
    internal static readonly string Saved = Repository.File("tests/Offshore.Dynamics.Cli.Tests/Campaigns");
    internal static readonly string Case = Path.Combine(Saved, "case.json");

    [TestCase("fatigue", 3, "")]
    [TestCase("fatigue", 7, "--count 6")]
    [TestCase("simulate", 2, "")]
    [TestCase("simulate", 4, "--records 3 --seed 11 --record-duration 250.7 --count 6")]
    public void Merged_parts_print_what_one_run_prints(string verb, int parts, string options)
    {
        using var folder = new ScratchFolder();
        string[] run = [verb, Case, .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)];
        for (int part = parts; part > 0; part--)
            ToolRun.Json([
                .. run,
                "--part",
                $"{part}/{parts}",
                "--folder",
                folder["parts"],
                "--threads",
                $"{1 + part % 2}",
            ]);
        JsonNode whole = ToolRun.Json([.. run, "--details"]);
        JsonNode merged = ToolRun.Json("merge", Case, folder["parts"], "--details");
        whole["seconds"] = null;
        merged["seconds"] = null;
        Assert.That(merged.ToJsonString(), Is.EqualTo(whole.ToJsonString()));
    }

    [Test]
    public void The_verb_prints_the_librarys_lives_and_long_term_response()
    {
        AnalysisCase input = CaseFile.Read(Case);
        FatigueResult result = FatigueAnalysis.Solve(
            ModalAnalysis.Solve(input.CreateWetModel(), input.ModalOptions),
            input.Climate,
            input.FatigueOptions
        );
        JsonNode printed = ToolRun.Json("fatigue", Case);
        JsonNode worst = printed["joints"][0];
        Assert.That(
            ((string)worst["joint"], (double)worst["lifeYears"]),
            Is.EqualTo((result.Joints[0].Name, result.Joints[0].LifeYears))
        );
        Assert.That(2 * (double)worst["damagePerYear"] * (double)worst["lifeYears"], Is.EqualTo(1).Within(1e-12));
        Assert.That(
            (double)printed["longTerm"][1]["maximum"],
            Is.EqualTo(result.LongTerm.Distributions[1].Maximum(50))
        );
        foreach (string table in new[] { "damagingStates", "damagingHeadings" })
        {
            double percent = printed["tables"]
                [table]["rows"]
                .AsArray()
                .Where(row => (string)row[0] == "knee")
                .Sum(row => (double)row.AsArray()[^1]);
            Assert.That(percent, Is.EqualTo(100).Within(1e-9));
        }
    }

    [Test]
    public void A_finished_part_is_kept_a_damaged_one_is_run_again_and_a_foreign_one_is_refused()
    {
        using var folder = new ScratchFolder();
        string[] run = ["simulate", Case, "--part", "2/5", "--folder", folder["parts"]];
        string path = (string)ToolRun.Json(run)["file"];
        byte[] whole = File.ReadAllBytes(path);
        JsonNode again = ToolRun.Json(run);
        Assert.That(((bool)again["alreadyFinished"], again["seconds"]), Is.EqualTo((true, (JsonNode?)null)));

        File.WriteAllBytes(path, whole[..^1]);
        Assert.That((string)ToolRun.Json(run)["warnings"][0]["code"], Is.EqualTo("damaged-part"));
        Assert.That(
            ToolRun.Of([.. run, "--seed", "8"]).Error,
            Does.Contain("2-of-5.part does not belong (its seed is 7, not 8)")
        );
        Assert.That(File.ReadAllBytes(path), Is.EqualTo(whole));

        File.Copy(path, folder["parts/3-of-5.part"]);
        Assert.That(
            ToolRun.Of("simulate", Case, "--part", "3/5", "--folder", folder["parts"]).Error,
            Does.Contain("it holds part 2")
        );
    }

    [Test]
    public void Merge_names_every_part_that_is_missing_doubled_damaged_or_foreign()
    {
        using var folder = new ScratchFolder();
        Part part = PartFile.Read(Path.Combine(Saved, "simulate", "1-of-2.part"));
        Campaign own = part.Header.Campaign with { Parts = 6, Records = 12 };
        void Write(string name, Campaign campaign, int number) =>
            PartFile.Write(
                part with
                {
                    Header = part.Header with { Campaign = campaign, Part = number },
                },
                folder[name + ".part"]
            );
        Write("a", own, 1);
        Write("b", own, 1);
        Write("c", own, 3);
        Write("seed", own with { Seed = 9 }, 2);
        Write("count", own with { Parts = 5 }, 1);
        Write("modes", own with { Modes = 9 }, 2);
        Write("case", own with { Case = "0" }, 2);
        PartFile.Write(
            part with
            {
                Header = part.Header with { Campaign = own, Part = 2, Release = "99.0" },
            },
            folder["release.part"]
        );
        folder.Write("empty.part", "");

        ToolRun run = ToolRun.Of("merge", Case, folder[""]);
        Assert.That((run.Code, run.Output), Is.EqualTo((Tool.BadInput, "")));
        string[] expected =
        [
            "missing: 2,4-6",
            "part 1/6 is given twice",
            "seed.part does not belong (its seed is 9, not 7)",
            "empty.part is damaged",
            "count.part does not belong (its number of parts is 5, not 6)",
            "modes.part does not belong (its number of modes is 9, not 4)",
            "case.part does not belong (it is from another case",
            "release.part does not belong (it was made by release 99.0",
        ];
        Assert.That(expected.Where(text => !run.Error.Contains(text, StringComparison.Ordinal)), Is.Empty, run.Error);
    }

    [TestCase("--part 0/3 --folder x", "--part must be I/N")]
    [TestCase("--part 4/3 --folder x", "--part must be I/N")]
    [TestCase("--part 1/3", "go together")]
    [TestCase("--folder x", "go together")]
    [TestCase("--part 1/3 --folder x --csv y", "give --csv to 'merge'")]
    [TestCase("--part 1/3 --folder x --record 1", "does not apply to one record")]
    public void Bad_arguments_are_refused(string options, string cause) =>
        Assert.That(ToolRun.Of(["simulate", Case, .. options.Split(' ')]).Error, Does.Contain(cause));

    [TestCase("\"depth\": 20}", "/* m */ \"DEPTH\":\r\n2.0e1, \"density\": null,}", true)]
    [TestCase(
        "\"dragCoefficient\": 1.1, \"inertiaCoefficient\": 1.8",
        "\"inertiaCoefficient\": 1.8, \"dragCoefficient\": 1.1",
        true
    )]
    [TestCase("A propped pile", "Another title", true)]
    [TestCase("60000", "60000.00000001", false)]
    [TestCase("\"knee\"", "\"Knee\"", false)]
    [TestCase("[[0.6, 0.3], [0, 0.1]]", "[[0.3, 0.6], [0, 0.1]]", false)]
    public void A_cases_identity_is_its_content(string old, string changed, bool same)
    {
        using var folder = new ScratchFolder();
        string text = File.ReadAllText(Case);
        Assert.That(text, Does.Contain(old));
        string path = folder.Write("copy.json", text.Replace(old, changed, StringComparison.Ordinal));
        Assert.That(CaseFile.Identify(path) == CaseFile.Identify(Case), Is.EqualTo(same));
    }

    [Test]
    public void A_cases_identity_covers_its_files_and_their_companions_but_not_their_paths()
    {
        using var folder = new ScratchFolder();
        string Buoy(string values) => $"#YY  MM DD hh mm  .0500  .1000  .1500\n2020 01 01 00 00 {values}\n";
        string Identity(string name, string values)
        {
            folder.Write(name, Buoy(values));
            return CaseFile.Identify(
                folder.Case("slender-pile", root =>
                    root["climate"] = new JsonObject { ["file"] = new JsonObject { ["path"] = name } }
                )
            );
        }
        string first = Identity("41010w2020.txt", "0.00 4.50 1.00");
        Assert.That(Identity("other.txt", "0.00 4.50 1.00"), Is.EqualTo(first));
        Assert.That(Identity("other.txt", "0.00 4.51 1.00"), Is.Not.EqualTo(first));
        folder.Write("41010d2020.txt", Buoy("10 20 30"));
        Assert.That(Identity("41010w2020.txt", "0.00 4.50 1.00"), Is.Not.EqualTo(first));
    }

    // As a later release would meet them: the parts hold classes and hot spots that the merge would not choose.
    [Test]
    public void Parts_with_other_welds_merge_to_the_results_of_those_welds()
    {
        using var folder = new ScratchFolder();
        void Write(int number, double turn)
        {
            Part part = PartFile.Read(PartFile.PathOf(Path.Combine(Saved, "fatigue"), number, 2));
            WeldEntry Other(WeldEntry weld) =>
                weld with
                {
                    Class = ConnectionClass.KT,
                    HotSpotDegrees = [.. weld.HotSpotDegrees.Select(degrees => degrees + turn)],
                };
            FatigueLayout layout = part.Header.Fatigue with { Welds = [.. part.Header.Fatigue.Welds.Select(Other)] };
            PartFile.Write(
                part with
                {
                    Header = part.Header with { Fatigue = layout },
                },
                PartFile.PathOf(folder[""], number, 2)
            );
        }
        Write(1, 1);
        Write(2, 1);
        JsonNode usual = ToolRun.Json("merge", Case, Path.Combine(Saved, "fatigue"))["joints"][0];
        JsonNode other = ToolRun.Json("merge", Case, folder[""])["joints"][0];
        Assert.That(
            ((string)other["class"], (double)other["angleDegrees"], (double)other["lifeYears"]),
            Is.EqualTo((Keywords.Of(ConnectionClass.KT), (double)usual["angleDegrees"] + 1, (double)usual["lifeYears"]))
        );

        Write(2, 2);
        Assert.That(ToolRun.Of("merge", Case, folder[""]).Error, Does.Contain("does not hold the same hot spots"));
    }

    [Test]
    public void A_part_keeps_a_jackets_braces_whole()
    {
        var jacket = FiniteElements.ReadyMadeStructures.Jacket(30, new() { Legs = 3, Bays = 2 });
        Connection[] welds = [.. FatigueAnalysis.Classify(jacket)];
        var header = new PartHeader(
            new(Campaign.Fatigue, "", 1),
            1,
            "",
            [],
            Fatigue: new([.. welds.Select(WeldEntry.Of)], 0, [], [])
        );
        var frame = new FiniteElements.Frame(jacket);
        Connection[] kept =
        [
            .. PartFile
                .Parse(PartFile.ToBytes(new Part(header, [])), "part")
                .Header.Fatigue.Welds.Select(weld => weld.ToConnection(frame)),
        ];
        Assert.That(welds.Select(weld => weld.Class), Does.Contain(ConnectionClass.K));
        Assert.That(ResultTables.Connections(kept).ToCsv(), Is.EqualTo(ResultTables.Connections(welds).ToCsv()));
        Assert.That(
            kept.Select(weld => (weld.CrownDegrees, weld.Toes[0].Curve)),
            Is.EqualTo(welds.Select(weld => (weld.CrownDegrees, weld.Toes[0].Curve)))
        );
    }

    // As a later release would meet them: the parts are on a grid, and about centres, that the merge would not choose.
    [Test]
    public void Parts_on_another_grid_merge_to_the_results_of_that_grid()
    {
        using var folder = new ScratchFolder();
        AnalysisCase today = CaseFile.Read(Case);
        AnalysisCase then = today with
        {
            Sea = today.Sea with { Current = null },
            SimulationOptions = today.SimulationOptions with { RecordDuration = TimeSpan.FromSeconds(431) },
        };
        Modes modes = ModalAnalysis.Solve(today.CreateWetModel(), today.ModalOptions);
        var campaign = new Campaign(Campaign.Simulate, "same", 1, 4, 5, 7, 300);
        PartFile.Write(SimulationParts.Run(then, modes, campaign, 1, new()), folder["1.part"]);
        NonlinearResponse merged = SimulationParts.Merge(today, modes, new PartSet([folder["1.part"]], "same"), new());
        NonlinearResponse whole = SimulationAnalysis.Solve(
            modes,
            then.Sea,
            then.Outputs.Select(output => output.Quantity),
            then.SimulationOptions
        );
        Assert.That(
            ResultTables.Statistics(merged.Statistics, today.Duration).ToCsv(),
            Is.EqualTo(ResultTables.Statistics(whole.Statistics, today.Duration).ToCsv())
        );
        Assert.That((merged.RecordDuration, merged.TimeStep), Is.EqualTo((whole.RecordDuration, whole.TimeStep)));
    }

    [Test]
    public void Sums_convert_to_other_units_as_their_samples_do()
    {
        double[] samples = [1, 2, 7];
        double[] Sums(double centre, double scale) =>
            [
                .. Enumerable.Range(1, 4).Select(power => samples.Average(x => Math.Pow((x - centre) / scale, power))),
                0,
                0,
                0,
                0,
                7,
                1,
                5 / (scale * scale),
            ];
        SumsLayout Layout(double centre, double scale) => new([centre], [scale], [1, 2], 1, 1, 1);
        Assert.That(Layout(3, 2).InUnitsOf(Layout(-1, 5), Sums(3, 2)), Is.EqualTo(Sums(-1, 5)).Within(1e-12));
    }

    // Linear theory is solved afresh by the merge, and so is not among them.
    [TestCase("fatigue", "joints")]
    [TestCase("fatigue", "longTerm")]
    [TestCase("simulate", "sampling")]
    [TestCase("simulate", "responses")]
    public void Saved_parts_merge_to_the_results_that_the_first_release_gave(string verb, string key)
    {
        JsonNode first = JsonNode.Parse(File.ReadAllText(Path.Combine(Saved, verb, "merged.json")));
        Compare(first[key], ToolRun.Json("merge", Case, Path.Combine(Saved, verb))[key]);

        static void Compare(JsonNode recorded, JsonNode now)
        {
            if (recorded is JsonObject fields)
                fields.ToList().ForEach(field => Compare(field.Value, now[field.Key]));
            else if (recorded is JsonArray items)
                items.Index().ToList().ForEach(item => Compare(item.Item, now[item.Index]));
            else if (recorded.GetValueKind() == JsonValueKind.Number)
                Assert.That((double)now, Is.EqualTo((double)recorded).Within(1e-6).Percent, recorded.GetPath());
            else
                Assert.That(now.ToString(), Is.EqualTo(recorded.ToString()), recorded.GetPath());
        }
    }
}
