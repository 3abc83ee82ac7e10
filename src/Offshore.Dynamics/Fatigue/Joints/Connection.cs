using System.Collections.Immutable;
using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Fatigue;

/// <summary>What a member's end is, for its stress concentration.</summary>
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
    /// <summary>In the member's own wall: the brace side of a tubular joint, and the only side of any other.</summary>
    Member,

    /// <summary>In the wall of the chord that a brace is welded to.</summary>
    Chord,
}

/// <summary>A member's end as it is assessed: its class, and the factors and curves of its weld.</summary>
public sealed class Connection
{
    // Eight points could miss the peak of a plain tube's bending stress by 8 %; these miss it by under 1 %.
    private const int AroundBrace = 8;
    private const int AroundGirth = 24;

    internal Connection(
        TubeEnd end,
        ConnectionClass kind,
        Vector3D crown,
        ImmutableArray<WeldToe> toes,
        double designFatigueFactor
    )
        : this(
            end,
            kind,
            double.RadiansToDegrees(Math.Atan2(crown.Dot(end.Line.Z), crown.Dot(end.Line.Y))),
            toes,
            designFatigueFactor
        ) { }

    internal Connection(
        TubeEnd end,
        ConnectionClass kind,
        double crownDegrees,
        ImmutableArray<WeldToe> toes,
        double designFatigueFactor
    )
    {
        Joint = end.Joint.Name;
        Member = end.Name;
        End = end.End;
        Class = kind;
        Toes = toes;
        DesignFatigueFactor = designFatigueFactor;
        MemberIndex = end.LineIndex;
        Position = end.Joint.Position;
        CrownDegrees = crownDegrees;
        (double sin, double cos) = double.SinCosPi(crownDegrees / 180);
        Stresses = TubeStresses.Of(
            end.Section,
            end.Line.Member.SectionAt(end.Section.Fraction),
            new Vector3D(0, cos, sin),
            new Vector3D(0, -sin, cos)
        );
    }

    /// <summary>The joint's name.</summary>
    public string Joint { get; }

    /// <summary>The member's name.</summary>
    public string Member { get; }

    /// <summary>Which of the member's ends.</summary>
    public MemberEnd End { get; }

    /// <summary>From the geometry, unless it was overridden.</summary>
    public ConnectionClass Class { get; }

    /// <summary>The chord and the joint's proportions; null unless the member is a brace.</summary>
    public BraceGeometry? Geometry { get; internal init; }

    /// <summary>The member's side of the weld and then, for a brace, the chord's.</summary>
    public ImmutableArray<WeldToe> Toes { get; }

    /// <summary>
    /// Where hot spots are counted from, in degrees from the member's y axis toward its z axis:
    /// a brace's crown toe, and otherwise zero.
    /// </summary>
    public double CrownDegrees { get; }

    /// <summary>What its life is divided by.</summary>
    public double DesignFatigueFactor { get; }

    /// <summary>Each way in which it is outside what the formulas for its factors cover, in words; empty if it is within.</summary>
    public ImmutableArray<string> OutOfRange { get; internal init; } = [];

    /// <summary>Where the chord's own stress adds to that which a brace causes in it.</summary>
    internal ImmutableArray<ChordWall> ChordWalls { get; init; } = [];

    /// <summary>Where each toe's hot spots are, from the crown.</summary>
    internal ImmutableArray<double> HotSpotDegrees
    {
        get => field.IsDefault ? Around(Geometry is null ? AroundGirth : AroundBrace) : field;
        init;
    }

    internal int HotSpotCount => Toes.Length * HotSpotDegrees.Length;

    internal TubeStresses Stresses { get; }

    internal int MemberIndex { get; }

    internal Vector3D Position { get; }

    /// <summary>The member, the joint and the class.</summary>
    public override string ToString() => $"member '{Member}' at joint '{Joint}' ({Class})";

    /// <summary>The stress at each hot spot, toe by toe.</summary>
    internal IEnumerable<HotSpotStress> HotSpotStresses()
    {
        foreach (WeldToe toe in Toes)
        {
            double thickness = toe.Curve.ThicknessFactor(toe.Thickness);
            foreach (double angle in HotSpotDegrees)
            {
                double along = double.CosPi(angle / 180);
                double share = thickness * ConnectionFinder.AttachmentFactor * along * along;
                ChordWall? wall = ChordWalls.FirstOrDefault(one => one.AtToe == along > 0);
                yield return new HotSpotStress(
                    toe.Curve,
                    [Stresses.Times(thickness * toe.Factors.At(angle))],
                    toe.Side == WeldSide.Chord && along != 0 && wall is not null ? [share * wall.Stress] : []
                );
            }
        }
    }

    private static ImmutableArray<double> Around(int count) =>
        [.. Enumerable.Range(0, count).Select(i => i * 360.0 / count)];
}

/// <summary>One side of a weld.</summary>
public sealed class WeldToe
{
    internal WeldToe(WeldSide side, StressConcentration factors, SnCurve curve, double? thickness)
    {
        Side = side;
        Factors = factors;
        Curve = curve;
        Thickness = thickness;
    }

    /// <summary>Which side.</summary>
    public WeldSide Side { get; }

    /// <summary>On the member's nominal stresses.</summary>
    public StressConcentration Factors { get; }

    /// <summary>The S-N curve.</summary>
    public SnCurve Curve { get; }

    /// <summary>Of the wall that would crack, for the curve's thickness correction, m; null for a section that is not a tube.</summary>
    public double? Thickness { get; }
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

    /// <summary>d / D.</summary>
    public double Beta { get; }

    /// <summary>D / 2T.</summary>
    public double Gamma { get; }

    /// <summary>t / T.</summary>
    public double Tau { get; }

    /// <summary>2L / D, with L between the braced or supported joints on either side.</summary>
    public double Alpha { get; }

    /// <summary>Between brace and chord, at most 90.</summary>
    public double AngleDegrees { get; }

    /// <summary>The gap to the nearest brace on the same side, over D: negative for an overlap, null if there is none.</summary>
    public double? Zeta { get; }
}
