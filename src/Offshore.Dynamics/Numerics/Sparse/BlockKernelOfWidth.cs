using System.Runtime.CompilerServices;
using static Offshore.Dynamics.Numerics.BlockMatrix;

namespace Offshore.Dynamics.Numerics;

/// <summary><see cref="BlockKernel"/> at one vector width: a node's six rows are six registers.</summary>
internal sealed unsafe class BlockKernel<TSimd, TVector> : BlockKernel
    where TSimd : struct, ISimd<TVector>
    where TVector : unmanaged
{
    public static readonly BlockKernel Instance = new BlockKernel<TSimd, TVector>();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Multiply(BlockMatrix matrix, int first, int end, in MatrixView x, in MatrixView y)
    {
        x.CheckBounds();
        y.CheckBounds();
        nint xs = x.Stride;
        nint ys = y.Stride;
        int columns = x.Columns;
        fixed (
            double* values = matrix.Values,
                x0 = &x[0, 0],
                y0 = &y[0, 0]
        )
        fixed (
            int* start = matrix.Pattern.RowStart,
                column = matrix.Pattern.Column
        )
        {
            for (nint node = first; node < end; node++)
            {
                for (int c = 0; c < columns; c += TSimd.Count)
                {
                    TVector s0 = default;
                    TVector s1 = default;
                    TVector s2 = default;
                    TVector s3 = default;
                    TVector s4 = default;
                    TVector s5 = default;
                    for (nint at = start[node]; at < start[node + 1]; at++)
                        AddProduct(
                            values + Area * at,
                            x0 + Side * xs * column[at] + c,
                            xs,
                            ref s0,
                            ref s1,
                            ref s2,
                            ref s3,
                            ref s4,
                            ref s5
                        );
                    Store(y0 + Side * ys * node + c, ys, s0, s1, s2, s3, s4, s5);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Forward(
        Elimination plan,
        in MatrixView factor,
        int first,
        int end,
        in MatrixView x,
        in MatrixView slots
    )
    {
        x.CheckBounds();
        nint xs = x.Stride;
        nint ss = slots.Stride;
        int columns = x.Columns;
        fixed (
            double* values = &factor[0, 0],
                x0 = &x[0, 0],
                slot0 = &slots[0, 0]
        )
        fixed (
            int* start = plan.Start,
                node = plan.Node,
                slot = plan.Slot
        )
        {
            for (int j = first; j < end; j++)
            {
                double* d = values + (nint)Area * start[j];
                for (int c = 0; c < columns; c += TSimd.Count)
                {
                    double* own = x0 + Side * xs * node[start[j]] + c;
                    Load(
                        own,
                        xs,
                        out TVector v0,
                        out TVector v1,
                        out TVector v2,
                        out TVector v3,
                        out TVector v4,
                        out TVector v5
                    );
                    v1 = Add(v1, d[1], v0);
                    v2 = Add(Add(v2, d[2], v0), d[8], v1);
                    v3 = Add(Add(Add(v3, d[3], v0), d[9], v1), d[15], v2);
                    v4 = Add(Add(Add(Add(v4, d[4], v0), d[10], v1), d[16], v2), d[22], v3);
                    v5 = Add(Add(Add(Add(Add(v5, d[5], v0), d[11], v1), d[17], v2), d[23], v3), d[29], v4);
                    Scale(d, ref v0, ref v1, ref v2, ref v3, ref v4, ref v5);
                    Store(own, xs, v0, v1, v2, v3, v4, v5);
                    for (nint at = start[j] + 1; at < start[j + 1]; at++)
                    {
                        nint stride = slot[at] < 0 ? xs : ss;
                        double* target = (slot[at] < 0 ? x0 + Side * xs * node[at] : slot0 + Side * ss * slot[at]) + c;
                        for (double* u = values + Area * at, last = u + Side; u < last; u++, target += stride)
                            TSimd.Store(target, Dot(TSimd.Load(target), u, Side, v0, v1, v2, v3, v4, v5));
                    }
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Gather(Elimination plan, in MatrixView slots, in MatrixView x)
    {
        nint xs = x.Stride;
        nint ss = slots.Stride;
        int columns = x.Columns;
        fixed (
            double* x0 = &x[0, 0],
                slot0 = &slots[0, 0]
        )
        {
            double* source = slot0;
            for (int s = 0; s + 1 < plan.SubtreeStart.Length; s++)
            {
                for (int at = plan.Border(s), end = plan.Start[plan.SubtreeStart[s + 1]]; at < end; at++)
                {
                    double* target = x0 + Side * xs * plan.Node[at];
                    for (int row = 0; row < Side; row++, source += ss, target += xs)
                    {
                        for (int c = 0; c < columns; c += TSimd.Count)
                            TSimd.Store(target + c, Add(TSimd.Load(target + c), 1, TSimd.Load(source + c)));
                    }
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Backward(
        Elimination plan,
        in MatrixView factor,
        int first,
        int end,
        in MatrixView y,
        in MatrixView x
    )
    {
        x.CheckBounds();
        y.CheckBounds();
        nint xs = x.Stride;
        nint ys = y.Stride;
        int columns = x.Columns;
        fixed (
            double* values = &factor[0, 0],
                x0 = &x[0, 0],
                y0 = &y[0, 0]
        )
        fixed (
            int* start = plan.Start,
                node = plan.Node
        )
        {
            for (int j = end - 1; j >= first; j--)
            {
                double* d = values + (nint)Area * start[j];
                nint row = Side * node[start[j]];
                for (int c = 0; c < columns; c += TSimd.Count)
                {
                    double* own = y0 + row * ys + c;
                    Load(
                        own,
                        ys,
                        out TVector v0,
                        out TVector v1,
                        out TVector v2,
                        out TVector v3,
                        out TVector v4,
                        out TVector v5
                    );
                    for (nint at = start[j + 1] - 1; at > start[j]; at--)
                        AddProduct(
                            values + Area * at,
                            x0 + Side * xs * node[at] + c,
                            xs,
                            ref v0,
                            ref v1,
                            ref v2,
                            ref v3,
                            ref v4,
                            ref v5
                        );
                    Scale(d, ref v0, ref v1, ref v2, ref v3, ref v4, ref v5);
                    v4 = Add(v4, d[29], v5);
                    v3 = Add(Add(v3, d[23], v5), d[22], v4);
                    v2 = Add(Add(Add(v2, d[17], v5), d[16], v4), d[15], v3);
                    v1 = Add(Add(Add(Add(v1, d[11], v5), d[10], v4), d[9], v3), d[8], v2);
                    v0 = Add(Add(Add(Add(Add(v0, d[5], v5), d[4], v4), d[3], v3), d[2], v2), d[1], v1);
                    Store(x0 + row * xs + c, xs, v0, v1, v2, v3, v4, v5);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TVector Add(TVector sum, double factor, TVector v) => TSimd.MultiplyAdd(TSimd.All(factor), v, sum);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TVector Dot(
        TVector sum,
        double* a,
        int step,
        TVector v0,
        TVector v1,
        TVector v2,
        TVector v3,
        TVector v4,
        TVector v5
    ) =>
        Add(
            Add(Add(Add(Add(Add(sum, *a, v0), a[step], v1), a[2 * step], v2), a[3 * step], v3), a[4 * step], v4),
            a[5 * step],
            v5
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddProduct(
        double* block,
        double* x,
        nint stride,
        ref TVector s0,
        ref TVector s1,
        ref TVector s2,
        ref TVector s3,
        ref TVector s4,
        ref TVector s5
    )
    {
        for (double* a = block; a < block + Side; a++, x += stride)
        {
            TVector v = TSimd.Load(x);
            s0 = Add(s0, a[0], v);
            s1 = Add(s1, a[6], v);
            s2 = Add(s2, a[12], v);
            s3 = Add(s3, a[18], v);
            s4 = Add(s4, a[24], v);
            s5 = Add(s5, a[30], v);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Scale(
        double* block,
        ref TVector v0,
        ref TVector v1,
        ref TVector v2,
        ref TVector v3,
        ref TVector v4,
        ref TVector v5
    )
    {
        v0 = TSimd.Multiply(v0, TSimd.All(block[0]));
        v1 = TSimd.Multiply(v1, TSimd.All(block[7]));
        v2 = TSimd.Multiply(v2, TSimd.All(block[14]));
        v3 = TSimd.Multiply(v3, TSimd.All(block[21]));
        v4 = TSimd.Multiply(v4, TSimd.All(block[28]));
        v5 = TSimd.Multiply(v5, TSimd.All(block[35]));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Load(
        double* x,
        nint stride,
        out TVector v0,
        out TVector v1,
        out TVector v2,
        out TVector v3,
        out TVector v4,
        out TVector v5
    )
    {
        v0 = TSimd.Load(x);
        v1 = TSimd.Load(x + stride);
        v2 = TSimd.Load(x + 2 * stride);
        v3 = TSimd.Load(x + 3 * stride);
        v4 = TSimd.Load(x + 4 * stride);
        v5 = TSimd.Load(x + 5 * stride);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store(
        double* x,
        nint stride,
        TVector v0,
        TVector v1,
        TVector v2,
        TVector v3,
        TVector v4,
        TVector v5
    )
    {
        TSimd.Store(x, v0);
        TSimd.Store(x + stride, v1);
        TSimd.Store(x + 2 * stride, v2);
        TSimd.Store(x + 3 * stride, v3);
        TSimd.Store(x + 4 * stride, v4);
        TSimd.Store(x + 5 * stride, v5);
    }
}
