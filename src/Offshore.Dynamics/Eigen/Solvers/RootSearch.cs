using Offshore.Dynamics.Numerics;
using static System.FormattableString;

namespace Offshore.Dynamics.Eigen;

/// <summary>
/// A search for the lowest roots of K x = λ M x. A method converges and locks roots in passes; this class asks for
/// passes until a Sturm count shows that none was missed. docs/theory/modes.md gives the reasons for the tolerances.
/// </summary>
/// <param name="count">How many roots are wanted.</param>
/// <param name="run">Receives the progress.</param>
internal abstract class RootSearch(int count, RunOptions run)
{
    /// <summary>A pair has converged when its relative residual is under this.</summary>
    public const double Tolerance = 1e-6;

    /// <summary>
    /// A root this many times the lowest cannot be told from that of a degree of freedom without mass.
    /// </summary>
    protected const double Infinite = 1e14;

    /// <summary>
    /// Past this size of root, or its reciprocal, the squares of residuals leave the range of a double.
    /// </summary>
    protected const double Extreme = 1e100;

    /// <summary>Roots closer than this are one repeated root.</summary>
    private const double Repeated = 1e-6;

    private const double SuspectPivot = 1e-6;
    private const double WidestSplit = 1e-3;
    private const double WidestGap = 0.03;

    /// <summary>Under this size a step takes less time than waking a thread.</summary>
    private const int ThreadedSize = 4000;

    private double reported;

    protected int Count => count;

    /// <summary>The locked roots, rising.</summary>
    protected List<Root> Roots { get; } = [];

    /// <summary>An estimate, from above, of the lowest root that is not locked.</summary>
    protected double Following { get; set; } = double.PositiveInfinity;

    /// <summary>Finds the lowest pairs by either method.</summary>
    /// <inheritdoc cref="BlockLanczos.Solve" path="/exception"/>
    public static Eigenpairs Solve(
        EigenMethod method,
        BlockMatrix stiffness,
        BlockMatrix mass,
        BlockLdl factor,
        int count,
        RunOptions run,
        Conditioning? rounding = null
    ) =>
        method == EigenMethod.SubspaceIteration
            ? SubspaceIteration.Solve(stiffness, mass, factor, count, run, rounding)
            : BlockLanczos.Solve(stiffness, mass, factor, count, run, rounding);

    public static InputException NegativeMass() =>
        new("the mass matrix gives some motion a negative kinetic energy: it must be positive semi-definite");

    /// <summary>Gives the options for the single steps on a matrix, which run on one thread if it is small.</summary>
    protected static RunOptions ForSteps(BlockMatrix mass, RunOptions run) =>
        mass.Size < ThreadedSize ? run.Serial : run;

    /// <summary>
    /// Runs passes until the Sturm check holds, and gives the wanted roots with any repeats of the last.
    /// </summary>
    protected Root[] Find(BlockMatrix stiffness, BlockMatrix mass, BlockLdl factor, Conditioning? rounding)
    {
        // Rounding in an ill-conditioned stiffness can split a repeated root.
        RunOptions steps = ForSteps(mass, run);
        double error =
            factor.SmallestPivotRatio < SuspectPivot
                ? (rounding ?? Conditioning.Estimate(stiffness, factor, steps)).Error
                : 0;
        double repeated = Math.Clamp(2 * error, Repeated, WidestSplit);
        while (Roots.Count < count && Pass(count - Roots.Count, repeated)) { }
        if (Roots.Count == 0)
            return [];

        for (double gap = repeated; ; )
        {
            int end = ClusterEnd(gap);
            double last = Roots[end - 1].Value;
            double above = Math.Min(Following, end < Roots.Count ? Roots[end].Value : double.MaxValue);
            double shift = last + Math.Clamp((above - last) / 2, gap / 2 * last, WidestGap / 2 * last);
            int counted = SturmSequence.CountBelow(stiffness, mass, factor, shift, steps);
            int found = Under(shift);
            if (counted == found)
                return [.. Roots.GetRange(0, ClusterEnd(repeated))];
            if (counted > found && Pass(Math.Min(counted - found, Limits.Modes), gap) && Under(shift) > found)
                continue;

            // Nothing was missed, so rounding has moved a root across the shift. Count again in a wider gap.
            if (gap >= WidestGap)
            {
                throw new ConvergenceException(
                    Invariant($"{found} modes were found under {Math.Sqrt(shift):G6} rad/s, ")
                        + Invariant($"but the Sturm check counts {counted}; ")
                        + "look for members that are far stiffer or shorter than their neighbours"
                );
            }
            gap = Math.Min(10 * gap, WidestGap);
            while (Following < Roots[ClusterEnd(gap) - 1].Value * (1 + gap) && Pass(1, gap)) { }
        }
    }

    /// <summary>
    /// Starts from new vectors and locks up to so many more roots, with any that lie within the relative gap of the
    /// last. It returns false if no finite root is left.
    /// </summary>
    protected abstract bool Converge(int wanted, double gap);

    protected void Lock(IEnumerable<Root> converged)
    {
        Roots.AddRange(converged);
        Roots.Sort(static (a, b) => a.Value != b.Value ? a.Value.CompareTo(b.Value) : a.Column - b.Column);
    }

    /// <summary>Counts the locked roots under a shift.</summary>
    protected int Under(double shift) => Roots.FindLastIndex(root => root.Value < shift) + 1;

    protected void Report(int converged)
    {
        double done = 0.9 * Math.Min(converged, count) / count;
        if (done > reported)
            run.Progress?.Report(reported = done);
    }

    private bool Pass(int wanted, double gap) =>
        Roots.Count <= count + Limits.Modes
            ? Converge(wanted, gap)
            : throw new ConvergenceException(
                $"mode {count} is one of more than {Limits.Modes} with the same frequency; ask for fewer modes"
            );

    // The number of roots up to the first gap of this relative width at or after the count.
    private int ClusterEnd(double gap)
    {
        int end = Math.Min(count, Roots.Count);
        while (end < Roots.Count && Roots[end].Value < Roots[end - 1].Value * (1 + gap))
            end++;
        return end;
    }
}
