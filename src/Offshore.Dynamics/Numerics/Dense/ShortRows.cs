using System.Numerics;
using System.Runtime.CompilerServices;

namespace Offshore.Dynamics.Numerics;

/// <summary>Arithmetic on rows so short that a call would cost as much as the work.</summary>
internal static unsafe class ShortRows
{
    private static int Lanes => Vector<double>.Count;

    /// <summary>Replaces x and y by cosine x - sine y and sine x + cosine y.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Rotate(double* x, double* y, double cosine, double sine, int n)
    {
        Vector<double> c = new(cosine);
        Vector<double> s = new(sine);
        Vector<double> minus = -s;
        nint j = 0;
        for (; j + Lanes <= n; j += Lanes)
        {
            Vector<double> a = Vector.Load(x + j);
            Vector<double> b = Vector.Load(y + j);
            Vector.MultiplyAddEstimate(minus, b, c * a).Store(x + j);
            Vector.MultiplyAddEstimate(s, a, c * b).Store(y + j);
        }
        for (; j < n; j++)
        {
            double turned = cosine * x[j] - sine * y[j];
            y[j] = sine * x[j] + cosine * y[j];
            x[j] = turned;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Dot(double* x, double* y, int n)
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

    /// <summary>Adds factor x to the target.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Add(double* target, double factor, double* x, int n)
    {
        Vector<double> all = new(factor);
        nint j = 0;
        for (; j + Lanes <= n; j += Lanes)
            Vector.MultiplyAddEstimate(all, Vector.Load(x + j), Vector.Load(target + j)).Store(target + j);
        for (; j < n; j++)
            target[j] += factor * x[j];
    }

    /// <summary>Adds a x + b y to the target.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Add(double* target, double a, double* x, double b, double* y, int n)
    {
        Vector<double> allA = new(a);
        Vector<double> allB = new(b);
        nint j = 0;
        for (; j + Lanes <= n; j += Lanes)
        {
            Vector<double> half = Vector.MultiplyAddEstimate(allA, Vector.Load(x + j), Vector.Load(target + j));
            Vector.MultiplyAddEstimate(allB, Vector.Load(y + j), half).Store(target + j);
        }
        for (; j < n; j++)
            target[j] += a * x[j] + b * y[j];
    }
}
