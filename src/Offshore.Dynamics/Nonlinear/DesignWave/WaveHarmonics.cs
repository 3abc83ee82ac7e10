using System.Numerics;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>
/// Fourier series over one wave period, a signal to a row. Amplitudes lie side by side in blocks of
/// <see cref="ComplexLanes"/>. The phases are few and not all evenly spaced, so the transforms are plain products.
/// </summary>
internal sealed class WaveHarmonics
{
    private readonly MatrixView analysis;

    // The analysis from the equal steps alone, which makes no allowance for jumps.
    private readonly MatrixView equal;

    // For the signal and its first two derivatives in time.
    private readonly MatrixView[] synthesis;

    public WaveHarmonics(PhaseSteps steps, double angularFrequency)
    {
        Steps = steps;
        Count = (steps.Count + 1) / 2;
        Omega = [.. Enumerable.Range(0, Blocks * ComplexLanes.Width).Select(n => n < Count ? n * angularFrequency : 0)];
        analysis = MatrixView.Create(steps.Degrees.Length, Blocks * ComplexLanes.Columns);
        synthesis = [.. Enumerable.Range(0, 3).Select(_ => MatrixView.Create(steps.Degrees.Length, analysis.Columns))];
        for (int step = 0; step < steps.Degrees.Length; step++)
        {
            for (int n = 0; n < Count; n++)
            {
                (double sin, double cos) = double.SinCosPi(n * steps.Degrees[step] / 180);
                Complex back = new(cos, -sin);
                if (step < steps.Count)
                    Set(analysis, step, n, (n == 0 ? 1.0 : 2.0) / steps.Count * back);
                for (int order = 0; order < 3; order++, back *= new Complex(0, -Omega[n]))
                    Set(synthesis[order], step, n, back);
            }
        }
        equal = analysis.SliceRows(0, steps.Count).Clone();
        AllowForJumps();
    }

    public PhaseSteps Steps { get; }

    /// <summary>How many harmonics there are, with the mean.</summary>
    public int Count { get; }

    public int Blocks => (Count + ComplexLanes.Width - 1) / ComplexLanes.Width;

    /// <summary>By harmonic, rad/s; zero in spare lanes.</summary>
    public double[] Omega { get; }

    public static MatrixView Block(MatrixView amplitudes, int block) =>
        amplitudes.SliceColumns(block * ComplexLanes.Columns, ComplexLanes.Columns);

    public static Complex Get(MatrixView amplitudes, int row, int n) =>
        ComplexLanes.Get(Block(amplitudes, n / ComplexLanes.Width), row, n % ComplexLanes.Width);

    public static void Set(MatrixView amplitudes, int row, int n, Complex value) =>
        ComplexLanes.Set(Block(amplitudes, n / ComplexLanes.Width), row, n % ComplexLanes.Width, value);

    /// <summary>The amplitudes of signals, from their values at every phase.</summary>
    public MatrixView Analyse(MatrixView signals)
    {
        MatrixView amplitudes = MatrixView.Create(signals.Rows, analysis.Columns);
        Gemm.Multiply(signals, analysis, amplitudes);
        return amplitudes;
    }

    /// <summary>Adds the amplitudes of signals that have no jump, from their values at the equal steps.</summary>
    public void AddContinuous(MatrixView signals, MatrixView amplitudes) =>
        Gemm.Multiply(signals.SliceColumns(0, Steps.Count), equal, amplitudes, add: true);

    /// <summary>The signals, or a derivative of them in time, at every phase.</summary>
    public MatrixView Synthesise(MatrixView amplitudes, int derivative = 0)
    {
        MatrixView signals = MatrixView.Create(amplitudes.Rows, Steps.Degrees.Length);
        Gemm.MultiplyTransposeB(amplitudes, synthesis[derivative], signals);
        return signals;
    }

    // Equal steps place a jump only to within a step. So each is taken out as a sawtooth, whose series is known
    // exactly.
    private void AllowForJumps()
    {
        double[] phases = Steps.Degrees;
        MatrixView sawtooth = MatrixView.Create(1, Steps.Count);
        MatrixView error = MatrixView.Create(1, analysis.Columns);
        for (int before = Steps.Count, after = before + 1; after < phases.Length; before += 2, after += 2)
        {
            for (int step = 0; step < Steps.Count; step++)
            {
                sawtooth[0, step] = 0.5 - Heading.WithinOneTurn(phases[step] - phases[after]) / 360;

                // A step that falls on the jump itself reads the value before it.
                if (
                    Heading.WithinOneTurn(phases[step] - phases[before])
                    >= Heading.WithinOneTurn(phases[after] - phases[before])
                )
                    continue;
                equal.Row(step).CopyTo(analysis.Row(before));
                analysis.Row(step).Clear();
            }
            Set(error, 0, 0, 0);
            for (int n = 1; n < Count; n++)
                Set(
                    error,
                    0,
                    n,
                    Complex.FromPolarCoordinates(1 / (n * Math.PI), -double.DegreesToRadians(90 + n * phases[after]))
                );
            Gemm.Multiply(sawtooth, equal, error, -1, add: true);
            for (int column = 0; column < error.Columns; column++)
            {
                analysis[before, column] = analysis[before, column] - error[0, column];
                analysis[after, column] = error[0, column];
            }
        }
    }
}
