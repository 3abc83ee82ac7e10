using Offshore.Dynamics.Fatigue;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Spectral;

namespace Offshore.Dynamics.Files;

public sealed partial record AnalysisCase
{
    /// <summary>
    /// The loads that act in addition to the sea: forces, wind and a turbine; none by default. The case's sets of
    /// options always have these as their loads, and its models have the turbine's masses.
    /// </summary>
    /// <exception cref="InputException">
    /// The loads hold a ground motion, which belongs in <see cref="Earthquake"/>.
    /// </exception>
    public ExternalLoads Loads
    {
        get;
        init
        {
            if (Require.Given(value, "the set of external loads").GroundMotions.Count > 0)
                throw new InputException("a case keeps its ground motions in its Earthquake, not in its Loads");

            // A case that was read has its turbine's masses in its structure. They give way to another turbine's.
            if (field.Turbine is { } old && value.Turbine is { Masses.Count: > 0 } next && Structure is { } carrier)
            {
                if (!old.Masses.SequenceEqual(next.Masses) && old.IsMountedOn(carrier))
                    Structure = next.MountOn(
                        carrier with
                        {
                            Masses = [.. carrier.Masses.Where(body => !old.Masses.Contains(body))],
                        }
                    );
            }
            field = value;
        }
    } = ExternalLoads.None;

    /// <summary>
    /// The input to an earthquake analysis, or null if there is none. It takes no part in any other analysis.
    /// </summary>
    public EarthquakeCase? Earthquake { get; init; }

    /// <summary>The options that define the damage-equivalent loads.</summary>
    public EquivalentLoadOptions EquivalentLoadOptions
    {
        get;
        init => field = Require.Given(value, "the set of equivalent-load options");
    } = new();

    /// <summary>The structure with the turbine's masses.</summary>
    internal Structure Mounted => Loads.Turbine?.MountOn(Structure) ?? Structure;

    private TimeDomainOptions WithLoads(TimeDomainOptions options) => options with { Loads = Loads };

    private TimeDomainOptions WithoutLoads(TimeDomainOptions options) => options with { Loads = Stored(options.Loads) };

    // Loads that came in through a set of options would be lost without a word.
    private ExternalLoads Stored(ExternalLoads inOptions) =>
        inOptions.IsEmpty || inOptions == Loads
            ? ExternalLoads.None
            : throw new InputException("give a case its wind, turbine and forces as its Loads, not within its options");
}
