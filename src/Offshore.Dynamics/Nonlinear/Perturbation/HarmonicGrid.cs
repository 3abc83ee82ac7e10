using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>Frequencies for a spectrum with the drag's harmonics: from near zero to beyond the sea's own.</summary>
internal static class HarmonicGrid
{
    public static SampledSea Sample(
        SeaState sea,
        LoadPoints points,
        WaveDirection[] directions,
        LagGrid lags,
        IEnumerable<Resonance> peaks,
        double refinement
    )
    {
        // A table stands in for the harmonics, so that its points cut the panels: closely where they have peaks.
        List<double> knots = [lags.Step / 100];
        for (double peaked = 4 * Math.Tau / sea.PeakPeriod; knots[^1] < lags.Highest; )
            knots.Add(Math.Min(knots[^1] + 3 * lags.Step * Math.Max(1, Math.Pow(knots[^1] / peaked, 2)), lags.Highest));
        var harmonics = new SeaState(WaveSpectrum.Tabulated(knots, [.. knots.Select(_ => 1.0)]), default);
        var grid = new FrequencyGrid(
            [sea, harmonics],
            points.Model.Water,
            points.Width,
            [.. peaks],
            refinement,
            sea.FrequencyBelow(0.99)
        );
        return new SampledSea(grid, WaveBlock.Split(points, grid.Frequencies), directions);
    }
}
