using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Fatigue;

/// <summary>Gathers welds into welded joints, each of which may span several of the model's joints.</summary>
internal sealed class WeldSites
{
    private readonly JointLayout layout;
    private readonly DisjointSets sites;
    private readonly ILookup<IWeld, (string Member, MemberEnd End)> absorbed;

    public WeldSites(JointLayout layout, Dictionary<TubeEnd, IWeld> welds)
    {
        this.layout = layout;
        TubeNetwork network = layout.Network;
        sites = new DisjointSets(layout.NodeCount);
        foreach (TubeEnd end in layout.Ends)
            sites.Join(end.JointIndex, network.NodeOf(end));
        foreach (BraceWeld brace in welds.Values.OfType<BraceWeld>())
        {
            foreach (TubeEnd end in BracePartners.EndsWithinJoint(layout, brace.Seat.Chord))
                sites.Join(network.NodeOf(end), network.NodeOf(brace.End));
        }

        // Each member's end that has no weld of its own, being hidden or behind a
        // stub, is the nearest weld in line with it.
        HashSet<(string, MemberEnd)> listed =
        [
            .. welds
                .Values.Where(weld => weld.Place.Distance is null)
                .Select(weld => (weld.Place.Member, weld.Place.End)),
        ];
        absorbed = (
            from end in layout.Ends
            where end.IsMemberEnd && !end.IsOfPile && !listed.Contains((end.Name, end.End))
            where layout.IsHidden(end) || welds.ContainsKey(end)
            let same = network
                .At(end)
                .Where(welds.ContainsKey)
                .MinBy(other => (other != end, !other.IsAlong(end), (other.Position - end.Position).Length))
            where same is not null
            select (Weld: welds[same], End: (end.Name, end.End))
        ).ToLookup(one => one.Weld, one => one.End);
    }

    /// <summary>The name of the first of the model's joints in a weld's welded joint.</summary>
    public string Of(IWeld weld) => Of(weld.Place.Joint);

    /// <summary>The ends of stubs and slivers that are this same weld.</summary>
    public IEnumerable<(string Member, MemberEnd End)> AbsorbedBy(IWeld weld) => absorbed[weld];

    /// <summary>Tells the welded joints that hold one of the named joints; all of them, if none is named.</summary>
    public Func<string, bool> Choose(IReadOnlyList<string> joints)
    {
        HashSet<string> chosen = [.. joints.Select(Of)];
        return site => chosen.Count == 0 || chosen.Contains(site);
    }

    // The user's joints have the lowest indices, and a set is known by its lowest.
    private string Of(string joint) =>
        layout.Frame.Joints[sites.Root(layout.Frame.JointIndex(joint, "the joints to assess"))].Name;
}
