using System.Numerics;
using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Hydrodynamics;

/// <summary>
/// Solves Linton and Evans's (1990) equations at one wave number, for every heading at once. All that arrives at a
/// cylinder is the sum of D(m) J(m, kr) exp(imθ), in their time factor exp(-iωt). Its force comes from m = ±1 alone.
/// </summary>
internal sealed class CylinderGroup
{
    private const int MostNearOrders = 24;

    private readonly VerticalCylinder[] cylinders;
    private readonly double k;

    // A cylinder's orders run from -order to order, and its order 0 is unknown number middle.
    private readonly int[] order;
    private readonly int[] middle;

    // D(1) and D(-1) of each cylinder, as rows on the undisturbed wave's coefficients.
    private readonly Matrix<Complex> firstOrders;

    public CylinderGroup(VerticalCylinder[] cylinders, double waveNumber)
    {
        // Longer waves than this pass as a uniform flow, and their Hankel functions would overflow.
        double closest = cylinders
            .SelectMany((one, i) => cylinders.Take(i).Select(one.DistanceTo))
            .DefaultIfEmpty(1)
            .Min();
        this.cylinders = cylinders;
        k = Math.Max(waveNumber, 1e-4 / closest);
        order = [.. cylinders.Select((_, index) => (int)Order(cylinders, index, k))];
        middle = new int[cylinders.Length];
        int size = 0;
        for (int index = 0; index < order.Length; size += 2 * order[index++] + 1)
            middle[index] = size + order[index];

        // With D(m) in units of |H(m, ka)| every entry is of order one.
        double[] unit = new double[size];
        Complex[] scattered = new Complex[size];
        for (int index = 0; index < cylinders.Length; index++)
            Scatter(index, unit, scattered);
        Matrix<Complex> transposed = Matrix<Complex>.Build.DenseIdentity(size);
        Matrix<Complex> wanted = Matrix<Complex>.Build.Dense(size, 2 * cylinders.Length);
        for (int to = 0; to < cylinders.Length; to++)
        {
            wanted[middle[to] + 1, 2 * to] = unit[middle[to] + 1];
            wanted[middle[to] - 1, 2 * to + 1] = unit[middle[to] - 1];
            foreach (int from in Enumerable.Range(0, cylinders.Length).Where(from => from != to))
                Couple(from, to, unit, scattered, transposed);
        }
        firstOrders = transposed.LU().Solve(wanted).MapIndexed((row, _, value) => value / unit[row]);
    }

    /// <summary>Counts the unknowns of the system.</summary>
    public static double Unknowns(VerticalCylinder[] cylinders, double waveNumber) =>
        cylinders.Select((_, index) => 2 * Order(cylinders, index, waveNumber) + 1).Sum();

    public ForceRatio[] Ratios(Heading heading)
    {
        Complex[] phase =
        [
            .. cylinders.Select(at =>
                Complex.FromPolarCoordinates(1, k * (at.Centre - cylinders[0].Centre).Dot(heading.Direction))
            ),
        ];
        Complex[] first = new Complex[2 * cylinders.Length];
        for (int index = 0; index < cylinders.Length; index++)
        {
            for (int m = -order[index]; m <= order[index]; m++)
            {
                Complex incident = phase[index] * Complex.FromPolarCoordinates(1, m * (Math.PI / 2 - heading.Radians));
                for (int column = 0; column < first.Length; column++)
                    first[column] += firstOrders.At(middle[index] + m, column) * incident;
            }
        }

        Complex turn = Complex.FromPolarCoordinates(1, heading.Radians);
        return
        [
            .. phase.Select(
                (arriving, index) =>
                {
                    Complex plus = first[2 * index] * turn / arriving;
                    Complex minus = first[2 * index + 1] / turn / arriving;
                    return new ForceRatio(
                        Complex.Conjugate((plus - minus) / new Complex(0, 2)),
                        Complex.Conjugate((plus + minus) / 2)
                    );
                }
            ),
        ];
    }

    // Orders past ka die away quickly, but a close neighbour's image decays only as exp(-2 μ m), in bipolar
    // coordinates.
    private static double Order(VerticalCylinder[] cylinders, int index, double k)
    {
        double a = cylinders[index].Radius;
        double near = 0;
        foreach (VerticalCylinder other in cylinders.Where((_, i) => i != index))
        {
            double s = other.DistanceTo(cylinders[index]);
            near = Math.Max(near, 4 / Math.Acosh((s * s + a * a - other.Radius * other.Radius) / (2 * s * a)));
        }
        return Math.Ceiling(k * a + 2.5 * Math.Cbrt(k * a) + Math.Clamp(near, 0.5, MostNearOrders));
    }

    // Orders 0 to highest of the first kind, by the upward recurrence, which the growing Y keeps stable.
    private static Complex[] Hankel(int highest, double x)
    {
        var values = new Complex[highest + 1];
        for (int n = 0; n <= highest; n++)
            values[n] =
                n < 2
                    ? new(SpecialFunctions.BesselJ(n, x), SpecialFunctions.BesselY(n, x))
                    : 2 * (n - 1) / x * values[n - 1] - values[n - 2];
        return values;
    }

    // What a cylinder sends out for a unit of each order that arrives is -J'(ka) / H'(ka).
    private void Scatter(int index, double[] unit, Complex[] scattered)
    {
        double x = Math.Max(k * cylinders[index].Radius, 1e-9);
        Complex[] h = Hankel(order[index] + 1, x);
        double[] j = [.. h.Select((value, n) => n <= x ? value.Real : SpecialFunctions.BesselJ(n, x))];
        for (int n = 0; n <= order[index]; n++)
        {
            unit[middle[index] + n] = unit[middle[index] - n] = h[n].Magnitude;
            scattered[middle[index] + n] = scattered[middle[index] - n] =
                -(n / x * j[n] - j[n + 1]) * (h[n].Magnitude / (n / x * h[n] - h[n + 1]));
        }
    }

    // Graf's addition theorem carries one cylinder's outgoing waves to another.
    private void Couple(int from, int to, double[] unit, Complex[] scattered, Matrix<Complex> transposed)
    {
        Vector3D line = cylinders[to].Centre - cylinders[from].Centre;
        int span = order[from] + order[to];
        Complex[] h = Hankel(span, k * line.Length);
        Complex[] carried =
        [
            .. Enumerable
                .Range(-span, 2 * span + 1)
                .Select(p =>
                    (p < 0 && p % 2 != 0 ? -1 : 1)
                    * h[Math.Abs(p)]
                    * Complex.FromPolarCoordinates(1, p * Math.Atan2(line.Y, line.X))
                ),
        ];
        for (int m = -order[to]; m <= order[to]; m++)
        {
            for (int n = -order[from]; n <= order[from]; n++)
                transposed.At(
                    middle[from] + n,
                    middle[to] + m,
                    -scattered[middle[from] + n] * carried[span + n - m] / unit[middle[to] + m]
                );
        }
    }
}
