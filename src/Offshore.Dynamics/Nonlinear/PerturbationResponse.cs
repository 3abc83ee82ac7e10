using System.Collections.Immutable;
using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>The result of a <see cref="PerturbationAnalysis"/>, for the quantities that it was given.</summary>
public sealed class PerturbationResponse
{
    private readonly QuantityList quantities;
    private readonly ImmutableArray<PerturbationSpectra> spectra;

    internal PerturbationResponse(QuantityList quantities, ImmutableArray<PerturbationSpectra> spectra, ImmutableArray<AnalysisWarning> warnings) =>
        (this.quantities, this.spectra, Warnings) = (quantities, spectra, warnings);

    /// <summary>What it was solved for.</summary>
    public ImmutableArray<Quantity> Quantities => quantities.All;

    /// <summary>Those of the model, the modes, the sea and this analysis.</summary>
    public ImmutableArray<AnalysisWarning> Warnings { get; }

    /// <summary>A quantity's spectra.</summary>
    /// <exception cref="InputException">It is not among <see cref="Quantities"/>.</exception>
    public PerturbationSpectra Of(Quantity quantity) => spectra[quantities.IndexOf(quantity)];
}
