using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Spectral;
using static System.FormattableString;

namespace Offshore.Dynamics.Fatigue;

/// <summary>The options that set how welds are assessed and how their fatigue damage is found.</summary>
/// <remarks>Setting a value that is missing or out of its range throws <see cref="InputException"/>.</remarks>
public sealed record FatigueOptions
{
    /// <summary>The method that finds the stress cycles. The default is the spectral method.</summary>
    public FatigueMethod Method
    {
        get;
        init => field = Require.Defined(value, "the fatigue method");
    }

    /// <summary>
    /// The estimate of the rainflow ranges; the blend by default. The simulated methods start from it too.
    /// </summary>
    public DamageFormula Formula
    {
        get;
        init => field = Require.Defined(value, "the damage formula");
    } = DamageFormula.Blend;

    /// <summary>The design fatigue factor, by which every life is divided, from 1 to 100. The default is 1.</summary>
    public double DesignFatigueFactor
    {
        get;
        init => field = CheckFactor(value);
    } = 1;

    /// <summary>
    /// The edition of DNV's default curves: T for braces, D for chords and girth welds. April 2016 by default.
    /// </summary>
    public DnvEdition Edition
    {
        get;
        init => field = Require.Defined(value, "the edition");
    }

    /// <summary>
    /// The environment of the welds below the splash zone, or of all welds if no splash zone is given. The default is
    /// sea water with cathodic protection.
    /// </summary>
    public CorrosionEnvironment Environment
    {
        get;
        init => field = Require.Defined(value, "the environment");
    }

    /// <summary>
    /// The splash zone, in which welds corrode freely. Welds above it are in air. There is none by default.
    /// </summary>
    public SplashZone? SplashZone { get; init; }

    /// <summary>The curve of every brace's weld at any height, in place of the default.</summary>
    public SnCurve? BraceCurve { get; init; }

    /// <summary>The curve of every chord and girth weld at any height, in place of the default.</summary>
    public SnCurve? GirthWeldCurve { get; init; }

    /// <summary>The standard of the braces' default curve, in each weld's own environment; DNV's by default.</summary>
    public JointStandard JointStandard
    {
        get;
        init => field = Require.Defined(value, "the standard of the joints' curve");
    }

    /// <summary>Whether welds are made from one side, so that their roots are assessed too; not by default.</summary>
    public bool SingleSided { get; init; }

    /// <summary>The curve of every root, in place of class F3.</summary>
    public SnCurve? RootCurve { get; init; }

    /// <summary>
    /// The loss of wall from the outside of every weld that corrodes freely, m, from 0 to 0.05. It raises the stresses
    /// and the factors, and leaves the model's stiffness as it is.
    /// </summary>
    public double CorrosionAllowance
    {
        get;
        init => field = Require.Between(value, 0, 0.05, "the corrosion allowance (m)");
    }

    /// <summary>
    /// The way in which the loads of a joint's braces are combined. The default is by influence functions.
    /// </summary>
    public LoadPath LoadPath
    {
        get;
        init => field = Require.Defined(value, "the load path");
    } = LoadPath.Influence;

    /// <summary>The place along a brace at which its forces are taken. The default is its end in the model.</summary>
    public BraceStressPlace BraceStressAt
    {
        get;
        init => field = Require.Defined(value, "the place of the braces' stress");
    }

    /// <summary>The least stress concentration factor of a brace's weld, from 1 to 10; 1.5 by default.</summary>
    public double LeastFactor
    {
        get;
        init => field = Require.Between(value, 1, 10, "the least stress concentration factor");
    } = 1.5;

    /// <summary>
    /// Whether each member and pile is searched for a butt weld's worst place along it, as by default.
    /// </summary>
    public bool AlongMembers { get; init; } = true;

    /// <summary>The joints to assess, with the nearer halves of their members; all of them if it is empty.</summary>
    public IReadOnlyList<string> Joints
    {
        get;
        init => field = Require.List(value, "the list of joints to assess");
    } = ValueList<string>.Empty;

    /// <summary>
    /// Efthymiou's chord-end fixity parameter C, from 0.5 for a chord with fixed ends to 1 for pinned ones; 0.7 by
    /// default.
    /// </summary>
    public double ChordFixity
    {
        get;
        init => field = Require.Between(value, 0.5, 1, "the chord's end fixity");
    } = 0.7;

    /// <summary>
    /// The misalignment at girth welds, beyond what the curve allows for, as a fraction of the wall; 0.1 by default.
    /// </summary>
    public double Misalignment
    {
        get;
        init => field = Require.Between(value, 0, 1, "the misalignment, as a fraction of the wall,");
    } = 0.1;

    /// <summary>
    /// The settings for single welds that replace those found automatically; at most one for each member's end.
    /// </summary>
    public IReadOnlyList<ConnectionOverride> Overrides
    {
        get;
        init => field = Require.List(value, "the list of overrides");
    } = ValueList<ConnectionOverride>.Empty;

    /// <summary>Quantities whose long-term distribution is found in the same pass, by linear theory.</summary>
    public IReadOnlyList<Quantity> LongTermQuantities
    {
        get;
        init => field = Require.List(value, "the list of long-term quantities");
    } = ValueList<Quantity>.Empty;

    /// <summary>
    /// The options with which each sea state is solved: by modes, with the static correction and every cross term. By
    /// default the drag's iteration stops at a change of 2 %, which leaves far less than that in the stress.
    /// </summary>
    public SpectralOptions Spectral
    {
        get;
        init => field = Require.Given(value, "the spectral options");
    } = new() { Tolerance = 0.02 };

    /// <summary>
    /// The number of records that the simulated methods use over the whole climate, from 2 to 100,000. The default is
    /// 100.
    /// </summary>
    public int Records
    {
        get;
        init => field = Require.Between(value, 2, 100_000, "the number of records");
    } = 100;

    /// <summary>The random seed of the simulated methods; 1 by default. The same seed gives the same numbers.</summary>
    public long Seed { get; init; } = 1;

    /// <summary>
    /// The duration of each record in the simulated methods. The default is the shortest that resolves the spectrum and
    /// the resonances.
    /// </summary>
    public TimeSpan? RecordDuration
    {
        get;
        init => field = new SimulationOptions { RecordDuration = value }.RecordDuration;
    }

    /// <summary>
    /// The stretching of the wave kinematics, for the nonlinear method only. With
    /// <see cref="WettedExtent.MovingSurface"/> the flow is always stretched, and <see cref="Stretching.None"/> stands
    /// for Wheeler's way, or at second order for extrapolation. With <see cref="WettedExtent.StillWater"/> this
    /// stretches it all the same, but leaves the buoyancy as it is at rest.
    /// </summary>
    public Stretching Stretching
    {
        get;
        init => field = Require.Defined(value, "the stretching");
    }

    /// <summary>
    /// The order of the waves, for the nonlinear method only: 1 (the default) for linear waves, or 2 to add their
    /// second-order bound waves.
    /// </summary>
    public int WaveOrder
    {
        get;
        init => field = Require.Between(value, 1, 2, "the wave order");
    } = 1;

    /// <summary>The terms that the inertia load includes, for the nonlinear method only.</summary>
    public InertiaTerms InertiaTerms
    {
        get;
        init => field = Require.Defined(value, "the inertia terms");
    }

    /// <summary>Whether the rising surface slams the members that it meets; not by default.</summary>
    public bool Slamming { get; init; }

    /// <summary>The stretching of the simulated records.</summary>
    internal Stretching SimulatedStretching =>
        Method != FatigueMethod.Nonlinear || WettedExtent == WettedExtent.StillWater || Stretching != Stretching.None
            ? Stretching
        : WaveOrder == 2 ? Stretching.Extrapolation
        : Stretching.Wheeler;

    /// <summary>
    /// Whether loads follow the moving surface, as by default, or end at still water. Under the moving surface a member
    /// takes Morison's load and its buoyancy for as long as it is wet. The nonlinear method simulates that, and the
    /// others use a load that does about the same damage or more.
    /// </summary>
    public WettedExtent WettedExtent
    {
        get;
        init => field = Require.Defined(value, "the wetted extent");
    }

    /// <summary>
    /// Whether sea states that are alike share their unit waves, as by default, or each is solved alone.
    /// </summary>
    public ClimateSolution ClimateSolution
    {
        get;
        init => field = Require.Defined(value, "the climate's solution");
    }

    internal int RecordCount => Method == FatigueMethod.Spectral ? 0 : Records;

    internal static double CheckFactor(double factor) => Require.Between(factor, 1, 100, "the design fatigue factor");

    /// <summary>A weld that reaches into the splash zone corrodes freely.</summary>
    internal CorrosionEnvironment EnvironmentOf(double bottom, double top) =>
        SplashZone is null || top < SplashZone.Bottom ? Environment
        : bottom > SplashZone.Top ? CorrosionEnvironment.Air
        : CorrosionEnvironment.FreeCorrosion;
}

/// <summary>The method that finds the stress cycles of a fatigue analysis.</summary>
public enum FatigueMethod
{
    /// <summary>The cycles are estimated from the spectra of the linear response.</summary>
    Spectral,

    /// <summary>The cycles are rainflow-counted on simulated records of the linear response.</summary>
    Rainflow,

    /// <summary>The cycles are rainflow-counted on simulated records with the full nonlinear drag.</summary>
    Nonlinear,
}

/// <summary>The path by which a brace's load is assumed to leave the joint, which geometry alone cannot tell.</summary>
public enum LoadPath
{
    /// <summary>
    /// Each factor is the largest of those of its class and of a Y joint; two tubes that only cross stay X. Despite its
    /// name it is no bound, as it leaves out what the other braces' loads do to the weld.
    /// </summary>
    Worst,

    /// <summary>
    /// The load leaves through the other braces, as the joint's class assumes. That understates the stress where they
    /// do not balance.
    /// </summary>
    Balanced,

    /// <summary>
    /// No load path is assumed: each hot spot sums the loads of all braces in its plane, by Efthymiou's functions.
    /// </summary>
    Influence,
}

/// <summary>The place along a brace at which its forces are taken for the weld to its chord.</summary>
public enum BraceStressPlace
{
    /// <summary>
    /// The forces are taken at the brace's end in the model: where the centre lines cross, unless it has an offset.
    /// </summary>
    MemberEnd,

    /// <summary>
    /// The forces are taken where the brace's axis comes out of the chord. The moments there are as a rule smaller.
    /// </summary>
    ChordFace,
}

/// <summary>The heights between which neither a coating nor cathodic protection is counted on.</summary>
public sealed record SplashZone
{
    /// <summary>
    /// Creates a splash zone from the elevations of its top and bottom, in m above still water. They may be equal, to
    /// put air directly above sea water.
    /// </summary>
    /// <exception cref="InputException">A height is not finite, or the bottom is above the top.</exception>
    public SplashZone(double top, double bottom)
    {
        Bottom = Require.Finite(bottom, "the bottom of the splash zone");
        Top = Require.Finite(top, "the top of the splash zone");
        if (bottom > top)
            throw new InputException(
                Invariant($"the bottom of the splash zone, {bottom} m, is above its top, {top} m")
            );
    }

    /// <summary>The elevation of the bottom of the splash zone, in m above still water.</summary>
    public double Bottom { get; }

    /// <summary>The elevation of the top of the splash zone, in m above still water.</summary>
    public double Top { get; }
}
