namespace Offshore.Dynamics.FiniteElements;

/// <summary>Puts steady loads, and the load cases that they name, on a model's mesh.</summary>
internal static class AppliedLoads
{
    /// <summary>Adds the loads to a set.</summary>
    /// <exception cref="InputException">
    /// A load names an unknown joint, member or load case, or lies off its member.
    /// </exception>
    public static void Add(LoadSet set, StructuralModel model, StaticLoads loads)
    {
        Frame frame = model.Frame;
        List<(LoadCase Case, double Factor)> cases = frame.LoadCases.Resolve(loads.Cases);
        AddOwn(set, frame, loads, 1, "a load");
        foreach ((LoadCase one, double factor) in cases)
            AddOwn(set, frame, one.Loads, factor, $"load case '{one.Name}'");

        double weight = (loads.Weight ? 1 : 0) + cases.Where(one => one.Case.Loads.Weight).Sum(one => one.Factor);
        if (weight == 0)
            return;
        set.AddWeight(model.Assembly.Elements.Attached, weight * model.Gravity);

        // A load case that is applied here, and has also become mass, must not weigh twice.
        foreach ((LoadCase one, _) in cases)
            frame.LoadCaseMasses.GetValueOrDefault(one.Name)?.AddWeight(set, -weight * model.Gravity);
    }

    /// <summary>The loads themselves, and those of each load case that they reach.</summary>
    public static IEnumerable<StaticLoads> Reached(Frame frame, StaticLoads loads) =>
        frame.LoadCases.Resolve(loads.Cases).Select(one => one.Case.Loads).Prepend(loads);

    private static void AddOwn(LoadSet set, Frame frame, StaticLoads loads, double factor, string place)
    {
        foreach (JointLoad load in loads.Joints)
            set.AddAtJoint(frame.JointIndex(load.Joint, place), factor * load.Force, factor * load.Moment);
        foreach (MemberLoad load in loads.Members)
        {
            PlacedMember member = frame.FindMember(load.Member, place);
            (double start, double end) = member.Stretch(load.Distance, load.Length);
            double from = start / member.Length;
            double to = end / member.Length;
            set.AddAlongMember(member, from, to, s =>
                factor / (to - from) * ((to - s) * load.AtFrom + (s - from) * load.AtTo)
            );
        }
        foreach (PiecewiseLoad load in loads.Piecewise)
            load.AddTo(set, frame.FindLabelled(load.Member, place), factor);
        foreach (MemberPointLoad load in loads.MemberPoints)
        {
            (int line, double fraction) = frame.FindMember(load.Member, place).Locate(load.Distance);
            set.AddOnMember(line, fraction, factor * load.Force);
        }
    }
}
