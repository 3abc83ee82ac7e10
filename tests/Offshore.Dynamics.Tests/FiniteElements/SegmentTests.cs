using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;
using static Offshore.Dynamics.FiniteElements.Quantity;
using static Offshore.Dynamics.Tests.Samples;

namespace Offshore.Dynamics.Tests.FiniteElements;

/// <summary>
/// Offsets and segments, against closed forms and against the same frame built of joints and rigid links.
/// </summary>
public class SegmentTests
{
    private static readonly TubeSection Can = new(1.5, 0.07);
    private static readonly Material Cast = new(190e9, 0.28, 7700);
    private static readonly Vector3D Foot = new(-4, -9, -30);
    private static readonly Vector3D Knee = new(4, 1, -11);
    private static readonly Vector3D AtFoot = new(0.3, -0.2, 0.5);
    private static readonly Vector3D AtKnee = new(-0.5, -0.4, 0.2);
    private static readonly double Length = (Knee + AtKnee - Foot - AtFoot).Length;
    private static readonly ForceComponent[] Forces = Enum.GetValues<ForceComponent>();

    private static Member Brace =>
        new("brace", "c", "knee", Tube, Material.Steel)
        {
            FromOffset = AtFoot,
            ToOffset = AtKnee,
            FromSegments = [new(Can, 0.2 * Length) { Material = Cast }],
            ToSegments = [new(Tube, 0.3 * Length) { EndSection = Can }],
            ToReleases = [ForceComponent.MomentY],
            RollDegrees = 20,
            Divisions = 10,
        };

    private static Structure Segmented =>
        Tripod() with
        {
            Members = [Brace, .. Tripod().Members.Take(3)],
            GeometricStiffness = true,
        };

    private static Structure ByHand
    {
        get
        {
            static Joint At(string name, double s) =>
                new(name, 0, 0, 0) { Position = (1 - s) * (Foot + AtFoot) + s * (Knee + AtKnee) };
            return Segmented with
            {
                Joints = [.. Tripod().Joints, At("p", 0), At("q", 0.2), At("r", 0.7), At("s", 1)],
                Members =
                [
                    new("can", "p", "q", Can, Cast) { Divisions = 2, RollDegrees = 20 },
                    new("span", "q", "r", Tube, Material.Steel) { Divisions = 5, RollDegrees = 20 },
                    new("cone", "r", "s", Tube, Material.Steel)
                    {
                        EndSection = Can,
                        Divisions = 3,
                        RollDegrees = 20,
                        ToReleases = [ForceComponent.MomentY],
                    },
                    .. Tripod().Members.Take(3),
                ],
                RigidLinks = [new("c", "p"), new("knee", "s")],
            };
        }
    }

    private static Quantity[] OfSegmented =>
        [
            Displacement("top", Dof.X),
            BaseLoad(Dof.Ry),
            MemberForce("brace", MemberEnd.From, ForceComponent.MomentZ),
            NormalStress("brace", MemberEnd.To, 30),
            NormalStressAt("brace", 0.2 * Length, 30),
            MemberForceAt("brace", 0.45 * Length, ForceComponent.MomentY),
        ];

    private static Quantity[] OfByHand =>
        [
            Displacement("top", Dof.X),
            BaseLoad(Dof.Ry),
            MemberForce("can", MemberEnd.From, ForceComponent.MomentZ),
            NormalStress("cone", MemberEnd.To, 30),
            NormalStress("span", MemberEnd.From, 30),
            MemberForceAt("span", 0.25 * Length, ForceComponent.MomentY),
        ];

    [Test]
    public void A_stepped_cantilever_on_arms_deflects_as_virtual_work_says()
    {
        // The beam runs from x = 1 to 9, with a can to x = 4; the load is at x = 10 and 0.5 m to the side.
        Structure beam = Cantilever(default, new(10, 0.5, 0), null)
            .WithMembers(member =>
                member with
                {
                    FromOffset = new(1, 0, 0),
                    ToOffset = new(-1, -0.5, 0),
                    FromSegments = [new(Can, 3)],
                    Material = Material.Steel with { ShearModulus = 50e9 },
                }
            );
        var loads = new StaticLoads { Joints = [new("top", new(0, 0, 1e4))] };
        double bending = ((729 - 216) / Can.SecondMoment + (216 - 1) / Tube.SecondMoment) / (3 * 210e9);
        double twisting = 0.25 * (3 / Can.SecondMoment + 5 / Tube.SecondMoment) / (2 * 50e9);
        DryModel model = DryModel.Create(beam);
        Assert.That(
            StaticAnalysis.Solve(model, loads).Of(Displacement("top", Dof.Z)),
            Is.EqualTo(1e4 * (bending + twisting)).Within(1e-7).Percent
        );
        Assert.That(model.DryMass, Is.EqualTo(7850 * (3 * Can.Area + 5 * Tube.Area)).Within(1e-9).Percent);
    }

    [Test]
    public void Every_analysis_matches_the_frame_built_by_hand()
    {
        Assert.That(Results(Segmented, OfSegmented), Is.EqualTo(Results(ByHand, OfByHand)).Within(1e-5).Percent);

        static double[] Results(Structure structure, Quantity[] quantities)
        {
            WetModel model = structure.InWater();
            Modes modes = ModalAnalysis.Solve(model, 8);
            SpectralResponse sea = SpectralAnalysis.Solve(modes, Storm(headingDegrees: 30));
            DesignWaveResponse wave = DesignWaveAnalysis.SolveDynamic(
                modes,
                RegularWave.Create(Samples.Water, 5, 9, default)
            );
            return
            [
                .. modes.AngularFrequencies,
                .. StaticAnalysis.Solve(model, new() { Weight = true }).Of(quantities),
                .. sea.Of(quantities).Select(spectrum => spectrum.StandardDeviation),
                .. wave.Of(quantities).Select(cycle => cycle.Maximum.Value),
            ];
        }
    }

    [Test]
    public void What_is_keyed_by_the_members_name_covers_all_its_segments()
    {
        static MorisonCoefficients At(double s) => new(0.6 + s, 1.5 + 0.5 * s);
        static MemberCoefficients Own(string name, double from, double to) =>
            new(name, At(from)) { EndCoefficients = At(to) };
        var wave = RegularWave.Create(Samples.Water, 5, 9, default);
        MorisonLoads whole = MorisonAnalysis.Solve(
            Segmented.InWater(new(Coefficients) { ByMember = [Own("brace", 0, 1)] }),
            wave
        );
        MorisonLoads parts = MorisonAnalysis.Solve(
            ByHand.InWater(
                new(Coefficients) { ByMember = [Own("can", 0, 0.2), Own("span", 0.2, 0.7), Own("cone", 0.7, 1)] }
            ),
            wave
        );
        double sum = parts.At(40, "can").Force.X + parts.At(40, "span").Force.X + parts.At(40, "cone").Force.X;
        Assert.That(whole.At(40, "brace").Force.X, Is.EqualTo(sum).Within(1e-7).Percent);
        Assert.That(whole.At(40, "a-knee").Force.X, Is.EqualTo(parts.At(40, "a-knee").Force.X).Within(1e-7).Percent);
        Assert.That(
            SpectralAnalysis
                .Solve(ModalAnalysis.Solve(whole.Model, 4), Storm())
                .FlowRegimes.Select(flow => flow.Member),
            Is.EqualTo(Segmented.Members.Select(member => member.Name))
        );
    }

    [TestCase(BeamTheory.EulerBernoulli)]
    [TestCase(BeamTheory.Timoshenko)]
    public void Forces_inside_an_element_are_those_of_statics(BeamTheory theory)
    {
        // A cantilever of 10 m under a load that rises from nothing to q at its tip.
        Structure beam = Cantilever(default, new(10, 0, 0), 1)
            .WithMembers(member => member with { FromSegments = [new(Can, 3)] });
        Vector3D q = new(100, 200, 300);
        StaticResponse response = StaticAnalysis.Solve(
            DryModel.Create(beam with { BeamTheory = theory }),
            new() { Members = [new("beam", default, q)], Joints = [new("top", default, new(50, 0, 0))] }
        );
        foreach (double x in new[] { 1.1, 3, 6.5 })
        {
            double force = (100 - x * x) / 20;
            double moment = (1000 - x * x * x) / 30 - x * force;
            Assert.That(
                response.Of(Forces.Select(component => MemberForceAt("beam", x, component))),
                Is.EqualTo(new[] { q.X * force, q.Y * force, q.Z * force, 50, -q.Z * moment, q.Y * moment })
                    .Within(1e-7)
                    .Percent
            );
        }
    }

    [Test]
    public void Forces_inside_an_element_match_a_mesh_with_a_node_there()
    {
        // Waves, inertia, soil and P-delta all act on the element that is cut.
        Assert.That(Deviations(9), Is.EqualTo(Deviations(36)).Within(0.1).Percent);

        static double[] Deviations(int divisions)
        {
            var soil = new SoilProfile([new(-14, 0), new(-30, 2e6)]);
            Structure pile = Pile(divisions).WithMembers(member => member with { Soil = soil }) with
            {
                GeometricStiffness = true,
            };
            SpectralResponse sea = SpectralAnalysis.Solve(
                ModalAnalysis.Solve(pile.InWater(), 6),
                Storm(headingDegrees: 30)
            );
            return
            [
                .. from distance in new[] { 6.0, 13, 23 }
                from component in new[] { ForceComponent.ShearY, ForceComponent.MomentY, ForceComponent.MomentZ }
                select sea.Of(MemberForceAt("beam", distance, component)).StandardDeviation,
            ];
        }
    }

    [TestCase(1)]
    [TestCase(4)]
    public void A_current_bends_a_clamped_brace_as_a_uniform_load_does(int divisions)
    {
        // The load is sampled at only three or four points, yet M = w (L² - 6 L x + 6 x²) / 12 and V = w (L / 2 - x).
        Structure brace = Cantilever(new(0, 0, -20), new(0, 6, -20), divisions) with
        {
            Joints = [new("foot", 0, 0, -20), new("top", 0, 6, -20), new("tip", 0, 6, -10)],
            Supports = [Support.Fixed("foot"), Support.Fixed("top")],
            Damping = Damping.Modal(0.02),
        };
        WetModel model = (
            brace with
            {
                Members = [.. brace.Members, new("post", "top", "tip", Tube, Material.Steel)],
            }
        ).InWater();
        var current = Current.Uniform(default, 2);
        SpectralResponse sea = SpectralAnalysis.Solve(
            ModalAnalysis.Solve(model, 2),
            new SeaState([]) { Current = current }
        );
        DesignWaveResponse wave = DesignWaveAnalysis.SolveStatic(
            model,
            RegularWave.Create(Samples.Water, 0, 9, default, new() { Current = current })
        );
        double w = -0.5 * Samples.Water.Density * 1.2 * 1.2 * 4;
        foreach (double x in new[] { 0.8, 1.5, 3 })
        {
            Quantity[] forces =
            [
                MemberForceAt("beam", x, ForceComponent.MomentZ),
                MemberForceAt("beam", x, ForceComponent.ShearY),
            ];
            double[] expected = [w * (36 - 36 * x + 6 * x * x) / 12, w * (3 - x)];
            Assert.That(sea.Of(forces).Select(force => force.Mean), Is.EqualTo(expected).Within(1e-6));
            Assert.That(wave.Of(forces).Select(force => force.Maximum.Value), Is.EqualTo(expected).Within(1e-6));
        }
    }

    [Test]
    public void Bad_geometry_is_refused_by_the_members_name()
    {
        static string Refusal(Member member) =>
            Assert.Throws<InputException>(() => DryModel.Create(Tripod() with { Members = [member] })).Message;
        Assert.That(
            Refusal(Brace with { FromSegments = [new(Can, 20)] }),
            Does.Contain("segments of member 'brace' add up to")
        );
        Assert.That(
            Refusal(Brace with { FromOffset = new(0, 0, 500) }),
            Does.Contain("offsets of member 'brace' pass each other")
        );
        Assert.That(
            () => StaticAnalysis.Solve(DryModel.Create(Segmented), new()).Of(MemberForceAt("brace", 30, default)),
            Throws.TypeOf<InputException>().With.Message.Contains("member 'brace' is 22.")
        );
    }

    [Test]
    public void A_pinned_pile_is_called_a_mechanism() =>
        Assert.That(
            () => ModalAnalysis.Solve((Pile(null) with { Supports = [Support.Pinned("foot")] }).InWater()),
            Throws.TypeOf<InputException>().With.Message.StartsWith("the structure is a mechanism")
        );
}
