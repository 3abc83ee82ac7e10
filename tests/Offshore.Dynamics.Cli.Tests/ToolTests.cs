using System.Text.Json.Nodes;
using Offshore.Dynamics.Testing;

namespace Offshore.Dynamics.Cli.Tests;

public class ToolTests
{
    private static readonly string Pile = Repository.Case("slender-pile-current");
    private static readonly string Buoy = Repository.File("tests/Offshore.Dynamics.Files.Tests/Cases/buoy.txt");

    [Test]
    public void The_json_has_the_three_stages_and_the_same_numbers_however_it_is_run()
    {
        JsonNode once = ToolRun.Json("spectral", Pile);
        JsonNode again = ToolRun.Json("spectral", Pile, "--repeat", "2", "--threads", "1");
        Assert.That(
            again["seconds"].AsObject().Select(stage => stage.Key),
            Is.EqualTo(new[] { "assembly", "modes", "response" })
        );
        Assert.That((int)once["degreesOfFreedom"], Is.EqualTo(18 * 6));
        Assert.That((string)once["warnings"][0]["code"], Is.EqualTo("energy-outside-range"));
        Assert.That(again["responses"].ToJsonString(), Is.EqualTo(once["responses"].ToJsonString()));
    }

    [TestCase("modes")]
    [TestCase("static")]
    [TestCase("loads")]
    [TestCase("fatigue")]
    [TestCase("design-wave", "--height", "3", "--period", "8", "--static")]
    public void Every_analysis_gives_the_models_size_and_mass_and_times_its_response(params string[] command)
    {
        JsonObject got = ToolRun.Json([.. command, CampaignTests.Case]).AsObject();
        Assert.That(got.Take(2).Select(field => field.Key), Is.EqualTo(new[] { "degreesOfFreedom", "dryMass" }));
        Assert.That(got["seconds"].AsObject().Last().Key, Is.EqualTo("response"));
    }

    [Test]
    public void The_text_gives_the_answer_and_the_warnings_before_the_tables() =>
        Assert.That(
            ToolRun.Of("spectral", Pile, "--flow", "--cross", "topX", "shear").Output,
            Does.Match(
                @"(?s)^Linear response: Drag.*overturning +[\d.]+ MN m .*Warning: .*Period.*extremes in 3 h.*overturning +MN m .*Reynolds.*correlation is 0\.9"
            )
        );

    [Test]
    public void Modes_can_be_counted_and_taken_in_air()
    {
        double[] Frequencies(params string[] more) =>
            [
                .. ToolRun
                    .Json(["modes", Pile, "--count", "4", .. more])["naturalFrequencies"]
                    .AsArray()
                    .GetValues<double>(),
            ];
        Assert.That(Frequencies(), Has.Length.EqualTo(4));
        Assert.That(Frequencies("--dry")[0], Is.GreaterThan(Frequencies()[0]));
    }

    [Test]
    public void Mode_shapes_are_given_at_every_joint()
    {
        using var scratch = new ScratchFolder();
        string path = scratch.Case("slender-pile", root => root["structure"]["planeFrame"] = true);
        JsonNode rows = ToolRun.Json("modes", path, "--count", "1", "--details")["tables"]["modeShapes"]["rows"];

        // With a modal mass of 1 kg, nearly all of it the 140 t on top.
        Assert.That(rows[0].ToJsonString(), Is.EqualTo("""[1,"foot",0,0,0,0,0,0]"""));
        Assert.That(140000 * Math.Pow((double)rows[1][2], 2), Is.InRange(0.85, 1));
    }

    [Test]
    public void A_case_without_outputs_reports_the_top_and_the_base()
    {
        using var scratch = new ScratchFolder();
        JsonNode named = ToolRun.Json("spectral", Pile)["responses"];
        JsonNode chosen = ToolRun.Json(
            "spectral",
            scratch.Case("slender-pile-current", root => root.Remove("outputs"))
        )["responses"];
        foreach (
            (string ours, string theirs) in new[]
            {
                ("topX", "topX"),
                ("baseForceX", "shear"),
                ("baseMomentY", "overturning"),
            }
        )
            Assert.That(
                (double)chosen[ours]["expectedMaximum"],
                Is.EqualTo((double)named[theirs]["expectedMaximum"]).Within(1e-9).Percent
            );
    }

    [Test]
    public void A_static_load_bends_a_cantilever_as_beam_theory_says()
    {
        using var scratch = new ScratchFolder();
        JsonNode got = ToolRun.Json(
            "static",
            scratch.Case("slender-pile-current", root =>
                root["static"] = JsonNode.Parse("""{"weight": false, "jointLoads": {"top": {"force": [1000, 0, 0]}}}""")
            )
        )["responses"];
        double stiffness = 210e9 * Math.PI / 64 * (Math.Pow(1.2, 4) - Math.Pow(1.1, 4));
        Assert.That(
            (double)got["topX"]["value"],
            Is.EqualTo(1000 * Math.Pow(36, 3) / (3 * stiffness)).Within(1e-6).Percent
        );
        Assert.That((double)got["overturning"]["value"], Is.EqualTo(36000).Within(1e-6).Percent);
    }

    [Test]
    public void A_static_load_out_of_a_plane_frame_is_warned_of()
    {
        using var scratch = new ScratchFolder();
        JsonNode got = ToolRun.Json("static", scratch.Case("slender-pile", root =>
            {
                root["structure"]["planeFrame"] = true;
                root["static"] = JsonNode.Parse(
                    """{"weight": false, "jointLoads": {"top": {"force": [0, 1000, 0]}}}"""
                );
            }));
        Assert.That(got["warnings"].AsArray().Select(warning => (string)warning["code"]), Does.Contain("out-of-plane"));
    }

    [Test]
    public void A_static_result_that_overflows_is_refused()
    {
        using var scratch = new ScratchFolder();
        ToolRun run = ToolRun.Of(
            "static",
            scratch.Case("slender-pile", root =>
                root["static"] = JsonNode.Parse(
                    """{"weight": false, "jointLoads": {"top": {"force": [1e308, 0, 0]}}}"""
                )
            )
        );
        Assert.That((run.Code, run.Output), Is.EqualTo((2, "")));
    }

    [Test]
    public void Csv_holds_every_table_and_spectrum()
    {
        using var scratch = new ScratchFolder();
        Assert.That(
            ToolRun.Of("spectral", Pile, "--csv", scratch["out"]).Output,
            Does.Not.Contain("Transfer functions")
        );
        Assert.That(
            Directory.GetFiles(scratch["out"]).Select(Path.GetFileNameWithoutExtension),
            Is.EquivalentTo(
                new[]
                {
                    "model",
                    "sea",
                    "modes",
                    "responses",
                    "waveSpectrum",
                    "spectra",
                    "transferFunctions",
                    "warnings",
                }
            )
        );
        Assert.That(File.ReadAllLines(scratch["out/modes.csv"]), Has.Length.EqualTo(11));
    }

    // Hs = 4 √(Σ S Δf), with bins of 0.05 Hz.
    [Test]
    public void Sea_lists_the_records_in_order()
    {
        JsonArray records = ToolRun.Json("sea", Buoy)["records"].AsArray();
        Assert.That(
            records.Select(record => (double)record["significantHeight"]),
            Is.EqualTo(new[] { 2, 1, 4 }).Within(1e-9)
        );
        Assert.That(
            records.Select(record => (double)record["peakPeriod"]),
            Is.EqualTo(new[] { 10, 10, 1 / 0.15 }).Within(1e-9)
        );
    }

    [Test]
    public void Scatter_takes_what_the_file_does_not_say_from_options()
    {
        using var scratch = new ScratchFolder();
        string path = scratch.Write("site.csv", ",6,8,10\n1,10,20,0\n2,0,30,15\n3,0,5,20\n");
        Assert.That(ToolRun.Of("scatter", path, "--rows", "heights").Error, Does.Contain("(--period-kind)"));
        JsonNode got = ToolRun.Json(
            "scatter",
            path,
            "--period-kind",
            "zero-crossing",
            "--rows",
            "heights",
            "--values",
            "percent"
        );
        Assert.That((string)got["periodKind"], Is.EqualTo("zero-crossing"));
        Assert.That(got["tables"]["scatter"]["rows"][1].ToJsonString(), Is.EqualTo("[2,null,30,15]"));
    }

    [TestCase("spectrl CASE", "did you mean 'spectral'?")]
    [TestCase("spectral", "missing")]
    [TestCase("spectral absent.json", "absent.json: there is no such file")]
    [TestCase("modes absent.dat", "absent.dat: there is no such file")]
    [TestCase("spectral CASE --jsn", "did you mean '--json'?")]
    [TestCase("spectral --jsn CASE", "did you mean '--json'?")]
    [TestCase("spectral CASE --threads 0", "--threads must be a whole number from 1")]
    [TestCase("modes CASE --count many", "--count must be a whole number")]
    [TestCase("spectral CASE --cross topX sheer", "did you mean 'shear'?")]
    [TestCase("spectral CASE --csv CASE", "cannot be written")]
    [TestCase("spectral CASE --csv --json", "--csv needs a value before '--json'")]
    [TestCase("fatigue CASE --part 1/2 --folder --json", "--folder needs a value")]
    [TestCase("design-wave CASE --static --count 3", "--count does not apply")]
    [TestCase("sea CASE", "slender-pile-current.json")]
    [TestCase("sea CASE --frequency-unit rpm", "must be one of hertz")]
    public void Bad_arguments_exit_2_with_one_line(string line, string message)
    {
        ToolRun run = ToolRun.Of([.. line.Split(' ').Select(word => word == "CASE" ? Pile : word)]);
        Assert.That((run.Code, run.Output), Is.EqualTo((2, "")));
        Assert.That(run.Error.TrimEnd(), Does.StartWith("error: ").And.Contain(message).And.Not.Contain("\n"));
    }

    [TestCase("sea", "no 'sea'")]
    [TestCase("hydrodynamics", "no 'hydrodynamics'")]
    [TestCase("supports", "free to")]
    public void A_case_that_cannot_be_solved_exits_2_and_is_named(string removed, string message)
    {
        using var scratch = new ScratchFolder();
        string path = scratch.Case("slender-pile", root =>
            _ = root.Remove(removed) || root["structure"].AsObject().Remove(removed)
        );
        ToolRun run = ToolRun.Of("spectral", path, "--json");
        Assert.That((run.Code, run.Output), Is.EqualTo((2, "")));
        Assert.That(run.Error, Does.Contain(path).And.Contain(message));
    }

    [Test]
    public void Failure_to_converge_has_its_own_code() =>
        Assert.That(
            Tool.Outcome(new AggregateException(new ConvergenceException("no root"))),
            Is.EqualTo((3, "no root"))
        );

    [Test]
    public void An_interrupted_run_writes_nothing()
    {
        using var scratch = new ScratchFolder();
        ToolRun run = ToolRun.Of(["spectral", Pile, "--csv", scratch["out"]], new CancellationToken(canceled: true));
        Assert.That((run.Code, run.Output, Path.Exists(scratch["out"])), Is.EqualTo((130, "", false)));
    }

    [Test]
    public void Every_verb_has_help_with_an_example_and_is_in_the_manual()
    {
        string manual = File.ReadAllText(Repository.File("docs/command-line.md"));
        foreach (System.CommandLine.Command verb in Tool.CreateVerbs().Select(verb => verb.Command))
        {
            ToolRun help = ToolRun.Of(verb.Name, "--help");
            Assert.That((help.Code, help.Error), Is.EqualTo((0, "")));
            Assert.That(help.Output, Does.Contain($"Example:\n  offshore-dynamics {verb.Name} "));
            Assert.That(
                verb.Options.Select(option => option.Name)
                    .Append(verb.Name)
                    .Where(word => !manual.Contains('`' + word, StringComparison.Ordinal)),
                Is.Empty
            );
        }
    }

    // At a steady pace the rest takes (1 - done) / done times as long as what is done.
    [TestCase(0.25, 10, ", about 30 s left")]
    [TestCase(0.1, 60, ", about 9 min left")]
    [TestCase(0.01, 100, ", about 2.8 h left")]
    [TestCase(0.5, 1, "")]
    [TestCase(0, 100, "")]
    public void The_progress_line_gives_the_time_left(double done, double seconds, string expected) =>
        Assert.That(ProgressLine.TimeLeft(done, seconds), Is.EqualTo(expected));

    [Test]
    public void The_progress_line_is_wiped_at_the_end()
    {
        using var terminal = new StringWriter();
        using (var line = new ProgressLine(terminal))
        {
            line.Begin("modes");
            line.Report(0.25);
            line.Draw();
        }
        Assert.That(terminal.ToString(), Does.Match(@"^\rmodes \[#{5} {15}\] 25 %, \d+ s\r.*\r {15,}\r$"));
    }
}
