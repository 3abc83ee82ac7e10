using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using Offshore.Dynamics.Nonlinear;

namespace Offshore.Dynamics.Tests.Nonlinear;

public class HermiteModelTests
{
    // The independent method: Gauss-Legendre over the normal density. The 1988 formula delivers 14.55 for pure drag's 35 / 3.
    [TestCase(0, 3)]
    [TestCase(0, 4)]
    [TestCase(0.5, 5)]
    [TestCase(0, 35.0 / 3)]
    [TestCase(2.2, 12)]
    [TestCase(0, 30)]
    [TestCase(1, 4.3)]
    [TestCase(0.3, 3)]
    [TestCase(0.05, 2.99)]
    [TestCase(-0.2, 2.5)]
    [TestCase(0, 1.8)]
    public void Fit_delivers_the_moments_asked_for(double skewness, double kurtosis)
    {
        var model = HermiteModel.FromMoments(5, 2, skewness, kurtosis);
        double Moment(int order) =>
            Integrate.GaussLegendre(
                u => Math.Pow((model.Transform(u) - 5) / 2, order) * Normal.PDF(0, 1, u),
                -10,
                10,
                1024
            );
        Assert.That(Enumerable.Range(1, 4).Select(Moment), Is.EqualTo(new[] { 0, 1, skewness, kurtosis }).Within(1e-4));
        Assert.That(Enumerable.Range(-60, 121).Select(i => model.Transform(i / 10.0)), Is.Ordered);
    }

    // A response x with u = x + a x² + b x³ normal has light tails. Its moments are integrated over x, with no inverse.
    [TestCase(0.1, 0.2)]
    [TestCase(-0.25, 0.15)]
    [TestCase(0.9, 1.5)]
    public void The_inverse_of_a_cubic_is_recovered_from_its_moments(double a, double b)
    {
        double Cubic(double x) => x + a * x * x + b * x * x * x;
        HermiteModel model = Fit(x => x, x => Normal.PDF(0, 1, Cubic(x)) * (1 + 2 * a * x + 3 * b * x * x), 6);
        foreach (double x in new[] { -2.5, -1, 0.3, 2 })
            Assert.That(model.Transform(Cubic(x)), Is.EqualTo(x).Within(1e-6));
    }

    // The slope 1 + 0.4 u + 0.03 u² is zero at u = -10/3, past which the response stays level. The other side mirrors it.
    [Test]
    public void A_cubic_that_would_turn_back_stays_level([Values(1, -1)] int side)
    {
        static double Level(double u) => Math.Max(u, -10.0 / 3) is var v ? v + 0.2 * v * v + 0.01 * v * v * v : 0;
        HermiteModel model = Fit(u => side * Level(side * u), u => Normal.PDF(0, 1, u), 10);
        foreach (double u in new[] { -6, -2, 0.5, 4 })
            Assert.That(model.Transform(side * u), Is.EqualTo(side * Level(u)).Within(1e-4));
    }

    [Test]
    public void Gaussian_extremes_are_Davenports()
    {
        var model = HermiteModel.FromMoments(1, 2, 0, 3);
        double x = Math.Sqrt(2 * Math.Log(1e4));
        Assert.That(model.MostProbableMaximum(1e4), Is.EqualTo(1 + 2 * x).Within(1e-9));
        Assert.That(model.MostProbableMinimum(1e4), Is.EqualTo(1 - 2 * x).Within(1e-9));
        Assert.That(model.ExpectedMinimum(1e4), Is.EqualTo(1 - 2 * (x + 0.5772 / x)).Within(0.4).Percent);
    }

    [Test]
    public void Impossible_moments_are_refused() =>
        Assert.That(
            () => HermiteModel.FromMoments(0, 1, 2, 3),
            Throws.TypeOf<InputException>().With.Message.Contains("skewness of 2")
        );

    private static HermiteModel Fit(Func<double, double> response, Func<double, double> density, double reach)
    {
        double About(double centre, int order) =>
            Integrate.GaussLegendre(t => Math.Pow(response(t) - centre, order) * density(t), -reach, reach, 1024);
        double mean = About(0, 1);
        double variance = About(mean, 2);
        double skewness = About(mean, 3) / Math.Pow(variance, 1.5);
        return HermiteModel.FromMoments(mean, Math.Sqrt(variance), skewness, About(mean, 4) / (variance * variance));
    }
}
