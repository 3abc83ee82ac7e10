using static System.FormattableString;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>
/// Winterstein's model of a non-Gaussian response: a rising function of a standard normal one, fitted to four moments
/// exactly. For heavy tails the function is a cubic; for light ones, the inverse of a cubic.
/// </summary>
public sealed class HermiteModel
{
    // The trapezoid rule over the normal density is exact to rounding at this step and reach.
    private const double Step = 0.04;
    private const double Reach = 10;

    private readonly Shape shape;
    private readonly double offset;
    private readonly double scale;

    private HermiteModel(Shape shape, double mean, double deviation)
    {
        (double shapeMean, double shapeDeviation, _, _) = Moments(shape);
        this.shape = shape;
        scale = deviation / shapeDeviation;
        offset = mean - scale * shapeMean;
    }

    /// <summary>The model with these four moments.</summary>
    /// <param name="mean">The mean, in the response's unit.</param>
    /// <param name="standardDeviation">The standard deviation, in the response's unit.</param>
    /// <param name="skewness">The skewness, which is 0 for a Gaussian response.</param>
    /// <param name="kurtosis">The kurtosis, which is 3 for a Gaussian response.</param>
    /// <exception cref="InputException">
    /// A moment is not finite, or no rising cubic has this skewness and kurtosis.
    /// </exception>
    public static HermiteModel FromMoments(double mean, double standardDeviation, double skewness, double kurtosis) =>
        TryFromMoments(mean, standardDeviation, skewness, kurtosis)
        ?? throw new InputException(
            Invariant($"no Hermite model has a skewness of {skewness:G4} with a kurtosis of {kurtosis:G4}")
        );

    /// <summary>The response at the instant when the underlying standard normal process has this value.</summary>
    /// <exception cref="InputException">The value is not finite.</exception>
    public double Transform(double standardNormal) =>
        offset + scale * shape.At(Require.Finite(standardNormal, "the standard normal value"));

    /// <summary>The level that is crossed once in so many up-crossings of the median.</summary>
    /// <exception cref="InputException">There are fewer than two.</exception>
    public double MostProbableMaximum(double upCrossings) => Transform(Level(Checked(upCrossings)));

    /// <summary>The like level below.</summary>
    /// <exception cref="InputException">There are fewer than two up-crossings.</exception>
    public double MostProbableMinimum(double upCrossings) => Transform(-Level(Checked(upCrossings)));

    /// <summary>The average of the largest value in so many up-crossings of the median, taken as independent.</summary>
    /// <exception cref="InputException">There are fewer than two.</exception>
    public double ExpectedMaximum(double upCrossings) => Expected(Checked(upCrossings), 1);

    /// <summary>The average of the smallest value.</summary>
    /// <exception cref="InputException">There are fewer than two up-crossings.</exception>
    public double ExpectedMinimum(double upCrossings) => Expected(Checked(upCrossings), -1);

    internal static HermiteModel? TryFromMoments(
        double mean,
        double standardDeviation,
        double skewness,
        double kurtosis
    )
    {
        Require.Finite(mean, "the mean");
        if (Require.NotNegative(standardDeviation, "the standard deviation") == 0)
            return new HermiteModel(default, mean, 0);
        double excess = Require.Finite(kurtosis, "the kurtosis") - 3;
        double a = Require.Finite(skewness, "the skewness") / 6;
        double h4 = excess > 0 ? 0.1 * (Math.Cbrt(1 + 1.25 * excess) - 1) : excess / 24;
        Shape? fit = excess < 0 ? Fit(new Shape(-a, a * a / 2 - h4, IsInverse: true), skewness, kurtosis) : null;
        fit ??= Fit(
            new Shape(a / (1 + 6 * Math.Max(h4, 0)), Math.Min(h4 / (1 - 3 * Math.Min(h4, 0.25)), 1), IsInverse: false),
            skewness,
            kurtosis
        );
        return fit is { } found ? new HermiteModel(found, mean, standardDeviation) : null;
    }

    private static double Checked(double upCrossings) =>
        Require.Between(upCrossings, 2, 1e15, "the number of up-crossings");

    private static double Level(double upCrossings) => Math.Sqrt(2 * Math.Max(Math.Log(upCrossings), 0));

    // The largest of n peaks is the level crossed n / E times, with E exponential; the integral runs over ln E.
    private double Expected(double upCrossings, int side)
    {
        double sum = 0;
        for (double t = -30; t < 4; t += 0.125)
            sum += 0.125 * Math.Exp(t - Math.Exp(t)) * Transform(side * Level(upCrossings / Math.Exp(t)));
        return sum;
    }

    // Newton's method, with each step halved until it helps.
    private static Shape? Fit(Shape guess, double skewness, double kurtosis)
    {
        (double Skew, double Kurt) Miss(Shape shape) =>
            shape.IsValid && Moments(shape) is var (_, _, s, k) ? (s - skewness, k - kurtosis) : (1e9, 1e9);
        static double Size((double Skew, double Kurt) miss) => double.Hypot(miss.Skew, miss.Kurt);

        for (int round = 0; round < 60; round++)
        {
            (double Skew, double Kurt) miss = Miss(guess);
            if (Size(miss) < 1e-10)
                return guess;
            const double Nudge = 1e-7;
            (double Skew, double Kurt) byA = Miss(guess with { A = guess.A + Nudge });
            (double Skew, double Kurt) byB = Miss(guess with { B = guess.B + Nudge });
            double sa = byA.Skew - miss.Skew;
            double sb = byB.Skew - miss.Skew;
            double ka = byA.Kurt - miss.Kurt;
            double kb = byB.Kurt - miss.Kurt;
            double length = Nudge / (sa * kb - sb * ka);
            Shape Next() =>
                guess with
                {
                    A = guess.A - length * (kb * miss.Skew - sb * miss.Kurt),
                    B = guess.B - length * (sa * miss.Kurt - ka * miss.Skew),
                };
            for (int halving = 0; !(Size(Miss(Next())) < Size(miss)); halving++, length /= 2)
            {
                if (halving == 12)
                    return null;
            }
            guess = Next();
        }
        return null;
    }

    private static (double Mean, double Deviation, double Skewness, double Kurtosis) Moments(Shape shape)
    {
        double m1 = 0;
        double m2 = 0;
        double m3 = 0;
        double m4 = 0;
        for (int i = -(int)(Reach / Step); i <= Reach / Step; i++)
        {
            double u = i * Step;
            double z = shape.At(u);
            double weight = Step * Math.Exp(-u * u / 2) / Math.Sqrt(Math.Tau);
            m1 = m1 + weight * z;
            m2 = m2 + weight * z * z;
            m3 = m3 + weight * z * z * z;
            m4 = m4 + weight * z * z * z * z;
        }
        double variance = m2 - m1 * m1;
        return (
            m1,
            Math.Sqrt(variance),
            (m3 - 3 * m1 * m2 + 2 * m1 * m1 * m1) / Math.Pow(variance, 1.5),
            (m4 - 4 * m1 * m3 + 6 * m1 * m1 * m2 - 3 * m1 * m1 * m1 * m1) / (variance * variance)
        );
    }

    /// <summary>
    /// x + A x² + B x³, or its inverse. Where the cubic itself would turn back, far out in a tail, it stays level.
    /// </summary>
    private readonly record struct Shape(double A, double B, bool IsInverse)
    {
        public bool IsValid => IsInverse ? A * A < 3 * B : double.IsFinite(A + B) && Turns() is (< -1.5, > 1.5);

        public double At(double u)
        {
            if (!IsInverse)
                return Cubic(Turns() is var (low, high) ? Math.Clamp(u, low, high) : u);

            // From the inflection point a rising cubic is convex on one side and concave on the other, so Newton's
            // method converges.
            double x = -A / (3 * B);
            for (int round = 0; round < 200 && Math.Abs(Cubic(x) - u) > 1e-14 * (1 + Math.Abs(u)); round++)
                x -= (Cubic(x) - u) / (1 + x * (2 * A + 3 * B * x));
            return x;
        }

        private double Cubic(double x) => x * (1 + x * (A + x * B));

        // The nearest zero of the slope on each side.
        private (double Low, double High) Turns()
        {
            if (A * A <= 3 * B)
                return (double.NegativeInfinity, double.PositiveInfinity);
            double root = Math.Sqrt(A * A - 3 * B);
            return (
                A + root > 0 ? -1 / (A + root) : double.NegativeInfinity,
                root - A > 0 ? 1 / (root - A) : double.PositiveInfinity
            );
        }
    }
}
