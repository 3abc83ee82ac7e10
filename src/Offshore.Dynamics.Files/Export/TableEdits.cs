namespace Offshore.Dynamics.Files;

/// <summary>Tables made from other tables.</summary>
internal static class TableEdits
{
    public static ResultTable Renamed(this ResultTable table, string key, string? title = null) =>
        new(key, title ?? table.Title, table.Columns, table.Rows.Select(row => row.ToArray()));

    /// <summary>
    /// The chosen rows as those of a response that is zero throughout, which has no ratio or phase and a kurtosis of 3.
    /// In the others, a mean that is only rounding beside the deviation becomes zero.
    /// </summary>
    public static ResultTable Zeroing(this ResultTable table, IReadOnlyList<bool> isZero)
    {
        int deviation = table.Columns.ToList().FindIndex(column => column.Key == "standardDeviation");
        IEnumerable<Cell[]> rows = table.Rows.Select(
            (row, index) =>
                row.Select(
                        (cell, at) =>
                            table.Columns[at] switch
                            {
                                { Key: "mean" } when Math.Abs(cell.Number ?? 0) < 1e-12 * row[deviation].Number => 0,
                                _ when !isZero[index] || cell.Number is null => cell,
                                { Key: "kurtosis" } when table.Key != "standardErrors" => 3,
                                { Key: "amplification" or "deviationRatio" or "extremeRatio" } or { Unit: "deg" } =>
                                    default(Cell),
                                _ => 0,
                            }
                    )
                    .ToArray()
        );
        return new(table.Key, table.Title, table.Columns, rows);
    }
}
