using Offshore.Dynamics.Testing;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Files.Tests.Seas;

public class ScatterFileTests
{
    // Height, period and probability of each class that occurs in the samples.
    private static readonly double[] Expected =
    [
        0.5,
        5.5,
        0.205,
        0.5,
        7.5,
        0.1,
        1.5,
        5.5,
        0.095,
        1.5,
        7.5,
        0.3,
        1.5,
        9.5,
        0.05,
        2.5,
        7.5,
        0.125,
        2.5,
        9.5,
        0.125,
    ];

    private static ScatterDiagram Parse(string text, ScatterFileOptions options = null) =>
        ScatterFile.Parse(SeaSamples.Bytes(text), "site", options);

    private static IEnumerable<double> Flat(ScatterDiagram diagram) =>
        diagram
            .Cells.Where(cell => cell.Probability > 0)
            .SelectMany(cell => new[] { cell.SignificantHeight, cell.Period, cell.Probability });

    [TestCase("Hs_Tp_scatter.csv", false, PeriodKind.Peak, 0.9992, 1.5, 6.5)]
    [TestCase("CalWave_California_Wave Resource _SAM CSV.csv", false, PeriodKind.Energy, 0.9980, 2.25, 10.5)]
    [TestCase("wave_resource_matrix.csv", true, PeriodKind.Energy, 0.9980, 2.25, 10.5)]
    [TestCase("waveStatistic.xlsx", true, PeriodKind.Peak, 0.4, 1.5, 6)]
    public void Real_diagrams_are_read(
        string name,
        bool mustBeTold,
        PeriodKind kind,
        double total,
        double commonHeight,
        double commonPeriod
    )
    {
        string path = Repository.Outside($"scatter/{name}");
        var diagram = ScatterFile.Read(path, new() { PeriodKind = mustBeTold ? kind : null });
        var commonest = diagram.Cells.MaxBy(cell => cell.Probability);
        Assert.That(
            (diagram.PeriodKind, commonest.SignificantHeight, commonest.Period),
            Is.EqualTo((kind, commonHeight, commonPeriod))
        );
        Assert.That(diagram.TotalProbability, Is.EqualTo(total).Within(1e-9));
        if (mustBeTold)
            Assert.That(
                () => ScatterFile.Read(path),
                Throws.TypeOf<InputException>().With.Message.Contains("give the kind of period")
            );
    }

    [TestCase(SeaSamples.Matrix)]
    [TestCase(SeaSamples.List)]
    [TestCase(
        "Site 4,2020,\n\n,Tp (s)\nHs (m),4.5-6.5,6.5 – 8.5,8.5 to 10.5,Total\n"
            + "2-3,,25,25,50\n1-2,19,60,10,89\n0-1,41,20,-,61\nSum,60,105,35,200\nFrom a hindcast"
    )]
    [TestCase("Tp\\Hs;0,5;1,5;2,5\n5,5;20,5%;9,5%;\n7,5;10%;30%;12,5%\n9,5;;5%;12,5%\n")]
    [TestCase("HS/TP,4.5-6.5 | 30%,6.5-8.5 | 52.5%,>8.5\n<1,20.5,10,0\n\"[1,2)\",9.5,30,5\n2+,0,12.5,12.5\n")]
    [TestCase(
        "Peak period across\n0,5.5,7.5,9.5,\n0.5,.205,.1,0,.305\n1.5,.095,.3,.05,.445\n2.5,0,.125,.125,.25\n,.3,.525,.175,1\n"
    )]
    [TestCase("Tp\n  5.5  7.5  9.5\n0.5 205 100 0\n1.5 95 300 50\n2.5 0 125 125\n")]
    [TestCase(",Tp from,4.5,6.5,8.5\nHs from,to,6.5,8.5,10.5\n0,1,205,100,0\n1,2,95,300,50\n2,3,0,125,125\n")]
    [TestCase("Hs (cm)\\Tp;5,5;7,5;9,5\n50;2.050;1.000;0\n150;950;3.000;500\n250;0;1.250;1.250\n")]
    [TestCase(
        "count,tp_s,hs_min,hs_max\n41,5.5,0,1\n20,7.5,0,1\n19,5.5,1,2\n60,7.5,1,2\n10,9.5,1,2\n25,7.5,2,3\n25,9.5,2,3\nTotal,,,200"
    )]
    [TestCase(
        "Hs/Tp\t5 - 6\t7 - 8\t9 - 10\n0 to 1\t41\t20\t\n1 to 2\t19\t60\t10\n2 to 3\t\t25\t25\nObservations\t200\n"
    )]
    public void Every_layout_gives_the_same_diagram(string text)
    {
        var diagram = Parse(text);
        Assert.That(Flat(diagram), Is.EqualTo(Expected).Within(1e-12));
        Assert.That(diagram.PeriodKind, Is.EqualTo(PeriodKind.Peak));
    }

    [TestCase("")]
    [TestCase("n/a")]
    [TestCase("about 0.5")]
    public void A_first_row_with_a_damaged_label_is_not_taken_for_the_header(string label) =>
        Assert.That(
            () =>
                Parse(
                    $"Hs\\Tp,5,7,9\n{label},10,20,6\n1.5,19,20,10\n2.5,0,12,7",
                    new() { PeriodKind = PeriodKind.Peak, Rows = ScatterRows.Heights }
                ),
            Throws.TypeOf<InputException>().With.Message.Contains("row 2, column 1")
        );

    [Test]
    public void A_workbook_gives_its_one_diagram_or_the_sheet_that_is_named()
    {
        byte[] one = SeaSamples.Workbook(("Notes", "Made in,2021\nBy,us"), ("All year", SeaSamples.Matrix));
        byte[] two = SeaSamples.Workbook(("Winter", "Hs\\Tz,5,6\n1,1,1"), ("All year", SeaSamples.List));
        Assert.That(Flat(ScatterFile.Parse(one, "site")), Is.EqualTo(Expected).Within(1e-12));
        Assert.That(
            Flat(ScatterFile.Parse(two, "site", new() { Sheet = "all year" })),
            Is.EqualTo(Expected).Within(1e-12)
        );
        Assert.That(
            () => ScatterFile.Parse(two, "site"),
            Throws.TypeOf<InputException>().With.Message.Contains("'Winter', 'All year'")
        );
        Assert.That(
            () => ScatterFile.Parse(two, "site", new() { Sheet = "Wintr" }),
            Throws.TypeOf<InputException>().With.Message.Contains("'Winter'")
        );
    }

    [TestCase("heading", null, 90)]
    [TestCase("Direction (coming from)", null, 180)]
    [TestCase("dir", DirectionConvention.Nautical, 180)]
    public void A_list_may_be_split_by_direction(string name, DirectionConvention? convention, double heading) =>
        Assert.That(
            Parse($"Hs,Tz,{name},p\n2,6,90,1", new() { Directions = convention }).Cells.Single().Heading,
            Is.EqualTo(Heading.FromDegrees(heading))
        );

    [TestCase("Hs\\Te,6,8\n1,0.1,0.3", null, 0.4)]
    [TestCase("Hs\\Te (%),6,8\n1,10,30", null, 0.4)]
    [TestCase("Hs\\Te,6,8\n1,10.5,29.5", ScatterValues.Percent, 0.4)]
    [TestCase("Hs\\Te,6,8\n1,49.7,49.8", null, 0.995)]
    [TestCase("Hours a year\nHs\\Te,6,8\n1,4000.5,4765.5", null, 1)]
    public void Only_counts_are_scaled_to_one(string text, ScatterValues? values, double total) =>
        Assert.That(Parse(text, new() { Values = values }).TotalProbability, Is.EqualTo(total).Within(1e-12));

    [TestCase("Hs\\T,6,8\n1,1,3", "give the kind of period")]
    [TestCase("Hs\\Tm01,6,8\n1,1,3", "not Tp, Tz or Te")]
    [TestCase("Tp,9,10\n9,1,3", "say what the rows are")]
    [TestCase("Hs\\Tp,1,2\n8,1,3", "too steep")]
    [TestCase("Hs\\Tp,6,8\n1,10.5,29.5", "percentages or counts")]
    [TestCase("Hs\\Tp,6,8\n1,1,-3", "row 2, column 3: '-3'")]
    [TestCase("Hs\\Tp,6,8\n1,1,3\n1,2,2", "'1' is given twice")]
    [TestCase("Hs\\Tp,6,8\n1,1,3\n02-Mar,2,2", "row 3, column 1: '02-Mar'")]
    [TestCase("Hs\\Tp,6,8,10-Nov\n1,1,3,9", "column 4: '10-Nov'")]
    [TestCase("Hs\\Tp,6,8\n1,1,3\nHs\\Tp,6,8\n1,1,3", "second diagram")]
    [TestCase("Hs\\Tp,<6,<8\n1,1,3", "cumulative")]
    [TestCase("Hs\\Tp;6;8\n1;1.234;3", "fraction or thousands")]
    [TestCase("Hs,Tp,dir,p\n2,6,90,1", "how directions are measured")]
    [TestCase("Hs,Tp,Tz,p\n2,6,5,1", "could be the period")]
    [TestCase("Hs,Tp,p\n#REF!,6,0.5\n2,8,0.5", "row 2, column 1: '#REF!'")]
    [TestCase("Hs\\Tp,,8,9\n1,1,3,2\n2,2,1,1", "row 1, column 2: '' is neither")]
    [TestCase("Hs\\Tp  6  8\n1       1  3\n2          1", "write 0 in it")]
    [TestCase("1,6,0.5\n2,8,0.5", "no scatter diagram")]
    public void What_cannot_be_told_is_refused_with_the_way_to_say_it(string text, string cause) =>
        Assert.That(() => Parse(text), Throws.TypeOf<InputException>().With.Message.Contains(cause));

    [TestCase("Wave height against period; water depth 164 ft\nHs (m)\\Tp (s),5,7\n1,70,0\n2,0,30\n", 1)]
    [TestCase("Significant wave height in feet\nHs\\Tp,5,7\n1,70,0\n2,0,30\n", 0.3048)]
    [TestCase("Hs [ft] by Tp\nHs,Tp,Count\n1,5,70\n2,7,30\n", 0.3048)]
    [TestCase("Hs\\Tp (ft\\s),5,7\n1,70,0\n2,0,30\n", 0.3048)]
    [TestCase("Sea state number,Hs,Tp,Number of waves,Spreading n,Probability\n1,1,5,900,4,0.7\n2,2,7,100,4,0.3\n", 1)]
    [TestCase("Hs,Tp,Count,Mean persistence (hours)\n1,5,70,30\n2,7,30,6\n", 1)]
    [TestCase("Hs,Tp,Count,Percent\n1,5,7000,70\n2,7,3000,30\n", 1)]
    [TestCase("Hs\\Tp,5,7\n1,70,0\n2,0,30\nSum over Hs,70,30\n", 1)]
    public void Other_words_and_columns_change_nothing(string text, double unit) =>
        Assert.That(Flat(Parse(text)), Is.EqualTo(new[] { unit, 5, 0.7, 2 * unit, 7, 0.3 }).Within(1e-12));

    [TestCase("Wave height against period; water depth 164 ft\nHs\\Tp,5,7\n1,70,0\n2,0,30\n", "unit in doubt")]
    [TestCase("Anemometer height (ft): 13\nHs,Tp,Probability\n1,5,0.7\n2,7,0.3\n", "unit in doubt")]
    [TestCase("Wave height (ft)\nHs (m)\\Tp,5,7\n1,70,0\n2,0,30\n", "unit in doubt")]
    [TestCase("Hs,Tp,Number of waves,Share\n1,5,900,0.7\n2,7,100,0.3\n", "they differ")]
    [TestCase("Hs,Tp,Heading (deg from North),Probability\n1,5,0,0.7\n2,7,45,0.3\n", "how directions are measured")]
    [TestCase("Hs\\Tp,5,7,9\n1,70,0,0\n2,0,25,0\nall above 5,0,0,5\n", "neither a class")]
    [TestCase("Hs\\Tp,5,7,9\n1,70,0,0\n2,0,25,0\nHigher,,,5\n", "neither a class")]
    [TestCase("Hs\\Tp,5,7,all longer\n1,70,0,0\n2,0,25,5\n", "neither a class")]
    public void What_could_be_read_two_ways_is_refused(string text, string message) =>
        Assert.That(() => Parse(text), Throws.TypeOf<InputException>().With.Message.Contains(message));

    [Test]
    public void A_rare_sea_that_percentages_round_away_is_taken_from_its_count() =>
        Assert.That(
            Flat(Parse("Hs,Tp,Occurrence (%),Count\n1,5,100.0,9999\n8,12,0.0,1\n")),
            Is.EqualTo([1, 5, 0.9999, 8, 12, 1e-4]).Within(1e-12)
        );
}
