using System.Text.Json.Nodes;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Reports;
using Offshore.Dynamics.Soils;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Testing;

namespace Offshore.Dynamics.Cli.Tests;

public class PileVerbTests
{
    private static readonly string Tripod = Repository.File(
        "tests/Offshore.Dynamics.Files.Tests/Cases/version-1.1-piles.json"
    );

    // The frequencies are those of the same jacket on head matrices from a separate pile program.
    [TestCase("sand", 0.493)]
    [TestCase("bilinear", 0.538)]
    [TestCase("scour", 0.469)]
    public void The_OC4_example_on_piles_has_the_references_frequency(string soil, double hertz)
    {
        AnalysisCase example = CaseFile.Read(Repository.File("docs/examples/oc4-fatigue-piles.json"));
        LayeredSoil sand = example.Structure.Piles[0].Soil with
        {
            SandFriction = soil == "bilinear" ? SandFriction.Bilinear : SandFriction.Table,
            LocalScour = soil == "scour" ? new LocalScour() : null,
        };
        Structure structure = example.Structure with
        {
            Piles = [.. example.Structure.Piles.Select(pile => pile with { Soil = sand })],
        };
        Modes modes = (
            example with
            {
                Structure = structure,
                ModalOptions = new() { Count = 2 },
            }
        ).SolveModes();
        Assert.That(modes.AngularFrequencies[0] / Math.Tau, Is.EqualTo(hertz).Within(0.3).Percent);
        Assert.That(modes.Warnings, Is.Empty);
    }

    [Test]
    public void The_command_and_the_library_have_the_springs_of_the_same_sea()
    {
        using var folder = new ScratchFolder();
        AnalysisCase input = CaseFile.Read(
            Repository.File("tests/Offshore.Dynamics.Files.Tests/Cases/version-1.1-secant-load.json")
        );
        AnalysisCase tripod = CaseFile.Read(Tripod);
        input = tripod with
        {
            Structure = input.Structure with
            {
                Joints = [new Joint("head", 0, 0, -20), new Joint("top", 0, 0, 8)],
                Piles = [input.Structure.Piles[0] with { Soil = new([new ApiClayLayer(25, 7e3, 30e3, 0.002)]) }],
                SecantLoad = SecantLoad.Sea,
                Damping = Damping.Modal(0.02),
            },
            Sea = tripod.Sea with { Current = Waves.Current.Uniform(default, 2) },
            Outputs = [],
        };
        CaseFile.Write(input, folder["case.json"]);
        Modes onWeight = ModalAnalysis.Solve(input.CreateWetModel());
        double inSea = SpectralAnalysis.Solve(onWeight, input.Sea).Modes.AngularFrequencies[0];
        Assert.That(inSea, Is.LessThan(0.995 * onWeight.AngularFrequencies[0]));
        Assert.That(input.SolveModes().AngularFrequencies[0], Is.EqualTo(inSea));
        foreach (string verb in new[] { "modes", "spectral" })
        {
            JsonNode printed = ToolRun.Json([verb, folder["case.json"]]);
            Assert.That((double)printed["naturalFrequencies"][0], Is.EqualTo(inSea), verb);
            Assert.That(printed.ToJsonString(), Does.Contain("the mean load of this sea"), verb);
        }
    }

    [Test]
    public void The_piles_reach_the_tables_and_the_report()
    {
        AnalysisCase input = CaseFile.Read(Tripod);
        StaticResponse response = StaticAnalysis.Solve(input.CreateModel(), input.StaticLoads);
        double reaction = (double)ToolRun.Json(["static", Tripod])["responses"]["uplift"]["value"];
        Assert.That(
            ResultTables.PileHeads(response.Piles).Number(0, "forceZ"),
            Is.EqualTo(-reaction).Within(1e-6).Percent
        );
        Assert.That(ResultTables.PileProfiles(response.Piles).Number(0, "depth"), Is.EqualTo(-1).Within(1e-9));
        Assert.That(Report.Of(response).ToHtml(), Does.Contain("Soil reaction").And.Contain("su 10 to 40 kPa"));
    }
}
