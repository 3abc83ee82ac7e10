using System.Runtime.CompilerServices;

namespace Offshore.Dynamics.Numerics;

/// <summary>Calculus on a block of complex amplitudes of exp(iωt), with one frequency to a lane.</summary>
internal static class Harmonics
{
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
