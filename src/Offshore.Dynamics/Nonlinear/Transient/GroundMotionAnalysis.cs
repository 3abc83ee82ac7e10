using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Forces;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>
/// An earthquake stepped through time: <see cref="TransientAnalysis"/>, with the modes and the length it needs.
/// </summary>
public static class GroundMotionAnalysis
{
    // The structure swings on for this many natural periods after the ground has stopped.
    private const double PeriodsAfter = 2;

    /// <summary>Steps through an earthquake, in still water or beside a sea and the options' other loads.</summary>
    /// <remarks>
    /// Beside anything else, the earthquake starts once that has risen and settled: after the longer of four peak
    /// periods and eight natural periods.
    /// </remarks>
    /// <param name="modes">
    /// The modes of a wet model. More are found, up to 33 Hz, where the accelerograms need them.
    /// </param>
    /// <param name="motions">The ground's accelerations, which act together.</param>
    /// <param name="quantities">The response quantities whose time histories are wanted.</param>
    /// <param name="sea">The sea, of which a record is drawn with the seed 1; still water by default.</param>
    /// <param name="options">
    /// The options of the run. By default the run lasts for two natural periods more than the earthquake.
    /// </param>
    /// <param name="run">The options for threads, progress reports and cancellation.</param>
    /// <exception cref="InputException">There is no motion, the modes are dry, or a name is unknown.</exception>
    /// <exception cref="ConvergenceException">The drag did not settle within a step.</exception>
    public static TimeResponse Solve(
        Modes modes,
        IEnumerable<GroundMotion> motions,
        IEnumerable<Quantity> quantities,
        SeaState? sea = null,
        TransientOptions? options = null,
        RunOptions? run = null
    )
    {
        sea ??= SeaState.Calm;
        options ??= new TransientOptions();
        run ??= RunOptions.Default;
        GroundMotion[] given = [.. Require.Copy(motions, "the list of ground motions")];
        Require.AtLeast(given.Length, 1, "the number of ground motions");
        double period = Require.Given(modes, "the set of modes")[0].Period;
        ExternalLoads others = options.TimeDomain.Loads;
        double lead = sea == SeaState.Calm && others.IsEmpty ? 0 : Math.Max(4 * sea.PeakPeriod, 8 * period);
        GroundMotion[] delayed = Array.ConvertAll(given, motion => Delayed(motion, lead));
        double seconds = delayed.Max(motion => motion.TimeStep * motion.Accelerations.Count) + PeriodsAfter * period;
        seconds = options.Duration?.TotalSeconds ?? seconds;

        // A record whose length is a power of two of the finest step keeps the accelerograms' own samples.
        double step = given.Min(motion => motion.TimeStep);
        double length = step * Math.Pow(2, Math.Ceiling(Math.Log2(Math.Max(seconds, sea.IsCalm ? 1 : 200) / step)));
        modes = EnoughModes.Reaching(modes, Math.Min(Math.PI / step, EarthquakeResponse.RigidFrequency), run.Quiet);
        options = options with
        {
            Duration = TimeSpan.FromSeconds(seconds),
            TimeDomain = options.TimeDomain with
            {
                Loads = others with { GroundMotions = [.. others.GroundMotions, .. delayed] },
            },
        };
        SeaRealisation waves = SeaRealisation.FromSeed(sea, TimeSpan.FromSeconds(length), 1);
        return TransientAnalysis.Solve(modes, waves, quantities, options, run);
    }

    private static GroundMotion Delayed(GroundMotion motion, double seconds) =>
        new(
            motion.Component,
            motion.TimeStep,
            Enumerable.Repeat(0.0, (int)Math.Round(seconds / motion.TimeStep)).Concat(motion.Accelerations)
        );
}
