using System.Numerics;
using System.Runtime.CompilerServices;

namespace Offshore.Dynamics.Numerics;

/// <summary>
/// Synthesises sixteen pairs of periodic signals at once, in single precision, with the convention of
/// <see cref="Fft"/>. Each pair goes through one complex transform, as its real and imaginary parts. One thread uses it
/// at a time.
/// </summary>
internal sealed class LaneFft
{
    // A block of this many entries stays in the first cache.
    private const int CachedLength = 256;

    private readonly int length;
    private readonly LaneArray<ComplexFloats> buffer;
    private readonly int[] reversed;
    private readonly (float Cos, float Sin)[] twiddles;

    /// <param name="length">The number of samples, a power of two from 4.</param>
    public LaneFft(int length)
    {
        this.length = length;
        buffer = new LaneArray<ComplexFloats>(length);
        reversed = new int[length];
        twiddles = new (float, float)[length];
        for (int i = 0; i < length; i++)
        {
            reversed[i] = (reversed[i >> 1] >> 1) | ((i & 1) * (length >> 1));
            (double sin, double cos) = double.SinCosPi(2.0 * i / length);
            twiddles[i] = ((float)cos, (float)sin);
        }
    }

    /// <summary>Sets every harmonic to zero, and gives the table on which to set some.</summary>
    public Harmonics Start()
    {
        buffer.Span.Clear();
        return new Harmonics(buffer.Span, reversed);
    }

    /// <summary>Gives the samples of the harmonics that were set. They are valid until the next start.</summary>
    public Span<ComplexFloats> Synthesise()
    {
        Transform(buffer.Span);
        return buffer.Span;
    }

    // Decimation in time (Cooley and Tukey, 1965), depth first so that the early passes run in the cache.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Transform(Span<ComplexFloats> block)
    {
        if (block.Length > CachedLength)
        {
            int quarter = block.Length / 4;
            for (int part = 0; part < 4; part++)
                Transform(block.Slice(part * quarter, quarter));
            JoinFours(block, quarter);
            return;
        }
        int done;
        if (BitOperations.Log2((uint)block.Length) % 2 == 1)
        {
            for (int i = 0; i < block.Length; i += 2)
            {
                ComplexFloats even = block[i];
                ComplexFloats odd = block[i + 1];
                block[i] = even + odd;
                block[i + 1] = even - odd;
            }
            done = 2;
        }
        else
        {
            for (int i = 0; i < block.Length; i += 4)
                Butterfly(block.Slice(i, 4), 1, block[i], block[i + 2], block[i + 1], block[i + 3]);
            done = 4;
        }
        for (; done < block.Length; done *= 4)
            JoinFours(block, done);
    }

    // Joins each four transforms of one length. In bit-reversed order they hold the samples 0, 2, 1 and 3 modulo 4.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void JoinFours(Span<ComplexFloats> block, int quarter)
    {
        int stride = length / (4 * quarter);
        for (int k = 0; k < quarter; k++)
        {
            ComplexFloats once = Twiddle(k * stride);
            ComplexFloats twice = Twiddle(2 * k * stride);
            ComplexFloats thrice = Twiddle(3 * k * stride);
            for (int i = k; i < block.Length; i += 4 * quarter)
            {
                Span<ComplexFloats> four = block.Slice(i, 3 * quarter + 1);
                Butterfly(
                    four,
                    quarter,
                    four[0],
                    once * four[2 * quarter],
                    twice * four[quarter],
                    thrice * four[3 * quarter]
                );
            }
        }
    }

    // Writes the transform of four numbers, a step apart.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Butterfly(
        Span<ComplexFloats> target,
        int step,
        ComplexFloats a,
        ComplexFloats b,
        ComplexFloats c,
        ComplexFloats d
    )
    {
        ComplexFloats evenSum = a + c;
        ComplexFloats evenDifference = a - c;
        ComplexFloats oddSum = b + d;
        ComplexFloats oddDifference = (b - d).TimesI;
        target[0] = evenSum + oddSum;
        target[step] = evenDifference + oddDifference;
        target[2 * step] = evenSum - oddSum;
        target[3 * step] = evenDifference - oddDifference;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ComplexFloats Twiddle(int index) => ComplexFloats.All(twiddles[index].Cos, twiddles[index].Sin);

    /// <summary>The harmonics of the pairs, before their transform.</summary>
    public readonly ref struct Harmonics(Span<ComplexFloats> entries, int[] reversed)
    {
        private readonly Span<ComplexFloats> entries = entries;

        /// <summary>Sets one harmonic of both signals, from 1 up to but without half the number of samples.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Set(int harmonic, ComplexFloats first, ComplexFloats second)
        {
            entries[reversed[harmonic]] = 0.5f * (first + second.TimesI);
            entries[reversed[entries.Length - harmonic]] = 0.5f * (first - second.TimesI).Conjugate;
        }
    }
}
