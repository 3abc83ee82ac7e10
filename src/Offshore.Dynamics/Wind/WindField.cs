using System.Collections.Immutable;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Wind;

/// <summary>The formulas of a wind: its mean by height, and its gusts' spectrum and coherence.</summary>
internal abstract class WindField
{
    /// <summary>The gusts end at 2 Hz: faster ones are too small to load a whole member at once.</summary>
    public const double HighestFrequency = 2 * Math.Tau;

    // The profiles do not hold among the crests.
    private const double LowestHeight = 1;

    // The distance x between two points of a disc, in diameters, has the density (16/π) x (acos x - x √(1 - x²)).
    // The nodes crowd toward zero, where all the coherence is at high frequencies.
    private static readonly ImmutableArray<(double Distance, double Weight)> DiscDistances =
    [
        .. from node in Gauss.Rule(24)
        let x = Math.Pow(node.At, 3)
        let density = 16 / Math.PI * x * (Math.Acos(x) - x * Math.Sqrt(1 - x * x))
        select (x, density * 3 * node.At * node.At * node.Weight),
    ];

    /// <summary>The lowest frequency that counts as a gust and not as a change of the mean, rad/s.</summary>
    public abstract double LowestFrequency { get; }

    /// <summary>
    /// The formulas of a wind. Kaimal's turbulence is that at <paramref name="hubHeight"/>, if given.
    /// </summary>
    public static WindField Of(WindState wind, double? hubHeight = null) =>
        wind.Spectrum == WindSpectrum.Froya ? new FroyaWind(wind) : new KaimalWind(wind, hubHeight ?? wind.Height);

    /// <summary>The mean speed at a height, m/s.</summary>
    public double Speed(double z) => Profile(Math.Max(z, LowestHeight));

    /// <summary>The gusts' one-sided spectrum at a height, (m/s)² per rad/s.</summary>
    public double Density(double omega, double z) =>
        DensityPerHertz(omega / Math.Tau, Math.Max(z, LowestHeight)) / Math.Tau;

    /// <summary>The coherence, not squared, of the gusts at two points.</summary>
    /// <param name="omega">The frequency, rad/s.</param>
    /// <param name="separation">From one point to the other: along the wind, across it and up, m.</param>
    /// <param name="z">The geometric mean of their heights, m.</param>
    public double Coherence(double omega, Vector3D separation, double z) =>
        Math.Exp(-Decay(omega / Math.Tau, separation, Math.Max(z, LowestHeight)));

    /// <summary>
    /// The aerodynamic admittance χ of a disc that faces the wind: the mean coherence of two of its points. The wind
    /// averaged over the disc has the spectrum χ S.
    /// </summary>
    public double Admittance(double omega, double diameter, double z)
    {
        if (diameter == 0)
            return 1;
        double sum = 0;
        for (int slope = 0; slope < Slopes; slope++)
        {
            (double sin, double cos) = double.SinCosPi((slope + 0.5) / Slopes / 2);
            foreach ((double distance, double weight) in DiscDistances)
                sum += weight * Coherence(omega, distance * diameter * new Vector3D(0, cos, sin), z);
        }
        return sum / Slopes;
    }

    /// <summary>How many directions in the disc's plane it takes to average the coherence.</summary>
    protected abstract int Slopes { get; }

    protected abstract double Profile(double z);

    protected abstract double DensityPerHertz(double f, double z);

    /// <summary>Minus the logarithm of the coherence.</summary>
    protected abstract double Decay(double f, Vector3D separation, double z);
}
