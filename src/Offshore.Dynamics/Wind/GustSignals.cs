using System.Numerics;
using Offshore.Dynamics.Forces;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Wind;

/// <summary>A part of the structure that feels one gust, and how its load follows that gust.</summary>
/// <param name="Centre">Its place, with x along the wind and z up from still water, m.</param>
/// <param name="Diameter">That of a disc over which the gust is averaged, m; zero for none.</param>
/// <param name="Gain">The change of its signal for 1 m/s more wind.</param>
internal sealed record GustPatch(Vector3D Centre, double Diameter, double Gain)
{
    /// <summary>The frequency under which a controller changes the gain, rad/s.</summary>
    public double Bandwidth { get; init; }

    /// <summary>The gain under <see cref="Bandwidth"/>.</summary>
    public double SlowGain { get; init; }
}

/// <summary>
/// The loads that gusts put on some patches: the spectra g² χ S, with the coherence of their centres.
/// </summary>
internal sealed class GustSignals : RandomSignals
{
    // Between knots this far apart, two Gauss points integrate the spectrum to a part in a thousand.
    private const double KnotRatio = 1.6;

    private readonly WindField wind;
    private readonly GustPatch[] patches;

    public GustSignals(WindField wind, IEnumerable<GustPatch> patches)
    {
        this.wind = wind;
        this.patches = [.. patches];
        List<double> knots = [wind.LowestFrequency, WindField.HighestFrequency];
        for (double knot = Math.Tau / 3600; knot < WindField.HighestFrequency; knot *= KnotRatio)
            knots.Add(knot);
        knots.AddRange(this.patches.Select(patch => patch.Bandwidth).Where(knot => knot > wind.LowestFrequency));
        Knots = [.. knots.Distinct().Order()];
    }

    public override int Count => patches.Length;

    public override double[] Knots { get; }

    public override Complex[,] Covariance(FrequencyCell cell)
    {
        var covariance = new Complex[Count, Count];
        if (cell.Node is { } node)
        {
            if (node >= Knots[0] && node <= Knots[^1])
                Add(node, cell.Width, covariance);
            return covariance;
        }
        for (int knot = 1; knot < Knots.Length; knot++)
        {
            double from = Math.Max(cell.From, Knots[knot - 1]);
            double to = Math.Min(cell.To, Knots[knot]);
            if (to <= from)
                continue;
            foreach ((double at, double weight) in Gauss.Rule(to < 1.03 * from ? 1 : 3))
                Add(double.Lerp(from, to, at), weight * (to - from), covariance);
        }
        return covariance;
    }

    private void Add(double omega, double width, Complex[,] covariance)
    {
        double[] amplitudes = new double[Count];
        for (int i = 0; i < Count; i++)
        {
            GustPatch patch = patches[i];
            double z = patch.Centre.Z;
            double gain = omega < patch.Bandwidth ? patch.SlowGain : patch.Gain;
            amplitudes[i] =
                gain * Math.Sqrt(wind.Admittance(omega, patch.Diameter, z) * wind.Density(omega, z) * width);
            covariance[i, i] += amplitudes[i] * amplitudes[i];
            for (int j = 0; j < i; j++)
            {
                Vector3D other = patches[j].Centre;
                double coherence = wind.Coherence(omega, patch.Centre - other, Math.Sqrt(z * other.Z));
                covariance[i, j] += coherence * amplitudes[i] * amplitudes[j];
                covariance[j, i] = covariance[i, j];
            }
        }
    }
}
