using Offshore.Dynamics.Fatigue;
using static Offshore.Dynamics.Fatigue.CorrosionEnvironment;

namespace Offshore.Dynamics.Tests.Fatigue;

public class SnCurveTests
{
    // The published stress range at 1e7 cycles, MPa, which the library does not hold.
    [TestCase(DnvClass.B1, 106.97)]
    [TestCase(DnvClass.B2, 93.59)]
    [TestCase(DnvClass.C, 73.10)]
    [TestCase(DnvClass.C1, 65.50)]
    [TestCase(DnvClass.C2, 58.48)]
    [TestCase(DnvClass.D, 52.63)]
    [TestCase(DnvClass.E, 46.78)]
    [TestCase(DnvClass.F, 41.52)]
    [TestCase(DnvClass.F1, 36.84)]
    [TestCase(DnvClass.F3, 32.75)]
    [TestCase(DnvClass.G, 29.24)]
    [TestCase(DnvClass.W1, 26.32)]
    [TestCase(DnvClass.W2, 23.39)]
    [TestCase(DnvClass.W3, 21.05)]
    [TestCase(DnvClass.T, 67.09)]
    public void Dnv_curves_pass_through_their_published_knees(DnvClass detail, double limit)
    {
        SnCurve air = SnCurve.Dnv(detail, Air, DnvEdition.April2016);
        SnCurve wet = SnCurve.Dnv(detail, CathodicProtection, DnvEdition.April2016);
        Assert.That(air.Cycles(limit * 1e6), Is.EqualTo(1e7).Within(0.8).Percent);
        Assert.That(wet.Cycles(limit * 1e6), Is.EqualTo(1e7).Within(0.8).Percent);
        Assert.That(wet.Cycles(wet.KneeRange.Value), Is.EqualTo(detail == DnvClass.T ? 1.8e6 : 1e6).Within(1).Percent);

        // Free corrosion leaves about a third of the life in air.
        SnCurve free = SnCurve.Dnv(detail, FreeCorrosion, DnvEdition.April2016);
        Assert.That(free.KneeRange, Is.Null);
        if (air.Slope == 3)
            Assert.That(air.Cycles(2e8) / free.Cycles(2e8), Is.EqualTo(detail == DnvClass.T ? 2.82 : 3).Within(0.01));
    }

    [Test]
    public void Only_a_wall_thicker_than_the_reference_is_corrected()
    {
        SnCurve now = SnCurve.Dnv(DnvClass.T, Air, DnvEdition.April2016);
        SnCurve old = SnCurve.Dnv(DnvClass.T, Air, DnvEdition.October2011);
        Assert.That(now.Cycles(1e8, 0.010), Is.EqualTo(Math.Pow(10, 12.48 - 6)).Within(1e-9).Percent);
        Assert.That(
            now.Cycles(1e8, 0.032),
            Is.EqualTo(Math.Pow(10, 12.48 - 6) / Math.Pow(2, 0.75)).Within(1e-9).Percent
        );
        Assert.That(old.Cycles(1e8, 0.032), Is.EqualTo(Math.Pow(10, 12.164 - 6)).Within(1e-9).Percent);
    }

    [Test]
    public void Own_curve_takes_log_a_in_megapascals_and_stress_in_pascals()
    {
        SnCurve curve = SnCurve.FromMegapascals(12, 3).WithKnee(1e6, 4.5);
        Assert.That(curve.KneeRange, Is.EqualTo(1e8).Within(1e-9).Percent);
        Assert.That(curve.Cycles(2e8), Is.EqualTo(1e6 / 8).Within(1e-9).Percent);
        Assert.That(curve.Cycles(0.25e8), Is.EqualTo(512e6).Within(1e-9).Percent);
        Assert.That(curve.Cycles(0), Is.EqualTo(double.PositiveInfinity));
        Assert.That(curve.Damage([new(2e8, 0, 0.5), new(1e8, 5e7, 1)]), Is.EqualTo(5e-6).Within(1e-9).Percent);
    }

    [Test]
    public void Slips_of_unit_are_refused()
    {
        Assert.That(
            Assert.Throws<InputException>(() => SnCurve.FromMegapascals(12.164 + 18, 3)).Message,
            Does.Contain("MPa")
        );
        Assert.Throws<InputException>(() => SnCurve.FromMegapascals(12, 3).Cycles(1e8, thickness: 25));
        Assert.Throws<InputException>(() => _ = SnCurve.FromMegapascals(12, 3) with { ReferenceThickness = 25 });
        Assert.Throws<InputException>(() => SnCurve.FromMegapascals(12, 3).WithKnee(7, 5));
        Assert.Throws<InputException>(() => SnCurve.FromMegapascals(12, 5).WithKnee(1e7, 3));
        Assert.Throws<InputException>(() => SnCurve.FromMegapascals(12, 3).Cycles(double.NaN));
    }
}
