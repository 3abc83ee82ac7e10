using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Spectral;
using static System.FormattableString;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>
/// The modes' periodic motion in a regular wave: loads at each phase, a solve for each harmonic, and again. The water's mean
/// damping and extra mass stand on both sides of the equations, which speeds the iteration and does not change its answer.
/// </summary>
internal sealed class HarmonicBalance
{
    private const int MostRounds = 400;
    private const int PhasesAveraged = 12;

    private readonly Modes modes;
    private readonly ModalBasis basis;
    private readonly WaveHarmonics harmonics;
    private readonly RunOptions run;
    private readonly SiteFlow[][] flows;
    private readonly SiteShape[][] shapes;

    public HarmonicBalance(Modes modes, MorisonField flow, WaveHarmonics harmonics, RunOptions run)
    {
        this.modes = modes;
        this.harmonics = harmonics;
        this.run = run;
        basis = new ModalBasis(modes, new LoadPoints(flow.Model, 0));
        double[] phases = harmonics.Steps.Degrees;
        flows = new SiteFlow[phases.Length][];
        shapes = new SiteShape[phases.Length][];
        SiteShape[] submerged = [.. flow.Submerged.Select(site => new SiteShape(flow.Model.Mesh, site))];
        Workers.For(phases.Length, run, step =>
        {
            flows[step] = flow.At(phases[step]);
            shapes[step] =
            [
                .. submerged,
                .. flows[step].Skip(submerged.Length).Select(at => new SiteShape(flow.Model.Mesh, at.Site)),
            ];
        });
    }

    /// <summary>The modes' amplitudes, a mode to a row.</summary>
    public MatrixView Solve(double tolerance)
    {
        MatrixView amplitudes = harmonics.Analyse(MatrixView.Create(modes.Count, flows.Length));
        MatrixView damping = default;
        MatrixView mass = default;
        LaneLdl[] factors = [.. Enumerable.Range(0, harmonics.Blocks).Select(_ => new LaneLdl(modes.Count))];
        double change = double.PositiveInfinity;
        double share = 1;
        bool stale = true;
        for (int round = 0; round < MostRounds; round++)
        {
            MatrixView velocity = harmonics.Synthesise(amplitudes, 1);
            MatrixView acceleration = harmonics.Synthesise(amplitudes, 2);
            if (stale)
            {
                (damping, mass) = MeanResistance(velocity, acceleration, share);
                Factor(damping, mass, factors);
            }

            MatrixView force = ModalForce(velocity, acceleration);
            Gemm.Multiply(damping, velocity, force, add: true);
            Gemm.Multiply(mass, acceleration, force, add: true);
            MatrixView next = harmonics.Analyse(force);
            for (int block = 0; block < factors.Length; block++)
                factors[block].Solve(WaveHarmonics.Block(next, block));

            double latest = Change(amplitudes, next);
            if (!double.IsFinite(latest))
                throw new InputException(
                    "a harmonic of the wave meets a mode without damping, so the response has no bound: give the structure some"
                );
            if (latest * share <= tolerance)
                return next;

            // Where the damping at the crest is far above its mean, the iteration overshoots until it counts on more.
            bool slow = round > 2 && latest > 0.9 * change;
            share = slow ? Math.Min(1.3 * share, 4) : share;
            stale = slow || (latest > 0.3 * change && round < 20);
            amplitudes = next;
            change = latest;
            run.Progress?.Report(1 - Math.Pow(0.7, round + 1));
        }
        throw new ConvergenceException(
            Invariant($"the periodic motion still changed by {change:G2} of itself after {MostRounds} rounds")
        );
    }

    /// <summary>At every phase, what the water and the foundations' dashpots put on the moving structure.</summary>
    public LoadSet[] Loads(MatrixView amplitudes)
    {
        MatrixView velocity = harmonics.Synthesise(amplitudes, 1);
        MatrixView acceleration = harmonics.Synthesise(amplitudes, 2);
        var sets = new LoadSet[flows.Length];
        Workers.For(sets.Length, run, step =>
        {
            MatrixView rates = NodalRates(velocity, acceleration, step);
            sets[step] = new LoadSet(modes.Model.Mesh);
            for (int i = 0; i < flows[step].Length; i++)
                flows[step][i].Site.AddTo(sets[step], Force(step, i, rates));
            foreach ((int node, double[] entries) in modes.Model.Assembly.Dashpots)
            {
                MatrixView load = MatrixView.Column(sets[step].Nodal).SliceRows(6 * node, 6);
                Gemm.Multiply(
                    new MatrixView(entries, 0, 6, 6, 6),
                    rates.SliceRows(6 * node, 6).SliceColumns(0, 1),
                    load,
                    -1,
                    add: true
                );
            }
        });
        return sets;
    }

    private Vector3D Force(int step, int site, MatrixView rates) =>
        flows[step][site].ForceWith(shapes[step][site].Motion(rates, 0), shapes[step][site].Motion(rates, 1));

    // Two columns: the nodes' velocity and acceleration.
    private MatrixView NodalRates(MatrixView velocity, MatrixView acceleration, int step)
    {
        MatrixView modal = MatrixView.Create(modes.Count, 2);
        MatrixView nodal = MatrixView.Create(modes.Shapes.Rows, 2);
        velocity.SliceColumns(step, 1).CopyTo(modal.SliceColumns(0, 1));
        acceleration.SliceColumns(step, 1).CopyTo(modal.SliceColumns(1, 1));
        Gemm.Multiply(modes.Shapes, modal, nodal);
        return nodal;
    }

    private MatrixView ModalForce(MatrixView velocity, MatrixView acceleration)
    {
        MatrixView force = MatrixView.Create(modes.Count, velocity.Columns);
        Workers.For(flows.Length, run, step =>
        {
            MatrixView rates = NodalRates(velocity, acceleration, step);
            double[] nodal = new double[modes.Shapes.Rows];
            MatrixView modal = MatrixView.Create(modes.Count, 1);
            for (int i = 0; i < flows[step].Length; i++)
                shapes[step][i].AddLoad(Force(step, i, rates), nodal);
            Gemm.MultiplyTransposeA(modes.Shapes, MatrixView.Column(nodal), modal);
            modal.CopyTo(force.SliceColumns(step, 1));
        });
        return force;
    }

    // Between the modes, averaged over the period: a share of the drag's tangent, and the extra mass.
    private (MatrixView Damping, MatrixView Mass) MeanResistance(
        MatrixView velocity,
        MatrixView acceleration,
        double share
    )
    {
        int count = modes.Count;
        MatrixView sum = MatrixView.Create(count, 2 * count);
        MatrixView motion = MatrixView.Create(3, count);
        MatrixView forces = MatrixView.Create(3, 2 * count);
        for (int part = 0; part < PhasesAveraged; part++)
        {
            run.CancellationToken.ThrowIfCancellationRequested();
            int step = part * harmonics.Steps.Count / PhasesAveraged;
            MatrixView rates = NodalRates(velocity, acceleration, step);
            foreach ((SiteFlow at, SiteShape shape) in flows[step].Zip(shapes[step]))
            {
                Vector3D relative = at.Velocity - shape.Motion(rates, 0);
                for (int mode = 0; mode < count; mode++)
                {
                    Vector3D unit = shape.Motion(modes.Shapes, mode);
                    (motion[0, mode], motion[1, mode], motion[2, mode]) = unit;
                    (forces[0, mode], forces[1, mode], forces[2, mode]) = share * at.Site.DragChange(relative, unit);
                    (forces[0, count + mode], forces[1, count + mode], forces[2, count + mode]) = at.Site.Reaction(
                        unit
                    );
                }
                Gemm.MultiplyTransposeA(motion, forces, sum, 1.0 / PhasesAveraged, add: true);
            }
        }
        return (sum.SliceColumns(0, count), sum.SliceColumns(count, count));
    }

    private void Factor(MatrixView damping, MatrixView mass, LaneLdl[] factors)
    {
        var equations = new ModalEquations(basis, [], null);
        for (int i = 0; i < modes.Count; i++)
        {
            for (int j = 0; j < modes.Count; j++)
            {
                equations.Damping[i, j] += damping[i, j];
                equations.Mass[i, j] += mass[i, j];
            }
        }
        Workers.For(factors.Length, run, block =>
            equations.Factor(
                [.. harmonics.Omega.AsSpan(block * ComplexLanes.Width, ComplexLanes.Width)],
                factors[block]
            )
        );
    }

    // In the norm of strain energy.
    private double Change(MatrixView before, MatrixView after)
    {
        double change = 0;
        double size = double.Epsilon;
        for (int mode = 0; mode < modes.Count; mode++)
        {
            for (int i = 0; i < after.Columns; i++)
            {
                change += Math.Pow(modes.AngularFrequencies[mode] * (after[mode, i] - before[mode, i]), 2);
                size += Math.Pow(modes.AngularFrequencies[mode] * after[mode, i], 2);
            }
        }
        return Math.Sqrt(change / size);
    }
}
