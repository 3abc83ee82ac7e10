using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Benchmarks;

/// <summary>Fixed loops that measure the machine rather than the library.</summary>
internal static class Calibration
{
    private const int Turns = 250_000;
    private const int Chains = 10;

    /// <summary>The widest vector that the runtime accelerates; 0 for none.</summary>
    public static int VectorBits =>
        Vector512.IsHardwareAccelerated ? 512
        : Vector256.IsHardwareAccelerated ? 256
        : Vector.IsHardwareAccelerated ? 128
        : 0;

    /// <summary>The arithmetic in one call of <see cref="Peak"/>.</summary>
    public static double PeakFlops => 2.0 * Turns * Chains * Math.Max(VectorBits / 64, 2);

    /// <summary>Scalar arithmetic on a table in the cache. The guard's limits are multiples of it, so it must not change.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static void Scalar(double[] table)
    {
        for (int pass = 0; pass < 100; pass++)
        {
            for (int i = 0; i < table.Length; i++)
                table[i] = 0.5 * table[i] + 1;
        }
    }

    /// <summary>Independent fused multiply-adds in the widest registers: the most that one core can do.</summary>
    public static void Peak()
    {
        if (VectorBits == 512)
            _ = Peak<Simd512, Vector512<double>>(0.5);
        else if (VectorBits == 256)
            _ = Peak<Simd256, Vector256<double>>(0.5);
        else
            _ = Peak<Simd128, Vector128<double>>(0.5);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static TVector Peak<TSimd, TVector>(double factor)
        where TSimd : struct, ISimd<TVector>
        where TVector : unmanaged
    {
        TVector x = TSimd.All(factor);
        TVector a = TSimd.All(0);
        TVector b = TSimd.All(1);
        TVector c = TSimd.All(2);
        TVector d = TSimd.All(3);
        TVector e = TSimd.All(4);
        TVector f = TSimd.All(5);
        TVector g = TSimd.All(6);
        TVector h = TSimd.All(7);
        TVector i = TSimd.All(8);
        TVector j = TSimd.All(9);
        for (int turn = 0; turn < Turns; turn++)
        {
            a = TSimd.MultiplyAdd(x, x, a);
            b = TSimd.MultiplyAdd(x, x, b);
            c = TSimd.MultiplyAdd(x, x, c);
            d = TSimd.MultiplyAdd(x, x, d);
            e = TSimd.MultiplyAdd(x, x, e);
            f = TSimd.MultiplyAdd(x, x, f);
            g = TSimd.MultiplyAdd(x, x, g);
            h = TSimd.MultiplyAdd(x, x, h);
            i = TSimd.MultiplyAdd(x, x, i);
            j = TSimd.MultiplyAdd(x, x, j);
        }
        return TSimd.MultiplyAdd(
            TSimd.MultiplyAdd(a, b, c),
            TSimd.MultiplyAdd(d, e, f),
            TSimd.MultiplyAdd(g, h, TSimd.Multiply(i, j))
        );
    }
}
