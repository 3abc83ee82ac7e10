using System.Text.RegularExpressions;
using static System.FormattableString;

namespace Offshore.Dynamics.Files;

/// <summary>One line of a deck, split into cells as Fortran would, without its comment.</summary>
internal sealed partial class DeckLine
{
    private readonly string path;
    private readonly string text;
    private readonly int number;

    public DeckLine(string path, int number, string text)
    {
        this.path = path;
        this.number = number;
        this.text = text;
        IsRule = RulePattern().IsMatch(text);
        Cells = IsRule
            ? []
            : [.. CellPattern().Matches(text).Select(match => match.Value).TakeWhile(cell => !StartsComment(cell))];
    }

    private DeckLine(DeckLine line, string[] cells)
    {
        path = line.path;
        number = line.number;
        text = line.text;
        Cells = cells;
    }

    public string[] Cells { get; }

    /// <summary>Whether it is one of the rules that part a deck's sections.</summary>
    public bool IsRule { get; }

    public string Place => Invariant($"{path}, line {number}");

    public bool HasDecimalComma => DecimalCommaPattern().IsMatch(text.Split(['!', '#', '['])[0].Split(" - ")[0]);

    public static bool IsNumber(string cell) => TextFile.TryParseNumber(cell, out _);

    public DeckLine First(int count) => new(this, Cells[..count]);

    public string Text(int column) =>
        column < Cells.Length
            ? Cells[column].Trim('"', '\'', '“', '”')
            : throw Error(Invariant($"column {column + 1} is missing"));

    public bool Is(int column, string word) =>
        column < Cells.Length && Text(column).Equals(word, StringComparison.OrdinalIgnoreCase);

    public double Number(int column = 0)
    {
        double value = TextFile.ParseNumber(Text(column), Place);
        return Math.Abs(value) <= 1e30 ? value : throw Error($"{TextFile.Quote(Text(column))} is too large");
    }

    public int Integer(int column = 0) =>
        Number(column) is var value && double.IsInteger(value) && Math.Abs(value) <= int.MaxValue
            ? (int)value
            : throw Error($"{TextFile.Quote(Text(column))} is not a whole number");

    public bool Flag(int column = 0) =>
        Text(column).Trim('.').ToUpperInvariant() switch
        {
            "T" or "TRUE" or "1" => true,
            "F" or "FALSE" or "0" => false,
            _ => throw Error($"{TextFile.Quote(Text(column))} is neither true nor false, 1 nor 0"),
        };

    public Vector3D Vector(int column) => new(Number(column), Number(column + 1), Number(column + 2));

    /// <summary>The row, which must have one of these numbers of columns. Words after them are a remark.</summary>
    public DeckLine WithColumns(string what, params int[] counts)
    {
        int lastNumber = Array.FindLastIndex(Cells, IsNumber);
        foreach (int count in counts.OrderDescending())
        {
            if (count == Cells.Length || (count < Cells.Length && count > lastNumber && !counts.Contains(Cells.Length)))
                return First(count);
        }
        throw Error(Invariant($"{what} takes {string.Join(" or ", counts)} columns, not {Cells.Length}"));
    }

    /// <summary>The row of another table that this row names.</summary>
    public T Find<T>(int column, IReadOnlyDictionary<int, T> table, string kind) =>
        table.TryGetValue(Integer(column), out T? found)
            ? found
            : throw Error(Invariant($"there is no {kind} {Integer(column)}"));

    /// <summary>Makes a part of the model, so that its own checks name this line.</summary>
    public T Make<T>(Func<T> make)
    {
        try
        {
            return make();
        }
        catch (InputException fault) when (!fault.Message.StartsWith(path, StringComparison.Ordinal))
        {
            throw new InputException($"{Place}: {fault.Message}", fault);
        }
    }

    public InputException Error(string cause) => new($"{Place}: {cause}");

    public InputException DecimalCommaError() =>
        Error("decimals need a point, not a comma; between two values, put a space");

    /// <summary>The line with its cells in the opposite order.</summary>
    public DeckLine Reversed() => new(this, [.. Enumerable.Reverse(Cells)]);

    public AnalysisWarning NotModelled(string what) => new("not-modelled", $"{Place}: {what}");

    public AnalysisWarning Unused(string what) => new("unused-input", $"{Place}: {what}");

    private static bool StartsComment(string cell) =>
        cell[0] is '!' or '#' or '%' or '[' or '(' || cell is "-" or "–" or "—";

    [GeneratedRegex("""["“][^"”]*["”]|'[^']*'|!|[^\s,;!]+""")]
    private static partial Regex CellPattern();

    [GeneratedRegex(@"^\s*[-=–—]{2}")]
    private static partial Regex RulePattern();

    [GeneratedRegex(@"(^|[\s;])[-+−]?\d+,\d+([eEdD][-+]?\d+)?([\s;]|,\s|$)")]
    private static partial Regex DecimalCommaPattern();
}
