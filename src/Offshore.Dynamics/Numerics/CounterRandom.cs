namespace Offshore.Dynamics.Numerics;

/// <summary>
/// Gives random numbers as a pure function of a key and a counter, by SplitMix64's mixing. Any one can be drawn without
/// the others, and they are the same in every version of .NET.
/// </summary>
internal readonly record struct CounterRandom(ulong Key)
{
    /// <summary>Gives an independent stream.</summary>
    public CounterRandom Branch(long index) => new(Bits(index));

    /// <summary>Gives a number between 0 and 1, with both left out.</summary>
    public double Uniform(long counter) => ((Bits(counter) >> 12) + 0.5) / (1L << 52);

    public ulong Bits(long counter)
    {
        ulong z = unchecked(Key + (ulong)(counter + 1) * 0x9E3779B97F4A7C15);
        z = unchecked((z ^ (z >> 30)) * 0xBF58476D1CE4E5B9);
        z = unchecked((z ^ (z >> 27)) * 0x94D049BB133111EB);
        return z ^ (z >> 31);
    }
}
