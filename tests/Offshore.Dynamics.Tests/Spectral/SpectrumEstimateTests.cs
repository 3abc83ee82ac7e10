using System.Numerics;
using MathNet.Numerics.Distributions;
using Offshore.Dynamics.Spectral;

namespace Offshore.Dynamics.Tests.Spectral;

/// <summary>Against the closed-form spectrum of a second-order autoregression.</summary>
public class SpectrumEstimateTests
{
    private const double Step = 0.25;

    private static double[] Record(int count)
    {
        double[] x = new double[count + 200];
        Normal.Samples(new Random(5), x, 0, 1);
        for (int i = 2; i < x.Length; i++)
            x[i] += 1.5 * x[i - 1] - 0.8 * x[i - 2];
        return [.. x.Skip(200).Select(value => value + 7)];
    }

    private static double Exact(double omega) =>
        Step
        / Math.PI
        / Math.Pow(
            (
                1
                - 1.5 * Complex.FromPolarCoordinates(1, -omega * Step)
                + 0.8 * Complex.FromPolarCoordinates(1, -2 * omega * Step)
            ).Magnitude,
            2
        );

    [TestCase(true, 0.15)]
    [TestCase(false, 0.05)]
    public void Estimate_follows_the_true_spectrum(bool welch, double tolerance)
    {
        double[] record = Record(200_000);
        ResponseSpectrum estimate = welch
            ? SpectrumEstimate.Welch(record, Step, 256)
            : SpectrumEstimate.Burg(record, Step, 2);
        Assert.That(
            estimate.Density.Zip(estimate.AngularFrequencies, (s, w) => s / Exact(w)),
            Has.All.EqualTo(1).Within(tolerance)
        );
        Assert.That(estimate.Mean, Is.EqualTo(7).Within(0.05));
    }

    [Test]
    public void Burg_finds_a_wave_in_five_cycles_of_it()
    {
        var random = new Random(1);
        ResponseSpectrum estimate = SpectrumEstimate.Burg(
            Enumerable.Range(0, 100).Select(i => Math.Sin(1.3 * Step * i) + 0.1 * Normal.Sample(random, 0, 1)),
            Step
        );
        Assert.That(
            estimate.AngularFrequencies[estimate.Density.IndexOf(estimate.Density.Max())],
            Is.EqualTo(1.3).Within(2).Percent
        );
    }

    [Test]
    public void Steady_record_has_no_spectrum()
    {
        double[] steady = [.. Enumerable.Repeat(2.0, 64)];
        Assert.That(
            SpectrumEstimate.Burg(steady, 1).Density.Concat(SpectrumEstimate.Welch(steady, 1).Density),
            Has.All.Zero
        );
    }

    [Test]
    public void Minima_follow_Davenport_below_the_mean()
    {
        // Unit deviation about 5, and 1000 cycles of 8 s.
        ResponseSpectrum sine = SpectrumEstimate.Welch(
            Enumerable.Range(0, 4096).Select(i => 5 + Math.Sqrt(2) * double.SinPi(i / 4.0)),
            1
        );
        TimeSpan duration = TimeSpan.FromSeconds(8000);
        double peak = Math.Sqrt(2 * Math.Log(1000));
        Assert.That(sine.MostProbableMinimum(duration), Is.EqualTo(5 - peak).Within(1e-3));
        Assert.That(sine.ExpectedMinimum(duration), Is.EqualTo(5 - peak - 0.5772 / peak).Within(1e-3));
    }
}
