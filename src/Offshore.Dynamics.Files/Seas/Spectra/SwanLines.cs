using static System.FormattableString;

namespace Offshore.Dynamics.Files;

/// <summary>The lines of a SWAN file, in order, without blank lines and comments.</summary>
internal sealed class SwanLines
{
    private readonly string text;
    private readonly string path;
    private int position;
    private int number;

    public SwanLines(string text, string path)
    {
        this.text = text;
        this.path = path;
        Advance();
    }

    /// <summary>The words of the line that is next; none at the end of the file.</summary>
    public string[] Words { get; private set; } = [];

    public string Keyword => Words is [var first, ..] ? first.ToUpperInvariant() : "";

    public string Place => Invariant($"{path}, line {number}");

    public InputException Expected(string what) =>
        new(
            $"{Place}: expected {what}, but "
                + $"{(Words is [var first, ..] ? $"found {TextFile.Quote(first)}" : "the file ends")}"
        );

    /// <summary>Takes the next line if it starts with one of the keywords, and says which.</summary>
    public string? TryTake(params string[] keywords) =>
        keywords.Contains(Keyword) ? Take("")[0].ToUpperInvariant() : null;

    public string[] Take(string what)
    {
        string[] taken = Words.Length > 0 ? Words : throw Expected(what);
        Advance();
        return taken;
    }

    /// <summary>The number that starts the next line; the rest of that line is a remark.</summary>
    public double Number(string what)
    {
        double value = TextFile.TryParseNumber(Keyword, out double parsed, decimalComma: true)
            ? parsed
            : throw Expected(what);
        Advance();
        return value;
    }

    public int Count(string what, int least, int most)
    {
        var refusal = Expected(Invariant($"{what}, from {least} to {most}"));
        return Number(what) is var count && double.IsInteger(count) && count >= least && count <= most
            ? (int)count
            : throw refusal;
    }

    /// <summary>One row of a table, which may be wrapped over several lines.</summary>
    public double[] Row(int count)
    {
        double[] row = new double[count];
        for (int filled = 0; filled < count; Advance())
        {
            if (Words.Length == 0 || filled + Words.Length > count)
                throw new InputException(
                    Invariant($"{Place}: expected a row of {count} numbers; it is cut short, or has too many")
                );
            foreach (string word in Words)
                row[filled++] = TextFile.TryParseNumber(word, out double value, decimalComma: true)
                    ? value
                    : TextFile.ParseNumber(word, Place);
        }
        return row;
    }

    private void Advance()
    {
        Words = [];
        while (Words.Length == 0 && position < text.Length)
        {
            int end = text.IndexOf('\n', position) is var found and >= 0 ? found : text.Length;
            string line = text[position..end].Trim();
            position = end + 1;
            number = number + 1;
            if (line is not ['$' or '!' or '#' or '%', ..])
                Words = line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        }
    }
}
