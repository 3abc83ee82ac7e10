namespace Offshore.Dynamics.Waves;

/// <summary>How the waves of a random record get their amplitudes. Their phases are always random.</summary>
public enum WaveAmplitudes
{
    /// <summary>
    /// Rayleigh-distributed, which makes the sea exactly Gaussian. The significant height varies between records, as at
    /// sea.
    /// </summary>
    Gaussian,

    /// <summary>Fixed by the spectrum. Records vary less, and short ones have too few high groups of waves.</summary>
    Fixed,
}
