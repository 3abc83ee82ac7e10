using System.Collections.Immutable;
using System.Numerics;
using Offshore.Dynamics.Numerics;
using static System.FormattableString;

namespace Offshore.Dynamics.Waves;

/// <summary>One record of a sea: a sum of linear waves that repeats after its duration.</summary>
public sealed class SeaRealisation
{
    // Directions enough for the widest structure, so that the waves do not depend on what stands in them.
    private const int DirectionalHarmonics = 102;
    private const int SpectrumBands = 200;

    // Above a measured record's highest wave lies less than this share of its variance.
    private const double RoundingVariance = 1e-9;

    // The fractional parts of its multiples fill the unit interval evenly, over any run of them.
    private const double GoldenRatio = 0.6180339887498949;

    internal SeaRealisation(
        SeaState sea,
        double seconds,
        Heading[] headings,
        Complex[][] amplitudes,
        IEnumerable<AnalysisWarning> warnings
    )
    {
        Sea = sea;
        Seconds = seconds;
        Headings = headings;
        Amplitudes = amplitudes;
        Warnings = [.. warnings];
        HighestFrequency = sea.Band.Highest;
    }

    private SeaRealisation(SeaRealisation other)
        : this(other.Sea, other.Seconds, other.Headings, other.Amplitudes, other.Warnings)
    {
        HoldsBoundWaves = other.HoldsBoundWaves;
        Embedded = other.Embedded;
        HighestFrequency = other.HighestFrequency;
        ExpectedAmplitudes = other.ExpectedAmplitudes;
        Draw = other.Draw;
        IsConditioned = other.IsConditioned;
        HasOneDirectionAtEachHarmonic = other.HasOneDirectionAtEachHarmonic;
    }

    /// <summary>
    /// The sea that it was drawn from; for a measured record, one with the record's smoothed spectrum.
    /// </summary>
    public SeaState Sea { get; }

    /// <summary>The time after which it repeats.</summary>
    public TimeSpan Duration => TimeSpan.FromSeconds(Seconds);

    /// <summary>The warnings that say where the record represents its sea state poorly.</summary>
    public ImmutableArray<AnalysisWarning> Warnings { get; private init; }

    /// <summary>
    /// Whether the record is a real surface, which already holds its second-order waves. A measured record does, unless
    /// <see cref="AsLinearPart"/> says otherwise. An analysis at second order then recovers its linear part first.
    /// </summary>
    public bool HoldsBoundWaves { get; private init; }

    /// <summary>The design wave inside the record, if it has one.</summary>
    public EmbeddedWave? Embedded { get; private init; }

    internal double Seconds { get; }

    internal Heading[] Headings { get; }

    /// <summary>By direction and harmonic, the elevation's complex amplitude at the origin, m.</summary>
    internal Complex[][] Amplitudes { get; private init; }

    /// <summary>
    /// By direction and harmonic, the root-mean-square amplitude over all records; null if it was measured.
    /// </summary>
    internal double[][]? ExpectedAmplitudes { get; init; }

    /// <summary>Whether high waves were added to it, so that it is no plain sample of its sea.</summary>
    internal bool IsConditioned { get; private init; }

    /// <summary>Where its waves end, in rad/s.</summary>
    internal double HighestFrequency { get; private init; }

    /// <summary>The step between its harmonics, in rad/s.</summary>
    internal double Spacing => Math.Tau / Seconds;

    /// <summary>What gusts and random forces in this record are drawn from.</summary>
    internal RecordDraw Draw { get; init; }

    internal int Harmonics => Amplitudes.Length > 0 ? Amplitudes[0].Length : 1;

    private bool HasOneDirectionAtEachHarmonic { get; init; }

    /// <summary>
    /// A random record. The same arguments give the same waves on any machine and in any version of .NET.
    /// </summary>
    /// <param name="sea">The sea state, which may be long- or short-crested, with or without current.</param>
    /// <param name="duration">The duration of the record, which must be at least one second.</param>
    /// <param name="seed">The random seed, which selects a series of independent records.</param>
    /// <param name="record">The index of the record in the series, counted from 0.</param>
    /// <param name="amplitudes">The way in which the wave amplitudes are drawn. They are random by default.</param>
    /// <exception cref="InputException">
    /// The duration is too short or too long, or the record's number is negative.
    /// </exception>
    public static SeaRealisation FromSeed(
        SeaState sea,
        TimeSpan duration,
        long seed,
        int record = 0,
        WaveAmplitudes amplitudes = WaveAmplitudes.Gaussian
    ) =>
        new WaveLattice(
            Require.Given(sea, "the sea state"),
            sea.Directions(DirectionalHarmonics),
            RequireDuration(duration)
        ).Draw(
            seed,
            Require.AtLeast(record, 0, "the record's number"),
            Require.Defined(amplitudes, "the kind of amplitudes")
        );

    /// <summary>
    /// Creates long-crested waves that pass the origin as a measured record did. Its mean is taken as still water.
    /// </summary>
    /// <param name="elevations">
    /// The surface elevations, in m, at even time steps: any number from 16. The last is followed by the first again.
    /// </param>
    /// <param name="timeStep">The time between samples, in s.</param>
    /// <param name="heading">The direction that the waves travel toward.</param>
    /// <param name="current">The current. There is none by default.</param>
    /// <param name="frequencyRange">
    /// The waves to keep. By default, those up to ten times the strongest one's frequency or 2π rad/s, whichever is
    /// higher. Cut lower if the gauge is noisy: acceleration magnifies noise by the frequency squared.
    /// </param>
    /// <exception cref="InputException">
    /// There are too few or too many samples, one is not finite, or the step is not positive.
    /// </exception>
    public static SeaRealisation FromElevation(
        IEnumerable<double> elevations,
        double timeStep,
        Heading heading,
        Current? current = null,
        FrequencyRange? frequencyRange = null
    )
    {
        double[] samples = [.. Require.Given(elevations, "the elevation record").Take(Limits.Samples + 1)];
        Require.Between(samples.Length, 16, Limits.Samples, "the number of elevations");
        for (int i = 0; i < samples.Length; i++)
        {
            if (!(Math.Abs(samples[i]) <= 1e4))
                Require.Between(samples[i], -1e4, 1e4, Invariant($"elevation {i + 1} of the record (m)"));
        }
        double seconds = Require.Between(
            samples.Length * Require.Positive(timeStep, "the time step"),
            1,
            1e8,
            "the record's duration (s)"
        );
        double spacing = Math.Tau / seconds;
        double first = samples[0];

        Complex[] waves = Fft.HarmonicsOf(Array.ConvertAll(samples, sample => sample - first));
        waves[0] = 0;
        double total = VarianceOf(waves);
        double peak = spacing * Enumerable.Range(0, waves.Length).MaxBy(k => waves[k].Magnitude);
        double highest = frequencyRange?.Highest ?? Math.Min(Math.Max(10 * peak, Math.Tau), FrequencyRange.Ceiling / 2);
        waves =
        [
            .. waves
                .TakeWhile((_, k) => k * spacing <= highest)
                .Select((wave, k) => k * spacing < frequencyRange?.Lowest ? 0 : wave),
        ];

        var warnings = new List<AnalysisWarning>();
        if (VarianceOf(waves) < 0.99 * total)
            warnings.Add(
                new(
                    "record-filtered",
                    Invariant($"{100 - 100 * VarianceOf(waves) / total:F0} % of ")
                        + "the record's variance is outside the frequency range"
                )
            );
        double jump = Math.Abs(samples[^1] - first);
        if (jump > 1.5 * samples.Zip(samples.Skip(1), (a, b) => Math.Abs(b - a)).Max())
        {
            warnings.Add(
                new(
                    "record-ends-differ",
                    Invariant($"the record repeats, and its ends are {jump:G3} m ")
                        + "apart, which loads the structure like a blow: cut "
                        + "it at two up-crossings, or taper it"
                )
            );
        }
        SeaState sea = VarianceOf(waves) > 0 ? new SeaState(Smoothed(waves, spacing), heading) : SeaState.Calm;
        return new SeaRealisation(sea with { Current = current }, seconds, [heading], [waves], warnings)
        {
            HoldsBoundWaves = true,
            HighestFrequency = spacing * LastHarmonic(waves),
        };
    }

    /// <summary>
    /// Gives the same record, taken as linear waves to which a second-order analysis adds the bound ones.
    /// </summary>
    public SeaRealisation AsLinearPart() => new(this) { HoldsBoundWaves = false };

    /// <summary>Gives the same record with a design wave inside it.</summary>
    /// <param name="wave">
    /// A constrained NewWave, or a regular wave. The second needs an analysis with stretching.
    /// </param>
    /// <param name="water">The water of the structure that the record is for.</param>
    /// <exception cref="InputException">
    /// The wave does not fit in the record, the record has one already, or a NewWave is asked of a calm sea.
    /// </exception>
    public SeaRealisation With(EmbeddedWave wave, Water water)
    {
        Require.Given(wave, "the embedded wave").RequireFits(Seconds, Require.Given(water, "the water"));
        return Embedded is null
            ? new SeaRealisation(this) { Embedded = wave }.WithCrestRestored(water)
            : throw new InputException($"the record already holds {Embedded}, and can hold only one");
    }

    /// <summary>
    /// The surface's height above still water at a place, in m. It has no second-order waves added: for those, ask an
    /// analysis for the surface elevation as a quantity.
    /// </summary>
    /// <param name="water">The water, which sets the wavelengths.</param>
    /// <param name="x">The x coordinate of the place, in m.</param>
    /// <param name="y">The y coordinate of the place, in m.</param>
    /// <param name="timeStep">The longest step to allow, s. The step divides the duration by a power of two and
    /// resolves every wave.</param>
    /// <exception cref="InputException">
    /// A coordinate is not finite, or the step is not positive or makes too many samples.
    /// </exception>
    public TimeHistory Elevation(Water water, double x = 0, double y = 0, double timeStep = 0.25) =>
        Elevation(
            Require.Given(water, "the water"),
            Require.Finite(new Vector3D(x, y, 0), "the place"),
            SamplesFor(Seconds, Harmonics, Require.Positive(timeStep, "the time step"))
        );

    /// <summary>The duration and the sea.</summary>
    public override string ToString() => Invariant($"{Seconds:G6} s of {Sea}");

    internal static double RequireDuration(TimeSpan duration) =>
        Require.Between(duration.TotalSeconds, 1, 1e8, "a record's duration (s)");

    /// <summary>
    /// The least power of two that gives no longer a step and holds the harmonics with room to spare.
    /// </summary>
    internal static int SamplesFor(double seconds, int harmonics, double timeStep)
    {
        double needed = Math.Max(Math.Max(seconds / timeStep * (1 - 1e-9), 2.4 * harmonics), 64);
        return needed <= Limits.Samples
            ? (int)BitOperations.RoundUpToPowerOf2((uint)Math.Ceiling(needed))
            : throw new InputException(
                Invariant($"a record of {seconds:G6} s needs more than ")
                    + Invariant($"{Limits.Samples} samples: shorten it, or lengthen the step")
            );
    }

    internal TimeHistory Elevation(Water water, Vector3D place, int samples) =>
        new IncidentWaves(this, water, null, RunOptions.Default.Serial).Elevation(place, samples);

    /// <summary>Gives the harmonics of the linear elevation at a place, in m.</summary>
    internal Complex[] HarmonicsAt(Water water, Vector3D place)
    {
        var harmonics = new Complex[Harmonics];
        double[] distances = Array.ConvertAll(Headings, heading => place.Dot(heading.Direction));
        for (int k = 1; k < Harmonics; k++)
        {
            double waveNumber = water.WaveNumber(k * Math.Tau / Seconds);
            for (int direction = 0; direction < Headings.Length; direction++)
            {
                if (Amplitudes[direction][k] is var wave && wave != Complex.Zero)
                    harmonics[k] += wave * Complex.FromPolarCoordinates(1, -waveNumber * distances[direction]);
            }
        }
        return harmonics;
    }

    /// <summary>Counts the harmonics up to a frequency in rad/s, the mean included.</summary>
    internal int HarmonicsUpTo(double frequency) => (int)Math.Min(frequency / Spacing + 1 + 1e-6, Harmonics);

    /// <summary>Gives one wave's share S Δω of the sea's variance, in m².</summary>
    internal double ExpectedVariance(int direction, int k) =>
        ExpectedAmplitudes is { } expected ? expected[direction][k] * expected[direction][k] / 2
        : k > 0 ? Sea.Density(k * Spacing) * Spacing
        : 0;

    internal SeaRealisation WithWaves(Complex[][] amplitudes, params IEnumerable<AnalysisWarning> warnings) =>
        new(this) { Amplitudes = amplitudes, Warnings = [.. Warnings, .. warnings] };

    internal SeaRealisation Conditioned(Complex[][] amplitudes) =>
        new(this) { Amplitudes = amplitudes, IsConditioned = true };

    /// <summary>Gives the record with the embedded wave's crest, after a change of its waves has moved that.</summary>
    internal SeaRealisation WithCrestRestored(Water water) =>
        Embedded is null ? this : WithWaves(ConstrainedCrest.Apply(this, Embedded, water));

    /// <summary>
    /// Gathers each harmonic's waves into one direction, drawn by the directions' shares of its energy. The elevation
    /// at the origin stays as it was, and the number of pairs at second order is that of a long-crested sea.
    /// </summary>
    internal SeaRealisation WithOneDirectionAtEachHarmonic(Water water)
    {
        if (Headings.Length < 2 || HasOneDirectionAtEachHarmonic)
            return this;
        Complex[][] amplitudes = [.. Headings.Select(_ => new Complex[Harmonics])];
        double[][] expected = [.. Headings.Select(_ => new double[Harmonics])];
        double start = Draw.Choice(0);
        for (int k = 1; k < Harmonics; k++)
        {
            Complex sum = Complex.Zero;
            double variance = 0;
            for (int direction = 0; direction < Headings.Length; direction++)
            {
                sum += Amplitudes[direction][k];
                variance += ExpectedVariance(direction, k);
            }
            int chosen = 0;
            double left = variance * ((start + k * GoldenRatio) % 1) - ExpectedVariance(0, k);
            while (left > 0 && chosen < Headings.Length - 1)
                left -= ExpectedVariance(++chosen, k);
            amplitudes[chosen][k] = sum;
            expected[chosen][k] = Math.Sqrt(2 * variance);
        }
        var gathered = new SeaRealisation(this)
        {
            Amplitudes = amplitudes,
            ExpectedAmplitudes = expected,
            HasOneDirectionAtEachHarmonic = true,
        };
        return gathered.WithCrestRestored(water);
    }

    private static int LastHarmonic(Complex[] waves)
    {
        double allowed = RoundingVariance * VarianceOf(waves);
        int last = waves.Length - 1;
        for (double above = 0; last > 0; last--)
        {
            above += VarianceOf([waves[last]]);
            if (above > allowed)
                break;
        }
        return last;
    }

    private static double VarianceOf(IEnumerable<Complex> waves) =>
        waves.Sum(wave => wave.Magnitude * wave.Magnitude) / 2;

    // The periodogram's means over even bands, falling to zero at both ends, so that the table keeps the variance.
    private static WaveSpectrum Smoothed(Complex[] waves, double spacing)
    {
        int width = (waves.Length + SpectrumBands - 1) / SpectrumBands;
        double[] densities = [0, .. waves.Skip(1).Chunk(width).Select(band => VarianceOf(band) / (width * spacing)), 0];
        double[] frequencies = [.. densities.Select((_, band) => spacing * Math.Max((band - 0.5) * width + 0.5, 0.25))];
        densities[1] *= 2 * width * spacing / (frequencies[2] - frequencies[0]);
        return WaveSpectrum.Tabulated(frequencies, densities);
    }
}
