using Offshore.Dynamics.Fatigue;
using Offshore.Dynamics.FiniteElements;
using static Offshore.Dynamics.Tests.Fatigue.Remodelling;

namespace Offshore.Dynamics.Tests.Fatigue;

/// <summary>The worked values are an outside hand calculation for β = 0.5, γ = 12.5, τ = 0.5 and α = 20.</summary>
public class ConnectionTests
{
    private static readonly TubeSection Chord = Leg;
    private static readonly FatigueOptions Worst = new() { LoadPath = LoadPath.Worst };
    private static readonly FatigueOptions Balanced = new() { LoadPath = LoadPath.Balanced };

    private static Connection End(Structure structure, FatigueOptions options = null, string member = "0") =>
        FatigueAnalysis
            .Classify(structure, options)
            .Single(end => end.Member == member && end.Joint.StartsWith("node", StringComparison.Ordinal));

    private static FatigueOptions With(ConnectionOverride given) => new() { Overrides = [given] };

    private static double[] Factors(Connection end, int toe) =>
        end.Toes[toe].Factors is var f ? [f.AxialCrown, f.AxialSaddle, f.InPlane, f.OutOfPlane] : [];

    [TestCase(0.5, 2.78905, 2.6612)]
    [TestCase(0.7, 3.28905, 2.8612)]
    public void T_joint_has_the_worked_factors(double fixity, double chordCrown, double braceCrown)
    {
        Connection end = End(Node((90, 25)), new FatigueOptions { ChordFixity = fixity });
        Assert.That((end.Class, end.OutOfRange.Length), Is.EqualTo((ConnectionClass.Y, 0)));
        Assert.That(Factors(end, 1), Is.EqualTo([chordCrown, 6.4660, 2.1302, 4.90234]).Within(1e-4));
        Assert.That(Factors(end, 0), Is.EqualTo([braceCrown, 6.6546, 2.4615, 4.7745]).Within(1e-4));
        Assert.That(end.Toes.Select(toe => toe.Thickness), Is.EqualTo([Brace.Thickness, Chord.Thickness]));
        Assert.That(
            new Efthymiou(0.5, 12, 0.5, 20, Math.PI / 2).Y(0.5).Chord.AxialSaddle,
            Is.EqualTo(6.21).Within(0.005)
        );
    }

    [Test]
    public void X_joint_has_the_worked_factors_or_those_of_a_Y_where_they_are_worse()
    {
        Connection end = End(Node((90, 0), (90, 180)), Balanced);
        Assert.That(end.Class, Is.EqualTo(ConnectionClass.X));
        Assert.That(Factors(end, 1), Is.EqualTo([1.53905, 9.8301, 2.1302, 4.61328]).Within(1e-4));

        // The hand calculation's 8.0397 carries its rounding: 1 + 16.79379 × 0.535887 × 0.782214 is 8.0396.
        Assert.That(Factors(end, 0)[..2], Is.EqualTo([2.4612, 8.0396]).Within(1e-4));
        Assert.That(
            Factors(End(Node((90, 0), (90, 180)), Worst), 1),
            Is.EqualTo([3.28905, 9.8301, 2.1302, 4.90234]).Within(1e-4)
        );
    }

    [Test]
    public void K_joint_has_the_worked_factor_and_the_gap_of_its_centre_lines()
    {
        Structure k = Node((45, 0), (135, 0), (45, 90));
        Assert.That((End(k).Class, End(k, member: "2").Class), Is.EqualTo((ConnectionClass.K, ConnectionClass.Y)));
        Assert.That(End(k).Geometry.Zeta, Is.EqualTo(1 - 0.5 * Math.Sqrt(2)).Within(1e-12));
        Connection built = End(k, With(new("0", MemberEnd.From) { Gap = 0.1, Class = ConnectionClass.K }));
        Assert.That(built.Toes[1].Factors.AxialSaddle, Is.EqualTo(2.5383).Within(1e-4));

        // By hand from the formulas: x = 1.14142, T10 = 2.81565.
        Assert.That(
            built.Toes[1].Factors.OutOfPlane,
            Is.EqualTo(2.81565 * (1 - 0.2 * 0.401264) * (1 + 1.449569 * 0.226763)).Within(1e-4)
        );
        Assert.That(
            built.Toes[0].Factors.AxialSaddle,
            Is.EqualTo(1 + 2.5383 * 0.649793 * 1.101905 * 0.784584).Within(1e-4)
        );
        Assert.That(
            Factors(End(k, Worst), 1).Zip(Factors(End(k, member: "2"), 1), (own, lone) => own - lone),
            Has.All.GreaterThan(-1e-12)
        );
    }

    [Test]
    public void Braces_that_overlap_only_in_the_model_get_no_relief_from_it()
    {
        Structure kt = Node((45, 0), (90, 0), (135, 0));
        Connection modelled = End(kt, Balanced, "1");
        Connection built = End(kt, With(new("1", MemberEnd.From) { Gap = 0.05, Class = ConnectionClass.KT }), "1");
        Assert.That(modelled.Class, Is.EqualTo(ConnectionClass.KT));
        Assert.That(modelled.OutOfRange, Has.One.Contains("overlaps"));
        Assert.That(built.OutOfRange, Is.Empty);
        Assert.That(Factors(modelled, 1).Zip(Factors(built, 1), (a, b) => a - b), Has.All.GreaterThan(-1e-12));
    }

    [Test]
    public void Equal_tubes_that_cross_are_each_a_brace_and_a_thicker_one_is_the_chord()
    {
        Structure cross = Node((60, 0), (120, 180)).WithMembers(member => member with { Section = Brace });
        Assert.That(
            FatigueAnalysis.Classify(cross).Where(end => end.Joint == "node").Select(end => end.Class),
            Has.Exactly(4).EqualTo(ConnectionClass.X)
        );
        Structure can = cross.WithMembers(member =>
            member.Name.Length == 1 ? member with { Section = new TubeSection(0.5, 0.03) } : member
        );
        Assert.That(
            (End(can).Class, End(can, member: "upper").Class),
            Is.EqualTo((ConnectionClass.Chord, ConnectionClass.X))
        );
    }

    [Test]
    public void Chord_length_runs_past_butt_joints_and_a_short_link_is_an_offset()
    {
        Structure plain = Node((90, 0));
        Structure longer = plain with
        {
            Joints = [.. plain.Joints, new("higher", 0, 0, 15), new("node-face", 0.5, 0, -10)],
            Members =
            [
                plain.Members[0] with
                {
                    From = "node-face",
                },
                .. plain.Members.Skip(1),
                new("more", "high", "higher", Chord, Material.Steel),
            ],
            RigidLinks = [new("node", "node-face")],
        };
        Assert.That(End(longer).Geometry.Alpha, Is.EqualTo(60).Within(1e-9));
        Assert.That(End(longer).OutOfRange, Has.One.Contains("α = 60"));
    }

    [Test]
    public void Eight_points_combine_as_in_the_worked_example()
    {
        var factors = new StressConcentration(axialCrown: 3, axialSaddle: 6, inPlane: 2, outOfPlane: 4);
        double[] expected = [70, 59.14, 40, 2.57, -10, 30.86, 80, 87.43];
        Assert.That(
            Enumerable.Range(0, 8).Select(i => factors.At(45 * i).Dot(new Vector3D(10, 20, -5))),
            Is.EqualTo(expected).Within(0.005)
        );
    }

    [Test]
    public void Girth_weld_has_the_misalignment_formula_and_more_at_a_step()
    {
        Assert.That(
            End(Node(), member: "upper").Toes.Single().Factors.InPlane,
            Is.EqualTo(1 + 0.3 * Math.Exp(-0.2)).Within(1e-12)
        );
        Structure step = Node()
            .WithMembers(member =>
                member.Name == "lower" ? member with { Section = new TubeSection(1, 0.06) } : member
            );

        // By hand: b = 2.31979, so r = 0.28078.
        Assert.That(
            End(step, member: "upper").Toes[0].Factors.InPlane,
            Is.EqualTo(1 + 6 * 0.35 * 0.28078 * Math.Exp(-0.4 * 0.28078)).Within(1e-4)
        );
    }

    [TestCase(-20, -15, "in air")]
    [TestCase(-12, 3, "free corrosion")]
    [TestCase(-4, 3, "cathodic")]
    public void The_splash_zone_sets_the_environment(double bottom, double top, string expected) =>
        Assert.That(
            End(Node((90, 0)), new FatigueOptions { SplashZone = new(top, bottom) }).Toes[0].Curve.Name,
            Does.Contain(expected)
        );

    [Test]
    public void Overrides_replace_what_they_name_and_are_refused_where_they_cannot_apply()
    {
        var own = SnCurve.FromMegapascals(12, 3);
        var given = new ConnectionOverride("0", MemberEnd.From);
        Connection end = End(
            Node((90, 0)),
            With(given with { Class = ConnectionClass.X, MemberSide = StressConcentration.Uniform(2), Curve = own })
        );
        Assert.That((end.Toes[0].Factors.InPlane, end.Toes[1].Curve), Is.EqualTo((2, own)));
        Assert.That(end.Toes[1].Factors.AxialSaddle, Is.EqualTo(9.8301).Within(1e-4));
        Assert.That(
            End(Node((90, 0)), With(given with { ChordSection = new TubeSection(1, 0.05) })).Geometry.Gamma,
            Is.EqualTo(10).Within(1e-12)
        );

        FatigueOptions[] bad =
        [
            With(given with { Class = ConnectionClass.K }),
            With(given with { Gap = 0.1 }),
            With(given with { Chord = "nothing" }),
            With(new("upper", MemberEnd.To) { ChordSide = StressConcentration.Uniform(2) }),
            With(new("uper", MemberEnd.To)),
            With(new("upper", MemberEnd.From) { Class = ConnectionClass.Y }),
            new() { Overrides = [given, given] },
        ];
        foreach (FatigueOptions options in bad)
            Assert.Throws<InputException>(() => FatigueAnalysis.Classify(Node((90, 0)), options));
    }

    // Expected: the joint without the caisson.
    [Test]
    public void Wider_tube_tied_to_the_chord_is_not_the_chord()
    {
        Structure bare = Node((90, 25));
        TubeSection wide = new(1.2, 0.06);
        Structure tied = bare with
        {
            Joints = [.. bare.Joints, new("below", -1.5, 0, -15), new("tie", -1.5, 0, -10), new("above", -1.5, 0, -5)],
            Members =
            [
                .. bare.Members,
                new("c1", "below", "tie", wide, Material.Steel),
                new("c2", "tie", "above", wide, Material.Steel),
            ],
            RigidLinks = [new("node", "tie")],
        };
        Assert.That(Factors(End(tied), 1), Is.EqualTo(Factors(End(bare), 1)));
    }

    // Expected: 2 L / D for the whole chord, unless a brace that leads somewhere meets it over three diameters away.
    [TestCase(1.3, true, 20)]
    [TestCase(4, false, 20)]
    [TestCase(4, true, 18)]
    public void Stubs_and_near_joints_do_not_shorten_the_chord(double distance, bool held, double alpha)
    {
        Structure bare = Node((90, 0));
        Structure stubbed = bare with
        {
            Joints = [.. bare.Joints, new("root", 0, 0, distance - 10), new("stub", 0, 2, distance - 10)],
            Members =
            [
                .. bare.Members.SkipLast(1),
                new("near", "node", "root", Chord, Material.Steel),
                new("far", "root", "high", Chord, Material.Steel),
                new("stub", "root", "stub", Brace, Material.Steel),
            ],
            Supports = held ? [Support.Fixed("stub")] : [],
        };
        Assert.That(End(stubbed).Geometry.Alpha, Is.EqualTo(alpha).Within(1e-9));
    }

    // At 45° the brace's axis meets the face 0.5 m below the joint, and its weld reaches 0.25 √2 m either way: z = -10.854 to -10.146.
    [TestCase(-10.85, -20, CorrosionEnvironment.FreeCorrosion)]
    [TestCase(-10.86, -20, CorrosionEnvironment.Air)]
    [TestCase(5, -10.15, CorrosionEnvironment.FreeCorrosion)]
    [TestCase(5, -10.14, CorrosionEnvironment.CathodicProtection)]
    public void Weld_that_reaches_the_splash_zone_corrodes_freely(
        double top,
        double bottom,
        CorrosionEnvironment environment
    ) =>
        Assert.That(
            End(Node((135, 0)), new FatigueOptions { SplashZone = new(top, bottom) }).Toes.Select(toe => toe.Curve),
            Is.All.EqualTo(SnCurve.Dnv(DnvClass.T, environment, DnvEdition.April2016))
        );

    // Expected: the same braces on the chord's own joint.
    [Test]
    public void Braces_in_line_through_an_offset_joint_keep_their_chord()
    {
        Structure plain = Node((90, 0), (90, 180));
        Assert.That(
            Factors(End(Offset(plain, new Vector3D(0, 0.2, 0))), 1),
            Is.EqualTo(Factors(End(plain), 1)).Within(1e-9)
        );
    }

    [Test]
    public void Pile_inside_the_chord_is_not_the_chord_of_a_brace_at_its_face()
    {
        Structure bare = Offset(Node((90, 0)), new Vector3D(0.5, 0, 0));
        TubeSection pile = new(0.85, 0.06);
        Structure grouted = bare with
        {
            Joints = [.. bare.Joints, new("inner", 0, 0, -10)],
            Members =
            [
                new("p1", "low", "inner", pile, Material.Steel),
                new("p2", "inner", "high", pile, Material.Steel),
                .. bare.Members,
            ],
            RigidLinks = [.. bare.RigidLinks, new("node", "inner")],
        };
        Assert.That(Factors(End(grouted), 1), Is.EqualTo(Factors(End(bare), 1)));
    }

    // The braces moved bodily off the chord's joint, and linked to it.
    private static Structure Offset(Structure node, Vector3D by) =>
        node with
        {
            Joints =
            [
                .. node.Joints.Take(3),
                new("nodeOffset", by.X, by.Y, by.Z - 10),
                .. node.Joints.Skip(3).Select(tip => tip with { Position = tip.Position + by }),
            ],
            Members =
            [
                .. node.Members.Select(member => member.From == "node" ? member with { From = "nodeOffset" } : member),
            ],
            RigidLinks = [new("node", "nodeOffset")],
        };
}
