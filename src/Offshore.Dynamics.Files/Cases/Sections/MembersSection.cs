using System.Text.Json.Nodes;
using Offshore.Dynamics.FiniteElements;
using static System.FormattableString;

namespace Offshore.Dynamics.Files;

/// <summary>
/// <c>structure.members</c>, and the <c>materials</c>, <c>sections</c> and <c>soils</c> that they name.
/// </summary>
internal static class MembersSection
{
    private static readonly string[] MemberKeys =
    [
        "from",
        "to",
        "section",
        "endSection",
        "material",
        "divisions",
        "flooded",
        "rollDegrees",
        "fromReleases",
        "toReleases",
        "role",
        "fromJointSpring",
        "toJointSpring",
        "soil",
        "fromOffset",
        "toOffset",
        "fromSegments",
        "toSegments",
        "group",
        "loadOnly",
    ];

    public static Member[] Read(CaseNode structure, StructureNames names)
    {
        Dictionary<string, Material> materials = ReadMaterials(structure);
        Dictionary<string, Section> sections = ReadSections(structure);
        Dictionary<string, SoilProfile> soils = ByName(structure.Find("soils"), soil => new SoilProfile(
            soil.List(ReadSoilLevel)
        ));
        if (structure.Find("members") is null && (structure.Find("piles") ?? structure.Find("plates")) is not null)
            return [];
        return structure["members"]
            .Named(node => node.Object(MemberKeys, () => new Member(
                        node.Key,
                        names.Joint(node["from"]),
                        names.Joint(node["to"]),
                        node["section"].Lookup("section", sections),
                        node["material"].Lookup("material", materials)
                    )
                    {
                        EndSection = node.Optional("endSection", end => Tube(end, sections)),
                        Divisions = node.Find("divisions")?.Integer(),
                        Flooded = node.Find("flooded")?.Flag() ?? false,
                        RollDegrees = node.Find("rollDegrees")?.Number() ?? 0,
                        FromReleases = node.Find("fromReleases")?.List(release => release.Keyword<ForceComponent>())
                            ?? [],
                        ToReleases = node.Find("toReleases")?.List(release => release.Keyword<ForceComponent>()) ?? [],
                        Role = node.Find("role")?.Keyword<MemberRole>() ?? default,
                        FromJointSpring = node.Optional("fromJointSpring", JointSpringSection.Read),
                        ToJointSpring = node.Optional("toJointSpring", JointSpringSection.Read),
                        Soil = node.Find("soil")?.Lookup("soil", soils),
                        FromOffset = node.Find("fromOffset")?.Vector() ?? default,
                        ToOffset = node.Find("toOffset")?.Vector() ?? default,
                        FromSegments = node.Find("fromSegments")?.List(Segment) ?? [],
                        ToSegments = node.Find("toSegments")?.List(Segment) ?? [],
                        Group = node.Find("group")?.Text(),
                        LoadOnly = node.Find("loadOnly")?.Flag() ?? false,
                    }));

        MemberSegment Segment(CaseNode node) => ReadSegment(node, sections, materials);
    }

    public static Dictionary<string, Material> ReadMaterials(CaseNode structure) =>
        ByName(structure["materials"], ReadMaterial);

    public static Dictionary<string, Section> ReadSections(CaseNode structure) =>
        ByName(
            structure.Find("plates") is null ? structure["sections"] : structure.Find("sections"),
            CrossSectionsSection.Read
        );

    public static Dictionary<string, T> ByName<T>(CaseNode? node, Func<CaseNode, T> read) =>
        new(node?.Named(entry => KeyValuePair.Create(entry.Key, read(entry))) ?? []);

    public static MemberSegment ReadSegment(
        CaseNode node,
        Dictionary<string, Section> sections,
        Dictionary<string, Material> materials
    ) =>
        node.Object(["section", "endSection", "material", "length"], () =>
            new MemberSegment(node["section"].Lookup("section", sections), node["length"].Number())
            {
                EndSection = node.Optional("endSection", end => Tube(end, sections)),
                Material = node.Find("material")?.Lookup("material", materials),
            }
        );

    public static JsonObject WriteSegment(
        MemberSegment segment,
        Catalogue<Section> sections,
        Catalogue<Material> materials
    ) =>
        new()
        {
            ["section"] = sections.NameOf(segment.Section),
            ["endSection"] = sections.NameOf(segment.EndSection),
            ["material"] = materials.NameOf(segment.Material),
            ["length"] = segment.Length,
        };

    /// <summary>
    /// The members, and the catalogues of what they name, to which other parts of the structure may add.
    /// </summary>
    public static (
        Catalogue<Material> Materials,
        Catalogue<Section> Sections,
        JsonObject? Soils,
        JsonObject? Members
    ) Write(IReadOnlyList<Member> members)
    {
        var materials = new Catalogue<Material>("material", material => material.Name, WriteMaterial);
        var sections = new Catalogue<Section>("section", section => section.Name, CrossSectionsSection.Write);
        var soils = new Catalogue<SoilProfile>("soil", _ => null, soil => Json.List(soil.Levels, WriteSoilLevel));
        JsonObject? written = Json.Named(
            members,
            "member",
            member => member.Name,
            member => new JsonObject
            {
                ["from"] = member.From,
                ["to"] = member.To,
                ["section"] = sections.NameOf(member.Section),
                ["endSection"] = sections.NameOf(member.EndSection),
                ["material"] = materials.NameOf(member.Material),
                ["divisions"] = member.Divisions,
                ["flooded"] = Json.Unless(member.Flooded, false),
                ["rollDegrees"] = Json.Unless(member.RollDegrees, 0),
                ["fromReleases"] = Json.ListOrNull(member.FromReleases, release => Keywords.Of(release)),
                ["toReleases"] = Json.ListOrNull(member.ToReleases, release => Keywords.Of(release)),
                ["role"] = Keywords.Unless(member.Role, MemberRole.Automatic),
                ["fromJointSpring"] = JointSpringSection.Write(member.FromJointSpring),
                ["toJointSpring"] = JointSpringSection.Write(member.ToJointSpring),
                ["soil"] = soils.NameOf(member.Soil),
                ["fromOffset"] = member.FromOffset == default ? null : Json.Vector(member.FromOffset),
                ["toOffset"] = member.ToOffset == default ? null : Json.Vector(member.ToOffset),
                ["fromSegments"] = Json.ListOrNull(member.FromSegments, Segment),
                ["toSegments"] = Json.ListOrNull(member.ToSegments, Segment),
                ["group"] = member.Group,
                ["loadOnly"] = Json.Unless(member.LoadOnly, false),
            }
        );
        return (materials, sections, Json.NullIfEmpty(soils.Entries), written);

        JsonObject Segment(MemberSegment segment) => WriteSegment(segment, sections, materials);
    }

    private static TubeSection Tube(CaseNode end, Dictionary<string, Section> sections) =>
        end.Lookup("section", sections) as TubeSection ?? throw end.Fault("only a tube can taper");

    private static Material ReadMaterial(CaseNode node) =>
        node.Object(["youngsModulus", "poissonRatio", "shearModulus", "density"], () =>
            new Material(node["youngsModulus"].Number(), node["poissonRatio"].Number(), node["density"].Number())
            {
                Name = node.Key,
                ShearModulus = node.Find("shearModulus")?.Number(),
            }
        );

    private static JsonObject WriteMaterial(Material material) =>
        new()
        {
            ["youngsModulus"] = material.YoungsModulus,
            ["poissonRatio"] = material.PoissonRatio,
            ["shearModulus"] = material.ShearModulus,
            ["density"] = material.Density,
        };

    private static SoilLevel ReadSoilLevel(CaseNode node) =>
        node.Object(["z", "lateral", "axial", "torsional"], () =>
            new SoilLevel(node["z"].Number(), node["lateral"].Number())
            {
                Axial = node.Find("axial")?.Number() ?? 0,
                Torsional = node.Find("torsional")?.Number() ?? 0,
            }
        );

    private static JsonObject WriteSoilLevel(SoilLevel level) =>
        new()
        {
            ["z"] = level.Z,
            ["lateral"] = level.Lateral,
            ["axial"] = Json.Unless(level.Axial, 0),
            ["torsional"] = Json.Unless(level.Torsional, 0),
        };

    /// <summary>
    /// Gives each distinct part one name. In the library a part's name is only a label, so it may be missing or shared.
    /// </summary>
    internal sealed class Catalogue<T>(string kind, Func<T, string?> label, Func<T, JsonNode> write)
        where T : class
    {
        private readonly Dictionary<T, string> names = [];

        public JsonObject Entries { get; } = [];

        public string? NameOf(T? part)
        {
            if (part is null)
                return null;
            if (names.TryGetValue(part, out string? name))
                return name;
            string? given = string.IsNullOrWhiteSpace(label(part)) ? null : label(part);
            name = given;
            for (int number = Entries.Count + 1; name is null || Entries.ContainsKey(name); number++)
                name = Invariant($"{given ?? kind}-{number}");
            Entries[name] = write(part);
            return names[part] = name;
        }
    }
}
