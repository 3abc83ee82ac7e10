using static System.FormattableString;

namespace Offshore.Dynamics.Waves;

/// <summary>A density that is linear between points and zero outside them.</summary>
internal sealed class SpectralTable : SpectrumShape
{
    private readonly double[] frequencies;
    private readonly double[] densities;

    /// <summary>Takes over the arrays. By default every point is a knot.</summary>
    public SpectralTable(double[] frequencies, double[] densities, double[]? knots = null)
    {
        this.frequencies = frequencies;
        this.densities = densities;
        Knots = knots ?? frequencies;
        PeakFrequency = frequencies[Array.IndexOf(densities, densities.Max())];
        End = frequencies[Math.Min(Array.FindLastIndex(densities, density => density > 0) + 1, densities.Length - 1)];

        double negligible = 1e-7 * Enumerable.Range(0, frequencies.Length - 1).Sum(Area);
        int first = 0;
        for (double below = Area(0); below < negligible && first + 2 < frequencies.Length; below += Area(first))
            first++;
        Start = frequencies[first] > 0 ? frequencies[first] : 1e-4 * frequencies[1];
    }

    public override double Start { get; }

    public override double End { get; }

    public override double PeakFrequency { get; }

    public override IEnumerable<double> Knots { get; }

    /// <summary>A checked copy of a table's frequencies, which are given in <paramref name="unit"/>.</summary>
    public static double[] RisingFrequencies(IReadOnlyList<double> given, double highest, string unit, string owner)
    {
        if (Require.Given(given, $"the list of frequencies of {owner}").Count > Limits.Frequencies)
            throw new InputException(
                Invariant($"{owner} has {given.Count} frequencies; the limit is {Limits.Frequencies}")
            );
        string what = $"a frequency of {owner} ({unit})";
        double[] copy = [.. given.Select(frequency => Require.Between(frequency, 0, highest, what))];

        // The period of such a frequency can overflow.
        if (Array.Find(copy, frequency => frequency is > 0 and < 1e-100) is > 0 and var tiny)
            throw new InputException(Invariant($"{what} is too small to have a period: write 0 for {tiny}"));
        for (int i = 1; i < copy.Length; i++)
        {
            if (copy[i] <= copy[i - 1] * (1 + 1e-14))
                throw new InputException(
                    Invariant($"the frequencies of {owner} must rise, but {copy[i]} follows {copy[i - 1]} {unit}")
                );
        }
        return copy;
    }

    public override double Density(double frequency) =>
        frequency < frequencies[0] || frequency > frequencies[^1] ? 0 : Polyline.At(frequencies, densities, frequency);

    public override double Moment(int order, double lowest, double highest)
    {
        double sum = 0;
        for (int i = 0; i + 1 < frequencies.Length; i++)
        {
            bool whole = frequencies[i] >= lowest && frequencies[i + 1] <= highest;
            sum +=
                order == 0 && whole ? Area(i) : PanelMoment(order, frequencies[i], frequencies[i + 1], lowest, highest);
        }
        return sum;
    }

    private double Area(int i) => (densities[i] + densities[i + 1]) / 2 * (frequencies[i + 1] - frequencies[i]);
}
