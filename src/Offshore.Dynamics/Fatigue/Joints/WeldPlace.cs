using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Fatigue;

/// <summary>Where a weld is, in the user's names.</summary>
/// <param name="Joint">The joint at the nearer end of its member.</param>
/// <param name="Member">The member's name, or a pile's description.</param>
/// <param name="End">The nearer end.</param>
/// <param name="Distance">How far along the member it lies, m; null if it is at the end.</param>
/// <param name="Position">The joint's position, or that of a weld along the member.</param>
internal sealed record WeldPlace(string Joint, string Member, MemberEnd End, double? Distance, Vector3D Position)
{
    /// <summary>At the end of a member.</summary>
    public static WeldPlace AtEnd(Frame frame, PlacedMember member, MemberEnd end)
    {
        Joint joint = frame.Joints[end == MemberEnd.From ? member.Whole.FromJoint : member.Whole.ToJoint];
        return new(joint.Name, member.Name, end, null, joint.Position);
    }

    /// <summary>Anywhere on a line. All of a pile belongs to the joint at its head.</summary>
    public static WeldPlace Of(Frame frame, TubePlace place)
    {
        TubeEnd from = place.From;
        PlacedMember owner = from.Line.Owner;
        if (place.Distance == 0 && from.IsMemberEnd && !from.IsOfPile)
            return AtEnd(frame, owner, from.End);
        double distance = from.Line.Distance + place.Section.Fraction * from.Line.Length;
        MemberEnd nearer = from.IsOfPile || distance <= owner.Length * (0.5 + 1e-9) ? MemberEnd.From : MemberEnd.To;
        return AtEnd(frame, owner, nearer) with { Member = from.Name, Distance = distance, Position = place.Position };
    }

    /// <summary>The place in the user's words.</summary>
    public override string ToString() =>
        Distance is not { } along ? $"member '{Member}' at joint '{Joint}'"
        : Member == $"pile '{Joint}'" ? FormattableString.Invariant($"{Member} at {along:0.##} m from its head")
        : FormattableString.Invariant($"member '{Member}' at {along:0.##} m along it, near joint '{Joint}'");
}
