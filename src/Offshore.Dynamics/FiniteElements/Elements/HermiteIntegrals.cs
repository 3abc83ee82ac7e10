using System.Numerics;

namespace Offshore.Dynamics.FiniteElements;

/// <summary>
/// The work of an exponential load on Hermite's four cubics, over part of a beam of unit length: the force and the
/// moment at the first end, and then at the second.
/// </summary>
internal static class HermiteIntegrals
{
    // By shape, the coefficients of 1, s, s² and s³.
    private static ReadOnlySpan<double> Cubics => [1, 0, -3, 2, 0, 1, -2, 1, 0, 0, 3, -2, 0, 0, -1, 1];

    /// <summary>
    /// For the load exp(e), with e linear from <paramref name="atFrom"/> to <paramref name="atTo"/> between the two
    /// fractions.
    /// </summary>
    public static Complex[] Of(double from, double to, Complex atFrom, Complex atTo)
    {
        // Starting from the end where the load is greater, nothing overflows or cancels.
        if (atTo.Real > atFrom.Real)
            (from, to, atFrom, atTo) = (to, from, atTo, atFrom);
        Span<Complex> m = stackalloc Complex[4];
        Moments(atTo - atFrom, m);

        double s = from;
        double h = to - from;
        Complex scale = Math.Abs(h) * Complex.Exp(atFrom);
        var work = new Complex[4];
        for (int shape = 0; shape < 4; shape++)
        {
            ReadOnlySpan<double> c = Cubics.Slice(4 * shape, 4);
            double value = c[0] + s * (c[1] + s * (c[2] + s * c[3]));
            double slope = c[1] + s * (2 * c[2] + 3 * s * c[3]);
            work[shape] =
                scale * (value * m[0] + h * (slope * m[1] + h * ((c[2] + 3 * s * c[3]) * m[2] + h * c[3] * m[3])));
        }
        return work;
    }

    // The integrals of tʲ exp(λt) from 0 to 1. Parts give each from the one before, but cancel for small λ.
    private static void Moments(Complex lambda, Span<Complex> moments)
    {
        if (lambda.Magnitude > 1)
        {
            Complex end = Complex.Exp(lambda);
            for (int j = 0; j < 4; j++)
                moments[j] = (end - (j == 0 ? 1 : j * moments[j - 1])) / lambda;
            return;
        }
        Complex term = 1;
        for (int n = 0; Math.Abs(term.Real) + Math.Abs(term.Imaginary) > 1e-17; term *= lambda / ++n)
        {
            for (int j = 0; j < 4; j++)
                moments[j] += term / (n + j + 1);
        }
    }
}
