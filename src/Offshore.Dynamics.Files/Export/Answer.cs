namespace Offshore.Dynamics.Files;

/// <summary>One governing number, as people read it.</summary>
/// <param name="Label">What it is.</param>
/// <param name="Value">The number with its unit, such as "195 MN m".</param>
/// <param name="Note">Where it occurs, or how it is defined.</param>
internal sealed record KeyFigure(string Label, string Value, string Note);

/// <summary>The governing numbers of one table of results. A report and the terminal open with them.</summary>
/// <param name="Source">The table that they are read from.</param>
/// <param name="Heading">What they have in common.</param>
/// <param name="Figures">At least one.</param>
internal sealed record Answer(ResultTable Source, string Heading, IReadOnlyList<KeyFigure> Figures)
{
    private const int MostOutputs = 8;
    private const int MostJoints = 3;
    private const int MostModes = 3;

    /// <summary>The columns that hold an output's high and low extreme, in order of preference.</summary>
    private static readonly (string High, string Low)[] Extremes =
    [
        ("expectedMaximum", "expectedMinimum"),
        ("maximum", "minimum"),
    ];

    /// <summary>The columns that hold an output's one result, where it has no high and low extreme.</summary>
    private static readonly string[] SingleValues = ["value", "peak", "range"];

    /// <summary>The modes are the answer only where nothing else was asked for.</summary>
    public static Answer[] Of(IReadOnlyList<ResultTable> tables)
    {
        Answer[] answers = [.. tables.Select(OfResults).OfType<Answer>().Where(answer => answer.Figures.Count > 0)];
        return answers.Length > 0
            ? answers
            :
            [
                .. tables
                    .Where(table => table is { Key: "modes", RowCount: > 0, ShownRows: int.MaxValue })
                    .Select(OfModes),
            ];
    }

    public string ToText()
    {
        int labels = Figures.Max(figure => figure.Label.Length);
        int values = Figures.Max(figure => figure.Value.Length);
        IEnumerable<string> lines = Figures.Select(figure =>
            $"  {figure.Label.PadRight(labels)}  {figure.Value.PadRight(values)}  {figure.Note}".TrimEnd()
        );
        return string.Concat(lines.Prepend(Heading).Select(line => ResultTable.Printable(line) + "\n"));
    }

    private static Answer? OfResults(ResultTable table) =>
        table.Key switch
        {
            "joints" when table.IndexOf("lifeYears") >= 0 => OfLives(table),
            "margins" => OfMargins(table),
            "receptances" => OfReceptances(table),
            "totals"
            or "responses"
            or "equivalentLoads"
            or "waveLoads"
            or "linearSeaLoads" when table.IndexOf("unit") == 1 => OfOutputs(table),
            _ => null,
        };

    private static Answer OfLives(ResultTable table)
    {
        KeyFigure Life(int row)
        {
            string years = table.Number(row, "lifeYears") is { } life ? $"{Rounded.Number(life)} years" : "no damage";
            string height = Rounded.Number(Math.Round(table.Number(row, "z") ?? 0, 1), 4);
            string factor = Rounded.Number(table.Number(row, "designFatigueFactor") ?? 1);
            string where = $"member {table.Text(row, "member")}, z = {height} m; design fatigue factor {factor}";
            return new(table.Text(row, "joint") ?? "", years, where);
        }
        return new(table, "Shortest fatigue lives, by joint", [.. First(table, MostJoints).Select(Life)]);
    }

    private static Answer OfModes(ResultTable table)
    {
        KeyFigure Mode(int row) =>
            new(
                $"Mode {Rounded.Number(row + 1)}",
                $"{Rounded.Number(table.Number(row, "period") ?? 0)} s",
                $"{Rounded.Number(table.Number(row, "frequencyHz") ?? 0)} Hz"
            );
        return new(table, "Longest natural periods", [.. First(table, MostModes).Select(Mode)]);
    }

    private static Answer OfMargins(ResultTable table)
    {
        KeyFigure Mode(int row)
        {
            string Margin(string key) =>
                $"{Rounded.Number(table.Number(row, key) ?? 0)} % to {table.Columns[table.IndexOf(key)].Name["To ".Length..]}";
            return new(
                $"Mode {Rounded.Number(table.Number(row, "mode") ?? 0)}",
                $"{Rounded.Number(table.Number(row, "frequencyHz") ?? 0)} Hz",
                $"{Margin("toRotorPercent")}; {Margin("toBladePassingPercent")}"
            );
        }
        return new(table, table.Title, [.. First(table, MostModes).Select(Mode)]);
    }

    private static Answer OfReceptances(ResultTable table)
    {
        const string Suffix = ".amplitude";
        KeyFigure Largest(Column column)
        {
            int row = First(table, table.RowCount).MaxBy(at => table.Number(at, column.Key));
            string frequency = Rounded.Number(table.Number(row, "angularFrequency") ?? 0);
            string value = $"{Rounded.Number(table.Number(row, column.Key) ?? 0)} {column.Unit}";
            return new(column.Key[..^Suffix.Length], value, $"at {frequency} rad/s");
        }
        IEnumerable<Column> amplitudes = table.Columns.Where(column =>
            table.RowCount > 0 && column.Key.EndsWith(Suffix, StringComparison.Ordinal)
        );
        return new(
            table,
            "Largest receptances at these frequencies",
            [.. amplitudes.Take(MostOutputs).Select(Largest)]
        );
    }

    private static Answer OfOutputs(ResultTable table)
    {
        KeyFigure[] all = [.. First(table, table.RowCount).Select(row => Output(table, row)).OfType<KeyFigure>()];
        string cut = all.Length > MostOutputs ? $" (the first {MostOutputs} of {Rounded.Number(all.Length, 9)})" : "";
        return new(table, table.Title + cut, [.. all.Take(MostOutputs)]);
    }

    /// <summary>
    /// The extreme that is further from zero, or else all that the table has. Null for an output that is zero.
    /// </summary>
    private static KeyFigure? Output(ResultTable table, int row)
    {
        double Number(string key) => table.IndexOf(key) < 0 ? 0 : table.Number(row, key) ?? 0;
        string Show(string key) => Scale.Readable(Number(key), table.Text(row, "unit") ?? "");
        string Name(string key) => table.Columns[table.IndexOf(key)].Name.ToLowerInvariant();

        (string? high, string? low) = Array.Find(Extremes, pair => table.IndexOf(pair.High) >= 0);
        string governing = high is not null
            ? (Math.Abs(Number(low!)) > 1.001 * Math.Abs(Number(high)) ? low! : high)
            : Array.Find(SingleValues, key => table.IndexOf(key) >= 0) ?? "standardDeviation";
        if (Number(governing) == 0)
            return null;
        List<string> notes = governing == "value" ? [] : [Name(governing)];
        if (governing != "standardDeviation" && Number("standardDeviation") > 0)
            notes.Add($"standard deviation {Show("standardDeviation")}");
        if (Number("amplification") > 0)
            notes.Add($"DAF {Rounded.Number(Number("amplification"))}");
        return new(table.Rows[row][0].Display(), Show(governing), string.Join("; ", notes));
    }

    private static IEnumerable<int> First(ResultTable table, int count) =>
        Enumerable.Range(0, Math.Min(count, table.RowCount));
}
