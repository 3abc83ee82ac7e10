using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Eigen;

/// <summary>Solves the small problem K* q = ν M* q of a subspace whose vectors may be nearly dependent.</summary>
internal static class RayleighRitz
{
    /// <summary>A direction with under this share of the greatest energy is a repeat of the others.</summary>
    private const double Dependent = 1e-12;

    /// <summary>The share of the largest 1 / ν that rounding can give to any other.</summary>
    private const double Rounding = 1e-14;

    /// <summary>Gives the values ν under a limit, rising, and a column q of unit mass for each.</summary>
    /// <exception cref="InputException">
    /// The mass is indefinite, or the numbers have left the range of a double.
    /// </exception>
    public static (double[] Values, MatrixView Vectors) Solve(
        MatrixView stiffness,
        MatrixView mass,
        double farthest,
        RunOptions run
    )
    {
        // With Wᵀ K* W = I, the eigenvalues of Wᵀ M* W are 1 / ν, so the lowest roots are the most accurate.
        MatrixView w = Whiten(stiffness, mass, run);
        int size = w.Columns;
        if (size == 0)
            return ([], w);
        MatrixView inertia = MatrixView.Create(w.Rows, size);
        MatrixView reduced = MatrixView.Create(size, size);
        Gemm.Multiply(mass, w, inertia);
        Gemm.MultiplyTransposeA(w, inertia, reduced);
        (double[] reciprocals, MatrixView rotation) = Diagonalise(reduced, run);
        if (reciprocals[^1] < -Rounding / Dependent * Math.Max(reciprocals[0], 1e6 / farthest))
            throw RootSearch.NegativeMass();

        double floor = Math.Max(Rounding * reciprocals[0], 1 / farthest);
        double[] values = [.. reciprocals.TakeWhile(value => value > floor).Select(value => 1 / value)];
        MatrixView vectors = MatrixView.Create(w.Rows, values.Length);
        Gemm.Multiply(w, rotation.SliceColumns(0, values.Length), vectors);
        for (int row = 0; row < vectors.Rows; row++)
        {
            for (int column = 0; column < values.Length; column++)
                vectors[row, column] *= Math.Sqrt(values[column]);
        }
        return (values, vectors);
    }

    // Gives combinations of the vectors that are orthonormal in the stiffness, without those that are dependent.
    private static MatrixView Whiten(MatrixView stiffness, MatrixView mass, RunOptions run)
    {
        int size = stiffness.Rows;
        double[] scales = new double[size];
        for (int i = 0; i < size; i++)
        {
            if (!double.IsFinite(stiffness[i, i] + mass[i, i]))
                throw Orthonormaliser.OutOfRange();
            scales[i] = stiffness[i, i] > 0 ? 1 / Math.Sqrt(stiffness[i, i]) : 0;
        }
        MatrixView scaled = MatrixView.Create(size, size);
        for (int i = 0; i < size; i++)
        {
            for (int j = 0; j < size; j++)
                scaled[i, j] = scales[i] * (stiffness[i, j] + stiffness[j, i]) / 2 * scales[j];
        }

        (double[] energies, MatrixView directions) = Diagonalise(scaled, run);
        int kept = energies.Count(energy => energy > Dependent * Math.Max(energies[0], 1));
        for (int i = 0; i < size; i++)
        {
            for (int j = 0; j < kept; j++)
                directions[i, j] *= scales[i] / Math.Sqrt(energies[j]);
        }
        return directions.SliceColumns(0, kept);
    }

    // The eigenvalues fall, and each has a column.
    private static (double[] Values, MatrixView Vectors) Diagonalise(MatrixView symmetric, RunOptions run)
    {
        int size = symmetric.Rows;
        using var solved = new SymmetricEigen(symmetric, MatrixView.Create(size, 8), run.CancellationToken);
        MatrixView vectors = MatrixView.Create(size, (size + 7) / 8 * 8);
        solved.Vectors(size, vectors);
        return (solved.Values, vectors.SliceColumns(0, size));
    }
}
