namespace Offshore.Dynamics.FiniteElements;

/// <summary>Reads one pile's response from a solution that has one phase or many.</summary>
internal sealed class PileReader
{
    private readonly Assembly assembly;
    private readonly EmbeddedPile pile;

    // By node from the head, then by component in the pile's axes, then by phase.
    private readonly double[][][] motions;
    private readonly double[][][] forces;

    /// <param name="assembly">The model that was solved.</param>
    /// <param name="pile">One of its piles.</param>
    /// <param name="valuesOf">Gives each of some quantities' values at each phase.</param>
    public PileReader(Assembly assembly, EmbeddedPile pile, Func<LinearForm[], double[][]> valuesOf)
    {
        this.assembly = assembly;
        this.pile = pile;
        (MeshElement Element, MemberEnd End, int Component)[] places =
        [
            .. from node in pile
                .Elements.Select(element => (Element: element, End: MemberEnd.From))
                .Append((Element: pile.Elements[^1], End: MemberEnd.To))
            from component in Enumerable.Range(0, 6)
            select (node.Element, node.End, component),
        ];
        motions = [.. valuesOf([.. places.Select(at => Motion(at.Element, at.End, at.Component))]).Chunk(6)];
        forces = [.. valuesOf([.. places.Select(at => Force(at.Element, at.End, at.Component))]).Chunk(6)];

        static LinearForm Motion(MeshElement element, MemberEnd end, int component) =>
            EmbeddedPile.LocalMotion(element, end == MemberEnd.From ? component : component + 6);

        LinearForm Force(MeshElement element, MemberEnd end, int component)
        {
            double[] weights = new double[6];
            weights[component] = 1;
            return LinearForms.EndForces(assembly, element.Element, end, weights);
        }
    }

    private IEnumerable<int> Nodes => Enumerable.Range(0, motions.Length);

    private IEnumerable<int> Phases => Enumerable.Range(0, motions[0][0].Length);

    private MemberLine Axes => pile.Site.Member.Whole;

    /// <summary>The pile at the phase of its greatest moment.</summary>
    /// <param name="linear">The secants that it was solved on; null if it was solved on the soil's curves.</param>
    /// <param name="degrees">The wave's phases; null in statics.</param>
    public PileResponse Read(double[]? linear, IReadOnlyList<double>? degrees)
    {
        int phase = Phases.MaxBy(at => Nodes.Max(node => ResultantMoment(node, at)));
        double[] SecantsAt(int at) => linear ?? pile.Secants(MotionInSoil(at));
        double[] secants = SecantsAt(phase);
        Pair direction = Direction(phase);
        (double peak, double distance) = PeakMoment(phase);

        // The pile is pushed the hardest, and pulled the hardest, when its axial force at the soil's surface is.
        double[] atSurface = forces[pile.FirstInSoil][0];
        int[] extremes = [Phases.MinBy(at => atSurface[at]), Phases.MaxBy(at => atSurface[at])];
        double axial = extremes
            .Select(at => AxialLoad(MotionInSoil(at), SecantsAt(at)))
            .MaxBy(load => pile.Capacity?.Utilisation(load) ?? Math.Abs(load));

        return new PileResponse(new PileProperties(assembly, pile, secants))
        {
            PhaseDegrees = degrees?[phase],
            HeadForce = -Global(forces[0], 0, phase),
            HeadMoment = -Global(forces[0], 3, phase),
            HeadDisplacement = Global(motions[0], 0, phase),
            HeadRotation = Global(motions[0], 3, phase),
            AxialLoad = axial,
            PeakMoment = peak,
            PeakMomentDepth = pile.Site.DepthAt(distance),
            Direction = direction.First * Axes.Y + direction.Second * Axes.Z,
            Stations = [.. Nodes.Select(node => Station(node, phase, direction, linear))],
        };
    }

    private double Distance(int node) => node == 0 ? 0 : EmbeddedPile.DistanceOf(pile.Elements[node - 1], 1);

    private Vector3D Global(double[][] local, int first, int phase) =>
        local[first][phase] * Axes.X + local[first + 1][phase] * Axes.Y + local[first + 2][phase] * Axes.Z;

    private double[] MotionInSoil(int phase) =>
        [.. motions.Skip(pile.FirstInSoil).SelectMany(node => node.Select(series => series[phase]))];

    private Pair Deflection(int node, int phase) => new(motions[node][1][phase], motions[node][2][phase]);

    private double ResultantMoment(int node, int phase) => double.Hypot(forces[node][4][phase], forces[node][5][phase]);

    private Pair Direction(int phase)
    {
        Pair furthest = Nodes.Select(node => Deflection(node, phase)).MaxBy(deflection => deflection.Size);
        return furthest.Size > 0 ? 1 / furthest.Size * furthest : new Pair(1, 0);
    }

    private double AxialLoad(double[] motion, double[] secants) =>
        pile
            .Springs.Zip(secants)
            .Where(one => one.First.Kind is SpringKind.Friction or SpringKind.Hold or SpringKind.ToeBearing)
            .Sum(one => one.Second * one.First.Displacement(motion).First);

    // The top of the parabola through the greatest moment at a node and those on each side of it.
    private (double Moment, double Distance) PeakMoment(int phase)
    {
        int node = Nodes.MaxBy(at => ResultantMoment(at, phase));
        double moment = ResultantMoment(node, phase);
        if (node == 0 || node == motions.Length - 1)
            return (moment, Distance(node));
        double above = Distance(node) - Distance(node - 1);
        double below = Distance(node + 1) - Distance(node);
        double rise = (moment - ResultantMoment(node - 1, phase)) / above;
        double fall = (moment - ResultantMoment(node + 1, phase)) / below;
        double curvature = 2 * (rise + fall) / (above + below);
        double slope = (rise * below - fall * above) / (above + below);
        double shift = curvature > 0 ? slope / curvature : 0;
        return (moment + slope * shift / 2, Distance(node) + shift);
    }

    private PileStation Station(int node, int phase, Pair direction, double[]? linear)
    {
        double Along(double y, double z) => direction.First * y + direction.Second * z;
        double[][] force = forces[node];
        Pair deflection = Deflection(node, phase);
        double lateral = Along(deflection.First, deflection.Second);
        return new PileStation
        {
            Distance = Distance(node),
            Depth = pile.Site.DepthAt(Distance(node)),
            Deflection = lateral,
            Settlement = motions[node][0][phase],
            Shear = -Along(force[1][phase], force[2][phase]),
            Moment = Along(force[5][phase], -force[4][phase]),
            ResultantMoment = ResultantMoment(node, phase),
            AxialForce = force[0][phase],
            SoilReaction = lateral * (linear is null ? SecantOfCurve(node, deflection.Size) : Modulus(node, linear)),
        };
    }

    private double SecantOfCurve(int node, double deflection)
    {
        PileSite site = pile.Site;
        double diameter = site.SectionAt(Distance(node)).Diameter;
        return site.Column.Shaft(site.DepthAt(Distance(node)), diameter).Lateral?.Secant(deflection) ?? 0;
    }

    // The stiffness per length of the lateral springs that are nearest to a node, on each side of it.
    private double Modulus(int node, double[] secants)
    {
        int below = node - pile.FirstInSoil;
        IEnumerable<int> Lateral(int element) =>
            element >= 0 && element < pile.Count
                ? pile.SpringsAlong(element).Where(spring => pile.Springs[spring].Kind == SpringKind.Lateral)
                : [];
        if (Distance(node) < pile.Site.Entry - 1e-9)
            return 0;
        return Lateral(below - 1)
            .TakeLast(1)
            .Concat(Lateral(below).Take(1))
            .Select(spring => secants[spring] / pile.Springs[spring].Weight)
            .DefaultIfEmpty()
            .Average();
    }
}
