namespace Offshore.Dynamics.Waves;

public sealed partial class WaveSpectrum
{
    /// <summary>The Pierson-Moskowitz spectrum of a given height and peak period.</summary>
    /// <param name="significantHeight">The significant wave height Hs, in m, from 0 to 50.</param>
    /// <param name="peakPeriod">The peak period Tp, in s, from 0.1 to 1000.</param>
    /// <exception cref="InputException">A value is out of its range.</exception>
    public static WaveSpectrum PiersonMoskowitz(double significantHeight, double peakPeriod) =>
        new(
            new SpectrumDescription.PiersonMoskowitz(significantHeight, peakPeriod),
            JonswapPeak(significantHeight, peakPeriod, 1)
        );

    /// <summary>
    /// The Pierson-Moskowitz spectrum of a given height and zero-crossing period: the Bretschneider or ISSC form.
    /// </summary>
    /// <param name="significantHeight">The significant wave height Hs, in m, from 0 to 50.</param>
    /// <param name="zeroCrossingPeriod">The zero-crossing period Tz, in s; the peak period is 1.408 times this.</param>
    /// <exception cref="InputException">A value is out of its range.</exception>
    public static WaveSpectrum PiersonMoskowitzFromZeroCrossingPeriod(
        double significantHeight,
        double zeroCrossingPeriod
    )
    {
        double peakPeriod =
            RequirePeriod(zeroCrossingPeriod, "the zero-crossing period (s)") * Math.Pow(1.25 * Math.PI, 0.25);
        var description = new SpectrumDescription.PiersonMoskowitzFromZeroCrossingPeriod(
            significantHeight,
            zeroCrossingPeriod
        );
        return new(description, JonswapPeak(significantHeight, peakPeriod, 1));
    }

    /// <summary>The fully developed sea under a steady wind: A = 0.0081 g², B = 0.74 (g / W)⁴.</summary>
    /// <param name="windSpeed">The wind speed W, in m/s, at 19.5 m above the sea, from 0 to 60.</param>
    /// <param name="gravity">The acceleration of gravity g, in m/s².</param>
    /// <exception cref="InputException">A value is out of its range.</exception>
    public static WaveSpectrum PiersonMoskowitzFromWind(double windSpeed, double gravity = Water.StandardGravity)
    {
        var description = new SpectrumDescription.PiersonMoskowitzFromWind(
            RequireWind(windSpeed),
            Require.Positive(gravity, "gravity")
        );
        return windSpeed == 0
            ? new(description)
            : new(description, PeakOfCoefficients(0.0081 * gravity * gravity, 0.74 * Math.Pow(gravity / windSpeed, 4)));
    }

    /// <summary>Creates the Pierson-Moskowitz spectrum S = A ω⁻⁵ exp(-B ω⁻⁴) from its two coefficients.</summary>
    /// <param name="a">The coefficient A, in m² (rad/s)⁴.</param>
    /// <param name="b">The coefficient B, in (rad/s)⁴.</param>
    /// <exception cref="InputException">A is negative, B is not positive, or they give no plausible sea.</exception>
    public static WaveSpectrum PiersonMoskowitzFromCoefficients(double a, double b) =>
        new(
            new SpectrumDescription.PiersonMoskowitzFromCoefficients(a, b),
            PeakOfCoefficients(Require.NotNegative(a, "the coefficient A"), Require.Positive(b, "the coefficient B"))
        );

    /// <summary>The JONSWAP spectrum, scaled so that 4 √m0 is exactly the given height.</summary>
    /// <param name="significantHeight">The significant wave height Hs, in m, from 0 to 50.</param>
    /// <param name="peakPeriod">The peak period Tp, in s, from 0.1 to 1000.</param>
    /// <param name="gamma">The peak enhancement γ, from 1 (Pierson-Moskowitz) to 100.</param>
    /// <exception cref="InputException">A value is out of its range.</exception>
    public static WaveSpectrum Jonswap(double significantHeight, double peakPeriod, double gamma = 3.3) =>
        new(
            new SpectrumDescription.Jonswap(significantHeight, peakPeriod, gamma),
            JonswapPeak(significantHeight, peakPeriod, gamma)
        );

    /// <summary>
    /// The fetch-limited JONSWAP sea: with X = g F / U², α = 0.076 X^-0.22 and the peak is at 3.5 (g / U) X^-0.33 Hz.
    /// </summary>
    /// <param name="windSpeed">The wind speed U, in m/s, at 10 m above the sea.</param>
    /// <param name="fetch">The fetch F, in m.</param>
    /// <param name="gamma">The peak enhancement γ, from 1 to 100.</param>
    /// <param name="gravity">The acceleration of gravity g, in m/s².</param>
    /// <exception cref="InputException">A value is out of its range, or they give no plausible sea.</exception>
    public static WaveSpectrum JonswapFromWind(
        double windSpeed,
        double fetch,
        double gamma = 3.3,
        double gravity = Water.StandardGravity
    )
    {
        var description = new SpectrumDescription.JonswapFromWind(
            RequireWind(windSpeed),
            Require.Positive(fetch, "the fetch (m)"),
            RequireGamma(gamma),
            Require.Positive(gravity, "gravity")
        );
        if (windSpeed == 0)
            return new(description);
        double x = gravity * fetch / (windSpeed * windSpeed);
        double alpha = 0.076 * Math.Pow(x, -0.22);
        double peak =
            Math.Tau
            / RequirePeriod(
                windSpeed / (3.5 * gravity) * Math.Pow(x, 0.33),
                "the peak period of this wind and fetch (s)"
            );
        return new(description, new SpectralPeak(alpha * gravity * gravity / Math.Pow(peak, 5), peak, 5, gamma));
    }

    /// <summary>
    /// Torsethaugen's wind sea and swell, in the simplified form of 2004. It was fitted for Hs to 11 m and Tp of 3.5 to
    /// 19 s.
    /// </summary>
    /// <param name="significantHeight">
    /// The significant wave height Hs of both peaks together, m, from 0 to 50. The formula meets it within 2 %.
    /// </param>
    /// <param name="peakPeriod">The period Tp of the primary peak, s, from 0.1 to 1000.</param>
    /// <exception cref="InputException">A value is out of its range.</exception>
    public static WaveSpectrum Torsethaugen(double significantHeight, double peakPeriod)
    {
        double hs = RequireHeight(significantHeight);
        double tp = RequirePeriod(peakPeriod);
        double developed = 6.6 * Math.Cbrt(hs);
        var description = new SpectrumDescription.Torsethaugen(hs, tp);
        if (hs < 1e-12)
            return new(description);

        bool windSea = tp <= developed;
        double epsilon = Math.Min(
            1,
            windSea ? (developed - tp) / (developed - 2 * Math.Sqrt(hs)) : (tp - developed) / (25 - developed)
        );
        double share = windSea
            ? 0.7 + 0.3 * Math.Exp(-Math.Pow(epsilon / 0.5, 2))
            : 0.6 + 0.4 * Math.Exp(-Math.Pow(epsilon / 0.3, 2));
        double primary = share * hs;
        double secondary = Math.Sqrt(Math.Max(0, 1 - share * share)) * hs;
        double gamma = Math.Max(1, windSea ? Enhancement(primary, tp) : Enhancement(hs, developed) * (1 + 6 * epsilon));
        return secondary == 0
            ? new(description, Peak(primary, tp, gamma))
            : new(
                description,
                Peak(primary, tp, gamma),
                Peak(secondary, windSea ? developed + 2 : 6.6 * Math.Cbrt(secondary), 1)
            );

        static double Enhancement(double height, double period) =>
            35 * Math.Pow(Math.Tau * height / (Water.StandardGravity * period * period), 6.0 / 7);

        static SpectralPeak Peak(double height, double period, double gamma)
        {
            double perHertz =
                height * height * period / 16 * 3.26 * (1 + 1.1 * Math.Pow(Math.Log(gamma), 1.19)) / gamma;
            return new(perHertz / Math.Tau, Math.Tau / period, 4, gamma);
        }
    }

    /// <summary>The six-parameter Ochi-Hubble spectrum.</summary>
    /// <param name="swell">The low-frequency term.</param>
    /// <param name="windSea">The high-frequency term.</param>
    /// <exception cref="InputException">A term is missing.</exception>
    public static WaveSpectrum OchiHubble(OchiHubblePeak swell, OchiHubblePeak windSea) =>
        new(
            new SpectrumDescription.OchiHubble(swell, windSea),
            Require.Given(swell, "the swell").ToShape(),
            Require.Given(windSea, "the wind sea").ToShape()
        );

    /// <summary>The most probable Ochi-Hubble spectrum for a given height.</summary>
    /// <param name="significantHeight">
    /// The significant wave height Hs, in m, from 0 to 50. The published shares of its two terms meet it to 0.14 %.
    /// </param>
    /// <exception cref="InputException">The height is out of its range.</exception>
    public static WaveSpectrum OchiHubbleMostProbable(double significantHeight)
    {
        double hs = RequireHeight(significantHeight);
        var swell = new OchiHubblePeak(0.84 * hs, Math.Tau / (0.70 * Math.Exp(-0.046 * hs)), 3);
        var windSea = new OchiHubblePeak(
            0.54 * hs,
            Math.Tau / (1.15 * Math.Exp(-0.039 * hs)),
            1.54 * Math.Exp(-0.062 * hs)
        );
        return new(new SpectrumDescription.OchiHubbleMostProbable(hs), swell.ToShape(), windSea.ToShape());
    }

    private static SpectralPeak JonswapPeak(double significantHeight, double peakPeriod, double gamma) =>
        SpectralPeak.OfHeight(
            RequireHeight(significantHeight),
            Math.Tau / RequirePeriod(peakPeriod),
            5,
            RequireGamma(gamma)
        );

    private static SpectralPeak PeakOfCoefficients(double a, double b)
    {
        double peak = Math.Pow(0.8 * b, 0.25);
        RequirePeriod(Math.Tau / peak, "the peak period that follows for the Pierson-Moskowitz spectrum (s)");
        return new(a / Math.Pow(peak, 5), peak, 5, 1);
    }

    private static double RequireWind(double value) => Require.Between(value, 0, 100, "the wind speed (m/s)");

    private static double RequireGamma(double value) => Require.Between(value, 1, 100, "the peak enhancement gamma");
}
