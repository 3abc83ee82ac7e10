using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;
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

    /// <summary>The structure at rest under the load of each phase, to which the soil of any piles is iterated.</summary>
    /// <param name="model">The structure in its water.</param>
    /// <param name="wave">In the same water, with any current.</param>
    /// <param name="options">By default up to the moving surface, without weight.</param>
    /// <param name="run">Threads, progress and cancellation.</param>
    /// <exception cref="InputException">The wave and the model are in different water, or the structure is a mechanism.</exception>
    public static DesignWaveResponse SolveStatic(
        WetModel model,
        RegularWave wave,
        DesignWaveOptions? options = null,
        RunOptions? run = null
    )
    {
        options = options ?? new DesignWaveOptions();
        run = run ?? RunOptions.Default;
        DesignWaveResponse response = AtRest(new MorisonField(model, wave, options.Loads), options, run);
        run.Progress?.Report(1);
        return response;
    }

    /// <summary>
    /// The periodic steady state in a train of such waves, with drag on the relative velocity. Piles get the secant
    /// springs of their greatest displacement in the cycle, with new modes.
    /// </summary>
    /// <param name="modes">Of a <see cref="WetModel"/>; those left out respond statically.</param>
    /// <param name="wave">In the same water, with any current.</param>
    /// <param name="options">By default up to the moving surface, without weight.</param>
    /// <param name="run">Threads, progress and cancellation.</param>
    /// <exception cref="InputException">The modes are dry or in other water, or a harmonic meets a mode that has no damping.</exception>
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
        int atBreaks = flow.Steps().AtBreaks;
        double toRing = StepsToRing(modes, flow, kinked: atBreaks > 0);
        int needed = (int)Math.Min(toRing, Math.Min(MorisonOptions.MostSteps, MostPhases(flow.Model) - atBreaks));
        if (options.Loads.Steps is null && needed > options.Loads.StepsOrDefault)
        {
            options = options with { Loads = options.Loads with { Steps = needed } };
            flow = new MorisonField(flow.Model, wave, options.Loads);
        }
        DesignWaveResponse still = AtRest(flow, options, run);
        var harmonics = new WaveHarmonics(still.Steps, Math.Tau / wave.Period);
        (SteadyMotion motion, Equilibrium? weight) = SoilInWave.Settle(modes, Move, still, run);
        run.Progress?.Report(1);
        return new DesignWaveResponse(
            still,
            motion,
            weight,
            DynamicWarnings(motion.Modes.Natural, flow, harmonics, toRing)
        );

        SteadyMotion Move(Modes own)
        {
            var iteration = new HarmonicBalance(own.WithDashpotVectors, flow, harmonics, run);
            MatrixView amplitudes = iteration.Solve(options.Tolerance);
            return new SteadyMotion(own.WithDashpotVectors, harmonics, amplitudes, iteration.Loads(amplitudes), run);
        }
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

    private static long MostPhases(WetModel model) => Limits.DenseEntries / 4 / model.Mesh.Size;

    private static DesignWaveResponse AtRest(MorisonField flow, DesignWaveOptions options, RunOptions run)
    {
        WetModel model = flow.Model;
        PhaseSteps steps = flow.Steps();
        if (steps.Degrees.Length > MostPhases(model))
            throw new InputException(
                $"{model.DegreesOfFreedom} freedoms at {steps.Degrees.Length} phases are too many to keep: use fewer steps"
            );

        // Factorised here, on every thread, before the steps share it.
        model.Assembly.Factor(run);
        Equilibrium? weight =
            options.Weight || !options.SteadyLoads.IsEmpty
                ? StaticAnalysis.Solve(model, options.SteadyOn(model), run.Quiet).State
                : null;
        var states = new Equilibrium[steps.Degrees.Length];
        Workers.For(states.Length, run, step =>
        {
            var loads = new LoadSet(model.Mesh);
            foreach (SiteFlow at in flow.At(steps.Degrees[step]))
                at.Site.AddTo(loads, at.Force);
            states[step] = Equilibrium.OnSoil(model.Assembly, loads, SoilInWave.Load(options), run.Serial, weight);
        });
        return new DesignWaveResponse(flow, steps, options, states, weight);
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
