using Offshore.Dynamics.Fatigue;
using Offshore.Dynamics.FiniteElements;
using static Offshore.Dynamics.FiniteElements.MemberEnd;
using static Offshore.Dynamics.Tests.Fatigue.Remodelling;

namespace Offshore.Dynamics.Tests.Fatigue;

/// <summary>A joint is read from the steel. Unless a test says otherwise, it expects the plainest model of the same steel.</summary>
public class JointRecognitionTests
{
    private static readonly Structure K = Node((40, 0), (125, 0));
    private static readonly TubeSection Can = new(1, 0.07);

    // The gap is D/2 (cot 40° + cot 55°) - d/2 (1 / sin 40° + 1 / sin 55°) = 0.25186 m, and the work points' distance.
    [TestCase(0.1, ConnectionClass.K, 1)]
    [TestCase(0.7, ConnectionClass.K, 1)]
    [TestCase(1.5, ConnectionClass.Y, 0)]
    public void Braces_on_different_nodes_of_a_chord_are_a_K_while_their_gap_is_small(
        double apart,
        ConnectionClass kind,
        int partners
    )
    {
        Structure two = K.Split("upper", To, apart, "between")
            .With("0", brace => brace with { From = "between" })
            .Moved("tip0", new(0, 0, apart));
        Connection weld = two.WeldAt("1");
        Assert.That((weld.Class, weld.Partners.Length), Is.EqualTo((kind, partners)));
        Assert.That(weld.Geometry.Zeta, partners > 0 ? Is.EqualTo(0.25186 + apart).Within(1e-5) : Is.Null);
        Assert.That(two.WeldAt("0").Site == weld.Site, Is.EqualTo(apart < 0.5));
    }

    [Test]
    public void The_halves_of_an_X_on_different_nodes_are_one_X()
    {
        Structure x = Node((60, 0), (120, 180));
        Structure two = x.Split("upper", To, 0.1, "between")
            .With("0", brace => brace with { From = "between" })
            .Moved("tip0", new(0, 0, 0.1));
        Assert.That(two.WeldAt("1").Class, Is.EqualTo(ConnectionClass.X));
        Assert.That(two.WeldAt("1").Numbers(), Is.EqualTo(x.WeldAt("1").Numbers()).Within(1e-9));
    }

    // The stub ends at the chord's face.
    [Test]
    public void A_stiff_dummy_inside_the_chord_is_neither_the_brace_nor_the_chord([Values(0, 1, 2)] int kind)
    {
        Section[] dummies = [new TubeSection(0.5, 0.2), new TubeSection(1.6, 0.5), new GeneralSection(5, 5, 5, 5, 0)];
        Structure stubbed = K.Split("0", From, 0.5 / double.SinPi(40 / 180.0), "dummy")
            .With("dummy", stub => stub with { Section = dummies[kind] });
        Assert.That(stubbed.WeldAt("0"), Has.Property("Class").EqualTo(ConnectionClass.K));
        Assert.That(stubbed.WeldAt("0").Numbers(), Is.EqualTo(K.WeldAt("0").Numbers()).Within(1e-9));
        Assert.That(stubbed.WeldAt("1").Numbers(), Is.EqualTo(K.WeldAt("1").Numbers()).Within(1e-9));
        Assert.That(FatigueAnalysis.Classify(stubbed), Has.Length.EqualTo(FatigueAnalysis.Classify(K).Length));
    }

    [Test]
    public void Offsets_links_and_stubs_to_the_face_give_one_gap()
    {
        Vector3D face = new(0.5, 0, 0.7);
        Structure moved = K.Moved("tip0", face);
        Structure offset = moved.With("0", brace => brace with { FromOffset = face });
        Structure loose = moved.With("0", brace => brace with { From = "face" }) with
        {
            Joints = [.. moved.Joints, new("face", 0.5, 0, -9.3)],
        };
        Structure linked = loose with { RigidLinks = [new("node", "face")] };
        Structure stubbed = loose.Split("upper", To, 0.7, "root");
        stubbed = stubbed with
        {
            Members = [.. stubbed.Members, new("stub", "root", "face", new TubeSection(0.5, 0.2), Material.Steel)],
        };

        // 0.7 + D/2 cot 55° - d/2 (1 / sin 40° + 1 / sin 55°).
        Assert.That(offset.WeldAt("1").Geometry.Zeta, Is.EqualTo(0.35598).Within(1e-5));
        foreach (Structure same in new[] { linked, stubbed })
        {
            Assert.That(same.WeldAt("0").Numbers(), Is.EqualTo(offset.WeldAt("0").Numbers()).Within(1e-9));
            Assert.That(same.WeldAt("1").Numbers(), Is.EqualTo(offset.WeldAt("1").Numbers()).Within(1e-9));
        }
    }

    // At 40° the footprint runs from 0.207 to 0.985 m above the node.
    [TestCase(0.3, 0.04, FlagGrade.None)]
    [TestCase(0.98, 0.04, FlagGrade.None)]
    [TestCase(1.0, 0.06, FlagGrade.Moderate)]
    [TestCase(1.4, 0.06, FlagGrade.None)]
    public void The_wall_is_the_thinnest_under_the_weld_in_members_or_segments(double can, double wall, FlagGrade grade)
    {
        var thick = new TubeSection(1, 0.06);
        Structure bare = Node((40, 0)).With("lower", leg => leg with { Section = new TubeSection(1, 0.02) });
        Structure members = bare.Split("upper", To, can, "can").With("can", leg => leg with { Section = thick });
        Structure segments = bare.With("upper", leg => leg with { ToSegments = [new(thick, can)] });
        foreach (Connection weld in new[] { members.WeldAt("0"), segments.WeldAt("0") })
            Assert.That((weld.Toes[1].Thickness, weld.Grade), Is.EqualTo((wall, grade)));
    }

    // At 40° the weld on the brace runs from its face, 0.778 m from the node, to its heel at 1.076 m.
    [TestCase(0.9, 0.02)]
    [TestCase(1.5, 0.03)]
    public void A_stub_counts_only_if_it_holds_the_whole_weld(double length, double wall)
    {
        Structure stubbed = K.With("0", brace =>
            brace with
            {
                FromSegments = [new(new TubeSection(0.52, 0.03), length)],
            }
        );
        Assert.That(stubbed.WeldAt("0").Toes[0].Thickness, Is.EqualTo(wall));
        Connection butt = FatigueAnalysis.Classify(stubbed).Single(weld => weld.Distance is not null);
        Assert.That((butt.Member, butt.Joint, butt.Toes[0].Thickness), Is.EqualTo(("0", "node", 0.02)));
        Assert.That(butt.Distance, Is.EqualTo(length).Within(1e-9));
    }

    [Test]
    public void Stubs_that_are_thickened_outward_do_not_become_the_chord()
    {
        Structure x = Node((60, 0), (120, 180))
            .WithMembers(member =>
                member with
                {
                    Section = member.Name.Length == 1 ? new TubeSection(0.62, 0.025) : new(0.6, 0.03),
                }
            );
        Assert.That(
            (x.WeldAt("0").Class, x.WeldAt("upper", To).Class),
            Is.EqualTo((ConnectionClass.X, ConnectionClass.Chord))
        );
    }

    [Test]
    public void A_chord_that_stops_just_past_its_brace_is_one_that_ends_there()
    {
        Structure ending = Node((125, 0)) is var y ? y with { Members = [.. y.Members.SkipLast(1)] } : null;
        Structure overhung = Node((125, 0)).Moved("high", new(0, 0, -4.95));
        Assert.That(overhung.WeldAt("0").Numbers(), Is.EqualTo(ending.WeldAt("0").Numbers()).Within(1e-9));
        Assert.That(overhung.WeldAt("0").Grade, Is.EqualTo(FlagGrade.Serious));
    }

    [TestCase(MemberRole.Automatic, "0", true)]
    [TestCase(MemberRole.Conductor, "0", false)]
    [TestCase(MemberRole.Caisson, "0", false)]
    [TestCase(MemberRole.Pile, "0", false)]
    [TestCase(MemberRole.Chord, "upper", false)]
    public void A_tube_through_a_level_frame_is_no_chord_unless_it_is_said_to_be(
        MemberRole role,
        string chord,
        bool flagged
    )
    {
        Structure frame = Node((90, 0), (90, 180), (90, 90))
            .With("2", brace => brace with { Section = new TubeSection(0.3, 0.01) })
            .WithMembers(member =>
                member.Name.Length > 1 ? member with { Section = new TubeSection(0.76, 0.025), Role = role } : member
            );
        Connection weld = frame.WeldAt("2");
        Assert.That(weld.Geometry.Beta, Is.EqualTo(chord == "0" ? 0.3 / 0.5 : 0.3 / 0.76).Within(1e-12));
        Assert.That(frame.WeldAt("0").Flags.Any(flag => flag.Code == WeldFlag.PassesThrough), Is.EqualTo(flagged));
    }

    [Test]
    public void A_wide_upright_is_a_caisson_only_where_other_legs_are_braced([Values] bool braced)
    {
        Structure frame = Node((90, 0), (90, 180), (90, 90))
            .WithMembers(member =>
                member.Name.Length == 1 ? member with { Section = new TubeSection(0.3, 0.01) } : member
            );
        frame = frame with
        {
            Joints = [.. frame.Joints, new("foot", 5, 0, -20), new("anchor", 15, 0, -20)],
            Members =
            [
                .. frame.Members,
                new("leg", "foot", "tip0", Leg, Material.Steel),
                new("strut", "anchor", braced ? "tip0" : "foot", Brace, Material.Steel),
            ],
        };
        Assert.That(frame.WeldAt("2").Geometry.Beta, Is.EqualTo(braced ? 1 : 0.3).Within(1e-12));
    }

    // The work points and the angles are those of a pile sleeve of the OC3 tripod.
    [Test]
    public void Braces_on_a_wide_sleeve_are_a_K_though_their_nodes_are_metres_apart()
    {
        Structure sleeve = Node((70.15, 0), (32.25, 0))
            .Moved("high", new(0, 0, 2.07))
            .Split("upper", To, 1.8365, "next")
            .With("1", brace => brace with { From = "next" })
            .Moved("tip1", new(0, 0, 1.8365))
            .WithMembers(member =>
                member with
                {
                    Section = new TubeSection(
                        member.Name switch
                        {
                            "0" => 1.875,
                            "1" => 2.475,
                            _ => 3.15,
                        },
                        0.035
                    ),
                }
            );
        Assert.That(new[] { sleeve.WeldAt("0").Class, sleeve.WeldAt("1").Class }, Is.All.EqualTo(ConnectionClass.K));
    }

    [Test]
    public void A_tube_that_ends_on_a_conductor_is_still_a_brace_and_a_braced_leg_is_still_a_chord()
    {
        Structure tied = Node((90, 0))
            .WithMembers(member => member.Name == "0" ? member : member with { Role = MemberRole.Conductor });
        Assert.That(tied.WeldAt("0").Numbers(), Is.EqualTo(Node((90, 0)).WeldAt("0").Numbers()));
        Assert.That(tied.WeldAt("0").OutOfRange, Has.One.Contains("guide"));
        Assert.That(Node((90, 0), (90, 180), (90, 90), (45, 0)).WeldAt("2").Geometry.Beta, Is.EqualTo(0.5));
    }

    [Test]
    public void A_role_can_make_the_narrower_tube_the_chord()
    {
        Structure x = Node((60, 0), (120, 180))
            .WithMembers(member =>
                member with
                {
                    Section = member.Name.Length == 1 ? new TubeSection(1.1, 0.02) : Can,
                }
            );
        Assert.That(x.WeldAt("0").Class, Is.EqualTo(ConnectionClass.Chord));
        Assert.That(
            x.With("0", tube => tube with { Role = MemberRole.Brace }).WeldAt("0").Class,
            Is.EqualTo(ConnectionClass.X)
        );
    }

    [TestCase(0.79, 0.04, FlagGrade.None)]
    [TestCase(0.19, 0.04, FlagGrade.Minor)]
    [TestCase(0.15, 0.04, FlagGrade.Moderate)]
    [TestCase(0.1, 0.04, FlagGrade.Serious)]
    [TestCase(0.5, 0.01, FlagGrade.Serious)]
    public void A_flag_is_graded_by_how_far_outside_the_joint_is(double diameter, double chordWall, FlagGrade grade)
    {
        Structure joint = Node((70, 0))
            .WithMembers(member =>
                member with
                {
                    Section = member.Name == "0" ? new TubeSection(diameter, 0.01) : new(1, chordWall),
                }
            );
        Assert.That(joint.WeldAt("0").Grade, Is.EqualTo(grade));
    }

    [Test]
    public void A_long_chord_is_a_minor_flag_and_a_release_a_serious_one()
    {
        Assert.That(K.Moved("high", new(0, 0, 60)).WeldAt("0").Grade, Is.EqualTo(FlagGrade.Minor));
        Structure pinned = K.Split("0", From, 0.3, "stub")
            .With("stub", stub => stub with { ToReleases = [ForceComponent.MomentY] });
        Assert.That(
            pinned.WeldAt("0").Flags.Select(flag => (flag.Grade, flag.Code)),
            Is.EqualTo([(FlagGrade.Serious, "released-weld")])
        );
    }

    [Test]
    public void Corrosion_is_the_thinner_steel_in_the_splash_zone_alone()
    {
        var options = new FatigueOptions { CorrosionAllowance = 0.004, SplashZone = new(top: 2, bottom: -12) };
        Structure t = Node((90, 0));
        Structure thinner = t.WithMembers(member =>
            member with
            {
                Section = member.Name == "0" ? new TubeSection(0.492, 0.016) : new(0.992, 0.036),
            }
        );
        Connection corroded = t.WeldAt("0", From, options);
        Assert.That(corroded.Numbers(), Is.EqualTo(thinner.WeldAt("0").Numbers()).Within(1e-9));
        Assert.That(corroded.Toes[0].Stresses.Axial.Weights.X, Is.EqualTo(1 / (Math.PI * 0.476 * 0.016)).Within(1e-9));
        Assert.That(t.WeldAt("lower", From, options).Toes[0].Thickness, Is.EqualTo(0.04));
        Assert.Throws<InputException>(() => FatigueAnalysis.Classify(t, options with { CorrosionAllowance = 0.02 }));
    }

    [Test]
    public void Options_set_the_least_factor_the_standard_and_the_joints()
    {
        Assert.That(K.WeldAt("0", From, new() { LeastFactor = 3 }).Toes[1].Factors.InPlane, Is.EqualTo(3));
        Assert.That(
            K.WeldAt("0", From, new() { JointStandard = JointStandard.Api }).Toes[0].Curve.Name,
            Does.StartWith("API").And.Contains("cathodic")
        );
        Assert.That(
            FatigueAnalysis.Classify(K, new() { Joints = ["node"] }).Select(weld => weld.Joint),
            Is.All.EqualTo("node").And.Exactly(4).Items
        );
        Assert.Throws<InputException>(() => FatigueAnalysis.Classify(K, new() { Joints = ["nod"] }));
    }
}
