namespace Offshore.Dynamics.FiniteElements;

/// <summary>Linear statics.</summary>
public static class StaticAnalysis
{
    /// <summary>The structure at rest under steady loads.</summary>
    /// <exception cref="InputException">A load names an unknown joint or member, or the structure is a mechanism.</exception>
    public static StaticResponse Solve(StructuralModel model, StaticLoads loads, RunOptions? run = null)
    {
        Assembly assembly = Require.Given(model, "the model").Assembly;
        var set = new LoadSet(assembly.Mesh);
        foreach (JointLoad load in Require.Given(loads, "the set of loads").Joints)
            set.AddAtJoint(model.Frame.JointIndex(load.Joint, "a load"), load.Force, load.Moment);
        foreach (MemberLoad load in loads.Members)
            set.AddAlongMember(model.Frame.FindMember(load.Member, "a load"), 0, 1, s =>
                (1 - s) * load.AtFrom + s * load.AtTo
            );
        foreach (PiecewiseLoad load in loads.Piecewise)
            load.AddTo(set, model.Frame.FindMember(load.Member, "a load"));
        if (loads.Weight)
            set.AddWeight(assembly.Elements.Attached, model.Gravity);
        var state = new Equilibrium(assembly, set, run ?? RunOptions.Default);
        run?.Progress?.Report(1);
        return new StaticResponse(model, loads, state);
    }
}
