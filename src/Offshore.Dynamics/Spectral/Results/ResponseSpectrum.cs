using System.Collections.Immutable;
using static System.FormattableString;

namespace Offshore.Dynamics.Spectral;

/// <summary>
/// A stationary response: its mean, its one-sided spectrum, and the statistics that follow if it is Gaussian.
/// </summary>
/// <remarks>Its mean, standard deviation, extremes and other levels are in <see cref="Unit"/>.</remarks>
public sealed class ResponseSpectrum
{
    private const double EulerGamma = 0.5772156649015329;

    internal ResponseSpectrum(
        string name,
        string unit,
        ImmutableArray<double> frequencies,
        double[] weights,
        double[] density,
        double mean
    )
    {
        Name = name;
        Unit = unit;
        AngularFrequencies = frequencies;
        Weights = weights;
        Density = [.. density];
        Mean = mean;
        StandardDeviation = Math.Sqrt(Math.Max(Moment(0), 0));
        if (!double.IsFinite(StandardDeviation + mean))
            throw new InputException($"the {name} overflows: check the model's units and its damping");
    }

    /// <summary>The name of the response, in words.</summary>
    public string Name { get; }

    /// <summary>The response's SI unit.</summary>
    public string Unit { get; }

    /// <summary>The angular frequencies, in rad/s. They rise, and are not evenly spaced.</summary>
    public ImmutableArray<double> AngularFrequencies { get; }

    /// <summary>The spectral density at each frequency, in <see cref="Unit"/> squared per rad/s.</summary>
    public ImmutableArray<double> Density { get; }

    /// <summary>The mean response to the flow and any wind or other forces, without weight or buoyancy.</summary>
    public double Mean { get; }

    /// <summary>The standard deviation of the response about its mean.</summary>
    public double StandardDeviation { get; }

    /// <summary>The mean time between up-crossings of the mean, s; zero if the response does not vary.</summary>
    public double ZeroCrossingPeriod => Moment(2) is > 0 and var m2 ? Math.Tau * StandardDeviation / Math.Sqrt(m2) : 0;

    /// <summary>
    /// Cartwright and Longuet-Higgins's width, √(1 - m2² / (m0 m4)): 0 for a narrow band, toward 1 for a broad one.
    /// </summary>
    public double Bandwidth =>
        Moment(4) is > 0 and var m4 && StandardDeviation > 0
            ? Math.Sqrt(Math.Clamp(1 - Moment(2) / Moment(0) * (Moment(2) / m4), 0, 1))
            : 0;

    /// <summary>The quadrature weight of each frequency, rad/s.</summary>
    internal double[] Weights { get; }

    /// <summary>The integral of ω^order times the density, with ω in rad/s.</summary>
    /// <exception cref="InputException">The order is not from 0 to 8.</exception>
    public double Moment(int order)
    {
        Require.Between(order, 0, 8, "a moment's order");
        double sum = 0;
        for (int i = 0; i < Weights.Length; i++)
        {
            double term = Weights[i] * Density[i];
            for (int power = 0; power < order; power++)
                term *= AngularFrequencies[i];
            sum += term;
        }
        return sum;
    }

    /// <summary>The likeliest value of the largest in a duration: mean + σ √(2 ln n), over n up-crossings.</summary>
    /// <exception cref="InputException">The duration holds fewer than two up-crossings.</exception>
    public double MostProbableMaximum(TimeSpan duration) => Mean + StandardDeviation * PeakFactor(duration);

    /// <summary>The average of the largest value in a duration (Davenport).</summary>
    /// <exception cref="InputException">The duration holds fewer than two up-crossings.</exception>
    public double ExpectedMaximum(TimeSpan duration) => Mean + StandardDeviation * ExpectedPeakFactor(duration);

    /// <summary>The likeliest value of the smallest in a duration: the maximum's mirror about the mean.</summary>
    /// <exception cref="InputException">The duration holds fewer than two up-crossings.</exception>
    public double MostProbableMinimum(TimeSpan duration) => Mean - StandardDeviation * PeakFactor(duration);

    /// <summary>The average of the smallest value in a duration.</summary>
    /// <exception cref="InputException">The duration holds fewer than two up-crossings.</exception>
    public double ExpectedMinimum(TimeSpan duration) => Mean - StandardDeviation * ExpectedPeakFactor(duration);

    /// <summary>
    /// The probability that a local maximum, taken at random, is above <paramref name="level"/>, at any bandwidth.
    /// </summary>
    /// <exception cref="InputException">The level is not finite.</exception>
    public double PeakExceedance(double level) =>
        StandardDeviation > 0
            ? PeakDistribution.Exceedance((Require.Finite(level, "the level") - Mean) / StandardDeviation, Bandwidth)
        : Require.Finite(level, "the level") < Mean ? 1
        : 0;

    /// <summary>
    /// The probability density of the local maxima at <paramref name="level"/>, per <see cref="Unit"/>; zero if the
    /// response does not vary.
    /// </summary>
    /// <exception cref="InputException">The level is not finite.</exception>
    public double PeakDensity(double level) =>
        (Require.Finite(level, "the level") - Mean) is var excess && StandardDeviation > 0
            ? PeakDistribution.Density(excess / StandardDeviation, Bandwidth) / StandardDeviation
            : 0;

    /// <summary>The name, the mean and the standard deviation.</summary>
    public override string ToString() =>
        Invariant($"{Name}: mean {Mean:G4}, standard deviation {StandardDeviation:G4} {Unit}");

    /// <summary>√(2 ln n).</summary>
    internal double PeakFactor(TimeSpan duration)
    {
        double seconds = Require.Positive(duration.TotalSeconds, "the duration in seconds");
        double period = ZeroCrossingPeriod;
        if (seconds < 2 * period)
            throw new InputException(
                Invariant(
                    $"an extreme needs a duration of many cycles, but {seconds} s is under two periods of {period:G3} s"
                )
            );
        return period > 0 ? Math.Sqrt(2 * Math.Log(seconds / period)) : 0;
    }

    internal double ExpectedPeakFactor(TimeSpan duration) =>
        PeakFactor(duration) is > 0 and var x ? x + EulerGamma / x : 0;
}
