using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;
using Offshore.Dynamics.Testing;

namespace Offshore.Dynamics.Files.Tests.Cases;

/// <summary>The reader lists its keys and choices when it refuses one, so those lists can be held against the schema's.</summary>
public class SchemaTests
{
    private static readonly string Text = File.ReadAllText(Repository.File("docs/case.schema.json"));
    private static readonly JsonSchema Schema = JsonSchema.FromText(Text);
    private static readonly JsonNode Root = JsonNode.Parse(Text);

    [Test]
    public void Every_sample_and_all_that_the_writer_makes_is_valid()
    {
        IEnumerable<string> files = new[] { "tests/cases", "docs" }
            .SelectMany(folder =>
                Directory.EnumerateFiles(Repository.File(folder), "*.json", SearchOption.AllDirectories)
            )
            .Where(path => !path.Contains("tower", StringComparison.Ordinal))
            .Select(File.ReadAllText)
            .Where(json => json != Text && json.Contains("\"formatVersion\"", StringComparison.Ordinal));
        IEnumerable<string> written = CaseSamples.All.Select(json => CaseFile.ToJson(CaseSamples.Parse(json)));
        Assert.That(
            CaseSamples.All.Union(CaseSamples.Fixtures).Concat(files).Concat(written).Where(json => !IsValid(json)),
            Is.Empty
        );
    }

    [TestCase("water.dept", "3")]
    [TestCase("water", null)]
    [TestCase("structure.sections.column.area", "1")]
    [TestCase("structure.members.column.material", null)]
    [TestCase("structure.damping.massFactor", "1")]
    [TestCase("sea.spectrum.windSpeed", "20")]
    [TestCase("sea.nauticalDegrees", "20")]
    [TestCase("sea.spectrum.gamma", "0.5")]
    [TestCase("outputs.shear.joint", "\"top\"")]
    [TestCase("outputs.shear.component", "\"axial\"")]
    public void What_the_reader_refuses_is_invalid(string path, string? value)
    {
        string json = CaseSamples.PileWith((path, value));
        Assert.That(() => CaseFile.Parse(json), Throws.TypeOf<InputException>());
        Assert.That(IsValid(json), Is.False);
    }

    [Test]
    public void The_keys_of_each_object_are_the_readers_and_each_is_in_a_sample()
    {
        HashSet<JsonNode> objects = [];
        HashSet<JsonNode> used = [];
        foreach ((JsonNode sample, JsonNode node, JsonNode schema) in Pairs())
        {
            used.Add(schema);
            if (node is not JsonObject fields || !IsClosed(schema) || !objects.Add(schema))
                continue;
            fields["?"] = 0;
            Assert.That(
                Listed(sample, "The keys here are: "),
                Is.EquivalentTo(schema["properties"].AsObject().Select(key => key.Key)),
                node.GetPath()
            );
            fields.Remove("?");
        }
        JsonNode[] keys =
        [
            .. CaseSamples
                .Descendants(Root)
                .Where(IsClosed)
                .SelectMany(schema => schema["properties"].AsObject().Select(key => key.Value)),
        ];
        Assert.That(keys.Where(key => !used.Contains(key)).Select(key => key.GetPath()), Is.Empty);
        Assert.That(
            keys.Where(key => (key["description"] ?? key["$ref"]) is null).Select(key => key.GetPath()),
            Is.Empty
        );
    }

    // Components and S-N classes are left out: one of each stands for the rest.
    [Test]
    public void Every_key_and_every_choice_but_a_default_is_in_a_fixture()
    {
        ILookup<JsonNode, JsonNode> used = CaseSamples
            .Fixtures.SelectMany(json => Walk(JsonNode.Parse(json), Root))
            .ToLookup(pair => pair.Schema, pair => pair.Node);
        JsonNode[] parts = [.. CaseSamples.Descendants(Root).OfType<JsonObject>()];
        IEnumerable<JsonNode> keys = parts
            .Where(IsClosed)
            .SelectMany(schema => schema["properties"].AsObject().Select(key => key.Value));
        Assert.That(keys.Where(key => !used.Contains(key)).Select(key => key.GetPath()), Is.Empty);

        HashSet<string> words =
        [
            .. used.Where(one => one.Key["enum"] is not null).SelectMany(one => one).Select(node => node.ToString()),
        ];
        IEnumerable<string> choices =
            from schema in parts
            where used.Contains(schema) && schema["enum"] is JsonArray
            let all = schema["enum"].AsArray().Select(choice => choice.ToString())
            where !all.Intersect(["x", "axial", "b1"]).Any() || all.Contains("kt")
            from choice in all
            where choice != schema["default"]?.ToString()
            select choice;
        Assert.That(choices.Except(words), Is.Empty);
    }

    [Test]
    public void The_choices_are_the_readers()
    {
        HashSet<JsonNode> seen = [];
        foreach ((JsonNode sample, JsonNode node, JsonNode schema) in Pairs())
        {
            if (
                schema["enum"] is not JsonArray choices
                || node.GetValueKind() != JsonValueKind.String
                || !seen.Add(schema)
            )
                continue;
            JsonNode copy = sample.DeepClone();
            CaseSamples.Descendants(copy).First(twin => twin.GetPath() == node.GetPath()).ReplaceWith("?");
            Assert.That(
                Listed(copy, "The choices are: "),
                Is.EquivalentTo(choices.GetValues<string>()),
                node.GetPath()
            );
        }
        Assert.That(seen, Has.Count.GreaterThan(15));
    }

    [Test]
    public void The_manual_names_every_key_and_its_example_is_valid()
    {
        string manual = File.ReadAllText(Repository.File("docs/case-format.md"));
        string example = manual.Split("```")[1]["json".Length..];
        IEnumerable<string> keys = CaseSamples
            .Descendants(Root)
            .Where(IsClosed)
            .SelectMany(schema => schema["properties"].AsObject())
            .Select(key => key.Key);
        Assert.That(
            keys.Where(key => !new[] { $"`{key}`", $"\"{key}\"", $"## {key}\n" }.Any(manual.Contains)),
            Is.Empty
        );
        Assert.That(IsValid(example), Is.True);
        Assert.That(CaseFile.Parse(example).CreateModel().Warnings, Is.Empty);
    }

    private static bool IsValid(string json)
    {
        using var document = JsonDocument.Parse(
            json,
            new JsonDocumentOptions { CommentHandling = JsonCommentHandling.Skip }
        );
        return Schema.Evaluate(document.RootElement).IsValid;
    }

    private static bool IsClosed(JsonNode schema) =>
        schema is JsonObject && schema["additionalProperties"]?.GetValueKind() == JsonValueKind.False;

    private static string[] Listed(JsonNode sample, string after) =>
        Assert
            .Throws<InputException>(() => CaseSamples.Parse(sample.ToJsonString()))
            .Message.Split(after)[^1]
            .Split(", ");

    private static IEnumerable<(JsonNode Sample, JsonNode Node, JsonNode Schema)> Pairs() =>
        [
            .. CaseSamples
                .All.Select(json => JsonNode.Parse(json))
                .SelectMany(sample => Walk(sample, Root).Select(pair => (sample, pair.Node, pair.Schema))),
        ];

    /// <summary>Each value with each part of the schema that describes it. An object's own "anyOf" only limits its keys.</summary>
    private static IEnumerable<(JsonNode Node, JsonNode Schema)> Walk(JsonNode node, JsonNode? schema)
    {
        if (schema is not JsonObject)
            return [];
        IEnumerable<(JsonNode, JsonNode)> inside = (schema["$ref"], schema["anyOf"], node) switch
        {
            ({ } name, _, _) => Walk(node, Root["$defs"][name.ToString().Split('/')[^1]]),
            (_, JsonArray forms, _) when !IsClosed(schema) => forms.SelectMany(form => Walk(node, form)),
            (_, _, JsonObject fields) => fields.SelectMany(field =>
                Walk(field.Value, schema["properties"]?[field.Key] ?? schema["additionalProperties"])
            ),
            (_, _, JsonArray items) => items.SelectMany(item => Walk(item, schema["items"])),
            _ => [],
        };
        return inside.Prepend((node, schema));
    }
}
