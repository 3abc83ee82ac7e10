using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Forces;
using Offshore.Dynamics.Waves;
using static System.FormattableString;

namespace Offshore.Dynamics.Spectral;

/// <summary>The steady response to a unit harmonic force or moment on a joint.</summary>
public static class ReceptanceAnalysis
{
    // With modes up to this multiple of the highest frequency, so many terms for the rest err by a part in a million.
    private const double ModeReach = 4;
    private const int InertiaTerms = 4;

    /// <summary>Prepares a sweep. Read any quantity from the result.</summary>
    /// <param name="modes">The modes of a wet or a dry model. More are found where the frequencies need them.</param>
    /// <param name="joint">The name of the joint that is loaded.</param>
    /// <param name="component">The direction of the force, or the axis of the moment.</param>
    /// <param name="angularFrequencies">The frequencies in any order, rad/s. Zero gives the static response.</param>
    /// <param name="options">
    /// The options of the analysis. By default the structure is in still water and is solved by modes.
    /// </param>
    /// <param name="run">The options for threads, progress reports and cancellation.</param>
    /// <exception cref="InputException">
    /// The joint is unknown, a frequency is negative, or a dry model is put in a sea or solved directly.
    /// </exception>
    /// <exception cref="ConvergenceException">The sea's drag did not settle.</exception>
    public static ReceptanceResponse Solve(
        Modes modes,
        string joint,
        Dof component,
        IEnumerable<double> angularFrequencies,
        ReceptanceOptions? options = null,
        RunOptions? run = null
    )
    {
        options ??= new ReceptanceOptions();
        run ??= RunOptions.Default;
        StructuralModel model = Require.Given(modes, "the set of modes").Model;
        double[] frequencies =
        [
            .. Require.Given(angularFrequencies, "the list of frequencies").Take(Limits.Frequencies + 1),
        ];
        Require.Between(frequencies.Length, 1, Limits.Frequencies, "the number of frequencies");
        double highest = frequencies.Max(omega => Require.Between(omega, 0, 1e6, "a frequency in rad/s"));
        Require.Name(joint, "the joint's name");
        Require.Defined(component, "the component");

        SpectralOptions spectral = options.Spectral;
        if (spectral.StaticCorrection)
            modes = EnoughModes.Reaching(modes, ModeReach * highest, run.Quiet);
        double last = modes.AngularFrequencies[^1];
        bool converges = !modes.IsComplete && modes.Options.CondenseTo.Count == 0 && 2 * highest <= last;
        int terms = converges ? InertiaTerms : 0;

        List<AnalysisWarning> warnings = [.. modes.Warnings];
        Forcing unit;
        Func<IReadOnlyList<LinearForm>, RunOptions, Func<IForcedSolver>> solvers;
        if (options.Sea is null && spectral.Method == SolutionMethod.Modal)
        {
            unit = UnitForce(model, joint, component);
            unit.Dashpots.AddRange(spectral.Loads.On(model)?.Dashpots ?? []);
            ForcedModes system = ForcedModes.WithoutDrag(modes, unit, spectral.StaticCorrection, terms, run);
            solvers = (forms, _) => system.SolversFor(forms);
        }
        else
        {
            SeaState sea = options.Sea ?? SeaState.Calm;
            SpectralResponse linear = SpectralAnalysis.Solve(
                modes,
                sea,
                spectral with
                {
                    IsPreliminary = true,
                },
                run.Quiet
            );
            modes = linear.Modes;
            unit = UnitForce(modes.Model, joint, component);
            solvers = (forms, later) => IForcedSolver.For(linear.Solution.System, unit, forms, later, terms);
            warnings.AddRange(linear.Warnings);
        }

        if (!modes.IsComplete && last < 2 * highest)
        {
            warnings.Add(
                new(
                    "too-few-modes",
                    Invariant(
                        $"the modes end at {last:G3} rad/s, so receptances above {last / 2:G3} rad/s may be wrong by "
                    ) + "tens of per cent or miss a resonance: ask for more modes"
                )
            );
        }
        if (!spectral.StaticCorrection)
            warnings.Add(new("approximate-method", "this analysis makes a chosen approximation: no static correction"));
        run.Progress?.Report(1);
        return new ReceptanceResponse(
            modes,
            joint,
            component,
            frequencies,
            options,
            solvers,
            warnings.Distinct(),
            run.MaxThreads
        );
    }

    private static Forcing UnitForce(StructuralModel model, string joint, Dof component)
    {
        var forcing = new Forcing(model);
        forcing.Add(forcing.UnitLoad(joint, component, default, default), 0);
        return forcing;
    }
}

/// <summary>The options that set what damps the structure in a receptance analysis, and how it is solved.</summary>
/// <remarks>Setting a value that is missing throws <see cref="InputException"/>.</remarks>
public sealed record ReceptanceOptions
{
    /// <summary>A sea whose linearised drag damps the motion. Left out, the water is still and does not.</summary>
    public SeaState? Sea { get; init; }

    /// <summary>
    /// The method. Of its <see cref="SpectralOptions.Loads"/>, the damping from a rotor and wind areas counts.
    /// </summary>
    public SpectralOptions Spectral
    {
        get;
        init => field = Require.Given(value, "the set of spectral options");
    } = new();
}
