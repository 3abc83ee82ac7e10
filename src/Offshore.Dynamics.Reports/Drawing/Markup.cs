using System.Globalization;
using System.Text;

namespace Offshore.Dynamics.Reports.Drawing;

/// <summary>Users' text and numbers, as they go into SVG and HTML.</summary>
internal static class Markup
{
    /// <summary>Text for an element or a quoted attribute. What XML forbids, such as a control character, becomes a space.</summary>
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

    /// <summary>So many significant digits, with no exponent between a hundred thousandth and a million million.</summary>
    public static string Number(double value, int digits = 3)
    {
        string text = (value + 0.0).ToString(FormattableString.Invariant($"G{digits}"), CultureInfo.InvariantCulture);
        return Math.Abs(value) is >= 1e-5 and < 1e12
            ? double.Parse(text, CultureInfo.InvariantCulture)
                .ToString("#,0.###############", CultureInfo.InvariantCulture)
            : text.Replace('E', 'e');
    }

    public static string Capitalised(string text) =>
        text is [var first, .. var rest] ? char.ToUpperInvariant(first) + rest : text;
}
