using MathNet.Numerics;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Tests.Waves;

public class WaveSpectrumTests
{
    // m_n = (A/4) B^((n-4)/4) Γ(1 - n/4).
    [Test]
    public void Pierson_Moskowitz_moments_are_gamma_functions([Range(-2, 3)] int order) =>
        Assert.That(
            WaveSpectrum.PiersonMoskowitzFromCoefficients(0.8, 0.05).Moment(order),
            Is.EqualTo(0.2 * Math.Pow(0.05, (order - 4) / 4.0) * SpecialFunctions.Gamma(1 - order / 4.0))
                .Within(1e-7)
                .Percent
        );

    // Within a band, m4 = (A/4) (E1(B/b⁴) - E1(B/a⁴)).
    [Test]
    public void The_fourth_moment_is_finite_only_within_a_band()
    {
        var spectrum = WaveSpectrum.PiersonMoskowitzFromCoefficients(0.8, 0.05);
        double expected =
            0.2 * (SpecialFunctions.ExponentialIntegral(0.05 / 16e8, 1) - SpecialFunctions.ExponentialIntegral(0.8, 1));
        Assert.That(spectrum.Moment(4, new(0.5, 200)), Is.EqualTo(expected).Within(1e-6).Percent);
        Assert.That(spectrum.Moment(4), Is.EqualTo(double.PositiveInfinity));
    }

    [Test]
    public void Each_form_of_Pierson_Moskowitz_is_its_formula([Values(0.35, 0.6, 2.5)] double w)
    {
        double Formula(double a, double b) => a / Math.Pow(w, 5) * Math.Exp(-b / Math.Pow(w, 4));
        double byTz = 16 * Math.Pow(Math.PI, 3) / Math.Pow(8, 4);
        double byTp = 1.25 * Math.Pow(Math.Tau / 11, 4);
        WaveSpectrum[] spectra =
        [
            WaveSpectrum.PiersonMoskowitzFromWind(20, 9.81),
            WaveSpectrum.PiersonMoskowitzFromZeroCrossingPeriod(6, 8),
            WaveSpectrum.PiersonMoskowitz(6, 11),
        ];
        double[] expected =
        [
            Formula(0.0081 * 9.81 * 9.81, 0.74 * Math.Pow(9.81 / 20, 4)),
            Formula(9 * byTz, byTz),
            Formula(9 * byTp, byTp),
        ];
        Assert.That(spectra.Select(spectrum => spectrum.Density(w)), Is.EqualTo(expected).Within(1e-7).Percent);
    }

    // Hm0 / Hs of the usual approximate normalisation, 1 - 0.287 ln γ, as computed separately.
    [TestCase(2, 0.9989)]
    [TestCase(3.3, 1.0012)]
    [TestCase(7, 0.9912)]
    [TestCase(10, 0.9648)]
    public void Jonswap_has_exactly_its_height(double gamma, double approximateOverExact)
    {
        var spectrum = WaveSpectrum.Jonswap(9, 11, gamma);
        double peak = Math.Tau / 11;
        double approximate = (1 - 0.287 * Math.Log(gamma)) * 5 / 16 * 81 / peak * Math.Exp(-1.25) * gamma;
        Assert.That(Math.Sqrt(approximate / spectrum.Density(peak)), Is.EqualTo(approximateOverExact).Within(6e-5));
        double variance =
            Integrate.OnClosedInterval(spectrum.Density, 0.1, peak)
            + Integrate.OnClosedInterval(spectrum.Density, peak, 200);
        Assert.That(4 * Math.Sqrt(variance), Is.EqualTo(9).Within(1e-6));
        Assert.That(spectrum.PeakPeriod, Is.EqualTo(11).Within(1e-12));
    }

    // Worked separately: X = 2451.66, α = 0.013650, fp = 0.13063 Hz.
    [Test]
    public void Jonswap_follows_the_fetch_law()
    {
        var spectrum = WaveSpectrum.JonswapFromWind(20, 100e3);
        Assert.That(spectrum.PeakPeriod, Is.EqualTo(1 / 0.13063).Within(0.02).Percent);
        Assert.That(
            spectrum.Density(30) * Math.Pow(30, 5) / (9.80665 * 9.80665),
            Is.EqualTo(0.013650).Within(0.02).Percent
        );
    }

    // Hm0, and S(f) at 0.07, 0.1 and 0.2 Hz, from a separate script of the published formula.
    [TestCase(6, 9, 6.07340, 11.05611, 23.2057, 3.862818)]
    [TestCase(3, 14, 3.02351, 12.58267, 3.667874, 0.9219789)]
    public void Torsethaugen_is_its_formula_for_wind_sea_and_swell(
        double height,
        double period,
        double hm0,
        double low,
        double middle,
        double high
    )
    {
        var spectrum = WaveSpectrum.Torsethaugen(height, period);
        var perHertz = new[] { 0.07, 0.1, 0.2 }.Select(f => Math.Tau * spectrum.Density(Math.Tau * f));
        Assert.That(perHertz, Is.EqualTo([low, middle, high]).Within(1e-3).Percent);
        Assert.That(spectrum.SignificantHeight, Is.EqualTo(hm0).Within(2e-5));
        Assert.That(spectrum.PeakPeriod, Is.EqualTo(period).Within(1).Percent);
    }

    [Test]
    public void Ochi_Hubble_is_its_formula([Values(0.3, 1.1, 6, 90)] double shape, [Values(0.45, 0.52, 1.3)] double w)
    {
        double Term(double h, double t, double lambda)
        {
            double c = (lambda + 0.25) * Math.Pow(Math.Tau / t / w, 4);
            return h * h / 4 / w * Math.Exp(lambda * Math.Log(c) - SpecialFunctions.GammaLn(lambda) - c);
        }
        var spectrum = WaveSpectrum.OchiHubble(new(4, 12, shape), new(2, 6, 1.5));
        Assert.That(spectrum.Density(w), Is.EqualTo(Term(4, 12, shape) + Term(2, 6, 1.5)).Within(1e-6).Percent);
    }

    [Test]
    public void The_most_probable_Ochi_Hubble_has_its_published_shares_and_peak()
    {
        var spectrum = WaveSpectrum.OchiHubbleMostProbable(5);
        Assert.That(spectrum.SignificantHeight, Is.EqualTo(5 * double.Hypot(0.84, 0.54)).Within(1e-9));
        Assert.That(spectrum.PeakPeriod, Is.EqualTo(Math.Tau / (0.7 * Math.Exp(-0.23))).Within(0.1).Percent);
    }

    [Test]
    public void A_table_is_linear_inside_and_zero_outside()
    {
        var triangle = WaveSpectrum.TabulatedInHz([0.05, 0.1, 0.25], [0, 10, 0]);
        Assert.That(triangle.SignificantHeight, Is.EqualTo(4).Within(1e-12));
        Assert.That(triangle.Moment(1), Is.EqualTo(Math.Tau * 0.4 / 3).Within(1e-12));
        Assert.That(triangle.PeakPeriod, Is.EqualTo(10).Within(1e-12));
        Assert.That(triangle.Density(Math.Tau * 0.175), Is.EqualTo(5 / Math.Tau).Within(1e-12));
        Assert.That(WaveSpectrum.Tabulated([1, 2], [3, 3]).Density(2.001), Is.Zero);
    }

    [Test]
    public void A_function_is_followed_far_up_its_tail_and_across_a_jump()
    {
        static double Formula(double w) => (w < 3 ? 1 : 0.5) * 0.8 / Math.Pow(w, 5) * Math.Exp(-0.05 / Math.Pow(w, 4));
        var sea = new SeaState(WaveSpectrum.FromFunction(Formula, new(0, 6)), default);
        double[] at = [0.33, 0.447, 1.234, 2.999, 3.001, 5.9];
        Assert.That(at.Select(sea.Density), Is.EqualTo(at.Select(Formula)).Within(3e-3).Percent);
        Assert.That(sea.Knots[1..], Is.EqualTo([Math.Pow(0.04, 0.25), 3, 6]).Within(2e-3));
    }

    [Test]
    public void Every_form_can_be_calm()
    {
        WaveSpectrum[] spectra =
        [
            WaveSpectrum.Jonswap(0, 8),
            WaveSpectrum.PiersonMoskowitzFromWind(0),
            WaveSpectrum.JonswapFromWind(0, 1e4),
            WaveSpectrum.Torsethaugen(0, 8),
            WaveSpectrum.OchiHubbleMostProbable(0),
            WaveSpectrum.Tabulated([0, 1], [0, 0]),
            WaveSpectrum.FromFunction(_ => 0, new(0, 1)),
        ];
        foreach (var sea in spectra.Select(spectrum => new SeaState(spectrum, default)).Append(SeaState.Calm))
        {
            Assert.That(
                new[] { sea.SignificantHeight, sea.PeakPeriod, sea.ZeroCrossingPeriod, sea.Density(1), sea.Moment(2) },
                Is.All.Zero
            );
            Assert.That(sea.Band.Lowest, Is.Positive.And.LessThan(sea.Band.Highest));
        }
    }
}
