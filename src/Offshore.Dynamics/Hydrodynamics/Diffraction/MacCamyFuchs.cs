using System.Numerics;
using MathNet.Numerics;

namespace Offshore.Dynamics.Hydrodynamics;

/// <summary>
/// Gives the linear diffraction by a lone vertical cylinder that stands on the sea bed (MacCamy and Fuchs, 1954).
/// </summary>
public static class MacCamyFuchs
{
    /// <summary>
    /// Gives the complex inertia coefficient 4 / (i pi (ka)² H₁⁽²⁾'(ka)), for elevation as exp(i(wt - kx)). It tends to
    /// 2 for long waves.
    /// </summary>
    /// <param name="waveNumberTimesRadius">The wave number times the cylinder's radius, ka.</param>
    /// <exception cref="InputException">The argument is negative or not finite.</exception>
    public static Complex InertiaCoefficient(double waveNumberTimesRadius)
    {
        double x = Require.NotNegative(waveNumberTimesRadius, "the wave number times the radius");
        if (x < 1e-9)
            return 2;
        double j = SpecialFunctions.BesselJ(0, x) - SpecialFunctions.BesselJ(1, x) / x;
        double y = SpecialFunctions.BesselY(0, x) - SpecialFunctions.BesselY(1, x) / x;
        return 4 / (Math.PI * x * x * new Complex(y, j));
    }
}
