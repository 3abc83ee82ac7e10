using System.Diagnostics;
using Offshore.Dynamics.Numerics;
using static Offshore.Dynamics.Tests.Numerics.Matrices;

namespace Offshore.Dynamics.Tests.Numerics;

[Category("Kernels")]
internal sealed class GemmTests
{
    [Test]
    public void The_three_products_match_MathNet()
    {
        MatrixView a = RandomPanel(37, 37, 1);
        MatrixView b = RandomPanel(37, 37, 2);
        MatrixView c = RandomPanel(37, 37, 3);
        Gemm.Multiply(a, b, c);
        Gemm.MultiplyTransposeA(a, b, c, 2, add: true);
        Gemm.MultiplyTransposeB(a, b, c, -3, add: true);
        var expected = Dense(a) * Dense(b) + 2 * Dense(a).Transpose() * Dense(b) - 3 * Dense(a) * Dense(b).Transpose();
        Assert.That(Distance(Dense(c), expected), Is.LessThan(1e-13));
    }

    [Test]
    public void An_empty_sum_is_zero()
    {
        MatrixView c = RandomPanel(3, 5, 1);
        Gemm.Multiply(MatrixView.Create(0, 3), c, MatrixView.Create(0, 5));
        Gemm.Multiply(c, MatrixView.Create(5, 0), MatrixView.Create(3, 0));
        Gemm.Multiply(MatrixView.Create(3, 0), MatrixView.Create(0, 5), c, add: true);
        Assert.That(Dense(c), Is.EqualTo(Dense(RandomPanel(3, 5, 1))));
        Gemm.Multiply(MatrixView.Create(3, 0), MatrixView.Create(0, 5), c);
        Assert.That(Dense(c).Enumerate(), Is.All.Zero);
    }

    [Test]
    public void Wrong_shapes_and_views_past_the_array_are_refused()
    {
        MatrixView square = MatrixView.Create(9, 9);
        MatrixView past = MatrixView.Create(9, 9).SliceRows(2, 9);
        Assert.That(
            () => Gemm.Multiply(square, MatrixView.Create(8, 9), MatrixView.Create(9, 9)),
            Throws.ArgumentException
        );
        Assert.That(() => Gemm.Multiply(square, square, past), Throws.InvalidOperationException);
    }

    [Test]
    public void A_product_allocates_nothing()
    {
        MatrixView a = RandomPanel(300, 21, 1);
        MatrixView b = RandomPanel(300, 30, 2);
        MatrixView c = RandomPanel(21, 30, 3);
        Gemm.MultiplyTransposeA(a, b, c);
        long before = GC.GetAllocatedBytesForCurrentThread();
        Gemm.MultiplyTransposeA(a, b, c);
        Assert.That(GC.GetAllocatedBytesForCurrentThread() - before, Is.Zero);
    }

    [Test]
    public void Only_large_products_go_to_a_native_provider()
    {
        string host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        var start = new ProcessStartInfo(host, [typeof(GemmTests).Assembly.Location]) { RedirectStandardOutput = true };
        using Process probe = Process.Start(start);
        string output = probe.StandardOutput.ReadToEnd();
        probe.WaitForExit();
        Assert.That(
            output.Split(Environment.NewLine, StringSplitOptions.RemoveEmptyEntries),
            Is.EqualTo(new[] { "127 rows: 0 native calls, right", "128 rows: 3 native calls, right" })
        );
    }
}
