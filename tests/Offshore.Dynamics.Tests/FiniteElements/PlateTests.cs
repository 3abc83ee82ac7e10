using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using static Offshore.Dynamics.FiniteElements.Quantity;

namespace Offshore.Dynamics.Tests.FiniteElements;

/// <summary>Patch tests, and closed forms of plate and beam theory.</summary>
public class PlateTests
{
    private const double E = 210e9;
    private const double T = 0.02;
    private const double Rigidity = E * T * T * T / (12 * 0.91);

    // The patch's plane is skew to every global axis.
    private static readonly Vector3D U = new Vector3D(2, 1, 2) / 3;
    private static readonly Vector3D V = new Vector3D(-2, 2, 1) / 3;
    private static readonly Vector3D W = U.Cross(V);

    // The distorted patch of MacNeal and Harder (1985), ten times as large.
    private static readonly (double X, double Y)[] Patch =
    [
        (0, 0),
        (2.4, 0),
        (2.4, 1.2),
        (0, 1.2),
        (0.4, 0.2),
        (1.8, 0.3),
        (1.6, 0.8),
        (0.8, 0.8),
    ];

    private static IEnumerable<Plate> Cover(bool triangles, params string[] corners) =>
        (triangles ? new[] { corners[..3], [corners[0], corners[3], corners[2]] } : [corners]).Select(own => new Plate(
            string.Join(' ', own),
            own,
            T,
            Material.Steel
        ));

    private static Structure Grid(bool triangles, int along, int across, double length, double width) =>
        new()
        {
            Joints =
            [
                .. from i in Enumerable.Range(0, along + 1)
                from j in Enumerable.Range(0, across + 1)
                select new Joint($"{i},{j}", i * length / along, j * width / across, 0),
            ],
            Members = [],
            Plates =
            [
                .. from i in Enumerable.Range(0, along)
                from j in Enumerable.Range(0, across)
                from plate in Cover(triangles, $"{i},{j}", $"{i + 1},{j}", $"{i + 1},{j + 1}", $"{i},{j + 1}")
                select plate,
            ],
        };

    private static Vector3D Motion(StaticResponse response, string joint) =>
        new(
            response.Of(Displacement(joint, Dof.X)),
            response.Of(Displacement(joint, Dof.Y)),
            response.Of(Displacement(joint, Dof.Z))
        );

    [Test]
    public void A_distorted_patch_holds_constant_stress_and_constant_curvature([Values] bool triangles)
    {
        // Stresses in Pa, and moments in N m/m that are the integral of stress times height; a twist is corner forces.
        const double Sx = 3e6;
        const double Sy = -1e6;
        const double Sxy = 2e6;
        const double Mx = 300;
        const double My = 100;
        const double Mxy = 70;
        string[] cells = ["0154", "1265", "2376", "3047", "4567"];
        var patch = new Structure
        {
            Joints = [.. Patch.Select((at, i) => new Joint($"{i}", 0, 0, 0) { Position = at.X * U + at.Y * V })],
            Members = [],
            Plates = [.. cells.SelectMany(cell => Cover(triangles, [.. cell.Select(joint => $"{joint}")]))],
            Supports = [Support.Fixed("0")],
        };
        var loads = new List<JointLoad>();
        for (int corner = 0; corner < 4; corner++)
        {
            double x = corner is 1 or 2 ? 0.6 : -0.6;
            double y = corner > 1 ? 1.2 : -1.2;
            Vector3D force = T * ((Sx * x + Sxy * y) * U + (Sxy * x + Sy * y) * V) - 2 * Math.Sign(x * y) * Mxy * W;
            loads.Add(new JointLoad($"{corner}", force, Mx * x * V - My * y * U));
        }
        StaticResponse response = StaticAnalysis.Solve(DryModel.Create(patch), new() { Joints = loads });
        foreach ((int joint, (double x, double y)) in Patch.Index())
        {
            double u = ((Sx - 0.3 * Sy) * x + 1.3 * Sxy * y) / E;
            double v = ((Sy - 0.3 * Sx) * y + 1.3 * Sxy * x) / E;
            double w = -6 / (E * T * T * T) * ((Mx - 0.3 * My) * x * x + (My - 0.3 * Mx) * y * y + 2.6 * Mxy * x * y);
            Assert.That((Motion(response, $"{joint}") - (u * U + v * V + w * W)).Length, Is.LessThan(1e-11));
        }
    }

    [Test]
    public void A_simply_supported_plate_sags_and_vibrates_as_Navier_says([Values] bool triangles)
    {
        Structure plate = Grid(triangles, 24, 16, 3, 2);
        IEnumerable<Joint> edge = plate.Joints.Where(joint => joint.Position.X is 0 or 3 || joint.Position.Y is 0 or 2);
        DryModel model = DryModel.Create(
            plate with
            {
                Supports = [.. edge.Select(joint => Support.Pinned(joint.Name))],
            }
        );
        static double Stiffness(int m, int n) =>
            Rigidity * Math.Pow(Math.PI, 4) * Math.Pow(m * m / 9.0 + n * n / 4.0, 2);
        double sag = (
            from m in Enumerable.Range(0, 20)
            from n in Enumerable.Range(0, 20)
            select Math.Pow(-1, m + n)
                * 16
                / (Math.PI * Math.PI * (2 * m + 1) * (2 * n + 1) * Stiffness(2 * m + 1, 2 * n + 1))
        ).Sum();
        Assert.That(model.DryMass, Is.EqualTo(7850 * T * 6).Within(1e-9).Percent);
        Assert.That(
            StaticAnalysis.Solve(model, new() { Weight = true }).Of(Displacement("12,8", Dof.Z)),
            Is.EqualTo(-7850 * T * 9.80665 * sag).Within(0.5).Percent
        );
        Assert.That(
            ModalAnalysis.Solve(model, 3).AngularFrequencies,
            Is.EqualTo(
                    new[] { Stiffness(1, 1), Stiffness(2, 1), Stiffness(1, 2) }.Select(k => Math.Sqrt(k / (7850 * T)))
                )
                .Within(0.5)
                .Percent
        );
    }

    [Test]
    public void One_row_of_quadrilaterals_bends_in_its_plane_without_locking()
    {
        Structure strip = Grid(false, 3, 1, 6, 0.5) with
        {
            Supports = [new("0,0", Dof.X, Dof.Y, Dof.Z, Dof.Rx, Dof.Ry), new("0,1", Dof.X, Dof.Z)],
        };
        StaticResponse response = StaticAnalysis.Solve(
            DryModel.Create(strip),
            new() { Joints = [new("3,0", new(1e3, 0, 0)), new("3,1", new(-1e3, 0, 0))] }
        );
        Assert.That(
            response.Of(Displacement("3,0", Dof.Y)),
            Is.EqualTo(500 * 36 / (2 * E * T * 0.125 / 12)).Within(1e-6).Percent
        );
    }

    [Test]
    public void A_warped_plate_on_offsets_moves_rigidly_without_force_and_keeps_its_centre()
    {
        Joint[] joints = [new("a", 0, 0, 0), new("b", 3, 0, 0.1), new("c", 3, 2, 0), new("d", 0, 2, 0.1)];
        var plate = new Plate("plate", ["a", "b", "c", "d"], T, Material.Steel) { Offsets = [new(0.1, 0.2, 0.4)] };
        DryModel model = DryModel.Create(
            new Structure
            {
                Joints = joints,
                Members = [],
                Plates = [plate],
            }
        );
        Vector3D turn = new(0.3, -0.5, 0.8);
        double[] rigid =
        [
            .. model
                .MatrixRows()
                .Select(row =>
                    row.Component < Dof.Rx ? turn.Cross(row.Position)[(int)row.Component] : turn[(int)row.Component - 3]
                ),
        ];
        var stiffness = model.ToStiffnessMatrix();
        Assert.That(
            (stiffness * MathNet.Numerics.LinearAlgebra.CreateVector.Dense(rigid)).AbsoluteMaximum(),
            Is.LessThan(1e-13 * E * T)
        );
        Assert.That(
            MathNet.Numerics.LinearAlgebra.CreateMatrix.DenseOfMatrix(stiffness).Svd().S.Count(value => value > 1),
            Is.EqualTo(18)
        );
        Assert.That((model.DryCentreOfMass - new Vector3D(1.6, 1.2, 0.45)).Length, Is.LessThan(1e-12));
    }

    [Test]
    public void A_wall_in_the_water_says_what_it_lacks()
    {
        Structure walled = Samples.Tripod() with
        {
            Plates = [new("wall", ["a", "b", "knee"], T, Material.Steel)],
            GeometricStiffness = true,
        };
        Assert.That(
            walled.InWater().Warnings.Select(warning => warning.Code),
            Is.EquivalentTo(new[] { "plate-in-water", "plate-without-p-delta" })
        );
    }

    [TestCase("a b d c", 0, "must run in order")]
    [TestCase("a b c d", 1, "far from flat")]
    [TestCase("a b x", 0, "there is no joint 'x'")]
    public void A_bad_outline_is_refused_by_name(string corners, double lift, string cause)
    {
        Joint[] joints = [new("a", 0, 0, 0), new("b", 3, 0, lift), new("c", 3, 2, 0), new("d", 0, 2.5, 0)];
        var structure = new Structure
        {
            Joints = joints,
            Members = [],
            Plates = [new("deck", corners.Split(' '), T, Material.Steel)],
        };
        Assert.That(
            () => DryModel.Create(structure),
            Throws.TypeOf<InputException>().With.Message.Contains("plate 'deck'").And.Message.Contains(cause)
        );
    }
}
