using System.Collections.Immutable;

namespace Offshore.Dynamics.Numerics;

/// <summary>Gives the Gauss-Legendre quadrature rules on [0, 1].</summary>
internal static class Gauss
{
    private static readonly ImmutableArray<ImmutableArray<(double At, double Weight)>> Small =
    [
        .. Enumerable.Range(0, 9).Select(Compute),
    ];

    public static ImmutableArray<(double At, double Weight)> Rule(int points) =>
        points < Small.Length ? Small[points] : Compute(points);

    // Newton's method on the Legendre polynomial, from Tricomi's estimate of its roots.
    private static ImmutableArray<(double At, double Weight)> Compute(int n)
    {
        var rule = new (double, double)[n];
        for (int i = 0; i < n; i++)
        {
            double x = -Math.Cos(Math.PI * (i + 0.75) / (n + 0.5));
            double slope = 1;
            for (int step = 0; step < 7; step++)
            {
                double value = 1;
                double before = 0;
                for (int degree = 1; degree <= n; degree++)
                {
                    double higher = ((2 * degree - 1) * x * value - (degree - 1) * before) / degree;
                    before = value;
                    value = higher;
                }
                slope = n * (x * value - before) / (x * x - 1);
                x -= value / slope;
            }
            rule[i] = ((1 + x) / 2, 1 / ((1 - x * x) * slope * slope));
        }
        return [.. rule];
    }
}
