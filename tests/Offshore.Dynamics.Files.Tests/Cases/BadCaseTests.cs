using System.Globalization;
using System.Text.Json.Nodes;
using FsCheck;
using FsCheck.Fluent;

namespace Offshore.Dynamics.Files.Tests.Cases;

public class BadCaseTests
{
    private static readonly string[] Values =
    [
        "null",
        "true",
        "0",
        "-1",
        "0.5",
        "1e-300",
        "1e300",
        "-1e300",
        "3e9",
        "\"\"",
        "\"top\"",
        "\"fixed\"",
        "[]",
        "{}",
        "[null]",
        "[[]]",
        "[0, 0]",
        "[0, 0, 0]",
        "[[0, 0], [0, 0]]",
        "{\"\": 1}",
        "\"\\u0000\"",
    ];

    private static readonly string[] Pieces =
    [
        "\"",
        "\\",
        "/*",
        "//",
        ",",
        ":",
        "{",
        "}",
        "[",
        "]",
        "\n",
        "1D999",
        "\\ud800",
        "\ud800",
        "\0",
        "-",
        ".",
        "é",
    ];

    [TestCase(
        "\"section\": \"column\"",
        "\"section\": \"colum\"",
        "line 10, structure.members.column.section: there is no section 'colum'; did you mean 'column'?"
    )]
    [TestCase(
        "\"to\": \"top\"",
        "\"to\": \"Top\"",
        "structure.members.column.to: there is no joint 'Top'; did you mean 'top'?"
    )]
    [TestCase("\"depth\"", "\"dept\"", "line 4, water.dept: unknown key; did you mean 'depth'?")]
    [TestCase(
        "\"headingDegrees\": 0,\n",
        "\"heading\": 0,\n",
        "sea.heading: unknown key; did you mean 'headingDegrees'?"
    )]
    [TestCase("\"significantHeight\"", "\"Hs\"", "did you mean 'significantHeight'?")]
    [TestCase("\"dragCoefficient\"", "\"CD\"", "did you mean 'dragCoefficient'?")]
    [TestCase("\"gamma\"", "\"q\"", "sea.spectrum.q: unknown key. The keys")]
    [TestCase(
        "{\"depth\": 30, \"density\": 1025}",
        "30",
        "water: must be an object, { … }, not 30. The keys here are: depth"
    )]
    [TestCase("\"depth\": 30", "\"depth\": 30, \"Depth\": 31", "water.Depth: this key is given twice")]
    [TestCase(
        "\"top\": [0, 0, 6]",
        "\"top\": [0, 0, 6], \"top\": [0, 0, 7]",
        "structure.joints.top: this name is given twice"
    )]
    [TestCase("\"formatVersion\": 1", "\"future\": 1, \"formatVersion\": 2", "formatVersion: the file is of version 2")]
    [TestCase("\"depth\": 30", "\"depth\": -30", "line 4, water: the water depth must be a positive number, not -30")]
    [TestCase(
        "\"depth\": 30",
        "\"depth\": \"30 m\"",
        "water.depth: must be a number, without quotes or a unit, not '30 m'"
    )]
    [TestCase("\"depth\": 30", "\"depth\": 1e999", "water.depth: the number is too large")]
    [TestCase("\"depth\": 30", "\"depth\": NaN", "a number must be finite")]
    [TestCase("\"depth\": 30", "\"depth\": 30,5", "with a decimal point")]
    [TestCase("\"depth\": 30,", "\"depth\": 30", "line 4, near")]
    [TestCase("\"depth\": 30", "“depth”: 30", "straight double quotes")]
    [TestCase("\"depth\": 30, ", "", "water: 'depth' is missing")]
    [TestCase("[0, 0, 6]", "[0, 0, 6,5]", "structure.joints.top: must be 3 numbers, [x, y, z], not a list of 4")]
    [TestCase("[0, 0, 6]", "[0, 1,000]", "with a decimal point")]
    [TestCase("[0, 0, 6]", "[0, 0, -30]", "member 'column' has zero length")]
    [TestCase("[0, 0.8]]", "[0, true]]", "sea.current.profile[1][1]: must be a number, not true")]
    [TestCase("\"divisions\": 18", "\"divisions\": 1.5", "divisions: must be a whole number")]
    [TestCase("\"modes\": 10", "\"modes\": 1000000", "analysis: the number of modes must be from 1 to")]
    [TestCase("\"fixed\"", "\"fixd\"", "structure.supports.foot: unknown choice 'fixd'; did you mean 'fixed'?")]
    [TestCase("{\"foot\": \"fixed\"}", "{\"feet\": \"fixed\"}", "structure.supports.feet: there is no joint 'feet'")]
    [TestCase(
        "\"jonswap\"",
        "\"pierson-moskowitz\"",
        "sea.spectrum.gamma: this key does not apply together with type 'pierson-moskowitz'"
    )]
    [TestCase(
        "\"thickness\": 0.05",
        "\"thickness\": 0.05, \"iy\": 1",
        "sections.column.iy: this key does not apply together with type 'tube'"
    )]
    [TestCase("\"joint\": \"top\"", "\"joint\": \"deck\"", "outputs.topX.joint: there is no joint 'deck'")]
    [TestCase("\"water\": {\"depth\": 30, \"density\": 1025},", "", "hydrodynamics: this needs 'water'")]
    public void A_fault_is_named_with_its_place(string right, string wrong, string message)
    {
        Assert.That(CaseSamples.Pile, Does.Contain(right));
        Assert.That(
            Refusal(CaseSamples.Pile.Replace(right, wrong, StringComparison.Ordinal)),
            Does.StartWith("the case, line").And.Contain(message)
        );
    }

    [TestCase("water.density", "1.025", "likely-tonnes")]
    [TestCase(
        "hydrodynamics.marineGrowth",
        """[{"top": 0, "bottom": -9, "thickness": 0.1, "density": 1.3}]""",
        "likely-tonnes"
    )]
    [TestCase("water.gravity", "32.2", "unlikely-gravity")]
    [TestCase("structure.damping", """{"modalRatio": 0.5}""", "likely-percent")]
    [TestCase("structure.damping", """{"hystereticRatio": 0.8}""", "likely-percent")]
    [TestCase("hydrodynamics.roughness", "0.01", "unused-input")]
    public void A_likely_slip_draws_a_warning(string path, string value, string code)
    {
        AnalysisCase read = CaseSamples.Parse(CaseSamples.PileWith((path, value)));
        Assert.That(
            read.Warnings.Concat(Eigen.ModalAnalysis.Solve(read.CreateWetModel(), 2).Warnings)
                .Select(warning => warning.Code),
            Is.EqualTo(new[] { code })
        );
    }

    [TestCase("", "empty")]
    [TestCase("// nothing", "not a case file")]
    [TestCase("------- SubDyn -------", "not a case file")]
    [TestCase("[]", "must be an object")]
    [TestCase("{\"water\": {\"depth\": 3", "ends before")]
    [TestCase("{} {}", "line 1")]
    public void What_is_not_a_case_is_refused(string text, string message) =>
        Assert.That(Refusal(text), Does.Contain(message));

    [Test]
    public void Depth_and_size_are_limited()
    {
        Assert.That(Refusal(new string('[', 100_000)), Does.Contain("nested deeper than the limit of 16"));
        Assert.That(Refusal(new string(' ', CaseFile.MostBytes + 1)), Does.Contain("limit of 64 MB"));
    }

    [TestCase("""{"path": "buoy.txt"}""", "3 records fit")]
    [TestCase("""{"path": "buoy.txt", "record": 4}""", "the record must be from 1 to 3")]
    [TestCase("""{"path": "buoy.txt", "record": 1, "time": "2020-01-01T01:00"}""", "time: this key does not apply")]
    [TestCase("""{"path": "buoy.txt", "time": "2020-01-01T01:10"}""", "the nearest is at 2020-01-01T01:00Z")]
    [TestCase("""{"path": "buoy.txt", "time": "01/02/2020"}""", "write the time as")]
    [TestCase("""{"path": "buoy.txt", "location": 2}""", "no records at location 2")]
    [TestCase("""{"path": "absent.txt"}""", "absent.txt: there is no such file")]
    public void A_sea_file_must_name_one_record(string file, string message) =>
        Assert.That(
            Refusal(CaseSamples.PileWith(("sea", $$"""{"file": {{file}}}"""))),
            Does.Contain("sea.file").And.Contain(message)
        );

    [Test]
    public void Text_without_a_folder_opens_no_file() =>
        Assert.That(
            () => CaseFile.Parse(CaseSamples.All[6]),
            Throws.TypeOf<InputException>().With.Message.Contains("given a folder")
        );

    [Test]
    public void A_case_with_changed_values_is_read_and_written_or_refused() =>
        Fuzz(
            (json, random) =>
            {
                JsonNode root = JsonNode.Parse(json);
                for (int left = random.Next(1, 3); left > 0; left--)
                {
                    JsonNode[] nodes = [.. CaseSamples.Descendants(root).Skip(1)];
                    JsonNode node = nodes[random.Next(nodes.Length)];
                    node.ReplaceWith(
                        random.Next(4) == 0
                            ? nodes[random.Next(nodes.Length)].DeepClone()
                            : JsonNode.Parse(Values[random.Next(Values.Length)])
                    );
                }
                return root.ToJsonString();
            }
        );

    [Test]
    public void A_case_with_changed_text_is_read_and_written_or_refused() =>
        Fuzz(
            (json, random) =>
            {
                for (int left = random.Next(1, 4); left > 0 && json.Length > 0; left--)
                {
                    int at = random.Next(json.Length);
                    int cut = random.Next(20) == 0 ? json.Length - at : Math.Min(random.Next(3), json.Length - at);
                    json = json.Remove(at, cut)
                        .Insert(at, random.Next(3) == 0 ? "" : Pieces[random.Next(Pieces.Length)]);
                }
                return json;
            }
        );

    private static string Refusal(string json) => Assert.Throws<InputException>(() => CaseSamples.Parse(json)).Message;

    private static void Fuzz(Func<string, System.Random, string> mutate)
    {
        int runs = int.Parse(Environment.GetEnvironmentVariable("FUZZ_RUNS") ?? "300", CultureInfo.InvariantCulture);
        Prop.ForAll(Gen.Choose(0, int.MaxValue - 1).ToArbitrary(), seed =>
            {
                var random = new System.Random(seed);
                AnalysisCase read;
                try
                {
                    read = CaseSamples.Parse(
                        mutate(CaseSamples.All[random.Next(2) * random.Next(CaseSamples.All.Length)], random)
                    );
                }
                catch (InputException fault)
                {
                    return fault.Message.StartsWith("the case", StringComparison.Ordinal);
                }
                string written = CaseFile.ToJson(read);
                return CaseFile.ToJson(CaseFile.Parse(written)) == written;
            })
            .Check(Config.QuickThrowOnFailure.WithMaxTest(runs).WithReplay(11, 13).WithQuietOnSuccess(true));
    }
}
