namespace Offshore.Dynamics.Waves;

/// <summary>The wind sea or the swell of one <see cref="SeaRecord"/>.</summary>
public sealed record SeaPartition
{
    /// <summary>A part of a sea.</summary>
    /// <param name="significantHeight">
    /// The significant wave height Hs of this partition alone, in m, from 0 to 50.
    /// </param>
    /// <param name="period">The wave period of the partition, in s, from 0.1 to 1000.</param>
    /// <param name="periodKind">The kind of that period. It must be the same in every record of a series.</param>
    /// <exception cref="InputException">A value is not finite, or is out of its range.</exception>
    public SeaPartition(double significantHeight, double period, PeriodKind periodKind)
    {
        SignificantHeight = WaveSpectrum.RequireHeight(significantHeight);
        Period = WaveSpectrum.RequirePeriod(period, "the period of a part of the sea (s)");
        PeriodKind = Require.Defined(periodKind, "the kind of period");
    }

    /// <summary>The part's own Hs, m.</summary>
    public double SignificantHeight { get; }

    /// <summary>The part's period, s.</summary>
    public double Period { get; }

    /// <summary>The kind of the partition's wave period.</summary>
    public PeriodKind PeriodKind { get; }

    /// <summary>The direction that the part travels toward. Left out, it travels with the whole sea.</summary>
    public Heading? Heading { get; init; }
}
