using Offshore.Dynamics.Numerics;
using static System.FormattableString;
using static Offshore.Dynamics.Numerics.TallMatrix;

namespace Offshore.Dynamics.Eigen;

/// <summary>
/// The lowest roots of K x = value M x, by block Lanczos: a subspace iteration that keeps every iterate, with thick restarts,
/// locking and a Sturm check. docs/theory/modes.md gives the reasons for the tolerances.
/// </summary>
internal sealed class BlockLanczos
{
    /// <summary>The residual of a converged pair, relative and in the energy norm.</summary>
    private const double Tolerance = 1e-6;

    /// <summary>Roots closer than this are one repeated root.</summary>
    private const double Repeated = 1e-6;

    /// <summary>One pass resolves roots up to this many times its lowest; rounding in the projection blurs the rest.</summary>
    private const double Reach = 1e6;

    /// <summary>A root this many times the lowest cannot be told from that of a freedom without mass.</summary>
    private const double Infinite = 1e14;

    /// <summary>Past this size of root, or its reciprocal, the squares of residuals leave the range of a double.</summary>
    private const double Extreme = 1e100;

    private const double SuspectPivot = 1e-6;
    private const double WidestSplit = 1e-3;
    private const double WidestGap = 0.03;
    private const int Restarts = 200;

    /// <summary>Under this size a step takes less time than waking a thread.</summary>
    private const int ThreadedSize = 4000;

    private readonly KrylovSubspace subspace;
    private readonly BlockMatrix mass;
    private readonly RunOptions run;
    private readonly int count;
    private readonly List<Root> roots = [];

    /// <summary>An estimate, from above, of the lowest root that is not locked.</summary>
    private double following = double.PositiveInfinity;
    private double reported;

    private BlockLanczos(KrylovSubspace subspace, BlockMatrix mass, int count, RunOptions run)
    {
        this.subspace = subspace;
        this.mass = mass;
        this.count = count;
        this.run = run;
    }

    /// <summary>
    /// The lowest <paramref name="count"/> pairs: fewer if there are no more finite roots, and more if the last is repeated.
    /// The mass may be semi-definite. The stiffness's <paramref name="rounding"/> is estimated unless it is given.
    /// </summary>
    /// <exception cref="ConvergenceException">The iteration stalls, or cannot be squared with the Sturm count.</exception>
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
        RunOptions steps = mass.Size < ThreadedSize ? run.Serial : run;
        using var subspace = new KrylovSubspace(mass, factor, steps);
        var iteration = new BlockLanczos(subspace, mass, Math.Min(count, mass.Size), run);

        // Rounding in an ill-conditioned stiffness can split a repeated root.
        double error =
            factor.SmallestPivotRatio < SuspectPivot
                ? (rounding ?? Conditioning.Estimate(stiffness, factor, steps)).Error
                : 0;
        double repeated = Math.Clamp(2 * error, Repeated, WidestSplit);
        Root[] roots = iteration.Find(repeated, shift =>
            SturmSequence.CountBelow(stiffness, mass, factor, shift, steps)
        );
        MatrixView vectors = ModeVectors.Collect(subspace.Displacements(), roots, mass, steps);
        run.Progress?.Report(1);
        return new Eigenpairs(Array.ConvertAll(roots, static root => root.Value), vectors, subspace.Steps);
    }

    private Root[] Find(double repeated, Func<double, int> countBelow)
    {
        while (roots.Count < count && Converge(count - roots.Count, repeated)) { }
        if (roots.Count == 0)
            return [];

        for (double gap = repeated; ; )
        {
            int end = ClusterEnd(gap);
            double last = roots[end - 1].Value;
            double above = Math.Min(following, end < roots.Count ? roots[end].Value : double.MaxValue);
            double shift = last + Math.Clamp((above - last) / 2, gap / 2 * last, WidestGap / 2 * last);
            int counted = countBelow(shift);
            int found = Under(shift);
            if (counted == found)
                return [.. roots.GetRange(0, ClusterEnd(repeated))];
            if (counted > found && Converge(Math.Min(counted - found, Limits.Modes), gap) && Under(shift) > found)
                continue;

            // Nothing was missed, so rounding has moved a root across the shift. Count again in a wider gap.
            if (gap >= WidestGap)
            {
                throw new ConvergenceException(
                    Invariant(
                        $"{found} modes were found under {Math.Sqrt(shift):G6} rad/s, but the Sturm check counts {counted}; "
                    ) + "look for members that are far stiffer or shorter than their neighbours"
                );
            }
            gap = Math.Min(10 * gap, WidestGap);
            while (following < roots[ClusterEnd(gap) - 1].Value * (1 + gap) && Converge(1, gap)) { }
        }
    }

    private int Under(double shift) => roots.FindLastIndex(root => root.Value < shift) + 1;

    /// <summary>The number of roots up to the first gap of this relative width at or after the count.</summary>
    private int ClusterEnd(double gap)
    {
        int end = Math.Min(count, roots.Count);
        while (end < roots.Count && roots[end].Value < roots[end - 1].Value * (1 + gap))
            end++;
        return end;
    }

    /// <summary>One pass: locks up to so many more roots, and any within the gap of the last. False if no finite root is left.</summary>
    private bool Converge(int wanted, double gap)
    {
        if (roots.Count > count + Limits.Modes)
            throw new ConvergenceException(
                $"mode {count} is one of more than {Limits.Modes} with the same frequency; ask for fewer modes"
            );
        subspace.Start();
        for (
            int restarts = 0, test = 2 * wanted + (TestsAreCheap(2 * wanted) ? 1 : 5) * Width, taken = wanted;
            restarts < Restarts;

        )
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
            Report(roots.Count + converged);
            if (worst <= 1)
            {
                following = taken < values.Length && values[taken] > 0 ? 1 / values[taken] : double.PositiveInfinity;
                roots.AddRange(subspace.Lock(taken));
                roots.Sort(static (a, b) => a.Value != b.Value ? a.Value.CompareTo(b.Value) : a.Column - b.Column);
                return taken > 0;
            }
            if (subspace.Size >= room && subspace.Size >= 2 * taken + 4 * Width)
            {
                subspace.Shrink((taken + subspace.Size) / (2 * Width) - 1);
                restarts++;
            }
            test = subspace.Size + (1 + StepsToSkip(worst)) * Width;
        }
        throw new ConvergenceException($"the lowest {count} modes did not converge in {subspace.Steps} iterations");
    }

    /// <summary>How many of the falling Ritz values this pass is to converge.</summary>
    private int Resolved(double[] values, int wanted, double gap)
    {
        double largest = roots.Count > 0 ? 1 / roots[0].Value : values[0];
        if (values[^1] < -largest / Reach)
            throw new InputException(
                "the mass matrix gives some motion a negative kinetic energy: it must be positive semi-definite"
            );
        if (largest is < 1 / Extreme or > Extreme && mass.Values.AsSpan().ContainsAnyExcept(0.0))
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
    private bool TestsAreCheap(int columns) => mass.Size > 8L * columns * columns;

    /// <summary>The steps that cannot be the last, since the residual seldom falls more than 30 times in one.</summary>
    private int StepsToSkip(double worst) =>
        TestsAreCheap(subspace.Size) ? 0 : (int)(Math.Log(worst, 30) * Math.Max(1, subspace.Size / 200.0));

    private void Report(int converged)
    {
        double done = 0.9 * Math.Min(converged, count) / count;
        if (done > reported)
            run.Progress?.Report(reported = done);
    }
}
