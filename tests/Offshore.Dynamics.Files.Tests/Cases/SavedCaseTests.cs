using System.Globalization;
using System.Text;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Files.Tests.Cases;

/// <summary>Files as people save and type them give the clean file's case.</summary>
public class SavedCaseTests
{
    private static readonly string Clean = CaseFile.ToJson(CaseFile.Parse(CaseSamples.Pile));

    [TestCase("\n", "\r\n")]
    [TestCase("\n", " // 1D3, \"a note\r")]
    [TestCase("\"water\":", "/* a\n note */ \"WATER\" /* here too */ :")]
    [TestCase("1025}", "1025,}")]
    [TestCase("[0, 0, 6]", "[0, 0, 6,]")]
    [TestCase("210000000000.0", "2.1D11")]
    [TestCase("210000000000.0", "+.21d+12")]
    [TestCase("[0, 0, -30]", "[0.,\u00A00, \u221230]")]
    [TestCase("\"euler-bernoulli\"", "\"Euler_Bernoulli\"")]
    [TestCase("\"baseLoad\", \"component\": \"ry\"", "\"base-load\", \"Component\": \"RY\", \"joint\": null")]
    [TestCase("\"divisions\": 18", "\"divisions\": 1.8e1, \"flooded\": null")]
    [TestCase("\"formatVersion\": 1,", "\"$schema\": \"case.schema.json\",")]
    public void A_way_of_typing_changes_nothing(string clean, string typed)
    {
        Assert.That(CaseSamples.Pile, Does.Contain(clean));
        Assert.That(
            CaseFile.ToJson(CaseFile.Parse(CaseSamples.Pile.Replace(clean, typed, StringComparison.Ordinal))),
            Is.EqualTo(Clean)
        );
    }

    [Test]
    public void Mending_numbers_leaves_names_alone() =>
        Assert.That(
            CaseFile
                .Parse(CaseSamples.Pile.Replace("\"top\"", "\"1D3 \\\" +.5\"").Replace("7850", "7.85D3"))
                .Structure.Joints[1]
                .Name,
            Is.EqualTo("1D3 \" +.5")
        );

    [TestCase("utf-8")]
    [TestCase("utf-16")]
    [TestCase("utf-16BE")]
    [TestCase("iso-8859-1")]
    public void An_encoding_changes_nothing(string encoding)
    {
        string path = Path.GetTempFileName();
        try
        {
            File.WriteAllText(
                path,
                CaseSamples.Pile.Replace("Drag-dominated", "Jøtun"),
                Encoding.GetEncoding(encoding)
            );
            AnalysisCase read = CaseFile.Read(path);
            Assert.That(
                read.Warnings.Any(warning => warning.Code == "assumed-encoding"),
                Is.EqualTo(encoding == "iso-8859-1")
            );
            CaseFile.Write(read, path);
            Assert.That(File.ReadAllText(path), Is.EqualTo(Clean.Replace("Drag-dominated", "Jøtun")));
        }
        finally
        {
            File.Delete(path);
        }
    }

    [Test]
    public void The_machines_culture_changes_nothing()
    {
        string expected = CaseFile.ToJson(CaseSamples.Parse(CaseSamples.EveryFeature));
        var culture = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        culture.NumberFormat.NumberDecimalSeparator = ",";
        culture.NumberFormat.NegativeSign = "\u2212";
        CultureInfo.CurrentCulture = culture;
        Assert.That(CaseFile.ToJson(CaseSamples.Parse(CaseSamples.EveryFeature)), Is.EqualTo(expected));
    }

    // Hs = 4 √(Σ S Δf), with bins of 0.05 Hz.
    [TestCase("\"record\": 1", 2)]
    [TestCase("\"record\": \"highest\"", 4)]
    [TestCase("\"time\": \"2020-01-01T02:00+01:00\"", 1)]
    public void A_sea_is_a_record_of_a_file_beside_the_case(string choice, double height)
    {
        SeaState sea = CaseSamples
            .Parse(
                CaseSamples.PileWith(
                    ("sea", $$"""{"file": {"path": ".\\buoy.txt", {{choice}}}, "nauticalDegrees": 0}""")
                )
            )
            .Sea;
        Assert.That(sea.SignificantHeight, Is.EqualTo(height).Within(1e-6));
        Assert.That(sea.Systems[0].Heading.Degrees, Is.EqualTo(270));
    }

    [Test]
    public void A_measured_sea_without_a_heading_draws_a_warning() =>
        Assert.That(
            CaseSamples
                .Parse(CaseSamples.PileWith(("sea", """{"file": {"path": "buoy.txt", "record": 1}}""")))
                .Warnings.Single()
                .Code,
            Is.EqualTo("assumed-heading")
        );
}
