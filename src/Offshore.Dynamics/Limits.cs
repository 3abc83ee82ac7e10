namespace Offshore.Dynamics;

/// <summary>Sizes past which input is refused before anything is allocated for it.</summary>
internal static class Limits
{
    public const int DegreesOfFreedom = 5_000_000;
    public const int Modes = 2_000;
    public const int Frequencies = 100_000;
    public const int LoadPoints = 1_000_000;
    public const int Samples = 1 << 24;

    /// <summary>Numbers in one dense array: 8 GB.</summary>
    public const long DenseEntries = 1L << 30;
}
