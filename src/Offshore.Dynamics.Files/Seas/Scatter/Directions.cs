using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Files;

/// <summary>Turns a table's angles and points of the compass into headings.</summary>
internal static class Directions
{
    private static readonly string[] Points = "N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW".Split(' ');

    /// <summary>The bearing of a point such as SW or south-west, in degrees clockwise from north.</summary>
    public static double? OfPoint(string cell)
    {
        string letters = cell.ToUpperInvariant();
        foreach (string word in (ReadOnlySpan<string>)["NORTH", "EAST", "SOUTH", "WEST"])
            letters = letters.Replace(word, word[..1], StringComparison.Ordinal);
        int index = Array.IndexOf(Points, string.Concat(letters.Split(' ', '-')));
        return index < 0 ? null : 22.5 * index;
    }

    /// <summary>An angle, a point of the compass, or the middle of a sector such as 345-15, in degrees.</summary>
    public static double? Parse(string cell)
    {
        string text = cell.Replace("°", "", StringComparison.Ordinal);
        if (TextFile.TryParseNumber(text, out double degrees))
            return degrees;
        if (
            text.Split(["-", "–", " to "], StringSplitOptions.None) is [var first, var second]
            && TextFile.TryParseNumber(first, out double from)
            && TextFile.TryParseNumber(second, out double to)
        )
        {
            // A sector of a whole turn is all directions together.
            double width = Heading.WithinOneTurn(to - from);
            return width is > 0 and <= 180 ? from + width / 2 : null;
        }
        return OfPoint(text);
    }

    /// <summary>Whether a column of unknown name has the unit of an angle, or the range of one.</summary>
    public static bool MayBeIn(TableColumn column, IEnumerable<string> cells)
    {
        double[] angles = [.. cells.Where(cell => !MissingMarks.IsMark(cell)).Select(cell => Parse(cell) ?? -1)];
        bool isCelsius = column.Label.TrimEnd(')', ']').EndsWith('C');
        return (Units.Angle.StatedBy(column) is not null && !isCelsius)
            || (angles.All(angle => angle is >= 0 and <= 360) && angles.Any(angle => angle > 110));
    }

    public static Heading ToHeading(double degrees, DirectionConvention convention) =>
        convention switch
        {
            DirectionConvention.Nautical => Heading.FromNauticalDegrees(degrees),
            DirectionConvention.Oceanographic => Heading.FromNauticalDegrees(degrees + 180),
            _ => Heading.FromDegrees(Heading.WithinOneTurn(degrees)),
        };

    public static string InWords(DirectionConvention convention) =>
        convention switch
        {
            DirectionConvention.Nautical => "coming from, clockwise from north",
            DirectionConvention.Oceanographic => "going toward, clockwise from north",
            _ => "going toward, anticlockwise from +x",
        };
}
