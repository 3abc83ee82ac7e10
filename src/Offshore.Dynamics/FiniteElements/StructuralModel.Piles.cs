using System.Collections.Immutable;

namespace Offshore.Dynamics.FiniteElements;

// The soil's springs are all that differs between the models of one structure under different loads.
public abstract partial class StructuralModel
{
    /// <summary>The results for each pile on the springs that this model has, in the structure's order.</summary>
    public ImmutableArray<PileProperties> Piles { get; private set; } = [];

    /// <summary>The load at which the piles' secant springs were taken, in words; null if there are no piles.</summary>
    public string? SpringsTakenAt => Springs?.Load;

    internal PileSprings? Springs => Assembly.Elements.Springs;

    /// <summary>The same model, with the same mesh, on other springs of its piles' soil.</summary>
    internal StructuralModel WithSprings(PileSprings springs, RunOptions run)
    {
        var model = (StructuralModel)MemberwiseClone();
        model.SetSprings(springs, run.Quiet);
        return model;
    }

    /// <summary>The piles' secant springs under steady loads.</summary>
    /// <exception cref="InputException">The soil cannot carry the loads.</exception>
    internal PileSprings SpringsUnder(StaticLoads loads, string description, RunOptions run)
    {
        Equilibrium rest = Equilibrium.OnSoil(Assembly, StaticAnalysis.Gather(this, loads), description, run);
        return new PileSprings(Springs!.Piles, rest.Soil!.Secants, description);
    }

    // The model is first assembled on the curves' first slopes.
    private void TakeSecantSprings(RunOptions run)
    {
        if (Springs is not { } atRest)
            return;
        SecantLoad load = Structure.SecantLoad;
        PileSprings springs = load.Kind switch
        {
            SecantLoadKind.None => atRest,
            SecantLoadKind.Given => SpringsUnder(load.Loads!, "the given secant load", run),
            _ => SpringsUnder(new StaticLoads { Weight = true }, "the structure's weight", run),
        };
        SetSprings(springs, run);
    }

    private void SetSprings(PileSprings springs, RunOptions run)
    {
        Assembly = Assembly.WithSprings(springs, run);
        SoilDashpots.AddTo(Assembly, run);
        Piles = [.. springs.Piles.Zip(springs.Secants, (pile, secants) => new PileProperties(Assembly, pile, secants))];
    }
}
