using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.Arm;

namespace Offshore.Dynamics.Numerics;

/// <summary>
/// The dense product at one vector width: tiles of c, six rows by up to four vectors, are held in registers.
/// </summary>
[SkipLocalsInit]
internal static unsafe class GemmKernel<TSimd, TVector>
    where TSimd : struct, ISimd<TVector>
    where TVector : unmanaged
{
    private const int Depth = 256;
    private const int Height = 240;
    private const int WidestStrip = 32;

    // A count known to the compiler, which then drops the code for the rows and vectors that a tile lacks.
    private interface ICount
    {
        static abstract int Value { get; }
    }

    /// <summary>
    /// Sets c to scale op(a) op(b), or adds that to it. The caller has checked the shapes, and none is empty.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Multiply(
        in MatrixView a,
        bool transposeA,
        in MatrixView b,
        bool transposeB,
        in MatrixView c,
        double scale,
        bool add
    )
    {
        // 24 sums need 32 registers; AVX2 and SSE2 have 16.
        int strip = TSimd.Count * (TSimd.Count == 8 || AdvSimd.IsSupported ? 4 : 2);
        int inner = transposeA ? a.Rows : a.Columns;
        double* buffer = stackalloc double[Math.Min(inner, Depth) * WidestStrip + 8];
        double* packed = (double*)(((nuint)buffer + 63) & ~(nuint)63);
        Job job = new()
        {
            ARow = transposeA ? 1 : a.Stride,
            AStep = transposeA ? a.Stride : 1,
            CRow = c.Stride,
            Scale = scale,
        };
        (nint bStep, nint bColumn) = transposeB ? (1, b.Stride) : (b.Stride, 1);
        int height = c.Columns > strip ? Height : c.Rows;
        fixed (
            double* a0 = &a[0, 0],
                b0 = &b[0, 0],
                c0 = &c[0, 0]
        )
        {
            for (int k = 0; k < inner; k += Depth)
            {
                job.Depth = Math.Min(Depth, inner - k);
                job.Add = add || k > 0;
                for (int top = 0; top < c.Rows; top += height)
                {
                    int rows = Math.Min(height, c.Rows - top);
                    for (int left = 0; left < c.Columns; left += strip)
                    {
                        job.Columns = Math.Min(strip, c.Columns - left);
                        int vectors = (job.Columns + TSimd.Count - 1) / TSimd.Count;
                        int width = vectors * TSimd.Count;
                        job.B = b0 + k * bStep + left * bColumn;
                        job.BStep = bStep;
                        bool awkward =
                            bStep > 2 * WidestStrip || ((nint)job.B | bStep * sizeof(double)) % sizeof(TVector) != 0;
                        if (transposeB || width != job.Columns || (awkward && rows > 48))
                            Pack(ref job, bColumn, width, packed);
                        Strip(job, vectors, rows, a0 + top * job.ARow + k * job.AStep, c0 + top * job.CRow + left);
                    }
                }
            }
        }
    }

    /// <summary>Copies a strip of b into aligned rows of whole vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Pack(ref Job job, nint columnStep, int width, double* packed)
    {
        int columns = job.Columns;
        int whole = columnStep == 1 ? columns - columns % TSimd.Count : 0;
        for (int k = 0; k < job.Depth; k++)
        {
            double* source = job.B + k * job.BStep;
            double* target = packed + k * width;
            TSimd.Store(target + width - TSimd.Count, default);
            for (int j = 0; j < whole; j += TSimd.Count)
                TSimd.Store(target + j, TSimd.Load(source + j));
            for (int j = whole; j < columns; j++)
                target[j] = source[j * columnStep];
        }
        job.B = packed;
        job.BStep = width;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Strip(in Job job, int vectors, int rows, double* a, double* c)
    {
        if (vectors == 4)
            Tiles<Four>(job, rows, a, c);
        else if (vectors == 3)
            Tiles<Three>(job, rows, a, c);
        else if (vectors == 2)
            Tiles<Two>(job, rows, a, c);
        else
            Tiles<One>(job, rows, a, c);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Tiles<TWidth>(in Job job, int rows, double* a, double* c)
        where TWidth : struct, ICount
    {
        // Seven or eight rows go as two tiles of four, which wastes less than six and four.
        for (; rows > 8 || rows is 5 or 6; rows -= 6, a += 6 * job.ARow, c += 6 * job.CRow)
            Tile<Six, TWidth>(job, rows, a, c);
        for (; rows > 0; rows -= 4, a += 4 * job.ARow, c += 4 * job.CRow)
            Tile<Four, TWidth>(job, rows, a, c);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void Tile<THeight, TWidth>(in Job job, int rows, double* a, double* c)
        where THeight : struct, ICount
        where TWidth : struct, ICount
    {
        // A tile that overhangs the last row reads that row again and drops the result.
        nint last = rows - 1;
        nint step = job.AStep;
        nint bStep = job.BStep;
        nint a1 = Math.Min(1, last) * job.ARow;
        nint a2 = Math.Min(2, last) * job.ARow;
        nint a3 = Math.Min(3, last) * job.ARow;
        nint a4 = 4 * job.ARow;
        nint a5 = Math.Min(5, last) * job.ARow;
        Row<TWidth> c0 = default;
        Row<TWidth> c1 = default;
        Row<TWidth> c2 = default;
        Row<TWidth> c3 = default;
        Row<TWidth> c4 = default;
        Row<TWidth> c5 = default;
        for (double* b = job.B, end = a + job.Depth * step; a != end; a += step, b += bStep)
        {
            TVector b0 = Load<TWidth>(b, 0);
            TVector b1 = Load<TWidth>(b, 1);
            TVector b2 = Load<TWidth>(b, 2);
            TVector b3 = Load<TWidth>(b, 3);
            c0.Add(TSimd.All(*a), b0, b1, b2, b3);
            c1.Add(TSimd.All(a[a1]), b0, b1, b2, b3);
            c2.Add(TSimd.All(a[a2]), b0, b1, b2, b3);
            c3.Add(TSimd.All(a[a3]), b0, b1, b2, b3);
            if (THeight.Value > 4)
            {
                c4.Add(TSimd.All(a[a4]), b0, b1, b2, b3);
                c5.Add(TSimd.All(a[a5]), b0, b1, b2, b3);
            }
        }

        bool whole = rows >= THeight.Value && job.Columns == TWidth.Value * TSimd.Count;
        bool add = whole && job.Add;
        Unsafe.SkipInit(out Spare spare);
        double* target = whole ? c : (double*)&spare;
        nint stride = whole ? job.CRow : WidestStrip;
        TVector scale = TSimd.All(job.Scale);
        c0.Store(target, scale, add);
        c1.Store(target + stride, scale, add);
        c2.Store(target + 2 * stride, scale, add);
        c3.Store(target + 3 * stride, scale, add);
        if (THeight.Value > 4)
        {
            c4.Store(target + 4 * stride, scale, add);
            c5.Store(target + 5 * stride, scale, add);
        }
        if (!whole)
            StoreEdge(job, Math.Min(rows, THeight.Value), target, c);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void StoreEdge(in Job job, int rows, double* tile, double* c)
    {
        int columns = job.Columns;
        bool add = job.Add;
        for (int i = 0; i < rows; i++, tile += WidestStrip, c += job.CRow)
        {
            int j = 0;
            for (; j + TSimd.Count <= columns; j += TSimd.Count)
                TSimd.Store(
                    c + j,
                    TSimd.MultiplyAdd(TSimd.All(1), TSimd.Load(tile + j), add ? TSimd.Load(c + j) : default)
                );
            for (; j < columns; j++)
                c[j] = add ? c[j] + tile[j] : tile[j];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TVector Load<TWidth>(double* row, int vector)
        where TWidth : struct, ICount => vector < TWidth.Value ? TSimd.Load(row + vector * TSimd.Count) : default;

    private struct Job
    {
        public double* B;
        public nint ARow;
        public nint AStep;
        public nint BStep;
        public nint CRow;
        public int Depth;
        public int Columns;
        public double Scale;
        public bool Add;
    }

    private struct Row<TWidth>
        where TWidth : struct, ICount
    {
        private TVector v0;
        private TVector v1;
        private TVector v2;
        private TVector v3;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(TVector factor, TVector b0, TVector b1, TVector b2, TVector b3)
        {
            v0 = TSimd.MultiplyAdd(factor, b0, v0);
            if (TWidth.Value > 1)
                v1 = TSimd.MultiplyAdd(factor, b1, v1);
            if (TWidth.Value > 2)
                v2 = TSimd.MultiplyAdd(factor, b2, v2);
            if (TWidth.Value > 3)
                v3 = TSimd.MultiplyAdd(factor, b3, v3);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly void Store(double* target, TVector scale, bool add)
        {
            Store(target, scale, v0, add);
            if (TWidth.Value > 1)
                Store(target + TSimd.Count, scale, v1, add);
            if (TWidth.Value > 2)
                Store(target + 2 * TSimd.Count, scale, v2, add);
            if (TWidth.Value > 3)
                Store(target + 3 * TSimd.Count, scale, v3, add);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static void Store(double* target, TVector scale, TVector sum, bool add) =>
            TSimd.Store(target, add ? TSimd.MultiplyAdd(scale, sum, TSimd.Load(target)) : TSimd.Multiply(scale, sum));
    }

    [InlineArray(6 * WidestStrip)]
    private struct Spare
    {
        private double first;
    }

    private struct One : ICount
    {
        public static int Value => 1;
    }

    private struct Two : ICount
    {
        public static int Value => 2;
    }

    private struct Three : ICount
    {
        public static int Value => 3;
    }

    private struct Four : ICount
    {
        public static int Value => 4;
    }

    private struct Six : ICount
    {
        public static int Value => 6;
    }
}
