using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>
/// The steady response to one record with the full drag. The record repeats, so there is no start to discard.
/// </summary>
public static class PeriodicAnalysis
{
    /// <summary>Finds the periodic response to one wave record.</summary>
    /// <param name="modes">The modes of the structure in water, found from a wet model.</param>
    /// <param name="waves">The wave record, which may be random or measured.</param>
    /// <param name="quantities">The response quantities whose time histories are wanted.</param>
    /// <param name="options">The force model and the iteration; the defaults are converged.</param>
    /// <param name="run">The options for threads, progress reports and cancellation.</param>
    /// <exception cref="InputException">
    /// The modes are dry, a name is unknown, or the record needs too many samples.
    /// </exception>
    /// <exception cref="ConvergenceException">The iteration did not settle.</exception>
    public static TimeResponse Solve(
        Modes modes,
        SeaRealisation waves,
        IEnumerable<Quantity> quantities,
        TimeDomainOptions? options = null,
        RunOptions? run = null
    )
    {
        run ??= RunOptions.Default;
        var list = new QuantityList(quantities);
        var linear = new RecordLinearisation(
            modes,
            Require.Given(waves, "the record of the sea").Sea,
            options ?? new(),
            run
        );
        var resolution = new RecordResolution(linear, waves.Embedded);
        RecordModel model = RecordModel.For(
            linear,
            list.All,
            waves,
            SeaRealisation.SamplesFor(waves.Seconds, waves.Harmonics, resolution.TimeStep),
            run
        );
        var solver = new PeriodicSolver(new ReceptanceSet(model), run);
        solver.SolveLinear(waves);
        int rounds = solver.SolveNonlinear();
        var response = new TimeResponse(
            waves,
            model,
            list,
            solver.Histories(),
            solver.Waves.Elevation(default, model.Samples),
            rounds,
            [
                .. linear.Warnings,
                .. solver.Waves.Linear.Warnings,
                .. resolution.Warnings(model.Duration, model.TimeStep, periodic: true),
                .. model.Forcing?.Warnings(model.Duration, periodic: true) ?? [],
            ]
        );
        run.Progress?.Report(1);
        return response;
    }
}
