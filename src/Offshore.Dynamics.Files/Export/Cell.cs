using System.Globalization;
using System.Text.Json.Nodes;

namespace Offshore.Dynamics.Files;

/// <summary>Text, a finite number, a flag, or, by default, nothing.</summary>
internal readonly record struct Cell(string? Text, double? Number)
{
    /// <summary>Shown as its text, "yes" or "no", but true or false in JSON.</summary>
    private bool? Flag { get; init; }

    public static Cell YesOrNo(bool flag) => new(flag ? "yes" : "no", null) { Flag = flag };

    public static implicit operator Cell(string? text) => new(text, null);

    public static implicit operator Cell(double? number) =>
        new(null, number is { } value && double.IsFinite(value) ? value + 0.0 : null);

    public JsonNode? ToJson() =>
        Number is { } number ? number
        : Flag is { } flag ? flag
        : Text;

    /// <summary>The cell for people to read, rounded as its column says.</summary>
    public string Display(Column? column = null) =>
        Number is { } number
            ? number.ToString(column?.Format ?? FormatOf(number, column?.Digits ?? 5), CultureInfo.InvariantCulture)
            : Text ?? "";

    private static string FormatOf(double number, int digits) =>
        Math.Abs(number) switch
        {
            0 => "0",
            < 1e-3 or >= 1e12 => $"0.{new string('0', digits - 1)}e0",
            >= 1e4 => "N0",
            var size => "F" + (char)('0' + digits - 1 - (int)Math.Floor(Math.Log10(size))),
        };
}
