using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Waves;
using static Offshore.Dynamics.FiniteElements.Quantity;
using static Offshore.Dynamics.Tests.Samples;

namespace Offshore.Dynamics.Tests.FiniteElements;

/// <summary>
/// Masses along members, load cases, load-only members and wishbones, against statics and closed forms.
/// </summary>
public class CarriedLoadTests
{
    private const double G = 9.80665;
    private static readonly double PerMetre = 7850 * Tube.Area;
    private static readonly Material Weightless = Material.Steel with { Density = 0 };

    // A cantilever of 10 m along x, in two segments.
    private static Structure Beam =>
        Cantilever(default, new(10, 0, 0), null).WithMembers(beam => beam with { FromSegments = [new(Tube, 3)] }) with
        {
            LoadCases =
            [
                new("both", new() { Cases = [new("pump", 2), new("storm", -1)] }),
                new("storm", new() { Weight = true, Cases = [new("pump", 0.5), new("deck", 3)] }),
                new(
                    "pump",
                    new() { MemberPoints = [new("beam", 6.1, new(0, 0, -4e3))], Joints = [new("top", new(7, 0, -1e3))] }
                ),
                new("deck", new() { Members = [new("beam", new(0, 0, -600), default) { Distance = 2, Length = 3 }] }),
            ],
        };

    private static void Close(double actual, double expected, double percent = 1e-7) =>
        Assert.That(actual, Is.EqualTo(expected).Within(percent).Percent);

    [Test]
    public void Mass_along_a_member_lowers_its_frequency_as_the_closed_form_says()
    {
        Structure beam = Beam with
        {
            MemberMasses = [new("beam", 900) { Length = 4.3 }, new("beam", 900) { Distance = 4.3 }],
        };
        double expected = 3.516015 * Math.Sqrt(210e9 * Tube.SecondMoment / (PerMetre + 900)) / 100;
        Close(ModalAnalysis.Solve(DryModel.Create(beam), 1).AngularFrequencies[0], expected, 1e-4);
    }

    [Test]
    public void Nested_combinations_add_up_with_their_factors()
    {
        // It comes to 1.5 pump - 3 deck - weight. The deck's load is 900 N, centred 3 m out.
        StaticResponse r = StaticAnalysis.Solve(DryModel.Create(Beam), new() { Cases = [new("both")] });
        Close(r.Of(BaseLoad(Dof.Z)), -7500 + 2700 + 10 * PerMetre * G);
        Close(r.Of(BaseLoad(Dof.Ry)), 1.5 * (4e3 * 6.1 + 1e4) - 8100 - 50 * PerMetre * G);

        // The shear steps at the point load, which lies inside an element.
        StaticResponse pump = StaticAnalysis.Solve(r.Model, new() { Cases = [new("pump")] });
        Close(pump.Of(MemberForceAt("beam", 6.09, ForceComponent.ShearZ)), -5e3);
        Close(pump.Of(MemberForceAt("beam", 6.11, ForceComponent.ShearZ)), -1e3);
    }

    [Test]
    public void A_load_case_becomes_mass_and_never_weighs_twice()
    {
        DryModel model = DryModel.Create(Beam with { MassFrom = [new("storm")] });
        Close(model.DryMass, 10 * PerMetre + (2500 + 2700) / G);
        Close(model.DryCentreOfMass.X * model.DryMass, 50 * PerMetre + (0.5 * 34400 + 8100) / G);
        double Down(StaticLoads loads) => -StaticAnalysis.Solve(model, loads).Of(BaseLoad(Dof.Z)) - 10 * PerMetre * G;
        Close(Down(new() { Weight = true }), 5200);
        Close(Down(new() { Cases = [new("storm")] }), 5200);
        Close(Down(new() { Weight = true, Cases = [new("pump", 2)] }), 10000 + 2700);
        Assert.That(model.Warnings, Is.Empty);
        Assert.That(
            DryModel.Create(Beam with { MassFrom = [new("both")] }).Warnings.Single().Message,
            Does.Contain("'deck'")
        );
    }

    [Test]
    public void A_point_load_becomes_a_point_mass()
    {
        Structure beam = Beam.WithMembers(member => member with { Material = Weightless, Divisions = 10 }) with
        {
            LoadCases = [new("pump", new() { MemberPoints = [new("beam", 6, new(0, 0, -5e4))] })],
            MassFrom = [new("pump", 0.8)],
        };
        double stiffness = 3 * 210e9 * Tube.SecondMoment / 216;
        Close(
            ModalAnalysis.Solve(DryModel.Create(beam), 1).AngularFrequencies[0],
            Math.Sqrt(stiffness * G / 4e4),
            1e-5
        );
    }

    [Test]
    public void Bad_load_cases_are_refused_by_name()
    {
        static string Refusal(params LoadCase[] cases) =>
            Assert
                .Throws<InputException>(() => DryModel.Create(Beam with { LoadCases = cases, MassFrom = [new("a")] }))
                .Message;
        Assert.That(
            Refusal(new("a", new() { Cases = [new("b")] }), new("b", new() { Cases = [new("a")] })),
            Does.Contain("includes itself, among 'a', 'b'")
        );
        Assert.That(
            Refusal(new LoadCase("a", new() { Cases = [new("c")] })),
            Does.StartWith("load case 'a': there is no load case 'c'")
        );
        Assert.That(
            Refusal(new LoadCase("a", new() { MemberPoints = [new("beam", 11, default)] })),
            Does.Contain("10 m long")
        );
    }

    [Test]
    public void A_load_only_member_stiffens_nothing_and_shares_its_load_by_the_lever_rule([Values] bool segmented)
    {
        Member riser = new("riser", "a", "top", Tube, Weightless)
        {
            LoadOnly = true,
            FromSegments = segmented ? [new(Tube, 5)] : [],
        };
        DryModel model = DryModel.Create(Tripod() with { Members = [.. Tripod().Members, riser] });
        DryModel bare = DryModel.Create(Tripod());
        Vector3D force = new(3e4, -2e4, 1e4);
        double share = 9 / model.Frame.FindMember("riser").Length;
        Quantity[] motion = [.. Enum.GetValues<Dof>().Select(dof => Displacement("knee", dof))];
        Assert.That(
            StaticAnalysis.Solve(model, new() { MemberPoints = [new("riser", 9, force)] }).Of(motion),
            Is.EqualTo(StaticAnalysis.Solve(bare, new() { Joints = [new("top", share * force)] }).Of(motion))
                .Within(1e-6)
                .Percent
        );
        Assert.That(
            () => StaticAnalysis.Solve(model, new()).Of(MemberForce("riser", MemberEnd.To, default)),
            Throws.TypeOf<InputException>().With.Message.Contains("member 'riser' only takes load")
        );
    }

    [TestCase("knee")]
    [TestCase("knee top")]
    [TestCase("knee top c")]
    public void A_landing_passes_on_all_its_load_and_no_stiffness(string carriers)
    {
        Member[] landing =
        [
            .. carriers
                .Split(' ')
                .Select(joint => new Member(joint, joint, "fender", Tube, Weightless) { LoadOnly = true }),
        ];
        Structure structure = Tripod() with
        {
            Joints = [.. Tripod().Joints, new("fender", 9, 4, -3)],
            Members = [.. Tripod().Members, .. landing],
        };
        Assert.That(
            ModalAnalysis.Solve(DryModel.Create(structure), 5).AngularFrequencies,
            Is.EqualTo(ModalAnalysis.Solve(DryModel.Create(Tripod()), 5).AngularFrequencies).Within(1e-6).Percent
        );
        WetModel model = structure.InWater();
        var wave = RegularWave.Create(Samples.Water, 5, 9, Heading.FromDegrees(30));
        DesignWaveResponse carried = DesignWaveAnalysis.SolveStatic(model, wave);
        MorisonLoads applied = MorisonAnalysis.Solve(model, wave);
        foreach (Dof dof in Enum.GetValues<Dof>())
            Close(carried.Of(BaseLoad(dof)).Maximum.Value, applied.Of(WaveLoad.Total(dof)).Maximum.Value, 1e-5);
    }

    [Test]
    public void A_wishbone_passes_shear_alone_and_draws_no_warning()
    {
        // A pile inside a leg, welded to it at the top. A brace meets the leg where the pile has no joint.
        var pile = new TubeSection(1, 0.03);
        var structure = new Structure
        {
            Joints =
            [
                new("foot", 0, 0, -30),
                new("head", 0, 0, -30),
                new("knee", 0, 0, -12),
                new("tip", 4, 0, -12),
                new("top", 0, 0, 5),
            ],
            Members =
            [
                new("lower", "foot", "knee", Tube, Material.Steel),
                new("upper", "knee", "top", Tube, Material.Steel),
                new("brace", "knee", "tip", pile, Material.Steel),
                new("pile", "head", "top", pile, Material.Steel),
                new("wishbone", "head", "foot", pile, Material.Steel)
                {
                    ToOffset = new(0, 0, 0.15),
                    ToReleases =
                    [
                        ForceComponent.Axial,
                        ForceComponent.Torsion,
                        ForceComponent.MomentY,
                        ForceComponent.MomentZ,
                    ],
                },
            ],
            Supports = [Support.Fixed("head")],
        };
        StaticResponse r = StaticAnalysis.Solve(
            DryModel.Create(structure),
            new() { Joints = [new("top", new(1e3, 0, -1e5))] }
        );
        Assert.That(r.Warnings, Is.Empty);
        var hidden = new LoadModel(Coefficients)
        {
            Overrides = [LoadOverride.ForMember("pile") with { TakesLoad = false }],
        };
        Assert.That(structure.InWater(hidden).Warnings, Is.Empty);
        Close(r.Of(MemberForce("pile", MemberEnd.From, ForceComponent.Axial)), -1e5);
        Assert.That(Math.Abs(r.Of(Displacement("foot", Dof.X))), Is.LessThan(0.01 * r.Of(Displacement("top", Dof.X))));
    }

    [Test]
    public void Groups_are_weighed_and_matrix_rows_are_named()
    {
        DryModel model = DryModel.Create(
            Tripod().WithMembers(member => member with { Group = member.Section == Tube ? "leg" : null })
        );
        double length = new Vector3D(5, 0, 19).Length + new Vector3D(3.5, 1, 18).Length;
        Assert.That(model.MassByGroup().Select(group => group.Group), Is.EqualTo(new[] { "leg", null }));
        Close(model.MassByGroup()[0].Mass, PerMetre * length);
        Close(model.MassByGroup().Sum(group => group.Mass), model.DryMass - 4e5);

        int row = model.MatrixRows().Index().Single(one => one.Item is { Joint: "knee", Component: Dof.Y }).Index;
        double moved = StaticAnalysis
            .Solve(model, new() { Joints = [new("knee", new(0, 1, 0))] })
            .Of(Displacement("knee", Dof.Y));
        Close(
            MathNet.Numerics.LinearAlgebra.CreateMatrix.DenseOfMatrix(model.ToStiffnessMatrix()).Inverse()[row, row],
            moved
        );
        Assert.That(
            model.MatrixRows()[^1],
            Has.Property("Joint").Null.And.Property("Place").EqualTo("member 'c-knee'")
        );
    }
}
