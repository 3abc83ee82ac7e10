using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using FsCheck;
using FsCheck.Fluent;
using Offshore.Dynamics.Files.Campaigns;

namespace Offshore.Dynamics.Cli.Tests;

public class PartFileTests
{
    private static readonly string?[] Oddities =
    [
        null,
        "0",
        "-1",
        "3",
        "2147483647",
        "1e999",
        "0.5",
        "\"x\"",
        "[]",
        "[null]",
        "{}",
        "true",
    ];

    [TestCase("fatigue")]
    [TestCase("simulate")]
    public void Any_changed_byte_or_cut_is_noticed(string verb)
    {
        byte[] whole = Saved(verb, 1);
        Seeded(300, random =>
        {
            byte[] bytes = [.. whole];
            bytes[random.Next(bytes.Length)] ^= (byte)random.Next(1, 256);
            Assert.Throws<InputException>(() => PartFile.Parse(bytes, "part"));
            Assert.Throws<InputException>(() => PartFile.Parse(whole.AsSpan(0, random.Next(whole.Length)), "part"));
        });
    }

    [TestCase("fatigue")]
    [TestCase("simulate")]
    public void A_wrong_header_under_a_right_checksum_is_merged_or_refused_as_bad_input(string verb)
    {
        using var folder = new ScratchFolder();
        File.WriteAllBytes(folder["2.part"], Saved(verb, 2));
        byte[] whole = Saved(verb, 1);
        int start = Array.IndexOf(whole, (byte)'\n') + 1;
        int end = Array.IndexOf(whole, (byte)'\n', start);
        HashSet<int> codes = [];
        Seeded(120, random =>
        {
            JsonNode header = JsonNode.Parse(whole.AsSpan(start..end));
            JsonNode node = header;
            do node = Children(node)[random.Next(Children(node).Length)];
            while (Children(node).Length > 0 && random.Next(6) > 0);
            node.ReplaceWith(JsonNode.Parse(Oddities[random.Next(Oddities.Length)] ?? "null"));
            File.WriteAllBytes(
                folder["1.part"],
                Sealed([.. whole[..start], .. Encoding.UTF8.GetBytes(header.ToJsonString()), .. whole[end..^32]])
            );
            codes.Add(ToolRun.Of("merge", CampaignTests.Case, folder[""]).Code);
        });
        Assert.That(codes, Has.Member(Tool.BadInput).And.SubsetOf(new[] { Tool.Success, Tool.BadInput }));
    }

    [Test]
    public void A_newer_format_asks_for_an_update() =>
        Assert.That(
            () => PartFile.Parse(Sealed([.. "offshore-dynamics part 12\n{}\n"u8]), "part"),
            Throws.TypeOf<InputException>().With.Message.Contains("update")
        );

    [Test]
    public void A_part_past_the_limit_is_refused_before_it_is_run()
    {
        using var folder = new ScratchFolder();
        ToolRun run = ToolRun.Of(
            "simulate",
            CampaignTests.Case,
            "--records",
            "100000000",
            "--part",
            "1/2",
            "--folder",
            folder["parts"]
        );
        Assert.That(run.Error, Does.Contain("more parts"));
    }

    private static JsonNode[] Children(JsonNode node) =>
        [
            .. (
                node is JsonObject fields ? fields.Select(field => field.Value) : node as JsonArray ?? []
            ).OfType<JsonNode>(),
        ];

    private static byte[] Saved(string verb, int part) =>
        File.ReadAllBytes(PartFile.PathOf(Path.Combine(CampaignTests.Saved, verb), part, 2));

    private static byte[] Sealed(byte[] body) => [.. body, .. SHA256.HashData(body)];

    private static void Seeded(int count, Action<Random> check) =>
        Prop.ForAll(Gen.Choose(0, int.MaxValue - 1).ToArbitrary(), seed => check(new Random(seed)))
            .Check(Config.QuickThrowOnFailure.WithMaxTest(count).WithQuietOnSuccess(true).WithReplay(1, 3));
}
