using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Offshore.Dynamics.Numerics;

/// <summary>
/// Eight complex numbers, one to a lane; the runtime splits them where vectors are narrower. A matrix of complex
/// numbers has <see cref="Width"/> real parts in each row and then as many imaginary parts, so a real matrix multiplies
/// it in one product.
/// </summary>
internal readonly struct ComplexLanes(Vector512<double> real, Vector512<double> imaginary)
{
    public const int Count = 8;
    public const int Width = 2 * Count;
    public const int Columns = 2 * Width;

    public readonly Vector512<double> Real = real;
    public readonly Vector512<double> Imaginary = imaginary;

    public Vector512<double> SquaredMagnitude
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Dot(this, this);
    }

    public Vector512<double> Magnitude
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Vector512.Sqrt(SquaredMagnitude);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexLanes operator +(ComplexLanes a, ComplexLanes b) =>
        new(a.Real + b.Real, a.Imaginary + b.Imaginary);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexLanes operator -(ComplexLanes a, ComplexLanes b) =>
        new(a.Real - b.Real, a.Imaginary - b.Imaginary);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexLanes operator *(double factor, ComplexLanes a) => Vector512.Create(factor) * a;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexLanes operator *(Vector512<double> factor, ComplexLanes a) =>
        new(factor * a.Real, factor * a.Imaginary);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexLanes operator *(ComplexLanes a, ComplexLanes b) =>
        new(
            Vector512.MultiplyAddEstimate(a.Real, b.Real, -a.Imaginary * b.Imaginary),
            Vector512.MultiplyAddEstimate(a.Real, b.Imaginary, a.Imaginary * b.Real)
        );

    /// <summary>Gives the real part of a times the conjugate of b.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<double> Dot(ComplexLanes a, ComplexLanes b) =>
        Vector512.MultiplyAddEstimate(a.Real, b.Real, a.Imaginary * b.Imaginary);

    /// <summary>Loads eight of a row's numbers, from <paramref name="lane"/>, which is 0 or 8.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexLanes Load(in MatrixView matrix, int row, int lane)
    {
        ref double first = ref First(matrix, row, lane);
        return new ComplexLanes(Vector512.LoadUnsafe(ref first), Vector512.LoadUnsafe(ref first, Width));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<double> Load(double[] values, int lane) => Vector512.Create(values, lane);

    /// <summary>Sets a row of the sums to the sum of the products of each row of b with the same row of a.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void SumProducts(MatrixView a, MatrixView b, MatrixView sums, int row)
    {
        ComplexLanes first = default;
        ComplexLanes second = default;
        for (int i = 0; i < b.Rows; i++)
        {
            first += Load(a, i, 0) * Load(b, i, 0);
            second += Load(a, i, Count) * Load(b, i, Count);
        }
        first.Store(sums, row, 0);
        second.Store(sums, row, Count);
    }

    public static Complex Get(in MatrixView matrix, int row, int lane) =>
        new(matrix[row, lane], matrix[row, lane + Width]);

    public static void Set(in MatrixView matrix, int row, int lane, Complex value)
    {
        matrix[row, lane] = value.Real;
        matrix[row, lane + Width] = value.Imaginary;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Store(in MatrixView matrix, int row, int lane)
    {
        ref double first = ref First(matrix, row, lane);
        Real.StoreUnsafe(ref first);
        Imaginary.StoreUnsafe(ref first, Width);
    }

    /// <summary>Multiplies by iω, which gives the rate of change of an oscillation.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ComplexLanes TimeDerivative(Vector512<double> omega) => new(-omega * Imaginary, omega * Real);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ComplexLanes Reciprocal() => Vector512<double>.One / SquaredMagnitude * new ComplexLanes(Real, -Imaginary);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref double First(in MatrixView matrix, int row, int lane) =>
        ref MemoryMarshal.GetReference(matrix.Data.AsSpan(matrix.Offset + row * matrix.Stride + lane, Width + Count));
}
