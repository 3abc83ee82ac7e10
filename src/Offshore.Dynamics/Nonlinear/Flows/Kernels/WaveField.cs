using System.Runtime.CompilerServices;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Waves;
using Floats = System.Runtime.Intrinsics.Vector512<float>;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>The linear harmonics from the first up to but without the end, and perhaps the bound waves.</summary>
internal readonly record struct WaveBand(int First, int End, bool Bound);

/// <summary>
/// A signal as a weighted sum of consecutive parts of a <see cref="WaveField"/>, or the rate of that sum.
/// </summary>
internal sealed record Signal(int FirstPart, Floats[] Weights, bool IsRate = false)
{
    /// <summary>The dynamic pressure over the water's density, which is -∂φ/∂t.</summary>
    public static Signal Pressure { get; } = new(WaveField.Potential, [-Floats.One], IsRate: true);

    public static Signal Velocity(LaneVector axis) => new(WaveField.Velocity, [axis.X, axis.Y, axis.Z]);

    public static Signal Acceleration(LaneVector axis) => Velocity(axis) with { IsRate = true };

    /// <summary>Gives the gradient along a of the velocity along b. The flow has no curl and no divergence.</summary>
    public static Signal Gradient(LaneVector a, LaneVector b) =>
        new(
            WaveField.Gradient,
            [
                a.X * b.X - a.Z * b.Z,
                a.Y * b.Y - a.Z * b.Z,
                a.X * b.Y + a.Y * b.X,
                a.X * b.Z + a.Z * b.X,
                a.Y * b.Z + a.Z * b.Y,
            ]
        );
}

/// <summary>
/// The harmonics of a record's flow at sixteen places, each at its own level. Linear and bound waves alike have the
/// potential φ = i P cosh K(z + d) / cosh Kd · exp i(ωt - K·x). One thread uses it at a time.
/// </summary>
internal sealed class WaveField
{
    /// <summary>A harmonic's parts are φ, then u, v and w, then perhaps ∂u/∂x, ∂v/∂y, ∂u/∂y, ∂u/∂z and ∂v/∂z.</summary>
    public const int Potential = 0;
    public const int Velocity = 1;
    public const int Gradient = 4;

    // A wave is not felt where k times the depth below the highest site passes this.
    private const float Decay = 11;

    // The floor on an exponent keeps later products clear of slow subnormal numbers.
    private const float LeastExponent = -30;

    private readonly RecordModel model;
    private readonly LaneFft fft;
    private readonly bool hasGradient;
    private readonly int parts;
    private readonly LaneArray<ComplexFloats> field;

    // By linear harmonic: the elevation at each place, and the same with each wave weighted by cos θ and
    // sin θ of its heading, and by cos² θ and cos θ sin θ.
    private readonly LaneArray<ComplexFloats> elevations;
    private readonly LaneArray<Directional> directional;
    private readonly LaneArray<Directional> squared;
    private RecordWaves waves = null!;
    private int reached;
    private int first;
    private int end;
    private int gradientEnd;

    public WaveField(RecordModel model)
    {
        this.model = model;
        fft = new LaneFft(model.Samples);
        hasGradient = model.Flow.InertiaTerms != InertiaTerms.Local;
        parts = hasGradient ? Gradient + 5 : Gradient;
        int linear = model.Waves.Length * ComplexLanes.Width;
        field = new(parts * (model.Flow.IsSecondOrder ? Math.Max(linear, model.Samples / 2) : linear));
        elevations = new(linear);
        directional = new(linear);
        squared = new(hasGradient ? linear : 0);
    }

    /// <summary>The harmonic after the last that is felt at the level that is set.</summary>
    public int End => end;

    /// <summary>
    /// Finds the linear waves at a tile's places in plan. Each wave has its exact phase at each place.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void MoveTo(SiteTile tile, RecordWaves record)
    {
        waves = record;
        reached = model.Flow.MovingSurface
            ? record.Harmonics
            : Math.Max(Felt(tile.Position.Z, record.Harmonics), record.Bound?.Interacting ?? 0);
        Floats x = tile.Position.X;
        Floats y = tile.Position.Y;
        Span<ComplexFloats> total = elevations.Span;
        Span<Directional> weighted = directional.Span;
        for (int harmonic = 1; harmonic < reached; harmonic++)
        {
            float k = record.WaveNumbers[harmonic];
            ComplexFloats sum = default;
            ComplexFloats cos = default;
            ComplexFloats sin = default;
            ComplexFloats cosCos = default;
            ComplexFloats cosSin = default;
            foreach (RecordWaves.Component wave in record.Components[harmonic])
            {
                ComplexFloats turn = FloatMath.Turn(-k * wave.Cos * x - k * wave.Sin * y);
                ComplexFloats here = ComplexFloats.All(wave.Real, wave.Imaginary) * turn;
                sum += here;
                cos = cos.Plus(FloatMath.All(wave.Cos), here);
                sin = sin.Plus(FloatMath.All(wave.Sin), here);
                if (!hasGradient)
                    continue;
                cosCos = cosCos.Plus(FloatMath.All(wave.Cos * wave.Cos), here);
                cosSin = cosSin.Plus(FloatMath.All(wave.Cos * wave.Sin), here);
            }
            total[harmonic] = sum;
            weighted[harmonic] = new Directional(cos, sin);
            if (hasGradient)
                squared.Span[harmonic] = new Directional(cosCos, cosSin);
        }
    }

    /// <summary>
    /// Gives the elevation of the linear and the bound waves, in the real parts, until the next synthesis.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Span<ComplexFloats> Surface()
    {
        LaneFft.Harmonics table = fft.Start();
        Span<ComplexFloats> linear = elevations.Span;
        for (int harmonic = 1; harmonic < Math.Max(reached, waves.BoundHarmonics); harmonic++)
        {
            ComplexFloats sum = harmonic < reached ? linear[harmonic] : default;
            if (harmonic < waves.BoundHarmonics)
            {
                foreach (ref readonly BoundWave pair in waves.Bound!.SumsAt(harmonic).AsSpan())
                    sum = sum.Plus(FloatMath.All(pair.Elevation), linear[pair.First] * linear[pair.Second]);
                foreach (ref readonly BoundWave pair in waves.Bound.DifferencesAt(harmonic).AsSpan())
                    sum = sum.Plus(FloatMath.All(pair.Elevation), linear[pair.First] * linear[pair.Second].Conjugate);
            }
            table.Set(harmonic, sum, default);
        }
        return fft.Synthesise();
    }

    /// <summary>Gives the rise of the long linear waves over a unit step along each of two axes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Span<ComplexFloats> Slope(LaneVector firstAxis, LaneVector secondAxis)
    {
        LaneFft.Harmonics table = fft.Start();
        Span<Directional> weighted = directional.Span;
        for (int harmonic = 1; harmonic < waves.LongHarmonics; harmonic++)
        {
            ComplexFloats alongX = -waves.WaveNumbers[harmonic] * weighted[harmonic].Cos.TimesI;
            ComplexFloats alongY = -waves.WaveNumbers[harmonic] * weighted[harmonic].Sin.TimesI;
            table.Set(
                harmonic,
                (firstAxis.X * alongX).Plus(firstAxis.Y, alongY),
                (secondAxis.X * alongX).Plus(secondAxis.Y, alongY)
            );
        }
        return fft.Synthesise();
    }

    /// <summary>Tells whether any wave of a band is felt at any of some levels, in m.</summary>
    public bool Feels(WaveBand band, Floats level) => band.Bound || Felt(level, band.End) > band.First;

    /// <summary>Finds the harmonics of a band of waves.</summary>
    /// <param name="band">Which waves.</param>
    /// <param name="level">Each place's level, at or below still water, in m.</param>
    /// <param name="rise">How far above that level the linear waves are continued along their slope, in m.</param>
    public void SetLevel(WaveBand band, Floats level, Floats rise)
    {
        int linearEnd = Math.Min(Felt(level, band.End), reached);
        int boundEnd = band.Bound ? waves.BoundHarmonics : 0;
        first = band.Bound ? 1 : band.First;
        end = Math.Max(Math.Max(linearEnd, boundEnd), first);
        gradientEnd = Math.Max(Math.Min(linearEnd, waves.LongHarmonics), boundEnd);
        if (band.Bound)
            field.Span[..(parts * end)].Clear();
        SetLinear(band.First, linearEnd, level, rise);
        for (int harmonic = 1; harmonic < boundEnd; harmonic++)
        {
            AddBound(harmonic, waves.Bound!.SumsAt(harmonic), 1, level);
            AddBound(harmonic, waves.Bound.DifferencesAt(harmonic), -1, level);
        }
    }

    /// <summary>
    /// Gives the linear waves' velocity along the tile's y and z axes at some levels, until the next synthesis. It is
    /// what setting the level and synthesising give, in one pass, for the many levels that need nothing else.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Span<ComplexFloats> LinearVelocity(SiteTile tile, WaveBand band, Floats level)
    {
        LaneFft.Harmonics table = fft.Start();
        Span<ComplexFloats> total = elevations.Span;
        Span<Directional> weighted = directional.Span;
        LaneVector y = tile.Y;
        LaneVector z = tile.Z;
        end = Math.Min(Felt(level, band.End), reached);
        for (int harmonic = band.First; harmonic < end; harmonic++)
        {
            float k = waves.WaveNumbers[harmonic];
            (Floats even, Floats odd) = Profile(k, waves.Beds[harmonic], level);
            Floats scale = FloatMath.All(k * waves.Potentials[harmonic]);
            ComplexFloats u = scale * even * weighted[harmonic].Cos;
            ComplexFloats v = scale * even * weighted[harmonic].Sin;
            ComplexFloats w = scale * odd * total[harmonic].TimesI;
            table.Set(harmonic, (y.X * u).Plus(y.Y, v).Plus(y.Z, w), (z.X * u).Plus(z.Y, v).Plus(z.Z, w));
        }
        return fft.Synthesise();
    }

    /// <summary>Gives two signals at the level that is set, until the next synthesis.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Span<ComplexFloats> Synthesise(Signal real, Signal imaginary)
    {
        LaneFft.Harmonics table = fft.Start();
        Span<ComplexFloats> values = field.Span;
        int last = real.FirstPart == Gradient ? gradientEnd : end;
        float spacing = (float)model.Spacing;
        for (int harmonic = first; harmonic < last; harmonic++)
        {
            Span<ComplexFloats> own = values.Slice(parts * harmonic, parts);
            table.Set(harmonic, Evaluate(real, own, harmonic * spacing), Evaluate(imaginary, own, harmonic * spacing));
        }
        return fft.Synthesise();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ComplexFloats Evaluate(Signal signal, Span<ComplexFloats> values, float omega)
    {
        ComplexFloats sum = default;
        Floats[] weights = signal.Weights;
        for (int part = 0; part < weights.Length; part++)
            sum = sum.Plus(weights[part], values[signal.FirstPart + part]);
        return signal.IsRate ? omega * sum.TimesI : sum;
    }

    // The sum and the difference of exp Kz and its image in the sea bed, which go as cosh and sinh of K(z + d).
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (Floats Cosh, Floats Sinh) Profile(float k, float bed, Floats level)
    {
        Floats down = FloatMath.Exp(FloatMath.Max(k * level, FloatMath.All(LeastExponent)));
        Floats image = FloatMath.All(bed) / down;
        return (down + image, down - image);
    }

    private int Felt(Floats level, int harmonics)
    {
        double submergence = model.Sites.Highest - FloatMath.Greatest(level);
        if (submergence <= 0)
            return harmonics;
        int place = Array.BinarySearch(waves.WaveNumbers, (float)(Decay / submergence));
        return Math.Min(place < 0 ? ~place : place, harmonics);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SetLinear(int from, int to, Floats level, Floats rise)
    {
        Span<ComplexFloats> values = field.Span;
        Span<ComplexFloats> total = elevations.Span;
        Span<Directional> weighted = directional.Span;
        for (int harmonic = from; harmonic < to; harmonic++)
        {
            float k = waves.WaveNumbers[harmonic];
            (Floats even, Floats odd) = Profile(k, waves.Beds[harmonic], level);
            Floats cosh = waves.Potentials[harmonic] * (even + k * rise * odd);
            Floats sinh = waves.Potentials[harmonic] * (odd + k * rise * even);
            ref Directional by = ref weighted[harmonic];
            Span<ComplexFloats> own = values.Slice(parts * harmonic, parts);
            own[Potential] = cosh * total[harmonic].TimesI;
            own[Velocity] = k * cosh * by.Cos;
            own[Velocity + 1] = k * cosh * by.Sin;
            own[Velocity + 2] = k * sinh * total[harmonic].TimesI;
            if (!hasGradient)
                continue;
            ref Directional byCos = ref squared.Span[harmonic];
            float square = harmonic < waves.LongHarmonics ? k * k : 0;
            own[Gradient] = -square * cosh * byCos.Cos.TimesI;
            own[Gradient + 1] = -square * cosh * (total[harmonic] - byCos.Cos).TimesI;
            own[Gradient + 2] = -square * cosh * byCos.Sin.TimesI;
            own[Gradient + 3] = square * sinh * by.Cos;
            own[Gradient + 4] = square * sinh * by.Sin;
        }
    }

    // A sign of -1 conjugates the second wave of each pair, for a difference.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddBound(int harmonic, BoundWave[] pairs, float sign, Floats level)
    {
        Span<ComplexFloats> linear = elevations.Span;
        Span<ComplexFloats> own = field.Span.Slice(parts * harmonic, parts);
        ComplexFloats potential = default;
        ComplexFloats u = default;
        ComplexFloats v = default;
        ComplexFloats w = default;
        foreach (ref readonly BoundWave pair in pairs.AsSpan())
        {
            ComplexFloats second = linear[pair.Second];
            ComplexFloats amplitude = linear[pair.First] * new ComplexFloats(second.Real, sign * second.Imaginary);
            (Floats cosh, Floats sinh) = Profile(pair.K, pair.Bed, level);
            ComplexFloats even = pair.Potential * cosh * amplitude;
            ComplexFloats odd = pair.Potential * sinh * amplitude;
            potential += even;
            u = u.Plus(FloatMath.All(pair.Kx), even);
            v = v.Plus(FloatMath.All(pair.Ky), even);
            w = w.Plus(FloatMath.All(pair.K), odd);
            if (!hasGradient)
                continue;
            own[Gradient] = own[Gradient].Plus(FloatMath.All(-pair.Kx * pair.Kx), even.TimesI);
            own[Gradient + 1] = own[Gradient + 1].Plus(FloatMath.All(-pair.Ky * pair.Ky), even.TimesI);
            own[Gradient + 2] = own[Gradient + 2].Plus(FloatMath.All(-pair.Kx * pair.Ky), even.TimesI);
            own[Gradient + 3] = own[Gradient + 3].Plus(FloatMath.All(pair.Kx * pair.K), odd);
            own[Gradient + 4] = own[Gradient + 4].Plus(FloatMath.All(pair.Ky * pair.K), odd);
        }
        own[Potential] += potential.TimesI;
        own[Velocity] += u;
        own[Velocity + 1] += v;
        own[Velocity + 2] += w.TimesI;
    }

    /// <summary>
    /// A sum over a harmonic's waves, with each weighted by the cosine and by the sine of its heading.
    /// </summary>
    private readonly struct Directional(ComplexFloats cos, ComplexFloats sin)
    {
        public readonly ComplexFloats Cos = cos;
        public readonly ComplexFloats Sin = sin;
    }
}
