using System.Text.Json.Nodes;
using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Files;

/// <summary><c>structure.plates</c>.</summary>
internal static class PlatesSection
{
    private static readonly string[] Keys = ["corners", "thickness", "material", "offsets", "group"];

    public static Plate[] Read(CaseNode structure, StructureNames names)
    {
        if (structure.Find("plates") is not { } plates)
            return [];
        Dictionary<string, Material> materials = MembersSection.ReadMaterials(structure);
        return plates.Named(node =>
            node.Object(Keys, () =>
                new Plate(
                    node.Key,
                    node["corners"].List(names.Joint),
                    node["thickness"].Number(),
                    node["material"].Lookup("material", materials)
                )
                {
                    Offsets = node.Find("offsets")?.List(offset => offset.Vector()) ?? [],
                    Group = node.Find("group")?.Text(),
                }
            )
        );
    }

    public static JsonObject? Write(IReadOnlyList<Plate> plates, Func<Material, string?> nameOf) =>
        Json.Named(
            plates,
            "plate",
            plate => plate.Name,
            plate => new JsonObject
            {
                ["corners"] = Json.List(plate.Corners, joint => joint),
                ["thickness"] = plate.Thickness,
                ["material"] = nameOf(plate.Material),
                ["offsets"] = Json.ListOrNull(plate.Offsets, Json.Vector),
                ["group"] = plate.Group,
            }
        );
}
