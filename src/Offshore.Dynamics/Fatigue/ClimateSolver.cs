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
    private readonly WaveClimate climate;
    private readonly HotSpotTable spots;
    private readonly FatigueOptions options;
    private readonly ModalBasis basis;
    private readonly SectionForces forces;
    private readonly OutputRows longTerm;

    public ClimateSolver(Modes modes, WaveClimate climate, HotSpotTable spots, FatigueOptions options, RunOptions run)
    {
        (this.climate, this.spots, this.options) = (climate, spots, options);
        if (options.Spectral is not { Method: SolutionMethod.Modal, CrossTerms: CrossTerms.All, StaticCorrection: true })
            throw new InputException("a climate is solved by modes, with the static correction and all cross terms: leave those options out");
        SeaState[] seas = [.. climate.States.Where(state => state.Probability > 0).Select(state => state.Sea)];
        basis = SpectralAnalysis.CreateBasis(modes, seas, options.Spectral);
        forces = new SectionForces(basis, spots.Forces);
        longTerm = basis.Rows([.. options.LongTermQuantities.Select(quantity => LinearForms.Of(quantity, modes.Model.Assembly))], run);
    }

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
        Workers.For(states.Length, run, () => (Tables: new SectionForces.Tables(forces), Moments: new ForceMoments(spots.Connections.Length)), (i, own) =>
        {
            numbers[i] = Solve(states[i], own.Tables, own.Moments, run.Serial);
            progress.Step();
        });
        return numbers;
    }

    private void Integrate(LinearSolution solution, SectionForces.Tables tables, ForceMoments moments, RunOptions run)
    {
        moments.Clear();
        forces.Transfer(solution, tables, run, (waves, direction, amplitudes) =>
        {
            solution.Sea.Variance(waves, direction, tables.Sweep.Variance);
            moments.Add(waves, tables.Sweep.Variance, amplitudes);
        });
    }

    private StateNumbers Solve(int state, SectionForces.Tables tables, ForceMoments moments, RunOptions run)
    {
        double[] damage = new double[spots.Points.Length];
        if (climate.States[state].Probability == 0)
            return new StateNumbers(state, damage, new double[3 * longTerm.Count], []);

        SeaState sea = climate.States[state].Sea;
        LinearSolution solution = Naming(sea, () => new DragIteration(basis, sea, options.Spectral, run).Solve());
        if (damage.Length > 0)
            Integrate(solution, tables, moments, run);
        for (int point = 0; point < damage.Length; point++)
            damage[point] = SpectralDamage.PerSecond(moments.Of(spots.Points[point]), spots.Points[point].Law, options.Formula);
        double[] statistics = longTerm.Count > 0 ? Statistics(solution, run) : [];
        if (!double.IsFinite(damage.Sum() + statistics.Sum()))
            throw new InputException($"the response to the sea of {sea} overflows: check the model's units and its damping");

        Water water = solution.System.Loads.Points.Model.Water;
        return new StateNumbers(state, damage, statistics, [.. sea.Warnings(water), .. SpectralWarnings.Find(solution.System, sea)]);
    }

    private double[] Statistics(LinearSolution solution, RunOptions run)
    {
        double[] m0 = new double[longTerm.Count], m2 = new double[longTerm.Count], variance = new double[Lanes.Width];
        solution.System.Transfer(longTerm, solution.Sea.Blocks, solution.Sea.Headings, run, (waves, direction, amplitudes) =>
        {
            solution.Sea.Variance(waves, direction, variance);
            for (int row = 0; row < longTerm.Count; row++)
            {
                for (int lane = 0; lane < waves.Count; lane++)
                {
                    double share = variance[lane] * Math.Pow(Lanes.Get(amplitudes, row, lane).Magnitude, 2);
                    (m0[row], m2[row]) = (m0[row] + share, m2[row] + share * waves.Omega[lane] * waves.Omega[lane]);
                }
            }
        });
        return
        [
            .. solution.System.Means(longTerm, run)
                .SelectMany((mean, row) => new[] { mean, Math.Sqrt(m0[row]), m0[row] > 0 ? Math.Sqrt(m2[row] / m0[row]) / Math.Tau : 0 }),
        ];
    }
}
