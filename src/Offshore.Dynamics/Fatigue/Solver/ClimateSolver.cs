using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Fatigue;

/// <summary>What one sea state gives, whatever its probability.</summary>
/// <param name="State">Its index in the climate.</param>
/// <param name="Damage">By hot spot, for one second.</param>
/// <param name="Statistics">For each long-term quantity: its mean, its deviation and its up-crossings a second.</param>
/// <param name="Warnings">Its own.</param>
internal sealed record StateNumbers(int State, double[] Damage, double[] Statistics, AnalysisWarning[] Warnings);

/// <summary>Solves the sea states of a climate on one basis. A state's numbers do not depend on which others are solved.</summary>
internal sealed class ClimateSolver
{
    private const int SpareHarmonics = 5;

    private readonly WaveClimate climate;
    private readonly HotSpotTable spots;
    private readonly FatigueOptions options;
    private readonly ModalBasis basis;
    private readonly SectionForces forces;
    private readonly OutputRows longTerm;

    public ClimateSolver(Modes modes, WaveClimate climate, HotSpotTable spots, FatigueOptions options, RunOptions run)
    {
        this.climate = climate;
        this.spots = spots;
        this.options = options;
        if (
            options.Spectral is not { Method: SolutionMethod.Modal, CrossTerms: CrossTerms.All, StaticCorrection: true }
        )
            throw new InputException(
                "a climate is solved by modes, with the static correction and all cross terms: leave those options out"
            );
        SeaState[] seas = [.. climate.States.Where(state => state.Probability > 0).Select(state => state.Sea)];
        basis = SpectralAnalysis.CreateBasis(modes, seas, options.Spectral);
        forces = new SectionForces(basis, spots.Forms(modes.Model.Assembly));
        longTerm = basis.Rows(
            [.. options.LongTermQuantities.Select(quantity => LinearForms.Of(quantity, modes.Model.Assembly))],
            run
        );
    }

    public Modes Modes => basis.Modes.Natural;

    /// <summary>Runs a solve, and names its sea if it does not converge.</summary>
    public static T Naming<T>(SeaState sea, Func<T> solve)
    {
        try
        {
            return solve();
        }
        catch (ConvergenceException failure)
        {
            throw new ConvergenceException($"in the sea of {sea}, {failure.Message}");
        }
    }

    /// <summary>The states run in parallel, and each of them serially.</summary>
    public StateNumbers[] Solve(int[] states, RunOptions run)
    {
        var numbers = new StateNumbers[states.Length];
        var progress = new StepProgress(run.Progress, states.Length);
        (SectionForces.Tables Tables, ForceMoments Moments) Workspace() => (new(forces), new(spots));
        Workers.For(states.Length, run, Workspace, (i, own) =>
        {
            numbers[i] = Solve(states[i], own.Tables, own.Moments, run.Serial);
            progress.Step();
        });
        return numbers;
    }

    /// <summary>
    /// Each hot spot as it counts in one sea state, and the variance of its stress, Pa². The drag is linearised as in a simulated record,
    /// whatever the spectral options leave out.
    /// </summary>
    public (WeldPoint Point, double Variance)[] Variances(int state, RunOptions run)
    {
        SeaState sea = climate.States[state].Sea;
        var moments = new ForceMoments(spots);
        LinearSolution solution = Linearise(sea, new SpectralOptions { Refinement = options.Spectral.Refinement }, run);
        Integrate(sea, solution, new SectionForces.Tables(forces), moments, run);
        return [.. spots.Points.Select(point => moments.Worse(point)).Select(point => (point, moments.Of(point).M0))];
    }

    private LinearSolution Linearise(SeaState sea, SpectralOptions spectral, RunOptions run) =>
        new DragIteration(basis, sea, spectral, run).Solve(null, Directions(sea, []));

    private WaveDirection[] Directions(SeaState sea, IEnumerable<double> resonances) =>
        SampledSea.DirectionsFor(sea, basis.Shapes.Points, resonances, options.Spectral.Refinement);

    private void Integrate(
        SeaState sea,
        LinearSolution solution,
        SectionForces.Tables tables,
        ForceMoments moments,
        RunOptions run
    )
    {
        IBlockSolver solver = solution.System.CreateSolver();
        double[] variance = tables.Sweep.Variance;
        WaveDirection[] finest = Directions(sea, basis.Modes.AngularFrequencies);
        moments.Clear();
        foreach (WaveBlock waves in solution.Sea.Blocks)
        {
            run.CancellationToken.ThrowIfCancellationRequested();
            solver.Factor(waves);

            // Long waves have little phase across the structure, and so need few directions.
            double harmonics =
                options.Spectral.Refinement
                * (Math.Ceiling(waves.WaveNumber.Max() * basis.Shapes.Points.Width) + SpareHarmonics);
            foreach (
                WaveDirection direction in harmonics < 100
                && sea.Directions(harmonics) is var own
                && own.Length < finest.Length
                    ? own
                    : finest
            )
            {
                for (int lane = 0; lane < ComplexLanes.Width; lane++)
                    variance[lane] =
                        lane < waves.Count
                            ? direction.Density(waves.Omega[lane]) * solution.Sea.Grid.Weights[waves.First + lane]
                            : 0;
                moments.Add(
                    waves,
                    variance,
                    forces.Under(waves, direction.Heading, solution.System, solver, tables, run)
                );
            }
        }
    }

    private StateNumbers Solve(int state, SectionForces.Tables tables, ForceMoments moments, RunOptions run)
    {
        double[] damage = new double[spots.Points.Length];
        if (climate.States[state].Probability == 0)
            return new StateNumbers(state, damage, new double[3 * longTerm.Count], []);

        SeaState sea = climate.States[state].Sea;
        LinearSolution solution = Naming(sea, () => Linearise(sea, options.Spectral, run));
        if (damage.Length > 0)
            Integrate(sea, solution, tables, moments, run);
        double Damage(int point, DamageFormula formula) =>
            SpectralDamage.PerSecond(moments.Of(moments.Worse(spots.Points[point])), spots.Points[point].Law, formula);
        for (int point = 0; point < damage.Length; point++)
            damage[point] = Damage(point, options.Formula);
        double[] statistics = longTerm.Count > 0 ? Statistics(sea, solution, run) : [];
        if (!double.IsFinite(damage.Sum() + statistics.Sum()))
            throw new InputException(
                $"the response to the sea of {sea} overflows: check the model's units and its damping"
            );

        WetModel model = basis.Shapes.Points.Model;
        AnalysisWarning[] warnings =
        [
            .. Modes.Warnings.Except(model.Warnings),
            .. sea.Warnings(model.Water),
            .. SpectralWarnings.Find(solution.System, sea),
        ];
        if (options.Method == FatigueMethod.Spectral && damage.Length > 0 && damage.Max() is > 0 and var most)
            warnings =
            [
                .. warnings,
                .. FatigueWarnings.OfBandwidth(Damage(Array.IndexOf(damage, most), DamageFormula.NarrowBand) / most),
            ];
        return new StateNumbers(state, damage, statistics, warnings);
    }

    private double[] Statistics(SeaState sea, LinearSolution solution, RunOptions run)
    {
        double[] m0 = new double[longTerm.Count];
        double[] m2 = new double[longTerm.Count];
        double[] variance = new double[ComplexLanes.Width];
        var sampled = new SampledSea(
            solution.Sea.Grid,
            solution.Sea.Blocks,
            Directions(sea, basis.Modes.AngularFrequencies)
        );
        solution.System.Transfer(longTerm, sampled.Blocks, sampled.Headings, run, (waves, direction, amplitudes) =>
        {
            sampled.Variance(waves, direction, variance);
            for (int row = 0; row < longTerm.Count; row++)
            {
                for (int lane = 0; lane < waves.Count; lane++)
                {
                    double share = variance[lane] * Math.Pow(ComplexLanes.Get(amplitudes, row, lane).Magnitude, 2);
                    m0[row] = m0[row] + share;
                    m2[row] = m2[row] + share * waves.Omega[lane] * waves.Omega[lane];
                }
            }
        });
        return
        [
            .. solution
                .System.Means(longTerm, run)
                .SelectMany(
                    (mean, row) =>
                        new[] { mean, Math.Sqrt(m0[row]), m0[row] > 0 ? Math.Sqrt(m2[row] / m0[row]) / Math.Tau : 0 }
                ),
        ];
    }
}
