using System.Text.Json.Nodes;
using Offshore.Dynamics.Fatigue;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Files;

/// <summary>
/// Warns of what a case sets and an analysis passes over, where a reader could take the result to include it.
/// </summary>
internal static class UnusedInput
{
    /// <summary>The choices of the linear method, less those that are <paramref name="used"/>.</summary>
    public static IEnumerable<string> Linear(AnalysisCase input, params string[] used) =>
        Keys("analysis", AnalysisSection.Write(input), ["modes", "condenseTo", "duration", "refinement", .. used]);

    /// <summary>
    /// The choices of <c>timeDomain</c> that change the load, and not just how closely it is followed.
    /// </summary>
    public static IEnumerable<string> ForceModel(AnalysisCase input) =>
        Keys("timeDomain", TimeDomainSection.Write(input.NonlinearOptions.TimeDomain, input.SpectralOptions), [])
            .Intersect([
                "timeDomain.forceModel",
                "timeDomain.forceModelByMember",
                "timeDomain.motionCoefficients",
                "timeDomain.stretching",
                "timeDomain.waveOrder",
                "timeDomain.inertiaTerms",
                "timeDomain.slamming",
                "timeDomain.varyingBuoyancy",
            ]);

    public static IEnumerable<string> FatigueRecords(AnalysisCase input) =>
        input.FatigueOptions.Method == FatigueMethod.Spectral
            ? Keys("fatigue", FatigueSection.Write(input), [])
                .Intersect(["fatigue.records", "fatigue.seed", "fatigue.recordDuration"])
            : [];

    public static IEnumerable<string> Elevation(AnalysisCase input) => input.Elevation is null ? [] : ["elevation"];

    /// <summary>Only a simulation has the embedded wave.</summary>
    public static IEnumerable<string> EmbeddedWave(AnalysisCase input) =>
        input.SimulationOptions.EmbeddedWave is null ? [] : ["embeddedWave"];

    /// <summary>The loads that are not waves, for an analysis that takes waves alone.</summary>
    public static IEnumerable<string> Loads(AnalysisCase input) =>
        new (bool Given, string Name)[]
        {
            (input.Loads.Wind is not null, "wind"),
            (input.Loads is { Wind: not null, Turbine: not null }, "the turbine's thrust and damping"),
            (input.Loads.ForceSpectra.Count + input.Loads.ForceHistories.Count > 0, "forces"),
        }
            .Where(load => load.Given)
            .Select(load => load.Name);

    /// <summary>What a design wave leaves out of the other loads, whose means it takes.</summary>
    public static IEnumerable<string> Gusts(AnalysisCase input) =>
        input.Loads
            is { Wind.TurbulenceIntensity: not 0 }
                or { ForceSpectra.Count: > 0 }
                or { ForceHistories.Count: > 0 }
            ? ["gusts or the varying part of forces, only their means"]
            : [];

    /// <summary>A measured record takes the place of the sea's waves.</summary>
    public static IEnumerable<string> Waves(AnalysisCase input) =>
        input is { Elevation: not null, Sea.IsCalm: false } ? ["the waves of 'sea'"] : [];

    public static IEnumerable<string> Statics(AnalysisCase input, DesignWaveOptions options) =>
        Keys(
            "static",
            StaticSection.Write(input.StaticLoads),
            options.Weight || input.StaticLoads is { Weight: false } ? ["weight"] : []
        );

    public static AnalysisWarning[] TimeStepping(AnalysisCase input) =>
        Warn(
            "without --method transient, a simulation",
            Keys("transient", NonlinearSections.Write(input.TransientOptions), [])
        );

    public static AnalysisWarning[] Current(AnalysisCase input, RegularWave wave) =>
        wave.Options.Current is null ? CurrentLeftOut(input, "the regular wave", "designWave.current") : [];

    public static AnalysisWarning[] Current(AnalysisCase input, WaveClimate climate) =>
        climate.States.All(state => state.Sea.Current is null)
            ? CurrentLeftOut(input, "the climate", "it a 'current'")
            : [];

    public static IEnumerable<string> Keys(string section, JsonObject? written, string[] used) =>
        (written ?? [])
            .Where(field => field.Value is not null && !used.Contains(field.Key))
            .Select(field => $"{section}.{field.Key}");

    public static AnalysisWarning[] Warn(string analysis, params IEnumerable<string>[] keys) =>
        string.Join(", ", keys.SelectMany(all => all)) is { Length: > 0 } listed
            ? [new("unused-input", $"{analysis} does not use {listed}")]
            : [];

    private static AnalysisWarning[] CurrentLeftOut(AnalysisCase input, string what, string remedy) =>
        input.Sea?.Current is null
            ? []
            : [new("unused-input", $"{what} has no current, though the sea has one: give {remedy}, if only as zero")];
}
