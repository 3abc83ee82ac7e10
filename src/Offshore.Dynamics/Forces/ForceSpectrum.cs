namespace Offshore.Dynamics.Forces;

/// <summary>A stationary random force or moment on a joint, given by its mean and its one-sided spectrum.</summary>
/// <remarks>Setting a value that is missing or out of its range throws <see cref="InputException"/>.</remarks>
public sealed record ForceSpectrum
{
    /// <summary>A force whose density is linear between the given frequencies, and zero outside them.</summary>
    /// <param name="name">The name by which a <see cref="ForceCoherence"/> refers to this force.</param>
    /// <param name="joint">The name of the joint that it acts on.</param>
    /// <param name="component">The direction of the force, or the axis of the moment.</param>
    /// <param name="angularFrequencies">The angular frequencies, in rad/s: at least two, in rising order.</param>
    /// <param name="densities">The density at each, in N² or (N m)² per rad/s.</param>
    /// <exception cref="InputException">A name is empty, or the table is not as described.</exception>
    public ForceSpectrum(
        string name,
        string joint,
        Dof component,
        IEnumerable<double> angularFrequencies,
        IEnumerable<double> densities
    )
    {
        Name = Require.Name(name, "a force spectrum's name");
        Joint = Require.Name(joint, $"the joint of force spectrum '{name}'");
        Component = Require.Defined(component, "the component");
        AngularFrequencies = LoadTables.Frequencies(angularFrequencies, $"force spectrum '{name}'");
        Densities = LoadTables.Column(
            densities,
            AngularFrequencies.Count,
            0,
            1e40,
            $"the densities of force spectrum '{name}'"
        );
    }

    /// <summary>The name by which a <see cref="ForceCoherence"/> refers to this force.</summary>
    public string Name { get; }

    /// <summary>The name of the joint that it acts on.</summary>
    public string Joint { get; }

    /// <summary>The direction of the force, or the axis of the moment.</summary>
    public Dof Component { get; }

    /// <summary>The table's rising frequencies, rad/s.</summary>
    public IReadOnlyList<double> AngularFrequencies { get; }

    /// <summary>The density at each frequency, in N² or (N m)² per rad/s.</summary>
    public IReadOnlyList<double> Densities { get; }

    /// <summary>The steady part, N or N m.</summary>
    public double Mean
    {
        get;
        init => field = Require.Finite(value, $"the mean of force spectrum '{Name}'");
    }

    /// <summary>The rigid arm from the joint to where the force acts, m.</summary>
    public Vector3D Offset
    {
        get;
        init => field = Require.Finite(value, $"the offset of force spectrum '{Name}'");
    }
}
