using Offshore.Dynamics.Forces;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Fatigue;

/// <summary>
/// The moments of the section forces in the sea states of one family. For each block of frequencies a few states, the
/// anchors, are solved under unit waves. Every other state's complex response is a weighted sum of theirs, and is then
/// integrated over that state's own spectrum.
/// </summary>
internal sealed class FamilySweep
{
    // The relative error of a unit wave's load on any point, in a block that matters in full to a state.
    private const double LoadTolerance = 0.01;

    // A block with this share of a state's variance matters in full. With less, the tolerance widens in proportion.
    private const double FullImportance = 0.2;
    private const double WidestTolerance = 0.2;
    private const double Negligible = 1e-9;

    // Of a mode's damping from the water and the dashpots, the share that the grid counts on.
    private const double PlannedShare = 0.5;

    private readonly ClimateModel model;
    private readonly ModalBasis basis;
    private readonly ModalBasis lowModes;
    private readonly SeaState[] seas;
    private readonly RunOptions run;
    private readonly LinearLoads[] loads;
    private readonly SplashLoads[]? splash;
    private readonly Lazy<LinearState>[] anchorStates;
    private readonly FamilyFeatures features;
    private readonly FamilyWaves waves;

    /// <summary>Linearises every state of the family, and lays out its unit waves.</summary>
    public FamilySweep(ClimateModel model, SeaState[] seas, Forcing? forcing, RunOptions run)
    {
        this.model = model;
        this.seas = seas;
        basis = model.Basis.With(forcing);
        lowModes = model.LowModes == model.Basis ? basis : model.LowModes.With(forcing);
        this.run = run.Quiet;
        loads = FamilyDrag.Linearise(lowModes, seas, model.Options, this.run);
        splash = model.Splash is null ? null : new SplashLoads[seas.Length];
        var lowEquations = new ModalEquations[seas.Length];
        Workers.For(seas.Length, this.run, state =>
        {
            lowEquations[state] = new ModalEquations(lowModes, loads[state]);
            splash?[state] = model.SplashIn(seas[state], run.Serial)!;
        });
        anchorStates = [.. Enumerable.Range(0, seas.Length).Select(state => new Lazy<LinearState>(() => Solve(state)))];
        features = new FamilyFeatures(loads, splash, lowEquations);
        waves = new FamilyWaves(seas, basis.Shapes.Points, Resonances(lowEquations), model.Options.Refinement);
    }

    /// <summary>How many times <see cref="Integrate"/> solved the structure for a block of unit waves.</summary>
    public int Solves { get; private set; }

    /// <summary>
    /// Gives a state's own loads. Its equations are the calmest state's, which serve for means and warnings.
    /// </summary>
    /// <remarks>Where other forces vary, it has equations of its own, for the response to them.</remarks>
    public LinearState StateOf(int state) =>
        basis.Forcing is { Groups.Count: > 0 }
            ? Solve(state)
            : StateWith(anchorStates[0].Value.System.Equations, state);

    /// <summary>Adds to the moments of those states that have a place for them.</summary>
    /// <param name="moments">By state, the section forces' moments; null if the state is not wanted.</param>
    /// <param name="longTerm">By state, a row of four moments for each long-term quantity.</param>
    /// <param name="progress">Told of each further share of the sweep that is done.</param>
    public void Integrate(ForceMoments?[] moments, MatrixView[] longTerm, Action<double> progress)
    {
        var pool = new WorkspacePool<SectionForces.Tables>(run, () => new SectionForces.Tables(model.Forces));
        var plans = new BlockSweep?[waves.Blocks.Length];
        Workers.For(plans.Length, run, block => plans[block] = Plan(waves.Blocks[block]));
        BlockSweep[] blocks = [.. plans.OfType<BlockSweep>()];
        MatrixView?[] forceSums = [.. moments.Select(own => own?.Sums)];
        MatrixView?[] longTermSums =
        [
            .. moments.Select((own, state) => own is null ? default(MatrixView?) : longTerm[state]),
        ];
        Solves = blocks.Sum(block => block.Solves);
        using var room = new Scratch(1, blocks.Max(block => block.Room));
        foreach (BlockSweep block in blocks)
        {
            block.AddForces(forceSums, room.MatrixView, pool, run);
            block.AddLongTerm(longTermSums, run);
            progress((double)block.Solves / Solves);
        }
    }

    private LinearState Solve(int state) => StateWith(new ModalEquations(basis, loads[state]), state);

    private LinearState StateWith(ModalEquations equations, int state) =>
        new(
            new UnitWaveSystem(equations, loads[state], model.Options),
            splash?[state],
            Math.Min(lowModes.Count, basis.Count)
        );

    // The calmest state has the sharpest peaks. Coefficients that follow the flow also move them from state to state.
    private List<Resonance> Resonances(ModalEquations[] lowEquations)
    {
        SeaState widest = seas.MaxBy(sea => sea.Band.Highest)!;
        var all = new DragIteration(basis, widest, model.Options, run);
        var low = new DragIteration(lowModes, widest, model.Options, run);
        List<Resonance> peaks = all.Resonances(anchorStates[0].Value.System.Equations, PlannedShare);
        foreach (Resonance peak in lowEquations.SelectMany(equations => low.Resonances(equations, PlannedShare)))
        {
            if (!peaks.Any(known => known.Covers(peak)))
                peaks.Add(peak);
        }
        return peaks;
    }

    private BlockSweep? Plan(WaveBlock block)
    {
        double[] importance = [.. Enumerable.Range(0, seas.Length).Select(state => waves.Importance(state, block))];
        int[] states = [.. Enumerable.Range(0, seas.Length).Where(state => importance[state] > Negligible)];
        if (states.Length == 0)
            return null;
        double tight = LoadTolerance / (model.Options.Refinement * model.Options.Refinement);
        double[] tolerances =
        [
            .. states.Select(state =>
                Math.Min(tight * Math.Max(FullImportance / importance[state], 1), WidestTolerance)
            ),
        ];
        Anchors anchors = Anchors.Choose(features.Of(states, block), tolerances);
        LinearState[] solved = [.. anchors.Chosen.Select(anchor => anchorStates[states[anchor]].Value)];
        return new BlockSweep(model, waves, block, states, anchors.Weights, solved);
    }
}
