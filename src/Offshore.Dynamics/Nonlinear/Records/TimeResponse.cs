using System.Collections.Immutable;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>A structure's response to one record of a sea.</summary>
public sealed class TimeResponse
{
    private readonly QuantityList quantities;

    internal TimeResponse(
        SeaRealisation waves,
        RecordModel model,
        QuantityList quantities,
        MatrixView histories,
        TimeHistory elevation,
        int iterations,
        IEnumerable<AnalysisWarning> warnings
    )
    {
        Waves = waves;
        this.quantities = quantities;
        Elevation = elevation;
        Iterations = iterations;
        Modes = model.Linear.Response.Modes;
        TimeDomain = model.Linear.Options;
        model.Forcing?.AddGround(quantities.All, histories, elevation.TimeStep);
        Histories =
        [
            .. quantities.All.Select(
                (quantity, row) =>
                    new TimeHistory(quantity.ToString(), quantity.Unit, elevation.TimeStep, histories.Row(row))
            ),
        ];
        Warnings = [.. warnings.Concat(ResponseWarnings.Find(model, quantities, Histories)).Distinct()];
    }

    /// <summary>The wave record that was analysed.</summary>
    public SeaRealisation Waves { get; }

    /// <summary>The response quantities that were solved for.</summary>
    public ImmutableArray<Quantity> Quantities => quantities.All;

    /// <summary>
    /// The time histories, one for each of <see cref="Quantities"/>, from the flow and any other loads, without weight
    /// or buoyancy.
    /// </summary>
    public ImmutableArray<TimeHistory> Histories { get; }

    /// <summary>The surface at the origin, m, at the same times.</summary>
    public TimeHistory Elevation { get; }

    /// <summary>The number of iterations of the periodic solution, or the most that any time step took.</summary>
    public int Iterations { get; }

    /// <summary>The warnings of the model, the modes, the sea and this analysis.</summary>
    public ImmutableArray<AnalysisWarning> Warnings { get; }

    internal Modes Modes { get; }

    internal TimeDomainOptions TimeDomain { get; }

    /// <summary>Null for a periodic record.</summary>
    internal TransientOptions? Transient { get; init; }

    /// <summary>Gives the time history of a quantity.</summary>
    /// <exception cref="InputException">It is not among <see cref="Quantities"/>.</exception>
    public TimeHistory Of(Quantity quantity) => Histories[quantities.IndexOf(quantity)];

    /// <summary>Gives the time histories of several quantities, in the order given.</summary>
    /// <inheritdoc cref="Of(Quantity)" path="/exception"/>
    public ImmutableArray<TimeHistory> Of(IEnumerable<Quantity> quantities) =>
        [.. Require.Copy(quantities, "the list of quantities").Select(Of)];
}
