using System.Collections.Immutable;
using static System.FormattableString;

namespace Offshore.Dynamics;

/// <summary>
/// Checks on input. <c>what</c> names the value in the user's words; each check returns what it was given.
/// </summary>
internal static class Require
{
    public static double Finite(double value, string what) =>
        double.IsFinite(value) ? value : throw Refuse(what, "a finite number", value);

    public static Vector3D Finite(Vector3D value, string what) =>
        double.IsFinite(value.X) && double.IsFinite(value.Y) && double.IsFinite(value.Z)
            ? value
            : throw new InputException($"{what} must be three finite numbers, not {value}");

    public static double Positive(double value, string what) =>
        value > 0 && double.IsFinite(value) ? value : throw Refuse(what, "a positive number", value);

    public static double? Positive(double? value, string what) => value is { } given ? Positive(given, what) : null;

    public static double NotNegative(double value, string what) =>
        value >= 0 && double.IsFinite(value) ? value : throw Refuse(what, "zero or a positive number", value);

    public static double Between(double value, double lowest, double highest, string what) =>
        value >= lowest && value <= highest
            ? value
            : throw Refuse(what, Invariant($"from {lowest} to {highest}"), value);

    public static int Between(int value, int lowest, int highest, string what) =>
        (int)Between((double)value, lowest, highest, what);

    public static int AtLeast(int value, int lowest, string what) =>
        value >= lowest ? value : throw Refuse(what, Invariant($"at least {lowest}"), value);

    public static string Name(string? value, string what) =>
        string.IsNullOrWhiteSpace(value) ? throw new InputException($"{what} must not be empty") : value;

    public static T Given<T>(T? value, string what)
        where T : class => value ?? throw new InputException($"{what} is missing");

    public static T Defined<T>(T value, string what)
        where T : struct, Enum =>
        Enum.IsDefined(value)
            ? value
            : throw new InputException($"{what} must be one of {string.Join(", ", Enum.GetNames<T>())}, not {value}");

    /// <summary>A private copy, so that the caller's later changes do not reach the model.</summary>
    public static ImmutableArray<T> Copy<T>(IEnumerable<T>? values, string what)
    {
        ImmutableArray<T> copy = [.. Given(values, what)];
        return copy.Any(value => value is null) ? throw new InputException($"{what} must not hold a null") : copy;
    }

    /// <summary>A private copy for a record to hold.</summary>
    public static ValueList<T> List<T>(IEnumerable<T>? values, string what) => new(Copy(values, what));

    /// <summary>The error for a name that is not among <paramref name="known"/>, with the nearest that is.</summary>
    public static InputException Unknown(string kind, string name, IEnumerable<string> known, string? place = null)
    {
        string hint = Spelling.Nearest(name, known) is { } nearest ? $"; did you mean '{nearest}'?" : "";
        return new InputException($"{(place is null ? "" : place + ": ")}there is no {kind} '{name}'{hint}");
    }

    private static InputException Refuse(string what, string rule, double value) =>
        new(Invariant($"{what} must be {rule}, not {value}"));
}
