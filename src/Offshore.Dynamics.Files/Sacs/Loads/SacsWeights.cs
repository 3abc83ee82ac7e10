using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Files;

/// <summary>The weight groups, each as the load case of its weight.</summary>
internal sealed class SacsWeights
{
    private readonly SacsFiles files;
    private readonly SacsJoints joints;
    private readonly SacsMembers members;
    private readonly SacsHangers hangers;
    private readonly SacsDeckAreas areas;
    private readonly Dictionary<string, GatheredLoads> groups = [];
    private readonly Dictionary<string, double> elevations = [];
    private readonly List<(string Case, PointMass Body)> inertias = [];

    public SacsWeights(SacsFiles files, SacsJoints joints, SacsMembers members)
    {
        this.files = files;
        this.joints = joints;
        this.members = members;
        hangers = new SacsHangers(joints);
        areas = new SacsDeckAreas(files, joints, members);
        ReadClamps();
        foreach (SacsCard card in files.TakeBoth("ELEV"))
        {
            for (int column = 7; column < 77 && card.Text(column, column + 3) != ""; column += 14)
                elevations[card.Text(column, column + 3)] = card.Number(column + 4, column + 13) * card.Units.Length;
        }
        Each("WGTJT", AddOnJoint);
        Each("WGTMEM", AddOnMember);
        AddNonStructural();
        Dictionary<SacsCard, SacsCard> seconds = SecondCards("WGTFP2", "WGTFP");
        Each("WGTFP", card => AddFootprint(card, seconds.GetValueOrDefault(card)));
        Each("SURFWT", AddSurface);
        foreach (SacsCard card in files.TakeBoth("WTSTR"))
        {
            GroupOf(card);
            files.Notes.Add(
                card,
                "the structure's own weight counts once in the mass, and no factor on it here is applied"
            );
        }
        AddCombinations();
    }

    /// <summary>The load case of each group, by that case's name.</summary>
    public IReadOnlyDictionary<string, GatheredLoads> Groups => groups;

    public IEnumerable<Member> Hangers => hangers.Members;

    /// <summary>The rotary inertias of the weights, which a load cannot hold, with the load case of each.</summary>
    public IReadOnlyList<(string Case, PointMass Body)> Inertias => inertias;

    public static string CaseName(string group) => $"weight {group}";

    public bool Has(string group) => groups.ContainsKey(CaseName(group));

    private void Each(string keyword, Action<SacsCard> add)
    {
        foreach (SacsCard card in files.TakeBoth(keyword))
        {
            card.Make(() =>
            {
                add(card);
                return card;
            });
        }
    }

    private GatheredLoads GroupOf(SacsCard card)
    {
        groups.TryAdd(CaseName(card.Name(7, 10)), new GatheredLoads());
        return groups[CaseName(card.Name(7, 10))];
    }

    // Each joint of a riser is followed by the two joints of the member that it is clamped to.
    private void ReadClamps()
    {
        foreach (SacsCard card in files.TakeBoth("DELJNT"))
        {
            files.Notes.Add(
                card,
                "an appurtenance's load goes to the joints of the members that hold it, so their own bending is too low"
            );
            foreach (string[] clamp in card.Names(8, 80).Chunk(3))
            {
                if (clamp.Length < 3)
                    throw card.Error("each joint needs the two joints of the member that carries it");
                hangers.Hang(joints.Carrier(clamp[0], card), clamp[1..], card);
            }
        }
    }

    private Dictionary<SacsCard, SacsCard> SecondCards(string keyword, string first) =>
        files
            .TakeBoth(keyword)
            .ToDictionary(card =>
                card.Previous?.Keyword == first ? card.Previous : throw card.Error($"it must follow a {first} card")
            );

    // The factor on the vertical weight. The library's mass is the same in every direction.
    private double VerticalFactor(SacsCard? card, int first, int width)
    {
        if (card is null)
            return 1;
        double[] factors =
        [
            .. Enumerable
                .Range(0, 3)
                .Select(axis => card.Optional(first + axis * width, first + (axis + 1) * width - 1) ?? 1),
        ];
        if (factors.Distinct().Count() > 1)
            files.Notes.Add(
                card,
                "the weight's vertical factor is taken for every direction, so its sideways mass is off"
            );
        return factors[2];
    }

    private void NoteBuoyancy(SacsCard? card, int first, int last, double z)
    {
        if (z < 0 && card?.Given(first, last) is not null)
            files.Notes.Add(card, "a weight under water has no buoyancy and no added mass here, so it weighs too much");
    }

    /// <param name="card">The weight's card.</param>
    /// <param name="joint">The joint at its centre.</param>
    /// <param name="weight">Its weight, in N.</param>
    /// <param name="radii">Its radii of gyration, in m.</param>
    private void AddBody(SacsCard card, string joint, double weight, Vector3D radii)
    {
        GroupOf(card).Joints.Add(new JointLoad(joint, new Vector3D(0, 0, -weight)));
        var squares = new Vector3D(radii.X * radii.X, radii.Y * radii.Y, radii.Z * radii.Z);
        if (radii != default && weight > 0)
            inertias.Add(
                (CaseName(card.Name(7, 10)), new PointMass(joint, 0) { Inertia = weight / SacsUnits.Gravity * squares })
            );
    }

    private void AddOnJoint(SacsCard card)
    {
        string joint = joints.Carrier(card.Name(26, 29), card);
        NoteBuoyancy(card, 30, 36, joints.Find(joint, card).Z);
        double weight = card.Units.Force * card.Number(11, 17) * VerticalFactor(card, 55, 5);
        AddBody(card, joint, weight, card.Units.Length * card.Vector(37, 6));
    }

    private void AddOnMember(SacsCard card)
    {
        (SacsMember member, bool isReversed) = members.Find(card.Name(11, 14), card.Name(15, 18), card);
        NoteBuoyancy(card, 67, 72, (member.Start.Z + member.End.Z) / 2);
        var placer = new SacsMemberLoads(card, member, isReversed, files.Notes);
        var down = new Vector3D(0, 0, -VerticalFactor(card, 47, 4));
        double first = card.Number(26, 32);
        if (card.Text(63, 66) == "CONC")
            placer.AddPoint(GroupOf(card), card.Number(19, 25), card.Units.Force * first * down);
        else if (card.Text(63, 66) == "UNIF")
        {
            Vector3D unit = card.Units.LineLoad * down;
            double last = card.Optional(40, 46) ?? first;
            placer.AddSpread(GroupOf(card), card.Number(19, 25), card.Given(33, 39), first * unit, last * unit);
        }
        else
            throw card.Error("columns 63 to 66 must be UNIF or CONC");
    }

    private void AddNonStructural()
    {
        Dictionary<SacsCard, SacsCard> seconds = SecondCards("WGTNS2", "WGTNS");
        SacsCard[] cards = [.. files.TakeBoth("WGTNS")];
        for (int index = 0; index < cards.Length; index++)
        {
            SacsCard card = cards[index];
            List<string> carriers = [.. card.Names(49, 80, step: 4)];
            while (cards.ElementAtOrDefault(index + 1)?.Text(7, 17) == "")
                carriers.AddRange(cards[++index].Names(49, 80, step: 4));
            SacsCard? second = seconds.GetValueOrDefault(cards[index]);
            Vector3D typed = card.Units.Length * card.Vector(31, 6) + Elevation(card);
            Vector3D centre =
                card[30] == 'A' || carriers.Count == 0 ? joints.Placed(typed) : joints.Find(carriers[0], card) + typed;
            NoteBuoyancy(second, 23, 29, centre.Z);
            string joint = card.Make(() => hangers.JointAt(NameOf(card), centre, [.. carriers.Distinct()], card));
            double weight = card.Units.Force * card.Number(11, 17) * VerticalFactor(second, 11, 4);
            AddBody(card, joint, weight, Radii(second, 30));
        }
    }

    private void AddFootprint(SacsCard card, SacsCard? second)
    {
        double length = card.Units.Length;
        Vector3D foot = joints.Placed(length * card.Vector(30, 6) + Elevation(card));
        Vector3D typed = length * card.Vector(49, 6);
        Vector3D centre = card[48] is 'A' or 'G' ? joints.Placed(typed + Elevation(card)) : foot + typed;
        string joint = hangers.JointAt(NameOf(card), centre, areas.UnderFootprint(card, second, foot), card);
        AddBody(card, joint, card.Units.Force * card.Number(11, 17) * VerticalFactor(second, 11, 4), Radii(second, 27));
    }

    private void AddSurface(SacsCard card)
    {
        foreach (string name in card.Names(45, 79, width: 7, step: 7))
        {
            (double area, Vector3D centre, Vector3D radii, string[] carriers) = areas.Surface(name, card);
            double weight = card.Units.Pressure * card.Number(11, 17) * area * VerticalFactor(card, 33, 4);
            AddBody(card, hangers.JointAt(NameOf(card), centre, carriers, card), weight, radii);
        }
    }

    // The flag for the axes stands just before the three radii.
    private Vector3D Radii(SacsCard? card, int flag)
    {
        Vector3D radii = card is null ? default : card.Units.Length * card.Vector(flag + 1, 5);
        if (card?[flag] == 'L' && radii != default)
            files.Notes.Add(
                card,
                "its radii of gyration are taken about the global axes, so its rotary inertia may be off"
            );
        return radii;
    }

    private Vector3D Elevation(SacsCard card) =>
        card.Text(26, 29) is not { Length: > 0 } name ? default
        : elevations.TryGetValue(name, out double z) ? new Vector3D(0, 0, z)
        : throw card.Error($"there is no ELEV named '{name}'");

    private static string NameOf(SacsCard card) => $"{CaseName(card.Name(7, 10))} {card.Text(18, 25)}".TrimEnd();

    private void AddCombinations()
    {
        SacsCard[] cards = [.. files.TakeBoth("WTCMB")];
        foreach (SacsCard card in cards)
            GroupOf(card);
        foreach (SacsCard card in cards)
        {
            foreach ((string group, double factor) in SacsLoads.Parts(card))
            {
                if (!Has(group))
                    throw card.Error($"there is no weight group '{group}'");
                GroupOf(card).Cases.Add(new FactoredCase(CaseName(group), factor));
            }
        }
        cards.FirstOrDefault()?.Make(() => new LoadCaseTable(GatheredLoads.ToLoadCases(groups)));
    }
}
