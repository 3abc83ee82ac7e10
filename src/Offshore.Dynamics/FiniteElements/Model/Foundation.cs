namespace Offshore.Dynamics.FiniteElements;

/// <summary>Springs and dashpots between a joint and the ground, in global axes.</summary>
/// <remarks>Setting a value that is missing or out of its range throws <see cref="InputException"/>.</remarks>
public sealed record Foundation
{
    /// <summary>Creates a foundation of springs under the named joint.</summary>
    /// <exception cref="InputException">The name is empty or the matrix is missing.</exception>
    public Foundation(string joint, FoundationMatrix stiffness)
    {
        Joint = joint;
        Stiffness = stiffness;
    }

    /// <summary>The name of the joint.</summary>
    public string Joint
    {
        get;
        init => field = Require.Name(value, "a foundation's joint");
    }

    /// <summary>The springs, in N/m, N/rad and N m/rad.</summary>
    public FoundationMatrix Stiffness
    {
        get;
        init => field = Require.Given(value, "a foundation's stiffness");
    }

    /// <summary>The dashpots, in N s/m, N s/rad and N m s/rad.</summary>
    public FoundationMatrix? Damping { get; init; }
}
