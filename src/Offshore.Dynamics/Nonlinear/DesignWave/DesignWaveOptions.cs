using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Spectral;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>The options of a design wave analysis. The defaults are converged.</summary>
/// <remarks>Setting a value that is missing or out of its range throws <see cref="InputException"/>.</remarks>
public sealed record DesignWaveOptions
{
    /// <summary>
    /// The options for integrating the wave's load. By default it is taken up to the moving surface, in phase steps of
    /// 2° or less.
    /// </summary>
    public MorisonOptions Loads
    {
        get;
        init => field = Require.Given(value, "the set of load options");
    } = new();

    /// <summary>
    /// Whether weight and still-water buoyancy act too. Buoyancy is spread along each member, so an axial force is the
    /// effective one, without the hydrostatic pressure on the tube's ends.
    /// </summary>
    public bool Weight { get; init; }

    /// <summary>
    /// Wind, a turbine and forces whose means act steadily beside the wave. Their gusts and their damping do not, so
    /// give the wind the speed of the design gust.
    /// </summary>
    public ExternalLoads SteadyLoads
    {
        get;
        init => field = Require.Given(value, "the set of steady loads");
    } = ExternalLoads.None;

    /// <summary>The relative change of the motion at which a dynamic solve stops.</summary>
    public double Tolerance
    {
        get;
        init => field = Require.Between(value, 1e-12, 1e-2, "the tolerance");
    } = 1e-6;

    /// <summary>The steady loads that act beside the wave.</summary>
    internal StaticLoads SteadyOn(StructuralModel model) =>
        SteadyLoads.MeanLoads(model, new StaticLoads { Weight = Weight });
}
