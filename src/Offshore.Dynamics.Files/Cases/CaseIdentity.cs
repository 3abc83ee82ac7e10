using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using static System.FormattableString;

namespace Offshore.Dynamics.Files;

/// <summary>
/// A digest of what a case says, and of the files that it names; not of its layout, comments, title or order of keys.
/// Saved parts hold it, so it must never change.
/// </summary>
internal static class CaseIdentity
{
    private static readonly string[] ForPeople = ["$SCHEMA", "FORMATVERSION", "NAME", "DESCRIPTION", "LEFTOUT"];

    /// <summary>
    /// Of a case that has been read, so that its nodes know which of them are files and which keys are the user's
    /// names.
    /// </summary>
    public static string Of(CaseNode root)
    {
        var text = new StringBuilder();
        Append(text, root, ForPeople);
        return Digest(Encoding.UTF8.GetBytes(text.ToString()));
    }

    private static void Append(StringBuilder text, CaseNode node, string[] ignored)
    {
        if (!node.IsObject && !node.IsList)
        {
            text.Append(
                node.NamedFile is { } path
                    ? $"<{Content(path)}>"
                    : node.Value switch
                    {
                        string word => Counted(word),
                        double number => BitConverter
                            .DoubleToInt64Bits(number + 0.0)
                            .ToString("x16", CultureInfo.InvariantCulture),
                        bool flag => flag ? "true" : "false",
                        _ => "null",
                    }
            );
            return;
        }
        IEnumerable<(string Key, CaseNode Node)> items = !node.HasFixedKeys
            ? node.Items.Select(item => (item.Key, item))
            : node
                .Items.Where(item => !item.IsNull)
                .Select(item => (Key: item.Key.ToUpperInvariant(), item))
                .Where(item => !ignored.Contains(item.Key))
                .OrderBy(item => item.Key, StringComparer.Ordinal);
        text.Append(node.IsList ? '[' : '{');
        foreach ((string key, CaseNode item) in items)
        {
            Append(text.Append(Counted(key)), item, []);
            text.Append(',');
        }
        text.Append(node.IsList ? ']' : '}');
    }

    private static string Content(string path) =>
        string.Join(' ', NdbcReader.CompanionsOf(path).Prepend(path).Select(file => Digest(TextFile.ReadBytes(file))));

    private static string Counted(string text) => Invariant($"{text.Length}:{text}");

    private static string Digest(byte[] bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes));
}
