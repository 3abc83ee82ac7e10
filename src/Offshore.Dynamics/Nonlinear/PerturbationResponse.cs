using System.Collections.Immutable;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Spectral;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>The result of a <see cref="PerturbationAnalysis"/>, for the quantities that it was given.</summary>
public sealed class PerturbationResponse
{
    private readonly ImmutableArray<PerturbationSpectra> spectra;

    internal PerturbationResponse(ImmutableArray<Quantity> quantities, ImmutableArray<PerturbationSpectra> spectra, ImmutableArray<AnalysisWarning> warnings) =>
        (Quantities, this.spectra, Warnings) = (quantities, spectra, warnings);

    /// <summary>What was solved for.</summary>
    public ImmutableArray<Quantity> Quantities { get; }

    /// <summary>Those of the model, the modes, the sea and this analysis.</summary>
    public ImmutableArray<AnalysisWarning> Warnings { get; }

    /// <summary>One quantity's spectra.</summary>
    /// <exception cref="InputException">It was not among those solved for.</exception>
    public PerturbationSpectra Of(Quantity quantity) => Quantities.IndexOf(quantity) is >= 0 and var index
        ? spectra[index]
        : throw new InputException($"the {quantity} was not among the quantities solved for");
}

/// <summary>
/// A quantity's spectrum by order, on the same frequencies. The response is not Gaussian, so these spectra's own extremes
/// understate it.
/// </summary>
public sealed class PerturbationSpectra
{
    internal PerturbationSpectra(ResponseSpectrum linear, double[] harmonics, double[] secondOrder)
    {
        ResponseSpectrum With(IEnumerable<double> density, double mean) =>
            new(linear.Name, linear.Unit, linear.AngularFrequencies, linear.Weights, [.. density], mean);
        (Linear, SecondOrder) = (linear, With(secondOrder, 0));
        ZeroOrder = With(linear.Density.Zip(harmonics, (a, b) => a + b), linear.Mean);
        Total = With(ZeroOrder.Density.Zip(secondOrder, (a, b) => a + b), linear.Mean);
    }

    /// <summary>The response to inertia and the linear part of the drag, linearised on the water's velocity.</summary>
    public ResponseSpectrum Linear { get; }

    /// <summary>The response to inertia and the whole drag on the still structure, under the drag's mean damping.</summary>
    public ResponseSpectrum ZeroOrder { get; }

    /// <summary>The response to the damping's fluctuation; zero if that was not asked for.</summary>
    public ResponseSpectrum SecondOrder { get; }

    /// <summary>Zero order plus second order.</summary>
    public ResponseSpectrum Total { get; }
}
