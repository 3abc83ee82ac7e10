using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Offshore.Dynamics.Numerics;

/// <summary>
/// Arithmetic on eight numbers at once. The exponentials hold to about 1e-14 and, unlike the runtime's, have no
/// branches and always inline.
/// </summary>
internal static class LaneMath
{
    // Adding this rounds a number to an integer, and leaves that integer in the low bits.
    private const double Shifter = 1.5 * (1L << 52);

    /// <summary>Gives exp x, for x from -700 to 700.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<double> Exp(Vector512<double> x)
    {
        Vector512<double> shifted = Step(x, Vector512.Create(1.4426950408889634), Shifter);
        Vector512<double> n = shifted - Vector512.Create(Shifter);
        Vector512<double> r = x - n * 0.6931471803691238 - n * 1.9082149292705877e-10;
        Vector512<double> p = Step(
            Step(Step(Vector512.Create(1.0 / 39916800), r, 1.0 / 3628800), r, 1.0 / 362880),
            r,
            1.0 / 40320
        );
        p = Step(Step(Step(Step(p, r, 1.0 / 5040), r, 1.0 / 720), r, 1.0 / 120), r, 1.0 / 24);
        p = Step(Step(Step(Step(p, r, 1.0 / 6), r, 0.5), r, 1), r, 1);
        return (p.AsInt64() + (shifted.AsInt64() << 52)).AsDouble();
    }

    /// <summary>Gives exp(i angle), for angles up to about 1e6.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexLanes Turn(Vector512<double> angle)
    {
        // Half of what is left after whole half turns is within pi / 4, where the series are short.
        Vector512<double> shifted = Step(angle, Vector512.Create(1 / Math.PI), Shifter);
        Vector512<double> n = shifted - Vector512.Create(Shifter);
        Vector512<double> r = (angle - n * 3.1415926534682512 - n * 1.2154201013012384e-10) * 0.5;
        Vector512<double> r2 = r * r;
        Vector512<double> sin = Step(
            Step(Step(Vector512.Create(-1 / 1307674368000.0), r2, 1 / 6227020800.0), r2, -1 / 39916800.0),
            r2,
            1 / 362880.0
        );
        sin = r * Step(Step(Step(Step(sin, r2, -1 / 5040.0), r2, 1 / 120.0), r2, -1 / 6.0), r2, 1);
        Vector512<double> cos = Step(
            Step(Step(Vector512.Create(-1 / 87178291200.0), r2, 1 / 479001600.0), r2, -1 / 3628800.0),
            r2,
            1 / 40320.0
        );
        cos = Step(Step(Step(Step(cos, r2, -1 / 720.0), r2, 1 / 24.0), r2, -0.5), r2, 1);
        Vector512<double> sign = (shifted.AsInt64() << 63).AsDouble();
        return new ComplexLanes(((cos - sin) * (cos + sin)) ^ sign, ((sin + sin) * cos) ^ sign);
    }

    /// <summary>Adds a b to the sum, entry by entry, over a multiple of eight entries.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddProduct(ReadOnlySpan<double> a, ReadOnlySpan<double> b, Span<double> sum)
    {
        for (int i = 0; i < sum.Length; i += ComplexLanes.Count)
            Vector512
                .MultiplyAddEstimate(
                    Vector512.Create(a[i..]),
                    Vector512.Create(b[i..]),
                    Vector512.Create<double>(sum[i..])
                )
                .CopyTo(sum[i..]);
    }

    // One step of Horner's rule.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<double> Step(Vector512<double> sum, Vector512<double> x, double next) =>
        Vector512.MultiplyAddEstimate(sum, x, Vector512.Create(next));
}
