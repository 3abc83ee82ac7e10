using System.Collections.Immutable;

namespace Offshore.Dynamics.Waves;

/// <summary>Which factory made a spectrum, and from what, so that it can be written back or shown.</summary>
internal abstract record SpectrumDescription
{
    public sealed record PiersonMoskowitz(double SignificantHeight, double PeakPeriod) : SpectrumDescription;

    public sealed record PiersonMoskowitzFromZeroCrossingPeriod(double SignificantHeight, double ZeroCrossingPeriod)
        : SpectrumDescription;

    public sealed record PiersonMoskowitzFromWind(double WindSpeed, double Gravity) : SpectrumDescription;

    public sealed record PiersonMoskowitzFromCoefficients(double A, double B) : SpectrumDescription;

    public sealed record Jonswap(double SignificantHeight, double PeakPeriod, double Gamma) : SpectrumDescription;

    public sealed record JonswapFromWind(double WindSpeed, double Fetch, double Gamma, double Gravity)
        : SpectrumDescription;

    public sealed record Torsethaugen(double SignificantHeight, double PeakPeriod) : SpectrumDescription;

    public sealed record OchiHubble(OchiHubblePeak Swell, OchiHubblePeak WindSea) : SpectrumDescription;

    public sealed record OchiHubbleMostProbable(double SignificantHeight) : SpectrumDescription;

    /// <summary>
    /// In Hz and m²/Hz, or in rad/s and m² s/rad. A caller's function is described by the table that it was sampled
    /// into.
    /// </summary>
    public sealed record Tabulated(ImmutableArray<double> Frequencies, ImmutableArray<double> Densities, bool InHz)
        : SpectrumDescription;
}
