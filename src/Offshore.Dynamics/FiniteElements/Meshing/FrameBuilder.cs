using static System.FormattableString;

namespace Offshore.Dynamics.FiniteElements;

/// <summary>
/// The one way in which a piece of structure enters a <see cref="Frame"/>. It is expanded here into lines, internal
/// joints and couplings, each of which can be described in the user's words.
/// </summary>
/// <param name="joints">The user's joints.</param>
/// <param name="size">The size of the structure, m, against which a length counts as zero.</param>
internal sealed class FrameBuilder(IEnumerable<Joint> joints, double size)
{
    // A remainder below this share of a member's length is the rounding of its segments' typed lengths.
    private const double Rounding = 1e-4;

    /// <summary>The user's joints, and then the internal ones.</summary>
    public List<Joint> Joints { get; } = [.. joints];

    /// <summary>The springs of flexible joints, by the index of the member that they cut.</summary>
    public ILookup<int, FaceSpring>? FaceSprings { get; init; }

    public List<PlacedMember> Members { get; } = [];

    public List<MemberLine> Lines { get; } = [];

    public List<Coupling> Couplings { get; } = [];

    /// <summary>Adds an internal joint, and returns its index.</summary>
    /// <param name="position">Where it is.</param>
    /// <param name="description">What a message calls the place, such as "pile 'foot'".</param>
    public int AddJoint(Vector3D position, string description)
    {
        Joints.Add(new Joint(description, position.X, position.Y, position.Z));
        return Joints.Count - 1;
    }

    /// <summary>Adds a member, with its offsets and segments. The names of its joints are not read.</summary>
    /// <param name="member">The member.</param>
    /// <param name="fromJoint">The index of its first joint.</param>
    /// <param name="toJoint">The index of its second joint.</param>
    /// <param name="kind">What messages call it.</param>
    /// <param name="fromSpring">
    /// The 6 x 6 stiffness, in global axes, of a spring between its first arm and its beam.
    /// </param>
    /// <param name="toSpring">The like at its second end.</param>
    public PlacedMember AddMember(
        Member member,
        int fromJoint,
        int toJoint,
        string kind = "member",
        double[]? fromSpring = null,
        double[]? toSpring = null
    )
    {
        var from = new LineEnd(fromJoint, member.FromOffset, Joints[fromJoint].Position + member.FromOffset);
        var to = new LineEnd(toJoint, member.ToOffset, Joints[toJoint].Position + member.ToOffset);
        var placed = new PlacedMember(Members.Count, kind, Lines.Count, member, from, to);
        RequireLength(placed);
        Members.Add(placed);
        FaceSpring[] springs = [.. FaceSprings?[placed.Index] ?? []];
        fromSpring ??= springs.At(0, placed.Length);
        toSpring ??= springs.At(placed.Length, placed.Length);
        if (member.IsSegmented || springs.Length > 0 || fromSpring is not null || toSpring is not null)
            AddSegments(placed, Beyond(from, fromSpring, placed), Beyond(to, toSpring, placed), springs);
        else
            AddLine(placed.Whole);
        return placed;
    }

    /// <summary>Adds a spring that resists the motion of a joint relative to a point at the same place.</summary>
    /// <param name="point">The point, on its rigid arm from another joint.</param>
    /// <param name="joint">The index of the joint.</param>
    /// <param name="stiffness">A symmetric 6 x 6 matrix in global axes, row by row.</param>
    /// <param name="description">What messages call it.</param>
    public void AddSpring(JointPoint point, int joint, double[] stiffness, string description)
    {
        Couplings.Add(new Coupling(description, [point, new JointPoint(joint)], Matrix));

        double[] Matrix()
        {
            double[] matrix = new double[144];
            for (int i = 0; i < 12; i++)
            {
                for (int j = 0; j < 12; j++)
                    matrix[12 * i + j] = (i / 6 == j / 6 ? 1 : -1) * stiffness[6 * (i % 6) + j % 6];
            }
            return matrix;
        }
    }

    // The member's segments in order, with its own section over what they leave.
    private static List<MemberSegment> SegmentsOf(PlacedMember placed)
    {
        Member member = placed.Member;
        double taken = member.FromSegments.Concat(member.ToSegments).Sum(segment => segment.Length);
        double rest = placed.Length - taken;
        if (rest < -Rounding * placed.Length)
        {
            throw new InputException(
                Invariant($"the segments of {placed.Description} add up to {taken:G6} m, ")
                    + Invariant($"but it is only {placed.Length:G6} m long")
            );
        }
        List<MemberSegment> segments = [.. member.FromSegments];
        if (rest > Rounding * placed.Length)
            segments.Add(new MemberSegment(member.Section, rest) { EndSection = member.EndSection });
        segments.AddRange(member.ToSegments);
        return segments;
    }

    private static Member PieceOf(Member member, MemberSegment segment, double share) =>
        member with
        {
            Section = segment.Section,
            EndSection = segment.EndSection,
            Material = segment.Material ?? member.Material,
            Divisions = member.Divisions is { } count ? Math.Max(1, (int)Math.Ceiling(count * share - 1e-9)) : null,
            FromSegments = [],
            ToSegments = [],
        };

    private void RequireLength(PlacedMember placed)
    {
        Member member = placed.Member;
        MemberLine whole = placed.Whole;
        bool hasOffsets = member.FromOffset != default || member.ToOffset != default;
        if (!(placed.Length > 1e-9 * size))
        {
            string ends = hasOffsets ? "the ends of its offsets" : $"joints '{member.From}' and '{member.To}'";
            throw new InputException($"{placed.Description} has zero length: {ends} are both at {whole.Start}");
        }
        if (!hasOffsets)
            return;
        if (Math.Max(member.FromOffset.Length, member.ToOffset.Length) > 1e8)
            throw new InputException($"an offset of {placed.Description} is more than 100,000 km long");

        // A wishbone's joints coincide, so it has no direction to reverse.
        Vector3D span = Joints[whole.ToJoint].Position - Joints[whole.FromJoint].Position;
        if (span.Dot(whole.X) < -Frame.Coincident)
            throw new InputException($"the offsets of {placed.Description} pass each other: are they in metres?");
    }

    private LineEnd Beyond(LineEnd end, double[]? spring, PlacedMember placed)
    {
        if (spring is null)
            return end;
        int joint = AddJoint(end.Position, placed.Description);
        AddSpring(new JointPoint(end.Joint, end.Offset), joint, spring, $"the joint of {placed.Description}");
        return new LineEnd(joint, default, end.Position);
    }

    private void AddSegments(PlacedMember placed, LineEnd first, LineEnd last, FaceSpring[] springs)
    {
        Member member = placed.Member;
        List<MemberSegment> segments = SprungSegments.Cut(SegmentsOf(placed), springs, placed);
        double total = segments.Sum(segment => segment.Length);
        double fraction = 0;
        LineEnd start = first;
        for (int index = 0; index < segments.Count; index++)
        {
            bool isLast = index == segments.Count - 1;
            double share = segments[index].Length / total;
            if (!(share * placed.Length > 1e-9 * size))
                throw new InputException($"a segment of {placed.Description} is too short to model");
            Vector3D position = placed.Whole.At(fraction + share);
            LineEnd end = isLast ? last : new LineEnd(AddJoint(position, placed.Description), default, position);
            Member piece = PieceOf(member, segments[index], share) with
            {
                FromReleases = index == 0 ? member.FromReleases : [],
                ToReleases = isLast ? member.ToReleases : [],
                FromOffset = start.Offset,
                ToOffset = end.Offset,
            };
            AddLine(new MemberLine(placed, piece, start, end, fraction * placed.Length));
            fraction += share;
            start = isLast ? end : Beyond(end, springs.At(fraction * placed.Length, placed.Length), placed);
        }
    }

    private void AddLine(MemberLine line)
    {
        if (line.Member.EndSection is not null && line.Member.Section is not TubeSection)
            throw new InputException($"{line.Owner.Description} has an end section, but only a tube can taper");
        if (line.Member is { LoadOnly: true, Soil: not null })
            throw new InputException($"{line.Owner.Description} only takes load, so soil cannot hold it");
        line.Owner.Add(line);
        Lines.Add(line);
    }
}
