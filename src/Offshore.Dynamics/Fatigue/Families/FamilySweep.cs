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
    /// <summary>The most memory that the anchors' responses take, unless one direction alone needs more.</summary>
    public const long ResponseBytes = 320 << 20;

    // The relative error of a unit wave's load on any point, in a block that matters in full to a state.
    private const double LoadTolerance = 0.01;

    // A block with this share of a state's variance matters in full. With less, the tolerance widens in proportion.
    private const double FullImportance = 0.2;
    private const double WidestTolerance = 0.2;
    private const double Negligible = 1e-9;

    private const int MostDirectionsAtOnce = 16;
    private const int TilesAtOnce = 8;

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

    /// <summary>Gives a state's own loads. Its equations are the calmest state's, which serve for means and warnings.</summary>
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
        var plans = new BlockPlan?[waves.Blocks.Length];
        Workers.For(plans.Length, run, block => plans[block] = Plan(waves.Blocks[block]));
        BlockPlan[] blocks = [.. plans.OfType<BlockPlan>()];
        double work = blocks.Sum(plan => plan.Work);
        using var responses = new Scratch(1, blocks.Max(plan => plan.Anchors.Chosen.Length * Columns(plan)));
        foreach (BlockPlan plan in blocks)
        {
            int[] rows =
            [
                .. Enumerable.Range(0, plan.States.Length).Where(row => moments[plan.States[row]] is not null),
            ];
            var solvers = new IBlockSolver[plan.Anchors.Chosen.Length];
            Workers.For(solvers.Length, run, anchor =>
            {
                solvers[anchor] = AnchorOf(plan, anchor).System.CreateSolver();
                solvers[anchor].Factor(plan.Waves);
            });
            for (int system = 0; system < waves.Systems && rows.Length > 0; system++)
            {
                ForceTiles.StateBatch[] batches = Batches(plan, rows, system, state => moments[state]!.Sums);
                foreach ((Heading, double[])[] directions in Chunks(plan, system))
                {
                    if (model.Forces.Count > 0)
                        AddForces(plan, solvers, directions, batches, responses.MatrixView, pool);
                    progress((double)solvers.Length * directions.Length / work);
                }
                if (model.LongTerm.Count > 0)
                    AddLongTerm(plan, rows, system, longTerm);
            }
        }
    }

    private LinearState Solve(int state) => StateWith(new ModalEquations(basis, loads[state]), state);

    private LinearState StateWith(ModalEquations equations, int state) =>
        new(
            new UnitWaveSystem(equations, loads[state], model.Options),
            splash?[state],
            Math.Min(lowModes.Count, basis.Count)
        );

    private LinearState AnchorOf(BlockPlan plan, int anchor) =>
        anchorStates[plan.States[plan.Anchors.Chosen[anchor]]].Value;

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

    private BlockPlan? Plan(WaveBlock block)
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
        return new BlockPlan(
            block,
            model.Forces.AtSurface(block),
            states,
            Anchors.Choose(features.Of(states, block), tolerances),
            [.. Enumerable.Range(0, waves.Systems).Select(system => waves.Directions(system, block))]
        );
    }

    private int DirectionsAtOnce(BlockPlan plan)
    {
        long bytes =
            Math.Max(1L, model.Forces.Count) * plan.Anchors.Chosen.Length * ComplexLanes.Columns * sizeof(double);
        int most = Math.Min(MostDirectionsAtOnce, plan.Directions.Max(directions => directions.Length));
        return (int)Math.Clamp(ResponseBytes / bytes, 1, most);
    }

    private int Columns(BlockPlan plan) => DirectionsAtOnce(plan) * model.Forces.Count * ComplexLanes.Columns;

    private IEnumerable<(Heading, double[])[]> Chunks(BlockPlan plan, int system)
    {
        (Heading, double[])[] all = plan.Directions[system];
        int chunks = (all.Length + DirectionsAtOnce(plan) - 1) / DirectionsAtOnce(plan);
        return all.Chunk((all.Length + chunks - 1) / chunks);
    }

    private ForceTiles.StateBatch[] Batches(BlockPlan plan, int[] rows, int system, Func<int, MatrixView> sums) =>
        [
            .. rows.Chunk(BlendKernel.States)
                .Select(some =>
                {
                    double[] weights = new double[BlendKernel.States * plan.Anchors.Chosen.Length];
                    for (int i = 0; i < some.Length; i++)
                    {
                        for (int anchor = 0; anchor < plan.Anchors.Chosen.Length; anchor++)
                            weights[BlendKernel.States * anchor + i] = plan.Anchors.Weights[some[i], anchor];
                    }
                    return new ForceTiles.StateBatch(
                        weights,
                        [.. some.Select(row => waves.Moments(plan.States[row], system, plan.Waves))],
                        [.. some.Select(row => sums(plan.States[row]))]
                    );
                }),
        ];

    private void AddForces(
        BlockPlan plan,
        IBlockSolver[] solvers,
        (Heading Heading, double[] Amplitudes)[] directions,
        ForceTiles.StateBatch[] batches,
        MatrixView room,
        WorkspacePool<SectionForces.Tables> pool
    )
    {
        int count = model.Forces.Count;
        int stride = directions.Length * ComplexLanes.Columns;
        var responses = new MatrixView(room.Data, room.Offset, solvers.Length, count * stride, count * stride);
        RunOptions serial = run.Serial;
        pool.For(solvers.Length * directions.Length, (task, tables) =>
        {
            (int anchor, int direction) = Math.DivRem(task, directions.Length);
            (Heading heading, double[] amplitudes) = directions[direction];
            LinearState state = AnchorOf(plan, anchor);
            MatrixView forces = model.Forces.Under(
                plan.Waves,
                plan.AtSurface,
                heading,
                state,
                solvers[anchor],
                tables,
                serial
            );
            int first = responses.Offset + anchor * responses.Stride + direction * ComplexLanes.Columns;
            BlendKernel.Scale(
                forces,
                amplitudes,
                new MatrixView(room.Data, first, count, ComplexLanes.Columns, stride)
            );
        });
        Workers.For((model.Tiles.Count + TilesAtOnce - 1) / TilesAtOnce, run, task =>
        {
            for (int tile = task * TilesAtOnce; tile < Math.Min((task + 1) * TilesAtOnce, model.Tiles.Count); tile++)
                model.Tiles.Add(tile, responses, directions.Length, batches);
        });
    }

    // The long-term quantities are few, and take the loads up to still water.
    private void AddLongTerm(BlockPlan plan, int[] rows, int system, MatrixView[] sums)
    {
        (Heading Heading, double[] Amplitudes)[] directions = plan.Directions[system];
        int count = model.LongTerm.Count;
        int stride = directions.Length * ComplexLanes.Columns;
        MatrixView responses = MatrixView.Create(plan.Anchors.Chosen.Length, count * stride);
        Heading[] headings = [.. directions.Select(direction => direction.Heading)];
        Workers.For(responses.Rows, run, anchor => AnchorOf(plan, anchor)
                .System.Transfer(model.LongTerm, [plan.Waves], headings, run.Serial, (_, at, values) =>
                {
                    int first = responses.Offset + anchor * responses.Stride + at * ComplexLanes.Columns;
                    var target = new MatrixView(responses.Data, first, count, ComplexLanes.Columns, stride);
                    BlendKernel.Scale(values, directions[at].Amplitudes, target);
                }));

        MatrixView blends = MatrixView.Create(BlendKernel.States, responses.Columns);
        MatrixView power = MatrixView.Create(count, ComplexLanes.Width);
        foreach (ForceTiles.StateBatch batch in Batches(plan, rows, system, state => sums[state]))
        {
            BlendKernel.Blend(batch.Weights, responses, blends);
            for (int state = 0; state < batch.Sums.Length; state++)
            {
                power.Clear();
                for (int at = 0; at < blends.Columns; at++)
                    power[at / stride, at % ComplexLanes.Width] += blends[state, at] * blends[state, at];
                Gemm.Multiply(power, batch.Moments[state], batch.Sums[state], add: true);
            }
        }
    }

    /// <param name="Waves">The frequencies.</param>
    /// <param name="AtSurface">The same at the splash points.</param>
    /// <param name="States">The states that have energy there.</param>
    /// <param name="Anchors">Among those states.</param>
    /// <param name="Directions">By wave system.</param>
    private sealed record BlockPlan(
        WaveBlock Waves,
        WaveBlock? AtSurface,
        int[] States,
        Anchors Anchors,
        (Heading Heading, double[] Amplitudes)[][] Directions
    )
    {
        public double Work => Anchors.Chosen.Length * Directions.Sum(directions => directions.Length);
    }
}
