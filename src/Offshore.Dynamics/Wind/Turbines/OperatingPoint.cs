namespace Offshore.Dynamics.Wind;

/// <summary>A running turbine in a steady wind: one row of its thrust curve.</summary>
/// <remarks>Setting a value that is missing or out of its range throws <see cref="InputException"/>.</remarks>
public sealed record OperatingPoint
{
    /// <summary>The thrust and the rotor's speed at one wind speed.</summary>
    /// <param name="windSpeed">The wind speed at the hub, m/s.</param>
    /// <param name="thrust">The rotor's thrust, N.</param>
    /// <param name="rotorSpeedRpm">The rotor's speed, in revolutions a minute.</param>
    /// <exception cref="InputException">A value is out of its range.</exception>
    public OperatingPoint(double windSpeed, double thrust, double rotorSpeedRpm)
    {
        WindSpeed = Require.Between(windSpeed, 0.1, 150, "an operating point's wind speed (m/s)");
        Thrust = Require.NotNegative(thrust, "the thrust (N)");
        RotorSpeedRpm = Require.Positive(rotorSpeedRpm, "the rotor's speed (rpm)");
    }

    /// <summary>The wind speed at the hub, m/s.</summary>
    public double WindSpeed { get; }

    /// <summary>The rotor's thrust, N.</summary>
    public double Thrust { get; }

    /// <summary>The rotor's speed, in revolutions a minute.</summary>
    public double RotorSpeedRpm { get; }

    /// <summary>
    /// The aerodynamic damping, N s/m: the thrust's slope against the wind speed, with the pitch and the rotor's speed
    /// held. It is not the slope of the steady curve. Points without it take it from those that have it; if none has,
    /// it is estimated, with a warning.
    /// </summary>
    public double? Damping
    {
        get;
        init => field = value is { } given ? Require.NotNegative(given, "the aerodynamic damping (N s/m)") : null;
    }
}
