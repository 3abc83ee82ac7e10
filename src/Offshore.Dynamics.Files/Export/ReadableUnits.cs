using System.Collections.Immutable;

namespace Offshore.Dynamics.Files;

/// <summary>
/// Puts a table in the units that people read, such as MN m, mm and t. Files keep SI and every digit.
/// </summary>
internal static class ReadableUnits
{
    /// <summary>How many significant digits a scaled number keeps.</summary>
    private const int Digits = 4;

    public static ResultTable ForPeople(this ResultTable table)
    {
        Column[] columns = [.. table.Columns];
        Cell[][] rows = [.. table.Rows.Select(row => row.ToArray())];
        for (int at = 0; at < columns.Length; at++)
            columns[at] = ScaleColumn(columns[at], at, rows);
        if (table.IndexOf("unit") is >= 0 and var unit)
            ScaleRows(table.Columns, columns, unit, rows);
        return new ResultTable(table.Key, table.Title, columns, rows).Showing(table.ShownRows);
    }

    /// <summary>A column that states no unit and no rounding of its own is in the unit of each row.</summary>
    public static bool IsInRowUnit(Column column) => column is { Unit: null, Format: null };

    /// <summary>
    /// Forces, stresses and masses take the prefix of the largest. Lengths stay as the table has them.
    /// </summary>
    private static Column ScaleColumn(Column column, int at, Cell[][] rows)
    {
        double largest = rows.Select(row => Math.Abs(row[at].Number ?? 0)).DefaultIfEmpty().Max();
        if (column.Unit is null || largest < 1e4)
            return column;
        Scale scale = Scale.For(column.Unit, largest);
        if (scale.Factor == 1)
            return column;
        foreach (Cell[] row in rows)
            row[at] = Times(row[at], scale.Factor);

        // Whole numbers were rounded so as to hide what is negligible beside the largest, and they still are.
        int decimals = Math.Max(0, Digits - 1 - (int)Math.Floor(Math.Log10(largest * scale.Factor)));
        string? format = column.Format is "N0" or "F0" ? FormattableString.Invariant($"N{decimals}") : null;
        return column with { Unit = scale.Unit, Format = format, Digits = Digits };
    }

    private static void ScaleRows(ImmutableArray<Column> given, Column[] shown, int unit, Cell[][] rows)
    {
        int[] scaled = [.. Enumerable.Range(0, given.Length).Where(at => IsInRowUnit(given[at]))];
        foreach (int at in scaled)
            shown[at] = shown[at] with { Digits = Digits };
        foreach (Cell[] row in rows)
        {
            double largest = scaled.Max(at => Math.Abs(row[at].Number ?? 0));
            Scale scale = Scale.For(row[unit].Text ?? "", largest, plain: 1);
            foreach (int at in scaled)
                row[at] = Times(row[at], scale.Factor);
            row[unit] = scale.Unit;
        }
    }

    private static Cell Times(Cell cell, double factor) => cell.Number is { } number ? number * factor : cell;
}
