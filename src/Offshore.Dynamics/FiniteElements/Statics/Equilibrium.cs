using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.FiniteElements;

/// <summary>The displacements that balance one set of loads.</summary>
internal sealed class Equilibrium
{
    private readonly LoadSet loads;
    private readonly double[] displacement;
    private readonly SoilCorrection? correction;

    /// <summary>Solves the model as it is assembled, on its linear springs.</summary>
    public Equilibrium(Assembly assembly, LoadSet loads, RunOptions run)
        : this(assembly, loads, null, run) { }

    private Equilibrium(Assembly assembly, LoadSet loads, SoilCorrection? correction, RunOptions run)
    {
        this.loads = loads;
        this.correction = correction;
        displacement = [.. loads.Nodal];
        correction?.AddTo(MatrixView.Column(displacement));
        assembly.Solve(MatrixView.Column(displacement), run);
    }

    /// <summary>The piles at rest on the soil's curves; null if there are none, or the solution is linear.</summary>
    public SoilState? Soil { get; private init; }

    /// <summary>Solves the model with the soil of its piles iterated to the loads.</summary>
    /// <param name="assembly">The model. The result does not depend on which springs it was assembled with.</param>
    /// <param name="loads">The loads.</param>
    /// <param name="description">The loads in words, for an error.</param>
    /// <param name="run">Threads and cancellation.</param>
    /// <exception cref="InputException">The soil cannot carry the loads.</exception>
    public static Equilibrium OnSoil(Assembly assembly, LoadSet loads, string description, RunOptions run)
    {
        var linear = new Equilibrium(assembly, loads, run);
        if (assembly.Elements.Springs is null)
            return linear;
        PileGroup group = assembly.PileGroup(run);
        SoilState soil = SoilEquilibrium.Solve(group, linear.PileMotion(group), null, description, run);
        var correction = new SoilCorrection(assembly, group, soil, steady: null);
        return new Equilibrium(assembly, loads, correction, run) { Soil = soil };
    }

    public double Evaluate(LinearForm form) => loads.Evaluate(form, displacement) + (correction?.Evaluate(form) ?? 0);

    public double[][] PileMotion(PileGroup group) => Array.ConvertAll(group.Piles, pile => pile.Motion(displacement));
}
