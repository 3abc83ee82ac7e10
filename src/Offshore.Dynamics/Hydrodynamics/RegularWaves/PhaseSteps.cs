using System.Collections.Immutable;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Hydrodynamics;

/// <summary>
/// Where a period is sampled: in equal steps, and just either side of each break, where a load may jump.
/// </summary>
internal sealed class PhaseSteps
{
    private const double Beside = 1e-5;
    private const double Cut = 0.31831;

    // By equal step: whether a break lies between it and the next.
    private readonly bool[] broken;
    private readonly int[] order;
    private readonly ImmutableArray<double> rising;

    public PhaseSteps(int count, IEnumerable<double> breaksDegrees)
    {
        // Breaks that all but coincide count as one. The turn is cut where no symmetry puts one.
        var gaps = new List<(double From, double To)>();
        foreach (double phase in breaksDegrees.Select(phase => Heading.WithinOneTurn(phase + Cut) - Cut).Order())
        {
            if (gaps.Count > 0 && phase - gaps[^1].To < 2 * Beside)
                gaps[^1] = (gaps[^1].From, phase + Beside);
            else
                gaps.Add((phase - Beside, phase + Beside));
        }
        double[] sides = [.. gaps.SelectMany(gap => new[] { gap.From, gap.To }).Select(Heading.WithinOneTurn)];
        Count = count;
        broken = new bool[count];
        Degrees = [.. Enumerable.Range(0, count).Select(step => 360.0 * step / count), .. sides];
        foreach (double phase in sides)
            broken[(int)(phase / 360 * count) % count] = true;
        order = [.. Enumerable.Range(0, Degrees.Length).DistinctBy(i => Degrees[i]).OrderBy(i => Degrees[i])];
        rising = [.. order.Select(i => Degrees[i])];
    }

    /// <summary>How many equal steps there are.</summary>
    public int Count { get; }

    /// <summary>How many more phases lie beside breaks.</summary>
    public int AtBreaks => Degrees.Length - Count;

    /// <summary>The equal steps, and then a pair for each break: before it and after.</summary>
    public double[] Degrees { get; }

    /// <summary>Gives a result from its values at <see cref="Degrees"/>.</summary>
    public WaveCycle Cycle(string name, string unit, double[] values) =>
        values.All(double.IsFinite)
            ? new WaveCycle(name, unit, rising, [.. order.Select(i => values[i])], Peak(values, 1), Peak(values, -1))
            : throw new InputException($"the {name} overflows: check the model's units");

    private CyclePeak Peak(double[] values, int sign)
    {
        int best = Enumerable.Range(0, values.Length).MaxBy(i => sign * values[i]);
        var peak = new CyclePeak(values[best], Degrees[best]);
        for (int step = 0; step < Count; step++)
        {
            int Near(int offset) => (step + offset + Count) % Count;
            double Drop(int offset) => sign * (values[step] - values[Near(offset)]);

            // Across a jump a polynomial would overshoot.
            if (Drop(-1) < 0 || Drop(1) < 0 || broken[Near(-1)] || broken[step])
                continue;

            // With a jump one step further off, the parabola through the middle three stands in.
            (double shift, double drop) =
                broken[Near(-2)] || broken[Near(1)]
                    ? Lowest(3 * Drop(-1) + Drop(1), Drop(-1), Drop(1), 3 * Drop(1) + Drop(-1))
                    : Lowest(Drop(-2), Drop(-1), Drop(1), Drop(2));
            if (sign * values[step] - drop > sign * peak.Value)
                peak = new CyclePeak(values[step] - sign * drop, Heading.WithinOneTurn(360 * (step + shift) / Count));
        }
        return peak;
    }

    // The bottom of the quartic through zero at 0 and these values at -2, -1, 1 and 2, by Newton's method.
    private static (double At, double Value) Lowest(double farLeft, double left, double right, double farRight)
    {
        double quartic = (farLeft + farRight - 4 * (left + right)) / 24;
        double square = (left + right) / 2 - quartic;
        double cubic = (farRight - farLeft - 2 * (right - left)) / 12;
        double linear = (right - left) / 2 - cubic;
        double x = 0;
        for (
            int round = 0;
            round < 3 && 2 * square + x * (6 * cubic + 12 * quartic * x) is > 0 and var curvature;
            round++
        )
            x = Math.Clamp(x - (linear + x * (2 * square + x * (3 * cubic + 4 * quartic * x))) / curvature, -1, 1);
        return (x, x * (linear + x * (square + x * (cubic + x * quartic))));
    }
}
