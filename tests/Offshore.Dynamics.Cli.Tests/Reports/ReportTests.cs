using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.Files.Tests.OpenFast;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Reports;
using Offshore.Dynamics.Spectral;

namespace Offshore.Dynamics.Cli.Tests.Reports;

public class ReportTests
{
    private static readonly string[] Elements =
    [
        "html",
        "head",
        "meta",
        "title",
        "style",
        "body",
        "h1",
        "h2",
        "h3",
        "dl",
        "dt",
        "dd",
        "b",
        "details",
        "summary",
        "select",
        "button",
        "canvas",
        "output",
        "script",
        "p",
        "br",
        "ul",
        "li",
        "small",
        "div",
        "figure",
        "table",
        "caption",
        "thead",
        "tr",
        "th",
        "td",
        "svg",
        "rect",
        "path",
        "polygon",
        "circle",
        "text",
    ];

    private static IEnumerable<Report> Pages =>
        [
            Report.Of(Samples.Modes),
            Report.Of(FiniteElements.StaticAnalysis.Solve(Samples.Modes.Model, new() { Weight = true })),
            Report.Of(Samples.Fatigue),
            .. Samples
                .Stormy.Concat(Samples.Calm)
                .Select(result =>
                    result switch
                    {
                        SpectralResponse linear => Report.Of(linear),
                        NonlinearResponse nonlinear => Report.Of(nonlinear),
                        PerturbationResponse orders => Report.Of(orders),
                        TimeResponse record => Report.Of(record),
                        DesignWaveResponse wave => Report.Of(wave),
                        _ => null,
                    }
                )
                .OfType<Report>(),
        ];

    /// <summary>Our HTML is well-formed XML, of a few inert elements, that points at nothing. Its one script is the 3-D view.</summary>
    internal static XElement Inert(string html)
    {
        XElement root = XDocument.Parse(html).Root;
        Assert.That(
            root.DescendantsAndSelf().Select(element => element.Name.LocalName).Distinct(),
            Is.SubsetOf(Elements)
        );
        Assert.That(
            root.Descendants().Attributes().Select(attribute => attribute.Name.LocalName).Distinct(),
            Has.None.Match("^(id|href|src|on.*)$")
        );
        Assert.That(
            root.Descendants("script").Count(script => script.Attribute("type") is null),
            Is.LessThanOrEqualTo(1)
        );
        Assert.That(
            Regex.Replace(html, "\"shift\":\"[^\"]*\"", ""),
            Does.Not.Match(@"url\(|@import|NaN|Infinity|System\.|Offshore\.Dynamics\.[A-Z]")
        );
        return root;
    }

    private static string[] Row(XElement page, string name) =>
        [
            .. page.Descendants("tr")
                .First(row => row.Elements().First().Value == name)
                .Elements()
                .Skip(1)
                .Select(cell => cell.Value),
        ];

    [Test]
    public void Every_notebook_type_is_shown_calm_or_not()
    {
        object[] all = [.. Samples.All];
        Assert.That(Notebook.Types.Where(type => !all.Any(type.IsInstanceOfType)), Is.Empty);
        foreach (object value in all)
            Assert.That(
                Inert(Notebook.ToHtml(value)).Descendants().Select(part => part.Name.LocalName),
                Has.Some.AnyOf("svg", "table")
            );
    }

    [Test]
    public void Every_page_has_its_parts_in_order_and_keeps_names_as_text()
    {
        foreach (Report report in Pages)
        {
            XElement page = Inert(
                (
                    report with
                    {
                        Title = Samples.Odd,
                        Description = Samples.Odd,
                        Warnings = [new(Samples.Odd, Samples.Odd)],
                    }
                ).ToHtml()
            );
            Assert.That(
                page.Descendants("h2").Select(heading => heading.Value).Where(heading => heading != "Plots"),
                Is.EqualTo(new[] { "Results", "Inputs", "Method" })
            );
            Assert.That(page.Descendants("h1").Single().Value, Is.EqualTo(Samples.Odd));
            Assert.That(page.Descendants("li").First().Value, Is.EqualTo($"{Samples.Odd} [{Samples.Odd}]"));
            Assert.That(page.Descendants("td").Select(cell => cell.Value), Does.Contain(Samples.Odd));
            Assert.That(
                page.Value,
                Does.Contain($"Offshore.Dynamics {typeof(Report).Assembly.GetName().Version.ToString(3)}")
            );
        }
    }

    [Test]
    public void The_text_is_the_same_in_any_culture()
    {
        static string[] Texts() => [.. Pages.Select(report => report.ToHtml()), Plots.Scatter(Samples.Diagram).ToSvg()];
        string[] usual = Texts();
        var odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        odd.NumberFormat.NumberDecimalSeparator = ",";
        odd.NumberFormat.NumberGroupSeparator = ".";
        odd.NumberFormat.NegativeSign = "−";
        CultureInfo before = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = odd;
            Assert.That(Texts(), Is.EqualTo(usual));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Test]
    public void A_page_states_the_inputs_and_settings_that_were_used()
    {
        SpectralResponse response = SpectralAnalysis.Solve(
            Samples.Modes,
            Samples.Sea,
            new() { StaticCorrection = false }
        );
        XElement page = Inert(Report.Of(response, [new CaseOutput("sway", Samples.Sway)]).ToHtml());
        Assert.That(Row(page, "Static correction"), Is.EqualTo(new[] { "no" }));
        Assert.That(Row(page, "Coefficients"), Is.EqualTo(new[] { "Cd 1, Cm 2" }));
        Assert.That(Row(page, "Damping"), Is.EqualTo(new[] { "modal ratio 0.03" }));
        Assert.That(Row(page, "Waves")[0], Does.StartWith("JONSWAP: Hs 4 m, Tp 9 s, gamma 3.3"));
        Assert.That(Row(page, Samples.Odd)[..5], Is.EqualTo(new[] { "1", "0", "15.0", "2", "50" }));
        Assert.That(Row(page, "sway")[0], Is.EqualTo("mm"));
        double millimetres = 1000 * response.Of(Samples.Sway).StandardDeviation;
        Assert.That(
            double.Parse(Row(page, "sway")[2], CultureInfo.InvariantCulture),
            Is.EqualTo(
                double.Parse(millimetres.ToString("G4", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)
            )
        );
    }

    [Test]
    public void What_is_left_out_is_said()
    {
        ResultTable table = ResultTables.WaveSpectrum(
            Samples.Sea,
            Enumerable.Range(1, 600).Select(step => step / 100.0)
        );
        Assert.That(new Report("Long") { Tables = [table] }.ToHtml(), Does.Contain("The first 500 of 600 rows."));
        Report many = Report.Of(
            Samples.Get<SpectralResponse>(),
            Enumerable.Range(0, 25).Select(at => new CaseOutput($"s{at}", Samples.Sway))
        );
        Assert.That(many.ToHtml(), Does.Contain("The first 24 of 25 outputs are drawn."));
        Report inLine = Report.Of(Samples.Get<NonlinearResponse>());
        Assert.That(
            inLine.Figures.Select(plot => plot.Title),
            Does.Contain("Base load x").And.Not.Contain("Base load y")
        );
        Assert.That(inLine.ToHtml(), Does.Contain("is not drawn"));
    }

    [TestCase("modes", "Mode 6")]
    [TestCase("spectral", "Transfer function")]
    [TestCase("static", "Weight")]
    [TestCase("nonlinear", "(linear: ")]
    [TestCase("nonlinear --method perturbation", "Hermite order")]
    [TestCase("simulate --records 2 --record-duration 200", "(linear: ")]
    [TestCase("simulate --method transient --record-duration 200", "Time (s)")]
    [TestCase("design-wave --height 6 --period 9", "Phase after the crest")]
    [TestCase("loads --height 6 --period 9", "Spectrum; standard deviation")]
    [TestCase("fatigue", "Colours are shares of the damage")]
    public void A_verb_s_page_holds_what_it_prints(string command, string expected)
    {
        string verb = command.Split(' ')[0];
        string[] options = command.Split(' ')[1..];
        using var folder = new ScratchFolder();
        string file = folder.Write(
            "pile.json",
            CaseFile.ToJson(
                new()
                {
                    Name = Samples.Odd,
                    Description = "Notes",
                    Structure = Samples.Pile,
                    Water = Samples.Water,
                    LoadModel = new(new(1, 2)),
                    Sea = Samples.Sea,
                    Climate = Samples.Fatigue.Climate,
                    NonlinearOptions = new() { DeviationError = 0.2, KurtosisError = 0.5 },
                    ModalOptions = new() { Count = 6 },
                }
            )
        );
        var printed = ToolRun.Json([verb, file, "--report", folder["out.html"], .. options]);
        XElement page = Inert(File.ReadAllText(folder["out.html"]));
        Assert.That(
            page.Value,
            Does.Contain(expected)
                .And.Contain("Notes")
                .And.Contain($"{verb} pile.json --report out.html")
                .And.Not.Contain(folder[""])
        );
        Assert.That(page.Descendants("h1").Single().Value, Does.EndWith(Samples.Odd));
        Assert.That(
            printed["tables"].AsObject().Select(table => (string)table.Value["title"]),
            Is.SubsetOf(page.Descendants("caption").Select(title => title.Value))
        );
        Assert.That(
            page.Descendants("li").Count(item => item.Element("small") is not null),
            Is.EqualTo(printed["warnings"].AsArray().Count)
        );
    }

    [TestCase("sea", "Frequency (Hz),Density\n0.05,0\n0.1,10\n0.25,0\n", "Hs 4 m, Tp 10 s")]
    [TestCase("scatter", "Hs\\Tz,4-6,6-8\n0-1,41,20\n1-2,19,60\n", "Zero-crossing period (s)")]
    public void A_sea_file_s_page_has_its_plot(string verb, string text, string expected)
    {
        using var folder = new ScratchFolder();
        ToolRun.Json(verb, folder.Write("sea.csv", text), "--report", folder["out.html"]);
        Assert.That(
            Inert(File.ReadAllText(folder["out.html"])).Descendants("figure").Single().Value,
            Does.Contain(expected)
        );
    }

    [Test]
    public void A_conversion_s_page_names_its_files_without_their_folders()
    {
        using var folder = new ScratchFolder();
        ToolRun.Json(
            "convert",
            folder.Write("pile.dat", SampleDecks.SubDyn()),
            "--hydrodyn",
            folder.Write("hydro.dat", SampleDecks.HydroDyn()),
            "--seastate",
            folder.Write("sea.dat", SampleDecks.SeaState),
            "--output",
            folder["pile.json"],
            "--report",
            folder["a.html"]
        );
        Assert.That(
            Inert(File.ReadAllText(folder["a.html"])).Value,
            Does.Contain("Wrote pile.json").And.Contain("pile.dat, line").And.Not.Contain(folder[""])
        );
    }

    [Test]
    public void A_report_never_replaces_a_case_and_a_failed_run_leaves_the_old_page()
    {
        using var folder = new ScratchFolder();
        string file = folder.Write("case.json", "{}");
        string page = folder.Write("out.html", "old");
        Assert.That(ToolRun.Of("modes", file, "--report", file).Error, Does.Contain("ends in .html"));
        Assert.That(ToolRun.Of("modes", file, "--report", page).Code, Is.EqualTo(Tool.BadInput));
        Assert.That((File.ReadAllText(file), File.ReadAllText(page)), Is.EqualTo(("{}", "old")));
    }
}
