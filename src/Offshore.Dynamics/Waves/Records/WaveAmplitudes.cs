namespace Offshore.Dynamics.Waves;

/// <summary>
/// The way in which the waves of a random record get their amplitudes. Their phases are always random.
/// </summary>
public enum WaveAmplitudes
{
    /// <summary>
    /// The amplitudes are Rayleigh-distributed, which makes the sea exactly Gaussian. The significant height varies
    /// between records, as at sea.
    /// </summary>
    Gaussian,

    /// <summary>
    /// The amplitudes are fixed by the spectrum. Records vary less, and short ones have too few high groups of waves.
    /// </summary>
    Fixed,
}
