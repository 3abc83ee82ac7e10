using System.Globalization;
using MathNet.Numerics.LinearAlgebra;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Files.Tests.OpenFast;

internal sealed class SuperelementTests
{
    private const double Length = 40;
    private static readonly TubeSection Tube = new(2, 0.04);
    private static readonly Water Water = new(30);

    // A uniform pile from the sea bed, with a tower and a mass on it.
    private static readonly Structure Pile = new()
    {
        Joints = [new("bed", 0, 0, -30), new("head", 0, 0, 10), new("top", 0, 0, 30)],
        Members =
        [
            new("pile", "bed", "head", Tube, Material.Steel) { Divisions = 16 },
            new("tower", "head", "top", new TubeSection(1.5, 0.02), Material.Steel) { Divisions = 4 },
        ],
        Supports = [Support.Fixed("bed")],
        Masses = [new("top", 20e3)],
        Damping = Damping.Modal(0.02),
        BeamTheory = BeamTheory.EulerBernoulli,
    };

    // The textbook beam element, and the first root of a beam that is clamped at both ends.
    [Test]
    public void A_uniform_pile_has_the_beam_elements_matrices_without_its_tower()
    {
        Modes modes = ModalAnalysis.Solve(DryModel.Create(Pile));
        var reduced = Superelement.Reduce(modes, "head", 2);
        double bending = 210e9 * Tube.SecondMoment / Math.Pow(Length, 3);
        double mass = 7850 * Tube.Area * Length;
        double clamped = 4.730041 * 4.730041 * Math.Sqrt(bending / mass);
        double[] Terms(Matrix<double> matrix) =>
            [matrix[0, 0], matrix[0, 4] / Length, matrix[1, 3] / Length, matrix[4, 4] / Length / Length];

        Assert.That(reduced.MembersLeftOut, Is.EqualTo(new[] { "tower" }));
        Assert.That(
            Terms(reduced.ToStiffnessMatrix() / bending),
            Is.EqualTo(new double[] { 12, -6, 6, 4 }).Within(1e-6)
        );
        Assert.That(
            Terms(reduced.ToMassMatrix() * 420 / mass),
            Is.EqualTo(new double[] { 156, -22, 22, 4 }).Within(1e-6)
        );
        Assert.That(reduced.InternalAngularFrequencies, Is.EqualTo(new[] { clamped, clamped }).Within(0.01).Percent);
        Assert.That(reduced.Weight[2], Is.EqualTo(-9.80665 * mass / 2).Within(1e-6).Percent);
        Matrix<double> damping = reduced.ToDampingMatrix();
        Assert.That(damping[6, 6], Is.EqualTo(0.04 * clamped).Within(0.01).Percent);
        Assert.That(damping[0, 0], Is.EqualTo(0.04 / modes.AngularFrequencies[0] * 12 * bending).Within(1e-6).Percent);
    }

    // The file is read back, a tower that was meshed on its own is added, and the dense problem is solved.
    [TestCase(ExtPtfmLayout.V4)]
    [TestCase(ExtPtfmLayout.V5)]
    public void The_written_jacket_under_its_tower_has_the_whole_models_frequencies(ExtPtfmLayout layout)
    {
        Structure jacket = ReadyMadeStructures.Jacket(30, new() { Bays = 2 });
        double height = jacket.Joints.Max(joint => joint.Position.Z) + 2;
        var tower = new Structure
        {
            Joints = [new("foot", 1, 0.5, height), new("hub", 1, 0.5, height + 60)],
            Members = [new("tower", "foot", "hub", new TubeSection(4, 0.03), Material.Steel) { Divisions = 6 }],
            Masses = [new("hub", 200e3) { Offset = new(-2, 1, 2), Inertia = new(2e7, 1e7, 1e7) }],
        };
        Structure whole = jacket with
        {
            Joints = [.. jacket.Joints, .. tower.Joints],
            Members = [.. jacket.Members.Select(member => member with { Divisions = 3 }), .. tower.Members],
            Masses = [.. jacket.Masses, .. tower.Masses],
            RigidLinks = [.. jacket.RigidLinks, new("top", "foot")],
            GeometricStiffness = false,
        };
        Modes modes = ModalAnalysis.Solve(WetModel.Create(whole, Water, new MorisonCoefficients(1, 2)), 12);
        var reduced = Superelement.Reduce(modes, "foot");
        using var folder = new SampleDecks();
        string[] lines = File.ReadAllLines(ExtPtfmFile.Write(reduced, folder.Write("se.dat", ""), layout).Single());

        var alone = DryModel.Create(
            tower with
            {
                Foundations = [new("foot", FoundationMatrix.Diagonal(1, 1, 1, 1, 1, 1))],
            }
        );
        int next = reduced.Size;
        int[] place = [.. alone.MatrixRows().Select(row => row.Joint == "foot" ? (int)row.Component : next++)];
        Matrix<double> Coupled(string title, Matrix<double> ofTower)
        {
            Matrix<double> sum = Matrix<double>.Build.Dense(next, next);
            sum.SetSubMatrix(0, 0, Block(lines, title, layout == ExtPtfmLayout.V4 ? 1 : 0, reduced.Size));
            foreach ((int row, int column, double value) in ofTower.EnumerateIndexed())
                sum[place[row], place[column]] += value;
            return sum;
        }
        Matrix<double> whiten = Coupled("!Stiffness", alone.ToStiffnessMatrix()).Cholesky().Factor.Inverse();
        Matrix<double> mass = whiten * Coupled("!Mass", alone.ToMassMatrix()) * whiten.Transpose();
        double[] found =
        [
            .. ((mass + mass.Transpose()) / 2)
                .Evd()
                .EigenValues.Reverse()
                .Take(modes.Count)
                .Select(root => 1 / Math.Sqrt(root.Real)),
        ];
        Assert.That(found, Is.EqualTo(modes.AngularFrequencies).Within(1).Percent);
        Assert.That(
            found.Zip(reduced.CoupledAngularFrequencies, (exact, bound) => exact / bound),
            Has.All.InRange(0.99, 1 + 1e-6)
        );
        Assert.That(reduced.Warnings.Select(warning => warning.Code), Has.None.EqualTo("few-internal-modes"));
        Assert.That(
            Superelement.Reduce(modes, "foot", 0).Warnings.Select(warning => warning.Code),
            Does.Contain("few-internal-modes")
        );
    }

    // Morison's force under Airy's wave and a current, summed by hand over the beam's cubic shapes.
    [TestCase(ExtPtfmLayout.V4)]
    [TestCase(ExtPtfmLayout.V5)]
    public void The_written_loads_are_the_work_of_Morisons_force(ExtPtfmLayout layout)
    {
        const double omega = Math.Tau / 8;
        double k = Water.WaveNumber(omega);
        SeaRealisation waves = Regular(3, Current.Uniform(default, 0.5));
        Modes modes = ModalAnalysis.Solve(WetModel.Create(Pile, Water, new MorisonCoefficients(1.2, 1.8)));
        Superelement reduced = Superelement.Reduce(modes, "head", 2).WithLoads(waves);
        using var folder = new SampleDecks();
        string[] lines = File.ReadAllLines(ExtPtfmFile.Write(reduced, folder.Write("se.dat", ""), layout)[^1]);
        double Stated(string key) =>
            Parse(lines.Single(line => line.StartsWith(key, StringComparison.Ordinal)).Split(':')[1]);
        Matrix<double> rows =
            layout == ExtPtfmLayout.V4
                ? Block(lines, "!Loading", 1, (int)Math.Round(Stated("!Total") / Stated("!Time")) + 1)
                : Block(lines, "!Forcing", 0, (int)Stated("!NSteps"));
        Assert.That((rows.ColumnCount, rows[rows.RowCount - 1, 0]), Is.EqualTo((9, 16.0)));
        Assert.That(lines[1], layout == ExtPtfmLayout.V4 ? Does.Contain("Flex 5 Format") : Does.StartWith("!"));

        double Work(double time, Func<double, double> shape) =>
            Enumerable
                .Range(0, 300)
                .Select(i => 0.1 * (i + 0.5))
                .Sum(above =>
                {
                    double amplitude = 3 * omega * Math.Cosh(k * above) / Math.Sinh(k * 30);
                    double velocity = 0.5 + amplitude * Math.Cos(omega * time);
                    double inertia = 1025 * 1.8 * Math.PI * -omega * amplitude * Math.Sin(omega * time);
                    return 0.1 * shape(above / Length) * (inertia + 1025 * 1.2 * velocity * Math.Abs(velocity));
                });
        void Check(int column, Func<double, double> shape)
        {
            double[] expected = [.. rows.Column(0).Select(time => Work(time, shape))];
            Assert.That(rows.Column(column).ToArray(), Is.EqualTo(expected).Within(0.005 * expected.Max(Math.Abs)));
        }
        Check(1, s => 3 * s * s - 2 * s * s * s);
        Check(5, s => Length * (s * s * s - s * s));
    }

    // A very stiff structure follows its load, so the periodic solver's motion is K⁻¹ f.
    [Test]
    public void The_loads_follow_the_stretching_and_the_second_order()
    {
        var options = new TimeDomainOptions
        {
            Stretching = Stretching.Wheeler,
            WaveOrder = 2,
            TimeStep = 0.1,
        };
        Material stiff = Material.Steel with { YoungsModulus = 210e15 };
        Structure structure = Pile with
        {
            Members = [.. Pile.Members.Select(member => member with { Material = stiff })],
        };
        Modes modes = ModalAnalysis.Solve(WetModel.Create(structure, Water, new MorisonCoefficients(1.2, 1.8)));
        SeaRealisation waves = Regular(3, null).AsLinearPart();
        Superelement reduced = Superelement.Reduce(modes, "head", 0).WithLoads(waves, options);
        TimeHistory motion = PeriodicAnalysis
            .Solve(modes, waves, [Quantity.Displacement("head", Dof.X)], options)
            .Histories[0];
        Vector<double> flexibility = reduced.ToStiffnessMatrix().Inverse().Row(0);
        Assert.That(
            motion.Values.Select(
                (_, i) => reduced.Loads.Select((load, row) => flexibility[row] * load.Values[i]).Sum()
            ),
            Is.EqualTo(motion.Values).Within(0.002 * motion.Maximum)
        );
    }

    [Test]
    public void A_doubtful_interface_is_refused_or_warned_of()
    {
        Modes modes = ModalAnalysis.Solve(
            WetModel.Create(ReadyMadeStructures.Jacket(30, new() { Bays = 2 }), Water, new MorisonCoefficients(1, 2)),
            3
        );
        IEnumerable<string> Codes(string joint) =>
            Superelement.Reduce(modes, joint, 2).Warnings.Select(warning => warning.Code);
        Assert.That(() => Codes("leg1-level0"), Throws.TypeOf<InputException>().With.Message.Contains("must be free"));
        Assert.That(Codes("leg1-level1"), Does.Contain("interface-bypassed"));
        Assert.That(Codes("top"), Does.Contain("interface-mass").And.Not.Contain("interface-bypassed"));
    }

    private static SeaRealisation Regular(double amplitude, Current current) =>
        SeaRealisation.FromElevation(
            Enumerable.Range(0, 64).Select(i => amplitude * double.CosPi(i / 16.0)),
            0.25,
            default,
            current
        );

    private static double Parse(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);

    private static Matrix<double> Block(string[] lines, string title, int skipped, int rows) =>
        Matrix<double>.Build.DenseOfRows(
            lines
                .SkipWhile(line => !line.StartsWith(title, StringComparison.Ordinal))
                .Skip(1 + skipped)
                .Take(rows)
                .Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(Parse))
        );
}
