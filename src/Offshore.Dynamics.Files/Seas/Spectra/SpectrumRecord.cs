using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Files;

/// <summary>One wave spectrum from a file.</summary>
public sealed class SpectrumRecord
{
    // A year of hourly directional spectra is large, and a summary needs none of them.
    private readonly Lazy<SeaState> sea;

    internal SpectrumRecord(BinnedSpectrum bins, DirectionalWeights? directions, SpectrumFileOptions options)
    {
        SignificantHeight = bins.SignificantHeight;
        PeakPeriod = bins.PeakPeriod;
        MeanHeading = options.UseDirections ? directions?.MeanHeading : null;
        sea = new(() =>
            MeanHeading is { } mean && directions is not null
                ? new SeaState(bins.ToSpectrum(), mean) { Spreading = directions.ToSpreading(bins.Hertz) }
                : new SeaState(bins.ToSpectrum(), options.Heading ?? default) { Spreading = options.Spreading }
        );
    }

    /// <summary>The time of the record, taken as UTC; null if the file does not give it.</summary>
    public DateTimeOffset? Time { get; internal init; }

    /// <summary>
    /// The number of the record's location in a wave model's file, counted from 1; 1 in any other file.
    /// </summary>
    public int Location { get; internal init; } = 1;

    /// <summary>The significant wave height 4 √m0, in metres, with no high-frequency tail added.</summary>
    public double SignificantHeight { get; }

    /// <summary>The peak period, s, which is that of the largest bin; zero in a calm sea.</summary>
    public double PeakPeriod { get; }

    /// <summary>
    /// The mean direction of travel, with +x east and +y north; null if the record has no directions.
    /// </summary>
    public Heading? MeanHeading { get; }

    /// <summary>
    /// The sea, spread over direction as measured, or as the options say if the record has no directions.
    /// </summary>
    public SeaState Sea => sea.Value;
}
