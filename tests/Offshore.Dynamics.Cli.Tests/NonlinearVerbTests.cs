using System.Text.Json.Nodes;
using Offshore.Dynamics.Testing;

namespace Offshore.Dynamics.Cli.Tests;

public class NonlinearVerbTests
{
    private const string Name = "slender-pile-current";

    private static readonly string Pile = Repository.Case(Name);

    // An independent program simulated these, and solved the linear case.
    [TestCase("nonlinear")]
    [TestCase("simulate", "--records", "200", "--seed", "1")]
    public void The_moments_are_those_of_the_reference_simulation(params string[] command)
    {
        JsonNode expected = JsonNode.Parse(File.ReadAllText(Repository.Case("expected")))[Name];
        JsonNode got = ToolRun.Json([.. command, Pile])["responses"];
        foreach ((string output, JsonNode wanted) in expected["simulated"].AsObject())
        {
            foreach ((string field, int percent) in new[] { ("mean", 3), ("standardDeviation", 3), ("kurtosis", 15) })
                Assert.That(
                    (double)got[output][field],
                    Is.EqualTo((double)wanted[field]).Within(percent).Percent,
                    $"{output} {field}"
                );
            Assert.That(
                (double)got[output]["linear"]["standardDeviation"],
                Is.EqualTo((double)expected["linear"][output]["standardDeviation"]).Within(1).Percent
            );
            Assert.That(
                (double)got[output]["standardErrors"]["standardDeviation"] / (double)wanted["standardDeviation"],
                Is.InRange(1e-5, 0.01)
            );
            Assert.That(
                (double)got[output]["expectedMaximum"],
                Is.GreaterThan((double)got[output]["linear"]["expectedMaximum"])
            );
        }
    }

    [Test]
    public void The_orders_of_the_perturbation_add_as_squares()
    {
        JsonNode top = ToolRun.Json("nonlinear", Pile, "--method", "perturbation", "--details")["responses"]["topX"];
        double zero = (double)top["zeroOrderDeviation"];
        double second = (double)top["secondOrderDeviation"];
        Assert.That((double)top["standardDeviation"], Is.EqualTo(double.Hypot(zero, second)).Within(1e-9).Percent);
        Assert.That(new[] { 0, second, (double)top["linearDeviation"], zero }, Is.Ordered.And.Unique);
    }

    [Test]
    public void A_record_alone_is_that_record_of_the_series()
    {
        string[] series = ["simulate", Pile, "--seed", "5", "--record-duration", "400"];
        JsonNode pooled = ToolRun.Json([.. series, "--records", "2"])["responses"]["shear"];
        double[] means =
        [
            .. "12".Select(number =>
                (double)ToolRun.Json([.. series, "--record", $"{number}"])["responses"]["shear"]["mean"]
            ),
        ];
        Assert.That(means.Average(), Is.EqualTo((double)pooled["mean"]).Within(1e-4).Percent);
        Assert.That(
            Math.Abs(means[0] - means[1]) / 2,
            Is.EqualTo((double)pooled["standardErrors"]["mean"]).Within(0.01).Percent
        );
    }

    [Test]
    public void A_measured_record_is_solved_alike_by_both_methods()
    {
        using var scratch = new ScratchFolder();
        string gauge = scratch.Write(
            "gauge.csv",
            string.Concat(
                Enumerable
                    .Range(0, 1280)
                    .Select(i => FormattableString.Invariant($"{i / 4.0},{2 * double.SinPi(i / 20.0):F6}\n"))
            )
        );
        double[][][] runs =
        [
            .. "periodic transient"
                .Split()
                .Select(method =>
                    Rows(
                        ToolRun.Json("simulate", Pile, "--elevation", gauge, "--method", method, "--details"),
                        "histories"
                    )[^100..]
                ),
        ];
        Assert.That(
            runs[0].Select(row => row[1]),
            Is.EqualTo(runs[0].Select(row => 2 * double.SinPi(row[0] / 5))).Within(1e-4)
        );
        Assert.That(
            runs[1].Select(row => row[2]),
            Is.EqualTo(runs[0].Select(row => row[2])).Within(0.01 * runs[0].Max(row => row[2]))
        );
    }

    // Without drag, each cycle leaves exp(-2πζ) of the last.
    [Test]
    public void A_free_vibration_needs_no_sea()
    {
        using var scratch = new ScratchFolder();
        JsonNode got = ToolRun.Json("simulate", "--method", "transient", "--details", scratch.Case(Name, root =>
            {
                root.Remove("sea");
                root["hydrodynamics"]["dragCoefficient"] = 0;
                root["transient"] = JsonNode.Parse("""{"duration": 60, "initialModalDisplacements": [10, 10]}""");
            }));
        double[][] rows = Rows(got, "histories");
        double omega = (double)got["naturalFrequencies"][0];
        double start = rows[0][2];
        Assert.That(Math.Abs(start), Is.GreaterThan(0.01));
        Assert.That(
            rows.Select(row => row[2] / start),
            Is.EqualTo(rows.Select(row => Math.Exp(-0.01 * omega * row[0]) * Math.Cos(omega * row[0]))).Within(0.025)
        );
    }

    [TestCase("spectral")]
    [TestCase("nonlinear")]
    [TestCase("nonlinear", "--method", "perturbation")]
    public void What_symmetry_cancels_is_zero_and_what_is_only_small_is_not(params string[] command)
    {
        using var scratch = new ScratchFolder();
        double[] Across(double degrees)
        {
            JsonNode got = ToolRun.Json([.. command, scratch.Case(Name, root =>
                {
                    root["sea"]["headingDegrees"] = degrees;
                    root["sea"]["current"]["headingDegrees"] = degrees;
                    root["outputs"] = JsonNode.Parse(
                        """
                        {"x": {"type": "baseLoad", "component": "x"}, "y": {"type": "baseLoad", "component": "y"}}
                        """
                    );
                })])["responses"];
            return
            [
                (double)got["x"]["standardDeviation"] / (double)got["y"]["standardDeviation"],
                (double)got["x"]["zeroCrossingPeriod"],
            ];
        }
        Assert.That(Across(90 - 1e-10), Is.EqualTo(new[] { 0.0, 0.0 }));
        Assert.That(Across(90 - 1e-3)[0], Is.EqualTo(double.DegreesToRadians(1e-3)).Within(1).Percent);
    }

    [TestCase("analysis", """{"crossTerms": "drop-modal"}""", "analysis.crossTerms", "nonlinear")]
    [TestCase("timeDomain", """{"stretching": "wheeler"}""", "timeDomain.stretching", "spectral")]
    [TestCase("timeDomain", """{"stretching": "wheeler"}""", "timeDomain.stretching", "loads")]
    [TestCase("transient", """{"ramp": 3}""", "transient.ramp", "simulate", "--records", "2")]
    [TestCase(
        "static",
        """{"weight": true}""",
        "static.weight",
        "design-wave",
        "--height",
        "5",
        "--period",
        "9",
        "--static"
    )]
    [TestCase("designWave", """{"height": 5, "period": 9}""", "designWave.current", "design-wave", "--static")]
    public void A_choice_that_is_passed_over_draws_a_warning(
        string section,
        string json,
        string key,
        params string[] command
    )
    {
        using var scratch = new ScratchFolder();
        JsonArray warnings = ToolRun
            .Json([.. command, scratch.Case(Name, root => root[section] = JsonNode.Parse(json))])["warnings"]
            .AsArray();
        Assert.That(
            warnings.Where(one => (string)one["code"] == "unused-input").Select(one => (string)one["message"]),
            Has.One.Contains(key)
        );
    }

    [TestCase("--records does not apply", "simulate", "--records", "5", "--record", "2")]
    [TestCase("--records does not apply", "simulate", "--records", "5", "--method", "transient")]
    [TestCase("duration", "simulate", "--record-duration", "1e300")]
    [TestCase("--seed does not apply", "nonlinear", "--method", "perturbation", "--seed", "2")]
    [TestCase("there is no wave", "design-wave")]
    [TestCase("no period", "design-wave", "--height", "3")]
    [TestCase("break", "design-wave", "--height", "30", "--period", "8")]
    [TestCase("did you mean 'column'", "loads", "--member", "colum")]
    [TestCase("no load 'q'", "loads", "--cross", "x", "q")]
    public void Bad_arguments_are_refused_with_the_cause(string cause, params string[] command)
    {
        ToolRun run = ToolRun.Of([command[0], Pile, .. command[1..]]);
        Assert.That((run.Code, run.Output), Is.EqualTo((2, "")));
        Assert.That(run.Error, Does.Contain(cause));
    }

    private static double[][] Rows(JsonNode results, string table) =>
        [.. results["tables"][table]["rows"].AsArray().Select(row => row.AsArray().GetValues<double>().ToArray())];
}
