using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Waves;
using static Offshore.Dynamics.Reports.Pages.Words;

namespace Offshore.Dynamics.Reports.Pages;

// The water, and how it loads the members.
internal static partial class InputRows
{
    public static InputRow[] Of(Water water) =>
        [
            ("depth", Number(water.Depth, "m")),
            .. Compared(water, new(water.Depth), one =>
                [
                    ("density", Number(one.Density, "kg/m³")),
                    ("gravity", Number(one.Gravity, "m/s²")),
                    ("kinematic viscosity", Number(one.KinematicViscosity, "m²/s")),
                ]
            ),
        ];

    public static InputRow[] Of(LoadModel loads) =>
        [
            ("coefficients", Describe(loads.Coefficients)),
            .. Compared(loads, new(loads.Coefficients), one =>
                [
                    ("coefficients by depth", List(one.ByDepth, Describe)),
                    ("coefficients by member", List(one.ByMember, Describe)),
                    ("changes by member or group", List(one.Overrides, Describe)),
                    ("coefficients that follow the flow", Describe(one.FlowCoefficients)),
                    ("added mass coefficient", Number(one.AddedMass) ?? "Cm - 1"),
                    ("marine growth", List(one.MarineGrowth, Describe)),
                    ("roughness of clean steel", Number(one.Roughness, "m")),
                    ("kinematics factor", Number(one.KinematicsFactor)),
                    ("current blockage factor", Number(one.CurrentBlockage)),
                    ("members inside a tube are unloaded", YesOrNo(one.HideEnclosedMembers)),
                    ("diffraction", Choice(one.Diffraction)),
                    ("tangential drag coefficient", Number(one.TangentialDrag)),
                    ("end effects", one.EndEffects is { } ends ? Describe(ends) : None),
                    (
                        "end effects by joint",
                        List(one.EndEffectsByJoint, end => $"{end.Joint}: {Describe(end.Coefficients)}")
                    ),
                ]
            ),
        ];

    private static string Describe(MorisonCoefficients both) => $"Cd {Number(both.Drag)}, Cm {Number(both.Inertia)}";

    private static string Describe(DepthCoefficients level) =>
        $"z = {Number(level.Z, "m")}: {Describe(level.Coefficients)}";

    private static string Describe(MemberCoefficients own) =>
        $"{own.Member}: {Describe(own.Coefficients)}{(own.EndCoefficients is { } end ? $", changing to {Describe(end)}" : "")}";

    private static string Describe(LoadOverride change) =>
        $"{change.Member ?? $"group {change.Group}"}: "
        + Parts(
            ("takes load", YesOrNo(change.TakesLoad)),
            ("has growth", YesOrNo(change.HasGrowth)),
            ("load diameter", ByAxis(change.Diameter, "m")),
            ("Cd", ByAxis(change.Drag)),
            ("Cm", ByAxis(change.Inertia)),
            ("Ca", ByAxis(change.AddedMass)),
            ("factor on Cd", ByAxis(change.DragFactor)),
            ("factor on Cm", ByAxis(change.InertiaFactor)),
            ("tangential Cd", Number(change.TangentialDrag)),
            ("displaced area", Number(change.DisplacedArea, "m²"))
        );

    private static string? ByAxis(AxisPair? given, string unit = "") =>
        given is not { } pair ? null
        : pair.Y == pair.Z ? Number(pair.Y, unit)
        : $"{Number(pair.Y, unit)} along y and {Number(pair.Z, unit)} along z";

    private static string Describe(FlowCoefficients? flow) =>
        flow is null ? None
        : flow.Table.IsEmpty ? "post-critical curves"
        : List(flow.Table, row =>
            Parts(
                ("Re", Number(row.Reynolds)),
                ("KC", Number(row.KeuleganCarpenter)),
                ("k/D", Number(row.RelativeRoughness)),
                ("gives", Describe(row.Coefficients))
            )
        );

    private static string Describe(MarineGrowth band) =>
        $"z = {Number(band.Bottom)} to {Number(band.Top, "m")}: "
        + Parts(
            ("thickness", Number(1000 * band.Thickness, "mm")),
            ("density", Number(band.Density, "kg/m³")),
            ("roughness", Number(1000 * band.Roughness, "mm")),
            ("", band.Coefficients is { } own ? Describe(own) : null)
        );

    private static string Describe(AxialCoefficients ends) =>
        $"Cd {Number(ends.Drag)}, Ca {Number(ends.AddedMass)}, Cp {Number(ends.Pressure)}";
}
