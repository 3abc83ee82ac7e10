using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Files;

/// <summary>SWAN's standard spectral file: one- or two-dimensional, stationary or not, at any number of locations.</summary>
internal sealed partial class SwanReader
{
    // SWAN's own ρ g, by which it turns variance into energy.
    private const double SpecificWeight = 1025 * 9.81;
    private readonly SwanLines lines;
    private readonly SpectrumFileOptions options;
    private readonly bool timed;
    private readonly bool relative;
    private readonly int locations;
    private readonly double[] hertz;
    private readonly double[]? headings;
    private readonly double sectorDegrees;
    private readonly List<(string Name, double Missing)> quantities = [];
    private readonly double toVariance;

    private SwanReader(SwanLines lines, SpectrumFileOptions options)
    {
        this.lines = lines;
        this.options = options;
        while (lines.TryTake("SWAN") is null)
            lines.Take("SWAN");
        timed = lines.TryTake("TIME") is not null;
        if (timed)
            lines.Count("the time coding option", 1, 6);

        _ = lines.TryTake("LOCATIONS", "LONLAT") ?? throw lines.Expected("LOCATIONS or LONLAT");
        locations = lines.Count("the number of locations", 1, 1_000_000);
        for (int i = 0; i < locations; i++)
            lines.Number("the coordinates of a location");

        relative = (lines.TryTake("AFREQ", "RFREQ") ?? throw lines.Expected("AFREQ or RFREQ")) == "RFREQ";
        string place = lines.Place;
        hertz = BinnedSpectrum.RequireFrequencies(
            List(lines.Count("the number of frequencies", 2, Limits.Frequencies), "a frequency"),
            place
        );

        if (lines.TryTake("NDIR", "CDIR") is { } convention)
        {
            place = lines.Place;
            headings =
            [
                .. List(lines.Count("the number of directions", 2, 3600), "a direction")
                    .Select(degrees => ToHeading(convention, degrees).Degrees),
            ];
            sectorDegrees = Spacing(headings, place);
        }

        _ = lines.TryTake("QUANT") ?? throw lines.Expected("QUANT");
        int count = lines.Count("the number of quantities", 1, headings is null ? 3 : 1);
        toVariance = lines.Keyword switch
        {
            "VADENS" => 1,
            "ENDENS" => 1 / SpecificWeight,
            _ => throw lines.Expected("a density of variance (VaDens) or of energy (EnDens)"),
        };
        for (int i = 0; i < count; i++)
        {
            string name = lines.Take("a quantity")[0].ToUpperInvariant();
            if (i == 0 && !lines.Keyword.Contains(headings is null ? "/HZ" : "/HZ/DEG", StringComparison.Ordinal))
                throw lines.Expected(headings is null ? "a unit per Hz" : "a unit per Hz and degree");
            lines.Take("a unit");
            quantities.Add((name, lines.Number("the exception value")));
        }
    }

    public static bool Recognises(string text) => Signature().IsMatch(text);

    public static SpectrumFile Read(string text, string path, SpectrumFileOptions options) =>
        new SwanReader(new SwanLines(text, path), options).ReadRecords(path);

    private SpectrumFile ReadRecords(string path)
    {
        List<SpectrumRecord?> records = [];
        do
        {
            DateTimeOffset? time = timed ? ReadTime() : null;
            for (int location = 1; location <= locations; location++)
            {
                var found = headings is null ? ReadOneDimensional() : ReadTwoDimensional(headings);
                records.Add(
                    found is var (bins, directions)
                        ? new(bins, directions, options) { Time = time, Location = location }
                        : null
                );
            }
        } while (timed && lines.Words.Length > 0);
        if (lines.Words.Length > 0)
            throw lines.Expected("the end of the file");

        AnalysisWarning[] warnings = relative
            ?
            [
                new(
                    "relative-frequencies",
                    $"{path}: the frequencies are relative to the current (RFREQ), and are used as if seen from a fixed point"
                ),
            ]
            : [];
        return new(path, headings is null ? "SWAN 1-D spectra" : "SWAN 2-D spectra", records, options, warnings);
    }

    private (BinnedSpectrum, DirectionalWeights?)? ReadTwoDimensional(double[] degrees)
    {
        string place = lines.Place;
        switch (lines.TryTake("FACTOR", "ZERO", "NODATA") ?? throw lines.Expected("FACTOR, ZERO or NODATA"))
        {
            case "NODATA":
                return null;
            case "ZERO":
                return (new(hertz, new double[hertz.Length], place), null);
        }
        double factor = lines.Number("the factor") * toVariance;
        double[][] table = [.. hertz.Select(_ => lines.Row(degrees.Length))];
        if (quantities[0].Missing < 0 && table.Any(row => row.Contains(quantities[0].Missing)))
            return null;
        if (factor < 0 || table.Any(row => row.Min() < 0))
            throw new InputException($"{place}: the spectrum that starts here has a negative density");
        table = [.. table.Select(row => row.Select(value => factor * value).ToArray())];
        return (
            new(hertz, [.. table.Select(row => row.Sum() * sectorDegrees)], place),
            DirectionalWeights.FromTable(hertz, degrees, table)
        );
    }

    private (BinnedSpectrum, DirectionalWeights?)? ReadOneDimensional()
    {
        string place = lines.Place;
        string keyword = lines.TryTake("LOCATION", "ZERO", "NODATA") ?? throw lines.Expected("LOCATION or NODATA");
        if (keyword == "NODATA" || (keyword == "LOCATION" && lines.TryTake("NODATA") is not null))
            return null;
        if (keyword == "ZERO")
            return (new(hertz, new double[hertz.Length], place), null);

        // SWAN writes the exception values at a frequency that has no energy.
        double[][] table = [.. hertz.Select(_ => lines.Row(quantities.Count))];
        double[] densities = [.. table.Select(row => row[0] == quantities[0].Missing ? 0 : row[0] * toVariance)];
        var bins = new BinnedSpectrum(hertz, densities, place);
        if (quantities is not [_, ("NDIR" or "CDIR", _) direction, ("DSPRDEGR", _) spread])
            return (bins, null);

        // The spread σ is defined by σ² = 2 (1 - r1).
        Complex? Moment(double[] row) =>
            row[1] == direction.Missing || row[2] == spread.Missing
                ? null
                : Complex.FromPolarCoordinates(
                    Math.Max(0, 1 - Math.Pow(double.DegreesToRadians(row[2]), 2) / 2),
                    ToHeading(direction.Name, row[1]).Radians
                );
        return (
            bins,
            DirectionalWeights.FromMoments(hertz, densities, [.. table.Select(row => (Moment(row), (Complex?)null))])
        );
    }

    private DateTimeOffset ReadTime()
    {
        string[] codings =
        [
            "yyyyMMdd.HHmmss",
            "yyyyMMdd.HHmm",
            "dd-MMM-yy HH:mm:ss",
            "MM/dd/yy.HH:mm:ss",
            "yy/MM/dd HH:mm:ss",
            "yyMMddHHmm",
            "HH:mm:ss",
        ];
        foreach (int words in (ReadOnlySpan<int>)[2, 1])
        {
            string stamp = string.Join(' ', lines.Words.Take(words)).Trim('\'').Replace(',', '.');
            const DateTimeStyles Utc =
                DateTimeStyles.NoCurrentDateDefault | DateTimeStyles.AssumeUniversal | DateTimeStyles.AdjustToUniversal;
            if (DateTime.TryParseExact(stamp, codings, CultureInfo.InvariantCulture, Utc, out var time))
            {
                lines.Take("");
                return new(time.Ticks, TimeSpan.Zero);
            }
        }
        throw lines.Expected("a date and time such as 20240131.180000");
    }

    private double[] List(int count, string what) => [.. Enumerable.Range(0, count).Select(_ => lines.Number(what))];

    // SWAN's Cartesian direction is our heading.
    private static Heading ToHeading(string convention, double degrees) =>
        convention == "NDIR"
            ? Heading.FromNauticalDegrees(degrees)
            : Heading.FromDegrees(Heading.WithinOneTurn(degrees));

    // The directions may cover only a sector, which leaves one wider gap.
    private static double Spacing(double[] headings, string place)
    {
        double[] sorted = [.. headings.Order(), headings.Min() + 360];
        double[] gaps = [.. sorted.Zip(sorted.Skip(1), (from, to) => to - from).Order().SkipLast(1)];
        return gaps[0] > 1e-3 && gaps[^1] < 1.02 * gaps[0]
            ? gaps.Average()
            : throw new InputException($"{place}: the directions must be evenly spaced, and none may be repeated");
    }

    [GeneratedRegex(
        @"^[ \t]*SWAN[ \t\u00A0]+\d+([ \t\u00A0]+Swan\b|[ \t]*$)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.Multiline
    )]
    private static partial Regex Signature();
}
