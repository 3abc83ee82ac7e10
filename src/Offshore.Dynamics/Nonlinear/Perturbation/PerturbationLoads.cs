using System.Collections.Immutable;
using Offshore.Dynamics.Hydrodynamics;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>The spectra of loads on a structure held still, with the drag's higher harmonics.</summary>
public sealed class PerturbationLoads
{
    private readonly ImmutableArray<PerturbationSpectra> spectra;

    internal PerturbationLoads(
        ImmutableArray<WaveLoad> loads,
        ImmutableArray<PerturbationSpectra> spectra,
        ImmutableArray<AnalysisWarning> warnings
    )
    {
        Loads = loads;
        this.spectra = spectra;
        Warnings = warnings;
    }

    /// <summary>The wave loads that were solved for.</summary>
    public ImmutableArray<WaveLoad> Loads { get; }

    /// <summary>The warnings of the model, the sea and this analysis.</summary>
    public ImmutableArray<AnalysisWarning> Warnings { get; }

    /// <summary>Gives the spectra of a load.</summary>
    /// <exception cref="InputException">It is not among <see cref="Loads"/>.</exception>
    public PerturbationSpectra Of(WaveLoad load) =>
        Loads.IndexOf(load) is >= 0 and var index
            ? spectra[index]
            : throw new InputException($"the {load} is not among the loads that were solved for");

    /// <summary>Gives the spectra of several loads, in the order given.</summary>
    /// <inheritdoc cref="Of(WaveLoad)" path="/exception"/>
    public ImmutableArray<PerturbationSpectra> Of(IEnumerable<WaveLoad> loads) =>
        [.. Require.Copy(loads, "the list of loads").Select(Of)];
}
