using MathNet.Numerics;

namespace Offshore.Dynamics.Waves;

/// <summary>The coefficients of Fenton's fifth-order theory (1985), as polynomials in S = sech 2kd.</summary>
internal sealed class StokesCoefficients(double kd)
{
    private readonly double s = 1 / Math.Cosh(2 * kd);
    private readonly double sinh = Math.Sinh(kd);
    private readonly double tanh = Math.Tanh(kd);

    public double A11 => 1 / sinh;

    public double A22 => P(0, 0, 3) / (2 * U(2));

    public double A31 => P(-4, -20, 10, -13) / (8 * sinh * U(3));

    public double A33 => P(0, 0, -2, 11) / (8 * sinh * U(3));

    public double A42 => P(0, 12, -14, -264, -45, -13) / (24 * U(5));

    public double A44 => P(0, 0, 0, 10, -174, 291, 278) / (48 * P(3, 2) * U(5));

    public double A51 =>
        P(-1184, 32, 13232, 21712, 20940, 12554, -500, -3341, -670) / (64 * sinh * P(3, 2) * P(4, 1) * U(6));

    public double A53 => P(0, 4, 105, 198, -1376, -1302, -117, 58) / (32 * sinh * P(3, 2) * U(6));

    public double A55 => P(0, 0, 0, -6, 272, -1552, 852, 2029, 430) / (64 * sinh * P(3, 2) * P(4, 1) * U(6));

    public double B22 => P(1, 2) / (2 * tanh * U(1));

    public double B31 => -3 * P(1, 3, 3, 2) / (8 * U(3));

    public double B42 => P(6, -26, -182, -204, -25, 26) / (6 * tanh * P(3, 2) * U(4));

    public double B44 => P(24, 92, 122, 66, 67, 34) / (24 * tanh * P(3, 2) * U(4));

    public double B53 => 9 * P(132, 17, -2216, -5897, -6292, -2687, 194, 467, 82) / (128 * P(3, 2) * P(4, 1) * U(6));

    public double B55 => 5 * P(300, 1579, 3176, 2949, 1188, 675, 1326, 827, 130) / (384 * P(3, 2) * P(4, 1) * U(6));

    public double C0 => Math.Sqrt(tanh);

    public double C2 => C0 * P(2, 0, 7) / (4 * U(2));

    public double C4 => C0 * P(4, 32, -116, -400, -71, 146) / (32 * U(5));

    private double P(params double[] coefficients) => Polynomial.Evaluate(s, coefficients);

    // (1 - S)^power, without the cancellation in shallow water.
    private double U(int power) => Math.Pow(2 * sinh * sinh * s, power);
}
