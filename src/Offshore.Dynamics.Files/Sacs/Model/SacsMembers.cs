using Offshore.Dynamics.FiniteElements;
using static System.FormattableString;

namespace Offshore.Dynamics.Files;

/// <summary>The MEMBER cards, with their offsets. A member is named by its two joints, as "101-201".</summary>
internal sealed class SacsMembers
{
    public const string GapNote =
        "a gap, tension-only or friction member acts as an ordinary one, which is too stiff when it would be open";

    public const string JointThicknessNote =
        "the joint's thickness is not taken off the loaded length, so the wave load is a little too high";

    // SACS counts a member that lies on the mudline as in the water, and the library counts it as in the soil.
    private static readonly Vector3D Lift = new(0, 0, 1e-6);

    private readonly double seaBed;
    private readonly Omissions notes;
    private readonly SacsJoints joints;
    private readonly SacsGroups groups;
    private readonly SacsOverrides overrides;
    private readonly double massFactor;
    private readonly bool ignoresReleases;
    private readonly bool floodsByDefault;
    private readonly List<SacsMember> members = [];
    private readonly HashSet<string> names = [];
    private readonly Dictionary<(string From, string To), SacsMember> byJoints = [];

    public SacsMembers(SacsFiles files, SacsJoints joints, SacsGroups groups, SacsOverrides overrides, SacsSite site)
    {
        seaBed = -site.Water?.Depth ?? double.NegativeInfinity;
        notes = files.Notes;
        this.joints = joints;
        this.groups = groups;
        this.overrides = overrides;
        massFactor = SacsMass.StructuralFactor(files);
        ignoresReleases = files.Model.First("OPTIONS")?.Text(21, 22) == "FX";
        floodsByDefault = files.Sea.First("LDOPT")?.Text(13, 14) == "FL";
        SacsCard[] cards = [.. files.Model.Take("MEMBER")];
        for (int index = 0; index < cards.Length; index++)
        {
            SacsCard card = cards[index];
            if (IsOffsets(card) || card[7] is not (' ' or '0' or '1' or '2'))
                throw card.Error("offsets must follow a member that has 1 or 2 in column 7");
            SacsCard? offsets = card[7] is '1' or '2' ? cards.ElementAtOrDefault(++index) : null;
            if (card[7] is '1' or '2' && (offsets is null || !IsOffsets(offsets)))
                throw card.Error("column 7 asks for offsets, but no MEMBER OFFSETS card follows");
            members.Add(card.Make(() => Read(card, offsets)));
            byJoints.TryAdd((members[^1].Member.From, members[^1].Member.To), members[^1]);
        }
    }

    public IReadOnlyList<SacsMember> All => members;

    /// <summary>The member between two joints, and whether they are named the other way round.</summary>
    public (SacsMember Member, bool IsReversed) Find(string first, string second, SacsCard from) =>
        byJoints.TryGetValue((first, second), out SacsMember? member) ? (member, false)
        : byJoints.TryGetValue((second, first), out member) ? (member, true)
        : throw from.Error($"there is no member between joints '{first}' and '{second}'");

    private static bool IsOffsets(SacsCard card) => card.Text(7, 16) == "OFFSETS";

    private SacsMember Read(SacsCard card, SacsCard? offsets)
    {
        string from = card.Name(8, 11);
        string to = card.Name(12, 15);
        string group = card.Name(17, 19);
        Vector3D a = joints.Use(from, card);
        Vector3D b = joints.Use(to, card);
        Vector3D atA = offsets is null ? default : card.Units.Size * offsets.Vector(36, 6);
        Vector3D atB = offsets is null ? default : card.Units.Size * offsets.Vector(54, 6);
        if (card[7] == '2')
        {
            LocalAxes unmoved = AxesOf(card, a, b);
            atA = unmoved.ToGlobal(atA);
            atB = unmoved.ToGlobal(atB);
        }
        if (Math.Abs(a.Z + atA.Z - seaBed) + Math.Abs(b.Z + atB.Z - seaBed) < Lift.Z)
        {
            atA += Lift;
            atB += Lift;
        }
        Vector3D start = a + atA;
        Vector3D end = b + atB;
        LocalAxes axes = AxesOf(card, start, end);
        if (card[22] != ' ')
            notes.Add(card, GapNote);
        if (card.Given(48, 51) is not null)
            notes.Add(card, JointThicknessNote);

        SacsSegment[] segments = groups.Find(group, card);
        double[] lengths = SacsGroups.Lengths(segments, (end - start).Length);
        int longest = Array.IndexOf(lengths, lengths.Max());
        SacsChanges[] changes = [.. segments.Select((_, index) => overrides.Of(from, to, group, index))];
        bool[] flooded =
        [
            .. segments.Select(
                (segment, index) =>
                    changes[index].Flooded ?? card.Flooding(46) ?? segment.Card.Flooding(70) ?? floodsByDefault
            ),
        ];
        if (flooded.Distinct().Count() > 1 || changes.Any(other => !other.MeetsWaterAs(changes[longest])))
        {
            notes.Add(
                card,
                "its segments differ in flooding or in their overrides for the water, and the longest one's are taken "
                    + "for all, so the load and buoyancy of the others are off"
            );
        }
        List<MemberSegment> pieces =
        [
            .. segments.SelectMany(
                (segment, index) => PiecesOf(segment, lengths[index], MaterialOf(card, segment, changes[index]))
            ),
        ];
        int main = pieces.IndexOf(pieces.MaxBy(piece => piece.Length)!);
        var member = new Member(NameOf(from, to), from, to, pieces[main].Section, pieces[main].Material!)
        {
            EndSection = pieces[main].EndSection,
            FromSegments = [.. pieces[..main].Select(Beside)],
            ToSegments = [.. pieces[(main + 1)..].Select(Beside)],
            FromOffset = atA,
            ToOffset = atB,
            RollDegrees = LocalAxes.Usual(start, end).RollTo(axes),
            FromReleases = Releases(card, 23),
            ToReleases = Releases(card, 29),
            Flooded = flooded[longest],
            Group = group,
            LoadOnly = overrides.IsDummy(from, to, group),
        };
        return new SacsMember(card, member, start, end, axes, segments[longest].Middle, changes[longest]);

        MemberSegment Beside(MemberSegment piece) =>
            piece.Material == pieces[main].Material ? piece with { Material = null } : piece;
    }

    private string NameOf(string from, string to)
    {
        string name = $"{from}-{to}";
        return names.Add(name) ? name : Invariant($"{name} ({members.Count + 1})");
    }

    private LocalAxes AxesOf(SacsCard card, Vector3D start, Vector3D end)
    {
        LocalAxes axes = SacsMember.Upright(start, end);
        if (card.Text(42, 45) is { Length: > 0 } reference)
            axes = LocalAxes.Toward(axes.X, joints.Find(reference, card) - start);
        return axes.Rolled(card.Number(36, 41));
    }

    // An area for weight leaves the stiffness as it is, so it becomes a density.
    private Material MaterialOf(SacsCard card, SacsSegment segment, SacsChanges changes)
    {
        double density = changes.Density ?? card.Given(65, 70) * card.Units.Density ?? segment.Material.Density;
        double share = changes.WeightArea / segment.Middle.Area ?? 1;
        return segment.Material with { Density = massFactor * share * density };
    }

    private MemberSegment[] PiecesOf(SacsSegment segment, double length, Material material)
    {
        if (length < 1e-6)
            return [];
        if (segment.End is null || (segment.Start is TubeSection && segment.End is TubeSection))
            return [new(segment.Start, length) { EndSection = (TubeSection?)segment.End, Material = material }];
        notes.Add(
            segment.Card,
            "a taper that is not a tube becomes two halves, each with the section of its end, which is somewhat softer"
        );
        return
        [
            new(segment.Start, length / 2) { Material = material },
            new(segment.End, length / 2) { Material = material },
        ];
    }

    private ForceComponent[] Releases(SacsCard card, int first)
    {
        if (Enumerable.Range(first, 6).Any(column => card[column] is not (' ' or '0' or '1')))
            throw card.Error(Invariant($"the releases in columns {first} to {first + 5} must be 0, 1 or blank"));
        return
        [
            .. Enum.GetValues<ForceComponent>().Where(force => !ignoresReleases && card[first + (int)force] == '1'),
        ];
    }
}
