namespace Offshore.Dynamics.Files;

/// <summary>Steps through a worksheet.</summary>
internal sealed class SheetCursor(Sheet sheet, int next = 0) : RowCursor
{
    public override int Count => sheet.Rows[next - 1].Cells.Length;

    public override ReadOnlySpan<char> this[int column] => sheet.Rows[next - 1][column];

    public override bool MoveNext()
    {
        if (next == sheet.Rows.Count)
            return false;
        Number = sheet.Rows[next].Number;
        next++;
        return true;
    }

    public override RowCursor FromHere() => new SheetCursor(sheet, next - 1);

    public override RowCursor Copy() => new SheetCursor(sheet, next);
}
