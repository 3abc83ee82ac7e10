using MathNet.Numerics.LinearAlgebra;

namespace Offshore.Dynamics.Tests.Eigen;

/// <summary>Springs and masses in a row, whose roots are known in closed form.</summary>
internal static class Chains
{
    /// <summary>Spring i joins freedom i to the one before it, or to the ground if it is the first of a chain.</summary>
    public static Matrix<double> Springs(int length, Func<int, double> spring, int chains = 1)
    {
        int size = length * chains;
        var entries = new List<(int, int, double)>();
        for (int i = 0; i < size; i++)
        {
            entries.Add((i, i, spring(i) + ((i + 1) % length == 0 ? 0 : spring(i + 1))));
            if (i % length > 0)
                entries.AddRange([(i, i - 1, -spring(i)), (i - 1, i, -spring(i))]);
        }
        return Matrix<double>.Build.SparseOfIndexed(size, size, entries);
    }

    public static Matrix<double> Masses(int size, Func<int, double> mass) =>
        Matrix<double>.Build.Diagonal(size, size, mass);

    /// <summary>The lowest roots of a fixed-free chain of unit springs and masses: 4 sin^2((2j - 1) pi / (4n + 2)).</summary>
    public static double[] Roots(int length, int count) =>
        [
            .. Enumerable
                .Range(1, count)
                .Select(j => Math.Pow(2 * Math.Sin((2 * j - 1) * Math.PI / (4 * length + 2)), 2)),
        ];
}
