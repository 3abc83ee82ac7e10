namespace Offshore.Dynamics.Files;

/// <summary>Tables made from other tables.</summary>
internal static class TableEdits
{
    public static ResultTable Renamed(this ResultTable table, string key, string? title = null) =>
        new(key, title ?? table.Title, table.Columns, table.Rows.Select(row => row.ToArray()));

    /// <summary>The chosen rows as those of a response that is zero throughout: it has no ratio or phase, and a kurtosis of 3.</summary>
    public static ResultTable Zeroing(this ResultTable table, IReadOnlyList<bool> isZero) => new(
        table.Key,
        table.Title,
        table.Columns,
        table.Rows.Select((row, index) => row.Select((cell, at) => !isZero[index] || cell.Number is null ? cell : table.Columns[at] switch
        {
            { Key: "kurtosis" } when table.Key != "standardErrors" => 3,
            { Key: "amplification" or "deviationRatio" or "extremeRatio" } or { Unit: "deg" } => default(Cell),
            _ => 0,
        }).ToArray()));
}
