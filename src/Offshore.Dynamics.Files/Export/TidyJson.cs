using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Offshore.Dynamics.Files;

/// <summary>
/// Lays JSON out to be read and compared: a joint, a member or a table's row to a line. Keys whose value is null are
/// left out.
/// </summary>
internal static class TidyJson
{
    private const int LongestInline = 120;

    public static string Format(JsonNode root)
    {
        var text = new StringBuilder();
        Append(text, root, 0, inline: false);
        return text.Append('\n').ToString();
    }

    private static void Append(StringBuilder text, JsonNode? node, int depth, bool inline)
    {
        if (node is not (JsonObject or JsonArray))
        {
            text.Append(Scalar(node));
            return;
        }
        KeyValuePair<string, JsonNode?>[] items = node is JsonObject fields
            ? [.. fields.Where(field => field.Value is not null)]
            : [.. node.AsArray().Select(item => KeyValuePair.Create("", item))];
        inline = inline || items.Length == 0 || (depth > 0 && FitsOneLine(node, items, depth));
        text.Append(node is JsonObject ? '{' : '[');
        for (int i = 0; i < items.Length; i++)
        {
            text.Append(
                i == 0 ? ""
                : inline ? ", "
                : ","
            );
            if (!inline)
                text.Append('\n').Append(' ', 2 * depth + 2);
            if (node is JsonObject)
                text.Append(Quoted(items[i].Key)).Append(": ");
            Append(text, items[i].Value, depth + 1, inline);
        }
        if (!inline)
            text.Append('\n').Append(' ', 2 * depth);
        text.Append(node is JsonObject ? '}' : ']');
    }

    // Near the top, whatever holds lists or objects is opened. Below, only what is long and holds tables.
    private static bool FitsOneLine(JsonNode node, KeyValuePair<string, JsonNode?>[] items, int depth)
    {
        int nested = items.Count(item => item.Value is JsonObject or JsonArray);
        if (nested == 0)
            return depth > 1 || node is JsonObject || items[0].Value?.GetValueKind() != JsonValueKind.String;
        if (depth == 1 || (depth == 2 && nested == items.Length))
            return false;
        if (
            node is JsonObject
            && items.All(item =>
                item.Value is JsonValue
                || (item.Value is JsonArray { Count: <= 6 } list && list.All(one => one is JsonValue))
            )
        )
            return true;
        var line = new StringBuilder();
        Append(line, node, depth, inline: true);
        return line.Length <= LongestInline;
    }

    private static string Scalar(JsonNode? node) =>
        node?.GetValueKind() switch
        {
            null => "null",
            JsonValueKind.String => Quoted(node.GetValue<string>()),
            JsonValueKind.True => "true",
            JsonValueKind.False => "false",
            _ when node.AsValue().TryGetValue(out double number) => Number(number),
            _ when node.AsValue().TryGetValue(out int whole) => Number(whole),
            _ => node.ToJsonString(),
        };

    // The shortest form that reads back to the same bits: 2.1e11 for 210000000000.
    private static string Number(double value)
    {
        string plain = value.ToString("R", CultureInfo.InvariantCulture);
        string scientific = value.ToString("0.##############e0", CultureInfo.InvariantCulture);
        return !double.IsFinite(value) ? "null"
            : plain.Length > 7
            && scientific.Length < plain.Length - 1
            && double.Parse(scientific, CultureInfo.InvariantCulture) == value
                ? scientific
            : plain.Replace('E', 'e');
    }

    private static string Quoted(string text) => $"\"{JavaScriptEncoder.UnsafeRelaxedJsonEscaping.Encode(text)}\"";
}
