using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.FiniteElements;

/// <summary>A structure at rest under steady loads.</summary>
public sealed class StaticResponse
{
    private readonly Assembly assembly;
    private readonly LoadSet loads;
    private readonly double[] displacement;

    internal StaticResponse(Assembly assembly, LoadSet loads, RunOptions run)
    {
        (this.assembly, this.loads, displacement) = (assembly, loads, [.. loads.Nodal]);
        assembly.Solve(Panel.Column(displacement), run);
    }

    /// <summary>A quantity's value, in its <see cref="Quantity.Unit"/>.</summary>
    /// <exception cref="InputException">It names an unknown joint or member, or it overflows.</exception>
    public double Of(Quantity quantity) => Evaluate(LinearForms.Of(quantity, assembly)) is var value && double.IsFinite(value)
        ? value
        : throw new InputException($"the {quantity} overflows: check the loads' units");

    internal double Evaluate(LinearForm form) => loads.Evaluate(form, displacement);
}
