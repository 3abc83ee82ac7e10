using System.Numerics;

namespace Offshore.Dynamics.Numerics;

/// <summary>L D L^T of a complex symmetric matrix, without pivoting.</summary>
internal sealed class ComplexBlockLdl
{
    private readonly Elimination plan;
    private readonly Complex[] diagonal, below;

    private ComplexBlockLdl(Elimination plan) =>
        (this.plan, diagonal, below) = (plan, new Complex[36 * plan.Node.Length], new Complex[36 * plan.Row.Length]);

    public static ComplexBlockLdl Factor(BlockMatrix real, BlockMatrix imaginary, BlockLdl like) => Factor(real, imaginary, like.Plan);

    public static ComplexBlockLdl Factor(BlockMatrix real, BlockMatrix imaginary, Elimination plan)
    {
        var f = new ComplexBlockLdl(plan);
        for (int j = 0; j < plan.Node.Length; j++)
        {
            for (int at = real.Pattern.RowStart[j]; at < real.Pattern.RowStart[j + 1]; at++)
            {
                (int row, int column) = (plan.Position[j], plan.Position[real.Pattern.Column[at]]);
                for (int e = 0; e < 36 && row >= column; e++)
                    f.Block(row, column)[e] = new Complex(real.Values[36 * at + e], imaginary.Values[36 * at + e]);
            }
        }
        for (int j = 0; j < plan.Node.Length; j++)
        {
            Span<Complex> d = f.Block(j, j), column = f.below.AsSpan((36 * plan.Start[j])..(36 * plan.Start[j + 1]));
            for (int c = 0; c < 6; c++)
            {
                for (int k = c + 1; k < 6; k++)
                {
                    Complex l = d[6 * k + c] / d[7 * c];
                    for (int r = k; r < 6; r++)
                        d[6 * r + k] -= d[6 * r + c] * l;
                    for (int r = 0; r < column.Length; r += 6)
                        column[r + k] -= column[r + c] * l;
                    d[6 * k + c] = l;
                }
            }
            Complex[] scaled = column.ToArray();
            for (int e = 0; e < column.Length; e++)
                column[e] /= d[7 * (e % 6)];
            for (int p = 0; p < column.Length / 36; p++)
            {
                for (int q = 0; q <= p; q++)
                {
                    Span<Complex> target = f.Block(plan.Row[plan.Start[j] + p], plan.Row[plan.Start[j] + q]);
                    for (int e = 0; e < 216; e++)
                        target[e / 6] -= column[36 * p + e / 36 * 6 + e % 6] * scaled[36 * q + e % 36];
                }
            }
        }
        return f;
    }

    public Complex Pivot(int position, int k) => diagonal[36 * position + 7 * k];

    public void Solve(Panel real, Panel imaginary)
    {
        var x = new Complex[real.Rows];
        for (int column = 0; column < real.Columns; column++)
        {
            for (int i = 0; i < x.Length; i++)
                x[6 * plan.Position[i / 6] + i % 6] = new Complex(real[i, column], imaginary[i, column]);
            for (int i = 0; i < x.Length; i++)
            {
                (int j, int c) = Math.DivRem(i, 6);
                for (int r = c + 1; r < 6; r++)
                    x[6 * j + r] -= diagonal[36 * j + 6 * r + c] * x[i];
                for (int r = 6 * plan.Start[j]; r < 6 * plan.Start[j + 1]; r++)
                    x[6 * plan.Row[r / 6] + r % 6] -= below[6 * r + c] * x[i];
                x[i] /= Pivot(j, c);
            }
            for (int i = x.Length - 1; i >= 0; i--)
            {
                (int j, int c) = Math.DivRem(i, 6);
                for (int r = c + 1; r < 6; r++)
                    x[i] -= diagonal[36 * j + 6 * r + c] * x[6 * j + r];
                for (int r = 6 * plan.Start[j]; r < 6 * plan.Start[j + 1]; r++)
                    x[i] -= below[6 * r + c] * x[6 * plan.Row[r / 6] + r % 6];
            }
            for (int i = 0; i < x.Length; i++)
            {
                Complex value = x[6 * plan.Position[i / 6] + i % 6];
                (real[i, column], imaginary[i, column]) = (value.Real, value.Imaginary);
            }
        }
    }

    private Span<Complex> Block(int row, int column) =>
        row == column ? diagonal.AsSpan(36 * row, 36) : below.AsSpan(36 * Array.IndexOf(plan.Row, row, plan.Start[column]), 36);
}
