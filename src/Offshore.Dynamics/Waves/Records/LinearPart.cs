using System.Numerics;
using System.Runtime.InteropServices;
using Offshore.Dynamics.Numerics;
using static System.FormattableString;

namespace Offshore.Dynamics.Waves;

/// <summary>
/// Recovers the linear waves η₁ of a measured surface η, which already holds their bound waves, from η₁ + η₂(η₁) = η.
/// </summary>
internal static class LinearPart
{
    private const int MostRounds = 400;

    // The plain iteration η₁ ← η - η₂(η₁) diverges where a high wave carries a short one by more than a radian of its
    // phase, so each round takes only this share of the step, and Anderson's method extrapolates.
    private const double Relaxation = 0.3;

    // What is left of the equation, as a share of the surface's standard deviation: the goal, and the most that passes
    // without a warning.
    private const double Tolerance = 1e-5;
    private const double Acceptable = 2e-3;

    /// <param name="measured">A long-crested record of the whole surface at the origin.</param>
    /// <param name="water">The water at the gauge.</param>
    /// <param name="bands">The cut-offs with which the bound waves will be added again.</param>
    /// <param name="run">Threads and cancellation.</param>
    public static SeaRealisation Of(SeaRealisation measured, Water water, SecondOrderBands bands, RunOptions run)
    {
        var bound = new BoundWaves(measured, water, bands, run, everyWave: true);
        Complex[] surface = measured.Amplitudes[0];
        double size = Norm(AsRow(surface));
        MatrixView linear = AsRow(surface);
        MatrixView best = linear.Clone();
        double least = double.PositiveInfinity;
        var mixing = new AndersonMixing([1], linear.Columns);
        for (int round = 0; round < MostRounds && least > Tolerance * size; round++)
        {
            run.CancellationToken.ThrowIfCancellationRequested();
            MatrixView step = AsRow(Residual(surface, AsHarmonics(linear), bound));
            double residual = Norm(step);
            if (!double.IsFinite(residual))
                break;
            if (residual < least)
            {
                least = residual;
                linear.CopyTo(best);
            }
            if (residual == 0)
                break;
            MatrixView relaxed = linear.Clone();
            Spans.Add(relaxed.Row(0), Relaxation, step.Row(0));
            mixing.Advance(relaxed, step, linear);
        }
        AnalysisWarning[] warnings = least <= Acceptable * size ? [] : [Unsettled(least / size, bands.CutOff)];
        return measured.WithWaves([AsHarmonics(best)], warnings).AsLinearPart();
    }

    private static Complex[] Residual(Complex[] surface, Complex[] linear, BoundWaves bound)
    {
        Complex[] second = bound.Elevation(linear);
        return [.. surface.Select((whole, k) => whole - linear[k] - (k < second.Length ? second[k] : Complex.Zero))];
    }

    private static MatrixView AsRow(Complex[] harmonics)
    {
        MatrixView row = MatrixView.Create(1, 2 * harmonics.Length);
        MemoryMarshal.Cast<Complex, double>(harmonics.AsSpan()).CopyTo(row.Row(0));
        return row;
    }

    private static Complex[] AsHarmonics(MatrixView row) => MemoryMarshal.Cast<double, Complex>(row.Row(0)).ToArray();

    private static double Norm(MatrixView row) => Math.Sqrt(Spans.Dot(row.Row(0), row.Row(0)));

    private static AnalysisWarning Unsettled(double share, double cutOff) =>
        new(
            "linear-part-unsettled",
            Invariant($"no linear waves were found whose second-order surface is the record: the nearest miss it by ")
                + Invariant($"{100 * share:0.#} % of its standard deviation, either way. The waves may be too steep ")
                + Invariant($"for the theory: set the second order's cut-off below {cutOff:G3} rad/s")
        );
}
