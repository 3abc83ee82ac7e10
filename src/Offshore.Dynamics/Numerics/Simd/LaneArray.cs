using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;

namespace Offshore.Dynamics.Numerics;

/// <summary>
/// An array of vectors that starts on a cache line. Its numbers are undefined until they are written.
/// </summary>
internal sealed class LaneArray<T>
    where T : unmanaged
{
    private readonly MatrixView memory;

    public LaneArray(int length)
    {
        memory = MatrixView.Uninitialised(length, Unsafe.SizeOf<T>() / sizeof(double));
    }

    /// <summary>
    /// Asks the processor to fetch some entries into its cache, where it can. Those past the end are left out.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public unsafe void Prefetch(int first, int count)
    {
        const int CacheLine = 64;
        if (!Sse.IsSupported || first + count > memory.Rows)
            return;
        fixed (T* start = &Span[first])
        {
            for (int offset = 0; offset < count * sizeof(T); offset += CacheLine)
                Sse.Prefetch0((byte*)start + offset);
        }
    }

    public Span<T> Span
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => MemoryMarshal.Cast<double, T>(memory.Data.AsSpan(memory.Offset, memory.Rows * memory.Columns));
    }
}
