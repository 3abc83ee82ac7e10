using System.Collections.Immutable;
using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Fatigue;

/// <summary>The class of a weld, which decides its stress concentration factors.</summary>
public enum ConnectionClass
{
    /// <summary>A lone brace of a T or Y joint.</summary>
    Y,

    /// <summary>A brace with another on the far side of the chord.</summary>
    X,

    /// <summary>One of two braces side by side.</summary>
    K,

    /// <summary>One of three or more braces side by side.</summary>
    KT,

    /// <summary>A chord, under its own stress, where braces are welded to it.</summary>
    Chord,

    /// <summary>A butt weld around a tube.</summary>
    GirthWeld,
}

/// <summary>A side of a weld.</summary>
public enum WeldSide
{
    /// <summary>
    /// The hot spot is in the member's own wall: the brace side of a tubular joint, and the only side of any other.
    /// </summary>
    Member,

    /// <summary>The hot spot is in the wall of the chord that a brace is welded to.</summary>
    Chord,

    /// <summary>The hot spot is at the root of a weld that is made from one side, inside the member.</summary>
    Root,
}

/// <summary>A weld as it is assessed, at a member's end or along it: its class, and its factors and curves.</summary>
public sealed class Connection
{
    // Eight points could miss the peak of a plain tube's bending stress by 8 %; these miss it by under 1 %.
    private const int AroundBrace = 8;
    private const int AroundGirth = 24;

    private static readonly ImmutableArray<double> BraceAngles = Around(AroundBrace);
    private static readonly ImmutableArray<double> GirthAngles = Around(AroundGirth);

    internal Connection(
        WeldPlace place,
        ConnectionClass kind,
        double crownDegrees,
        ImmutableArray<WeldToe> toes,
        double designFatigueFactor
    )
    {
        Place = place;
        Class = kind;
        Toes = toes;
        DesignFatigueFactor = designFatigueFactor;
        CrownDegrees = crownDegrees;
    }

    /// <summary>The name of the joint at <see cref="End"/>.</summary>
    public string Joint => Place.Joint;

    /// <summary>The member's name. A pile is named by its head, as in "pile 'foot'".</summary>
    public string Member => Place.Member;

    /// <summary>The member's end that the weld is at, or nearer to.</summary>
    public MemberEnd End => Place.End;

    /// <summary>
    /// The weld's distance along the member or down the pile, in m; null for a weld at a member's end.
    /// </summary>
    public double? Distance => Place.Distance;

    /// <summary>The class, from the geometry unless it was overridden.</summary>
    public ConnectionClass Class { get; }

    /// <summary>The chord and the joint's proportions; null unless the member is a brace.</summary>
    public BraceGeometry? Geometry { get; internal init; }

    /// <summary>
    /// The member's side of the weld; then, for a brace, the chord's; then the root, if it is assessed.
    /// </summary>
    public ImmutableArray<WeldToe> Toes { get; }

    /// <summary>The other braces whose loads add to the stress at this weld, by the influence functions.</summary>
    public ImmutableArray<string> Partners { get; internal init; } = [];

    /// <summary>
    /// The angle that hot spots are counted from, in degrees from the member's y axis toward its z axis: a brace's
    /// crown toe, and otherwise zero.
    /// </summary>
    public double CrownDegrees { get; }

    /// <summary>The design fatigue factor, by which the weld's life is divided.</summary>
    public double DesignFatigueFactor { get; }

    /// <summary>
    /// Each way in which it is outside what the formulas cover, the gravest first; empty if it is within.
    /// </summary>
    public ImmutableArray<string> OutOfRange => [.. Flags.Select(flag => flag.Text)];

    /// <summary>The effect that the gravest of <see cref="OutOfRange"/> can have on the fatigue life.</summary>
    public FlagGrade Grade => Flags.IsEmpty ? FlagGrade.None : Flags[0].Grade;

    internal ImmutableArray<WeldFlag> Flags
    {
        get;
        init => field = [.. value.OrderByDescending(flag => flag.Grade)];
    } = [];

    internal WeldPlace Place { get; }

    /// <summary>
    /// The welds of one welded joint share this name, though they may be at several of the model's joints.
    /// </summary>
    internal string Site
    {
        get => field ?? Joint;
        init;
    }

    /// <summary>The ends of stubs and slivers that are this same weld.</summary>
    internal ImmutableArray<(string Member, MemberEnd End)> Absorbed { get; init; } = [];

    /// <summary>
    /// Whether it is only a place along a member where a weld may lie, and so is listed only if it governs.
    /// </summary>
    internal bool IsStation { get; init; }

    /// <summary>The heights that the weld spans, m.</summary>
    internal (double Bottom, double Top) Heights { get; init; }

    /// <summary>Where each toe's hot spots are, in degrees from the crown.</summary>
    internal ImmutableArray<double> HotSpotDegrees
    {
        get =>
            !field.IsDefault ? field
            : Geometry is null ? GirthAngles
            : BraceAngles;
        init;
    }

    internal int HotSpotCount => Toes.Length * HotSpotDegrees.Length;

    internal Vector3D Position => Place.Position;

    /// <summary>The member, the joint and the class.</summary>
    public override string ToString() => $"{Place} ({Class})";

    /// <summary>Whether it is the weld at a member's end.</summary>
    internal bool IsAt(string member, MemberEnd end) =>
        (Distance is null && Member == member && End == end) || Absorbed.Contains((member, end));

    /// <summary>The stress at each hot spot, toe by toe.</summary>
    internal IEnumerable<HotSpotStress> HotSpotStresses() =>
        Toes.SelectMany(_ => HotSpotDegrees, (toe, angle) => toe.At(angle, Member));

    private static ImmutableArray<double> Around(int count) =>
        [.. Enumerable.Range(0, count).Select(i => i * 360.0 / count)];
}

/// <summary>A brace of diameter d and wall t, on a chord of diameter D, wall T and length L.</summary>
public sealed class BraceGeometry
{
    internal BraceGeometry(string chord, Efthymiou brace, double? zeta)
        : this(chord, brace.Beta, brace.Gamma, brace.Tau, brace.Alpha, double.RadiansToDegrees(brace.Theta), zeta) { }

    internal BraceGeometry(
        string chord,
        double beta,
        double gamma,
        double tau,
        double alpha,
        double angleDegrees,
        double? zeta
    )
    {
        Chord = chord;
        Beta = beta;
        Gamma = gamma;
        Tau = tau;
        Alpha = alpha;
        AngleDegrees = angleDegrees;
        Zeta = zeta;
    }

    /// <summary>The name of the member taken as the chord.</summary>
    public string Chord { get; }

    /// <summary>The ratio β = d / D of the brace's diameter to the chord's.</summary>
    public double Beta { get; }

    /// <summary>The ratio γ = D / 2T of the chord's radius to its wall thickness.</summary>
    public double Gamma { get; }

    /// <summary>The ratio τ = t / T of the brace's wall thickness to the chord's.</summary>
    public double Tau { get; }

    /// <summary>
    /// The chord length parameter α = 2L / D, with L between the braced or supported joints on either side.
    /// </summary>
    public double Alpha { get; }

    /// <summary>The angle between the brace and the chord, in degrees; at most 90.</summary>
    public double AngleDegrees { get; }

    /// <summary>
    /// The gap to the nearest brace on the same side, over D: negative for an overlap, null if there is none.
    /// </summary>
    public double? Zeta { get; }
}
