namespace Offshore.Dynamics.FiniteElements;

/// <summary>
/// Steady loads under a name. A combination is a load case whose <see cref="StaticLoads.Cases"/> name others.
/// </summary>
public sealed record LoadCase
{
    /// <summary>Gives a name to a set of loads.</summary>
    /// <exception cref="InputException">The name is empty or the loads are missing.</exception>
    public LoadCase(string name, StaticLoads loads)
    {
        Name = Require.Name(name, "a load case's name");
        Loads = Require.Given(loads, $"the set of loads of load case '{name}'");
    }

    /// <summary>The name, which is unique among the structure's load cases. Letter case matters.</summary>
    public string Name { get; }

    /// <summary>The static loads of this load case.</summary>
    public StaticLoads Loads { get; }
}
