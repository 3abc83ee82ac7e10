namespace Offshore.Dynamics.Files;

/// <summary>Tells what kind of thing a cell holds.</summary>
internal static class CellText
{
    private static readonly string[] MissingMarks =
    [
        "MM",
        "NaN",
        "-nan",
        "NaT",
        "NA",
        "N/A",
        "#N/A",
        "<NA>",
        "n.a.",
        "null",
        "none",
        "nil",
        "missing",
        "masked",
        "ND",
        "Inf",
        "-Inf",
    ];

    /// <summary>Whether a cell is blank, or a word or a row of signs that stands for no value.</summary>
    public static bool IsMissing(ReadOnlySpan<char> cell)
    {
        if (cell.Trim("-–—*_.?/").IsEmpty)
            return true;
        foreach (string mark in MissingMarks)
        {
            if (cell.Equals(mark, StringComparison.OrdinalIgnoreCase))
                return true;
        }
        return false;
    }

    public static bool IsNumber(string cell) => TextFile.TryParseNumber(cell, out _, decimalComma: true);

    /// <summary>Whether a cell is a number, a date or a time of day.</summary>
    public static bool IsValue(string cell) =>
        IsNumber(cell) || TimeText.TryParse(cell, out _) || TimeText.TryParseClock(cell, out _);

    public static bool IsWord(string cell) => !IsMissing(cell) && !IsValue(cell);

    /// <summary>Whether a row that starts so is a remark. A spreadsheet's error, such as #N/A, is not.</summary>
    public static bool StartsRemark(ReadOnlySpan<char> cell) =>
        cell is ['#' or '!' or '%' or '$', ..] or ['/', '/', ..]
        && !(cell is ['#', _, .., '!' or '?'] && !cell.Contains(' '))
        && cell is not "#N/A";
}
