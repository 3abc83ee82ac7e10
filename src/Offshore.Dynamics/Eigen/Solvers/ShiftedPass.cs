using Offshore.Dynamics.Numerics;
using static Offshore.Dynamics.Numerics.TallMatrix;

namespace Offshore.Dynamics.Eigen;

/// <summary>
/// One pass of block Lanczos about a shift σ among the wanted roots (Ericsson and Ruhe, 1980). Where many roots lie
/// close together, 1 / (λ - σ) parts them better than 1 / λ does, and the cost goes as the square of the subspace.
/// Every pair is then checked against the unshifted problem, so a pass that goes wrong costs only time.
/// </summary>
internal sealed class ShiftedPass
{
    /// <summary>With fewer modes, the search for a shift costs more than it saves.</summary>
    private const int FewestModes = 64;

    /// <summary>The shifted operator loses digits as the ratio of the shift to the lowest root.</summary>
    private const double WidestSpread = 1e4;

    // The shift should have about this share of the wanted roots under it.
    private const double LeastShare = 0.3;
    private const double GreatestShare = 0.55;
    private const int Bisections = 10;

    // The lowest modes carry the response, so those under this share of the shift are held to a tighter residual.
    private const double LowShare = 0.25;
    private const double LowTolerance = 1e-9;

    private readonly KrylovSubspace subspace;
    private readonly double shift;
    private readonly int below;

    private ShiftedPass(KrylovSubspace subspace, double shift, int below)
    {
        this.subspace = subspace;
        this.shift = shift;
        this.below = below;
    }

    /// <summary>Tries to lock the lowest roots, with any within the relative gap of the last.</summary>
    /// <returns>The roots and an estimate of the next; null, with nothing locked, if a shift does not serve.</returns>
    public static (Root[] Roots, double Following)? Try(
        KrylovSubspace subspace,
        (BlockMatrix Stiffness, BlockMatrix Mass, BlockLdl Factor) problem,
        int wanted,
        double gap,
        Action<int> report,
        RunOptions run
    )
    {
        if (wanted < FewestModes || problem.Mass.Size < 10 * wanted)
            return null;
        subspace.Start();
        subspace.Grow();
        double lowest = 1 / subspace.Estimate().Values[0];
        if (!double.IsNormal(lowest) || lowest < 0 || FindShift(problem, lowest, wanted, run) is not { } shift)
            return null;

        BlockLdl shifted = problem.Factor.Shifted(problem.Stiffness, problem.Mass, shift, run);
        subspace.Shift = (shift, shifted);
        (int[] Converged, double Following)? found = new ShiftedPass(subspace, shift, shifted.NegativePivots).Converge(
            wanted,
            gap,
            report
        );
        subspace.Shift = null;
        return found is var (converged, following) && subspace.LockIfTrue(converged) is { } roots
            ? (roots, following)
            : null;
    }

    // By bisection on Sturm counts. Roots that are spread too widely for a shift converge quickly without one.
    private static double? FindShift(
        (BlockMatrix Stiffness, BlockMatrix Mass, BlockLdl Factor) problem,
        double lowest,
        int wanted,
        RunOptions run
    )
    {
        double low = lowest;
        double high = WidestSpread * lowest;
        for (int bisection = 0; bisection < Bisections; bisection++)
        {
            double middle = Math.Sqrt(low) * Math.Sqrt(high);
            int count = SturmSequence.CountBelow(problem.Stiffness, problem.Mass, problem.Factor, middle, run);
            if (count < LeastShare * wanted)
                low = middle;
            else if (count > GreatestShare * wanted)
                high = middle;
            else
                return middle;
        }
        return null;
    }

    // Gives the places of the converged Ritz values. Those of the roots under the shift are negative, and come last.
    private (int[] Converged, double Following)? Converge(int wanted, double gap, Action<int> report)
    {
        subspace.Start();
        int test = 2 * wanted;
        while (subspace.Size < 4 * wanted + 12 * Width)
        {
            subspace.Grow();
            if (subspace.IsInvariant)
                return null;
            if (subspace.Size < test)
                continue;

            (double[] values, double[] residuals) = subspace.Estimate();
            int above = wanted - below;
            while (values[above] > 0 && RootOf(values[above]) < RootOf(values[above - 1]) * (1 + gap))
            {
                if (++above + below >= values.Length - 1)
                    return null;
            }
            int[] places = [.. Enumerable.Range(values.Length - below, below), .. Enumerable.Range(0, above)];
            double[] excess = Array.ConvertAll(places, i =>
                residuals[i] / (ToleranceOf(values[i]) * Math.Abs(values[i]))
            );
            report(excess.Count(ratio => ratio <= 1));
            if (excess.Max() <= 1)
            {
                // A mass that is indefinite gives more negative values, and the unshifted pass says so.
                bool isSound =
                    values[above] > 0 && values[^below] < 0 && shift * values[^(below + 1)] > -RootSearch.Tolerance;
                return isSound ? (places, RootOf(values[above])) : null;
            }

            // The residual falls about eight times in a step.
            test = subspace.Size + Width * (int)Math.Clamp(Math.Ceiling(Math.Log(excess.Max(), 8)), 1, 8);
        }
        return null;
    }

    private double RootOf(double value) => shift + 1 / value;

    private double ToleranceOf(double value) =>
        value < 0 && RootOf(value) < LowShare * shift ? LowTolerance : RootSearch.Tolerance;
}
