namespace Offshore.Dynamics.Waves;

/// <summary>One row of a hindcast, or of a buoy's summary.</summary>
public sealed record SeaRecord
{
    /// <summary>A sea by its height and period.</summary>
    /// <param name="significantHeight">The significant wave height Hs, in m, from 0 to 50.</param>
    /// <param name="period">The period of the series' kind, s, from 0.1 to 1000.</param>
    /// <exception cref="InputException">A value is not finite, or is out of its range.</exception>
    public SeaRecord(double significantHeight, double period)
    {
        SignificantHeight = WaveSpectrum.RequireHeight(significantHeight);
        Period = WaveSpectrum.RequirePeriod(period, "the period of a record (s)");
    }

    /// <summary>The significant wave height Hs of the whole sea, in m.</summary>
    public double SignificantHeight { get; }

    /// <summary>The period of the series' kind, s.</summary>
    public double Period { get; }

    /// <summary>The time at which the sea state occurred.</summary>
    public DateTimeOffset? Time { get; init; }

    /// <summary>The direction that the waves travel toward.</summary>
    public Heading? Heading { get; init; }

    /// <summary>The mean wind speed at the series' <see cref="SeaSeries.WindHeight"/>, m/s.</summary>
    /// <exception cref="InputException">The value is not from 0 to 150.</exception>
    public double? WindSpeed
    {
        get;
        init => field = value is { } speed ? Require.Between(speed, 0, 150, "the wind speed (m/s)") : null;
    }

    /// <summary>The direction that the wind blows toward.</summary>
    public Heading? WindHeading { get; init; }

    /// <summary>The wind sea alone. With <see cref="Swell"/>, it shares out the energy of the whole sea.</summary>
    public SeaPartition? WindSea { get; init; }

    /// <summary>The swell partition of the sea.</summary>
    public SeaPartition? Swell { get; init; }
}
