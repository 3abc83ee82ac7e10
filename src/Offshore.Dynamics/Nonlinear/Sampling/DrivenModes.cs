using System.Numerics;
using Offshore.Dynamics.Spectral;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>
/// Finds the modes that a sea drives. Most of a real platform's are local to its decks, and the static correction gives
/// their response as well as their own equations do, at no cost. One record with every mode shows which they are.
/// </summary>
internal static class DrivenModes
{
    // With no more modes than this there is little to save.
    private const int Few = 12;

    // The root mean square of what the static modes may change, as a share of each quantity's standard deviation, and
    // of the water's velocity.
    private const double Tolerance = 0.003;

    // The multiple of that which the solution on the driven modes may then show, with both iterations' own errors.
    private const double Margin = 2;

    /// <summary>Gives the structure with only the driven modes, or null if it is to keep them all.</summary>
    public static RecordLinearisation? Of(RecordSeries series, RunOptions run)
    {
        RecordModel model = series.Model;
        RecordLinearisation linear = model.Linear;
        if (model.Modes <= Few || !linear.Options.StaticCorrection || linear.Options.Refinement > 1)
            return null;
        var solver = new PeriodicSolver(new ReceptanceSet(model), run.Quiet);
        solver.SolveLinear(series.Drawer(0));
        solver.SolveNonlinear();

        int harmonics = model.Samples / 2;
        double[] allowed =
        [
            .. Enumerable
                .Range(0, model.Quantities)
                .Select(row => Tolerance * Tolerance * Power(harmonics, k => solver.Harmonic(row, k))),
        ];
        Complex[][] lost = [.. allowed.Select(_ => new Complex[harmonics])];
        double spareVelocity = Tolerance * Tolerance * WaterVariance(linear);

        // The first mode, and the dashpots' residual vectors, always stay. The others go from the least driven up.
        List<int> kept = [.. Enumerable.Range(0, model.Modes)];
        IEnumerable<int> natural = Enumerable.Range(1, linear.Basis.Modes.Natural.Count - 1);
        foreach (int mode in natural.OrderBy(mode => Excess(DynamicPart(solver, model, mode), allowed)).ToArray())
        {
            Complex[][] together = DynamicPart(solver, model, mode, lost);
            double velocity = solver.WetMotion(mode) * Power(harmonics, k => solver.ModalVelocity(mode, k)) / 2;
            if (Excess(together, allowed) > 1 || velocity > spareVelocity)
                continue;
            lost = together;
            spareVelocity -= velocity;
            kept.Remove(mode);
        }
        if (kept.Count == model.Modes)
            return null;
        RecordLinearisation driven = linear.WithOnly([.. kept], run);
        return Agrees(driven, solver, series, allowed, run) ? driven : null;
    }

    // The choice overlooks how modes act on each other, as through a stiff dashpot, so the record is solved again.
    private static bool Agrees(
        RecordLinearisation driven,
        PeriodicSolver whole,
        RecordSeries series,
        double[] allowed,
        RunOptions run
    )
    {
        RecordModel all = series.Model;
        var model = new RecordModel(
            driven,
            all.Flow,
            all.Rows.Forms,
            all.Duration,
            series.Lattice.Harmonics,
            all.Samples,
            0,
            run
        );
        var solver = new PeriodicSolver(new ReceptanceSet(model), run.Quiet);
        solver.SolveLinear(series.Drawer(0));
        solver.SolveNonlinear();
        double Change(int row) => Power(all.Samples / 2, k => solver.Harmonic(row, k) - whole.Harmonic(row, k));
        return Enumerable.Range(0, allowed.Length).All(row => Change(row) <= Margin * Margin * allowed[row]);
    }

    // By quantity and harmonic, what a mode gives beyond its static response to its own load, added to a sum of such.
    // With the modal force (s ωₙ² + iωc - ω²) q, that is [A (ω² - iωc) / ωₙ² + iωC - ω² B] q.
    private static Complex[][] DynamicPart(PeriodicSolver solver, RecordModel model, int mode, Complex[][]? sum = null)
    {
        OutputRows rows = model.Rows;
        double natural = model.Linear.Basis.Modes.AngularFrequencies[mode];
        double damping = model.Linear.Points.Model.Structure.Damping.Viscous(natural);
        var parts = new Complex[rows.Count][];
        for (int row = 0; row < rows.Count; row++)
        {
            parts[row] = sum is null ? new Complex[model.Samples / 2] : [.. sum[row]];
            double flexibility = rows.OnDisplacement[row, mode] / (natural * natural);
            for (int k = 1; k < parts[row].Length; k++)
            {
                double omega = k * model.Spacing;
                var onVelocity = new Complex(
                    rows.OnVelocity[row, mode] - flexibility * damping,
                    omega * (rows.OnAcceleration[row, mode] - flexibility)
                );
                parts[row][k] += rows.Gain(row, omega) * onVelocity * solver.ModalVelocity(mode, k);
            }
        }
        return parts;
    }

    // The greatest share that a change takes of what any quantity allows.
    private static double Excess(Complex[][] change, double[] allowed) =>
        change.Select((row, i) => Power(row.Length, k => row[k]) / (allowed[i] + double.Epsilon)).Max();

    private static double Power(int harmonics, Func<int, Complex> harmonic)
    {
        double sum = 0;
        for (int k = 1; k < harmonics; k++)
        {
            Complex value = harmonic(k);
            sum += value.Real * value.Real + value.Imaginary * value.Imaginary;
        }
        return sum;
    }

    // The variance of the flow where the drag acts, in m²/s².
    private static double WaterVariance(RecordLinearisation linear)
    {
        double[] drag = linear.Still.Drag;
        double weighted = linear
            .Still.Moments.Select((flow, point) => drag[point] * flow.Covariance.LargestEigenvalue)
            .Sum();
        return drag.Sum() > 0 ? weighted / drag.Sum() : double.PositiveInfinity;
    }
}
