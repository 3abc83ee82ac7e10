using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static Offshore.Dynamics.Numerics.BlockMatrix;

namespace Offshore.Dynamics.Numerics;

/// <summary>
/// Arithmetic on row-major 6 x 6 blocks. A row is three pairs, which every processor has vectors for.
/// </summary>
internal static unsafe class SmallBlock
{
    /// <summary>Sets the target to a + scale b.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Sum(double* a, double scale, double* b, double* target)
    {
        for (int e = 0; e < Area; e += 4)
            Vector256
                .MultiplyAddEstimate(Vector256.Create(scale), Vector256.Load(b + e), Vector256.Load(a + e))
                .Store(target + e);
    }

    /// <summary>
    /// Eliminates the degree of freedom k from the later rows of a diagonal block, leaving the negated multipliers in
    /// row k.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Pivot(double* block, int k, double pivot)
    {
        double* row = block + Side * k;
        double inverse = -1 / pivot;
        Vector128<double> r0 = Vector128.Load(row);
        Vector128<double> r1 = Vector128.Load(row + 2);
        Vector128<double> r2 = Vector128.Load(row + 4);
        for (int i = k + 1; i < Side; i++)
        {
            var multiplier = Vector128.Create(row[i] *= inverse);
            double* target = block + Side * i;
            Add(target, multiplier, r0).Store(target);
            Add(target + 2, multiplier, r1).Store(target + 2);
            Add(target + 4, multiplier, r2).Store(target + 4);
        }
        row[k] = Math.Sqrt(Math.Abs(inverse));
    }

    /// <summary>
    /// Carries a diagonal block's eliminations through a block to its right, and scales each row by -1 / sqrt |pivot|.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Reduce(double* d, double* block)
    {
        for (double* b = block; b < block + Side; b += 2)
        {
            Vector128<double> v0 = Vector128.Load(b);
            Vector128<double> v1 = Add(Vector128.Load(b + 6), d[1], v0);
            Vector128<double> v2 = Add(Add(Vector128.Load(b + 12), d[2], v0), d[8], v1);
            Vector128<double> v3 = Add(Add(Add(Vector128.Load(b + 18), d[3], v0), d[9], v1), d[15], v2);
            Vector128<double> v4 = Add(
                Add(Add(Add(Vector128.Load(b + 24), d[4], v0), d[10], v1), d[16], v2),
                d[22],
                v3
            );
            Vector128<double> v5 = Add(
                Add(Add(Add(Add(Vector128.Load(b + 30), d[5], v0), d[11], v1), d[17], v2), d[23], v3),
                d[29],
                v4
            );
            (v0 * -d[0]).Store(b);
            (v1 * -d[7]).Store(b + 6);
            (v2 * -d[14]).Store(b + 12);
            (v3 * -d[21]).Store(b + 18);
            (v4 * -d[28]).Store(b + 24);
            (v5 * -d[35]).Store(b + 30);
        }
    }

    /// <summary>Sets the target to the block with each row multiplied by its scale.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void ScaleRows(double* scales, double* block, double* target)
    {
        for (int k = 0; k < Side; k++, block += Side, target += Side)
        {
            (Vector256.Load(block) * scales[k]).Store(target);
            (Vector128.Load(block + 4) * scales[k]).Store(target + 4);
        }
    }

    /// <summary>Adds aᵀ b to the target.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddProduct(double* a, double* b, double* target)
    {
        for (double* end = a + Side; a < end; a += 2, target += 2 * Side)
        {
            Vector128<double> s0 = Vector128.Load(target);
            Vector128<double> s1 = Vector128.Load(target + 2);
            Vector128<double> s2 = Vector128.Load(target + 4);
            Vector128<double> t0 = Vector128.Load(target + 6);
            Vector128<double> t1 = Vector128.Load(target + 8);
            Vector128<double> t2 = Vector128.Load(target + 10);
            for (int k = 0; k < Area; k += Side)
            {
                Vector128<double> b0 = Vector128.Load(b + k);
                Vector128<double> b1 = Vector128.Load(b + k + 2);
                Vector128<double> b2 = Vector128.Load(b + k + 4);
                double s = a[k];
                double t = a[k + 1];
                s0 = Add(s0, s, b0);
                s1 = Add(s1, s, b1);
                s2 = Add(s2, s, b2);
                t0 = Add(t0, t, b0);
                t1 = Add(t1, t, b1);
                t2 = Add(t2, t, b2);
            }
            s0.Store(target);
            s1.Store(target + 2);
            s2.Store(target + 4);
            t0.Store(target + 6);
            t1.Store(target + 8);
            t2.Store(target + 10);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<double> Add(Vector128<double> sum, double factor, Vector128<double> v) =>
        Vector128.MultiplyAddEstimate(Vector128.Create(factor), v, sum);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<double> Add(double* sum, Vector128<double> factor, Vector128<double> v) =>
        Vector128.MultiplyAddEstimate(factor, v, Vector128.Load(sum));
}
