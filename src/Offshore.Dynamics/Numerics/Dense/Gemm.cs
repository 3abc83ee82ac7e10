using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using MathNet.Numerics.Providers.LinearAlgebra;

namespace Offshore.Dynamics.Numerics;

/// <summary>
/// Multiplies dense matrices on one thread, at any sizes and strides. The result c must not overlap a or b.
/// </summary>
internal static class Gemm
{
    /// <summary>With every side this long, a native BLAS repays the copies that MathNet's interface needs.</summary>
    public const int NativeSide = 128;

    /// <summary>Sets c to scale a b, or adds that to it.</summary>
    public static void Multiply(MatrixView a, MatrixView b, MatrixView c, double scale = 1, bool add = false) =>
        Product(a, false, b, false, c, scale, add);

    /// <summary>Sets c to scale aᵀ b, or adds that to it.</summary>
    public static void MultiplyTransposeA(
        MatrixView a,
        MatrixView b,
        MatrixView c,
        double scale = 1,
        bool add = false
    ) => Product(a, true, b, false, c, scale, add);

    /// <summary>Sets c to scale a bᵀ, or adds that to it.</summary>
    public static void MultiplyTransposeB(
        MatrixView a,
        MatrixView b,
        MatrixView c,
        double scale = 1,
        bool add = false
    ) => Product(a, false, b, true, c, scale, add);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Product(
        in MatrixView a,
        bool transposeA,
        in MatrixView b,
        bool transposeB,
        in MatrixView c,
        double scale,
        bool add
    )
    {
        (int rows, int inner) = transposeA ? (a.Columns, a.Rows) : (a.Rows, a.Columns);
        (int depth, int columns) = transposeB ? (b.Columns, b.Rows) : (b.Rows, b.Columns);
        if (rows != c.Rows || columns != c.Columns || inner != depth)
            throw Mismatch(rows, inner, depth, columns, c);
        if (rows == 0 || columns == 0 || (inner == 0 && add))
            return;
        if (inner == 0)
        {
            c.Clear();
            return;
        }

        a.CheckBounds();
        b.CheckBounds();
        c.CheckBounds();
        if (
            Math.Min(inner, Math.Min(rows, columns)) >= NativeSide
            && TryNative(a, transposeA, b, transposeB, c, scale, add)
        )
            return;
        if (Vector512.IsHardwareAccelerated)
            GemmKernel<Simd512, Vector512<double>>.Multiply(a, transposeA, b, transposeB, c, scale, add);
        else if (Vector256.IsHardwareAccelerated)
            GemmKernel<Simd256, Vector256<double>>.Multiply(a, transposeA, b, transposeB, c, scale, add);
        else
            GemmKernel<Simd128, Vector128<double>>.Multiply(a, transposeA, b, transposeB, c, scale, add);
    }

    private static ArgumentException Mismatch(int rows, int inner, int depth, int columns, MatrixView c) =>
        new($"({rows} x {inner})({depth} x {columns}) is not {c.Rows} x {c.Columns}");

    private static bool TryNative(
        MatrixView a,
        bool transposeA,
        MatrixView b,
        bool transposeB,
        MatrixView c,
        double scale,
        bool add
    )
    {
        ILinearAlgebraProvider provider = LinearAlgebraControl.Provider;
        if (provider is ManagedLinearAlgebraProvider)
            return false;

        // MathNet is column-major, so it sees each matrix transposed: c^T = b^T a^T.
        double[] product = add ? Compact(c) : new double[c.Rows * c.Columns];
        provider.MatrixMultiplyWithUpdate(
            transposeB ? Transpose.Transpose : Transpose.DontTranspose,
            transposeA ? Transpose.Transpose : Transpose.DontTranspose,
            scale,
            Compact(b),
            b.Columns,
            b.Rows,
            Compact(a),
            a.Columns,
            a.Rows,
            add ? 1 : 0,
            product
        );
        new MatrixView(product, 0, c.Rows, c.Columns, c.Columns).CopyTo(c);
        return true;
    }

    // MathNet's providers take whole arrays of the exact length, so these cannot come from a pool.
    private static double[] Compact(MatrixView matrix)
    {
        double[] values = GC.AllocateUninitializedArray<double>(matrix.Rows * matrix.Columns);
        matrix.CopyTo(new MatrixView(values, 0, matrix.Rows, matrix.Columns, matrix.Columns));
        return values;
    }
}
