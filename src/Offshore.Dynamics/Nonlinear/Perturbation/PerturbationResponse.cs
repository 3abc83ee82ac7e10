using System.Collections.Immutable;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>The result of a <see cref="PerturbationAnalysis"/>, for the quantities that it was given.</summary>
public sealed class PerturbationResponse
{
    private readonly QuantityList quantities;
    private readonly ImmutableArray<PerturbationSpectra> spectra;

    internal PerturbationResponse(
        Modes modes,
        SeaState sea,
        PerturbationOptions options,
        QuantityList quantities,
        ImmutableArray<PerturbationSpectra> spectra,
        ImmutableArray<AnalysisWarning> warnings
    )
    {
        Modes = modes;
        Sea = sea;
        Options = options;
        this.quantities = quantities;
        this.spectra = spectra;
        Warnings = warnings;
    }

    /// <summary>The response quantities that were solved for.</summary>
    public ImmutableArray<Quantity> Quantities => quantities.All;

    /// <summary>The warnings of the model, the modes, the sea and this analysis.</summary>
    public ImmutableArray<AnalysisWarning> Warnings { get; }

    internal Modes Modes { get; }

    internal SeaState Sea { get; }

    internal PerturbationOptions Options { get; }

    /// <summary>Gives the spectra of a quantity.</summary>
    /// <exception cref="InputException">It is not among <see cref="Quantities"/>.</exception>
    public PerturbationSpectra Of(Quantity quantity) => spectra[quantities.IndexOf(quantity)];

    /// <summary>Gives the spectra of several quantities, in the order given.</summary>
    /// <inheritdoc cref="Of(Quantity)" path="/exception"/>
    public ImmutableArray<PerturbationSpectra> Of(IEnumerable<Quantity> quantities) =>
        [.. Require.Copy(quantities, "the list of quantities").Select(Of)];
}
