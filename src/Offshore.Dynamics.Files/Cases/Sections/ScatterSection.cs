using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Files;

/// <summary><c>climate.scatter</c>: one diagram, or a list with one for each heading; each is written out or in a file.</summary>
internal static class ScatterSection
{
    private static readonly string[] Keys =
    [
        "periodKind",
        "values",
        "significantHeights",
        "periods",
        "occurrences",
        "path",
        "sheet",
        "rows",
        "directions",
        "headingDegrees",
        "nauticalDegrees",
        "probability",
    ];

    public static ScatterDiagram Read(CaseNode node, string? folder) =>
        node.Checked(() =>
            node.IsList
                ? ScatterDiagram.Combine(
                    node.List(sector =>
                        sector.Object(Keys, () =>
                            (
                                SeaSection.ReadHeading(sector) ?? throw sector.Fault("'headingDegrees' is missing"),
                                ReadDiagram(sector, folder),
                                sector.Find("probability")?.Number() ?? 1
                            )
                        )
                    )
                )
                : node.Object(Keys, () => ReadDiagram(node, folder))
        );

    private static ScatterDiagram ReadDiagram(CaseNode node, string? folder)
    {
        if (node.Find("path") is { } path)
        {
            return ScatterFile.Read(
                path.FilePath(folder),
                new ScatterFileOptions
                {
                    PeriodKind = node.Find("periodKind")?.Keyword<PeriodKind>(),
                    Values = node.Find("values")?.Keyword<ScatterValues>(),
                    Rows = node.Find("rows")?.Keyword<ScatterRows>(),
                    Directions = node.Find("directions")?.Keyword<DirectionConvention>(),
                    Sheet = node.Find("sheet")?.Text(),
                }
            );
        }
        ScatterValues values = node.Find("values")?.Keyword<ScatterValues>() ?? ScatterValues.Fractions;
        double whole = values == ScatterValues.Percent ? 100 : 1;
        var diagram = ScatterDiagram.FromMatrix(
            node["periodKind"].Keyword<PeriodKind>(),
            node["significantHeights"].Numbers(),
            node["periods"].Numbers(),
            node["occurrences"].List(row => row.List(cell => Probabilities.Check(cell.Number()) / whole))
        );
        return values == ScatterValues.Counts ? diagram.Normalised() : diagram;
    }
}
