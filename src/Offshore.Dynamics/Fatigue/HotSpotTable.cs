using System.Collections.Immutable;
using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Fatigue;

/// <summary>
/// A point on a weld. Its stress, thickness correction included, is <c>Weights</c> times the axial force and the two moments
/// at its connection.
/// </summary>
internal readonly record struct WeldPoint(int Connection, WeldSide Side, double AngleDegrees, Vector3D Weights, DamageLaw Law);

/// <summary>Every hot spot, in terms of three section forces for each connection.</summary>
internal sealed class HotSpotTable
{
    // Eight points could miss the peak of a plain tube's bending stress by 8 %; these miss it by under 1 %.
    private const int AroundBrace = 8, AroundGirth = 24;

    private readonly int[] starts;

    public HotSpotTable(Frame frame, ImmutableArray<Connection> connections)
    {
        (Connections, starts) = (connections, new int[connections.Length + 1]);
        var laws = new Dictionary<SnCurve, DamageLaw>();
        var points = new List<WeldPoint>();
        for (int index = 0; index < connections.Length; index++)
        {
            Connection connection = connections[index];
            SectionProperties section = frame.Lines[connection.MemberIndex].Member.SectionAt(connection.End == MemberEnd.From ? 0 : 1);
            (double sin, double cos) = double.SinCosPi(connection.CrownDegrees / 180);
            Vector3D Bending(double y, double z) => section.Diameter / 2 * new Vector3D(0, z / section.Iy, -y / section.Iz);
            Vector3D axial = new(1 / section.Area, 0, 0), inPlane = Bending(cos, sin), outOfPlane = Bending(-sin, cos);

            foreach (WeldToe toe in connection.Toes)
            {
                DamageLaw law = laws[toe.Curve] = laws.GetValueOrDefault(toe.Curve) ?? new DamageLaw(toe.Curve);
                for (int angle = 0; angle < 360; angle += 360 / (connection.Geometry is null ? AroundGirth : AroundBrace))
                {
                    Vector3D factor = toe.Curve.ThicknessFactor(toe.Thickness) * toe.Factors.At(angle);
                    points.Add(new WeldPoint(index, toe.Side, angle, factor.X * axial + factor.Y * inPlane + factor.Z * outOfPlane, law));
                }
            }
            starts[index + 1] = points.Count;
        }
        Points = [.. points];
        ForceComponent[] components = [ForceComponent.Axial, ForceComponent.MomentY, ForceComponent.MomentZ];
        Forces = [.. connections.SelectMany(end => components.Select(component => Quantity.MemberForce(end.Member, end.End, component)))];
    }

    public ImmutableArray<Connection> Connections { get; }

    public WeldPoint[] Points { get; }

    /// <summary>Three for each connection.</summary>
    public Quantity[] Forces { get; }

    /// <summary>The indices of a connection's points.</summary>
    public IEnumerable<int> PointsOf(int connection) => Enumerable.Range(starts[connection], starts[connection + 1] - starts[connection]);
}
