using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Floats = System.Runtime.Intrinsics.Vector512<float>;

namespace Offshore.Dynamics.Numerics;

/// <summary>
/// Sixteen complex numbers in single precision, one to a lane. It also holds any pair of real signals.
/// </summary>
internal readonly struct ComplexFloats(Floats real, Floats imaginary)
{
    public const int Count = 16;

    public readonly Floats Real = real;
    public readonly Floats Imaginary = imaginary;

    public Floats Magnitude
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Vector512.Sqrt(Dot(this, this));
    }

    public ComplexFloats Conjugate
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(Real, -Imaginary);
    }

    public ComplexFloats TimesI
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(-Imaginary, Real);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexFloats operator +(ComplexFloats a, ComplexFloats b) =>
        new(a.Real + b.Real, a.Imaginary + b.Imaginary);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexFloats operator -(ComplexFloats a, ComplexFloats b) =>
        new(a.Real - b.Real, a.Imaginary - b.Imaginary);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexFloats operator *(float factor, ComplexFloats a) => new(factor * a.Real, factor * a.Imaginary);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexFloats operator *(Floats factor, ComplexFloats a) =>
        new(factor * a.Real, factor * a.Imaginary);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexFloats operator *(ComplexFloats a, ComplexFloats b) =>
        new(
            FloatMath.MultiplyAdd(a.Real, b.Real, -a.Imaginary * b.Imaginary),
            FloatMath.MultiplyAdd(a.Real, b.Imaginary, a.Imaginary * b.Real)
        );

    /// <summary>Puts one complex number in every lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexFloats All(float real, float imaginary) =>
        new(Vector512.Create(real), Vector512.Create(imaginary));

    /// <summary>Gives the scalar product of two vectors in a plane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats Dot(ComplexFloats a, ComplexFloats b) =>
        FloatMath.MultiplyAdd(a.Real, b.Real, a.Imaginary * b.Imaginary);

    /// <summary>Gives this + factor × term.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ComplexFloats Plus(Floats factor, ComplexFloats term) =>
        new(FloatMath.MultiplyAdd(factor, term.Real, Real), FloatMath.MultiplyAdd(factor, term.Imaginary, Imaginary));

    /// <summary>
    /// Multiplies the real parts by the real parts of the factors, and the imaginary by the imaginary.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ComplexFloats ByAxis(ComplexFloats factors) => new(Real * factors.Real, Imaginary * factors.Imaginary);

    /// <summary>Reads a row of sixteen real parts and sixteen imaginary parts in double precision.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexFloats Load(in MatrixView table, int row)
    {
        ComplexLanes lower = ComplexLanes.Load(table, row, 0);
        ComplexLanes upper = ComplexLanes.Load(table, row, ComplexLanes.Count);
        return new(Vector512.Narrow(lower.Real, upper.Real), Vector512.Narrow(lower.Imaginary, upper.Imaginary));
    }

    /// <summary>Writes such a row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Store(in MatrixView table, int row)
    {
        new ComplexLanes(Vector512.WidenLower(Real), Vector512.WidenLower(Imaginary)).Store(table, row, 0);
        new ComplexLanes(Vector512.WidenUpper(Real), Vector512.WidenUpper(Imaginary)).Store(
            table,
            row,
            ComplexLanes.Count
        );
    }
}
