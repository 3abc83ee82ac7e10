using System.Runtime.Intrinsics;
using MathNet.Numerics.LinearAlgebra;
using Offshore.Dynamics.Numerics;
using static Offshore.Dynamics.Tests.Numerics.Matrices;

namespace Offshore.Dynamics.Tests.Numerics;

/// <summary>Each kernel at each vector width, against MathNet. A width that the processor lacks runs in software.</summary>
[Category("Kernels")]
[TestFixture(typeof(Simd512), typeof(Vector512<double>))]
[TestFixture(typeof(Simd256), typeof(Vector256<double>))]
[TestFixture(typeof(Simd128), typeof(Vector128<double>))]
[TestFixture(typeof(Simd64), typeof(double))]
internal sealed class KernelTests<TSimd, TVector>
    where TSimd : struct, ISimd<TVector>
    where TVector : unmanaged
{
    [Test]
    public void Dense_products_match_MathNet_at_awkward_sizes([Values] bool transposeA, [Values] bool transposeB)
    {
        IEnumerable<(int, int, int)> shapes = Enumerable
            .Range(1, 41)
            .Select(n => (1 + 5 * n % 14, 1 + n % 5, n))
            .Concat([(6, 7, 32), (13, 257, 9), (5, 513, 33), (247, 3, 67), (49, 20, 16)]);
        foreach ((int rows, int inner, int columns) in shapes)
        {
            MatrixView a = transposeA ? RandomPanel(inner, rows, 1) : RandomPanel(rows, inner, 1);
            MatrixView b = transposeB ? RandomPanel(columns, inner, 2) : RandomPanel(inner, columns, 2);
            MatrixView c = RandomPanel(rows, columns, 3);
            Matrix<double> product =
                (transposeA ? Dense(a).Transpose() : Dense(a)) * (transposeB ? Dense(b).Transpose() : Dense(b));
            Matrix<double> sum = Dense(c) - 0.7 * product;

            GemmKernel<TSimd, TVector>.Multiply(a, transposeA, b, transposeB, c, -0.7, add: true);
            Assert.That(Distance(Dense(c), sum), Is.LessThan(1e-13), $"adding, {rows} x {inner} x {columns}");
            Array.Fill(c.Data, double.NaN);
            GemmKernel<TSimd, TVector>.Multiply(a, transposeA, b, transposeB, c, 2, add: false);
            Assert.That(
                Distance(Dense(c), 2 * product),
                Is.LessThan(1e-13),
                $"overwriting, {rows} x {inner} x {columns}"
            );
            Assert.That(IsFenced(c));
        }
    }

    [Test]
    public void A_block_matrix_times_a_panel_matches_MathNet()
    {
        BlockMatrix matrix = Definite(RandomGraph(17, 30, 1), 2);
        MatrixView x = RandomPanel(matrix.Size, 3 * TSimd.Count, 3);
        MatrixView y = RandomPanel(matrix.Size, x.Columns, 4);
        BlockKernel<TSimd, TVector>.Instance.Multiply(matrix, 0, 17, x, y);
        Assert.That(Distance(Dense(y), Dense(matrix) * Dense(x)), Is.LessThan(1e-13));
        Assert.That(IsFenced(y));
    }

    [Test]
    public void The_triangular_solves_undo_the_product_through_subtrees_and_top()
    {
        BlockMatrix matrix = Definite(Tower(12, 4), 1);
        BlockLdl factor = BlockLdl.Factor(matrix, Threads(2));
        Assert.That(factor.Plan.Groups, Has.Length.GreaterThan(2));
        Assert.That(factor.Plan.Top, Is.LessThan(factor.Plan.Steps));
        MatrixView x = RandomPanel(matrix.Size, 2 * TSimd.Count, 2);
        Matrix<double> loads = Dense(x);
        factor.Forward(BlockKernel<TSimd, TVector>.Instance, x, Threads(2));
        factor.Backward(BlockKernel<TSimd, TVector>.Instance, x, x, Threads(2));
        Assert.That(Distance(Product(matrix, x), loads), Is.LessThan(1e-12));
        Assert.That(IsFenced(x));
    }

    [Test]
    public unsafe void Tall_products_match_MathNet([Values(1, 37)] int rows)
    {
        MatrixView x = RandomPanel(rows, 8, 1).Clone();
        MatrixView y = RandomPanel(rows, 8, 2).Clone();
        MatrixView square = RandomPanel(8, 8, 3).Clone();
        MatrixView weights = RandomPanel(8, 8, 4);
        Matrix<double> projected = Dense(square) + Dense(x).TransposeThisAndMultiply(Dense(y));
        Matrix<double> combined = Dense(x) * Dense(weights);
        fixed (
            double* x0 = &x[0, 0],
                y0 = &y[0, 0],
                square0 = &square[0, 0],
                weights0 = &weights[0, 0]
        )
        {
            TallKernel<TSimd, TVector>.Project(x0, y0, rows, square0, 0);
            TallKernel<TSimd, TVector>.Combine(x0, weights0, weights.Stride, rows, y0, add: false, 0);
            TallKernel<TSimd, TVector>.Combine(x0, weights0, weights.Stride, rows, y0, add: true, 0);
        }
        Assert.That(Distance(Dense(square), projected), Is.LessThan(1e-14));
        Assert.That(Distance(Dense(y), 2 * combined), Is.LessThan(1e-14));
    }
}
