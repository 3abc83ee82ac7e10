using System.Numerics;
using System.Text.RegularExpressions;
using Offshore.Dynamics.Waves;
using static System.FormattableString;

namespace Offshore.Dynamics.Files;

/// <summary>
/// NDBC spectral density, with the directions α1, α2 and the moments r1, r2 from the four files beside it.
/// </summary>
internal static partial class NdbcReader
{
    private static readonly (string Letter, string Extension)[] Companions =
    [
        ("d", "swdir"),
        ("j", "swr1"),
        ("i", "swdir2"),
        ("k", "swr2"),
    ];

    /// <summary>The directional files that lie beside a file of this name.</summary>
    public static IEnumerable<string> CompanionsOf(string path) =>
        Companions.Select(kind => FindCompanion(path, kind)).OfType<string>();

    public static SpectrumFile Read(string text, string path, SpectrumFileOptions options)
    {
        var rows = NdbcTable.Read(text, path);
        double[] given = [.. rows.SelectMany(row => row.Values).Where(value => value > 0).Take(1000)];
        if (
            CompanionName().IsMatch(Path.GetFileName(path))
            || CompanionHeader().IsMatch(text)
            || (given.Length >= 20 && given.All(double.IsInteger))
        )
        {
            throw new InputException(
                $"{path}: this is one of NDBC's directional files, not the spectral density; "
                    + "give the station's w or .data_spec file, and the directions are read from beside it"
            );
        }

        List<AnalysisWarning> warnings = [];
        var found = options.UseDirections
            ? Companions.Select(kind => ReadCompanion(path, kind)).ToArray()
            : new Dictionary<DateTimeOffset, NdbcRow>?[4];
        bool directional = found[0] is not null && found[1] is not null;
        if (found.Count(table => table is not null) is > 0 and < 4)
        {
            string names = string.Join(
                ", ",
                Companions.Where((_, i) => found[i] is null).Select(kind => $"{kind.Letter} ({kind.Extension})")
            );
            string effect = directional ? "the spreading is taken as cos-2s" : "no directions are used";
            warnings.Add(
                new("missing-directions", $"{path}: the directional files {names} are not beside it, so {effect}")
            );
        }

        SpectrumRecord Record(NdbcRow row) =>
            new(new(row.Hertz, row.Values, row.Place), directional ? Directions(row, found) : null, options)
            {
                Time = row.Time,
            };
        if (ZeroUnreportedEnds(rows) is > 0 and var unreported)
            warnings.Add(
                new(
                    "missing-frequencies",
                    Invariant($"{path}: {unreported} end bins are never reported, and are taken as zero")
                )
            );
        var records = rows.Select(row =>
            row.Values.Any(double.IsNaN) || row.Values.All(value => value == 99) ? null : Record(row)
        );
        return new(path, directional ? "NDBC directional spectra" : "NDBC spectra", [.. records], options, warnings);
    }

    // A buoy that reports fewer bins than the header lists has the rest missing in every record. Those are not gaps.
    private static int ZeroUnreportedEnds(List<NdbcRow> rows)
    {
        int total = 0;
        foreach (
            var alike in rows.Where(row => !row.Values.All(double.IsNaN))
                .GroupBy(row => row.Hertz)
                .Where(alike => alike.Count() > 2)
        )
        {
            bool Unreported(int bin) => alike.All(row => double.IsNaN(row.Values[bin]));
            var bins = Enumerable.Range(0, alike.Key.Length);
            int[] ends = [.. bins.TakeWhile(Unreported), .. bins.Reverse().TakeWhile(Unreported)];
            foreach (var row in alike)
                Array.ForEach(ends, bin => row.Values[bin] = 0);
            total += ends.Length;
        }
        return total;
    }

    private static DirectionalWeights? Directions(NdbcRow row, Dictionary<DateTimeOffset, NdbcRow>?[] companions)
    {
        var lines = companions.Select(table => table?.GetValueOrDefault(row.Time)).ToArray();
        if (lines.FirstOrDefault(line => line is not null && !line.Hertz.SequenceEqual(row.Hertz)) is { } other)
            throw new InputException($"{other.Place}: the frequencies are not those of {row.Place}");

        Complex? Moment(int order, int i) =>
            (lines[2 * order - 2]?.Values[i], lines[2 * order - 1]?.Values[i]) is ({ } bearing, { } size)
            && double.IsFinite(bearing + size)
                ? Complex.FromPolarCoordinates(size, order * Heading.FromNauticalDegrees(bearing).Radians)
                : null;
        return DirectionalWeights.FromMoments(
            row.Hertz,
            row.Values,
            [.. row.Hertz.Select((_, i) => (Moment(1, i), Moment(2, i)))]
        );
    }

    private static string? FindCompanion(string path, (string Letter, string Extension) kind)
    {
        string name = Path.GetFileName(path);
        if (DensityMark().Match(name) is not { Success: true } mark)
            return null;
        string replacement = mark.Length == 1 ? kind.Letter : kind.Extension;
        string sibling =
            name[..mark.Index]
            + (char.IsUpper(mark.Value[0]) ? replacement.ToUpperInvariant() : replacement)
            + name[(mark.Index + mark.Length)..];
        string plain = Path.Join(
            Path.GetDirectoryName(path),
            sibling.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? sibling[..^3] : sibling
        );
        return new[] { plain, plain + ".gz", plain + ".GZ" }.FirstOrDefault(File.Exists);
    }

    private static Dictionary<DateTimeOffset, NdbcRow>? ReadCompanion(
        string path,
        (string Letter, string Extension) kind
    )
    {
        if (FindCompanion(path, kind) is not { } file)
            return null;

        var rows = NdbcTable.Read(TextFile.Read(file), file);
        if (rows.Count == 0)
            throw new InputException($"{file}: this is not an NDBC directional file, or has no records");

        // Historical files give r1 and r2 in hundredths, real-time files as fractions.
        bool isAngle = kind.Letter is "d" or "i";
        bool hundredths = !isAngle && rows.Any(row => row.Values.Any(value => value > 1.5));
        double highest =
            isAngle ? 360
            : hundredths ? 100
            : 1;
        if (rows.Find(row => row.Values.Any(value => value < 0 || value > highest)) is { } wrong)
            throw new InputException(
                Invariant($"{wrong.Place}: the values must be from 0 to {highest}, or 999 where they are missing")
            );
        return rows.DistinctBy(row => row.Time)
            .ToDictionary(
                row => row.Time,
                row => hundredths ? row with { Values = [.. row.Values.Select(value => value / 100)] } : row
            );
    }

    [GeneratedRegex(
        @"(?<=^[0-9a-z]{5})w(?=b?\d{4})|(?<=\.)data_spec",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex DensityMark();

    [GeneratedRegex(
        @"^\d{5}[dijk]b?\d{4}|\.(swdir2?|swr[12])\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex CompanionName();

    [GeneratedRegex(@"\b(alpha|r)[12]_1\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex CompanionHeader();
}
