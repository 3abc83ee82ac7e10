using FsCheck;
using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using Offshore.Dynamics.Nonlinear;

namespace Offshore.Dynamics.Tests.Nonlinear;

/// <summary>Borgman's identities.</summary>
public class DragCovarianceTests
{
    private static double Correlation(int seed) => 2 * new Random(seed).NextDouble() - 1;

    [Property(Replay = "(31,1)")]
    public bool G_is_odd_and_rising(int first, int second)
    {
        double p = Correlation(first);
        double q = Correlation(second);
        return DragCovariance.Exact(-p) == -DragCovariance.Exact(p)
            && Math.Sign(DragCovariance.Exact(p) - DragCovariance.Exact(q)) == Math.Sign(p - q);
    }

    [Test]
    public void Full_correlation_gives_the_fourth_moment_and_the_closed_form_shares_of_it()
    {
        Assert.That(DragCovariance.Exact(1), Is.EqualTo(3).Within(1e-14));
        Assert.That(
            new[] { DragCovariance.Series(1, 1) / 3, DragCovariance.Series(1, 3) / 3 },
            Is.EqualTo(new[] { 0.849, 0.990 }).Within(5e-4)
        );
        Assert.That(
            DragCovariance.Series(1, 9),
            Is.EqualTo((8 + 4.0 / 3 + 1.0 / 15 + 1.0 / 70 + 5.0 / 1008) / Math.PI).Within(1e-13)
        );
    }

    [Property(Replay = "(31,3)")]
    public bool Series_converges_to_G(int seed)
    {
        double p = Correlation(seed);
        double[] errors =
        [
            .. new[] { 1, 3, 9, 99 }.Select(order =>
                Math.Abs(DragCovariance.Series(p, order) - DragCovariance.Exact(p))
            ),
        ];
        return errors.Zip(errors.Skip(1), (a, b) => b <= a + 1e-15).All(falls => falls) && errors[^1] < 5e-6;
    }

    // The independent method: the projection by quadrature, on each side of the kink.
    [Property(Replay = "(31,5)")]
    public bool Coefficients_with_current_are_the_drags_projections(int seed, NonNegativeInt anyOrder)
    {
        double m = 3 * Correlation(seed);
        int order = anyOrder.Get % 8;
        double Hermite(int n, double x) => n < 1 ? 1 : x * Hermite(n - 1, x) - (n - 1) * Hermite(n - 2, x);
        double Part(double from, double to) =>
            Integrate.GaussLegendre(
                x => (x + m) * Math.Abs(x + m) * Hermite(order, x) * Normal.PDF(0, 1, x),
                from,
                to,
                64
            );
        return Math.Abs(
                (Part(-12, -m) + Part(-m, 12)) / SpecialFunctions.Factorial(order)
                    - DragCovariance.HermiteCoefficient(order, m)
            ) < 1e-10;
    }
}
