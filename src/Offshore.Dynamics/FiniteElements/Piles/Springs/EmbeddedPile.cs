using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Soils;

namespace Offshore.Dynamics.FiniteElements;

/// <summary>
/// A meshed pile and the soil's springs on it. Its "motion" is that of the nodes of its elements in the soil, from the
/// top down, six degrees of freedom to a node in the pile's own axes.
/// </summary>
internal sealed class EmbeddedPile
{
    // A pile that has no axial data is held by a spring this many times as stiff as its own steel.
    private const double HoldRatio = 1e5;

    private readonly List<SoilSpring> springs = [];
    private readonly int[] firstSpring;

    public EmbeddedPile(PileSite site, Mesh mesh)
    {
        Site = site;
        Elements =
        [
            .. from line in site.Member.Lines
            from division in Enumerable.Range(0, mesh.Divisions[line])
            select new MeshElement(mesh, new Element(line, division)),
        ];
        FirstInSoil = Array.FindIndex(Elements, element => DistanceOf(element, 1) > site.Entry + 1e-9);

        var capacity = new CapacitySum(site);
        firstSpring = new int[Count + 1];
        for (int index = 0; index < Count; index++)
        {
            AddAlong(index, capacity);
            firstSpring[index + 1] = springs.Count;
        }
        Capacity = capacity.Total();
        LacksFriction = capacity.LacksFriction;
        AddToe(capacity.BearingCurve());
        AddHolds();
    }

    public PileSite Site { get; }

    /// <summary>All of its elements, from the head down.</summary>
    public MeshElement[] Elements { get; }

    /// <summary>The index in <see cref="Elements"/> of the first that the soil touches.</summary>
    public int FirstInSoil { get; }

    /// <summary>How many elements the soil touches.</summary>
    public int Count => Elements.Length - FirstInSoil;

    /// <summary>The length of a vector of its motion.</summary>
    public int Size => 6 * (Count + 1);

    public IReadOnlyList<SoilSpring> Springs => springs;

    /// <summary>Null if the soil has no axial data.</summary>
    public AxialCapacity? Capacity { get; }

    /// <summary>Whether any of the soil along it has no t-z curve.</summary>
    public bool LacksFriction { get; }

    public string Description => Site.Member.Description;

    /// <summary>The distance from the pile's head to the fraction s of one of its elements, m.</summary>
    public static double DistanceOf(in MeshElement element, double s) =>
        element.Line.Distance + element.Line.Length * double.Lerp(element.From, element.To, s);

    public ref readonly MeshElement InSoil(int index) => ref Elements[FirstInSoil + index];

    /// <summary>
    /// The index among its elements in the soil of one of the mesh's; negative for one above the soil.
    /// </summary>
    public int IndexInSoil(Element element)
    {
        int first = 0;
        while (Elements[first].Element.Member != element.Member)
            first++;
        return first + element.Division - FirstInSoil;
    }

    /// <summary>The springs that act along one of its elements in the soil.</summary>
    public IEnumerable<int> SpringsAlong(int index) =>
        Enumerable
            .Range(firstSpring[index], firstSpring[index + 1] - firstSpring[index])
            .Concat(Enumerable.Range(firstSpring[^1], springs.Count - firstSpring[^1]))
            .Where(spring => springs[spring].Element == index && !springs[spring].IsAtToe);

    /// <summary>One entry of its motion, as a sum over the mesh's degrees of freedom.</summary>
    public LinearForm MotionForm(int entry)
    {
        int index = Math.Min(entry / 6, Count - 1);
        return LocalMotion(InSoil(index), entry - 6 * index);
    }

    /// <summary>
    /// One of an element's twelve degrees of freedom in the pile's axes, as a sum over the mesh's degrees of freedom.
    /// </summary>
    public static LinearForm LocalMotion(in MeshElement element, int freedom)
    {
        Span<double> row = stackalloc double[12];
        row[freedom] = 1;
        element.ToNodes(row);
        var form = new LinearForm();
        for (int i = 0; i < 12; i++)
        {
            if (row[i] != 0)
                form.OnDisplacement.Add(new Term(element.Freedom(i), row[i]));
        }
        return form;
    }

    /// <summary>Its motion, from the displacements of the whole mesh.</summary>
    public double[] Motion(double[] displacement)
    {
        double[] motion = new double[Size];
        MemberLine axes = Site.Member.Whole;
        for (int node = 0; node <= Count; node++)
        {
            Attachment place = node < Count ? InSoil(node).A : InSoil(node - 1).B;
            ReadOnlySpan<double> own = displacement.AsSpan(6 * place.Node, 6);
            var rotation = new Vector3D(own[3], own[4], own[5]);
            Vector3D translation = axes.ToLocal(new Vector3D(own[0], own[1], own[2]) + rotation.Cross(place.Arm));
            rotation = axes.ToLocal(rotation);
            for (int axis = 0; axis < 3; axis++)
            {
                motion[6 * node + axis] = translation[axis];
                motion[6 * node + 3 + axis] = rotation[axis];
            }
        }
        return motion;
    }

    /// <summary>Each spring's secant stiffness under a steady motion.</summary>
    public double[] Secants(double[] motion)
    {
        double[] sizes = new double[springs.Count];
        double contact = 1;
        for (int index = 0; index < sizes.Length; index++)
        {
            Pair displacement = springs[index].Displacement(motion);
            sizes[index] = displacement.Size;
            if (springs[index].Kind == SpringKind.ToeBearing && displacement.First < 0)
                contact = 0;
        }
        return Secants(sizes, contact);
    }

    /// <summary>Each spring's secant stiffness.</summary>
    /// <param name="sizes">The size of each spring's displacement.</param>
    /// <param name="contact">The share of the toe's bearing that acts, from 0 in uplift to 1.</param>
    public double[] Secants(double[] sizes, double contact)
    {
        double[] secants = new double[springs.Count];
        for (int index = 0; index < secants.Length; index++)
        {
            SoilSpring spring = springs[index];
            secants[index] = spring.Weight * spring.Curve.Secant(sizes[index]);
            if (spring.Follows is { } lateral)
                secants[index] *= springs[lateral].Curve.At(sizes[lateral]);
            else if (spring.Kind == SpringKind.ToeBearing)
                secants[index] *= contact;
        }
        return secants;
    }

    private static double[] Unit(int freedom, double factor = 1)
    {
        double[] row = new double[12];
        row[freedom] = factor;
        return row;
    }

    // Gauss's rule on each stretch between the soil's breaks, so that a layer's edge need not be at a node.
    private void AddAlong(int index, CapacitySum capacity)
    {
        MeshElement element = InSoil(index);
        MemberLine line = element.Line;
        IEnumerable<double> heights = Site.Column.Breaks.Select(depth => Site.SeaBed - depth);
        foreach ((double from, double to) in line.Cut(element.From, element.To, heights))
        {
            if (to - from < 1e-9 * (element.To - element.From))
                continue;
            foreach ((double at, double weight) in Gauss.Rule(3))
            {
                double fraction = double.Lerp(from, to, at);
                double depth = Site.SeaBed - line.HeightAt(fraction);
                if (depth <= Site.Column.Surface)
                    continue;
                SectionProperties section = line.Member.SectionAt(fraction);
                ShaftCurves curves = Site.Column.Shaft(depth, section.Diameter);
                double s = (fraction - element.From) / (element.To - element.From);
                double length = weight * (to - from) * line.Length;
                AddPoint(index, s, length, section.Diameter, curves);
                capacity.Add(curves.Friction, section, length);
            }
        }
    }

    private void AddPoint(int index, double s, double length, double diameter, ShaftCurves curves)
    {
        Beam beam = InSoil(index).Beam;
        if (curves.Lateral is { } lateral)
        {
            var spring = new SoilSpring(SpringKind.Lateral, index, lateral, length, new double[12], new double[12]);
            beam.Shape(1, s, spring.First);
            beam.Shape(2, s, spring.Second);
            springs.Add(spring);
        }
        if (curves.Moment is { } moment && (curves.Lateral is not null || !moment.FollowsLoad))
        {
            var spring = new SoilSpring(SpringKind.Moment, index, moment.Curve, length, new double[12], new double[12])
            {
                Follows = moment.FollowsLoad ? springs.Count - 1 : null,
            };
            beam.SectionRotation(1, s, spring.First);
            beam.SectionRotation(2, s, spring.Second);
            springs.Add(spring);
        }
        if (curves.Friction is { Peak: > 0 } friction)
        {
            double wall = Math.PI * diameter * length;
            var spring = new SoilSpring(SpringKind.Friction, index, friction, wall, new double[12], new double[12]);
            Beam.LinearShape(0, s, spring.First);
            spring.Second[3] = (1 - s) * diameter / 2;
            spring.Second[9] = s * diameter / 2;
            springs.Add(spring);
        }
    }

    private void AddToe(ReactionCurve? bearing)
    {
        int last = Count - 1;
        double diameter = Site.SectionAt(Site.Member.Length).Diameter;
        if (Site.Column.ToeShear(diameter) is { } shear)
            springs.Add(new SoilSpring(SpringKind.ToeShear, last, shear, 1, Unit(7), Unit(8)));
        if (Site.Column.ToeMoment(diameter) is { } moment)
            springs.Add(new SoilSpring(SpringKind.ToeMoment, last, moment, 1, Unit(10), Unit(11)));
        if (bearing is not null)
            springs.Add(new SoilSpring(SpringKind.ToeBearing, last, bearing, 1, Unit(6), new double[12]));
    }

    // Without friction nothing resists twist; and without any axial data, nothing resists settlement.
    private void AddHolds()
    {
        if (springs.Exists(spring => spring.Kind == SpringKind.Friction))
            return;
        const double Unlimited = 1e6;
        double steel = Site.Pile.Material.YoungsModulus * Site.SectionAt(Site.Entry).Area / Site.Member.Length;
        var stiff = new PolylineCurve([Unlimited], [Unlimited * HoldRatio * steel]);
        double[] settlement = Unit(0, Capacity is null ? 1 : 0);
        springs.Add(new SoilSpring(SpringKind.Hold, 0, stiff, 1, settlement, Unit(3, Site.Diameter / 2)));
    }
}
