namespace Offshore.Dynamics.Files;

/// <summary>The units of a two-column spectrum.</summary>
public enum FrequencyUnit
{
    /// <summary>Frequencies are in Hz, and spectral densities in m²/Hz.</summary>
    Hertz,

    /// <summary>Frequencies are in rad/s, and spectral densities in m² s/rad.</summary>
    RadiansPerSecond,
}
