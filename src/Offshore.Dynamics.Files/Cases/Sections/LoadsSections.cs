using System.Text.Json.Nodes;
using Offshore.Dynamics.Fatigue;
using Offshore.Dynamics.Spectral;

namespace Offshore.Dynamics.Files;

/// <summary>
/// The sections of the loads that are not waves: <c>forces</c>, <c>wind</c>, <c>turbine</c> and <c>earthquake</c>.
/// </summary>
internal static class LoadsSections
{
    private static readonly EquivalentLoadOptions Usual = new();

    /// <summary>After <c>climate</c>, whose states may give the wind's speed.</summary>
    public static AnalysisCase Read(CaseNode root, AnalysisCase rest, StructureNames names, string? folder)
    {
        var forces = new ForcesSection(names, folder);
        ExternalLoads loads = root.Optional("forces", node => ReadForces(node, forces)) ?? ExternalLoads.None;
        loads = root.Optional("turbine", node => TurbineSection.Read(node, loads, names, forces)) ?? loads;
        loads = root.Optional("wind", node => WindSection.Read(node, loads, rest.Climate, names)) ?? loads;
        return rest with
        {
            Structure = loads.Turbine?.MountOn(rest.Structure) ?? rest.Structure,
            Loads = loads,
            Earthquake = root.Optional("earthquake", node => EarthquakeSection.Read(node, forces)),
            EquivalentLoadOptions = root.Optional("equivalentLoads", ReadEquivalent) ?? Usual,
        };
    }

    public static JsonObject? WriteForces(ExternalLoads loads) =>
        Json.NullIfEmpty(ForcesSection.Write([], loads.ForceSpectra, loads.Coherences, loads.ForceHistories));

    public static JsonObject? Write(EquivalentLoadOptions options) =>
        Json.NullIfEmpty(
            new()
            {
                ["slope"] = Json.Unless(options.Slope, Usual.Slope),
                ["frequencyHz"] = Json.Unless(options.FrequencyHz, Usual.FrequencyHz),
            }
        );

    /// <summary>The structure as it is written: the turbine's masses stand with the turbine.</summary>
    public static FiniteElements.Structure WithoutTurbine(AnalysisCase written) =>
        written.Loads.Turbine is { } turbine
            ? written.Structure with
            {
                Masses = [.. written.Structure.Masses.Where(body => !turbine.Masses.Contains(body))],
            }
            : written.Structure;

    private static ExternalLoads ReadForces(CaseNode node, ForcesSection forces) =>
        node.Object(["spectra", "coherences", "histories"], () => new ExternalLoads
            {
                ForceSpectra = forces.ReadSpectra(node),
                Coherences = ForcesSection.ReadCoherences(node),
                ForceHistories = forces.ReadHistories(node),
            });

    private static EquivalentLoadOptions ReadEquivalent(CaseNode node) =>
        node.Object(["slope", "frequencyHz"], () =>
            new EquivalentLoadOptions
            {
                Slope = node.Find("slope")?.Number() ?? Usual.Slope,
                FrequencyHz = node.Find("frequencyHz")?.Number() ?? Usual.FrequencyHz,
            }
        );
}
