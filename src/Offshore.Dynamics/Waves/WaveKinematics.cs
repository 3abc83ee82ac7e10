using System.Numerics;

namespace Offshore.Dynamics.Waves;

/// <summary>
/// The motion at a point under a linear (Airy) wave of unit amplitude, whose crest is at the origin at t = 0.
/// Each value is a complex amplitude A, and the quantity is Re(A exp(iωt)).
/// </summary>
public sealed class WaveKinematics
{
    private WaveKinematics() { }

    /// <summary>The elevation of the surface above the point, m per m.</summary>
    public Complex Elevation { get; private init; }

    /// <summary>The water's velocity, m/s per m.</summary>
    public (Complex X, Complex Y, Complex Z) Velocity { get; private init; }

    /// <summary>The water's acceleration, m/s² per m.</summary>
    public (Complex X, Complex Y, Complex Z) Acceleration { get; private init; }

    /// <summary>The pressure less that of still water, Pa per m.</summary>
    public Complex DynamicPressure { get; private init; }

    /// <summary>The motion at a point, in water of any depth.</summary>
    /// <param name="water">The water in which the wave travels.</param>
    /// <param name="angularFrequency">The angular frequency ω, in rad/s.</param>
    /// <param name="heading">The direction that the wave travels toward.</param>
    /// <param name="point">
    /// The point, m. Above still water and below the sea bed there is no motion and no pressure.
    /// </param>
    /// <exception cref="InputException">
    /// The water is missing, the frequency is not from 1e-9 to 1000 rad/s, or the point is not finite.
    /// </exception>
    public static WaveKinematics At(Water water, double angularFrequency, Heading heading, Vector3D point)
    {
        double omega = Require.Between(angularFrequency, 1e-9, FrequencyRange.Ceiling, "the angular frequency (rad/s)");
        double k = Require.Given(water, "the water").WaveNumber(omega);
        double z = Require.Finite(point, "the point").Z;
        var along = heading.Direction;
        var elevation = Complex.FromPolarCoordinates(1, -k * along.Dot(point));
        if (z > 0 || z < -water.Depth)
            return new() { Elevation = elevation };

        Complex horizontal = Airy.HorizontalVelocity(omega, k, water.Depth, z) * elevation;
        Complex vertical = Complex.ImaginaryOne * Airy.VerticalVelocity(omega, k, water.Depth, z) * elevation;
        Complex rate = new(0, omega);
        return new()
        {
            Elevation = elevation,
            Velocity = (along.X * horizontal, along.Y * horizontal, vertical),
            Acceleration = (rate * along.X * horizontal, rate * along.Y * horizontal, rate * vertical),
            DynamicPressure = water.Density * water.Gravity * Airy.PressureFactor(k, water.Depth, z) * elevation,
        };
    }
}
