using System.Text.RegularExpressions;
using Offshore.Dynamics.Waves;
using static System.FormattableString;

namespace Offshore.Dynamics.Files;

/// <summary>
/// WAVEWATCH III's point spectra as text. Its directions are those travelled toward, in radians clockwise from north,
/// and its densities are per Hz and radian, with the frequency running fastest.
/// </summary>
internal sealed partial class WaveWatchReader(string text, string path)
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
    private readonly TextCursor lines = new(text, '\n');

    private string Place => Invariant($"{path}, line {lines.Number}");

    public static bool Recognises(string text) => Header().IsMatch(text.AsSpan(0, Math.Min(text.Length, 2000)));

    public SpectrumFile Read(SpectrumFileOptions options)
    {
        Match header = Match.Empty;
        while (!header.Success)
            header = Header().Match(Next("the header"));
        int Count(int group, int least, int most, string what) =>
            (int)
                Require.Between(
                    TextFile.ParseNumber(header.Groups[group].Value, Place),
                    least,
                    most,
                    $"{Place}: the number of {what}"
                );
        int frequencies = Count(1, 2, 1000, "frequencies");
        int sectors = Count(2, 2, 3600, "directions");
        int points = Count(3, 1, 1_000_000, "points");
        double[] hertz = BinnedSpectrum.RequireFrequencies(Numbers(frequencies, "frequencies"), Place);
        double[] headings = Headings(Numbers(sectors, "directions"));

        List<SpectrumRecord?> records = [];
        while (lines.MoveNext())
        {
            DateTime time =
                TimeText.TryParse(lines[0], out TimeStamp stamp) && stamp.ToTime(DateOrder.YearFirst) is { } known
                    ? known
                    : throw new InputException(
                        $"{Place}: expected a date and time such as 20240131 180000, but found "
                            + $"{TextFile.Quote(lines[0])}"
                    );
            for (int point = 1; point <= points; point++)
            {
                if (Next("a point's name").TrimStart() is not ['\'' or '"', ..])
                    throw new InputException($"{Place}: expected a point's name in quotes, with its position");
                string place = Place;
                double[] values = Numbers(frequencies * sectors, "densities");
                if (values.Min() < -1e-3 * values.Max())
                {
                    records.Add(
                        values.Max() < 0
                            ? null
                            : throw new InputException($"{place}: the spectrum that starts here has a negative density")
                    );
                    continue;
                }
                double[][] table =
                [
                    .. hertz.Select(
                        (_, i) => headings.Select((_, j) => Math.Max(0, values[j * frequencies + i])).ToArray()
                    ),
                ];
                var bins = new BinnedSpectrum(hertz, [.. table.Select(row => row.Sum() * Math.Tau / sectors)], place);
                records.Add(
                    new(bins, DirectionalWeights.FromTable(hertz, headings, table), options)
                    {
                        Time = time,
                        Location = point,
                    }
                );
            }
        }
        return new(path, "WAVEWATCH III spectra", records, options, []);
    }

    // The model's directions are evenly spaced round the circle, but are written with only three digits.
    private double[] Headings(double[] radians)
    {
        double step = 360.0 / radians.Length;
        double[] written = Array.ConvertAll(radians, angle =>
            90 - double.RadiansToDegrees(Math.Clamp(angle, -100, 100))
        );
        double offset = written[0] + written.Average(angle => Math.IEEERemainder(angle - written[0], step));
        int[] places = Array.ConvertAll(written, angle =>
            (int)Math.Round(Heading.WithinOneTurn(angle - offset) / step) % radians.Length
        );
        bool even = written.All(angle => Math.Abs(Math.IEEERemainder(angle - offset, step)) < 0.6);
        return even && places.Distinct().Count() == places.Length
            ? Array.ConvertAll(places, index => Heading.WithinOneTurn(Math.Round(offset, 1) + index * step))
            : throw new InputException(
                $"{Place}: the directions must be in radians, and evenly spaced round the circle"
            );
    }

    private string Next(string what) =>
        lines.MoveNext()
            ? lines.Line.ToString()
            : throw new InputException($"{Place}: expected {what}, but the file ends");

    private double[] Numbers(int count, string what)
    {
        List<double> values = [];
        while (values.Count < count)
        {
            foreach (string word in Next($"more {what}").Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
                values.Add(
                    TextFile.TryParseNumber(word, out double value, decimalComma: true)
                        ? value
                        : TextFile.ParseNumber(word, Place)
                );
        }
        return values.Count == count
            ? [.. values]
            : throw new InputException(Invariant($"{Place}: expected {count} {what}, but there are more"));
    }

    [GeneratedRegex(@"WAVEWATCH III SPECTRA['""]?[^\S\n]+([0-9]+)[^\S\n]+([0-9]+)[^\S\n]+([0-9]+)", AnyCase)]
    private static partial Regex Header();
}
