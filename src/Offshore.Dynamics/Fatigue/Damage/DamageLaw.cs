using MathNet.Numerics;

namespace Offshore.Dynamics.Fatigue;

/// <summary>An S-N curve ready for many evaluations: the damage of one cycle, or its mean over a distribution of ranges in Pa.</summary>
internal sealed class DamageLaw
{
    private readonly double upper;
    private readonly double lower;
    private readonly double knee;
    private readonly double atKnee;
    private readonly WeibullMean exponential;
    private readonly WeibullMean rayleigh;

    public DamageLaw(SnCurve curve)
    {
        // With one slope, any range serves as the knee.
        upper = curve.Slope;
        lower = curve.LowerSlope;
        knee = curve.KneeRange ?? 1e8;
        atKnee = Math.Pow(10, upper * Math.Log10(knee / 1e6) - curve.LogAInMegapascals);
        exponential = new WeibullMean(upper, lower);
        rayleigh = new WeibullMean(upper / 2, lower / 2);
    }

    public double OfCycle(double range) => atKnee * Power(range / knee, range > knee ? upper : lower);

    /// <summary>For ranges that exceed S with probability exp(-S / scale).</summary>
    public double OfExponential(double scale) => atKnee * exponential.At(scale / knee);

    /// <summary>For ranges that exceed S with probability exp(-(S / scale)²).</summary>
    public double OfRayleigh(double scale) => atKnee * rayleigh.At(scale * scale / (knee * knee));

    // The usual slopes need no logarithm.
    private static double Power(double x, double exponent) =>
        exponent switch
        {
            1.5 => x * Math.Sqrt(x),
            2.5 => x * x * Math.Sqrt(x),
            3 => x * x * x,
            5 => x * x * (x * x) * x,
            _ => Math.Pow(x, exponent),
        };

    // The mean of y^a above y = 1 and y^b below it, for y exponentially distributed.
    private sealed class WeibullMean(double a, double b)
    {
        private readonly double wholeA = SpecialFunctions.Gamma(1 + a);
        private readonly double wholeB = SpecialFunctions.Gamma(1 + b);

        public double At(double mean)
        {
            // Past this, under 1e-9 of the damage is above the knee.
            if (a == b || mean * (22 + 3 * b) < 1)
                return wholeB * Power(mean, b);
            return wholeA * Power(mean, a) * Above(1 + a, 1 / mean) + wholeB * Power(mean, b) * Below(1 + b, 1 / mean);
        }

        private static double Above(double order, double x) => SpecialFunctions.GammaUpperRegularized(order, x);

        private static double Below(double order, double x) => SpecialFunctions.GammaLowerRegularized(order, x);
    }
}
