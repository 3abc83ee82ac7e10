namespace Offshore.Dynamics.Waves;

/// <summary>Solves Stokes's expansion in ε = kH/2 to the first (Airy), second or fifth order (Fenton, 1985).</summary>
internal static class StokesWave
{
    // Past this kd the water is deep to rounding, and cosh 5kd would soon overflow.
    private const double Deep = 20;

    // Here the second harmonic of the surface would be as large as the first.
    private const double UrsellOfNonsense = 105;

    public static WaveSeries Solve(WaveProblem problem, int order)
    {
        var depth = problem.Water.Depth;
        var g = problem.Water.Gravity;
        double k = problem.LinearWaveNumber();
        if (order > 1 && problem.Height * Math.Pow(Math.Tau / k, 2) / Math.Pow(depth, 3) > UrsellOfNonsense)
            throw TooLong(problem);
        Func<double, double> celerity = order == 5 ? FifthOrderCelerity : problem.LinearCelerity;
        if (order == 5)
            k = problem.WaveNumberNear(k, celerity, 2) ?? throw TooLong(problem);

        double kd = Math.Min(k * depth, Deep);
        double e = k * problem.Height / 2;
        double e2 = e * e;
        double e3 = e2 * e;
        double e4 = e3 * e;
        double e5 = e4 * e;
        var c = new StokesCoefficients(kd);
        double[] surface =
            order < 5
                ? [e, e2 * c.B22]
                :
                [
                    e + e3 * c.B31 - e5 * (c.B53 + c.B55),
                    e2 * c.B22 + e4 * c.B42,
                    e5 * c.B53 - e3 * c.B31,
                    e4 * c.B44,
                    e5 * c.B55,
                ];
        double[] potential =
            order < 5
                ? [e * c.A11, e2 * c.A22]
                :
                [
                    e * c.A11 + e3 * c.A31 + e5 * c.A51,
                    e2 * c.A22 + e4 * c.A42,
                    e3 * c.A33 + e5 * c.A53,
                    e4 * c.A44,
                    e5 * c.A55,
                ];
        return new(
            k,
            celerity(k),
            [.. surface.Take(order).Select(term => term / k)],
            [
                .. potential
                    .Take(order)
                    .Select((term, i) => c.C0 * Math.Sqrt(g / k) * (i + 1) * term * Math.Cosh((i + 1) * kd)),
            ]
        );

        double FifthOrderCelerity(double number)
        {
            var at = new StokesCoefficients(Math.Min(number * depth, Deep));
            double squared = Math.Pow(number * problem.Height / 2, 2);
            return Math.Sqrt(g / number) * (at.C0 + squared * at.C2 + squared * squared * at.C4);
        }
    }

    private static InputException TooLong(WaveProblem problem) =>
        new($"Stokes's theory has no meaningful solution for {problem.Description}: use the stream function");
}
