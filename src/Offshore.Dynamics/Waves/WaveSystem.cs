namespace Offshore.Dynamics.Waves;

/// <summary>Waves of one origin, such as a wind sea or a swell.</summary>
public sealed record WaveSystem
{
    /// <summary>Creates a system of waves, which are long-crested unless <see cref="Spreading"/> is set.</summary>
    /// <exception cref="InputException">The spectrum is missing.</exception>
    public WaveSystem(WaveSpectrum spectrum, Heading heading)
    {
        Spectrum = spectrum;
        Heading = heading;
    }

    /// <summary>The spectrum, summed over direction.</summary>
    /// <exception cref="InputException">The value is missing.</exception>
    public WaveSpectrum Spectrum
    {
        get;
        init => field = Require.Given(value, "the wave spectrum");
    }

    /// <summary>The mean direction of travel.</summary>
    public Heading Heading { get; init; }

    /// <summary>The spread about the heading; null for long-crested waves.</summary>
    public Spreading? Spreading { get; init; }
}
