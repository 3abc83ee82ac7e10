using Offshore.Dynamics.FiniteElements;
using static Offshore.Dynamics.FiniteElements.Quantity;
using static Offshore.Dynamics.Tests.Samples;

namespace Offshore.Dynamics.Tests.FiniteElements;

/// <summary>Every expected value is a closed form of beam theory or of statics.</summary>
public class StaticsTests
{
    private const double L = 10;
    private const double P = 1e4;
    private const double E = 210e9;
    private const double G = E / 2.6;
    private static readonly double I = Math.PI / 64 * (Math.Pow(1.2, 4) - Math.Pow(1.1, 4));
    private static readonly double A = Math.PI / 4 * (1.2 * 1.2 - 1.1 * 1.1);

    private static Structure Level(int divisions = 3) => Cantilever(default, new Vector3D(L, 0, 0), divisions);

    private static StaticResponse AtTop(Structure structure, Vector3D force, Vector3D moment = default) =>
        StaticAnalysis.Solve(
            DryModel.Create(structure),
            new StaticLoads { Joints = [new JointLoad("top", force, moment)] }
        );

    private static StaticResponse Uniform(Structure structure, Vector3D load) =>
        StaticAnalysis.Solve(
            DryModel.Create(structure),
            new StaticLoads { Members = [new MemberLoad("beam", load, load)] }
        );

    private static void Close(double actual, double expected, double percent = 1e-7) =>
        Assert.That(actual, Is.EqualTo(expected).Within(percent).Percent);

    [Test]
    public void Cantilever_deflects_stretches_and_twists()
    {
        StaticResponse r = AtTop(Level(), new Vector3D(P, 2 * P, 3 * P), new Vector3D(5 * P, 0, 0));
        Close(r.Of(Displacement("top", Dof.X)), P * L / (E * A));
        Close(r.Of(Displacement("top", Dof.Y)), 2 * P * L * L * L / (3 * E * I));
        Close(r.Of(Displacement("top", Dof.Ry)), -3 * P * L * L / (2 * E * I));
        Close(r.Of(Displacement("top", Dof.Rx)), 5 * P * L / (G * 2 * I));
    }

    [Test]
    public void Six_end_forces_and_base_loads_balance_the_load()
    {
        StaticResponse r = AtTop(Level(), new Vector3D(P, 2 * P, 3 * P), new Vector3D(5 * P, 0, 0));
        double[] expected = [P, 2 * P, 3 * P, 5 * P, -3 * P * L, 2 * P * L];
        for (int i = 0; i < 6; i++)
        {
            Close(r.Of(MemberForce("beam", MemberEnd.From, (ForceComponent)i)), expected[i]);
            Close(r.Of(BaseLoad((Dof)i)), expected[i]);
            Assert.That(
                r.Of(MemberForce("beam", MemberEnd.To, (ForceComponent)i)),
                Is.EqualTo(i < 4 ? expected[i] : 0).Within(1e-5)
            );
        }
    }

    [Test]
    public void Stress_around_a_tube_follows_bending_and_shear()
    {
        StaticResponse r = AtTop(Level(), new Vector3D(P, 2 * P, 3 * P), new Vector3D(5 * P, 0, 0));
        Close(r.Of(NormalStress("beam", MemberEnd.From, 0)), P / A - 2 * P * L * 0.6 / I);
        Close(r.Of(NormalStress("beam", MemberEnd.From, 270)), P / A + 3 * P * L * 0.6 / I);
        Close(r.Of(ShearStress("beam", MemberEnd.From, 0)), 5 * P * 0.6 / (2 * I) + 2 * 3 * P / A);
    }

    [TestCase(1)]
    [TestCase(7)]
    public void Timoshenko_beam_is_exact_under_a_spread_load_on_any_mesh(int divisions)
    {
        var section = new GeneralSection(0.2, 0.03, 0.05, 0.04, 1) { ShearAreaY = 0.01, ShearAreaZ = 0.02 };
        Structure beam = Level(divisions).WithMembers(m => m with { Section = section }) with
        {
            BeamTheory = BeamTheory.Timoshenko,
        };
        StaticResponse r = StaticAnalysis.Solve(
            DryModel.Create(beam),
            new StaticLoads { Members = [new MemberLoad("beam", default, new Vector3D(0, P, P))] }
        );
        Close(
            r.Of(Displacement("top", Dof.Y)),
            11 * P * Math.Pow(L, 4) / (120 * E * 0.05) + P * L * L / (3 * G * 0.01)
        );
        Close(
            r.Of(Displacement("top", Dof.Z)),
            11 * P * Math.Pow(L, 4) / (120 * E * 0.03) + P * L * L / (3 * G * 0.02)
        );
        Close(r.Of(MemberForce("beam", MemberEnd.From, ForceComponent.MomentZ)), P * L * L / 3);
    }

    [Test]
    public void Roll_turns_the_principal_axes()
    {
        Structure beam = Level()
            .WithMembers(m => m with { Section = new GeneralSection(0.2, 0.03, 0.05, 0.04, 1), RollDegrees = 30 });
        double c = Math.Cos(Math.PI / 6);
        double s = 0.5;
        double unit = P * L * L * L / (3 * E);
        Close(AtTop(beam, new Vector3D(0, P, 0)).Of(Displacement("top", Dof.Z)), unit * c * s * (1 / 0.05 - 1 / 0.03));
    }

    [Test]
    public void Tapered_bar_on_its_default_mesh_bends_as_a_cone()
    {
        Structure cone = Level()
            .WithMembers(m =>
                m with
                {
                    Section = new TubeSection(1, 0.5),
                    EndSection = new TubeSection(0.5, 0.25),
                    Divisions = null,
                }
            );
        Close(
            AtTop(cone, new Vector3D(0, P, 0)).Of(Displacement("top", Dof.Y)),
            64 * P * L * L * L / (3 * Math.PI * E * 0.5),
            0.05
        );
    }

    [TestCase(1)]
    [TestCase(4)]
    public void Release_makes_a_clamped_beam_a_propped_one(int divisions)
    {
        Structure clamped = Level(divisions) with { Supports = [Support.Fixed("foot"), Support.Fixed("top")] };
        Structure propped = clamped.WithMembers(m =>
            m with
            {
                ToReleases = [ForceComponent.MomentY, ForceComponent.MomentZ],
            }
        );
        Close(
            Uniform(clamped, new Vector3D(0, P, 0)).Of(MemberForce("beam", MemberEnd.From, ForceComponent.MomentZ)),
            P * L * L / 12
        );
        StaticResponse r = Uniform(propped, new Vector3D(0, P, 0));
        Close(r.Of(MemberForce("beam", MemberEnd.From, ForceComponent.MomentZ)), P * L * L / 8);
        Close(r.Of(MemberForce("beam", MemberEnd.To, ForceComponent.ShearY)), -3 * P * L / 8);
        Assert.That(r.Of(MemberForce("beam", MemberEnd.To, ForceComponent.MomentZ)), Is.Zero.Within(1e-8));
    }

    [Test]
    public void Supports_by_component_make_a_simple_span()
    {
        Structure span = Level() with
        {
            Supports = [new Support("foot", Dof.X, Dof.Y, Dof.Z, Dof.Rx), new Support("top", Dof.Y, Dof.Z)],
        };
        StaticResponse r = Uniform(span, new Vector3D(0, P, 0));
        Close(r.Of(Displacement("foot", Dof.Rz)), P * L * L * L / (24 * E * I));
        Close(r.Of(BaseLoad(Dof.Rz)), P * L * L / 2);
    }

    [Test]
    public void Rigid_link_carries_a_load_and_a_motion_along_its_arm()
    {
        Structure beam = Level();
        beam = beam with
        {
            Joints = [new Joint("hook", L, 2, 0), .. beam.Joints],
            RigidLinks = [new RigidLink("hook", "top")],
        };
        StaticResponse r = StaticAnalysis.Solve(
            DryModel.Create(beam),
            new StaticLoads { Joints = [new JointLoad("hook", new Vector3D(0, 0, P))] }
        );
        Close(r.Of(Displacement("top", Dof.Z)), P * L * L * L / (3 * E * I));
        Close(r.Of(Displacement("hook", Dof.Z)), P * L * L * L / (3 * E * I) + 4 * P * L / (G * 2 * I));
        Close(r.Of(MemberForce("beam", MemberEnd.To, ForceComponent.Torsion)), 2 * P);
    }

    [Test]
    public void Coupled_foundation_adds_its_flexibility_and_takes_the_base_load()
    {
        double[][] k =
        [
            .. Enumerable.Range(0, 6).Select(i => Enumerable.Range(0, 6).Select(j => i == j ? 1e8 : 0).ToArray()),
        ];
        k[1][5] = k[5][1] = 4e7;
        StaticResponse r = AtTop(
            Level() with
            {
                Supports = [],
                Foundations = [new Foundation("foot", FoundationMatrix.FromRows(k))],
            },
            new Vector3D(0, P, 0)
        );
        Close(
            r.Of(Displacement("top", Dof.Y)),
            P * L * L * L / (3 * E * I) + P * (1e8 - 2 * 4e7 * L + 1e8 * L * L) / (1e16 - 16e14)
        );
        Close(r.Of(BaseLoad(Dof.Rz)), P * L);
    }

    [Test]
    public void Long_pile_on_its_default_mesh_is_a_beam_on_an_elastic_foundation()
    {
        const double k = 2e7;
        const double axial = 5e7;
        SoilLevel Soil(double z) => new(z, k) { Axial = axial, Torsional = 1e7 };
        Structure pile = Cantilever(new Vector3D(0, 0, -80), default, null)
            .WithMembers(m => m with { Soil = new SoilProfile([Soil(0), Soil(-80)]) });
        StaticResponse r = AtTop(pile with { Supports = [] }, new Vector3D(P, 0, P));
        double beta = Math.Pow(k / (4 * E * I), 0.25);
        double mu = Math.Sqrt(axial / (E * A));
        Close(r.Of(Displacement("top", Dof.X)), 2 * P * beta / k, 0.01);
        Close(r.Of(Displacement("top", Dof.Ry)), 2 * P * beta * beta / k, 0.01);
        Close(r.Of(Displacement("top", Dof.Z)), P / (E * A * mu * Math.Tanh(mu * 80)), 0.1);
        Close(r.Of(BaseLoad(Dof.X)), P);
        Close(r.Of(BaseLoad(Dof.Ry)), P * 80);
    }

    // Matlock and Reese's head deflection for a stiffness n z: 2.43 P T³ / EI, with T = (EI / n)^(1/5).
    [Test]
    public void Pile_in_soil_that_stiffens_with_depth_matches_Matlock_and_Reese()
    {
        const double n = 5e6;
        var soil = new SoilProfile([new SoilLevel(0, 0), new SoilLevel(-60, 60 * n)]);
        Structure pile = Cantilever(new Vector3D(0, 0, -60), default, null).WithMembers(m => m with { Soil = soil });
        Close(
            AtTop(pile, new Vector3D(P, 0, 0)).Of(Displacement("top", Dof.X)),
            2.43 * P * Math.Pow(E * I / n, 0.6) / (E * I),
            0.3
        );
    }

    [Test]
    public void Weight_in_water_is_steel_growth_and_flood_less_buoyancy()
    {
        var loads = new Dynamics.Hydrodynamics.LoadModel(Coefficients) { MarineGrowth = [new(-2, -12, 0.1, 1300)] };
        StaticResponse r = StaticAnalysis.Solve(
            Pile(5).WithMembers(m => m with { Flooded = true }).InWater(loads),
            new StaticLoads { Weight = true }
        );
        double growth = Math.PI / 4 * (1.4 * 1.4 - 1.2 * 1.2) * 10;
        Close(r.Of(BaseLoad(Dof.Z)), -9.80665 * (140e3 + 7850 * A * 36 - 1025 * A * 30 + (1300 - 1025) * growth));
    }

    [Test]
    public void Stiffness_contrast_of_1e8_is_solved()
    {
        Structure beam = Level(2);
        Member stiff = new("arm", "top", "tip", Tube, Material.Steel with { YoungsModulus = 1e8 * E })
        {
            Divisions = 1,
        };
        beam = beam with
        {
            Joints = [.. beam.Joints, new Joint("tip", 2 * L, 0, 0)],
            Members = [.. beam.Members, stiff],
        };
        StaticResponse r = StaticAnalysis.Solve(
            DryModel.Create(beam),
            new StaticLoads { Joints = [new JointLoad("tip", new Vector3D(0, P, 0))] }
        );
        Close(r.Of(Displacement("tip", Dof.Y)), 7 * P * L * L * L / (3 * E * I), 0.001);
    }

    [Test]
    public void Millimetre_element_between_20_m_ones_is_solved_with_shear_and_refused_by_name_without()
    {
        Member Part(string from, string to) => new($"{from}-{to}", from, to, Tube, Material.Steel) { Divisions = 1 };
        var beam = new Structure
        {
            Joints =
            [
                new Joint("foot", 0, 0, 0),
                new Joint("a", 20, 0, 0),
                new Joint("b", 20.001, 0, 0),
                new Joint("top", 40.001, 0, 0),
            ],
            Members = [Part("foot", "a"), Part("a", "b"), Part("b", "top")],
            Supports = [Support.Fixed("foot")],
        };
        Close(
            AtTop(beam, default, new Vector3D(0, 0, P)).Of(Displacement("top", Dof.Y)),
            P * 40.001 * 40.001 / (2 * E * I),
            0.001
        );
        Assert.That(
            () => AtTop(beam with { BeamTheory = BeamTheory.EulerBernoulli }, new Vector3D(0, P, 0)),
            Throws.TypeOf<InputException>().With.Message.Contains("member 'a-b'").And.Message.Contains("rigid link")
        );
    }

    // Expected: P L³ / 3 E Iy, as for a plumb column, whose y axis is global y.
    [Test]
    public void Column_that_rounding_leaves_off_plumb_keeps_its_axes()
    {
        StaticResponse response = Push(Leaning(1e-4), new Vector3D(1e3, 0, 0));
        Assert.That(
            response.Of(Quantity.Displacement("top", Dof.X)),
            Is.EqualTo(1e3 * Math.Pow(45, 3) / (3 * Material.Steel.YoungsModulus * 0.5)).Within(1e-4).Percent
        );
        Assert.That(response.Warnings, Is.Empty);
    }

    [TestCase(0.2, true)]
    [TestCase(4, false)]
    public void Slight_lean_that_turns_a_section_draws_a_warning(double offset, bool warned) =>
        Assert.That(
            DryModel.Create(Leaning(offset)).Warnings.Any(warning => warning.Code == "nearly-vertical"),
            Is.EqualTo(warned)
        );

    [TestCase(0, false)]
    [TestCase(1, true)]
    public void Load_out_of_a_plane_frames_plane_draws_a_warning(double alongY, bool warned) =>
        Assert.That(
            Push(Leaning(0) with { PlaneFrame = true }, new Vector3D(1, alongY, 1))
                .Warnings.Any(warning => warning.Code == "out-of-plane"),
            Is.EqualTo(warned)
        );

    private static Structure Leaning(double offset) =>
        Samples
            .Cantilever(default, new Vector3D(0, offset, 45), 2)
            .WithMembers(member => member with { Section = new GeneralSection(1, 0.5, 3, 1, 2) });

    private static StaticResponse Push(Structure column, Vector3D force) =>
        StaticAnalysis.Solve(DryModel.Create(column), new StaticLoads { Joints = [new JointLoad("top", force)] });
}
