using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Waves;
using static System.FormattableString;

namespace Offshore.Dynamics.Wind;

/// <summary>The simple rotor at one mean wind speed: its thrust, and that thrust's slopes against the wind.</summary>
internal sealed class Rotor
{
    private const double ParkedShareOfDisc = 0.02;

    private readonly Turbine turbine;
    private readonly double[] speeds;
    private readonly double[] thrusts;

    /// <param name="turbine">The turbine.</param>
    /// <param name="state">Whether it is free to run.</param>
    /// <param name="windSpeed">The mean at the hub, m/s.</param>
    /// <param name="airDensity">kg/m³.</param>
    public Rotor(Turbine turbine, TurbineState state, double windSpeed, double airDensity)
    {
        this.turbine = turbine;
        WindSpeed = windSpeed;
        speeds = [.. turbine.OperatingPoints.Select(point => point.WindSpeed)];
        thrusts = [.. turbine.OperatingPoints.Select(point => point.Thrust)];

        // The margin keeps a speed that was carried to the hub and back from falling off the curve's end.
        bool inRange = speeds.Length == 0 || (windSpeed > speeds[0] - 1e-6 && windSpeed < speeds[^1] + 1e-6);
        IsRunning = state == TurbineState.Running && windSpeed > 0 && inRange;
        if (!IsRunning)
        {
            double disc = Math.PI / 4 * turbine.RotorDiameter * turbine.RotorDiameter;
            Damping = airDensity * (turbine.ParkedDragArea ?? ParkedShareOfDisc * disc) * windSpeed;
            Thrust = Damping * windSpeed / 2;
        }
        else if (HasCurve)
        {
            Thrust = Polyline.At(speeds, thrusts, windSpeed);
            Damping = RunningDamping();
        }
    }

    public double WindSpeed { get; }

    public bool IsRunning { get; }

    public bool HasCurve => speeds.Length > 0;

    /// <summary>The mean thrust, N.</summary>
    public double Thrust { get; }

    /// <summary>∂T/∂U with the pitch and the rotor's speed held, N s/m.</summary>
    public double Damping { get; }

    public bool DampingIsEstimated => IsRunning && turbine.OperatingPoints.All(point => point.Damping is null);

    public static AnalysisWarning EstimatedDamping(Turbine turbine) =>
        new(
            "estimated-rotor-damping",
            Invariant(
                $"the thrust curve gives no aerodynamic damping, so it is taken as at most {RatedSlope(turbine):G3} "
            )
                + "N s/m, the greatest thrust over its wind speed. That is usually up to 40 % low, which "
                + "overstates the response to waves and understates that to gusts: give the damping"
        );

    /// <summary>
    /// The slope that gives slow Gaussian gusts of this standard deviation the variance of thrust that the steady curve
    /// gives them. The curve's own slope would give none at rated speed, where it turns.
    /// </summary>
    public double SteadySlope(double deviation)
    {
        const int steps = 200;
        const double reach = 5;
        deviation = Math.Max(deviation, 1e-3);
        double mean = 0;
        double square = 0;
        double trend = 0;
        for (int step = -steps; step <= steps; step++)
        {
            double x = reach * step / steps;
            double weight = Math.Exp(-x * x / 2) / Math.Sqrt(Math.Tau) * reach / steps;
            double change = Polyline.At(speeds, thrusts, WindSpeed + x * deviation) - Thrust;
            mean += weight * change;
            square += weight * change * change;
            trend += weight * change * x;
        }
        return Math.CopySign(Math.Sqrt(Math.Max(square - mean * mean, 0)) / deviation, trend);
    }

    /// <summary>
    /// The standard deviation of the wind averaged over the rotor, at frequencies up to a limit in rad/s.
    /// </summary>
    public double SlowDeviation(WindField wind, double hubHeight, double highest)
    {
        double range = Math.Max(highest - wind.LowestFrequency, 0);
        double variance = 0;
        foreach ((double at, double weight) in Gauss.Rule(16))
        {
            double omega = wind.LowestFrequency + range * at * at;
            double density = wind.Admittance(omega, turbine.RotorDiameter, hubHeight) * wind.Density(omega, hubHeight);
            variance += density * 2 * range * at * weight;
        }
        return Math.Sqrt(variance);
    }

    private static OperatingPoint Rated(Turbine turbine) => turbine.OperatingPoints.MaxBy(point => point.Thrust)!;

    private static double RatedSlope(Turbine turbine) => Rated(turbine).Thrust / Rated(turbine).WindSpeed;

    private double RunningDamping()
    {
        OperatingPoint[] known = [.. turbine.OperatingPoints.Where(point => point.Damping is not null)];
        if (known.Length == 0)
            return RatedSlope(turbine) * Math.Min(WindSpeed / Rated(turbine).WindSpeed, 1);
        return Polyline.At(
            Array.ConvertAll(known, point => point.WindSpeed),
            Array.ConvertAll(known, point => point.Damping.GetValueOrDefault()),
            WindSpeed
        );
    }
}
