using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Fatigue;

/// <summary>
/// The inner loops that turn a few sea states' section forces into many states' co-spectra. A state's arithmetic does
/// not depend on which others share the call.
/// </summary>
internal static class BlendKernel
{
    /// <summary>How many states are blended in one pass over the anchors.</summary>
    public const int States = 4;

    private const int Lanes = ComplexLanes.Count;

    /// <summary>Sets each of four rows to a weighted sum of the anchors' rows.</summary>
    /// <param name="weights">For each anchor, the four states' weights.</param>
    /// <param name="anchors">A row for each anchor, a whole number of blocks long.</param>
    /// <param name="blends">A row for each state, as long as the anchors'.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Blend(ReadOnlySpan<double> weights, MatrixView anchors, MatrixView blends)
    {
        anchors.CheckBounds();
        blends.CheckBounds();
        ref double weight = ref MemoryMarshal.GetReference(weights[..(States * anchors.Rows)]);
        ref double source = ref anchors[0, 0];
        ref double target = ref blends[0, 0];
        nuint step = (nuint)blends.Stride;
        for (nuint at = 0; at < (nuint)blends.Columns; at += 2 * Lanes)
        {
            ComplexLanes first = default;
            ComplexLanes second = default;
            ComplexLanes third = default;
            ComplexLanes fourth = default;
            for (int anchor = 0; anchor < anchors.Rows; anchor++)
            {
                ComplexLanes pair = LoadPair(ref source, at + (nuint)anchor * (nuint)anchors.Stride);
                first = AddScaled(first, Unsafe.Add(ref weight, States * anchor), pair);
                second = AddScaled(second, Unsafe.Add(ref weight, States * anchor + 1), pair);
                third = AddScaled(third, Unsafe.Add(ref weight, States * anchor + 2), pair);
                fourth = AddScaled(fourth, Unsafe.Add(ref weight, States * anchor + 3), pair);
            }
            StorePair(first, ref target, at);
            StorePair(second, ref target, at + step);
            StorePair(third, ref target, at + 2 * step);
            StorePair(fourth, ref target, at + 3 * step);
        }
    }

    /// <summary>
    /// Gives, for each frequency, Re Σ aᵢ conj(bⱼ) over the directions, for the three forces of each of two sections.
    /// </summary>
    /// <param name="a">One section's three rows, one after the other, each a block for every direction.</param>
    /// <param name="b">Likewise the other's.</param>
    /// <param name="products">Nine rows of one number to a frequency, with that of i and j in row 3 i + j.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Correlate(ReadOnlySpan<double> a, ReadOnlySpan<double> b, Span<double> products)
    {
        nuint length = (nuint)(a.Length / 3);
        ref double left = ref MemoryMarshal.GetReference(a);
        ref double right = ref MemoryMarshal.GetReference(b[..a.Length]);
        ref double result = ref MemoryMarshal.GetReference(products[..(9 * ComplexLanes.Width)]);
        for (nuint lane = 0; lane < ComplexLanes.Width; lane += Lanes)
        {
            Triple first = default;
            Triple second = default;
            Triple third = default;

            // Real and imaginary parts alternate at this stride, and both add to the same sum.
            for (nuint at = lane; at < length; at += ComplexLanes.Width)
            {
                var other = new Triple(
                    Vector512.LoadUnsafe(ref right, at),
                    Vector512.LoadUnsafe(ref right, at + length),
                    Vector512.LoadUnsafe(ref right, at + 2 * length)
                );
                first = first.Plus(Vector512.LoadUnsafe(ref left, at), other);
                second = second.Plus(Vector512.LoadUnsafe(ref left, at + length), other);
                third = third.Plus(Vector512.LoadUnsafe(ref left, at + 2 * length), other);
            }
            first.Store(ref result, lane);
            second.Store(ref result, lane + 3 * ComplexLanes.Width);
            third.Store(ref result, lane + 6 * ComplexLanes.Width);
        }
    }

    /// <summary>
    /// Adds to each product's four moments its value at each frequency, times that frequency's weights.
    /// </summary>
    /// <param name="products">A row for each product, and a column for each frequency.</param>
    /// <param name="spectrum">A row of four weights for each frequency, with no gap between the rows.</param>
    /// <param name="sums">A row of four moments for each product.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Integrate(MatrixView products, MatrixView spectrum, MatrixView sums)
    {
        ReadOnlySpan<Vector256<double>> weights = MemoryMarshal.Cast<double, Vector256<double>>(
            spectrum.Data.AsSpan(spectrum.Offset, 4 * ComplexLanes.Width)
        )[..ComplexLanes.Width];
        for (int row = 0; row < sums.Rows; row++)
        {
            ReadOnlySpan<double> product = products.Row(row)[..ComplexLanes.Width];
            Span<double> sum = sums.Row(row);
            Vector256<double> even = Vector256.Create<double>(sum);
            Vector256<double> odd = default;
            for (int lane = 0; lane < ComplexLanes.Width; lane += 2)
            {
                even = Vector256.MultiplyAddEstimate(Vector256.Create(product[lane]), weights[lane], even);
                odd = Vector256.MultiplyAddEstimate(Vector256.Create(product[lane + 1]), weights[lane + 1], odd);
            }
            (even + odd).CopyTo(sum);
        }
    }

    /// <summary>Adds one state's four columns of a table of moments to that state's own table.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddMoments(MatrixView moments, int state, MatrixView sums)
    {
        for (int row = 0; row < sums.Rows; row++)
        {
            Span<double> sum = sums.Row(row);
            (Vector256.Create<double>(sum) + Vector256.Create<double>(moments.Row(row)[(4 * state)..])).CopyTo(sum);
        }
    }

    /// <summary>Multiplies every row of a block of complex amplitudes by one real factor for each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Scale(MatrixView source, double[] factors, MatrixView target)
    {
        Vector512<double> low = ComplexLanes.Load(factors, 0);
        Vector512<double> high = ComplexLanes.Load(factors, Lanes);
        for (int row = 0; row < source.Rows; row++)
        {
            (low * ComplexLanes.Load(source, row, 0)).Store(target, row, 0);
            (high * ComplexLanes.Load(source, row, Lanes)).Store(target, row, Lanes);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ComplexLanes LoadPair(ref double source, nuint at) =>
        new(Vector512.LoadUnsafe(ref source, at), Vector512.LoadUnsafe(ref source, at + Lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void StorePair(ComplexLanes pair, ref double target, nuint at)
    {
        pair.Real.StoreUnsafe(ref target, at);
        pair.Imaginary.StoreUnsafe(ref target, at + Lanes);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ComplexLanes AddScaled(ComplexLanes sum, double factor, ComplexLanes pair) =>
        new(
            Vector512.MultiplyAddEstimate(Vector512.Create(factor), pair.Real, sum.Real),
            Vector512.MultiplyAddEstimate(Vector512.Create(factor), pair.Imaginary, sum.Imaginary)
        );

    private readonly struct Triple(Vector512<double> x, Vector512<double> y, Vector512<double> z)
    {
        private readonly Vector512<double> x = x;
        private readonly Vector512<double> y = y;
        private readonly Vector512<double> z = z;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Triple Plus(Vector512<double> factor, Triple other) =>
            new(
                Vector512.MultiplyAddEstimate(factor, other.x, x),
                Vector512.MultiplyAddEstimate(factor, other.y, y),
                Vector512.MultiplyAddEstimate(factor, other.z, z)
            );

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Store(ref double target, nuint at)
        {
            x.StoreUnsafe(ref target, at);
            y.StoreUnsafe(ref target, at + ComplexLanes.Width);
            z.StoreUnsafe(ref target, at + 2 * ComplexLanes.Width);
        }
    }
}
