namespace Offshore.Dynamics.FiniteElements;

/// <summary>Statics. The structure is linear, and the soil of any piles is iterated to the loads.</summary>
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
        foreach (JointLoad load in loads.Joints)
            set.AddAtJoint(model.Frame.JointIndex(load.Joint, "a load"), load.Force, load.Moment);
        foreach (MemberLoad load in loads.Members)
            set.AddAlongMember(model.Frame.FindMember(load.Member, "a load"), 0, 1, s =>
                (1 - s) * load.AtFrom + s * load.AtTo
            );
        foreach (PiecewiseLoad load in loads.Piecewise)
            load.AddTo(set, model.Frame.FindMember(load.Member, "a load"));
        if (loads.Weight)
            set.AddWeight(assembly.Elements.Attached, model.Gravity);
        return set;
    }
}
