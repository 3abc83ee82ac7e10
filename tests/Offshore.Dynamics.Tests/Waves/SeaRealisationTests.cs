using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Tests.Waves;

public class SeaRealisationTests
{
    private static readonly TimeSpan Duration = TimeSpan.FromSeconds(600);

    [Test]
    public void TheGeneratorIsSplitMix64() =>
        Assert.That(
            new[] { new CounterRandom(0).Bits(0), new CounterRandom(0).Bits(1), new CounterRandom(0).Bits(2) },
            Is.EqualTo(new ulong[] { 0xE220A8397B1DCDAF, 0x6E789E6AA1B965F4, 0x06C45D188009454F })
        );

    [Test]
    public void ASeedAndARecordNameTheWaves()
    {
        static IEnumerable<double> Waves(long seed, int record) =>
            SeaRealisation.FromSeed(Samples.Storm(), Duration, seed, record).Elevation(Samples.Water).Values;
        IEnumerable<double> first = Waves(1, 2);
        IEnumerable<double> again = Waves(1, 2);
        Assert.That(first, Is.EqualTo(again).And.Not.EqualTo(Waves(2, 1)).And.Not.EqualTo(Waves(1, 3)));
    }

    [Test]
    public void FixedAmplitudesGiveEveryRecordTheSeasVariance() =>
        Assert.That(
            4
                * SeaRealisation
                    .FromSeed(Samples.Storm(), Duration, 5, 0, WaveAmplitudes.Fixed)
                    .Elevation(Samples.Water, 30, 4)
                    .StandardDeviation,
            Is.EqualTo(Samples.Storm().SignificantHeight).Within(0.05).Percent
        );

    [Test]
    public void AShortCrestedSeaIsGaussianAndLosesCorrelationAlongItsCrests()
    {
        SeaState sea = Samples.Storm() with
        {
            Spreading = Spreading.CosPower(2),
            FrequencyRange = new FrequencyRange(0.3, 1),
        };
        double second = 0;
        double fourth = 0;
        double product = 0;
        for (int record = 0; record < 200; record++)
        {
            SeaRealisation waves = SeaRealisation.FromSeed(sea, Duration, 1, record);
            foreach (
                (double here, double there) in waves
                    .Elevation(Samples.Water, 0, 0, 2)
                    .Values.Zip(waves.Elevation(Samples.Water, 0, 50, 2).Values)
            )
            {
                second = second + here * here / 102_400;
                fourth = fourth + Math.Pow(here, 4) / 102_400;
                product = product + here * there / 102_400;
            }
        }

        // With cos² spreading the coherence across the heading is 2 J1(k y) / (k y).
        double expected = Enumerable
            .Range(0, 700)
            .Select(i => 0.3005 + 0.001 * i)
            .Sum(omega =>
                50 * Samples.Water.WaveNumber(omega) is var x
                    ? 0.001 * sea.Density(omega) * 2 * MathNet.Numerics.SpecialFunctions.BesselJ(1, x) / x
                    : 0
            );
        Assert.That(second, Is.EqualTo(sea.Moment(0)).Within(4).Percent);
        Assert.That(fourth / (second * second), Is.EqualTo(3).Within(0.12));
        Assert.That(product / second, Is.EqualTo(expected / sea.Moment(0)).Within(0.03));
    }

    [Test]
    public void AMeasuredRecordOfAnyLengthIsReproducedAndTravels()
    {
        const double Step = 0.4;
        const double Slow = 9 * Math.Tau / (301 * Step);
        const double Fast = 23 * Math.Tau / (301 * Step);
        static double Surface(double t, double distance) =>
            2 * Math.Cos(Slow * t - Samples.Water.WaveNumber(Slow) * distance)
            + Math.Sin(Fast * t - Samples.Water.WaveNumber(Fast) * distance);
        var waves = SeaRealisation.FromElevation(
            Enumerable.Range(0, 301).Select(i => 7 + Surface(i * Step, 0)),
            Step,
            Heading.FromDegrees(90)
        );
        TimeHistory downstream = waves.Elevation(Samples.Water, 11, 40);
        Assert.That(
            downstream.Values,
            Is.EqualTo(downstream.Values.Select((_, i) => Surface(i * downstream.TimeStep, 40))).Within(1e-9)
        );
        Assert.That(waves.Sea.Moment(0), Is.EqualTo(2.5).Within(0.01).Percent);
        Assert.That(waves.Warnings, Is.Empty);
    }

    [Test]
    public void WarnsOfEndsThatDifferAndOfWavesLeftOut()
    {
        var waves = SeaRealisation.FromElevation(
            Enumerable.Range(0, 210).Select(i => double.CosPi(i / 10.0)),
            0.5,
            default,
            null,
            new(1, 3)
        );
        Assert.That(
            waves.Warnings.Select(warning => warning.Code),
            Is.EquivalentTo(["record-filtered", "record-ends-differ"])
        );
    }

    [Test]
    public void RefusesBadInput()
    {
        Assert.Throws<InputException>(() => SeaRealisation.FromSeed(null, Duration, 1));
        Assert.Throws<InputException>(() => SeaRealisation.FromSeed(Samples.Storm(), TimeSpan.Zero, 1));
        Assert.Throws<InputException>(() => SeaRealisation.FromSeed(Samples.Storm(), TimeSpan.FromDays(1000), 1));
        Assert.Throws<InputException>(() => SeaRealisation.FromSeed(Samples.Storm(), Duration, 1, -1));
        Assert.Throws<InputException>(() => SeaRealisation.FromElevation([1, 2], 1, default));
        Assert.Throws<InputException>(() => SeaRealisation.FromElevation(new double[20], 0, default));
        Assert.That(
            () => SeaRealisation.FromElevation([.. new double[20], double.NaN], 1, default),
            Throws.TypeOf<InputException>().With.Message.Contains("elevation 21")
        );
    }
}
