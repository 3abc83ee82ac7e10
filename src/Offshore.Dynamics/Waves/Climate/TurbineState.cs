namespace Offshore.Dynamics.Waves;

/// <summary>What a wind turbine on the structure is doing.</summary>
public enum TurbineState
{
    /// <summary>It produces power between its cut-in and cut-out wind speeds, and is parked outside them.</summary>
    Running,

    /// <summary>It is parked or idling at any wind speed, so its rotor gives next to no damping.</summary>
    Parked,
}
