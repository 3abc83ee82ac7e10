using System.Collections.Immutable;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Spectral;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>
/// The force on the members and the resolution of a record, for every solver that works in time. The defaults are converged.
/// </summary>
/// <remarks>A value out of its range throws <see cref="InputException"/>.</remarks>
public sealed record TimeDomainOptions
{
    /// <summary>How the members' motion enters the drag; by relative velocity unless set.</summary>
    public ForceModel ForceModel
    {
        get;
        init => field = Require.Defined(value, "the force model");
    }

    /// <summary>Exceptions to <see cref="ForceModel"/>, by member name.</summary>
    public IReadOnlyDictionary<string, ForceModel> ForceModelByMember
    {
        get;
        init =>
            field = new ValueMap<ForceModel>(
                Require
                    .Given(value, "the list of force models by member")
                    .ToImmutableSortedDictionary(
                        entry => Require.Name(entry.Key, "a member's name"),
                        entry => Require.Defined(entry.Value, $"the force model of member '{entry.Key}'"),
                        StringComparer.Ordinal
                    )
            );
    } = ValueMap<ForceModel>.Empty;

    /// <summary>
    /// For <see cref="ForceModel.ByFlowRegime"/>: what both KC and the reduced velocity must reach for relative velocity.
    /// </summary>
    public double RegimeThreshold
    {
        get;
        init => field = Require.NotNegative(value, "the flow regime's threshold");
    } = 10;

    /// <summary>
    /// With independent flow fields, Cd and Cm of the members' own motion. By default they come from the load model, as the waves' do.
    /// </summary>
    public MorisonCoefficients? MotionCoefficients { get; init; }

    /// <summary>Whether loads end at still water, as by default, or follow the surface.</summary>
    public Stretching Stretching
    {
        get;
        init => field = Require.Defined(value, "the stretching");
    }

    /// <summary>What acts beside the sea: forces on joints, wind, a turbine and ground motion. None by default.</summary>
    public ExternalLoads Loads
    {
        get;
        init => field = Require.Given(value, "the set of external loads");
    } = ExternalLoads.None;

    /// <summary>The longest time between samples, s. By default it resolves the drag's harmonics and the first resonance.</summary>
    public double? TimeStep
    {
        get;
        init => field = Require.Positive(value, "the time step");
    }

    /// <summary>Scales the number of load points, directions and samples, and a record's default duration, from 0.25 to 16.</summary>
    public double Refinement
    {
        get;
        init => field = Require.Between(value, 0.25, 16, "the refinement");
    } = 1;

    /// <summary>Whether the modes left out still respond statically.</summary>
    public bool StaticCorrection { get; init; } = true;

    /// <summary>
    /// The multiple of the linearised drag's damping that the periodic iteration adds to both sides, from 0 to 100. It changes how fast
    /// the iteration converges, not the answer. By default it is chosen, and raised for a record that does not converge.
    /// </summary>
    public double? ArtificialDamping
    {
        get;
        init => field = value is { } given ? Require.Between(given, 0, 100, "the artificial damping") : null;
    }

    /// <summary>Whether the periodic iteration extrapolates from its last rounds (Anderson's method).</summary>
    public bool Accelerate { get; init; } = true;

    /// <summary>The periodic iteration stops when the members' velocity changes by less than this share of its root mean square.</summary>
    public double Tolerance
    {
        get;
        init => field = Require.Between(value, 1e-10, 0.5, "the tolerance");
    } = 2e-3;

    /// <summary>It also waits until the largest change at any time is less than this share of the largest velocity.</summary>
    public double PeakTolerance
    {
        get;
        init => field = Require.Between(value, 1e-10, 0.5, "the peak tolerance");
    } = 5e-3;

    /// <summary>The rounds after which the periodic iteration gives up, from 1 to 10,000.</summary>
    public int MaxIterations
    {
        get;
        init => field = Require.Between(value, 1, 10_000, "the number of iterations");
    } = 60;
}

/// <summary>How a member's motion u enters the drag from the water's velocity v.</summary>
public enum ForceModel
{
    /// <summary>As |v - u'| (v - u'). It suits members whose KC and reduced velocity are both above 10 to 15.</summary>
    RelativeVelocity,

    /// <summary>As |v| v - |u'| u', each with its own coefficients. It damps less.</summary>
    IndependentFlowFields,

    /// <summary>One or the other for each member, from its flow in the linear solution.</summary>
    ByFlowRegime,
}

/// <summary>How linear waves load a member near the surface.</summary>
public enum Stretching
{
    /// <summary>Up to still water, at all times.</summary>
    None,

    /// <summary>Up to the moving surface, with the profile of the waves and the current stretched from the sea bed to it.</summary>
    Wheeler,
}
