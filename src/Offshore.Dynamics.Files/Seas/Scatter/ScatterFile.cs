using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Files;

/// <summary>Reads scatter diagrams, and series of sea states, from delimited text and from Excel workbooks.</summary>
public static class ScatterFile
{
    // A spreadsheet may turn a matrix's labels into dates, but no matrix has more rows than this.
    private const int MostClasses = 100;

    /// <summary>
    /// Reads a matrix or a list, or gathers a series into classes. Counts are divided by their total and percentages by
    /// 100; nothing else is rescaled. The cells come back in order of heading, height and period.
    /// </summary>
    /// <exception cref="InputException">
    /// The file is missing, too large or malformed, or it leaves unsaid something that <paramref name="options"/> does
    /// not give.
    /// </exception>
    public static ScatterDiagram Read(string path, ScatterFileOptions? options = null) =>
        ReadSource(path, options).Diagram;

    /// <summary>
    /// Reads a file as <see cref="Read"/> does, and also returns how each column was interpreted and a series' own
    /// records.
    /// </summary>
    /// <exception cref="InputException">As for <see cref="Read"/>.</exception>
    public static ScatterSource ReadSource(string path, ScatterFileOptions? options = null) =>
        ParseSource(TextFile.ReadBytes(path), path, options);

    internal static ScatterDiagram Parse(byte[] bytes, string path, ScatterFileOptions? options = null) =>
        ParseSource(bytes, path, options).Diagram;

    internal static ScatterSource ParseSource(byte[] bytes, string path, ScatterFileOptions? options = null)
    {
        options ??= new();
        if (Workbook.IsWorkbook(bytes))
            return ReadWorkbook(Workbook.Read(bytes, path), path, options);
        if (options.Sheet is { } name)
            throw Require.Unknown("sheet", name, [], path);

        string text = TextFile.Decode(bytes, path);
        if (SpectrumFile.FormatOf(text) is { } format)
            throw new InputException($"{path}: this is {format}; read it as spectra, with 'sea' or a climate's 'file'");
        Table? table = Table.Of(text, path, SeaName.IsKnown);
        if (ReaderOf(table, () => DelimitedText.Read(text, path), options) is { } read)
            return read();
        KnownFormats.RefuseText(text, path);
        throw NothingFound(path, table, options);
    }

    private static ScatterSource ReadWorkbook(List<Sheet> sheets, string path, ScatterFileOptions options)
    {
        if (options.Sheet is { } name)
        {
            sheets =
            [
                sheets.Find(sheet => string.Equals(sheet.Name, name, StringComparison.OrdinalIgnoreCase))
                    ?? throw Require.Unknown("sheet", name, sheets.Select(sheet => sheet.Name), path),
            ];
        }
        List<(Sheet Sheet, Func<ScatterSource> Read)> found = [];
        foreach (Sheet sheet in sheets)
        {
            if (ReaderOf(Table.Of(sheet, SeaName.IsKnown), () => sheet, options) is { } read)
                found.Add((sheet, read));
        }
        if (found.Count > 1)
        {
            throw MissingOption.Fault(
                "sheet",
                $"{path}: the sheets {string.Join(", ", found.Select(one => TextFile.Quote(one.Sheet.Name)))} "
                    + "each hold a table; say which sheet to read"
            );
        }
        foreach (Sheet sheet in found.Count == 0 ? sheets : [found[0].Sheet])
            sheet.RequireValues();
        return found.Count == 1
            ? found[0].Read()
            : throw NothingFound(path, sheets.Count == 1 ? Table.Of(sheets[0], SeaName.IsKnown) : null, options);
    }

    // A series is looked for first, since its rows of numbers could pass for a matrix.
    private static Func<ScatterSource>? ReaderOf(Table? table, Func<Sheet> whole, ScatterFileOptions options)
    {
        bool named = table is not null && ColumnFinder.Has(table.Columns, options.Columns);
        SeriesColumns? columns = named ? new SeriesColumns(table!, options) : null;
        if (columns is { IsSeries: true })
            return () => SeriesReader.Read(table!, columns, options);
        if (
            columns is { Time: not null }
            && table!.Sample(columns.Time.First).Length > MostClasses
            && !columns.HasOccurrence
        )
            return null;

        Sheet sheet = whole();
        if (sheet.Rows.Count < 2)
            return null;
        if (ScatterList.FindHeader(sheet, options) is >= 0 and var header)
            return () => ScatterList.Read(sheet, header, WithoutClasses(options, sheet));
        bool namesColumns = options.Columns.Any(choice => choice.Name is not null);
        return !namesColumns && ScatterGrid.Find(sheet) is { } grid
            ? () => new(ScatterMatrix.Read(sheet, grid, WithoutClasses(options, sheet)), [])
            : null;
    }

    private static ScatterFileOptions WithoutClasses(ScatterFileOptions options, Sheet sheet) =>
        options.Classes is null || options.Classes with { UseWind = true } == new SeaClasses()
            ? options
            : throw new InputException(
                $"{sheet.Source}: classes are for a series, but this is a diagram, which has its own"
            );

    private static InputException NothingFound(string path, Table? table, ScatterFileOptions options)
    {
        SeriesColumns? columns = table is null ? null : new(table, options);
        if (columns is { Time: not null })
            return columns.Finder.Ask(
                ColumnRole.SignificantHeight,
                "the rows have dates, but no column is named as Hs"
            );
        return new(
            $"{path}: no scatter diagram or series was found; give a matrix with classes along its top "
                + "and down its side "
                + "and 'Hs\\Tp' in the corner, a list under a header such as 'Hs, Tp, probability', or a series under "
                + "one such as 'time, Hs, Tp', or name the columns. Labels that a spreadsheet turned "
                + "into dates do not count"
        );
    }
}
