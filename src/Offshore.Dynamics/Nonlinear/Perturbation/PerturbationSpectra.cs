using Offshore.Dynamics.Spectral;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>
/// A quantity's spectrum by order, on the same frequencies. The response is not Gaussian, so these spectra's own
/// extremes understate it.
/// </summary>
public sealed class PerturbationSpectra
{
    internal PerturbationSpectra(ResponseSpectrum linear, double[]? harmonics = null, double[]? secondOrder = null)
    {
        harmonics = harmonics ?? new double[linear.Density.Length];
        secondOrder = secondOrder ?? new double[linear.Density.Length];
        ResponseSpectrum With(IEnumerable<double> density, double mean) =>
            new(linear.Name, linear.Unit, linear.AngularFrequencies, linear.Weights, [.. density], mean);
        Linear = linear;
        SecondOrder = With(secondOrder, 0);
        ZeroOrder = With(linear.Density.Zip(harmonics, (a, b) => a + b), linear.Mean);
        Total = With(ZeroOrder.Density.Zip(secondOrder, (a, b) => a + b), linear.Mean);
    }

    /// <summary>The response to inertia and the linear part of the drag, linearised on the water's velocity.</summary>
    public ResponseSpectrum Linear { get; }

    /// <summary>
    /// The response to inertia and the whole drag on the still structure, under the drag's mean damping.
    /// </summary>
    public ResponseSpectrum ZeroOrder { get; }

    /// <summary>
    /// The response to the damping's fluctuation; zero if that was not asked for, or the structure is held still.
    /// </summary>
    public ResponseSpectrum SecondOrder { get; }

    /// <summary>The sum of the zero-order and the second-order spectra.</summary>
    public ResponseSpectrum Total { get; }
}
