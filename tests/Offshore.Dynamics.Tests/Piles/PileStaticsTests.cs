using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Soils;
using static Offshore.Dynamics.Tests.Piles.ReferencePiles;

namespace Offshore.Dynamics.Tests.Piles;

/// <summary>Properties that piles must have whatever their soil, and the loads and input that they refuse.</summary>
public class PileStaticsTests
{
    private static readonly Dof[] Components = Enum.GetValues<Dof>();

    private static readonly StaticLoads Storm = new()
    {
        Weight = true,
        Joints = [new JointLoad("top", new Vector3D(12e5, -7e5, 0), new Vector3D(0, 0, 2e6))],
        Members = [new MemberLoad("b-top", new Vector3D(1e4, 0, 0), new Vector3D(0, 2e4, 0))],
    };

    private static IEnumerable<FoundationPile> Monopiles =>
        [A, B, A with { Soil = Dunkirk(0.75, 1e4, 37.6e6, 36) }, A with { Soil = SoftClay }];

    [TestCaseSource(nameof(Monopiles))]
    public void The_response_is_the_same_in_any_direction(FoundationPile pile)
    {
        Structure structure = pile.Alone(BeamTheory.Timoshenko);
        PileResponse along = structure.Pushed(3, 60).Piles[0];
        var way = new Vector3D(Math.Cos(3.7), Math.Sin(3.7), 0);
        PileResponse turned = structure.Under(3e6 * way, 60e6 * Vector3D.UnitZ.Cross(way)).Piles[0];
        Assert.That(
            (turned.HeadDisplacement - along.HeadDisplacement.X * way).Length,
            Is.LessThan(1e-6 * along.HeadDisplacement.X)
        );
        Assert.That(
            turned.Stations.Select(at => at.Moment),
            Is.EqualTo(along.Stations.Select(at => at.Moment)).Within(60)
        );
    }

    [Test]
    public void Splitting_a_layer_changes_nothing()
    {
        ApiClayLayer Part(double from, double to) =>
            new(
                to - from,
                new LayerValue(6e3 + 20 * from, 6e3 + 20 * to),
                new LayerValue(5e3 + 1500 * from, 5e3 + 1500 * to),
                0.01
            );
        double[] Response(params SoilLayer[] layers)
        {
            FoundationPile pile = Jacket with { Soil = SoftClay with { Layers = layers, LocalScour = new() } };
            PileResponse result = pile.Alone().Under(new Vector3D(7e5, 0, -5e6)).Piles[0];
            return
            [
                result.HeadDisplacement.X,
                result.HeadDisplacement.Z,
                result.PeakMoment,
                result.Pile.Capacity.Compression,
            ];
        }
        Assert.That(
            Response(Part(0, 1.3), Part(1.3, 7.77), Part(7.77, 45), Part(45, 50)),
            Is.EqualTo(Response(Part(0, 50))).Within(0.01).Percent
        );
    }

    // The same pile and soil turned as one: tabulated curves that do not vary with depth have no preferred direction.
    [Test]
    public void A_battered_pile_is_a_vertical_one_turned()
    {
        var layer = new TabulatedLayer(50)
        {
            LateralCurves = [new(0, [0.002, 0.03], [1e5, 4e5])],
            FrictionCurves = [new(0, [0.002, 0.02], [2e4, 5e4])],
            BearingCurves = [new(0, [0.002, 0.1], [1e6, 5e6])],
        };
        FoundationPile upright = Jacket with { Soil = new LayeredSoil([layer]) };
        Vector3D down = new Vector3D(1, 2, -8).Unit;
        Vector3D across = new Vector3D(2, 3, 1).Unit;
        PileResponse vertical = upright.Alone().Under(new Vector3D(1e6, 0, -9e6)).Piles[0];
        PileResponse battered = (upright with { Direction = 5 * down }).Alone().Under(1e6 * across + 9e6 * down).Piles[
            0
        ];
        Vector3D expected = vertical.HeadDisplacement.X * across - vertical.HeadDisplacement.Z * down;
        Assert.That((battered.HeadDisplacement - expected).Length, Is.LessThan(1e-6 * expected.Length));
        Assert.That(battered.Stations[^1].Depth, Is.EqualTo(-45 * down.Z).Within(1e-9));
        Assert.That(battered.AxialLoad, Is.EqualTo(9e6).Within(1e-4).Percent);
    }

    [Test]
    public void A_pile_that_stands_above_the_bed_is_a_member_on_a_shorter_one()
    {
        var thick = new TubeSection(2.082, 0.09);
        FoundationPile tall = Jacket with
        {
            Length = 52,
            Segments = [new MemberSegment(thick, 19)],
            Soil = JacketSand with { SeaBedLevel = -7 },
        };
        Structure inTwo = tall.Alone() with
        {
            Joints = [new Joint("head", 0, 0, 0), new Joint("bed", 0, 0, -7)],
            Members = [new Member("head", "head", "bed", thick, Material.Steel)],
            Piles = [Jacket with { Joint = "bed", Segments = [new MemberSegment(thick, 12)] }],
        };
        Quantity sway = Quantity.Displacement("head", Dof.X);
        Assert.That(tall.Alone().Pushed(2, 0).Of(sway), Is.EqualTo(inTwo.Pushed(2, 0).Of(sway)).Within(1e-4).Percent);
        Assert.That(
            DryModel.Create(tall.Alone()).DryMass,
            Is.EqualTo(7850 * (19 * thick.Area + 33 * Jacket.Section.Area)).Within(1e-6)
        );
    }

    [Test]
    public void A_structure_on_piles_is_the_same_on_their_secant_head_matrices()
    {
        Structure piled = PiledTripod(weightlessPiles: true);
        StaticResponse response = StaticAnalysis.Solve(DryModel.Create(piled), Storm);
        Structure condensed = piled with
        {
            Piles = [],
            Foundations = [.. response.Piles.Select(one => new Foundation(one.Pile.Joint, one.Pile.HeadStiffness))],
        };
        StaticResponse onMatrices = StaticAnalysis.Solve(DryModel.Create(condensed), Storm);
        Quantity[] quantities =
        [
            .. Components.Select(dof => Quantity.Displacement("top", dof)),
            .. Components.Select(dof => Quantity.Reaction("b", dof)),
            Quantity.MemberForce("c-knee", MemberEnd.From, ForceComponent.MomentY),
        ];
        Assert.That(response.Of(quantities), Is.EqualTo(onMatrices.Of(quantities)).Within(1e-3).Percent);

        // The load is far into the curves.
        double atRest = response.Model.Piles[0].HeadStiffness[Dof.X, Dof.X];
        Assert.That(response.Piles[0].Pile.HeadStiffness[Dof.X, Dof.X], Is.LessThan(0.9 * atRest));
    }

    [Test]
    public void Statics_do_not_depend_on_the_models_own_springs()
    {
        double[] Solve(SecantLoad load) =>
            [
                .. StaticAnalysis
                    .Solve((PiledTripod() with { SecantLoad = load }).InWater(), Storm)
                    .Of([
                        Quantity.Displacement("top", Dof.X),
                        Quantity.PileForce("a", 7.3, ForceComponent.MomentY),
                        Quantity.BaseLoad(Dof.Ry),
                    ]),
            ];
        Assert.That(Solve(SecantLoad.Of(Storm)), Is.EqualTo(Solve(SecantLoad.None)).Within(1e-3).Percent);
    }

    // One foot is on a pile, one is pinned with a spring against turning, and one is on a pile and partly supported.
    [Test]
    public void The_reactions_balance_the_loads_and_sum_to_the_base_load()
    {
        Structure piled = PiledTripod(weightlessPiles: true);
        Structure mixed = piled with
        {
            Piles = [piled.Piles[0], piled.Piles[2]],
            Supports = [Support.Pinned("b"), new Support("c", Dof.Y, Dof.Rz)],
            Foundations = [new Foundation("b", FoundationMatrix.Diagonal(0, 0, 0, 1e8, 2e8, 3e8))],
        };
        var force = new Vector3D(9e5, -6e5, -2e6);
        var onFoot = new Vector3D(1e5, 2e5, 3e5);
        StaticResponse response = StaticAnalysis.Solve(
            DryModel.Create(mixed),
            new StaticLoads { Joints = [new JointLoad("top", force), new JointLoad("c", onFoot)] }
        );
        Vector3D Read(Func<Dof, Quantity> of, Dof first) =>
            new(response.Of(of(first)), response.Of(of(first + 1)), response.Of(of(first + 2)));
        Vector3D Arm(string joint) => mixed.Joints.Single(one => one.Name == joint).Position - response.Model.BasePoint;

        Vector3D moment = Arm("top").Cross(force) + Arm("c").Cross(onFoot);
        Vector3D unbalancedForce = force + onFoot;
        Vector3D unbalancedMoment = moment;
        foreach (string joint in new[] { "a", "b", "c" })
        {
            Vector3D reaction = Read(dof => Quantity.Reaction(joint, dof), Dof.X);
            unbalancedForce += reaction;
            unbalancedMoment += Read(dof => Quantity.Reaction(joint, dof), Dof.Rx) + Arm(joint).Cross(reaction);
        }
        Assert.That(unbalancedForce.Length, Is.LessThan(1e-7 * force.Length));
        Assert.That(unbalancedMoment.Length, Is.LessThan(1e-7 * moment.Length));
        Assert.That((Read(Quantity.BaseLoad, Dof.X) - force - onFoot).Length, Is.LessThan(1e-7 * force.Length));
        Assert.That((Read(Quantity.BaseLoad, Dof.Rx) - moment).Length, Is.LessThan(1e-7 * moment.Length));
        Assert.That(
            (response.Piles[0].HeadForce + Read(dof => Quantity.Reaction("a", dof), Dof.X)).Length,
            Is.LessThan(1e-3)
        );
        Assert.That(
            () => response.Of(Quantity.Reaction("knee", Dof.X)),
            Throws.TypeOf<InputException>().With.Message.Contains("joint 'knee' has no support")
        );
    }

    // By symmetry, each of two like piles side by side under a rigid cap takes half of a load along their row's normal.
    [Test]
    public void Piles_under_one_rigid_cap_share_its_load()
    {
        Structure pair = Jacket.Alone() with
        {
            Joints = [new Joint("head", 0, 0, 0), new Joint("left", 0, 4, 0), new Joint("right", 0, -4, 0)],
            Piles = [Jacket with { Joint = "left" }, Jacket with { Joint = "right" }],
            RigidLinks = [new RigidLink("head", "left"), new RigidLink("head", "right")],
        };
        PileResponse one = Jacket.Alone().Under(new Vector3D(3e6, 0, -2e7)).Piles[0];
        PileResponse left = pair.Under(new Vector3D(6e6, 0, -4e7)).Piles[0];
        Assert.That(
            (left.HeadDisplacement - one.HeadDisplacement).Length,
            Is.LessThan(1e-6 * one.HeadDisplacement.Length)
        );
    }

    [Test]
    public void A_plane_frame_has_the_space_frames_response()
    {
        Structure space = (Jacket with { Direction = new Vector3D(1, 0, -6) }).Alone();
        Assert.That(
            (space with { PlaneFrame = true }).Pushed(3, 5).Piles[0].PeakMoment,
            Is.EqualTo(space.Pushed(3, 5).Piles[0].PeakMoment).Within(1e-4).Percent
        );
    }

    // A rigid pile in a soil of constant strength p turns about L / √2, and carries (√2 - 1) p L (Broms, 1964).
    [Test]
    public void A_rigid_pile_carries_its_plastic_limit_and_no_more()
    {
        var soil = new LayeredSoil([new TabulatedLayer(10) { LateralCurves = [new(0, [0.002], [1e5])] }]);
        Structure pile = (Jacket with { Length = 10, Soil = soil, ElementLength = 0.25 }).Alone();
        double limit = (Math.Sqrt(2) - 1) * 1e5 * 10 / 1e6;
        Assert.That(pile.Pushed(0.995 * limit, 0).Piles[0].HeadDisplacement.X, Is.InRange(0.01, 0.1));
        Assert.That(
            () => pile.Pushed(1.005 * limit, 0),
            Throws
                .TypeOf<InputException>()
                .With.Message.Contains("pile 'head' cannot carry the static loads: it gives way sideways")
        );
    }

    [TestCase(-45.3e6, 0, "pushed down past its capacity of 44.85 MN")]
    [TestCase(21.3e6, 0, "pulled out past its capacity of 21.13 MN")]
    [TestCase(-1e12, 0, "pushed down")]
    [TestCase(0, 22.2e6, "twists")]
    public void A_load_past_the_axial_capacity_is_refused_and_one_just_under_it_is_not(
        double up,
        double torque,
        string how
    )
    {
        StaticResponse Solve(double share) =>
            Jacket.Alone().Under(new Vector3D(0, 0, share * up), new Vector3D(0, 0, share * torque));
        Assert.That(
            () => Solve(1),
            Throws.TypeOf<InputException>().With.Message.Contains("pile 'head'").And.Message.Contains(how)
        );
        if (Math.Abs(up) < 1e8)
            Assert.That(
                Solve(0.98).Warnings.Any(warning => warning.Code == "pile-near-capacity"),
                Is.EqualTo(torque == 0)
            );
    }

    [Test]
    public void The_pile_that_fails_is_the_one_named()
    {
        Structure piled = PiledTripod();
        Structure weak = piled with
        {
            Piles = [piled.Piles[0], piled.Piles[1] with { Length = 3, Segments = [] }, piled.Piles[2]],
        };
        Structure pinned = weak.WithMembers(member =>
            member with
            {
                FromReleases = member.Name == "b-top" ? [ForceComponent.MomentY, ForceComponent.MomentZ] : [],
            }
        );
        var lift = new StaticLoads { Joints = [new JointLoad("b", new Vector3D(0, 0, 3e7))] };
        Assert.That(
            () => StaticAnalysis.Solve((pinned with { SecantLoad = SecantLoad.None }).InWater(), lift),
            Throws.TypeOf<InputException>().With.Message.Contains("pile 'b'")
        );
    }

    [Test]
    public void Doubtful_soil_is_warned_of_and_sound_soil_is_not()
    {
        static string[] Codes(FoundationPile pile, Support support = null) =>
            [
                .. DryModel
                    .Create(pile.Alone() with { Supports = support is null ? [] : [support] })
                    .Warnings.Select(warning => warning.Code),
            ];
        static FoundationPile In(params SoilLayer[] layers) => Jacket with { Soil = new LayeredSoil(layers) };
        var dense = (ApiSandLayer)JacketSand.Layers[2];
        Assert.That(Codes(Jacket), Is.Empty);
        Assert.That(Codes(Jacket with { Soil = SoftClay, Length = 70 }), Is.Empty);
        Assert.That(Codes(B), Is.EqualTo(["pile-held-axially"]));
        Assert.That(Codes(B with { Length = 12 }), Does.Contain("soil-out-of-range"));
        Assert.That(Codes(A), Does.Contain("soil-out-of-range"));
        Assert.That(Codes(In(new ApiClayLayer(60, 7e3, 40, 0.01))), Is.EqualTo(["likely-kilopascals"]));
        Assert.That(Codes(In(dense with { FrictionLimit = 96 })), Is.EqualTo(["likely-kilopascals"]));
        Assert.That(Codes(In(dense with { EffectiveUnitWeight = 20e3 })), Is.EqualTo(["soil-out-of-range"]));
        Assert.That(Codes(In(new ApiClayLayer(60, 9e3, 2e5, 0.005))), Is.EqualTo(["soil-out-of-range"]));
        Assert.That(Codes(In(Oc3Sand.Layers[0], dense)), Is.EqualTo(["soil-lacks-axial-data"]));
        Assert.That(Codes(In(dense, SoftClay.Layers[0])), Is.EqualTo(["weak-layer-below-toe"]));
        Assert.That(
            Codes(Jacket with { Soil = JacketSand with { SeaBedLevel = 5 } }),
            Is.EqualTo(["pile-head-buried"])
        );
        Assert.That(Codes(Jacket, Support.Fixed("head")), Is.EqualTo(["unused-input"]));
        Assert.That(
            B.Alone().Pushed(14.7, 37.5 * 14.7).Warnings.Select(one => one.Code),
            Does.Contain("pile-large-deflection")
        );
    }

    [Test]
    public void A_pile_that_does_not_fit_its_soil_is_refused_by_name()
    {
        static void Refuses(Structure structure, string cause) =>
            Assert.That(() => DryModel.Create(structure), Throws.TypeOf<InputException>().With.Message.Contains(cause));
        Refuses(
            (Jacket with { Length = 61 }).Alone(),
            "pile 'head': its toe is 61 m below the sea bed, but the layers end at 60 m"
        );
        Refuses((Jacket with { Soil = JacketSand with { SeaBedLevel = -50 } }).Alone(), "does not reach the soil");
        Refuses((Jacket with { Soil = JacketSand with { GeneralScour = 46 } }).Alone(), "leaves no soil");
        Refuses((Jacket with { Soil = Cowden, Length = 30 }).Alone(), "pile 'head': PISA's");
        Refuses((Jacket with { Joint = "heed" }).Alone(), "did you mean 'head'");
        Refuses(Jacket.Alone() with { Piles = [Jacket, Jacket] }, "two piles");

        // Strengths in kPa cannot carry even the pile's own weight, and the error says why.
        FoundationPile slip = Jacket with { Soil = new LayeredSoil([new ApiClayLayer(60, 7e3, 40, 0.01)]) };
        Refuses(slip.Alone() with { SecantLoad = SecantLoad.Sea }, "was it given in kPa");
    }
}
