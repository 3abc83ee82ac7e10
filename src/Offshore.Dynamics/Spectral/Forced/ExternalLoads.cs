using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Forces;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Waves;
using Offshore.Dynamics.Wind;

namespace Offshore.Dynamics.Spectral;

/// <summary>
/// The loads that act beside the sea: forces on joints, wind, a turbine, and the ground's motion. They are
/// uncorrelated with the waves. For these alone, use <see cref="SeaState.Calm"/>.
/// </summary>
/// <remarks>Setting a value that is missing or out of its range throws <see cref="InputException"/>.</remarks>
public sealed record ExternalLoads
{
    /// <summary>The empty set of external loads, with which only the sea acts.</summary>
    public static ExternalLoads None { get; } = new();

    /// <summary>The spectra of random forces on joints.</summary>
    public IReadOnlyList<ForceSpectrum> ForceSpectra
    {
        get;
        init => field = Require.List(value, "the list of force spectra");
    } = ValueList<ForceSpectrum>.Empty;

    /// <summary>The coherences between <see cref="ForceSpectra"/>.</summary>
    public IReadOnlyList<ForceCoherence> Coherences
    {
        get;
        init => field = Require.List(value, "the list of coherences");
    } = ValueList<ForceCoherence>.Empty;

    /// <summary>Forces on joints that are given in time.</summary>
    public IReadOnlyList<ForceHistory> ForceHistories
    {
        get;
        init => field = Require.List(value, "the list of force histories");
    } = ValueList<ForceHistory>.Empty;

    /// <summary>An earthquake's accelerograms. Only the analysis of one record takes them.</summary>
    public IReadOnlyList<GroundMotion> GroundMotions
    {
        get;
        init => field = Require.List(value, "the list of ground motions");
    } = ValueList<GroundMotion>.Empty;

    /// <summary>
    /// The wind, if any. A climate's state that has a wind of its own replaces its speed and heading.
    /// </summary>
    public WindState? Wind { get; init; }

    /// <summary>The areas exposed to the wind, besides the members and the rotor.</summary>
    public IReadOnlyList<WindArea> WindAreas
    {
        get;
        init => field = Require.List(value, "the list of wind areas");
    } = ValueList<WindArea>.Empty;

    /// <summary>
    /// The drag coefficient Cd in the wind of the members above still water; 0.7 by default, and zero to leave them
    /// out.
    /// </summary>
    public double WindDragCoefficient
    {
        get;
        init => field = Require.Between(value, 0, 10, "the members' drag coefficient in the wind");
    } = 0.7;

    /// <summary>
    /// The turbine, if any. Make the model from <see cref="Turbine.MountOn"/>, so that it has the masses.
    /// </summary>
    public Turbine? Turbine { get; init; }

    /// <summary>Whether the turbine is free to run, as by default, or is parked.</summary>
    public TurbineState TurbineState
    {
        get;
        init => field = Require.Defined(value, "the turbine's state");
    }

    /// <summary>Whether there is nothing to add to the sea.</summary>
    internal bool IsEmpty =>
        Wind is null
        && Turbine is null
        && ForceSpectra.Count + Coherences.Count + ForceHistories.Count + GroundMotions.Count + WindAreas.Count == 0;

    /// <summary>
    /// Gives these loads in one state of a climate: with its wind, and with the turbine parked if either says so.
    /// </summary>
    /// <exception cref="InputException">
    /// The state has a wind and something is to feel it, but these loads have none.
    /// </exception>
    public ExternalLoads In(ClimateState state)
    {
        if (Require.Given(state, "the climate's state").WindSpeed is not null && Wind is null && FeelsWind)
        {
            throw new InputException(
                "the climate gives wind speeds, but not the wind's spectrum and height: give the loads a wind"
            );
        }
        if (IsEmpty)
            return this;
        WindState? wind = Wind;
        if (wind is not null && state.WindSpeed is { } speed)
        {
            // The speed is carried to this wind's height, at which its turbulence intensity is stated.
            if (state.WindHeight is { } height && height != wind.Height)
                speed = (wind with { Speed = speed, Height = height }).SpeedAt(wind.Height);
            wind = wind with { Speed = speed, Heading = state.Heading ?? wind.Heading };
        }
        if (wind is not null && state.WindHeading is { } heading)
            wind = wind with { Heading = heading };
        return this with
        {
            Wind = wind,
            TurbineState = state.TurbineState == TurbineState.Parked ? TurbineState.Parked : TurbineState,
        };
    }

    /// <summary>The means of these loads, for a static analysis: the wind's drag, the thrust and the forces.</summary>
    /// <param name="model">The structure that they act on.</param>
    /// <param name="beside">Other static loads, to which they are added.</param>
    /// <exception cref="InputException">A name is unknown, or the turbine does not fit the model.</exception>
    public StaticLoads MeanLoads(StructuralModel model, StaticLoads? beside = null)
    {
        Forcing? onJoints = (this with { WindDragCoefficient = 0 }).On(Require.Given(model, "the model"));
        beside ??= new StaticLoads();
        if (onJoints is null)
            return beside;
        if (onJoints.MovesGround)
            throw Forcing.NotStationary();
        return beside with
        {
            Joints = [.. beside.Joints, .. onJoints.MeanJointLoads()],
            Piecewise = [.. beside.Piecewise, .. WindOn(onJoints)?.MeanMemberLoads(WindDragCoefficient) ?? []],
        };
    }

    /// <summary>
    /// The warnings that go with <see cref="MeanLoads"/>, such as that of a plate which takes no wind.
    /// </summary>
    /// <exception cref="InputException">The model is missing, or a load names an unknown joint.</exception>
    public IReadOnlyList<AnalysisWarning> WarningsOfMeans(StructuralModel model)
    {
        if (On(Require.Given(model, "the model")) is not { } forcing)
            return [];

        // No damping changes a mean.
        return
        [
            .. forcing.Warnings.Where(one => one.Code != "estimated-rotor-damping"),
            .. model.Structure.PlaneFrame && forcing.LeavesPlane
                ? [MorisonWarnings.OutOfPlane]
                : Array.Empty<AnalysisWarning>(),
        ];
    }

    /// <summary>The loads as shapes and signals on a model; null if there are none.</summary>
    internal Forcing? On(StructuralModel model)
    {
        if (IsEmpty)
            return null;
        var forcing = new Forcing(model);
        if (Turbine is not null)
            RotorLoading.Check(Turbine, model, forcing.Warnings);
        if (WindOn(forcing) is { } wind)
            AddWind(forcing, wind);
        else if (Wind is null && FeelsWind)
            forcing.Warnings.Add(NoWind);
        forcing.Add(ForceSpectra, Coherences, default);
        forcing.Add(ForceHistories, default);
        foreach (GroundMotion ground in GroundMotions)
            forcing.Add(ground);
        return forcing;
    }

    private bool FeelsWind => Turbine is not null || WindAreas.Count > 0;

    private static AnalysisWarning NoWind =>
        new(
            "no-wind",
            "there is a turbine or a wind area but no wind, so this result has no thrust, gusts or rotor damping. "
                + "Waves alone can give as little as a tenth of a turbine's fatigue load: give the wind"
        );

    private WindLoading? WindOn(Forcing forcing) =>
        Wind is { Speed: > 0 } wind
            ? new WindLoading(forcing, wind, WindField.Of(wind, Turbine?.HubHeight(forcing.Model)))
            : null;

    private void AddWind(Forcing forcing, WindLoading wind)
    {
        RotorLoading? rotor = Turbine is null ? null : new RotorLoading(forcing, Turbine, TurbineState, wind);
        rotor?.AddThrust();
        foreach (WindArea area in WindAreas)
            wind.Add(area);
        wind.AddMembers(WindDragCoefficient);
        if (WindAreas.Count == 0)
            forcing.Warnings.AddRange(wind.FlatPartWarnings(WindDragCoefficient));
        wind.Finish();
        rotor?.AddRest();
    }
}
