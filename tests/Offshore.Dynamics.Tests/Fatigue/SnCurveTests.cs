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

    // The tables of October 2011 and April 2016: the slope, log a in air, with cathodic protection, below the knee and
    // with free corrosion, and the thickness exponent of each edition.
    [TestCase(DnvClass.B1, 4, 15.117, 14.917, 17.146, 12.436, 0, 0)]
    [TestCase(DnvClass.B2, 4, 14.885, 14.685, 16.856, 12.262, 0, 0)]
    [TestCase(DnvClass.C, 3, 12.592, 12.192, 16.320, 12.115, 0.15, 0.05)]
    [TestCase(DnvClass.C1, 3, 12.449, 12.049, 16.081, 11.972, 0.15, 0.10)]
    [TestCase(DnvClass.C2, 3, 12.301, 11.901, 15.835, 11.824, 0.15, 0.15)]
    [TestCase(DnvClass.D, 3, 12.164, 11.764, 15.606, 11.687, 0.20, 0.20)]
    [TestCase(DnvClass.E, 3, 12.010, 11.610, 15.350, 11.533, 0.20, 0.20)]
    [TestCase(DnvClass.F, 3, 11.855, 11.455, 15.091, 11.378, 0.25, 0.25)]
    [TestCase(DnvClass.F1, 3, 11.699, 11.299, 14.832, 11.222, 0.25, 0.25)]
    [TestCase(DnvClass.F3, 3, 11.546, 11.146, 14.576, 11.068, 0.25, 0.25)]
    [TestCase(DnvClass.G, 3, 11.398, 10.998, 14.330, 10.921, 0.25, 0.25)]
    [TestCase(DnvClass.W1, 3, 11.261, 10.861, 14.101, 10.784, 0.25, 0.25)]
    [TestCase(DnvClass.W2, 3, 11.107, 10.707, 13.845, 10.630, 0.25, 0.25)]
    [TestCase(DnvClass.W3, 3, 10.970, 10.570, 13.617, 10.493, 0.25, 0.25)]
    public void Every_Dnv_class_has_its_published_lines(
        DnvClass detail,
        double slope,
        double air,
        double wet,
        double lower,
        double free,
        double k2011,
        double k2016
    )
    {
        foreach (DnvEdition edition in Enum.GetValues<DnvEdition>())
        {
            double k = edition == DnvEdition.April2016 ? k2016 : k2011;
            AssertLines(SnCurve.Dnv(detail, Air, edition), slope, air, lower, k, 0.025);
            AssertLines(SnCurve.Dnv(detail, CathodicProtection, edition), slope, wet, lower, k, 0.025);
            AssertLines(SnCurve.Dnv(detail, FreeCorrosion, edition), 3, free, null, k2011, 0.025);
        }
    }

    [TestCase(JointStandard.Dnv, 12.18, 12.03)]
    [TestCase(JointStandard.Api, 12.17897, 12.00288)]
    [TestCase(JointStandard.Iso, 12.18, 12.00288)]
    public void Tubular_joint_curves_have_their_published_lines(JointStandard standard, double wet, double free)
    {
        AssertLines(SnCurve.TubularJoint(standard, Air), 3, 12.48, 16.13, 0.25, 0.016);
        AssertLines(SnCurve.TubularJoint(standard, CathodicProtection), 3, wet, 16.13, 0.25, 0.016);
        AssertLines(SnCurve.TubularJoint(standard, FreeCorrosion), 3, free, null, 0.25, 0.016);
    }

    [Test]
    public void The_T_curve_of_2011_has_the_lines_of_class_D()
    {
        AssertLines(SnCurve.Dnv(DnvClass.T, Air, DnvEdition.October2011), 3, 12.164, 15.606, 0.25, 0.032);
        AssertLines(
            SnCurve.Dnv(DnvClass.T, CathodicProtection, DnvEdition.October2011),
            3,
            11.764,
            15.606,
            0.25,
            0.032
        );
        AssertLines(SnCurve.Dnv(DnvClass.T, FreeCorrosion, DnvEdition.October2011), 3, 11.687, null, 0.25, 0.032);
    }

    [Test]
    public void Stress_in_megapascals_is_refused_and_small_cycles_among_large_ones_are_not()
    {
        SnCurve curve = SnCurve.FromMegapascals(12, 3);
        Assert.That(curve.Cycles(80), Is.EqualTo(1e12 / Math.Pow(80e-6, 3)).Within(1e-9).Percent);
        Assert.That(
            () => curve.Damage(Rainflow.Count([0, 60, -40, 10, 0], RainflowResidue.Repeat)),
            Throws.TypeOf<InputException>().With.Message.Contains("MPa")
        );
        Assert.That(curve.Damage([new(80, 0, 1), new(1e8, 0, 1)]), Is.EqualTo(1e-6).Within(1e-9).Percent);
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

    // At 400 MPa every curve is above its knee, and at 10 MPa below it.
    private static void AssertLines(
        SnCurve curve,
        double slope,
        double upper,
        double? lower,
        double k,
        double reference
    )
    {
        double high = upper - slope * Math.Log10(400);
        Assert.That(Math.Log10(curve.Cycles(400e6, reference)), Is.EqualTo(high).Within(1e-5), curve.Name);
        Assert.That(Math.Log10(curve.Cycles(10e6)), Is.EqualTo(lower - 5 ?? upper - slope).Within(1e-5), curve.Name);
        Assert.That(
            Math.Log10(curve.Cycles(400e6, 10 * reference)),
            Is.EqualTo(high - slope * k).Within(1e-5),
            curve.Name
        );
    }
}
