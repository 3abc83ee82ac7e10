using MathNet.Numerics.LinearAlgebra;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Numerics;
using static Offshore.Dynamics.Tests.Numerics.Matrices;

namespace Offshore.Dynamics.Tests.Eigen;

[Category("Kernels")]
internal sealed class ShiftedPassTests
{
    private const int Nodes = 140;
    private const int Wanted = 70;

    // Six chains of unit masses and unit springs, each also on springs to the ground. Two are alike, so their roots are
    // repeated, and the last has no mass.
    private static readonly double[] Ground = [0.01, 0.25, 0.25, 0.3, 0.33, 1];

    private static (BlockMatrix Stiffness, BlockMatrix Mass, BlockLdl Factor) Chains(double[] ground, double last = 0)
    {
        var pattern = BlockPattern.FromEdges(Nodes, [.. Enumerable.Range(1, Nodes - 1).Select(i => (i - 1, i))]);
        var stiffness = new BlockMatrix(pattern);
        var mass = new BlockMatrix(pattern);
        for (int node = 0; node < Nodes; node++)
        {
            for (int chain = 0; chain < 6; chain++)
            {
                stiffness.Block(node, node)[7 * chain] = 2 + ground[chain];
                mass.Block(node, node)[7 * chain] = chain < 5 ? 1 : last;
                if (node == 0)
                    continue;
                stiffness.Block(node, node - 1)[7 * chain] = -1;
                stiffness.Block(node - 1, node)[7 * chain] = -1;
            }
        }
        return (stiffness, mass, BlockLdl.Factor(stiffness, Threads(1)));
    }

    // The closed form for a chain with fixed ends.
    private static double[] Roots(double[] ground) =>
        [
            .. from spring in ground[..5]
            from j in Enumerable.Range(1, Nodes)
            let root = spring + 4 * Math.Pow(Math.Sin(j * Math.PI / (2 * (Nodes + 1))), 2)
            orderby root
            select root,
        ];

    private static (Root[] Roots, double Following)? Pass(double[] ground)
    {
        var problem = Chains(ground);
        using var subspace = new KrylovSubspace(problem.Mass, problem.Factor, Threads(1));
        return ShiftedPass.Try(subspace, problem, Wanted, 1e-6, _ => { }, Threads(1));
    }

    [Test]
    public void A_pass_finds_close_and_repeated_roots_on_both_sides_of_its_shift()
    {
        (Root[] found, double following) = Pass(Ground).Value;
        double[] exact = Roots(Ground);
        Assert.That(found, Has.Length.EqualTo(exact.Count(root => root < exact[Wanted - 1] * (1 + 1e-6))));
        Assert.That(found.Select(root => root.Value).Order(), Is.EqualTo(exact[..found.Length]).Within(1e-8).Percent);
        Assert.That(following, Is.InRange(exact[found.Length] * (1 - 1e-12), exact[found.Length] * 1.001));
    }

    [Test]
    public void Its_modes_are_orthonormal_and_the_lowest_is_exact_to_rounding()
    {
        (BlockMatrix stiffness, BlockMatrix mass, BlockLdl factor) = Chains(Ground);
        Eigenpairs pairs = BlockLanczos.Solve(stiffness, mass, factor, Wanted, Threads(1));
        Matrix<double> x = Dense(pairs.Vectors);
        Matrix<double> inertia = Product(mass, pairs.Vectors);
        Matrix<double> elastic = Product(stiffness, pairs.Vectors);
        Assert.That(
            Distance(x.TransposeThisAndMultiply(inertia), Matrix<double>.Build.DenseIdentity(x.ColumnCount)),
            Is.LessThan(1e-10)
        );
        for (int mode = 0; mode < x.ColumnCount; mode++)
        {
            double residual = (elastic.Column(mode) - pairs.Values[mode] * inertia.Column(mode)).L2Norm();
            Assert.That(residual / elastic.Column(mode).L2Norm(), Is.LessThan(mode == 0 ? 1e-9 : 1e-5), $"{mode}");
        }
    }

    [Test]
    public void Roots_too_far_above_the_lowest_for_a_shift_are_found_without_one()
    {
        // The roots of a chain without springs to the ground rise as j², and a heavy mass on it lowers the first.
        double[] ground = [0, 50, 60, 70, 80, 1];
        (BlockMatrix stiffness, BlockMatrix mass, BlockLdl factor) = Chains(ground);
        mass.Block(Nodes / 2, Nodes / 2)[0] = 1e5;
        using var subspace = new KrylovSubspace(mass, factor, Threads(1));
        Assert.That(ShiftedPass.Try(subspace, (stiffness, mass, factor), Wanted, 1e-6, _ => { }, Threads(1)), Is.Null);
        Assert.That(
            BlockLanczos.Solve(stiffness, mass, factor, Wanted, Threads(1)).Values[..Wanted],
            Is.EqualTo(SubspaceIteration.Solve(stiffness, mass, factor, Wanted, Threads(1)).Values[..Wanted])
                .Within(1e-6)
                .Percent
        );
    }

    [Test]
    public void A_negative_mass_is_still_refused()
    {
        (BlockMatrix stiffness, BlockMatrix mass, BlockLdl factor) = Chains(Ground, last: -1);
        Assert.That(
            () => BlockLanczos.Solve(stiffness, mass, factor, Wanted, Threads(1)),
            Throws.TypeOf<InputException>().With.Message.Contains("negative kinetic energy")
        );
    }
}
