using MathNet.Numerics;
using Offshore.Dynamics.Hydrodynamics;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>
/// The covariance of the drag v |v| at two places or times, for Gaussian velocities of unit standard deviation.
/// </summary>
public static class DragCovariance
{
    private const int HighestOrder = 100;

    /// <summary>Borgman's G: the exact covariance without current. It is odd and rising, and G(1) = 3.</summary>
    /// <param name="correlation">The correlation coefficient of the two velocities, from -1 to 1.</param>
    /// <exception cref="InputException">The correlation is out of its range.</exception>
    public static double Exact(double correlation)
    {
        double p = Require.Between(correlation, -1, 1, "the correlation");
        return ((2 + 4 * p * p) * Math.Asin(p) + 6 * p * Math.Sqrt(1 - p * p)) / Math.PI;
    }

    /// <summary>The covariance as a power series in the correlation, with a current at each place.</summary>
    /// <param name="correlation">The correlation coefficient of the two velocities, from -1 to 1.</param>
    /// <param name="order">The highest power, from 1 to 100.</param>
    /// <param name="firstCurrent">The first velocity's mean over its standard deviation.</param>
    /// <param name="secondCurrent">The second velocity's mean divided by its standard deviation.</param>
    /// <exception cref="InputException">A value is out of its range.</exception>
    public static double Series(double correlation, int order, double firstCurrent = 0, double secondCurrent = 0)
    {
        Require.Between(correlation, -1, 1, "the correlation");
        return Enumerable
            .Range(1, Require.Between(order, 1, HighestOrder, "the order"))
            .Sum(n =>
                SpecialFunctions.Factorial(n)
                * HermiteCoefficient(n, firstCurrent)
                * HermiteCoefficient(n, secondCurrent)
                * Math.Pow(correlation, n)
            );
    }

    /// <summary>The coefficient of the probabilists' Hermite polynomial of this order in (x + m) |x + m|.</summary>
    /// <param name="order">The order of the Hermite polynomial, from 0 to 100.</param>
    /// <param name="current">The ratio m of the velocity's mean to its standard deviation.</param>
    /// <exception cref="InputException">A value is out of its range.</exception>
    public static double HermiteCoefficient(int order, double current)
    {
        double m = Require.Finite(current, "the current over the deviation");
        if (Require.Between(order, 0, HighestOrder, "the order") < 2)
            return order == 0 ? GaussianDrag.Expect(m, 1).Drag : 2 * GaussianDrag.Expect(m, 1).Speed;
        if (order == 2)
            return SpecialFunctions.Erf(m / Math.Sqrt(2));

        // The drag's third derivative is 4 δ(x + m), so the rest are derivatives of the normal density.
        double derivative = Math.Exp(-m * m / 2) / Math.Sqrt(Math.Tau);
        double before = 0;
        for (int n = 0; n < order - 3; n++)
            (derivative, before) = (-m * derivative - n * before, derivative);
        return 4 * derivative / SpecialFunctions.Factorial(order);
    }
}
