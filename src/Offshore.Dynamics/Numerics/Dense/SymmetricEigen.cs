using System.Runtime.CompilerServices;
using static Offshore.Dynamics.Numerics.ShortRows;

namespace Offshore.Dynamics.Numerics;

/// <summary>
/// The dense symmetric eigenproblem a = S diag(values) S^T, by Householder reduction and implicit QL. Unlike MathNet's
/// solver it keeps S as its reflections and rotations, so a test of convergence forms no eigenvector, and afterwards
/// only those wanted are formed.
/// </summary>
internal sealed unsafe class SymmetricEigen : IDisposable
{
    private const double Rounding = 1.1e-16;
    private const int SweepsForEachValue = 100;

    private readonly int n;
    private readonly CancellationToken cancellation;
    private readonly double[] scales;
    private readonly int[] order;

    // Row i of the matrix ends up holding reflection i. A row of the rotations is the cosine, the sine and the upper
    // row turned.
    private readonly Scratch matrix;
    private Scratch rotations;
    private int turns;

    /// <summary>
    /// Diagonalises a from its upper triangle, and replaces z by S^T z, with its rows placed by <see cref="Row"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public SymmetricEigen(MatrixView a, MatrixView z, CancellationToken cancellation)
    {
        z.CheckBounds();
        n = a.Rows;
        this.cancellation = cancellation;
        matrix = new(n, n);
        rotations = new(5 * n * n / 4 + n, 3);
        scales = new double[n];
        order = new int[n];
        Values = new double[n];
        double[] diagonal = new double[n];
        double[] beside = new double[n];
        fixed (
            double* a0 = &matrix.MatrixView[0, 0],
                z0 = &z[0, 0],
                d = diagonal,
                e = beside,
                work = new double[n + z.Columns]
        )
        {
            for (int i = 0; i < n; i++)
            {
                for (int j = i; j < n; j++)
                    a0[i * n + j] = a0[j * n + i] = a[i, j];
            }
            for (int i = n - 1; i > 0; i--)
            {
                e[i - 1] = Reduce(a0, i, work);
                Reflect(a0, i, z0, z.Stride, z.Columns, work);
            }
            for (int i = 0; i < n; i++)
                d[i] = a0[i * n + i];
            Diagonalise(d, e, z0, z.Stride, z.Columns);
        }
        for (int i = 0, j; i < n; i++)
        {
            for (j = i; j > 0 && Values[j - 1] < diagonal[i]; j--)
            {
                Values[j] = Values[j - 1];
                order[j] = order[j - 1];
            }
            Values[j] = diagonal[i];
            order[j] = i;
        }
    }

    /// <summary>The eigenvalues, falling.</summary>
    public double[] Values { get; }

    /// <summary>Gives the row of S^T z that belongs to an eigenvalue.</summary>
    public int Row(int value) => order[value];

    /// <summary>Writes the first eigenvectors as columns, and zero in any column after them.</summary>
    public void Vectors(int count, MatrixView vectors) => Vectors([.. Enumerable.Range(0, count)], vectors);

    /// <summary>Writes the eigenvectors of the values at some places as columns, and zero in any after them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Vectors(int[] places, MatrixView vectors)
    {
        const int Strip = 32;
        using var scratch = new Scratch(n + 1, Strip);
        for (int left = 0; left < vectors.Columns; left += Strip)
        {
            int width = Math.Min(Strip, vectors.Columns - left);
            scratch.MatrixView.Clear();
            for (int j = left; j < Math.Min(places.Length, left + width); j++)
                scratch.MatrixView[order[places[j]], j - left] = 1;
            fixed (
                double* a = &matrix.MatrixView[0, 0],
                    first = &rotations.MatrixView[0, 0],
                    z = &scratch.MatrixView[0, 0]
            )
            {
                for (double* turn = first + 3L * (turns - 1); turn >= first; turn -= 3)
                {
                    double* upper = z + Strip * *(long*)(turn + 2);
                    Rotate(upper, upper + Strip, turn[0], -turn[1], width);
                }
                for (int i = 1; i < n; i++)
                    Reflect(a, i, z, Strip, width, z + n * Strip);
            }
            scratch.MatrixView.SliceRows(0, n).SliceColumns(0, width).CopyTo(vectors.SliceColumns(left, width));
        }
    }

    public void Dispose()
    {
        matrix.Dispose();
        rotations.Dispose();
    }

    /// <summary>
    /// Reflects the rows and columns before this one so that it keeps one entry left of its diagonal, which is
    /// returned.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Reduce(double* a, int row, double* p)
    {
        nint stride = n;
        double* u = a + row * stride;
        double last = u[row - 1];
        double rest = Dot(u, u, row - 1);
        if (rest < 1e-280)
            return last;
        double beside = -Math.CopySign(Math.Sqrt(rest + last * last), last);
        u[row - 1] -= beside;
        double scale = scales[row] = 2 / (rest + u[row - 1] * u[row - 1]);

        // p = scale a u, summed by rows since a is symmetric.
        new Span<double>(p, row).Clear();
        for (int i = 0; i + 1 < row; i += 2)
            Add(p, scale * u[i], a + i * stride, scale * u[i + 1], a + (i + 1) * stride, row);
        if (row % 2 == 1)
            Add(p, scale * u[row - 1], a + (row - 1) * stride, row);
        Add(p, -scale / 2 * Dot(u, p, row), u, row);
        for (int i = 0; i < row; i++)
            Add(a + i * stride, -u[i], p, -p[i], u, row);
        return beside;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Reflect(double* a, int row, double* z, nint stride, int columns, double* sums)
    {
        cancellation.ThrowIfCancellationRequested();
        double* u = a + (nint)row * n;
        double scale = scales[row];
        new Span<double>(sums, columns).Clear();
        for (int i = 0; i < row; i++)
            Add(sums, u[i], z + i * stride, columns);
        for (int i = 0; i < row; i++)
            Add(z + i * stride, -scale * u[i], sums, columns);
    }

    /// <summary>
    /// Runs the QL method with Wilkinson's shift on the tridiagonal matrix with diagonal d, and e[i] between rows i and
    /// i + 1.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Diagonalise(double* d, double* e, double* z, nint stride, int columns)
    {
        double size = 0;
        for (int i = 0; i < n; i++)
            size = Math.Max(size, Math.Abs(d[i]) + Math.Abs(e[i]));
        for (int top = 0, sweep = 0; top < n; )
        {
            int end = top;
            while (end < n - 1 && !(Math.Abs(e[end]) <= Rounding * size))
                end++;
            if (end == top)
            {
                cancellation.ThrowIfCancellationRequested();
                top = top + 1;
                sweep = 0;
                continue;
            }
            if (++sweep > SweepsForEachValue)
                throw new ConvergenceException("the projected eigenproblem did not converge");
            if (turns + n > rotations.MatrixView.Rows)
                MakeRoom();

            double g = (d[top + 1] - d[top]) / (2 * e[top]);
            double sine = 1;
            double cosine = 1;
            double carried = 0;
            g = d[end] - d[top] + e[top] / (g + Math.CopySign(Math.Sqrt(g * g + 1), g));
            fixed (double* first = &rotations.MatrixView[turns, 0])
            {
                double* turn = first;
                for (int i = end - 1; i >= top; i--, turn += 3)
                {
                    double f = sine * e[i];
                    double b = cosine * e[i];
                    double r = e[i + 1] = Math.Sqrt(f * f + g * g);
                    (sine, cosine) = r > 0 ? (f / r, g / r) : (0, 1);
                    g = d[i + 1] - carried;
                    r = (d[i] - g) * sine + 2 * cosine * b;
                    carried = sine * r;
                    d[i + 1] = g + carried;
                    g = cosine * r - b;
                    Rotate(z + i * stride, z + (i + 1) * stride, cosine, sine, columns);
                    turn[0] = cosine;
                    turn[1] = sine;
                    *(long*)(turn + 2) = i;
                }
            }
            turns += end - top;
            d[top] = d[top] - carried;
            e[top] = g;
            e[end] = 0;
        }
    }

    private void MakeRoom()
    {
        Scratch full = rotations;
        rotations = new Scratch(2 * full.MatrixView.Rows, 3);
        Array.Copy(
            full.MatrixView.Data,
            full.MatrixView.Offset,
            rotations.MatrixView.Data,
            rotations.MatrixView.Offset,
            3 * turns
        );
        full.Dispose();
    }
}
