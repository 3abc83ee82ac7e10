using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Spectral;

/// <summary>A peak of the response: its frequency and its half-width, both in rad/s.</summary>
internal readonly record struct Resonance(double Frequency, double HalfWidth)
{
    /// <summary>Tells whether a grid that was made for this peak resolves another.</summary>
    public bool Covers(Resonance other) =>
        double.Hypot(Frequency - other.Frequency, HalfWidth) <= 1.25 * other.HalfWidth;
}

/// <summary>
/// Frequencies with their quadrature weights: Gauss panels, each as wide as the spectrum, the nearest resonance and the
/// phase across the structure allow. One grid can serve several seas.
/// </summary>
internal sealed class FrequencyGrid
{
    // Three Gauss points err by about 3e-4 on a pole this many half-panels from the panel's centre.
    private const double PoleDistance = 1.9;
    private const double RelativeWidth = 0.25;
    private const double SpectrumTolerance = 3e-5;
    private const double PhaseCycles = 0.7;

    private readonly IReadOnlyList<SeaState> seas;
    private readonly double[] variances;
    private readonly Water water;
    private readonly double structureWidth;
    private readonly double refinement;
    private readonly double energetic;
    private readonly double shortestWave;
    private readonly double finestBeat;

    /// <param name="seas">At least one.</param>
    /// <param name="water">For the waves' speed.</param>
    /// <param name="structureWidth">In plan, m.</param>
    /// <param name="resonances">The peaks to resolve.</param>
    /// <param name="refinement">Scales the number of frequencies.</param>
    /// <param name="tailStart">
    /// Where the energy becomes slight, rad/s; by default, where 1 % of any sea's is left.
    /// </param>
    /// <param name="otherKnots">Those of loads that are not waves, whose frequencies the grid then covers too.</param>
    /// <param name="coarsening">What a grid for many seas may leave unresolved.</param>
    public FrequencyGrid(
        IReadOnlyList<SeaState> seas,
        Water water,
        double structureWidth,
        IReadOnlyList<Resonance> resonances,
        double refinement,
        double? tailStart = null,
        double[]? otherKnots = null,
        Coarsening? coarsening = null
    )
    {
        this.seas = seas;
        this.water = water;
        this.structureWidth = structureWidth;
        this.refinement = refinement;
        Resonances = resonances;
        finestBeat = coarsening?.FinestBeat ?? 0;
        variances = [.. seas.Select(sea => sea.SignificantHeight * sea.SignificantHeight / 16)];
        double[] knots = coarsening?.Knots ?? [.. seas.SelectMany(sea => sea.Knots).Distinct().Order()];
        energetic = tailStart ?? seas.Max(sea => sea.FrequencyBelow(0.99));
        foreach (
            Resonance peak in resonances.Where(peak => peak.Frequency < (tailStart is null ? knots[^1] : 3 * tailStart))
        )
            energetic = Math.Max(energetic, 1.2 * peak.Frequency);

        shortestWave = knots[^1];
        knots = [.. knots.Union(otherKnots ?? []).Order()];

        List<double> frequencies = [];
        List<double> weights = [];
        foreach ((double first, double last) in knots.Zip(knots.Skip(1)))
        {
            for (double start = first; start < last; )
            {
                double allowed = AllowedWidth(start);
                double left = last - start;
                double width = left <= allowed ? left : Math.Min(allowed, left / 2);
                while (width > 1e-4 * start && !ResolvesSpectra(start, width))
                    width /= 2;
                foreach (
                    (double at, double weight) in Gauss.Rule(
                        left < allowed / 8 && width == left && ResolvesSpectra(start, width, 2) ? 2 : 3
                    )
                )
                {
                    frequencies.Add(start + at * width);
                    weights.Add(weight * width);
                }
                start = width == left ? last : start + width;
                if (frequencies.Count > Limits.Frequencies)
                    throw new InputException(
                        $"the sea needs more than {Limits.Frequencies} frequencies: check its frequency range and the units"
                    );
            }
        }
        Frequencies = [.. frequencies];
        Weights = [.. weights];
    }

    /// <summary>Rising, rad/s.</summary>
    public double[] Frequencies { get; }

    public double[] Weights { get; }

    public IReadOnlyList<Resonance> Resonances { get; }

    /// <summary>Whether each peak is still where, and about as wide as, the grid was made for.</summary>
    public bool Resolves(IReadOnlyList<Resonance> peaks) =>
        peaks.All(peak => Resonances.Any(known => known.Covers(peak)));

    private double AllowedWidth(double start)
    {
        double width = Math.Max(RelativeWidth * start, 0.02) / refinement;

        // Loads on legs apart beat as cos(k s). Far out in the tail, sampling the beats coarsely costs nothing.
        if (structureWidth > 0 && start < shortestWave)
        {
            double cycle = Math.Tau * water.GroupVelocity(start + width / 2) / structureWidth;
            double tail = start / energetic;
            double beat = Math.Max(PhaseCycles * cycle * Math.Max(1, tail * tail), finestBeat * start);
            width = Math.Min(width, beat / refinement);
        }

        // The half-width h at which the centre start + h is c h from the pole.
        double c2 = Math.Pow(1 + (PoleDistance - 1) * refinement, 2) - 1;
        foreach ((double frequency, double halfWidth) in Resonances)
        {
            double ahead = frequency - start;
            width = Math.Min(
                width,
                2 * (Math.Sqrt(ahead * ahead + c2 * (ahead * ahead + halfWidth * halfWidth)) - ahead) / c2
            );
        }
        return width;
    }

    private bool ResolvesSpectra(double start, double width, int points = 3)
    {
        for (int i = 0; i < seas.Count; i++)
        {
            double error = Integrate(seas[i], start, width, points) - Integrate(seas[i], start, width, 8);
            if (Math.Abs(error) > SpectrumTolerance * variances[i] / (refinement * refinement))
                return false;
        }
        return true;
    }

    private static double Integrate(SeaState sea, double start, double width, int points)
    {
        double sum = 0;
        foreach ((double at, double weight) in Gauss.Rule(points))
            sum += weight * width * sea.Density(start + at * width);
        return sum;
    }

    /// <summary>What a grid for many seas may leave unresolved.</summary>
    /// <param name="Knots">The frequencies that end a panel, in place of all the seas' own; rising, rad/s.</param>
    /// <param name="FinestBeat">The narrowest panel that beats may ask for, as a share of its frequency.</param>
    internal sealed record Coarsening(double[] Knots, double FinestBeat);
}
