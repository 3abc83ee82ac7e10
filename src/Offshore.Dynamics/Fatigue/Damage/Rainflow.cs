using System.Collections.Immutable;

namespace Offshore.Dynamics.Fatigue;

/// <summary>A counted cycle, in the unit of its series.</summary>
/// <param name="Range">The cycle's range, from trough to peak.</param>
/// <param name="Mean">The cycle's mean, midway between its trough and its peak.</param>
/// <param name="Count">The number of cycles: 1, or 0.5 for a half cycle.</param>
public readonly record struct RainflowCycle(double Range, double Mean, double Count);

/// <summary>The treatment of the reversals that close no cycle. They include the series' largest range.</summary>
public enum RainflowResidue
{
    /// <summary>Each range counts as half a cycle, as in ASTM E1049.</summary>
    HalfCycles,

    /// <summary>The series is one period of a history that repeats, so every cycle closes.</summary>
    Repeat,

    /// <summary>The remaining reversals are left out, which understates the damage.</summary>
    Discard,
}

/// <summary>Rainflow counting, which gives the counts of ASTM E1049.</summary>
public static class Rainflow
{
    /// <summary>The cycles of a series, in the order in which they close.</summary>
    /// <param name="series">The samples or the reversals of the signal, in any unit.</param>
    /// <param name="residue">The rule for what does not close.</param>
    /// <exception cref="InputException">The series is missing, or a value is not finite.</exception>
    public static ImmutableArray<RainflowCycle> Count(IEnumerable<double> series, RainflowResidue residue)
    {
        Require.Defined(residue, "the rule for the residue");
        var cycles = ImmutableArray.CreateBuilder<RainflowCycle>();
        var counter = new RainflowCounter((from, to) => cycles.Add(Between(from, to, 1)));
        foreach (double value in Require.Given(series, "the series"))
            counter.Add(Require.Between(value, -1e300, 1e300, "a value of the series"));

        if (residue == RainflowResidue.Repeat)
            counter.CloseResidue();
        for (int i = 1; residue == RainflowResidue.HalfCycles && i < counter.Residue.Length; i++)
            cycles.Add(Between(counter.Residue[i - 1], counter.Residue[i], 0.5));
        return cycles.ToImmutable();
    }

    private static RainflowCycle Between(double from, double to, double count) =>
        new(Math.Abs(to - from), (from + to) / 2, count);
}

/// <summary>
/// The four-point method, a value at a time. <c>closed</c> receives the two ends of each whole cycle.
/// </summary>
internal sealed class RainflowCounter(Action<double, double> closed)
{
    private double[] stack = new double[64];
    private int count;

    public ReadOnlySpan<double> Residue => stack.AsSpan(0, count);

    public void Add(double value)
    {
        if (count > 0 && value == stack[count - 1])
            return;
        if (count > 1 && value > stack[count - 1] == stack[count - 1] > stack[count - 2])
            count--;
        for (; count > 2; count -= 2)
        {
            double a = stack[count - 3];
            double b = stack[count - 2];
            double c = stack[count - 1];
            if (b > c ? a > c || value < b : a < c || value > b)
                break;
            closed(b, c);
        }
        if (count == stack.Length)
            Array.Resize(ref stack, 2 * count);
        stack[count++] = value;
    }

    /// <summary>Counts the cycles that the residue makes when it follows itself, and starts afresh.</summary>
    public void CloseResidue()
    {
        foreach (double value in Residue.ToArray())
            Add(value);
        count = 0;
    }
}
