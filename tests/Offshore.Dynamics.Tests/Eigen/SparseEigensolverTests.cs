using MathNet.Numerics.LinearAlgebra;
using Offshore.Dynamics.Eigen;
using static Offshore.Dynamics.Tests.Eigen.Chains;
using static Offshore.Dynamics.Tests.Numerics.Matrices;

namespace Offshore.Dynamics.Tests.Eigen;

/// <summary>Hard spectra with closed forms, through the public entry.</summary>
[TestFixture(EigenMethod.BlockLanczos)]
[TestFixture(EigenMethod.SubspaceIteration)]
internal sealed class SparseEigensolverTests(EigenMethod method)
{
    [TestCase(1, 1)]
    [TestCase(5, 5)]
    [TestCase(8, 8)]
    [TestCase(9, 2)]
    [TestCase(97, 97)]
    [TestCase(700, 300)]
    [TestCase(5000, 20)]
    public void A_chain_has_its_closed_form_roots(int length, int count)
    {
        Eigensolution solution = Checked(Springs(length, _ => 3), Masses(length, _ => 3), count);
        Assert.That(solution.Eigenvalues, Is.EqualTo(Roots(length, count)).Within(1e-6).Percent);
        Assert.That(
            solution.AngularFrequencies[0],
            Is.EqualTo(2 * Math.Sin(Math.PI / (4 * length + 2))).Within(1e-6).Percent
        );
        Assert.That(solution.Warnings, Is.Empty);
    }

    // A block of eight vectors can see a root only eight times, so the Sturm check must send it back for the rest.
    [TestCase(2, 3, 4)]
    [TestCase(8, 1, 8)]
    [TestCase(9, 1, 9)]
    [TestCase(20, 21, 40)]
    [TestCase(50, 1, 50)]
    public void A_repeated_root_is_returned_whole(int chains, int count, int expected)
    {
        Eigensolution solution = Checked(Springs(31, _ => 1, chains), Masses(31 * chains, _ => 1), count);
        double[] roots = [.. Roots(31, expected / chains).SelectMany(root => Enumerable.Repeat(root, chains))];
        Assert.That(solution.Eigenvalues, Is.EqualTo(roots).Within(1e-7).Percent);
    }

    [Test]
    public void Every_root_may_be_the_same() =>
        Assert.That(
            Checked(Masses(45, _ => 4), Masses(45, _ => 2), 3).Eigenvalues,
            Has.Length.EqualTo(45).And.All.EqualTo(2).Within(1e-12)
        );

    [Test]
    public void A_tight_cluster_is_resolved_and_cut_where_asked([Values(1e-3, 1e-5)] double spacing)
    {
        Eigensolution solution = Checked(
            Springs(20, i => 1 + spacing * (i / 20), chains: 60),
            Masses(1200, _ => 1),
            13
        );
        double[] roots = [.. Enumerable.Range(0, 13).Select(chain => Roots(20, 1)[0] * (1 + spacing * chain))];
        Assert.That(solution.Eigenvalues, Is.EqualTo(roots).Within(1e-5).Percent);
    }

    [Test]
    public void Slow_convergence_outlasts_the_room_for_the_subspace()
    {
        Eigensolution solution = Checked(Masses(1500, i => 1 + 1e-3 * i), Masses(1500, _ => 1), 4);
        Assert.That(solution.Eigenvalues, Is.EqualTo(new[] { 1, 1.001, 1.002, 1.003 }).Within(1e-8));
    }

    // Ten unit springs in series make one of a tenth.
    [Test]
    public void Freedoms_without_mass_have_no_roots([Values(1, 3, 8, 21)] int masses)
    {
        Eigensolution solution = Checked(
            Springs(10 * masses, _ => 1),
            Masses(10 * masses, i => i % 10 == 9 ? 0.1 : 0),
            40
        );
        Assert.That(solution.Eigenvalues, Is.EqualTo(Roots(masses, masses)).Within(1e-7).Percent);
        Assert.That(solution.Warnings.Single().Code, Is.EqualTo("fewer-modes"));
    }

    // M = u u^T has the one root 1 / (u^T K^-1 u), though rounding leaves it no zero row.
    [Test]
    public void A_full_mass_matrix_of_rank_one_has_one_root()
    {
        Vector<double> u = Vector<double>.Build.Dense(40, i => Math.Sin(1 + 3.7 * i));
        Matrix<double> stiffness = Matrix<double>.Build.DenseOfMatrix(Springs(40, i => 1 + i));
        double expected = 1 / u.DotProduct(stiffness.Solve(u));
        Assert.That(
            Checked(stiffness, u.OuterProduct(u), 10).Eigenvalues,
            Is.EqualTo(new[] { expected }).Within(1e-8).Percent
        );
    }

    // Stiff links join the masses in pairs: the pairs form a chain of double masses, and each link rings at 2 k / m.
    [Test]
    public void Stiffnesses_1e8_apart_give_both_families_of_roots([Values(5, 60)] int count)
    {
        Eigensolution solution = Checked(Springs(60, i => i % 2 == 0 ? 2 : 2e8), Masses(60, _ => 1), count);
        double[] roots = [.. Roots(30, 30), .. Enumerable.Repeat(4e8, 30)];
        Assert.That(solution.Eigenvalues, Is.EqualTo(roots[..count]).Within(1e-4).Percent);
    }

    [Test]
    public void Roots_over_thirteen_decades_keep_their_relative_accuracy()
    {
        double[] roots = [.. Enumerable.Range(0, 66).Select(i => Math.Pow(10, i / 5.0))];
        Assert.That(
            Checked(Masses(66, i => roots[i]), Masses(66, _ => 1), 66).Eigenvalues,
            Is.EqualTo(roots).Within(1e-6).Percent
        );
    }

    [Test]
    public void Lost_digits_draw_a_warning_and_do_not_split_a_repeated_root()
    {
        Matrix<double> stiffness = Springs(40, i => i % 2 == 0 ? 2.1 : 3e10 * (1 + Math.Sin(i) / 2), chains: 2);
        Eigensolution solution = Solve(stiffness, Masses(80, _ => 1.05), 19);
        Assert.That(solution.Eigenvalues[^1], Is.EqualTo(Roots(20, 10)[^1]).Within(1e-3).Percent);
        Assert.That(solution.Count, Is.EqualTo(20));
        Assert.That(solution.Warnings.Single().Code, Is.EqualTo("ill-conditioned"));
    }

    // No pivot is under 5e-12 of its diagonal, but the losses add up along the chain.
    [Test]
    public void Rounding_that_no_pivot_shows_is_refused() =>
        Assert.That(
            () => Solve(Springs(400, i => i % 2 == 0 ? 1 : 1e9), Masses(400, _ => 1), 1),
            Throws.TypeOf<InputException>().With.Message.Contains("rounding can move the lowest roots")
        );

    [Test]
    public void The_units_do_not_matter([Values(1e-60, 1e60)] double unit) =>
        Assert.That(
            Checked(Springs(50, _ => unit), Masses(50, _ => 1), 4).Eigenvalues.Select(value => value / unit),
            Is.EqualTo(Roots(50, 4)).Within(1e-7).Percent
        );

    [Test]
    public void Changing_a_copy_of_the_shapes_changes_nothing()
    {
        Eigensolution solution = Solve(Masses(1, _ => 1), Masses(1, _ => 4), 1);
        solution.ToShapeMatrix().Clear();
        Assert.That(solution.ToShapeMatrix()[0, 0], Is.EqualTo(0.5).Within(1e-15));
    }

    [TestCaseSource(nameof(BadInput))]
    public void Bad_input_is_named(Matrix<double> stiffness, Matrix<double> mass, int count, string message) =>
        Assert.That(
            () => Solve(stiffness, mass, count),
            Throws.TypeOf<InputException>().With.Message.Contains(message)
        );

    private Eigensolution Solve(Matrix<double> stiffness, Matrix<double> mass, int count) =>
        SparseEigensolver.SolveBy(stiffness, mass, count, method);

    private static IEnumerable<TestCaseData> BadInput()
    {
        static Matrix<double> Of(params double[] values) => Matrix<double>.Build.Dense(values.Length / 2, 2, values);
        Matrix<double> unit = Of(1, 0, 0, 1);
        Matrix<double> three = Masses(3, _ => 1);
        Matrix<double> indefinite = Matrix<double>.Build.Dense(3, 3, (i, j) => i == j ? 1 : -0.9);
        (Matrix<double>, Matrix<double>, int, string)[] cases =
        [
            (null, unit, 1, "the stiffness matrix is missing"),
            (unit, null, 1, "the mass matrix is missing"),
            (unit, unit, 0, "the number of modes"),
            (unit, unit, 2001, "from 1 to 2000"),
            (unit, three, 1, "must be 2 by 2, not 3 by 3"),
            (Of(1, 0, 0, 0, 1, 0), three, 1, "must be 3 by 3, not 3 by 2"),
            (Of(1, double.NaN, 0, 1), unit, 1, "entry [1, 0] of the stiffness matrix"),
            (unit, Of(1, 0, 0, -1), 1, "entry [1, 1] of the mass matrix"),
            (Of(2, 1, 0, 2), unit, 1, "must be symmetric"),
            (unit, Of(0, 0, 0, 0), 1, "mass matrix is zero"),
            (Of(1, -1, -1, 1), unit, 1, "nothing holds a motion that includes row 1"),
            (Of(0, 0, 0, 1), unit, 1, "nothing holds a motion that includes row 0"),
            (unit, Of(1, 2, 2, 1), 1, "outweighs the diagonal"),
            (indefinite, three, 1, "negative strain energy"),
            (three, indefinite, 1, "negative kinetic energy"),
            (unit, 1e-200 * unit, 1, "too far apart"),
            (unit, 1e-120 * unit, 1, "too far apart in size"),
            (unit, 1e200 * unit, 1, "check their units"),
        ];
        return cases.Select(bad =>
            new TestCaseData(bad.Item1, bad.Item2, bad.Item3, bad.Item4).SetArgDisplayNames(bad.Item4)
        );
    }

    /// <summary>Solves, and checks that the vectors are orthonormal in mass, belong to the roots, and have the promised sign.</summary>
    private Eigensolution Checked(Matrix<double> stiffness, Matrix<double> mass, int count)
    {
        Eigensolution solution = Solve(stiffness, mass, count);
        Matrix<double> x = solution.ToShapeMatrix();
        Matrix<double> identity = Matrix<double>.Build.DenseIdentity(solution.Count);
        Assert.That(Distance(x.TransposeThisAndMultiply(mass * x), identity), Is.LessThan(1e-9));
        x = x.MapIndexed((_, mode, value) => value / solution.AngularFrequencies[mode]);
        Assert.That(Distance(x.TransposeThisAndMultiply(stiffness * x), identity), Is.LessThan(1e-5));
        Assert.That(
            x.EnumerateColumns().Select(shape => (shape.Maximum() + shape.Minimum()) / shape.Maximum()),
            Is.All.GreaterThan(-1e-6)
        );
        return solution;
    }
}
