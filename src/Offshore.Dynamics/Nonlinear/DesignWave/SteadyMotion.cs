using System.Numerics;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>Reads quantities from the modes' periodic motion, with the <see cref="StaticCorrection"/>.</summary>
internal sealed class SteadyMotion
{
    private readonly Modes modes;
    private readonly WaveHarmonics harmonics;
    private readonly CycleStatics statics;

    // By mode: the amplitudes, and at each phase where it would rest under that phase's loads.
    private readonly MatrixView amplitudes;
    private readonly MatrixView atRest;

    // The part of atRest that is above the last harmonic, such as the sharp edge of a jump.
    private readonly MatrixView tail;

    /// <param name="modes">The modes, with any dashpot vectors.</param>
    /// <param name="harmonics">The Fourier series over the phases.</param>
    /// <param name="amplitudes">The modes' amplitudes.</param>
    /// <param name="statics">The structure in balance with the loads that act on it as it moves.</param>
    /// <param name="modalForces">Those loads by mode and phase. They are overwritten.</param>
    public SteadyMotion(
        Modes modes,
        WaveHarmonics harmonics,
        MatrixView amplitudes,
        CycleStatics statics,
        MatrixView modalForces
    )
    {
        this.modes = modes;
        this.harmonics = harmonics;
        this.amplitudes = amplitudes;
        this.statics = statics;
        atRest = modalForces;
        StaticCorrection.ToStaticCoordinates(modes, atRest);
        tail = harmonics.Synthesise(harmonics.Analyse(atRest));
        for (int mode = 0; mode < modes.Count; mode++)
        {
            for (int step = 0; step < atRest.Columns; step++)
                tail[mode, step] = atRest[mode, step] - tail[mode, step];
        }
    }

    public Modes Modes => modes;

    /// <summary>Quantities at every phase. All must be differentiated in time equally often.</summary>
    public double[][] Values(IReadOnlyList<LinearForm> forms)
    {
        int count = forms.Count;
        int derivative = forms[0].Derivative;
        MatrixView onModes = MatrixView.Create(3 * count, modes.Count);
        MatrixView modal = MatrixView.Create(3 * count, amplitudes.Columns);
        MatrixView rest = MatrixView.Create(count, atRest.Columns);
        for (int row = 0; row < count; row++)
        {
            LinearForm form = forms[row];
            modes.Project(form.OnDisplacement, onModes.Row(row));
            modes.Project(form.OnVelocity, onModes.Row(count + row));
            modes.Project(form.OnAcceleration, onModes.Row(2 * count + row));

            // The static correction stays in time, where a jump in the load is exact.
            LinearForm undifferentiated = derivative == 0 ? form : new LinearForm();
            if (derivative > 0)
                undifferentiated.OnDisplacement.AddRange(form.OnDisplacement);
            statics.AddValues(undifferentiated, rest.Row(row));
        }
        Gemm.Multiply(onModes, amplitudes, modal);
        Gemm.Multiply(onModes.SliceRows(0, count), atRest, rest, -1, add: true);

        MatrixView series = harmonics.Analyse(rest);
        for (int row = 0; row < count; row++)
            AddModes(forms[row], row, modal, series);
        MatrixView values = harmonics.Synthesise(series, derivative);
        Gemm.Multiply(OnTail(onModes, derivative), tail, values, add: true);
        for (int row = 0; derivative == 0 && row < count; row++)
            Spans.Add(values.Row(row), 1, rest.Row(row));
        return [.. forms.Select((_, row) => values.Row(row).ToArray())];
    }

    // Turns a row of the static correction's harmonics into those of all that is not kept in time.
    private void AddModes(LinearForm form, int row, MatrixView modal, MatrixView series)
    {
        Damping damping = modes.Model.Structure.Damping;
        for (int n = 0; n < harmonics.Count; n++)
        {
            double omega = harmonics.Omega[n];
            Complex gain = StaticCorrection.Gain(form, damping, omega);
            Complex kept = StaticCorrection.KeptPart(
                damping,
                omega,
                WaveHarmonics.Get(modal, row, n),
                WaveHarmonics.Get(modal, series.Rows + row, n),
                WaveHarmonics.Get(modal, 2 * series.Rows + row, n)
            );

            // Above the last mode the rest no longer follow the load statically, and their rates would grow without
            // bound.
            Complex restGain =
                form.Derivative == 0 ? gain - 1
                : omega < modes.Natural.AngularFrequencies[^1] ? gain
                : 0;
            WaveHarmonics.Set(series, row, n, gain * kept + restGain * WaveHarmonics.Get(series, row, n));
        }
    }

    // A mode below the last harmonic meets the load's tail with its inertia alone, and one above with its stiffness.
    private MatrixView OnTail(MatrixView onModes, int derivative)
    {
        int count = onModes.Rows / 3;
        MatrixView factors = MatrixView.Create(count, modes.Count);
        for (int mode = 0; mode < modes.Count; mode++)
        {
            double natural = modes.AngularFrequencies[mode];
            for (int row = 0; row < count; row++)
            {
                factors[row, mode] = (derivative, Slow: natural < harmonics.Omega[harmonics.Count - 1]) switch
                {
                    (0, Slow: true) => natural * natural * onModes[2 * count + row, mode],
                    (0, Slow: false) => onModes[row, mode],
                    (2, Slow: true) => natural * natural * onModes[row, mode],
                    _ => 0,
                };
            }
        }
        return factors;
    }
}
