using Offshore.Dynamics.Files;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Soils;
using static Offshore.Dynamics.Reports.Drawing.Markup;

namespace Offshore.Dynamics.Reports.Pages;

/// <summary>The piles and their soil as they were given, for a report's inputs.</summary>
internal static class SoilRows
{
    public const string Method =
        "Each pile is an elastic beam on independent soil springs, with no effect of one pile on another. "
        + "Statics follow the soil's curves, and the other analyses their secants at the stated load. "
        + "In a climate, each class of sea states has its own, unless that load is fixed. The curves have been "
        + "checked against other programs, and against no measured pile test.";

    public static ResultTable[] Of(Structure structure)
    {
        LayeredSoil[] soils = [.. structure.Piles.Select(pile => pile.Soil).Distinct()];
        string NameOf(LayeredSoil soil) => soil.Name ?? Words.Whole(Array.IndexOf(soils, soil) + 1);
        return soils.Length == 0
            ? []
            :
            [
                InputRows.Table(
                    "pileInputs",
                    "Piles",
                    structure.Piles.Select(pile => new InputRow(
                        $"at joint '{pile.Joint}'",
                        $"{Describe(pile)}; in soil {NameOf(pile.Soil)}"
                    ))
                ),
                .. soils.Select(soil => InputRows.Table("soil", $"Soil {NameOf(soil)}", Rows(soil))),
            ];
    }

    private static string Describe(FoundationPile pile)
    {
        static string Tube(Section section) =>
            section is TubeSection tube ? $"{Number(tube.Diameter, 5)} m by {Number(1e3 * tube.Thickness, 4)} mm" : "";
        string?[] parts =
        [
            $"{Number(pile.Length, 5)} m long",
            .. pile.Segments.Select(segment => $"{Tube(segment.Section)} for {Number(segment.Length, 5)} m"),
            Tube(pile.Section),
            pile.Direction == FoundationPile.Down ? "vertical" : $"along {Words.Vector(pile.Direction)}",
            pile.ClosedEnd ? "closed toe" : "open toe",
            pile.Flooded ? "flooded" : "not flooded",
            $"E {Words.Number(pile.Material.YoungsModulus, "Pa")}",
            pile.ElementLength is { } longest ? $"elements of {Metres(longest)} or less" : null,
        ];
        return string.Join("; ", parts.OfType<string>());
    }

    private static IEnumerable<InputRow> Rows(LayeredSoil soil)
    {
        yield return ("API's p-y curves", soil.Cyclic ? "cyclic" : "static");
        yield return (
            "sand's t-z curve",
            soil.SandFriction == SandFriction.Table ? "the table of RP 2GEO" : "straight to 2.54 mm"
        );
        yield return ("general scour", soil.GeneralScour > 0 ? Metres(soil.GeneralScour) : "none");
        yield return (
            "local scour",
            soil.LocalScour is { } hole
                ? $"{Metres(hole.Depth) ?? "1.5 diameters"} deep, "
                    + $"with less stress down to {Metres(hole.ReductionDepth) ?? "6 diameters"}"
                : "none"
        );
        string period = soil.DampingPeriod is { } given ? $"{Number(given, 4)} s" : "the longest natural period";
        yield return (
            "damping",
            soil.DampingRatio > 0 ? $"{Number(100 * soil.DampingRatio, 4)} % at {period}" : "none"
        );
        if (soil.SeaBedLevel is { } level)
            yield return ("sea bed", $"z = {Metres(level)}");
        double top = 0;
        foreach (SoilLayer layer in soil.Layers)
        {
            string properties = string.Join(
                ", ",
                Properties(layer).OfType<string>().Prepend(SoilProfilesSection.TypeOf(layer))
            );
            yield return ($"{Number(top, 5)} to {Metres(top + layer.Thickness)}", properties);
            top += layer.Thickness;
        }
    }

    private static string?[] Properties(SoilLayer layer) =>
        [
            Show("γ'", layer.EffectiveUnitWeight, " kN/m³", 1e3),
            Show("φ'", (layer as ApiSandLayer)?.FrictionAngleDegrees, "°"),
            Show("k", (layer as ApiSandLayer)?.SubgradeModulus, " MN/m³", 1e6),
            Show("su", (layer as ClayLayer)?.UndrainedStrength, " kPa", 1e3),
            Show("ε50", (layer as ApiClayLayer)?.Strain50),
            Show("J", (layer as ApiClayLayer)?.J),
            Show("Dr", (layer as PisaSandLayer)?.RelativeDensity),
            Show("G0", (layer as PisaSandLayer)?.ShearModulus ?? (layer as PisaClayLayer)?.ShearModulus, " MPa", 1e6),
            Show("β", (layer as SandLayer)?.FrictionFactor),
            Show("friction up to", (layer as SandLayer)?.FrictionLimit, " kPa", 1e3),
            Show("Nq", (layer as SandLayer)?.BearingFactor),
            Show("bearing up to", (layer as SandLayer)?.BearingLimit, " MPa", 1e6),
            Show("residual friction", (layer as ClayLayer)?.ResidualFriction),
            Tabulated("p-y", layer.LateralCurves),
            Tabulated("t-z", layer.FrictionCurves),
            Tabulated("Q-z", layer.BearingCurves),
        ];

    private static string? Show(string name, LayerValue? value, string unit = "", double per = 1) =>
        value is not { } given ? null
        : given.AtTop == given.AtBottom ? $"{name} {Number(given.AtTop / per, 5)}{unit}"
        : $"{name} {Number(given.AtTop / per, 5)} to {Number(given.AtBottom / per, 5)}{unit}";

    private static string? Tabulated(string kind, IReadOnlyList<SoilCurve> curves) =>
        curves.Count == 0
            ? null
            : $"{kind} tabulated at {string.Join(", ", curves.Select(curve => Number(curve.Depth, 4)))} m";

    [return: System.Diagnostics.CodeAnalysis.NotNullIfNotNull(nameof(length))]
    private static string? Metres(double? length) => length is { } given ? $"{Number(given, 5)} m" : null;
}
