using MathNet.Numerics;

namespace Offshore.Dynamics.Fatigue;

/// <summary>
/// An S-N curve ready for many evaluations: the damage of one cycle, or its mean over a distribution of ranges in Pa.
/// </summary>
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

    /// <summary>
    /// The mean of y^a above y = 1 and y^b below it, for y exponentially distributed with the mean 1 / x. It is
    /// x^-a h(x), where h(x) = Γ(1 + a, x) + x^(a - b) γ(1 + b, x) in the incomplete gamma functions.
    /// </summary>
    private sealed class WeibullMean
    {
        // A large climate asks for h a hundred million times. Hermite's cubics in √x
        // give it to 1e-9 on the usual slopes.
        private const int Intervals = 1024;

        private readonly double a;
        private readonly double b;
        private readonly double wholeB;
        private readonly double largestX;
        private readonly double step;
        private readonly Lazy<(double Value, double Rise)[]> table;

        public WeibullMean(double a, double b)
        {
            this.a = a;
            this.b = b;
            wholeB = SpecialFunctions.Gamma(1 + b);

            // Past this, under 1e-9 of the damage is above the knee.
            largestX = 22 + 3 * b;
            step = Math.Sqrt(largestX) / Intervals;
            table = new(() => [.. Enumerable.Range(0, Intervals + 2).Select(Knot)]);
        }

        public double At(double mean)
        {
            if (a == b || !(mean * largestX >= 1))
                return wholeB * Power(mean, b);
            double place = 1 / (Math.Sqrt(mean) * step);
            int knot = (int)place;
            double s = place - knot;
            (double Value, double Rise) left = table.Value[knot];
            (double Value, double Rise) right = table.Value[knot + 1];
            double h =
                double.Lerp(left.Value, right.Value, s * s * (3 - 2 * s))
                + s * (1 - s) * ((1 - s) * left.Rise - s * right.Rise);
            return Power(mean, a) * h;
        }

        // h, and its slope times the step. dh/dx = (a - b) x^(a - b - 1) γ(1 + b, x).
        private (double Value, double Rise) Knot(int knot)
        {
            double wholeA = SpecialFunctions.Gamma(1 + a);
            if (knot == 0)
                return (wholeA, 0);
            double x = knot * step * knot * step;
            double above = wholeA * SpecialFunctions.GammaUpperRegularized(1 + a, x);
            double below = Math.Pow(x, a - b) * wholeB * SpecialFunctions.GammaLowerRegularized(1 + b, x);
            return (above + below, 2 * (a - b) * below / knot);
        }
    }
}
