using System.Text.Json.Nodes;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Soils;

namespace Offshore.Dynamics.Files;

/// <summary><c>structure.piles</c> and <c>structure.secantLoad</c>.</summary>
internal static class PilesSection
{
    private static readonly string[] Keys =
    [
        "section",
        "material",
        "length",
        "soilProfile",
        "segments",
        "direction",
        "flooded",
        "closedEnd",
        "elementLength",
    ];

    public static FoundationPile[] Read(CaseNode structure, StructureNames names)
    {
        Dictionary<string, LayeredSoil> soils = MembersSection.ByName(
            structure.Find("soilProfiles"),
            SoilProfilesSection.Read
        );
        if (structure.Find("piles") is not { } piles)
            return [];
        Dictionary<string, Material> materials = MembersSection.ReadMaterials(structure);
        Dictionary<string, Section> sections = MembersSection.ReadSections(structure);
        return piles.Named(node => node.Object(Keys, () => new FoundationPile(
                    names.JointKey(node),
                    node["section"].Lookup("section", sections) as TubeSection
                        ?? throw node["section"].Fault("a pile must be a tube"),
                    node["material"].Lookup("material", materials),
                    node["length"].Number(),
                    node["soilProfile"].Lookup("soil profile", soils)
                )
                {
                    Segments = node.Find("segments")
                        ?.List(segment => MembersSection.ReadSegment(segment, sections, materials))
                        ?? [],
                    Direction = node.Find("direction")?.Vector() ?? FoundationPile.Down,
                    Flooded = node.Find("flooded")?.Flag() ?? true,
                    ClosedEnd = node.Find("closedEnd")?.Flag() ?? false,
                    ElementLength = node.Find("elementLength")?.Number(),
                }));
    }

    /// <summary>Writes the piles, and adds the parts that they name to those of the members.</summary>
    public static (JsonObject? SoilProfiles, JsonObject? Piles) Write(
        IReadOnlyList<FoundationPile> piles,
        MembersSection.Catalogue<Section> sections,
        MembersSection.Catalogue<Material> materials
    )
    {
        var soils = new MembersSection.Catalogue<LayeredSoil>("site", soil => soil.Name, SoilProfilesSection.Write);
        JsonObject? written = Json.Named(
            piles,
            "pile",
            pile => pile.Joint,
            pile => new JsonObject
            {
                ["section"] = sections.NameOf(pile.Section),
                ["material"] = materials.NameOf(pile.Material),
                ["length"] = pile.Length,
                ["soilProfile"] = soils.NameOf(pile.Soil),
                ["segments"] = Json.ListOrNull(pile.Segments, segment =>
                    MembersSection.WriteSegment(segment, sections, materials)
                ),
                ["direction"] = pile.Direction == FoundationPile.Down ? null : Json.Vector(pile.Direction),
                ["flooded"] = Json.Unless(pile.Flooded, true),
                ["closedEnd"] = Json.Unless(pile.ClosedEnd, false),
                ["elementLength"] = pile.ElementLength,
            }
        );
        return (Json.NullIfEmpty(soils.Entries), written);
    }

    public static SecantLoad ReadSecantLoad(CaseNode node, StructureNames names) =>
        node.IsObject
            ? SecantLoad.Of(StaticSection.Read(node, names))
            : node.Keyword("sea", "mean", "none") switch
            {
                "sea" => SecantLoad.Sea,
                "mean" => SecantLoad.Mean,
                _ => SecantLoad.None,
            };

    public static JsonNode? WriteSecantLoad(SecantLoad load) =>
        load.Loads is { } given ? StaticSection.Write(given) : Keywords.Unless(load.Kind, SecantLoadKind.Sea);
}
