using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Files;

/// <summary>A response quantity, with the name that it has in results.</summary>
public sealed record CaseOutput
{
    /// <summary>Names a quantity.</summary>
    /// <exception cref="InputException">The name is empty or the quantity is missing.</exception>
    public CaseOutput(string name, Quantity quantity)
    {
        Name = Require.Name(name, "an output's name");
        Quantity = Require.Given(quantity, "an output's quantity");
    }

    /// <summary>The output's name, which is unique within a case. Letter case matters.</summary>
    public string Name { get; }

    /// <summary>The response quantity that the output reports.</summary>
    public Quantity Quantity { get; }
}
