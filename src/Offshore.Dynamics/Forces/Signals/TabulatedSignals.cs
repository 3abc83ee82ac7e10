using System.Numerics;
using Offshore.Dynamics.Waves;
using static System.FormattableString;

namespace Offshore.Dynamics.Forces;

/// <summary>The signals of a set of force spectra, with the coherences between them.</summary>
internal sealed class TabulatedSignals : RandomSignals
{
    // Up to this many rows, each is a knot. A longer table is integrated over each cell instead.
    private const int MostKnots = 200;

    // Coherences given to two digits may be this far from a possible set.
    private const double Rounding = 0.02;

    private readonly string[] names;
    private readonly Table[] tables;
    private readonly Pair[] pairs;
    private readonly bool isRough;

    public TabulatedSignals(IReadOnlyList<ForceSpectrum> spectra, IReadOnlyList<ForceCoherence> coherences)
    {
        names = [.. spectra.Select(spectrum => spectrum.Name)];
        if (names.GroupBy(name => name).FirstOrDefault(same => same.Count() > 1) is { } twice)
            throw new InputException($"two force spectra are named '{twice.Key}'");
        tables = [.. spectra.Select(spectrum => new Table([.. spectrum.AngularFrequencies], [.. spectrum.Densities]))];
        pairs = [.. coherences.Select(Resolve)];
        var seen = new HashSet<(int, int)>();
        foreach (Pair pair in pairs)
        {
            if (!seen.Add((Math.Min(pair.First, pair.Second), Math.Max(pair.First, pair.Second))))
                throw new InputException($"'{names[pair.First]}' and '{names[pair.Second]}' have two coherences");
        }

        double[] rows = [.. tables.SelectMany(table => table.Frequencies).Distinct().Order()];
        double[] all =
        [
            .. pairs
                .Where(pair => pair.Coherences.Zip(pair.Phases).Distinct().Count() > 1)
                .SelectMany(pair => pair.Frequencies)
                .Where(frequency => frequency > rows[0] && frequency < rows[^1])
                .Union(rows)
                .Order(),
        ];
        isRough = all.Length > MostKnots;
        Knots = isRough ? FineKnots(all[0], Math.Max(all[1] - all[0], 1e-6 * all[^1]), all[^1]) : all;
    }

    public override int Count => tables.Length;

    public override double[] Knots { get; }

    public override Complex[,] Covariance(FrequencyCell cell)
    {
        var covariance = new Complex[Count, Count];
        for (int i = 0; i < Count; i++)
        {
            covariance[i, i] =
                cell.Node is { } node && !isRough
                    ? cell.Width * tables[i].Density(node)
                    : Math.Max(tables[i].VarianceBelow(cell.To) - tables[i].VarianceBelow(cell.From), 0);
        }
        foreach (Pair pair in pairs)
        {
            double coherence = Polyline.At(pair.Frequencies, pair.Coherences, cell.Centre);
            double phase = double.DegreesToRadians(Polyline.At(pair.Frequencies, pair.Phases, cell.Centre));
            double scale = Math.Sqrt(
                covariance[pair.First, pair.First].Real * covariance[pair.Second, pair.Second].Real
            );
            covariance[pair.First, pair.Second] = Complex.FromPolarCoordinates(coherence * scale, phase);
            covariance[pair.Second, pair.First] = Complex.Conjugate(covariance[pair.First, pair.Second]);
        }
        return covariance;
    }

    protected override void CheckRemainder(Complex[,] remainder, double[] variances, FrequencyCell cell)
    {
        for (int i = 0; i < Count; i++)
        {
            for (int j = 0; j < i; j++)
            {
                if (remainder[i, j].Magnitude <= Rounding * Math.Sqrt(variances[i] * variances[j]))
                    continue;
                throw new InputException(
                    Invariant($"no forces can have these coherences at {cell.Centre:G3} rad/s: that of ")
                        + $"'{names[j]}' and '{names[i]}' contradicts the others, and a pair left out counts as zero"
                );
            }
        }
    }

    private Pair Resolve(ForceCoherence coherence) =>
        new(
            IndexOf(coherence.First),
            IndexOf(coherence.Second),
            [.. coherence.AngularFrequencies],
            [.. coherence.Coherences],
            [.. coherence.PhasesDegrees]
        );

    private int IndexOf(string name) =>
        Array.IndexOf(names, name) is >= 0 and var index
            ? index
            : throw Require.Unknown("force spectrum", name, names, "a coherence");

    private sealed record Pair(int First, int Second, double[] Frequencies, double[] Coherences, double[] Phases);

    private sealed class Table
    {
        private readonly double[] densities;
        private readonly double[] below;

        public Table(double[] frequencies, double[] densities)
        {
            Frequencies = frequencies;
            this.densities = densities;
            below = new double[frequencies.Length];
            for (int i = 1; i < below.Length; i++)
                below[i] = below[i - 1] + (frequencies[i] - frequencies[i - 1]) * (densities[i - 1] + densities[i]) / 2;
        }

        public double[] Frequencies { get; }

        public double Density(double omega) =>
            omega < Frequencies[0] || omega > Frequencies[^1] ? 0 : Polyline.At(Frequencies, densities, omega);

        public double VarianceBelow(double omega)
        {
            omega = Math.Clamp(omega, Frequencies[0], Frequencies[^1]);
            int found = Array.BinarySearch(Frequencies, omega);
            int row = found >= 0 ? found : ~found - 1;
            return below[row] + (omega - Frequencies[row]) * (densities[row] + Density(omega)) / 2;
        }
    }
}
