namespace Offshore.Dynamics.Files;

/// <summary>
/// Finds a matrix in a sheet: a header of classes, and under it rows that start with a class. Totals are left out.
/// </summary>
internal sealed class ScatterGrid
{
    private readonly Sheet sheet;
    private readonly int headerIndex;
    private readonly int side;
    private readonly SheetRow header;
    private readonly int count;

    // The rows' labels are in the column `side`, and the header's start just to its right.
    private ScatterGrid(Sheet sheet, int headerIndex, SheetRow header, int side)
    {
        this.sheet = sheet;
        this.headerIndex = headerIndex;
        this.header = header;
        this.side = side;
        count = header.Cells.Skip(side + 1).TakeWhile(cell => ClassLabel.Parse(cell) is not null).Count();
    }

    public string Corner => header[side];

    /// <summary>The text to the left of and under the corner, which names the rows.</summary>
    public string SideText =>
        string.Join(
            ' ',
            sheet
                .Rows.Skip(headerIndex)
                .Take(1 + RowsOfClasses)
                .SelectMany(row => row.Cells.Take(side))
                .Append(sheet.Rows[headerIndex + 1][side])
                .Where(cell => ClassLabel.Parse(cell) is null)
        );

    /// <summary>The text just over the header's classes, which names the columns.</summary>
    public string TopText => headerIndex == 0 ? "" : string.Join(' ', sheet.Rows[headerIndex - 1].Cells.Skip(side + 1));

    /// <summary>The cells over the header, and those of a line of units under it.</summary>
    public IEnumerable<string> Titles =>
        sheet
            .Rows.Take(headerIndex)
            .Concat(sheet.Rows.Skip(headerIndex + 1).Take(1).Where(row => !row.HasNumbers))
            .SelectMany(row => row.Cells);

    private int RowsOfClasses =>
        sheet
            .Rows.Take(Headers().ElementAtOrDefault(1) is > 0 and var next ? next : sheet.Rows.Count)
            .Skip(headerIndex + 1)
            .Count(row => ClassLabel.Parse(row[side]) is not null);

    public static ScatterGrid? Find(Sheet sheet)
    {
        for (int i = 0; i + 1 < sheet.Rows.Count; i++)
        {
            var row = sheet.Rows[i];
            int first = Array.FindIndex(row.Cells, cell => ClassLabel.Parse(cell) is not null);
            if (first < 0)
                continue;
            if (sheet.Rows.Skip(i + 1).Take(3).FirstOrDefault(next => next.HasNumbers) is not { } below)
                continue;

            // The corner is text or blank; or a zero; or missing, which leaves the header a cell short.
            bool zeroCorner =
                ClassLabel.Parse(row[first]) is { High: 0 }
                && (first == 0 || ClassLabel.Parse(below[first - 1]) is null);
            if (first == 0 && below.Cells.Length == row.Cells.Length + 1)
            {
                row = row with { Cells = ["", .. row.Cells] };
                first = 1;
            }
            else if (zeroCorner)
                first++;
            if (
                first > 0
                && ClassLabel.Parse(below[first - 1]) is not null
                && new ScatterGrid(sheet, i, row, first - 1) is { count: > 0 } grid
            )
            {
                if (grid.count > 1 || below.Cells.Count(cell => cell.Length > 0) == 2)
                    return grid;
            }
        }
        return null;
    }

    /// <summary>
    /// The index of the header, and of each later row that repeats its classes under a corner that is no class.
    /// </summary>
    public int[] Headers() =>
        [
            .. Enumerable
                .Range(headerIndex, sheet.Rows.Count - headerIndex)
                .Where(i =>
                    i == headerIndex || (ClassLabel.Parse(sheet.Rows[i][side]) is null && RepeatsClasses(sheet.Rows[i]))
                ),
        ];

    /// <summary>The index of the first of the rows of text above a later header.</summary>
    public int TitlesAbove(int later)
    {
        bool IsTitle(SheetRow row) =>
            (ClassLabel.Parse(row[side]) is null || sheet.LosesBlanks && !CellText.IsNumber(row[side + 1]))
            && row.Cells.Count(cell => CellText.IsNumber(cell.TrimEnd('%')))
                <= (row.Cells.Any(CellText.IsWord) && !row.Cells.Any(ScatterWords.NamesTotal) ? 2 : 0)
            && !RepeatsClasses(row);
        int first = later;
        while (first > headerIndex + 1 && IsTitle(sheet.Rows[first - 1]))
            first--;
        return first;
    }

    /// <summary>The matrix of this layout whose header is at an index of another sheet.</summary>
    public ScatterGrid At(Sheet part, int index) =>
        index + 1 < part.Rows.Count && ClassLabel.Parse(part.Rows[index + 1][side]) is not null
        || index + 2 < part.Rows.Count && ClassLabel.Parse(part.Rows[index + 2][side]) is not null
            ? new(part, index, header with { Number = part.Rows[index].Number }, side)
            : throw new InputException($"{part.Rows[index].Place}: no rows of classes follow this header");

    /// <summary>Each value with the centre of its row as the height, and that of its column as the period.</summary>
    public List<ScatterEntry> Entries(out bool percentSigns)
    {
        var body = Body();
        RequireOnlyTotalsBeyond(body);

        // With classes further left too, what looks like the corner may be the header's first class, damaged.
        bool bounds = ScatterWords.AreBounds(header[side - 1], Corner);
        if (
            !bounds
            && body.All(row => ClassLabel.Parse(row[side - 1]) is not null)
            && !ScatterWords.Height().IsMatch(Corner)
            && !ScatterWords.Period().IsMatch(Corner)
        )
        {
            throw NotAClass(header, side);
        }
        var above = headerIndex > 0 ? sheet.Rows[headerIndex - 1] : new SheetRow("", 0, []);
        var columns = Enumerable.Range(side + 1, count).ToList();
        string[] classes = [.. columns.Select(j => header[j])];
        string[] over = [.. columns.Select(j => above[j])];

        // With classes above too, what looks like the header may be the first row, with its label damaged.
        if (
            count > 1
            && over.All(cell => ClassLabel.Parse(cell) is not null)
            && Between(over, classes) is null
            && !ScatterWords.Height().IsMatch(Corner)
            && !ScatterWords.Period().IsMatch(Corner)
        )
        {
            throw NotAClass(header, side);
        }
        double[] across = Axis(classes, over, true, header.Place);
        double[] down = Axis(
            [.. body.Select(row => row[side])],
            [.. body.Select(row => row[side - 1])],
            bounds,
            body[0].Place
        );
        if ((long)body.Count * count > Sheet.MostCells)
            throw Sheet.TooLarge(sheet.Source);
        percentSigns = ScatterTable.HasPercentSigns(sheet, body, columns);
        return
        [
            .. body.SelectMany(
                (row, i) =>
                    columns.Select((j, n) => new ScatterEntry(down[i], across[n], null, ScatterTable.Value(row, j)))
            ),
        ];
    }

    // Bounds may stand in two rows or two columns. Labels that merely look so, beside a running index for one, are
    // refused.
    private static double[] Axis(string[] cells, string[] before, bool mayBeBounds, string place)
    {
        ClassLabel[]? ranges = Between(before, cells);
        if (ranges is not null && !mayBeBounds)
        {
            throw new InputException(
                $"{place}: the first two columns could be the bounds of each class; head them 'from' and "
                    + "'to', or keep one"
            );
        }
        double[] centres = ClassLabel.Centres(ranges ?? Labels(cells), place);
        HashSet<double> seen = [];
        int repeated = Array.FindIndex(centres, centre => !seen.Add(centre));
        return repeated < 0
            ? centres
            : throw new InputException($"{place}: the class {TextFile.Quote(cells[repeated])} is given twice");
    }

    /// <summary>Null unless each class starts where another ends.</summary>
    private static ClassLabel[]? Between(string[] from, string[] to)
    {
        ClassLabel[] lower = Labels(from);
        ClassLabel[] upper = Labels(to);
        return
            lower.Length == upper.Length
            && lower.Zip(upper).All(pair => pair.First.High < pair.Second.Low)
            && lower
                .Select(label => label.Low)
                .Order()
                .Skip(1)
                .SequenceEqual(upper.Select(label => label.Low).Order().SkipLast(1))
            ? [.. lower.Zip(upper, (low, high) => new ClassLabel(low.Low, high.High))]
            : null;
    }

    private static ClassLabel[] Labels(string[] cells) => [.. cells.Select(ClassLabel.Parse).OfType<ClassLabel>()];

    private List<SheetRow> Body()
    {
        List<SheetRow> body = [];
        foreach (var row in sheet.Rows.Skip(headerIndex + 1))
        {
            if (ClassLabel.Parse(row[side]) is not null)
                body.Add(row);
            else if (row.HasNumbers && !IsFootnote(row) && !IsTotal(row, body))
                throw RepeatsClasses(row)
                    ? new InputException(
                        $"{row.Place}: a second diagram starts here; keep one to a file or a sheet, "
                            + "or put each under its direction, as in 'Coming from 90 deg'"
                    )
                    : NotAClass(row, side);
        }
        return body;
    }

    private bool RepeatsClasses(SheetRow row) => row.Cells.Skip(side + 1).SequenceEqual(header.Cells.Skip(side + 1));

    // Such as "Observations, 8760": words, and too few numbers for a row of the matrix.
    private bool IsFootnote(SheetRow row) =>
        row.IsComment
        || (
            count > 2
            && row.Cells.Count(cell => cell.Length > 0) == 2
            && row[side] is [>= 'A' and <= 'z', ..]
            && row[side + 1].Length > 0
            && !row[side].Any(char.IsDigit)
            && !ScatterWords.OpenClass().IsMatch(row[side])
        );

    private bool IsTotal(SheetRow row, List<SheetRow> body) =>
        row.Cells.Take(side + 1).Any(ScatterWords.NamesTotal)
        || (
            (row[side].Length == 0 || ScatterWords.Total().IsMatch(row[side]))
            && Enumerable
                .Range(side + 1, count)
                .All(j => IsSum(ScatterTable.Value(row, j), body.Select(above => ScatterTable.Value(above, j))))
        );

    private static InputException NotAClass(SheetRow row, int column) =>
        new(
            $"{row.PlaceOf(column)}: {TextFile.Quote(row[column])} is neither a class, such as 2.5 or 2-3, nor a total"
        );

    private void RequireOnlyTotalsBeyond(List<SheetRow> body)
    {
        var above = headerIndex > 0 ? sheet.Rows[headerIndex - 1] : header;
        int width = body.Max(row => row.Cells.Length);
        for (int j = side + 1 + count; j < width; j++)
        {
            var filled = body.Where(row => ClassLabel.Parse(row[j].TrimEnd('%')) is not null).ToList();
            bool Sums(SheetRow row) =>
                IsSum(
                    ScatterTable.Value(row, j),
                    Enumerable.Range(side + 1, count).Select(n => ScatterTable.Value(row, n))
                );
            if (
                filled.Count > 0
                && !ScatterWords.NamesTotal(header[j])
                && !ScatterWords.NamesTotal(above[j])
                && !filled.All(Sums)
            )
                throw NotAClass(header, j);
        }

        if (
            sheet.LosesBlanks
            && body.Find(row => row.Cells.Length < width || row.Cells.Length <= side + count) is { } gapped
        )
            throw new InputException(
                $"{gapped.Place}: the row is short; between spaces a blank cell cannot be placed, so write 0 in it"
            );

        // A spreadsheet pads every row alike, so a short last row is a file that was cut off.
        if (
            body.Count > 2
            && body[^1].Cells.Length <= side + count
            && body.SkipLast(1).All(row => row.Cells.Length > side + count)
            && sheet.Rows[^1] == body[^1]
        )
            throw new InputException($"{body[^1].Place}: the row is cut short");
    }

    private static bool IsSum(double total, IEnumerable<double> parts) => Math.Abs(total - parts.Sum()) <= 0.02 * total;
}
