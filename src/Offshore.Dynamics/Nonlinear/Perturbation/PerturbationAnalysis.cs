using System.Collections.Immutable;
using System.Numerics;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>
/// Hartnett's response spectrum with the drag's higher harmonics, for any frame, heading, spreading and current. It
/// samples nothing, but it overstates a resonant response, and its cost grows as the square of the number of load
/// points.
/// </summary>
public static class PerturbationAnalysis
{
    private const int MostQuantities = 200;

    /// <summary>Solves one sea state for up to 200 quantities.</summary>
    /// <param name="modes">
    /// The modes of a wet model. They should reach well past three times the sea's frequencies.
    /// </param>
    /// <param name="sea">The waves and the current.</param>
    /// <param name="quantities">The response quantities whose spectra are wanted.</param>
    /// <param name="options">The options that set the orders of the expansion.</param>
    /// <param name="run">The options for threads, progress reports and cancellation.</param>
    /// <exception cref="InputException">
    /// The modes are dry, a quantity names an unknown place, or a loaded mode has no damping.
    /// </exception>
    public static PerturbationResponse Solve(
        Modes modes,
        SeaState sea,
        IEnumerable<Quantity> quantities,
        PerturbationOptions? options = null,
        RunOptions? run = null
    )
    {
        options = options ?? new PerturbationOptions();
        run = run ?? RunOptions.Default;
        var wanted = new QuantityList(quantities);
        Require.Between(wanted.All.Length, 1, MostQuantities, "the number of quantities");

        var onWater = new SpectralOptions { IterateDrag = false, Refinement = options.Refinement };
        SpectralResponse linear = SpectralAnalysis.Solve(modes, sea, onWater, run.Quiet);
        ImmutableArray<PerturbationSpectra> spectra = sea.IsCalm
            ? [.. linear.Of(wanted.All).Select(still => new PerturbationSpectra(still))]
            : new Perturbation(linear, wanted.All, options, run).Solve();
        var caution = new AnalysisWarning(
            "approximate-method",
            "the perturbation method takes the drag's damping as independent of its load, and so overstates a resonant response"
        );
        IEnumerable<AnalysisWarning> inherited = linear.SharedWarnings.Where(warning => warning.Code != caution.Code);
        return new PerturbationResponse(
            linear.Modes,
            sea,
            options,
            wanted,
            spectra,
            [.. inherited, caution, .. PastTheOrder(spectra, sea, options.HermiteOrder).Take(1)]
        );
    }

    /// <summary>
    /// The spectra of up to 200 loads on the structure held still. With no motion, they are exact but for the Hermite
    /// order.
    /// </summary>
    /// <param name="model">The structure in its water.</param>
    /// <param name="sea">The waves and the current.</param>
    /// <param name="loads">The wave loads whose spectra are wanted.</param>
    /// <param name="options">The Hermite order and the refinement.</param>
    /// <param name="run">The options for threads, progress reports and cancellation.</param>
    /// <exception cref="InputException">A load names an unknown member.</exception>
    public static PerturbationLoads SolveLoads(
        WetModel model,
        SeaState sea,
        IEnumerable<WaveLoad> loads,
        PerturbationOptions? options = null,
        RunOptions? run = null
    )
    {
        options = options ?? new PerturbationOptions();
        run = run ?? RunOptions.Default;
        ImmutableArray<WaveLoad> wanted = Require.Copy(loads, "the list of loads");
        Require.Between(wanted.Length, 1, MostQuantities, "the number of loads");
        LoadSpectra linear = LoadSpectrumAnalysis.Solve(
            model,
            sea,
            new() { Refinement = options.Refinement },
            run.Quiet
        );
        if (sea.IsCalm)
            return new PerturbationLoads(
                wanted,
                [.. linear.Of(wanted).Select(still => new PerturbationSpectra(still))],
                linear.Warnings
            );

        LoadPoints points = linear.Loads.Points;
        var lags = new LagGrid(sea, options.HermiteOrder, options.Refinement);
        WaveDirection[] directions = SampledSea.DirectionsFor(sea, points, [], options.Refinement);
        var velocities = new VelocityCorrelation(points, directions, lags);
        var force = DragExpansion.OfForce(linear.Loads, velocities.Axes, options.HermiteOrder);
        MatrixView weights = MatrixView.Create(2 * points.Count, wanted.Length);
        linear.Rows(wanted).TransposeTo(weights);
        var harmonics = new DragConvolution(velocities, weights, () => new HarmonicCovariance(force), run);

        SampledSea waves = HarmonicGrid.Sample(sea, points, directions, lags, [], options.Refinement);
        Complex[][] matrices = [.. waves.Grid.Frequencies.Select(harmonics.At)];
        IEnumerable<PerturbationSpectra> spectra = new LoadSpectra(
            sea,
            linear.Options,
            linear.Loads,
            waves,
            run.MaxThreads
        )
            .Of(wanted, run)
            .Select(
                (spectrum, i) =>
                    new PerturbationSpectra(
                        spectrum,
                        [.. matrices.Select(matrix => Math.Max(matrix[i * wanted.Length + i].Real, 0))]
                    )
            );
        return new PerturbationLoads(wanted, [.. spectra], linear.Warnings);
    }

    // Term n of the drag lies around n times the waves' frequency, so a resonance above the last is fed by those left
    // out.
    private static IEnumerable<AnalysisWarning> PastTheOrder(
        ImmutableArray<PerturbationSpectra> spectra,
        SeaState sea,
        int order
    )
    {
        foreach (PerturbationSpectra spectrum in spectra.Where(_ => !sea.IsCalm))
        {
            ResponseSpectrum total = spectrum.Total;
            double reach = order * Math.Tau / sea.PeakPeriod;
            double beyond = Enumerable
                .Range(0, total.Density.Length)
                .Where(i => total.AngularFrequencies[i] > reach)
                .Sum(i => total.Weights[i] * (total.Density[i] - spectrum.Linear.Density[i]));
            if (beyond > 0.02 * total.Moment(0))
            {
                yield return new(
                    "too-few-harmonics",
                    $"the {total.Name} is driven by harmonics of the drag past the Hermite order, "
                        + "and may be understated: use the nonlinear analysis"
                );
            }
        }
    }
}
