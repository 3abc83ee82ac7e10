using System.Collections.Immutable;
using System.Numerics;

namespace Offshore.Dynamics.Spectral;

/// <summary>The one-sided cross-spectrum of two responses. A positive phase means that the first leads.</summary>
public sealed class CrossSpectrum
{
    internal CrossSpectrum(
        ImmutableArray<double> frequencies,
        double[] weights,
        Complex[] cross,
        Complex[] first,
        Complex[] second
    )
    {
        double Integral(Complex[] density) => density.Zip(weights, (value, weight) => value.Real * weight).Sum();
        AngularFrequencies = frequencies;
        Density = [.. cross];
        Covariance = Integral(cross);
        double scale = Math.Sqrt(Integral(first)) * Math.Sqrt(Integral(second));
        Correlation = scale > 0 ? Math.Clamp(Covariance / scale, -1, 1) : 0;
    }

    /// <summary>The angular frequencies, in rad/s. They rise, and are not evenly spaced.</summary>
    public ImmutableArray<double> AngularFrequencies { get; }

    /// <summary>
    /// The cross-spectral density at each frequency, in the product of the two responses' units per rad/s.
    /// </summary>
    public ImmutableArray<Complex> Density { get; }

    /// <summary>The covariance of the two responses at the same instant, in the product of their units.</summary>
    public double Covariance { get; }

    /// <summary>The covariance over the two standard deviations; zero if either does not vary.</summary>
    public double Correlation { get; }
}
