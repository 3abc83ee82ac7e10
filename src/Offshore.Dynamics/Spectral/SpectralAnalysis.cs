using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Forces;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Spectral;

/// <summary>The linear response to a random sea, with the drag linearised statistically.</summary>
public static class SpectralAnalysis
{
    /// <summary>Solves one sea state. Read any quantity from the result.</summary>
    /// <param name="modes">
    /// The modes of a <see cref="WetModel"/>. If this sea moves the springs of its piles, the response has new ones.
    /// </param>
    /// <param name="sea">The waves and the current.</param>
    /// <param name="options">The method; the defaults are converged.</param>
    /// <param name="run">The options for threads, progress reports and cancellation.</param>
    /// <exception cref="InputException">
    /// The modes are dry, a mode among the sea's frequencies has no damping, or options conflict.
    /// </exception>
    /// <exception cref="ConvergenceException">The drag's iteration did not settle.</exception>
    public static SpectralResponse Solve(
        Modes modes,
        SeaState sea,
        SpectralOptions? options = null,
        RunOptions? run = null
    )
    {
        options = options ?? new SpectralOptions();
        run = run ?? RunOptions.Default;
        Require.Given(sea, "the sea state");
        LinearSolution solution = options.KeepsSprings
            ? Linearise(modes, sea, options, run)
            : SoilInSea.Settle(modes, own => Linearise(own, sea, options, run), run);
        run.Progress?.Report(1);
        return new SpectralResponse(sea, solution, run.MaxThreads);
    }

    /// <summary>One sea state on these very modes, whatever springs it needs.</summary>
    private static LinearSolution Linearise(Modes modes, SeaState sea, SpectralOptions options, RunOptions run)
    {
        ModalBasis basis = CreateBasis(modes, [sea], options, run);
        Forcing? forcing = options.Loads.On(modes.Model);
        if (forcing is { MovesGround: true } && !options.IsPreliminary)
            throw Forcing.NotStationary();
        if (forcing is not null && options.CrossTerms != CrossTerms.All)
            throw new InputException("cross terms can be dropped for waves alone, not with wind or other forces");
        return new DragIteration(basis.With(forcing), sea, options, run).Solve();
    }

    /// <summary>The modes at load points fine enough for all of the seas.</summary>
    internal static ModalBasis CreateBasis(
        Modes modes,
        IReadOnlyList<SeaState> seas,
        SpectralOptions options,
        RunOptions? run = null
    )
    {
        WetModel model = WetModel.Of(modes);
        bool modalChoice =
            options.CrossTerms != CrossTerms.All
            || options.DampingCoupling != DampingCoupling.Full
            || !options.StaticCorrection;
        if (options.Method == SolutionMethod.Direct && (modalChoice || modes.Options.CondenseTo.Count > 0))
        {
            throw new InputException(
                "the direct solve drops nothing: condensation, cross terms, damping coupling and static correction "
                    + "are choices for the modal one"
            );
        }

        IEnumerable<double> levels = seas.SelectMany(sea => sea.Current?.Profile ?? [])
            .Select(point => point.Z)
            .Distinct()
            .ToArray();
        double waveNumber = model.Water.WaveNumber(seas.Max(sea => sea.Band.Highest));
        bool byElement = options.CrossTerms is CrossTerms.DropForce or CrossTerms.DropModalAndForce;
        return new ModalBasis(
            modes,
            new LoadPoints(model, waveNumber, options.Refinement, levels, byElement),
            options.StaticCorrection,
            run
        );
    }
}
