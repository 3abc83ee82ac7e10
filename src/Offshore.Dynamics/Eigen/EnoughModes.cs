using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Eigen;

/// <summary>
/// Finds more modes for loads that are faster than the waves, for which the default number is chosen.
/// </summary>
internal static class EnoughModes
{
    private const int Most = 400;

    /// <summary>
    /// Modes that pass a frequency in rad/s, if 400 do: the same ones where they do, or are condensed.
    /// </summary>
    public static Modes Reaching(Modes modes, double frequency, RunOptions run)
    {
        if (modes.IsComplete || modes.Options.CondenseTo.Count > 0 || modes.AngularFrequencies[^1] >= frequency)
            return modes;
        int count = CountFor(modes.Model, frequency, run);
        return count > modes.Count ? ModalAnalysis.Solve(modes.Model, count, run) : modes;
    }

    /// <summary>
    /// How many modes it takes to pass a frequency in rad/s, up to 400 and to all that the model has.
    /// </summary>
    public static int CountFor(StructuralModel model, double frequency, RunOptions run)
    {
        Assembly assembly = model.Assembly;
        int below = SturmSequence.CountBelow(
            assembly.Stiffness,
            assembly.Mass,
            assembly.Factor(run),
            frequency * frequency,
            run
        );
        return Math.Min(below + 1, Math.Min(Most, model.DegreesOfFreedom));
    }
}
