using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;
using Offshore.Dynamics.Waves;
using static MathNet.Numerics.SpecialFunctions;

namespace Offshore.Dynamics.Files;

/// <summary>
/// SWAN's standard spectral file: one- or two-dimensional, stationary or not, at any number of locations.
/// </summary>
internal sealed partial class SwanReader
{
    // SWAN's own ρ g, by which it turns variance into energy.
    private const double SpecificWeight = 1025 * 9.81;
    private readonly SwanLines lines;
    private readonly SpectrumFileOptions options;
    private readonly int timeCoding;
    private readonly bool relative;
    private readonly int locations;
    private readonly double[] hertz;
    private readonly double[]? headings;
    private readonly double sectorDegrees;
    private readonly List<(string Name, double Missing)> quantities = [];

    // By frequency: what turns the file's density into variance per Hz.
    private readonly double[] toVariance;
    private string? firstClipped;

    private SwanReader(SwanLines lines, SpectrumFileOptions options)
    {
        this.lines = lines;
        this.options = options;
        while (lines.TryTake("SWAN") is null)
            lines.Take("SWAN");
        timeCoding = lines.TryTake("TIME") is null ? 0 : lines.Count("the time coding option", 1, 6);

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
            "VADENS" => Array.ConvertAll(hertz, _ => 1.0),
            "ENDENS" => Array.ConvertAll(hertz, _ => 1 / SpecificWeight),
            "ACDENS" => Array.ConvertAll(hertz, frequency => Math.Tau * frequency),
            _ => throw lines.Expected("a density of variance (VaDens), of energy (EnDens) or of action (AcDens)"),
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

    private int DirectionColumn => quantities.FindIndex(quantity => quantity.Name is "NDIR" or "CDIR");

    private int SpreadColumn =>
        quantities.FindIndex(quantity =>
            quantity.Name.StartsWith("DSPR", StringComparison.Ordinal) || quantity.Name is "DEGR" or "POWER"
        );

    public static bool Recognises(string text) => Signature().IsMatch(text);

    public static SpectrumFile Read(string text, string path, SpectrumFileOptions options) =>
        new SwanReader(new SwanLines(text, path), options).ReadRecords(path);

    private SpectrumFile ReadRecords(string path)
    {
        bool timed = timeCoding > 0;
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

        List<AnalysisWarning> warnings = relative
            ?
            [
                new(
                    "relative-frequencies",
                    $"{path}: the frequencies are relative to the current (RFREQ), and are used as if "
                        + "seen from a fixed point"
                ),
            ]
            : [];
        if (firstClipped is not null)
            warnings.Add(
                new(
                    "negative-density",
                    $"{firstClipped}: slightly negative densities, which the model's numerics leave, are taken as zero"
                )
            );
        if (quantities.Count > 1 && (DirectionColumn < 0 || SpreadColumn < 0) && options.UseDirections)
        {
            string names = string.Join(", ", quantities.Skip(1).Select(quantity => TextFile.Quote(quantity.Name)));
            warnings.Add(
                new(
                    "missing-directions",
                    $"{path}: {names} are not a direction with its spread, so no directions are used"
                )
            );
        }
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
        double factor = lines.Number("the factor");
        double[][] table = [.. hertz.Select(_ => lines.Row(degrees.Length))];
        if (quantities[0].Missing < 0 && table.Any(row => row.Contains(quantities[0].Missing)))
            return null;
        table = [.. table.Select((row, i) => Array.ConvertAll(row, value => factor * toVariance[i] * value))];
        ClipNegatives(table, place);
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
        double[] densities =
        [
            .. table.Select((row, i) => row[0] == quantities[0].Missing ? 0 : row[0] * toVariance[i]),
        ];
        ClipNegatives([densities], place);
        var bins = new BinnedSpectrum(hertz, densities, place);
        int direction = DirectionColumn;
        int spread = SpreadColumn;
        if (direction < 0 || spread < 0)
            return (bins, null);

        Complex? Moment(double[] row) =>
            row[direction] == quantities[direction].Missing || row[spread] == quantities[spread].Missing
                ? null
                : Complex.FromPolarCoordinates(
                    FirstMoment(quantities[spread].Name, row[spread]),
                    ToHeading(quantities[direction].Name, row[direction]).Radians
                );
        return (
            bins,
            DirectionalWeights.FromMoments(hertz, densities, [.. table.Select(row => (Moment(row), (Complex?)null))])
        );
    }

    private DateTimeOffset ReadTime()
    {
        // The file's own coding says which number is the year. The first can be mistaken for no other.
        string[] own = timeCoding switch
        {
            2 => ["dd-MMM-yy.HH:mm:ss", "dd-MMM-yyyy.HH:mm:ss"],
            3 => ["MM/dd/yy.HH:mm:ss", "MM/dd/yyyy.HH:mm:ss"],
            4 => ["HH:mm:ss"],
            5 => ["yy/MM/dd.HH:mm:ss", "yyyy/MM/dd.HH:mm:ss"],
            6 => ["yyMMddHHmm"],
            _ => [],
        };
        string[] codings = [.. own, "yyyyMMdd.HHmmss", "yyyyMMdd.HHmm"];
        foreach (int words in (ReadOnlySpan<int>)[2, 1])
        {
            string stamp = string.Join('.', lines.Words.Take(words)).Trim('\'').Replace(',', '.');
            const DateTimeStyles Utc =
                DateTimeStyles.NoCurrentDateDefault | DateTimeStyles.AssumeUniversal | DateTimeStyles.AdjustToUniversal;
            if (DateTime.TryParseExact(stamp, codings, CultureInfo.InvariantCulture, Utc, out var time))
            {
                lines.Take("");
                return new(time.Ticks, TimeSpan.Zero);
            }
        }
        throw lines.Expected($"a date and time as the file's time coding has it, {codings[0]}");
    }

    private double[] List(int count, string what) => [.. Enumerable.Range(0, count).Select(_ => lines.Number(what))];

    // The spread σ is defined by σ² = 2 (1 - r1). For cosᵐ θ, r1 = Γ(m/2 + 1)² / (Γ(m/2 + 1/2) Γ(m/2 + 3/2)).
    private static double FirstMoment(string name, double spread)
    {
        if (name is not "POWER" && !name.StartsWith("DSPRP", StringComparison.Ordinal))
            return Math.Max(0, 1 - Math.Pow(double.DegreesToRadians(spread), 2) / 2);
        double half = Math.Clamp(spread, 0, 1e6) / 2;
        return Math.Exp(2 * GammaLn(half + 1) - GammaLn(half + 0.5) - GammaLn(half + 1.5));
    }

    // Higher-order schemes undershoot a little. More than a hundredth of the energy is a fault.
    private void ClipNegatives(double[][] table, string place)
    {
        double negative = -table.Sum(row => row.Sum(value => Math.Min(value, 0)));
        if (negative == 0)
            return;
        if (!(negative <= 0.01 * table.Sum(row => row.Sum())))
            throw new InputException($"{place}: the spectrum that starts here has a negative density");
        firstClipped ??= place;
        foreach (double[] row in table)
        {
            for (int j = 0; j < row.Length; j++)
                row[j] = Math.Max(row[j], 0);
        }
    }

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
