using System.Text.Json.Nodes;
using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Files;

/// <summary>What a structure has at its joints: <c>supports</c>, <c>foundations</c> and <c>masses</c>.</summary>
internal static class AttachmentsSection
{
    public static Support ReadSupport(CaseNode node, string joint) =>
        node.IsList ? new Support(joint, node.List(component => component.Keyword<Dof>()))
        : node.Keyword("fixed", "pinned") == "fixed" ? Support.Fixed(joint)
        : Support.Pinned(joint);

    public static JsonNode WriteSupports(IEnumerable<Support> atOneJoint) =>
        atOneJoint.SelectMany(support => support.Components).Distinct().Order().ToArray() switch
        {
            { Length: 6 } => "fixed",
            [Dof.X, Dof.Y, Dof.Z] => "pinned",
            var held => Json.List(held, component => Keywords.Of(component)),
        };

    public static Foundation ReadFoundation(CaseNode node, string joint) =>
        node.Object(["stiffness", "damping"], () =>
            new Foundation(joint, ReadMatrix(node["stiffness"])) { Damping = node.Optional("damping", ReadMatrix) }
        );

    public static JsonObject WriteFoundation(Foundation foundation) =>
        new()
        {
            ["stiffness"] = WriteMatrix(foundation.Stiffness),
            ["damping"] = foundation.Damping is { } damping ? WriteMatrix(damping) : null,
        };

    public static PointMass ReadMass(CaseNode node, string joint) =>
        node.Object(["mass", "inertia", "crossInertia", "offset"], () => new PointMass(joint, node["mass"].Number())
            {
                Inertia = node.Find("inertia")?.Vector() ?? default,
                CrossInertia = node.Find("crossInertia")?.Numbers("xy", "xz", "yz") is [var xy, var xz, var yz]
                    ? new(xy, xz, yz)
                    : default,
                Offset = node.Find("offset")?.Vector() ?? default,
            });

    public static JsonObject WriteMass(PointMass body) =>
        new()
        {
            ["mass"] = body.Mass,
            ["inertia"] = body.Inertia == default ? null : Json.Vector(body.Inertia),
            ["crossInertia"] = body.CrossInertia == default ? null : Json.Vector(body.CrossInertia),
            ["offset"] = body.Offset == default ? null : Json.Vector(body.Offset),
        };

    private static FoundationMatrix ReadMatrix(CaseNode node) =>
        node.Checked(() =>
        {
            if (node.List(row => row.IsList).Contains(true))
                return FoundationMatrix.FromRows(node.List(row => row.Numbers()));
            double[] d = node.Numbers("x", "y", "z", "rx", "ry", "rz");
            return FoundationMatrix.Diagonal(d[0], d[1], d[2], d[3], d[4], d[5]);
        });

    private static JsonArray WriteMatrix(FoundationMatrix matrix)
    {
        double[] entries = matrix.Entries.ToArray();
        return entries.Where((_, at) => at % 7 != 0).All(coupling => coupling == 0)
            ? Json.Numbers(entries.Where((_, at) => at % 7 == 0))
            : Json.List(entries.Chunk(6), Json.Numbers);
    }
}
