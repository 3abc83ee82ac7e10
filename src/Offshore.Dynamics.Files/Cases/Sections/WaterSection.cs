using System.Text.Json.Nodes;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Files;

/// <summary><c>water</c>.</summary>
internal static class WaterSection
{
    private static readonly Water Usual = new(1);

    public static Water Read(CaseNode node) =>
        node.Object(["depth", "density", "gravity", "kinematicViscosity"], () => new Water(node["depth"].Number())
            {
                Density = node.Find("density")?.Number() ?? Usual.Density,
                Gravity = node.Find("gravity")?.Number() ?? Usual.Gravity,
                KinematicViscosity = node.Find("kinematicViscosity")?.Number() ?? Usual.KinematicViscosity,
            });

    public static JsonObject? Write(Water? water) =>
        water is null
            ? null
            : new()
            {
                ["depth"] = water.Depth,
                ["density"] = water.Density,
                ["gravity"] = Json.Unless(water.Gravity, Usual.Gravity),
                ["kinematicViscosity"] = Json.Unless(water.KinematicViscosity, Usual.KinematicViscosity),
            };
}
