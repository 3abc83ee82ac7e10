namespace Offshore.Dynamics.Files;

/// <summary>Tells what parts the cells of a long table, from its first rows.</summary>
internal static class Delimiters
{
    private const int SampledRows = 40;

    /// <summary>A tab if no delimiter parts the rows, which leaves a single column.</summary>
    public static char Of(string text)
    {
        string sample = Sample(text);
        Trial[] trials = [.. "\t;,| ".Select(delimiter => Try(sample, delimiter))];
        int mostRows = trials.Max(trial => trial.Rows);
        Trial[] parting = Array.FindAll(trials, trial => trial.Rows > 0.7 * mostRows);

        // A semicolon is never part of a number. Tabs may only be padding, and commas and spaces occur within cells.
        return parting switch
        {
            [] => '\t',
            _ when Array.Exists(parting, trial => trial.Delimiter == ';') => ';',
            [{ Delimiter: '\t', IsEven: true } tabs, ..] when tabs.Words <= trials[^1].Words => '\t',
            _ => parting.MaxBy(trial => (trial.Values - trial.Words, trial.IsEven)).Delimiter,
        };
    }

    // The last of the first rows, which lie under any titles.
    private static string Sample(string text)
    {
        var lines = new TextCursor(text, '\n');
        List<string> kept = [];
        while (kept.Count < TableLayout.SampledRows && lines.MoveNext())
        {
            if (lines[0].Length < 20_000 && !CellText.StartsRemark(lines[0]))
                kept.Add(lines.Line.ToString());
        }
        return string.Join('\n', kept.TakeLast(SampledRows));
    }

    private static Trial Try(string sample, char delimiter)
    {
        var rows = new TextCursor(sample, delimiter);
        HashSet<int> widths = [];
        var trial = new Trial(delimiter, 0, 0, 0, true);
        while (rows.MoveNext())
        {
            string[] cells = rows.ToCells();
            int values = cells.Count(CellText.IsValue);
            if (values < 2)
                continue;
            widths.Add(cells.Length);
            int words = cells.Count(CellText.IsWord);
            trial = new(delimiter, trial.Rows + 1, trial.Values + values, trial.Words + words, widths.Count == 1);
        }
        return trial;
    }

    private readonly record struct Trial(char Delimiter, int Rows, int Values, int Words, bool IsEven);
}
