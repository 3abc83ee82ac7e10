namespace Offshore.Dynamics.Fatigue;

/// <summary>The reference to which a damage-equivalent load is stated.</summary>
/// <remarks>Setting a value that is out of its range throws <see cref="InputException"/>.</remarks>
public sealed record EquivalentLoadOptions
{
    /// <summary>The slope m of the S-N curve, which has no knee; 4 by default.</summary>
    public double Slope
    {
        get;
        init => field = Require.Between(value, 2, 14, "the S-N slope of an equivalent load");
    } = 4;

    /// <summary>
    /// The number of equivalent cycles a second; 1 by default. For 10⁷ cycles in a life, give 10⁷ over its seconds.
    /// </summary>
    public double FrequencyHz
    {
        get;
        init => field = Require.Positive(value, "the frequency of an equivalent load (Hz)");
    } = 1;
}
