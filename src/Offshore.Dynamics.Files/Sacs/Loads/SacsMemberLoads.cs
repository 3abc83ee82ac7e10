using Offshore.Dynamics.FiniteElements;
using static System.FormattableString;

namespace Offshore.Dynamics.Files;

/// <summary>Puts a card's load on a member. Its distances run from the joint that the card names first.</summary>
internal sealed class SacsMemberLoads(SacsCard card, SacsMember member, bool isReversed, Omissions notes)
{
    // A typed distance may pass the member's end by this share of its length, and be taken for the end.
    private const double Rounding = 0.01;

    /// <summary>Adds a force in N, at a distance in the deck's units.</summary>
    public void AddPoint(GatheredLoads loads, double distance, Vector3D force) =>
        loads.MemberPoints.Add(new MemberPointLoad(member.Member.Name, FromStart(Within(distance)), force));

    /// <summary>Adds a load in N/m, over a length in the deck's units or else to the end.</summary>
    public void AddSpread(GatheredLoads loads, double distance, double? length, Vector3D first, Vector3D last)
    {
        double near = Within(distance);
        double far = length is { } given ? Within(distance + given) : member.Length;
        if (!(far > near))
            throw card.Error("the load has no length on its member");
        double start = Math.Min(FromStart(near), FromStart(far));
        loads.Members.Add(
            new MemberLoad(member.Member.Name, isReversed ? last : first, isReversed ? first : last)
            {
                Distance = start,
                Length = Math.Max(FromStart(near), FromStart(far)) == member.Length ? null : far - near,
            }
        );
    }

    /// <summary>Adds a moment in N m, at a distance in the deck's units.</summary>
    public void AddMoment(GatheredLoads loads, double distance, Vector3D moment)
    {
        notes.Add(
            card,
            "a moment on a member goes to its two joints by the lever rule, so that member's own bending is off"
        );
        double share = FromStart(Within(distance)) / member.Length;
        loads.Joints.Add(new JointLoad(member.Member.From, default, (1 - share) * moment));
        loads.Joints.Add(new JointLoad(member.Member.To, default, share * moment));
    }

    private double FromStart(double distance) => isReversed ? member.Length - distance : distance;

    private double Within(double typed)
    {
        double distance = typed * card.Units.Length;
        if (distance < -Rounding * member.Length)
            throw card.Error(Invariant($"the distance {typed} is negative"));
        if (distance > (1 + Rounding) * member.Length)
            notes.Add(card, "the load passes the end of its member and is stopped there, so some of it may be missing");
        return Math.Clamp(distance, 0, member.Length);
    }
}
