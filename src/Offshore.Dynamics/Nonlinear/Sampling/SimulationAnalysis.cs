using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>Plain Monte Carlo: a given number of periodic records with the full drag, pooled.</summary>
public static class SimulationAnalysis
{
    /// <summary>
    /// Simulates one sea state, a record to a thread, in memory that does not grow with the number of records.
    /// </summary>
    /// <param name="modes">The modes of the structure in water, found from a wet model.</param>
    /// <param name="sea">The waves and the current.</param>
    /// <param name="quantities">The response quantities whose statistics are wanted.</param>
    /// <param name="options">The records and the force model.</param>
    /// <param name="run">The options for threads, progress reports and cancellation.</param>
    /// <exception cref="InputException">
    /// The modes are dry, a name is unknown, or a record needs too many samples.
    /// </exception>
    /// <exception cref="ConvergenceException">A record's iteration did not settle.</exception>
    public static NonlinearResponse Solve(
        Modes modes,
        SeaState sea,
        IEnumerable<Quantity> quantities,
        SimulationOptions? options = null,
        RunOptions? run = null
    )
    {
        options = options ?? new SimulationOptions();
        run = run ?? RunOptions.Default;
        var tally = new RecordTally(modes, sea, quantities, options, run);
        tally.Run(0, options.Records, (record, sums) =>
        {
            tally.Add(sums);
            run.Progress?.Report((record + 1.0) / options.Records);
        });
        return tally.ToResponse();
    }
}
