using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Testing;
using static Offshore.Dynamics.Files.Tests.Decks.DeckFolder;

namespace Offshore.Dynamics.Files.Tests.Decks;

/// <summary>The vendor's sample jacket, against the listings in its Seastate (7.1) and Dynpac (5.1) manuals.</summary>
public class SacsListingTests
{
    private const double Foot = 0.3048;
    private const double Kip = 4448.2216152605;

    private static string Model => Repository.Outside("sacs/sacinp.demo06-restored");

    private static string Sea => Repository.Outside("sacs/seainp.retyped");

    [Test]
    public void TheWeightsAndLoadCasesAreTheListings()
    {
        StructuralModel model = SacsDeck.Read(Model, new() { SeaStatePath = Sea }).CreateModel();
        ResultTable weights = ResultTables.Weights(model, englishUnits: true);
        ResultTable cases = ResultTables.LoadCases(model, englishUnits: true);
        double Of(string item, string column) => Cell(weights, "item", item, column);
        TestContext.Out.WriteLine(weights.ToCsv());
        Assert.That((model.Structure.Joints.Count, model.Structure.Members.Count), Is.EqualTo((83, 149)));
        Assert.That(Of("Members and plates", "weightKips"), Is.EqualTo(1555.097).Within(0.2).Percent);
        Assert.That(Of("Marine growth", "weightKips"), Is.EqualTo(165.983).Within(0.2).Percent);
        Assert.That(Of("Members, plates and growth", "xFeet"), Is.EqualTo(7.213).Within(0.02));
        Assert.That(Of("Members, plates and growth", "zFeet"), Is.EqualTo(-121.946).Within(0.1));
        Assert.That(Cell(cases, "loadCase", "MISC", "fzKips"), Is.EqualTo(-49.948).Within(0.01).Percent);
        Assert.That(Cell(cases, "loadCase", "LIVE", "fzKips"), Is.EqualTo(-473.496).Within(0.01).Percent);
    }

    [Test]
    public void TheWaveLoadIsTheListingsWithTheDecksOwnBlockage()
    {
        using var folder = new DeckFolder();
        string sea = folder.Write(
            "sea",
            [
                .. File.ReadLines(Sea).SkipLast(1),
                "LOADCNP000",
                Card("WAVE", (9, "STRE 20.00"), (25, " 13.00")),
                Card("CURR", (17, "1.0"), (49, "-15.0"), (57, "BC NL FPS     AWP")),
                Card("CURR", (9, "261.0"), (17, "2.0")),
                "END",
            ]
        );
        AnalysisCase read = SacsDeck.Read(Model, new() { SeaStatePath = sea });
        MorisonLoads loads = MorisonAnalysis.Solve(
            read.CreateWetModel(),
            read.DesignWave,
            read.DesignWaveOptions.Loads
        );
        double shear = loads.Of(WaveLoad.Total(Dof.X)).Maximum.Value / Kip;
        double moment = loads.Of(WaveLoad.Total(Dof.Ry)).Maximum.Value / Kip / Foot;
        TestContext.Out.WriteLine($"blockage {read.LoadModel.CurrentBlockage}, shear {shear}, moment {moment}");
        Assert.That(read.LoadModel.CurrentBlockage, Is.LessThan(0.95));
        Assert.That(new[] { shear, moment }, Is.EqualTo(new[] { 83.770, 13996.2 }).Within(7).Percent);
    }

    // The manual's model stands on stubs, each 525.8 in long with an offset of 76.9 in at its head.
    [Test]
    public void TheFirstSixModesAreTheListings()
    {
        using var folder = new DeckFolder();
        List<string> lines = [];
        foreach (string line in File.ReadLines(Model))
        {
            lines.Add(line.Replace("PILEHD", "", StringComparison.Ordinal));
            if (!line.Contains("PILEHD", StringComparison.Ordinal))
                continue;
            string foot = $"F{line[7..10]}";
            lines.Add(Card(line[..46], (7, foot), (47, "-525.8"), (55, "111111")));
            lines.Add(Card("MEMBER2", (8, foot), (12, line[7..10]), (17, "STB")));
            lines.Add(Card("MEMBER OFFSETS", (54, "76.9")));
        }
        lines.InsertRange(
            2,
            [
                Card("SECT STUB", (16, "PRI165.18"), (25, "24786.  24786.  24786."), (50, "10.0"), (61, "10.0")),
                Card("GRUP STB STUB", (31, "29.0011.60"), (71, "1.00-4")),
            ]
        );
        string[] masses =
        [
            .. new[] { "801", "803", "805", "807" }.Select(joint =>
                Card("JTWGT", (7, joint), (11, "2."), (21, "2."), (31, "2."))
            ),
        ];
        AnalysisCase read = SacsDeck.Read(
            folder.Write("model", lines),
            new()
            {
                SeaStatePath = Sea,
                DynamicsPath = folder.Write("dynamics", ["DYNOPT +ZEN 10CONS", .. masses, "END"]),
                MassFrom = [new("MISC"), new("EQPT", 0.85), new("AREA", 0.75)],
            }
        );
        double[] hertz =
        [
            .. ModalAnalysis
                .Solve(read.CreateModel(), read.ModalOptions)
                .AngularFrequencies.Select(omega => omega / Math.Tau),
        ];
        TestContext.Out.WriteLine(string.Join(' ', hertz));
        double[] listed = [0.309762, 0.350484, 0.568959, 0.661552, 0.666882, 0.801626];
        Assert.That(hertz[..6], Is.EqualTo(listed).Within(2).Percent);
    }

    [TestCase("INNWIND.sacs", 362)]
    [TestCase("NREL_OC4.sacs", 101)]
    public void AMetricDeckWithItsSeaInTheModelIsRead(string name, int members)
    {
        AnalysisCase read = CaseFile.Parse(CaseFile.ToJson(SacsDeck.Read(Repository.Outside($"sacs/{name}"))));
        Assert.That(
            (read.Structure.Members.Count, read.Water.Depth, read.DesignWave.Height),
            Is.EqualTo((members, 42.5, 8))
        );
        Assert.That(read.Structure.MassFrom, Is.Empty, "its LCSEL lists eight storms, each with the nacelle");
    }

    private static double Cell(ResultTable table, string key, string name, string column) =>
        table.Number(Enumerable.Range(0, table.RowCount).Single(row => table.Text(row, key) == name), column).Value;
}
