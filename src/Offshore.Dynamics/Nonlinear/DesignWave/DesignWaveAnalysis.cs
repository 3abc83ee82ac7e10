using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Waves;
using static System.FormattableString;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>Steps the crest of one regular wave through a structure.</summary>
public static class DesignWaveAnalysis
{
    // The modes should pass this many harmonics of the wave.
    private const int LoadedHarmonics = 10;

    // A jump or a kink in the load rings every mode, so the harmonics should pass the last by this factor.
    private const double PastLastMode = 4;

    // rad/s. The acceleration that a kink leaves in a mode falls with its frequency; that of a jump does not.
    private const double FastestRungByAKink = 100;

    /// <summary>
    /// The structure at rest under the load of each phase, to which the soil of any piles is iterated.
    /// </summary>
    /// <param name="model">The structure in its water.</param>
    /// <param name="wave">The design wave, with any current. It must be in the same water as the model.</param>
    /// <param name="options">
    /// The options of the analysis. By default the members are loaded up to the moving surface, and weight is left out.
    /// </param>
    /// <param name="run">The options for threads, progress reports and cancellation.</param>
    /// <exception cref="InputException">
    /// The wave and the model are in different water, or the structure is a mechanism.
    /// </exception>
    public static DesignWaveResponse SolveStatic(
        WetModel model,
        RegularWave wave,
        DesignWaveOptions? options = null,
        RunOptions? run = null
    )
    {
        options = options ?? new DesignWaveOptions();
        run = run ?? RunOptions.Default;
        var flow = new MorisonField(model, wave, options.Loads);
        PhaseSteps steps = flow.Steps();
        RequireMemory(flow, steps, modes: 0);
        (CycleSites sites, _) = CycleSites.Sample(flow, steps, keepVelocities: false, run);
        DesignWaveResponse response = AtRest(sites, options, run);
        run.Progress?.Report(1);
        return response;
    }

    /// <summary>
    /// The periodic steady state in a train of such waves, with drag on the relative velocity. Piles get the secant
    /// springs of their greatest displacement in the cycle, with new modes.
    /// </summary>
    /// <param name="modes">
    /// The modes of a <see cref="WetModel"/>. The modes that are left out respond statically.
    /// </param>
    /// <param name="wave">The design wave, with any current. It must be in the same water as the model.</param>
    /// <param name="options">
    /// The options of the analysis. By default the members are loaded up to the moving surface, and weight is left out.
    /// </param>
    /// <param name="run">The options for threads, progress reports and cancellation.</param>
    /// <exception cref="InputException">
    /// The modes are dry or in other water, or a harmonic meets a mode that has no damping.
    /// </exception>
    /// <exception cref="ConvergenceException">The motion did not settle.</exception>
    public static DesignWaveResponse SolveDynamic(
        Modes modes,
        RegularWave wave,
        DesignWaveOptions? options = null,
        RunOptions? run = null
    )
    {
        options = options ?? new DesignWaveOptions();
        run = run ?? RunOptions.Default;
        var flow = new MorisonField(WetModel.Of(modes), wave, options.Loads);
        double toRing = StepsToRing(modes, flow, kinked: flow.Steps().AtBreaks > 0);
        int needed = (int)Math.Min(toRing, MorisonOptions.MostSteps);
        if (options.Loads.Steps is null && needed > options.Loads.StepsOrDefault)
        {
            options = options with { Loads = options.Loads with { Steps = needed } };
            flow = new MorisonField(flow.Model, wave, options.Loads);
        }
        PhaseSteps steps = flow.Steps();
        RequireMemory(flow, steps, modes.Count);
        (CycleSites sites, SiteVectors[] water) = CycleSites.Sample(flow, steps, keepVelocities: true, run);
        DesignWaveResponse still = AtRest(sites, options, run);
        var harmonics = new WaveHarmonics(still.Steps, Math.Tau / wave.Period);
        (SteadyMotion motion, Equilibrium? weight) = SoilInWave.Settle(modes, Move, still, run);
        run.Progress?.Report(1);
        return new DesignWaveResponse(
            still,
            motion,
            weight,
            DynamicWarnings(motion.Modes.Natural, flow, harmonics, toRing)
        );

        SteadyMotion Move(Modes own) =>
            new HarmonicBalance(own.WithDashpotVectors, sites, water, harmonics, run).Solve(options.Tolerance);
    }

    /// <summary>Gives about how many bytes a solve holds at once. One without modes is static.</summary>
    internal static double BytesFor(MorisonField flow, PhaseSteps steps, int modes)
    {
        // A dynamic solve adds the water's velocity and a second set of forces and displacements. At any phase about
        // half of the sites awash are wet, and a third of those are placed anew.
        const int StripNumbers = 28;
        double sites = flow.Submerged.Count + flow.AwashCount / 2.0;
        double byPhase =
            3 * sites * (modes > 0 ? 3 : 1)
            + 6.0 * flow.Model.Mesh.JointNodeCount * (modes > 0 ? 2 : 1)
            + StripNumbers * flow.AwashCount / 6.0;
        double transforms = modes > 0 ? 4.0 * steps.Count * steps.Degrees.Length : 0;
        double modal = modes * (3 * sites + 0.5 * modes * steps.Count);
        double blocks = 2.0 * CycleSites.BlockWidth * flow.Model.Mesh.Size;
        return sizeof(double) * (byPhase * steps.Degrees.Length + transforms + modal + blocks);
    }

    // Two to a harmonic, in whole multiples of 36 so that the phases stay round.
    private static double StepsToRing(Modes modes, MorisonField flow, bool kinked)
    {
        double last = modes.AngularFrequencies[^1];
        double rung =
            flow.LevelAwash is not null ? last
            : kinked ? Math.Min(last, FastestRungByAKink)
            : 0;
        return 36 * Math.Ceiling(2 * PastLastMode * flow.Wave.Period * rung / Math.Tau / 36);
    }

    private static void RequireMemory(MorisonField flow, PhaseSteps steps, int modes) =>
        Memory.Require(
            BytesFor(flow, steps, modes),
            Invariant(
                $"a design wave on {flow.Submerged.Count + flow.AwashCount} points at {steps.Degrees.Length} phases"
            ),
            modes > 0 ? "use fewer steps or modes, or solve it statically" : "use fewer steps, or a lower refinement"
        );

    private static DesignWaveResponse AtRest(CycleSites sites, DesignWaveOptions options, RunOptions run)
    {
        WetModel model = sites.Flow.Model;
        Equilibrium? weight =
            options.Weight || !options.SteadyLoads.IsEmpty
                ? StaticAnalysis.Solve(model, options.SteadyOn(model), run.Quiet).State
                : null;
        var statics = CycleStatics.AtRest(sites, SoilInWave.Load(options), weight?.Soil, run);
        return new DesignWaveResponse(sites.Flow, sites.Steps, options, statics, weight, run.MaxThreads);
    }

    private static IEnumerable<AnalysisWarning> DynamicWarnings(
        Modes modes,
        MorisonField flow,
        WaveHarmonics harmonics,
        double stepsToRing
    )
    {
        foreach (AnalysisWarning warning in modes.Warnings)
            yield return warning;
        if (modes.Model.Structure.Damping == Damping.None)
            yield return new(
                "no-damping",
                "the structure has no damping of its own, so only the water and any dashpots limit its resonances"
            );
        if (modes.Options.CondenseTo.Count > 0)
            yield return new("approximate-method", "this analysis makes a chosen approximation: static condensation");
        if (!modes.IsComplete && modes.AngularFrequencies[^1] < LoadedHarmonics * harmonics.Omega[1])
        {
            yield return new(
                "too-few-modes",
                Invariant(
                    $"the modes end at {modes.AngularFrequencies[^1]:G3} rad/s, under {LoadedHarmonics} times the wave's: ask for more modes"
                )
            );
        }
        if (flow.LevelAwash is { } level)
        {
            yield return new(
                "sudden-load",
                $"member '{level.Member.Name}' can go under all at once, which rings every mode: "
                    + "accelerations, and the forces in that member, change with the number of modes"
            );
        }
        string held = $"{harmonics.Steps.Count} steps hold only {harmonics.Count - 1} harmonics of the wave";
        if (harmonics.Count <= 2 * LoadedHarmonics)
            yield return new("too-few-steps", $"{held}: use more");
        else if (2 * harmonics.Steps.Count < stepsToRing)
        {
            yield return new(
                "too-few-steps",
                $"{held}, too few for accelerations in the last modes: "
                    + (
                        harmonics.Steps.Count < MorisonOptions.MostSteps
                            ? "use more steps or fewer modes"
                            : "compare with fewer modes"
                    )
            );
        }
    }
}
