using System.Text;

namespace Offshore.Dynamics.Files.Tests.Decks;

/// <summary>A folder of its own for the decks of one test, and the means to type them.</summary>
internal sealed class DeckFolder : IDisposable
{
    private readonly string folder = Directory.CreateTempSubdirectory("decks").FullName;

    /// <summary>A SACS card: its keyword, and each field's text from its first column.</summary>
    public static string Card(string keyword, params (int Column, string Text)[] fields)
    {
        char[] line = keyword.PadRight(80).ToCharArray();
        foreach ((int column, string text) in fields)
            text.CopyTo(line.AsSpan(column - 1));
        return new string(line).TrimEnd();
    }

    /// <summary>A Sesam record, with four numbers to a line.</summary>
    public static string Record(string keyword, params double[] fields) =>
        string.Join(
            '\n',
            fields
                .Chunk(4)
                .Select(
                    (line, index) =>
                        (index == 0 ? keyword : "").PadRight(8)
                        + string.Concat(
                            line.Select(field => FormattableString.Invariant($"{field, 16:0.00000000E+00}"))
                        )
                )
        );

    public string Write(string name, params IEnumerable<string> lines) =>
        Write(name, string.Join('\n', lines) + "\n", new UTF8Encoding(false));

    public string Write(string name, string text, Encoding encoding)
    {
        File.WriteAllText(Path.Combine(folder, name), text, encoding);
        return Path.Combine(folder, name);
    }

    public void Dispose() => Directory.Delete(folder, recursive: true);
}
