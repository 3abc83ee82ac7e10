using System.Numerics;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Forces;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Waves;
using static System.FormattableString;

namespace Offshore.Dynamics.Spectral;

/// <summary>
/// A forcing's random signals as a finite set of uncorrelated harmonic loads, on a grid of frequencies.
/// </summary>
internal sealed class SampledForcing
{
    // Coupling can leave a mode less of the water's and the dashpots' damping than its diagonal term shows.
    private const double DampingShare = 0.3;
    private const double LeastDampingRatio = 1e-7;

    private readonly UnitWaveSystem system;
    private readonly Forcing forcing;
    private readonly FrequencyCell[] cells;

    /// <param name="system">The structure with its drag linearised.</param>
    /// <param name="forcing">The loads, of which at least one is not steady.</param>
    /// <param name="sea">A sea that the grid must resolve too; calm for none.</param>
    /// <param name="seaResonances">The peaks that the sea's own grid resolves.</param>
    public SampledForcing(UnitWaveSystem system, Forcing forcing, SeaState sea, IEnumerable<Resonance> seaResonances)
    {
        this.system = system;
        this.forcing = forcing;
        LoadPoints points = system.Loads.Points;
        double[] knots = forcing.Knots;
        Grid = new FrequencyGrid(
            [sea],
            points.Model.Water,
            sea.IsCalm ? 0 : points.Width,
            [.. seaResonances, .. Resonances(knots[0], knots[^1])],
            system.Options.Refinement,
            otherKnots: knots
        );
        cells = new FrequencyCell[Grid.Frequencies.Length];
        double from = Math.Min(knots[0], sea.Band.Lowest);
        for (int i = 0; i < cells.Length; i++)
        {
            cells[i] = new FrequencyCell(from, from + Grid.Weights[i], Grid.Frequencies[i]);
            from = cells[i].To;
        }
    }

    public FrequencyGrid Grid { get; }

    /// <summary>What the loads, and the modes that are to carry them, give cause to warn of.</summary>
    public static IEnumerable<AnalysisWarning> Warnings(Modes modes, Forcing forcing)
    {
        foreach (AnalysisWarning warning in forcing.Warnings)
            yield return warning;
        if (modes.Model.Structure.PlaneFrame && forcing.LeavesPlane)
            yield return MorisonWarnings.OutOfPlane;
        double energetic = forcing.FrequencyBelow(0.99);
        double last = modes.AngularFrequencies[^1];
        if (!modes.IsComplete && last < 2 * energetic)
        {
            yield return new(
                "too-few-modes",
                Invariant($"the modes end at {last:G3} rad/s, and a load that is not a wave has energy up to ")
                    + Invariant($"{energetic:G3} rad/s, where a resonance would be missed: ask for more modes")
            );
        }
    }

    /// <summary>The sea's waves on this grid, in blocks that cover the sea's own band and no more.</summary>
    public SampledSea Sample(SeaState sea)
    {
        LoadPoints points = system.Loads.Points;
        int first = Grid.Frequencies.Count(omega => omega < sea.Band.Lowest);
        int end = sea.IsCalm ? first : Grid.Frequencies.Count(omega => omega <= sea.Band.Highest);
        var blocks = new List<WaveBlock>();
        for (int start = first; start < end; start += ComplexLanes.Width)
            blocks.Add(new WaveBlock(points, Grid.Frequencies.AsSpan(0, end), start));
        IEnumerable<double> naturals = system.Equations.Basis.Modes.AngularFrequencies;
        return new SampledSea(
            Grid,
            [.. blocks],
            SampledSea.DirectionsFor(sea, points, naturals, system.Options.Refinement)
        );
    }

    /// <summary>Adds the loads' share to the cross-spectra of pairs of quantities.</summary>
    public void AddDensities(
        IReadOnlyList<LinearForm> forms,
        (int First, int Second)[] pairs,
        Complex[][] densities,
        RunOptions run
    ) => Sweep(IForcedSolver.For(system, forcing, forms, run), run, (first, _, amplitudes) =>
        {
            for (int pair = 0; pair < pairs.Length; pair++)
            {
                for (int lane = 0; lane < Math.Min(ComplexLanes.Width, cells.Length - first); lane++)
                {
                    Complex one = ComplexLanes.Get(amplitudes, pairs[pair].First, lane);
                    Complex other = ComplexLanes.Get(amplitudes, pairs[pair].Second, lane);
                    densities[pair][first + lane] += one * Complex.Conjugate(other) / Grid.Weights[first + lane];
                }
            }
        });

    /// <summary>
    /// Hands <paramref name="receive"/> the response to each uncorrelated load, with the index of its block's first
    /// frequency and the frequencies. An amplitude's square is its share of the variance. A block stays on one thread.
    /// </summary>
    public void Sweep(
        Func<IForcedSolver> createSolver,
        RunOptions run,
        Action<int, double[], MatrixView> receive,
        IReadOnlyList<SignalGroup>? only = null
    )
    {
        int blocks = (cells.Length + ComplexLanes.Width - 1) / ComplexLanes.Width;
        Workers.For(blocks, run, createSolver, (block, solver) =>
        {
            int first = block * ComplexLanes.Width;
            FrequencyCell[] own = cells[first..Math.Min(first + ComplexLanes.Width, cells.Length)];
            double[] omega = new double[ComplexLanes.Width];
            for (int lane = 0; lane < omega.Length; lane++)
                omega[lane] = own[Math.Min(lane, own.Length - 1)].Centre;
            solver.Factor(omega);
            foreach (MatrixView signals in Signals(own, only ?? forcing.Groups))
                receive(first, omega, solver.Respond(signals));
        });
    }

    private IEnumerable<MatrixView> Signals(FrequencyCell[] block, IReadOnlyList<SignalGroup> groups)
    {
        MatrixView signals = MatrixView.Create(forcing.Shapes.Count, ComplexLanes.Columns);
        foreach (SignalGroup group in groups)
        {
            List<Complex[]>[] byLane = Array.ConvertAll(block, group.Signals.Components);
            for (int component = 0; component < byLane.Max(components => components.Count); component++)
            {
                signals.Clear();
                for (int lane = 0; lane < block.Length; lane++)
                {
                    for (int i = 0; component < byLane[lane].Count && i < group.Signals.Count; i++)
                        ComplexLanes.Set(signals, group.FirstShape + i, lane, byLane[lane][component][i]);
                }
                yield return signals;
            }
        }
    }

    private List<Resonance> Resonances(double lowest, double highest)
    {
        ModalEquations equations = system.Equations;
        var peaks = new List<Resonance>();
        for (int mode = 0; mode < equations.Basis.Count; mode++)
        {
            Resonance peak = equations.ResonanceOf(mode, DampingShare);
            if (peak.Frequency > 1.5 * highest)
                continue;
            bool isUndamped = peak.HalfWidth <= LeastDampingRatio * peak.Frequency;
            if (isUndamped && !IsLoaded(mode))
                continue;
            if (isUndamped && peak.Frequency > lowest && peak.Frequency < highest && !system.Options.IsPreliminary)
            {
                throw new InputException(
                    Invariant(
                        $"mode {mode + 1}, at {peak.Frequency:G4} rad/s, is among the loads' frequencies and has "
                    ) + "no damping, so its response has no bound: give the structure some damping"
                );
            }
            peaks.Add(peak);
        }
        peaks.AddRange(equations.DampedResonances(DampingShare, 1.5 * highest));
        return
        [
            .. peaks.Select(peak =>
                peak with
                {
                    HalfWidth = Math.Max(peak.HalfWidth, LeastDampingRatio * peak.Frequency),
                }
            ),
        ];
    }

    private bool IsLoaded(int mode)
    {
        Modes modes = system.Equations.Basis.Modes;
        foreach (LoadShape shape in forcing.Shapes)
        {
            double[] work = new double[modes.Count];
            for (int freedom = 0; freedom < shape.Nodal.Length; freedom++)
                Spans.Add(work, shape.Nodal[freedom], modes.Shapes.Row(freedom));
            if (Math.Abs(work[mode]) > 1e-6 * work.Max(Math.Abs))
                return true;
        }
        return false;
    }
}
