namespace Offshore.Dynamics.FiniteElements;

/// <summary>One of a structure's load cases, times a factor.</summary>
public sealed record FactoredCase
{
    /// <summary>Names a load case. The factor may be negative.</summary>
    /// <exception cref="InputException">The name is empty or the factor is not finite.</exception>
    public FactoredCase(string loadCase, double loadFactor = 1)
    {
        LoadCase = Require.Name(loadCase, "a load case's name");
        LoadFactor = Require.Finite(loadFactor, $"the factor on load case '{loadCase}'");
    }

    /// <summary>The name of the load case.</summary>
    public string LoadCase { get; }

    /// <summary>The factor by which the load case's loads are multiplied.</summary>
    public double LoadFactor { get; }
}
