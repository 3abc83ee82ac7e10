using static System.FormattableString;

namespace Offshore.Dynamics.Files;

/// <summary>The records of a Sesam interface file, its units, and what has been left out of it.</summary>
internal sealed class SesamFile
{
    private readonly List<SesamRecord> records = [];
    private readonly ILookup<string, SesamRecord> byKeyword;
    private readonly Dictionary<string, Dictionary<int, SesamRecord>> tables = [];

    public SesamFile(string path, SesamUnits? units)
    {
        Split(path, TextFile.Read(path));
        byKeyword = records.ToLookup(record => record.Keyword);
        if (!byKeyword.Contains("GCOORD"))
            throw new InputException($"{path}: this is not a Sesam model: it has no GCOORD record");
        if (Take("IDENT").ElementAtOrDefault(1) is { } second)
            throw second.Error("the file holds several superelements: give a model that is meshed as one");
        if (records[^1].Keyword != "IEND")
            Notes.Add(records[^1], "the file ends without IEND: if it was cut short, parts or loads are missing");
        (Length, Force) = ReadUnits(path, units);
    }

    public Omissions Notes { get; } = new();

    public IReadOnlyList<SesamRecord> Records => records;

    /// <summary>Whether it holds the results of an analysis, as a .SIF file does.</summary>
    public bool HasResults => records.Exists(record => IsResult(record.Keyword));

    /// <summary>Its unit of length, in m.</summary>
    public double Length { get; }

    /// <summary>Its unit of force, in N.</summary>
    public double Force { get; }

    /// <summary>Its unit of mass, in kg.</summary>
    public double Mass => Force / Length;

    public static bool IsResult(string keyword) => keyword[0] == 'R';

    /// <summary>Every record of a kind, which then counts as used.</summary>
    public IEnumerable<SesamRecord> Take(string keyword)
    {
        foreach (SesamRecord record in byKeyword[keyword])
            record.IsUsed = true;
        return byKeyword[keyword];
    }

    /// <summary>The record of a kind that has a number, or null.</summary>
    public SesamRecord? Find(string keyword, int number)
    {
        if (!tables.TryGetValue(keyword, out Dictionary<int, SesamRecord>? table))
        {
            int field = keyword is "GNODE" or "GELMNT1" || keyword.StartsWith("TD", StringComparison.Ordinal) ? 1 : 0;
            table = [];
            foreach (SesamRecord record in Take(keyword))
            {
                if (!table.TryAdd(record.Integer(field), record))
                    throw record.Error(Invariant($"number {record.Integer(field)} is given twice"));
            }
            tables[keyword] = table;
        }
        return table.GetValueOrDefault(number);
    }

    /// <summary>The record that another refers to.</summary>
    public SesamRecord Get(string keyword, int number, SesamRecord from) =>
        Find(keyword, number) ?? throw from.Error(Invariant($"there is no {keyword} record for number {number}"));

    private static (double Length, double Force) SizesOf(SesamUnits units) =>
        Require.Defined(units, "the units") switch
        {
            SesamUnits.MetreKilonewton => (1, 1e3),
            SesamUnits.MetreMeganewton => (1, 1e6),
            SesamUnits.MillimetreNewton => (1e-3, 1),
            SesamUnits.InchPound => (0.0254, 4.4482216152605),
            SesamUnits.FootKip => (0.3048, 4448.2216152605),
            _ => (1, 1),
        };

    private (double Length, double Force) ReadUnits(string path, SesamUnits? given)
    {
        if (Take("UNITS").FirstOrDefault() is not { } record)
        {
            return SizesOf(
                given ?? throw MissingOption.Fault("units", $"{path}: the file does not say its units: give them")
            );
        }
        double length = record.Make(() => Require.Between(record[2], 1e-6, 1e3, "the unit of length in metres"));
        double force = record.Make(() => Require.Between(record[3], 1e-6, 1e9, "the unit of force in newtons"));
        if (given is not { } units)
            return (length, force);
        (double Length, double Force) sizes = SizesOf(units);
        return Math.Abs(sizes.Length / length - 1) + Math.Abs(sizes.Force / force - 1) < 1e-5
            ? sizes
            : throw record.Error(Invariant($"the file's units are {length:G6} m and {force:G6} N, not those given"));
    }

    private void Split(string path, string text)
    {
        using var reader = new StringReader(text);
        var results = new HashSet<string>();
        SesamRecord? open = null;
        int textLines = 0;
        for (int number = 1; reader.ReadLine() is { } line; number++)
        {
            if (textLines > 0)
            {
                open!.Name ??= line.Trim();
                textLines--;
                continue;
            }
            if (string.IsNullOrWhiteSpace(line))
                continue;
            string keyword = line[..Math.Min(line.Length, 8)].Trim();
            if (keyword == "")
            {
                open?.AddLine(line);
                continue;
            }
            if (!char.IsAsciiLetterUpper(keyword[0]) || !keyword.All(char.IsAsciiLetterOrDigit))
            {
                throw new InputException(
                    Invariant($"{path}, line {number}: {TextFile.Quote(keyword)} is not the name of a Sesam record")
                );
            }

            // Results can be most of a file, and are only named.
            open = IsResult(keyword) ? null : new SesamRecord(path, number, keyword);
            if (open is null)
            {
                if (results.Add(keyword))
                    records.Add(new SesamRecord(path, number, keyword));
                continue;
            }
            if (records.Count >= DeckEntry.MostEntries)
                throw open.Error(Invariant($"the model has more than the limit of {DeckEntry.MostEntries} records"));
            records.Add(open);
            open.AddLine(line);
            textLines =
                keyword is "DATE" or "TEXT" ? open.Integer(2)
                : keyword[0] == 'T' && keyword != "TEMP" ? open.Integer(2) / 100 + open.Integer(3) / 100
                : 0;
        }
    }
}
