using System.Text.Json.Nodes;
using Offshore.Dynamics.Testing;

namespace Offshore.Dynamics.Cli.Tests;

/// <summary>The linear response against tests/cases/expected.json, which an independent program computed.</summary>
public class ReferenceCaseTests
{
    private static readonly JsonObject Expected = JsonNode
        .Parse(File.ReadAllText(Repository.Case("expected")))
        .AsObject();

    private static IEnumerable<string> Names =>
        Expected.Where(entry => entry.Value["linear"] is not null).Select(entry => entry.Key);

    [TestCaseSource(nameof(Names))]
    public void A_case_as_given_is_within_a_tenth_of_a_percent(string name)
    {
        JsonNode got = ToolRun.Json("spectral", Repository.Case(name));
        double[] frequencies = [.. Expected[name]["naturalFrequencies"].AsArray().GetValues<double>()];
        Assert.That(
            got["naturalFrequencies"].AsArray().GetValues<double>().Take(frequencies.Length),
            Is.EqualTo(frequencies).Within(0.1).Percent
        );
        AssertResponses(name, got);
    }

    [TestCaseSource(nameof(Names))]
    public void So_it_is_with_the_mesh_and_the_modes_left_to_the_defaults(string name)
    {
        using var scratch = new ScratchFolder();
        AssertResponses(name, ToolRun.Json("spectral", scratch.Case(name, root =>
                {
                    root.Remove("analysis");
                    foreach ((_, JsonNode member) in root["structure"]["members"].AsObject())
                        member.AsObject().Remove("divisions");
                })));
    }

    private static void AssertResponses(string name, JsonNode got)
    {
        using IDisposable all = Assert.EnterMultipleScope();
        foreach ((string output, JsonNode wanted) in Expected[name]["linear"].AsObject())
        {
            foreach (string field in new[] { "mean", "standardDeviation", "zeroCrossingPeriod" })
            {
                double value = (double)wanted[field];
                double scale = field == "mean" ? Math.Max(Math.Abs(value), (double)wanted["standardDeviation"]) : value;
                Assert.That(
                    (double)got["responses"][output][field],
                    Is.EqualTo(value).Within(0.001 * scale),
                    $"{output} {field}"
                );
            }
        }
    }
}
