using System.Text.Json.Nodes;
using Offshore.Dynamics.Soils;

namespace Offshore.Dynamics.Files;

/// <summary>An entry of <c>structure.soilProfiles</c>: a site's layers, its scour and its damping.</summary>
internal static class SoilProfilesSection
{
    private static readonly string[] Keys =
    [
        "layers",
        "cyclic",
        "sandFriction",
        "generalScour",
        "localScour",
        "dampingRatio",
        "dampingPeriod",
        "seaBedLevel",
    ];

    private static readonly string[] LayerKeys =
    [
        "type",
        "thickness",
        "effectiveUnitWeight",
        "frictionAngleDegrees",
        "subgradeModulus",
        "undrainedStrength",
        "strain50",
        "j",
        "relativeDensity",
        "shearModulus",
        "frictionFactor",
        "frictionLimit",
        "bearingFactor",
        "bearingLimit",
        "residualFriction",
        "py",
        "tz",
        "qz",
    ];

    public static LayeredSoil Read(CaseNode node) => node.Object(Keys, () => new LayeredSoil(
                node["layers"].List(ReadLayer)
            )
            {
                Name = node.Key,
                Cyclic = node.Find("cyclic")?.Flag() ?? false,
                SandFriction = node.Find("sandFriction")?.Keyword<SandFriction>() ?? default,
                GeneralScour = node.Find("generalScour")?.Number() ?? 0,
                LocalScour = node.Optional("localScour", ReadScour),
                DampingRatio = node.Find("dampingRatio")?.Number() ?? 0,
                DampingPeriod = node.Find("dampingPeriod")?.Number(),
                SeaBedLevel = node.Find("seaBedLevel")?.Number(),
            });

    public static JsonObject Write(LayeredSoil soil) =>
        new()
        {
            ["cyclic"] = Json.Unless(soil.Cyclic, false),
            ["sandFriction"] = Keywords.Unless(soil.SandFriction, SandFriction.Table),
            ["generalScour"] = Json.Unless(soil.GeneralScour, 0),
            ["localScour"] = soil.LocalScour is { } hole
                ? new JsonObject { ["depth"] = hole.Depth, ["reductionDepth"] = hole.ReductionDepth }
                : null,
            ["dampingRatio"] = Json.Unless(soil.DampingRatio, 0),
            ["dampingPeriod"] = soil.DampingPeriod,
            ["seaBedLevel"] = soil.SeaBedLevel,
            ["layers"] = Json.List(soil.Layers, WriteLayer),
        };

    private static LocalScour ReadScour(CaseNode node) =>
        node.Object(["depth", "reductionDepth"], () =>
            new LocalScour
            {
                Depth = node.Find("depth")?.Number(),
                ReductionDepth = node.Find("reductionDepth")?.Number(),
            }
        );

    private static SoilLayer ReadLayer(CaseNode node) =>
        node.Object(LayerKeys, () =>
            WithAxialData(ReadModel(node), node) with
            {
                EffectiveUnitWeight = Optional(node, "effectiveUnitWeight"),
                LateralCurves = node.Find("py")?.List(ReadCurve) ?? [],
                FrictionCurves = node.Find("tz")?.List(ReadCurve) ?? [],
                BearingCurves = node.Find("qz")?.List(ReadCurve) ?? [],
            }
        );

    private static SoilLayer ReadModel(CaseNode node)
    {
        string type = node["type"].Keyword("api-sand", "api-clay", "pisa-sand", "pisa-clay", "tabulated");
        double thickness = node["thickness"].Number();
        LayerValue Value(string key) => ReadValue(node[key]);
        return type switch
        {
            "api-sand" => new ApiSandLayer(thickness, Value("effectiveUnitWeight"), Value("frictionAngleDegrees"))
            {
                SubgradeModulus = Optional(node, "subgradeModulus"),
            },
            "api-clay" => new ApiClayLayer(
                thickness,
                Value("effectiveUnitWeight"),
                Value("undrainedStrength"),
                Value("strain50")
            )
            {
                J = Optional(node, "j") ?? ApiClayLayer.UsualJ,
            },
            "pisa-sand" => new PisaSandLayer(
                thickness,
                Value("effectiveUnitWeight"),
                Value("relativeDensity"),
                Value("shearModulus")
            ),
            "pisa-clay" => new PisaClayLayer(thickness, Value("undrainedStrength"), Value("shearModulus")),
            _ => new TabulatedLayer(thickness),
        };
    }

    private static SoilLayer WithAxialData(SoilLayer layer, CaseNode node) =>
        layer switch
        {
            SandLayer sand => sand with
            {
                FrictionFactor = Optional(node, "frictionFactor"),
                FrictionLimit = Optional(node, "frictionLimit"),
                BearingFactor = Optional(node, "bearingFactor"),
                BearingLimit = Optional(node, "bearingLimit"),
            },
            ClayLayer clay => clay with { ResidualFriction = Optional(node, "residualFriction") },
            _ => layer,
        };

    private static LayerValue? Optional(CaseNode layer, string key) =>
        layer.Find(key) is { } node ? ReadValue(node) : null;

    private static LayerValue ReadValue(CaseNode node) =>
        node.Checked<LayerValue>(() =>
            node.IsList && node.Numbers("top", "bottom") is [var top, var bottom]
                ? new LayerValue(top, bottom)
                : node.Number()
        );

    private static SoilCurve ReadCurve(CaseNode node) =>
        node.Object(["depth", "displacements", "resistances"], () =>
            new SoilCurve(node["depth"].Number(), node["displacements"].Numbers(), node["resistances"].Numbers())
        );

    private static JsonObject WriteLayer(SoilLayer layer)
    {
        var sand = layer as SandLayer;
        var clay = layer as ClayLayer;
        var apiSand = layer as ApiSandLayer;
        var apiClay = layer as ApiClayLayer;
        var pisaSand = layer as PisaSandLayer;
        return new JsonObject
        {
            ["type"] = TypeOf(layer),
            ["thickness"] = layer.Thickness,
            ["effectiveUnitWeight"] = WriteValue(layer.EffectiveUnitWeight),
            ["frictionAngleDegrees"] = WriteValue(apiSand?.FrictionAngleDegrees),
            ["subgradeModulus"] = WriteValue(apiSand?.SubgradeModulus),
            ["undrainedStrength"] = WriteValue(clay?.UndrainedStrength),
            ["strain50"] = WriteValue(apiClay?.Strain50),
            ["j"] = apiClay?.J == ApiClayLayer.UsualJ ? null : WriteValue(apiClay?.J),
            ["relativeDensity"] = WriteValue(pisaSand?.RelativeDensity),
            ["shearModulus"] = WriteValue(pisaSand?.ShearModulus ?? (layer as PisaClayLayer)?.ShearModulus),
            ["frictionFactor"] = WriteValue(sand?.FrictionFactor),
            ["frictionLimit"] = WriteValue(sand?.FrictionLimit),
            ["bearingFactor"] = WriteValue(sand?.BearingFactor),
            ["bearingLimit"] = WriteValue(sand?.BearingLimit),
            ["residualFriction"] = WriteValue(clay?.ResidualFriction),
            ["py"] = Json.ListOrNull(layer.LateralCurves, WriteCurve),
            ["tz"] = Json.ListOrNull(layer.FrictionCurves, WriteCurve),
            ["qz"] = Json.ListOrNull(layer.BearingCurves, WriteCurve),
        };
    }

    /// <summary>The word for a layer's model.</summary>
    public static string TypeOf(SoilLayer layer) =>
        layer switch
        {
            ApiSandLayer => "api-sand",
            ApiClayLayer => "api-clay",
            PisaSandLayer => "pisa-sand",
            PisaClayLayer => "pisa-clay",
            _ => "tabulated",
        };

    private static JsonNode? WriteValue(LayerValue? value) =>
        value is not { } given ? null
        : given.AtTop == given.AtBottom ? given.AtTop
        : Json.Numbers([given.AtTop, given.AtBottom]);

    private static JsonObject WriteCurve(SoilCurve curve) =>
        new()
        {
            ["depth"] = curve.Depth,
            ["displacements"] = Json.Numbers(curve.Displacements),
            ["resistances"] = Json.Numbers(curve.Resistances),
        };
}
