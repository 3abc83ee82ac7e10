using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Waves;
using static System.FormattableString;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>
/// The response to a random sea with the full drag. It samples: short seeded records estimate how far the response departs from the
/// linear one, which is known exactly, and each moment comes with its standard error.
/// </summary>
public static class NonlinearAnalysis
{
    /// <summary>Solves one sea state, with as many records as the targets for the standard errors need.</summary>
    /// <param name="modes">Of a <see cref="Hydrodynamics.WetModel"/>.</param>
    /// <param name="sea">The waves and the current.</param>
    /// <param name="quantities">What to find the statistics of. The noisiest sets the number of records for all.</param>
    /// <param name="options">The targets, the seed and the force model.</param>
    /// <param name="run">Threads, progress and cancellation.</param>
    /// <exception cref="InputException">The modes are dry, a name is unknown, or a mode among the sea's frequencies has no
    /// damping.</exception>
    /// <exception cref="ConvergenceException">A record's iteration did not settle.</exception>
    public static NonlinearResponse Solve(
        Modes modes,
        SeaState sea,
        IEnumerable<Quantity> quantities,
        NonlinearOptions? options = null,
        RunOptions? run = null
    )
    {
        options = options ?? new NonlinearOptions();
        run = run ?? RunOptions.Default;
        var tally = new RecordTally(
            modes,
            sea,
            quantities,
            new() { Seed = options.Seed, TimeDomain = options.TimeDomain },
            run,
            controlled: true
        );
        var rounding = new Dictionary<Quantity, double>();

        // The stages depend on the records alone, so the thread count cannot change where it stops.
        double done = 0;
        double needed = 4 * NonlinearOptions.FewestRecords;
        for (int goal = NonlinearOptions.FewestRecords; ; )
        {
            tally.Run(tally.Count, goal - tally.Count, (record, sums) =>
            {
                tally.Add(sums);
                run.Progress?.Report(done = Math.Max(done, 0.95 * (record + 1) / Math.Max(needed, goal)));
            });
            NonlinearResponse response = tally.ToResponse();
            ResponseStatistics? worst = Worst(response, options, rounding);
            if (worst is null || goal == options.MaxRecords)
            {
                run.Progress?.Report(1);
                return worst is null ? response : tally.ToResponse(Capped(worst, goal));
            }
            needed = Math.Min(goal * Math.Pow(Shortfall(worst, options), 2), options.MaxRecords);
            goal = (int)Math.Min(Math.Clamp(1.1 * needed, 1.25 * goal, 2.0 * goal), options.MaxRecords);
        }
    }

    // The quantity furthest from its targets, if any misses them. No number of records would settle one that is only rounding.
    private static ResponseStatistics? Worst(
        NonlinearResponse response,
        NonlinearOptions options,
        Dictionary<Quantity, double> rounding
    )
    {
        foreach (
            Quantity quantity in response
                .Quantities.Where(quantity => Shortfall(response.Of(quantity), options) > 1)
                .OrderByDescending(quantity => Shortfall(response.Of(quantity), options))
        )
        {
            if (!rounding.TryGetValue(quantity, out double level))
                rounding[quantity] = level = RoundingLevel.Of(quantity, response.Linear);
            if (response.Of(quantity).StandardDeviation > level)
                return response.Of(quantity);
        }
        return null;
    }

    // The larger of the standard errors over their targets.
    private static double Shortfall(ResponseStatistics statistics, NonlinearOptions options) =>
        statistics.StandardDeviation == 0
            ? 0
            : Math.Max(
                statistics.StandardErrors.StandardDeviation / statistics.StandardDeviation / options.DeviationError,
                statistics.StandardErrors.Kurtosis / statistics.Kurtosis / options.KurtosisError
            );

    private static AnalysisWarning Capped(ResponseStatistics worst, int records) =>
        new(
            "sampling-error",
            Invariant($"after the {records} records allowed, the {worst.Name} has standard errors of ")
                + Invariant($"{100 * worst.StandardErrors.StandardDeviation / worst.StandardDeviation:G2} % ")
                + Invariant($"in its deviation and {100 * worst.StandardErrors.Kurtosis / worst.Kurtosis:G2} % in its ")
                + "kurtosis, short of the target: allow more records"
        );
}
