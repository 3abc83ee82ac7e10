using System.Runtime.CompilerServices;
using static Offshore.Dynamics.Numerics.BlockMatrix;

namespace Offshore.Dynamics.Numerics;

/// <summary>
/// How far rounding in a positive definite matrix K can move what is computed from it. Pivots do not show this: digits
/// lost at several steps add up. Rounding changes the energy x^T K x by about 1e-16 x^T D x, with D the diagonal of K,
/// and inverse iteration finds the motion for which that matters most.
/// </summary>
/// <param name="Error">
/// The relative error to expect in that motion's energy, and so at worst in a displacement or a root.
/// </param>
/// <param name="Index">The scalar row that contributes most to it.</param>
internal sealed record Conditioning(double Error, int Index)
{
    /// <summary>The error past which a matrix is refused.</summary>
    public const double Unacceptable = 2e-3;

    private const double Rounding = 1.1e-16;

    /// <summary>
    /// The index is among the first <paramref name="namedRows"/> if any of them takes part in the motion.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Conditioning Estimate(BlockMatrix matrix, BlockLdl factor, RunOptions run, int namedRows = 0)
    {
        using var scratch = new Scratch(2, matrix.Size);
        Span<double> x = scratch.MatrixView.Row(0);
        Span<double> root = scratch.MatrixView.Row(1);
        var column = new MatrixView(scratch.MatrixView.Data, scratch.MatrixView.Offset, matrix.Size, 1, 1);
        for (int node = 0, i = 0; node < matrix.Pattern.NodeCount; node++)
        {
            for (int k = 0, at = Area * matrix.Pattern.IndexOf(node, node); k < Side; k++, i++)
            {
                root[i] = Math.Sqrt(matrix.Values[at + (Side + 1) * k]);
                x[i] = root[i] * Scatter(i);
            }
        }

        // The power method on D^1/2 K^-1 D^1/2, ending with its Rayleigh quotient.
        factor.Solve(column, run);
        double squares = 0;
        double largest = 0;
        double energy = 0;
        int index = 0;
        for (int i = 0; i < x.Length; i++)
        {
            double scaled = root[i] * x[i];
            double share = (i < namedRows ? 1e3 : 1) * Math.Abs(scaled);
            if (share > largest)
            {
                largest = share;
                index = i;
            }
            squares += scaled * scaled;
            x[i] = root[i] * scaled;
        }
        factor.Forward(column, run);
        foreach (double part in x)
            energy += part * part;
        return new Conditioning(squares == 0 ? 0 : Rounding * energy / squares, index);
    }

    /// <summary>Gives a fixed number from -0.5 to 0.5 that follows no pattern a structure would.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Scatter(int i)
    {
        ulong bits = (ulong)(i + 1) * 0x9E3779B97F4A7C15;
        return (long)((bits ^ (bits >> 29)) * 0xBF58476D1CE4E5B9) * (0.5 / long.MaxValue);
    }
}
