using System.Globalization;
using Offshore.Dynamics.FiniteElements;
using static System.FormattableString;

namespace Offshore.Dynamics.Files;

/// <summary>Turns a SubDyn deck into a structure. Joints and members are named by their numbers.</summary>
internal sealed class SubDynReader
{
    private readonly Deck deck;
    private readonly List<AnalysisWarning> warnings;
    private readonly Dictionary<int, Joint> joints;
    private readonly List<Member> members = [];
    private readonly List<RigidLink> links = [];
    private readonly List<PointMass> masses = [];

    private SubDynReader(Deck deck, double stillWaterLevel, List<AnalysisWarning> warnings)
    {
        this.deck = deck;
        this.warnings = warnings;
        joints = Deck.ById(deck.Table("NJoints"), "joint")
            .ToDictionary(entry => entry.Key, entry => ReadJoint(entry.Value, stillWaterLevel));
    }

    // Joint and member types came in together with these tables.
    private bool HasTypes => deck.Has("NCablePropSets") || deck.Has("NRigidPropSets");

    public static bool Recognises(Deck deck) => deck.Has("FEMMod") || deck.Has("NReact") || deck.Has("NInterf");

    /// <summary>The structure, without damping. <paramref name="stillWaterLevel"/> is in the deck's axes.</summary>
    public static Structure Read(
        Deck deck,
        double stillWaterLevel,
        bool tieInterface,
        List<AnalysisWarning> warnings
    ) => new SubDynReader(deck, stillWaterLevel, warnings).Read(tieInterface);

    /// <summary>
    /// One damping for every mode. SubDyn damps its internal modes and the interface's (Guyan) modes apart.
    /// </summary>
    public static Damping ReadDamping(Deck deck, List<AnalysisWarning> warnings)
    {
        DeckLine ratios = deck.Values("JDampings");
        DeckLine? guyan = deck.Optional("GuyanDampMod");
        bool guyanOnly = deck.Value("Nmodes").Integer() == 0 && deck.Optional("CBMod")?.Flag() != false;
        if (guyan?.Integer() == 1 && guyanOnly)
        {
            DeckLine factors = deck.Values("RayleighDamp").WithColumns("RayleighDamp", 2);
            return factors.Make(() => Damping.Rayleigh(factors.Number(0), factors.Number(1)));
        }
        if (guyan is not null && guyan.Integer() != 0)
            warnings.Add(
                guyan.NotModelled("the Guyan damping of the interface is left out: JDampings applies to every mode")
            );
        else if (guyanOnly && ratios.Number() > 0)
            warnings.Add(
                ratios.NotModelled(
                    "with no internal modes SubDyn does not use JDampings, but here it applies to every mode"
                )
            );
        if (Enumerable.Range(0, ratios.Cells.Length).Any(column => ratios.Number(column) != ratios.Number()))
            warnings.Add(
                ratios.NotModelled("JDampings differs from mode to mode: its first value applies to every mode")
            );
        return ratios.Make(() =>
            Damping.Modal(Require.Between(ratios.Number(), 0, 99, "JDampings, in percent,") / 100)
        );
    }

    /// <summary>The names of the joints that carry the transition piece, of which there must be just one.</summary>
    public static string[] InterfaceJoints(Deck deck)
    {
        IGrouping<int, DeckLine>[] pieces = [.. InterfacePieces(deck)];
        return pieces is [var only]
            ? [.. only.Select(NameOf)]
            : throw deck.Value("NInterf").Error(Invariant($"a tower needs one transition piece, not {pieces.Length}"));
    }

    private static IEnumerable<IGrouping<int, DeckLine>> InterfacePieces(Deck deck) =>
        Deck.ById(deck.Table("NInterf"), "interface joint")
            .Values.Select(row => row.WithColumns("an interface joint", 1, 2, 7, 8))
            .GroupBy(row => row.Cells.Length is 2 or 8 ? row.Integer(1) : 1);

    private static string NameOf(DeckLine row) => row.Integer().ToString(CultureInfo.InvariantCulture);

    private Structure Read(bool tieInterface)
    {
        BeamTheory theory = ReadTheory();
        ReadMembers();
        masses.AddRange(deck.Table("NCmass").Select(ReadMass));
        ReadInterface(tieInterface);
        (List<Support> supports, List<Foundation> foundations) = SubDynReactions.Read(deck, joints, warnings);
        return new Structure
        {
            Joints = [.. joints.Values],
            Members = members,
            Supports = supports,
            Foundations = foundations,
            Masses = masses,
            RigidLinks = links,
            BeamTheory = theory,
        };
    }

    private BeamTheory ReadTheory()
    {
        DeckLine line = deck.Value("FEMMod");
        if (line.Integer() is not (1 or 3))
            throw line.Error($"FEMMod must be 1 (Euler-Bernoulli) or 3 (Timoshenko), not {line.Text(0)}");
        if (line.Integer() == 3)
            return BeamTheory.Timoshenko;
        warnings.Add(
            line.NotModelled(
                "SubDyn's Euler-Bernoulli beam has rotary inertia and this one has none: frequencies are a little higher"
            )
        );
        return BeamTheory.EulerBernoulli;
    }

    private Joint ReadJoint(DeckLine line, double stillWaterLevel)
    {
        DeckLine row = line.WithColumns("a joint", HasTypes ? [9, 10] : [4, 9, 10]);
        if (row.Cells.Length > 4 && row.Integer(4) is var type and not 1)
        {
            string kind = type switch
            {
                2 => "a universal joint",
                3 => "a pin joint",
                4 => "a ball joint",
                _ => "of an unknown type",
            };
            throw row.Error(Invariant($"joint {NameOf(row)} is {kind} (JointType {type}), which is not modelled"));
        }
        return row.Vector(1).Length < 1e7
            ? new Joint(NameOf(row), row.Number(1), row.Number(2), row.Number(3) - stillWaterLevel)
            : throw row.Error($"joint {NameOf(row)} is more than 10,000 km from the origin");
    }

    private void ReadMembers()
    {
        var sections = new SubDynSections(deck, warnings);
        Dictionary<int, DeckLine> rigid = Deck.ById(
            deck.Has("NRigidPropSets") ? deck.Table("NRigidPropSets") : [],
            "rigid property set"
        );
        DeckLine divisions = deck.Value("NDiv");
        int count = divisions.Make(() => Require.Between(divisions.Integer(), 1, 100_000, "NDiv"));
        foreach (DeckLine line in Deck.ById(deck.Table("NMembers"), "member").Values)
        {
            DeckLine row = line.WithColumns("a member", HasTypes ? [6, 7] : [5, 6]);
            string name = NameOf(row);
            Joint from = row.Find(1, joints, "joint");
            Joint to = row.Find(2, joints, "joint");
            string type = HasTypes ? row.Text(5).ToUpperInvariant() : "1";
            if (type is not ("1" or "1C" or "3" or "4"))
            {
                string kind = type switch
                {
                    "2" => "a cable",
                    "5" => "a spring",
                    "1R" => "a rectangular beam",
                    _ => "of an unknown type",
                };
                throw row.Error(
                    $"member {name} is {kind} (MType {TextFile.Quote(row.Text(5))}), which is not modelled"
                );
            }
            if (type == "3")
                AddLink(row, from, to, row.Find(3, rigid, "rigid property set").WithColumns("a rigid property set", 2));
            else if ((to.Position - from.Position).Length < 1e-6)
                throw row.Error($"member {name} has no length: joints {from.Name} and {to.Name} are at the same place");
            else
                members.Add(
                    (type == "4" ? sections.Arbitrary(row, name, from, to) : sections.Tube(row, name, from, to)) with
                    {
                        Divisions = count,
                    }
                );
        }
        if (members.Count == 0)
            throw deck.Value("NMembers").Error("the deck has no beams");
    }

    // A link's mass is that of a thin uniform rod.
    private void AddLink(DeckLine row, Joint from, Joint to, DeckLine properties)
    {
        links.Add(row.Make(() => new RigidLink(from.Name, to.Name)));
        Vector3D arm = to.Position - from.Position;
        double mass =
            properties.Make(() => Require.NotNegative(properties.Number(1), "a rigid link's mass per length"))
            * arm.Length;
        if (mass == 0)
            return;
        (double x, double y, double z) = arm;
        masses.Add(
            new PointMass(from.Name, mass)
            {
                Offset = arm / 2,
                Inertia = mass / 12 * new Vector3D(y * y + z * z, x * x + z * z, x * x + y * y),
                CrossInertia = -mass / 12 * new Vector3D(x * y, x * z, y * z),
            }
        );
    }

    // JMXY, JMXZ and JMYZ are terms of the inertia tensor about the mass's own centre, as ours are.
    private PointMass ReadMass(DeckLine line) =>
        line.Make(() =>
        {
            DeckLine row = line.WithColumns("a concentrated mass", 5, 11);
            var mass = new PointMass(row.Find(0, joints, "joint").Name, row.Number(1)) { Inertia = row.Vector(2) };
            mass = row.Cells.Length == 5 ? mass : mass with { CrossInertia = row.Vector(5), Offset = row.Vector(8) };
            _ = mass.Matrix();
            return mass;
        });

    private void ReadInterface(bool tie)
    {
        foreach (IGrouping<int, DeckLine> piece in InterfacePieces(deck))
        {
            string[] names = [.. piece.Select(row => row.Find(0, joints, "joint").Name)];
            if (
                piece.FirstOrDefault(row =>
                    row.Cells.Length > 2 && !Enumerable.Range(row.Cells.Length - 6, 6).All(row.Flag)
                ) is
                { } loose
            )
                throw loose.Error(
                    $"interface joint {NameOf(loose)} is only partly locked to the transition piece, which is not modelled"
                );
            if (tie)
                links.AddRange(names.Skip(1).Select(name => new RigidLink(names[0], name)));
            else if (names.Length > 1)
                warnings.Add(
                    piece
                        .First()
                        .Unused(
                            Invariant(
                                $"the {names.Length} interface joints are left free, not tied by a transition piece"
                            )
                        )
                );
        }
    }
}
