using static System.FormattableString;

namespace Offshore.Dynamics.Hydrodynamics;

/// <summary>
/// The model of how the water loads the members. At any place the first of these that applies gives Cd and Cm:
/// <see cref="Overrides"/>, <see cref="ByMember"/>, <see cref="FlowCoefficients"/>, a band of
/// <see cref="MarineGrowth"/>, <see cref="ByDepth"/>, <see cref="Coefficients"/>.
/// </summary>
/// <remarks>Setting a value that is missing or out of its range throws <see cref="InputException"/>.</remarks>
public sealed record LoadModel
{
    /// <summary>Creates a load model with the same coefficients everywhere.</summary>
    /// <exception cref="InputException">The coefficients are missing.</exception>
    public LoadModel(MorisonCoefficients coefficients) => Coefficients = coefficients;

    /// <summary>The drag and inertia coefficients wherever nothing else applies.</summary>
    public MorisonCoefficients Coefficients
    {
        get;
        init => field = Require.Given(value, "the pair of coefficients");
    }

    /// <summary>
    /// The coefficients by height, which are linear between the levels and constant beyond them. Two at one height make
    /// a step, if the list runs in order, down or up. The list is kept from the top down.
    /// </summary>
    public IReadOnlyList<DepthCoefficients> ByDepth
    {
        get;
        init => field = Profiles.TopDown(value, level => level.Z, "the list of coefficients by depth");
    } = ValueList<DepthCoefficients>.Empty;

    /// <summary>The coefficients of single members.</summary>
    public IReadOnlyList<MemberCoefficients> ByMember
    {
        get;
        init => field = Require.List(value, "the list of coefficients by member");
    } = ValueList<MemberCoefficients>.Empty;

    /// <summary>
    /// The changes for single members and for groups: their growth, load diameter and coefficients by axis.
    /// </summary>
    public IReadOnlyList<LoadOverride> Overrides
    {
        get;
        init => field = Require.List(value, "the list of overrides");
    } = ValueList<LoadOverride>.Empty;

    /// <summary>The added mass coefficient Ca of every member. Left null, it is each member's Cm - 1.</summary>
    public double? AddedMass
    {
        get;
        init => field = value is { } given ? Require.Between(given, 0, 100, "the added mass coefficient") : null;
    }

    /// <summary>
    /// Whether a member takes no load, added mass or growth where it runs inside a tube, as a pile does inside a leg.
    /// It is true by default.
    /// </summary>
    public bool HideEnclosedMembers { get; init; } = true;

    /// <summary>
    /// The factor on the waves' horizontal velocity and acceleration, which stands for the spreading of a real sea
    /// about one direction. It is 1 by default, and from 0.85 to 1 in a design wave.
    /// </summary>
    public double KinematicsFactor
    {
        get;
        init => field = Require.Between(value, 0.1, 2, "the kinematics factor");
    } = 1;

    /// <summary>
    /// The factor by which the structure slows the current that loads it. It is 1 by default, and from 0.7 to 0.9 for
    /// most jackets; <see cref="WetModel.EstimateCurrentBlockage"/> estimates it. The waves ride on the free current.
    /// </summary>
    public double CurrentBlockage
    {
        get;
        init => field = Require.Between(value, 0.1, 1, "the current's blockage factor");
    } = 1;

    /// <summary>Bands that do not overlap, from the top down.</summary>
    public IReadOnlyList<MarineGrowth> MarineGrowth
    {
        get;
        init
        {
            field = new ValueList<MarineGrowth>([
                .. Require.Copy(value, "the list of marine growth").OrderByDescending(band => band.Top),
            ]);
            foreach ((MarineGrowth upper, MarineGrowth lower) in field.Zip(field.Skip(1)))
            {
                if (lower.Top > upper.Bottom)
                    throw new InputException(
                        Invariant($"two bands of marine growth overlap between z = {upper.Bottom} m and {lower.Top} m")
                    );
            }
        }
    } = ValueList<MarineGrowth>.Empty;

    /// <summary>
    /// Coefficients that follow the flow at each place. The modes keep the fixed Cm; a response corrects for the
    /// difference.
    /// </summary>
    public FlowCoefficients? FlowCoefficients { get; init; }

    /// <summary>
    /// The height of the roughness where there is no growth, in m, for <see cref="FlowCoefficients"/>.
    /// </summary>
    public double Roughness
    {
        get;
        init => field = Require.NotNegative(value, "the roughness");
    }

    /// <summary>The diffraction correction to the inertia load on vertical members. There is none by default.</summary>
    public Diffraction Diffraction
    {
        get;
        init => field = Require.Defined(value, "the diffraction model");
    }

    /// <summary>
    /// The coefficient Cdt of the tangential drag along every member, ρ Cdt D |v| v / 2 per unit length; zero by
    /// default. It acts in regular waves and in the time domain. The linear analysis leaves it out.
    /// </summary>
    public double TangentialDrag
    {
        get;
        init => field = Require.Between(value, 0, 100, "the tangential drag coefficient");
    }

    /// <summary>
    /// The axial load on exposed ends, steps in diameter and tapers; none by default. It acts in regular waves and in
    /// the time domain. The linear analysis leaves it out.
    /// </summary>
    public AxialCoefficients? EndEffects { get; init; }

    /// <summary>The end effects at single joints, which take the place of <see cref="EndEffects"/> there.</summary>
    public IReadOnlyList<JointCoefficients> EndEffectsByJoint
    {
        get;
        init => field = Require.List(value, "the list of end effects by joint");
    } = ValueList<JointCoefficients>.Empty;

    /// <summary>Gives the warnings about options that are meant for a regular wave.</summary>
    internal IEnumerable<AnalysisWarning> RandomSeaWarnings()
    {
        if (KinematicsFactor < 1)
        {
            yield return new(
                "kinematics-factor",
                Invariant($"the kinematics factor of {KinematicsFactor} also acts in this random sea, and lowers ")
                    + Invariant($"the waves' load by {100 * (1 - KinematicsFactor):F0} to ")
                    + Invariant($"{100 * (1 - KinematicsFactor * KinematicsFactor):F0} %: set it to 1 for fatigue, ")
                    + "and for a sea with spreading, which would otherwise count twice"
            );
        }
        foreach (AnalysisWarning warning in AxialLoadsLeftOut())
            yield return warning;
    }

    /// <summary>Gives the warnings for an analysis that loads members only normal to their axes.</summary>
    internal IEnumerable<AnalysisWarning> AxialLoadsLeftOut()
    {
        if (TangentialDrag > 0 || Overrides.Any(entry => entry.TangentialDrag > 0))
            yield return new(
                "unused-input",
                "tangential drag is applied under a regular wave and in time, and is left out of this analysis"
            );
        if (EndEffects is not null || EndEffectsByJoint.Count > 0)
            yield return new(
                "unused-input",
                "end effects are applied under a regular wave and in time, and are left out of this analysis"
            );
    }
}

/// <summary>The correction to the inertia load on a member that is not slender compared with the wavelength.</summary>
public enum Diffraction
{
    /// <summary>The load is that of Morison's equation, with no diffraction.</summary>
    None,

    /// <summary>
    /// Each vertical member diffracts as a lone cylinder (MacCamy and Fuchs, 1954), scaled by Cm / 2.
    /// </summary>
    MacCamyFuchs,

    /// <summary>
    /// The load is that of <see cref="MacCamyFuchs"/>, times Ebert's fitted curve on a leg with another behind it. Use
    /// it to check an old design.
    /// </summary>
    EbertSheltering,

    /// <summary>
    /// The load includes the waves that the vertical legs scatter onto each other (Linton and Evans, 1990).
    /// </summary>
    MultipleScattering,
}
