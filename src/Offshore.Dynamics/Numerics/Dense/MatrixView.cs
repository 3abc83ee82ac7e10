using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Offshore.Dynamics.Numerics;

/// <summary>A view of a dense row-major matrix. Copies of the view share its numbers.</summary>
internal readonly struct MatrixView(double[] data, int offset, int rows, int columns, int stride)
{
    private const int CacheLine = 8;

    public double[] Data { get; } = data;

    public int Offset { get; } = offset;

    public int Rows { get; } = rows;

    public int Columns { get; } = columns;

    /// <summary>The distance in <see cref="Data"/> from one row to the next.</summary>
    public int Stride { get; } = stride;

    public ref double this[int row, int column]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Data[Offset + row * Stride + column];
    }

    /// <summary>
    /// Creates a zero matrix with no gap between its rows, starting on a cache line as long as the collector leaves it
    /// in place.
    /// </summary>
    public static MatrixView Create(int rows, int columns) => Aligned(new double[Room(rows, columns)], rows, columns);

    /// <summary>Creates a matrix as <see cref="Create"/> does, for a caller that will write every number.</summary>
    public static MatrixView Uninitialised(int rows, int columns) =>
        Aligned(GC.AllocateUninitializedArray<double>(Room(rows, columns)), rows, columns);

    /// <summary>Gives the length of array that <see cref="Aligned"/> needs.</summary>
    public static int Room(int rows, int columns) =>
        (long)rows * columns <= Limits.DenseEntries
            ? rows * columns + CacheLine
            : throw new InputException(
                $"the analysis needs a table of {rows} by {columns} numbers, past the limit of {Limits.DenseEntries}"
            );

    /// <summary>
    /// Creates a view that starts at the first cache line of an array that is new, or new from the pool.
    /// </summary>
    public static unsafe MatrixView Aligned(double[] data, int rows, int columns)
    {
        nuint address = (nuint)Unsafe.AsPointer(ref MemoryMarshal.GetArrayDataReference(HugePages.Advise(data)));
        return new MatrixView(data, (int)((0 - address) / sizeof(double) % CacheLine), rows, columns, columns);
    }

    /// <summary>Views a vector as one column.</summary>
    public static MatrixView Column(double[] values) => new(values, 0, values.Length, 1, 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> Row(int row) => Data.AsSpan(Offset + row * Stride, Columns);

    public MatrixView SliceRows(int first, int count) => new(Data, Offset + first * Stride, count, Columns, Stride);

    public MatrixView SliceColumns(int first, int count) => new(Data, Offset + first, Rows, count, Stride);

    /// <summary>
    /// Slicing is unchecked, so a kernel calls this before it reads a matrix that is not empty through a pointer.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void CheckBounds()
    {
        if ((Offset | Rows | Columns) < 0 || Stride < 1 || Offset + (Rows - 1L) * Stride + Columns > Data.Length)
            throw new InvalidOperationException("the matrix reaches outside its array");
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Clear()
    {
        for (int row = 0; row < Rows; row++)
            Row(row).Clear();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void CopyTo(MatrixView target)
    {
        for (int row = 0; row < Rows; row++)
            Row(row).CopyTo(target.Row(row));
    }

    public void TransposeTo(MatrixView target)
    {
        for (int row = 0; row < Rows; row++)
        {
            for (int column = 0; column < Columns; column++)
                target[column, row] = this[row, column];
        }
    }

    public MatrixView Clone()
    {
        MatrixView copy = Uninitialised(Rows, Columns);
        CopyTo(copy);
        return copy;
    }
}
