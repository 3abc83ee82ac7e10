using FsCheck;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.RootFinding;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using static Offshore.Dynamics.Tests.Samples;

namespace Offshore.Dynamics.Tests.Eigen;

/// <summary>Expected values are closed forms of beam theory, unless a test says otherwise.</summary>
public class NaturalFrequencyTests
{
    private const double L = 40;
    private static readonly double Rigidity = 210e9 * Tube.SecondMoment;
    private static readonly double LineMass = 7850 * Tube.Area;

    private static Structure Column(int? divisions) => Cantilever(default, new Vector3D(0, 0, L), divisions);

    private static Structure Massless(Structure structure) =>
        structure.WithMembers(m => m with { Material = m.Material with { Density = 0 } });

    private static double First(Structure structure) =>
        ModalAnalysis.Solve(DryModel.Create(structure), 1)[0].AngularFrequency;

    private static double Bending(double root, double mass) => root * root * Math.Sqrt(Rigidity / mass) / (L * L);

    [TestCase(false, 1.8751040687119611)]
    [TestCase(true, 4.730040744862704)]
    public void Beam_converges_from_above_as_the_fourth_power(bool clampedTop, double root)
    {
        double Error(int n) =>
            First(clampedTop ? Column(n) with { Supports = [Support.Fixed("foot"), Support.Fixed("top")] } : Column(n))
                / Bending(root, LineMass)
            - 1;
        Assert.That(Error(8), Is.InRange(0, 1e-4));
        Assert.That(Math.Log2(Error(4) / Error(8)), Is.EqualTo(4).Within(0.1));
    }

    [Test]
    public void Lumped_mass_converges_as_the_square_and_has_no_rotary_modes()
    {
        Structure Lumped(int n) => Column(n) with { MassDistribution = NodalDistribution.Lumped };
        double Error(int n) => 1 - First(Lumped(n)) / Bending(1.8751040687119611, LineMass);
        Assert.That(Math.Log2(Error(8) / Error(16)), Is.EqualTo(2).Within(0.05));
        Modes all = ModalAnalysis.Solve(DryModel.Create(Lumped(3)), 100);
        Assert.That(all, Has.Count.EqualTo(9));
        Assert.That(all.Warnings.Select(warning => warning.Code), Does.Contain("fewer-modes"));
    }

    [Test]
    public void Default_mesh_gives_bending_torsion_and_axial_modes()
    {
        Modes modes = ModalAnalysis.Solve(DryModel.Create(Column(null)));
        double[] expected =
        [
            Bending(1.875104, LineMass),
            Bending(7.854757, LineMass),
            Math.PI / 2 / L * Math.Sqrt(210e9 / 2.6 / 7850),
            Math.PI / 2 / L * Math.Sqrt(210e9 / 7850),
        ];
        foreach (double omega in expected)
            Assert.That(modes.AngularFrequencies, Has.Some.EqualTo(omega).Within(0.02).Percent);
    }

    // On a fine mesh the cubic's slope gives a rotary energy of θ² + 2θγ + 1.2γ², with γ the shear strain, where Timoshenko has θ².
    [Test]
    public void Stubby_Timoshenko_span_converges_on_the_root_of_the_elements_frequency_equation()
    {
        const double span = 6;
        const double area = 0.2;
        const double moment = 0.03;
        const double shear = 0.1 * 210e9 / 2.6;
        const double k = Math.PI / span;
        Structure beam = Cantilever(default, new Vector3D(span, 0, 0), 64) with
        {
            BeamTheory = BeamTheory.Timoshenko,
            PlaneFrame = true,
            Supports = [Support.Pinned("foot"), Support.Pinned("top")],
        };
        beam = beam.WithMembers(m =>
            m with
            {
                Section = new GeneralSection(area, moment, moment, 0.06, 1) { ShearAreaZ = 0.1 },
            }
        );
        double Root(double onShear, double onSquare) =>
            Brent.FindRoot(
                w =>
                {
                    double turning = 7850 * moment * w * w;
                    double moving = 7850 * area * w * w / (k * k);
                    double coupling = moving + onShear * turning;
                    return (210e9 * moment * k * k - moving - turning) * (shear - moving - onSquare * turning)
                        - coupling * coupling;
                },
                1,
                1000,
                1e-3
            );
        Assert.That(First(beam), Is.EqualTo(Root(1, 1.2)).Within(0.01).Percent);
        Assert.That(1 - First(beam) / Root(0, 0), Is.InRange(0, 0.01), "beside Timoshenko's own equation");
    }

    [Test]
    public void Count_that_cuts_a_repeated_root_gives_the_whole_pair() =>
        Assert.That(ModalAnalysis.Solve(DryModel.Create(Column(10)), 3), Has.Count.EqualTo(4));

    [Test]
    public void Repeated_pair_sways_along_x_and_then_along_y()
    {
        Modes modes = ModalAnalysis.Solve(DryModel.Create(ReadyMadeStructures.Jacket(40, new() { Legs = 3 })), 2);
        double along = modes[0].ParticipationFactor(Dof.X);
        Assert.That(Math.Abs(modes[1].ParticipationFactor(Dof.Y)), Is.EqualTo(along).Within(1e-4).Percent);
        Assert.That(
            new[] { modes[0].ParticipationFactor(Dof.Y), modes[1].ParticipationFactor(Dof.X) },
            Has.All.Zero.Within(1e-6 * along)
        );
    }

    [Test]
    public void Plane_frame_keeps_the_in_plane_modes_alone()
    {
        Modes space = ModalAnalysis.Solve(DryModel.Create(Column(10)), 4);
        Modes plane = ModalAnalysis.Solve(DryModel.Create(Column(10) with { PlaneFrame = true }), 2);
        Assert.That(
            plane.AngularFrequencies,
            Is.EqualTo(new[] { space.AngularFrequencies[0], space.AngularFrequencies[2] }).Within(1e-4).Percent
        );
        Assert.That(plane.Model.DegreesOfFreedom, Is.EqualTo(30));
    }

    [Test]
    public void Offset_body_with_inertia_on_a_massless_column_has_two_coupled_roots()
    {
        const double mass = 5e4;
        const double inertia = 9e5;
        const double h = 3;
        var body = new PointMass("top", mass) { Inertia = new Vector3D(1, inertia, 1), Offset = new Vector3D(0, 0, h) };
        Modes modes = ModalAnalysis.Solve(
            DryModel.Create(Massless(Column(3)) with { Masses = [body], PlaneFrame = true }),
            3
        );

        // Flexibility at the body's centre, for a force and a moment.
        double ff = (L * L * L / 3 + h * L * L + h * h * L) / Rigidity;
        double fm = (L * L / 2 + h * L) / Rigidity;
        double mm = L / Rigidity;
        double trace = ff * mass + mm * inertia;
        double determinant = (ff * mm - fm * fm) * mass * inertia;
        foreach (int sign in new[] { 1, -1 })
            Assert.That(
                modes.AngularFrequencies,
                Has.Some.EqualTo(1 / Math.Sqrt(trace / 2 + sign * Math.Sqrt(trace * trace / 4 - determinant)))
                    .Within(1e-4)
                    .Percent
            );
    }

    [Test]
    public void Cantilevers_first_mode_has_its_known_effective_mass_and_base_moment()
    {
        Mode first = ModalAnalysis.Solve(DryModel.Create(Column(12) with { PlaneFrame = true }), 1)[0];
        Assert.That(Math.Pow(first.ParticipationFactor(Dof.X), 2) / (LineMass * L), Is.EqualTo(0.613076).Within(1e-5));
        Assert.That(
            first.ParticipationFactor(Dof.Ry) / first.ParticipationFactor(Dof.X) / L,
            Is.EqualTo(0.726477).Within(1e-5)
        );
        double top = first.Of(Quantity.Displacement("top", Dof.X));
        Assert.That(Math.Abs(top), Is.EqualTo(2 / Math.Sqrt(LineMass * L)).Within(0.001).Percent);
        Assert.That(
            first.Of(Quantity.BaseLoad(Dof.Ry)) / top,
            Is.EqualTo(Rigidity * Math.Pow(1.875104 / L, 2)).Within(0.001).Percent
        );
    }

    [Test]
    public void Submerged_column_carries_added_mass_flood_water_and_growth()
    {
        var loads = new LoadModel(new MorisonCoefficients(1, 1.7))
        {
            MarineGrowth = [new MarineGrowth(0, -50, 0.08, 1300)],
        };
        Structure column = Cantilever(new Vector3D(0, 0, -50), new Vector3D(0, 0, -10), 12)
            .WithMembers(m => m with { Flooded = true });
        Modes modes = ModalAnalysis.Solve(WetModel.Create(column, new Dynamics.Waves.Water(50), loads), 14);
        double carried = LineMass + Math.PI / 4 * (1025 * 1.1 * 1.1 + 1300 * (1.36 * 1.36 - 1.2 * 1.2));
        Assert.That(
            modes[0].AngularFrequency,
            Is.EqualTo(Bending(1.875104, carried + 0.7 * 1025 * Math.PI / 4 * 1.36 * 1.36)).Within(0.001).Percent
        );
        Assert.That(
            modes.AngularFrequencies,
            Has.Some.EqualTo(Math.PI / 2 / L * Math.Sqrt(210e9 * Tube.Area / carried)).Within(0.1).Percent
        );
    }

    [Test]
    public void Top_weight_softens_a_column_as_a_beam_column_up_to_Eulers_load([Values(0.3, 0.99)] double share)
    {
        double weight = share * Math.PI * Math.PI * Rigidity / (4 * L * L);
        double mass = weight / 9.80665;
        double k = Math.Sqrt(weight / Rigidity);
        Structure column = Massless(Column(12)) with
        {
            Masses = [new PointMass("top", mass)],
            GeometricStiffness = true,
        };
        double stiffness = weight * k / (Math.Tan(k * L) - k * L);
        Assert.That(First(column), Is.EqualTo(Math.Sqrt(stiffness / mass)).Within(0.01).Percent);

        StaticResponse pushed = StaticAnalysis.Solve(
            DryModel.Create(column),
            new StaticLoads { Joints = [new JointLoad("top", new Vector3D(1, 0, 0))] }
        );
        Assert.That(pushed.Of(Quantity.BaseLoad(Dof.Ry)), Is.EqualTo(L + weight / stiffness).Within(0.02).Percent);
    }

    // Greenhill: a column buckles under its own weight at q L³ = 7.837 EI.
    [Test]
    public void Column_buckles_under_its_own_weight_at_Greenhills_length()
    {
        Structure Tall(double share) =>
            Cantilever(default, new Vector3D(0, 0, Math.Cbrt(share * 7.837 * Rigidity / (LineMass * 9.80665))), 12) with
            {
                GeometricStiffness = true,
            };
        Assert.That(
            First(Tall(0.999)) / First(Tall(0.999) with { GeometricStiffness = false }),
            Is.EqualTo(Math.Sqrt(0.001)).Within(3).Percent
        );
        Assert.That(() => First(Tall(1.001)), Throws.TypeOf<InputException>().With.Message.Contains("buckles"));
    }

    // The independent model: the same arm as a very stiff member.
    [Test]
    public void Weight_on_a_rigid_arm_softens_as_on_a_stiff_member([Values] bool byLink)
    {
        Structure column = Massless(Column(8)) with { GeometricStiffness = true };
        Structure raised = column with
        {
            Joints = [new Joint("deck", 0, 0, L + 8), .. column.Joints],
            Masses = [new PointMass("deck", 4e5)],
        };
        Structure reference = raised with
        {
            Members =
            [
                .. column.Members,
                new Member("arm", "top", "deck", Tube, new Material(1e17, 0.3, 0)) { Divisions = 1 },
            ],
        };
        Structure rigid = byLink
            ? raised with
            {
                RigidLinks = [new RigidLink("deck", "top")],
            }
            : column with
            {
                Masses = [new PointMass("top", 4e5) { Offset = new Vector3D(0, 0, 8) }],
            };
        Assert.That(First(rigid), Is.EqualTo(First(reference)).Within(0.001).Percent);
    }

    [Test]
    public void Condensation_to_the_tip_gives_Rayleighs_33_over_140()
    {
        var options = new ModalOptions { CondenseTo = [Quantity.Displacement("top", Dof.X)] };
        Modes modes = ModalAnalysis.Solve(DryModel.Create(Column(6)), options);
        Assert.That(
            modes.AngularFrequencies,
            Is.EqualTo(new[] { Math.Sqrt(3 * Rigidity / (L * L * L) / (33.0 / 140 * LineMass * L)) })
                .Within(1e-7)
                .Percent
        );
        Assert.That(
            () =>
                ModalAnalysis.Solve(modes.Model, options with { CondenseTo = [Quantity.Displacement("foot", Dof.X)] }),
            Throws.TypeOf<InputException>().With.Message.Contains("joint 'foot'")
        );
    }

    [Property(Replay = "(11,13)", MaxTest = 10)]
    public bool Modes_are_orthonormal_in_the_mass(PositiveInt divisions, PositiveInt count)
    {
        WetModel model = Tripod(1 + divisions.Get % 5).InWater();
        Matrix<double> shapes = ModalAnalysis.Solve(model, 1 + count.Get % 20).ToShapeMatrix();
        return (
                shapes.TransposeThisAndMultiply(model.ToMassMatrix() * shapes)
                - Matrix<double>.Build.DenseIdentity(shapes.ColumnCount)
            ).InfinityNorm() < 1e-8;
    }
}
