using System.Globalization;
using System.Text.Json.Nodes;
using Offshore.Dynamics.Testing;

namespace Offshore.Dynamics.Cli.Tests;

/// <summary>Each fixture gives what its release gave. Neither the fixtures nor their results may be edited.</summary>
public class CompatibilityTests
{
    private static readonly string Folder = Repository.File("tests/Offshore.Dynamics.Files.Tests/Cases");

    private static readonly JsonObject Recorded = new(
        from file in new[] { "version-1-results.json", "version-1.1-results.json" }
        from run in JsonNode
            .Parse(File.ReadAllText(Repository.File($"tests/Offshore.Dynamics.Cli.Tests/{file}")))
            .AsObject()
        select KeyValuePair.Create(run.Key, run.Value.DeepClone())
    );

    private static IEnumerable<string> Commands => Recorded.Select(run => run.Key);

    [TestCaseSource(nameof(Commands))]
    public void A_fixture_gives_its_recorded_results(string command)
    {
        string[] words = command.Split(' ');
        using var scratch = new ScratchFolder();
        bool isFirst = !words[^1].StartsWith("version-1.1-", StringComparison.Ordinal);
        string file =
            words[0] == "fatigue" && isFirst ? WithFirstDefaults(words[^1], scratch) : Path.Combine(Folder, words[^1]);
        JsonNode printed = ToolRun.Json([.. words[..^1], file]);
        Assert.That(Recorded[command].AsObject(), Is.Not.Empty);
        foreach ((string path, JsonNode recorded) in Recorded[command].AsObject())
        {
            JsonNode now = path.Split('.')
                .Aggregate(printed, (node, key) =>
                    node is JsonArray ? node[int.Parse(key, CultureInfo.InvariantCulture)] : node[key]
                );
            Assert.That((double)now, Is.EqualTo((double)recorded).Within(1).Percent, path);
        }
    }

    // The first release's fatigue defaults gave lives that were too long. Its numbers stay, under the options' names.
    private static string WithFirstDefaults(string name, ScratchFolder scratch)
    {
        foreach (string file in Directory.EnumerateFiles(Folder))
            File.Copy(file, scratch[Path.GetFileName(file)]);
        JsonNode root = JsonNode.Parse(File.ReadAllText(scratch[name]));
        JsonNode fatigue = root["fatigue"] ??= new JsonObject();
        fatigue["wettedExtent"] = "still-water";
        fatigue["loadPath"] ??= "worst";
        fatigue["formula"] ??= "dirlik";
        fatigue["alongMembers"] = false;
        return scratch.Write(name, root.ToJsonString());
    }

    [Test]
    public void Every_fixture_has_results() =>
        Assert.That(
            Commands.Select(command => command.Split(' ')[^1]).Distinct(),
            Is.EquivalentTo(Directory.EnumerateFiles(Folder, "version-1*.json").Select(Path.GetFileName))
        );
}
