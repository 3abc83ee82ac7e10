using System.Text.Json.Nodes;
using Offshore.Dynamics.Hydrodynamics;

namespace Offshore.Dynamics.Files;

/// <summary>Reads and writes <c>hydrodynamics.overrides</c>.</summary>
internal static class LoadOverridesSection
{
    private static readonly string[] Keys =
    [
        "takesLoad",
        "hasGrowth",
        "diameter",
        "dragCoefficient",
        "inertiaCoefficient",
        "addedMassCoefficient",
        "dragFactor",
        "inertiaFactor",
        "tangentialDragCoefficient",
        "displacedArea",
    ];

    public static LoadOverride[] Read(CaseNode node, StructureNames names) =>
        node.Object<LoadOverride[]>(["groups", "members"], () =>
            [
                .. node.Find("groups")?.Named(entry => Read(entry, LoadOverride.ForGroup(names.GroupKey(entry)))) ?? [],
                .. node.Find("members")?.Named(entry => Read(entry, LoadOverride.ForMember(names.MemberKey(entry))))
                    ?? [],
            ]
        );

    public static JsonObject? Write(IReadOnlyList<LoadOverride> overrides)
    {
        LoadOverride[] ofGroups = [.. overrides.Where(entry => entry.Group is not null)];
        LoadOverride[] ofMembers = [.. overrides.Where(entry => entry.Member is not null)];
        return Json.NullIfEmpty(
            new JsonObject
            {
                ["groups"] = Json.Named(ofGroups, "group with an override", entry => entry.Group!, Write),
                ["members"] = Json.Named(ofMembers, "member with an override", entry => entry.Member!, Write),
            }
        );
    }

    private static LoadOverride Read(CaseNode node, LoadOverride named) =>
        node.Object(Keys, () =>
            named with
            {
                TakesLoad = node.Find("takesLoad")?.Flag(),
                HasGrowth = node.Find("hasGrowth")?.Flag(),
                Diameter = node.Optional("diameter", ReadPair),
                Drag = node.Optional("dragCoefficient", ReadPair),
                Inertia = node.Optional("inertiaCoefficient", ReadPair),
                AddedMass = node.Optional("addedMassCoefficient", ReadPair),
                DragFactor = node.Optional("dragFactor", ReadPair),
                InertiaFactor = node.Optional("inertiaFactor", ReadPair),
                TangentialDrag = node.Find("tangentialDragCoefficient")?.Number(),
                DisplacedArea = node.Find("displacedArea")?.Number(),
            }
        );

    private static JsonObject Write(LoadOverride entry) =>
        new()
        {
            ["takesLoad"] = entry.TakesLoad,
            ["hasGrowth"] = entry.HasGrowth,
            ["diameter"] = WritePair(entry.Diameter),
            ["dragCoefficient"] = WritePair(entry.Drag),
            ["inertiaCoefficient"] = WritePair(entry.Inertia),
            ["addedMassCoefficient"] = WritePair(entry.AddedMass),
            ["dragFactor"] = WritePair(entry.DragFactor),
            ["inertiaFactor"] = WritePair(entry.InertiaFactor),
            ["tangentialDragCoefficient"] = entry.TangentialDrag,
            ["displacedArea"] = entry.DisplacedArea,
        };

    private static AxisPair ReadPair(CaseNode node)
    {
        if (!node.IsList)
            return new AxisPair(node.Number());
        double[] values = node.Numbers("y", "z");
        return new AxisPair(values[0], values[1]);
    }

    private static JsonNode? WritePair(AxisPair? pair) =>
        pair is null ? null
        : pair.Y == pair.Z ? JsonValue.Create(pair.Y)
        : new JsonArray(pair.Y, pair.Z);
}
