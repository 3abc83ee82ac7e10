using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Files;

/// <summary>Reads scatter diagrams from delimited text and from Excel workbooks.</summary>
public static class ScatterFile
{
    /// <summary>
    /// Reads a matrix or a list. Counts are divided by their total and percentages by 100; nothing else is rescaled.
    /// The cells come back in order of heading, height and period.
    /// </summary>
    /// <exception cref="InputException">
    /// The file is missing, over 32 MB or malformed, or it leaves unsaid something that <paramref name="options"/> does not give.
    /// </exception>
    public static ScatterDiagram Read(string path, ScatterFileOptions? options = null) =>
        Parse(TextFile.ReadBytes(path, Sheet.MostBytes), path, options);

    internal static ScatterDiagram Parse(byte[] bytes, string path, ScatterFileOptions? options = null)
    {
        options ??= new();
        bool workbook = Workbook.IsWorkbook(bytes);
        var sheets = workbook ? Workbook.Read(bytes, path) : [DelimitedText.Read(TextFile.Decode(bytes, path), path)];
        if (options.Sheet is { } name)
        {
            sheets =
            [
                sheets.Find(sheet => workbook && string.Equals(sheet.Name, name, StringComparison.OrdinalIgnoreCase))
                    ?? throw Require.Unknown("sheet", name, sheets.Select(sheet => sheet.Name), path),
            ];
        }

        var found = sheets
            .Where(sheet => sheet.Rows.Count > 1)
            .Select(sheet => (Sheet: sheet, ListHeader: ScatterList.FindHeader(sheet), Grid: ScatterGrid.Find(sheet)))
            .Where(candidate => candidate.ListHeader >= 0 || candidate.Grid is not null)
            .ToList();
        return found switch
        {
            [(var sheet, >= 0 and var header, _)] => ScatterList.Read(sheet, header, options),
            [(var sheet, _, { } grid)] => ScatterMatrix.Read(grid, sheet.Source, options),
            [] => throw new InputException(
                $"{path}: no scatter diagram was found; give a matrix with classes along its top and down "
                    + "its side and 'Hs\\Tp' in the corner, or a list under a header such as 'Hs, Tp, probability'. "
                    + "Labels that a spreadsheet turned into dates do not count"
            ),
            _ => throw MissingOption.Fault(
                "sheet",
                $"{path}: the sheets {string.Join(", ", found.Select(one => TextFile.Quote(one.Sheet.Name)))} "
                    + "each hold a table; say which sheet to read"
            ),
        };
    }
}
