using System.Collections.Immutable;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;
using static System.FormattableString;

namespace Offshore.Dynamics.Fatigue;

/// <summary>The extremes of the linear response over a whole climate.</summary>
public static class LongTermAnalysis
{
    /// <summary>The long-term distribution of each quantity, in their order.</summary>
    /// <param name="modes">Of a <see cref="WetModel"/>.</param>
    /// <param name="climate">The sea states and their probabilities.</param>
    /// <param name="quantities">What to read.</param>
    /// <param name="options">By modes, with the static correction and all cross terms.</param>
    /// <param name="run">Threads, progress and cancellation.</param>
    /// <exception cref="InputException">The modes are dry, a quantity's place is unknown, or a resonance has no damping.</exception>
    /// <exception cref="ConvergenceException">The drag's iteration did not settle in some sea state.</exception>
    public static ImmutableArray<LongTermResponse> Solve(
        Modes modes, WaveClimate climate, IEnumerable<Quantity> quantities, SpectralOptions? options = null, RunOptions? run = null)
    {
        (WetModel model, run) = (WetModel.Of(modes), run ?? RunOptions.Default);
        var all = new FatigueOptions { LongTermQuantities = Require.Copy(quantities, "the list of quantities") };
        all = all with { Spectral = options ?? all.Spectral };
        var solver = new ClimateSolver(modes, Require.Given(climate, "the wave climate"), new HotSpotTable(model.Frame, []), all, run);
        return LongTermResponse.All(all.LongTermQuantities, climate, solver.Solve([.. Enumerable.Range(0, climate.States.Length)], run), model);
    }
}

/// <summary>How often a quantity crosses each level: Rice's rate for a Gaussian response, averaged over the climate's sea states.</summary>
public sealed class LongTermResponse
{
    private readonly (double Mean, double Deviation, double PerYear)[] states;

    private LongTermResponse(Quantity quantity, (double, double, double)[] states, ImmutableArray<AnalysisWarning> warnings) =>
        (Quantity, this.states, Warnings) = (quantity, states, warnings);

    /// <summary>What it is the distribution of. Levels are in its unit, from the flow alone, without weight or buoyancy.</summary>
    public Quantity Quantity { get; }

    /// <summary>Those of the model, the climate and the sea states, and of linear theory's limits.</summary>
    public ImmutableArray<AnalysisWarning> Warnings { get; }

    internal static AnalysisWarning LinearExtremes { get; } = new(
        "linear-extremes", "long-term extremes are those of a Gaussian response in the climate's own sea states: "
        + "drag, wave crests and storms rarer than those listed all raise them");

    /// <summary>The mean number of up-crossings of a level in a year.</summary>
    /// <exception cref="InputException">The level is not finite.</exception>
    public double CrossingsPerYear(double level)
    {
        Require.Finite(level, "the level");
        return states.Sum(state => state.PerYear > 0 ? state.PerYear * Math.Exp(-Math.Pow((level - state.Mean) / state.Deviation, 2) / 2) : 0);
    }

    /// <summary>The high level that is crossed once in the return period, on average.</summary>
    /// <exception cref="InputException">The period is not from 0.001 to 1e9 years.</exception>
    public double Maximum(double returnPeriodYears) => Extreme(returnPeriodYears, 1);

    /// <summary>The low level that is crossed once in the return period, on average.</summary>
    /// <exception cref="InputException">The period is not from 0.001 to 1e9 years.</exception>
    public double Minimum(double returnPeriodYears) => -Extreme(returnPeriodYears, -1);

    /// <summary>The quantity and its 100-year maximum.</summary>
    public override string ToString() => Invariant($"{Quantity}: {Maximum(100):G4} {Quantity.Unit} once in 100 years");

    internal static ImmutableArray<LongTermResponse> All(
        IReadOnlyList<Quantity> quantities, WaveClimate climate, StateNumbers[] states, WetModel model)
    {
        ImmutableArray<AnalysisWarning> warnings = [.. ClimateWarnings.Gather(model, climate, states, []), LinearExtremes];
        (double, double, double)[] Of(int row) =>
        [
            .. from state in states
               let seconds = FatigueAnalysis.Year * climate.States[state.State].Probability
               where seconds > 0
               select (state.Statistics[3 * row], state.Statistics[3 * row + 1], seconds * state.Statistics[3 * row + 2]),
        ];
        return [.. quantities.Select((quantity, row) => new LongTermResponse(quantity, Of(row), warnings))];
    }

    private double Extreme(double years, int sign)
    {
        Require.Between(years, 1e-3, 1e9, "the return period in years");

        // Held at its peak below each state's mean, the rate only falls with the level, so there is one root.
        double Crossings(double level) => years * states.Sum(state => state.PerYear > 0
            ? state.PerYear * Math.Exp(-Math.Pow(Math.Max(level - sign * state.Mean, 0) / state.Deviation, 2) / 2)
            : 0);
        double steady = states.Where(state => state.PerYear == 0).Select(state => sign * state.Mean).Append(double.NegativeInfinity).Max();
        double low = states.Min(state => sign * state.Mean), high = states.Max(state => sign * state.Mean + 12 * state.Deviation);
        for (int step = 0; step < 100; step++)
        {
            double middle = (low + high) / 2;
            (low, high) = Crossings(middle) > 1 ? (middle, high) : (low, middle);
        }
        return Math.Max(high, steady);
    }
}
