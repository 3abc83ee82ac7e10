using System.Globalization;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Reports;
using PuppeteerSharp;
using PuppeteerSharp.Media;

namespace Offshore.Dynamics.Cli.Tests.Reports;

/// <summary>Uses the 3-D view as its reader does, in headless Chromium. Skipped where there is no Chromium.</summary>
[NonParallelizable]
public sealed class ViewerTests : IDisposable
{
    private const string Picture = "document.querySelector('canvas').toDataURL()";
    private const string Tip = "document.querySelector('output').textContent";

    private readonly ScratchFolder folder = new();
    private readonly List<string> errors = [];
    private readonly List<string> requests = [];
    private IBrowser browser;
    private IPage page;

    [OneTimeSetUp]
    public async Task Launch()
    {
        string chromium = Environment.GetEnvironmentVariable("CHROMIUM")
            ?? (Environment.GetEnvironmentVariable("PATH") ?? "")
                .Split(Path.PathSeparator)
                .Select(place => Path.Combine(place, "chromium"))
                .FirstOrDefault(File.Exists);
        if (chromium is null)
            Assert.Ignore("Chromium is not on the path, and the variable CHROMIUM does not name it.");
        List<string> switches = ["--disable-gpu", "--disable-quic", "--disable-component-update"];

        // Chromium does not start as root with its sandbox on.
        if (Environment.IsPrivilegedProcess)
            switches.Add("--no-sandbox");
        browser = await Puppeteer.LaunchAsync(
            new()
            {
                ExecutablePath = chromium,
                Args = [.. switches],
                DefaultViewport = new() { Width = 1100, Height = 800 },
                Timeout = 120_000,
            }
        );
        page = await browser.NewPageAsync();
        page.PageError += (_, fault) => errors.Add(fault.Message);
        page.Request += (_, sent) => requests.Add(sent.Request.Url);
    }

    public void Dispose()
    {
        page?.Dispose();
        browser?.Dispose();
        folder.Dispose();
    }

    [TearDown]
    public void Nothing_fails_and_nothing_is_fetched()
    {
        Assert.That(errors, Is.Empty);
        Assert.That(requests, Has.All.StartsWith("file:").And.All.EndsWith("report.html"));
    }

    [Test]
    public async Task The_answer_and_the_view_are_on_the_first_screen()
    {
        await Open(Report.Of(Samples.Fatigue));
        Assert.That(
            await Value<double>("document.querySelector('.key b').getBoundingClientRect().bottom"),
            Is.InRange(1, 300)
        );
        Assert.That(
            await Value<double>("document.querySelector('canvas').getBoundingClientRect().bottom"),
            Is.InRange(400, 800)
        );
        Assert.That(await Value<bool>("document.querySelector('details').open"), Is.False);
    }

    [Test]
    public async Task It_turns_zooms_and_comes_back()
    {
        await Open(Report.Of(Samples.Modes));
        string first = await Value<string>(Picture);
        (decimal x, decimal y) = await OnCanvas(0.5, 0.5);
        await page.Mouse.MoveAsync(x - 150, y);
        await page.Mouse.DownAsync();
        await page.Mouse.MoveAsync(x - 100, y + 30);
        await page.Mouse.UpAsync();
        string turned = await Value<string>(Picture);
        await page.Mouse.WheelAsync(0, -300);
        string zoomed = await Value<string>(Picture);
        await page.ClickAsync(".reset");
        Assert.That(new[] { first, turned, zoomed }, Is.Unique);
        Assert.That(await Value<string>(Picture), Is.EqualTo(first));
    }

    [Test]
    public async Task It_plays_a_mode_until_it_is_paused()
    {
        await Open(Report.Of(Samples.Modes));
        Mode mode = Samples.Modes[0];
        await page.SelectAsync("select", "0");
        Assert.That(
            await Value<string>("document.querySelector('select').selectedOptions[0].text"),
            Does.StartWith($"Mode 1: {mode.Period.ToString("G3", CultureInfo.InvariantCulture)} s")
        );
        string start = await Value<string>(Picture);
        await page.WaitForFunctionAsync($"start => {Picture} !== start", start);
        await page.ClickAsync(".play");
        string paused = await Value<string>(Picture);
        Assert.That(await Value<string>(Picture), Is.EqualTo(paused));
    }

    // The pile stands upright in the middle of the view, with its member 'upper' above the other.
    [Test]
    public async Task It_names_the_member_under_the_pointer_and_its_life()
    {
        await Open(Report.Of(Samples.Fatigue));
        List<string> tips = [];
        for (double down = 0.05; down < 0.95; down += 0.05)
        {
            (decimal x, decimal y) = await OnCanvas(0.5, down);
            await page.Mouse.MoveAsync(x, y);
            tips.Add(await Value<string>(Tip));
        }
        string[] names = [.. tips.Where(tip => tip != "").Select(tip => tip.Split('\n')[0]).Distinct()];
        Assert.That(names, Is.EqualTo(Samples.Pile.Members.Reverse().Select(member => $"Member '{member.Name}'")));
        string shortest = Files.Rounded.Number(Samples.Fatigue.Joints[0].LifeYears);
        Assert.That(tips, Has.Some.EndsWith($"Shortest life here: {shortest} years"));
        (decimal left, decimal middle) = await OnCanvas(0.1, 0.5);
        await page.Mouse.MoveAsync(left, middle);
        Assert.That(await Value<string>(Tip), Is.Empty);
    }

    [Test]
    public async Task The_shortest_life_has_the_darkest_colour_until_the_colours_are_turned_off()
    {
        const string DarkPixels = """
            (() => {
              const canvas = document.querySelector('canvas');
              const { data } = canvas.getContext('2d').getImageData(0, 30, canvas.width, canvas.height - 60);
              return data.filter((red, at) => at % 4 == 0 && red == 0x21 && data[at + 1] == 0x0c && data[at + 2] == 0x4a).length;
            })()
            """;
        await Open(Report.Of(Samples.Fatigue));
        Assert.That(await Value<int>(DarkPixels), Is.GreaterThan(100));
        await page.SelectAsync("select", "structure");
        Assert.That(await Value<int>(DarkPixels), Is.Zero);
    }

    [Test]
    public async Task A_name_that_looks_like_markup_stays_text()
    {
        const string Name = "</script><script>document.title='x'</script>]]><!--";
        Structure pile = Samples.Pile with
        {
            Members = [Samples.Pile.Members[0] with { Name = Name }, Samples.Pile.Members[1]],
        };
        await Open(Report.Of(StaticAnalysis.Solve(DryModel.Create(pile), new() { Weight = true })));
        (decimal x, decimal y) = await OnCanvas(0.5, 0.7);
        await page.Mouse.MoveAsync(x, y);
        Assert.That(await Value<string>(Tip), Is.EqualTo($"Member '{Name}'"));
        Assert.That(await page.GetTitleAsync(), Is.EqualTo("Static response"));
    }

    [Test]
    public async Task It_prints_as_the_still_picture()
    {
        const string Shown = "['.lead svg', 'canvas'].map(name => document.querySelector(name).checkVisibility())";
        await Open(Report.Of(Samples.Fatigue));
        Assert.That(await Value<bool[]>(Shown), Is.EqualTo(new[] { false, true }));
        await page.EmulateMediaTypeAsync(MediaType.Print);
        bool[] printed = await Value<bool[]>(Shown);
        await page.EmulateMediaTypeAsync(MediaType.Screen);
        Assert.That(printed, Is.EqualTo(new[] { true, false }));
    }

    private async Task Open(Report report)
    {
        report.WriteHtml(folder["report.html"]);
        await page.GoToAsync(new Uri(folder["report.html"]).AbsoluteUri);
    }

    /// <summary>After two frames, by when the view has drawn whatever was asked of it.</summary>
    private Task<T> Value<T>(string expression) =>
        page.EvaluateExpressionAsync<T>(
            $"new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done))).then(() => {expression})"
        );

    private async Task<(decimal X, decimal Y)> OnCanvas(double across, double down)
    {
        BoundingBox box = await (await page.QuerySelectorAsync("canvas")).BoundingBoxAsync();
        return (box.X + (decimal)across * box.Width, box.Y + (decimal)down * box.Height);
    }
}
