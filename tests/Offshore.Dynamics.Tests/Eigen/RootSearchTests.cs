using MathNet.Numerics.LinearAlgebra;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Numerics;
using static Offshore.Dynamics.Tests.Numerics.Matrices;

namespace Offshore.Dynamics.Tests.Eigen;

[Category("Kernels")]
[TestFixture(EigenMethod.BlockLanczos)]
[TestFixture(EigenMethod.SubspaceIteration)]
internal sealed class RootSearchTests(EigenMethod method)
{
    [Property(Replay = "(5,3)", MaxTest = 25)]
    public void Pairs_and_Sturm_counts_match_MathNet_on_any_graph(byte nodes, byte count, int seed)
    {
        BlockPattern pattern = RandomGraph(1 + nodes % 25, 2 * (nodes % 25), seed);
        BlockMatrix stiffness = Definite(pattern, seed);
        BlockMatrix mass = Definite(pattern, seed ^ 1);
        double[] roots = DenseRoots(stiffness, mass);
        int asked = 1 + count % 50;
        int expected = roots.Count(root => root < roots[Math.Min(asked, roots.Length) - 1] * (1 + 1e-6));
        BlockLdl factor = BlockLdl.Factor(stiffness, Threads(1));
        Eigenpairs pairs = RootSearch.Solve(method, stiffness, mass, factor, asked, Threads(1));

        Assert.That(pairs.Values, Is.EqualTo(roots[..expected]).Within(1e-6).Percent);
        Matrix<double> x = Dense(pairs.Vectors);
        Matrix<double> inertia = Dense(mass) * x;
        Assert.That(
            Distance(x.TransposeThisAndMultiply(inertia), Matrix<double>.Build.DenseIdentity(expected)),
            Is.LessThan(1e-10)
        );
        for (int mode = 0; mode < expected; mode++)
        {
            Vector<double> elastic = Dense(stiffness) * x.Column(mode);
            Assert.That(
                (elastic - pairs.Values[mode] * inertia.Column(mode)).L2Norm(),
                Is.LessThan(1e-5 * elastic.L2Norm())
            );
        }
        foreach (double shift in new[] { 0, 0.13, 0.77, 3.1, 1e9 })
        {
            int below = SturmSequence.CountBelow(stiffness, mass, factor, shift, Threads(1));
            Assert.That(below, Is.EqualTo(roots.Count(root => root < shift)));
        }
    }

    [Test]
    public void Held_freedoms_stay_exactly_still()
    {
        BlockPattern pattern = Tower(2, 2);
        BlockMatrix stiffness = Definite(pattern, 1);
        BlockMatrix mass = Definite(pattern, 2);
        foreach (BlockMatrix matrix in new[] { stiffness, mass })
        {
            foreach (int other in pattern.Column[..pattern.RowStart[1]])
            {
                matrix.Block(0, other).Clear();
                matrix.Block(other, 0).Clear();
            }
        }
        for (int k = 0; k < 6; k++)
            stiffness.Block(0, 0)[7 * k] = 1;
        Eigenpairs pairs = Solve(stiffness, mass, 1000, Threads(1));
        Assert.That(pairs.Values, Has.Length.EqualTo(mass.Size - 6));
        Assert.That(Dense(pairs.Vectors.SliceRows(0, 6)).Enumerate(), Is.All.Zero);
    }

    [Test]
    public void Without_mass_there_are_no_roots()
    {
        BlockMatrix stiffness = Definite(Tower(1, 2), 1);
        Assert.That(Solve(stiffness, new BlockMatrix(stiffness.Pattern), 3, Threads(1)).Values, Is.Empty);
    }

    [Test]
    public void The_numbers_do_not_depend_on_the_thread_count()
    {
        BlockPattern pattern = Tower(16, 5);
        BlockMatrix stiffness = Definite(pattern, 1, diagonal: 1e-4);
        BlockMatrix mass = Definite(pattern, 2);
        Eigenpairs serial = Solve(stiffness, mass, 10, Threads(1));
        Eigenpairs threaded = Solve(stiffness, mass, 10, Threads(3));
        Assert.That(threaded.Values, Is.EqualTo(serial.Values));
        Assert.That(Distance(Dense(threaded.Vectors), Dense(serial.Vectors)), Is.Zero);
    }

    [Test]
    public void A_shifted_factor_solves_the_indefinite_system_and_counts_the_roots_under_it()
    {
        BlockMatrix stiffness = Definite(RandomGraph(12, 24, 1), 1);
        BlockMatrix mass = Definite(stiffness.Pattern, 2);
        double[] roots = DenseRoots(stiffness, mass);
        double shift = (roots[30] + roots[31]) / 2;
        BlockLdl shifted = BlockLdl.Factor(stiffness, Threads(1)).Shifted(stiffness, mass, shift, Threads(1));
        MatrixView x = MatrixView.Create(mass.Size, 3);
        for (int row = 0; row < x.Rows; row++)
            x[row, row % 3] = 1;
        Matrix<double> loads = Dense(x);
        shifted.Solve(x, Threads(1));
        Assert.That(Distance((Dense(stiffness) - shift * Dense(mass)) * Dense(x), loads), Is.LessThan(1e-8));
        Assert.That(shifted.NegativePivots, Is.EqualTo(31));
    }

    [Test]
    public void A_Sturm_count_that_cannot_be_met_is_an_error([Values(0.5, 2)] double scale)
    {
        BlockMatrix stiffness = Definite(Tower(1, 2), 1);
        BlockMatrix mass = Definite(stiffness.Pattern, 2);
        BlockMatrix other = new(stiffness.Pattern);
        for (int i = 0; i < other.Values.Length; i++)
            other.Values[i] = scale * stiffness.Values[i];
        BlockLdl wrong = BlockLdl.Factor(other, Threads(1));
        if (method == EigenMethod.SubspaceIteration && scale < 1)
        {
            // Its first shift factorises the true stiffness, and so puts the fault right.
            double[] found = RootSearch.Solve(method, stiffness, mass, wrong, 10, Threads(1)).Values;
            Assert.That(found, Is.EqualTo(DenseRoots(stiffness, mass)[..10]).Within(1e-6).Percent);
            return;
        }
        Assert.That(
            () => RootSearch.Solve(method, stiffness, mass, wrong, 10, Threads(1)),
            Throws.TypeOf<ConvergenceException>().With.Message.Contains("Sturm")
        );
    }

    [Test]
    public void Progress_rises_to_one_and_cancellation_stops_the_iteration()
    {
        BlockMatrix stiffness = Definite(Tower(3, 3), 1);
        BlockMatrix mass = Definite(stiffness.Pattern, 2);
        List<double> reports = [];
        Solve(stiffness, mass, 20, new RunOptions { Progress = new Listener(reports.Add) });
        Assert.That(reports, Is.Ordered.And.Count.GreaterThan(1));
        Assert.That(reports[^1], Is.EqualTo(1));

        using var source = new CancellationTokenSource();
        var run = new RunOptions { CancellationToken = source.Token, Progress = new Listener(_ => source.Cancel()) };
        Assert.Throws<OperationCanceledException>(() => Solve(stiffness, mass, 20, run));
    }

    private Eigenpairs Solve(BlockMatrix stiffness, BlockMatrix mass, int count, RunOptions run) =>
        RootSearch.Solve(method, stiffness, mass, BlockLdl.Factor(stiffness, run), count, run);

    private static double[] DenseRoots(BlockMatrix stiffness, BlockMatrix mass)
    {
        Matrix<double> inverse = Dense(mass).Cholesky().Factor.Inverse();
        Matrix<double> standard = inverse * Dense(stiffness) * inverse.Transpose();
        return [.. standard.Evd(Symmetricity.Symmetric).EigenValues.Select(root => root.Real).Order()];
    }

    private sealed class Listener(Action<double> listen) : IProgress<double>
    {
        public void Report(double value) => listen(value);
    }
}
