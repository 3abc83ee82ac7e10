using System.Collections.Concurrent;
using System.Collections.Immutable;
using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace Offshore.Dynamics.Waves;

/// <summary>cos^power (θ / stretch), for |θ| up to stretch π/2.</summary>
internal sealed class CosineSpreading(double power, int stretch) : SpreadingShape
{
    private const double Tolerance = 2e-3;
    private const int LargestGaussRule = 32;

    // The sea states of a climate share one spreading and ask for the same few rules.
    private readonly ConcurrentDictionary<int, ImmutableArray<DirectionShare>> rules = new();
    private readonly double peak =
        Math.Exp(SpecialFunctions.GammaLn(power / 2 + 1) - SpecialFunctions.GammaLn(power / 2 + 0.5))
        / (stretch * Math.Sqrt(Math.PI));

    public override double Density(double offsetRadians, double frequency) =>
        peak * Shape(Math.IEEERemainder(offsetRadians, Math.Tau));

    public override ImmutableArray<DirectionShare> Directions(int harmonics) =>
        rules.GetOrAdd(harmonics, FewestDirections);

    // A Gauss rule wins for a few harmonics, even spacing for many.
    private ImmutableArray<DirectionShare> FewestDirections(int harmonics)
    {
        double[] exact = FourierCoefficients(harmonics);
        double[] recurrence = Recurrence();
        double reach = Reach(1e-3);
        for (int count = Math.Max(1, (int)(harmonics * reach / Math.PI) - 2); ; count += 1 + count / 200)
        {
            var rule =
                count <= LargestGaussRule && GaussRule(recurrence, count) is var gauss && Meets(gauss, exact)
                    ? gauss
                    : EvenRule(reach, count);
            if (Meets(rule, exact))
                return
                [
                    .. rule.Select(node => new DirectionShare(double.RadiansToDegrees(node.Angle), _ => node.Weight)),
                ];
        }
    }

    private static bool Meets((double Angle, double Weight)[] rule, double[] exact) =>
        Enumerable
            .Range(0, exact.Length)
            .Reverse()
            .All(m => Math.Abs(rule.Sum(node => node.Weight * Math.Cos(m * node.Angle)) - exact[m]) <= Tolerance);

    // The mean of cos jφ under cos^p φ is Γ(p/2 + 1)² / (Γ(p/2 + 1 + j/2) Γ(p/2 + 1 - j/2)), and here j = stretch m.
    private double[] FourierCoefficients(int harmonics)
    {
        double[] means = new double[stretch * harmonics + 2];
        means[0] = 1;
        means[1] = 2 * stretch * stretch * peak * peak * Math.PI / (power + 1);
        for (int j = 0; j + 2 < means.Length; j++)
            means[j + 2] = means[j] * (power - j) / (power + j + 2);
        return [.. Enumerable.Range(0, harmonics + 1).Select(m => means[stretch * m])];
    }

    // Stieltjes's procedure in t = sin(θ/2). As cos mθ is a polynomial of degree 2m in t, N nodes are exact for every m
    // below N.
    private double[] Recurrence()
    {
        const int Points = 400;
        double reach = Reach(1e-14);
        double[] t = new double[Points];
        double[] current = new double[Points];
        double[] previous = new double[Points];
        double[] offDiagonal = new double[LargestGaussRule];
        for (int i = 0; i < Points; i++)
        {
            var (sin, cos) = double.SinCosPi((i + 0.5) / Points);
            t[i] = Math.Sin(reach * cos / 2);
            current[i] = Math.Sqrt(Shape(reach * cos) * sin);
        }
        for (int n = 0; n < LargestGaussRule; n++)
        {
            offDiagonal[n] = Math.Sqrt(current.Sum(value => value * value));
            for (int i = 0; i < Points; i++)
                (previous[i], current[i]) = (
                    current[i] / offDiagonal[n],
                    t[i] * current[i] / offDiagonal[n] - offDiagonal[n] * previous[i]
                );
        }
        return offDiagonal;
    }

    // Golub and Welsch, with the symmetry made exact.
    private static (double Angle, double Weight)[] GaussRule(double[] recurrence, int count)
    {
        var jacobi = Matrix<double>.Build.Dense(count, count, (i, j) =>
            Math.Abs(i - j) == 1 ? recurrence[Math.Max(i, j)] : 0
        );
        var roots = jacobi.Evd(Symmetricity.Symmetric);
        return
        [
            .. Enumerable
                .Range(0, count)
                .Select(i =>
                    (
                        2 * Math.Asin((roots.EigenValues[i].Real - roots.EigenValues[count - 1 - i].Real) / 2),
                        (Math.Pow(roots.EigenVectors[0, i], 2) + Math.Pow(roots.EigenVectors[0, count - 1 - i], 2)) / 2
                    )
                ),
        ];
    }

    private (double Angle, double Weight)[] EvenRule(double reach, int count)
    {
        double[] angles = [.. Enumerable.Range(0, count).Select(i => reach * (2 * i + 1 - count) / count)];
        double total = angles.Sum(Shape);
        return [.. angles.Select(angle => (angle, Shape(angle) / total))];
    }

    private double Shape(double angle) =>
        Math.Abs(angle) > stretch * Math.PI / 2 ? 0 : Math.Pow(Math.Cos(angle / stretch), power);

    // The angle at which the shape has fallen to the given level.
    private double Reach(double level) => stretch * Math.Acos(Math.Pow(level, 1 / power));
}
