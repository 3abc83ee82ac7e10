using System.Text.Json.Nodes;
using Offshore.Dynamics.Fatigue;
using Offshore.Dynamics.Files;

namespace Offshore.Dynamics.Cli;

/// <summary>Warns of what a case sets and an analysis passes over, where a reader could take the result to include it.</summary>
internal static class UnusedInput
{
    /// <summary>The choices of the linear method, less those that are <paramref name="used"/>.</summary>
    public static IEnumerable<string> Linear(AnalysisCase input, params string[] used) =>
        Keys("analysis", AnalysisSection.Write(input), ["modes", "condenseTo", "duration", "refinement", .. used]);

    /// <summary>The choices of <c>timeDomain</c> that change the load, and not just how closely it is followed.</summary>
    public static IEnumerable<string> ForceModel(AnalysisCase input) =>
        Keys("timeDomain", TimeDomainSection.Write(input.NonlinearOptions.TimeDomain, input.SpectralOptions), [])
            .Intersect([
                "timeDomain.forceModel",
                "timeDomain.forceModelByMember",
                "timeDomain.motionCoefficients",
                "timeDomain.stretching",
            ]);

    public static IEnumerable<string> FatigueRecords(AnalysisCase input) =>
        input.FatigueOptions.Method == FatigueMethod.Spectral
            ? Keys("fatigue", FatigueSection.Write(input), [])
                .Intersect(["fatigue.records", "fatigue.seed", "fatigue.recordDuration"])
            : [];

    public static IEnumerable<string> Elevation(AnalysisCase input) => input.Elevation is null ? [] : ["elevation"];

    public static IEnumerable<string> Keys(string section, JsonObject? written, string[] used) =>
        (written ?? [])
            .Where(field => field.Value is not null && !used.Contains(field.Key))
            .Select(field => $"{section}.{field.Key}");

    public static AnalysisWarning[] Warn(string analysis, params IEnumerable<string>[] keys) =>
        string.Join(", ", keys.SelectMany(all => all)) is { Length: > 0 } listed
            ? [new("unused-input", $"{analysis} does not use {listed}")]
            : [];
}
