using System.Collections.Concurrent;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Fatigue;

/// <summary>What one sea state gives, whatever its probability.</summary>
/// <param name="State">Its index in the climate.</param>
/// <param name="Damage">By hot spot, for one second.</param>
/// <param name="Statistics">
/// For each long-term quantity: its mean, its standard deviation and its up-crossings a second.
/// </param>
/// <param name="Warnings">Its own.</param>
internal sealed record StateNumbers(int State, double[] Damage, double[] Statistics, AnalysisWarning[] Warnings);

/// <summary>
/// Solves the sea states of a climate: in families where it can, and otherwise each alone. A state's numbers depend on
/// the climate, but not on which of its other states are solved.
/// </summary>
internal sealed class ClimateSolver
{
    // Of a family's time, the shares that go to its drag and to its states' damage. The sweep takes the rest.
    private const double DragShare = 0.08;
    private const double DamageShare = 0.15;

    // Families that each hold less than this, in bytes, run side by side. Larger ones share out their own work.
    private const long SmallFamily = 64 << 20;

    private readonly WaveClimate climate;
    private readonly HotSpotTable spots;
    private readonly FatigueOptions options;
    private readonly ClimateModel model;
    private readonly int[][] families;
    private readonly AnalysisWarning[] ofWind;

    // One family's tables serve the next, since fresh memory costs more than clearing them.
    private readonly ConcurrentStack<ForceMoments> spareMoments = new();
    private int solves;

    // The modes of each state, which differ where piles need other springs, and a solver for each other set.
    private readonly Modes[] modesByState;
    private readonly Dictionary<Modes, Lazy<ClimateSolver>> others;

    public ClimateSolver(Modes modes, WaveClimate climate, HotSpotTable spots, FatigueOptions options, RunOptions run)
        : this(SpringClasses.Choose(modes, climate, options, run), null, climate, spots, options, run) { }

    private ClimateSolver(
        Modes[] modesByState,
        Modes? own,
        WaveClimate climate,
        HotSpotTable spots,
        FatigueOptions options,
        RunOptions run
    )
    {
        Modes modes = own ?? modesByState[0];
        this.modesByState = modesByState;
        others = modesByState
            .Distinct()
            .Where(other => other != modes)
            .ToDictionary(
                other => other,
                other => new Lazy<ClimateSolver>(() => new(modesByState, other, climate, spots, options, run))
            );
        this.climate = climate;
        this.spots = spots;
        this.options = options;
        model = new ClimateModel(modes, climate, spots, options, run);
        ofWind = [.. WindClimateWarnings.Find(modes, climate, options.Spectral.Loads)];
        bool blends =
            options.ClimateSolution == ClimateSolution.Blended
            && options.Spectral.DampingCoupling == DampingCoupling.Full;
        families = blends ? StateFamilies.Of(climate, state => modesByState[state] == modes) : [];
    }

    public Modes Modes => model.Basis.Modes.Natural;

    /// <summary>
    /// How many blocks of unit waves its families have solved the structure for: the measure of its work.
    /// </summary>
    public int Solves => solves;

    /// <summary>The modes on which one state is solved.</summary>
    public Modes ModesIn(int state) => modesByState[state];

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

    /// <summary>Gives the numbers of some states, in the order asked for.</summary>
    public StateNumbers[] Solve(int[] states, RunOptions run)
    {
        if (others.Count == 0)
            return SolveOwn(states, run);

        // Each other solver is let go when it is done, since it holds as much as this one.
        var numbers = new Dictionary<int, StateNumbers>();
        foreach (IGrouping<Modes, int> alike in states.GroupBy(ModesIn))
        {
            ClimateSolver solver =
                alike.Key == Modes ? this : new(modesByState, alike.Key, climate, spots, options, run);
            RunOptions part = run.Part(
                (double)numbers.Count / states.Length,
                (double)(numbers.Count + alike.Count()) / states.Length
            );
            foreach (StateNumbers solved in solver.SolveOwn([.. alike], part))
                numbers[solved.State] = solved;
        }
        return [.. states.Select(state => numbers[state])];
    }

    private StateNumbers[] SolveOwn(int[] states, RunOptions run)
    {
        var numbers = new StateNumbers?[climate.States.Length];
        HashSet<int> wanted = [.. states];
        int[][] touched = [.. families.Where(family => family.Any(wanted.Contains))];
        int[] alone = [.. states.Except(touched.SelectMany(family => family))];
        var progress = new WorkProgress(run.Progress, touched.Sum(family => family.Length) + alone.Length);

        long held = touched.Select(family => FamilyBytes(family.Length)).DefaultIfEmpty().Max();
        bool sideBySide = held < SmallFamily && touched.Length >= run.MaxThreads;
        Workers.For(touched.Length, sideBySide ? run : run.Serial, family =>
            SolveFamily(touched[family], wanted, numbers, progress, sideBySide ? run.Serial : run.Quiet)
        );
        spareMoments.Clear();
        Workers.For(alone.Length, run, CreateWorkspace, (task, own) =>
        {
            numbers[alone[task]] = SolveAlone(alone[task], own, run.Serial);
            progress.Add(1);
        });
        return [.. states.Select(state => numbers[state]!)];
    }

    /// <summary>Gives the moments of the section forces in one sea state, solved alone.</summary>
    public ForceMoments Moments(int state, RunOptions run)
    {
        if (others.TryGetValue(ModesIn(state), out Lazy<ClimateSolver>? other))
            return other.Value.Moments(state, run);
        SeaState sea = climate.States[state].Sea;
        Workspace own = CreateWorkspace();
        var sweep = Naming(sea, () => new StateSweep(model, climate.States[state], options.Spectral, run.Quiet));
        sweep.Integrate(own.Moments, own.Tables);
        AddOtherLoads(sweep.State, own.Moments, own, run.Quiet);
        ForcedMoments.Of(sweep.State.System, run)?.AddTo(own.Moments, spots, model.SectionForms);
        return own.Moments;
    }

    /// <summary>
    /// Gives each hot spot as it counts in one sea state, and the moments of its stress in a linear record. There the
    /// loads end at still water, and the drag is linearised in full, whatever the spectral options leave out.
    /// </summary>
    public (WeldPoint Point, StressMoments Moments)[] InLinearRecord(int state, RunOptions run)
    {
        if (others.TryGetValue(ModesIn(state), out Lazy<ClimateSolver>? other))
            return other.Value.InLinearRecord(state, run);
        var spectral = new SpectralOptions { Refinement = options.Spectral.Refinement };
        Workspace own = CreateWorkspace();
        var sweep = new StateSweep(model, climate.States[state], spectral, run, splash: false);
        sweep.Integrate(own.Moments, own.Tables);
        ForcedMoments.Of(sweep.State.System, run)?.AddTo(own.Moments, spots, model.SectionForms);
        return
        [
            .. spots.Points.Select(point => own.Moments.Worse(point)).Select(point => (point, own.Moments.Of(point))),
        ];
    }

    private long FamilyBytes(int states) =>
        (long)states * sizeof(double) * (4 * spots.ProductCount + 20 * model.Basis.Shapes.Points.Count);

    private Workspace CreateWorkspace() => new(new SectionForces.Tables(model.Forces), new(spots), new(spots));

    private ForceMoments TakeMoments()
    {
        if (!spareMoments.TryPop(out ForceMoments? moments))
            return new ForceMoments(spots);
        moments.Clear();
        return moments;
    }

    private void SolveFamily(
        int[] family,
        HashSet<int> wanted,
        StateNumbers?[] numbers,
        WorkProgress progress,
        RunOptions run
    )
    {
        var sweep = new FamilySweep(
            model,
            [.. family.Select(state => climate.States[state].Sea)],
            model.ForcingIn(climate.States[family[0]]),
            run
        );
        progress.Add(DragShare * family.Length);

        ForceMoments?[] moments = [.. family.Select(state => wanted.Contains(state) ? TakeMoments() : null)];
        MatrixView[] longTerm = [.. family.Select(_ => MatrixView.Create(model.LongTerm.Count, 4))];
        sweep.Integrate(moments, longTerm, share =>
            progress.Add(share * (1 - DragShare - DamageShare) * family.Length)
        );

        Workers.For(family.Length, run, CreateWorkspace, (member, own) =>
        {
            int state = family[member];
            if (moments[member] is { } found)
                numbers[state] = Finish(state, sweep.StateOf(member), found, longTerm[member], own, run.Serial);
            progress.Add(DamageShare);
        });
        spareMoments.PushRange([.. moments.OfType<ForceMoments>()]);
        Interlocked.Add(ref solves, sweep.Solves);
    }

    private StateNumbers SolveAlone(int state, Workspace own, RunOptions run)
    {
        if (climate.States[state].Probability == 0)
            return new StateNumbers(state, new double[spots.Points.Length], new double[3 * model.LongTerm.Count], []);

        SeaState sea = climate.States[state].Sea;
        var sweep = Naming(sea, () => new StateSweep(model, climate.States[state], options.Spectral, run));
        sweep.Integrate(own.Moments, own.Tables);
        return Finish(state, sweep.State, own.Moments, sweep.LongTermMoments(), own, run);
    }

    // Loads that are uncorrelated with the waves add their own moments. Those of the splash are also left by
    // themselves.
    private void AddOtherLoads(LinearState state, ForceMoments moments, Workspace own, RunOptions run)
    {
        own.Pulses.Clear();
        if (state.Splash is null)
            return;
        var pulses = new SplashPulses(state.Splash, options.Slamming);
        double[] variance = own.Tables.Sweep.Variance;
        for (int block = 0; block < pulses.Blocks; block++)
        {
            WaveBlock waves = pulses.WaveForce(block, own.Tables.SplashForce, variance);
            own.Pulses.Add(waves, variance, model.Forces.UnderSplashAtRest(own.Tables, run));
        }
        BlendKernel.AddMoments(own.Pulses.Sums, 0, moments.Sums);
    }

    // Both routes end here, once for each state.
    private StateNumbers Finish(
        int index,
        LinearState state,
        ForceMoments moments,
        MatrixView longTerm,
        Workspace own,
        RunOptions run
    )
    {
        SeaState sea = climate.States[index].Sea;
        AddOtherLoads(state, moments, own, run);
        ForcedMoments? forced = ForcedMoments.Of(state.System, run);
        forced?.AddTo(moments, spots, model.SectionForms);
        forced?.AddTo(longTerm, model.LongTerm.Forms);
        double Damage(int point, DamageFormula formula) =>
            SpectralDamage.PerSecond(moments.Of(moments.Worse(spots.Points[point])), spots.Points[point].Law, formula);
        double[] damage = new double[spots.Points.Length];
        for (int point = 0; point < damage.Length; point++)
            damage[point] = Damage(point, options.Formula);
        double[] statistics = model.LongTerm.Count > 0 ? Statistics(state.System, longTerm, run) : [];
        if (!double.IsFinite(damage.Sum() + statistics.Sum()))
        {
            throw new InputException(
                $"the response to the sea of {sea} overflows: check the model's units and its damping"
            );
        }

        WetModel wet = model.Basis.Shapes.Points.Model;
        List<AnalysisWarning> warnings =
        [
            .. Modes.Warnings.Except(wet.Warnings),
            .. sea.Warnings(wet.Water),
            .. SpectralWarnings.Find(state.System, sea),
            .. ofWind,
        ];
        if (state.System.Equations.Basis.Forcing is { } forcing)
            warnings.AddRange([.. SampledForcing.Warnings(Modes, forcing), .. forcing.SpectrumWarnings()]);
        if (options.Method == FatigueMethod.Spectral && damage.Length > 0 && damage.Max() is > 0 and var most)
        {
            double narrowBand = Damage(Array.IndexOf(damage, most), DamageFormula.NarrowBand);
            warnings.AddRange(FatigueWarnings.OfBandwidth(narrowBand / most, options.Formula));
        }
        if (options.Method != FatigueMethod.Nonlinear && state.Splash is not null)
            warnings.AddRange(SplashWarnings.OfEstimate(spots, damage, moments, own.Pulses, options.Slamming));
        if (options is { Method: FatigueMethod.Nonlinear, Slamming: true })
            warnings.Add(SplashWarnings.OfSmearedSlams);
        return new StateNumbers(index, damage, statistics, [.. warnings]);
    }

    private double[] Statistics(UnitWaveSystem system, MatrixView moments, RunOptions run)
    {
        double[] means = system.Means(model.LongTerm, run);
        double[] statistics = new double[3 * means.Length];
        for (int row = 0; row < means.Length; row++)
        {
            double m0 = moments[row, 0];
            statistics[3 * row] = means[row];
            statistics[3 * row + 1] = Math.Sqrt(m0);
            statistics[3 * row + 2] = m0 > 0 ? Math.Sqrt(moments[row, 2] / m0) / Math.Tau : 0;
        }
        return statistics;
    }

    private sealed record Workspace(SectionForces.Tables Tables, ForceMoments Moments, ForceMoments Pulses);
}
