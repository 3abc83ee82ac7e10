using System.Text.Json.Nodes;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Files;

/// <summary>
/// <c>timeDomain</c>, which every solver that works in time shares. Two of its defaults are those of <c>analysis</c>.
/// </summary>
internal static class TimeDomainSection
{
    private const string Drag = "dragCoefficient";
    private const string Inertia = "inertiaCoefficient";

    private static readonly TimeDomainOptions Usual = new();

    private static readonly string[] Keys =
    [
        "forceModel",
        "forceModelByMember",
        "regimeThreshold",
        "motionCoefficients",
        "stretching",
        "waveOrder",
        "cutOffAngularFrequency",
        "secondOrderTerms",
        "sumRange",
        "differenceRange",
        "inertiaTerms",
        "slamming",
        "varyingBuoyancy",
        "axialLoads",
        "timeStep",
        "refinement",
        "staticCorrection",
        "artificialDamping",
        "accelerate",
        "tolerance",
        "peakTolerance",
        "maxIterations",
    ];

    public static TimeDomainOptions Read(CaseNode? node, SpectralOptions analysis, StructureNames names) =>
        node is null
            ? Usual with
            {
                Refinement = analysis.Refinement,
                StaticCorrection = analysis.StaticCorrection,
            }
            : node.Object(Keys, () => new TimeDomainOptions
                {
                    ForceModel = node.Find("forceModel")?.Keyword<ForceModel>() ?? Usual.ForceModel,
                    ForceModelByMember = node.Find("forceModelByMember")
                        ?.Named(entry => (names.MemberKey(entry), entry.Keyword<ForceModel>()))
                        .ToDictionary()
                        ?? [],
                    RegimeThreshold = node.Find("regimeThreshold")?.Number() ?? Usual.RegimeThreshold,
                    MotionCoefficients = node.Optional("motionCoefficients", pair =>
                        pair.Object([Drag, Inertia], () =>
                            new MorisonCoefficients(pair[Drag].Number(), pair[Inertia].Number())
                        )
                    ),
                    Stretching = node.Find("stretching")?.Keyword<Stretching>() ?? Usual.Stretching,
                    WaveOrder = node.Find("waveOrder")?.Integer() ?? Usual.WaveOrder,
                    CutOffAngularFrequency = node.Find("cutOffAngularFrequency")?.Number(),
                    SecondOrderTerms = node.Find("secondOrderTerms")?.Keyword<SecondOrderTerms>()
                        ?? Usual.SecondOrderTerms,
                    SumRange = node.Optional("sumRange", ReadRange),
                    DifferenceRange = node.Optional("differenceRange", ReadRange),
                    InertiaTerms = node.Find("inertiaTerms")?.Keyword<InertiaTerms>() ?? Usual.InertiaTerms,
                    Slamming = node.Find("slamming")?.Flag() ?? Usual.Slamming,
                    VaryingBuoyancy = node.Find("varyingBuoyancy")?.Flag() ?? Usual.VaryingBuoyancy,
                    AxialLoads = node.Find("axialLoads")?.Flag() ?? Usual.AxialLoads,
                    TimeStep = node.Find("timeStep")?.Number(),
                    Refinement = node.Find("refinement")?.Number() ?? analysis.Refinement,
                    StaticCorrection = node.Find("staticCorrection")?.Flag() ?? analysis.StaticCorrection,
                    ArtificialDamping = node.Find("artificialDamping")?.Number(),
                    Accelerate = node.Find("accelerate")?.Flag() ?? Usual.Accelerate,
                    Tolerance = node.Find("tolerance")?.Number() ?? Usual.Tolerance,
                    PeakTolerance = node.Find("peakTolerance")?.Number() ?? Usual.PeakTolerance,
                    MaxIterations = node.Find("maxIterations")?.Integer() ?? Usual.MaxIterations,
                });

    public static JsonObject? Write(AnalysisCase written)
    {
        TimeDomainOptions[] others = [written.SimulationOptions.TimeDomain, written.TransientOptions.TimeDomain];
        JsonObject? shared = Write(written.NonlinearOptions.TimeDomain, written.SpectralOptions);
        return others.All(options => JsonNode.DeepEquals(Write(options, written.SpectralOptions), shared))
            ? shared
            : throw new InputException(
                "a case file has one 'timeDomain': give the nonlinear, simulation and transient options the same"
            );
    }

    public static JsonObject? Write(TimeDomainOptions options, SpectralOptions analysis) =>
        Json.NullIfEmpty(
            new()
            {
                ["forceModel"] = Keywords.Unless(options.ForceModel, Usual.ForceModel),
                ["forceModelByMember"] = Json.Named(
                    options.ForceModelByMember,
                    "member",
                    entry => entry.Key,
                    entry => Keywords.Of(entry.Value)
                ),
                ["regimeThreshold"] = Json.Unless(options.RegimeThreshold, Usual.RegimeThreshold),
                ["motionCoefficients"] = options.MotionCoefficients is { } own
                    ? new JsonObject { [Drag] = own.Drag, [Inertia] = own.Inertia }
                    : null,
                ["stretching"] = Keywords.Unless(options.Stretching, Usual.Stretching),
                ["waveOrder"] = Json.Unless(options.WaveOrder, Usual.WaveOrder),
                ["cutOffAngularFrequency"] = options.CutOffAngularFrequency,
                ["secondOrderTerms"] = Keywords.Unless(options.SecondOrderTerms, Usual.SecondOrderTerms),
                ["sumRange"] = WriteRange(options.SumRange),
                ["differenceRange"] = WriteRange(options.DifferenceRange),
                ["inertiaTerms"] = Keywords.Unless(options.InertiaTerms, Usual.InertiaTerms),
                ["slamming"] = Json.Unless(options.Slamming, Usual.Slamming),
                ["varyingBuoyancy"] = Json.Unless(options.VaryingBuoyancy, Usual.VaryingBuoyancy),
                ["axialLoads"] = Json.Unless(options.AxialLoads, Usual.AxialLoads),
                ["timeStep"] = options.TimeStep,
                ["refinement"] = Json.Unless(options.Refinement, analysis.Refinement),
                ["staticCorrection"] = Json.Unless(options.StaticCorrection, analysis.StaticCorrection),
                ["artificialDamping"] = options.ArtificialDamping,
                ["accelerate"] = Json.Unless(options.Accelerate, Usual.Accelerate),
                ["tolerance"] = Json.Unless(options.Tolerance, Usual.Tolerance),
                ["peakTolerance"] = Json.Unless(options.PeakTolerance, Usual.PeakTolerance),
                ["maxIterations"] = Json.Unless(options.MaxIterations, Usual.MaxIterations),
            }
        );

    private static FrequencyRange ReadRange(CaseNode node) => SeaSection.ReadRange(node.Numbers("lowest", "highest"));

    private static JsonArray? WriteRange(FrequencyRange? range) =>
        range is null ? null : Json.Numbers([range.Lowest, range.Highest]);
}
