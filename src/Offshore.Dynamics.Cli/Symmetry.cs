using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Spectral;

namespace Offshore.Dynamics.Cli;

/// <summary>Finds the outputs that symmetry cancels, which hold only rounding and would show a meaningless period or phase.</summary>
internal static class Symmetry
{
    /// <summary>Of the largest component at the same place: far under what a solver resolves, so that no small, true value is lost.</summary>
    public const double Share = 1e-7;

    public static double Size(ResponseSpectrum response) => Math.Abs(response.Mean) + response.StandardDeviation;

    public static bool[] Cancels(IEnumerable<Quantity> quantities, IEnumerable<double> sizes, SpectralResponse linear) =>
        Cancels(quantities, sizes, linear.Model.Water.Depth, all => linear.Of(all).Select(Size));

    /// <param name="quantities">The outputs.</param>
    /// <param name="sizes">How large each is.</param>
    /// <param name="depth">Of the water, m.</param>
    /// <param name="measure">How large other quantities are.</param>
    public static bool[] Cancels(
        IEnumerable<Quantity> quantities, IEnumerable<double> sizes, double depth, Func<Quantity[], IEnumerable<double>> measure) =>
        [.. sizes.Zip(RoundingLevel.Scales([.. quantities], depth, measure), (size, scale) => size <= Share * scale)];
}
