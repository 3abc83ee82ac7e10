using Offshore.Dynamics.Waves;
using static System.FormattableString;

namespace Offshore.Dynamics.Fatigue;

/// <summary>
/// Finds a climate that stops short of the storms that set a long-term response. A return period's own storm is met
/// once in that period, so a highest sea that is met over ten times is no such storm.
/// </summary>
internal static class RareStorms
{
    public const string Code = "no-rare-storms";

    private const double StormHours = 3;
    private const double MostStorms = 10;

    /// <summary>The return periods of design, in years, for a result that can be asked for any.</summary>
    private static readonly double[] UsualPeriods = [1, 10, 50, 100, 1000, 10_000];

    public static AnalysisWarning[] Warn(WaveClimate climate) => Warn(climate, UsualPeriods);

    public static AnalysisWarning[] Warn(WaveClimate climate, IEnumerable<double> returnPeriodsYears)
    {
        ClimateState[] met = [.. climate.States.Where(state => state.Probability > 0)];
        double highest = met.Max(state => state.Sea.SignificantHeight);
        double share = met.Where(state => state.Sea.SignificantHeight >= 0.99 * highest)
            .Sum(state => state.Probability);
        double hours = share * FatigueAnalysis.Year / 3600;
        double[] tooLong = [.. returnPeriodsYears.Where(years => years * hours > MostStorms * StormHours)];
        if (highest == 0 || tooLong.Length == 0)
            return [];
        string found = Invariant($"the climate's highest sea, Hs {highest:0.##} m, lasts {hours:#,0.##} h a year");
        string missing = Invariant($"the rarer storms that set a {tooLong.Min():#,0.###}-year response");
        return [new(Code, $"{found}, so {missing} are missing: it and longer ones can be far too low, so add them")];
    }
}
