using System.Diagnostics.CodeAnalysis;

namespace Offshore.Dynamics.Numerics;

/// <summary>
/// A matrix is not positive definite. The caller knows what the row means, and turns this into the user's words.
/// </summary>
[SuppressMessage("Design", "CA1064", Justification = "Never leaves the library.")]
internal sealed class SingularPivotException(int index, bool negative)
    : Exception($"the pivot of row {index} is {(negative ? "negative" : "lost in rounding")}")
{
    /// <summary>The scalar row, in the matrix's own order.</summary>
    public int Index { get; } = index;

    /// <summary>The pivot is clearly negative, rather than lost in rounding.</summary>
    public bool Negative { get; } = negative;
}
