namespace Offshore.Dynamics.Waves;

/// <summary>The options that set how a <see cref="RegularWave"/> is modelled.</summary>
public sealed record RegularWaveOptions
{
    /// <summary>The theory; the stream function by default.</summary>
    /// <exception cref="InputException">The value is not a <see cref="WaveTheory"/>.</exception>
    public WaveTheory Theory
    {
        get;
        init => field = Require.Defined(value, "the wave theory");
    }

    /// <summary>
    /// The current, if any. Its profile is stretched from the sea bed to the moving surface and added to the wave's
    /// velocity.
    /// </summary>
    public Current? Current { get; init; }

    /// <summary>
    /// Whether the wave rides on the current, so that a following current lengthens it; true by default. A sheared
    /// current acts as the uniform one that shifts a linear wave equally. If false, the wave is that of still water.
    /// </summary>
    public bool DopplerShift { get; init; } = true;

    /// <summary>
    /// Whether an Airy wave maps the water between the sea bed and the moving surface onto the still-water column
    /// (Wheeler, 1970). By default the formulas hold as they are below still water, and keep their value at z = 0 above
    /// it.
    /// </summary>
    public bool WheelerStretching { get; init; }

    /// <summary>
    /// The stream function's number of harmonics, from 3 to 128. By default it rises until the crest's velocity
    /// settles.
    /// </summary>
    /// <exception cref="InputException">The value is out of its range.</exception>
    public int? Order
    {
        get;
        init =>
            field = value is { } order
                ? Require.Between(order, 3, StreamFunctionWave.HighestOrder, "the stream function's order")
                : null;
    }
}
