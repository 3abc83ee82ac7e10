using System.Text.Json.Nodes;
using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Files;

/// <summary>
/// <c>static</c>, and each entry of <c>structure.loadCases</c>, in which <c>weight</c> may be left out.
/// </summary>
internal static class StaticSection
{
    private static readonly string[] Keys =
    [
        "weight",
        "cases",
        "jointLoads",
        "memberLoads",
        "memberPointLoads",
        "piecewiseLoads",
    ];

    public static StaticLoads Read(CaseNode node, StructureNames names) =>
        ReadCase(node, names) with
        {
            Weight = node["weight"].Flag(),
        };

    public static StaticLoads ReadCase(CaseNode node, StructureNames names) => node.Object(Keys, () => new StaticLoads
            {
                Weight = node.Find("weight")?.Flag() ?? false,
                Cases = LoadCasesSection.ReadFactors(node.Find("cases"), names),
                Joints = node.Find("jointLoads")?.ManyNamed(names.JointKey, ReadJointLoad) ?? [],
                Members = node.Find("memberLoads")?.ManyNamed(names.MemberKey, ReadMemberLoad) ?? [],
                MemberPoints = node.Find("memberPointLoads")?.ManyNamed(names.MemberKey, ReadPointLoad) ?? [],
                Piecewise = node.Find("piecewiseLoads")?.ManyNamed(names.MemberKey, ReadPiecewiseLoad) ?? [],
            });

    public static JsonObject? Write(StaticLoads? loads) => loads is null ? null : Write(loads, loads.Weight);

    public static JsonObject WriteCase(StaticLoads loads) => Write(loads, Json.Unless(loads.Weight, false));

    private static JsonObject Write(StaticLoads loads, JsonNode? weight) =>
        new()
        {
            ["weight"] = weight,
            ["cases"] = LoadCasesSection.WriteFactors(loads.Cases),
            ["jointLoads"] = Json.ManyNamed(loads.Joints, load => load.Joint, WriteJointLoad),
            ["memberLoads"] = Json.ManyNamed(loads.Members, load => load.Member, WriteMemberLoad),
            ["memberPointLoads"] = Json.ManyNamed(loads.MemberPoints, load => load.Member, WritePointLoad),
            ["piecewiseLoads"] = Json.ManyNamed(loads.Piecewise, load => load.Member, WritePiecewiseLoad),
        };

    private static JsonObject WriteJointLoad(JointLoad load) =>
        new()
        {
            ["force"] = Json.Vector(load.Force),
            ["moment"] = load.Moment == default ? null : Json.Vector(load.Moment),
        };

    private static JsonObject WriteMemberLoad(MemberLoad load) =>
        new()
        {
            ["atFrom"] = Json.Vector(load.AtFrom),
            ["atTo"] = Json.Vector(load.AtTo),
            ["distance"] = Json.Unless(load.Distance, 0),
            ["length"] = load.Length,
        };

    private static JsonObject WritePointLoad(MemberPointLoad load) =>
        new() { ["distance"] = load.Distance, ["force"] = Json.Vector(load.Force) };

    private static JsonObject WritePiecewiseLoad(PiecewiseLoad load) =>
        new() { ["intensities"] = Json.List(load.Intensities, Json.Vector) };

    private static MemberPointLoad ReadPointLoad(CaseNode node, string member) =>
        node.Object(["distance", "force"], () =>
            new MemberPointLoad(member, node["distance"].Number(), node["force"].Vector())
        );

    private static JointLoad ReadJointLoad(CaseNode node, string joint) =>
        node.Object(["force", "moment"], () =>
            new JointLoad(joint, node.Find("force")?.Vector() ?? default, node.Find("moment")?.Vector() ?? default)
        );

    private static MemberLoad ReadMemberLoad(CaseNode node, string member) =>
        node.Object(["atFrom", "atTo", "distance", "length"], () =>
            new MemberLoad(member, node["atFrom"].Vector(), node["atTo"].Vector())
            {
                Distance = node.Find("distance")?.Number() ?? 0,
                Length = node.Find("length")?.Number(),
            }
        );

    private static PiecewiseLoad ReadPiecewiseLoad(CaseNode node, string member) =>
        node.Object(["intensities"], () =>
            new PiecewiseLoad(member, node["intensities"].List(piece => piece.Vector()))
        );
}
