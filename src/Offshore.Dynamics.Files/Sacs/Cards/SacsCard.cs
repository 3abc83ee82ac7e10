using static System.FormattableString;

namespace Offshore.Dynamics.Files;

/// <summary>One line of a SACS file. Its columns count from 1, and a range includes both of its ends.</summary>
internal sealed class SacsCard(string path, int line, string keyword, string text) : DeckEntry(path, line, keyword)
{
    /// <summary>The units of its file.</summary>
    public SacsUnits Units { get; set; } = SacsUnits.English;

    /// <summary>The LOADCN card of the load case that it is in, if it is in one.</summary>
    public SacsCard? LoadCase { get; set; }

    /// <summary>The card before it, apart from comments and the bare keywords that open blocks.</summary>
    public SacsCard? Previous { get; set; }

    public char this[int column] => column <= text.Length ? text[column - 1] : ' ';

    public string Text(int first, int last) =>
        first > text.Length ? "" : text[(first - 1)..Math.Min(last, text.Length)].Trim();

    /// <summary>A name, which must be there.</summary>
    public string Name(int first, int last) =>
        Text(first, last) is { Length: > 0 } name
            ? name
            : throw Error(Invariant($"columns {first} to {last} need a name"));

    /// <summary>The names in fields of one width, which start every <paramref name="step"/> columns.</summary>
    public IEnumerable<string> Names(int first, int last, int width = 4, int step = 5)
    {
        for (int column = first; column + width - 1 <= last; column += step)
        {
            if (Text(column, column + width - 1) is { Length: > 0 } name)
                yield return name;
        }
    }

    /// <summary>A number, or null if the field is blank. An exponent may leave out its E, as in 1.00-4.</summary>
    public double? Optional(int first, int last)
    {
        string field = Text(first, last);
        if (field == "")
            return null;
        int sign = field.LastIndexOfAny(['+', '-']);
        string spelt = sign > 0 && !char.IsAsciiLetter(field[sign - 1]) ? field.Insert(sign, "e") : field;
        return TextFile.TryParseNumber(spelt, out double value) && (value == 0 || Math.Abs(value) is > 1e-30 and < 1e20)
            ? value
            : throw Error(Invariant($"{TextFile.Quote(field)} in columns {first} to {last} is not a usable number"));
    }

    /// <summary>A number; a blank is zero.</summary>
    public double Number(int first, int last) => Optional(first, last) ?? 0;

    /// <summary>A number, or null if it is blank or zero, both of which ask for the default.</summary>
    public double? Given(int first, int last) => Number(first, last) is not 0 and var value ? value : null;

    /// <summary>Three numbers in fields of one width.</summary>
    public Vector3D Vector(int first, int width) =>
        new(
            Number(first, first + width - 1),
            Number(first + width, first + 2 * width - 1),
            Number(first + 2 * width, first + 3 * width - 1)
        );

    /// <summary>Whether a flag says flooded, or null if it is blank.</summary>
    public bool? Flooding(int column) =>
        this[column] switch
        {
            ' ' => null,
            'F' => true,
            'N' => false,
            _ => throw Error(Invariant($"column {column} must be F for flooded, N or blank")),
        };
}
