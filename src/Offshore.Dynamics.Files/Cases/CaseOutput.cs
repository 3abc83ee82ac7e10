using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Files;

/// <summary>A quantity under the name that results give it.</summary>
public sealed record CaseOutput
{
    /// <summary>Names a quantity.</summary>
    /// <exception cref="InputException">The name is empty or the quantity is missing.</exception>
    public CaseOutput(string name, Quantity quantity)
    {
        Name = Require.Name(name, "an output's name");
        Quantity = Require.Given(quantity, "an output's quantity");
    }

    /// <summary>Unique among a case's outputs; letter case matters.</summary>
    public string Name { get; }

    /// <summary>What is read.</summary>
    public Quantity Quantity { get; }
}
