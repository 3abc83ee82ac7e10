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

    [Test]
    public void Gaussian_extremes_are_Davenports()
    {
        var model = HermiteModel.FromMoments(1, 2, 0, 3);
        double x = Math.Sqrt(2 * Math.Log(1e4));
        Assert.That(model.MostProbableMaximum(1e4), Is.EqualTo(1 + 2 * x).Within(1e-9));
        Assert.That(model.ExpectedMinimum(1e4), Is.EqualTo(1 - 2 * (x + 0.5772 / x)).Within(0.4).Percent);
    }

    [Test]
    public void Impossible_moments_are_refused() =>
        Assert.That(
            () => HermiteModel.FromMoments(0, 1, 2, 3),
            Throws.TypeOf<InputException>().With.Message.Contains("skewness of 2")
        );
}
