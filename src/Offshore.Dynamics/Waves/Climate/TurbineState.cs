namespace Offshore.Dynamics.Waves;

/// <summary>The operating state of a wind turbine on the structure.</summary>
public enum TurbineState
{
    /// <summary>
    /// The turbine produces power between its cut-in and cut-out wind speeds, and is parked outside them.
    /// </summary>
    Running,

    /// <summary>The turbine is parked or idling at any wind speed, so its rotor gives next to no damping.</summary>
    Parked,
}
