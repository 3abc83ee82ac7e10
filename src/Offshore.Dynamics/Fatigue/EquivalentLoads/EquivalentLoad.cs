using System.Collections.Immutable;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Fatigue;

/// <summary>
/// Damage-equivalent loads: the one range that does a load's damage in a stated number of cycles,
/// (Σ n Rᵐ / N)^(1/m). It is a range and not an amplitude, and is in the load's own unit.
/// </summary>
public static class EquivalentLoad
{
    private const double ReferenceLogA = 12;

    /// <summary>The equivalent range of a Gaussian load, from its spectrum by Dirlik's formula.</summary>
    /// <exception cref="InputException">The spectrum is missing.</exception>
    public static double Of(ResponseSpectrum load, EquivalentLoadOptions? options = null)
    {
        options ??= new EquivalentLoadOptions();
        if (Require.Given(load, "the spectrum").StandardDeviation == 0)
            return 0;

        // With the deviation scaled to 1 MPa, a cycle on this curve does the damage (R / σ)ᵐ.
        var law = new DamageLaw(SnCurve.FromMegapascals(ReferenceLogA, options.Slope));
        double Moment(int order) => 1e12 * load.Moment(order) / load.Moment(0);
        var moments = new StressMoments(Moment(0), Moment(1), Moment(2), Moment(4));
        double rate = Math.Pow(10, ReferenceLogA) * SpectralDamage.PerSecond(moments, law, DamageFormula.Dirlik);
        return load.StandardDeviation * Math.Pow(rate / options.FrequencyHz, 1 / options.Slope);
    }

    /// <summary>The equivalent range of a history by rainflow, with what does not close as half cycles.</summary>
    /// <exception cref="InputException">The history is missing.</exception>
    public static double Of(TimeHistory load, EquivalentLoadOptions? options = null)
    {
        options ??= new EquivalentLoadOptions();
        double sum = Rainflow
            .Count(Require.Given(load, "the history").Values, RainflowResidue.HalfCycles)
            .Sum(cycle => cycle.Count * Math.Pow(cycle.Range, options.Slope));
        return Math.Pow(sum / (options.FrequencyHz * load.Values.Length * load.TimeStep), 1 / options.Slope);
    }

    /// <summary>
    /// The equivalent ranges in each state of a climate, and over all of it, from the linear response.
    /// </summary>
    /// <param name="modes">The modes of the structure in water, found from a wet model.</param>
    /// <param name="climate">The states, with their winds.</param>
    /// <param name="quantities">The loads, such as the moments at a section.</param>
    /// <param name="spectral">
    /// The method, and the turbine and the wind in its <see cref="SpectralOptions.Loads"/>.
    /// </param>
    /// <param name="options">The slope and the number of cycles.</param>
    /// <param name="run">The options for threads, progress reports and cancellation.</param>
    /// <exception cref="InputException">The modes are dry, or a name is unknown.</exception>
    /// <exception cref="ConvergenceException">The drag did not settle in some state.</exception>
    public static ClimateLoads Solve(
        Modes modes,
        WaveClimate climate,
        IEnumerable<Quantity> quantities,
        SpectralOptions? spectral = null,
        EquivalentLoadOptions? options = null,
        RunOptions? run = null
    )
    {
        spectral ??= new SpectralOptions();
        options ??= new EquivalentLoadOptions();
        run ??= RunOptions.Default;
        Require.Given(modes, "the set of modes");
        ImmutableArray<ClimateState> states = Require.Given(climate, "the climate").States;
        ImmutableArray<Quantity> wanted = Require.Copy(quantities, "the list of quantities");
        double[][] ranges = [.. states.Select(_ => new double[wanted.Length])];
        var warnings = new ImmutableArray<AnalysisWarning>[states.Length];
        var progress = new StepProgress(run.Progress, states.Length);
        Workers.For(states.Length, run, index =>
        {
            ClimateState state = states[index];
            SpectralOptions own = spectral with { Loads = spectral.Loads.In(state) };
            SpectralResponse response = SpectralAnalysis.Solve(modes, state.Sea, own, run.Serial);
            ranges[index] = [.. response.Of(wanted, run.Serial).Select(load => Of(load, options))];
            warnings[index] = response.SharedWarnings;
            progress.Step();
        });
        IEnumerable<AnalysisWarning> found = warnings.SelectMany(some => some).DistinctBy(warning => warning.Code);
        return new ClimateLoads(
            climate,
            wanted,
            options,
            ranges,
            [.. climate.Warnings, .. found, .. WindClimateWarnings.Find(modes, climate, spectral.Loads)]
        );
    }
}

/// <summary>Damage-equivalent loads over a climate.</summary>
public sealed class ClimateLoads
{
    private readonly double[][] ranges;

    internal ClimateLoads(
        WaveClimate climate,
        ImmutableArray<Quantity> quantities,
        EquivalentLoadOptions options,
        double[][] ranges,
        ImmutableArray<AnalysisWarning> warnings
    )
    {
        Climate = climate;
        Quantities = quantities;
        Options = options;
        this.ranges = ranges;
        Warnings = warnings;
    }

    /// <summary>The wave climate that was analysed.</summary>
    public WaveClimate Climate { get; }

    /// <summary>The response quantities that were solved for.</summary>
    public ImmutableArray<Quantity> Quantities { get; }

    /// <summary>The slope and the number of cycles.</summary>
    public EquivalentLoadOptions Options { get; }

    /// <summary>The warnings of the climate and the model, and the first of each kind from the sea states.</summary>
    public ImmutableArray<AnalysisWarning> Warnings { get; }

    /// <summary>A quantity's equivalent range over the whole climate: (Σ p Rᵐ)^(1/m).</summary>
    /// <exception cref="InputException">It is not among <see cref="Quantities"/>.</exception>
    public double Of(Quantity quantity)
    {
        double sum = ByState(quantity)
            .Zip(Climate.States, (range, state) => state.Probability * Math.Pow(range, Options.Slope))
            .Sum();
        return Math.Pow(sum, 1 / Options.Slope);
    }

    /// <summary>A quantity's equivalent range in each of the climate's states, whatever its probability.</summary>
    /// <inheritdoc cref="Of(Quantity)" path="/exception"/>
    public ImmutableArray<double> ByState(Quantity quantity) =>
        Quantities.IndexOf(Require.Given(quantity, "the quantity")) is >= 0 and var index
            ? [.. ranges.Select(state => state[index])]
            : throw new InputException($"the {quantity} is not among the quantities that were solved for");
}
