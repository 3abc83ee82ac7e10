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
    private readonly Equilibrium[] states;

    // By mode: the amplitudes, and at each phase where it would rest under that phase's loads.
    private readonly MatrixView amplitudes;
    private readonly MatrixView atRest;

    // The part of atRest that is above the last harmonic, such as the sharp edge of a jump.
    private readonly MatrixView tail;

    public SteadyMotion(Modes modes, WaveHarmonics harmonics, MatrixView amplitudes, LoadSet[] loads, RunOptions run)
    {
        this.modes = modes;
        this.harmonics = harmonics;
        this.amplitudes = amplitudes;
        states = new Equilibrium[loads.Length];
        atRest = MatrixView.Create(modes.Count, loads.Length);
        Workers.For(loads.Length, run, step =>
        {
            states[step] = new Equilibrium(modes.Model.Assembly, loads[step], run.Serial);
            double[] force = new double[modes.Count];
            Gemm.MultiplyTransposeA(modes.Shapes, MatrixView.Column(loads[step].Nodal), MatrixView.Column(force));
            for (int mode = 0; mode < modes.Count; mode++)
                atRest[mode, step] = force[mode];
        });
        StaticCorrection.ToStaticCoordinates(modes, atRest);
        tail = harmonics.Synthesise(harmonics.Analyse(atRest));
        for (int mode = 0; mode < modes.Count; mode++)
        {
            for (int step = 0; step < loads.Length; step++)
                tail[mode, step] = atRest[mode, step] - tail[mode, step];
        }
    }

    public Modes Modes => modes;

    /// <summary>A quantity at every phase.</summary>
    public double[] Values(LinearForm form)
    {
        MatrixView onModes = MatrixView.Create(3, modes.Count);
        MatrixView modal = MatrixView.Create(3, amplitudes.Columns);
        MatrixView rest = MatrixView.Create(1, states.Length);
        modes.Project(form.OnDisplacement, onModes.Row(0));
        modes.Project(form.OnVelocity, onModes.Row(1));
        modes.Project(form.OnAcceleration, onModes.Row(2));
        Gemm.Multiply(onModes, amplitudes, modal);

        // The static correction stays in time, where a jump in the load is exact.
        LinearForm undifferentiated = form.Derivative == 0 ? form : new LinearForm();
        if (form.Derivative > 0)
            undifferentiated.OnDisplacement.AddRange(form.OnDisplacement);
        for (int step = 0; step < states.Length; step++)
            rest[0, step] = states[step].Evaluate(undifferentiated);
        Gemm.Multiply(onModes.SliceRows(0, 1), atRest, rest, -1, add: true);

        MatrixView series = harmonics.Analyse(rest);
        for (int n = 0; n < harmonics.Count; n++)
        {
            double omega = harmonics.Omega[n];
            Damping damping = modes.Model.Structure.Damping;
            Complex gain = StaticCorrection.Gain(form, damping, omega);
            Complex kept = StaticCorrection.KeptPart(
                damping,
                omega,
                WaveHarmonics.Get(modal, 0, n),
                WaveHarmonics.Get(modal, 1, n),
                WaveHarmonics.Get(modal, 2, n)
            );

            // Above the last mode the rest no longer follow the load statically, and their rates would grow without bound.
            Complex restGain =
                form.Derivative == 0 ? gain - 1
                : omega < modes.Natural.AngularFrequencies[^1] ? gain
                : 0;
            WaveHarmonics.Set(series, 0, n, gain * kept + restGain * WaveHarmonics.Get(series, 0, n));
        }
        MatrixView values = harmonics.Synthesise(series, form.Derivative);
        Gemm.Multiply(OnTail(onModes, form.Derivative), tail, values, add: true);
        return [.. states.Select((_, step) => values[0, step] + (form.Derivative == 0 ? rest[0, step] : 0))];
    }

    // A mode below the last harmonic meets the load's tail with its inertia alone, and one above with its stiffness.
    private MatrixView OnTail(MatrixView onModes, int derivative)
    {
        MatrixView factors = MatrixView.Create(1, modes.Count);
        for (int mode = 0; mode < modes.Count; mode++)
        {
            double natural = modes.AngularFrequencies[mode];
            factors[0, mode] = (derivative, Slow: natural < harmonics.Omega[harmonics.Count - 1]) switch
            {
                (0, Slow: true) => natural * natural * onModes[2, mode],
                (0, Slow: false) => onModes[0, mode],
                (2, Slow: true) => natural * natural * onModes[0, mode],
                _ => 0,
            };
        }
        return factors;
    }
}
