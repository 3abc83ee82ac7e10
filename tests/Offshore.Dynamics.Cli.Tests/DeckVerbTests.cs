using System.Text.Json.Nodes;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.Files.Tests.OpenFast;
using Offshore.Dynamics.Testing;

namespace Offshore.Dynamics.Cli.Tests;

public class DeckVerbTests
{
    // OpenFAST 5.0.0 gives these for the deck, in Hz.
    [Test]
    public void The_modes_of_the_OC4_deck_are_SubDyns()
    {
        JsonNode got = ToolRun.Json(
            "modes",
            Repository.Outside("openfast/oc4-jacket/openfast-3.0/NRELOffshrBsline5MW_OC4Jacket_SubDyn.dat"),
            "--count",
            "4"
        );
        Assert.That(
            got["naturalFrequencies"].AsArray().GetValues<double>().Select(omega => omega / Math.Tau),
            Is.EqualTo(new[] { 2.755477, 2.755477, 5.004339, 5.413331 }).Within(0.1).Percent
        );
    }

    [Test]
    public void A_converted_deck_has_the_decks_modes()
    {
        using var scratch = new ScratchFolder();
        string deck = scratch.Write("pile.dat", SampleDecks.SubDyn());
        string converted = scratch.Write("pile.json", ToolRun.Of("convert", deck).Output);
        Assert.That(
            ToolRun.Json("modes", converted)["naturalFrequencies"].ToJsonString(),
            Is.EqualTo(ToolRun.Json("modes", deck)["naturalFrequencies"].ToJsonString())
        );
    }

    [Test]
    public void Three_decks_make_a_case_that_runs_and_remembers_what_it_lacks()
    {
        using var scratch = new ScratchFolder();
        ToolRun run = ToolRun.Of(
            "convert",
            scratch.Write("pile.dat", SampleDecks.SubDyn()),
            "--hydrodyn",
            scratch.Write("hydro.dat", SampleDecks.HydroDyn()),
            "--seastate",
            scratch.Write("sea.dat", SampleDecks.SeaState),
            "--output",
            scratch["pile.json"]
        );
        Assert.That((run.Code, run.Error), Is.EqualTo((0, "")));
        Assert.That(run.Output, Does.Contain("[not-modelled]"));
        Assert.That(
            CaseFile.Read(scratch["pile.json"]).Description,
            Does.Contain("\npile.dat, line").And.Not.Contain(scratch[""])
        );
        Assert.That(ToolRun.Of("modes", scratch["pile.json"]).Output, Does.Contain("[not-modelled]"));
        Assert.That(
            (double)ToolRun.Json("spectral", scratch["pile.json"])["responses"]["baseForceX"]["standardDeviation"],
            Is.Positive
        );
    }

    [Test]
    public void A_SACS_deck_gives_its_totals_and_a_case_that_remembers_what_it_lacks()
    {
        using var scratch = new ScratchFolder();
        string deck = Repository.File("docs/examples/decks/sacinp.jacket");
        JsonNode bare = ToolRun.Json("convert", deck, "--output", scratch["a.json"]);
        JsonNode loaded = ToolRun.Json("convert", deck, "--mass-from", "EQPT,LIVE:0.5", "--output", scratch["a.json"]);
        Assert.That((double)loaded["dryMass"] - (double)bare["dryMass"], Is.EqualTo(6240e3 / 9.80665).Within(1e-3));
        Assert.That(loaded.ToJsonString(), Does.Contain("Group LEG"));
        Assert.That(
            ToolRun.Of("modes", scratch["a.json"], "--count", "2").Output,
            Does.Contain("a pile head is fixed")
        );
        Assert.That(ToolRun.Of("modes", deck).Error, Does.Contain("'offshore-dynamics convert'"));
        Assert.That(
            ToolRun.Of("convert", deck, "--water-depth", "9").Error,
            Does.Contain("--water-depth does not apply")
        );
    }

    // 10 kN on a node, and 500 N/m on a post whose eccentricity leaves it 5.9 m long.
    [Test]
    public void A_Sesam_file_makes_a_case_that_runs_its_first_load_case()
    {
        using var scratch = new ScratchFolder();
        ToolRun run = ToolRun.Of("convert", Repository.File("docs/examples/decks/T1.FEM"), "--units", "si");
        Assert.That(
            ToolRun.Of("static", scratch.Write("a.json", run.Output)).Output,
            Does.Match(@"baseForceX\s+kN\s+12\.95")
        );
    }

    [TestCase("convert DECK --units si", "--units does not apply")]
    [TestCase("convert DECK --output DECK", "would replace a deck")]
    [TestCase("convert DECK --water-depth 20,5", "with a decimal point")]
    [TestCase("spectral DECK", "'offshore-dynamics convert'")]
    public void A_slip_is_refused_and_the_deck_is_kept(string line, string message)
    {
        using var scratch = new ScratchFolder();
        string deck = scratch.Write("pile.dat", SampleDecks.SubDyn());
        ToolRun run = ToolRun.Of([.. line.Split(' ').Select(word => word == "DECK" ? deck : word)]);
        Assert.That((run.Code, File.ReadAllText(deck)), Is.EqualTo((2, SampleDecks.SubDyn())));
        Assert.That(run.Error, Does.Contain(message));
    }
}
