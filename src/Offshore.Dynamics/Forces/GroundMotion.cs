namespace Offshore.Dynamics.Forces;

/// <summary>
/// An earthquake's acceleration of the ground along one axis, the same under every support. It is given at even steps
/// from t = 0, is linear between them, and is zero after the last. Displacements and velocities are then relative to
/// the ground, and accelerations are absolute.
/// </summary>
public sealed record GroundMotion
{
    /// <summary>Creates a ground motion from an accelerogram.</summary>
    /// <param name="component">The axis: x, y or z.</param>
    /// <param name="timeStep">The time between samples, s.</param>
    /// <param name="accelerations">
    /// The samples of the ground's acceleration, in m/s². There must be at least two.
    /// </param>
    /// <exception cref="InputException">The component is a rotation, or a value is out of its range.</exception>
    public GroundMotion(Dof component, double timeStep, IEnumerable<double> accelerations)
    {
        Component = Require.Defined(component, "the component");
        if (component > Dof.Z)
            throw new InputException("the ground moves along x, y or z: it does not turn");
        TimeStep = LoadTables.TimeStep(timeStep);
        Accelerations = LoadTables.Samples(accelerations, 100, "the ground's acceleration (m/s²)");
    }

    /// <summary>The axis along which the ground moves.</summary>
    public Dof Component { get; }

    /// <summary>The time between samples, s.</summary>
    public double TimeStep { get; }

    /// <summary>The samples of the ground's acceleration, in m/s².</summary>
    public IReadOnlyList<double> Accelerations { get; }
}
