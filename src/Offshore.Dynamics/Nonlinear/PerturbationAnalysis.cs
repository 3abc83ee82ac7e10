using System.Collections.Immutable;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>
/// Hartnett's response spectrum with the drag's higher harmonics, for any frame, heading, spreading and current. It samples nothing,
/// but it overstates a resonant response, and its cost grows as the square of the number of load points.
/// </summary>
public static class PerturbationAnalysis
{
    private const int MostQuantities = 200;

    /// <summary>Solves one sea state for up to 200 quantities.</summary>
    /// <param name="modes">Of a wet model, reaching well past three times the sea's frequencies.</param>
    /// <param name="sea">The waves and the current.</param>
    /// <param name="quantities">What to find.</param>
    /// <param name="options">The orders.</param>
    /// <param name="run">Threads, progress and cancellation.</param>
    /// <exception cref="InputException">The modes are dry, a quantity names an unknown place, or a loaded mode has no damping.</exception>
    public static PerturbationResponse Solve(
        Modes modes, SeaState sea, IEnumerable<Quantity> quantities, PerturbationOptions? options = null, RunOptions? run = null)
    {
        (options, run) = (options ?? new PerturbationOptions(), run ?? RunOptions.Default);
        ImmutableArray<Quantity> wanted = Require.Copy(quantities, "the list of quantities");
        Require.Between(wanted.Length, 1, MostQuantities, "the number of quantities");

        var onWater = new SpectralOptions { IterateDrag = false, Refinement = options.Refinement };
        SpectralResponse linear = SpectralAnalysis.Solve(modes, sea, onWater, run with { Progress = null });
        ImmutableArray<PerturbationSpectra> spectra = sea.IsCalm
            ? [.. linear.Of(wanted).Select(still => new PerturbationSpectra(still, [.. still.Density], [.. still.Density]))]
            : new Perturbation(linear, wanted, options, run).Solve();
        var caution = new AnalysisWarning(
            "approximate-method", "the perturbation method takes the drag's damping as independent of its load, and so overstates a resonant response");
        return new PerturbationResponse(wanted, spectra, [.. linear.Warnings.Where(warning => warning.Code != caution.Code), caution]);
    }
}
