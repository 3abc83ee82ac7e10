using System.Collections.Immutable;

namespace Offshore.Dynamics.FiniteElements;

/// <summary>A structure at rest under steady loads.</summary>
public sealed class StaticResponse
{
    internal StaticResponse(StructuralModel model, StaticLoads loads, Equilibrium state)
    {
        Model = model;
        Loads = loads;
        State = state;
        Warnings =
            model.Structure.PlaneFrame && AppliedLoads.Reached(model.Frame, loads).Any(part => part.LeavePlane)
                ? model.Warnings.Add(
                    new(
                        "out-of-plane",
                        "a plane frame is held at every node along y and about x and z: such loads stress nothing"
                    )
                )
                : model.Warnings;
        Piles =
        [
            .. (model.Springs?.Piles ?? []).Select(pile =>
                new PileReader(model.Assembly, pile, forms =>
                    [.. forms.Select(form => new[] { state.Evaluate(form) })]
                ).Read(linear: null, degrees: null)
            ),
        ];
        Warnings = Warnings.AddRange(PileWarnings.OfLoads(Piles, model.Springs));
    }

    /// <summary>The structural model that was solved.</summary>
    public StructuralModel Model { get; }

    /// <summary>The static loads that the structure carries.</summary>
    public StaticLoads Loads { get; }

    /// <summary>The warnings of the model and the loads.</summary>
    public ImmutableArray<AnalysisWarning> Warnings { get; }

    /// <summary>The results for each pile on the soil's own curves, in the structure's order.</summary>
    public ImmutableArray<PileResponse> Piles { get; }

    /// <summary>Whether the weight acts, by the loads themselves or by a load case that they name.</summary>
    internal bool IncludesWeight => AppliedLoads.Reached(Model.Frame, Loads).Any(part => part.Weight);

    internal Equilibrium State { get; }

    /// <summary>A quantity's value, in its <see cref="Quantity.Unit"/>.</summary>
    /// <exception cref="InputException">It names an unknown joint or member, or it overflows.</exception>
    public double Of(Quantity quantity) =>
        State.Evaluate(LinearForms.InWaves(quantity, Model.Assembly)) is var value && double.IsFinite(value)
            ? value
            : throw new InputException($"the {quantity} overflows: check the loads' units");

    /// <summary>Gives the values of several quantities, in the order given.</summary>
    /// <inheritdoc cref="Of(Quantity)" path="/exception"/>
    public ImmutableArray<double> Of(IEnumerable<Quantity> quantities) =>
        [.. Require.Copy(quantities, "the list of quantities").Select(Of)];
}
