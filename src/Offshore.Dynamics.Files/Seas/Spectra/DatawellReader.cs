using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;
using Offshore.Dynamics.Waves;
using static System.FormattableString;

namespace Offshore.Dynamics.Files;

/// <summary>
/// A Datawell Waverider's spectrum file (.spt): twelve lines of one number, of which the second is Hs in cm and the
/// fourth the peak density in m²/Hz; then rows of frequency, density over that peak, direction, spread, skewness and
/// kurtosis.
/// </summary>
internal static partial class DatawellReader
{
    private const int HeaderLines = 12;
    private const int RowLength = 6;

    public static bool Recognises(string text) =>
        Lines(text).Take(HeaderLines + 2).ToArray() is { Length: HeaderLines + 2 } lines
        && lines.Take(HeaderLines).All(line => line.Cells is [var only] && CellText.IsNumber(only))
        && lines[HeaderLines].Cells.Length == RowLength;

    public static SpectrumFile Read(string text, string path, SpectrumFileOptions options)
    {
        (int Number, string[] Cells)[] lines = [.. Lines(text)];
        List<SpectrumRecord?> records = [];
        List<AnalysisWarning> warnings = [];

        // Files are often joined, one after another.
        for (int first = 0; first < lines.Length; )
        {
            string place = Invariant($"{path}, line {lines[first].Number}");
            double[] header = [.. lines.Skip(first).Take(HeaderLines).Select(line => Numbers(line, 1, path)[0])];
            double[][] rows =
            [
                .. lines
                    .Skip(first + HeaderLines)
                    .TakeWhile(line => line.Cells.Length > 1)
                    .Select(line => Numbers(line, RowLength, path)),
            ];
            double[] hertz = BinnedSpectrum.RequireFrequencies([.. rows.Select(row => row[0])], place);
            double[] densities = [.. rows.Select(row => row[1] * header[3])];
            var bins = new BinnedSpectrum(hertz, densities, place);
            double stated = header[1] / 100;
            if (Math.Abs(bins.SignificantHeight - stated) > 0.05 * stated + 0.01 && warnings.Count == 0)
            {
                warnings.Add(
                    new(
                        "implausible-seas",
                        Invariant($"{place}: the header gives Hs {stated:F2} m, but the spectrum, which is used, ")
                            + Invariant($"{bins.SignificantHeight:F2} m: check that the file is whole")
                    )
                );
            }
            first += HeaderLines + rows.Length;
            var directions = DirectionalWeights.FromMoments(hertz, densities, [.. rows.Select(Moments)]);
            bool alone = records.Count == 0 && first == lines.Length;
            records.Add(new(bins, directions, options) { Time = alone ? TimeInName(path) : null });
        }
        return new(path, "Datawell spectra", records, options, warnings);
    }

    // Kuik, van Vledder and Holthuijsen (1988) define the spread, skewness and kurtosis by moments about the mean
    // direction: σ² = 2 (1 - m1), γ = -n2 / ((1 - m2) / 2)^1.5 and δ = (6 - 8 m1 + 2 m2) / σ⁴.
    private static (Complex? First, Complex? Second) Moments(double[] row)
    {
        double variance = Math.Pow(double.DegreesToRadians(Math.Min(Math.Abs(row[3]), 81)), 2);
        double m1 = 1 - variance / 2;
        double m2 = (row[5] * variance * variance - 6 + 8 * m1) / 2;
        double n2 = -row[4] * Math.Pow((1 - m2) / 2, 1.5);
        double mean = Heading.FromNauticalDegrees(row[2]).Radians;

        // The bearings run clockwise, and headings the other way. No distribution has moments outside this bound.
        var centred = new Complex(m2, -n2);
        bool exists = (centred - m1 * m1).Magnitude < 1 - m1 * m1;
        return (
            Complex.FromPolarCoordinates(m1, mean),
            exists ? centred * Complex.FromPolarCoordinates(1, 2 * mean) : null
        );
    }

    private static double[] Numbers((int Number, string[] Cells) line, int count, string path)
    {
        string place = Invariant($"{path}, line {line.Number}");
        return line.Cells.Length == count
            ? Array.ConvertAll(line.Cells, cell => TextFile.ParseNumber(cell, place, decimalComma: true))
            : throw new InputException(
                Invariant($"{place}: a Datawell spectrum has {count} numbers here, not {line.Cells.Length}")
            );
    }

    private static IEnumerable<(int Number, string[] Cells)> Lines(string text)
    {
        // Where something else parts the cells, a comma is the decimal mark.
        bool decimalCommas = OtherDelimiter().IsMatch(text.AsSpan(0, Math.Min(text.Length, 2000)));
        char[] separators = decimalCommas ? [' ', '\t', ';', '"'] : [' ', '\t', '"', ','];
        var lines = new TextCursor(text, '\n');
        while (lines.MoveNext())
        {
            string[] cells = lines.Line.ToString().Split(separators, StringSplitOptions.RemoveEmptyEntries);
            if (cells.Length > 0 && !CellText.StartsRemark(cells[0]))
                yield return (lines.Number, cells);
        }
    }

    // The receiver's software names each file by its time, as in buoy}2024-09-09T01h15Z.spt.
    private static DateTimeOffset? TimeInName(string path) =>
        DateTimeOffset.TryParseExact(
            Stamp().Match(Path.GetFileName(path)).Value,
            "yyyy-MM-dd'T'HH'h'mm'Z'",
            CultureInfo.InvariantCulture,
            DateTimeStyles.AssumeUniversal,
            out DateTimeOffset time
        )
            ? time
            : null;

    [GeneratedRegex(@"\d{4}-\d\d-\d\dT\d\dh\d\dZ")]
    private static partial Regex Stamp();

    [GeneratedRegex(@"\d""?(;|[ \t]+)""?-?\d")]
    private static partial Regex OtherDelimiter();
}
