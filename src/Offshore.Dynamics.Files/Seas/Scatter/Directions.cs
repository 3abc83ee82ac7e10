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
