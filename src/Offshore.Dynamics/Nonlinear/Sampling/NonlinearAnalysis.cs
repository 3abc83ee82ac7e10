using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>
/// The response to a random sea with the whole force. It samples: short seeded records estimate how far the response
/// departs from the linear one, which is known exactly, and further records that are conditioned on high waves give the
/// extremes. Each estimate comes with its standard error.
/// </summary>
public static class NonlinearAnalysis
{
    /// <summary>Solves one sea state, with as many records as the targets for the standard errors need.</summary>
    /// <param name="modes">The modes of a <see cref="Hydrodynamics.WetModel"/>.</param>
    /// <param name="sea">The waves and the current.</param>
    /// <param name="quantities">
    /// The response quantities whose statistics are wanted. The one with the most sampling scatter sets the number of
    /// records for all.
    /// </param>
    /// <param name="options">The targets, the seed and the force model.</param>
    /// <param name="run">The options for threads, progress reports and cancellation.</param>
    /// <exception cref="InputException">
    /// The modes are dry, a name is unknown, or a mode among the sea's frequencies has no damping.
    /// </exception>
    /// <exception cref="ConvergenceException">A record's iteration did not settle.</exception>
    public static NonlinearResponse Solve(
        Modes modes,
        SeaState sea,
        IEnumerable<Quantity> quantities,
        NonlinearOptions? options = null,
        RunOptions? run = null
    )
    {
        options ??= new NonlinearOptions();
        run ??= RunOptions.Default;
        var records = new SimulationOptions { Seed = options.Seed, TimeDomain = options.TimeDomain };
        var tally = new RecordTally(modes, sea, quantities, records, run, controlled: true);
        if (options.Extremes == ExtremeMethod.PeakCounting)
            tally.StartCountingPeaks();
        NonlinearResponse response = new SamplingPlan(tally, options, run).Run();
        run.Progress?.Report(1);
        return response;
    }
}
