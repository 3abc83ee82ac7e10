namespace Offshore.Dynamics.Waves;

/// <summary>One of the two terms of an Ochi-Hubble spectrum.</summary>
public sealed record OchiHubblePeak
{
    /// <summary>A term of the given height, period and sharpness.</summary>
    /// <param name="significantHeight">The term's own significant height, m, from 0 to 50.</param>
    /// <param name="peakPeriod">The peak period of this term, in s.</param>
    /// <param name="shape">
    /// The shape parameter λ, from 0.05 to 100: 1 is Pierson-Moskowitz, and more is sharper.
    /// </param>
    /// <exception cref="InputException">A value is out of its range.</exception>
    public OchiHubblePeak(double significantHeight, double peakPeriod, double shape)
    {
        SignificantHeight = WaveSpectrum.RequireHeight(significantHeight);
        PeakPeriod = WaveSpectrum.RequirePeriod(peakPeriod);
        Shape = Require.Between(shape, 0.05, 100, "the Ochi-Hubble shape parameter");
    }

    /// <summary>The term's own significant height, m.</summary>
    public double SignificantHeight { get; }

    /// <summary>The peak period of this term, in s.</summary>
    public double PeakPeriod { get; }

    /// <summary>The shape parameter λ of this term.</summary>
    public double Shape { get; }

    internal SpectralPeak ToShape() =>
        SpectralPeak.OfHeight(SignificantHeight, Math.Tau / PeakPeriod, 4 * Shape + 1, 1);
}
