using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Waves;
using static System.FormattableString;

namespace Offshore.Dynamics.Spectral;

/// <summary>A sea state's converged linear system, and the waves on which to integrate its response.</summary>
internal sealed record LinearSolution(UnitWaveSystem System, SampledSea Sea, int Iterations);

/// <summary>Statistical linearisation: solve, update the covariance of the relative velocity, and repeat.</summary>
internal sealed class DragIteration(ModalBasis basis, SeaState sea, SpectralOptions options, RunOptions run)
{
    private const int MostRounds = 200;

    // Of a mode's damping from water and dashpots, the share that the grid counts on, and the share below which it is
    // remade.
    private const double PlannedShare = 0.3;
    private const double CheckedShare = 0.5;
    private const double LeastDampingRatio = 1e-7;

    // For the drag alone: the share of the variance whose beats are resolved, and the most harmonics in direction.
    private const double EnergeticShare = 0.8;
    private const int MostHarmonicsForDrag = 12;

    private readonly LoadPoints points = basis.Shapes.Points;
    private readonly FlowSweep sweep = new(run);
    private double? tailStart;
    private double fineness = 1;
    private int sweeps;

    /// <summary>
    /// The product of points, modes, blocks and directions above which fewer waves are tried first. By default a sweep
    /// then takes about 30 ms.
    /// </summary>
    public double CostlySweep { get; init; } = 1e7;

    /// <param name="shared">
    /// A grid to use for as long as it resolves the resonances, such as one that other sea states use.
    /// </param>
    /// <param name="directions">
    /// By default, enough for the response at every resonance; the drag alone needs fewer.
    /// </param>
    public LinearSolution Solve(SampledSea? shared = null, WaveDirection[]? directions = null)
    {
        directions ??= SampledSea.DirectionsFor(sea, points, basis.Modes.AngularFrequencies, options.Refinement);
        SampledSea waves = shared is null
            ? Sample(directions, StructuralResonances())
            : new SampledSea(shared.Grid, shared.Blocks, directions);
        if (shared is not null || !RepaysFewerWaves(waves))
            return Iterate(waves, directions, sweep.Water(basis, waves, !options.SpatialPhase));

        int before = sweeps;
        (VelocityMoments[] moments, bool settled) = IterateOnFewerWaves(waves);
        LinearSolution solution = Iterate(waves, directions, moments, settled);
        return solution with { Iterations = sweeps - before };
    }

    /// <summary>
    /// Gives the moments of the relative velocity, from fewer waves than a response needs: the beats are resolved only
    /// where the energy is.
    /// </summary>
    /// <param name="water">The moments of the water's velocity, by point, from which the iteration starts.</param>
    public VelocityMoments[] SolveDragAlone(VelocityMoments[] water)
    {
        WaveDirection[] directions = ResolveOnlyTheEnergy();
        return Iterate(Sample(directions, StructuralResonances()), directions, water).System.Loads.Moments;
    }

    private static double Size(SampledSea waves) => (double)waves.Blocks.Length * waves.Headings.Length;

    // Coarsens the grids that are made from here on, and gives the directions that go with them.
    private WaveDirection[] ResolveOnlyTheEnergy()
    {
        tailStart = sea.FrequencyBelow(EnergeticShare);
        double phase = points.Model.Water.WaveNumber(tailStart.Value) * points.Width;
        double harmonics = Math.Min(Math.Ceiling(phase) + 2, MostHarmonicsForDrag);
        return sea.Directions(fineness * options.Refinement * harmonics);
    }

    private bool RepaysFewerWaves(SampledSea waves) =>
        options is { IterateDrag: true, DampingCoupling: DampingCoupling.Full }
        && !sea.IsCalm
        && Size(waves) * points.Count * basis.Count > CostlySweep;

    /// <summary>
    /// Iterates on few waves, and then on twice as many frequencies and directions, and so on. The drag is settled if
    /// such a doubling changes it by less than the tolerance; if none does, it is only a start for all of the waves.
    /// </summary>
    private (VelocityMoments[] Moments, bool Settled) IterateOnFewerWaves(SampledSea all)
    {
        VelocityMoments[]? moments = null;
        bool settled = false;
        for (; !settled; fineness *= 2)
        {
            WaveDirection[] directions = ResolveOnlyTheEnergy();
            SampledSea waves = Sample(directions, StructuralResonances());
            if (Size(waves) > Size(all) / 2)
                break;
            moments ??= sweep.Water(basis, waves, !options.SpatialPhase);
            LinearSolution solution = Iterate(waves, directions, moments);
            moments = solution.System.Loads.Moments;
            settled = fineness > 1 && solution.Iterations == 1;
        }
        tailStart = null;
        fineness = 1;
        return (moments ?? sweep.Water(basis, all, !options.SpatialPhase), settled);
    }

    private LinearSolution Iterate(
        SampledSea waves,
        WaveDirection[] directions,
        VelocityMoments[] moments,
        bool settled = false
    )
    {
        UnitWaveSystem system = Linearise(moments, null);

        double change = settled ? 0 : double.PositiveInfinity;
        double relaxation = 1;
        bool iterates = options.IterateDrag || options.DampingCoupling == DampingCoupling.LeastSquares;
        for (int round = 0; round <= MostRounds; round++)
        {
            if (!waves.Grid.Resolves(Resonances(system.Equations, CheckedShare)))
                waves = Sample(directions, Resonances(system.Equations, PlannedShare));
            if (!iterates || change <= options.Tolerance * relaxation)
                return new LinearSolution(system, waves, round);

            (VelocityMoments[] relative, MatrixView? modal) = sweep.Relative(system, waves);
            if (options.IterateDrag)
                moments = [.. moments.Zip(relative, (before, after) => (1 - relaxation) * before + relaxation * after)];
            UnitWaveSystem next = Linearise(moments, modal);
            double latest = Math.Max(
                next.Loads.ChangeFrom(system.Loads),
                DampingChange(system.Equations, next.Equations, modal)
            );

            // Where the drag is all the damping there is, a plain iteration overshoots each time.
            if (latest > 0.5 * change && relaxation == 1)
                relaxation = 0.6;
            system = next;
            change = latest;
            sweeps++;
            run.Progress?.Report(1 - Math.Pow(0.5, sweeps));
        }
        throw new ConvergenceException(
            Invariant($"the linearised drag still changed by {change:P2} after {MostRounds} rounds")
        );
    }

    private UnitWaveSystem Linearise(VelocityMoments[] moments, MatrixView? modalVelocities)
    {
        var loads = new LinearLoads(points, sea.Current, moments, options.Linearisation, run);
        var equations = new ModalEquations(basis, loads);
        if (options.DampingCoupling != DampingCoupling.Full)
            equations.Decouple(modalVelocities);
        return new UnitWaveSystem(equations, loads, options);
    }

    // The least-squares damping's change, weighted by the power that each mode absorbs.
    private static double DampingChange(ModalEquations before, ModalEquations after, MatrixView? velocities)
    {
        double change = 0;
        double total = double.Epsilon;
        for (int mode = 0; mode < velocities?.Rows; mode++)
        {
            change += Math.Abs(after.Damping[mode, mode] - before.Damping[mode, mode]) * velocities.Value[mode, mode];
            total += after.Damping[mode, mode] * velocities.Value[mode, mode];
        }
        return change == 0 ? 0 : change / total;
    }

    private SampledSea Sample(WaveDirection[] directions, List<Resonance> resonances)
    {
        var grid = new FrequencyGrid(
            [sea],
            points.Model.Water,
            points.Width,
            resonances,
            fineness * options.Refinement,
            tailStart
        );
        return new SampledSea(grid, WaveBlock.Split(points, grid.Frequencies), directions);
    }

    // A first grid, which mostly serves to the end: drag only widens the peaks.
    private List<Resonance> StructuralResonances() =>
        [
            .. basis
                .Modes.AngularFrequencies.Where(IsNearSea)
                .Select(natural => new Resonance(
                    natural,
                    Math.Max(points.Model.Structure.Damping.RatioAt(natural), 0.005) * natural
                )),
        ];

    /// <summary>
    /// Gives the peaks that this sea can drive, counting on a share of the water's and dashpots' damping.
    /// </summary>
    /// <exception cref="InputException">One of them has no damping.</exception>
    public List<Resonance> Resonances(ModalEquations equations, double share)
    {
        var resonances = new List<Resonance>();
        for (int mode = 0; mode < basis.Count; mode++)
        {
            Resonance peak = equations.ResonanceOf(mode, share);
            if (!IsNearSea(peak.Frequency))
                continue;
            if (peak.HalfWidth > LeastDampingRatio * peak.Frequency)
                resonances.Add(peak);
            else if (!IsLoaded(mode))
                continue;
            else if (sea.Density(peak.Frequency) == 0)
                resonances.Add(peak with { HalfWidth = LeastDampingRatio * peak.Frequency });
            else
                throw Undamped(mode, peak);
        }
        if (options.DampingCoupling == DampingCoupling.Full && !sea.IsCalm)
        {
            resonances.AddRange(
                equations
                    .DampedResonances(share, 1.5 * sea.Band.Highest)
                    .Select(peak =>
                        peak with
                        {
                            HalfWidth = Math.Max(peak.HalfWidth, LeastDampingRatio * peak.Frequency),
                        }
                    )
            );
        }
        return resonances;
    }

    private static InputException Undamped(int mode, Resonance peak) =>
        new(
            Invariant(
                $"mode {mode + 1}, at {peak.Frequency:G4} rad/s, is among the sea's frequencies and has no damping, so its response has no bound: "
            ) + "give the structure some damping"
        );

    private bool IsNearSea(double frequency) => !sea.IsCalm && frequency < 1.5 * sea.Band.Highest;

    // Whether a mode moves any water: a pile's twisting does not.
    private bool IsLoaded(int mode) =>
        points.Model.Water.Density
            * Enumerable
                .Range(0, 2 * points.Count)
                .Sum(row =>
                    points.All[row / 2].Cylinder.Area
                    * points.All[row / 2].Length
                    * Math.Pow(basis.AtPoints[row, mode], 2)
                )
        > 1e-10;
}
