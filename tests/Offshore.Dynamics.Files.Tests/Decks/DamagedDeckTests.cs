using System.Text;
using Offshore.Dynamics.Testing;
using static Offshore.Dynamics.Files.Tests.Decks.DeckFolder;

namespace Offshore.Dynamics.Files.Tests.Decks;

/// <summary>SACS and Sesam files as Windows saves them, and as slips of the hand leave them.</summary>
public sealed class DamagedDeckTests : IDisposable
{
    private static readonly string[] Kinds = ["sac", "sea", "dyn", "psi"];
    private static readonly string[] Slips =
    [
        "",
        " ",
        "0",
        "-",
        "-1.",
        "9.+19",
        "1.-25",
        ".",
        "X",
        "1",
        "2",
        "é",
        "\n",
        "NaN",
    ];
    private static readonly double[] Numbers = [0, -1, 1, 2, 3, 0.5, 10, 16, 23, 1e30, -1e30, 1e-30, 3e9];

    private readonly DeckFolder folder = new();

    private static int Runs =>
        int.TryParse(Environment.GetEnvironmentVariable("FUZZ_RUNS"), out int asked) ? asked : 150;

    public void Dispose() => folder.Dispose();

    [TestCase("utf-8")]
    [TestCase("utf-16")]
    [TestCase("latin1")]
    public void AFileAsWindowsSavesItIsTheSameFile(string name)
    {
        string Saved(IEnumerable<string> lines) =>
            folder.Write(
                "deck",
                string.Concat(string.Join('\n', lines).Split('\n').Select(line => $"{line, -120}\r\n")) + "\u001A",
                Encoding.GetEncoding(name)
            );
        string[] sacs = SacsTests.Portal("* Ø 100 cm");
        string[] sesam = SesamTests.Cantilever(SesamTests.Plain, SesamTests.Bar);
        Assert.That(
            CaseFile.ToJson(SacsDeck.Read(Saved(sacs))),
            Is.EqualTo(CaseFile.ToJson(SacsDeck.Read(folder.Write("deck", sacs))))
        );
        Assert.That(
            CaseFile.ToJson(SesamDeck.Read(Saved(sesam), SesamUnits.Si)),
            Is.EqualTo(CaseFile.ToJson(SesamDeck.Read(folder.Write("deck", sesam), SesamUnits.Si)))
        );
    }

    [Test]
    public void AMutatedSacsDeckIsReadOrRefusedByItsFile()
    {
        var random = new Random(20_251);
        string[][] example =
        [
            .. Kinds.Select(kind => File.ReadAllLines(Repository.File($"docs/examples/decks/{kind}inp.jacket"))),
        ];
        string[] portal = SacsTests.Portal(SacsTests.Weights);
        for (int run = 0; run < Runs; run++)
        {
            int changed = run % 5;
            string[] paths =
            [
                .. Kinds.Select(
                    (kind, at) =>
                        folder.Write($"{kind}.deck", at == changed ? Mutated(example[at], random) : example[at])
                ),
            ];
            Check(() =>
                changed == 4
                    ? SacsDeck.Read(folder.Write("portal.deck", Mutated(portal, random)))
                    : SacsDeck.Read(
                        paths[0],
                        new()
                        {
                            SeaStatePath = paths[1],
                            DynamicsPath = paths[2],
                            PilesPath = paths[3],
                        }
                    )
            );
        }
    }

    [Test]
    public void AMutatedSesamFileIsReadOrRefusedByItsFile()
    {
        var random = new Random(20_251);
        string[] file = File.ReadAllLines(Repository.File("docs/examples/decks/T1.FEM"));
        for (int run = 0; run < Runs; run++)
        {
            string[] lines = run % 3 == 0 ? Mutated(file, random) : [.. file];
            int at = random.Next(lines.Length);
            string number = Record("", Numbers[random.Next(Numbers.Length)])[8..];
            lines[at] = Overwritten(lines[at], 8 + 16 * random.Next(4), number);
            Check(() => SesamDeck.Read(folder.Write("sesam.deck", lines)));
        }
    }

    [Test]
    public void AFilePastTheLimitIsRefused()
    {
        string cards = folder.Write("cards", Enumerable.Repeat("LOAD Z", 1_000_001));
        string records = folder.Write("records", Enumerable.Repeat("GNODE", 1_000_001));
        Assert.That(
            () => SacsDeck.Read(cards),
            Throws.TypeOf<InputException>().With.Message.Contains("limit of 1000000")
        );
        Assert.That(
            () => SesamDeck.Read(records),
            Throws.TypeOf<InputException>().With.Message.Contains("limit of 1000000")
        );
    }

    private static void Check(Func<AnalysisCase> read)
    {
        AnalysisCase made;
        try
        {
            made = read();
        }
        catch (InputException fault)
        {
            Assert.That(fault.Message, Does.Match(@"^[^\n]*\.deck(, line \d+)?: "), fault.StackTrace);
            return;
        }
        Assert.That(
            CaseFile.Parse(CaseFile.ToJson(made)).Structure.Members,
            Has.Count.EqualTo(made.Structure.Members.Count)
        );
    }

    private static string Overwritten(string line, int column, string text) =>
        line.PadRight(column + text.Length).Remove(column, text.Length).Insert(column, text);

    private static string[] Mutated(string[] original, Random random)
    {
        List<string> lines = [.. original];
        for (int edits = random.Next(1, 3); edits > 0 && lines.Count > 1; edits--)
        {
            int at = random.Next(lines.Count);
            int column = random.Next(lines[at].Length + 3);
            switch (random.Next(8))
            {
                case 0:
                    lines.RemoveAt(at);
                    break;
                case 1:
                    lines.Insert(random.Next(lines.Count), lines[at]);
                    break;
                case 2:
                    lines[at] = lines[at][..Math.Min(column, lines[at].Length)];
                    break;
                default:
                    lines[at] = Overwritten(lines[at], column, Slips[random.Next(Slips.Length)]);
                    break;
            }
        }
        return [.. lines];
    }
}
