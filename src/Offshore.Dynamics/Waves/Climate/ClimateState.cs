namespace Offshore.Dynamics.Waves;

/// <summary>A sea state, and the share of all time that it lasts.</summary>
public sealed record ClimateState
{
    /// <summary>A sea and its probability, as a fraction of 1.</summary>
    /// <exception cref="InputException">The sea is missing, or the probability is negative or not finite.</exception>
    public ClimateState(SeaState sea, double probability)
    {
        Sea = sea;
        Probability = probability;
    }

    /// <summary>The waves and the current of this state.</summary>
    /// <exception cref="InputException">The value is missing.</exception>
    public SeaState Sea
    {
        get;
        init => field = Require.Given(value, "the sea state");
    }

    /// <summary>The fraction of all time.</summary>
    /// <exception cref="InputException">The value is negative or not finite.</exception>
    public double Probability
    {
        get;
        init => field = Probabilities.Check(value);
    }

    /// <summary>The heading of the sea's first system; null if it has none.</summary>
    public Heading? Heading => Sea.Systems.IsEmpty ? null : Sea.Systems[0].Heading;

    /// <summary>The mean wind speed, m/s. Left out, the analysis's own wind blows, if it has one.</summary>
    /// <exception cref="InputException">The value is not from 0 to 150.</exception>
    public double? WindSpeed
    {
        get;
        init => field = value is { } speed ? Require.Between(speed, 0, 150, "the wind speed (m/s)") : null;
    }

    /// <summary>
    /// The height of <see cref="WindSpeed"/> above still water, m. Left out, it is that of the analysis's wind.
    /// </summary>
    /// <exception cref="InputException">The value is not from 1 to 1000.</exception>
    public double? WindHeight
    {
        get;
        init => field = value is { } height ? Require.Between(height, 1, 1000, "the wind's height (m)") : null;
    }

    /// <summary>
    /// The direction that the wind blows toward. If it is left out, a state's own wind blows along its waves.
    /// </summary>
    public Heading? WindHeading { get; init; }

    /// <summary>Whether a turbine on the structure is free to run, as by default, or is parked.</summary>
    /// <exception cref="InputException">The value is not defined.</exception>
    public TurbineState TurbineState
    {
        get;
        init => field = Require.Defined(value, "the turbine's state");
    }

    /// <summary>The cell of the scatter diagram that it came from, if any.</summary>
    public ScatterCell? Cell { get; init; }

    /// <summary>The time of the measurement, if there was one.</summary>
    public DateTimeOffset? Time { get; init; }
}
