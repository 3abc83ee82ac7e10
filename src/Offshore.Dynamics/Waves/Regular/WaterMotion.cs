namespace Offshore.Dynamics.Waves;

/// <summary>The water at one point and instant. Out of the water everything is zero.</summary>
public readonly record struct WaterMotion
{
    /// <summary>Whether the point is between the sea bed and the moving surface.</summary>
    public bool IsWet { get; internal init; }

    /// <summary>The velocity of wave and current together, in m/s.</summary>
    public Vector3D Velocity { get; internal init; }

    /// <summary>
    /// The rate of change of the wave's velocity at the fixed point, in m/s²: the usual one in Morison's equation.
    /// </summary>
    public Vector3D Acceleration { get; internal init; }

    /// <summary>
    /// The acceleration of the water itself, in m/s²: <see cref="Acceleration"/> and the convective terms of the
    /// theory's order.
    /// </summary>
    public Vector3D ParticleAcceleration { get; internal init; }

    /// <summary>The pressure plus ρ g z, in Pa.</summary>
    public double DynamicPressure { get; internal init; }
}
