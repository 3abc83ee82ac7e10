using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using static System.FormattableString;

namespace Offshore.Dynamics.Files;

/// <summary>Turns JSON as people write it into <see cref="CaseNode"/>s that know their lines.</summary>
internal sealed partial class CaseSyntax
{
    public const int Deepest = 16;
    public const int MostValues = 5_000_000;
    private readonly byte[] bytes;
    private readonly string source;
    private int line = 1;
    private int counted;
    private int values;

    private CaseSyntax(string text, string source)
    {
        bytes = Encoding.UTF8.GetBytes(text);
        this.source = source;
    }

    public static CaseNode Parse(string text, string source)
    {
        if (text.Length > CaseFile.MostBytes)
            throw new InputException(
                Invariant($"{source}: the text is larger than the limit of {CaseFile.MostBytes >> 20} MB")
            );
        text = text.TrimStart('\uFEFF').Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
        if (string.IsNullOrWhiteSpace(text))
            throw new InputException($"{source}: it is empty");
        try
        {
            return new CaseSyntax(text, source).ReadAll();
        }
        catch (JsonException)
        {
            var mended = new CaseSyntax(Tokens().Replace(text, Mend), source);
            try
            {
                return mended.ReadAll();
            }
            catch (JsonException fault)
            {
                throw mended.Explain(fault);
            }
        }
    }

    // Strings are matched only to pass over them.
    [GeneratedRegex(
        """
            "(?>[^"\\\n]+|\\.)*"?|(?<blank>//.*|/\*(?s:.*?)\*/|[\p{Zs}-[ ]])|/\*(?s:.*)|(?<number>[-+\u2212.0-9][-+\u2212.0-9A-Za-z]*)
            """
    )]
    private static partial Regex Tokens();

    // Odd spaces go, and so do comments, which the reader does not take before a colon.
    // 2.1D11, .5, 5. and +5 are numbers. A leading zero stays a fault, since it is how 1,000 and 2,05 show themselves.
    private static string Mend(Match token) =>
        token.Groups["blank"].Success ? " " + new string('\n', token.ValueSpan.Count('\n'))
        : token.Groups["number"].Success
        && token.ValueSpan is not ['0', >= '0' and <= '9', ..]
        && TextFile.TryParseNumber(token.ValueSpan, out double value)
            ? value.ToString("R", CultureInfo.InvariantCulture)
        : token.Value;

    private CaseNode ReadAll()
    {
        var options = new JsonReaderOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };
        var reader = new Utf8JsonReader(bytes, options);
        reader.Read();
        CaseNode root = ReadValue(ref reader, null, source);
        reader.Read();
        return root;
    }

    private CaseNode ReadValue(ref Utf8JsonReader reader, CaseNode? parent, string? key)
    {
        line += bytes.AsSpan(counted, (int)reader.TokenStartIndex - counted).Count((byte)'\n');
        counted = (int)reader.TokenStartIndex;
        if (++values > MostValues)
            throw new InputException(Invariant($"{source}: it holds more than the limit of {MostValues:N0} values"));
        object? value = reader.TokenType switch
        {
            JsonTokenType.String => ReadString(ref reader),
            JsonTokenType.Number => reader.TryGetDouble(out double number) ? number : double.PositiveInfinity,
            JsonTokenType.True or JsonTokenType.False => reader.GetBoolean(),
            _ => null,
        };
        var node = new CaseNode(parent, key, line, reader.TokenType, value);
        if (reader.TokenType is not (JsonTokenType.StartObject or JsonTokenType.StartArray))
            return node;
        if (reader.CurrentDepth >= Deepest)
            throw node.Fault(Invariant($"this is nested deeper than the limit of {Deepest} levels"));
        while (reader.Read() && reader.TokenType is not (JsonTokenType.EndObject or JsonTokenType.EndArray))
        {
            string? name = reader.TokenType == JsonTokenType.PropertyName ? ReadString(ref reader) : null;
            if (name is not null)
                reader.Read();
            node.Add(ReadValue(ref reader, node, name));
        }
        return node;
    }

    private string ReadString(ref Utf8JsonReader reader)
    {
        try
        {
            return reader.GetString()!;
        }
        catch (InvalidOperationException fault)
        {
            throw new InputException(
                Invariant($"{source}, line {line}: a \\u escape here or just below is half of a character"),
                fault
            );
        }
    }

    private InputException Explain(JsonException fault)
    {
        int start = 0;
        for (long passed = 0; passed < fault.LineNumber; passed++)
            start += bytes.AsSpan(start).IndexOf((byte)'\n') + 1;
        int at = (int)Math.Min(start + (fault.BytePositionInLine ?? 0), bytes.Length);
        string before = Encoding.UTF8.GetString(bytes.AsSpan(Math.Max(start, at - 20)..at));
        string after = Encoding.UTF8.GetString(bytes.AsSpan(at, Math.Min(20, bytes.Length - at))).Split('\n')[0];
        string cause = (before, after) switch
        {
            _ when values == 0 => "this is not a case file, which is JSON and starts with {",
            _ when bytes.AsSpan(at).Trim(" \t\n"u8).Length <= 1
                    && bytes.AsSpan().Count((byte)'{') > bytes.AsSpan().Count((byte)'}') =>
                "the file ends before its last } is closed",
            ([.., >= '0' and <= '9', ','], [>= '0' and <= '9', ..])
            or ([.., >= '0' and <= '9', ',', '0'], [>= '0' and <= '9', ..]) =>
                "write a number with a decimal point, and without commas",
            (_, ['\'' or '“' or '”' or '‘' or '’' or '„', ..]) => "keys and text go in straight double quotes",
            (_, ['N', 'a', 'N', ..] or ['I', 'n', 'f', ..]) => "a number must be finite",
            (_, ['#' or '!', ..]) => "a comment starts with //",
            ([.., '\\'], _) => "in text, write a backslash twice, or use /",
            _ when fault.Message.Contains("after a value", StringComparison.Ordinal) =>
                "a comma or a closing bracket is missing before this",
            _ => "this is not valid JSON: " + fault.Message.Split(" LineNumber:")[0],
        };
        return new InputException(
            Invariant(
                $"{source}, line {fault.LineNumber + 1}, near {TextFile.Quote((before + after).Trim())}: {cause}"
            ),
            fault
        );
    }
}
