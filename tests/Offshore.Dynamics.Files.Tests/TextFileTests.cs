using System.Text;
using Offshore.Dynamics.Files.Tests.Seas;

namespace Offshore.Dynamics.Files.Tests;

public class TextFileTests
{
    [Test]
    public void Every_encoding_and_line_ending_gives_the_same_text(
        [Values("utf-8", "utf-16", "utf-16BE", "utf-32", "utf-32BE", "latin1")] string name,
        [Values] bool marked,
        [Values("\n", "\r\n", "\r", "\r\r\n")] string ending
    )
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] bytes = [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes($"Sør, m²{ending}1.5{ending}")];
        Assert.That(
            TextFile.Decode(TextFile.ReadBytes(new MemoryStream(SeaSamples.Gzip(bytes)), "f"), "f"),
            Is.EqualTo("Sør, m²\n1.5\n")
        );
    }

    [TestCase(" 1.5 ", 1.5)]
    [TestCase("1.5D+03", 1500)]
    [TestCase("-.25q1", -2.5)]
    [TestCase("0.5-100", 0.5e-100)]
    [TestCase("\u22122", -2)]
    [TestCase("1,5", null)]
    [TestCase("2.0-3", null)]
    [TestCase("NaN", null)]
    [TestCase("1e999", null)]
    [TestCase("", null)]
    [SetCulture("de-DE")]
    public void Numbers_are_read_alike_in_any_culture(string text, double? expected) =>
        Assert.That(TextFile.TryParseNumber(text, out double value) ? value : (double?)null, Is.EqualTo(expected));

    [Test]
    public void What_cannot_be_read_is_refused_with_its_cause()
    {
        byte[] packed = SeaSamples.Gzip(SeaSamples.Bytes(SeaSamples.Swan2D));
        (Func<object> Read, string Cause)[] cases =
        [
            (() => TextFile.Read("no-such-folder/sea.txt"), "no such file"),
            (() => TextFile.Read(AppContext.BaseDirectory), "folder"),
            (() => TextFile.Read("a\0b"), "cannot be read"),
            (() => TextFile.ReadBytes(new MemoryStream(new byte[2000]), "f", 1000), "larger than the limit"),
            (
                () => TextFile.ReadBytes(new MemoryStream(SeaSamples.Gzip(new byte[9000])), "f", 1000),
                "once decompressed"
            ),
            (() => TextFile.ReadBytes(new MemoryStream(packed[..^20]), "f"), "cut short"),
            (() => TextFile.Decode([1, 2, 3, 0, 5, 6, 7, 8], "f"), "binary"),
        ];
        foreach (var (read, cause) in cases)
            Assert.That(read, Throws.TypeOf<InputException>().With.Message.Contains(cause));
    }

    [Test]
    public void Joined_gzip_files_are_read_whole() =>
        Assert.That(
            TextFile.ReadBytes(new MemoryStream([.. SeaSamples.Gzip([1, 2]), .. SeaSamples.Gzip([3])]), "f"),
            Is.EqualTo(new byte[] { 1, 2, 3 })
        );
}
