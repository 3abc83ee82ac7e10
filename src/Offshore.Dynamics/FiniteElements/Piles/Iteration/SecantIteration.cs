using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace Offshore.Dynamics.FiniteElements;

/// <summary>
/// Finds the secant springs of a load that varies. The load is known by what it does to the model on its own springs,
/// and is held while the springs change; a caller solves again on the new springs to let it follow them.
/// </summary>
internal static class SecantIteration
{
    /// <summary>Springs are kept unless a term of some pile's stiffness would change by more than this.</summary>
    public const double Tolerance = 0.01;

    /// <summary>The most times that a caller should solve again.</summary>
    public const int MostRounds = 20;

    /// <summary>
    /// A cubic spring under a Gaussian motion acts, on average, as its secant at √3 standard deviations.
    /// </summary>
    public const double Variances = 3;

    private const int MostIterations = 1000;
    private const double Settled = 1e-5;

    /// <summary>The secant of each spring at √(mean² + 3 variance) of its displacement.</summary>
    /// <param name="group">The model.</param>
    /// <param name="mean">The mean motion of each pile, on the model's springs.</param>
    /// <param name="covariance">The covariance of <see cref="PileGroup.TopForms"/>, on the model's springs.</param>
    /// <param name="load">The load, in words.</param>
    /// <returns>The new springs; null if they are within <see cref="Tolerance"/> of the model's.</returns>
    /// <exception cref="InputException">The soil cannot carry the load.</exception>
    public static PileSprings? UnderRandomLoad(
        PileGroup group,
        double[][] mean,
        Matrix<double> covariance,
        string load
    ) => Iterate(group, mean, load, (chains, amplification, steady) =>
        {
            Matrix<double> moved = amplification * covariance.TransposeAndMultiply(amplification);
            return
            [
                .. group.Piles.Select(
                    (pile, index) =>
                        Random(
                            pile,
                            steady[index],
                            Deviations(chains[index], moved.SubMatrix(6 * index, 6, 6 * index, 6))
                        )
                ),
            ];
        });

    /// <summary>The secant of each spring at the greatest displacement that it has in a cycle.</summary>
    /// <param name="group">The model.</param>
    /// <param name="steady">The motion of each pile under steady loads, on the model's springs.</param>
    /// <param name="tops">
    /// What the cycle adds to <see cref="PileGroup.TopForms"/>, with a column for each phase.
    /// </param>
    /// <param name="load">The load, in words.</param>
    /// <returns>The new springs; null if they are within <see cref="Tolerance"/> of the model's.</returns>
    /// <exception cref="InputException">The soil cannot carry the load.</exception>
    public static PileSprings? UnderCycle(PileGroup group, double[][] steady, Matrix<double> tops, string load) =>
        Iterate(group, steady, load, (chains, amplification, rest) =>
        {
            Matrix<double> moved = amplification * tops;
            return
            [
                .. group.Piles.Select(
                    (pile, index) =>
                        Cyclic(pile, chains[index], rest[index], moved.SubMatrix(6 * index, 6, 0, moved.ColumnCount))
                ),
            ];
        });

    /// <summary>The secant of each spring at the greatest displacement that it has in any of some states.</summary>
    /// <returns>The new springs; null if they are within <see cref="Tolerance"/> of the model's.</returns>
    public static PileSprings? AtPeaks(PileGroup group, SoilState[] states, string load)
    {
        double[][] secants =
        [
            .. group.Piles.Select(
                (pile, index) => Envelope(pile, Array.ConvertAll(states, state => state.Motion[index])).Secants
            ),
        ];
        return PileGroup.Change(group.Chains, group.OnSecants(secants)) > Tolerance
            ? new PileSprings(group.Piles, secants, load)
            : null;
    }

    /// <summary>
    /// The springs for a caller's next round. Near a resonance, softer springs can lessen the load, so that the rounds
    /// swing to and fro: later ones go only part of the way.
    /// </summary>
    public static PileSprings Relax(PileSprings from, PileSprings to, int round)
    {
        double share = round < 3 ? 1 : 2.0 / (round + 1);
        return to with
        {
            Secants =
            [
                .. from.Secants.Zip(to.Secants, (a, b) => a.Zip(b, (x, y) => double.Lerp(x, y, share)).ToArray()),
            ],
        };
    }

    private static PileSprings? Iterate(
        PileGroup group,
        double[][] steady,
        string load,
        Func<PileChain[], Matrix<double>, double[][], Demand[]> demandsOf
    )
    {
        PileChain[] chains = group.Chains;
        double[][] secants = group.Springs.Secants;
        for (int iteration = 0; iteration < MostIterations; iteration++)
        {
            Matrix<double> amplification = group.Amplification(chains);
            double[][] correction = [.. secants.Select((own, pile) => group.Correction(pile, own, steady[pile]))];
            double[][] rest = SoilEquilibrium.Sum(steady, 1, group.Solve(chains, amplification, correction));
            Demand[] demands = demandsOf(chains, amplification, rest);
            double[][] furthest = Array.ConvertAll(demands, demand => demand.Top);
            secants = Array.ConvertAll(demands, demand => demand.Secants);
            PileChain[] next = group.OnSecants(secants);
            if (!(SoilFailure.Travel(group.Piles, furthest) <= SoilFailure.Diameters && next.All(one => one.IsStable)))
                throw SoilFailure.Explain(group.Piles, furthest, load);

            double change = PileGroup.Change(chains, next);
            double total = PileGroup.Change(group.Chains, next);
            chains = next;

            // Springs that barely move at the first try cannot creep past the tolerance, and most seas end here.
            if (change < Settled || (iteration == 0 && change < Tolerance / 10))
                return total > Tolerance ? new PileSprings(group.Piles, secants, load) : null;
        }
        throw new ConvergenceException(
            $"the piles' springs did not settle under {load}, which may be at their capacity"
        );
    }

    // Six independent motions of a pile, whose variances sum to its own.
    private static double[][] Deviations(PileChain chain, Matrix<double> covariance)
    {
        double[] factor = covariance.ToRowMajorArray();
        PileChain.Cholesky(factor);
        return
        [
            .. Enumerable
                .Range(0, 6)
                .Select(column =>
                    chain.Following([
                        .. Enumerable.Range(0, 6).Select(row => row < column ? 0 : factor[6 * row + column]),
                    ])
                ),
        ];
    }

    private static Demand Random(EmbeddedPile pile, double[] mean, double[][] deviations)
    {
        double[] sizes = new double[pile.Springs.Count];
        double contact = 1;
        for (int index = 0; index < sizes.Length; index++)
        {
            SoilSpring spring = pile.Springs[index];
            Pair steady = spring.Displacement(mean);
            double variance = 0;
            foreach (double[] deviation in deviations)
                variance += Math.Pow(spring.Displacement(deviation).Size, 2);
            sizes[index] = Math.Sqrt(steady.Size * steady.Size + Variances * variance);

            // The toe bears for the share of the time that it is pressed down.
            if (spring.Kind == SpringKind.ToeBearing && sizes[index] > 0)
                contact = SpecialFunctions.Erfc(-steady.First / Math.Sqrt(2 * variance)) / 2;
        }
        double[] top =
        [
            .. Enumerable
                .Range(0, 6)
                .Select(i =>
                    Math.CopySign(
                        Math.Sqrt(mean[i] * mean[i] + Variances * deviations.Sum(one => one[i] * one[i])),
                        mean[i]
                    )
                ),
        ];
        return new Demand(pile.Secants(sizes, contact), top);
    }

    private static Demand Cyclic(EmbeddedPile pile, PileChain chain, double[] steady, Matrix<double> tops)
    {
        // Every spring is at its furthest near one of the phases at which the top is.
        double[][] cycle = [.. tops.EnumerateColumns().Select(top => top.ToArray())];
        double[] Furthest(Func<double[], double> measure) =>
            cycle.MaxBy(top => measure([.. top.Zip(steady, (wave, rest) => wave + rest)]))!;
        double[][] peaks =
        [
            Furthest(top => top[0]),
            Furthest(top => -top[0]),
            Furthest(top => double.Hypot(top[1], top[2])),
            Furthest(top => Math.Abs(top[3])),
            Furthest(top => double.Hypot(top[4], top[5])),
        ];
        double[][] motions = SoilEquilibrium.Sum(
            Array.ConvertAll(peaks, top => chain.Following(top)),
            1,
            Array.ConvertAll(peaks, _ => steady)
        );
        return Envelope(pile, motions);
    }

    private static Demand Envelope(EmbeddedPile pile, double[][] motions)
    {
        double[] sizes = [.. pile.Springs.Select(spring => motions.Max(motion => spring.Displacement(motion).Size))];

        // The toe bears for the share of its travel in which it is pressed down.
        double down = Math.Max(0, motions.Max(motion => motion[^6]));
        double up = Math.Max(0, motions.Max(motion => -motion[^6]));
        double contact = up > 0 ? down / (down + up) : 1;
        return new Demand(pile.Secants(sizes, contact), motions.MaxBy(motion => SoilFailure.Travel(pile, motion))!);
    }

    /// <summary>The secants that a load asks of one pile's springs, and how far it moves the pile's top.</summary>
    private sealed record Demand(double[] Secants, double[] Top);
}
