using System.Text;

namespace Offshore.Dynamics.Reports.Drawing;

/// <summary>Users' text and numbers, as they go into SVG and HTML.</summary>
internal static class Markup
{
    /// <summary>
    /// Text for an element or a quoted attribute. What XML forbids, such as a control character, becomes a space.
    /// </summary>
    public static string Escape(string text) =>
        Clean(text)
            .Replace("&", "&amp;", StringComparison.Ordinal)
            .Replace("<", "&lt;", StringComparison.Ordinal)
            .Replace(">", "&gt;", StringComparison.Ordinal)
            .Replace("\"", "&quot;", StringComparison.Ordinal);

    /// <summary>One line of well-formed text.</summary>
    public static string Clean(string text) =>
        string.Concat(
            text.EnumerateRunes()
                .Select(rune => Rune.IsControl(rune) || rune.Value is 0xFFFE or 0xFFFF ? " " : rune.ToString())
        );

    public static string Number(double value, int digits = 3) => Files.Rounded.Number(value, digits);

    public static string Capitalised(string text) =>
        text is [var first, .. var rest] ? char.ToUpperInvariant(first) + rest : text;
}
