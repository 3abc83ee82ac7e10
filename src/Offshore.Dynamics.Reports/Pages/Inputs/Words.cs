using Offshore.Dynamics.Files;

namespace Offshore.Dynamics.Reports.Pages;

/// <summary>Plain values as a report says them.</summary>
internal static class Words
{
    public const string None = "none";
    public const string Automatic = "automatic";

    private const int Digits = 6;
    private const int MostItems = 12;

    /// <summary>Forces, stresses and masses take a prefix; other units stay as they are.</summary>
    public static string Number(double value, string unit = "") =>
        Scale.For(unit, Math.Abs(value), plain: 0).Show(value, Digits);

    public static string? Number(double? value, string unit = "") => value is { } number ? Number(number, unit) : null;

    /// <summary>Null for zero, so that a list of parts leaves it out.</summary>
    public static string? UnlessZero(double value, string unit = "") => value == 0 ? null : Number(value, unit);

    public static string Whole(long value) => FormattableString.Invariant($"{value}");

    public static string Count(int count) => count > 0 ? Whole(count) : None;

    public static string YesOrNo(bool flag) => flag ? "yes" : "no";

    public static string? YesOrNo(bool? flag) => flag is { } given ? YesOrNo(given) : null;

    /// <summary>As a case file spells it.</summary>
    public static string Choice(Enum choice) => Keywords.Of(choice);

    public static string Duration(TimeSpan? time) => time is { } span ? Number(span.TotalSeconds, "s") : Automatic;

    /// <summary>Null for the zero vector.</summary>
    public static string? Vector(Vector3D vector, string unit = "")
    {
        Scale scale = Scale.For(unit, vector.Length, plain: 0);
        Vector3D shown = scale.Factor * vector;
        return vector == default
            ? null
            : $"({Number(shown.X)}; {Number(shown.Y)}; {Number(shown.Z)}) {scale.Unit}".TrimEnd();
    }

    /// <summary>A short series in full, and of a long one only its length and range.</summary>
    public static string Series(IReadOnlyList<double> values, string unit = "") =>
        values.Count switch
        {
            0 => None,
            <= MostItems => $"{string.Join("; ", values.Select(value => Number(value)))} {unit}".TrimEnd(),
            _ => $"{Whole(values.Count)} values from {Number(values.Min(), unit)} to {Number(values.Max(), unit)}",
        };

    /// <summary>The named parts of one thing on one line, less those that are null.</summary>
    public static string Parts(params (string Name, string? Value)[] parts) =>
        string.Join(
            ", ",
            parts.Where(part => part.Value is not null).Select(part => $"{part.Name} {part.Value}".Trim())
        );

    /// <summary>An item to a line. A long list is cut short, and says so.</summary>
    public static string List<T>(IEnumerable<T> items, Func<T, string> describe)
    {
        T[] all = [.. items];
        string rest = all.Length > MostItems ? $"\nand {Whole(all.Length - MostItems)} more" : "";
        return all.Length == 0 ? None : string.Join('\n', all.Take(MostItems).Select(describe)) + rest;
    }
}
