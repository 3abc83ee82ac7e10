using System.Text.Json.Nodes;
using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Files;

/// <summary>The entries of <c>structure.sections</c>.</summary>
internal static class CrossSectionsSection
{
    private static readonly string[] Keys =
    [
        "type",
        "diameter",
        "thickness",
        "innerDiameter",
        "innerThickness",
        "groutDensity",
        "designation",
        "depth",
        "width",
        "webThickness",
        "flangeThickness",
        "bottomWidth",
        "bottomThickness",
        "area",
        "iy",
        "iz",
        "torsionConstant",
        "shearArea",
        "shearAreaY",
        "shearAreaZ",
        "boreArea",
    ];

    private static readonly string[] Types =
    [
        "tube",
        "general",
        "grouted",
        "aisc",
        "i",
        "box",
        "channel",
        "tee",
        "angle",
    ];

    public static Section Read(CaseNode node) => node.Object(Keys, () => ReadOfType(node) with { Name = node.Key });

    public static JsonObject Write(Section section) =>
        section switch
        {
            TubeSection tube => new()
            {
                ["type"] = "tube",
                ["diameter"] = tube.Diameter,
                ["thickness"] = tube.Thickness,
                ["shearArea"] = tube.ShearArea,
            },
            GroutedSection grouted => WriteGrouted(grouted),
            ShapedSection shaped => WriteShaped(shaped),
            GeneralSection general => WriteGeneral(general),
            _ => throw new System.Diagnostics.UnreachableException(),
        };

    private static Section ReadOfType(CaseNode node) =>
        node["type"].Keyword(Types) switch
        {
            "tube" => ReadTube(node) with { ShearArea = node.Find("shearArea")?.Number() },
            "general" => ReadGeneral(node),
            "grouted" => ReadGrouted(node),
            "aisc" => WithProperties(node, ShapedSection.FromAisc(node["designation"].Text())),
            _ => WithProperties(node, ReadShaped(node)),
        };

    private static TubeSection ReadTube(CaseNode node) => new(node["diameter"].Number(), node["thickness"].Number());

    private static GeneralSection ReadGeneral(CaseNode node) =>
        new(
            node["area"].Number(),
            node["iy"].Number(),
            node["iz"].Number(),
            node["torsionConstant"].Number(),
            node["diameter"].Number()
        )
        {
            ShearAreaY = node.Find("shearAreaY")?.Number(),
            ShearAreaZ = node.Find("shearAreaZ")?.Number(),
            BoreArea = node.Find("boreArea")?.Number() ?? 0,
        };

    private static GroutedSection ReadGrouted(CaseNode node)
    {
        var inner = new TubeSection(node["innerDiameter"].Number(), node["innerThickness"].Number());
        var section = new GroutedSection(ReadTube(node), inner);
        return section with { GroutDensity = node.Find("groutDensity")?.Number() ?? section.GroutDensity };
    }

    private static ShapedSection ReadShaped(CaseNode node)
    {
        double width = node["width"].Number();
        double flange = node["flangeThickness"].Number();
        return new ShapedSection(
            node["type"].Keyword<SectionShape>(),
            node["depth"].Number(),
            width,
            node["webThickness"].Number(),
            flange,
            node.Find("bottomWidth")?.Number() ?? width,
            node.Find("bottomThickness")?.Number() ?? flange
        );
    }

    private static ShapedSection WithProperties(CaseNode node, ShapedSection section)
    {
        if (node.Find("area") is { } area)
            section = section with { Area = area.Number() };
        if (node.Find("iy") is { } iy)
            section = section with { Iy = iy.Number() };
        if (node.Find("iz") is { } iz)
            section = section with { Iz = iz.Number() };
        if (node.Find("torsionConstant") is { } torsionConstant)
            section = section with { TorsionConstant = torsionConstant.Number() };
        if (node.Find("shearAreaY") is { } shearAreaY)
            section = section with { ShearAreaY = shearAreaY.Number() };
        if (node.Find("shearAreaZ") is { } shearAreaZ)
            section = section with { ShearAreaZ = shearAreaZ.Number() };
        if (node.Find("diameter") is { } diameter)
            section = section with { Diameter = diameter.Number() };
        return section;
    }

    private static JsonObject WriteGeneral(GeneralSection section) =>
        new()
        {
            ["type"] = "general",
            ["area"] = section.Area,
            ["iy"] = section.Iy,
            ["iz"] = section.Iz,
            ["torsionConstant"] = section.TorsionConstant,
            ["diameter"] = section.Diameter,
            ["shearAreaY"] = section.ShearAreaY,
            ["shearAreaZ"] = section.ShearAreaZ,
            ["boreArea"] = Json.Unless(section.BoreArea, 0),
        };

    private static JsonObject WriteGrouted(GroutedSection section) =>
        new()
        {
            ["type"] = "grouted",
            ["diameter"] = section.Outer.Diameter,
            ["thickness"] = section.Outer.Thickness,
            ["innerDiameter"] = section.Inner.Diameter,
            ["innerThickness"] = section.Inner.Thickness,
            ["groutDensity"] = Json.Unless(section.GroutDensity, GroutedSection.UsualDensity),
        };

    private static JsonObject WriteShaped(ShapedSection section) =>
        new()
        {
            ["type"] = Keywords.Of(section.Shape),
            ["depth"] = section.Depth,
            ["width"] = section.Width,
            ["webThickness"] = section.WebThickness,
            ["flangeThickness"] = section.FlangeThickness,
            ["bottomWidth"] = Json.Unless(section.BottomWidth, section.Width),
            ["bottomThickness"] = Json.Unless(section.BottomThickness, section.FlangeThickness),
            ["area"] = section.Given.Area,
            ["iy"] = section.Given.Iy,
            ["iz"] = section.Given.Iz,
            ["torsionConstant"] = section.Given.TorsionConstant,
            ["shearAreaY"] = section.Given.ShearAreaY,
            ["shearAreaZ"] = section.Given.ShearAreaZ,
            ["diameter"] = section.Given.Diameter,
        };
}
