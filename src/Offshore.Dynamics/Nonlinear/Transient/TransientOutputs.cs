using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Spectral;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>
/// <see cref="OutputRows"/> in time. Each quantity is the kept modes' part, A q or a rate of it, and a rest,
/// C q' + B q'' + G f. For a motion the rest is the <see cref="Eigen.StaticCorrection"/>, which is small, and whose
/// rates are taken by differences.
/// </summary>
internal sealed class TransientOutputs(RecordModel model, int samples)
{
    private readonly MatrixView modal = MatrixView.Create(model.Quantities, samples);
    private readonly MatrixView rest = MatrixView.Create(model.Quantities, samples);

    /// <param name="sample">Which.</param>
    /// <param name="state">The modes' motion.</param>
    /// <param name="loads">On the modes and the quantities.</param>
    public void Record(int sample, GeneralisedAlpha state, double[] loads)
    {
        OutputRows rows = model.Rows;
        double[] acceleration = state.Balance(loads);
        double[] strain = [.. state.Displacement];
        for (int mode = 0; mode < strain.Length; mode++)
            strain[mode] += state.Retardation[mode] * state.Velocity[mode];
        for (int row = 0; row < rows.Count; row++)
        {
            LinearForm form = rows.Forms[row];
            double[] coordinates = form.IsForce
                ? strain
                : form.Derivative switch
                {
                    0 => state.Displacement,
                    1 => state.Velocity,
                    _ => acceleration,
                };
            modal[row, sample] = Spans.Dot(rows.OnDisplacement.Row(row), coordinates);
            rest[row, sample] =
                loads[model.Modes + row]
                + Spans.Dot(rows.OnVelocity.Row(row), state.Velocity)
                + Spans.Dot(rows.OnAcceleration.Row(row), acceleration)
                - Spans.Dot(model.ExtraMass.Row(model.Modes + row), acceleration)
                - Spans.Dot(model.Sites.AxialMass.Row(model.Modes + row), acceleration);
        }
    }

    /// <summary>Every <paramref name="stride"/>th sample of each quantity.</summary>
    public MatrixView Histories(int stride)
    {
        MatrixView histories = MatrixView.Create(model.Quantities, samples / stride);
        double lag = model.Linear.Points.Model.Structure.Damping.StiffnessFactor;
        for (int row = 0; row < model.Quantities; row++)
        {
            LinearForm form = model.Rows.Forms[row];
            double[] correction = rest.Row(row).ToArray();
            if (!form.IsForce && lag > 0)
                correction = Lagged(correction, lag / model.TimeStep);
            for (int column = 0, sample = 0; column < histories.Columns; column++, sample += stride)
                histories[row, column] =
                    modal[row, sample]
                    + Rate(correction, sample, form.Derivative) / Math.Pow(model.TimeStep, form.Derivative);
        }
        return histories;
    }

    // x + lag x' = input, exactly for an input that is straight between samples; the lag is in steps.
    private static double[] Lagged(double[] input, double lag)
    {
        double[] output = [.. input];
        double decay = Math.Exp(-1 / lag);
        for (int i = 1; i < input.Length; i++)
            output[i] =
                input[i] + decay * (output[i - 1] - input[i - 1]) - lag * (1 - decay) * (input[i] - input[i - 1]);
        return output;
    }

    // Of the quartic through the five nearest samples, per step.
    private static double Rate(double[] values, int sample, int order)
    {
        if (order == 0)
            return values[sample];
        int at = Math.Clamp(sample, 2, values.Length - 3);
        int x = sample - at;
        double a = values[at - 2];
        double b = values[at - 1];
        double c = values[at];
        double d = values[at + 1];
        double e = values[at + 2];
        double first = (a - 8 * b + 8 * d - e) / 12;
        double second = (-a + 16 * b - 30 * c + 16 * d - e) / 12;
        double third = (-a + 2 * b - 2 * d + e) / 2;
        double fourth = a - 4 * b + 6 * c - 4 * d + e;
        return order == 1
            ? first + x * (second + x * (third / 2 + x * fourth / 6))
            : second + x * (third + x * fourth / 2);
    }
}
