using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.FiniteElements;

/// <summary>The displacements that balance one set of loads.</summary>
internal sealed class Equilibrium
{
    private readonly LoadSet loads;
    private readonly double[] displacement;

    public Equilibrium(Assembly assembly, LoadSet loads, RunOptions run)
    {
        this.loads = loads;
        displacement = [.. loads.Nodal];
        assembly.Solve(MatrixView.Column(displacement), run);
    }

    public double Evaluate(LinearForm form) => loads.Evaluate(form, displacement);
}
