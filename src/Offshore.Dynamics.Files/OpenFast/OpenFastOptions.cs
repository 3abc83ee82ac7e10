namespace Offshore.Dynamics.Files;

/// <summary>What OpenFAST's decks leave to other files.</summary>
public sealed record OpenFastOptions
{
    /// <summary>Whether rigid links tie the interface joints of each transition piece together. By default they are free.</summary>
    public bool TieInterface { get; init; }

    /// <summary>From mean sea level to the sea bed, m, where a deck gives <c>WtrDpth</c> as "default". It is needed then.</summary>
    /// <exception cref="InputException">The value is not a positive number.</exception>
    public double? WaterDepth
    {
        get;
        init => field = Require.Positive(value, "the water depth");
    }

    /// <summary>kg/m³, where a deck gives <c>WtrDens</c> as "default". Left out, it is 1025, with a warning.</summary>
    /// <exception cref="InputException">The value is not a positive number.</exception>
    public double? WaterDensity
    {
        get;
        init => field = Require.Positive(value, "the water density");
    }

    /// <summary>Still water above mean sea level, m, where a deck gives <c>MSL2SWL</c> as "default". Left out, it is 0, with a warning.</summary>
    /// <exception cref="InputException">The value is not from -1000 to 1000.</exception>
    public double? StillWaterLevel
    {
        get;
        init => field = value is { } level ? Require.Between(level, -1000, 1000, "the still water level") : null;
    }
}
