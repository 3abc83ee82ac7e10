using static System.FormattableString;

namespace Offshore.Dynamics.Files;

/// <summary>One record of a Sesam interface file. Its fields count from 0, and one that is left out is zero.</summary>
internal sealed class SesamRecord(string path, int line, string keyword) : DeckEntry(path, line, keyword)
{
    private const int NameWidth = 8;
    private const int FieldWidth = 16;
    private const int FieldsToALine = 4;

    private readonly List<double> fields = [];

    /// <summary>The first line of text, in a record that names something.</summary>
    public string? Name { get; set; }

    public int Count => fields.Count;

    public double this[int field] => field < fields.Count ? fields[field] : 0;

    public int Integer(int field) =>
        double.IsInteger(this[field]) && Math.Abs(this[field]) <= int.MaxValue
            ? (int)this[field]
            : throw Error(Invariant($"field {field + 1} must be a whole number, not {this[field]}"));

    public Vector3D Vector(int field) => new(this[field], this[field + 1], this[field + 2]);

    /// <summary>The record, which must have at least so many fields.</summary>
    public SesamRecord Holding(int count) =>
        Count >= count ? this : throw Error(Invariant($"it needs {count} fields, but has only {Count}"));

    /// <summary>Adds the numbers of one line. A line before it that was short is filled with zeros.</summary>
    public void AddLine(string text)
    {
        while (fields.Count % FieldsToALine != 0)
            fields.Add(0);
        if (text.Length <= NameWidth)
            return;
        string data = text[NameWidth..].TrimEnd();
        string[] cells = [.. data.Chunk(FieldWidth).Take(FieldsToALine).Select(cell => new string(cell))];

        // Some writers do not keep to the columns, but then they part their numbers by blanks.
        bool inColumns =
            (data.Length % FieldWidth == 0 || data.Length > FieldsToALine * FieldWidth)
            && cells.All(cell => string.IsNullOrWhiteSpace(cell) || TextFile.TryParseNumber(cell, out _));
        foreach (string cell in inColumns ? cells : data.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries))
        {
            if (string.IsNullOrWhiteSpace(cell))
                fields.Add(0);
            else if (TextFile.TryParseNumber(cell, out double value) && Math.Abs(value) <= 1e30)
                fields.Add(value);
            else
                throw Error($"{TextFile.Quote(cell.Trim())} is not a number of a usable size");
        }
    }
}
