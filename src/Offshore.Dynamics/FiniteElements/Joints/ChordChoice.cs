namespace Offshore.Dynamics.FiniteElements;

/// <summary>Decides, at each node, which tube is the chord that the others are welded to.</summary>
internal sealed class ChordChoice
{
    /// <summary>Sizes that differ by less than this fraction are the same.</summary>
    public const double Alike = 1e-3;

    // A stub or a can that is thickened outward is wider than its tube by less than this fraction.
    private const double SameSize = 0.05;

    private readonly TubeNetwork network;
    private readonly Dictionary<TubeEnd, ChordRun?> chords = [];

    public ChordChoice(TubeNetwork network)
    {
        this.network = network;
        Passing = new PassingTubes(network);
        foreach (IGrouping<int, TubeEnd> node in network.Ends.GroupBy(network.NodeOf))
        {
            Candidate[] tubes = [.. node.Select(Gauge).OfType<Candidate>()];
            Candidate[] frame = [.. tubes.Where(tube => !Passing.Includes(tube.Chord))];
            foreach (TubeEnd end in node)
                chords[end] = Choose(end, Passing.Includes(ChordRun.Of(end, network)) ? tubes : frame);
            if (frame.Length < tubes.Length)
                SeatOnGuides([.. node], tubes);
        }
    }

    public PassingTubes Passing { get; }

    /// <summary>
    /// The ends whose chord would be a tube that is only presumed to pass through, each with that tube.
    /// </summary>
    public Dictionary<TubeEnd, ChordRun> PassedOver { get; } = [];

    /// <summary>The chord that an end is welded to; null if it is not a brace.</summary>
    public ChordRun? Of(TubeEnd end) => chords[end];

    private static int Rank(ChordRun chord) =>
        chord.Ends.Any(end => end.Line.Member.Role == MemberRole.Chord) ? 3
        : chord.Ends.Any(end => end.Line.Member.Role == MemberRole.Brace) ? 1
        : 2;

    private static Candidate[] Best(Candidate[] tubes, Func<Candidate, double> merit, double tolerance)
    {
        double best = tubes.Select(merit).DefaultIfEmpty().Max();
        return [.. tubes.Where(tube => merit(tube) >= best * (1 - tolerance))];
    }

    /// <summary>
    /// The chord is the widest tube, then one that runs through, then the thickest. Where that leaves a tie, as at a
    /// crossing, each is taken as a brace on the other.
    /// </summary>
    private ChordRun? Choose(TubeEnd brace, Candidate[] tubes)
    {
        if (ChordRun.Of(brace, network) is { Second: not null } own && PassingTubes.IsDeclared(own))
            return null;

        // A tube tied on further off than one that could be the chord, such as a
        // caisson, is not what the brace is welded to.
        double width = tubes.FirstOrDefault(tube => tube.Chord.First == brace)?.Diameter ?? 0;
        double nearest = tubes
            .Where(tube => tube.Chord.IsCrossedBy(brace) && tube.Diameter >= width * (1 - SameSize))
            .Where(tube => tube.Chord.Second is not null || tube.Chord.First.JointIndex == brace.JointIndex)
            .Select(tube => tube.Chord.Clearance(brace.Position))
            .DefaultIfEmpty(double.PositiveInfinity)
            .Min();
        tubes = [.. tubes.Where(tube => tube.Chord.Clearance(brace.Position) <= nearest + 0.05 * tube.Diameter)];
        tubes = Best(tubes, tube => Rank(tube.Chord), 0);
        tubes = Best(tubes, tube => tube.Diameter, SameSize);
        tubes = Best(tubes, tube => tube.Chord.Ends.Length, 0);
        tubes = Best(tubes, tube => tube.Thickness, Alike);
        tubes = Best(tubes, tube => tube.Diameter, Alike);
        return tubes
            .Select(tube => tube.Chord)
            .Where(chord => chord.IsCrossedBy(brace))
            .MinBy(chord => Math.Round(Math.Abs(chord.Axis.Dot(brace.Outward)), 9));
    }

    // A tube that meets nothing but a passing one must be welded to a guide around
    // it, which is taken to be of its size.
    private void SeatOnGuides(TubeEnd[] node, Candidate[] tubes)
    {
        HashSet<TubeRun> carrying =
        [
            .. node.Where(end => end.Tube is not null).Select(Of).OfType<ChordRun>().Select(chord => chord.Run),
        ];
        foreach (TubeEnd end in node.Where(end => !Passing.Includes(ChordRun.Of(end, network))))
        {
            if (Choose(end, tubes) is not { } wider || !Passing.Includes(wider))
                continue;
            bool endsHere = network.Continuation(end) is null;
            bool presumed = Passing.IsPresumed(wider);
            if (Of(end) is null && (endsHere || (presumed && !carrying.Contains(network.RunOf(end)))))
                chords[end] = wider;
            else if (presumed)
                PassedOver[end] = wider;
        }
    }

    // A tube's size is taken where it comes out of the others, so that a stiff dummy inside a joint counts for nothing.
    private Candidate? Gauge(TubeEnd end)
    {
        var chord = ChordRun.Of(end, network);
        double reach = network
            .Across(end)
            .Select(other => 0.55 * other.Diameter / other.Outward.Cross(end.Outward).Length)
            .DefaultIfEmpty()
            .Max();
        bool LeadsOn(TubeEnd arm) => network.Beside(chord.Run.TipBeyond(arm)).Any();
        if (chord.Run.Length <= chord.Ends.Length * reach && chord.Ends.All(LeadsOn))
            return null;
        TubeSection[] sizes = [.. chord.Ends.Select(arm => chord.Run.Beyond(arm, reach).Tube).OfType<TubeSection>()];
        return sizes.Length > 0 && end.Tube is not null
            ? new Candidate(chord, sizes.Max(size => size.Diameter), sizes.Max(size => size.Thickness))
            : null;
    }

    private sealed record Candidate(ChordRun Chord, double Diameter, double Thickness);
}
