using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Eigen;

/// <summary>
/// Finds the lowest roots of K x = λ M x by subspace iteration (Bathe, 1971), with the shifts and the locking of Bathe
/// and Ramaswamy (1980). <see cref="IteratedSubspace"/> makes each step. This class decides which vectors have
/// converged, how many to iterate, and when to shift.
/// </summary>
internal sealed class SubspaceIteration : RootSearch
{
    /// <summary>
    /// A step costs as the square of the width, so past this a narrow subspace is shifted up the spectrum.
    /// </summary>
    private const int WidestAtFirst = 32;

    /// <summary>The subspace is widened after so many steps in which nothing has converged.</summary>
    private const int Patience = 16;

    private const int MostIdleSteps = 8 * Patience;

    /// <summary>A step resolves roots up to this many times as far from the shift as the nearest.</summary>
    private const double Reach = 1e4;

    /// <summary>A converged root changes by less than this share of itself in a step.</summary>
    private const double Settled = 1e-9;

    /// <summary>
    /// A shift stays this share of itself away from every root, so that K - μ M is not nearly singular.
    /// </summary>
    private const double Clearance = 1e-4;

    /// <summary>
    /// A shift is worth its factorisation if it advances by this share of the way to the subspace's top.
    /// </summary>
    private const double WorthShifting = 0.2;

    private readonly BlockMatrix stiffness;
    private readonly BlockMatrix mass;
    private readonly BlockLdl unshifted;
    private readonly RunOptions steps;
    private readonly IteratedSubspace subspace;

    /// <summary>The factors of K - μ M, where μ is the shift.</summary>
    private BlockLdl factor;
    private double shift;

    /// <summary>A shift that proved to lie above a root that is not locked.</summary>
    private double ceiling = double.PositiveInfinity;

    private SubspaceIteration(
        BlockMatrix stiffness,
        BlockMatrix mass,
        BlockLdl factor,
        IteratedSubspace subspace,
        int count,
        RunOptions run
    )
        : base(count, run)
    {
        this.stiffness = stiffness;
        this.mass = mass;
        this.factor = factor;
        unshifted = factor;
        steps = ForSteps(mass, run);
        this.subspace = subspace;
    }

    /// <inheritdoc cref="BlockLanczos.Solve"/>
    public static Eigenpairs Solve(
        BlockMatrix stiffness,
        BlockMatrix mass,
        BlockLdl factor,
        int count,
        RunOptions run,
        Conditioning? rounding = null
    )
    {
        if (count == 0 || !mass.Values.AsSpan().ContainsAnyExcept(0.0))
            return new Eigenpairs([], MatrixView.Create(mass.Size, 0), 0);
        using var subspace = new IteratedSubspace(mass, ForSteps(mass, run));
        var search = new SubspaceIteration(stiffness, mass, factor, subspace, Math.Min(count, mass.Size), run);
        Root[] roots = search.Find(stiffness, mass, factor, rounding);
        if (roots is not [{ Value: > 1 / Extreme and < Extreme }, ..])
            throw Orthonormaliser.OutOfRange();
        MatrixView vectors = subspace.Collect(roots);
        run.Progress?.Report(1);
        return new Eigenpairs(Array.ConvertAll(roots, static root => root.Value), vectors, subspace.Steps);
    }

    protected override bool Converge(int wanted, double gap)
    {
        int before = Roots.Count;
        int width = Math.Min(Width(wanted), WidestAtFirst);
        int idle = 0;
        double last = 0;
        subspace.Restart(width);
        while (true)
        {
            // The values are those of K - μ M: each is a root's distance above the shift.
            double[] previous = subspace.Values;
            double farthest = Roots.Count > 0 ? Infinite * Roots[0].Value : double.PositiveInfinity;
            double[] residuals = subspace.Step(factor, farthest);
            if (subspace.Values.Length == 0)
            {
                Following = double.PositiveInfinity;
                return Roots.Count > before;
            }

            int converged = Converged(previous, residuals);
            if (converged > 0)
            {
                last = shift + subspace.Values[converged - 1];
                Lock(subspace.Lock(converged, shift));
                Report(Roots.Count);
                ceiling = double.PositiveInfinity;
                idle = 0;
            }

            int missing = wanted - (Roots.Count - before);
            Following = subspace.Values.Length > 0 ? shift + subspace.Values[0] : double.PositiveInfinity;
            if (missing <= 0 && Following > last * (1 + gap))
                return true;
            if (++idle > MostIdleSteps)
                throw new ConvergenceException(
                    $"the lowest {Count} modes did not converge in {subspace.Steps} iterations"
                );

            if (converged < residuals.Length && subspace.Values.Length > 0)
                TryShift(residuals[converged]);
            if (idle % Patience == 0)
                subspace.Widen(width *= 2);
            else if (converged > 0)
                subspace.Widen(Math.Min(width, Width(Math.Max(missing, 1))));
        }
    }

    // Bathe's rule for p roots, max(2p, p + 8), rounded up to whole vector registers.
    private static int Width(int wanted) => (Math.Max(2 * wanted, wanted + 8) + 7) / 8 * 8;

    // Counts the vectors, from the lowest, whose residuals were small before this step and whose roots it left alone.
    private int Converged(double[] previous, double[] residuals)
    {
        double[] values = subspace.Values;
        int count = 0;
        while (
            count < Math.Min(values.Length, residuals.Length)
            && residuals[count] <= Tolerance
            && values[count] <= Reach * values[0]
            && Math.Abs(values[count] - previous[count]) <= Settled * (shift + values[count])
        )
            count++;
        return count;
    }

    // Vector i gains (λi - μ) / (λq+1 - μ) in a step, so the best shift lies just under the lowest root not yet locked.
    private void TryShift(double residual)
    {
        double margin = Math.Clamp(2 * residual, 0.05, 1);
        double next = Math.Min(shift + (1 - margin) * subspace.Values[0], (shift + ceiling) / 2);
        next = Math.Min(next, (1 - Clearance) * Following);
        for (int i = Roots.Count - 1; i >= 0; i--)
        {
            if (Math.Abs(Roots[i].Value - next) < Clearance * next)
                next = (1 - 2 * Clearance) * Roots[i].Value;
        }
        if (!(next - shift > WorthShifting * subspace.Values[^1]))
            return;

        // The negative pivots are a Sturm count: every root under the shift must be locked already.
        BlockLdl shifted = unshifted.Shifted(stiffness, mass, next, steps);
        if (shifted.NegativePivots != Under(next))
        {
            ceiling = next;
            return;
        }
        subspace.MoveOrigin(next - shift);
        factor = shifted;
        shift = next;
    }
}
