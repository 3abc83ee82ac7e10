using System.Text.Json.Nodes;
using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Files;

/// <summary>A member's <c>fromJointSpring</c> or <c>toJointSpring</c>.</summary>
internal static class JointSpringSection
{
    public static JointSpring Read(CaseNode node) =>
        node.Object(["axial", "inPlane", "outOfPlane"], () =>
            new JointSpring(node["axial"].Number(), node["inPlane"].Number(), node["outOfPlane"].Number())
        );

    public static JsonObject? Write(JointSpring? spring) =>
        spring is null
            ? null
            : new()
            {
                ["axial"] = spring.Axial,
                ["inPlane"] = spring.InPlane,
                ["outOfPlane"] = spring.OutOfPlane,
            };
}
