using static System.FormattableString;

namespace Offshore.Dynamics.Waves;

/// <summary>What is doubtful about a random sea.</summary>
internal static class SeaWarnings
{
    private const double SteepestSea = 1.0 / 15;

    // s. Half as long again as the longest swell.
    private const double UnlikelyPeriod = 40;

    // The highest of a thousand waves is 1.86 Hs, and a wave breaks at 0.78 of the depth.
    private const double TallestOverDepth = 0.78 / 1.86;

    // Where the fetch law's peak meets that of the fully developed sea.
    private const double FullyDevelopedFetch = 2.2e4;

    public static IEnumerable<AnalysisWarning> Find(SeaState sea, Water water)
    {
        foreach (
            var warning in sea
                .Systems.SelectMany(system => Of(system.Spectrum, water))
                .Concat(sea.Current?.Warnings(water) ?? [])
        )
            yield return warning;

        if (sea.SignificantHeight > TallestOverDepth * water.Depth)
        {
            yield return new(
                "depth-limited-sea",
                Invariant(
                    $"at Hs {sea.SignificantHeight:G3} m the highest waves break in {water.Depth:G4} m of water, which is not modelled"
                )
            );
        }

        // By system, since a small one may be all that loads the structure from its side.
        for (int i = 0; i < sea.Systems.Length && sea.FrequencyRange is { } range; i++)
        {
            double whole = sea.Systems[i].Spectrum.Variance;
            double kept = (
                sea.Systems.Length == 1 ? sea : new SeaState(sea.Systems[i]) { FrequencyRange = range }
            ).Moment(0);
            if (kept >= 0.98 * whole)
                continue;
            yield return new(
                "energy-outside-range",
                Invariant(
                    $"{100 * (1 - kept / whole):F0} % of the energy of {(sea.Systems.Length == 1 ? "the sea" : $"wave system {i + 1}")} "
                ) + Invariant($"is outside the frequency range, {range.Lowest:G4} to {range.Highest:G4} rad/s")
            );
        }
    }

    private static IEnumerable<AnalysisWarning> Of(WaveSpectrum spectrum, Water water)
    {
        if (spectrum.Shapes.IsEmpty)
            yield break;
        if (Math.Tau * spectrum.SignificantHeight / (water.Gravity * Math.Pow(spectrum.PeakPeriod, 2)) > SteepestSea)
            yield return new(
                "steep-sea",
                $"a sea of {spectrum} is steeper than real seas get (2π Hs / g Tp² is over 1/15): its waves would break"
            );

        if (spectrum.PeakPeriod > UnlikelyPeriod)
            yield return new(
                "unlikely-period",
                $"a sea of {spectrum} is longer than any swell: were frequencies in Hz read as rad/s?"
            );

        if (
            spectrum.Description is SpectrumDescription.Torsethaugen(var height, var period)
            && (height is < 0.5 or > 11 || period is < 3.5 or > 19)
        )
            yield return new(
                "spectrum-out-of-range",
                $"the Torsethaugen spectrum was fitted for Hs 0.5 to 11 m and Tp 3.5 to 19 s, not for {spectrum}"
            );

        if (
            spectrum.Description is SpectrumDescription.JonswapFromWind(var wind, var fetch, _, var g)
            && g * fetch / (wind * wind) > FullyDevelopedFetch
        )
        {
            yield return new(
                "spectrum-out-of-range",
                Invariant(
                    $"at {wind} m/s the sea is fully developed in less than {fetch} m, so JONSWAP overstates it: use Pierson-Moskowitz"
                )
            );
        }
    }
}
