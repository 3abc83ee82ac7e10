using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Waves;
using static System.FormattableString;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>
/// The periodic iteration of Laya, Connor and Shyam Sunder: drag in time, FFT, receptances, inverse FFT, and again.
/// It works on one record at a time, and keeps its tables for the next.
/// </summary>
internal sealed class PeriodicSolver
{
    // A change of velocity that is only rounding, m/s; and one that shows divergence, as a multiple of the least so
    // far.
    private const double Rounding = 1e-13;
    private const double Divergence = 1e3;

    // The drag is summed in single precision, so a relative change this small is rounding too.
    private const double SinglePrecision = 5e-7;

    // So few quantities cost less in every round than a further round for them does.
    private const int FewQuantities = 16;

    private readonly ReceptanceSet receptances;
    private readonly RecordModel model;
    private readonly RunOptions run;
    private readonly FixedStructureLoads waveLoads;
    private readonly Lazy<RecordLoads> drag;
    private readonly AndersonMixing mixing;
    private readonly WorkspacePool<(Fft Fft, LaneLdl Factor, MatrixView Scratch)> crew;

    // The modes' rows hold forces and then velocities; the quantities' hold G f and then their values.
    private readonly HarmonicTable harmonics;
    private readonly HarmonicTable? otherLoads;
    private readonly MatrixView loads;
    private readonly MatrixView velocities;
    private readonly MatrixView change;
    private readonly double[] weights;
    private readonly double[] squares;
    private IncidentWaves? incident;

    public PeriodicSolver(ReceptanceSet receptances, RunOptions run, int budget = FlowTable.DefaultBudget)
    {
        this.receptances = receptances;
        model = receptances.Model;
        this.run = run;
        int modes = model.Modes;
        int rows = modes + model.Quantities;
        RequireMemory(model, budget);
        loads = Histories(rows);
        velocities = Histories(modes);
        change = Histories(modes);
        squares = new double[model.Samples];
        waveLoads = new FixedStructureLoads(model, run);
        harmonics = new HarmonicTable(rows, model.Omega.Length);
        otherLoads = model.Forcing is null ? null : new HarmonicTable(rows, model.Omega.Length);
        drag = new(() => new RecordLoads(model, run, budget));
        crew = new(run, () =>
            (
                new Fft(model.Samples),
                new LaneLdl(modes),
                MatrixView.Create(modes + 3 * model.Quantities, ComplexLanes.Columns)
            )
        );

        // Each mode's mean square motion where the drag acts, so that the norm is the wet members' velocity.
        MatrixView shapes = model.Drag.Basis.AtPoints;
        double[] coefficients = model.Drag.Loads.Drag;
        double total = coefficients.Sum() + model.Drag.MotionDrag.Sum() + double.Epsilon;
        weights = new double[modes];
        for (int row = 0; row < shapes.Rows; row++)
        {
            for (int mode = 0; mode < modes; mode++)
                weights[mode] +=
                    (coefficients[row / 2] + model.Drag.MotionDrag[row / 2])
                    / total
                    * shapes[row, mode]
                    * shapes[row, mode];
        }
        mixing = new AndersonMixing(weights, model.Samples);
    }

    /// <summary>The waves of the record that it has taken up.</summary>
    public IncidentWaves Waves => incident ?? throw new InvalidOperationException("the linear solution comes first");

    /// <summary>Gives a harmonic of a mode's velocity in the last solution.</summary>
    public System.Numerics.Complex ModalVelocity(int mode, int k) => harmonics[mode, k];

    /// <summary>Gives a mode's mean square motion where the drag acts, for a unit coordinate.</summary>
    public double WetMotion(int mode) => weights[mode];

    /// <summary>A quantity's harmonic in the last solution.</summary>
    public System.Numerics.Complex Harmonic(int quantity, int k) => harmonics[model.Modes + quantity, k];

    /// <summary>The quantities' histories in the last solution, a row each, valid until the next.</summary>
    public MatrixView Histories()
    {
        crew.For(model.Quantities, (row, own) =>
            harmonics.Synthesise(model.Modes + row, own.Fft).CopyTo(loads.Row(model.Modes + row))
        );
        return loads.SliceRows(model.Modes, model.Quantities);
    }

    /// <summary>Takes up a record, and solves it with the linearised drag.</summary>
    public void SolveLinear(SeaRealisation waves)
    {
        if (otherLoads is not null)
            model.Forcing?.Fill(waves, otherLoads);
        incident = model.WavesOf(waves, run);
        waveLoads.Fill(incident.Linear);
        SolveLinear();
    }

    /// <summary>
    /// Goes on from <see cref="SolveLinear(SeaRealisation)"/> to the full force, and tells how many iterations it took.
    /// </summary>
    public int SolveNonlinear()
    {
        drag.Value.Start(Waves, waveLoads);
        int rounds = 0;
        double reached = 0;
        foreach (Lazy<HarmonicFactorisations> attempt in receptances.Attempts)
        {
            if (rounds > 0)
                SolveLinear();
            Synthesise(velocities);
            if (!Iterate(attempt.Value, ref rounds, out reached))
                continue;
            if (model.Quantities <= FewQuantities)
                return rounds;
            Round(attempt.Value, loads);
            return rounds + 1;
        }
        throw new ConvergenceException(
            (
                double.IsFinite(reached) && reached < 1
                    ? "the periodic iteration still changed the velocity "
                        + Invariant($"by {100 * reached:G2} % after {rounds} rounds")
                    : Invariant($"the periodic iteration diverged within {rounds} rounds")
            ) + ": allow more iterations, raise the artificial damping, or step through time"
        );
    }

    // A sample has about fourteen numbers for each mode, with Anderson's history, and four for each quantity. The flow
    // takes its budget, and 4 kB a sample for the tiles that are being made.
    private static void RequireMemory(RecordModel model, int budget)
    {
        double perSample = sizeof(double) * (14.0 * model.Modes + 4.0 * model.Quantities) + 4000;
        double flow = sizeof(float) * Math.Min(budget, 1.5 * model.Sites.Work.Rows * model.Samples);
        Memory.Require(
            perSample * model.Samples + flow,
            Invariant($"a record of {model.Duration:G6} s"),
            "use shorter records, fewer modes or outputs, or fewer threads"
        );
    }

    private bool Iterate(HarmonicFactorisations equations, ref int rounds, out double reached)
    {
        TimeDomainOptions options = model.Linear.Options;
        MatrixView next = loads.SliceRows(0, model.Modes);
        double least = double.PositiveInfinity;
        reached = 0;
        mixing.Restart();
        for (int round = 0; round < options.MaxIterations; round++)
        {
            rounds++;
            Round(equations, model.Quantities <= FewQuantities ? loads : next);
            Synthesise(next);
            next.CopyTo(change);
            for (int mode = 0; mode < model.Modes; mode++)
                Spans.Add(change.Row(mode), -1, velocities.Row(mode));
            (double rms, double peak) = Size(next);
            (double rmsChange, double peakChange) = Size(change);
            reached = rmsChange / rms;
            least = Math.Min(least, rmsChange);
            if (!(rmsChange <= Divergence * least) || !double.IsFinite(rms))
                return false;

            // Heavy artificial damping shortens each step, and so hides the distance that is left.
            double caution = Math.Max(equations.DampingShare / 2, 1);
            bool settled =
                rmsChange <= Math.Max(options.Tolerance / caution, SinglePrecision) * rms + Rounding
                && peakChange <= Math.Max(options.PeakTolerance / caution, SinglePrecision) * peak + Rounding;
            if (options.Accelerate && !settled)
                mixing.Advance(next, change, velocities);
            else
                next.CopyTo(velocities);
            if (settled)
                return true;
            run.Progress?.Report(1 - Math.Pow(0.7, rounds));
        }
        return false;
    }

    // From the velocities in time to the harmonics of the response, for as many rows as the table of loads has.
    private void Round(HarmonicFactorisations equations, MatrixView table)
    {
        table.Clear();
        Gemm.Multiply(
            model.Damping.SliceRows(0, model.Modes),
            velocities,
            table.SliceRows(0, model.Modes),
            equations.DampingShare
        );
        drag.Value.AddLoads(velocities, table);
        crew.For(table.Rows, (row, own) => harmonics.Analyse(row, table.Row(row), own.Fft));
        crew.For(harmonics.Blocks, (block, own) =>
            Respond(block, equations, table.Rows, linear: false, own.Factor, own.Scratch)
        );
    }

    private void SolveLinear() => crew.For(harmonics.Blocks, (block, own) =>
        {
            harmonics.Block(block).Clear();
            if (block < model.Waves.Length)
                waveLoads.Drag.Block(block).CopyTo(harmonics.Block(block));
            else if (otherLoads is null)
                return;
            Respond(block, receptances.Linear, loads.Rows, linear: true, own.Factor, own.Scratch);
        });

    private void Respond(
        int block,
        HarmonicFactorisations equations,
        int rows,
        bool linear,
        LaneLdl spare,
        MatrixView scratch
    )
    {
        MatrixView table = harmonics.Block(block);
        double[] omega = model.Omega[block];
        int modes = model.Modes;
        int quantities = model.Quantities;
        for (int row = 0; row < rows && block < model.Waves.Length; row++)
            Spans.Add(table.Row(row), 1, waveLoads.Inertia.Block(block).Row(row));
        for (int row = 0; row < rows && otherLoads is not null; row++)
            Spans.Add(table.Row(row), 1, otherLoads.Block(block).Row(row));
        MatrixView coordinates = table.SliceRows(0, modes);
        MatrixView values = table.SliceRows(modes, quantities);
        MatrixView rates = scratch.SliceRows(0, modes);
        equations.Solve(block, coordinates, spare);
        if (rows > modes)
        {
            Harmonics.Differentiate(omega, coordinates, rates);
            if (linear)
                Gemm.Multiply(model.Damping.SliceRows(modes, quantities), rates, values, -1, add: true);
            Harmonics.Differentiate(omega, rates, rates);
            Gemm.Multiply(model.ExtraMass.SliceRows(modes, quantities), rates, values, -1, add: true);
            if (!linear && model.Sites.HasAxialSites)
                Gemm.Multiply(model.Sites.AxialMass.SliceRows(modes, quantities), rates, values, -1, add: true);
            model.Rows.Complete(omega, coordinates, scratch.SliceRows(modes, 3 * quantities), values);
        }
        Harmonics.Differentiate(omega, coordinates, coordinates);
    }

    private void Synthesise(MatrixView target) =>
        crew.For(model.Modes, (mode, own) => harmonics.Synthesise(mode, own.Fft).CopyTo(target.Row(mode)));

    // The root mean square and the peak over time.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (double Rms, double Peak) Size(MatrixView modal)
    {
        Span<Vector512<double>> sum = Spans.Vectors(squares);
        sum.Clear();
        for (int mode = 0; mode < modal.Rows; mode++)
        {
            Span<Vector512<double>> row = Spans.Vectors(modal.Row(mode));
            for (int i = 0; i < sum.Length; i++)
                sum[i] += weights[mode] * row[i] * row[i];
        }
        return (Math.Sqrt(squares.Average()), Math.Sqrt(squares.Max()));
    }

    // Rows a power of two apart would share their cache lines' sets.
    private MatrixView Histories(int rows) =>
        MatrixView.Create(rows, model.Samples + ComplexLanes.Count).SliceColumns(0, model.Samples);
}
