using System.Numerics;
using System.Runtime.CompilerServices;
using static Offshore.Dynamics.Numerics.BlockMatrix;

namespace Offshore.Dynamics.Numerics;

/// <summary>
/// A complex symmetric block matrix as U^T D U, on one thread and without pivoting: damping keeps the pivots away from
/// zero. The unit diagonal of U holds 1 / D instead.
/// </summary>
internal sealed class ComplexBlockLdl
{
    private const double Vanishing = 1e-15;

    private readonly Elimination plan;
    private readonly Complex[] values;

    private ComplexBlockLdl(Elimination plan)
    {
        this.plan = plan;
        values = new Complex[Area * plan.Step.Length];
    }

    /// <summary>Factors real + i imaginary in the order that <paramref name="like"/> found for their pattern.</summary>
    /// <exception cref="SingularPivotException">A pivot vanishes, as it does at an undamped resonance.</exception>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static ComplexBlockLdl Factor(BlockMatrix real, BlockMatrix imaginary, BlockLdl like)
    {
        Elimination plan = like.Plan;
        if (real.Pattern != plan.Pattern || imaginary.Pattern != plan.Pattern)
            throw new InvalidOperationException("the matrices must share the pattern that was ordered");
        var factor = new ComplexBlockLdl(plan);
        int longest = 0;
        for (int j = 0; j < plan.Steps; j++)
        {
            longest = Math.Max(longest, plan.Start[j + 1] - plan.Start[j]);
            for (int at = plan.Start[j], node = plan.Node[at]; at < plan.Start[j + 1]; at++)
            {
                for (int e = 0, source = Area * plan.Pattern.IndexOf(node, plan.Node[at]); e < Area && source >= 0; e++)
                    factor.values[Area * at + e] = new Complex(real.Values[source + e], imaginary.Values[source + e]);
            }
        }
        var unscaled = new Complex[Area * longest];
        for (int j = 0; j < plan.Steps; j++)
            factor.Eliminate(j, unscaled, real);
        return factor;
    }

    /// <summary>Overwrites each column b with the x of matrix x = b.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Solve(MatrixView real, MatrixView imaginary)
    {
        var x = new Complex[Side * plan.Steps];
        for (int column = 0; column < real.Columns; column++)
        {
            for (int i = 0; i < x.Length; i++)
                x[i] = new Complex(real[i, column], imaginary[i, column]);
            for (int i = 0; i < x.Length; i++)
            {
                (int j, int k) = Math.DivRem(i, Side);
                ref Complex own = ref x[Side * plan.Node[plan.Start[j]] + k];
                for (int at = plan.Start[j], first = k + 1; at < plan.Start[j + 1]; at++, first = 0)
                {
                    for (int c = first; c < Side; c++)
                        x[Side * plan.Node[at] + c] -= values[Area * at + Side * k + c] * own;
                }
                own *= values[Area * plan.Start[j] + (Side + 1) * k];
            }
            for (int i = x.Length - 1; i >= 0; i--)
            {
                (int j, int k) = Math.DivRem(i, Side);
                Complex sum = 0;
                for (int at = plan.Start[j], first = k + 1; at < plan.Start[j + 1]; at++, first = 0)
                {
                    for (int c = first; c < Side; c++)
                        sum += values[Area * at + Side * k + c] * x[Side * plan.Node[at] + c];
                }
                x[Side * plan.Node[plan.Start[j]] + k] -= sum;
            }
            for (int i = 0; i < x.Length; i++)
            {
                real[i, column] = x[i].Real;
                imaginary[i, column] = x[i].Imaginary;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Eliminate(int j, Complex[] unscaled, BlockMatrix real)
    {
        int first = plan.Start[j];
        int blocks = plan.Start[j + 1] - first;
        int node = plan.Node[first];
        Span<Complex> row = values.AsSpan(Area * first, Area * blocks);
        for (int k = 0; k < Side; k++)
        {
            Complex pivot = row[(Side + 1) * k];
            Complex inverse = 1 / pivot;
            if (!(pivot.Magnitude > Vanishing * Math.Abs(real.Block(node, node)[(Side + 1) * k])))
                throw new SingularPivotException(Side * node + k, negative: false);
            for (int at = Side * k; at < row.Length; at += Area)
            {
                for (int e = at; e < at + Side; e++)
                {
                    unscaled[e] = row[e];
                    row[e] = row[e] * inverse;
                }
                for (int i = k + 1; i < Side; i++)
                    Subtract(row.Slice(at + Side * (i - k), Side), unscaled[Side * k + i], row.Slice(at, Side));
            }
            row[(Side + 1) * k] = inverse;
        }
        for (int p = 1; p < blocks; p++)
        {
            for (int q = p, at = plan.Start[plan.Step[first + p]]; q < blocks; q++)
            {
                while (plan.Step[at] != plan.Step[first + q])
                    at++;
                for (int k = 0; k < Area; k += Side)
                {
                    for (int i = 0; i < Side; i++)
                        Subtract(
                            values.AsSpan(Area * at + Side * i, Side),
                            unscaled[Area * p + k + i],
                            row.Slice(Area * q + k, Side)
                        );
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Subtract(Span<Complex> target, Complex factor, ReadOnlySpan<Complex> source)
    {
        for (int c = 0; c < Side; c++)
            target[c] -= factor * source[c];
    }
}
