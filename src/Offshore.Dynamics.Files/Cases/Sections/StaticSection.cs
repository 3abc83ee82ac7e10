using System.Text.Json.Nodes;
using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Files;

/// <summary><c>static</c>.</summary>
internal static class StaticSection
{
    private static readonly string[] Keys = ["weight", "jointLoads", "memberLoads", "piecewiseLoads"];

    public static StaticLoads Read(CaseNode node, StructureNames names) => node.Object(Keys, () => new StaticLoads
            {
                Weight = node["weight"].Flag(),
                Joints = node.Find("jointLoads")?.ManyNamed(names.JointKey, ReadJointLoad) ?? [],
                Members = node.Find("memberLoads")?.ManyNamed(names.MemberKey, ReadMemberLoad) ?? [],
                Piecewise = node.Find("piecewiseLoads")?.ManyNamed(names.MemberKey, ReadPiecewiseLoad) ?? [],
            });

    public static JsonObject? Write(StaticLoads? loads) =>
        loads is null
            ? null
            : new()
            {
                ["weight"] = loads.Weight,
                ["jointLoads"] = Json.ManyNamed(
                    loads.Joints,
                    load => load.Joint,
                    load => new JsonObject
                    {
                        ["force"] = Json.Vector(load.Force),
                        ["moment"] = load.Moment == default ? null : Json.Vector(load.Moment),
                    }
                ),
                ["memberLoads"] = Json.ManyNamed(
                    loads.Members,
                    load => load.Member,
                    load => new JsonObject { ["atFrom"] = Json.Vector(load.AtFrom), ["atTo"] = Json.Vector(load.AtTo) }
                ),
                ["piecewiseLoads"] = Json.ManyNamed(
                    loads.Piecewise,
                    load => load.Member,
                    load => new JsonObject { ["intensities"] = Json.List(load.Intensities, Json.Vector) }
                ),
            };

    private static JointLoad ReadJointLoad(CaseNode node, string joint) =>
        node.Object(["force", "moment"], () =>
            new JointLoad(joint, node.Find("force")?.Vector() ?? default, node.Find("moment")?.Vector() ?? default)
        );

    private static MemberLoad ReadMemberLoad(CaseNode node, string member) =>
        node.Object(["atFrom", "atTo"], () => new MemberLoad(member, node["atFrom"].Vector(), node["atTo"].Vector()));

    private static PiecewiseLoad ReadPiecewiseLoad(CaseNode node, string member) =>
        node.Object(["intensities"], () =>
            new PiecewiseLoad(member, node["intensities"].List(piece => piece.Vector()))
        );
}
