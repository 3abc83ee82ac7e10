using System.Text.Json.Nodes;

namespace Offshore.Dynamics.Files;

/// <summary>
/// All that one run has to say, in no particular format. The terminal, CSV, JSON and reports draw from it.
/// </summary>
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

    /// <summary>A file that was made and has nowhere else to go. It is printed in place of the rest.</summary>
    public string? Document { get; init; }

    /// <summary>Wall time by stage.</summary>
    public IReadOnlyList<(string Stage, double Seconds)> Seconds { get; init; } = [];

    public ResultSet WithSeries() => this with { Tables = [.. Tables, .. Series()], Series = () => [] };

    public string ToText()
    {
        string[] parts =
        [
            ResultTable.Printable(Title) + "\n",
            .. Answer.Of(Tables).Select(answer => answer.ToText()),
            WarningsToText(),
            .. Tables.Select(table => table.ToString()),
        ];
        return string.Join('\n', parts.Where(part => part != ""));
    }

    public string WarningsToText() =>
        string.Concat(
            Warnings.Select(warning => $"Warning: {ResultTable.Printable(warning.Message)} [{warning.Code}]\n")
        );

    public string ToJson()
    {
        var all = new JsonObject(Headline.Select(field => KeyValuePair.Create(field.Key, field.Value?.DeepClone())))
        {
            ["warnings"] = Json.List(Warnings, warning => new JsonObject
            {
                ["code"] = warning.Code,
                ["message"] = warning.Message,
            }),
            ["seconds"] = Json.Named(Seconds, "stage", stage => stage.Stage, stage => stage.Seconds),
            ["tables"] = Json.Named(Tables, "table", table => table.Key, table => table.ToJsonObject()),
        };
        return TidyJson.Format(all);
    }

    /// <summary>
    /// A file to each table, and one for the warnings even if there are none, so that an earlier run's do not stay.
    /// </summary>
    public void WriteCsv(string folder)
    {
        var warnings = new ResultTable(
            "warnings",
            "Warnings",
            [new("code", "Code"), new("message", "Message")],
            Warnings.Select(warning => (Cell[])[warning.Code, warning.Message])
        );
        foreach (ResultTable table in Tables.Append(warnings))
            table.WriteCsv(Path.Combine(Require.Name(folder, "the folder's path"), table.Key + ".csv"));
    }
}
