using MathNet.Numerics.LinearAlgebra;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Forces;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Spectral;

/// <summary>Takes the secant springs of the piles' soil at the load of a random sea.</summary>
internal static class SoilInSea
{
    /// <summary>Whether a model has springs that a sea can move.</summary>
    public static bool Follows(StructuralModel model) =>
        model.Springs is not null && model.Structure.SecantLoad.FollowsSea;

    /// <summary>Solves a sea state, and again on new modes for as long as its load moves the springs.</summary>
    /// <exception cref="InputException">The soil cannot carry the sea.</exception>
    /// <exception cref="ConvergenceException">The springs did not settle.</exception>
    public static LinearSolution Settle(Modes modes, Func<Modes, LinearSolution> solve, RunOptions run)
    {
        LinearSolution solution = solve(modes);
        for (int round = 0; Follows(modes.Model); round++)
        {
            if (Needed(modes.Model, [(solution, 1)], "this sea", run) is not { } springs)
                break;
            modes = OnSprings(modes, springs, round, run);
            solution = solve(modes);
        }
        return solution;
    }

    /// <summary>
    /// The modes of the same structure for an iteration's next round, toward the springs that it needs.
    /// </summary>
    /// <exception cref="ConvergenceException">There have been too many iterations.</exception>
    public static Modes OnSprings(Modes modes, PileSprings needed, int round, RunOptions run)
    {
        if (round >= SecantIteration.MostRounds)
        {
            throw new ConvergenceException(
                $"the piles' springs still moved after {round} sets of modes under {needed.Load}: "
                    + "state the load at which to take them, as the structure's secant load"
            );
        }
        PileSprings springs = SecantIteration.Relax(modes.Model.Springs!, needed, round);
        return ModalAnalysis.Solve(modes.Model.WithSprings(springs, run), modes.Options, run.Quiet);
    }

    /// <summary>The springs that some sea states need, taken as one load; null if the model's own will do.</summary>
    /// <param name="model">The model on which they were solved.</param>
    /// <param name="seas">Their solutions, with shares that sum to one.</param>
    /// <param name="name">What to call them.</param>
    /// <param name="run">Threads and cancellation.</param>
    public static PileSprings? Needed(
        StructuralModel model,
        IReadOnlyList<(LinearSolution Solution, double Share)> seas,
        string name,
        RunOptions run
    )
    {
        (double[][] steady, Matrix<double> covariance) = Motion(model, seas, run.Quiet);
        bool moves = model.Structure.SecantLoad.Kind == SecantLoadKind.Sea;
        bool isForced = seas.Any(sea => sea.Solution.System.Equations.Basis.Forcing is { Groups.Count: > 0 });
        string motion = $", with the motion that its waves{(isForced ? " and other loads" : "")} cause";
        string load = $"the weight and the mean load of {name}{(moves ? motion : "")}";
        return SecantIteration.UnderRandomLoad(model.Assembly.PileGroup(run), steady, covariance, load);
    }

    /// <summary>The piles' steady motion under some seas and the weight, and their tops' covariance.</summary>
    public static (double[][] Steady, Matrix<double> Covariance) Motion(
        StructuralModel model,
        IReadOnlyList<(LinearSolution Solution, double Share)> seas,
        RunOptions run
    )
    {
        PileGroup group = model.Assembly.PileGroup(run);
        bool moves = model.Structure.SecantLoad.Kind == SecantLoadKind.Sea;
        int size = group.TopForms.Length;
        Vector<double> mean = Vector<double>.Build.Dense(size);
        Matrix<double> covariance = Matrix<double>.Build.Dense(size, size);
        foreach ((LinearSolution solution, double share) in seas)
        {
            OutputRows rows = solution.System.Basis.Rows(group.TopForms, run);
            Vector<double> own = Vector<double>.Build.Dense(solution.System.Means(rows, run));
            mean += share * own;
            covariance += share / SecantIteration.Variances * own.OuterProduct(own);
            if (moves)
                covariance +=
                    share * (Covariance(solution, rows, run) + ForcedCovariance(solution.System, group.TopForms, run));
        }

        // Means that differ from sea to sea count as a variance that keeps their mean square.
        covariance -= mean.OuterProduct(mean) / SecantIteration.Variances;

        double[][] flow =
        [
            .. group.Chains.Select((chain, pile) => chain.Following(mean.AsArray().AsSpan(6 * pile, 6))),
        ];
        return (SoilEquilibrium.Sum(UnderWeight(model, run), 1, flow), covariance);
    }

    /// <summary>The piles' motion under the weight, on the model's own springs.</summary>
    public static double[][] UnderWeight(StructuralModel model, RunOptions run)
    {
        LoadSet weight = StaticAnalysis.Gather(model, new StaticLoads { Weight = true });
        return new Equilibrium(model.Assembly, weight, run).PileMotion(model.Assembly.PileGroup(run));
    }

    // Each block of frequencies has a sum of its own, so that the number of threads changes nothing.
    private static Matrix<double> Covariance(LinearSolution solution, OutputRows rows, RunOptions run)
    {
        SampledSea sea = solution.Sea;
        Dictionary<WaveBlock, Matrix<double>> sums = sea.Blocks.ToDictionary(
            block => block,
            _ => Matrix<double>.Build.Dense(rows.Count, rows.Count)
        );
        solution.System.Transfer(rows, sea.Blocks, sea.Headings, run, (waves, direction, amplitudes) =>
        {
            double[] variance = new double[ComplexLanes.Width];
            sea.Variance(waves, direction, variance);
            AddProducts(amplitudes, variance, sums[waves]);
        });
        return sea.Blocks.Aggregate(Matrix<double>.Build.Dense(rows.Count, rows.Count), (total, block) =>
            total + sums[block]
        );
    }

    // Gusts and forces are independent of the waves, so their covariance adds to that of the waves.
    private static Matrix<double> ForcedCovariance(UnitWaveSystem system, LinearForm[] forms, RunOptions run)
    {
        Matrix<double> none = Matrix<double>.Build.Dense(forms.Length, forms.Length);
        if (system.Equations.Basis.Forcing is not { Groups.Count: > 0 } forcing)
            return none;

        // A blow has no variance to count, and with no damping a resonance has no bound.
        Modes modes = system.Equations.Basis.Modes;
        bool isDamped =
            modes.Model.Structure.Damping.RatioAt(modes.AngularFrequencies[0]) > 0
            || modes.Model.Assembly.Dashpots.Count > 0;
        SignalGroup[] stationary = [.. forcing.Groups.Where(group => forcing.IsStationaryFor(group, modes[0].Period))];
        if (!isDamped || stationary.Length == 0)
            return none;
        var sampled = new SampledForcing(system, forcing, SeaState.Calm, []);
        Matrix<double>[] sums = [.. sampled.Grid.Frequencies.Chunk(ComplexLanes.Width).Select(_ => none.Clone())];
        double[] unit = [.. Enumerable.Repeat(1.0, ComplexLanes.Width)];
        sampled.Sweep(
            IForcedSolver.For(system, forcing, forms, run),
            run,
            (first, _, amplitudes) => AddProducts(amplitudes, unit, sums[first / ComplexLanes.Width]),
            stationary
        );
        return sums.Aggregate(none, (total, sum) => total + sum);
    }

    private static void AddProducts(MatrixView amplitudes, double[] variance, Matrix<double> sum)
    {
        double[] weighted = new double[ComplexLanes.Columns];
        for (int row = 0; row < sum.RowCount; row++)
        {
            // A row holds the real parts, and then the imaginary ones.
            for (int column = 0; column < weighted.Length; column++)
                weighted[column] = variance[column % ComplexLanes.Width] * amplitudes[row, column];
            for (int other = 0; other < sum.RowCount; other++)
                sum[row, other] += Spans.Dot(weighted, amplitudes.Row(other));
        }
    }
}
