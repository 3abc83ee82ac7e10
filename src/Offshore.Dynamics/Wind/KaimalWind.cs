namespace Offshore.Dynamics.Wind;

/// <summary>Kaimal's spectrum (1972) and the exponential coherence, in the form of IEC 61400-1.</summary>
internal sealed class KaimalWind : WindField
{
    private readonly WindState wind;
    private readonly double hubSpeed;
    private readonly double deviation;
    private readonly double length;

    public KaimalWind(WindState wind, double hubHeight)
    {
        this.wind = wind;
        hubSpeed = Speed(hubHeight);
        deviation = wind.TurbulenceIntensity * wind.Speed ?? wind.ReferenceIntensity * (0.75 * hubSpeed + 5.6);
        length = 8.1 * 0.7 * Math.Clamp(hubHeight, 1, 60);
    }

    // The deviation is that of the whole spectrum.
    public override double LowestFrequency => 0;

    protected override int Slopes => 1;

    protected override double Profile(double z) => wind.Speed * Math.Pow(z / wind.Height, wind.ShearExponent);

    protected override double DensityPerHertz(double f, double z) =>
        4 * deviation * deviation * (length / hubSpeed) / Math.Pow(1 + 6 * f * length / hubSpeed, 5.0 / 3);

    protected override double Decay(double f, Vector3D separation, double z) =>
        12 * separation.Length * Math.Sqrt(f * f / (hubSpeed * hubSpeed) + 0.12 * 0.12 / (length * length));
}
