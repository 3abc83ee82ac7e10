using System.Collections.Immutable;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Fatigue;

/// <summary>A structure's linear response over a whole climate, for the quantities that it was given.</summary>
public sealed class LongTermResponse
{
    private readonly QuantityList quantities;

    internal LongTermResponse(
        IEnumerable<Quantity> quantities,
        WaveClimate climate,
        StateNumbers[] states,
        WetModel model
    )
    {
        this.quantities = new QuantityList(quantities);
        Warnings = [.. ClimateWarnings.Gather(model, climate, states, []), LinearExtremes, .. RareStorms.Warn(climate)];
        (double, double, double)[] ByState(int row) =>
            [
                .. from state in states
                let seconds = FatigueAnalysis.Year * climate.States[state.State].Probability
                where seconds > 0
                select (
                    state.Statistics[3 * row],
                    state.Statistics[3 * row + 1],
                    seconds * state.Statistics[3 * row + 2]
                ),
            ];
        Distributions = [.. Quantities.Select((quantity, row) => new LongTermDistribution(quantity, ByState(row)))];
    }

    /// <summary>The response quantities that were solved for.</summary>
    public ImmutableArray<Quantity> Quantities => quantities.All;

    /// <summary>The long-term distributions, one for each of <see cref="Quantities"/>.</summary>
    public ImmutableArray<LongTermDistribution> Distributions { get; }

    /// <summary>The warnings of the model, the climate and the sea states, and of linear theory's limits.</summary>
    public ImmutableArray<AnalysisWarning> Warnings { get; }

    internal static AnalysisWarning LinearExtremes { get; } =
        new(
            "linear-extremes",
            "long-term extremes are those of a Gaussian response in the climate's own sea states: "
                + "drag, wave crests and storms rarer than those listed all raise them"
        );

    /// <summary>Gives the long-term distribution of a quantity.</summary>
    /// <exception cref="InputException">It is not among <see cref="Quantities"/>.</exception>
    public LongTermDistribution Of(Quantity quantity) => Distributions[quantities.IndexOf(quantity)];

    /// <summary>Gives the long-term distributions of several quantities, in the order given.</summary>
    /// <inheritdoc cref="Of(Quantity)" path="/exception"/>
    public ImmutableArray<LongTermDistribution> Of(IEnumerable<Quantity> quantities) =>
        [.. Require.Copy(quantities, "the list of quantities").Select(Of)];
}
