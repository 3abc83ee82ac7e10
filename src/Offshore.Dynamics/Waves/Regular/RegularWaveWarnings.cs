using static System.FormattableString;

namespace Offshore.Dynamics.Waves;

/// <summary>Where a regular wave's theory is outside its range.</summary>
internal static class RegularWaveWarnings
{
    public static IEnumerable<AnalysisWarning> Find(WaveProblem problem, WaveSeries wave, WaveTheory theory)
    {
        double ofBreaking = problem.Height / problem.BreakingHeight(wave.Length);
        double ursell = problem.Height * wave.Length * wave.Length / Math.Pow(problem.Water.Depth, 3);
        var (name, highest, longest) = theory switch
        {
            WaveTheory.Airy => ("Airy's theory", 0.25, 5.0),
            WaveTheory.Stokes2 => ("Stokes's second order", 0.4, 10.0),
            WaveTheory.Stokes5 => ("Stokes's fifth order", 0.8, 25.0),
            _ => ("the stream function", 1.0, double.PositiveInfinity),
        };
        if (ofBreaking > highest || ursell > longest)
        {
            yield return new(
                "wave-theory-out-of-range",
                Invariant($"{name} holds up to {100 * highest:F0} % of the breaking height and an Ursell ")
                    + Invariant($"number of {longest}; ")
                    + Invariant($"this wave has {100 * ofBreaking:F0} % and {ursell:G3}: use the stream function")
            );
        }
        if (ofBreaking > 0.9)
        {
            yield return new(
                "near-breaking",
                Invariant($"the wave is at {100 * ofBreaking:F0} % of its breaking height; ")
                    + "a real one may break, and slamming is not modelled"
            );
        }
        if (wave.Uncertainty > 3e-3)
        {
            yield return new(
                "stream-function-unsettled",
                Invariant($"the velocity at the crest still moves by {100 * wave.Uncertainty:G2} % as the ")
                    + "stream function's order changes"
            );
        }
    }
}
