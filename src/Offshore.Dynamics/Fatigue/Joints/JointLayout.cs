using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Fatigue;

/// <summary>The one or two member ends that make a chord at a joint.</summary>
internal sealed record ChordRun(TubeEnd First, TubeEnd? Second)
{
    public TubeEnd[] Ends => Second is null ? [First] : [First, Second];

    public Vector3D Axis => Second is null ? First.Outward : (First.Outward - Second.Outward).Unit;

    public double Diameter => Ends.Max(end => end.Diameter);

    public bool Carries(TubeEnd brace) => brace.Tube is not null && !Ends.Any(brace.IsAlong);

    /// <summary>How far outside this tube a brace's joint lies, m.</summary>
    public double Clearance(TubeEnd brace) =>
        Math.Max(Axis.Cross(brace.Joint.Position - First.Joint.Position).Length - Diameter / 2, 0);

    /// <summary>Where the chord changes section at the joint, the thinner wall of those wide enough for the brace.</summary>
    public TubeEnd Under(TubeEnd brace) =>
        Ends.OrderBy(end => end.Diameter < brace.Diameter * (1 - JointLayout.Alike))
            .ThenBy(end => end.Thickness / end.Diameter)
            .First();
}

/// <summary>Which members meet where, and which of them are chords.</summary>
internal sealed class JointLayout
{
    /// <summary>Sizes that differ by less than this fraction are the same.</summary>
    public const double Alike = 1e-3;

    // In diameters: a joint nearer than this is part of the same node, and does not make its chord a short one.
    private const double SameNode = 3;

    private readonly int[] group;
    private readonly ILookup<int, TubeEnd> byGroup;
    private readonly HashSet<int> held;
    private readonly HashSet<int> linked = [];

    public JointLayout(Frame frame)
    {
        Ends =
        [
            .. Enumerable
                .Range(0, 2 * frame.Structure.Members.Count)
                .Select(i => new TubeEnd(frame, i / 2, (MemberEnd)(i % 2))),
        ];
        ILookup<int, TubeEnd> byJoint = Ends.ToLookup(end => end.JointIndex);
        group = [.. Enumerable.Range(0, frame.Structure.Joints.Count)];

        // A rigid link no longer than a tube is wide is a brace's offset, within one welded joint.
        foreach (RigidLink link in frame.Structure.RigidLinks)
        {
            int from = frame.JointIndex(link.From);
            int to = frame.JointIndex(link.To);
            double widest = byJoint[from].Concat(byJoint[to]).Select(end => end.Diameter).DefaultIfEmpty().Max();
            if ((frame.Structure.Joints[from].Position - frame.Structure.Joints[to].Position).Length <= 1.5 * widest)
                group[Root(from)] = Root(to);
            else
                linked.UnionWith([from, to]);
        }
        byGroup = Ends.ToLookup(end => Root(end.JointIndex));
        held =
        [
            .. frame
                .Structure.Supports.Select(support => support.Joint)
                .Concat(frame.Structure.Foundations.Select(foundation => foundation.Joint))
                .Select(name => Root(frame.JointIndex(name))),
        ];
    }

    /// <summary>Two for each member, in order.</summary>
    public TubeEnd[] Ends { get; }

    /// <summary>The other ends at the same joint.</summary>
    public IEnumerable<TubeEnd> Beside(TubeEnd end) => byGroup[Root(end.JointIndex)].Where(other => other != end);

    public bool IsOnLongLink(TubeEnd end) => linked.Contains(end.JointIndex);

    /// <summary>The tube that carries on in line beyond the joint, if any: of several, one not across a link, and the most alike.</summary>
    public TubeEnd? Continuation(TubeEnd end) =>
        Beside(end)
            .Where(other => other.Tube is not null && other.Continues(end))
            .MinBy(other => (other.JointIndex != end.JointIndex, Math.Abs(other.Diameter - end.Diameter)));

    public ChordRun RunOf(TubeEnd end) => new(end, Continuation(end));

    /// <summary>
    /// The chord that an end is welded to; null if it is not a brace. The chord is the widest tube, then one that runs through,
    /// then the thickest. Where that leaves a tie, as at a crossing, each is taken as a brace on the other.
    /// </summary>
    public ChordRun? ChordOf(TubeEnd brace)
    {
        ChordRun[] runs = [.. Beside(brace).Append(brace).Where(end => end.Tube is not null).Select(RunOf)];

        // A tube tied on further off than one that could be the chord, such as a caisson, is not what the brace is welded to.
        double nearest = runs.Where(run => run.Carries(brace) && run.Diameter >= brace.Diameter * (1 - Alike))
            .Where(run => run.Second is not null || run.First.JointIndex == brace.JointIndex)
            .Select(run => run.Clearance(brace))
            .DefaultIfEmpty(double.PositiveInfinity)
            .Min();
        runs = [.. runs.Where(run => run.Clearance(brace) <= nearest + 0.05 * run.Diameter)];
        Func<ChordRun, double>[] merits =
        [
            run => run.Diameter,
            run => run.Ends.Length,
            run => run.Ends.Max(end => end.Thickness),
        ];
        foreach (Func<ChordRun, double> merit in merits)
        {
            double best = runs.Select(merit).DefaultIfEmpty().Max();
            runs = [.. runs.Where(run => merit(run) >= best * (1 - Alike))];
        }
        return runs.Where(run => run.Carries(brace)).MinBy(run => Math.Round(Math.Abs(run.Axis.Dot(brace.Outward)), 9));
    }

    /// <summary>Between the nearest braced or supported joints on either side, m. A chord that ends here counts as mirrored.</summary>
    public double LengthOf(ChordRun chord) => 2 * chord.Ends.Average(Span);

    private double Span(TubeEnd start)
    {
        double length = 0;
        TubeEnd end = start;
        HashSet<TubeEnd> passed = [start];
        do
        {
            length += end.Line.Owner.Length;
            TubeEnd far = Far(end);
            if (
                IsHeld(far)
                || Beside(far).Where(far.Continues).MinBy(other => other.JointIndex != far.JointIndex) is not { } next
                || (length > SameNode * start.Diameter && Beside(far).Any(other => other != next && !IsStub(other)))
            )
                break;
            end = next;
        } while (passed.Add(end));
        return length;
    }

    private TubeEnd Far(TubeEnd end) => Ends[2 * end.Member + 1 - (int)end.End];

    private bool IsHeld(TubeEnd end) => held.Contains(Root(end.JointIndex));

    private bool IsStub(TubeEnd end) => Far(end) is var tip && !IsHeld(tip) && !IsOnLongLink(tip) && !Beside(tip).Any();

    private int Root(int joint)
    {
        while (group[joint] != joint)
            joint = group[joint];
        return joint;
    }
}
