using System.Globalization;

namespace Offshore.Dynamics.Files;

/// <summary>Numbers as they are written in a sentence.</summary>
internal static class Rounded
{
    /// <summary>
    /// A number to so many significant digits, with no exponent between a hundred thousandth and a million million.
    /// </summary>
    public static string Number(double value, int digits = 3)
    {
        string text = (value + 0.0).ToString(FormattableString.Invariant($"G{digits}"), CultureInfo.InvariantCulture);
        return Math.Abs(value) is >= 1e-5 and < 1e12
            ? double.Parse(text, CultureInfo.InvariantCulture)
                .ToString("#,0.###############", CultureInfo.InvariantCulture)
            : text.Replace('E', 'e');
    }
}
