using static System.FormattableString;

namespace Offshore.Dynamics.Soils;

/// <summary>Soil that looks like a slip in the units, or that lies outside what its model was fitted to.</summary>
internal static class SoilWarnings
{
    // API's soft clay is no stronger than this, in Pa.
    private const double SoftClay = 100e3;

    // Sand and clay under water weigh less than this, and in air more, in N/m³.
    private const double HeaviestSubmerged = 14e3;

    // API's p-y curves, fitted to piles under 1 m, are used for jacket piles up to about this diameter, in m.
    private const double LargestSlender = 4;

    // The soil within this many diameters of the surface carries nearly all of a lateral load.
    private const double WorkingDiameters = 12;

    /// <summary>The first property that is so small that it was probably given in kPa, MPa or kN/m³.</summary>
    public static AnalysisWarning? OfUnits(LayeredSoil soil)
    {
        IEnumerable<AnalysisWarning> slips =
            from number in Enumerable.Range(1, soil.Layers.Count)
            from property in Dimensioned(soil.Layers[number - 1])
            where property.Value is { Greatest: > 0 } value && value.Greatest < property.Least
            select new AnalysisWarning(
                "likely-kilopascals",
                Invariant($"the {property.Name} of {Describe(soil, number)} is {property.Value!.Value.Greatest} ")
                    + $"{property.Unit}, which makes the soil far too soft: was it given in k{property.Unit} or "
                    + $"M{property.Unit}?"
            );
        return slips.FirstOrDefault();
    }

    /// <summary>What is doubtful about the soil that a pile of this diameter passes through.</summary>
    public static IEnumerable<AnalysisWarning> Find(SoilColumn column, double diameter)
    {
        if (OfUnits(column.Soil) is { } units)
            yield return units;
        double slenderness = (column.ToeDepth - column.Surface) / diameter;
        IEnumerable<string> doubts = column
            .LayersAbove(column.Surface + WorkingDiameters * diameter)
            .SelectMany(
                passed => Doubts(passed.Layer, passed.Reached, diameter, slenderness),
                (passed, doubt) => (passed.Number, doubt.Kind, doubt.Text)
            )
            .DistinctBy(doubt => doubt.Kind)
            .Select(doubt => $"{Describe(column.Soil, doubt.Number)}: {doubt.Text}");
        foreach (string doubt in doubts)
            yield return new("soil-out-of-range", doubt);
        foreach ((int number, SoilLayer layer, _) in column.LayersAbove(column.ToeDepth))
        {
            if (layer.EffectiveUnitWeight is not { Greatest: > HeaviestSubmerged and var weight })
                continue;
            yield return new(
                "soil-out-of-range",
                Invariant($"{Describe(column.Soil, number)}: an effective unit weight of {weight} N/m³ looks like a ")
                    + "total one, which about doubles the soil's strength: take off the water's 10,000 N/m³"
            );
            break;
        }
    }

    private static string Describe(LayeredSoil soil, int number) =>
        soil.Name is null ? $"soil layer {number}" : $"layer {number} of soil '{soil.Name}'";

    // Each property that has a dimension, with the least that any real soil has of it.
    private static IEnumerable<(string Name, LayerValue? Value, double Least, string Unit)> Dimensioned(SoilLayer layer)
    {
        yield return ("effective unit weight", layer.EffectiveUnitWeight, 100, "N/m³");
        yield return ("undrained strength", (layer as ClayLayer)?.UndrainedStrength, 900, "Pa");
        yield return ("subgrade modulus", (layer as ApiSandLayer)?.SubgradeModulus, 2e5, "N/m³");
        yield return ("shear modulus", (layer as PisaSandLayer)?.ShearModulus, 1e6, "Pa");
        yield return ("shear modulus", (layer as PisaClayLayer)?.ShearModulus, 1e6, "Pa");
        yield return ("friction limit", (layer as SandLayer)?.FrictionLimit, 1e3, "Pa");
        yield return ("bearing limit", (layer as SandLayer)?.BearingLimit, 1e5, "Pa");
        yield return ("greatest p-y resistance", Greatest(layer.LateralCurves), 1e3, "N/m");
        yield return ("greatest t-z resistance", Greatest(layer.FrictionCurves), 300, "Pa");
        yield return ("greatest Q-z resistance", Greatest(layer.BearingCurves), 1e4, "N");
    }

    private static LayerValue Greatest(IReadOnlyList<SoilCurve> curves) =>
        curves.SelectMany(curve => curve.Resistances).DefaultIfEmpty().Max();

    private static IEnumerable<(string Kind, string Text)> Doubts(
        SoilLayer layer,
        double reached,
        double diameter,
        double slenderness
    )
    {
        if (layer.LateralCurves.Count > 0)
            yield break;
        if (layer is ApiSandLayer { FrictionAngleDegrees: { Least: < 20 } or { Greatest: > 42 } })
        {
            yield return (
                "angle",
                "API's curves for sand are drawn for friction angles of 20° to about 40°, and overstate the "
                    + "strength above that: check the angle, or give the site's own curves"
            );
        }
        if (layer is ApiClayLayer { UndrainedStrength: var su } && Math.Max(su.AtTop, su.At(reached)) > SoftClay)
        {
            yield return (
                "stiff",
                "API's p-y curves for soft clay hold up to an undrained strength of 100 kPa. Stiffer clay is more "
                    + "brittle under cyclic load, so they overstate its resistance: give the site's own curves"
            );
        }
        if (layer is ApiSandLayer or ApiClayLayer && diameter > LargestSlender && slenderness < 10)
        {
            yield return (
                "monopile",
                Invariant($"API's p-y curves were fitted to slender piles, not to one of {diameter:G3} m with L / D = ")
                    + Invariant($"{slenderness:G3}. They can put a monopile's first frequency several per cent ")
                    + "wrong, most often too low: compare with PISA's layers"
            );
        }
        if (layer is PisaSandLayer or PisaClayLayer && (diameter is < 5 or > 10 || slenderness is < 1.99 or > 6.01))
        {
            yield return (
                "size",
                "PISA's curves were fitted for diameters of 5 to 10 m and L / D of 2 to 6, not "
                    + Invariant($"{diameter:G3} m and {slenderness:G3}. Which way they err here is not known: ")
                    + "compare with other curves"
            );
        }
        if (layer is PisaSandLayer { RelativeDensity: { Least: < 0.45 } or { Greatest: > 0.9 } })
        {
            yield return (
                "density",
                "PISA's sand was fitted for relative densities of 0.45 to 0.9. Which way it errs outside them is "
                    + "not known: compare with other curves"
            );
        }
    }
}
