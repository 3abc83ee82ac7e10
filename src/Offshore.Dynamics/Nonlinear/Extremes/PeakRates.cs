namespace Offshore.Dynamics.Nonlinear;

/// <summary>
/// How often clusters of peaks pass each level, as counted, and the largest value in a duration that follows. Clusters
/// are taken as independent: with ν(x) their rate above x and ν their whole rate, the largest in a time T is under x
/// with the probability (1 - ν(x) / ν)^(ν T).
/// </summary>
internal sealed class PeakRates
{
    // The counts hold for a duration that has at least this many clusters, and whose likeliest largest value is passed
    // by at least this many effective peaks.
    private const double Fewest = 4;

    // From the highest down: each peak, its own rate in 1/s, and the rate of it and all above it.
    private readonly double[] values;
    private readonly double[] rates;
    private readonly double[] exceeding;

    public PeakRates(IEnumerable<(double Value, double Rate)> peaks)
    {
        (double Value, double Rate)[] sorted = [.. peaks.OrderByDescending(peak => peak.Value)];
        values = Array.ConvertAll(sorted, peak => peak.Value);
        rates = Array.ConvertAll(sorted, peak => peak.Rate);
        exceeding = new double[rates.Length];
        double sum = 0;
        double squares = 0;
        for (int i = 0; i < rates.Length; i++)
        {
            sum += rates[i];
            squares += rates[i] * rates[i];
            exceeding[i] = sum;
            if (Longest == 0 && sum * sum >= Fewest * squares * (1 - 1e-9))
                Longest = 1 / sum;
        }
        Shortest = Fewest / sum;
    }

    /// <summary>The shortest duration for which the counts hold, in s.</summary>
    public double Shortest { get; }

    /// <summary>The longest, in s.</summary>
    public double Longest { get; }

    /// <summary>Whether enough peaks were counted to hold for any duration.</summary>
    public bool IsUsable => Shortest < Longest;

    /// <summary>Gives the level that is passed once, on average, in a duration in s.</summary>
    public double MostProbable(double seconds)
    {
        // Each peak stands at the middle of its own step in the rate.
        double Rate(int i) => exceeding[i] - rates[i] / 2;
        int lower = 1;
        while (lower < values.Length - 1 && Rate(lower) * seconds < 1)
            lower++;
        double share = (1 / seconds - Rate(lower - 1)) / (Rate(lower) - Rate(lower - 1));
        return double.Lerp(values[lower - 1], values[lower], Math.Clamp(share, 0, 1));
    }

    /// <summary>Gives the average of the largest value in a duration in s, and its standard error.</summary>
    public (double Mean, double Error) Expected(double seconds)
    {
        // The mean is the highest peak less the integral of the distribution. A peak's rate lowers the distribution at
        // every level under it, and the peaks' numbers scatter as Poisson's.
        double integral = 0;
        double variance = 0;
        double total = exceeding[^1];
        for (int i = values.Length - 2; i >= 0; i--)
        {
            integral += (values[i] - values[i + 1]) * Math.Pow(1 - exceeding[i] / total, total * seconds);
            variance += Math.Pow(rates[i] * seconds * integral, 2);
        }
        return (values[0] - integral, Math.Sqrt(variance));
    }
}
