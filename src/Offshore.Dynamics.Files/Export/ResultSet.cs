using System.Text;
using System.Text.Json.Nodes;

namespace Offshore.Dynamics.Files;

/// <summary>All that one run has to say, in no particular format. The terminal, CSV, JSON and reports draw from it.</summary>
/// <param name="Title">What was analysed.</param>
internal sealed record ResultSet(string Title)
{
    public IReadOnlyList<AnalysisWarning> Warnings { get; init; } = [];

    /// <summary>What a person reads.</summary>
    public IReadOnlyList<ResultTable> Tables { get; init; } = [];

    /// <summary>Long tables, such as spectra and histories, which cost time and are made only when asked for.</summary>
    public Func<IEnumerable<ResultTable>> Series { get; init; } = () => [];

    /// <summary>The main results as programs look for them, at the top of the JSON.</summary>
    public JsonObject Headline { get; init; } = [];

    /// <summary>Wall time by stage.</summary>
    public IReadOnlyList<(string Stage, double Seconds)> Seconds { get; init; } = [];

    public ResultSet WithSeries() => this with { Tables = [.. Tables, .. Series()], Series = () => [] };

    public string ToText()
    {
        StringBuilder text = new StringBuilder(ResultTable.Printable(Title)).Append('\n');
        if (Warnings.Count > 0)
            text.Append('\n');
        foreach (AnalysisWarning warning in Warnings)
            text.Append("Warning: ").Append(ResultTable.Printable(warning.Message)).Append(" [").Append(warning.Code).Append("]\n");
        foreach (ResultTable table in Tables)
            text.Append('\n').Append(table);
        return text.ToString();
    }

    public string ToJson()
    {
        var all = new JsonObject(Headline.Select(field => KeyValuePair.Create(field.Key, field.Value?.DeepClone())))
        {
            ["warnings"] = Json.List(Warnings, warning => new JsonObject { ["code"] = warning.Code, ["message"] = warning.Message }),
            ["seconds"] = Json.Named(Seconds, "stage", stage => stage.Stage, stage => stage.Seconds),
            ["tables"] = Json.Named(Tables, "table", table => table.Key, table => table.ToJsonObject()),
        };
        return TidyJson.Format(all);
    }

    /// <summary>A file to each table, and one for the warnings even if there are none, so that an earlier run's do not stay.</summary>
    public void WriteCsv(string folder)
    {
        var warnings = new ResultTable("warnings", "Warnings", [new("code", "Code"), new("message", "Message")],
            Warnings.Select(warning => (Cell[])[warning.Code, warning.Message]));
        foreach (ResultTable table in Tables.Append(warnings))
            table.WriteCsv(Path.Combine(Require.Name(folder, "the folder's path"), table.Key + ".csv"));
    }
}
