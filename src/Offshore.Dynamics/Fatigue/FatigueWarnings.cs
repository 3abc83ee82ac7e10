using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Waves;
using static System.FormattableString;

namespace Offshore.Dynamics.Fatigue;

/// <summary>Where a fatigue life rests on something that the user should check.</summary>
internal static class FatigueWarnings
{
    private const double NoisyError = 0.1;

    // On two-peaked spectra, a count exceeds the wide-band formulas by about a third of what the narrow band does.
    private const double WideBand = 1.2;

    /// <summary>From the narrow-band damage over that of the chosen formula, at a sea state's worst hot spot.</summary>
    public static IEnumerable<AnalysisWarning> OfBandwidth(double narrowBandRatio)
    {
        if (narrowBandRatio > WideBand)
        {
            yield return new(
                "wide-band-stress",
                "the worst stress has a wide or two-peaked spectrum, for which the damage formula can be "
                    + "5 to 20 % low: use the rainflow method, or the narrow-band formula for an upper bound"
            );
        }
    }

    public static IEnumerable<AnalysisWarning> Find(
        ConnectionFatigue[] assessed,
        IEnumerable<(string Member, MemberEnd End)> notAssessed,
        WaveClimate climate,
        FatigueOptions options
    )
    {
        ConnectionFatigue[] ranked = [.. assessed.OrderBy(end => end.LifeYears)];
        if (
            ranked.Select(end => end.Connection).Where(end => !end.OutOfRange.IsEmpty).ToArray()
            is [var first, ..] outside
        )
        {
            yield return new(
                "scf-out-of-range",
                Invariant($"{outside.Length} of {ranked.Length} member ends are outside what the stress ")
                    + $"concentration formulas cover; the shortest-lived is {first}, where {string.Join(" and ", first.OutOfRange)}"
            );
        }
        var leftOut = notAssessed.Except(options.Overrides.Select(given => (given.Member, given.End)));
        if (leftOut.Select(end => end.Member).Distinct().ToArray() is [_, ..] notTubes)
        {
            yield return new(
                "not-assessed",
                Invariant(
                    $"members that are not tubes were not assessed ({notTubes.Length}, such as '{notTubes[0]}'): give their ends factors"
                )
            );
        }

        double reach =
            climate.States.Where(state => state.Probability > 0).Max(state => state.Sea.SignificantHeight) / 2;
        var ownCurves = options
            .Overrides.Where(given => given.Curve is not null)
            .Select(given => (given.Member, given.End))
            .ToHashSet();
        IEnumerable<Connection> withoutOwnCurve = ranked
            .Select(end => end.Connection)
            .Where(end => !ownCurves.Contains((end.Member, end.End)));
        bool TakesGivenCurve(Connection end) =>
            (end.Geometry is null ? options.GirthWeldCurve : options.BraceCurve) is not null;
        if (
            options.SplashZone is null
            && options.Environment != CorrosionEnvironment.FreeCorrosion
            && withoutOwnCurve.FirstOrDefault(end => Math.Abs(end.Position.Z) < reach && !TakesGivenCurve(end))
                is { } wetted
        )
        {
            yield return new(
                "no-splash-zone",
                $"no splash zone is given, so welds near still water, such as at joint '{wetted.Joint}', "
                    + "are taken as protected; one that corrodes freely has a much shorter life"
            );
        }

        if (
            options.SplashZone is { } zone
            && withoutOwnCurve.FirstOrDefault(end =>
                end.Position.Z >= zone.Bottom && end.Position.Z <= zone.Top && TakesGivenCurve(end)
            )
                is { } splashed
        )
        {
            yield return new(
                "unused-input",
                $"the curve given for all such welds applies in the splash zone too, as at joint '{splashed.Joint}': "
                    + "override the curve of those that corrode freely"
            );
        }
        if (options.SplashZone is { Bottom: > 0 } or { Top: < 0 })
        {
            yield return new(
                "splash-zone-out-of-place",
                Invariant(
                    $"the splash zone, z = {options.SplashZone.Bottom} m to {options.SplashZone.Top} m, misses still water, from which z is measured"
                )
            );
        }

        HotSpot worst = ranked[0].WorstHotSpot;
        if (worst.StandardError > NoisyError * worst.DamagePerYear)
        {
            yield return new(
                "few-records",
                Invariant(
                    $"the shortest life has a standard error of {100 * worst.StandardError / worst.DamagePerYear:F0} %: ask for more records"
                )
            );
        }
        if (options.LongTermQuantities.Count > 0)
            yield return LongTermResponse.LinearExtremes;
    }
}
