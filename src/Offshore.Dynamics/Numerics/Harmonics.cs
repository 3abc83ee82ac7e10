using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Offshore.Dynamics.Numerics;

/// <summary>Calculus on a block of complex amplitudes of exp(iωt), with one frequency to a lane.</summary>
internal static class Harmonics
{
    /// <summary>Sets the products to the values times a real factor for each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Scale(ReadOnlySpan<double> factors, MatrixView values, MatrixView products)
    {
        for (int lane = 0; lane < ComplexLanes.Width; lane += ComplexLanes.Count)
        {
            Vector512<double> factor = Vector512.Create(factors[lane..]);
            for (int row = 0; row < values.Rows; row++)
                (factor * ComplexLanes.Load(values, row, lane)).Store(products, row, lane);
        }
    }

    /// <summary>Sets the rates to iω times the values. The two may be the same matrix.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Differentiate(double[] omega, MatrixView values, MatrixView rates)
    {
        for (int row = 0; row < values.Rows; row++)
        {
            for (int lane = 0; lane < ComplexLanes.Width; lane += ComplexLanes.Count)
            {
                ComplexLanes value = ComplexLanes.Load(values, row, lane);
                value.TimeDerivative(ComplexLanes.Load(omega, lane)).Store(rates, row, lane);
            }
        }
    }
}
