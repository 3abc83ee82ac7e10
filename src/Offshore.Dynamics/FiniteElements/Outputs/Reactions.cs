namespace Offshore.Dynamics.FiniteElements;

/// <summary>What one joint's support, foundations and pile put on the structure, as a linear form.</summary>
internal static class Reactions
{
    /// <summary>One component in global axes, with moments about the joint.</summary>
    /// <exception cref="InputException">Nothing holds the joint, or its support shares a load with another.</exception>
    public static LinearForm At(Assembly assembly, string joint, int component)
    {
        Mesh mesh = assembly.Mesh;
        Structure structure = mesh.Frame.Structure;
        Attachment place = mesh.Joints[mesh.Frame.JointIndex(joint)];
        Support? support = structure.Supports.FirstOrDefault(one => one.Joint == joint);
        Foundation[] foundations = [.. structure.Foundations.Where(one => one.Joint == joint)];
        PlacedMember? pile = mesh.Frame.Piles.FirstOrDefault(one => one.Name == joint);
        if (support is null && pile is null && foundations.Length == 0)
            throw new InputException($"joint '{joint}' has no support, foundation or pile, and so no reaction");

        LinearForm form = pile is null ? new LinearForm { IsForce = true } : OfPile(assembly, pile, place, component);
        foreach (Foundation foundation in foundations)
        {
            Subtract(Row(foundation.Stiffness, component), place, form.OnDisplacement);
            if (foundation.Damping is { } dashpots)
                Subtract(Row(dashpots, component), place, form.OnVelocity);
        }
        if (support is not null)
            AddSupport(assembly, support, component, form);
        form.OnVelocity.RemoveAll(term => mesh.Held[term.Freedom]);
        return form;
    }

    private static double[] Row(FoundationMatrix matrix, int component) =>
        matrix.Entries.Slice(6 * component, 6).ToArray();

    // Takes off a row that acts on the joint's own motion.
    private static void Subtract(double[] row, Attachment place, List<Term> terms)
    {
        RigidGroups.MoveLoad(row, place.Arm);
        terms.AddRange(row.Select((factor, i) => new Term(6 * place.Node + i, -factor)));
    }

    // The force in a pile's head is what the pile puts on the joint.
    private static LinearForm OfPile(Assembly assembly, PlacedMember pile, Attachment place, int component)
    {
        Vector3D[] axes = [pile.Whole.X, pile.Whole.Y, pile.Whole.Z];
        double[] weights = new double[6];
        for (int axis = 0; axis < 3; axis++)
            weights[component / 3 * 3 + axis] = axes[axis][component % 3];
        LinearForm form = LinearForms.EndForces(assembly, new Element(pile.FirstLine, 0), MemberEnd.From, weights);

        // The soil's dashpots are gathered at one node, which may be the head's.
        if (assembly.PileDashpots.TryGetValue(pile, out NodeMatrix? dashpots) && dashpots.Node == place.Node)
        {
            double[] aboutJoint = new double[6];
            double[] row = new double[6];
            for (int i = 0; i < 6; i++)
            {
                double[] load = new double[6];
                load[i] = 1;
                RigidGroups.MoveLoad(load, -place.Arm);
                aboutJoint[i] = load[component];
            }
            SmallMatrix.Multiply(dashpots.Entries, aboutJoint, row);
            Subtract(row, place with { Arm = default }, form.OnVelocity);
        }
        return form;
    }

    private static void AddSupport(Assembly assembly, Support support, int component, LinearForm form)
    {
        Mesh mesh = assembly.Mesh;
        int NodeOf(Support one) => mesh.Joints[mesh.Frame.JointIndex(one.Joint)].Node;
        int node = NodeOf(support);
        if (mesh.Frame.Structure.Supports.FirstOrDefault(one => one != support && NodeOf(one) == node) is { } other)
        {
            throw new InputException(
                $"joints '{support.Joint}' and '{other.Joint}' are rigidly linked and both supported, "
                    + "so how they share a load is not known: support one of them only"
            );
        }
        if (!support.Components.Contains((Dof)component))
            return;
        LinearForm taken = assembly.HeldLoads[6 * node + component];
        static Term Opposite(Term term) => term with { Factor = -term.Factor };
        form.OnHeldLoad.AddRange(taken.OnHeldLoad.Select(Opposite));
        form.OnDisplacement.AddRange(taken.OnDisplacement.Select(Opposite));
        form.OnAcceleration.AddRange(taken.OnAcceleration.Select(Opposite));
    }
}
