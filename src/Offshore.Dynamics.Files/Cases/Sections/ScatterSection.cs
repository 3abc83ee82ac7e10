using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Files;

/// <summary>
/// <c>climate.scatter</c>: one diagram, or a list with one for each heading; each is written out, or is in a file,
/// which may hold a series.
/// </summary>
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
        "columns",
        "classes",
        "headingDegrees",
        "nauticalDegrees",
        "probability",
    ];

    private static readonly string[] ClassKeys =
    [
        "heightStep",
        "periodStep",
        "sectors",
        "windSpeedStep",
        "windSectors",
        "useWind",
        "swellApart",
    ];

    public static ScatterSource Read(CaseNode node, string? folder) =>
        node.Checked(() =>
            node.IsList
                ? new(ScatterDiagram.Combine(node.List(sector => ReadSector(sector, folder))), [])
                : node.Object(Keys, () => ReadSource(node, folder))
        );

    private static (Heading, ScatterDiagram, double) ReadSector(CaseNode node, string? folder) =>
        node.Object(Keys, () =>
            (
                SeaSection.ReadHeading(node) ?? throw node.Fault("'headingDegrees' is missing"),
                ReadSource(node, folder).Diagram,
                node.Find("probability")?.Number() ?? 1
            )
        );

    private static ScatterSource ReadSource(CaseNode node, string? folder)
    {
        if (node.Find("path") is not { } path)
            return new(ReadMatrix(node), []);
        return ScatterFile.ReadSource(
            path.FilePath(folder),
            new ScatterFileOptions
            {
                PeriodKind = node.Find("periodKind")?.Keyword<PeriodKind>(),
                Values = node.Find("values")?.Keyword<ScatterValues>(),
                Rows = node.Find("rows")?.Keyword<ScatterRows>(),
                Directions = node.Find("directions")?.Keyword<DirectionConvention>(),
                Sheet = node.Find("sheet")?.Text(),
                Columns = ColumnsSection.Read(node),
                Classes = node.Optional("classes", ReadClasses) ?? new() { UseWind = FeelsWind(node) },
            }
        );
    }

    // Classes of wind multiply the sea states, and change nothing where no wind loads the structure.
    private static bool FeelsWind(CaseNode node) =>
        node.Root.Items.Any(key =>
            !key.IsNull && (Keywords.Match("wind", key.Key) || Keywords.Match("turbine", key.Key))
        );

    private static SeaClasses ReadClasses(CaseNode node) => node.Object(ClassKeys, () => new SeaClasses
            {
                HeightStep = node.Find("heightStep")?.Number(),
                PeriodStep = node.Find("periodStep")?.Number(),
                Sectors = node.Find("sectors")?.Integer(),
                WindSpeedStep = node.Find("windSpeedStep")?.Number(),
                WindSectors = node.Find("windSectors")?.Integer(),
                UseWind = node.Find("useWind")?.Flag() ?? FeelsWind(node),
                SwellApart = node.Find("swellApart")?.Flag() ?? true,
            });

    private static ScatterDiagram ReadMatrix(CaseNode node)
    {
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
