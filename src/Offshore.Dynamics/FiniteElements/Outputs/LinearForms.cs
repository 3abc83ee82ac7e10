namespace Offshore.Dynamics.FiniteElements;

/// <summary>Writes each kind of quantity as a linear form.</summary>
internal static class LinearForms
{
    /// <summary>
    /// Gives a form for an analysis that adds the waves' own elevation to that of a surface, or has no waves.
    /// </summary>
    public static LinearForm InWaves(Quantity quantity, Assembly assembly) =>
        Require.Given(quantity, "the quantity").Kind == QuantityKind.SurfaceElevation
            ? new LinearForm { SurfaceAt = quantity.Position, IsForce = true }
            : Of(quantity, assembly);

    public static LinearForm Of(Quantity quantity, Assembly assembly)
    {
        if (Require.Given(quantity, "the quantity").Kind == QuantityKind.SurfaceElevation)
            throw new InputException($"this analysis cannot give the {quantity}: leave it out of the outputs");
        if (quantity.Kind == QuantityKind.BaseLoad)
            return assembly.BaseLoads[quantity.Component];
        if (quantity.Kind <= QuantityKind.Acceleration)
            return Motion(assembly.Mesh, quantity.Place, quantity.Component, (int)quantity.Kind);

        if (quantity.Kind == QuantityKind.Reaction)
            return Reactions.At(assembly, quantity.Place, quantity.Component);
        if (quantity.Kind is QuantityKind.PileDisplacement or QuantityKind.PileForce)
            return PileForms.Of(quantity, assembly);

        Frame frame = assembly.Mesh.Frame;
        PlacedMember member = frame.FindMember(quantity.Place);
        (int line, double fraction) = quantity.Distance is { } distance
            ? member.Locate(distance)
            : (member.LineAt(quantity.End), quantity.End == MemberEnd.From ? 0 : 1);
        return ForcesAt(assembly, line, fraction, Weights(quantity, frame.Lines[line].Member, fraction));
    }

    /// <summary>A weighted sum of the six internal forces at a distance along a member or a pile.</summary>
    public static LinearForm ForcesAt(
        Assembly assembly,
        PlacedMember member,
        double distance,
        ReadOnlySpan<double> weights
    )
    {
        (int line, double fraction) = member.Locate(distance);
        return ForcesAt(assembly, line, fraction, weights);
    }

    /// <summary>A weighted sum of the six internal forces at a fraction of a line.</summary>
    public static LinearForm ForcesAt(Assembly assembly, int line, double fraction, ReadOnlySpan<double> weights)
    {
        (Element element, double along) = assembly.Mesh.Locate(line, fraction);
        if (assembly.Mesh.Frame.Lines[line] is { Member.LoadOnly: true, Owner: var owner })
            throw new InputException($"{owner.Description} only takes load, so its internal forces are not known");
        if (assembly.Elements.Springs?.Touch(new MeshElement(assembly.Mesh, element)) == true)
        {
            return along is > 1e-12 and < 1 - 1e-12
                ? PileForms.ForcesBetweenEnds(assembly, element, along, weights)
                : EndForces(assembly, element, along > 0.5 ? MemberEnd.To : MemberEnd.From, weights);
        }
        if (fraction is > 0 and < 1)
            return new ElementCut(assembly.Mesh, element, along, weights.ToArray()).Form(assembly);
        return EndForces(assembly, element, fraction > 0 ? MemberEnd.To : MemberEnd.From, weights);
    }

    public static LinearForm Motion(Mesh mesh, string joint, int component, int derivative = 0)
    {
        Attachment place = mesh.Joints[mesh.Frame.JointIndex(joint)];
        Span<double> row = stackalloc double[6];
        row[component] = 1;
        RigidGroups.MoveLoad(row, place.Arm);
        var form = new LinearForm { Derivative = derivative };
        for (int i = 0; i < 6; i++)
        {
            if (row[i] != 0)
                form.OnDisplacement.Add(new Term(6 * place.Node + i, row[i]));
        }
        return form;
    }

    /// <summary>
    /// A weighted sum of the six internal forces at an element's end: K u + M u'' - F, by virtual work.
    /// </summary>
    public static LinearForm EndForces(Assembly assembly, Element which, MemberEnd end, ReadOnlySpan<double> weights)
    {
        var element = new MeshElement(assembly.Mesh, which);
        Span<double> motion = stackalloc double[12];
        Span<double> row = stackalloc double[12];
        Span<double> matrix = stackalloc double[144];
        for (int component = 0; component < 6; component++)
        {
            element.UnitMotion(end == MemberEnd.From ? component : component + 6, row);
            for (int i = 0; i < 12; i++)
                motion[i] += (end == MemberEnd.From ? -1 : 1) * weights[component] * row[i];
        }

        var form = new LinearForm
        {
            IsForce = true,
            OnElementLoad = (which, [.. motion.ToArray().Select(value => -value)]),
        };
        assembly.Elements.Stiffness(element, matrix);
        AddTerms(element, matrix, motion, form.OnDisplacement);
        assembly.Elements.Mass(element, matrix);
        AddTerms(element, matrix, motion, form.OnAcceleration);
        return form;
    }

    /// <summary>Adds the coefficients on the nodes of <paramref name="motion"/>ᵀ <paramref name="matrix"/>.</summary>
    public static void AddTerms(
        in MeshElement element,
        ReadOnlySpan<double> matrix,
        ReadOnlySpan<double> motion,
        List<Term> terms
    )
    {
        Span<double> row = stackalloc double[12];
        SmallMatrix.Multiply(matrix, motion, row);
        element.ToNodes(row);
        for (int i = 0; i < 12; i++)
            terms.Add(new Term(element.Freedom(i), row[i]));
    }

    private static double[] Weights(Quantity quantity, Member member, double fraction)
    {
        if (quantity.Kind == QuantityKind.MemberForce)
            return [.. Enumerable.Range(0, 6).Select(component => component == quantity.Component ? 1.0 : 0)];

        return quantity.Kind == QuantityKind.NormalStress
            ? SectionStresses.Normal(member, fraction, quantity.AngleDegrees)
            : SectionStresses.Shear(member, fraction, quantity.AngleDegrees);
    }
}
