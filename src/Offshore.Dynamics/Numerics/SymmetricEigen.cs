using System.Numerics;
using System.Runtime.CompilerServices;

namespace Offshore.Dynamics.Numerics;

/// <summary>
/// The dense symmetric eigenproblem a = S diag(values) S^T, by Householder reduction and implicit QL. Unlike MathNet's solver it can
/// apply S^T to a few columns without forming S, which makes a test of convergence cheap.
/// </summary>
internal static unsafe class SymmetricEigen
{
    private const double Rounding = 1.1e-16;
    private const int Sweeps = 100;

    private static int Lanes => Vector<double>.Count;

    /// <summary>Returns the eigenvalues, falling, and replaces z by S^T z. Both triangles of a are read, and destroyed.</summary>
    public static double[] Solve(Panel a, Panel z, CancellationToken cancellation)
    {
        int n = a.Rows;
        double[] values = new double[n], beside = new double[n];
        if (n == 0)
            return values;
        a.CheckBounds();
        z.CheckBounds();
        fixed (double* a0 = &a[0, 0], z0 = &z[0, 0], d = values, e = beside, work = new double[n + z.Columns])
        {
            for (int i = n - 1; i > 0; i--)
            {
                cancellation.ThrowIfCancellationRequested();
                e[i - 1] = Reflect(a0, a.Stride, i, z0, z.Stride, z.Columns, work);
            }
            for (int i = 0; i < n; i++)
                d[i] = a[i, i];
            Diagonalise(d, e, n, z0, z.Stride, z.Columns, cancellation);
            Sort(d, n, z0, z.Stride, z.Columns);
        }
        return values;
    }

    /// <summary>Reflects the first n rows and columns so that row n keeps one entry left of its diagonal, which is returned.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Reflect(double* a, nint stride, int n, double* z, nint zStride, int columns, double* work)
    {
        double* u = a + n * stride, p = work, sums = work + n;
        double last = u[n - 1], rest = Dot(u, u, n - 1);
        if (rest < 1e-280)
            return last;
        double beside = -Math.CopySign(Math.Sqrt(rest + last * last), last);
        u[n - 1] -= beside;
        double scale = 2 / (rest + u[n - 1] * u[n - 1]);

        for (int i = 0; i < n; i++)
            p[i] = scale * Dot(a + i * stride, u, n);
        Add(p, -scale / 2 * Dot(u, p, n), u, n);
        for (int i = 0; i < n; i++)
        {
            double* row = a + i * stride;
            Vector<double> ui = new(-u[i]), pi = new(-p[i]);
            nint j = 0;
            for (; j + Lanes <= n; j += Lanes)
            {
                Vector<double> half = Vector.MultiplyAddEstimate(pi, Vector.Load(u + j), Vector.Load(row + j));
                Vector.MultiplyAddEstimate(ui, Vector.Load(p + j), half).Store(row + j);
            }
            for (; j < n; j++)
                row[j] -= u[i] * p[j] + p[i] * u[j];
        }

        new Span<double>(sums, columns).Clear();
        for (int i = 0; i < n; i++)
            Add(sums, u[i], z + i * zStride, columns);
        for (int i = 0; i < n; i++)
            Add(z + i * zStride, -scale * u[i], sums, columns);
        return beside;
    }

    /// <summary>QL with Wilkinson's shift on the tridiagonal matrix with diagonal d, and e[i] between rows i and i + 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Diagonalise(double* d, double* e, int n, double* z, nint stride, int columns, CancellationToken cancellation)
    {
        double size = 0;
        for (int i = 0; i < n; i++)
            size = Math.Max(size, Math.Abs(d[i]) + Math.Abs(e[i]));
        for (int top = 0, sweep = 0; top < n;)
        {
            int end = top;
            while (end < n - 1 && !(Math.Abs(e[end]) <= Rounding * size))
                end++;
            if (end == top)
            {
                cancellation.ThrowIfCancellationRequested();
                (top, sweep) = (top + 1, 0);
                continue;
            }
            if (++sweep > Sweeps)
                throw new ConvergenceException("the projected eigenproblem did not converge");

            double g = (d[top + 1] - d[top]) / (2 * e[top]), sine = 1, cosine = 1, carried = 0;
            g = d[end] - d[top] + e[top] / (g + Math.CopySign(Math.Sqrt(g * g + 1), g));
            for (int i = end - 1; i >= top; i--)
            {
                double f = sine * e[i], b = cosine * e[i], r = e[i + 1] = Math.Sqrt(f * f + g * g);
                (sine, cosine) = r > 0 ? (f / r, g / r) : (0, 1);
                g = d[i + 1] - carried;
                r = (d[i] - g) * sine + 2 * cosine * b;
                carried = sine * r;
                d[i + 1] = g + carried;
                g = cosine * r - b;
                Rotate(z + i * stride, z + (i + 1) * stride, cosine, sine, columns);
            }
            d[top] -= carried;
            e[top] = g;
            e[end] = 0;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Sort(double* d, int n, double* z, nint stride, int columns)
    {
        for (int i = 0; i < n; i++)
        {
            int largest = i;
            for (int j = i + 1; j < n; j++)
                largest = d[j] > d[largest] ? j : largest;
            if (largest == i)
                continue;
            (d[i], d[largest]) = (d[largest], d[i]);
            // A quarter turn swaps the rows; an eigenvector's sign is free.
            Rotate(z + i * stride, z + largest * stride, 0, 1, columns);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Rotate(double* x, double* y, double cosine, double sine, int n)
    {
        Vector<double> c = new(cosine), s = new(sine), minus = -s;
        nint j = 0;
        for (; j + Lanes <= n; j += Lanes)
        {
            Vector<double> a = Vector.Load(x + j), b = Vector.Load(y + j);
            Vector.MultiplyAddEstimate(minus, b, c * a).Store(x + j);
            Vector.MultiplyAddEstimate(s, a, c * b).Store(y + j);
        }
        for (; j < n; j++)
            (x[j], y[j]) = (cosine * x[j] - sine * y[j], sine * x[j] + cosine * y[j]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Dot(double* x, double* y, int n)
    {
        Vector<double> sums = default;
        nint j = 0;
        for (; j + Lanes <= n; j += Lanes)
            sums = Vector.MultiplyAddEstimate(Vector.Load(x + j), Vector.Load(y + j), sums);
        double sum = Vector.Sum(sums);
        for (; j < n; j++)
            sum += x[j] * y[j];
        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Add(double* target, double factor, double* x, int n)
    {
        Vector<double> all = new(factor);
        nint j = 0;
        for (; j + Lanes <= n; j += Lanes)
            Vector.MultiplyAddEstimate(all, Vector.Load(x + j), Vector.Load(target + j)).Store(target + j);
        for (; j < n; j++)
            target[j] += factor * x[j];
    }
}
