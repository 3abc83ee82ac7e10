using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Forces;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Fatigue;

/// <summary>
/// The spectral moments that wind and other forces give in one state of a climate. Every section force is a real row
/// times the state vector of <see cref="ForcedModes"/>, so that vector's moments are found once and serve them all.
/// </summary>
internal sealed class ForcedMoments
{
    private readonly ForcedModes modes;
    private readonly SampledForcing sampled;
    private readonly RunOptions run;

    private ForcedMoments(UnitWaveSystem system, Forcing forcing, RunOptions run)
    {
        this.run = run.Serial;
        modes = ForcedModes.InSea(system, forcing, 0, this.run);
        sampled = new SampledForcing(system, forcing, SeaState.Calm, []);
    }

    private static ReadOnlySpan<int> Orders => [0, 1, 2, 4];

    /// <summary>Those of the forcing that a state's system carries; null if it has none that varies.</summary>
    public static ForcedMoments? Of(UnitWaveSystem system, RunOptions run) =>
        system.Equations.Basis.Forcing is { Groups.Count: > 0 } forcing
            ? new ForcedMoments(system, forcing, run)
            : null;

    /// <summary>Adds to the moments of the section forces, whose forms are given in the table's order.</summary>
    public void AddTo(ForceMoments moments, HotSpotTable spots, IReadOnlyList<LinearForm> forms)
    {
        if (forms.Count == 0)
            return;
        MatrixView rows = modes.Rows(forms);
        MatrixView weighted = MatrixView.Uninitialised(rows.Rows, rows.Columns);
        MatrixView[] ofState = StateMoments();
        for (int order = 0; order < ofState.Length; order++)
        {
            Gemm.Multiply(rows, ofState[order], weighted);
            foreach (ForceGroup group in spots.Groups)
            {
                int product = group.FirstProduct;
                for (int i = 0; i < group.Rows.Length; i++)
                {
                    for (int j = 0; j <= i; j++)
                        moments.Sums[product++, order] += Spans.Dot(
                            weighted.Row(group.Rows[i]),
                            rows.Row(group.Rows[j])
                        );
                }
            }
        }
    }

    /// <summary>
    /// Adds to a table that has a row for each of any quantities, with its moments 0 and 2 in those columns.
    /// </summary>
    public void AddTo(MatrixView moments, IReadOnlyList<LinearForm> forms)
    {
        if (forms.Count == 0)
            return;
        sampled.Sweep(modes.SolversFor(forms), run, (_, omega, amplitudes) =>
        {
            for (int row = 0; row < forms.Count; row++)
            {
                for (int lane = 0; lane < ComplexLanes.Width; lane++)
                {
                    double share = Math.Pow(ComplexLanes.Get(amplitudes, row, lane).Magnitude, 2);
                    moments[row, 0] += share;
                    moments[row, 2] += share * omega[lane] * omega[lane];
                }
            }
        });
    }

    // For each order n, Σ ωⁿ Re(x xᴴ). A row holds its real parts and then its imaginary ones, so that is one product.
    private MatrixView[] StateMoments()
    {
        int orders = Orders.Length;
        MatrixView sums = MatrixView.Create(orders * modes.States, modes.States);
        MatrixView weighted = MatrixView.Create(orders * modes.States, ComplexLanes.Columns);
        MatrixView powers = MatrixView.Create(orders, ComplexLanes.Width);
        int known = -1;
        sampled.Sweep(modes.CreateStateSolver, run, (first, omega, state) =>
        {
            for (int order = 0; order < orders && first != known; order++)
            {
                for (int lane = 0; lane < ComplexLanes.Width; lane++)
                    powers[order, lane] = Math.Pow(omega[lane], Orders[order]);
            }
            known = first;
            for (int order = 0; order < orders; order++)
                Harmonics.Scale(powers.Row(order), state, weighted.SliceRows(order * state.Rows, state.Rows));
            Gemm.MultiplyTransposeB(weighted, state, sums, add: true);
        });
        return [.. Enumerable.Range(0, orders).Select(order => sums.SliceRows(order * modes.States, modes.States))];
    }
}
