using System.Numerics;
using System.Runtime.CompilerServices;

namespace Offshore.Dynamics.Numerics;

/// <summary>
/// Products of tall matrices. The rows are shared among the threads in a way that does not depend on them.
/// </summary>
internal sealed class TallProducts(int rows, RunOptions run)
{
    private readonly int share = Math.Max(512, rows / 32);

    private int Tasks => (rows + share - 1) / share;

    /// <summary>Gives aᵀ b.</summary>
    public MatrixView Inner(MatrixView a, MatrixView b) =>
        Sum(a.Columns, b.Columns, (task, part) => Gemm.MultiplyTransposeA(Part(a, task), Part(b, task), part));

    /// <summary>Sets the target to the vectors times the weights.</summary>
    public void Combine(MatrixView vectors, MatrixView weights, MatrixView target) =>
        Workers.FromBothEnds(Tasks, run, task => Gemm.Multiply(Part(vectors, task), weights, Part(target, task)));

    /// <summary>Takes the vectors times the weights from the target.</summary>
    public void Subtract(MatrixView vectors, MatrixView weights, MatrixView target) =>
        Workers.FromBothEnds(Tasks, run, task =>
            Gemm.Multiply(Part(vectors, task), weights, Part(target, task), -1, add: true)
        );

    /// <summary>Gives (a - s b)ᵀ (c - s d) for each of the first columns, with that column's scale s.</summary>
    public double[] ResidualProducts(MatrixView a, MatrixView b, MatrixView c, MatrixView d, double[] scales) =>
        Sum(1, scales.Length, (task, part) =>
                SumResiduals(Part(a, task), Part(b, task), Part(c, task), Part(d, task), scales, part.Row(0))
            )
            .Row(0)
            .ToArray();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void SumResiduals(
        MatrixView a,
        MatrixView b,
        MatrixView c,
        MatrixView d,
        double[] scales,
        Span<double> sums
    )
    {
        sums.Clear();
        int whole = scales.Length / Vector<double>.Count * Vector<double>.Count;
        for (int row = 0; row < a.Rows; row++)
        {
            for (int j = 0; j < whole; j += Vector<double>.Count)
            {
                var scale = new Vector<double>(scales, j);
                Vector<double> left = Vector.LoadUnsafe(ref a[row, j]) - scale * Vector.LoadUnsafe(ref b[row, j]);
                Vector<double> right = Vector.LoadUnsafe(ref c[row, j]) - scale * Vector.LoadUnsafe(ref d[row, j]);
                (Vector.LoadUnsafe(ref sums[j]) + left * right).StoreUnsafe(ref sums[j]);
            }
            for (int j = whole; j < scales.Length; j++)
                sums[j] += (a[row, j] - scales[j] * b[row, j]) * (c[row, j] - scales[j] * d[row, j]);
        }
    }

    private MatrixView Part(MatrixView tall, int task) =>
        tall.SliceRows(task * share, Math.Min(share, rows - task * share));

    // The tasks' parts are added in order.
    private MatrixView Sum(int height, int width, Action<int, MatrixView> fill)
    {
        using var scratch = new Scratch(Tasks * height, width);
        MatrixView parts = scratch.MatrixView;
        Workers.FromBothEnds(Tasks, run, task => fill(task, parts.SliceRows(task * height, height)));
        MatrixView sum = MatrixView.Create(height, width);
        for (int row = 0; row < parts.Rows; row++)
            Spans.Add(sum.Row(row % height), 1, parts.Row(row));
        return sum;
    }
}
