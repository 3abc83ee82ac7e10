using System.Collections.Immutable;
using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Fatigue;

/// <summary>
/// Finds a frame's welds, and gives each a class, factors and a curve from the geometry and the user's overrides.
/// </summary>
internal sealed class ConnectionFinder
{
    private readonly Frame frame;
    private readonly FatigueOptions options;
    private readonly EmbeddedPile[] piles;
    private readonly JointLayout layout;
    private readonly Dictionary<(int Member, MemberEnd End), ConnectionOverride> overrides = [];
    private readonly Dictionary<TubeEnd, IWeld> atEnds = [];
    private readonly Dictionary<WeldPlace, IWeld> byPlace = [];

    public ConnectionFinder(StructuralModel model, FatigueOptions options)
        : this(model.Frame, model.Springs?.Piles ?? [], options) { }

    /// <summary>Finds the welds at the members' ends alone, for which no model is needed.</summary>
    public ConnectionFinder(Structure structure, FatigueOptions options)
        : this(new Frame(structure), [], options with { AlongMembers = false }) { }

    private ConnectionFinder(Frame frame, EmbeddedPile[] piles, FatigueOptions options)
    {
        this.frame = frame;
        this.piles = piles;
        this.options = options;
        foreach (ConnectionOverride given in options.Overrides)
        {
            if (!overrides.TryAdd((MemberNamed(given.Member).Index, given.End), given))
                throw new InputException($"the '{given.End}' end of member '{given.Member}' is overridden twice");
        }
        layout = new JointLayout(frame, piece =>
            Enum.GetValues<MemberEnd>().Any(end => IsDetailed(piece.Line.Owner, end))
        );
        foreach (TubeEnd end in layout.Network.Ends)
        {
            if (WeldAt(end) is { } weld)
                atEnds.Add(end, weld);
        }

        var sites = new WeldSites(layout, atEnds);
        Func<string, bool> isChosen = sites.Choose(options.Joints);
        IWeld[] welds =
        [
            .. atEnds
                .Values.Where(IsListed)
                .Concat(options.AlongMembers ? frame.Members.SelectMany(StationsOf) : [])
                .Where(weld => isChosen(sites.Of(weld)) && byPlace.TryAdd(weld.Place, weld))
                .OrderBy(weld =>
                    (weld.End.Line.Owner.Index, weld.Place.Distance is not null, weld.Place.End, weld.Place.Distance)
                ),
        ];
        Connections = [.. welds.Select(weld => weld.ToConnection(sites.Of(weld), sites.AbsorbedBy(weld)))];
    }

    /// <summary>Member by member: its ends, and then the welds and stations along it.</summary>
    public ImmutableArray<Connection> Connections { get; }

    /// <summary>The weld at the place of one of the connections.</summary>
    public IWeld At(WeldPlace place) => byPlace[place];

    private static bool IsOfBrace(ConnectionOverride given) =>
        given.Class <= ConnectionClass.KT
        || (given.Chord, given.ChordSection, given.ChordSide, given.Gap) is not (null, null, null, null);

    private PlacedMember MemberNamed(string name) => frame.FindLabelled(name, "fatigue overrides");

    private bool IsDetailed(PlacedMember member, MemberEnd end) =>
        overrides.GetValueOrDefault((member.Index, end)) is { Skip: false };

    // What is given for a pile's head holds all the way down it, but for the factors.
    private ConnectionOverride? GivenFor(TubePlace place)
    {
        TubeEnd end = place.From;
        if (place.Distance == 0 && end.IsMemberEnd)
            return overrides.GetValueOrDefault((end.Line.Owner.Index, end.End));
        return end.IsOfPile && overrides.GetValueOrDefault((end.Line.Owner.Index, MemberEnd.From)) is { } head
            ? head with
            {
                MemberSide = null,
                Class = null,
                Skip = false,
            }
            : null;
    }

    private bool IsSkippedWhole(PlacedMember member) =>
        Enum.GetValues<MemberEnd>().All(end => overrides.GetValueOrDefault((member.Index, end)) is { Skip: true });

    private InputException Refuse(TubeEnd end, string cause) =>
        new($"{WeldPlace.Of(frame, new TubePlace(end, 0))} {cause}");

    private IWeld? WeldAt(TubeEnd end)
    {
        ChordRun? chord = end.Tube is null ? null : layout.Chords.Of(end);
        TubeEnd listed = chord is null ? end : BraceWeld.ListedEnd(layout.Inward(end, chord));
        ConnectionOverride? given = GivenFor(new TubePlace(listed, 0));
        bool isPileToe = end.IsOfPile && end.IsMemberEnd && end.End == MemberEnd.To;
        if ((given?.Skip ?? end.Tube is null) || isPileToe || (listed == end && IsSkippedWhole(end.Line.Owner)))
            return null;
        if (end.Tube is null && (given!.MemberSide is null || end.Line.Member.SectionAt(0).Diameter == 0))
            throw Refuse(end, "is not a tube: to be assessed it needs a diameter, and factors on the member's side");

        if (given?.Class is ConnectionClass.Chord or ConnectionClass.GirthWeld)
            chord = null;
        else if (given?.Chord is { } name)
            chord = Named(end, name);
        if (chord is not null)
            return new BraceWeld(layout, end, chord, options, given);
        if (given is not null && IsOfBrace(given))
            throw Refuse(
                end,
                "is overridden as a brace, but is not one: name its chord, and give it a brace's class or none"
            );
        return new GirthWeld(layout, new TubePlace(end, 0), options, given);
    }

    // The named member may reach the joint through a can or another member in line with it.
    private ChordRun Named(TubeEnd brace, string name)
    {
        TubeNetwork network = layout.Network;
        TubeEnd tube = network
            .Beside(brace)
            .Where(other => other.Tube is not null && network.RunOf(other).Ends.Any(end => end.Name == name))
            .MinBy(other => other.Name != name)
            ?? throw Refuse(brace, $"cannot have '{name}' as its chord: no other tube of that name ends there");
        var chord = ChordRun.Of(tube, network);
        return brace.Tube is not null && chord.IsCrossedBy(brace)
            ? chord
            : throw Refuse(brace, $"is not a tube at an angle to '{name}'");
    }

    // A weld between two segments of one member is listed by its worse side alone.
    private bool IsListed(IWeld weld)
    {
        if (weld.End.IsMemberEnd || weld is not GirthWeld side || layout.Network.Continuation(weld.End) is not { } next)
            return true;
        if (next.Line.Owner != weld.End.Line.Owner || atEnds.GetValueOrDefault(next) is not GirthWeld other)
            return true;
        return side.Severity > other.Severity || (side.Severity == other.Severity && weld.End.Index > next.Index);
    }

    private IEnumerable<IWeld> StationsOf(PlacedMember member)
    {
        if (member.Member.LoadOnly || IsSkippedWhole(member))
            yield break;
        TubeEnd[] ends = [.. member.Lines.SelectMany(line => layout.Ends[(2 * line)..(2 * line + 2)])];
        IWeld[] welds = [.. ends.Select(atEnds.GetValueOrDefault).OfType<IWeld>()];

        // A rigidly welded brace has the larger moment and much the larger factor at
        // its ends, and a leg the larger moment.
        bool released = member.Member.FromReleases.Count + member.Member.ToReleases.Count > 0;
        int intervals =
            released ? 8
            : welds.Any(weld => weld is BraceWeld) ? 2
            : welds.Count(weld => weld is GirthWeld { Class: ConnectionClass.Chord }) >= 2 ? 4
            : 8;
        SplashZone? zone = options.GirthWeldCurve is null ? options.SplashZone : null;
        double? entry = Array.Find(piles, pile => pile.Site.Member == member)?.Site.Entry;
        foreach (double distance in Stations.Along(member, entry, intervals, zone))
        {
            (int line, double fraction) = member.Locate(distance);
            TubeEnd start = layout.Ends[2 * line];
            var place = new TubePlace(start, fraction * start.Line.Length);
            if (fraction is > 1e-6 and < 1 - 1e-6 && start.Tube is not null && !layout.IsHidden(start))
                yield return new GirthWeld(layout, place, options, GivenFor(place));
        }
    }
}
