using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Wind;

/// <summary>The wind over the sea of Andersen and Løvseth (1992), from measurements at Frøya.</summary>
internal sealed class FroyaWind : WindField
{
    private const double N = 0.468;

    // The hourly mean at 10 m.
    private readonly double u0;
    private readonly double scale = 1;

    public FroyaWind(WindState wind)
    {
        u0 = wind.Speed;
        for (int round = 0; round < 60 && wind.Height != 10; round++)
            u0 = wind.Speed / Growth(u0, wind.Height);
        if (wind.TurbulenceIntensity is { } intensity && u0 > 0)
            scale = Math.Pow(intensity * wind.Speed, 2) / Variance(wind.Height);
    }

    // Slower changes belong to the hourly mean.
    public override double LowestFrequency => Math.Tau / 3600;

    protected override int Slopes => 4;

    protected override double Profile(double z) => u0 * Growth(u0, z);

    protected override double DensityPerHertz(double f, double z)
    {
        double x = 172 * f * Math.Pow(z / 10, 2.0 / 3) * Math.Pow(u0 / 10, -0.75);
        return scale * 320 * Math.Pow(u0 / 10, 2) * Math.Pow(z / 10, 0.45) / Math.Pow(1 + Math.Pow(x, N), 5 / (3 * N));
    }

    protected override double Decay(double f, Vector3D separation, double z)
    {
        double level = Math.Pow(f, 0.92) * Math.Pow(z / 10, -0.4);
        double along = 2.9 * level * separation.X;
        double across = 45 * level * separation.Y;
        double up = 13 * Math.Pow(f, 0.85) * Math.Pow(Math.Abs(separation.Z), 1.25) / Math.Sqrt(z / 10);
        return new Vector3D(along, across, up).Length / u0;
    }

    private static double Growth(double u0, double z) => 1 + 0.0573 * Math.Sqrt(1 + 0.15 * u0) * Math.Log(z / 10);

    private double Variance(double z)
    {
        double range = Math.Log(HighestFrequency / LowestFrequency);
        double sum = 0;
        foreach ((double at, double weight) in Gauss.Rule(24))
        {
            double omega = LowestFrequency * Math.Exp(at * range);
            sum += weight * range * omega * Density(omega, z);
        }
        return sum;
    }
}
