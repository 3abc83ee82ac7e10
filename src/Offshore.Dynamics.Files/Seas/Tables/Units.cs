using System.Text.RegularExpressions;

namespace Offshore.Dynamics.Files;

/// <summary>A unit, and its size in the unit that the readers work in: m, s, m/s or degrees.</summary>
internal sealed record Unit(string Symbol, double Size, params string[] Spellings);

/// <summary>The units of one kind of quantity. The first is taken where none is stated.</summary>
internal sealed partial class Units(params Unit[] known)
{
    public static Units Length { get; } =
        new(
            new("m", 1, "metre", "metres", "meter", "meters"),
            new("cm", 0.01, "centimetre", "centimetres", "centimeter", "centimeters"),
            new("mm", 0.001, "millimetre", "millimetres", "millimeter", "millimeters"),
            new("ft", 0.3048, "feet", "foot"),
            new("in", 0.0254, "inch", "inches")
        );

    public static Units Time { get; } =
        new(
            new("s", 1, "sec", "secs", "second", "seconds"),
            new("ms", 0.001, "msec", "millisecond", "milliseconds"),
            new("min", 60, "mins", "minute", "minutes"),
            new("h", 3600, "hr", "hrs", "hour", "hours"),
            new("d", 86400, "day", "days")
        );

    /// <summary>A period may be given as its frequency, which the reader inverts.</summary>
    public static Units Period { get; } = new(new("s", 1, "sec", "secs", "second", "seconds"), new("Hz", 1, "1/s"));

    public static Units Speed { get; } =
        new(
            new("m/s", 1, "ms-1", "mps", "m/sec"),
            new("kn", 1852.0 / 3600, "kt", "kts", "knot", "knots"),
            new("km/h", 1 / 3.6, "kmh", "kph", "km/hr"),
            new("mph", 0.44704),
            new("ft/s", 0.3048),
            new("cm/s", 0.01)
        );

    public static Units Angle { get; } =
        new(new("deg", 1, "°", "degt", "degn", "degree", "degrees"), new("rad", 180 / Math.PI, "radian", "radians"));

    public Unit Usual => known[0];

    public static bool IsUnit(string text) =>
        new[] { Length, Time, Period, Speed, Angle }.Any(units => units.Find(text) is not null);

    public bool Knows(string text) => Find(text) is not null;

    /// <summary>The unit that a user has named.</summary>
    public Unit Named(string text, string place) =>
        Find(text.Trim())
        ?? throw new InputException(
            $"{place}: the unit must be one of {string.Join(", ", known.Select(unit => unit.Symbol))}, "
                + $"not {TextFile.Quote(text)}"
        );

    /// <summary>
    /// The unit that a header states: in brackets, in the row under the name, or as the name's last word.
    /// </summary>
    public Unit? StatedBy(TableColumn column)
    {
        // The height of a measurement, as in "speed (at 10 m)", is not its unit.
        string[] words = [.. Word().Matches(Measure().Replace(column.Name, " ")).Select(word => word.Value)];
        string[] below = [.. Word().Matches(column.Below).Select(word => word.Value)];
        bool saysInches = Inches().IsMatch(column.Label) || below is ["in"];
        return words
            .Skip(1)
            .Reverse()
            .Concat(below)
            .Where(word => saysInches || !word.Equals("in", StringComparison.OrdinalIgnoreCase))
            .Select(Find)
            .FirstOrDefault(unit => unit is not null);
    }

    private Unit? Find(string text) =>
        Array.Find(known, unit => unit.Spellings.Append(unit.Symbol).Contains(text, StringComparer.OrdinalIgnoreCase));

    [GeneratedRegex(@"[\p{L}\d°]+(/[\p{L}]+|-1)?")]
    private static partial Regex Word();

    [GeneratedRegex(@"(?<![\p{L}\d])\d+\s*(m|ft)(?![\p{L}/])")]
    private static partial Regex Measure();

    [GeneratedRegex(@"[\[(_]in[\])]?$")]
    private static partial Regex Inches();
}
