using System.Collections.Immutable;
using static System.FormattableString;

namespace Offshore.Dynamics;

/// <summary>A signal at even steps of time, from t = 0. Its statistics are those of these samples alone.</summary>
/// <remarks>Its mean, standard deviation, extremes and other levels are in <see cref="Unit"/>.</remarks>
public sealed class TimeHistory
{
    internal TimeHistory(string name, string unit, double timeStep, ReadOnlySpan<double> values)
    {
        Name = name;
        Unit = unit;
        TimeStep = timeStep;
        Values = [.. values];
        Mean = Values.Average();
        Minimum = Values.Min();
        Maximum = Values.Max();
        double second = 0;
        double third = 0;
        double fourth = 0;
        foreach (double value in values)
        {
            double excess = value - Mean;
            double square = excess * excess / values.Length;
            second = second + square;
            third = third + square * excess;
            fourth = fourth + square * excess * excess;
        }
        if (!double.IsFinite(fourth))
            throw new InputException($"the {name} overflows: check the model's units and its damping");
        bool varies = Maximum > Minimum && second * second > 0;
        (StandardDeviation, Skewness, Kurtosis) = varies
            ? (Math.Sqrt(second), third / Math.Pow(second, 1.5), fourth / (second * second))
            : (0, 0, 3);
    }

    /// <summary>The name of the signal, in words.</summary>
    public string Name { get; }

    /// <summary>The values' SI unit.</summary>
    public string Unit { get; }

    /// <summary>The time between samples, s.</summary>
    public double TimeStep { get; }

    /// <summary>The samples of the signal. Sample i is at i times <see cref="TimeStep"/>.</summary>
    public ImmutableArray<double> Values { get; }

    /// <summary>The number of samples times the step.</summary>
    public TimeSpan Duration => TimeSpan.FromSeconds(Values.Length * TimeStep);

    /// <summary>The mean of the samples.</summary>
    public double Mean { get; }

    /// <summary>The standard deviation of the samples about their mean.</summary>
    public double StandardDeviation { get; }

    /// <summary>The third central moment over the standard deviation cubed; 0 if the signal does not vary.</summary>
    public double Skewness { get; }

    /// <summary>
    /// The fourth central moment over the variance squared: 3 for a Gaussian signal, and for one that does not vary.
    /// </summary>
    public double Kurtosis { get; }

    /// <summary>The least sample.</summary>
    public double Minimum { get; }

    /// <summary>The greatest sample.</summary>
    public double Maximum { get; }

    /// <summary>The name, the length and the range.</summary>
    public override string ToString() =>
        Invariant($"{Name}: {Values.Length} samples {TimeStep:G4} s apart, from {Minimum:G4} to {Maximum:G4} {Unit}");
}
