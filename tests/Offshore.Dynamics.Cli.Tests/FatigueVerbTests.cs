using System.Text.Json.Nodes;

namespace Offshore.Dynamics.Cli.Tests;

public class FatigueVerbTests
{
    // A year has 8766 h, so the two storms last 87.7 h and 0.088 h of it.
    [TestCase(1e-2, "Hs 4 m, lasts 87.66 h a year, so the rarer storms that set a 100-year response")]
    [TestCase(1e-5, null)]
    public void A_climate_that_stops_short_of_the_return_period_draws_a_warning(double probability, string? message) =>
        Assert.That(
            Messages(Run("""{"returnPeriodsYears": [100, 0.1]}""", probability), "no-rare-storms"),
            message is null ? Is.Empty : Has.One.Contains(message)
        );

    [Test]
    public void What_fatigue_passes_over_draws_a_warning() =>
        Assert.That(
            Messages(Run("""{"records": 50}""", 0.1), "unused-input"),
            Has.One.Contains("fatigue.records").And.One.Contains("no current")
        );

    [Test]
    public void Being_in_range_is_true_or_false() => Assert.That((bool)Run("{}", 0.1)["joints"][0]["inRange"], Is.True);

    private static IEnumerable<string> Messages(JsonNode results, string code) =>
        results["warnings"].AsArray().Where(one => (string)one["code"] == code).Select(one => (string)one["message"]);

    private static JsonNode Run(string fatigue, double stormProbability)
    {
        using var scratch = new ScratchFolder();
        return ToolRun.Json("fatigue", scratch.Case("slender-pile-current", root =>
            {
                root["fatigue"] = JsonNode.Parse(fatigue);
                root["climate"] = JsonNode.Parse(
                    """{"scatter": {"periodKind": "peak", "significantHeights": [1, 4], "periods": [9]}}"""
                );
                root["climate"]["scatter"]["occurrences"] = new JsonArray(
                    new JsonArray(1 - stormProbability),
                    new JsonArray(stormProbability)
                );
            }));
    }
}
