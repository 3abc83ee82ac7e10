using System.Text.Json.Nodes;
using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Files;

/// <summary><c>outputs</c>.</summary>
internal static class OutputsSection
{
    public static CaseOutput[] Read(CaseNode node, StructureNames names) =>
        node.Named(entry => new CaseOutput(entry.Key, ReadQuantity(entry, names)));

    public static JsonObject? Write(IReadOnlyList<CaseOutput> outputs) =>
        Json.Named(outputs, "output", output => output.Name, output => WriteQuantity(output.Quantity));

    private static Quantity ReadQuantity(CaseNode node, StructureNames names) =>
        node.Object(["type", "joint", "member", "end", "distance", "component", "angleDegrees", "x", "y"], () =>
        {
            string Joint() => names.Joint(node["joint"]);
            string Member() => names.Member(node["member"]);
            Dof Component() => node["component"].Keyword<Dof>();
            MemberEnd End() => node["end"].Keyword<MemberEnd>();
            double Angle() => node["angleDegrees"].Number();
            ForceComponent Force() => node["component"].Keyword<ForceComponent>();
            return node["type"].Keyword<QuantityKind>() switch
            {
                QuantityKind.Displacement => Quantity.Displacement(Joint(), Component()),
                QuantityKind.Velocity => Quantity.Velocity(Joint(), Component()),
                QuantityKind.Acceleration => Quantity.Acceleration(Joint(), Component()),
                QuantityKind.SurfaceElevation => Quantity.SurfaceElevation(
                    node.Find("x")?.Number() ?? 0,
                    node.Find("y")?.Number() ?? 0
                ),
                QuantityKind.BaseLoad => Quantity.BaseLoad(Component()),
                QuantityKind.Reaction => Quantity.Reaction(Joint(), Component()),
                QuantityKind.PileDisplacement => Quantity.PileDisplacement(
                    Joint(),
                    node["distance"].Number(),
                    Component()
                ),
                QuantityKind.PileForce => Quantity.PileForce(Joint(), node["distance"].Number(), Force()),
                QuantityKind.MemberForce when node.Find("distance") is { } at => Quantity.MemberForceAt(
                    Member(),
                    at.Number(),
                    Force()
                ),
                QuantityKind.NormalStress when node.Find("distance") is { } at => Quantity.NormalStressAt(
                    Member(),
                    at.Number(),
                    Angle()
                ),
                QuantityKind.ShearStress when node.Find("distance") is { } at => Quantity.ShearStressAt(
                    Member(),
                    at.Number(),
                    Angle()
                ),
                QuantityKind.MemberForce => Quantity.MemberForce(Member(), End(), Force()),
                QuantityKind.NormalStress => Quantity.NormalStress(Member(), End(), Angle()),
                QuantityKind.ShearStress => Quantity.ShearStress(Member(), End(), Angle()),
                _ => throw node["type"].Fault("this kind of output cannot be named in a case file"),
            };
        });

    private static JsonObject WriteQuantity(Quantity quantity)
    {
        if (quantity.Kind == QuantityKind.SurfaceElevation)
        {
            return new JsonObject
            {
                ["type"] = Keywords.Of(quantity.Kind),
                ["x"] = quantity.Position.X,
                ["y"] = quantity.Position.Y,
            };
        }
        bool isStress = quantity.Kind is QuantityKind.NormalStress or QuantityKind.ShearStress;
        bool onMember = isStress || quantity.Kind == QuantityKind.MemberForce;
        return new JsonObject
        {
            ["type"] = Keywords.Of(quantity.Kind),
            [onMember ? "member" : "joint"] = quantity.Place == "" ? null : quantity.Place,
            ["end"] = onMember && quantity.Distance is null ? Keywords.Of(quantity.End) : null,
            ["distance"] = quantity.Distance,
            ["component"] = isStress
                ? null
                : Keywords.Of(
                    onMember || quantity.Kind == QuantityKind.PileForce
                        ? (ForceComponent)quantity.Component
                        : (Dof)quantity.Component
                ),
            ["angleDegrees"] = isStress ? quantity.AngleDegrees : null,
        };
    }
}
