using System.Text.Json.Nodes;
using Offshore.Dynamics.Hydrodynamics;

namespace Offshore.Dynamics.Files;

/// <summary><c>hydrodynamics</c>.</summary>
internal static class HydrodynamicsSection
{
    private const string Drag = "dragCoefficient";
    private const string Inertia = "inertiaCoefficient";
    private static readonly MarineGrowth UsualGrowth = new(0, -1, 0);

    private static readonly string[] Keys =
    [
        Drag,
        Inertia,
        "addedMassCoefficient",
        "kinematicsFactor",
        "currentBlockage",
        "hideEnclosedMembers",
        "overrides",
        "diffraction",
        "marineGrowth",
        "byDepth",
        "byMember",
        "flowCoefficients",
        "roughness",
        "tangentialDragCoefficient",
        "endEffects",
        "endEffectsByJoint",
    ];

    public static LoadModel Read(CaseNode node, StructureNames names) => node.Object(Keys, () => new LoadModel(
                ReadPair(node)
            )
            {
                AddedMass = node.Find("addedMassCoefficient")?.Number(),
                KinematicsFactor = node.Find("kinematicsFactor")?.Number() ?? 1,
                CurrentBlockage = node.Find("currentBlockage")?.Number() ?? 1,
                HideEnclosedMembers = node.Find("hideEnclosedMembers")?.Flag() ?? true,
                Overrides = node.Optional("overrides", overrides => LoadOverridesSection.Read(overrides, names)) ?? [],
                Diffraction = node.Find("diffraction")?.Keyword<Diffraction>() ?? default,
                MarineGrowth = node.Find("marineGrowth")?.List(ReadGrowth) ?? [],
                ByDepth = node.Find("byDepth")
                    ?.List(level =>
                        level.Object(["z", Drag, Inertia], () =>
                            new DepthCoefficients(level["z"].Number(), ReadPair(level))
                        )
                    )
                    ?? [],
                ByMember = node.Find("byMember")
                    ?.Named(entry =>
                        entry.Object([Drag, Inertia, "end"], () =>
                            new MemberCoefficients(names.MemberKey(entry), ReadPair(entry))
                            {
                                EndCoefficients = entry.Optional("end", end =>
                                    end.Object([Drag, Inertia], () => ReadPair(end))
                                ),
                            }
                        )
                    )
                    ?? [],
                FlowCoefficients = node.Optional("flowCoefficients", ReadFlowCoefficients),
                Roughness = node.Find("roughness")?.Number() ?? 0,
                TangentialDrag = node.Find("tangentialDragCoefficient")?.Number() ?? 0,
                EndEffects = node.Optional("endEffects", ReadAxial),
                EndEffectsByJoint = node.Find("endEffectsByJoint")
                    ?.Named(entry => new JointCoefficients(names.JointKey(entry), ReadAxial(entry)))
                    ?? [],
            });

    public static JsonObject? Write(LoadModel? loads) =>
        loads is null
            ? null
            : new()
            {
                [Drag] = loads.Coefficients.Drag,
                [Inertia] = loads.Coefficients.Inertia,
                ["addedMassCoefficient"] = loads.AddedMass,
                ["kinematicsFactor"] = Json.Unless(loads.KinematicsFactor, 1),
                ["currentBlockage"] = Json.Unless(loads.CurrentBlockage, 1),
                ["hideEnclosedMembers"] = Json.Unless(loads.HideEnclosedMembers, true),
                ["overrides"] = LoadOverridesSection.Write(loads.Overrides),
                ["diffraction"] = Keywords.Unless(loads.Diffraction, Diffraction.None),
                ["marineGrowth"] = Json.ListOrNull(loads.MarineGrowth, WriteGrowth),
                ["byDepth"] = Json.ListOrNull(loads.ByDepth, level =>
                    WithPair(new() { ["z"] = level.Z }, level.Coefficients)
                ),
                ["byMember"] = Json.Named(
                    loads.ByMember,
                    "member with coefficients",
                    entry => entry.Member,
                    entry => new JsonObject
                    {
                        [Drag] = entry.Coefficients.Drag,
                        [Inertia] = entry.Coefficients.Inertia,
                        ["end"] = Json.NullIfEmpty(WithPair([], entry.EndCoefficients)),
                    }
                ),
                ["flowCoefficients"] = loads.FlowCoefficients switch
                {
                    null => null,
                    { Table.IsEmpty: true } => "post-critical",
                    { Table: var table } => Json.List(table, WriteFlowRow),
                },
                ["roughness"] = Json.Unless(loads.Roughness, 0),
                ["tangentialDragCoefficient"] = Json.Unless(loads.TangentialDrag, 0),
                ["endEffects"] = loads.EndEffects is { } axial ? WriteAxial(axial) : null,
                ["endEffectsByJoint"] = Json.Named(
                    loads.EndEffectsByJoint,
                    "joint with end effects",
                    entry => entry.Joint,
                    entry => WriteAxial(entry.Coefficients)
                ),
            };

    private static AxialCoefficients ReadAxial(CaseNode node) =>
        node.Object([Drag, "addedMassCoefficient", "pressureCoefficient"], () =>
            new AxialCoefficients(
                node[Drag].Number(),
                node["addedMassCoefficient"].Number(),
                node["pressureCoefficient"].Number()
            )
        );

    private static JsonObject WriteAxial(AxialCoefficients axial) =>
        new()
        {
            [Drag] = axial.Drag,
            ["addedMassCoefficient"] = axial.AddedMass,
            ["pressureCoefficient"] = axial.Pressure,
        };

    private static MorisonCoefficients ReadPair(CaseNode node) => new(node[Drag].Number(), node[Inertia].Number());

    private static JsonObject WithPair(JsonObject target, MorisonCoefficients? pair)
    {
        target[Drag] = pair?.Drag;
        target[Inertia] = pair?.Inertia;
        return target;
    }

    private static MarineGrowth ReadGrowth(CaseNode node) =>
        node.Object(["top", "bottom", "thickness", "density", "roughness", Drag, Inertia], () => new MarineGrowth(
                node["top"].Number(),
                node["bottom"].Number(),
                node["thickness"].Number()
            )
            {
                Density = node.Find("density")?.Number() ?? UsualGrowth.Density,
                Roughness = node.Find("roughness")?.Number() ?? UsualGrowth.Roughness,
                Coefficients = (node.Find(Drag) ?? node.Find(Inertia)) is null ? null : ReadPair(node),
            });

    private static JsonObject WriteGrowth(MarineGrowth band) =>
        WithPair(
            new()
            {
                ["top"] = band.Top,
                ["bottom"] = band.Bottom,
                ["thickness"] = band.Thickness,
                ["density"] = band.Density,
                ["roughness"] = Json.Unless(band.Roughness, UsualGrowth.Roughness),
            },
            band.Coefficients
        );

    private static FlowCoefficients ReadFlowCoefficients(CaseNode node)
    {
        if (node.IsList)
            return FlowCoefficients.FromTable(node.List(ReadFlowRow));
        node.Keyword("post-critical");
        return FlowCoefficients.PostCritical;
    }

    private static FlowCoefficientRow ReadFlowRow(CaseNode row) =>
        row.Object(["reynolds", "keuleganCarpenter", "relativeRoughness", Drag, Inertia], () =>
            new FlowCoefficientRow(
                row["reynolds"].Number(),
                row["keuleganCarpenter"].Number(),
                row["relativeRoughness"].Number(),
                ReadPair(row)
            )
        );

    private static JsonObject WriteFlowRow(FlowCoefficientRow row) =>
        WithPair(
            new()
            {
                ["reynolds"] = row.Reynolds,
                ["keuleganCarpenter"] = row.KeuleganCarpenter,
                ["relativeRoughness"] = row.RelativeRoughness,
            },
            row.Coefficients
        );
}
