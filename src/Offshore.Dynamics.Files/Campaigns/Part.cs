using System.Reflection;
using Offshore.Dynamics.Nonlinear;
using static System.FormattableString;

namespace Offshore.Dynamics.Files.Campaigns;

/// <summary>A finished share of a campaign. The names of its header's properties are the file's keys.</summary>
internal sealed record Part(PartHeader Header, double[] Numbers);

/// <summary>
/// What all the parts of one campaign have in common: the verb, the case's identity, and what the command line can
/// override.
/// </summary>
internal sealed record Campaign(
    string Verb,
    string Case,
    int Parts,
    int? Modes = null,
    int? Records = null,
    long? Seed = null,
    double? Duration = null
)
{
    public const string Fatigue = "fatigue";
    public const string Simulate = "simulate";
    public const int MostParts = 100_000;

    /// <summary>The first way in which it is not <paramref name="other"/>, in words; null if it is.</summary>
    public string? Difference(Campaign other)
    {
        static string? Of(string what, object? own, object? others) =>
            Equals(own, others) ? null : Invariant($"{what} is {own ?? "the default"}, not {others ?? "the default"}");
        return Of("its verb", Verb, other.Verb)
            ?? (Case == other.Case ? null : "it is from another case, or the case or its files have changed")
            ?? Of("its number of parts", Parts, other.Parts)
            ?? Of("its seed", Seed, other.Seed)
            ?? Of("its number of modes", Modes, other.Modes)
            ?? Of("its number of records", Records, other.Records)
            ?? Of("its records' duration", Duration, other.Duration);
    }
}

/// <summary>
/// Which part it is, and what its numbers mean: <c>Sums</c> says so for a simulation, and <c>Fatigue</c> for fatigue.
/// </summary>
internal sealed record PartHeader(
    Campaign Campaign,
    int Part,
    string Release,
    AnalysisWarning[] Warnings,
    SumsLayout? Sums = null,
    FatigueLayout? Fatigue = null
)
{
    public static string ThisRelease { get; } =
        typeof(PartHeader)
            .Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!
            .InformationalVersion.Split('+')[0];
}

/// <summary>The welds as they were assessed, and the sea states and records whose numbers follow.</summary>
internal sealed record FatigueLayout(WeldEntry[] Welds, int Statistics, StateEntry[] States, RecordEntry[] Records)
{
    public long CountHotSpots() => Welds.Sum(weld => (long)weld.Toes.Length * weld.HotSpotDegrees.Length);
}

internal sealed record StateEntry(int State, AnalysisWarning[] Warnings);

internal sealed record RecordEntry(int Record, int State, AnalysisWarning[] Warnings);
