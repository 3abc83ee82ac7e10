using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.FiniteElements;

/// <summary>The piles at rest on the soil's own curves.</summary>
/// <param name="Motion">The motion of each pile.</param>
/// <param name="Secants">The secant stiffness of each of its springs there.</param>
internal sealed record SoilState(double[][] Motion, double[][] Secants);

/// <summary>
/// Finds where the piles come to rest under steady loads, by Newton's method with a line search.
/// </summary>
/// <remarks>
/// The model's linear springs K0 carry too much, by the correction (K0 - K(u)) u. The piles are at rest when that is
/// just the load which has moved them from the linear solution.
/// </remarks>
internal sealed class SoilEquilibrium
{
    private const int MostIterations = 500;

    // Of the work that a step still does, over the soil's: the square of a relative error.
    private const double Tolerance = 1e-15;

    // A level or falling curve is given this share of its secant as its tangent, so that each step goes downhill.
    private const double LeastTangent = 1e-4;

    // In diameters.
    private const double LongestStep = 0.25;

    private readonly PileGroup group;
    private readonly string load;
    private double[][] motion;
    private double[][] applied;

    private SoilEquilibrium(PileGroup group, double[][] motion, double[][] applied, string load)
    {
        this.group = group;
        this.motion = motion;
        this.applied = applied;
        this.load = load;
    }

    private EmbeddedPile[] Piles => group.Piles;

    /// <summary>Iterates the soil to a load.</summary>
    /// <param name="group">The model.</param>
    /// <param name="linear">The piles' motion under the load, on the model's springs.</param>
    /// <param name="steady">Where they rest under other loads that act too, if any do.</param>
    /// <param name="load">The load in words, for an error.</param>
    /// <param name="run">Cancellation.</param>
    /// <exception cref="InputException">The soil cannot carry the load.</exception>
    public static SoilState Solve(PileGroup group, double[][] linear, SoilState? steady, string load, RunOptions run)
    {
        double[][] applied =
        [
            .. linear.Select(
                (own, pile) =>
                    steady is null
                        ? new double[own.Length]
                        : group.Correction(pile, steady.Secants[pile], steady.Motion[pile])
            ),
        ];
        double[][] start = steady is null ? linear : Sum(linear, 1, steady.Motion);
        return new SoilEquilibrium(group, start, applied, load).Iterate(run);
    }

    /// <summary>left + factor times right, pile by pile.</summary>
    public static double[][] Sum(double[][] left, double factor, double[][] right)
    {
        double[][] sum = Array.ConvertAll(left, own => own.ToArray());
        for (int pile = 0; pile < sum.Length; pile++)
            Spans.Add(sum[pile], factor, right[pile]);
        return sum;
    }

    private static double Dot(double[][] left, double[][] right) => left.Zip(right, (a, b) => Spans.Dot(a, b)).Sum();

    private SoilState Iterate(RunOptions run)
    {
        Trial now = Evaluate(motion, applied);
        for (int iteration = 0; iteration < MostIterations; iteration++)
        {
            run.CancellationToken.ThrowIfCancellationRequested();
            if (now.Unbalanced.All(own => own.AsSpan().IndexOfAnyExcept(0.0) < 0))
                return new SoilState(motion, now.Secants);

            (double[][] step, double[][] toApply) = NewtonStep(now);
            double work = Dot(now.Unbalanced, step);
            if (Math.Abs(work) <= Tolerance * SoilWork(now.Secants))
                return new SoilState(motion, now.Secants);
            if (!(work > 0 && double.IsFinite(work)))
                throw SoilFailure.Explain(Piles, motion, load);

            double travel = SoilFailure.Travel(Piles, motion);
            now = Advance(step, toApply, work);
            if (SoilFailure.Travel(Piles, motion) > Math.Max(travel, SoilFailure.Diameters))
                throw SoilFailure.Explain(Piles, motion, load);
        }
        EmbeddedPile furthest = Piles.Zip(motion).MaxBy(one => SoilFailure.Travel(one.First, one.Second)).First;
        throw new ConvergenceException(
            $"the soil of {furthest.Description} did not settle under {load}, which may be at its capacity"
        );
    }

    private Trial Evaluate(double[][] at, double[][] appliedThere)
    {
        double[][] secants = [.. Piles.Select((pile, index) => pile.Secants(at[index]))];
        double[][] needed = [.. secants.Select((own, pile) => group.Correction(pile, own, at[pile]))];
        return new Trial(at, appliedThere, secants, Sum(needed, -1, appliedThere));
    }

    // The step on the tangent stiffness Kt, and the load K0 step = unbalanced + (K0 - Kt) step that makes it.
    private (double[][] Step, double[][] ToApply) NewtonStep(Trial now)
    {
        double[][] softening = [.. now.Secants.Select((own, pile) => Softening(pile, own))];
        PileChain[] chains = [.. now.Secants.Select((own, pile) => TangentChain(pile, own, softening[pile]))];
        if (!chains.All(chain => chain.IsStable))
            throw SoilFailure.Explain(Piles, motion, load);
        double[][] step = group.Solve(chains, group.Amplification(chains), now.Unbalanced);

        double[][] excess = [.. step.Select((own, pile) => group.Correction(pile, now.Secants[pile], own))];
        for (int pile = 0; pile < Piles.Length; pile++)
        {
            foreach ((int index, SoilSpring spring, Pair direction) in Softened(pile, softening[pile]))
            {
                Pair moved = spring.Displacement(step[pile]);
                double along = moved.First * direction.First + moved.Second * direction.Second;
                spring.AddForce(
                    softening[pile][index] * along * direction,
                    excess[pile].AsSpan(6 * spring.Element, 12)
                );
            }
        }
        return (step, Sum(now.Unbalanced, 1, excess));
    }

    // How much each spring's tangent, along its displacement, is under its secant, which holds across it.
    private double[] Softening(int pile, double[] secants)
    {
        double[] softening = new double[secants.Length];
        for (int index = 0; index < secants.Length; index++)
        {
            SoilSpring spring = Piles[pile].Springs[index];
            double size = spring.Displacement(motion[pile]).Size;
            if (size > 0 && secants[index] > 0)
            {
                double share = Math.Max(spring.Curve.Tangent(size) / spring.Curve.Secant(size), LeastTangent);
                softening[index] = Math.Abs(1 - share) > 1e-6 ? secants[index] * (1 - share) : 0;
            }
        }
        return softening;
    }

    private IEnumerable<(int Index, SoilSpring Spring, Pair Direction)> Softened(int pile, double[] softening)
    {
        for (int index = 0; index < softening.Length; index++)
        {
            if (softening[index] == 0)
                continue;
            SoilSpring spring = Piles[pile].Springs[index];
            Pair displacement = spring.Displacement(motion[pile]);
            yield return (index, spring, 1 / displacement.Size * displacement);
        }
    }

    private PileChain TangentChain(int pile, double[] secants, double[] softening)
    {
        double[] matrices = group.Matrices(pile, secants);
        foreach ((int index, SoilSpring spring, Pair direction) in Softened(pile, softening))
            spring.AddStiffness(-softening[index], direction, matrices.AsSpan(144 * spring.Element, 144));
        return new PileChain(matrices);
    }

    // Takes as much of the step as leaves the unbalanced loads doing little work against it.
    private Trial Advance(double[][] step, double[][] toApply, double work)
    {
        const int MostCuts = 30;
        const double Overshoot = 0.3;
        double share = Math.Min(1, LongestStep / SoilFailure.Travel(Piles, step));
        for (int cut = 0; ; cut++)
        {
            Trial trial = Evaluate(Sum(motion, share, step), Sum(applied, share, toApply));
            double left = Dot(trial.Unbalanced, step);
            if (left >= -Overshoot * work || cut == MostCuts)
            {
                motion = trial.Motion;
                applied = trial.Applied;
                return trial;
            }
            share *= Math.Clamp(work / (work - left), 0.1, 0.7);
        }
    }

    private double SoilWork(double[][] secants) =>
        Piles
            .SelectMany(
                (pile, index) =>
                    pile.Springs.Zip(secants[index], (spring, secant) =>
                        secant * Math.Pow(spring.Displacement(motion[index]).Size, 2)
                    )
            )
            .Sum();

    private sealed record Trial(double[][] Motion, double[][] Applied, double[][] Secants, double[][] Unbalanced);
}
