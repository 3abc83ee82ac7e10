using System.Numerics;
using System.Runtime.Intrinsics;
using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Tests.Hydrodynamics;

public class LinearisationTests
{
    private static (double Y, double Z, Symmetric2 Covariance) RandomFlow(int seed)
    {
        var random = new Random(seed);
        double Next() => 2 * random.NextDouble() - 1;
        return (Next(), Next(), Symmetric2.Outer(Next(), Next()) + Symmetric2.Outer(Next(), Next()));
    }

    // The check values come from a separate two-dimensional integration.
    [Test]
    public void Gain_and_mean_with_current_match_the_check_values()
    {
        LinearDrag drag = GaussianDrag.Linearise(0.4, -0.7, new Symmetric2(1, 0.3, 0.5));
        Assert.That(
            new[] { drag.Gain.Yy, drag.Gain.Yz, drag.Gain.Zz, drag.MeanY, drag.MeanZ },
            Is.EqualTo(new[] { 2.01111, -0.01539, 1.96710, 0.66009, -1.10291 }).Within(1e-5)
        );
    }

    [Test]
    public void One_direction_gives_Borgmans_root_8_over_pi_and_half_of_it_across()
    {
        Symmetric2 gain = GaussianDrag.Linearise(0, 0, new Symmetric2(0, 0, 4)).Gain;
        Assert.That(
            new[] { gain.Zz, gain.Yy },
            Is.EqualTo(new[] { 2 * Math.Sqrt(8 / Math.PI), Math.Sqrt(8 / Math.PI) }).Within(1e-12)
        );
    }

    // For circular flow |r| is Rayleigh: E|r|³ / E|r|² = 1.5 σ √(π / 2).
    [TestCase(1, 0, 1.5957691216)]
    [TestCase(1, 1, 1.8799712060)]
    public void Scalar_gain_is_the_ratio_of_the_speeds_moments(double yy, double zz, double expected) =>
        Assert.That(
            GaussianDrag.Linearise(0, 0, new Symmetric2(yy, 0, zz), DragLinearisation.Scalar).Gain.Zz,
            Is.EqualTo(expected).Within(1e-9)
        );

    // Flow along one line has Borgman's gain at any angle. A steady flow has the mean of the gains 2 |r| and |r|.
    [Test]
    public void Scalar_gain_holds_for_an_oblique_flow_and_for_a_steady_one()
    {
        LinearDrag oblique = GaussianDrag.Linearise(0, 0, Symmetric2.Outer(1.2, 1.6), DragLinearisation.Scalar);
        LinearDrag steady = GaussianDrag.Linearise(0.3, -0.4, default, DragLinearisation.Scalar);
        Assert.That(oblique.Gain.Yy, Is.EqualTo(2 * Math.Sqrt(8 / Math.PI)).Within(1e-9));
        Assert.That(steady.Gain.Zz, Is.EqualTo(1.5 * 0.5).Within(1e-9));
    }

    // The independent method is Gauss-Legendre quadrature on each side of the kink.
    [TestCase(3, 4)]
    [TestCase(-9, 1)]
    public void The_expectations_hold_for_a_weak_current_and_a_strong_one(double mean, double deviation)
    {
        double Expect(Func<double, double> of) =>
            Integrate.GaussLegendre(x => of(x) * Normal.PDF(mean, deviation, x), -50, 0, 256)
            + Integrate.GaussLegendre(x => of(x) * Normal.PDF(mean, deviation, x), 0, 50, 256);
        (double speed, double drag) = GaussianDrag.Expect(mean, deviation);
        Assert.That(speed, Is.EqualTo(Expect(Math.Abs)).Within(1e-8));
        Assert.That(drag, Is.EqualTo(Expect(x => x * Math.Abs(x))).Within(1e-8));
    }

    [Property(Replay = "(3,5)")]
    public bool Linearised_damping_is_positive_semi_definite(int seed)
    {
        (double y, double z, Symmetric2 covariance) = RandomFlow(seed);
        Symmetric2 gain = GaussianDrag.Linearise(y, z, covariance).Gain;
        return gain.Trace >= 0 && gain.Yy * gain.Zz >= gain.Yz * gain.Yz;
    }

    [Property(Replay = "(3,7)")]
    public bool Steady_drag_is_odd_and_quadratic_in_the_velocity(int seed, sbyte tenths)
    {
        (double y, double z, _) = RandomFlow(seed);
        double factor = tenths / 10.0;
        double scale = factor * Math.Abs(factor) * double.Hypot(y, z);
        LinearDrag drag = GaussianDrag.Linearise(factor * y, factor * z, default);
        return double.Hypot(drag.MeanY - scale * y, drag.MeanZ - scale * z) <= 1e-12 * Math.Abs(scale);
    }

    // The independent method: the trapezoid rule over the two normal variables.
    [Property(Replay = "(3,9)", MaxTest = 20)]
    public bool Residual_is_uncorrelated_with_the_velocity(int seed)
    {
        (double meanY, double meanZ, Symmetric2 c) = RandomFlow(seed);
        c += new Symmetric2(0.05, 0, 0.05);
        LinearDrag linear = GaussianDrag.Linearise(meanY, meanZ, c);
        double a = Math.Sqrt(c.Yy);
        double b = c.Yz / a;
        double d = Math.Sqrt(c.Zz - b * b);
        Complex onOne = 0;
        Complex onFirst = 0;
        Complex onSecond = 0;
        for (double u = -7; u < 7; u += 0.05)
        {
            for (double v = -7; v < 7; v += 0.05)
            {
                double y = a * u;
                double z = b * u + d * v;
                var r = new Complex(meanY + y, meanZ + z);
                var line = new Complex(
                    linear.MeanY + linear.Gain.Yy * y + linear.Gain.Yz * z,
                    linear.MeanZ + linear.Gain.Yz * y + linear.Gain.Zz * z
                );
                Complex residual = 0.0025 / Math.Tau * Math.Exp(-(u * u + v * v) / 2) * (r.Magnitude * r - line);
                onOne = onOne + residual;
                onFirst = onFirst + u * residual;
                onSecond = onSecond + v * residual;
            }
        }
        return onOne.Magnitude + onFirst.Magnitude + onSecond.Magnitude < 2e-4;
    }

    // Worked by hand from the formulas: C_DS = 0.65 and 1.05; C_pi = 1.2969 and 1.4657.
    [TestCase(1, 0, 0.65 * 0.296923, 2)]
    [TestCase(12, 0, 0.65 * 1.296923, 1.604)]
    [TestCase(10, 0.05, 1.05 * 1.265714, 1.692)]
    [TestCase(1e9, 1e-3, 0.85, 1.4)]
    public void Post_critical_coefficients_follow_KC_and_roughness(
        double kc,
        double roughness,
        double drag,
        double inertia
    )
    {
        MorisonCoefficients c = FlowCoefficients.PostCritical.At(1e6, kc, roughness);
        Assert.That(new[] { c.Drag, c.Inertia }, Is.EqualTo(new[] { drag, inertia }).Within(1e-6));
    }

    [Test]
    public void Table_is_linear_in_KC_and_in_the_logarithm_of_Reynolds_and_must_be_full()
    {
        FlowCoefficientRow Row(double reynolds, double kc) =>
            new(reynolds, kc, 0, new MorisonCoefficients(Math.Log10(reynolds) / 10, kc / 10));
        FlowCoefficientRow[] rows = [Row(1e6, 30), Row(1e4, 10), Row(1e6, 10), Row(1e4, 30)];
        MorisonCoefficients c = FlowCoefficients.FromTable(rows).At(1e5, 15, 0.1);
        Assert.That(new[] { c.Drag, c.Inertia }, Is.EqualTo(new[] { 0.5, 1.5 }).Within(1e-12));
        Assert.That(
            () => FlowCoefficients.FromTable(rows[..3]),
            Throws.TypeOf<InputException>().With.Message.Contains("each combination")
        );
    }

    [Category("Kernels")]
    [Property(Replay = "(3,11)", MaxTest = 500)]
    public bool Lane_exponentials_match_the_runtimes(int seed)
    {
        double x = 120 * new Random(seed).NextDouble() - 100;
        ComplexLanes turn = LaneMath.Turn(Vector512.Create(30 * x));
        return Math.Abs(LaneMath.Exp(Vector512.Create(x))[3] / Math.Exp(x) - 1) < 2e-14
            && double.Hypot(turn.Real[5] - Math.Cos(30 * x), turn.Imaginary[5] - Math.Sin(30 * x)) < 1e-12;
    }
}
