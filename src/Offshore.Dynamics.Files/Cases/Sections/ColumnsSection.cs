namespace Offshore.Dynamics.Files;

/// <summary><c>columns</c>, beside the path of any table: which column holds what, and in which unit.</summary>
internal static class ColumnsSection
{
    public static ColumnChoice[] Read(CaseNode file) => file.Find("columns")?.List(ReadChoice) ?? [];

    private static ColumnChoice ReadChoice(CaseNode node) => node.Object(["role", "column", "unit"], () =>
        {
            CaseNode? column = node.Find("column");
            var choice = new ColumnChoice(node["role"].Keyword<ColumnRole>())
            {
                Name = column is { IsText: false }
                    ? FormattableString.Invariant($"{column.Integer()}")
                    : column?.Text(),
                Unit = node.Find("unit")?.Text(),
            };
            return (choice.Name ?? choice.Unit) is null
                ? throw node.Fault("give a 'column', a 'unit' or both")
                : choice;
        });
}
