using System.Text.RegularExpressions;
using static System.FormattableString;

namespace Offshore.Dynamics.Files;

/// <summary>A row of trimmed cells, whose numbers have decimal points. Past its end the cells are blank.</summary>
internal sealed partial record SheetRow(string Source, int Number, string[] Cells)
{
    public string Place => Invariant($"{Source}, row {Number}");

    public string this[int column] => column >= 0 && column < Cells.Length ? Cells[column] : "";

    /// <summary>
    /// Numbers that the wrong delimiter joins count too, so that such a row is never passed over as text.
    /// </summary>
    public bool HasNumbers =>
        Cells.Any(cell => TextFile.TryParseNumber(cell.TrimEnd('%'), out _) || Digits().IsMatch(cell));

    public bool IsComment =>
        Array.Find(Cells, cell => cell.Length > 0) is ['#' or '!', ..] first && !SpreadsheetError().IsMatch(first);

    public string PlaceOf(int column) => Invariant($"{Place}, column {column + 1}");

    [GeneratedRegex(@"^[-+]?\.?\d[-+\d.eE%]*[,;\s][-+\d.,;eE%\s]*$")]
    private static partial Regex Digits();

    [GeneratedRegex("^#([A-Z][A-Z/0_]+[!?]?|#+)$")]
    private static partial Regex SpreadsheetError();
}

/// <summary>The rows that are not blank in a delimited file or a worksheet. The source names it in messages.</summary>
internal sealed record Sheet(string Source, string Name, IReadOnlyList<SheetRow> Rows)
{
    public const int MostBytes = 32 << 20;
    public const int MostCells = 5_000_000;

    /// <summary>Between spaces a blank cell leaves no trace, and the cells after it move left.</summary>
    public bool LosesBlanks { get; init; }

    /// <summary>In a workbook a percent sign is only a format: 0.05 and 5% are the same number.</summary>
    public bool IsWorksheet { get; init; }

    /// <summary>The first cell, such as C5, that matters and holds a formula with no stored value.</summary>
    public string? UnsavedFormula { get; init; }

    /// <summary>Refuses a sheet in which a formula would be read as a blank.</summary>
    public void RequireValues()
    {
        if (UnsavedFormula is not null)
        {
            throw new InputException(
                $"{Source}, cell {UnsavedFormula}: the formula has no stored value; "
                    + "open the workbook in a spreadsheet, recalculate it and save it"
            );
        }
    }

    public static InputException TooLarge(string source) =>
        new(Invariant($"{source}: a table may have at most {MostCells} cells and {MostBytes >> 20} MB"));
}
