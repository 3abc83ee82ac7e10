namespace Offshore.Dynamics.Files;

/// <summary>The settings that OpenFAST's decks leave to other files.</summary>
public sealed record OpenFastOptions
{
    /// <summary>
    /// Whether rigid links tie the interface joints of each transition piece together. By default they are free.
    /// </summary>
    public bool TieInterface { get; init; }

    /// <summary>
    /// The depth from mean sea level to the sea bed, m. It is used, and required, where a deck gives <c>WtrDpth</c> as
    /// "default".
    /// </summary>
    /// <exception cref="InputException">The value is not a positive number.</exception>
    public double? WaterDepth
    {
        get;
        init => field = Require.Positive(value, "the water depth");
    }

    /// <summary>
    /// The density of the water, kg/m³, used where a deck gives <c>WtrDens</c> as "default". If it is left out, 1025 is
    /// used, with a warning.
    /// </summary>
    /// <exception cref="InputException">The value is not a positive number.</exception>
    public double? WaterDensity
    {
        get;
        init => field = Require.Positive(value, "the water density");
    }

    /// <summary>
    /// The height of still water above mean sea level, m, used where a deck gives <c>MSL2SWL</c> as "default". If it is
    /// left out, 0 is used, with a warning.
    /// </summary>
    /// <exception cref="InputException">The value is not from -1000 to 1000.</exception>
    public double? StillWaterLevel
    {
        get;
        init => field = value is { } level ? Require.Between(level, -1000, 1000, "the still water level") : null;
    }
}
