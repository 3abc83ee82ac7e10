using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using FsCheck;
using FsCheck.Fluent;
using static Offshore.Dynamics.Files.Tests.OpenFast.SampleDecks;

namespace Offshore.Dynamics.Files.Tests.OpenFast;

internal sealed class DeckVariantTests
{
    private static readonly Dictionary<string, Func<string, string>> Respellings = new()
    {
        ["CRLF"] = text => text.ReplaceLineEndings("\r\n"),
        ["CR"] = text => text.ReplaceLineEndings("\r"),
        ["tabs"] = text => text.Replace(' ', '\t'),
        ["no-break spaces"] = text => text.Replace(' ', '\u00A0'),
        ["commas"] = text => text.Replace(" ", ", ", StringComparison.Ordinal),
        ["a spreadsheet's commas"] = text => text.Replace(' ', ',').Replace("\n", ",,,\n", StringComparison.Ordinal),
        ["capitals"] = text => text.ToUpperInvariant(),
        ["small letters"] = text => text.ToLowerInvariant(),
        ["blank lines"] = text => "\n" + text.Replace("\n", "  \n\n", StringComparison.Ordinal),
        ["comments"] = text =>
            "# a note\n" + text.Replace("\n", " ! 1,5 NDiv\n! 7 NJoints\n", StringComparison.Ordinal),
        ["Fortran exponents"] = text => Regex.Replace(text, @"(?<=\d)e(?=\d)", "D+"),
        ["typographic signs"] = text =>
            Regex.Replace(text, @"-(?=\d)", "−").Replace(" - ", " – ", StringComparison.Ordinal),
    };

    private static readonly string[] Cells =
    [
        "",
        "0",
        "1",
        "2",
        "3",
        "4",
        "7",
        "9",
        "-1",
        "0.5",
        "180",
        "1e30",
        "-1e30",
        "1e308",
        "1e-300",
        "1e999",
        "NaN",
        "2147483648",
        "99999",
        "x",
        "\"",
        "\"\"",
        "default",
        "MCF",
        "1c",
        "TRUE",
        "1,5",
        "!",
        "\n",
        "----",
        "NDiv",
        "NPropSets",
        "WaveMod",
        "\u0001",
        "٣",
    ];

    private readonly SampleDecks decks = new();

    [OneTimeTearDown]
    public void RemoveFiles() => decks.Dispose();

    private static IEnumerable<string> RespellingNames => Respellings.Keys;

    // What was left out is listed by line, and some respellings add lines.
    [TestCaseSource(nameof(RespellingNames))]
    public void ARespeltDeckGivesTheSameCase(string name)
    {
        static string Unnumbered(string json) => Regex.Replace(json, @", line \d+:", ":");
        Assert.That(Unnumbered(Json(Respellings[name])), Is.EqualTo(Unnumbered(Json(text => text))));
    }

    [Test]
    public void NeitherEncodingNorCultureMatters(
        [Values("utf-8", "utf-16", "utf-16BE", "utf-32", "windows-1252")] string name
    )
    {
        string clean = Json(text => text);
        CultureInfo usual = CultureInfo.CurrentCulture;
        CultureInfo commas = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        commas.NumberFormat.NumberDecimalSeparator = ",";
        commas.NumberFormat.NegativeSign = "−";
        CultureInfo.CurrentCulture = commas;
        try
        {
            Assert.That(
                Json(text => text, CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name)),
                Is.EqualTo(clean)
            );
        }
        finally
        {
            CultureInfo.CurrentCulture = usual;
        }
    }

    // Any one decimal comma must be refused, or lie in a value that is not used.
    [Test]
    public void ADecimalCommaIsNeverMisread([Values(0, 1, 2)] int file)
    {
        string[] clean = [SubDyn(), HydroDyn(), SampleDecks.SeaState];
        string expected = CaseFile.ToJson(decks.Read(clean[0], clean[1], clean[2]));
        foreach (int at in Regex.Matches(clean[file], @"(?<=\d)\.(?=\d)").Select(match => match.Index))
        {
            string[] texts = [.. clean];
            texts[file] = clean[file].Remove(at, 1).Insert(at, ",");
            Assert.That(
                Outcome(texts),
                Is.EqualTo(expected).Or.Contains("decimals need a point"),
                clean[file][at..].Split('\n')[0]
            );
        }
    }

    [Test]
    public void ADeckCutShortIsRefusedOrWhole([Values(0, 1, 2)] int file)
    {
        string[] clean = [SubDyn(), HydroDyn(), SampleDecks.SeaState];
        string expected = CaseFile.ToJson(decks.Read(clean[0], clean[1], clean[2]));
        for (int length = clean[file].Length; length >= 0; length -= length > clean[file].Length - 80 ? 1 : 41)
        {
            string[] texts = [.. clean];
            texts[file] = clean[file][..length];
            Assert.That(Outcome(texts), Is.EqualTo(expected).Or.Match(@"\.dat, line \d+: "));
        }
    }

    // FUZZ_RUNS raises the count.
    [Test]
    public void AMutatedDeckIsReadOrRefusedByLine()
    {
        int runs = int.TryParse(Environment.GetEnvironmentVariable("FUZZ_RUNS"), out int asked) ? asked : 300;
        Gen<int[]> edit = Gen.Choose(0, 1_000_000).ArrayOf(4);
        Gen<(int, int[][])> edits = Gen.Elements(Releases)
            .Zip(Gen.Choose(1, 3).SelectMany(count => edit.ArrayOf(count)));
        Prop.ForAll(edits.ToArbitrary(), sample =>
            {
                (int release, int[][] changes) = sample;
                string hydro = Edit(HydroDyn(release), " 0.5 1 ", $" 0.5 {1 + changes[0][3] % 3} ");
                string sub =
                    changes[0][2] % 3 == 0 && release >= 35
                        ? Edit(SubDyn(release), "\n1 1 1 1 1 1 1 \"\"", "\n1 0 0 0 0 0 1 soil.dat")
                        : SubDyn(release);
                string[] texts = [sub, hydro, Edit(SampleDecks.SeaState, "0 WaveDirMod", "1 WaveDirMod"), Soil];
                foreach (int[] change in changes)
                    texts[change[0] % 7 / 2] = Mutate(texts[change[0] % 7 / 2], change);
                decks.Write("soil.dat", texts[3]);
                string outcome = Outcome(texts);
                if (outcome.StartsWith('{'))
                    Assert.That(CaseFile.Parse(outcome).Structure.Members, Is.Not.Empty);
                else
                    Assert.That(outcome, Does.Match(@"^[^\n]*\.dat, line \d+: "));
            })
            .Check(Config.QuickThrowOnFailure.WithMaxTest(runs).WithReplay(20_251, 7).WithQuietOnSuccess(true));
    }

    internal static string Mutate(string text, int[] change)
    {
        MatchCollection cells = Regex.Matches(
            text,
            change[2] % 4 == 0 ? @"\S+"
                : change[2] % 4 == 1 ? @".*\n"
                : @"(?<=\s)-?\d\S*"
        );
        Match cell = cells[change[1] % cells.Count];
        string replacement =
            change[2] % 4 != 1 ? Cells[change[3] % Cells.Length]
            : change[3] % 2 == 0 ? ""
            : cell.Value + cells[change[3] % cells.Count].Value;
        return text.Remove(cell.Index, cell.Length).Insert(cell.Index, replacement);
    }

    // The case as JSON, or the refusal.
    private string Outcome(string[] texts)
    {
        AnalysisCase read;
        try
        {
            read = decks.Read(texts[0], texts[1], texts[2]);
        }
        catch (InputException refusal)
        {
            return refusal.Message;
        }
        return CaseFile.ToJson(read);
    }

    private string Json(Func<string, string> respell, Encoding encoding = null) =>
        CaseFile.ToJson(
            OpenFastDeck.Read(
                decks.Write("sub.dat", respell(SubDyn(41)), encoding),
                decks.Write("hydro.dat", respell(HydroDyn(41)), encoding),
                decks.Write("sea.dat", respell(SampleDecks.SeaState), encoding)
            )
        );
}
