using System.Runtime.InteropServices;

namespace Offshore.Dynamics.Numerics;

/// <summary>
/// Asks Linux to back large arrays with huge pages, as NumPy does. On a virtual machine, faulting in small pages one by
/// one can take longer than a large model's arithmetic. It is only a hint: nothing depends on whether it is taken.
/// </summary>
internal static unsafe class HugePages
{
    private const int SmallestLength = (4 << 20) / sizeof(double);
    private const int HugePageAdvice = 14;

    private static readonly nint Madvise =
        OperatingSystem.IsLinux()
        && NativeLibrary.TryGetExport(NativeLibrary.GetMainProgramHandle(), "madvise", out nint address)
            ? address
            : 0;

    /// <summary>Returns the array. Call it before the first write.</summary>
    public static double[] Advise(double[] array)
    {
        if (array.Length < SmallestLength || Madvise == 0)
            return array;
        fixed (double* first = array)
        {
            nuint start = (nuint)first & ~((nuint)Environment.SystemPageSize - 1);
            nuint end = (nuint)(first + array.Length);
            _ = ((delegate* unmanaged<nuint, nuint, int, int>)Madvise)(start, end - start, HugePageAdvice);
        }
        return array;
    }
}
