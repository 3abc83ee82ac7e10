using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>The records of a Monte Carlo simulation.</summary>
/// <remarks>A value out of its range throws <see cref="InputException"/>.</remarks>
public sealed record SimulationOptions
{
    internal const int MostRecords = 100_000_000;

    /// <summary>
    /// The number of records; 100 by default. There must be at least 2, because the standard errors come from their
    /// scatter.
    /// </summary>
    public int Records
    {
        get;
        init => field = Require.Between(value, 2, MostRecords, "the number of records");
    } = 100;

    /// <summary>Names the series of records. More records of the same seed extend the series.</summary>
    public long Seed { get; init; } = 1;

    /// <summary>
    /// The duration of each record. The default is half an hour, or longer where a resonance or the spectrum needs it.
    /// </summary>
    public TimeSpan? RecordDuration
    {
        get;
        init
        {
            if (value is { } given)
                SeaRealisation.RequireDuration(given);
            field = value;
        }
    }

    /// <summary>The way in which the wave amplitudes are drawn. The default is Gaussian.</summary>
    public WaveAmplitudes Amplitudes
    {
        get;
        init => field = Require.Defined(value, "the kind of amplitudes");
    }

    /// <summary>
    /// A design wave to put inside every record. The records' own extremes then give the response to it, over the
    /// random seas that it can meet.
    /// </summary>
    public EmbeddedWave? EmbeddedWave { get; init; }

    /// <summary>The force model and the iteration.</summary>
    public TimeDomainOptions TimeDomain
    {
        get;
        init => field = Require.Given(value, "the set of time-domain options");
    } = new();
}
