using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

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

    public Span<T> Span
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => MemoryMarshal.Cast<double, T>(memory.Data.AsSpan(memory.Offset, memory.Rows * memory.Columns));
    }
}
