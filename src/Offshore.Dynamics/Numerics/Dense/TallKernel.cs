using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace Offshore.Dynamics.Numerics;

/// <summary>
/// Products of tall matrices of eight columns with no gap between rows. The 8 x 8 matrix stays in registers, and the
/// rows that lie <c>distance</c> bytes after those of x, which the next call will read, are fetched meanwhile.
/// </summary>
internal static unsafe class TallKernel<TSimd, TVector>
    where TSimd : struct, ISimd<TVector>
    where TVector : unmanaged
{
    /// <summary>Adds xᵀ y to the square.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Project(double* x, double* y, int rows, double* square, nint distance)
    {
        for (int lane = 0; lane < 8; lane += TSimd.Count)
        {
            double* s = square + lane;
            TVector s0 = TSimd.Load(s);
            TVector s1 = TSimd.Load(s + 8);
            TVector s2 = TSimd.Load(s + 16);
            TVector s3 = TSimd.Load(s + 24);
            TVector s4 = TSimd.Load(s + 32);
            TVector s5 = TSimd.Load(s + 40);
            TVector s6 = TSimd.Load(s + 48);
            TVector s7 = TSimd.Load(s + 56);
            for (double* a = x, b = y + lane, end = x + 8 * rows; a < end; a += 8, b += 8)
            {
                Prefetch((byte*)a + distance);
                TVector v = TSimd.Load(b);
                s0 = Add(s0, a[0], v);
                s1 = Add(s1, a[1], v);
                s2 = Add(s2, a[2], v);
                s3 = Add(s3, a[3], v);
                s4 = Add(s4, a[4], v);
                s5 = Add(s5, a[5], v);
                s6 = Add(s6, a[6], v);
                s7 = Add(s7, a[7], v);
            }
            TSimd.Store(s, s0);
            TSimd.Store(s + 8, s1);
            TSimd.Store(s + 16, s2);
            TSimd.Store(s + 24, s3);
            TSimd.Store(s + 32, s4);
            TSimd.Store(s + 40, s5);
            TSimd.Store(s + 48, s6);
            TSimd.Store(s + 56, s7);
        }
    }

    /// <summary>
    /// Sets y to x times the square, or adds that to it. The rows of the square lie <paramref name="stride"/> apart.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Combine(double* x, double* square, nint stride, int rows, double* y, bool add, nint distance)
    {
        for (int lane = 0; lane < 8; lane += TSimd.Count)
        {
            double* s = square + lane;
            TVector s0 = TSimd.Load(s);
            TVector s1 = TSimd.Load(s + stride);
            TVector s2 = TSimd.Load(s + 2 * stride);
            TVector s3 = TSimd.Load(s + 3 * stride);
            s += 4 * stride;
            TVector s4 = TSimd.Load(s);
            TVector s5 = TSimd.Load(s + stride);
            TVector s6 = TSimd.Load(s + 2 * stride);
            TVector s7 = TSimd.Load(s + 3 * stride);
            for (double* a = x, b = y + lane, end = x + 8 * rows; a < end; a += 8, b += 8)
            {
                Prefetch((byte*)a + distance);
                TVector sum = Add(Add(Add(Add(add ? TSimd.Load(b) : default, a[0], s0), a[1], s1), a[2], s2), a[3], s3);
                TSimd.Store(b, Add(Add(Add(Add(sum, a[4], s4), a[5], s5), a[6], s6), a[7], s7));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Prefetch(byte* address)
    {
        if (Sse.IsSupported)
            Sse.Prefetch1(address);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TVector Add(TVector sum, double factor, TVector v) => TSimd.MultiplyAdd(TSimd.All(factor), v, sum);
}
