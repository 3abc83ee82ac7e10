using System.Text.Json;
using static System.FormattableString;

namespace Offshore.Dynamics.Files;

/// <summary>
/// A value in a case file, which knows its place and whether it has been read. Keys match in any letter case; users'
/// names do not.
/// A null stands for a key left out.
/// </summary>
/// <param name="parent">What holds it; null for the root.</param>
/// <param name="key">Its key; null in a list; the file's name for the root.</param>
/// <param name="line">Where it starts.</param>
/// <param name="kind">Its first token.</param>
/// <param name="value">A string, a double, a bool or null.</param>
internal sealed class CaseNode(CaseNode? parent, string? key, int line, JsonTokenType kind, object? value)
{
    private const string Placed = "placed";
    private List<CaseNode>? children;
    private bool isRead;

    public string Key => key ?? "";

    /// <summary>The whole case.</summary>
    public CaseNode Root => parent?.Root ?? this;

    public bool IsList => kind == JsonTokenType.StartArray;

    public bool IsObject => kind == JsonTokenType.StartObject;

    public bool IsText => kind == JsonTokenType.String;

    public bool IsNull => kind == JsonTokenType.Null;

    public object? Value => value;

    public IReadOnlyList<CaseNode> Items => Children;

    /// <summary>Once read: whether its keys are the format's, and not the user's names.</summary>
    public bool HasFixedKeys { get; private set; }

    /// <summary>Once read: the file that it names, if it names one.</summary>
    public string? NamedFile { get; private set; }

    private List<CaseNode> Children => children ??= [];

    private string Source => parent?.Source ?? Key;

    private string Place =>
        parent is null ? ""
        : key is null
            ? Invariant(
                $"{parent.Place}[{(parent.Children.IndexOf(this) is >= 0 and var index ? index : parent.Children.Count)}]"
            )
        : $"{parent.Place}{(parent.Place == "" ? "" : ".")}{TextFile.Quote(key)[1..^1]}";

    /// <summary>The value of a key that must be there.</summary>
    public CaseNode this[string name] => Find(name) ?? throw Fault($"'{name}' is missing");

    public void Add(CaseNode child) => Children.Add(child);

    public CaseNode? Find(string name)
    {
        foreach (CaseNode child in Expect(IsObject, "an object, { … }").Children)
        {
            if (child.Key.Equals(name, StringComparison.OrdinalIgnoreCase))
            {
                child.isRead = true;
                return child.IsNull ? null : child;
            }
        }
        return null;
    }

    public T? Optional<T>(string name, Func<CaseNode, T> read)
        where T : class => Find(name) is { } child ? child.Checked(() => read(child)) : null;

    /// <summary>
    /// Reads an object that may hold <paramref name="keys"/>. One that <paramref name="read"/> passes over is refused.
    /// </summary>
    public T Object<T>(string[] keys, Func<T> read)
    {
        HasFixedKeys = true;
        if (!IsObject)
            throw Fault($"must be an object, {{ … }}, not {Shown}. The keys here are: {string.Join(", ", keys)}");
        var seen = new bool[keys.Length];
        foreach (CaseNode child in Children)
        {
            int index = Array.FindIndex(keys, known => known.Equals(child.Key, StringComparison.OrdinalIgnoreCase));
            if (index < 0)
                throw child.Fault(
                    $"unknown key{KeyHints.For(child.Key, keys)} The keys here are: {string.Join(", ", keys)}"
                );
            seen[index] = !seen[index] ? true : throw child.Fault("this key is given twice");
        }
        T result = Checked(read);
        if (Children.Find(child => !child.isRead && !child.IsNull) is not { } unused)
            return result;
        IEnumerable<string> used = Children
            .Where(child => child.isRead)
            .Select(child =>
                child.Key.Equals("type", StringComparison.OrdinalIgnoreCase) ? $"type {child.Shown}" : child.Key
            );
        throw unused.Fault($"this key does not apply together with {string.Join(", ", used)}");
    }

    /// <summary>Reads an object whose keys are the user's names, in order.</summary>
    public T[] Named<T>(Func<CaseNode, T> read)
    {
        var seen = new HashSet<string>(StringComparer.Ordinal);
        return
        [
            .. Expect(IsObject, "an object keyed by name, { \"name\": … }")
                .Children.Select(child =>
                    string.IsNullOrWhiteSpace(child.Key) ? throw child.Fault("a name must not be empty")
                    : seen.Add(child.Key) ? child.Checked(() => read(child))
                    : throw child.Fault("this name is given twice")
                ),
        ];
    }

    public T[] List<T>(Func<CaseNode, T> read) =>
        [.. Expect(IsList, "a list, [ … ]").Children.Select(child => child.Checked(() => read(child)))];

    public T[] OneOrMany<T>(Func<CaseNode, T> read) => IsList ? List(read) : [read(this)];

    /// <summary>Reads an object that has one item, or a list of them, under each name.</summary>
    public T[] ManyNamed<T>(Func<CaseNode, string> name, Func<CaseNode, string, T> read) =>
        [
            .. Named(entry => name(entry) is var known ? entry.OneOrMany(one => read(one, known)) : [])
                .SelectMany(all => all),
        ];

    public string Text() => (string)Expect(IsText, "text in double quotes").Value!;

    /// <summary>
    /// A file that the case names, relative to the case's own folder. A backslash parts folders on every system.
    /// </summary>
    public string FilePath(string? folder) =>
        folder is null
            ? throw Fault("a case that is parsed from text can name a file only if it is given a folder")
            : NamedFile = Path.Combine(
                folder,
                Require.Name(Text(), "the file's path").Replace('\\', Path.DirectorySeparatorChar)
            );

    public bool Flag() => (bool)Expect(value is bool, "true or false").Value!;

    public double Number() =>
        value is double number && !double.IsFinite(number)
            ? throw Fault("the number is too large")
            : (double)Expect(value is double, IsText ? "a number, without quotes or a unit" : "a number").Value!;

    public int Integer() =>
        Number() is var number && double.IsInteger(number) && Math.Abs(number) <= int.MaxValue
            ? (int)number
            : throw Fault($"must be a whole number up to 2147483647, not {Shown}");

    public double[] Numbers() => List(item => item.Number());

    /// <summary>A list of a fixed length, whose items <paramref name="names"/> names.</summary>
    public double[] Numbers(params string[] names) =>
        IsList && Children.Count == names.Length
            ? Numbers()
            : throw Fault(Invariant($"must be {names.Length} numbers, [{string.Join(", ", names)}], not {Shown}"));

    public Vector3D Vector() => Numbers("x", "y", "z") is var v ? new Vector3D(v[0], v[1], v[2]) : default;

    /// <summary>One of <paramref name="words"/>, as it is spelt there.</summary>
    public string Keyword(params string[] words) =>
        Array.Find(words, word => Keywords.Match(word, Text()))
        ?? throw Fault(
            $"unknown choice {Shown}{KeyHints.For(Text(), words)} The choices are: {string.Join(", ", words)}"
        );

    public T Keyword<T>()
        where T : struct, Enum
    {
        T[] choices = Enum.GetValues<T>();
        string[] words = Array.ConvertAll(choices, choice => Keywords.Of(choice));
        return choices[Array.IndexOf(words, Keyword(words))];
    }

    /// <summary>What this name, or this entry's key, refers to.</summary>
    public T Lookup<T>(string what, IReadOnlyDictionary<string, T> known, bool byKey = false) =>
        (byKey ? Key : Text()) is var name && known.TryGetValue(name, out T? found)
            ? found
            : throw Fault(Require.Unknown(what, name, known.Keys).Message);

    /// <summary>Gives this place to a refusal that comes from the library.</summary>
    public T Checked<T>(Func<T> make)
    {
        try
        {
            return make();
        }
        catch (InputException fault) when (!fault.Data.Contains(Placed))
        {
            throw Fault(
                MissingOption.OptionOf(fault) is { } option ? $"{fault.Message} (the key '{option}')" : fault.Message,
                fault
            );
        }
    }

    public InputException Fault(string cause, Exception? inner = null) =>
        new(Invariant($"{Source}, line {line}{(parent is null ? "" : ", ")}{Place}: {cause}"), inner)
        {
            Data = { [Placed] = true },
        };

    private string Shown =>
        value switch
        {
            string text => TextFile.Quote(text),
            bool flag => flag ? "true" : "false",
            double number => Invariant($"{number}"),
            _ => IsList ? Invariant($"a list of {Children.Count}")
            : IsObject ? "an object"
            : "null",
        };

    private CaseNode Expect(bool holds, string what) => holds ? this : throw Fault($"must be {what}, not {Shown}");
}
