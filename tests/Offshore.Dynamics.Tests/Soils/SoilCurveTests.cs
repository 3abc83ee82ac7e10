using Offshore.Dynamics.Soils;

namespace Offshore.Dynamics.Tests.Soils;

/// <summary>The check values were computed from the standards' formulas by a separate program.</summary>
public class SoilCurveTests
{
    private static readonly ApiSandLayer Sand = new(60, 10e3, 35) { SubgradeModulus = 22e6 };
    private static readonly ApiClayLayer Clay = new(60, 7e3, 25e3, 0.01);

    private static IEnumerable<SoilLayer> Layers =>
        [
            Sand with
            {
                FrictionFactor = 0.46,
                FrictionLimit = 96e3,
            },
            Clay,
            new PisaSandLayer(60, 10e3, 0.75, new LayerValue(30e6, 300e6)),
            new PisaClayLayer(60, 120e3, 200e6),
            new TabulatedLayer(60) { LateralCurves = [new(0, [0.01, 0.03], [1e5, 2e5]), new(9, [0.02], [9e5])] },
        ];

    [TestCase(25, 1.218, 2.058, 15.685)]
    [TestCase(30, 1.912, 2.667, 28.745)]
    [TestCase(35, 2.970, 3.419, 53.793)]
    [TestCase(40, 4.624, 4.381, 104.148)]
    public void Sand_has_the_standards_coefficients(double angle, double c1, double c2, double c3)
    {
        (double first, double second, double third) = ApiLateral.SandCoefficients(angle);
        Assert.That(new[] { first, second, third }, Is.EqualTo(new[] { c1, c2, c3 }).Within(6e-4));
    }

    [TestCase(20, 5.4e6)]
    [TestCase(32.5, 16.5e6)]
    [TestCase(40, 45e6)]
    [TestCase(45, 45e6)]
    public void Sand_without_a_modulus_takes_the_tables(double angle, double modulus) =>
        Assert.That(Shaft(new ApiSandLayer(60, 10e3, angle), 5).Lateral.FirstSlope, Is.EqualTo(5 * modulus).Within(1));

    [TestCase(false, 0.01, 832.40)]
    [TestCase(false, 0.05, 1084.44)]
    [TestCase(true, 0.01, 790.60)]
    [TestCase(true, 0.05, 976.05)]
    public void Sand_gives_the_check_values(bool cyclic, double y, double kilonewtons) =>
        Assert.That(Shaft(Sand, 5, cyclic).Lateral.At(y), Is.EqualTo(1e3 * kilonewtons).Within(10));

    [TestCase(false, new[] { 96.914, 184.32, 256, 256 })]
    [TestCase(true, new[] { 96.914, 184.32, 124.72, 65.126 })]
    public void Soft_clay_gives_the_check_values(bool cyclic, double[] kilonewtons) =>
        Assert.That(
            new[] { 0.025, 0.15, 0.45, 1 }.Select(y => Shaft(Clay, 4, cyclic).Lateral.At(y) / 1e3),
            Is.EqualTo(kilonewtons).Within(0.005)
        );

    [Test]
    public void Deep_soil_flows_around_the_pile()
    {
        Assert.That(Shaft(Clay, 30, cyclic: true).Lateral.At(5), Is.EqualTo(0.72 * 9 * 25e3 * 2).Within(1e-6));
        Assert.That(Shaft(Sand, 50).Lateral.Peak, Is.EqualTo(0.9 * 53.793 * 2 * 500e3).Within(0.01).Percent);
    }

    // The first is groundhog's own test value; the others are on the formula's other branch, and at its cap.
    [TestCase(50e3, 100e3, 35_355)]
    [TestCase(160e3, 10e3, 40_000)]
    [TestCase(10e3, 100e3, 10_000)]
    public void Clays_friction_is_alpha_times_its_strength(double su, double stress, double friction) =>
        Assert.That(ApiAxial.ClayFrictionLimit(su, stress), Is.EqualTo(friction).Within(1));

    [Test]
    public void Clays_friction_falls_to_its_residual()
    {
        ReactionCurve friction = Shaft(Clay with { ResidualFriction = 0.8 }, 20).Friction;
        Assert.That(
            new[] { 0.0062, 0.02, 0.03, 1 }.Select(friction.At),
            Is.EqualTo(new[] { 12.5e3, 25e3, 22.5e3, 20e3 }).Within(1e-6)
        );
    }

    [TestCaseSource(nameof(Layers))]
    public void A_curve_is_odd_starts_on_its_first_slope_and_stays_under_its_peak(SoilLayer layer)
    {
        ShaftCurves shaft = Shaft(layer, 5, cyclic: true, diameter: 6);
        foreach (
            ReactionCurve curve in new[] { shaft.Lateral, shaft.Moment?.Curve, shaft.Friction }.OfType<ReactionCurve>()
        )
        {
            double[] displacements = [.. Enumerable.Range(-28, 36).Select(power => Math.Pow(2, power))];
            Assert.That(displacements.Select(y => curve.At(-y)), Is.EqualTo(displacements.Select(y => -curve.At(y))));
            Assert.That(displacements.Select(curve.At), Has.All.InRange(double.Epsilon, curve.Peak * (1 + 1e-12)));
            Assert.That(curve.At(1e-10) / 1e-10, Is.EqualTo(curve.FirstSlope).Within(0.01).Percent);
        }
    }

    // Byrne and others (2020) define it as the root of this equation.
    [TestCase(0.3)]
    [TestCase(0.5)]
    [TestCase(0.95)]
    public void The_conic_solves_its_equation(double n)
    {
        var curve = new ConicCurve(new Conic(100, 8, n, 10), 1, 1);
        foreach (double x in new[] { 0.01, 1, 30, 70, 99 })
        {
            double y = curve.At(x) / 10;
            double residual = -n * Math.Pow(y - x / 100, 2) + (1 - n) * (y - 0.8 * x) * (y - 1);
            Assert.That(residual, Is.Zero.Within(1e-12));
            Assert.That(y, Is.InRange(x / 100, Math.Min(1, 0.8 * x)));
        }
    }

    [Test]
    public void Tabulated_curves_are_linear_in_depth_and_level_beyond()
    {
        SoilLayer layer = Layers.Last();
        Assert.That(Shaft(layer, 3).Lateral.At(0.015), Is.EqualTo(2.0 / 3 * 1.25e5 + 6.75e5 / 3).Within(1e-6));
        Assert.That(Shaft(layer, 20).Lateral.At(7), Is.EqualTo(9e5));
    }

    [Test]
    public void Scour_lowers_the_bed_and_the_stress_recovers_at_the_reduction_depth()
    {
        var soil = new LayeredSoil([Clay with { Thickness = 4 }, Sand with { EffectiveUnitWeight = new(8e3, 14e3) }])
        {
            GeneralScour = 1,
            LocalScour = new LocalScour(),
        };
        var column = new SoilColumn(soil, diameter: 2, toeDepth: 40);
        double atThirteen = 3 * 7e3 + 9 * 8450;
        Assert.That(column.Surface, Is.EqualTo(4));
        Assert.That(column.Shaft(3.9, 2).Lateral, Is.Null);
        Assert.That(column.Stress(7), Is.EqualTo(atThirteen / 3).Within(1e-6));
        Assert.That(column.Stress(24), Is.EqualTo(3 * 7e3 + 20 * 9e3).Within(1e-6));
    }

    [Test]
    public void Data_that_do_not_fit_together_are_refused()
    {
        static void Refuses(Action make, string cause) =>
            Assert.That(() => make(), Throws.TypeOf<InputException>().With.Message.Contains(cause));
        Refuses(() => _ = new LayeredSoil([new TabulatedLayer(3), Sand]), "layer 1 needs an effective unit weight");
        Refuses(() => _ = new LayeredSoil([Sand with { FrictionFactor = 0.3 }]), "layer 1: a sand's friction factor");
        Refuses(() => _ = new PisaSandLayer(5, 1e4, 75, 1e8), "0.75 is 75 %");
        Refuses(() => _ = Clay with { Strain50 = 1 }, "0.01 is 1 %");
        Refuses(() => _ = new SoilCurve(0, [0.02, 0.01], [1, 2]), "must rise");
        Refuses(() => _ = new SoilCurve(0, [0, 0.01], [1, 2]), "no resistance at no displacement");
        Refuses(() => Shaft(new PisaClayLayer(60, 1e5, 1e8), 13), "6.5 diameters down");
    }

    private static ShaftCurves Shaft(SoilLayer layer, double depth, bool cyclic = false, double diameter = 2) =>
        new SoilColumn(new LayeredSoil([layer]) { Cyclic = cyclic }, diameter, Math.Max(30, depth)).Shaft(
            depth,
            diameter
        );
}
