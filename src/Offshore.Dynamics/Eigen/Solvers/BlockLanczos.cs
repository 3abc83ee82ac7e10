using Offshore.Dynamics.Numerics;
using static Offshore.Dynamics.Numerics.TallMatrix;

namespace Offshore.Dynamics.Eigen;

/// <summary>
/// Finds the lowest roots of K x = λ M x by block Lanczos (Golub and Underwood, 1977): a subspace iteration that keeps
/// every iterate, with thick restarts and locking.
/// </summary>
internal sealed class BlockLanczos : RootSearch
{
    /// <summary>One pass resolves roots up to this many times its lowest; rounding blurs the rest.</summary>
    private const double Reach = 1e6;

    private const int Restarts = 200;

    private readonly KrylovSubspace subspace;
    private readonly (BlockMatrix Stiffness, BlockMatrix Mass, BlockLdl Factor) problem;
    private readonly RunOptions steps;

    private BlockLanczos(
        KrylovSubspace subspace,
        (BlockMatrix Stiffness, BlockMatrix Mass, BlockLdl Factor) problem,
        int count,
        RunOptions run
    )
        : base(count, run)
    {
        this.subspace = subspace;
        this.problem = problem;
        steps = ForSteps(problem.Mass, run);
    }

    /// <summary>
    /// Finds the lowest <paramref name="count"/> pairs: fewer if there are no more finite roots, and more if the last
    /// is repeated. The mass may be semi-definite. The stiffness's <paramref name="rounding"/> is estimated unless
    /// given.
    /// </summary>
    /// <exception cref="ConvergenceException">The iteration stalls, or disagrees with the Sturm count.</exception>
    public static Eigenpairs Solve(
        BlockMatrix stiffness,
        BlockMatrix mass,
        BlockLdl factor,
        int count,
        RunOptions run,
        Conditioning? rounding = null
    )
    {
        if (count == 0 || mass.Size == 0)
            return new Eigenpairs([], MatrixView.Create(mass.Size, 0), 0);
        RunOptions steps = ForSteps(mass, run);
        using var subspace = new KrylovSubspace(mass, factor, steps);
        var iteration = new BlockLanczos(subspace, (stiffness, mass, factor), Math.Min(count, mass.Size), run);
        Root[] roots = iteration.Find(stiffness, mass, factor, rounding);
        MatrixView vectors = ModeVectors.Collect(subspace.Displacements(), roots, mass, steps);
        run.Progress?.Report(1);
        return new Eigenpairs(Array.ConvertAll(roots, static root => root.Value), vectors, subspace.Steps);
    }

    protected override bool Converge(int wanted, double gap)
    {
        if (Roots.Count == 0 && ShiftedPass.Try(subspace, problem, wanted, gap, Report, steps) is var (roots, next))
        {
            Following = next;
            Lock(roots);
            return true;
        }
        subspace.Start();
        int restarts = 0;
        int test = 2 * wanted + (TestsAreCheap(2 * wanted) ? 1 : 5) * Width;
        int taken = wanted;
        while (restarts < Restarts)
        {
            subspace.Grow();
            int room = 3 * Math.Max(wanted, taken) + 12 * Width;
            if (subspace.Size < Math.Min(test, room) && !subspace.IsInvariant)
                continue;

            (double[] values, double[] residuals) = subspace.Estimate();
            taken = Resolved(values, wanted, gap);
            double worst = 0;
            int converged = 0;
            for (int i = 0; i < taken; i++)
            {
                worst = Math.Max(worst, residuals[i] / (Tolerance * values[i]));
                converged += worst <= 1 ? 1 : 0;
            }
            Report(Roots.Count + converged);
            if (worst <= 1)
            {
                Following = taken < values.Length && values[taken] > 0 ? 1 / values[taken] : double.PositiveInfinity;
                Lock(subspace.Lock(taken));
                return taken > 0;
            }
            if (subspace.Size >= room && subspace.Size >= 2 * taken + 4 * Width)
            {
                subspace.Shrink((taken + subspace.Size) / (2 * Width) - 1);
                restarts++;
            }
            test = subspace.Size + (1 + StepsToSkip(worst)) * Width;
        }
        throw new ConvergenceException($"the lowest {Count} modes did not converge in {subspace.Steps} iterations");
    }

    /// <summary>How many of the falling Ritz values this pass is to converge.</summary>
    private int Resolved(double[] values, int wanted, double gap)
    {
        double largest = Roots.Count > 0 ? 1 / Roots[0].Value : values[0];
        if (values[^1] < -largest / Reach)
            throw NegativeMass();
        if (largest is < 1 / Extreme or > Extreme && problem.Mass.Values.AsSpan().ContainsAnyExcept(0.0))
            throw Orthonormaliser.OutOfRange();
        double floor = Math.Max(values[0] / Reach, largest / Infinite);
        int taken = 0;
        while (
            taken < values.Length
            && values[taken] > floor
            && (taken < wanted || values[taken] * (1 + gap) > values[taken - 1])
        )
            taken++;
        return taken;
    }

    // A test of convergence costs columns^3, and a step rows x columns.
    private bool TestsAreCheap(int columns) => problem.Mass.Size > 8L * columns * columns;

    /// <summary>
    /// Gives the steps that cannot be the last, since the residual seldom falls more than 30 times in one.
    /// </summary>
    private int StepsToSkip(double worst) =>
        TestsAreCheap(subspace.Size) ? 0 : (int)(Math.Log(worst, 30) * Math.Max(1, subspace.Size / 200.0));
}
