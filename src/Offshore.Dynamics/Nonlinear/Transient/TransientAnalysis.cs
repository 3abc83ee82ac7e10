using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Forces;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Waves;
using static System.FormattableString;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>
/// The response to one record with the full drag, stepped through time from a given start. It is stable at any step.
/// </summary>
public static class TransientAnalysis
{
    // The water's motion is tabulated this many times finer than the samples, for a cubic to follow its shortest waves.
    private const int Oversampling = 2;

    // The period errs by (w h)² / 12, and a resonance magnifies that by one over its damping ratio.
    private const double StepsPerCycle = 160;
    private const double MostSteps = 1e9;

    /// <summary>Steps through one record by the generalised alpha method.</summary>
    /// <param name="modes">The modes of the structure in water, found from a wet model.</param>
    /// <param name="waves">
    /// The wave record, random or measured. Use a record of <see cref="SeaState.Calm"/> for free vibration.
    /// </param>
    /// <param name="quantities">The response quantities whose time histories are wanted.</param>
    /// <param name="options">The start, the duration, the step and the force model.</param>
    /// <param name="run">The options for threads, progress reports and cancellation.</param>
    /// <exception cref="InputException">The modes are dry or fewer than the initial values, a name is unknown, or the
    /// run is too long.</exception>
    /// <exception cref="ConvergenceException">The drag did not settle within a step.</exception>
    public static TimeResponse Solve(
        Modes modes,
        SeaRealisation waves,
        IEnumerable<Quantity> quantities,
        TransientOptions? options = null,
        RunOptions? run = null
    ) =>
        Solve(
            modes,
            waves,
            new QuantityList(quantities),
            options ?? new(),
            run ?? RunOptions.Default,
            FlowTable.DefaultBudget
        );

    internal static TimeResponse Solve(
        Modes modes,
        SeaRealisation waves,
        QuantityList quantities,
        TransientOptions options,
        RunOptions run,
        int budget
    )
    {
        var linear = new RecordLinearisation(
            modes,
            Require.Given(waves, "the record of the sea").Sea,
            options.TimeDomain,
            run
        );
        modes = linear.Response.Modes;
        int given = Math.Max(options.InitialModalDisplacements.Count, options.InitialModalVelocities.Count);
        Require.Between(given, 0, modes.Count, "the number of modes with initial values");
        double[] released =
        [
            .. modes
                .AngularFrequencies.Take(given)
                .Where(
                    (_, mode) =>
                        options.InitialModalDisplacements.ElementAtOrDefault(mode) != 0
                        || options.InitialModalVelocities.ElementAtOrDefault(mode) != 0
                ),
        ];

        // A mode that is set swinging at the start gets sixteen samples a cycle.
        var resolution = new RecordResolution(linear, waves.Embedded);
        double wanted = options.TimeDomain.TimeStep
            ?? released.Select(natural => Math.Tau / natural / 16).Append(resolution.TimeStep).Min();
        int period = SeaRealisation.SamplesFor(waves.Seconds, waves.Harmonics, wanted);
        double timeStep = waves.Seconds / period;
        double seconds = options.Duration?.TotalSeconds ?? waves.Seconds;
        int samples = (int)
            Require.Between(
                Math.Max(Math.Ceiling(seconds / timeStep - 1e-6), 4),
                4,
                Limits.Samples,
                "the run's number of samples"
            );
        double longest = options.IntegrationStep
            ?? Math.Tau / Fastest(linear, released, timeStep) / StepsPerCycle / options.TimeDomain.Refinement;
        foreach (GivenSignal history in linear.Basis.Forcing?.Histories ?? [])
            longest = options.IntegrationStep ?? Math.Min(longest, history.Signal.TimeStep / 2);
        double substeps = Math.Ceiling(timeStep / Oversampling / longest);
        if (substeps * samples * Oversampling > MostSteps)
            throw new InputException(
                Invariant($"a run of {seconds:G6} s needs more than {MostSteps:G1} steps of {longest:G3} s")
            );

        RecordModel model = RecordModel.For(linear, quantities.All, waves, Oversampling * period, run);
        IncidentWaves incident = model.WavesOf(waves, run);
        PileTravel? piles = PileTravel.For(linear.Basis, run.Quiet);
        (MatrixView histories, int rounds) = Integrate(
            model,
            new InstantLoads(model, incident, run, budget),
            Oversampling * samples,
            (int)substeps,
            piles,
            options,
            run
        );
        TimeHistory surface = incident.Elevation(default, period);
        double ramp = RampOf(options, linear);
        double[] elevation =
        [
            .. Enumerable.Range(0, samples).Select(i => Share(i * timeStep, ramp) * surface.Values[i % period]),
        ];
        run.Progress?.Report(1);
        return new TimeResponse(
            waves,
            model,
            quantities,
            histories,
            new TimeHistory(surface.Name, surface.Unit, timeStep, elevation),
            rounds,
            [
                .. linear.Warnings,
                .. incident.Linear.Warnings,
                .. resolution.Warnings(seconds, timeStep, periodic: false),
                .. model.Forcing?.Warnings(seconds, periodic: false) ?? [],
                .. DampingWarnings(modes),
                .. piles?.Warnings(run.Quiet) ?? [],
            ]
        )
        {
            Transient = options,
        };
    }

    private static (MatrixView Histories, int Rounds) Integrate(
        RecordModel model,
        InstantLoads loads,
        int samples,
        int substeps,
        PileTravel? piles,
        TransientOptions options,
        RunOptions run
    )
    {
        var stepper = new GeneralisedAlpha(model, loads, model.TimeStep / substeps, options.SpectralRadius);
        options.InitialModalDisplacements.ToArray().CopyTo(stepper.Displacement, 0);
        options.InitialModalVelocities.ToArray().CopyTo(stepper.Velocity, 0);
        var outputs = new TransientOutputs(model, samples);
        double[] forces = new double[model.Modes + model.Quantities];
        double ramp = RampOf(options, model.Linear);
        int rounds = 0;
        for (int sample = 0; sample < samples; sample++)
        {
            if (sample % 256 == 0)
                run.Progress?.Report((double)sample / samples);
            loads.MoveTo(sample, 0, Share(sample * model.TimeStep, ramp));
            loads.Evaluate(stepper.Velocity, forces);
            if (sample == 0)
                stepper.Start(forces);
            outputs.Record(sample, stepper, forces);
            piles?.Record(stepper.Displacement);
            for (int substep = 0; substep < substeps; substep++)
            {
                run.CancellationToken.ThrowIfCancellationRequested();
                double fraction = (substep + stepper.LoadFraction) / substeps;
                loads.MoveTo(sample, fraction, Share((sample + fraction) * model.TimeStep, ramp));
                rounds = Math.Max(rounds, stepper.Advance());
            }
        }
        return (outputs.Histories(Oversampling), rounds);
    }

    // Of the waves, the resonances among them and their harmonics, and the modes that are set swinging, in rad/s.
    private static double Fastest(RecordLinearisation linear, double[] released, double timeStep)
    {
        SeaState sea = linear.Sea;
        IList<double> naturals = linear.Basis.Modes.AngularFrequencies;
        double waves = sea.IsCalm ? 0 : Math.Tau / sea.ZeroCrossingPeriod;
        double driven = Math.Max(5 * waves, sea.FrequencyBelow(0.999));
        driven = Math.Max(driven, 1.5 * linear.Basis.Forcing?.FrequencyBelow(0.999) ?? 0);
        return naturals
            .Where(natural => natural < driven)
            .Concat(released)
            .Append(waves)
            .Append(Math.Min(naturals[0], Math.PI / timeStep))
            .Max();
    }

    // A wind that came at once would set the first mode swinging, so it rises over four of its periods.
    private static double RampOf(TransientOptions options, RecordLinearisation linear) =>
        options.Ramp?.TotalSeconds
        ?? Math.Max(
            2 * linear.Sea.PeakPeriod,
            linear.Basis.Forcing is { } loads && loads.Shapes.Count > loads.Histories.Count
                ? 4 * linear.Basis.Modes[0].Period
                : 0
        );

    private static double Share(double time, double ramp) => time < ramp ? (1 - double.CosPi(time / ramp)) / 2 : 1;

    private static IEnumerable<AnalysisWarning> DampingWarnings(Modes modes) =>
        modes.Model.Structure.Damping.HystereticRatio == 0
            ? []
            :
            [
                new(
                    "approximate-method",
                    "hysteretic damping cannot be stepped through time: each mode has the viscous damping "
                        + "that matches it at resonance"
                ),
            ];
}
