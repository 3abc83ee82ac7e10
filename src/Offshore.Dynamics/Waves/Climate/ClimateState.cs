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

    /// <summary>The sea.</summary>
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

    /// <summary>The cell of the scatter diagram that it came from, if any.</summary>
    public ScatterCell? Cell { get; init; }

    /// <summary>When it was measured, if it was.</summary>
    public DateTimeOffset? Time { get; init; }
}
