using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using ExcelDataReader;

namespace Offshore.Dynamics.Files;

/// <summary>Reads the visible sheets of an Excel workbook that are not empty.</summary>
internal static partial class Workbook
{
    /// <summary>
    /// Starts the text of a date, so that a class that a spreadsheet turned into one is not read as a number.
    /// </summary>
    public const string DateMark = "the date ";

    public static bool IsWorkbook(byte[] bytes) =>
        bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static List<Sheet> Read(byte[] bytes, string path)
    {
        // ExcelDataReader asks for Windows-1252 by number, even for xlsx. Registering again does nothing.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            if (bytes.Length > Sheet.MostBytes || (bytes[0] == 'P' && UnpackedSize(bytes) > TextFile.MostBytes))
                throw Sheet.TooLarge(path);
            using var reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
            Dictionary<string, List<string>> unsaved = bytes[0] == 'P' ? UnsavedFormulas.Find(bytes) : [];
            List<Sheet> sheets = [];
            long cells = 0;
            do
            {
                if (reader.VisibleState is "hidden" or "veryhidden")
                    continue;
                if ((cells += (long)reader.RowCount * Math.Max(1, reader.FieldCount)) > Sheet.MostCells)
                    throw Sheet.TooLarge(path);
                if (ReadSheet(reader, path) is { Rows.Count: > 0 } sheet)
                {
                    string? formula = unsaved.GetValueOrDefault(sheet.Name)?.Find(cell => !IsTotal(sheet, cell));
                    sheets.Add(sheet with { UnsavedFormula = formula });
                }
            } while (reader.NextResult());
            return sheets;
        }
        catch (Exception fault) when (fault is not (InputException or OutOfMemoryException))
        {
            // A damaged workbook surfaces as almost any exception from the zip, XML and Excel layers.
            throw new InputException($"{path}: this is not an Excel workbook that can be read: {fault.Message}", fault);
        }
    }

    private static double UnpackedSize(byte[] bytes)
    {
        using var archive = new ZipArchive(new MemoryStream(bytes));
        return archive.Entries.Sum(entry => (double)entry.Length);
    }

    private static Sheet ReadSheet(IExcelDataReader reader, string path)
    {
        string source = $"{path}, sheet {TextFile.Quote(reader.Name)}";
        List<SheetRow> rows = [];
        for (int number = 1; reader.Read(); number++)
        {
            string[] cells = [.. Enumerable.Range(0, reader.FieldCount).Select(column => Text(reader, column))];
            if (cells.Any(cell => cell.Length > 0))
                rows.Add(new(source, number, cells));
        }
        return new(source, reader.Name, DecimalMarks.ToPoints(rows, pointIsUsual: true)) { IsWorksheet = true };
    }

    // Totals are not read, so they need no value. A title that speaks of a total is longer than a label.
    private static bool IsTotal(Sheet sheet, string cell)
    {
        string letters = string.Concat(cell.TakeWhile(char.IsAsciiLetterUpper));
        int column = letters.Aggregate(0, (sum, letter) => 26 * sum + letter - 'A' + 1) - 1;
        if (!int.TryParse(cell.AsSpan(letters.Length), CultureInfo.InvariantCulture, out int number))
            return false;
        return sheet
            .Rows.Where(row => row.Number <= number)
            .SelectMany(row => row.Number == number ? row.Cells.Take(column) : [row[column]])
            .Any(label => TotalLabel().IsMatch(label));
    }

    // A true number gets an exponent, so that 1.234 cannot be taken for text with grouped digits.
    private static string Text(IExcelDataReader reader, int column) =>
        reader.GetValue(column) switch
        {
            null => reader.GetCellError(column) is { } error ? $"#{error}" : "",
            double number when IsPercent(reader.GetNumberFormatString(column, CultureInfo.InvariantCulture)) =>
                FormattableString.Invariant($"{100 * number:G15}%"),
            double number when !double.IsInteger(number) && Math.Abs(number) is >= 1 and < 1000 => number.ToString(
                CultureInfo.InvariantCulture
            ) + "e0",
            DateTime { Year: < 1900 } clock => clock.ToString("HH:mm:ss.FFF", CultureInfo.InvariantCulture),
            DateTime date => DateMark
                + date.ToString(
                    date.TimeOfDay == TimeSpan.Zero ? "d MMM yyyy" : "d MMM yyyy HH:mm:ss.FFF",
                    CultureInfo.InvariantCulture
                ),
            var value => Convert.ToString(value, CultureInfo.InvariantCulture)?.Trim() ?? "",
        };

    // A percent sign in quotes, or after a backslash, is only printed, and does not scale the number.
    private static bool IsPercent(string? format) =>
        format is not null
        && format.Contains('%', StringComparison.Ordinal)
        && Literal().Replace(format, "").Contains('%', StringComparison.Ordinal);

    [GeneratedRegex("\"[^\"]*\"|[\\\\_*].")]
    private static partial Regex Literal();

    [GeneratedRegex(@"^(sum|total|all|Σ|cum[a-z.]*)s?\W*$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex TotalLabel();
}
