using Offshore.Dynamics.Forces;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Wind;

/// <summary>
/// A rotor's loads at one mean wind speed, from an aeroelastic code. They replace the simple rotor's mean and turbulent
/// thrust. Components and offsets are given for a wind toward +x, and turn with the wind.
/// </summary>
/// <remarks>
/// They must not hold the weight or the inertia of masses that the model has. Setting a value that is missing or out of
/// its range throws <see cref="InputException"/>.
/// </remarks>
public sealed record RotorLoads
{
    /// <summary>Loads for a mean wind speed at the hub, in m/s.</summary>
    /// <exception cref="InputException">The speed is not from 0 to 150.</exception>
    public RotorLoads(double windSpeed) =>
        WindSpeed = Require.Between(windSpeed, 0, 150, "the wind speed of imported rotor loads (m/s)");

    /// <summary>
    /// The mean wind speed at the hub, m/s. An analysis takes the loads whose speed is nearest its own.
    /// </summary>
    public double WindSpeed { get; }

    /// <summary>Whether they are of the running rotor, as by default, or the parked one.</summary>
    public TurbineState State
    {
        get;
        init => field = Require.Defined(value, "the turbine's state");
    }

    /// <summary>The loads that are given as spectra.</summary>
    public IReadOnlyList<ForceSpectrum> Spectra
    {
        get;
        init => field = Require.List(value, "the list of force spectra");
    } = ValueList<ForceSpectrum>.Empty;

    /// <summary>The coherences between <see cref="Spectra"/>.</summary>
    public IReadOnlyList<ForceCoherence> Coherences
    {
        get;
        init => field = Require.List(value, "the list of coherences");
    } = ValueList<ForceCoherence>.Empty;

    /// <summary>The loads that are given as histories.</summary>
    public IReadOnlyList<ForceHistory> Histories
    {
        get;
        init => field = Require.List(value, "the list of force histories");
    } = ValueList<ForceHistory>.Empty;

    /// <summary>
    /// The aerodynamic damping to add, N s/m; by default the turbine's own at the analysis's wind speed. Give zero to
    /// replay a coupled run in its own waves, since its loads hold the damping already.
    /// </summary>
    public double? Damping
    {
        get;
        init => field = value is { } given ? Require.NotNegative(given, "the aerodynamic damping (N s/m)") : null;
    }
}
