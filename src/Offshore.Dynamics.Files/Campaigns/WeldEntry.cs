using Offshore.Dynamics.Fatigue;
using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Files.Campaigns;

/// <summary>A connection as a part keeps it, so that a merge does not depend on how a later release classes joints.</summary>
internal sealed record WeldEntry(
    string Member,
    MemberEnd End,
    ConnectionClass Class,
    double CrownDegrees,
    double[] HotSpotDegrees,
    double DesignFatigueFactor,
    string[] OutOfRange,
    ToeEntry[] Toes,
    BraceEntry? Brace = null
)
{
    public static WeldEntry Of(Connection weld) =>
        new(
            weld.Member,
            weld.End,
            weld.Class,
            weld.CrownDegrees,
            [.. weld.HotSpotDegrees],
            weld.DesignFatigueFactor,
            [.. weld.OutOfRange],
            [.. weld.Toes.Select(ToeEntry.Of)],
            weld.Geometry is { } g
                ? new BraceEntry(g.Chord, g.Beta, g.Gamma, g.Tau, g.Alpha, g.AngleDegrees, g.Zeta)
                : null
        );

    public static bool IsSound(WeldEntry? weld) =>
        weld is { HotSpotDegrees.Length: > 0, Toes.Length: 1 or 2 }
        && weld.Toes.All(toe => toe is not null)
        && weld.OutOfRange.All(cause => cause is not null)
        && weld.HotSpotDegrees.All(degrees => degrees is >= 0 and < 360);

    /// <summary>Whether its numbers are for the same hot spots. Its factors may differ in their last digits between machines.</summary>
    public bool Matches(WeldEntry other) =>
        (Member, End, Class) == (other.Member, other.End, other.Class)
        && HotSpotDegrees.SequenceEqual(other.HotSpotDegrees)
        && Toes.Select(toe => toe.Side).SequenceEqual(other.Toes.Select(toe => toe.Side));

    public Connection ToConnection(Frame frame) =>
        new(
            new TubeEnd(frame, frame.FindMember(Member).Index, End),
            Class,
            CrownDegrees,
            [.. Toes.Select(toe => toe.ToToe())],
            FatigueOptions.CheckFactor(DesignFatigueFactor)
        )
        {
            Geometry = Brace is { } b
                ? new BraceGeometry(b.Chord, b.Beta, b.Gamma, b.Tau, b.Alpha, b.AngleDegrees, b.Zeta)
                : null,
            HotSpotDegrees = [.. HotSpotDegrees],
            OutOfRange = [.. OutOfRange],
        };
}

internal sealed record BraceEntry(
    string Chord,
    double Beta,
    double Gamma,
    double Tau,
    double Alpha,
    double AngleDegrees,
    double? Zeta = null
);

internal sealed record ToeEntry(
    WeldSide Side,
    double AxialCrown,
    double AxialSaddle,
    double InPlane,
    double OutOfPlane,
    CurveEntry Curve,
    double? Thickness = null
)
{
    public static ToeEntry Of(WeldToe toe) =>
        new(
            toe.Side,
            toe.Factors.AxialCrown,
            toe.Factors.AxialSaddle,
            toe.Factors.InPlane,
            toe.Factors.OutOfPlane,
            CurveEntry.Of(toe.Curve),
            toe.Thickness
        );

    public WeldToe ToToe() =>
        new(Side, new StressConcentration(AxialCrown, AxialSaddle, InPlane, OutOfPlane), Curve.ToCurve(), Thickness);
}

internal sealed record CurveEntry(
    string Name,
    double LogA,
    double Slope,
    double LowerLogA,
    double LowerSlope,
    double ThicknessExponent,
    double ReferenceThickness
)
{
    public static CurveEntry Of(SnCurve curve) =>
        new(
            curve.Name,
            curve.LogAInMegapascals,
            curve.Slope,
            curve.LowerLogAInMegapascals,
            curve.LowerSlope,
            curve.ThicknessExponent,
            curve.ReferenceThickness
        );

    public SnCurve ToCurve() =>
        SnCurve.FromMegapascals(LogA, Slope).WithLowerLine(LowerLogA, LowerSlope) with
        {
            Name = Name,
            ThicknessExponent = ThicknessExponent,
            ReferenceThickness = ReferenceThickness,
        };
}
