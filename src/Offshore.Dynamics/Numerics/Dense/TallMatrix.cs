using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Offshore.Dynamics.Numerics;

/// <summary>
/// A tall matrix that grows by blocks of eight columns, each contiguous, so that a pass over it streams through memory.
/// </summary>
internal sealed unsafe class TallMatrix(int rows, RunOptions run) : IDisposable
{
    public const int Width = 8;

    private const int Chunk = 256;

    private readonly List<Scratch> loans = [];
    private readonly int share = Chunk * Math.Max(2, rows / (32 * Chunk));
    private MatrixView[] blocks = [];

    private int Tasks => (rows + share - 1) / share;

    /// <summary>A block of columns; its numbers are undefined until they are written.</summary>
    public MatrixView this[int block]
    {
        get
        {
            while (block >= blocks.Length)
            {
                // The whole matrix is held to the limit on one table.
                _ = MatrixView.Room(rows, Width * (blocks.Length + 1));
                loans.Add(new Scratch(rows, Width));
                blocks = [.. blocks, loans[^1].MatrixView];
            }
            return blocks[block];
        }
    }

    /// <summary>Gives the transpose of the blocks from first to last, times the last.</summary>
    public MatrixView Project(int first, int last)
    {
        int height = Width * (last - first + 1);
        using var scratch = new Scratch(Tasks, Width * height);
        MatrixView parts = scratch.MatrixView;
        MatrixView sum = MatrixView.Uninitialised(1, Width * height);
        MatrixView ones = MatrixView.Uninitialised(1, Tasks);
        Workers.FromBothEnds(Tasks, run, task => Project(first, last, task, parts.Row(task)));
        ones.Row(0).Fill(1);
        Gemm.Multiply(ones, parts, sum);
        return new MatrixView(sum.Data, sum.Offset, height, Width, Width);
    }

    /// <summary>
    /// Multiplies the blocks from first on by the weights, into the blocks from target on, which may be among them.
    /// </summary>
    public void Combine(int first, MatrixView weights, int target) =>
        Workers.FromBothEnds(Tasks, run, task => Combine(first, weights, target, task));

    public void Swap(int a, int b) => (blocks[a], blocks[b]) = (blocks[b], blocks[a]);

    public void Dispose()
    {
        loans.ForEach(static loan => loan.Dispose());
        loans.Clear();
        blocks = [];
    }

    /// <summary>
    /// Gives the bytes from a chunk to the one that is read after it. Only a hint, so it does no harm if an array
    /// moves.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private nint Ahead(int block, int first, int last) =>
        block < last
            ? Unsafe.ByteOffset(ref blocks[block][0, 0], ref blocks[block + 1][0, 0])
            : Unsafe.ByteOffset(ref blocks[block][0, 0], ref blocks[first][0, 0]) + Chunk * Width * sizeof(double);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Project(int first, int last, int task, Span<double> sums)
    {
        sums.Clear();
        for (int top = task * share, end = Math.Min(top + share, rows); top < end; top += Chunk)
        {
            for (int block = first, count = Math.Min(Chunk, end - top); block <= last; block++)
            {
                fixed (
                    double* x = &blocks[block][top, 0],
                        y = &blocks[last][top, 0],
                        square = &sums[Width * Width * (block - first)]
                )
                {
                    nint ahead = Ahead(block, first, last);
                    if (Vector512.IsHardwareAccelerated)
                        TallKernel<Simd512, Vector512<double>>.Project(x, y, count, square, ahead);
                    else if (Vector256.IsHardwareAccelerated)
                        TallKernel<Simd256, Vector256<double>>.Project(x, y, count, square, ahead);
                    else
                        TallKernel<Simd128, Vector128<double>>.Project(x, y, count, square, ahead);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Combine(int first, MatrixView weights, int target, int task)
    {
        int sources = weights.Rows / Width;
        int targets = weights.Columns / Width;
        using var scratch = new Scratch(targets, Chunk * Width);
        for (int top = task * share, end = Math.Min(top + share, rows); top < end; top += Chunk)
        {
            int count = Math.Min(Chunk, end - top);
            for (int t = 0; t < targets; t++)
            {
                for (int s = 0; s < sources; s++)
                {
                    fixed (
                        double* x = &blocks[first + s][top, 0],
                            square = &weights[Width * s, Width * t],
                            y = &scratch.MatrixView[t, 0]
                    )
                    {
                        nint ahead = Ahead(first + s, first, first + sources - 1);
                        if (Vector512.IsHardwareAccelerated)
                            TallKernel<Simd512, Vector512<double>>.Combine(
                                x,
                                square,
                                weights.Stride,
                                count,
                                y,
                                s > 0,
                                ahead
                            );
                        else if (Vector256.IsHardwareAccelerated)
                            TallKernel<Simd256, Vector256<double>>.Combine(
                                x,
                                square,
                                weights.Stride,
                                count,
                                y,
                                s > 0,
                                ahead
                            );
                        else
                            TallKernel<Simd128, Vector128<double>>.Combine(
                                x,
                                square,
                                weights.Stride,
                                count,
                                y,
                                s > 0,
                                ahead
                            );
                    }
                }
            }
            for (int t = 0; t < targets; t++)
            {
                MatrixView block = blocks[target + t];
                scratch.MatrixView.Row(t)[..(Width * count)].CopyTo(block.Data.AsSpan(block.Offset + Width * top));
            }
        }
    }
}
