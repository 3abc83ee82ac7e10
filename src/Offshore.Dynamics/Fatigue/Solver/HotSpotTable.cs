using System.Collections.Immutable;
using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Fatigue;

/// <summary>
/// A point on a weld. Its stress, thickness correction included, is <c>Weights</c> times the axial force and the two moments
/// at its connection, plus <c>ChordShare</c> times the chord's own stress, if it has one.
/// </summary>
internal readonly record struct WeldPoint(
    int Connection,
    Vector3D Weights,
    DamageLaw Law,
    ChordStress? Chord = null,
    double ChordShare = 0
);

/// <summary>A chord's nominal stress at one crown of a brace: <c>Weights</c> times the three forces from row 3 <c>Section</c>.</summary>
internal sealed record ChordStress(int Index, int Connection, int Section, Vector3D Weights);

/// <summary>Every hot spot, by connection, toe and angle, in terms of three section forces for each connection.</summary>
internal sealed class HotSpotTable
{
    private readonly int[] starts;

    public HotSpotTable(Frame frame, ImmutableArray<Connection> connections)
    {
        Connections = connections;
        starts = new int[connections.Length + 1];
        var laws = new Dictionary<SnCurve, DamageLaw>();
        var points = new List<WeldPoint>();
        var chords = new List<ChordStress>();
        var sections = connections.Index().ToDictionary(one => (one.Item.Member, one.Item.End), one => one.Index);
        ChordStress StressIn(ChordWall wall, int connection)
        {
            TubeEnd end = wall.End;
            TubeSection tube = wall.Section;
            Vector3D at = wall.End.Line.ToLocal(wall.Radial);
            sections.TryAdd((end.Name, end.End), sections.Count);
            Vector3D weights =
                new Vector3D(1 / tube.Area, 0, 0)
                + tube.Diameter / (2 * tube.SecondMoment) * new Vector3D(0, at.Z, -at.Y);
            chords.Add(new ChordStress(chords.Count, connection, sections[(end.Name, end.End)], weights));
            return chords[^1];
        }
        for (int index = 0; index < connections.Length; index++)
        {
            Connection connection = connections[index];
            SectionProperties section = frame
                .Lines[connection.MemberIndex]
                .Member.SectionAt(connection.End == MemberEnd.From ? 0 : 1);
            (double sin, double cos) = double.SinCosPi(connection.CrownDegrees / 180);
            Vector3D Bending(double y, double z) =>
                section.Diameter / 2 * new Vector3D(0, z / section.Iy, -y / section.Iz);
            Vector3D axial = new(1 / section.Area, 0, 0);
            Vector3D inPlane = Bending(cos, sin);
            Vector3D outOfPlane = Bending(-sin, cos);
            var crowns = connection.ChordWalls.ToLookup(wall => wall.AtToe, wall => StressIn(wall, index));

            foreach (WeldToe toe in connection.Toes)
            {
                DamageLaw law = laws[toe.Curve] = laws.GetValueOrDefault(toe.Curve) ?? new DamageLaw(toe.Curve);
                foreach (double angle in connection.HotSpotDegrees)
                {
                    double thickness = toe.Curve.ThicknessFactor(toe.Thickness);
                    double along = double.CosPi(angle / 180.0);
                    Vector3D factor = thickness * toe.Factors.At(angle);
                    points.Add(
                        new WeldPoint(
                            index,
                            factor.X * axial + factor.Y * inPlane + factor.Z * outOfPlane,
                            law,
                            toe.Side == WeldSide.Chord && along != 0 ? crowns[along > 0].FirstOrDefault() : null,
                            thickness * ConnectionFinder.AttachmentFactor * along * along
                        )
                    );
                }
            }
            starts[index + 1] = points.Count;
        }
        Points = [.. points];
        Chords = [.. chords];
        ForceComponent[] components = [ForceComponent.Axial, ForceComponent.MomentY, ForceComponent.MomentZ];
        Forces =
        [
            .. sections
                .OrderBy(section => section.Value)
                .SelectMany(
                    _ => components,
                    (section, component) => Quantity.MemberForce(section.Key.Member, section.Key.End, component)
                ),
        ];
    }

    public ImmutableArray<Connection> Connections { get; }

    public WeldPoint[] Points { get; }

    public ChordStress[] Chords { get; }

    /// <summary>Three for each connection, and then for each end of a chord that is not one.</summary>
    public Quantity[] Forces { get; }

    /// <summary>The indices of a connection's points.</summary>
    public IEnumerable<int> PointsOf(int connection) =>
        Enumerable.Range(starts[connection], starts[connection + 1] - starts[connection]);
}
