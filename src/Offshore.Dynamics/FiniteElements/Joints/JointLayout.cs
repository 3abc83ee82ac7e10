namespace Offshore.Dynamics.FiniteElements;

/// <summary>
/// A frame as the steel that it stands for. Joints that are tied by a short link, a sliver or a stub inside a chord
/// are one node, and those lines are hidden. The rest form runs, of which some are chords and others braces on them.
/// </summary>
internal sealed class JointLayout
{
    // In diameters: the longest rigid link and the longest offset that lie within one welded joint.
    private const double LongestLink = 1.5;
    private const double LongestOffset = 3;

    // In diameters: a brace nearer than this does not make its chord a short one.
    private const double NearestSupport = 3;

    private readonly DisjointSets nodes;
    private readonly int[] startNodes;
    private readonly HashSet<TubeEnd> hidden = [];
    private readonly HashSet<int> linked = [];
    private readonly HashSet<int> held;
    private readonly HashSet<int> plated;
    private readonly ILookup<int, TubeEnd> byJoint;

    /// <summary>Reads a frame. A sliver for which <paramref name="isKept"/> is true keeps its own welds.</summary>
    public JointLayout(Frame frame, Func<TubeEnd, bool> isKept)
    {
        Frame = frame;
        Ends =
        [
            .. Enumerable.Range(0, 2 * frame.Lines.Length).Select(i => new TubeEnd(frame, i / 2, (MemberEnd)(i % 2))),
        ];
        byJoint = Ends.ToLookup(end => end.JointIndex);
        nodes = new DisjointSets(frame.Joints.Count + Ends.Length);
        startNodes = [.. Ends.Select(StartNode)];
        JoinLinks();
        foreach (TubeEnd piece in ShortPieces.Find(Connect(tubesOnly: true), isKept))
            Hide(piece);
        HideStubsInsideChords();
        Network = Connect(tubesOnly: true);
        Chords = new ChordChoice(Network);
        held =
        [
            .. frame
                .Structure.Supports.Select(support => support.Joint)
                .Concat(frame.Structure.Foundations.Select(foundation => foundation.Joint))
                .Select(name => nodes.Root(frame.JointIndex(name))),
        ];
        plated =
        [
            .. frame
                .Structure.Plates.SelectMany(plate => plate.Corners)
                .Select(name => nodes.Root(frame.JointIndex(name))),
        ];
        linked = [.. linked.Select(nodes.Root)];
    }

    public Frame Frame { get; }

    /// <summary>Two for each line, in order, whether or not it is hidden.</summary>
    public TubeEnd[] Ends { get; }

    /// <summary>The lines that carry load and are not hidden.</summary>
    public TubeNetwork Network { get; }

    public ChordChoice Chords { get; }

    /// <summary>How many nodes there can be. The first are numbered as the frame's joints are.</summary>
    public int NodeCount => Frame.Joints.Count + Ends.Length;

    public bool IsHidden(TubeEnd end) => hidden.Contains(end);

    public bool IsOnPlate(TubeEnd end) => plated.Contains(Network.NodeOf(end));

    public bool IsOnLongLink(TubeEnd end) => linked.Contains(Network.NodeOf(end));

    /// <summary>
    /// A brace's end, and then the inner end of each hidden line that carries it on toward the chord's axis.
    /// </summary>
    public IEnumerable<TubeEnd> Inward(TubeEnd brace, ChordRun chord)
    {
        for (TubeEnd? end = brace; end is not null; )
        {
            yield return end;
            TubeEnd outer = end;
            end = byJoint[outer.JointIndex]
                .Where(other => IsHidden(other) && other.Continues(outer))
                .Select(Network.Far)
                .FirstOrDefault(inner => chord.RadiusOf(inner.Position) < chord.RadiusOf(outer.Position));
        }
    }

    /// <summary>The ends of a chord that run on from its node by more than its radius.</summary>
    public static TubeEnd[] ArmsOf(ChordRun chord) =>
        [.. chord.Ends.Where(arm => chord.Run.LengthBeyond(arm) > chord.Diameter / 2)];

    /// <summary>
    /// A chord's length between the nearest braced or supported nodes on either side, m. One that ends here counts
    /// as mirrored.
    /// </summary>
    public double LengthOf(ChordRun chord) =>
        2 * (ArmsOf(chord) is [_, ..] arms ? arms : chord.Ends).Average(arm => Span(arm, chord));

    private double Span(TubeEnd arm, ChordRun chord)
    {
        for (TubeEnd far = Network.Far(arm); ; )
        {
            double length = Math.Abs(chord.Run.StationOf(far) - chord.Run.StationOf(arm));

            // Where the chord is itself a brace, it runs on to its work point.
            if (Chords.Of(far) is { } support)
                length += (Inward(far, support).Last().Position - far.Position).Length;
            if (far == chord.Run.TipBeyond(arm) || IsHeld(far))
                return length;
            TubeEnd next = Network.Continuation(far)!;
            bool entersSoil = IsInSoil(next) && !IsInSoil(far);
            bool braced = Network.Beside(far).Any(other => other != next && !IsFreeStub(other));
            if ((entersSoil || braced) && length > NearestSupport * chord.Diameter)
                return length;
            far = Network.Far(next);
        }
    }

    private static bool IsInSoil(TubeEnd end) => end.IsOfPile || end.Line.Member.Soil is not null;

    private bool IsHeld(TubeEnd end) => held.Contains(Network.NodeOf(end));

    private bool IsFreeStub(TubeEnd end)
    {
        TubeEnd tip = Network.RunOf(end).TipBeyond(end);
        return !IsHeld(tip) && !IsOnLongLink(tip) && !IsInSoil(tip) && !Network.Beside(tip).Any();
    }

    private double Widest(int joint) => byJoint[joint].Select(end => end.Diameter).DefaultIfEmpty().Max();

    // An end on a long offset meets nothing, as one on a long link does.
    private int StartNode(TubeEnd end)
    {
        double offset = (end.Position - Frame.Joints[end.JointIndex].Position).Length;
        if (end.Tube is null || offset <= LongestOffset * Widest(end.JointIndex))
            return end.JointIndex;
        linked.UnionWith([end.JointIndex, Frame.Joints.Count + end.Index]);
        return Frame.Joints.Count + end.Index;
    }

    private void JoinLinks()
    {
        foreach (RigidLink link in Frame.Structure.RigidLinks)
        {
            int from = Frame.JointIndex(link.From);
            int to = Frame.JointIndex(link.To);
            double length = (Frame.Joints[from].Position - Frame.Joints[to].Position).Length;
            if (length <= LongestLink * Math.Max(Widest(from), Widest(to)))
                nodes.Join(from, to);
            else
                linked.UnionWith([from, to]);
        }
    }

    private TubeNetwork Connect(bool tubesOnly) =>
        new(
            Ends,
            [.. startNodes.Select(nodes.Root)],
            Ends.Where(end => !IsHidden(end) && !end.Line.Member.LoadOnly),
            tubesOnly
        );

    private void Hide(TubeEnd end)
    {
        hidden.UnionWith([end, Ends[end.Index ^ 1]]);
        nodes.Join(startNodes[end.Index], startNodes[end.Index ^ 1]);
    }

    private void HideStubsInsideChords()
    {
        TubeNetwork network = Connect(tubesOnly: false);
        var chords = new ChordChoice(network);
        foreach (TubeEnd brace in network.Ends)
        {
            if (chords.Of(brace) is not { } chord)
                continue;

            // A stub that is meant to reach the face may overshoot it a little.
            double slack = Math.Min(0.05 * chord.Diameter, 0.1);
            TubeRun run = network.RunOf(brace);
            for (TubeEnd? end = brace; end is not null && chord.Clearance(network.Far(end).Position) <= slack; )
            {
                Hide(end);
                end = network.Far(end) == run.TipBeyond(brace) ? null : network.Continuation(network.Far(end));
            }
        }
    }
}
