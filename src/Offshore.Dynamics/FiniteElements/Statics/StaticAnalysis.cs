namespace Offshore.Dynamics.FiniteElements;

/// <summary>
/// Solves a structure under static loads. The structure is linear, and the soil of any piles is iterated to the loads.
/// </summary>
public static class StaticAnalysis
{
    /// <summary>The structure at rest under steady loads.</summary>
    /// <exception cref="InputException">
    /// A load names an unknown joint or member, the structure is a mechanism, or a pile's soil cannot carry the loads.
    /// </exception>
    /// <exception cref="ConvergenceException">A pile's soil did not settle.</exception>
    public static StaticResponse Solve(StructuralModel model, StaticLoads loads, RunOptions? run = null)
    {
        LoadSet set = Gather(Require.Given(model, "the model"), Require.Given(loads, "the set of loads"));
        var state = Equilibrium.OnSoil(model.Assembly, set, "the static loads", run ?? RunOptions.Default);
        run?.Progress?.Report(1);
        return new StaticResponse(model, loads, state);
    }

    /// <summary>The loads on the model's mesh.</summary>
    internal static LoadSet Gather(StructuralModel model, StaticLoads loads)
    {
        Assembly assembly = model.Assembly;
        var set = new LoadSet(assembly.Mesh);
        AppliedLoads.Add(set, model, loads);
        return set;
    }
}
