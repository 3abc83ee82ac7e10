using System.Collections;
using System.Reflection;
using System.Text.Json;
using Offshore.Dynamics.Fatigue;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Reports.Drawing;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Reports.Pages;

/// <summary>Inputs and options in words. Their properties are read by reflection, so that a new option cannot go unreported.</summary>
internal static class InputRows
{
    private const int MostItems = 12;

    /// <summary>A row to each fact, and one for all that are not given.</summary>
    public static ResultTable Table(string key, string title, IEnumerable<(string Name, string Value)> facts)
    {
        ILookup<bool, (string Name, string Value)> given = facts.ToLookup(fact => fact.Value != "none");
        IEnumerable<(string Name, string Value)> rows =
            given[false].Count() < 2
                ? given[true].Concat(given[false])
                : given[true].Append(("none given", string.Join("; ", given[false].Select(fact => fact.Name))));
        return new(
            key,
            title,
            [new("name", ""), new("value", "")],
            rows.Select(row => (Cell[])[Markup.Capitalised(row.Name), row.Value])
        );
    }

    /// <summary>Every property, and those of the options within.</summary>
    public static IEnumerable<(string Name, string Value)> Of(object value, params string[] except) =>
        Properties(value)
            .Where(property => !except.Contains(property.Name))
            .SelectMany(property =>
                property.GetValue(value) is { } inner
                && (
                    inner.GetType().Name.EndsWith("Options", StringComparison.Ordinal)
                    || inner is ExternalLoads { IsEmpty: false }
                )
                    ? Of(inner).Select(fact => ($"{Words(property.Name)}: {fact.Name}", fact.Value))
                    : [(Words(property.Name), Describe(property.GetValue(value), property.Name))]
            );

    public static string Describe(object? value, string name = "") =>
        value switch
        {
            null => name
                is "Count"
                    or "Order"
                    or "TimeStep"
                    or "Duration"
                    or "RecordDuration"
                    or "Ramp"
                    or "IntegrationStep"
                    or "ArtificialDamping"
                    or "CutOffAngularFrequency"
                    or "SumRange"
                    or "DifferenceRange"
                    or "BraceCurve"
                    or "GirthWeldCurve"
                    or "MotionCoefficients"
                ? "automatic"
                : "none",
            string text => text,
            bool flag => flag ? "yes" : "no",
            double number => Markup.Number(number, 6) + Unit(name),
            int or long => FormattableString.Invariant($"{value}"),
            TimeSpan time => $"{Markup.Number(time.TotalSeconds, 6)} s",
            Enum choice => Keywords.Of(choice) is var word and not "none" ? word : "off",
            Vector3D vector =>
                $"({Describe(vector.X)}; {Describe(vector.Y)}; {Describe(vector.Z)}){(name == "Inertia" ? " kg m²" : Unit(name))}",
            ExternalLoads { IsEmpty: true } => "none",
            Heading or Quantity or SnCurve => value.ToString()!,
            Damping damping => damping == Damping.None ? "undamped" : Inline(damping, part => part is not 0.0),
            WaveSpectrum spectrum => Named(spectrum.Description),
            Spreading spreading => Named(spreading.Description),
            FrequencyRange range => $"{Markup.Number(range.Lowest, 4)} to {Markup.Number(range.Highest, 4)} rad/s",
            FoundationMatrix matrix => "diagonal "
                + string.Join(" / ", Enum.GetValues<Dof>().Select(dof => Markup.Number(matrix[dof, dof], 4)))
                + (
                    Enum.GetValues<Dof>()
                        .Any(row => Enum.GetValues<Dof>().Any(column => row != column && matrix[row, column] != 0))
                        ? " and coupling"
                        : ""
                ),
            Hydrodynamics.FlowCoefficients flow => flow.Table.IsEmpty ? "post-critical curves" : Describe(flow.Table),
            (double z, double speed) => $"{Describe(speed)} m/s at z = {Describe(z)} m",
            IEnumerable items => List([.. items.Cast<object>()], name),
            _ => Inline(value, part =>
                part is not (null or ICollection { Count: 0 }) && !default(Vector3D).Equals(part)
            ),
        };

    private static string List(object[] items, string name) =>
        items.Length == 0 ? "none"
        : items.Length > MostItems && items[0] is double or IEnumerable
            ? FormattableString.Invariant($"{items.Length} values")
        : string.Join(
            items[0] is Enum or double ? " " : "\n",
            items.Take(MostItems).Select(item => Describe(item, name))
        ) + (items.Length > MostItems ? FormattableString.Invariant($"\nand {items.Length - MostItems} more") : "");

    private static string Inline(object value, Func<object?, bool> worthSaying) =>
        string.Join(
            ", ",
            Properties(value)
                .Where(property => worthSaying(property.GetValue(value)))
                .Select(property => $"{Words(property.Name)} {Describe(property.GetValue(value), property.Name)}")
        );

    private static string Named(object description) =>
        $"{Markup.Capitalised(Words(description.GetType().Name))}: {Describe(description)}"
            .Replace("Jonswap", "JONSWAP", StringComparison.Ordinal)
            .Replace(" moskowitz", "-Moskowitz", StringComparison.Ordinal)
            .Replace(" hubble", "-Hubble", StringComparison.Ordinal);

    private static IEnumerable<PropertyInfo> Properties(object value) =>
        value
            .GetType()
            .GetProperties(BindingFlags.Public | BindingFlags.Instance)
            .Where(property => property.GetIndexParameters().Length == 0)
            .OrderBy(property => property.MetadataToken);

    private static string Words(string name) =>
        name.StartsWith("By", StringComparison.Ordinal)
            ? Words("Coefficients" + name)
            : JsonNamingPolicy.KebabCaseLower.ConvertName(name).Replace('-', ' ');

    private static string Unit(string name) =>
        name switch
        {
            "Depth"
            or "Top"
            or "Bottom"
            or "Thickness"
            or "Roughness"
            or "Z"
            or "SignificantHeight"
            or "Fetch"
            or "Distance"
            or "Length"
            or "Height"
            or "RotorDiameter"
            or "HubOffset"
            or "Offset" => " m",
            "MassPerLength" or "EndMassPerLength" => " kg/m",
            "PeakPeriod" or "ZeroCrossingPeriod" or "TimeStep" or "IntegrationStep" or "StiffnessFactor" => " s",
            "Density" or "AirDensity" => " kg/m³",
            "Gravity" => " m/s²",
            "KinematicViscosity" => " m²/s",
            "WindSpeed" or "Speed" => " m/s",
            "Area" or "SideArea" or "ParkedDragArea" => " m²",
            "MassFactor" => " /s",
            "Mass" => " kg",
            "CrossInertia" => " kg m²",
            "Force" or "Thrust" => " N",
            "Moment" => " N m",
            "AtFrom" or "AtTo" => " N/m",
            _ => "",
        };
}
