using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Spectral;
using static System.FormattableString;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>
/// The modes' periodic motion in a regular wave: loads at each phase, a solve for each harmonic, and again. The water's
/// mean damping and extra mass stand on both sides of the equations, which speeds the iteration and does not change its
/// answer.
/// </summary>
internal sealed class HarmonicBalance
{
    private const int MostRounds = 400;

    private readonly Modes modes;
    private readonly ModalBasis basis;
    private readonly CycleSites sites;
    private readonly SiteVectors[] water;
    private readonly ModalSiteLoads loads;
    private readonly WaveHarmonics harmonics;
    private readonly RunOptions run;

    /// <param name="modes">The modes, with any dashpot vectors.</param>
    /// <param name="sites">The sites and their forces at rest.</param>
    /// <param name="water">The water's velocity at the sites, by block.</param>
    /// <param name="harmonics">The Fourier series over the sites' phases.</param>
    /// <param name="run">Threads, progress and cancellation.</param>
    public HarmonicBalance(Modes modes, CycleSites sites, SiteVectors[] water, WaveHarmonics harmonics, RunOptions run)
    {
        this.modes = modes;
        this.sites = sites;
        this.water = water;
        this.harmonics = harmonics;
        this.run = run;
        basis = new ModalBasis(modes, new LoadPoints(sites.Flow.Model, 0), run: run);
        loads = new ModalSiteLoads(modes, sites, water, run);
    }

    /// <summary>Iterates until the motion changes by less than a share of itself.</summary>
    public SteadyMotion Solve(double tolerance)
    {
        MatrixView amplitudes = Iterate(tolerance);
        ModalRates rates = RatesOf(amplitudes);
        (SiteVectors[] forces, MatrixView modalForces) = loads.InMotion(rates);
        Gemm.Multiply(basis.Dashpots, rates.Velocity, modalForces, -1, add: true);
        var statics = CycleStatics.InMotion(modes.Model.Assembly, sites, forces, DashpotLoads(rates.Velocity), run);
        return new SteadyMotion(modes, harmonics, amplitudes, statics, modalForces);
    }

    // Gives the modes' amplitudes, a mode to a row.
    private MatrixView Iterate(double tolerance)
    {
        MatrixView amplitudes = harmonics.Analyse(MatrixView.Create(modes.Count, sites.Phases));
        MatrixView damping = default;
        MatrixView mass = default;
        LaneLdl[] factors = [.. Enumerable.Range(0, harmonics.Blocks).Select(_ => new LaneLdl(modes.Count))];
        double change = double.PositiveInfinity;
        double share = 1;
        bool stale = true;
        for (int round = 0; round < MostRounds; round++)
        {
            ModalRates rates = RatesOf(amplitudes);
            if (stale)
            {
                var mean = MeanResistance.Of(modes, sites, water, rates.Velocity, loads.HasExtraMass, run);
                damping = mean.Damping;
                mass = mean.Mass;
                for (int mode = 0; mode < modes.Count; mode++)
                    Spans.Scale(damping.Row(mode), share);
                Factor(damping, mass, factors);
            }

            MatrixView next = round == 0 ? harmonics.Analyse(loads.Still) : ModalForces(rates, damping, mass);
            Workers.For(factors.Length, run, block => factors[block].Solve(WaveHarmonics.Block(next, block)));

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

    private ModalRates RatesOf(MatrixView amplitudes) =>
        new(harmonics.Synthesise(amplitudes, 1), harmonics.Synthesise(amplitudes, 2));

    // Gives the amplitudes of the right-hand side. Only the surface's load can jump, so the rest needs no phases but
    // the equal steps, however many members the surface passes.
    private MatrixView ModalForces(ModalRates rates, MatrixView damping, MatrixView mass)
    {
        MatrixView jumping = loads.Still.Clone();
        loads.AddSurfaceChange(rates, jumping);

        MatrixView smooth = MatrixView.Create(modes.Count, sites.Phases);
        Gemm.Multiply(damping, rates.Velocity, smooth);
        Gemm.Multiply(mass, rates.Acceleration, smooth, add: true);
        loads.AddSubmergedChange(rates, harmonics.Steps.Count, smooth);

        MatrixView amplitudes = harmonics.Analyse(jumping);
        harmonics.AddContinuous(smooth, amplitudes);
        return amplitudes;
    }

    // Gives six rows for each of the foundations' dashpots: what it puts on its node at each phase.
    private MatrixView DashpotLoads(MatrixView modalVelocity)
    {
        List<NodeMatrix> dashpots = modes.Model.Assembly.Dashpots;
        MatrixView forces = MatrixView.Create(6 * dashpots.Count, sites.Phases);
        MatrixView velocity = MatrixView.Create(6, sites.Phases);
        for (int index = 0; index < dashpots.Count; index++)
        {
            (int node, double[] entries) = dashpots[index];
            Gemm.Multiply(modes.Shapes.SliceRows(6 * node, 6), modalVelocity, velocity);
            Gemm.Multiply(new MatrixView(entries, 0, 6, 6, 6), velocity, forces.SliceRows(6 * index, 6), -1);
        }
        return forces;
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
                double step = modes.AngularFrequencies[mode] * (after[mode, i] - before[mode, i]);
                double whole = modes.AngularFrequencies[mode] * after[mode, i];
                change += step * step;
                size += whole * whole;
            }
        }
        return Math.Sqrt(change / size);
    }
}
