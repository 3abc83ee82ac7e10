using MathNet.Numerics.LinearAlgebra;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Tests.Eigen;

/// <summary>Subspace iteration against block Lanczos. <see cref="SparseEigensolverTests"/> holds both to closed forms.</summary>
internal sealed class SubspaceIterationTests
{
    // A regular polygon has repeated roots, alike braces make clusters, and lumped masses leave freedoms without any.
    [Property(Replay = "(11,7)", MaxTest = 25)]
    public void The_two_methods_agree_to_1e_8_on_any_tower(byte size, byte count, bool regular, bool lumped, int seed)
    {
        var model = DryModel.Create(Tower(3 + size % 3, 1 + size % 4, regular ? 0 : 2, lumped, new Random(seed)));
        var options = new ModalOptions { Count = 1 + 7 * count % 60 };
        Modes lanczos = ModalAnalysis.Solve(model, options);
        Modes subspace = ModalAnalysis.Solve(model, options with { EigenMethod = EigenMethod.SubspaceIteration });

        Assert.That(subspace.Iterations, Is.GreaterThan(1));
        Assert.That(Squares(subspace), Is.EqualTo(Squares(lanczos)).Within(1e-6).Percent);

        // The shapes of a repeated root may be mixed, but each must lie in the span of the other method's.
        Matrix<double> overlap = lanczos
            .ToShapeMatrix()
            .TransposeThisAndMultiply(model.ToMassMatrix() * subspace.ToShapeMatrix());
        Assert.That(overlap.ColumnNorms(2), Is.All.EqualTo(1).Within(1e-8));
    }

    // Unshifted, 32 vectors gain only 1 / 1.032 a step on these roots, and would take over 400 steps.
    [Test]
    public void Shifts_carry_it_through_a_dense_spectrum()
    {
        var pattern = BlockPattern.FromEdges(50, []);
        var stiffness = new BlockMatrix(pattern);
        var mass = new BlockMatrix(pattern);
        for (int row = 0; row < mass.Size; row++)
        {
            stiffness.Block(row / 6, row / 6)[7 * (row % 6)] = 1 + 1e-3 * row;
            mass.Block(row / 6, row / 6)[7 * (row % 6)] = 1;
        }
        BlockLdl factor = BlockLdl.Factor(stiffness, RunOptions.Default);
        Eigenpairs pairs = SubspaceIteration.Solve(stiffness, mass, factor, 20, RunOptions.Default);
        Assert.That(pairs.Values, Is.EqualTo(Enumerable.Range(0, 20).Select(i => 1 + 1e-3 * i)).Within(1e-10));
        Assert.That(pairs.Iterations, Is.LessThan(60));
    }

    private static double[] Squares(Modes modes) => [.. modes.AngularFrequencies.Select(omega => omega * omega)];

    private static Structure Tower(int legs, int bays, double scatter, bool lumped, Random random)
    {
        var joints = new List<Joint>();
        var members = new List<Member>();
        var brace = new TubeSection(0.4, 0.012);
        for (int level = 0; level <= bays; level++)
        {
            for (int leg = 0; leg < legs; leg++)
            {
                (double sin, double cos) = double.SinCosPi(2.0 * leg / legs);
                double radius = 12 - level + scatter * random.NextDouble();
                joints.Add(new Joint(Name(level, leg), radius * cos, radius * sin, 12 * level));
                if (level == 0)
                    continue;
                Add(Name(level - 1, leg), Name(level, leg), Samples.Tube);
                Add(Name(level - 1, leg), Name(level, leg + 1), brace);
                Add(Name(level, leg), Name(level, leg + 1), brace);
            }
        }
        return new Structure
        {
            Joints = joints,
            Members = members,
            Supports = [.. joints.Take(legs).Select(joint => Support.Fixed(joint.Name))],
            Masses = [.. joints.TakeLast(legs).Select(joint => new PointMass(joint.Name, 2e5))],
            MassDistribution = lumped ? NodalDistribution.Lumped : NodalDistribution.Consistent,
        };

        string Name(int level, int leg) => $"{level}-{leg % legs}";

        void Add(string from, string to, TubeSection tube) =>
            members.Add(new Member($"{from} to {to}", from, to, tube, Material.Steel) { Divisions = 2 });
    }
}
