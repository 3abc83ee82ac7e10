using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Waves;
using static System.FormattableString;

namespace Offshore.Dynamics.Fatigue;

/// <summary>
/// The warnings of a climate's many sea states: as they are if all states share them, and otherwise one of each kind.
/// </summary>
internal static class ClimateWarnings
{
    public static IEnumerable<AnalysisWarning> Gather(
        WetModel model,
        WaveClimate climate,
        StateNumbers[] states,
        RecordNumbers[] records
    )
    {
        int solved = climate.States.Count(state => state.Probability > 0);
        (int State, AnalysisWarning Warning)[] found =
        [
            .. states
                .Select(state => (state.State, state.Warnings))
                .Concat(records.Select(record => (record.State, record.Warnings)))
                .SelectMany(source => source.Warnings, (source, warning) => (source.State, warning))
                .Distinct(),
        ];
        AnalysisWarning[] shared =
        [
            .. found.CountBy(one => one.Warning).Where(tally => tally.Value == solved).Select(tally => tally.Key),
        ];
        return model
            .Warnings.Concat(climate.Warnings)
            .Concat(shared)
            .Concat(
                from one in found
                where !shared.Contains(one.Warning)
                group one by one.Warning.Code into kind
                let affected = kind.Select(one => one.State)
                    .Distinct()
                    .Select(state => climate.States[state].Probability)
                    .ToArray()
                let likeliest = kind.MaxBy(one => climate.States[one.State].Probability)
                select new AnalysisWarning(
                    kind.Key,
                    Invariant($"in {affected.Length} of {solved} sea states, {100 * affected.Sum():G3} % of the time, ")
                        + $"such as {climate.States[likeliest.State].Sea}: {likeliest.Warning.Message}"
                )
            );
    }
}
