using static System.FormattableString;

namespace Offshore.Dynamics.Waves;

/// <summary>
/// Turns a caller's density function into a table, so that the spectrum is checked once, immutable and safe on any
/// thread.
/// </summary>
internal sealed class SampledFunction
{
    private const int FirstIntervals = 2048;
    private const int Halvings = 20;
    private const double Tolerance = 1e-5;
    private readonly Func<double, double> function;
    private readonly List<double> jumps = [];
    private readonly double floor;

    public SampledFunction(Func<double, double> function, FrequencyRange range)
    {
        this.function = function;

        // Most formulas are 0/0 at zero frequency.
        double lowest = Math.Max(range.Lowest, 1e-6 * range.Highest);
        double step = (range.Highest - lowest) / FirstIntervals;
        double[] grid =
        [
            .. Enumerable.Range(0, FirstIntervals).Select(i => lowest + i * step).Append(range.Highest).Distinct(),
        ];
        double[] values = [.. grid.Select(Evaluate)];
        floor = 1e-6 * values.Max();
        Frequencies.Add(grid[0]);
        Densities.Add(values[0]);
        for (int i = 1; i < grid.Length; i++)
            Refine(grid[i], values[i], Halvings);
    }

    public List<double> Frequencies { get; } = [];

    public List<double> Densities { get; } = [];

    /// <summary>The ends, the jumps and the local maxima.</summary>
    public double[] Knots()
    {
        var peaks = Enumerable
            .Range(1, Frequencies.Count - 2)
            .Where(i => Densities[i] > floor && Densities[i] > Densities[i - 1] && Densities[i] >= Densities[i + 1]);
        return
        [
            .. peaks.Select(i => Frequencies[i]).Concat(jumps).Append(Frequencies[0]).Append(Frequencies[^1]).Order(),
        ];
    }

    // Extends the table from its last point to the given one.
    private void Refine(double to, double density, int halvingsLeft)
    {
        double middle = (Frequencies[^1] + to) / 2;
        double value = Evaluate(middle);
        if (Math.Abs(value - (Densities[^1] + density) / 2) > Tolerance * (value + floor))
        {
            if (halvingsLeft > 0 && to - middle > 1e-12 * to)
            {
                Refine(middle, value, halvingsLeft - 1);
                Refine(to, density, halvingsLeft - 1);
                return;
            }
            if (Math.Abs(density - Densities[^1]) > 0.01 * (value + floor))
                jumps.Add(to);
        }
        if (Frequencies.Count == Limits.Frequencies)
            throw new InputException(
                Invariant(
                    $"the spectrum's function is too rough to follow with {Limits.Frequencies} points: give it as a table"
                )
            );
        Frequencies.Add(to);
        Densities.Add(density);
    }

    private double Evaluate(double frequency)
    {
        double value = function(frequency);
        return value >= 0 && double.IsFinite(value)
            ? value
            : Require.NotNegative(value, Invariant($"the spectral density at {frequency:G6} rad/s"));
    }
}
