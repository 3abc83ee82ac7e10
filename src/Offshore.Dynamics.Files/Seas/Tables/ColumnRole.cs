namespace Offshore.Dynamics.Files;

/// <summary>The quantity that a column of a table holds.</summary>
public enum ColumnRole
{
    /// <summary>
    /// The column is not read. Giving a column this role silences the warning that it was passed over.
    /// </summary>
    Ignore,

    /// <summary>A date and time, a part of one, or the time since a record's start.</summary>
    Time,

    /// <summary>The significant height of the whole sea.</summary>
    SignificantHeight,

    /// <summary>The period of the whole sea.</summary>
    Period,

    /// <summary>The direction of the whole sea.</summary>
    Direction,

    /// <summary>How often a sea occurs, as a fraction, a percentage or a count.</summary>
    Probability,

    /// <summary>The mean wind speed.</summary>
    WindSpeed,

    /// <summary>The direction of the wind.</summary>
    WindDirection,

    /// <summary>The significant height of the wind sea.</summary>
    WindSeaHeight,

    /// <summary>The period of the wind sea.</summary>
    WindSeaPeriod,

    /// <summary>The direction of the wind sea.</summary>
    WindSeaDirection,

    /// <summary>The significant height of the swell.</summary>
    SwellHeight,

    /// <summary>The period of the swell.</summary>
    SwellPeriod,

    /// <summary>The direction of the swell.</summary>
    SwellDirection,

    /// <summary>The elevation of the surface.</summary>
    Elevation,

    /// <summary>The frequencies of a wave spectrum.</summary>
    Frequency,

    /// <summary>The spectral densities of a wave spectrum.</summary>
    Density,
}
