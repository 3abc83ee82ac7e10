namespace Offshore.Dynamics.FiniteElements;

/// <summary>A cut across one of a frame's lines, at a fraction of its length from its start.</summary>
internal readonly record struct MemberSection(int Line, double Fraction)
{
    // A cut this near to a node, in element lengths, is at the node.
    private const double AtNode = 1e-9;

    /// <summary>The axial force or one of the two bending moments at the cut, in the line's own axes.</summary>
    /// <remarks>
    /// Within an element a moment follows Hermite's cubic through the moments and shear forces at the element's ends,
    /// which is exact for a load that varies linearly along it. The axial force is linear between its end values.
    /// </remarks>
    public LinearForm Force(ForceComponent component, Assembly assembly)
    {
        (Element element, double s) = assembly.Mesh.Locate(Line, Fraction);
        double[] atStart = new double[6];
        double[] atEnd = new double[6];
        if (s < AtNode || s > 1 - AtNode)
        {
            atStart[(int)component] = 1;
            return LinearForms.EndForces(assembly, element, s < AtNode ? MemberEnd.From : MemberEnd.To, atStart);
        }

        double far = component == ForceComponent.Axial ? s : s * s * (3 - 2 * s);
        atStart[(int)component] = 1 - far;
        atEnd[(int)component] = far;
        if (component != ForceComponent.Axial)
        {
            // Equilibrium of a slice: dMy/dx = Vz and dMz/dx = -Vy.
            double length = new MeshElement(assembly.Mesh, element).Beam.Length;
            int shear = (int)(component == ForceComponent.MomentY ? ForceComponent.ShearZ : ForceComponent.ShearY);
            double arm = component == ForceComponent.MomentY ? length : -length;
            atStart[shear] = arm * s * (1 - s) * (1 - s);
            atEnd[shear] = -arm * s * s * (1 - s);
        }
        return Sum(
            LinearForms.EndForces(assembly, element, MemberEnd.From, atStart),
            LinearForms.EndForces(assembly, element, MemberEnd.To, atEnd)
        );
    }

    // Two forms on one element list the same freedoms in the same order.
    private static LinearForm Sum(LinearForm first, LinearForm second)
    {
        static IEnumerable<Term> Added(List<Term> one, List<Term> other) =>
            one.Zip(other, (a, b) => a with { Factor = a.Factor + b.Factor });

        (Element element, double[] factors) = first.OnElementLoad!.Value;
        var sum = new LinearForm
        {
            IsForce = true,
            OnElementLoad = (element, [.. factors.Zip(second.OnElementLoad!.Value.Factors, (a, b) => a + b)]),
        };
        sum.OnDisplacement.AddRange(Added(first.OnDisplacement, second.OnDisplacement));
        sum.OnVelocity.AddRange(Added(first.OnVelocity, second.OnVelocity));
        sum.OnAcceleration.AddRange(Added(first.OnAcceleration, second.OnAcceleration));
        return sum;
    }
}
