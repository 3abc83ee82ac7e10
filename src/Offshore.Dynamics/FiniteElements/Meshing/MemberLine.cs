namespace Offshore.Dynamics.FiniteElements;

/// <summary>
/// Where a line ends: the joint that carries it, the rigid arm from that joint, and the point itself.
/// </summary>
internal readonly record struct LineEnd(int Joint, Vector3D Offset, Vector3D Position);

/// <summary>
/// A piece of a member in space, prismatic or evenly tapered. Places along it are fractions of its own length.
/// </summary>
internal sealed class MemberLine
{
    public MemberLine(PlacedMember owner, Member member, LineEnd from, LineEnd to, double distance)
    {
        Owner = owner;
        Member = member;
        Distance = distance;
        FromJoint = from.Joint;
        ToJoint = to.Joint;
        FromOffset = from.Offset;
        ToOffset = to.Offset;
        Start = from.Position;
        End = to.Position;
        Length = (End - Start).Length;
        X = (End - Start) / Length;
        Vector3D level = (IsVertical ? Vector3D.UnitY - X.Y * X : Vector3D.UnitZ.Cross(X)).Unit;
        (double sin, double cos) = double.SinCosPi((member.RollDegrees + member.Section.PrincipalDegrees) / 180);
        Y = cos * level + sin * X.Cross(level);
        Z = X.Cross(Y);
    }

    /// <summary>The user's member or pile that it is a piece of.</summary>
    public PlacedMember Owner { get; }

    /// <summary>The piece as a member without segments: its own section and releases, under its owner's name.</summary>
    public Member Member { get; }

    /// <summary>How far along its owner it starts, m.</summary>
    public double Distance { get; }

    /// <summary>
    /// The index in <see cref="Frame.Joints"/> of the joint that carries its start. It may be internal.
    /// </summary>
    public int FromJoint { get; }

    public int ToJoint { get; }

    /// <summary>The rigid arm from <see cref="FromJoint"/> to <see cref="Start"/>.</summary>
    public Vector3D FromOffset { get; }

    public Vector3D ToOffset { get; }

    public Vector3D Start { get; }

    public Vector3D End { get; }

    public double Length { get; }

    /// <summary>The member's own axes.</summary>
    public Vector3D X { get; }

    public Vector3D Y { get; }

    public Vector3D Z { get; }

    /// <summary>To within 1 in 700, so that rounded coordinates do not turn its section.</summary>
    public bool IsVertical => Math.Abs(X.Z) > 0.999999;

    /// <summary>A member between two points, outside any frame, for its axes.</summary>
    public static MemberLine Alone(Member member, Vector3D start, Vector3D end) =>
        new PlacedMember(0, "member", 0, member, new(0, default, start), new(1, default, end)).Whole;

    /// <summary>The joint at which an end meets other lines, though a joint's spring may lie between.</summary>
    public int JointAt(MemberEnd end)
    {
        if (end == MemberEnd.To)
            return this == Owner.Pieces[^1] ? Owner.Whole.ToJoint : ToJoint;
        return Owner.Pieces.TakeWhile(piece => piece != this).LastOrDefault()?.ToJoint ?? Owner.Whole.FromJoint;
    }

    public Vector3D At(double fraction) => Start + fraction * (End - Start);

    /// <summary>The fraction of its owner's length at which a fraction of its own lies.</summary>
    public double FractionOfMember(double fraction) =>
        Owner.Pieces.Count == 1 ? fraction : (Distance + fraction * Length) / Owner.Length;

    public double HeightAt(double fraction) => Start.Z + fraction * (End.Z - Start.Z);

    /// <summary>A global vector's components along the member's axes.</summary>
    public Vector3D ToLocal(Vector3D vector) => new(X.Dot(vector), Y.Dot(vector), Z.Dot(vector));

    /// <summary>Cuts the stretch between two fractions wherever it crosses one of the heights.</summary>
    public List<(double From, double To)> Cut(double from, double to, IEnumerable<double> heights)
    {
        List<double> cuts = [from, to];
        foreach (double z in heights)
        {
            double fraction = (z - Start.Z) / (End.Z - Start.Z);
            if (fraction > from && fraction < to)
                cuts.Add(fraction);
        }
        cuts.Sort();
        var pieces = new List<(double, double)>(cuts.Count - 1);
        for (int i = 1; i < cuts.Count; i++)
        {
            if (cuts[i] > cuts[i - 1])
                pieces.Add((cuts[i - 1], cuts[i]));
        }
        return pieces;
    }
}
