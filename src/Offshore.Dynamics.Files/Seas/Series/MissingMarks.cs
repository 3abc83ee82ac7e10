namespace Offshore.Dynamics.Files;

/// <summary>The numbers that stand for a missing value.</summary>
internal static class MissingMarks
{
    /// <summary>
    /// Whether a number is a row of nines, such as 99.0 or -999.9, or a fill value of a binary format.
    /// </summary>
    public static bool IsMark(double value)
    {
        double size = Math.Abs(value);
        return double.IsNaN(value)
            || size >= 9999
            || size is 99 or (>= 99.89 and < 100) or (>= 999 and < 1000) or 327.67 or 327.68
            || value is -1 or -9 or (<= -9.89 and > -10);
    }

    public static bool IsMark(string cell) =>
        TextFile.TryParseNumber(cell, out double value, decimalComma: true) && IsMark(value);
}
