using System.Collections.Immutable;
using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Eigen;

/// <summary>One natural mode, scaled to a modal mass of 1 kg.</summary>
public sealed class Mode
{
    private readonly Modes modes;
    private readonly int index;

    internal Mode(Modes modes, int index)
    {
        this.modes = modes;
        this.index = index;
    }

    /// <summary>The natural frequency, in rad/s.</summary>
    public double AngularFrequency => modes.AngularFrequencies[index];

    /// <summary>The natural frequency, in Hz.</summary>
    public double FrequencyHz => AngularFrequency / Math.Tau;

    /// <summary>The natural period, in s.</summary>
    public double Period => Math.Tau / AngularFrequency;

    internal Modes Modes => modes;

    internal int Index => index;

    /// <summary>
    /// Gives the shape times the mass times a unit rigid motion about <see cref="StructuralModel.BasePoint"/>. Its
    /// square is the mode's effective mass, in kg or kg m².
    /// </summary>
    /// <exception cref="InputException">The component is not defined.</exception>
    public double ParticipationFactor(Dof component) =>
        modes.Participation[(int)Require.Defined(component, "the component"), index];

    /// <summary>
    /// Gives a quantity at the instant when the mode, swinging freely, is at its full shape, in the quantity's unit.
    /// </summary>
    /// <exception cref="InputException">It names an unknown joint or member.</exception>
    public double Of(Quantity quantity)
    {
        LinearForm form = LinearForms.InWaves(quantity, modes.Model.Assembly);
        double square = AngularFrequency * AngularFrequency;
        double Sum(List<Term> terms) => terms.Sum(term => term.Factor * modes.Shapes[term.Freedom, index]);
        return (Sum(form.OnDisplacement) - square * Sum(form.OnAcceleration))
            * form.Derivative switch
            {
                0 => 1,
                1 => 0,
                _ => -square,
            };
    }

    /// <summary>Gives the values of many quantities in this mode, in their order.</summary>
    /// <inheritdoc cref="Of(Quantity)" path="/exception"/>
    public ImmutableArray<double> Of(IEnumerable<Quantity> quantities) =>
        [.. Require.Copy(quantities, "the list of quantities").Select(Of)];
}
