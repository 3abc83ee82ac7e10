using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Fatigue;

/// <summary>A member as it leaves a joint.</summary>
internal sealed class TubeEnd(Frame frame, int member, MemberEnd end)
{
    /// <summary>Tubes within 15 degrees of a line run along it, and braces within 15 degrees of a plane lie in it.</summary>
    public const double Aligned = 0.9659;

    public int Member => member;

    public MemberEnd End => end;

    /// <summary>The index in <see cref="Frame.Lines"/> of the member's piece at this end.</summary>
    public int LineIndex { get; } = frame.Members[member].LineAt(end);

    public MemberLine Line => frame.Lines[LineIndex];

    public MemberSection Section => new(member, end == MemberEnd.From ? 0 : 1);

    public string Name => Line.Member.Name;

    public int JointIndex => end == MemberEnd.From ? Line.Owner.Whole.FromJoint : Line.Owner.Whole.ToJoint;

    public Joint Joint => frame.Structure.Joints[JointIndex];

    /// <summary>The unit vector from the joint into the member.</summary>
    public Vector3D Outward => end == MemberEnd.From ? Line.X : -Line.X;

    /// <summary>Null if the member is not a tube.</summary>
    public TubeSection? Tube =>
        Line.Member.Section is TubeSection start
            ? end == MemberEnd.To
                ? Line.Member.EndSection ?? start
                : start
            : null;

    public double Diameter => Tube?.Diameter ?? 0;

    public double Thickness => Tube?.Thickness ?? 0;

    /// <summary>How fast the radius grows away from the joint.</summary>
    public double Flare =>
        (Line.Member.SectionAt(end == MemberEnd.From ? 1 : 0).Diameter - Diameter) / (2 * Line.Length);

    /// <summary>The heights that a girth weld here spans, m.</summary>
    public (double Bottom, double Top) WeldHeights
    {
        get
        {
            double half = Diameter / 2 * double.Hypot(Line.X.X, Line.X.Y);
            return (Joint.Position.Z - half, Joint.Position.Z + half);
        }
    }

    public bool Continues(TubeEnd other) => Outward.Dot(other.Outward) < -Aligned;

    public bool IsAlong(TubeEnd other) => Math.Abs(Outward.Dot(other.Outward)) > Aligned;
}
