using System.Text.Json.Nodes;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;
using Offshore.Dynamics.Wind;

namespace Offshore.Dynamics.Files;

/// <summary><c>turbine</c>.</summary>
internal static class TurbineSection
{
    private static readonly Turbine Usual = new("top", 100);

    private static readonly string[] Keys =
    [
        "joint",
        "rotorDiameter",
        "hubOffset",
        "blades",
        "masses",
        "operatingPoints",
        "parkedDragArea",
        "controllerBandwidthHz",
        "state",
        "importedLoads",
    ];

    public static ExternalLoads Read(CaseNode node, ExternalLoads rest, StructureNames names, ForcesSection forces) =>
        node.Object(Keys, () =>
        {
            string joint = names.Joint(node["joint"]);
            var turbine = new Turbine(joint, node["rotorDiameter"].Number())
            {
                HubOffset = node.Find("hubOffset")?.Vector() ?? default,
                Blades = node.Find("blades")?.Integer() ?? Usual.Blades,
                Masses = node.Find("masses")?.OneOrMany(body => AttachmentsSection.ReadMass(body, joint)) ?? [],
                OperatingPoints = node.Find("operatingPoints")?.List(ReadPoint) ?? [],
                ParkedDragArea = node.Find("parkedDragArea")?.Number(),
                ControllerBandwidthHz = node.Find("controllerBandwidthHz")?.Number() ?? Usual.ControllerBandwidthHz,
                ImportedLoads = node.Find("importedLoads")?.List(loads => ReadImported(loads, forces)) ?? [],
            };
            return rest with
            {
                Turbine = turbine,
                TurbineState = node.Find("state")?.Keyword<TurbineState>() ?? default,
            };
        });

    public static JsonObject? Write(ExternalLoads loads)
    {
        if (loads.Turbine is not { } turbine)
            return null;
        if (turbine.Masses.Any(body => body.Joint != turbine.Joint))
            throw new InputException(
                "a case file keeps a turbine's masses at its own joint: give the others to the structure"
            );
        return new()
        {
            ["joint"] = turbine.Joint,
            ["rotorDiameter"] = turbine.RotorDiameter,
            ["hubOffset"] = ForcesSection.Offset(turbine.HubOffset),
            ["blades"] = Json.Unless(turbine.Blades, Usual.Blades),
            ["masses"] = Json.ListOrNull(turbine.Masses, AttachmentsSection.WriteMass),
            ["operatingPoints"] = Json.ListOrNull(turbine.OperatingPoints, WritePoint),
            ["parkedDragArea"] = turbine.ParkedDragArea,
            ["controllerBandwidthHz"] = Json.Unless(turbine.ControllerBandwidthHz, Usual.ControllerBandwidthHz),
            ["state"] = Keywords.Unless(loads.TurbineState, TurbineState.Running),
            ["importedLoads"] = Json.ListOrNull(turbine.ImportedLoads, WriteImported),
        };
    }

    private static OperatingPoint ReadPoint(CaseNode node) =>
        node.Object(["windSpeed", "thrust", "rotorSpeedRpm", "damping"], () =>
            new OperatingPoint(node["windSpeed"].Number(), node["thrust"].Number(), node["rotorSpeedRpm"].Number())
            {
                Damping = node.Find("damping")?.Number(),
            }
        );

    private static JsonObject WritePoint(OperatingPoint point) =>
        new()
        {
            ["windSpeed"] = point.WindSpeed,
            ["thrust"] = point.Thrust,
            ["rotorSpeedRpm"] = point.RotorSpeedRpm,
            ["damping"] = point.Damping,
        };

    private static RotorLoads ReadImported(CaseNode node, ForcesSection forces) =>
        node.Object(["windSpeed", "state", "damping", "spectra", "coherences", "histories"], () => new RotorLoads(
                node["windSpeed"].Number()
            )
            {
                State = node.Find("state")?.Keyword<TurbineState>() ?? default,
                Damping = node.Find("damping")?.Number(),
                Spectra = forces.ReadSpectra(node),
                Coherences = ForcesSection.ReadCoherences(node),
                Histories = forces.ReadHistories(node),
            });

    private static JsonObject WriteImported(RotorLoads loads) =>
        ForcesSection.Write(
            new()
            {
                ["windSpeed"] = loads.WindSpeed,
                ["state"] = Keywords.Unless(loads.State, TurbineState.Running),
                ["damping"] = loads.Damping,
            },
            loads.Spectra,
            loads.Coherences,
            loads.Histories
        );
}
