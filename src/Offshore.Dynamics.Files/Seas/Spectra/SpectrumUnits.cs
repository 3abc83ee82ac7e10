using System.Text.RegularExpressions;

namespace Offshore.Dynamics.Files;

/// <summary>The units that a user may give the columns of a spectrum's table.</summary>
internal static partial class SpectrumUnits
{
    /// <summary>Null if none is given.</summary>
    public static FrequencyUnit? OfFrequency(ColumnFinder finder) =>
        finder.ChosenUnit(ColumnRole.Frequency)?.ToUpperInvariant() switch
        {
            null => null,
            "HZ" => FrequencyUnit.Hertz,
            "RAD/S" => FrequencyUnit.RadiansPerSecond,
            _ => throw new InputException($"{finder.Source}: the unit of frequency must be Hz or rad/s"),
        };

    /// <summary>
    /// The frequencies' unit, and the factor that makes the densities m² per that unit; null if theirs is not given.
    /// </summary>
    public static (FrequencyUnit Unit, double Scale)? Stated(ColumnFinder finder, FrequencyUnit? given)
    {
        if (finder.ChosenUnit(ColumnRole.Density) is not { } text)
            return null;
        if (Density().Match(text) is not { Success: true } match)
            throw new InputException(
                $"{finder.Source}: write the density's unit like m2/Hz, cm2/Hz or ft2s/rad, not {TextFile.Quote(text)}"
            );
        double length = Units.Length.Named(match.Groups["length"].Value, finder.Source).Size;
        FrequencyUnit per = match.Groups["radian"].Success ? FrequencyUnit.RadiansPerSecond : FrequencyUnit.Hertz;
        FrequencyUnit unit = given ?? OfFrequency(finder) ?? InHeader(finder) ?? per;
        double change =
            unit == per ? 1
            : unit == FrequencyUnit.Hertz ? Math.Tau
            : 1 / Math.Tau;
        return (unit, length * length * change);
    }

    private static FrequencyUnit? InHeader(ColumnFinder finder)
    {
        string name = finder.Uses.First(use => use.Role == ColumnRole.Frequency).Name;
        return name.Contains("Hz", StringComparison.OrdinalIgnoreCase) ? FrequencyUnit.Hertz
            : name.Contains("rad", StringComparison.OrdinalIgnoreCase)
            || name.Contains("omega", StringComparison.OrdinalIgnoreCase)
                ? FrequencyUnit.RadiansPerSecond
            : null;
    }

    [GeneratedRegex(
        @"^(?<length>[a-z]+)\^?[2²]\s*(/\s*hz|(?<radian>s\s*/\s*rad))$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Density();
}
