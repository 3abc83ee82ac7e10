using MathNet.Numerics;
using Offshore.Dynamics.Fatigue;

namespace Offshore.Dynamics.Tests.Fatigue;

public class SpectralDamageTests
{
    private static readonly SnCurve TwoSlopes = SnCurve.Dnv(DnvClass.D, CorrosionEnvironment.Air, DnvEdition.April2016);

    // Waves at 0.6 rad/s and a resonance at 2.5.
    private static StressMoments Bimodal(double deviation, double resonant = 0.3)
    {
        double Moment(int n) =>
            deviation * deviation * ((1 - resonant) * Math.Pow(0.6, n) + resonant * Math.Pow(2.5, n));
        return new StressMoments(Moment(0), Moment(1), Moment(2), Moment(4));
    }

    private static double Rate(StressMoments moments, SnCurve curve, DamageFormula formula) =>
        SpectralDamage.PerSecond(moments, new DamageLaw(curve), formula);

    [Test]
    public void One_frequency_gives_the_Rayleigh_closed_form(
        [Values] DamageFormula formula,
        [Values(0, 1e-9, 1e-6)] double resonant
    )
    {
        double expected = 0.6 / Math.Tau * Math.Pow(2 * Math.Sqrt(2) * 20, 3.5) * SpecialFunctions.Gamma(2.75) / 1e13;
        Assert.That(
            Rate(Bimodal(20e6, resonant), SnCurve.FromMegapascals(13, 3.5), formula),
            Is.EqualTo(expected).Within(0.05).Percent
        );
    }

    // The published densities, in their published form, integrated numerically against the curve.
    [Test]
    public void Two_slopes_match_the_integral_of_the_range_density(
        [Values] DamageFormula formula,
        [Values(1e6, 4e6, 9e6, 20e6, 3e8)] double deviation
    )
    {
        StressMoments m = Bimodal(deviation);
        double a1 = m.M1 / Math.Sqrt(m.M0 * m.M2);
        double a2 = m.M2 / Math.Sqrt(m.M0 * m.M4);
        double x = a1 * a2;
        double peaks = Math.Sqrt(m.M4 / m.M2) / Math.Tau;
        double d1 = 2 * (x - a2 * a2) / (1 + a2 * a2);
        double r = (a2 - x - d1 * d1) / (1 - a2 - d1 + d1 * d1);
        double d2 = (1 - a2 - d1 + d1 * d1) / (1 - r);
        double d3 = 1 - d1 - d2;
        double q = 1.25 * (a2 - d3 - d2 * r) / d1;
        double b =
            (a1 - a2) * (1.112 * (1 + a1 * a2 - (a1 + a2)) * Math.Exp(2.11 * a2) + (a1 - a2)) / Math.Pow(a2 - 1, 2);
        static double Rayleigh(double z, double s) => z / (s * s) * Math.Exp(-z * z / (2 * s * s));
        double Dirlik(double z) => d1 / q * Math.Exp(-z / q) + d2 * Rayleigh(z, r) + d3 * Rayleigh(z, 1);
        double Density(double z) =>
            formula switch
            {
                DamageFormula.NarrowBand => a2 * Rayleigh(z, 1),
                DamageFormula.Dirlik => Dirlik(z),
                DamageFormula.Blend => 0.6 * Dirlik(z) + 0.4 * a2 * Rayleigh(z, 1),
                _ => b * a2 * Rayleigh(z, 1) + (1 - b) * Rayleigh(z, a2),
            };
        double Damage(double megapascals) =>
            Math.Min(Math.Pow(megapascals, 3) / Math.Pow(10, 12.164), Math.Pow(megapascals, 5) / Math.Pow(10, 15.606));
        double expected =
            peaks * Enumerable.Range(1, 20_000).Sum(i => 1e-3 * Density(1e-3 * i) * Damage(2e-9 * deviation * i));
        Assert.That(Rate(m, TwoSlopes, formula), Is.EqualTo(expected).Within(1e-3).Percent);
    }

    // The narrow band bounds the true damage. Dirlik's fit is free to pass it, and does where a trace of high frequency rides on one line.
    [TestCase(DamageFormula.TovoBenasciutti, 1 + 1e-9)]
    [TestCase(DamageFormula.Dirlik, 2)]
    public void Any_spectrum_has_a_positive_damage_near_or_below_the_narrow_band(DamageFormula formula, double most)
    {
        var random = new Random(4);
        for (int trial = 0; trial < 2000; trial++)
        {
            (double Omega, double Variance)[] lines =
            [
                .. Enumerable
                    .Range(0, 1 + trial % 4)
                    .Select(_ =>
                        (Math.Pow(10, 2 * random.NextDouble() - 1), Math.Pow(10, 16 - 8 * random.NextDouble()))
                    ),
            ];
            double Moment(int n) => lines.Sum(line => line.Variance * Math.Pow(line.Omega, n));
            var moments = new StressMoments(Moment(0), Moment(1), Moment(2), Moment(4));
            Assert.That(
                Rate(moments, TwoSlopes, formula) / Rate(moments, TwoSlopes, DamageFormula.NarrowBand),
                Is.InRange(1e-3, most),
                $"{moments}"
            );
        }
    }
}
