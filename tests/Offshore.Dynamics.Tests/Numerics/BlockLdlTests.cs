using System.Numerics;
using MathNet.Numerics.LinearAlgebra;
using Offshore.Dynamics.Numerics;
using static Offshore.Dynamics.Tests.Numerics.Matrices;

namespace Offshore.Dynamics.Tests.Numerics;

[Category("Kernels")]
internal sealed class BlockLdlTests
{
    [Property(Replay = "(11,7)", MaxTest = 25)]
    public void A_solve_undoes_the_product_on_any_graph(byte nodes, byte edges, int seed)
    {
        BlockMatrix matrix = Definite(RandomGraph(1 + nodes, edges * (1 + nodes) / 128, seed), seed);
        MatrixView x = RandomPanel(matrix.Size, 1 + edges % 15, seed);
        Matrix<double> loads = Dense(x);
        BlockLdl.Factor(matrix, Threads(2)).Solve(x, Threads(2));
        Assert.That(Distance(Product(matrix, x), loads), Is.LessThan(1e-12));
    }

    [Test]
    public void Any_number_of_columns_matches_MathNet([Values(1, 7, 15, 33, 1000)] int columns)
    {
        BlockMatrix matrix = Definite(Tower(1, 2), 1);
        MatrixView x = RandomPanel(matrix.Size, columns, 2);
        MatrixView y = RandomPanel(matrix.Size, columns, 3);
        matrix.Multiply(x, y, Threads(2));
        Assert.That(Distance(Dense(y), Dense(matrix) * Dense(x)), Is.LessThan(1e-13));
        Matrix<double> expected = Dense(matrix).Cholesky().Solve(Dense(x));
        BlockLdl.Factor(matrix, Threads(2)).Solve(x, Threads(2));
        Assert.That(Distance(Dense(x), expected), Is.LessThan(1e-12));
        Assert.That(IsFenced(x) && IsFenced(y));
    }

    [Test]
    public void Threads_that_share_a_factor_get_the_serial_numbers()
    {
        BlockMatrix matrix = Definite(Tower(20, 5), 1);
        MatrixView loads = RandomPanel(matrix.Size, 11, 2);
        MatrixView serial = loads.Clone();
        BlockLdl first = BlockLdl.Factor(matrix, Threads(1));
        BlockLdl second = BlockLdl.Factor(matrix, Threads(3));
        first.Solve(serial, Threads(1));
        double[] distances = new double[6];
        Parallel.For(0, distances.Length, i =>
        {
            MatrixView x = loads.Clone();
            second.Solve(x, Threads(1 + i));
            distances[i] = Distance(Dense(x), Dense(serial));
        });
        Assert.That(distances, Is.All.Zero);
    }

    [Test]
    public void The_ordering_keeps_a_star_free_of_fill_and_a_tower_linear_in_its_height()
    {
        var star = BlockPattern.FromEdges(50, [.. Enumerable.Range(1, 49).Select(leaf => (0, leaf))]);
        Assert.That(new Elimination(star).Step, Has.Length.EqualTo(50 + 49));
        Assert.That(
            new Elimination(Tower(200, 4)).Step,
            Has.Length.LessThan(11 * new Elimination(Tower(20, 4)).Step.Length)
        );
    }

    [TestCase(0, false)]
    [TestCase(1e-14, false)]
    [TestCase(-1e-14, false)]
    [TestCase(-0.5, true)]
    [TestCase(double.NaN, false)]
    public void A_spring_that_nothing_holds_is_named(double ground, bool negative)
    {
        var error = Assert.Throws<SingularPivotException>(() => BlockLdl.Factor(GroundedSpring(ground), Threads(2)));
        Assert.That(error.Index, Is.AnyOf(6 * 3 + 4, 6 * 4 + 4));
        Assert.That(error.Negative, Is.EqualTo(negative));
    }

    [Test]
    public void The_smallest_pivot_is_the_ratio_of_a_weak_spring_to_a_stiff_one()
    {
        BlockLdl factor = BlockLdl.Factor(GroundedSpring(1e-9), Threads(1));
        Assert.That(factor.SmallestPivotRatio, Is.EqualTo(1e-9).Within(1e-4).Percent);
    }

    // Both ends of the spring move together: x^T D x = 2, and x^T K x is the ground spring.
    [Test]
    public void The_rounding_estimate_finds_the_softest_motion()
    {
        BlockMatrix matrix = GroundedSpring(1e-9);
        var rounding = Conditioning.Estimate(matrix, BlockLdl.Factor(matrix, Threads(1)), Threads(1));
        Assert.That(rounding.Error, Is.EqualTo(1.1e-16 * 2 / 1e-9).Within(0.01).Percent);
        Assert.That(rounding.Index, Is.AnyOf(6 * 3 + 4, 6 * 4 + 4));
    }

    [Test]
    public void A_complex_indefinite_solve_matches_MathNet()
    {
        BlockPattern pattern = RandomGraph(20, 45, 1);
        BlockMatrix real = Definite(pattern, 2, diagonal: -2);
        BlockMatrix imaginary = Definite(pattern, 3);
        MatrixView x = RandomPanel(real.Size, 3, 4);
        MatrixView y = RandomPanel(real.Size, 3, 5);
        static Matrix<Complex> Join(Matrix<double> a, Matrix<double> b) =>
            a.ToComplex() + Complex.ImaginaryOne * b.ToComplex();
        Matrix<Complex> expected = Join(Dense(real), Dense(imaginary)).LU().Solve(Join(Dense(x), Dense(y)));
        ComplexBlockLdl.Factor(real, imaginary, BlockLdl.Factor(imaginary, Threads(1))).Solve(x, y);
        Assert.That((Join(Dense(x), Dense(y)) - expected).InfinityNorm(), Is.LessThan(1e-12));
    }

    [Test]
    public void An_undamped_resonance_is_refused_rather_than_NaN()
    {
        BlockMatrix singular = GroundedSpring(0);
        BlockLdl like = BlockLdl.Factor(Definite(singular.Pattern, 1), Threads(1));
        Assert.Throws<SingularPivotException>(() =>
            ComplexBlockLdl.Factor(singular, new BlockMatrix(singular.Pattern), like)
        );
    }

    /// <summary>The identity, but for a unit spring between freedom 4 of nodes 3 and 4, and one from node 3 to ground.</summary>
    private static BlockMatrix GroundedSpring(double ground)
    {
        var matrix = new BlockMatrix(BlockPattern.FromEdges(7, [(0, 3), (3, 4), (4, 6), (1, 4)]));
        for (int i = 0; i < matrix.Size; i++)
            matrix.Block(i / 6, i / 6)[i % 6 * 7] = 1;
        matrix.Block(3, 3)[4 * 7] += ground;
        matrix.Block(3, 4)[4 * 7] = matrix.Block(4, 3)[4 * 7] = -1;
        return matrix;
    }
}
