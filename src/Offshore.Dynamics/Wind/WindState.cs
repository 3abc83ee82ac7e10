using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Wind;

/// <summary>A stationary wind: a mean that grows with height, and gusts along it.</summary>
/// <remarks>Setting a value that is missing or out of its range throws <see cref="InputException"/>.</remarks>
public sealed record WindState
{
    private WindState() { }

    /// <summary>The mean speed at <see cref="Height"/>, m/s.</summary>
    public double Speed
    {
        get;
        init => field = Require.Between(value, 0, 150, "the wind speed (m/s)");
    }

    /// <summary>The height above still water at which <see cref="Speed"/> is given, m.</summary>
    public double Height
    {
        get;
        init => field = Require.Between(value, 1, 1000, "the wind's height (m)");
    }

    /// <summary>The direction that the wind blows toward.</summary>
    public Heading Heading { get; init; }

    /// <summary>The model of the profile, the gusts and their coherence.</summary>
    public WindSpectrum Spectrum { get; private init; }

    /// <summary>
    /// The gusts' standard deviation over the mean speed, at <see cref="Height"/>. Zero gives a steady wind. Left out,
    /// it follows from the speed: by Frøya's formula, or by <see cref="ReferenceIntensity"/> for Kaimal's spectrum.
    /// </summary>
    public double? TurbulenceIntensity
    {
        get;
        init =>
            field = value is { } given ? Require.Between(given, 0, 1, "the turbulence intensity (0.1 is 10 %)") : null;
    }

    /// <summary>
    /// For Kaimal's spectrum, the reference turbulence intensity I_ref in the normal turbulence σ = I_ref (0.75 U +
    /// 5.6 m/s): 0.16, 0.14 or 0.12 for the classes A, B and C. It is 0.14 by default.
    /// </summary>
    public double ReferenceIntensity
    {
        get;
        init => field = Require.Between(value, 0, 1, "the reference intensity (0.14 is 14 %)");
    } = 0.14;

    /// <summary>
    /// The exponent of the power law by which the mean speed grows with height, for Kaimal's spectrum. The default is
    /// 0.14.
    /// </summary>
    public double ShearExponent
    {
        get;
        init => field = Require.Between(value, 0, 1, "the shear exponent");
    } = 0.14;

    /// <summary>The air's density; 1.225 kg/m³ by default.</summary>
    public double AirDensity
    {
        get;
        init => field = Require.Between(value, 0.1, 10, "the air's density (kg/m³)");
    } = 1.225;

    /// <summary>A wind over the sea with Frøya's profile and spectrum, as is usual for platforms.</summary>
    /// <param name="speed">The hourly mean at 10 m, m/s.</param>
    /// <param name="heading">The direction that the wind blows toward.</param>
    /// <exception cref="InputException">The speed is not from 0 to 150.</exception>
    public static WindState Froya(double speed, Heading heading) =>
        new()
        {
            Spectrum = WindSpectrum.Froya,
            Speed = speed,
            Height = 10,
            Heading = heading,
        };

    /// <summary>A wind with a power-law profile and Kaimal's spectrum, as is usual for turbines.</summary>
    /// <param name="speed">The mean speed, m/s.</param>
    /// <param name="height">The height of that speed above still water, m; usually the hub's.</param>
    /// <param name="heading">The direction that the wind blows toward.</param>
    /// <exception cref="InputException">The speed is not from 0 to 150, or the height not from 1 to 1000.</exception>
    public static WindState Kaimal(double speed, double height, Heading heading) =>
        new()
        {
            Spectrum = WindSpectrum.Kaimal,
            Speed = speed,
            Height = height,
            Heading = heading,
        };

    /// <summary>The mean speed at a height in metres above still water, m/s.</summary>
    /// <exception cref="InputException">The height is not positive.</exception>
    public double SpeedAt(double height) => WindField.Of(this).Speed(Require.Positive(height, "the height"));

    /// <summary>The gusts' one-sided spectrum, (m/s)² per rad/s.</summary>
    /// <param name="angularFrequency">The angular frequency ω, in rad/s.</param>
    /// <param name="height">The height above still water, m.</param>
    /// <exception cref="InputException">The frequency is negative, or the height is not positive.</exception>
    public double Density(double angularFrequency, double height)
    {
        Require.NotNegative(angularFrequency, "the angular frequency");
        Require.Positive(height, "the height");
        return Speed == 0 ? 0 : WindField.Of(this).Density(angularFrequency, height);
    }
}

/// <summary>A model of the wind's profile, its gusts and their coherence.</summary>
public enum WindSpectrum
{
    /// <summary>Andersen and Løvseth's spectrum, from measurements at Frøya; also called the NPD spectrum.</summary>
    Froya,

    /// <summary>Kaimal's spectrum with an exponential coherence, as wind turbines are designed for.</summary>
    Kaimal,
}
