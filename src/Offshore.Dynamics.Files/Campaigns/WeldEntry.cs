using System.Collections.Immutable;
using Offshore.Dynamics.Fatigue;
using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Files.Campaigns;

/// <summary>
/// A connection as a part keeps it, so that a merge does not depend on how a later release classes joints.
/// </summary>
internal sealed record WeldEntry(
    string Member,
    MemberEnd End,
    ConnectionClass Class,
    double CrownDegrees,
    double[] HotSpotDegrees,
    double DesignFatigueFactor,
    string[] OutOfRange,
    ToeEntry[] Toes,
    BraceEntry? Brace = null,
    WeldFlag[]? Flags = null,
    string? Site = null,
    double[]? Heights = null,
    string[]? Partners = null,
    EndEntry[]? Absorbed = null,
    AlongEntry? Along = null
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
                : null,
            [.. weld.Flags],
            weld.Site,
            [weld.Heights.Bottom, weld.Heights.Top],
            weld.Partners.IsEmpty ? null : [.. weld.Partners],
            weld.Absorbed.IsEmpty ? null : [.. weld.Absorbed.Select(end => new EndEntry(end.Member, end.End))],
            weld.Distance is { } distance
                ? new AlongEntry(
                    weld.Joint,
                    distance,
                    [weld.Position.X, weld.Position.Y, weld.Position.Z],
                    weld.IsStation
                )
                : null
        );

    public static bool IsSound(WeldEntry? weld) =>
        weld
            is {
                HotSpotDegrees.Length: > 0,
                Toes.Length: >= 1 and <= 3,
                Heights: null or [_, _],
                Along: null or { Position.Length: 3 }
            }
        && (weld.Flags ?? []).All(flag => flag is not null)
        && (weld.Partners ?? []).All(name => name is not null)
        && (weld.Absorbed ?? []).All(end => end is not null)
        && weld.Toes.All(toe => toe is not null)
        && weld.OutOfRange.All(cause => cause is not null)
        && weld.HotSpotDegrees.All(degrees => degrees is >= 0 and < 360);

    /// <summary>
    /// Whether its numbers are for the same hot spots. Its factors may differ in their last digits between machines.
    /// </summary>
    public bool Matches(WeldEntry other) =>
        (Member, End, Class) == (other.Member, other.End, other.Class)
        && Math.Abs((Along?.Distance ?? -1) - (other.Along?.Distance ?? -1)) < 1e-6
        && (Flags is null) == (other.Flags is null)
        && HotSpotDegrees.SequenceEqual(other.HotSpotDegrees)
        && Toes.Select(toe => toe.Side).SequenceEqual(other.Toes.Select(toe => toe.Side));

    /// <summary>
    /// The first release's parts have no grades and no extents, and every joint in them stands alone.
    /// </summary>
    public Connection ToConnection(Frame frame)
    {
        WeldPlace place = Along is { Position: [var x, var y, var z] } along
            ? new WeldPlace(along.Joint, Member, End, along.Distance, new Vector3D(x, y, z))
            : WeldPlace.AtEnd(frame, frame.FindMember(Member), End);
        ImmutableArray<WeldToe> toes = [.. Toes.Select(toe => toe.ToToe())];
        return new Connection(place, Class, CrownDegrees, toes, FatigueOptions.CheckFactor(DesignFatigueFactor))
        {
            Geometry = Brace is { } b
                ? new BraceGeometry(b.Chord, b.Beta, b.Gamma, b.Tau, b.Alpha, b.AngleDegrees, b.Zeta)
                : null,
            HotSpotDegrees = [.. HotSpotDegrees],
            Flags = [.. Flags ?? OutOfRange.Select(cause => new WeldFlag(FlagGrade.Moderate, cause))],
            Site = Site ?? place.Joint,
            Heights = Heights is [var bottom, var top] ? (bottom, top) : (place.Position.Z, place.Position.Z),
            Partners = [.. Partners ?? []],
            Absorbed = [.. (Absorbed ?? []).Select(end => (end.Member, end.End))],
            IsStation = Along?.IsStation ?? false,
        };
    }
}

internal sealed record EndEntry(string Member, MemberEnd End);

/// <summary>Where a weld lies that is not at a member's end.</summary>
internal sealed record AlongEntry(string Joint, double Distance, double[] Position, bool IsStation);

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
