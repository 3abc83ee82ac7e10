using System.Numerics;
using System.Runtime.CompilerServices;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>
/// Reduces a record to a flat array of means, a run for each quantity: powers of the response about a fixed centre, its
/// extremes, and its variance in bands of frequency. With controls it adds the same of the linear response to the same
/// waves.
/// </summary>
internal sealed class RecordSums
{
    /// <summary>
    /// A run starts with the response's powers 1 to 4 and the linear response's <see cref="ControlPowers"/>.
    /// </summary>
    public const int Powers = 4;
    public const int Controls = 4;
    public const int Maximum = Powers + Controls;
    public const int Minimum = Maximum + 1;
    public const int FirstBand = Minimum + 1;

    // Bands are one harmonic wide, or this share of their frequency.
    private const double BandWidth = 0.01;

    private readonly double[] centres;
    private readonly double[] scales;

    /// <param name="model">The records' grid.</param>
    /// <param name="centres">By quantity, a value near its mean.</param>
    /// <param name="scales">By quantity, a value near its standard deviation: the unit of every sum.</param>
    /// <param name="controlled">Whether to sum the linear response too.</param>
    /// <param name="storedEdges">The bands of sums that were made earlier.</param>
    public RecordSums(RecordModel model, double[] centres, double[] scales, bool controlled, int[]? storedEdges = null)
    {
        this.centres = centres;
        this.scales = scales;
        Controlled = controlled;
        List<int> edges = [1];
        while (edges[^1] < model.Samples / 2)
            edges.Add(Math.Min(edges[^1] + Math.Max((int)(BandWidth * edges[^1]), 1), model.Samples / 2));
        Edges = storedEdges ?? [.. edges];
    }

    public static ReadOnlySpan<int> ControlPowers => [2, 3, 4, 6];

    // The places in a run of the powers from the second up.
    private static ReadOnlySpan<int> WeightedEntries => [1, 2, 3, Powers, Powers + 1, Powers + 2, Powers + 3];

    public bool Controlled { get; }

    /// <summary>Each band's first harmonic, and the one after the last.</summary>
    public int[] Edges { get; }

    public int Bands => Edges.Length - 1;

    /// <summary>
    /// The length of a quantity's run. With controls, the bands are followed by the linear ones and by the covariances
    /// of the two.
    /// </summary>
    public int Stride => FirstBand + (Controlled ? 3 : 1) * Bands;

    public int Length => centres.Length * Stride;

    /// <summary>Solves the record that the solver has taken up.</summary>
    public double[] Reduce(PeriodicSolver solver) => Reduce(solver, []);

    /// <summary>
    /// Adds a conditioned record's weighted powers, from the second up, to those of the plain one in its pair.
    /// </summary>
    public void AddTail(double[] conditioned, double[] plain)
    {
        for (int start = 0; start < Length; start += Stride)
        {
            foreach (int entry in WeightedEntries)
                plain[start + entry] += conditioned[start + entry];
        }
    }

    /// <summary>Solves the record, and weighs its samples in the powers from the second up.</summary>
    public double[] Reduce(PeriodicSolver solver, double[] weights)
    {
        double[] sums = new double[Length];
        var linear = new Complex[Controlled ? centres.Length : 0][];
        if (Controlled)
        {
            Numerics.MatrixView control = solver.Histories();
            for (int row = 0; row < centres.Length; row++)
            {
                AddPowers(
                    control.Row(row),
                    solver.Harmonic(row, 0).Real,
                    scales[row],
                    weights,
                    ControlPowers,
                    sums.AsSpan(row * Stride + Powers)
                );
                linear[row] = Harmonics(solver, row);
                AddBands(linear[row], linear[row], sums.AsSpan(row * Stride + FirstBand + Bands));
            }
        }

        solver.SolveNonlinear();
        Numerics.MatrixView histories = solver.Histories();
        for (int row = 0; row < centres.Length; row++)
        {
            Span<double> run = sums.AsSpan(row * Stride, Stride);
            AddPowers(histories.Row(row), centres[row], scales[row], weights, [1, 2, 3, 4], run);
            run[Maximum] = Peak(histories.Row(row), 1);
            run[Minimum] = Peak(histories.Row(row), -1);
            Complex[] harmonics = Harmonics(solver, row);
            AddBands(harmonics, harmonics, run[FirstBand..]);
            if (Controlled)
                AddBands(harmonics, linear[row], run[(FirstBand + 2 * Bands)..]);
        }
        return sums;
    }

    /// <summary>By quantity, the variance in each band of the solution that the solver holds.</summary>
    public double[][] BandVariances(PeriodicSolver solver) =>
        [
            .. centres.Select(
                (_, row) =>
                {
                    Complex[] harmonics = Harmonics(solver, row);
                    double[] bands = new double[Bands];
                    AddBands(harmonics, harmonics, bands);
                    return bands;
                }
            ),
        ];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddPowers(
        ReadOnlySpan<double> samples,
        double centre,
        double scale,
        ReadOnlySpan<double> weights,
        ReadOnlySpan<int> powers,
        Span<double> means
    )
    {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        double sixth = 0;
        double inverse = 1 / scale;
        for (int i = 0; i < samples.Length; i++)
        {
            double weight = weights.IsEmpty ? 1 : weights[i];
            double x = (samples[i] - centre) * inverse;
            double square = x * x;
            double cube = square * x;
            first += x;
            second += weight * square;
            third += weight * cube;
            fourth += weight * (square * square);
            sixth += weight * (cube * cube);
        }
        ReadOnlySpan<double> sums = [0, first, second, third, fourth, 0, sixth];
        for (int i = 0; i < powers.Length; i++)
            means[i] = sums[powers[i]] / samples.Length;
    }

    // The greatest value, or with a sign of -1 the least.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Peak(ReadOnlySpan<double> samples, int sign)
    {
        int at = 0;
        for (int i = 1; i < samples.Length; i++)
        {
            if (sign * samples[i] > sign * samples[at])
                at = i;
        }
        return Vertex(samples, at);
    }

    /// <summary>Gives the peak of the parabola through a sample of a periodic history and its two neighbours.</summary>
    public static double Vertex(ReadOnlySpan<double> samples, int at)
    {
        double before = samples[at] - samples[(at + samples.Length - 1) % samples.Length];
        double after = samples[at] - samples[(at + 1) % samples.Length];
        return before + after == 0
            ? samples[at]
            : samples[at] + (before - after) * (before - after) / (8 * (before + after));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Complex[] Harmonics(PeriodicSolver solver, int row)
    {
        var harmonics = new Complex[Edges[^1]];
        for (int k = 1; k < harmonics.Length; k++)
            harmonics[k] = 1 / scales[row] * solver.Harmonic(row, k);
        return harmonics;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddBands(Complex[] first, Complex[] second, Span<double> bands)
    {
        for (int band = 0; band < Bands; band++)
        {
            for (int k = Edges[band]; k < Edges[band + 1]; k++)
                bands[band] += (first[k].Real * second[k].Real + first[k].Imaginary * second[k].Imaginary) / 2;
        }
    }
}
