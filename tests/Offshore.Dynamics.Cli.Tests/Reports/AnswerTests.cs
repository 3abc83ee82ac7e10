using System.Globalization;
using System.Xml.Linq;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.Reports;

namespace Offshore.Dynamics.Cli.Tests.Reports;

/// <summary>What people read first, and in which units. The expected texts are rounded here by the SI prefixes' definitions.</summary>
public class AnswerTests
{
    private static readonly ResultTable Responses = new(
        "responses",
        "Response",
        [
            new("name", "Output"),
            new("unit", "Unit"),
            new("standardDeviation", "Standard deviation"),
            new("kurtosis", "Kurtosis") { Format = "F3" },
            new("zeroCrossingPeriod", "Tz", "s"),
            new("expectedMaximum", "Expected maximum"),
            new("expectedMinimum", "Expected minimum"),
        ],
        [
            ["moment", "N m", 41e6, 4.5, 9.25, 194_780_025.0, -120e6],
            ["sway", "m", 0.0101, 3.0, 8.0, 0.02, -0.046371],
            ["across", "N", 0.0, 3.0, 0.0, 0.0, 0.0],
        ]
    );

    [TestCase(194_780_025, "N m", "195 MN m")]
    [TestCase(0.046371, "m", "46.4 mm")]
    [TestCase(-8.9e6, "N", "-8.9 MN")]
    [TestCase(12.5, "m", "12.5 m")]
    [TestCase(71.3e6, "Pa", "71.3 MPa")]
    [TestCase(673_883, "kg", "674 t")]
    [TestCase(0.0021, "rad", "2.1 mrad")]
    [TestCase(0.25, "m/s²", "250 mm/s²")]
    [TestCase(2e7, "m²", "20,000,000 m²")]
    public void A_value_takes_the_prefix_that_keeps_it_short(double value, string unit, string expected) =>
        Assert.That(Scale.Readable(value, unit), Is.EqualTo(expected));

    [Test]
    public void The_answer_is_each_output_s_extreme_that_is_further_from_zero() =>
        Assert.That(
            Answer.Of([Responses]).Single().Figures,
            Is.EqualTo(
                new KeyFigure[]
                {
                    new("moment", "195 MN m", "expected maximum; standard deviation 41 MN m"),
                    new("sway", "-46.4 mm", "expected minimum; standard deviation 10.1 mm"),
                }
            )
        );

    [Test]
    public void A_row_is_scaled_in_its_own_unit_alone_and_files_keep_every_digit()
    {
        Assert.That(Responses.ToString(), Does.Match(@"moment +MN m +41\.00 +4\.500 +9\.2500 +194\.8 +-120\.0\n"));
        Assert.That(Responses.ToString(), Does.Match(@"sway +mm +10\.10 +3\.000 +8\.0000 +20\.00 +-46\.37\n"));
        Assert.That(Responses.ToCsv(), Does.Contain("moment,N m,41000000,4.5,9.25,194780025,-120000000"));
        Assert.That(Responses.ToJson(), Does.Contain("194780025").And.Contain("-0.046371"));
    }

    [Test]
    public void A_column_of_masses_is_in_tonnes() =>
        Assert.That(
            new ResultTable(
                "masses",
                "Masses",
                [new("mass", "Mass", "kg") { Format = "N0" }],
                [
                    [673_883.0],
                    [1e-9],
                ]
            ).ToString(),
            Does.Match(@"t\n-+\n673\.9\n +0\.0\n")
        );

    [Test]
    public void The_terminal_and_the_page_open_with_the_shortest_life()
    {
        using var folder = new ScratchFolder();
        var worst = ToolRun.Json("fatigue", CampaignTests.Case)["joints"][0];
        string years = $"{Rounded.Number((double)worst["lifeYears"])} years";
        string[] lines = ToolRun.Of("fatigue", CampaignTests.Case, "--report", folder["out.html"]).Output.Split('\n');
        Assert.That(lines[3], Does.Match($"^  {worst["joint"]} +{years} +member {worst["member"]}"));
        Assert.That(XDocument.Load(folder["out.html"]).Descendants("b").First().Value, Is.EqualTo(years));
    }

    [TestCase("earthquake", "earthquake", @"\n  baseForceX +[\d.]+ [kM]N +peak\n")]
    [TestCase("turbine", "turbine", @"\n  Mode 1 +[\d.]+ Hz +[-\d.]+ % to 1P; [-\d.]+ % to 2P\n(?s:.*) range\n")]
    [TestCase(
        "receptance --joint top --component x --frequencies 0,3,9",
        "turbine",
        @"\n  topX +\S+ m/N +at 3 rad/s\n"
    )]
    public void Every_analysis_opens_with_its_answer(string command, string fixture, string answer)
    {
        string file = Testing.Repository.File($"tests/Offshore.Dynamics.Files.Tests/Cases/version-1.1-{fixture}.json");
        string printed = ToolRun.Of([.. command.Split(' '), file]).Output;
        Assert.That(printed[..printed.IndexOf("Model, in", StringComparison.Ordinal)], Does.Match(answer));
    }

    [Test]
    public void The_vtk_file_has_the_structure_its_modes_and_its_lives()
    {
        using var folder = new ScratchFolder();
        var printed = ToolRun.Json("fatigue", CampaignTests.Case, "--vtk", folder["out.vtu"]);
        XElement piece = XDocument.Load(folder["out.vtu"]).Descendants("Piece").Single();
        double[] Array(string name) =>
            [
                .. piece
                    .Descendants()
                    .Single(array => array.Attribute("Name")?.Value == name)
                    .Value.Split(' ', StringSplitOptions.RemoveEmptyEntries)
                    .Select(word => double.Parse(word, CultureInfo.InvariantCulture)),
            ];
        int points = (int)piece.Attribute("NumberOfPoints");
        double highest = CaseFile.Read(CampaignTests.Case).Structure.Joints.Max(joint => joint.Position.Z);
        Assert.That((Array("position").Length, Array("offsets")[^1]), Is.EqualTo((3 * points, (double)points)));
        Assert.That(Array("position").Chunk(3).Max(point => point[2]), Is.EqualTo(highest));
        Assert.That(
            Array("mode01").Chunk(3).Max(by => Math.Sqrt(by.Sum(part => part * part))),
            Is.EqualTo(1).Within(1e-8)
        );
        Assert.That(
            Array("lifeYears").Where(double.IsFinite).Min(),
            Is.EqualTo((double)printed["joints"][0]["lifeYears"]).Within(1e-6).Percent
        );
    }

    [Test]
    public void Only_a_structure_is_written_as_vtk_and_never_over_a_case()
    {
        Assert.That(
            ToolRun.Of("modes", CampaignTests.Case, "--vtk", CampaignTests.Case).Error,
            Does.Contain("ends in .vtu")
        );
        Assert.That(() => new Report("Empty").WriteVtk("never.vtu"), Throws.TypeOf<InputException>());
    }
}
