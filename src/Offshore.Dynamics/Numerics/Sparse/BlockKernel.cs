using System.Runtime.Intrinsics;

namespace Offshore.Dynamics.Numerics;

/// <summary>
/// Applies sparse 6 x 6 blocks to a dense matrix that is a whole number of vectors wide, with the lanes along its rows.
/// </summary>
internal abstract class BlockKernel
{
    /// <summary>Gives the widest kernel that fits in so many columns, and how many of them it covers.</summary>
    public static BlockKernel Widest(int columns, out int covered)
    {
        (BlockKernel kernel, covered) = columns switch
        {
            >= 8 when Vector512.IsHardwareAccelerated => (
                BlockKernel<Simd512, Vector512<double>>.Instance,
                columns & ~7
            ),
            >= 4 when Vector256.IsHardwareAccelerated => (
                BlockKernel<Simd256, Vector256<double>>.Instance,
                columns & ~3
            ),
            >= 2 => (BlockKernel<Simd128, Vector128<double>>.Instance, columns & ~1),
            _ => (BlockKernel<Simd64, double>.Instance, columns),
        };
        return kernel;
    }

    /// <summary>Sets y to the matrix times x, for the rows of the nodes from first to before end.</summary>
    public abstract void Multiply(BlockMatrix matrix, int first, int end, in MatrixView x, in MatrixView y);

    /// <summary>
    /// Makes the steps from first to before end of x = U⁻ᵀ x. What they owe to the top is added to the slots.
    /// </summary>
    public abstract void Forward(
        Elimination plan,
        in MatrixView factor,
        int first,
        int end,
        in MatrixView x,
        in MatrixView slots
    );

    /// <summary>Adds each slot to its node's rows of x.</summary>
    public abstract void Gather(Elimination plan, in MatrixView slots, in MatrixView x);

    /// <summary>The same steps, last to first, of x = U^-1 y. x may be y.</summary>
    public abstract void Backward(
        Elimination plan,
        in MatrixView factor,
        int first,
        int end,
        in MatrixView y,
        in MatrixView x
    );
}
