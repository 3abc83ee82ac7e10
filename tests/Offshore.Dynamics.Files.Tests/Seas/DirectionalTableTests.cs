using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Files.Tests.Seas;

/// <summary>Diagrams by direction, and workbooks whose cells are not what they show.</summary>
public class DirectionalTableTests
{
    private const string Matrix = "Hs\\Tp,5,7\n1,20,10\n2,5,15\n";

    [Test]
    public void Cells_formatted_as_percent_are_divided_once(
        [Values(null, ScatterValues.Percent, ScatterValues.Fractions)] ScatterValues? values
    ) =>
        Assert.That(
            ScatterFile.Read(SeaSamples.File("percent-97.xlsx"), new() { Values = values }).TotalProbability,
            Is.EqualTo(0.97).Within(1e-12)
        );

    [Test]
    public void A_formula_is_read_only_if_its_value_is_stored()
    {
        Assert.That(
            ScatterFile.Read(SeaSamples.File("formula-cached.xlsx")).Cells[^1].Probability,
            Is.EqualTo(40.0 / 960).Within(1e-12)
        );
        Assert.That(
            () => ScatterFile.Read(SeaSamples.File("formula-uncached.xlsx")),
            Throws.TypeOf<InputException>().With.Message.Contains("cell C5")
        );
    }

    [Test]
    public void A_column_of_directions_is_known_by_many_names(
        [Values("Dp (deg)", "Dm", "PWD", "mdir", "thq", "Angle", "DirTp")] string name
    ) =>
        Assert.That(
            Headings(
                $"{name},Hs (m),Tp (s),weights\n0,1.5,6.5,0.3\n180,1.5,6.5,0.3\n225,2.5,8.5,0.4",
                DirectionConvention.Nautical
            ),
            Is.EqualTo([45, 90, 270])
        );

    [TestCase("Coming from,Hs,Tp,p\nN,1,6,0.6\nSW,2,8,0.4")]
    [TestCase("Coming from,Hs,Tp,p\nN,1,6,0.6\nSW,2,8,0.4\nOmni,1,6,0.6\nTotal,3,14,1")]
    [TestCase("Coming from,Hs,Tp,p\n345-15,1,6,0.6\n210-240,2,8,0.4")]
    [TestCase($"Coming from 0 deg\n{Matrix}\nComing from 225 deg\n{Matrix}")]
    [TestCase(
        $"Waves coming from\nSector 1 (345-15)\n{Matrix}Sum,25,25\nSector 8 (210-240)\n{Matrix}Sum,25,25\nOmnidirectional\n{Matrix}"
    )]
    [TestCase($"Heading,270\n{Matrix}Heading,45\n{Matrix}")]
    [TestCase($"From N\n{Matrix}From south-west\n{Matrix}")]
    public void Directions_may_be_points_sectors_or_titles(string text) =>
        Assert.That(Headings(text), Is.EqualTo([45, 270]));

    [Test]
    public void Stacked_sectors_share_one_total()
    {
        ScatterDiagram diagram = ScatterFile.Read(SeaSamples.File("sectors-stacked.csv"));
        Assert.That(diagram.Cells, Has.Length.EqualTo(12));
        Assert.That(diagram.Cells[0], Is.EqualTo(new ScatterCell(1, 5, 0.15) { Heading = Heading.FromDegrees(180) }));
    }

    [TestCase($"Direction 0\n{Matrix}Direction 90\n{Matrix}", "how directions are measured")]
    [TestCase($"January\n{Matrix}February\n{Matrix}", "second diagram")]
    [TestCase(
        "Heading 0 deg\nHs\\Tp,5,7\n1,70.5,29.5\nHeading 90 deg\nHs\\Tp,5,7\n1,40.5,59.5",
        "sums to the whole by itself"
    )]
    [TestCase("Occurrence (%)\nHs\\Tp,5,7\n1,0.7,0.2", "as fractions would")]
    public void What_could_be_read_two_ways_is_refused(string text, string cause) =>
        Assert.That(() => Headings(text), Throws.TypeOf<InputException>().With.Message.Contains(cause));

    private static double[] Headings(string text, DirectionConvention? convention = null) =>
        [
            .. ScatterFile
                .Parse(SeaSamples.Bytes(text), "site", new() { Directions = convention })
                .Cells.Select(cell => cell.Heading.Value.Degrees)
                .Distinct(),
        ];
}
