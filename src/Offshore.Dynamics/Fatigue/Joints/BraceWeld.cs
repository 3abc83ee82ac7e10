using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Fatigue;

/// <summary>The weld of a brace to its chord.</summary>
internal sealed partial class BraceWeld : IWeld
{
    private readonly JointLayout layout;
    private readonly FatigueOptions options;
    private readonly ConnectionOverride? given;
    private readonly BracePartners partners;
    private readonly WeldRules rules;
    private readonly BraceFactors factors;
    private readonly TubeEnd listed;

    public BraceWeld(JointLayout layout, TubeEnd end, ChordRun chord, FatigueOptions options, ConnectionOverride? given)
    {
        this.layout = layout;
        this.options = options;
        this.given = given;
        Seat = new BraceSeat(layout, end, chord, given?.ChordSection);
        listed = ListedEnd(Seat.Stubs);
        Place = WeldPlace.Of(layout.Frame, new TubePlace(listed, 0));
        partners = new BracePartners(layout, Seat, given?.Gap);
        if (partners.Beside.Length == 0 && given?.Gap is not null)
            throw new InputException($"{Place} is given a gap, but no brace lies beside it there");
        if (partners.Beside.Length == 0 && given?.Class is ConnectionClass.K or ConnectionClass.KT)
            throw new InputException($"{Place} is classed {given.Class}, but no brace lies beside it there");
        rules = new WeldRules(options, given, Seat.WeldHeights);
        factors = new BraceFactors(Seat, partners, layout.LengthOf(chord), given?.Gap is not null, options, rules);
    }

    public BraceSeat Seat { get; }

    public WeldPlace Place { get; }

    public TubeEnd End => Seat.Brace;

    private ConnectionClass Class => given?.Class ?? partners.Class;

    // A class that the user gives states the load path too.
    private LoadPath Path => given?.Class is null ? options.LoadPath : LoadPath.Balanced;

    private JointFactors Own =>
        Path switch
        {
            LoadPath.Influence => factors.Alone(),
            LoadPath.Worst => factors.Worst(),
            _ => factors.Balanced(Class),
        };

    private Influence[] Influences => Path == LoadPath.Influence ? [.. factors.Influences()] : [];

    // A quarter turn on from the crown toe, about the x axis of the member that the weld is listed under.
    private Vector3D Saddle => listed.Line.X.Cross(Seat.Crown);

    /// <summary>
    /// Of a brace's end and its stubs, the one that names its weld: the innermost end of a member that is a tube.
    /// </summary>
    public static TubeEnd ListedEnd(IEnumerable<TubeEnd> stubs) =>
        stubs.Where(end => end.IsMemberEnd).Reverse().OrderBy(end => end.Tube is null).FirstOrDefault()
        ?? stubs.First();

    public Connection ToConnection(string site, IEnumerable<(string Member, MemberEnd End)> absorbed)
    {
        JointFactors own = Own;
        Influence[] influences = Influences;
        TubeStresses stresses = StressesOf(Seat, Seat.Crown);
        WeldToe Toe(WeldSide side, StressConcentration? theirs, Func<JointFactors, Factors> ofSide, double thickness)
        {
            StressConcentration used = theirs ?? ofSide(own).ToConcentration();
            Influence[] carried = theirs is null ? influences : [];
            double largest = carried
                .Select(one => ofSide(one.Balanced).ToConcentration().Largest)
                .Append(used.Largest)
                .Max();
            SnCurve curve = side == WeldSide.Root ? rules.RootCurve(End.Line.Member) : rules.BraceCurve(largest);
            return new WeldToe(side, used, curve, thickness)
            {
                Stresses = stresses,
                Carried =
                [
                    .. from one in carried
                    let other = one.Partner.Seat
                    select new CarriedStress(NameOf(other), StressesOf(other, other.Crown), ofSide(one.Factors)),
                ],
                ChordStresses = side == WeldSide.Chord && theirs is null ? [.. ChordStresses()] : [],
            };
        }

        double wall = factors.SectionOf(Seat).Thickness;
        List<WeldToe> toes =
        [
            Toe(WeldSide.Member, given?.MemberSide, both => both.Brace, wall),
            Toe(WeldSide.Chord, given?.ChordSide, both => both.Chord, factors.ChordSection.Thickness),
        ];
        if (rules.HasRoot)
            toes.Add(Toe(WeldSide.Root, given?.MemberSide, both => both.Brace, wall));
        double crown = double.RadiansToDegrees(
            Math.Atan2(Seat.Crown.Dot(listed.Line.Z), Seat.Crown.Dot(listed.Line.Y))
        );
        bool usesFormulas = given?.MemberSide is null || given.ChordSide is null;
        return new Connection(Place, Class, crown, [.. toes], rules.DesignFatigueFactor)
        {
            Geometry = new BraceGeometry(Seat.ChordName, factors.Proportions, partners.Zeta),
            Partners = usesFormulas ? [.. influences.Select(one => NameOf(one.Partner.Seat))] : [],
            Flags = [.. usesFormulas ? OutOfRange() : [], .. EndFlags.Of(layout, Seat.Stubs).Where(Applies)],
            Site = site,
            Absorbed = [.. absorbed],
            Heights = Seat.WeldHeights,
        };
    }

    private static string NameOf(BraceSeat seat) => ListedEnd(seat.Stubs).Name;

    private bool Applies(WeldFlag flag) => flag.Code != WeldFlag.PassesThrough || given?.Chord is null;

    private IEnumerable<WeldFlag> OutOfRange() =>
        BraceFlags
            .OfProportions(factors.Proportions, Class is ConnectionClass.K or ConnectionClass.KT ? partners.Zeta : null)
            .Concat(BraceFlags.OfLayout(layout, Seat, partners, given));

    // The forces are those at the work point or at the face; the section is always the one that is welded.
    private TubeStresses StressesOf(BraceSeat seat, Vector3D crown)
    {
        TubePlace place =
            options.BraceStressAt == BraceStressPlace.ChordFace ? seat.Face : new TubePlace(seat.Stubs[^1], 0);
        return TubeStresses.Of(place, factors.SectionOf(seat).Properties(0), crown, Saddle);
    }

    // The chord's stress is taken just outside the joint, beyond all the nodes that the model has within it.
    private IEnumerable<ChordStress> ChordStresses()
    {
        TubeRun run = Seat.Chord.Run;
        TubeEnd[] ends = BracePartners.EndsWithinJoint(layout, Seat.Chord);
        foreach (TubeEnd arm in Seat.Chord.Ends)
        {
            int sense = run.SenseOf(arm);
            TubeEnd outer = ends.Where(end => run.SenseOf(end) == sense).MaxBy(end => sense * run.StationOf(end))!;
            var stresses = TubeStresses.Of(
                new TubePlace(outer, 0),
                outer.PropertiesWith(factors.ChordSection),
                Seat.Radial,
                Saddle
            );
            yield return new ChordStress(outer.Name, arm.Outward.Dot(Seat.Crown) > 0, stresses.AtCrown);
        }
    }
}
