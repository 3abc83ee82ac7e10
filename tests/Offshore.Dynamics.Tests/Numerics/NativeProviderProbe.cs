using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using MathNet.Numerics.Providers.LinearAlgebra;
using Offshore.Dynamics.Numerics;
using static Offshore.Dynamics.Tests.Numerics.Matrices;

namespace Offshore.Dynamics.Tests.Numerics;

/// <summary>
/// Stands in for MKL: counts the calls that it gets and passes them to the managed provider. MathNet's provider is global,
/// so <see cref="GemmTests"/> runs this as a process of its own.
/// </summary>
[SuppressMessage("Performance", "CA1852", Justification = "DispatchProxy derives from it.")]
internal class NativeProviderProbe : DispatchProxy
{
    private int products;

    public static void Main()
    {
        foreach (int rows in new[] { Gemm.NativeSide - 1, Gemm.NativeSide })
        {
            LinearAlgebraControl.UseManaged();
            MatrixView a = RandomPanel(rows, 131, 1);
            MatrixView b = RandomPanel(131, 133, 2);
            MatrixView c = RandomPanel(rows, 133, 3);
            MatrixView tall = RandomPanel(131, rows, 4);
            MatrixView wide = RandomPanel(133, 131, 5);
            var expected =
                2 * Dense(a) * Dense(b) - Dense(tall).Transpose() * Dense(b) + 3 * Dense(a) * Dense(wide).Transpose();

            ILinearAlgebraProvider provider = Create<ILinearAlgebraProvider, NativeProviderProbe>();
            LinearAlgebraControl.Provider = provider;
            Gemm.Multiply(a, b, c, 2);
            Gemm.MultiplyTransposeA(tall, b, c, -1, add: true);
            Gemm.MultiplyTransposeB(a, wide, c, 3, add: true);
            bool right = Distance(Dense(c), expected) < 1e-12 && IsFenced(c);
            Console.WriteLine(
                $"{rows} rows: {((NativeProviderProbe)provider).products} native calls, {(right ? "right" : "wrong")}"
            );
        }
    }

    protected override object Invoke(MethodInfo targetMethod, object[] args)
    {
        products += targetMethod.Name == nameof(ILinearAlgebraProvider.MatrixMultiplyWithUpdate) ? 1 : 0;
        return targetMethod.Invoke(ManagedLinearAlgebraProvider.Instance, args);
    }
}
