using System.Text.Json.Nodes;
using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Files;

/// <summary>What a structure's members carry: <c>memberMasses</c>, <c>loadCases</c> and <c>massFrom</c>.</summary>
internal static class LoadCasesSection
{
    /// <summary>Adds them to a structure that has its joints and members.</summary>
    public static Structure Read(CaseNode node, Structure structure)
    {
        CaseNode? cases = node.Find("loadCases");
        var names = new StructureNames(structure, cases?.Named(entry => entry.Key));
        return structure with
        {
            MemberMasses = node.Find("memberMasses")?.ManyNamed(names.MemberKey, ReadMass) ?? [],
            LoadCases = cases?.Named(entry => new LoadCase(entry.Key, StaticSection.ReadCase(entry, names))) ?? [],
            MassFrom = ReadFactors(node.Find("massFrom"), names),
            MassFromAtEnds = node.Find("massFromAtEnds")?.Flag() ?? false,
        };
    }

    public static FactoredCase[] ReadFactors(CaseNode? node, StructureNames names) =>
        node?.Named(entry => new FactoredCase(names.LoadCaseKey(entry), entry.Number())) ?? [];

    /// <summary>A load case that is named twice is written once, with the sum of its factors.</summary>
    public static JsonObject? WriteFactors(IReadOnlyList<FactoredCase> cases) =>
        Json.Named(
            cases.GroupBy(one => one.LoadCase),
            "load case",
            all => all.Key,
            all => all.Sum(one => one.LoadFactor)
        );

    public static JsonObject WriteMass(MemberMass mass) =>
        new()
        {
            ["massPerLength"] = mass.MassPerLength,
            ["endMassPerLength"] = mass.EndMassPerLength,
            ["distance"] = Json.Unless(mass.Distance, 0),
            ["length"] = mass.Length,
        };

    private static MemberMass ReadMass(CaseNode node, string member) =>
        node.Object(["massPerLength", "endMassPerLength", "distance", "length"], () => new MemberMass(
                member,
                node["massPerLength"].Number()
            )
            {
                EndMassPerLength = node.Find("endMassPerLength")?.Number(),
                Distance = node.Find("distance")?.Number() ?? 0,
                Length = node.Find("length")?.Number(),
            });
}
