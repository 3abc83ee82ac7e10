namespace Offshore.Dynamics.Files;

/// <summary>The units of a two-column spectrum.</summary>
public enum FrequencyUnit
{
    /// <summary>Frequencies in Hz, densities in m²/Hz.</summary>
    Hertz,

    /// <summary>Frequencies in rad/s, densities in m² s/rad.</summary>
    RadiansPerSecond,
}
