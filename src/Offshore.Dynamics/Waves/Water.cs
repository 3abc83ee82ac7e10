namespace Offshore.Dynamics.Waves;

/// <summary>Still water of constant depth: the surface is at z = 0 and the sea bed at z = -depth.</summary>
public sealed record Water
{
    internal const double StandardGravity = 9.80665;

    /// <summary>Creates sea water of the given depth.</summary>
    /// <param name="depth">The water depth, in m.</param>
    /// <exception cref="InputException">The depth is not a positive number.</exception>
    public Water(double depth) => Depth = depth;

    /// <summary>The water depth, in m.</summary>
    /// <exception cref="InputException">The value is not a positive number.</exception>
    public double Depth
    {
        get;
        init => field = Require.Positive(value, "the water depth");
    }

    /// <summary>The density, kg/m³; 1025 by default.</summary>
    /// <exception cref="InputException">The value is not a positive number.</exception>
    public double Density
    {
        get;
        init => field = Require.Positive(value, "the water density");
    } = 1025;

    /// <summary>The acceleration of gravity, m/s²; 9.80665 by default.</summary>
    /// <exception cref="InputException">The value is not a positive number.</exception>
    public double Gravity
    {
        get;
        init => field = Require.Positive(value, "gravity");
    } = StandardGravity;

    /// <summary>The kinematic viscosity, m²/s; by default 1.19e-6, that of sea water at 15 °C.</summary>
    /// <exception cref="InputException">The value is not a positive number.</exception>
    public double KinematicViscosity
    {
        get;
        init => field = Require.Positive(value, "the kinematic viscosity");
    } = 1.19e-6;

    /// <summary>The wave number k of a linear wave, rad/m: the root of ω² = g k tanh(k d).</summary>
    /// <param name="angularFrequency">The angular frequency ω, in rad/s.</param>
    /// <exception cref="InputException">The frequency is negative or not finite.</exception>
    public double WaveNumber(double angularFrequency)
    {
        Require.NotNegative(angularFrequency, "the angular frequency");
        double deep = angularFrequency * angularFrequency / Gravity;
        double target = deep * Depth;
        if (target > 20)
            return deep;
        if (target < 1e-16)
            return angularFrequency / Math.Sqrt(Gravity * Depth);

        // Eckart's estimate is within 5 %, so four Newton steps reach rounding error.
        double kd = target / Math.Sqrt(Math.Tanh(target));
        for (int step = 0; step < 4; step++)
        {
            double tanh = Math.Tanh(kd);
            kd -= (kd * tanh - target) / (tanh + kd * (1 - tanh * tanh));
        }
        return kd / Depth;
    }

    /// <summary>dω/dk, m/s.</summary>
    internal double GroupVelocity(double angularFrequency)
    {
        double k = WaveNumber(angularFrequency);
        double twice = 2 * k * Depth;
        return k == 0
            ? Math.Sqrt(Gravity * Depth)
            : angularFrequency / k * (1 + (twice > 80 ? 0 : twice / Math.Sinh(twice))) / 2;
    }
}
