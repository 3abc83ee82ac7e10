using Offshore.Dynamics.Forces;
using Offshore.Dynamics.Spectral;

namespace Offshore.Dynamics.Files;

/// <summary>A case's earthquake: accelerograms, a response spectrum, or both.</summary>
/// <remarks>Setting a value that is missing throws <see cref="InputException"/>.</remarks>
public sealed record EarthquakeCase
{
    /// <summary>The accelerograms, which act together; none by default.</summary>
    public IReadOnlyList<GroundMotion> Histories
    {
        get;
        init => field = Require.List(value, "the list of ground motions");
    } = ValueList<GroundMotion>.Empty;

    /// <summary>The design response spectrum, or null if there is none.</summary>
    public DesignSpectrum? Spectrum { get; init; }

    /// <summary>The options that say how <see cref="Spectrum"/> acts along the three axes.</summary>
    public EarthquakeOptions Options
    {
        get;
        init => field = Require.Given(value, "the set of earthquake options");
    } = new();
}
