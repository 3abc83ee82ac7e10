#if !NET9_0_OR_GREATER
global using Lock = object;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Offshore.Dynamics;

/// <summary>The parts of later base libraries that the three libraries use and .NET 8 lacks.</summary>
internal static class Net8Shim
{
    extension<T>(IEnumerable<T> items)
    {
        public IEnumerable<(int Index, T Item)> Index() => items.Select((item, index) => (index, item));

        public IEnumerable<KeyValuePair<TKey, int>> CountBy<TKey>(Func<T, TKey> key) =>
            items.GroupBy(key, (shared, alike) => KeyValuePair.Create(shared, alike.Count()));
    }

    extension<T>(T[] items)
    {
        /// <summary>Without it the compiler would choose the span's, which reverses in place.</summary>
        public IEnumerable<T> Reverse() => Enumerable.Reverse(items);
    }

    extension(Convert)
    {
        public static string ToHexStringLower(byte[] bytes) => Convert.ToHexString(bytes).ToLowerInvariant();
    }

    extension(double)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static double MultiplyAddEstimate(double a, double b, double c) =>
            Fma.IsSupported ? Math.FusedMultiplyAdd(a, b, c) : a * b + c;

        public static double MaxNative(double a, double b) => a > b ? a : b;

        public static double MinNative(double a, double b) => a < b ? a : b;
    }

    extension(Vector128)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector128<double> MultiplyAddEstimate(
            Vector128<double> a,
            Vector128<double> b,
            Vector128<double> c
        ) => Fma.IsSupported ? Fma.MultiplyAdd(a, b, c) : a * b + c;
    }

    extension(Vector256)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector256<double> MultiplyAddEstimate(
            Vector256<double> a,
            Vector256<double> b,
            Vector256<double> c
        ) => Fma.IsSupported ? Fma.MultiplyAdd(a, b, c) : a * b + c;
    }

    extension(Vector512)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector512<double> MultiplyAddEstimate(
            Vector512<double> a,
            Vector512<double> b,
            Vector512<double> c
        ) => Avx512F.IsSupported ? Avx512F.FusedMultiplyAdd(a, b, c) : a * b + c;

        public static Vector512<double> MaxNative(Vector512<double> a, Vector512<double> b) => Vector512.Max(a, b);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector512<float> MultiplyAddEstimate(
            Vector512<float> a,
            Vector512<float> b,
            Vector512<float> c
        ) => Avx512F.IsSupported ? Avx512F.FusedMultiplyAdd(a, b, c) : a * b + c;

        public static Vector512<float> MaxNative(Vector512<float> a, Vector512<float> b) => Vector512.Max(a, b);

        public static Vector512<float> MinNative(Vector512<float> a, Vector512<float> b) => Vector512.Min(a, b);
    }

    extension(Vector)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector<double> MultiplyAddEstimate(Vector<double> a, Vector<double> b, Vector<double> c) =>
            a * b + c;

        public static Vector<double> MaxNative(Vector<double> a, Vector<double> b) => Vector.Max(a, b);

        public static Vector<double> MinNative(Vector<double> a, Vector<double> b) => Vector.Min(a, b);
    }
}
#endif
