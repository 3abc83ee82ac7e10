using System.Collections.Immutable;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>
/// The force on the members and the resolution of a record, for every solver that works in time. The defaults are
/// converged.
/// </summary>
/// <remarks>A value out of its range throws <see cref="InputException"/>.</remarks>
public sealed record TimeDomainOptions
{
    /// <summary>The way in which the members' motion enters the drag. The default is by relative velocity.</summary>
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
    /// The value that both the Keulegan-Carpenter number and the reduced velocity must reach for
    /// <see cref="ForceModel.ByFlowRegime"/> to choose relative velocity. The default is 10.
    /// </summary>
    public double RegimeThreshold
    {
        get;
        init => field = Require.NotNegative(value, "the flow regime's threshold");
    } = 10;

    /// <summary>
    /// The coefficients Cd and Cm of the members' own motion, for independent flow fields. By default they come from
    /// the load model, as the waves' do.
    /// </summary>
    public MorisonCoefficients? MotionCoefficients { get; init; }

    /// <summary>Whether loads end at still water, as by default, or follow the surface.</summary>
    public Stretching Stretching
    {
        get;
        init => field = Require.Defined(value, "the stretching");
    }

    /// <summary>
    /// The loads that act besides the sea: forces on joints, wind, a turbine and ground motion. None by default.
    /// </summary>
    public ExternalLoads Loads
    {
        get;
        init => field = Require.Given(value, "the set of external loads");
    } = ExternalLoads.None;

    /// <summary>The order of the waves: 1 for linear waves, as by default, or 2 to add their bound waves.</summary>
    public int WaveOrder
    {
        get;
        init => field = Require.Between(value, 1, 2, "the wave order");
    } = 1;

    /// <summary>
    /// The frequency in rad/s above which waves force no bound waves, are not extrapolated above still water, and add
    /// nothing to the velocity's gradient. By default it is √(2g / Hs). Without stretching, a sea that itself ends
    /// below twice that frequency has bound waves from all of its waves, as in HydroDyn.
    /// </summary>
    public double? CutOffAngularFrequency
    {
        get;
        init => field = Require.Positive(value, "the cut-off frequency");
    }

    /// <summary>The kinds of bound wave that second-order waves include. The default is both kinds.</summary>
    public SecondOrderTerms SecondOrderTerms
    {
        get;
        init => field = Require.Defined(value, "the second-order terms");
    }

    /// <summary>
    /// The sum frequencies that are kept. By default they run to the end of the sea's band, and at least to four times
    /// its peak frequency and to twice the frequency below which 95 % of its variance lies.
    /// </summary>
    public FrequencyRange? SumRange { get; init; }

    /// <summary>The difference frequencies that are kept; by default all but zero.</summary>
    public FrequencyRange? DifferenceRange { get; init; }

    /// <summary>The terms of the inertia load; by default the water's acceleration at a fixed point alone.</summary>
    public InertiaTerms InertiaTerms
    {
        get;
        init => field = Require.Defined(value, "the inertia terms");
    }

    /// <summary>Whether the rising surface slams the members that it meets. It needs stretching.</summary>
    public bool Slamming { get; init; }

    /// <summary>Whether the members' buoyancy changes as the surface passes them. It needs stretching.</summary>
    public bool VaryingBuoyancy { get; init; }

    /// <summary>Whether the load model's tangential drag and end effects act, as they do by default.</summary>
    public bool AxialLoads { get; init; } = true;

    /// <summary>
    /// The longest time between samples, s. By default it resolves the drag's harmonics and the first resonance.
    /// </summary>
    public double? TimeStep
    {
        get;
        init => field = Require.Positive(value, "the time step");
    }

    /// <summary>
    /// Scales the number of load points, directions and samples, and a record's default duration, from 0.25 to 16.
    /// </summary>
    public double Refinement
    {
        get;
        init => field = Require.Between(value, 0.25, 16, "the refinement");
    } = 1;

    /// <summary>Whether the modes left out still respond statically.</summary>
    public bool StaticCorrection { get; init; } = true;

    /// <summary>
    /// The multiple of the linearised drag's damping that the periodic iteration adds to both sides, from 0 to 100. It
    /// changes how fast the iteration converges, not the answer. By default it is chosen, and raised for a record that
    /// does not converge.
    /// </summary>
    public double? ArtificialDamping
    {
        get;
        init => field = value is { } given ? Require.Between(given, 0, 100, "the artificial damping") : null;
    }

    /// <summary>Whether the periodic iteration extrapolates from its last iterates (Anderson's method).</summary>
    public bool Accelerate { get; init; } = true;

    /// <summary>
    /// The periodic iteration stops when the members' velocity changes by less than this share of its root mean square.
    /// The drag is summed in single precision, so a share under 5e-7 acts as that.
    /// </summary>
    public double Tolerance
    {
        get;
        init => field = Require.Between(value, 1e-10, 0.5, "the tolerance");
    } = 2e-3;

    /// <summary>
    /// The tolerance on the largest change. The iteration also continues until the largest change at any time is less
    /// than this share of the largest velocity.
    /// </summary>
    public double PeakTolerance
    {
        get;
        init => field = Require.Between(value, 1e-10, 0.5, "the peak tolerance");
    } = 5e-3;

    /// <summary>The number of iterations after which the periodic solution gives up, from 1 to 10,000.</summary>
    public int MaxIterations
    {
        get;
        init => field = Require.Between(value, 1, 10_000, "the number of iterations");
    } = 60;
}

/// <summary>The way in which a member's motion u enters the drag from the water's velocity v.</summary>
public enum ForceModel
{
    /// <summary>
    /// The drag varies as |v - u'| (v - u'). It suits members whose KC and reduced velocity are both above 10 to 15.
    /// </summary>
    RelativeVelocity,

    /// <summary>The drag varies as |v| v - |u'| u', each with its own coefficients. It damps less.</summary>
    IndependentFlowFields,

    /// <summary>
    /// Relative velocity or independent flow fields is chosen for each member, from its flow in the linear solution.
    /// </summary>
    ByFlowRegime,
}

/// <summary>The way in which random waves load a member near the surface.</summary>
public enum Stretching
{
    /// <summary>The members are loaded up to still water, at all times.</summary>
    None,

    /// <summary>
    /// The members are loaded up to the moving surface, with the profile of the waves and the current stretched from
    /// the sea bed to it.
    /// </summary>
    Wheeler,

    /// <summary>
    /// The members are loaded up to the moving surface, with the waves' motion above still water the same as at still
    /// water.
    /// </summary>
    Vertical,

    /// <summary>
    /// The members are loaded up to the moving surface, with the linear waves' motion continued above still water along
    /// its slope there, and the bound waves' held constant. With second-order waves this is the consistent model. Waves
    /// above the cut-off frequency ride on the longer ones, and are stretched as by Wheeler.
    /// </summary>
    Extrapolation,
}

/// <summary>The kinds of bound wave that a second-order sea includes.</summary>
public enum SecondOrderTerms
{
    /// <summary>Both the sum-frequency and the difference-frequency waves are included.</summary>
    SumAndDifference,

    /// <summary>Only the bound waves at the sum of two frequencies, which sharpen the crests.</summary>
    Sum,

    /// <summary>
    /// Only the bound waves at the difference of two frequencies, which lower the level under a group of high waves.
    /// </summary>
    Difference,
}

/// <summary>The terms of the inertia load on a slender member.</summary>
public enum InertiaTerms
{
    /// <summary>The water's acceleration at a fixed point, as is usual in Morison's equation.</summary>
    Local,

    /// <summary>The acceleration of the water itself, with the convective terms.</summary>
    Convective,

    /// <summary>The convective terms, Rainey's axial divergence, and his force where a leg meets the surface.</summary>
    Rainey,
}
