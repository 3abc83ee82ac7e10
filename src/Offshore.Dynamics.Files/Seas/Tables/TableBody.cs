using static System.FormattableString;

namespace Offshore.Dynamics.Files;

/// <summary>
/// Steps through a table's rows of numbers. Remarks, footnotes and repeats of the header are skipped. A header with
/// other names ends the table, since files of several years are often joined although their columns differ.
/// </summary>
internal sealed class TableBody(Table table, RowCursor cursor, int firstRow)
{
    private int firstCount;

    /// <summary>The row's number in the file.</summary>
    public int Row => cursor.Number;

    public string Place => table.Place(Row);

    /// <summary>
    /// Whether the row has fewer cells than the first, as the last row of a file that was cut off has.
    /// </summary>
    public bool IsShort => cursor.Count < firstCount;

    /// <summary>The table that follows under another header, once the rows have run out.</summary>
    public Table? Next { get; private set; }

    public ReadOnlySpan<char> this[TableColumn column] => cursor[column.Index];

    public bool MoveNext()
    {
        while (cursor.MoveNext())
        {
            if (cursor.Number < firstRow)
                continue;
            if (HoldsNumbers())
            {
                firstCount = firstCount == 0 ? Math.Min(cursor.Count, table.Columns.Count) : firstCount;
                RequireWidth();
                return true;
            }
            if (IsOtherHeader())
            {
                Next = Table.Of(cursor.FromHere(), table.Source, table.IsSpaced, table.IsKnownName);
                return false;
            }
        }
        return false;
    }

    /// <summary>NaN if the cell is blank or marked as missing in words.</summary>
    public double Number(TableColumn column)
    {
        ReadOnlySpan<char> cell = this[column];
        if (TextFile.TryParseNumber(cell, out double value, table.AllowsDecimalComma))
            return value;
        return CellText.IsMissing(cell) ? double.NaN : throw Fault(column, "a number");
    }

    public InputException Fault(TableColumn column, string expected) =>
        new(Invariant($"{Place}, column {column.Index + 1}: {TextFile.Quote(this[column])} is not {expected}"));

    /// <summary>Refuses a second table, for a reader that takes only one.</summary>
    public void RequireEnd()
    {
        if (Next is not null)
            throw new InputException($"{Place}: a second table starts here; keep one to a file");
    }

    // A row holds numbers if a cell starts like one, so that a damaged row is refused and not taken for a footnote.
    private bool HoldsNumbers()
    {
        bool first = true;
        for (int column = 0; column < cursor.Count; column++)
        {
            ReadOnlySpan<char> cell = cursor[column];
            if (cell.IsEmpty)
                continue;
            if (first && CellText.StartsRemark(cell))
                return false;
            if (cell.TrimStart("+-−.,") is [>= '0' and <= '9', ..])
                return first || !IsText();
            first = false;
        }
        return false;
    }

    // A header or a sentence may hold a number too, but has more words than the table's own rows.
    private bool IsText()
    {
        if (CellText.IsMissing(cursor[0]) || (cursor.Count == firstCount && !table.IsKnownName(cursor[0].ToString())))
            return false;
        string[] cells = cursor.ToCells();
        return firstCount > 0 && cells.Count(CellText.IsWord) > cells.Count(CellText.IsValue);
    }

    private bool IsOtherHeader()
    {
        string[] names = [.. cursor.ToCells().Select(cell => cell.TrimStart('#', '%', ' ')).Where(table.IsKnownName)];
        string[] own = [.. table.Columns.Select(column => column.Name).Where(table.IsKnownName)];
        string[] units = [.. table.Columns.Select(column => column.Below).Where(table.IsKnownName)];
        bool isRemark = CellText.StartsRemark(cursor[0]) && Math.Abs(cursor.Count - table.Columns.Count) > 2;
        return names.Length > 1 && !isRemark && !names.SequenceEqual(own) && !names.SequenceEqual(units);
    }

    private void RequireWidth()
    {
        int width = cursor.Count;
        while (width > table.Columns.Count && cursor[width - 1].IsEmpty)
            width--;
        bool tooLong = width > table.Columns.Count && !CellText.StartsRemark(cursor[table.Columns.Count]);
        bool misplaced = table.IsSpaced && width < table.Columns.Count && cursor.Copy().MoveNext();
        if (tooLong || misplaced)
        {
            throw new InputException(
                Invariant($"{Place}: the row has {width} cells, but the table has {table.Columns.Count} columns")
            );
        }
    }
}
