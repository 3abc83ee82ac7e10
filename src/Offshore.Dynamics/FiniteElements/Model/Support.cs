namespace Offshore.Dynamics.FiniteElements;

/// <summary>Holds some or all components of a joint's motion at zero.</summary>
public sealed record Support
{
    /// <summary>Holds the given components, in global axes.</summary>
    /// <exception cref="InputException">The joint's name is empty, or no component is given.</exception>
    public Support(string joint, params IEnumerable<Dof> components)
    {
        Joint = Require.Name(joint, "a support's joint");
        Components = new ValueList<Dof>([
            .. Require
                .Copy(components, "a support's components")
                .Select(dof => Require.Defined(dof, "a component"))
                .Distinct()
                .Order(),
        ]);
        if (Components.Count == 0)
            throw new InputException($"the support at joint '{joint}' holds no component");
    }

    /// <summary>The name of the joint.</summary>
    public string Joint { get; }

    /// <summary>The degrees of freedom that the support holds.</summary>
    public IReadOnlyList<Dof> Components { get; }

    /// <summary>Creates a support that holds all six degrees of freedom of a joint.</summary>
    /// <exception cref="InputException">The name is empty.</exception>
    public static Support Fixed(string joint) => new(joint, Dof.X, Dof.Y, Dof.Z, Dof.Rx, Dof.Ry, Dof.Rz);

    /// <summary>Creates a support that holds the three translations of a joint.</summary>
    /// <exception cref="InputException">The name is empty.</exception>
    public static Support Pinned(string joint) => new(joint, Dof.X, Dof.Y, Dof.Z);
}
