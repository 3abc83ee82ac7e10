namespace Offshore.Dynamics.Nonlinear;

/// <summary>
/// All that gives a meaning to a record's sums, so that sums that were stored do not depend on today's choice of grid.
/// </summary>
/// <param name="Centres">By quantity, what the powers are taken about.</param>
/// <param name="Scales">By quantity, the unit of the powers and the bands.</param>
/// <param name="Edges">Each band's first harmonic, and the one after the last.</param>
/// <param name="Spacing">Between harmonics, rad/s.</param>
/// <param name="Duration">Of a record, s.</param>
/// <param name="TimeStep">s.</param>
internal sealed record SumsLayout(
    double[] Centres,
    double[] Scales,
    int[] Edges,
    double Spacing,
    double Duration,
    double TimeStep
)
{
    public bool SharesGridWith(SumsLayout other) =>
        Centres.Length == other.Centres.Length
        && Edges.SequenceEqual(other.Edges)
        && Math.Abs(Duration / other.Duration - 1) < 1e-6;

    /// <summary>
    /// Converts sums without controls, in place. Another processor's rounding gives slightly different centres and
    /// scales.
    /// </summary>
    public double[] InUnitsOf(SumsLayout other, double[] sums)
    {
        int stride = sums.Length / Centres.Length;
        for (int row = 0; row < Centres.Length; row++)
        {
            // The powers of a x + b. With a = 1 and b = 0 they keep every bit.
            double a = Scales[row] / other.Scales[row];
            double b = (Centres[row] - other.Centres[row]) / other.Scales[row];
            Span<double> run = sums.AsSpan(row * stride, stride);
            double x1 = a * run[0];
            double x2 = a * a * run[1];
            double x3 = a * a * a * run[2];
            double x4 = a * a * a * a * run[3];
            run[0] = x1 + b;
            run[1] = x2 + b * (2 * x1 + b);
            run[2] = x3 + b * (3 * x2 + b * (3 * x1 + b));
            run[3] = x4 + b * (4 * x3 + b * (6 * x2 + b * (4 * x1 + b)));
            foreach (ref double band in run[RecordSums.FirstBand..])
                band *= a * a;
        }
        return sums;
    }
}
