using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Spectral;

/// <summary>
/// The load of a random sea on a structure held still, with the drag linearised on the water's own velocity.
/// </summary>
public static class LoadSpectrumAnalysis
{
    /// <summary>
    /// Solves one sea state, by Morison's equation or with the model's diffraction. The structure needs no supports.
    /// </summary>
    /// <param name="model">The structure in its water.</param>
    /// <param name="sea">The waves and the current.</param>
    /// <param name="options">The method; the defaults are converged.</param>
    /// <param name="run">The options for threads, progress reports and cancellation.</param>
    /// <exception cref="InputException">
    /// The model or the sea is missing, or the sea needs too many frequencies or load points.
    /// </exception>
    public static LoadSpectra Solve(
        WetModel model,
        SeaState sea,
        LoadSpectrumOptions? options = null,
        RunOptions? run = null
    )
    {
        options = options ?? new LoadSpectrumOptions();
        run = run ?? RunOptions.Default;
        double waveNumber = Require
            .Given(model, "the model")
            .Water.WaveNumber(Require.Given(sea, "the sea state").Band.Highest);
        var points = new LoadPoints(
            model,
            waveNumber,
            options.Refinement,
            sea.Current?.Profile.Select(level => level.Z)
        );
        var grid = new FrequencyGrid([sea], model.Water, points.Width, [], options.Refinement);
        var waves = new SampledSea(
            grid,
            WaveBlock.Split(points, grid.Frequencies),
            SampledSea.DirectionsFor(sea, points, [], options.Refinement)
        );
        VelocityMoments[] moments = new FlowSweep(run).Water(
            new NodalBasis(new PointShapes(points)),
            waves,
            inPhase: false
        );
        run.Progress?.Report(1);
        return new LoadSpectra(
            sea,
            options,
            new LinearLoads(points, sea.Current, moments, options.Linearisation),
            waves,
            run.MaxThreads
        );
    }
}
