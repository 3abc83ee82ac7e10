using System.Numerics;
using FftFlat;
using MathNet.Numerics;
using Offshore.Dynamics.Fatigue;
using Offshore.Dynamics.Spectral;

namespace Offshore.Dynamics.Tests.Fatigue;

/// <summary>The damage formulas against rainflow counts on Gaussian records, for a seeded family of spectra.</summary>
public class RainflowAgreementTests
{
    private const int Samples = 1 << 19;
    private const int Spectra = 24;

    [Test]
    public void The_default_formula_is_never_more_than_five_percent_under_a_count()
    {
        var random = new Random(12);
        double Between(double low, double high) => low * Math.Pow(high / low, random.NextDouble());
        List<Shape> family =
        [
            .. Enumerable
                .Range(0, Spectra)
                .Select(index => new Shape(
                    Ratio: Between(1.5, 15),
                    Resonant: index % 6 == 0 ? 0 : Between(0.02, 0.95),
                    Damping: Between(0.005, 0.08),
                    Gamma: Between(1, 7),
                    Tail: Between(5, 9)
                )),
        ];

        // The hardest that a search of ten times as many found: two sharp peaks of like size, a factor of three apart.
        family.Add(new Shape(3.2, 0.57, 0.006, 3.2, 7.1));
        family.Add(new Shape(3.3, 0.5, 0.005, 7, 9));

        // Peaks as far apart as those of wind and waves, where the narrow band is over three times the count.
        family.Add(new Shape(32, 0.18, 0.05, 2, 6));

        var fft = new FastFourierTransform(Samples);
        List<double> usual = [];
        List<double> dirlik = [];
        foreach (Shape shape in family)
        {
            double[] variance = Spectrum(shape);
            double Moment(int n) => variance.Select((share, k) => share * Math.Pow(Math.Tau * k / Samples, n)).Sum();
            var moments = new StressMoments(Moment(0), Moment(1), Moment(2), Moment(4));
            double[] record = Record(variance, random, fft);
            var cycles = Rainflow.Count(Reversals(record), RainflowResidue.Repeat);
            foreach (int slope in (int[])[3, 5])
            {
                SnCurve curve = SnCurve.FromMegapascals(12, slope);
                var law = new DamageLaw(curve);
                double counted = curve.Damage(cycles) / Samples / Luck(record, moments.M0, slope);
                usual.Add(SpectralDamage.PerSecond(moments, law, new FatigueOptions().Formula) / counted);
                dirlik.Add(SpectralDamage.PerSecond(moments, law, DamageFormula.Dirlik) / counted);
            }
        }
        Assert.That(usual, Is.All.InRange(0.95, 1.4));
        Assert.That(usual.Average(), Is.LessThan(1.1));
        Assert.That(dirlik, Has.Some.LessThan(0.9));
    }

    [Test]
    public void A_measured_record_reaches_the_formulas_through_its_estimated_spectrum()
    {
        double[] record = Record(Spectrum(new Shape(2, 0, 0.02, 3.3, 6)), new Random(3), new(Samples));
        SnCurve curve = SnCurve.FromMegapascals(12, 3);
        double counted = curve.Damage(Rainflow.Count(record, RainflowResidue.HalfCycles)) / (0.25 * Samples);
        Assert.That(
            SpectralDamage.PerSecond(SpectrumEstimate.Welch(record, 0.25), curve),
            Is.EqualTo(counted).Within(5).Percent
        );
        Assert.That(
            () => SpectralDamage.PerSecond(SpectrumEstimate.Welch(record.Take(4096).Select(x => x / 1e6), 0.25), curve),
            Throws.TypeOf<InputException>().With.Message.Contains("MPa")
        );
    }

    // The variance at each harmonic: a peak of the JONSWAP kind, and an oscillator's response above it.
    private static double[] Spectrum(Shape shape)
    {
        (double ratio, double resonant, double damping, double gamma, double tail) = shape;
        double[] waves = new double[Samples / 8];
        double[] resonance = new double[waves.Length];
        for (int k = 1; k < waves.Length; k++)
        {
            double r = 1.6 * k / waves.Length;
            double x = r * ratio;
            double peakedness = Math.Pow(gamma, Math.Exp(-(x - 1) * (x - 1) / (2 * 0.08 * 0.08)));
            waves[k] = Math.Pow(x, -tail) * Math.Exp(-tail / 4 / Math.Pow(x, 4)) * peakedness;
            resonance[k] = r * r / (Math.Pow(1 - r * r, 2) + Math.Pow(2 * damping * r, 2));
        }
        double onWaves = 1e14 * (1 - resonant) / waves.Sum();
        double onResonance = 1e14 * resonant / resonance.Sum();
        return [.. waves.Zip(resonance, (low, high) => onWaves * low + onResonance * high)];
    }

    private static double[] Record(double[] variance, Random random, FastFourierTransform fft)
    {
        var harmonics = new Complex[Samples];
        for (int k = 0; k < variance.Length; k++)
            harmonics[k] = Complex.FromPolarCoordinates(Math.Sqrt(2 * variance[k]), Math.Tau * random.NextDouble());
        fft.Forward(harmonics);
        return Array.ConvertAll(harmonics, value => value.Real);
    }

    // Each is the vertex of a parabola through three samples.
    private static IEnumerable<double> Reversals(double[] record)
    {
        for (int i = 1; i < record.Length - 1; i++)
        {
            double rise = record[i] - record[i - 1];
            double onward = record[i + 1] - record[i];
            if (rise > 0 != onward > 0)
                yield return record[i] + (rise + onward) * (rise + onward) / (8 * (rise - onward));
        }
    }

    // The record's mean of |x|^m over a Gaussian's, which takes most of the sampling error out of its count.
    private static double Luck(double[] record, double variance, int slope)
    {
        double sum = 0;
        foreach (double x in record)
            sum += Math.Abs(x) * x * x * (slope == 5 ? x * x : 1);
        double gaussian = Math.Pow(2 * variance, slope / 2.0) * SpecialFunctions.Gamma((slope + 1) / 2.0);
        return sum / record.Length * Math.Sqrt(Math.PI) / gaussian;
    }

    /// <summary>The resonance's frequency over the waves', its share of the variance and its damping; the waves' shape.</summary>
    private sealed record Shape(double Ratio, double Resonant, double Damping, double Gamma, double Tail);
}
