using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Offshore.Dynamics.Numerics;

/// <summary>Arithmetic on runs of numbers. Sums go in eight lanes whatever the machine's vector width.</summary>
internal static class Spans
{
    /// <summary>Views a run of numbers as whole vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<Vector512<double>> Vectors(Span<double> values) =>
        MemoryMarshal.Cast<double, Vector512<double>>(values);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Scale(Span<double> values, double factor)
    {
        foreach (ref Vector512<double> vector in Vectors(values))
            vector *= factor;
        for (int i = values.Length & -ComplexLanes.Count; i < values.Length; i++)
            values[i] *= factor;
    }

    /// <summary>Adds the values times a factor to the sum.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Add(Span<double> sum, double factor, Span<double> values)
    {
        Span<Vector512<double>> target = Vectors(sum);
        Span<Vector512<double>> source = Vectors(values);
        for (int i = 0; i < target.Length; i++)
            target[i] += factor * source[i];
        for (int i = sum.Length & -ComplexLanes.Count; i < sum.Length; i++)
            sum[i] += factor * values[i];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Dot(Span<double> first, Span<double> second)
    {
        Span<Vector512<double>> a = Vectors(first);
        Span<Vector512<double>> b = Vectors(second);
        Vector512<double> lanes = default;
        for (int i = 0; i < a.Length; i++)
            lanes += a[i] * b[i];
        double sum = Vector512.Sum(lanes);
        for (int i = first.Length & -ComplexLanes.Count; i < first.Length; i++)
            sum += first[i] * second[i];
        return sum;
    }
}
