using BenchmarkDotNet.Attributes;
using MathNet.Numerics.LinearAlgebra;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Benchmarks;

/// <summary>A dense product (rows x inner)(inner x columns), whose left factor may be stored transposed.</summary>
public sealed record GemmShape(int Rows, int Inner, int Columns, bool TransposeA)
{
    public override string ToString() => $"{Rows}x{Inner}x{Columns}{(TransposeA ? "T" : "")}";
}

/// <summary>Our dense product beside MathNet's, on one thread.</summary>
public class GemmBenchmarks
{
    private MatrixView a;
    private MatrixView b;
    private MatrixView c;
    private Matrix<double> left = null!;
    private Matrix<double> right = null!;
    private Matrix<double> product = null!;

    /// <summary>A sweep's motion at the points, modal force and modal damping, for 20 to 60 modes; and a large square.</summary>
    public static IEnumerable<GemmShape> Shapes =>
        [
            new(1200, 20, 32, false),
            new(20, 1200, 32, true),
            new(20, 256, 20, true),
            new(2400, 30, 32, false),
            new(30, 2400, 32, true),
            new(30, 256, 30, true),
            new(6000, 60, 32, false),
            new(60, 6000, 32, true),
            new(1000, 1000, 1000, false),
        ];

    [ParamsSource(nameof(Shapes))]
    public GemmShape Shape { get; set; } = null!;

    [GlobalSetup]
    public void Setup()
    {
        MathNet.Numerics.Control.UseSingleThread();
        (a, left) = Shape.TransposeA ? Fill(Shape.Inner, Shape.Rows) : Fill(Shape.Rows, Shape.Inner);
        (b, right) = Fill(Shape.Inner, Shape.Columns);
        (c, product) = Fill(Shape.Rows, Shape.Columns);
    }

    [Benchmark(Baseline = true)]
    public void Ours()
    {
        if (Shape.TransposeA)
            Gemm.MultiplyTransposeA(a, b, c);
        else
            Gemm.Multiply(a, b, c);
    }

    [Benchmark]
    public void MathNets()
    {
        if (Shape.TransposeA)
            left.TransposeThisAndMultiply(right, product);
        else
            left.Multiply(right, product);
    }

    private static (MatrixView, Matrix<double>) Fill(int rows, int columns)
    {
        // Pinned, or a collection could move a small panel off its cache line between runs.
        MatrixView panel = MatrixView.Aligned(
            GC.AllocateArray<double>(MatrixView.Room(rows, columns), pinned: true),
            rows,
            columns
        );
        return (panel, Matrix<double>.Build.Dense(rows, columns, (i, j) => panel[i, j] = Math.Sin(i + 0.3 * j)));
    }
}
