using MathNet.Numerics.Integration;

namespace Offshore.Dynamics.Waves;

/// <summary>One term of a spectrum. Frequencies are in rad/s.</summary>
internal abstract class SpectrumShape
{
    private static readonly GaussLegendreRule Rule = new(0, 1, 8);

    /// <summary>Where the energy starts: about 1e-7 of the variance lies below. Always positive.</summary>
    public abstract double Start { get; }

    /// <summary>Where the density ends; infinity if it has a tail.</summary>
    public abstract double End { get; }

    public abstract double PeakFrequency { get; }

    /// <summary>Peaks, kinks and jumps.</summary>
    public abstract IEnumerable<double> Knots { get; }

    /// <summary>
    /// Where an analysis stops unless told otherwise. Resonance far up the tail matters, so never below 1 Hz.
    /// </summary>
    public double UsualEnd => double.IsFinite(End) ? End : Math.Max(10 * PeakFrequency, Math.Tau);

    public abstract double Density(double frequency);

    /// <summary>The integral of ω^order S(ω) between the limits; infinity if it diverges.</summary>
    public abstract double Moment(int order, double lowest, double highest);

    /// <summary>The frequency of the greatest density of a sum of terms, within the limits.</summary>
    public static double PeakOf(IReadOnlyList<SpectrumShape> shapes, double lowest, double highest)
    {
        if (shapes is [var only] && only.PeakFrequency >= lowest && only.PeakFrequency <= highest)
            return only.PeakFrequency;
        double Total(double frequency) => shapes.Sum(shape => shape.Density(frequency));
        double[] knots =
        [
            .. shapes
                .SelectMany(shape => shape.Knots)
                .Append(lowest)
                .Select(w => Math.Clamp(w, lowest, highest))
                .Order(),
        ];

        // Overlapping peaks pull the maximum off the knots: scan between them, then close in by halving.
        var (best, step) = knots
            .Zip(knots.Skip(1).Append(knots[^1]))
            .SelectMany(pair =>
                Enumerable
                    .Range(0, 8)
                    .Select(i => (At: pair.First + i * (pair.Second - pair.First) / 8, Step: pair.First / 16))
            )
            .MaxBy(candidate => Total(candidate.At));
        for (int halving = 0; halving < 30; halving++, step /= 2)
            best = new[] { best, Math.Max(lowest, best - step), Math.Min(highest, best + step) }.MaxBy(Total);
        return best;
    }

    /// <summary>The moment over the part of a smooth panel that lies between the limits.</summary>
    protected double PanelMoment(int order, double from, double to, double lowest, double highest)
    {
        from = Math.Max(from, lowest);
        to = Math.Min(to, highest);
        double sum = 0;
        for (int i = 0; i < Rule.Order && to > from; i++)
        {
            double frequency = from + (to - from) * Rule.GetAbscissa(i);
            sum += (to - from) * Rule.GetWeight(i) * (order == 0 ? 1 : Math.Pow(frequency, order)) * Density(frequency);
        }
        return sum;
    }
}
