using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Fatigue;

/// <summary>The extremes of the linear response over a whole climate.</summary>
public static class LongTermAnalysis
{
    /// <summary>The long-term distribution of each quantity.</summary>
    /// <param name="modes">The modes of the structure in water, found from a wet model.</param>
    /// <param name="climate">The sea states and their probabilities.</param>
    /// <param name="quantities">The response quantities whose long-term distributions are wanted.</param>
    /// <param name="options">
    /// The options of the spectral analysis. It must be solved by modes, with the static correction and all cross
    /// terms.
    /// </param>
    /// <param name="run">The options for threads, progress reports and cancellation.</param>
    /// <exception cref="InputException">
    /// The modes are dry, a quantity's place is unknown, or a resonance has no damping.
    /// </exception>
    /// <exception cref="ConvergenceException">The drag's iteration did not settle in some sea state.</exception>
    public static LongTermResponse Solve(
        Modes modes,
        WaveClimate climate,
        IEnumerable<Quantity> quantities,
        SpectralOptions? options = null,
        RunOptions? run = null
    )
    {
        WetModel model = WetModel.Of(modes);
        run = run ?? RunOptions.Default;
        var all = new FatigueOptions { LongTermQuantities = new QuantityList(quantities).All };
        all = all with { Spectral = options ?? all.Spectral };
        var solver = new ClimateSolver(
            modes,
            Require.Given(climate, "the wave climate"),
            new HotSpotTable([]),
            all,
            run
        );
        return new LongTermResponse(
            all.LongTermQuantities,
            climate,
            solver.Solve([.. Enumerable.Range(0, climate.States.Length)], run),
            model
        );
    }
}
