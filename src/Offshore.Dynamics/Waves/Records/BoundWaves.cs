using System.Numerics;
using System.Runtime.CompilerServices;
using Offshore.Dynamics.Numerics;
using static System.FormattableString;

namespace Offshore.Dynamics.Waves;

/// <summary>Which waves take part in the second order.</summary>
/// <param name="Lowest">Linear waves below this frequency, in rad/s, force no bound waves.</param>
/// <param name="CutOff">Linear waves above this frequency, in rad/s, force no bound waves.</param>
/// <param name="Sums">The sum frequencies that are kept, in rad/s.</param>
/// <param name="Differences">The difference frequencies that are kept, in rad/s.</param>
internal readonly record struct SecondOrderBands(
    double Lowest,
    double CutOff,
    (double Lowest, double Highest) Sums,
    (double Lowest, double Highest) Differences
);

/// <summary>
/// One pair's bound wave, for both orders of the pair. Its complex amplitude is the product of the two linear ones at
/// the same place, with the second conjugated for a difference.
/// </summary>
/// <param name="First">The harmonic of the linear wave with the higher frequency.</param>
/// <param name="Second">The harmonic of the other.</param>
/// <param name="Kx">The wave vector along x, in rad/m.</param>
/// <param name="Ky">The wave vector along y, in rad/m.</param>
/// <param name="K">The length of the wave vector.</param>
/// <param name="Elevation">The elevation for unit amplitudes, in 1/m.</param>
/// <param name="Potential">What multiplies exp Kz and its image in the potential, for unit amplitudes, in 1/s.</param>
/// <param name="Bed">The product of those two exponentials, exp(-2Kd).</param>
internal readonly record struct BoundWave(
    int First,
    int Second,
    float Kx,
    float Ky,
    float K,
    float Elevation,
    float Potential,
    float Bed
);

/// <summary>
/// The second-order waves of a periodic record that has one direction at each harmonic. The pair of harmonics i and j
/// lands on the harmonics i + j and i - j. Threads can share it.
/// </summary>
internal sealed class BoundWaves
{
    // The table of this many takes 1 GB.
    private const long MostPairs = 32_000_000;

    // A wave under this share of the highest one's amplitude forces nothing that counts.
    private const double Negligible = 1e-5;

    // Past this value of K d a wave does not feel the sea bed.
    private const double DeepWater = 14;

    private readonly BoundWave[][] sums;
    private readonly BoundWave[][] differences;

    /// <param name="linear">The linear waves. Only which of them are present counts, and not how high they are.</param>
    /// <param name="water">The water that they travel in.</param>
    /// <param name="bands">The cut-offs.</param>
    /// <param name="run">Threads and cancellation.</param>
    /// <param name="everyWave">Whether to pair the negligible waves too, for amplitudes that will change.</param>
    public BoundWaves(
        SeaRealisation linear,
        Water water,
        SecondOrderBands bands,
        RunOptions run,
        bool everyWave = false
    )
    {
        double spacing = linear.Spacing;
        Interacting = linear.HarmonicsUpTo(bands.CutOff);
        FreeWave?[] waves = FreeWavesOf(linear, water, bands.Lowest, everyWave);
        int[] present = [.. Enumerable.Range(0, Interacting).Where(harmonic => waves[harmonic] is not null)];
        if ((long)present.Length * present.Length > MostPairs)
        {
            throw new InputException(
                Invariant($"a record of {linear.Seconds:G6} s has {present.Length} waves under the cut-off of ")
                    + Invariant($"{bands.CutOff:G3} rad/s, too many to pair at second order: use shorter records")
            );
        }

        double highest = Math.Max(bands.Sums.Highest, bands.Differences.Highest);
        Harmonics = (int)Math.Min(2.0 * present.LastOrDefault(), highest / spacing + 1e-6) + 1;
        sums = new BoundWave[Harmonics][];
        differences = new BoundWave[Harmonics][];
        Workers.For(
            Harmonics,
            run,
            () => new List<BoundWave>(),
            (harmonic, found) =>
            {
                sums[harmonic] = Pairs(harmonic, 1, bands.Sums, found);
                differences[harmonic] = Pairs(harmonic, -1, bands.Differences, found);
            }
        );

        // The mean, which is the difference of each wave with itself, is left out: still water is the mean level.
        BoundWave[] Pairs(int harmonic, int sign, (double Lowest, double Highest) band, List<BoundWave> found)
        {
            if (harmonic == 0 || harmonic < band.Lowest / spacing - 1e-6 || harmonic > band.Highest / spacing + 1e-6)
                return [];
            found.Clear();
            foreach (int j in present)
            {
                int i = harmonic - sign * j;
                if (i >= j && i < Interacting && waves[i] is { } first)
                    found.Add(Pack(i, j, WavePair.Of(water, first, waves[j]!.Value, sign), water.Depth));
            }
            return [.. found];
        }
    }

    /// <summary>The number of linear harmonics under the cut-off, the mean included.</summary>
    public int Interacting { get; }

    /// <summary>The number of harmonics on which bound waves can land, the mean included.</summary>
    public int Harmonics { get; }

    /// <summary>Gives exp(-2Kd), or zero where the wave does not feel the sea bed.</summary>
    public static float BedFactor(double k, double depth) =>
        k * depth < DeepWater ? (float)Math.Exp(-2 * k * depth) : 0;

    public BoundWave[] SumsAt(int harmonic) => sums[harmonic];

    public BoundWave[] DifferencesAt(int harmonic) => differences[harmonic];

    /// <summary>
    /// Gives the harmonics of the second-order elevation at a place, from the linear ones there, in m.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Complex[] Elevation(Complex[] linear)
    {
        var bound = new Complex[Harmonics];
        for (int harmonic = 1; harmonic < Harmonics; harmonic++)
        {
            Complex total = Complex.Zero;
            foreach (ref readonly BoundWave pair in sums[harmonic].AsSpan())
                total += (double)pair.Elevation * (linear[pair.First] * linear[pair.Second]);
            foreach (ref readonly BoundWave pair in differences[harmonic].AsSpan())
                total += (double)pair.Elevation * (linear[pair.First] * Complex.Conjugate(linear[pair.Second]));
            bound[harmonic] = total;
        }
        return bound;
    }

    private static BoundWave Pack(int first, int second, WavePair pair, double depth)
    {
        double orders = first == second ? 1 : 2;
        double k = Math.Sqrt(pair.WaveVector.Dot(pair.WaveVector));
        float bed = BedFactor(k, depth);
        return new BoundWave(
            first,
            second,
            (float)pair.WaveVector.X,
            (float)pair.WaveVector.Y,
            (float)k,
            (float)(orders * pair.Elevation),
            (float)(orders * pair.Potential / (1 + bed)),
            bed
        );
    }

    private FreeWave?[] FreeWavesOf(SeaRealisation linear, Water water, double lowest, bool everyWave)
    {
        double highest = linear.Amplitudes.SelectMany(row => row).Select(wave => wave.Magnitude).DefaultIfEmpty().Max();
        var waves = new FreeWave?[Interacting];
        for (int direction = 0; direction < linear.Headings.Length; direction++)
        {
            Vector3D toward = linear.Headings[direction].Direction;
            for (int harmonic = linear.HarmonicsUpTo(lowest); harmonic < Interacting; harmonic++)
            {
                double omega = harmonic * linear.Spacing;
                if (everyWave || linear.Amplitudes[direction][harmonic].Magnitude > Negligible * highest)
                    waves[harmonic] = new FreeWave(omega, water.WaveNumber(omega) * toward);
            }
        }
        return waves;
    }
}
