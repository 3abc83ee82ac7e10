using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Offshore.Dynamics.Testing;

namespace Offshore.Dynamics.Cli.Tests;

public partial class NewVerbTests
{
    [TestCase("monopile")]
    [TestCase("jacket")]
    [TestCase("turbine")]
    public void A_new_case_runs_the_commands_that_its_comments_offer(string kind)
    {
        using var folder = new ScratchFolder();
        ToolRun.Json("new", kind, "--output", folder["mine.json"]);
        string[] verbs =
        [
            .. Offered().Matches(File.ReadAllText(folder["mine.json"])).Select(line => line.Groups[1].Value),
        ];
        Assert.That(verbs, Does.Contain("fatigue"));

        // A storm at the second order takes too long for this suite; its keys are read all the same.
        foreach (string verb in verbs.Where(verb => verb != "nonlinear"))
        {
            JsonNode printed = ToolRun.Json(verb, folder["mine.json"]);
            Assert.That(
                printed["warnings"].AsArray().Select(warning => (string)warning["code"]),
                Has.None.StartsWith("likely-")
            );
            if (verb == "fatigue")
                Assert.That((double)printed["joints"][0]["lifeYears"], Is.InRange(20, 2000), "a plausible design");
        }
        Assert.That(
            File.ReadAllText(folder["case.schema.json"]),
            Is.EqualTo(File.ReadAllText(Repository.File("docs/case.schema.json")))
        );
    }

    [Test]
    public void It_replaces_nothing()
    {
        using var folder = new ScratchFolder();
        string mine = folder.Write("mine.json", "my work");
        string schema = folder.Write("case.schema.json", "my schema");
        Assert.That(ToolRun.Of("new", "jacket", "--output", mine).Error, Does.Contain("is taken"));
        ToolRun.Json("new", "jacket", "--output", folder["other.json"]);
        Assert.That((File.ReadAllText(mine), File.ReadAllText(schema)), Is.EqualTo(("my work", "my schema")));
    }

    [Test]
    public void An_unknown_kind_is_refused_with_the_nearest() =>
        Assert.That(ToolRun.Of("new", "jackt").Error, Does.Contain("jacket"));

    [GeneratedRegex(@"^//   offshore-dynamics (\S+) mine\.json", RegexOptions.Multiline)]
    private static partial Regex Offered();
}
