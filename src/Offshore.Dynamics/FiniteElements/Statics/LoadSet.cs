using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.FiniteElements;

/// <summary>
/// Gathers loads: on the nodes, and apart for each element, since member forces need an element's own.
/// </summary>
internal sealed class LoadSet(Mesh mesh)
{
    private readonly Dictionary<Element, double[]> onElements = [];

    // Each force on a line in the line's own axes, for the internal forces between its ends.
    private readonly List<(int Line, double Fraction, Quadrature Rule, Vector3D Force)> onLines = [];
    private ILookup<int, int>? byLine;

    public double[] Nodal { get; } = new double[mesh.Size];

    public void AddAtJoint(int joint, Vector3D force, Vector3D moment, Vector3D offset = default)
    {
        (int node, Vector3D arm) = mesh.Joints[joint];
        moment += (arm + offset).Cross(force);
        for (int axis = 0; axis < 3; axis++)
        {
            Nodal[6 * node + axis] += force[axis];
            Nodal[6 * node + 3 + axis] += moment[axis];
        }
    }

    /// <summary>A force in global axes at a fraction of a member's length.</summary>
    public void AddOnMember(int member, double fraction, Vector3D force, Quadrature rule = default)
    {
        (Element which, double along) = mesh.Locate(member, fraction);
        var element = new MeshElement(mesh, which);
        Vector3D local = element.Line.ToLocal(force);
        onLines.Add((member, fraction, rule, local));
        byLine = null;
        Span<double> unit = stackalloc double[12];
        Span<double> load = stackalloc double[12];
        for (int axis = 0; axis < 3; axis++)
        {
            element.UnitLoad(axis, along, unit);
            for (int i = 0; i < 12; i++)
                load[i] += local[axis] * unit[i];
        }

        if (!onElements.TryGetValue(which, out double[]? own))
            onElements[which] = own = new double[12];
        for (int i = 0; i < 12; i++)
            own[i] += load[i];
        element.ToNodes(load);
        for (int i = 0; i < 12; i++)
            Nodal[element.Freedom(i)] += load[i];
    }

    /// <summary>
    /// A force per length between two fractions of a member; exact up to a quartic within each element.
    /// </summary>
    public void AddAlongMember(int member, double from, double to, Func<double, Vector3D> intensity)
    {
        int divisions = mesh.Divisions[member];
        for (
            int division = mesh.Locate(member, from).Element.Division;
            division < divisions && division < to * divisions;
            division++
        )
        {
            double start = Math.Max(from, (double)division / divisions);
            double end = Math.Min(to, (division + 1.0) / divisions);
            foreach ((double at, double weight) in Gauss.Rule(4))
            {
                double fraction = double.Lerp(start, end, at);
                AddOnMember(
                    member,
                    fraction,
                    weight * (end - start) * mesh.Frame.Lines[member].Length * intensity(fraction),
                    new Quadrature(start, end, 4)
                );
            }
        }
    }

    /// <summary>A force per length between two fractions of a user's member, over whichever pieces lie there.</summary>
    public void AddAlongMember(PlacedMember member, double from, double to, Func<double, Vector3D> intensity)
    {
        foreach ((int index, double start, double end) in member.Between(from * member.Length, to * member.Length))
        {
            MemberLine line = mesh.Frame.Lines[index];
            AddAlongMember(index, start, end, fraction => intensity(line.FractionOfMember(fraction)));
        }
    }

    /// <summary>The weight of members, what they carry and the point masses, less that of what they displace.</summary>
    /// <param name="attached">What each line carries.</param>
    /// <param name="gravity">m/s².</param>
    /// <param name="isLeftOut">Picks lines that are to have no weight.</param>
    public void AddWeight(AttachedMass[][] attached, double gravity, Func<int, bool>? isLeftOut = null)
    {
        Vector3D down = new(0, 0, -gravity);

        for (int index = 0; index < attached.Length; index++)
        {
            if (isLeftOut?.Invoke(index) == true)
                continue;
            Member member = mesh.Frame.Lines[index].Member;
            AddAlongMember(index, 0, 1, fraction => member.Material.Density * member.SectionAt(fraction).Area * down);
            foreach (AttachedMass stretch in attached[index])
                AddAlongMember(index, stretch.From, stretch.To, fraction =>
                    (stretch.At(fraction).Carried - stretch.At(fraction).Displaced) * down
                );
        }
        foreach (PointMass body in mesh.Frame.Masses)
            AddAtJoint(mesh.Frame.JointIndex(body.Joint), body.Mass * down, default, body.Offset);
    }

    /// <summary>A quantity at rest under these loads, given the displacements that they cause.</summary>
    public double Evaluate(LinearForm form, double[] displacement)
    {
        if (form.Derivative > 0)
            return 0;
        double value = Term.Sum(form.OnDisplacement, displacement) + Term.Sum(form.OnHeldLoad, Nodal);
        if (form.OnElementLoad is var (element, factors) && onElements.TryGetValue(element, out double[]? own))
            value += Spans.Dot(factors, own);
        return form.Cut is { } cut ? value + AtCut(cut) : value;
    }

    private double AtCut(ElementCut cut)
    {
        ILookup<int, int> forces = LazyInitializer.EnsureInitialized(ref byLine, () =>
            Enumerable.Range(0, onLines.Count).ToLookup(index => onLines[index].Line)
        );
        double value = 0;
        foreach (int index in forces[cut.Line])
        {
            (_, double fraction, Quadrature rule, Vector3D force) = onLines[index];
            for (int axis = 0; axis < 3; axis++)
                value += force[axis] * cut.OnForce(axis, fraction, rule);
        }
        return value;
    }
}
