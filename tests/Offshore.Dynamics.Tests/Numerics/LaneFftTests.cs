using System.Numerics;
using System.Runtime.Intrinsics;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Tests.Numerics;

public class LaneFftTests
{
    // The reference is the sum of the cosines, in double precision.
    [Test]
    public void EachLaneGivesItsOwnPairOfSignals([Values(64, 128, 512, 4096)] int length)
    {
        var fft = new LaneFft(length);
        int[] harmonics = [1, 7, length / 4 + 1, length / 2 - 1];
        Vector512<float> lanes = Vector512<float>.Indices;
        LaneFft.Harmonics table = fft.Start();
        foreach (int k in harmonics)
            table.Set(k, lanes * ComplexFloats.All(1, 0.5f), ComplexFloats.All(-0.25f, k % 3));
        ComplexFloats[] samples = fft.Synthesise().ToArray();
        for (int i = 0; i < length; i += 5)
        {
            double Sum(Func<int, Complex> size) =>
                harmonics.Sum(k => (size(k) * Complex.FromPolarCoordinates(1, Math.Tau * k * i / length)).Real);
            Assert.That(samples[i].Real[11], Is.EqualTo(Sum(_ => new Complex(11, 5.5))).Within(2e-5));
            Assert.That(samples[i].Imaginary[3], Is.EqualTo(Sum(k => new Complex(-0.25, k % 3))).Within(2e-5));
        }
    }

    [Test]
    public void DifferencesGiveTheRateOfEveryWaveInTheirBand([Values(40, 1094, 1700)] int harmonics)
    {
        float[] weights = [.. Differentiator.WeightsFor(harmonics, 4096)];
        foreach (double turn in Enumerable.Range(1, harmonics - 1).Select(k => Math.Tau * k / 4096))
            Assert.That(
                weights.Select((c, n) => 2 * c * Math.Sin((n + 1) * turn)).Sum() / turn,
                Is.EqualTo(1).Within(4e-4)
            );
    }

    [Test]
    public void TheElementaryFunctionsHoldToSinglePrecision()
    {
        for (float x = -29.9f; x < 30; x += 0.37f)
        {
            Vector512<float> all = FloatMath.All(x);
            Assert.That(FloatMath.Exp(all)[0] / Math.Exp(x), Is.EqualTo(1).Within(5e-7));
            Assert.That(FloatMath.Log(FloatMath.All(MathF.Exp(x)))[0], Is.EqualTo(x).Within(4e-6));
            Assert.That(FloatMath.Turn(all).Real[0], Is.EqualTo(Math.Cos(x)).Within(2e-6));
            Assert.That(FloatMath.Turn(all).Imaginary[0], Is.EqualTo(Math.Sin(x)).Within(2e-6));
        }
    }
}
