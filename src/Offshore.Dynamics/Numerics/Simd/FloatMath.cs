using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Floats = System.Runtime.Intrinsics.Vector512<float>;

namespace Offshore.Dynamics.Numerics;

/// <summary>Arithmetic on sixteen single-precision numbers at once, without branches, to about 2e-7.</summary>
internal static class FloatMath
{
    // Adding this rounds a number to an integer, and leaves that integer in the low bits.
    private const float Shifter = 1.5f * (1 << 23);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats All(float value) => Vector512.Create(value);

    /// <summary>Gives a b + sum, fused where the processor can.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats MultiplyAdd(Floats a, Floats b, Floats sum) => Vector512.MultiplyAddEstimate(a, b, sum);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats Max(Floats a, Floats b) => Vector512.MaxNative(a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats Min(Floats a, Floats b) => Vector512.MinNative(a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats Clamp(Floats x, float least, float most) => Min(Max(x, All(least)), All(most));

    /// <summary>Gives the greatest of the lanes.</summary>
    public static float Greatest(Floats x)
    {
        float greatest = x[0];
        for (int lane = 1; lane < Floats.Count; lane++)
            greatest = Math.Max(greatest, x[lane]);
        return greatest;
    }

    /// <summary>Gives exp x, for x from -80 to 80.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats Exp(Floats x)
    {
        Floats shifted = MultiplyAdd(x, All(1.442695f), All(Shifter));
        Floats r = MultiplyAdd(shifted - All(Shifter), All(-0.6931472f), x);
        Floats series = MultiplyAdd(All(1f / 720), r, All(1f / 120));
        series = MultiplyAdd(series, r, All(1f / 24));
        series = MultiplyAdd(series, r, All(1f / 6));
        series = MultiplyAdd(series, r, All(0.5f));
        series = MultiplyAdd(series, r, Floats.One);
        series = MultiplyAdd(series, r, Floats.One);
        return (series.AsInt32() + (shifted.AsInt32() << 23)).AsSingle();
    }

    /// <summary>Gives the natural logarithm of positive, normal numbers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats Log(Floats x)
    {
        // Taking out a power of two leaves m within √2 of one, where ln m = 2 atanh((m - 1) / (m + 1)) is short.
        Vector512<int> power = (x.AsInt32() - All(0.70710677f).AsInt32()) >> 23;
        Floats m = (x.AsInt32() - (power << 23)).AsSingle();
        Floats s = (m - Floats.One) / (m + Floats.One);
        Floats square = s * s;
        Floats series = MultiplyAdd(All(2f / 7), square, All(2f / 5));
        series = MultiplyAdd(series, square, All(2f / 3));
        series = MultiplyAdd(series, square, All(2f));
        return MultiplyAdd(Vector512.ConvertToSingle(power), All(0.6931472f), s * series);
    }

    /// <summary>Gives exp(i angle). The error is that of the angle's own rounding.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexFloats Turn(Floats angle)
    {
        // Whole half turns change the sign, and leave an angle within π / 2.
        Floats shifted = MultiplyAdd(angle, All(1 / MathF.PI), All(Shifter));
        Floats r = MultiplyAdd(shifted - All(Shifter), All(-MathF.PI), angle);
        Floats square = r * r;
        Floats sin = MultiplyAdd(All(-1f / 39916800), square, All(1f / 362880));
        sin = MultiplyAdd(sin, square, All(-1f / 5040));
        sin = MultiplyAdd(sin, square, All(1f / 120));
        sin = MultiplyAdd(sin, square, All(-1f / 6));
        sin = r * MultiplyAdd(sin, square, Floats.One);
        Floats cos = MultiplyAdd(All(1f / 479001600), square, All(-1f / 3628800));
        cos = MultiplyAdd(cos, square, All(1f / 40320));
        cos = MultiplyAdd(cos, square, All(-1f / 720));
        cos = MultiplyAdd(cos, square, All(1f / 24));
        cos = MultiplyAdd(cos, square, All(-0.5f));
        cos = MultiplyAdd(cos, square, Floats.One);
        Floats sign = (shifted.AsInt32() << 31).AsSingle();
        return new ComplexFloats(cos ^ sign, sin ^ sign);
    }
}
