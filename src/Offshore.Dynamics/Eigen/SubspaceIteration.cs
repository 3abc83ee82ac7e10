using MathNet.Numerics.LinearAlgebra;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Eigen;

internal static class SubspaceIteration
{
    public static Eigenpairs Solve(BlockMatrix stiffness, BlockMatrix mass, BlockLdl factor, int count, RunOptions run)
    {
        int n = stiffness.Size;
        var random = new Random(1);
        List<(double[] X, double[] MX)> basis = [];
        List<double[]> images = [];
        double[] Mass(double[] x)
        {
            double[] y = new double[n];
            mass.Multiply(Panel.Column(x), Panel.Column(y), run);
            return y;
        }
        double[] Inverse(double[] y)
        {
            double[] x = [.. y];
            factor.Solve(Panel.Column(x), run);
            return x;
        }
        double Dot(double[] a, double[] b) => CreateVector.Dense(a).DotProduct(CreateVector.Dense(b));
        bool Append(double[] x)
        {
            double before = Dot(x, Mass(x));
            foreach (var (v, mv) in basis.Concat(basis))
            {
                double h = Dot(mv, x);
                for (int i = 0; i < n; i++)
                    x[i] -= h * v[i];
            }
            double after = Dot(x, Mass(x));
            if (!(after > 1e-24 * before))
                return false;
            x = Array.ConvertAll(x, v => v / Math.Sqrt(after));
            basis.Add((x, Mass(x)));
            images.Add(Inverse(basis[^1].MX));
            return true;
        }
        for (int i = 0; i < 6; i++)
            Append(Inverse(Mass([.. Enumerable.Range(0, n).Select(_ => random.NextDouble() - 0.5)])));
        for (int i = 0; i < basis.Count && basis.Count < 4 * count + 60; i++)
            Append([.. images[i]]);
        int q = basis.Count;
        if (q == 0)
            return new Eigenpairs([], Panel.Create(n, 0), 1);
        var t = CreateMatrix.Dense(q, q, (i, j) => Dot(basis[Math.Max(i, j)].MX, images[Math.Min(i, j)]));
        var evd = t.Evd(Symmetricity.Symmetric);
        double[] values = [.. evd.EigenValues.Select(v => 1 / v.Real).Reverse().TakeWhile(v => v > 0)];
        count = Math.Min(count, values.Length);
        while (count < values.Length && values[count] < values[count - 1] * (1 + 1e-6))
            count++;
        Panel vectors = Panel.Create(n, count);
        for (int c = 0; c < count; c++)
        {
            for (int j = 0; j < q; j++)
            {
                double weight = evd.EigenVectors[j, q - 1 - c] * values[c];
                for (int i = 0; i < n; i++)
                    vectors[i, c] += weight * images[j][i];
            }
        }
        if (SturmSequence.CountBelow(stiffness, mass, factor, values[count - 1] * (1 + 5e-7), run) != count)
            throw new ConvergenceException("a natural frequency was missed");
        return new Eigenpairs(values[..count], vectors, q);
    }
}
