namespace Offshore.Dynamics.Forces;

/// <summary>
/// A force or moment on a joint, given at even steps from t = 0 and linear between them. One record takes it as it is.
/// An analysis of spectra or of many records takes its mean and its spectrum, and its cross-spectra with the other
/// histories of the same step and length.
/// </summary>
/// <remarks>Setting a value that is missing or out of its range throws <see cref="InputException"/>.</remarks>
public sealed record ForceHistory
{
    /// <summary>A history on the named joint.</summary>
    /// <param name="joint">The name of the joint that it acts on.</param>
    /// <param name="component">The direction of the force, or the axis of the moment.</param>
    /// <param name="timeStep">The time between samples, s.</param>
    /// <param name="values">
    /// The samples of the force, in N, or of the moment, in N m. There must be at least two.
    /// </param>
    /// <exception cref="InputException">The name is empty, or a value is out of its range.</exception>
    public ForceHistory(string joint, Dof component, double timeStep, IEnumerable<double> values)
    {
        Joint = Require.Name(joint, "a force history's joint");
        Component = Require.Defined(component, "the component");
        TimeStep = LoadTables.TimeStep(timeStep);
        Values = LoadTables.Samples(values, 1e20, $"the force history on joint '{joint}'");
    }

    /// <summary>The name of the joint that it acts on.</summary>
    public string Joint { get; }

    /// <summary>The direction of the force, or the axis of the moment.</summary>
    public Dof Component { get; }

    /// <summary>The time between samples, s.</summary>
    public double TimeStep { get; }

    /// <summary>The samples, N or N m.</summary>
    public IReadOnlyList<double> Values { get; }

    /// <summary>
    /// Whether the last sample is followed by the first again. If not, as by default, the force ends.
    /// </summary>
    public bool Repeats { get; init; }

    /// <summary>The rigid arm from the joint to where the force acts, m.</summary>
    public Vector3D Offset
    {
        get;
        init => field = Require.Finite(value, $"the offset of the force history on joint '{Joint}'");
    }
}
