namespace Offshore.Dynamics.Files;

/// <summary>
/// Steps through delimited text without making a string of any cell, which is what lets decades of hourly records be
/// read in a second. A space as the delimiter stands for any run of white space.
/// </summary>
internal sealed class TextCursor(string text, char delimiter, int position = 0, int line = 0) : RowCursor
{
    // A quotation mark that is not closed within so many characters is an ordinary character.
    private const int LongestQuoted = 500;
    private readonly List<(int Start, int Length)> cells = [];
    private int rowStart;

    public override int Count => cells.Count;

    public override ReadOnlySpan<char> this[int column] =>
        column < cells.Count ? text.AsSpan(cells[column].Start, cells[column].Length) : [];

    /// <summary>The whole row as it is written.</summary>
    public ReadOnlySpan<char> Line => text.AsSpan(rowStart, position - 1 - rowStart);

    public override bool MoveNext()
    {
        while (position < text.Length)
        {
            rowStart = position;
            line++;
            Number = line;
            if (SplitRow())
                return true;
        }
        return false;
    }

    public override RowCursor FromHere() => new TextCursor(text, delimiter, rowStart, Number - 1);

    public override RowCursor Copy() => new TextCursor(text, delimiter, position, line);

    private static bool IsBlank(char letter) => letter is ' ' or '\t' or '\u00A0';

    // False if every cell is blank.
    private bool SplitRow()
    {
        cells.Clear();
        bool spaced = delimiter == ' ';
        bool filled = false;
        int at = position;
        while (true)
        {
            while (at < text.Length && IsBlank(text[at]) && (spaced || text[at] != delimiter))
                at++;
            int start = at;
            int closing = ClosingQuote(at);
            at = Math.Max(at, closing);
            while (at < text.Length && text[at] != '\n' && text[at] != delimiter && !(spaced && IsBlank(text[at])))
                at++;
            int end = at;
            while (end > start && IsBlank(text[end - 1]))
                end--;
            if (closing == end - 1 && closing > start)
            {
                start++;
                end--;
            }
            filled |= end > start;
            if (end > start || !spaced || closing >= 0)
                AddCell(start, end);
            if (at >= text.Length || text[at] == '\n')
                break;
            at++;
        }
        position = at + 1;
        return filled;
    }

    // A spreadsheet marks a number that is kept as text with an apostrophe.
    private void AddCell(int start, int end)
    {
        while (start < end && (IsBlank(text[start]) || text[start] == '\''))
            start++;
        while (end > start && (IsBlank(text[end - 1]) || text[end - 1] == '\''))
            end--;
        cells.Add((start, end - start));
    }

    // A quoted name may run over a line's end, but a quoted number may not, so that a stray mark swallows no rows.
    private int ClosingQuote(int opening)
    {
        if (opening + 1 >= text.Length || text[opening] != '"')
            return -1;
        int breaks = 0;
        for (int at = opening + 1; at < Math.Min(text.Length, opening + LongestQuoted); at++)
        {
            if (text[at] == '\n')
            {
                breaks++;
                if (!char.IsLetter(text[opening + 1]) || breaks > 2)
                    return -1;
            }
            else if (text[at] == '"' && at + 1 < text.Length && text[at + 1] == '"')
                at++;
            else if (text[at] == '"')
            {
                line += breaks;
                return at;
            }
        }
        return -1;
    }
}
