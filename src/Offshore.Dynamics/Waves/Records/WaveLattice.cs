using System.Numerics;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Waves;

/// <summary>
/// The waves that repeat after a duration: every harmonic within the sea's band, in each of some directions.
/// </summary>
internal sealed class WaveLattice
{
    private readonly SeaState sea;
    private readonly Heading[] headings;

    // By direction and harmonic, the root-mean-square amplitude in m.
    private readonly double[][] amplitudes;

    public WaveLattice(SeaState sea, WaveDirection[] directions, double duration)
    {
        this.sea = sea;
        Duration = duration;
        headings = [.. directions.Select(direction => direction.Heading)];
        double spacing = Math.Tau / duration;
        double count = sea.IsCalm ? 1 : Math.Floor(sea.Band.Highest / spacing + 1.5);
        if (count * Math.Max(directions.Length, 4) > 2.0 * Limits.Samples)
            throw new InputException(
                FormattableString.Invariant(
                    $"a record of {duration:G6} s holds too many waves: use several shorter ones"
                )
            );

        // A harmonic at an end of the band stands for the part of its cell that is inside.
        (double lowest, double highest) = sea.Band;
        double Amplitude(WaveDirection direction, int k) =>
            k == 0
                ? 0
                : Math.Sqrt(
                    2
                        * direction.Density(Math.Clamp(k * spacing, lowest, highest))
                        * Math.Max(Math.Min((k + 0.5) * spacing, highest) - Math.Max((k - 0.5) * spacing, lowest), 0)
                );
        Harmonics = (int)count;
        amplitudes =
        [
            .. directions.Select(direction =>
                Enumerable.Range(0, Harmonics).Select(k => Amplitude(direction, k)).ToArray()
            ),
        ];
        Variance = amplitudes.Sum(row => Spans.Dot(row, row)) / 2;
    }

    /// <summary>s.</summary>
    public double Duration { get; }

    /// <summary>How many, the mean included.</summary>
    public int Harmonics { get; }

    public int Directions => headings.Length;

    public Heading[] Headings => headings;

    /// <summary>By direction and harmonic, the root-mean-square amplitude in m.</summary>
    public double[][] Amplitudes => amplitudes;

    /// <summary>The elevation's expected variance, m².</summary>
    public double Variance { get; }

    /// <summary>The variance's relative departure from the sea's.</summary>
    public double VarianceError =>
        sea.IsCalm ? 0 : Math.Abs(16 * Variance / (sea.SignificantHeight * sea.SignificantHeight) - 1);

    public IEnumerable<AnalysisWarning> Warnings =>
        VarianceError <= 0.02
            ? []
            :
            [
                new(
                    "short-record",
                    FormattableString.Invariant($"a record of {Duration:G4} s is too short to resolve the wave ")
                        + FormattableString.Invariant($"spectrum: its variance is off by {100 * VarianceError:F0} %")
                ),
            ];

    public SeaRealisation Draw(long seed, int record, WaveAmplitudes kind)
    {
        CounterRandom stream = new CounterRandom(0).Branch(seed).Branch(record);
        var drawn = new Complex[Directions][];
        for (int direction = 0; direction < Directions; direction++)
        {
            CounterRandom random = stream.Branch(direction);
            double[] mean = amplitudes[direction];
            drawn[direction] = new Complex[Harmonics];
            for (int k = 0; k < Harmonics; k++)
            {
                if (mean[k] == 0)
                    continue;
                double size =
                    kind == WaveAmplitudes.Fixed ? mean[k] : mean[k] * Math.Sqrt(-Math.Log(random.Uniform(2 * k)));
                (double sin, double cos) = double.SinCosPi(2 * random.Uniform(2 * k + 1));
                drawn[direction][k] = new Complex(size * cos, size * sin);
            }
        }
        return new SeaRealisation(sea, Duration, headings, drawn, Warnings)
        {
            ExpectedAmplitudes = amplitudes,
            Draw = new RecordDraw(stream, kind),
        };
    }

    /// <summary>
    /// One direction's waves at their root-mean-square amplitudes: a linear response to them has the expected variance.
    /// </summary>
    public SeaRealisation Expected(int direction) =>
        new(
            sea,
            Duration,
            [headings[direction]],
            [Array.ConvertAll(amplitudes[direction], size => new Complex(size, 0))],
            []
        )
        {
            Draw = RecordDraw.None,
        };

    /// <summary>The like for one source of the loads that are not waves, with no waves.</summary>
    public SeaRealisation ExpectedLoad(int source) =>
        new(sea, Duration, [], [], []) { Draw = RecordDraw.None with { Only = source } };
}
