using static System.FormattableString;

namespace Offshore.Dynamics;

/// <summary>Refuses, before it starts, work that cannot fit in the memory that this process may use.</summary>
internal static class Memory
{
    // Smaller needs are not worth the question, which costs a collection.
    private const double Slight = 64e6;

    /// <summary>The machine's memory, or the limit of its container or of the runtime's heap, in bytes.</summary>
    public static double Available => GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;

    /// <summary>Checks that so many more bytes fit beside those in use.</summary>
    /// <param name="bytes">What the work will hold at once.</param>
    /// <param name="work">What it is, as the subject of a sentence.</param>
    /// <param name="advice">What the user can do if it does not fit.</param>
    /// <exception cref="InputException">They do not fit.</exception>
    public static void Require(double bytes, string work, string advice)
    {
        if (bytes > Slight && bytes + GC.GetTotalMemory(forceFullCollection: false) > Available)
            Require(bytes + GC.GetTotalMemory(forceFullCollection: true), Available, work, advice);
    }

    /// <summary>Checks a whole need against a given limit, both in bytes.</summary>
    public static void Require(double needed, double available, string work, string advice)
    {
        if (needed > available)
        {
            throw new InputException(
                Invariant(
                    $"{work} needs about {needed / 1e9:#,0.##} GB of memory, and there are {available / 1e9:#,0.##} GB: "
                ) + advice
            );
        }
    }
}
