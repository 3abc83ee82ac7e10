using System.Numerics;

namespace Offshore.Dynamics.Forces;

/// <summary>A band of frequencies in rad/s, for which one harmonic stands.</summary>
/// <param name="From">The band's lower end.</param>
/// <param name="To">Its upper end.</param>
/// <param name="Node">The frequency of a quadrature node whose weight is the band's width; null to integrate.</param>
internal readonly record struct FrequencyCell(double From, double To, double? Node = null)
{
    public double Width => To - From;

    public double Centre => Node ?? (From + To) / 2;
}

/// <summary>
/// Stationary Gaussian signals of zero mean that may be correlated with each other, and with nothing else.
/// </summary>
internal abstract class RandomSignals
{
    private const double Negligible = 1e-10;

    // By knot and signal, the variance below the knot.
    private double[][]? cumulative;

    public abstract int Count { get; }

    /// <summary>
    /// Rising frequencies from one end of the band to the other, between which the spectra are smooth.
    /// </summary>
    public abstract double[] Knots { get; }

    /// <summary>Knots 3 % apart, for a spectrum that is rough everywhere and so is integrated over each cell.</summary>
    public static double[] FineKnots(double lowest, double firstStep, double highest)
    {
        List<double> knots = [lowest];
        while (knots[^1] < highest)
            knots.Add(Math.Min(knots[^1] + Math.Max(0.03 * knots[^1], firstStep), highest));
        return [.. knots];
    }

    /// <summary>The first knot below which every signal has a given share of its variance, rad/s.</summary>
    public double FrequencyBelow(double share)
    {
        double[][] below = LazyInitializer.EnsureInitialized(ref cumulative, Accumulate);
        int knot = 0;
        while (below[knot].Where((variance, i) => variance < share * below[^1][i]).Any())
            knot++;
        return Knots[knot];
    }

    /// <summary>
    /// The one-sided cross-spectra integrated over a cell: signal i's amplitude times signal j's conjugate.
    /// </summary>
    public abstract Complex[,] Covariance(FrequencyCell cell);

    /// <summary>
    /// Uncorrelated combinations of the signals whose outer products sum to <see cref="Covariance"/>: the columns of
    /// its Cholesky factor. Pivoting leaves out those that coherent signals do not need.
    /// </summary>
    public List<Complex[]> Components(FrequencyCell cell)
    {
        Complex[,] rest = Covariance(cell);
        double[] variances = [.. Enumerable.Range(0, Count).Select(i => rest[i, i].Real)];
        var components = new List<Complex[]>();
        while (LeastExplained(rest, variances) is { } pivot)
        {
            double root = Math.Sqrt(rest[pivot, pivot].Real);
            var component = new Complex[Count];
            for (int i = 0; i < Count; i++)
            {
                // A coherence formula need not be quite positive definite: no signal may get more than its variance.
                Complex share = rest[i, pivot] / root;
                double room = Math.Sqrt(Math.Max(rest[i, i].Real, 0));
                component[i] = share.Magnitude > room ? room / share.Magnitude * share : share;
            }
            for (int i = 0; i < Count; i++)
            {
                for (int j = 0; j < Count; j++)
                    rest[i, j] -= component[i] * Complex.Conjugate(component[j]);
            }
            components.Add(component);
        }
        CheckRemainder(rest, variances, cell);
        return components;
    }

    /// <summary>
    /// Sees what the components fail to match, which is nothing if the cross-spectra are possible ones.
    /// </summary>
    protected virtual void CheckRemainder(Complex[,] remainder, double[] variances, FrequencyCell cell) { }

    private double[][] Accumulate()
    {
        List<double[]> below = [new double[Count]];
        for (int knot = 1; knot < Knots.Length; knot++)
        {
            Complex[,] covariance = Covariance(new FrequencyCell(Knots[knot - 1], Knots[knot]));
            below.Add([.. below[^1].Select((variance, i) => variance + covariance[i, i].Real)]);
        }
        return [.. below];
    }

    private static int? LeastExplained(Complex[,] rest, double[] variances)
    {
        int? pivot = null;
        double largest = Negligible;
        for (int i = 0; i < variances.Length; i++)
        {
            if (variances[i] > 0 && rest[i, i].Real > largest * variances[i])
            {
                largest = rest[i, i].Real / variances[i];
                pivot = i;
            }
        }
        return pivot;
    }
}
