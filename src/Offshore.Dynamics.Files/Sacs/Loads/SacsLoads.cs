using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Files;

/// <summary>The load cases, their combinations and the weight groups, all as load cases.</summary>
internal sealed class SacsLoads
{
    private readonly SacsFiles files;
    private readonly SacsJoints joints;
    private readonly SacsMembers members;
    private readonly Dictionary<string, GatheredLoads> cases = [];

    public SacsLoads(SacsFiles files, SacsLoadCaseCards cards, SacsJoints joints, SacsMembers members, SacsSite site)
    {
        this.files = files;
        this.joints = joints;
        this.members = members;
        Weights = new SacsWeights(files, joints, members);
        foreach ((string name, SacsCard card) in cards.ByName)
        {
            cases[name] = new GatheredLoads();
            string factors = card.Text(11, 80).Replace("1.", "", StringComparison.Ordinal);
            if (factors.Any(letter => letter is not (' ' or '0' or '.')))
                files.Notes.Add(card, "its factors and options are left out, so its loads are those that are typed");
        }
        foreach (SacsCard card in cards.Take("LOAD"))
            card.Make(() => AddLoad(card));
        AddWeights(cards, site);
        Combinations = ReadCombinations();
        All = GatheredLoads.ToLoadCases([.. cases, .. Weights.Groups]);
    }

    public List<LoadCase> All { get; }

    public SacsWeights Weights { get; }

    /// <summary>The names of the load cases that LCOMB cards make.</summary>
    public HashSet<string> Combinations { get; }

    /// <summary>The six pairs of a name and a factor on an LCOMB or a WTCMB card.</summary>
    public static IEnumerable<(string Name, double Factor)> Parts(SacsCard card) =>
        Enumerable
            .Range(0, 6)
            .Select(pair => 12 + 10 * pair)
            .Where(column => card.Text(column, column + 9) != "")
            .Select(column => (card.Name(column, column + 3), card.Optional(column + 4, column + 9) ?? 1));

    private GatheredLoads CaseOf(SacsCard card) => cases[card.LoadCase!.Name(7, 10)];

    private GatheredLoads AddLoad(SacsCard card)
    {
        GatheredLoads loads = CaseOf(card);
        SacsUnits units = card.Units;
        string kind = card.Text(66, 69);
        if (kind == "JOIN")
        {
            var moment = new Vector3D(card.Number(38, 44), card.Number(46, 52), card.Number(53, 59));
            string joint = joints.Carrier(card.Name(8, 11), card);
            loads.Joints.Add(new JointLoad(joint, units.Force * card.Vector(17, 7), units.Moment * moment));
            return loads;
        }
        if (kind is not ("UNIF" or "CONC" or "MOMT"))
        {
            files.Notes.Add(
                card,
                $"a load of kind {TextFile.Quote(kind)} is left out of its load case, and of any mass that this gives"
            );
            return loads;
        }
        (SacsMember member, bool isReversed) = members.Find(card.Name(8, 11), card.Name(12, 15), card);
        Vector3D direction = DirectionOf(card, member);
        var placer = new SacsMemberLoads(card, member, isReversed, files.Notes);
        if (kind == "UNIF")
        {
            if (card.Optional(38, 44) is null && card.Given(24, 30) is not null)
                files.Notes.Add(
                    card,
                    "a blank last intensity is read as zero; if the load is uniform, half is missing"
                );
            Vector3D first = units.LineLoad * card.Number(24, 30) * direction;
            Vector3D last = units.LineLoad * card.Number(38, 44) * direction;
            placer.AddSpread(loads, card.Number(17, 23), card.Given(31, 37), first, last);
        }
        else if (card.Given(24, 30) is { } force)
            placer.AddPoint(loads, card.Number(17, 23), units.Force * force * direction);
        if (kind != "UNIF" && card.Given(53, 59) is { } couple)
            placer.AddMoment(loads, card.Number(46, 52), units.Moment * couple * direction);
        if (kind == "UNIF" ? card.Text(45, 59).Any(IsFigure) : card.Text(31, 45).Any(IsFigure))
            files.Notes.Add(card, "it has numbers in columns that are not read, so some of its load may be missing");
        return loads;

        static bool IsFigure(char letter) => letter is >= '1' and <= '9';
    }

    private static Vector3D DirectionOf(SacsCard card, SacsMember member)
    {
        Vector3D axis = card[6] switch
        {
            'X' => Vector3D.UnitX,
            'Y' => Vector3D.UnitY,
            'Z' or ' ' => Vector3D.UnitZ,
            _ => throw card.Error("the direction in column 6 must be X, Y or Z"),
        };
        return card.Text(61, 64) switch
        {
            "GLOB" => axis,
            "MEMB" => member.Axes.ToGlobal(axis),
            _ => throw card.Error("columns 61 to 64 must be GLOB or MEMB"),
        };
    }

    // A weight group acts in a load case only under that case's DEAD or ACCEL card.
    private void AddWeights(SacsLoadCaseCards cards, SacsSite site)
    {
        var gravity = new Dictionary<GatheredLoads, double>();
        foreach (SacsCard card in cards.Take("DEAD"))
        {
            if (card.Text(11, 12) is not ("" or "-Z"))
            {
                files.Notes.Add(card, "gravity in another direction than -Z is left out of its load case");
                continue;
            }
            if (Math.Abs((card.Given(21, 28) * card.Units.Length - site.Water?.Depth) ?? 0) > 0.005)
                files.Notes.Add(card, "its buoyancy is taken at the case's water depth, and not at its own");
            CaseOf(card).Weight = 1;
            gravity[CaseOf(card)] = 1;
        }
        foreach (SacsCard card in cards.Take("ACCEL"))
        {
            double upward = card.Number(24, 30);
            if (card.Text(10, 23).Concat(card.Text(31, 72)).Any(letter => letter is >= '1' and <= '9'))
                files.Notes.Add(card, "only the vertical acceleration is read, so the other inertia loads are missing");
            if (card[75] != 'N' && upward != 0 && site.Water is not null)
                files.Notes.Add(card, "the structure's weight comes with its buoyancy here, so this load is too low");
            CaseOf(card).Weight += card[75] == 'N' ? 0 : upward;
            gravity[CaseOf(card)] = gravity.GetValueOrDefault(CaseOf(card)) + upward;
        }
        foreach (SacsCard card in cards.Take("INCWGT"))
        {
            foreach (string group in card.Names(9, 80, step: 4))
            {
                if (!Weights.Has(group))
                    files.Notes.Add(
                        card,
                        "it names a weight group that the deck does not give, so that weight is missing"
                    );
                else if (gravity.GetValueOrDefault(CaseOf(card)) is not 0 and var factor)
                    CaseOf(card).Cases.Add(new FactoredCase(SacsWeights.CaseName(group), factor));
                else
                    files.Notes.Add(card, "its load case has no DEAD or vertical ACCEL, so the weights give no load");
            }
        }
    }

    private HashSet<string> ReadCombinations()
    {
        SacsCard[] cards = [.. files.TakeLatest("LCOMB")];
        var names = new HashSet<string>();
        foreach (SacsCard card in cards)
        {
            if (names.Add(card.Name(7, 10)) && !cases.TryAdd(card.Name(7, 10), new GatheredLoads()))
                throw card.Error($"'{card.Name(7, 10)}' is already the name of a load case");
        }
        foreach (SacsCard card in cards)
        {
            foreach ((string name, double factor) in Parts(card))
            {
                if (cases.ContainsKey(name))
                    cases[card.Name(7, 10)].Cases.Add(new FactoredCase(name, factor));
                else
                    files.Notes.Add(card, $"no file has load case '{name}', so the combination lacks it");
            }
        }
        cards.FirstOrDefault()?.Make(() => new LoadCaseTable(GatheredLoads.ToLoadCases([.. cases, .. Weights.Groups])));
        return names;
    }
}
