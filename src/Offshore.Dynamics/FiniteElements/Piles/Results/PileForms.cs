namespace Offshore.Dynamics.FiniteElements;

/// <summary>Writes the quantities of a pile as linear forms.</summary>
internal static class PileForms
{
    /// <summary>A pile's displacement or internal force.</summary>
    /// <exception cref="InputException">No pile hangs from the joint, or it is not that long.</exception>
    public static LinearForm Of(Quantity quantity, Assembly assembly)
    {
        IReadOnlyList<PlacedMember> piles = assembly.Mesh.Frame.Piles;
        PlacedMember pile = piles.FirstOrDefault(one => one.Name == quantity.Place)
            ?? throw Require.Unknown("pile at joint", quantity.Place, piles.Select(one => one.Name));
        double distance = quantity.Distance.GetValueOrDefault();
        if (quantity.Kind == QuantityKind.PileDisplacement)
            return Displacement(assembly.Mesh, pile, distance, quantity.Component);
        double[] weights = new double[6];
        weights[quantity.Component] = 1;
        return LinearForms.ForcesAt(assembly, pile, distance, weights);
    }

    /// <summary>A displacement or a rotation in global axes, at a distance from a pile's head.</summary>
    private static LinearForm Displacement(Mesh mesh, PlacedMember pile, double distance, int component)
    {
        (int line, double fraction) = pile.Locate(distance);
        (Element which, double s) = mesh.Locate(line, fraction);
        var element = new MeshElement(mesh, which);
        Vector3D[] axes = [element.Line.X, element.Line.Y, element.Line.Z];
        double[] sum = new double[12];
        double[] row = new double[12];
        for (int axis = 0; axis < 3; axis++)
        {
            if (component < 3)
                element.Beam.Shape(axis, s, row);
            else if (axis == 0)
                Beam.LinearShape(3, s, row);
            else
                element.Beam.SectionRotation(3 - axis, s, row);

            // A slope along z is a negative rotation about y.
            double sign = component >= 3 && axis == 1 ? -1 : 1;
            Numerics.Spans.Add(sum, sign * axes[axis][component % 3], row);
        }
        element.ToNodes(sum);
        var form = new LinearForm();
        form.OnDisplacement.AddRange(sum.Select((factor, i) => new Term(element.Freedom(i), factor)));
        return form;
    }

    /// <summary>
    /// A weighted sum of the internal forces inside an element that is in the soil: straight between those at its
    /// ends, which are a metre apart or less.
    /// </summary>
    public static LinearForm ForcesBetweenEnds(
        Assembly assembly,
        Element element,
        double s,
        ReadOnlySpan<double> weights
    )
    {
        double[] all = weights.ToArray();
        LinearForm form = LinearForms.EndForces(assembly, element, MemberEnd.From, [.. all.Select(w => (1 - s) * w)]);
        LinearForm far = LinearForms.EndForces(assembly, element, MemberEnd.To, [.. all.Select(w => s * w)]);
        form.OnDisplacement.AddRange(far.OnDisplacement);
        form.OnAcceleration.AddRange(far.OnAcceleration);
        Numerics.Spans.Add(form.OnElementLoad!.Value.Factors, 1, far.OnElementLoad!.Value.Factors);
        return form;
    }
}
