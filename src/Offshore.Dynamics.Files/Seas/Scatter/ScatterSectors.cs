using System.Text.RegularExpressions;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Files;

/// <summary>Matrices one under another, each under a title that gives its direction.</summary>
internal static partial class ScatterSectors
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
    private const int MostSectors = 400;

    /// <summary>Each sector's matrix and heading. A sheet with one matrix gives that alone, with no heading.</summary>
    public static List<(ScatterGrid Grid, Heading? Heading)> Split(
        Sheet sheet,
        ScatterGrid first,
        DirectionConvention? given
    )
    {
        int[] headers = first.Headers();
        if (headers.Length is 1 or > MostSectors)
            return [(first, null)];

        // A matrix's titles reach up to the last row of the matrix above.
        int[] starts = [0, .. headers.Skip(1).Select(first.TitlesAbove), sheet.Rows.Count];
        string common = Text(sheet.Rows.Take(headers[0]));
        List<(ScatterGrid Grid, Heading? Heading)> sectors = [];
        for (int i = 0; i < headers.Length; i++)
        {
            SheetRow[] titles = [.. sheet.Rows.Take(headers[i]).Skip(starts[i])];
            SheetRow? title = Array.FindLast(titles, row =>
                Angle(row) is not null || AllDirections().IsMatch(Text([row]))
            );
            if (title is null)
                return [(first, null)];
            if (Angle(title) is not { } degrees)
                continue;
            DirectionConvention convention = given
                ?? Stated(Text([title]))
                ?? Stated(common)
                ?? throw MissingOption.Fault(
                    "directions",
                    $"{title.Place}: {TextFile.Quote(Text([title]))} does not say how directions are measured; write "
                        + "'heading' (toward, anticlockwise from +x) or 'coming from' (clockwise from "
                        + "north), or give the convention"
                );
            Heading heading = Directions.ToHeading(degrees, convention);
            if (sectors.Exists(sector => sector.Heading == heading))
                throw new InputException(
                    $"{title.Place}: this direction is given twice; keep one diagram to a direction"
                );
            Sheet part = sheet with { Rows = [.. sheet.Rows.Take(starts[i + 1]).Skip(starts[i])] };
            sectors.Add((first.At(part, headers[i] - starts[i]), heading));
        }
        return sectors.Count > 0 ? sectors : [(first, null)];
    }

    private static string Text(IEnumerable<SheetRow> rows) =>
        string.Join(' ', rows.SelectMany(row => row.Cells)).Trim();

    // "From 345 to 15" gives a sector's bounds, not its convention.
    private static DirectionConvention? Stated(string title) => SeaName.Convention(Bounds().Replace(title, ""));

    private static double? Angle(SheetRow title) =>
        Sector().Match(Text([title])) is { Success: true } match ? Directions.Parse(match.Groups["angle"].Value) : null;

    [GeneratedRegex(
        @"(?:\b(?:dir\w*|sector|heading|from|towards?|bearing)\b(?!\s*\d+\s*[:(])[^\d]*?|^|[:(]\s*)"
            + @"(?<angle>(?<![\d.])-?\d+(\.\d+)?°?(\s*(-|–| to )\s*\d+(\.\d+)?)?(?=\s*(°|deg|\)|$))"
            + @"|(?-i:\b[NESW]{1,3}\b)$|\b(north|south|east|west)[- ]?(east|west)?$)(?<=(dir|sector|heading|from|"
            + @"toward|bearing).*|^[a-z -]+)",
        AnyCase
    )]
    private static partial Regex Sector();

    [GeneratedRegex(@"\b(omni\w*|all (directions|sectors))\b|\b0\s*(-|–|to)\s*360\b", AnyCase)]
    private static partial Regex AllDirections();

    [GeneratedRegex(@"(?<!coming )from\s+[\d.]+\W*(deg\w*\s+)?to\b", AnyCase)]
    private static partial Regex Bounds();
}
