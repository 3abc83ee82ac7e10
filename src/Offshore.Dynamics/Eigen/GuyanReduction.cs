using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Eigen;

/// <summary>
/// Condenses a model statically (Guyan, 1965), by the Rayleigh-Ritz method on the deflections under a unit load at each
/// kept degree of freedom.
/// </summary>
internal static class GuyanReduction
{
    public static (double[] Values, MatrixView Shapes) Solve(
        Assembly assembly,
        IReadOnlyList<Quantity> kept,
        RunOptions run
    )
    {
        int size = assembly.Mesh.Size;
        int count = kept.Count;
        MatrixView loads = MatrixView.Create(size, count);
        MatrixView inertia = MatrixView.Create(size, count);
        for (int column = 0; column < count; column++)
        {
            foreach (Term term in LinearForms.Of(kept[column], assembly).OnDisplacement)
                loads[term.Freedom, column] = term.Factor;
        }
        MatrixView deflections = loads.Clone();
        assembly.Solve(deflections, run);
        assembly.Mass.Multiply(deflections, inertia, run);

        // In these coordinates the stiffness is the kept freedoms' flexibility; with it as identity, the mass has the
        // roots 1 / w².
        Matrix<double> whiten = InverseFactor(Product(loads, deflections), kept);
        Matrix<double> mass = whiten * Product(deflections, inertia) * whiten.Transpose();
        Evd<double> evd = ((mass + mass.Transpose()) / 2).Evd(Symmetricity.Symmetric);
        double[] inverse = [.. evd.EigenValues.Select(value => value.Real).Reverse()];
        inverse = [.. inverse.TakeWhile(value => value > 1e-13 * inverse[0])];
        if (inverse.Length == 0)
            throw new InputException("the freedoms to condense to move no mass");

        Matrix<double> vectors = whiten.TransposeThisAndMultiply(evd.EigenVectors);
        MatrixView mix = MatrixView.Create(count, inverse.Length);
        MatrixView shapes = MatrixView.Create(size, inverse.Length);
        for (int row = 0; row < count; row++)
        {
            for (int mode = 0; mode < inverse.Length; mode++)
                mix[row, mode] = vectors[row, count - 1 - mode] / Math.Sqrt(inverse[mode]);
        }
        Gemm.Multiply(deflections, mix, shapes);
        return ([.. inverse.Select(value => 1 / value)], shapes);
    }

    /// <summary>Gives leftᵀ right, which is symmetric but for rounding.</summary>
    public static Matrix<double> Product(MatrixView left, MatrixView right)
    {
        MatrixView product = MatrixView.Create(left.Columns, right.Columns);
        Gemm.MultiplyTransposeA(left, right, product);
        return Matrix<double>.Build.Dense(product.Rows, product.Columns, (i, j) => (product[i, j] + product[j, i]) / 2);
    }

    // Gram-Schmidt in the flexibility's inner product, which shows the freedom that adds nothing to those before it.
    private static Matrix<double> InverseFactor(Matrix<double> flexibility, IReadOnlyList<Quantity> kept)
    {
        Matrix<double> rows = Matrix<double>.Build.Dense(kept.Count, kept.Count);
        for (int i = 0; i < kept.Count; i++)
        {
            Vector<double> row = Vector<double>.Build.Dense(kept.Count, j => j == i ? 1 : 0);
            for (int pass = 0; pass < 2; pass++)
                row -= rows.TransposeThisAndMultiply(rows * (flexibility * row));
            double energy = row * (flexibility * row);
            if (!(energy > 1e-12 * flexibility[i, i]))
                throw new InputException(
                    $"cannot condense to the {kept[i]}: it is held, given twice, or rigidly tied to the others"
                );
            rows.SetRow(i, row / Math.Sqrt(energy));
        }
        return rows;
    }
}
